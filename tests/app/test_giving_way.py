"""An outside pack keeps working when a release ships its names or its case keys."""

import pytest
import yaml

import shearwise
from shearwise.engine.packs.loader import Request, read_packs
from shearwise.engine.problems import Location
from shearwise.giving_way import _reserved, given_way
from shearwise.library import open_rulebook, shipped_packs
from support.cases import CASES, paper, refused, run, statuses, worst_ratio


def written(folder, code, quantities, rules=()):
    pack = {"pack": "office", "includes": [code], "quantities": quantities, "rules": list(rules)}
    (folder / "office.yaml").write_text(yaml.safe_dump(pack))
    return folder / "office.yaml"


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("tbdy-flats", "tbdy2018"),
        ("asce7-22-offices", "asce7-22"),
        ("special-core", "aci318-19"),
        ("coupled-walls", "swesa"),
        ("reinforced", "ersoy"),
    ],
)
def test_every_newer_name_may_be_an_outside_packs(tmp_path, name, code):
    case = CASES / f"{name}.yaml"
    before = shearwise.check(case)
    packs = [pack.spec for pack in before._case.rulebook.knowledge.packs]
    reserved = set().union(*(_reserved().get(spec.pack, ()) for spec in packs))
    newer = {name for spec in packs for name in spec.quantities} - reserved
    assert len(newer) > 5
    own = {name: {"for": "building", "meaning": "Ours", "default": 7} for name in newer}
    after = shearwise.check(case, packs=written(tmp_path, code, own))
    assert after.checks == before.checks
    assert {after.value(name) for name in newer} == {7}


def test_a_case_key_stays_with_the_outside_pack(tmp_path):
    quantities = {"floor_system": {"for": "building", "meaning": "Ours", "choices": ["waffle"]}}
    quantities["floor_system"]["input"] = "building.floor_system"
    rule = {"id": "office.floor", "title": "Floor", "source": "Manual", "for": "building"}
    rule |= {"check": "floor_system == waffle", "why": "Habit."}
    pack = written(tmp_path, "tbdy2018", quantities, [rule])
    settings = {"building.floor_system": "waffle"}
    result = shearwise.check(CASES / "tbdy-flats.yaml", packs=pack, settings=settings)
    assert (result.verdict, statuses(result, "office.floor")) == ("pass", {"pass"})
    assert "Give it to them as building.shearwise_floor_system" in str(result.to_dict()["notices"])
    assert "0 errors" in run("rules", "lint", pack).stdout


def test_a_reserved_name_is_still_refused(tmp_path):
    pack = written(tmp_path, "ersoy", {"thickness": {"for": "section", "meaning": "Ours"}})
    assert "already declared" in refused(CASES / "reinforced.yaml", packs=pack)


def failing(name, check="1 > 2"):
    rule = {"id": name, "title": "Ours", "source": "Manual", "for": "building"}
    return rule | {"check": check, "why": "Habit.", "examples": [{"expect": "fail"}]}


def test_every_newer_rule_parameter_table_and_series_may_be_an_outside_packs(tmp_path):
    case, code = CASES / "asce7-22-offices.yaml", "asce7-22"
    before = shearwise.check(case)
    packs = [pack.spec for pack in before._case.rulebook.knowledge.packs]
    reserved = set().union(*(_reserved().get(spec.pack, ()) for spec in packs))
    ids = {rule.id for spec in packs for rule in spec.rules} - reserved
    names = {n for spec in packs for n in (*spec.parameters, *spec.tables)} - reserved
    rules = [failing(one) for one in ids]
    rules += [failing(f"office.{one}", f"{one} > 8 m") for one in names]
    pack = {"pack": "office", "includes": [code], "rules": rules}
    pack["parameters"] = {one: {"value": "7 m", "source": "Manual"} for one in names}
    pack["series"] = {"lacking_combination": {"meaning": "Ours"}}
    (tmp_path / "office.yaml").write_text(yaml.safe_dump(pack))
    after = shearwise.check(case, packs=tmp_path / "office.yaml")
    own = {rule["id"] for rule in rules}
    assert {one.rule for one in after.checks if one.status == "fail"} >= own

    def shipped(checks):
        return sorted(
            (one.rule.removeprefix("shearwise_"), one.subject, one.status, one.ratio)
            for one in checks
        )

    assert shipped(one for one in after.checks if one.rule not in own) == shipped(before.checks)
    assert f"name it shearwise_{min(names)}" in str(after.to_dict()["notices"])


