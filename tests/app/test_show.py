"""`rules show` explains every kind of name. Expected values are read from the pack below."""

import json

import pytest

from shearwise.calculators.registry import CALCULATORS
from shearwise.workbench import catalogue, glossary
from shearwise.workbench.selection import select
from support.cases import run

PACK = """
pack: own
parameters:
  own.least: {value: 200 mm, source: Manual 1, meaning: Least thickness, confirmed: false}
tables:
  own.factor:
    source: Manual 2
    meaning: Factor by exposure and length
    keys: [exact, clamped]
    columns: [2 m, 4 m]
    rows: {dry: [1, 1.1], wet: [1.2, 1.3]}
formulas:
  own.twice: {of: x, formula: 2 * x, source: Manual 3, meaning: Doubled}
quantities:
  exposure: {for: building, meaning: Exposure, choices: [dry, wet], input: own.exposure, default: dry}
  needed: {for: section, meaning: Needed thickness, dimension: length}
rules:
  - {id: own.needed, title: N, source: Manual 4, for: section, derive: "needed = own.least * own.factor(exposure, length)"}
  - {id: own.thick, title: T, source: Manual 5, for: section, check: thickness >= own.twice(needed)}
"""  # noqa: E501


@pytest.fixture
def show(tmp_path):
    (tmp_path / "own.yaml").write_text(PACK, encoding="utf-8")
    return lambda *words: run("rules", "show", *words, "--pack", tmp_path / "own.yaml")


@pytest.mark.parametrize(
    ("name", "fields", "words"),
    [
        ("exposure", {"input": "own.exposure", "read_by": ["own.needed"]}, "Choices dry, wet"),
        ("own.exposure", {"name": "exposure", "default": "dry"}, "the case's own.exposure"),
        ("own.least", {"value": "200 mm", "dimension": "length"}, "Manual 1 (unconfirmed)"),
        ("least", {"name": "own.least", "kind": "parameter"}, "Read by own.needed"),
        (
            "own.factor",
            {"rows": [["dry", "1", "1.1"], ["wet", "1.2", "1.3"]], "source": "Manual 2"},
            "2 m 4 m dry 1 1.1 wet 1.2 1.3",
        ),
        ("own.twice", {"text": ["2 * x"], "read_by": ["own.thick"]}, "Manual 3"),
        ("plateau-spectrum", {"kind": "calculator"}, "long_period (time, optional)"),
    ],
)
def test_each_kind_of_name(show, name, fields, words):
    assert fields.items() <= json.loads(show(name, "--json").stdout).items()
    assert words in " ".join(show(name).stdout.split())


def test_a_word_that_ends_a_rule_and_names_a_quantity_shows_both(show):
    shown = json.loads(show("needed", "--json").stdout)
    (quantity,) = shown["also"]
    assert shown["id"] == "own.needed"
    assert (quantity["given_by"], quantity["read_by"]) == (["own.needed"], ["own.thick"])


@pytest.mark.parametrize(("name", "near"), [("exposur", "exposure"), ("own.factr", "own.factor")])
def test_a_miss_names_the_nearest(show, name, near):
    done = show(name)
    assert done.exit_code == 2
    assert f'Did you mean "{near}"' in done.stderr


def test_every_shipped_table_and_calculator_can_be_shown_and_the_reference_lists_the_latter():
    selection = select([])
    tables = {name for book in selection.books for name in book.vocabulary.tables}
    for name in (*tables, *CALCULATORS):
        found = list(glossary.articles(selection.books, name))
        assert found
        assert all(json.dumps(one.fields) and one.lines()[2] for one in found)
    page = "\n".join(catalogue.reference(selection).lines).partition("## Calculators")[2]
    assert [name for name in CALCULATORS if f"| `{name}` |" not in page] == []


def test_a_part_shows_what_it_requires_and_a_pattern_its_slots():
    part = json.loads(run("rules", "show", "wall-code", "--json").stdout)
    assert {"crushing_strain", "period_cap"} <= set(part["requires"])
    assert "section_height" not in part["requires"]
    assert "static_allowed" in part["may_be_given"]
    assert "table" in run("rules", "show", "loads.dead").stdout
