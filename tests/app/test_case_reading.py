import json
import random

import pytest

import shearwise
from support.cases import BARS, BASE, PAPER, edited, paper, refused, run

KX = shearwise.check(PAPER).value("kx", BASE)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("kN/m2", "kN/m²"),
        ("C25", "c25"),
        ("system: walls", "system:\u00a0walls"),
        ("C25", "C25/30"),
        ("C25", "254.929 kgf/cm2"),
        ("S420", "s420a"),
        ("30 cm", "30cm"),
        ("7.4 m", "7,4 m"),
        ("7.4 m", "24.2782 ft"),
        ("12 kN/m2", "1.22366 tonf/m2"),
        ("12 kN/m2", "250.625 psf"),
        ("0.784 s", "0,784 s"),
        ("0.784 s", "{x: 0.784 s, y: 0.6 s}"),
        ("importance: 1.0", "importance: 1,0"),
        ("direction: x", "direction: X"),
        ("high", "HİGH"),
        ("[ersoy]", "Ersoy"),
        ("thickness: 30 cm", "thickness: {1-5: 30 cm, 6-top: 300 mm}"),
        ("plan: {x: 20 m, y: 30 m}", "plan: {x: 20 m, y: 40 m}, area: 600 m2"),
    ],
)
def test_other_spellings_give_the_same_answer(tmp_path, old, new):
    assert shearwise.check(edited(tmp_path, old, new)).value("kx", BASE) == pytest.approx(KX, 1e-4)


@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1254"]
)
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_encodings_and_line_ends(tmp_path, encoding, line_end):
    text = PAPER.read_text().replace("P1", "Şığ İç").replace("7.4 m", "7,4 m").replace("m2", "m²")
    (tmp_path / "c.yaml").write_bytes(text.replace("\n", line_end).encode(encoding))
    result = shearwise.check(tmp_path / "c.yaml")
    assert result.value("kx", "wall:Şığ İç/storey:1") == pytest.approx(KX)
    assert ("Windows-1254" in str(result)) == (encoding == "cp1254")


def test_json_is_a_case_too(tmp_path):
    (tmp_path / "c.json").write_text(json.dumps(paper(), indent="\t"))
    assert shearwise.check(tmp_path / "c.json").value("kx", BASE) == KX


@pytest.mark.parametrize("name", ["010", "no", "1e3", "1.10"])
def test_ids_stay_as_they_were_written(tmp_path, name):
    result = shearwise.check(edited(tmp_path, "id: P1", f"id: {name}"))
    assert result.value("kx", f"wall:{name}/storey:1") == KX


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("30 cm", "300", 12, 'walls[0].thickness: 300 has no unit. Write, for example, "300 mm".'),
        ("30 cm", "30 kN", 12, "is a force, but a length is needed"),
        ("30 cm", "30 m", 12, "not plausible"),
        ("30 cm", "0.3 mm", 12, "not plausible"),
        ("30 cm", "-30 cm", 12, "negative"),
        ("30 cm", ".nan", 12, "not a number"),
        ("30 cm", "NaN mm", 12, "not a number"),
        ("30 cm", "", 12, "has no value"),
        ("30 cm", "[30 cm, 20 cm]", 12, "2 values for 13 storeys"),
        ("30 cm", "{1-5: 30 cm, 7-13: 20 cm}", 12, "leaves out storey 6"),
        ("30 cm", "{1-6: 30 cm, 6-13: 20 cm}", 12, "storey 6 twice"),
        ("30 cm", "{1-14: 30 cm}", 12, "storey 14"),
        ("30 cm", "30 cm, thickness: 40 cm", 12, "duplicate key"),
        ("30 cm", "30 cm, axial: 1,036 kN", 12, "ambiguous"),
        ("30 cm", "30 cm, reinforcement: {}", 12, "is empty"),
        ("30 cm", "30 cm, reinforcement: {layers: [{at: 8 m, area: 9 cm2}]}", 12, "inside"),
        ("30 cm", "30 cm, reinforcement: {end_zone: {length: 4 m}}", 12, "overlap"),
        ("7.4 m, thickness: 30 cm", "30 cm, thickness: 2 m", 12, "swapped"),
        ("7.4 m", "74 m", 12, "no longer than the building"),
        ("12 kN/m2", "1.2 t/m2", 9, "write tonf or kgf"),
        ("importance", "importence", 10, 'Did you mean "importance"'),
        ("zone: 1", "zone: 5", 10, "1, 2, 3, 4"),
        ("zone: 1", "zone:1", 10, "space after the colon"),
        ("Z3", "ZC", 10, "Z1, Z2, Z3, Z4"),
        ("id: P2", "id: P1", 13, 'duplicate id "P1"'),
        ("id: P2, ", "", 13, '"id" is missing'),
        ("direction: y, ", "", 13, '"direction" is missing'),
        ("count: 6", "count: 0", 12, "from 1 to"),
        ("count: 6", "count: 2.5", 12, "whole number"),
        ("count: 13", "count: 99999", 9, "from 1 to"),
        ("C25", "C52", 4, "not a name"),
        ("C25", "C60", 4, "range of TS 500"),
        ("C25", "25", 4, "has no unit"),
        ("format: 1", "format: 2", 1, "Upgrade Shearwise"),
        ("format: 1\n", "", 1, '"format" is missing'),
        ("[ersoy]", "[ersoi]", 3, 'Did you mean "ersoy"'),
        ("[ersoy]", "[ts500]", 3, "only a part"),
        ("[ersoy]", "[]", 3, "names no pack"),
        ("steel: S420}", "steel: S420", 4, "not valid YAML"),
        ("walls:\n", "parameters: {ersoy.kx_mx: 1}\nwalls:\n", 11, '"ersoy.kx_max"'),
        ("walls:\n", "parameters: {ersoy.max_end_zone_ratio: 3}\nwalls:\n", 11, "not plausible"),
        ("walls:\n", "parameters: {ersoy.floor_load: 1.2 kPa}\nwalls:\n", 11, "not plausible"),
        ("walls:\n", "parameters: {ersoy.kx_max: -1}\nwalls:\n", 11, "negative"),
        (
            "walls:\n",
            "wall_defaults:\n  reinforcement:\n    vertical:\n      bar: #5\nwalls:\n",
            14,
            'Write "#5" with quotes',
        ),
    ],
)
def test_bad_input_gets_file_line_cause_and_cure(tmp_path, old, new, line, words):
    done = run("check", edited(tmp_path, old, new))
    assert (done.exit_code, done.stdout) == (2, "")
    assert any(f"case.yaml:{line}: " in one and words in one for one in done.stderr.splitlines())


