"""Whole buildings under the ersoy packs. Each expected value says where it comes from."""

import math
import random

import pytest

import shearwise
from support.cases import BARS, BASE, PAPER, SHORT, paper, statuses, worst_ratio

CRITERIA = [f"ersoy.criterion-{n}" for n in range(1, 6)]
X = "direction:x"


def checked(**settings):
    return shearwise.check(PAPER, settings={k.replace("__", "."): v for k, v in settings.items()})


@pytest.mark.parametrize(
    ("name", "at", "expected", "tolerance"),
    [
        # Published in example 5.1a, the weight with its digits put right.
        ("seismic_weight", "building", 93600e3, 0.005),
        ("spectrum_coefficient", X, 2.018, 0.005),
        ("base_shear", X, 12590e3, 0.005),
        ("base_moment", X, 336323e3, 0.005),
        ("shear_demand", BASE, 2098e3, 0.005),
        ("crushing_shear", BASE, 8140e3, 0.005),
        # The project's acceptance values, computed apart from this code.
        ("kx", BASE, 0.366, 0.03),
        ("end_zone_ratio", BASE, 0.0340, 0.04),
        ("drift_ratio", f"{X}/storey:13", 0.00275, 0.03),
        ("principal_tension", BASE, 0.2383e6, 0.01),
    ],
)
def test_the_papers_building(name, at, expected, tolerance):
    assert shearwise.check(PAPER).value(name, at) == pytest.approx(expected, rel=tolerance)


def test_the_papers_building_passes_every_criterion_on_every_storey():
    result = shearwise.check(PAPER)
    assert result.verdict == "pass"
    counts = [sum(check.rule == rule for check in result.checks) for rule in CRITERIA]
    assert counts == [2, 26, 26, 26, 26]


def test_short_walls_fail_by_the_acceptance_ratios():
    result = shearwise.check(SHORT)
    assert result.verdict == "fail"
    assert worst_ratio(result, "ersoy.criterion-2") == pytest.approx(1.545, rel=0.04)
    assert worst_ratio(result, "ersoy.criterion-3") == pytest.approx(1.72, rel=0.03)
    assert statuses(result, "ersoy.criterion-4") == {"pass"}


@pytest.mark.parametrize(("zone", "length", "kx"), [(1, "4.8 m", 0.455), (3, "3.9 m", 0.536)])
def test_wall_frame_examples_5_2a_and_b_fail_criterion_1_with_equal_shares(zone, length, kx):
    storeys = [{"count": 8, "height": "3 m", "plan": {"x": "20 m", "y": "20 m"}}]
    result = checked(
        building={"system": "wall-frame", "storeys": storeys},
        seismic={"zone": zone, "soil": "Z1"},
        materials__concrete="C20",
        **{"walls.*.count": 4, "walls.*.thickness": "20 cm", "walls.*.length": length},
    )
    assert result.value("period", X) == pytest.approx(0.05 * 24**0.75)
    assert result.value("axial_load", BASE) == pytest.approx(0.75 * 38400e3 / 8)
    assert result.value("kx", BASE) == pytest.approx(kx, rel=0.03)
    assert statuses(result, "ersoy.criterion-1") == {"fail"}


def test_a_direction_with_no_walls_fails():
    result = checked(walls__P2__direction="x")
    assert result.verdict == "fail"
    for rule in ("ersoy.walls-present", "ersoy.criterion-3"):
        found = {(c.status, c.ratio) for c in result.checks if c.rule == rule and ":y" in c.subject}
        assert found == {("fail", None)}
    assert checked(walls=[]).verdict == "fail"


@pytest.mark.parametrize(
    "path",
    [
        ("materials", "concrete"),
        ("materials", "steel"),
        ("building", "system"),
        ("building", "storeys", 0, "height"),
        ("building", "storeys", 0, "plan"),
        ("seismic", "zone"),
        ("seismic", "soil"),
        ("seismic",),
        ("materials",),
        ("walls", 1, "length"),
        ("walls", 1, "thickness"),
    ],
)
def test_leaving_out_a_needed_input_never_passes(path):
    case = block = paper()
    for step in path[:-1]:
        block = block[step]
    del block[path[-1]]
    result = shearwise.check(case)
    assert result.verdict == "incomplete"
    assert f"{path[-1]}" in str(result).partition("Missing")[2]