def test_a_newer_parameter_that_the_pack_does_not_read_is_overridden(tmp_path):
    pack = {"pack": "office", "includes": ["tbdy2018"]}
    pack["parameters"] = {"turkish.wall_cover": {"value": "30 mm", "source": "Manual"}}
    (tmp_path / "office.yaml").write_text(yaml.safe_dump(pack))
    result = shearwise.check(CASES / "tbdy-flats.yaml", packs=tmp_path / "office.yaml")
    parameters = result._case.rulebook.knowledge.vocabulary.parameters
    assert parameters["turkish.wall_cover"].value == pytest.approx(0.03)
    assert "shearwise_turkish.wall_cover" not in parameters


@pytest.mark.parametrize("own_name", ["wall-overhang", "office-overhang"])
def test_a_file_beside_the_pack_is_not_lost_to_a_newer_part(tmp_path, own_name):
    part = {"pack": own_name, "includes": ["swesa"], "rules": [failing("office.overhang")]}
    (tmp_path / "wall-overhang.yaml").write_text(yaml.safe_dump(part))
    (tmp_path / "office.yaml").write_text("pack: office\nincludes: [wall-overhang]\n")
    for file in ("office.yaml", "wall-overhang.yaml"):
        result = shearwise.check(CASES / "coupled-walls.yaml", packs=tmp_path / file)
        assert statuses(result, "office.overhang") == {"fail"}
        assert "overhang.support" in result._case.rulebook.knowledge.texts
    assert "0 errors" in run("rules", "lint", tmp_path).stdout


def test_an_override_does_not_conflict_with_a_newer_rule(tmp_path):
    rule = {"id": "office.weak", "title": "Ours", "source": "Manual", "for": "section"}
    rule |= {"derive": "demand_weak_moment = 0 * demand_moment", "why": "Habit."}
    pack = written(tmp_path, "asce7-22", {}, [rule | {"overrides": "asce7.out-of-plane"}])
    result = shearwise.check(CASES / "asce7-22-offices.yaml", packs=pack)
    assert "asce7.demand-weak-moment" in str(result.to_dict()["overrides"])


def test_an_installed_pack_keeps_the_name_of_a_newer_part(tmp_path, monkeypatch):
    (package := tmp_path / "acme_overhang").mkdir()
    (package / "__init__.py").touch()
    part = {"pack": "wall-overhang", "includes": ["swesa"], "rules": [failing("office.overhang")]}
    (package / "wall-overhang.yaml").write_text(yaml.safe_dump(part))
    (info := tmp_path / "acme-1.dist-info").mkdir()
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: acme\nVersion: 1\n")
    (info / "entry_points.txt").write_text("[shearwise.packs]\nwall-overhang = acme_overhang\n")
    monkeypatch.syspath_prepend(tmp_path)
    case = yaml.safe_load((CASES / "coupled-walls.yaml").read_text()) | {"codes": ["wall-overhang"]}
    (tmp_path / "case.yaml").write_text(yaml.safe_dump(case))
    result = shearwise.check(tmp_path / "case.yaml")
    assert statuses(result, "office.overhang") == {"fail"}
    assert "overhang.support" in result._case.rulebook.knowledge.texts