def test_all_faults_come_at_once_in_the_order_of_the_file(tmp_path):
    text = PAPER.read_text().replace("30 cm", "30").replace("Z3", "Z9").replace("C25", "X")
    (tmp_path / "c.yaml").write_text(text + "name: again\n")
    lines = [line.split(":")[1] for line in refused(tmp_path / "c.yaml").splitlines()]
    assert lines == ["5", "11", "13", "14", "15"]


@pytest.mark.parametrize("content", [b"", b"\x00\x01\x02\xff\x00\x00\x00", b"- 1", b"pack: a"])
def test_a_file_that_is_no_case_is_refused(tmp_path, content):
    (tmp_path / "c.yaml").write_bytes(content)
    assert "c.yaml" in refused(tmp_path / "c.yaml")


def test_a_stray_byte_in_utf8_is_located_and_not_read_as_a_code_page(tmp_path):
    data = PAPER.read_text().replace("P1", "Şığ").encode().replace(b"P2", b"P\xe9")
    (tmp_path / "c.yaml").write_bytes(data)
    assert "c.yaml:14: is not text" in refused(tmp_path / "c.yaml")


def test_a_missing_file_or_a_folder_is_refused(tmp_path):
    assert "no such file" in refused(tmp_path / "absent.yaml")
    assert "folder" in refused(tmp_path)


def test_a_wall_overrides_its_defaults_key_by_key():
    us_bars = {**BARS, "vertical": {"bar": "#5", "spacing": "8 in", "curtains": 2}}
    case = paper(wall_defaults={"reinforcement": us_bars})
    case["walls"][0] |= {
        "reinforcement": {"vertical": {"bar": "Ø20"}},
        "materials": {"concrete": {"1-3": "C40", "4-13": "C30"}},
    }
    result = shearwise.check(case)
    areas = [result.value("vertical_bar_area", at) for at in (BASE, "P2/1")]
    assert areas == pytest.approx([314.16e-6, 0.31 * 0.0254**2], rel=1e-4)
    assert [result.value("fck", at) for at in ("P1/3", "P1/4", "P2/1")] == [40e6, 30e6, 25e6]
    assert result.value("fyk", BASE) == 420e6


def test_a_key_that_no_rule_reads_is_reported():
    result = shearwise.check(PAPER, settings={"wall_defaults.edge_distance": "50 mm"})
    assert "No rule reads walls.edge_distance" in str(result)


def test_a_setting_changes_only_the_place_that_it_names(tmp_path):
    text = PAPER.read_text().replace("- {id: P1", "- &wall {id: P1")
    (tmp_path / "c.yaml").write_text(text + "  - {<<: *wall, id: P1.b}\n")
    result = shearwise.check(tmp_path / "c.yaml", settings={"walls.P1.b.length": "8 m"})
    assert [result.value("length", at) for at in ("P1/1", "P1.b/1")] == [7.4, 8]


@pytest.mark.parametrize(
    ("key", "words"),
    [("walls.P3.length", 'no item "P3"'), ("walls.P1.lenght", '"length"'), ("a..b", "not a key")],
)
def test_a_bad_setting_is_refused(key, words):
    message = refused(PAPER, settings={key: "8 m"})
    assert message.startswith("--set")
    assert words in message


def test_a_mangled_case_gives_a_result_or_a_located_error():
    rng, outcomes = random.Random(0), set()
    junk = [None, "", "x", 0, -1, 1e300, [], {}, [[]], {"1": 1}, {"x": {}}, "1 m", True, ["1 m"]]
    layers = [
        {"at": "1 m", "area": "9 cm2"},
        {"from": "2 m", "to": "3 m", "count": 3, "area": "9 cm2"},
    ]
    for _ in range(400):
        block = case = paper(
            wall_defaults={"reinforcement": {"horizontal": BARS["horizontal"], "layers": layers}},
            parameters={"ersoy.kx_max": {"value": 0.4, "source": "Office"}},
        )
        case["building"]["storeys"][0]["count"] = 2
        while True:
            key = rng.choice(list(block) if isinstance(block, dict) else range(len(block)))
            if not isinstance(block[key], dict | list) or rng.random() < 0.25:
                break
            block = block[key]
        block[key] = rng.choice(junk)
        try:
            result = shearwise.check(case)
            outcomes.add(bool(str(result) and str(result.why()) and result.to_json()))
        except shearwise.InputError as error:
            outcomes.add("refused" if all(p.location.line for p in error.problems) else str(error))
    assert outcomes == {True, "refused"}
