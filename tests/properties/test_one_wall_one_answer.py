"""A wall under the same forces gets the same ratios in a building, typed, and imported.

The building's own result is the expectation. `ersoy` takes no given forces, so there the same
wall is stated once as a group and once as single walls.
"""

import pytest

import shearwise
from support import seeded
from support.restating import BuildingWall, ratios
from support.seeded import BUILDINGS, EXCEPTIONS, SEEDS

FAMILIES = [family for family, (codes, _) in BUILDINGS.items() if "ersoy" not in "".join(codes)]


def close_to(outcome):
    status, ratio = outcome
    return status, pytest.approx(ratio, rel=1e-3)


def assert_alike(wall, storey, result, place):
    other = ratios(result, place)
    own = ratios(wall.result, f"wall:{wall.name}/storey:{storey}")
    stricter = {
        rule
        for one in EXCEPTIONS["restating"]
        if all(wall.value(name, storey) == value for name, value in one["where"].items())
        for rule in one["rules"]
    }
    # The rules of a loading code, and of an analysis, have no place in a section case.
    shared = {rule for rule in own if rule in result._trace.rules}
    assert len(shared) >= 5
    assert shared == other.keys()
    for rule in shared - stricter:
        assert other[rule] == close_to(own[rule]), (rule, storey)
    for rule in shared & stricter:
        assert other[rule][1] >= own[rule][1] * 0.999, (rule, storey)


@pytest.mark.parametrize("seed", range(2 * SEEDS.start, 2 * SEEDS.stop))
@pytest.mark.parametrize("family", FAMILIES)
def test_building_typed_and_imported(tmp_path, family, seed):
    case = seeded.building(family, seed, stepped=seed % 3 == 1)
    wall = BuildingWall(case, shearwise.check(case), "X1")
    assert_alike(wall, 1, shearwise.check(wall.typed(1)), "wall:X1")
    for restated in (wall.as_table(tmp_path, wall.storeys), wall.as_export(tmp_path)):
        result = shearwise.check(restated)
        for storey in wall.storeys:
            assert_alike(wall, storey, result, f"wall:X1/storey:{storey}")


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("family", FAMILIES)
def test_an_upper_storey_alone_is_the_same_typed_and_in_a_table(tmp_path, family, seed):
    case = seeded.building(family, seed)
    wall = BuildingWall(case, shearwise.check(case), "Y1")
    typed = ratios(shearwise.check(wall.typed(3)), "wall:Y1")
    tabled = ratios(shearwise.check(wall.as_table(tmp_path, [3])), "wall:Y1")
    assert len(typed) >= 5
    assert tabled == {rule: close_to(found) for rule, found in typed.items()}


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("family", FAMILIES)
def test_a_lintel_is_the_same_as_a_typed_beam(family, seed):
    case = seeded.building(family, seed, drawn=False)
    coupled = case["walls"][0]
    lintel = {"span": f"{1.4 + seed % 3} m", "depth": f"{500 + 200 * (seed % 2)} mm"}
    coupled |= {"piers": [coupled.pop("length")] * 2, "lintel": lintel}
    wall = BuildingWall(case, shearwise.check(case), "X1")
    own = ratios(wall.result, "wall:X1/lintel:2", "beam")
    typed = ratios(shearwise.check(wall.typed_lintel(2)), "beam:B", "beam")
    assert len(typed) >= 2
    assert {rule: own.get(rule) for rule in typed} == {k: close_to(v) for k, v in typed.items()}


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("family", ["ersoy", "swesa", "asce7-22-wind"])
def test_a_group_is_the_same_as_its_single_walls(family, seed):
    case = seeded.building(family, seed)
    first, _, *others = case["walls"]
    grouped = shearwise.check(case | {"walls": [first | {"count": 2}, *others]})
    single = shearwise.check(case | {"walls": [first, first | {"id": "X2"}, *others]})
    own = ratios(grouped, "wall:X1/storey:1")
    assert len(own) >= 4
    assert ratios(single, "wall:X2/storey:1") == {k: close_to(v) for k, v in own.items()}