def test_the_criteria_alone_have_no_loads_and_are_incomplete():
    result = shearwise.check(paper(codes=["ersoy-criteria"]))
    assert result.verdict == "incomplete"
    assert statuses(result, "ersoy.item-6") == {"pass"}


def test_nominal_ductility_raises_the_forces_by_half_and_drops_criterion_1():
    result = checked(building__ductility="nominal")
    assert result.value("base_shear", X) == pytest.approx(12590e3 * 6 / 4, rel=0.005)
    assert statuses(result, "ersoy.criterion-1") == set()
    assert "NOMINAL DUCTILITY" in str(result)


def test_eq_8_as_printed_fails_the_papers_own_example():
    result = checked(**{"parameters.ersoy.literal_eq8": True})
    assert worst_ratio(result, "ersoy.criterion-2") == pytest.approx(0.0068 / 0.002, rel=0.02)


def test_advice_never_fails_a_design():
    result = shearwise.check(PAPER)
    assert statuses(result, "ersoy.eq-17") == {"fail"}
    assert result.verdict == "pass"


def test_given_steel_is_checked_and_not_replaced():
    enough = checked(wall_defaults__reinforcement=BARS)
    assert enough.verdict == "pass"
    assert enough.value("end_zone_steel", BASE) == pytest.approx(26 * math.pi * 0.014**2)
    assert "derived" not in str(enough)
    light = checked(wall_defaults__reinforcement=BARS, walls__P1__reinforcement__end_zone__count=12)
    assert statuses(light, "ersoy.flexure", BASE + "/") == {"fail"}
    assert statuses(light, "ersoy.flexure", "wall:P2") == {"pass"}


def test_more_flexural_steel_raises_the_capacity_shear_until_criterion_5_fails():
    heavy = {**BARS, "horizontal": {"bar": "10 mm", "spacing": "200 mm", "curtains": 2}}
    settings = {"wall_defaults__reinforcement": heavy, "seismic__zone": 2}
    result = checked(**settings, building__system="wall-frame")
    overstrength = (
        1.25 * result.value("moment_strength", BASE) / result.value("moment_demand", BASE)
    )
    expected = min(1.5 * overstrength, 7 / 2) * result.value("shear_demand", BASE)
    assert result.value("design_shear", BASE) == pytest.approx(expected)
    assert statuses(result, "ersoy.criterion-5", BASE + "/") == {"fail"}


@pytest.mark.parametrize("left_out", ["horizontal", "vertical"])
def test_half_drawn_steel_is_incomplete(left_out):
    bars = {key: value for key, value in BARS.items() if key != left_out}
    assert checked(wall_defaults__reinforcement=bars).verdict == "incomplete"


@pytest.mark.parametrize("light_end", [0, 1])
def test_layers_are_checked_in_both_senses(light_end):
    areas = ["2000 mm2" if end == light_end else "17000 mm2" for end in (0, 1)]
    layers = [
        {"at": "0.74 m", "area": areas[0]},
        {"from": "1.6 m", "to": "5.8 m", "count": 22, "area": "226 mm2"},
        {"at": "6.66 m", "area": areas[1]},
    ]
    result = checked(walls__P1__reinforcement={"horizontal": BARS["horizontal"], "layers": layers})
    assert statuses(result, "ersoy.flexure", BASE + "/") == {"fail"}
    assert result.value("end_zone_steel", BASE) == pytest.approx(2000e-6)


def test_a_crushed_wall_fails_without_a_ratio():
    result = checked(wall_defaults__reinforcement=BARS, walls__P1__axial="90000 kN")
    found = {(c.rule, c.status, c.ratio) for c in result.checks if c.subject == BASE}
    assert {("ersoy.flexure", "fail", None), ("ersoy.criterion-1", "fail", None)} <= found


