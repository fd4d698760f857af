"""An outside pack keeps working when a release ships its names or its case keys."""

import pytest
import yaml

import shearwise
from shearwise.giving_way import _reserved
from support.cases import CASES, refused, run, statuses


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