def test_a_calculated_value_does_not_conflict_with_a_newer_rule(tmp_path):
    call = {"using": "any", "with": {}, "gives": {"moment": "demand_weak_moment"}}
    rule = {"id": "office.weak", "title": "Ours", "source": "Manual", "for": "section"}
    rule |= {"calculate": call}
    request = Request(str(written(tmp_path, "asce7-22", {}, [rule])), Location("test"))
    packs = read_packs([request], shipped_packs(), case_keys={"seismic", "wind"})
    (ours,) = given_way(packs, shipped_packs())[-1].spec.rules
    assert "asce7.demand-weak-moment" in ours.overrides


# The parts that a pack could include alone at the first release of the pack format.
STOOD_ALONE = """
    aci318-19-bar-choice aci318-19-beam-bar-choice aci318-19-beam-remedies aci318-19-beams
    aci318-19-boundaries aci318-19-combinations aci318-19-materials aci318-19-remedies
    aci318-95-combinations aci318-sections asce7-earthquake asce7-edition asce7-wind beam-bars
    building demands design earthquake-remedies earthquake-terms ersoy-remedies ersoy-terms hoops
    length-sizing piers reinforcement shapes tbdy2018-site tec2007-ductility tec2007-site
    tec2007-spectrum ts500 turkish-shear turkish-walls wind wind-deflection wind-demands
    zoned-sections
"""


@pytest.mark.parametrize("part", STOOD_ALONE.split())
def test_a_part_that_stood_alone_still_does(tmp_path, part):
    request = Request(str(written(tmp_path, part, {})), Location("test"))
    for keys in ((), ("building.storeys", "wind"), ("building.storeys", "wind", "seismic")):
        packs = open_rulebook([request], case_keys=frozenset(keys)).knowledge.packs
        assert part in {pack.spec.pack for pack in packs}


def test_an_override_need_not_give_what_a_shipped_rule_came_to_give_later(tmp_path):
    levels = {"level": "each(section_level over section)", "length": "each(length over section)"}
    gives = {"level": "hinge_level", "length": "hinge_wall_length"}
    rule = {"id": "office.hinges", "title": "Ours", "source": "Manual", "for": "wall"}
    rule["calculate"] = {
        "using": "find-setbacks",
        "with": levels | {"drop": "20 %"},
        "gives": gives,
    }
    pack = written(tmp_path, "tbdy2018", {}, [rule | {"overrides": "turkish.hinges"}])
    result = shearwise.check(CASES / "tbdy-flats.yaml", packs=pack)
    assert result.checks == shearwise.check(CASES / "tbdy-flats.yaml").checks
    assert "office.hinges" in str(result.why("hinge_level"))
    assert result.value("shortest_below", "wall:X1/storey:2") == 4.5


def test_a_parameter_may_have_the_name_of_a_mark_on_the_demands(tmp_path):
    pack = tmp_path / "office.yaml"
    pack.write_text("pack: office\nparameters: {demand_has_gap: {value: 1, source: Manual}}\n")
    assert shearwise.check(CASES / "mnl17-ordinary.yaml", packs=pack).verdict == "pass"


def test_a_series_may_bear_the_name_of_a_newer_kind_of_subject(tmp_path):
    drilled = {"for": "building", "per": "core", "dimension": "stress", "meaning": "Strength"}
    check = "min(drilled over core) >= 20 MPa"
    pack = {
        "pack": "office",
        "series": {"core": {"meaning": "A sample drilled from the concrete"}},
        "quantities": {"drilled": drilled | {"input": "building.samples.strength"}},
        "rules": [failing("office.samples") | {"for": "building", "check": check}],
    }
    (path := tmp_path / "office.yaml").write_text(yaml.safe_dump(pack))
    case = paper()
    case["building"]["samples"] = [{"strength": "25 MPa"}, {"strength": "16 MPa"}]
    assert worst_ratio(shearwise.check(case, packs=[path]), "office.samples") == 1.25
