"""A result cites the code in use; the catalogue cites every code that shares a rule."""

import json
import re
from pathlib import Path

import pytest

import shearwise
from shearwise.engine.packs.citing import without
from shearwise.workbench.selection import select

CASES = Path(__file__).parents[2] / "cases"


@pytest.mark.parametrize(
    ("source", "codes", "expected"),
    [
        ("A 1 2.3; B 2 4.5; C", ["B 2"], "A 1 2.3; C"),
        ("B 2 4.5", ["B 2"], "B 2 4.5"),
        ("B 20 4.5; A 1", ["B 2"], "B 20 4.5; A 1"),
        ("A 1 2.3; B 2 4.5", ["B 2", "A 1"], "A 1 2.3"),
    ],
)
def test_a_source_loses_other_codes_but_never_its_last_citation(source, codes, expected):
    assert without(source, codes) == expected


@pytest.mark.parametrize(
    ("case", "others"),
    [
        ("tbdy-unsymmetric", "TEC |Ersoy|SWESA|ACI "),
        ("mnl17-special", "318-95|TBDY|TEC |Ersoy|SWESA"),
    ],
)
def test_nothing_that_fired_cites_another_code(case, others):
    result = shearwise.check(CASES / f"{case}.yaml")
    fired = {firing.rule.source for firing in result._trace.all_firings()}
    assert len(fired) > 30
    assert re.findall(others, json.dumps([result.to_dict(), sorted(fired)])) == []


def test_an_outside_pack_is_cited_as_it_is_written(tmp_path):
    rule = {"id": "office.thick", "title": "Thick", "for": "section", "check": "thickness > 1 mm"}
    source = "Office manual 2; ACI 318-95 14.5"
    pack = {"pack": "office", "includes": ["aci318-19"], "rules": [rule | {"source": source}]}
    (tmp_path / "office.yaml").write_text(json.dumps(pack))
    result = shearwise.check(CASES / "mnl17-ordinary.yaml", packs=[tmp_path / "office.yaml"])
    assert result._trace.rules["office.thick"].source == source


def test_the_catalogue_cites_both_codes():
    _, rule = select(["tbdy2018"]).rules()["turkish.critical-height"]
    assert rule.text.source == "TBDY 2018 7.6.2.2; TEC 2007 3.6.2.2"
