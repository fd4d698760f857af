"""The list of clauses: what it prints, what results take from it, and where lint refuses it."""

import json

import pytest
import yaml

import shearwise
from shearwise.library import shipped_packs
from support.cases import PAPER, run

PACK = """\
pack: office
includes: [ersoy]
parameters:
  office.least: {value: 200 mm, source: Office manual Table 4}
quantities:
  office_slender: {for: section, dimension: flag, meaning: A study of buckling, supplied: true}
clauses:
  - code: Office manual
    list:
      "1-3": {title: Scope, not_relevant: It states no requirement}
      "4.1": {title: Buckling, not_covered: Slender walls, flagged_by: office.slender}
      "4.2": {title: Thickness, rules: office.thickness, cited_as: Table 4}
      "4.3.1": {title: Laps, not_covered: Laps and hooks}
      "4.3.2": {title: Hooks, not_covered: Laps and hooks, confirmed: false}
rules:
  - id: office.thickness
    title: Least thickness
    source: Office manual 4.2 and Table 4; TS 500 9.9
    for: section
    check: thickness >= office.least
    why: The bars need the room.
    examples:
      - {given: {thickness: 300 mm}, expect: pass}
      - {given: {thickness: 100 mm}, expect: fail}
  - id: office.slender
    title: Buckling
    source: Office manual 4.1(b)
    for: section
    when: length > 30 * thickness
    check: office_slender
    why: A thin wall may buckle.
    examples:
      - {given: {length: 9 m, thickness: 200 mm, office_slender: true}, expect: pass}
      - {given: {length: 9 m, thickness: 200 mm, office_slender: false}, expect: fail}
"""


def written(folder, old="", new="", name="office.yaml"):
    assert old in PACK
    (folder / name).write_text(PACK.replace(old, new, 1))
    return folder / name


def not_covered(*packs):
    return shearwise.check(PAPER, packs=list(packs)).to_dict()["not_covered"]


def test_a_sound_list_passes_lint_and_is_printed(tmp_path):
    pack = written(tmp_path)
    assert run("rules", "lint", pack).exit_code == 0
    rows = json.loads(run("rules", "clauses", pack, "--json").stdout)["clauses"]
    assert [(row["clause"], row["status"]) for row in rows] == [
        ("1-3", "not relevant"),
        ("4.1", "not covered"),
        ("4.2", "encoded"),
        ("4.3.1", "not covered"),
        ("4.3.2", "not covered"),
    ]
    text = run("rules", "clauses", pack).stdout
    assert "by office.thickness" in text
    assert "4.3.2*" in text
    assert "1 encoded, 3 not covered and 1 not relevant" in text


def test_results_take_what_is_not_covered_from_the_list(tmp_path):
    assert not_covered(written(tmp_path))[-2:] == [
        "Slender walls (Office manual 4.1)",
        "Laps and hooks (Office manual 4.3.1 to 4.3.2)",
    ]


def test_a_clause_whose_rule_is_disabled_or_not_loaded_is_not_covered(tmp_path):
    disabling = written(tmp_path, "rules:\n", "disables: {office.thickness: Too strict}\nrules:\n")
    assert "Thickness (Office manual 4.2)" in not_covered(disabling)
    elsewhere = written(tmp_path, "rules: office.thickness", "rules: office.elsewhere")
    assert "Thickness (Office manual 4.2)" in not_covered(elsewhere)


def test_a_later_pack_may_cover_a_clause(tmp_path):
    written(tmp_path)
    (tmp_path / "laps.yaml").write_text(
        "pack: laps\nincludes: [office]\n"
        'clauses: [{code: Office manual, list: {"4.3.1": {title: Laps, rules: core.area}}}]\n'
    )
    assert not_covered(tmp_path / "laps.yaml")[-1] == "Laps and hooks (Office manual 4.3.2)"
    assert run("rules", "lint", tmp_path / "laps.yaml").exit_code == 0


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("rules: office.thickness", "rules: office.thicknes", 'no rule "office.thicknes"'),
        ("rules: office.thickness", "not_covered: Thickness", "does not name it"),
        ("rules: office.thickness", "not_covered: Thickness", "says no rule encodes"),
        ("manual 4.2 and Table 4;", "manual 4.3.1;", "and not this clause"),
        ("manual 4.2 and", "manual 4.2, 5.1 and", "Office manual 5.1, which is not under"),
        (", cited_as: Table 4", "", "Office manual Table 4, which is not under"),
        ('"4.3.2"', '"4.3.3"', "between 4.3.1 and this one"),
        ('"4.3.1"', '"4.3.3"', "between 4.2 and this one"),
        ('"1-3"', '"1-2"', "between 1-2 and this one"),
        ('"1-3"', '"1-4"', "overlaps 1-4"),
        ("Laps, not_covered: Laps and hooks", "Laps", 'give "rules", "not_covered" or both'),
        ("    when: length", "    severity: advice\n    when: length", "no required check"),
        ("title: Laps,", "titel: Laps,", 'Did you mean "title"'),
    ],
)
def test_lint_fails_where_the_list_and_the_rules_disagree(tmp_path, old, new, said):
    done = run("rules", "lint", written(tmp_path, old, new))
    assert done.exit_code == 2
    assert said in done.output


def test_an_office_may_cite_a_shipped_code_without_listing_it(tmp_path):
    text = (
        PACK.partition("clauses:")[0] + "rules:" + PACK.rpartition("rules:\n")[2].join(["\n", ""])
    )
    text = text.replace("[ersoy]", "[tbdy2018]").replace("Office manual", "TBDY 2018")
    (tmp_path / "office.yaml").write_text(text)
    assert run("rules", "lint", tmp_path / "office.yaml").exit_code == 0


def test_a_notice_names_the_members_and_rows(tmp_path):
    (tmp_path / "office.yaml").write_text(
        "pack: office\nincludes: [aci318-19]\n"
        "quantities: {pulls: {for: section, per: combination, dimension: flag, meaning: x}}\n"
        "rules:\n"
        "  - {id: office.pulls, title: x, source: x, for: section, notice: 'Tension at {where}.',\n"
        "     when: any(demand_axial < 0 over combination), derive: pulls = demand_axial < 0}"
    )
    wall = {"length": "3 m", "thickness": "300 mm", "storey_height": "3 m"}
    demands = [{"id": "U1", "P": "90 kN"}, {"id": "U2", "P": "-90 kN"}]
    case = {
        "format": 1,
        "codes": ["aci318-19"],
        "materials": {"concrete": "C30", "steel": "420 MPa"},
        "walls": [
            {"id": "A", **wall, "demands": demands[:1]},
            {"id": "B", **wall, "demands": demands},
        ],
    }
    notices = shearwise.check(case, packs=[tmp_path / "office.yaml"]).to_dict()["notices"]
    assert "Tension at wall B (U2)." in notices


def test_a_copy_that_loses_a_listed_rule_fails_lint(tmp_path):
    part = yaml.safe_load(shipped_packs()["turkish-code-room"].read().content)
    part["rules"] = [rule for rule in part["rules"] if rule["id"] != "turkish.bars-fit"]
    (tmp_path / "copy.yaml").write_text(yaml.safe_dump(part, sort_keys=False))
    assert 'there is no rule "turkish.bars-fit"' in run("rules", "lint", tmp_path).stdout