def test_derived_steel_cannot_save_a_crushed_wall():
    result = checked(building__ductility="nominal", walls__P1__axial="90000 kN")
    assert statuses(result, "ersoy.criterion-2", BASE + "/") == {"fail"}


def test_a_weak_upper_storey_is_found():
    result = checked(walls__P1__thickness={"1-8": "30 cm", "9-top": "18 cm"})
    failed = {c.subject for c in result.checks if (c.rule, c.status) == ("ersoy.item-6", "fail")}
    assert failed == {f"wall:P1/storey:{n}" for n in range(9, 14)}


def test_a_setback_starts_a_new_critical_height():
    result = checked(walls__P1__length={"1-6": "7.4 m", "7-13": "5 m"})
    inside = [n for n in range(1, 14) if result.value("in_critical_height", f"P1/{n}")]
    assert inside == [1, 2, 3, 7, 8]


def random_building(seed, length="{:.4f} m", scale=1.0, swap=False):
    rng = random.Random(seed)
    axes = "yx" if swap else "xy"

    def size(low, high):
        return length.format(rng.randint(low, high) * 0.0254 * scale)

    storeys = [
        {
            "count": rng.randint(1, 4),
            "height": size(110, 160),
            "plan": {a: size(600, 1200) for a in axes},
        }
        for _ in range(2)
    ]
    walls = [
        {
            "id": f"W{n}",
            "direction": axes[n % 2],
            "count": rng.randint(1, 3),
            "length": size(100, 300),
            "thickness": [size(11, 16), size(8, 11)],
        }
        for n in range(5)
    ]
    building = {"system": rng.choice(["walls", "wall-frame"]), "storeys": storeys}
    return paper(building=building, walls=walls, seismic={"zone": rng.randint(1, 4), "soil": "Z2"})


def section_ratios(case):
    checks = shearwise.check(case).checks
    return {(c.rule, c.subject): c.ratio for c in checks if c.subject.startswith("wall:")}


@pytest.mark.parametrize("seed", range(6))
def test_wall_forces_are_in_equilibrium_with_the_storey(seed):
    case = random_building(seed)
    result = shearwise.check(case)

    def total(name, axes):
        walls = [wall for wall in case["walls"] if wall["direction"] in axes]
        return sum(wall["count"] * result.value(name, f"{wall['id']}/2") for wall in walls)

    assert total("shear_demand", "x") == pytest.approx(result.value("storey_shear", "x/2"))
    assert total("moment_demand", "y") == pytest.approx(result.value("storey_moment", "y/2"))
    carried = result.value("wall_gravity_share") * result.value("weight_above", "x/2")
    assert total("axial_load", "xy") == pytest.approx(carried)


@pytest.mark.parametrize("seed", range(6))
def test_the_answer_is_the_same_in_inches_mirrored_or_reordered(seed):
    expected = pytest.approx(section_ratios(random_building(seed)), rel=1e-6)
    assert section_ratios(random_building(seed, "{:.0f} in", 1 / 0.0254)) == expected
    assert section_ratios(random_building(seed, swap=True)) == expected
    reordered = random_building(seed)
    reordered["walls"].reverse()
    assert section_ratios(reordered) == expected


def test_a_given_period_must_suit_the_walls():
    """Against the uniform cantilever's first period, 1.787 H^2 sqrt(m / EI).

    Lumping the weight at 13 floors lengthens it by at most 1 / 13.
    """
    result = shearwise.check(PAPER, settings={"seismic.period": "3 s"})
    stiffness = result.value("storey_stiffness", "direction:x/storey:1")
    mass = result.value("seismic_weight") / 9.81 / 39
    closed_form = 1.787 * 39**2 * (mass / stiffness) ** 0.5
    assert 1 <= result.value("ersoy_model_period", X) / closed_form <= 1 + 1 / 13
    assert statuses(result, "ersoy.supported-period") == {"fail"}
