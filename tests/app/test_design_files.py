"""The file that `design` writes."""

import json
from pathlib import Path

import pytest
import yaml

import shearwise
from support.cases import CASES, SHORT, edited, paper, run

LENGTHEN = CASES / "remedy-lengthen.yaml"
TOP = """\
# Block A, as the architect drew it
format: 1
name: "Şantiye: 1.10"   # keep this name
codes: [ersoy]

materials: {concrete: c25, steel: S420}
building:
    system: walls
    storeys:
        - {count: 13, height: 3 m, plan: {x: 20 m, y: 30 m}}
seismic: {zone: 1, soil: Z3, period: 0.784 s}
design: {allow: [lengthen]}
"""


def designed(folder, text, name="case.yaml", output="new.yaml", **options):
    (folder / name).write_text(text, encoding="utf-8")
    shearwise.design(folder / name, folder / output, **options)
    assert shearwise.check(folder / output).verdict == "pass"
    assert (folder / name).read_text(encoding="utf-8") == text
    return (folder / output).read_text(encoding="utf-8")


def test_comments_order_units_and_spelling_are_kept(tmp_path):
    text = (
        TOP
        + """\
walls:
    # along the street
    - thickness: 300mm
      length: 600cm  # between the columns
      id: 010
      count: 6
      direction: x
    - id: no
      direction: y
      count: 6
      length: 6,0 m
      thickness: 0.3 m
"""
    )
    assert designed(tmp_path, text) == text.replace("600cm", "720cm").replace("6,0 m", "7,2 m")


def test_a_decimal_comma_inside_brackets_survives(tmp_path):
    text = LENGTHEN.read_text().replace("length: 6 m", "length: 6,1 m").replace("0.784", "0,784")
    assert designed(tmp_path, text).count("length: 7,2 m") == 2


@pytest.mark.parametrize(
    "walls",
    [
        "wall_defaults: {length: 6 m, thickness: 30 cm}\nwalls:\n"
        "  - {id: A, direction: x, count: 6}\n  - {id: B, direction: y, count: 12}\n",
        "wall_defaults: {length: {1-8: 6 m, 9-top: 6 m}, thickness: [30 cm]}\nwalls:\n"
        "  - {id: A, direction: x, count: 6}\n  - {id: B, direction: y, count: 12}\n",
        "walls:\n  - &a {id: A, direction: x, count: 6, length: 6 m, thickness: 30 cm}\n"
        "  - {<<: *a, id: B, direction: y, count: 12}\n",
        "walls:\n  - &b {id: B, direction: y, count: 12, length: {1-13: 6 m}, thickness: 30 cm}\n"
        "  - {<<: *b, id: A, direction: x, count: 6}\n",
        "walls:\n  - {id: A, direction: x, count: 6, length: &l {1-13: 6 m}, thickness: 30 cm}\n"
        "  - {id: B, direction: y, count: 12, length: *l, thickness: 30 cm}\n",
    ],
    ids=["defaults", "stepped defaults", "anchor", "merge", "alias"],
)
def test_changing_one_wall_leaves_those_that_shared_its_value(tmp_path, walls):
    designed(tmp_path, TOP + walls)
    result = shearwise.check(tmp_path / "new.yaml")
    assert result.value("length", "A/1") >= 7.2
    assert result.value("length", "B/1") == 6


def test_us_units_get_us_steps(tmp_path):
    text = LENGTHEN.read_text().replace("length: 6 m", "length: 20 ft") + "units: us\n"
    # 7.187 m meets the drift limit exactly; that is 23.58 ft.
    assert designed(tmp_path, text).count("length: 24 ft") == 2


def test_json_stays_json_and_settings_are_written_in(tmp_path):
    settings = {"walls.*.length": "6 m", "parameters.ersoy.kx_max": 0.45}
    text = json.dumps(paper(), indent="\t")
    new = json.loads(designed(tmp_path, text, "case.json", "new.json", settings=settings))
    assert new["walls"][0] == {**paper()["walls"][0], "length": "7.2 m"}
    assert new["parameters"] == {"ersoy.kx_max": 0.45}


def test_it_never_writes_over_an_input(tmp_path):
    case = edited(tmp_path, "format", "format", SHORT)
    (tmp_path / "link.yaml").symlink_to(case)
    pack = tmp_path / "office.yaml"
    pack.write_text((CASES / "packs" / "office.yaml").read_text())
    for target in (case, tmp_path / "link.yaml", pack, tmp_path, tmp_path / "absent" / "new.yaml"):
        assert run("design", case, "--pack", pack, "-o", target).exit_code == 2
    assert case.read_text() == SHORT.read_text().partition("\n")[2]


def test_a_failed_write_leaves_the_old_file_and_no_litter(tmp_path, monkeypatch):
    def full_disk(*_):
        raise OSError(28, "No space left on device")

    (tmp_path / "new.yaml").write_text("old")
    monkeypatch.setattr(Path, "replace", full_disk)
    done = run("design", LENGTHEN, "-o", tmp_path / "new.yaml")
    assert (done.exit_code, "No space left" in done.stderr) == (4, True)
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("new.yaml", "old")]


def test_only_the_changed_characters_differ(tmp_path):
    text = (
        f"# above the marker\n---\n{TOP}walls:\n"
        "  - &w\n    id: A  # by the architect\n    direction: x\n    count:   6\n"
        "    length: 6 m  # formwork\n    thickness: '30 cm'\n\n  # the other way\n"
        "  - <<: *w\n    id: B\n    direction: y\n    count: 12\n# the end\n...\n"
    )
    (tmp_path / "case.yaml").write_bytes(text.replace("\n", "\r\n").encode("utf-8-sig"))
    length = shearwise.design(tmp_path / "case.yaml", tmp_path / "new.yaml").value("length", "A/1")
    expected = text.replace("6 m  #", f"{length:g} m  #").replace("12\n", "12\n    length: 6 m\n")
    assert (tmp_path / "new.yaml").read_bytes() == expected.replace("\n", "\r\n").encode(
        "utf-8-sig"
    )


def test_a_setting_may_replace_a_whole_block(tmp_path):
    text = yaml.safe_dump(paper(), sort_keys=False).replace("walls:\n-", "# WALLS\nwalls:\n-")
    walls = [{**wall, "length": "6 m"} for wall in paper()["walls"]]
    new = designed(tmp_path, text, settings={"walls": walls, "seismic": paper()["seismic"]})
    assert "# WALLS" in new
    assert [wall["length"] for wall in yaml.safe_load(new)["walls"]] == ["7.2 m"] * 2
