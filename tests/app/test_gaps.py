"""A result never says that the case lacks a key which it gives."""

import pytest
import yaml

import shearwise
from support.cases import CASES, paper

SECTION = yaml.safe_load((CASES / "mnl17-ordinary.yaml").read_text(encoding="utf-8"))
PACK = """
pack: own
tables:
  own.words: {{source: Ours, rows: {{C25: 1, Z3: 1}}}}
quantities:
  mark: {{meaning: A mark, {declaration}}}
rules:
  - {{id: own.check, title: Marked, source: Ours, for: section, check: mark >= 1}}
"""


def outcomes(tmp_path, case, declaration):
    path = tmp_path / "own.yaml"
    path.write_text(PACK.format(declaration=declaration), encoding="utf-8")
    rows = shearwise.check(case, packs=path).to_dict()["checks"]
    return {row.get("reason", row["status"]) for row in rows if row["rule"] == "own.check"}


def test_a_key_that_is_nowhere(tmp_path):
    assert outcomes(tmp_path, paper(), "for: building, input: own.mark") == {
        "the case gives no own.mark for the building"
    }


def test_a_key_that_another_wall_has(tmp_path):
    case = paper()
    case["walls"][0]["mark"] = 1
    assert outcomes(tmp_path, case, "for: wall, input: walls.mark") == {
        "pass",
        "the case gives walls.mark elsewhere, but not for wall P2",
    }


@pytest.mark.parametrize("given", ["25 MPa", "C30"])
def test_a_shared_key_whose_value_has_no_row(tmp_path, given):
    case = paper(materials={"concrete": given, "steel": "S420"})
    declaration = "for: material, input: materials.concrete, names: own.words"
    assert outcomes(tmp_path, case, declaration) == {
        f'the case gives materials.concrete as "{given}" for the materials,'
        " which does not settle mark; that needs a word of the table own.words"
    }


def test_a_shared_key_reaches_a_quantity_of_another_kind(tmp_path):
    declaration = "for: direction, input: seismic.soil, names: own.words"
    assert outcomes(tmp_path, paper(), declaration) == {"pass"}


def test_a_key_for_a_kind_of_subject_that_the_case_lacks(tmp_path):
    case = {**SECTION, "own": {"mark": 1}}
    (reason,) = outcomes(tmp_path, case, "for: direction, input: own.mark")
    assert reason.startswith("the key own.mark is read for each direction, and wall ")
