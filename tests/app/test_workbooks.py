"""Workbooks with errors, strays, sheets of their own and sizes past the limits."""

import datetime
import re
import tracemalloc
import zipfile

import openpyxl
import pytest

import shearwise
from shearwise.importing import records, sheets, xlsx
from support.cases import CASES, PAPER, refused, run
from support.exports import export, save_csv, save_xlsx

SIZES = {"length": "3 m", "thickness": "250 mm", "storey_height": "3 m"}
WALLS = [
    ["wall", "storey", "thickness (mm)", "combination", "P (kN)", "M (kNm)", "V (kN)", "seismic"],
    ["W1", "S1", 250, "G", 900, 100, 30, "no"],
    ["W1", "S1", 250, "E", 700, 900, 200, "yes"],
]
SHEET = "xl/worksheets/sheet{}.xml"


@pytest.fixture(autouse=True)
def _in_a_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def case(**block):
    materials = {"concrete": "C30", "steel": "420 MPa"}
    head = {"format": 1, "codes": ["aci318-19"], "materials": materials}
    return {**head, "import": block, "wall_defaults": SIZES}


def notices(result):
    return "\n".join(result.to_dict()["notices"])


def rewrite(path, part, change):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    parts[part] = change(parts[part])
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)


def changed(rows, line, column, value):
    rows = [list(row) for row in rows]
    rows[line - 1][ord(column) - ord("A")] = value
    return rows


def saved(folder, suffix, rows):
    path = folder / f"t.{suffix}"
    return (save_csv(path, rows) if suffix == "csv" else save_xlsx(path, {"Data": rows})).name


@pytest.mark.parametrize("suffix", ["xlsx", "csv"])
@pytest.mark.parametrize("line", [1, 3])
@pytest.mark.parametrize("column", "ABCDEFGH")
def test_an_error_anywhere_in_a_table_of_walls_is_refused(tmp_path, suffix, line, column):
    name = saved(tmp_path, suffix, changed(WALLS, line, column, "#REF!"))
    assert f"{column}{line} holds the error #REF!" in refused(case(table=name))


@pytest.mark.parametrize("line", [2, 3, 5])
@pytest.mark.parametrize("column", "ABCDEFGJL")
def test_an_error_anywhere_in_an_export_is_refused(tmp_path, line, column):
    name = saved(tmp_path, "xlsm", changed(export(1, 1)["Pier Forces"], line, column, "#N/A"))
    assert f"{column}{line} holds the error #N/A" in refused(case(etabs=name))


@pytest.mark.parametrize(
    "error", ["#DIV/0!", "#NAME?", "#BAŞV!", "#YOK", "#¡REF!", "Err:502", "####"]
)
def test_errors_are_known_in_other_languages_and_programs(tmp_path, error):
    name = saved(tmp_path, "csv", changed(WALLS, 3, "D", error))
    assert f"D3 holds the error {error}" in refused(case(table=name))


def test_an_error_that_is_not_read_refuses_nothing(tmp_path):
    rows = [[*row, own] for row, own in zip(WALLS, ["ratio", "#DIV/0!", 0.5], strict=True)]
    rows += [["W9", "S1", "#REF!", "G", 1, 1, 1, "no"]]
    result = shearwise.check(case(table=saved(tmp_path, "xlsx", rows), skip="W9"))
    assert result.value("demand_axial", "W1/S1").tolist() == [900e3, 700e3]


def test_a_bad_cell_among_buildings_is_blamed_on_itself(tmp_path):
    cells = ["#REF!", "wide", -4, "{a"]
    rows = [["name", "zone", "plan x (m)"], ["Sum", 1, 30], *(["B", 2, cell] for cell in cells)]
    own = {"People": [["name", "phone"], ["A", "#N/A"]], "Notes": [["zone", "from the map"]]}
    save_xlsx(tmp_path / "t.xlsx", {**own, "Data": rows})
    with pytest.warns(UserWarning, match="People"):
        first, error, *others = shearwise.batch("t.xlsx", template=PAPER, jobs=1)
    assert (first["case"]["name"], first["verdict"] != "error") == ("Sum", True)
    assert "t.xlsx [Data]:3: plan x: the cell C3 holds the error #REF!" in error["message"]
    places = [row["message"].partition(" (plan x): ")[0] for row in others]
    assert places == [f"t.xlsx [Data]:{line}: cell C{line}" for line in (4, 5, 6)]


FORCES = export(1, 1)["Pier Forces"]
OWN_SHEETS = {
    "no rows": [[*FORCES[1], "M3*", "M3"]],
    "no units": [FORCES[1], *FORCES[3:]],
    "a copy without case types": [[*row[:3], *row[4:]] for row in FORCES[1:]],
    "a copy with errors": changed(FORCES, 4, "G", "#REF!"),
    "a summary": [["Story", "Pier", "P", "M3", "Ratio"], ["Story1", "P1", 9, "#N/A", "#DIV/0!"]],
    "notes": [["Bars", "Top", "Bottom", *"abcdef"], ["#REF!", "=A1"]],
}


@pytest.mark.parametrize("own", OWN_SHEETS)
def test_an_engineers_own_sheet_does_not_block_an_export(tmp_path, own):
    save_xlsx(tmp_path / "t.xlsx", {"My checks": OWN_SHEETS[own], "Pier Forces": FORCES})
    result = shearwise.check(case(etabs="t.xlsx"))
    assert (result.verdict, len(result.value("demand_axial", "P1/Story1"))) == ("pass", 6)


@pytest.mark.parametrize(("column", "name"), [("B", "P2"), ("C", "C9")])
def test_a_sheet_with_further_forces_is_never_taken_for_ones_own(tmp_path, column, name):
    more = changed(changed(FORCES, 4, column, name), 4, "G", "#REF!")[1:]
    save_xlsx(tmp_path / "t.xlsx", {"Pier Forces": FORCES, "More": more})
    assert "G3 holds the error" in refused(case(etabs="t.xlsx"))


def test_an_engineers_own_sheet_does_not_block_a_table(tmp_path):
    summary = [["wall", "ratio", "strength (kNm)"], ["W1", "#DIV/0!", 5], ["All", 1, 2]]
    save_xlsx(tmp_path / "t.xlsx", {"Summary": summary, "Data": WALLS, "Empty": [WALLS[0]]})
    assert shearwise.check(case(table="t.xlsx")).value("moment_demand", "W1/S1") == 900e3


MORE = ["W2", *WALLS[2][1:]]
OTHER_SHEETS = {
    "ratios": ([["wall", "M ratio", "V/Vn"], ["W1", 0.5, "#DIV/0!"]], "pass"),
    "quantities": ([["wall", "concrete (m3)", "steel (kg)"], ["W1", 5, 900]], "pass"),
    "a summary": ([["wall", "Mu (kNm)", "Vu (kN)"], ["W1", 900, 200]], "pass"),
    "a greater load": ([["wall", "Mu (MNm)", "Vu (kN)"], ["W1", 9, "#N/A"]], "incomplete"),
    "columns": ([["column", "P (kN)", "M (kNm)"], ["C1", 900, "#REF!"]], "pass"),
    "factors": ([["combination", "dead", "live"], ["G", 1.2, 1.6]], "pass"),
    "no header": ([MORE], "incomplete"),
    "another name": ([["perde", "P", "M", "V"], ["W2", 700, 900, 200]], "incomplete"),
}


@pytest.mark.parametrize("name", OTHER_SHEETS)
def test_only_a_sheet_that_may_load_more_walls_holds_up_a_table(tmp_path, name):
    rows, verdict = OTHER_SHEETS[name]
    save_xlsx(tmp_path / "t.xlsx", {"Other": rows, "Data": WALLS})
    assert shearwise.check(case(table="t.xlsx")).verdict == verdict


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([["#REF!"] * 8, MORE], "A1 holds the error #REF!"),
        ([["wall", "M (kNm)", "V (kN)"], ["W2", 900, 200]], '"P" is missing'),
    ],
)
def test_a_second_sheet_of_walls_is_never_lost(tmp_path, rows, words):
    save_xlsx(tmp_path / "t.xlsx", {"Data": WALLS, "More": rows})
    assert words in refused(case(table="t.xlsx"))


def test_a_second_sheet_of_buildings_is_never_lost(tmp_path):
    more = [["#REF!", "#REF!"], ["B", 1]]
    save_xlsx(tmp_path / "t.xlsx", {"Data": [["name", "zone"], ["A", 2]], "More": more})
    _, lost = shearwise.batch("t.xlsx", template=PAPER, jobs=1)
    assert "[More]:1: the cell A1 holds the error #REF!" in lost["message"]


def test_an_error_among_the_sections_is_refused_whatever_their_sheet_is_called(tmp_path):
    sections = changed(export(1, 1)["Pier Section Properties"], 4, "E", "#REF!")
    save_xlsx(tmp_path / "t.xlsx", {"Pier Forces": FORCES, "Sizes": sections})
    assert "E4 holds the error #REF!" in refused(case(etabs="t.xlsx"))


def test_an_own_sheet_may_come_before_an_export_that_was_renamed(tmp_path):
    save_xlsx(tmp_path / "t.xlsx", {"Mine": OWN_SHEETS["a summary"], "Sheet2": FORCES})
    assert shearwise.check(case(etabs="t.xlsx")).verdict == "pass"


@pytest.mark.parametrize("damage", [lambda xml: xml[: len(xml) * 2 // 3], lambda _: b"<a><"])
def test_a_damaged_sheet_blocks_only_if_it_is_needed(tmp_path, damage):
    for number in (1, 2):
        path = save_xlsx(tmp_path / f"{number}.xlsx", {"Log": [["a", 1]] * 99, "Walls": WALLS * 9})
        rewrite(path, SHEET.format(number), damage)
    assert 'The sheet "Log"' in notices(shearwise.check(case(table="1.xlsx")))
    assert "[Walls]: is not a sound workbook" in refused(case(table="2.xlsx"))


@pytest.mark.parametrize(
    ("module", "limit", "value", "words"),
    [
        (sheets, "MAX_ROWS", 250, "has over 250 rows"),
        (sheets, "MAX_CELLS", 3000, "cells"),
        (sheets, "MAX_UNZIPPED", 20_000, "MB unzipped"),
        (xlsx, "MAX_SHEET_BYTES", 20_000, "unzips to over"),
    ],
)
def test_a_large_sheet_blocks_only_if_it_is_needed(
    tmp_path, monkeypatch, module, limit, value, words
):
    monkeypatch.setattr(module, limit, value)
    save_xlsx(tmp_path / "a.xlsx", {"Joints": [[1] * 9] * 400, "Pier Forces": FORCES})
    save_xlsx(tmp_path / "b.xlsx", export(4, 4, 10))
    assert 'The sheet "Joints"' in notices(shearwise.check(case(etabs="a.xlsx")))
    assert words in refused(case(etabs="b.xlsx"))


@pytest.mark.parametrize(
    ("module", "limit", "words"),
    [
        (sheets, "MAX_ROWS", "has over 5 rows"),
        (sheets, "MAX_CELLS", "has over 5 cells"),
        (records, "MAX_SECTIONS", "is past 5 sections"),
        (records, "MAX_DEMANDS", "is past 5 sets of forces"),
    ],
)
def test_past_a_limit_the_refusal_is_clear(tmp_path, monkeypatch, module, limit, words):
    monkeypatch.setattr(module, limit, 5)
    assert words in refused(case(etabs=saved(tmp_path, "csv", export()["Pier Forces"])))


@pytest.mark.parametrize("address", ["Z1048576", "XFD1048576", "XFD2"])
@pytest.mark.parametrize("value", ["stray", 7])
def test_a_stray_cell_costs_nothing(tmp_path, monkeypatch, address, value):
    monkeypatch.setattr(sheets, "MAX_BYTES", 10**6)
    book = openpyxl.load_workbook(save_xlsx(tmp_path / "t.xlsx", export(1, 1)))
    for sheet in book:
        sheet[address] = value
    book.save(tmp_path / "t.xlsx")
    tracemalloc.start()
    found = sheets.open_workbook(tmp_path / "t.xlsx", "t", lambda _: True).sheets[0]
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 20e6
    assert found.letters(len(found.rows[0]) - 1) == address.rstrip("0123456789")
    if address != "XFD2" or value == "stray":
        assert shearwise.check(case(etabs="t.xlsx")).verdict == "pass"


def test_both_readers_give_the_same_cells(tmp_path, monkeypatch):
    book = openpyxl.Workbook()
    for row in (
        [],
        [None, "a", 1, 2.5],
        [None, True, datetime.date(2020, 5, 1), "Şğ &"],
        [None, 3],
    ):
        book.active.append(row)
    book.active.merge_cells("B4:D4")
    book.save(tmp_path / "t.xlsx")
    expected = [["a", 1, 2.5], [True, datetime.date(2020, 5, 1), "Şğ &"], [3, 3, 3]]
    for most in (10**6, 0):
        monkeypatch.setattr(xlsx, "_QUICK_CELLS", most)
        sheet = sheets.open_workbook(tmp_path / "t.xlsx", "t", lambda _: True).sheets[0]
        assert (sheet.rows, sheet.lines, sheet.letters(0)) == (expected, [2, 3, 4], "B")


@pytest.mark.parametrize(
    "change",
    [
        lambda xml: re.sub(rb' r="\w+"', b"", xml),
        lambda xml: xml.replace(b'"', b"'"),
        lambda xml: re.sub(rb"<(/?)(?=[a-z])", rb"<\1x:", xml).replace(b"xmlns=", b"xmlns:x="),
    ],
    ids=["no addresses", "single quotes", "a prefix"],
)
def test_an_error_is_found_however_the_xml_is_written(tmp_path, change):
    saved(tmp_path, "xlsx", changed(WALLS, 3, "C", "#NUM!"))
    rewrite(tmp_path / "t.xlsx", SHEET.format(1), change)
    assert "C3 holds the error #NUM!" in refused(case(table="t.xlsx"))


@pytest.mark.parametrize(
    ("part", "content", "words"),
    [
        ("xl/workbook.bin", "", "is a binary workbook"),
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet", "is an OpenDocument"),
        ("xl/workbook.xml", " ", "is not a sound workbook"),
    ],
)
def test_a_format_whose_errors_cannot_be_seen_is_refused(tmp_path, part, content, words):
    with zipfile.ZipFile(tmp_path / "t.xlsx", "w") as archive:
        archive.writestr(part, content)
    assert words in refused(case(table="t.xlsx"))


def test_a_path_as_windows_writes_it(tmp_path):
    (folder := tmp_path / "run [2]" / "new (1)").mkdir(parents=True)
    (folder / "walls [a].csv").write_bytes((CASES / "tables" / "walls.csv").read_bytes())
    text = (CASES / "wall-table.yaml").read_text()
    (tmp_path / "a.yaml").write_text(
        text.replace("tables/walls.csv", r"'.\run [2]\new (1)\walls [a].csv'")
    )
    done = run("check", "a.yaml")
    assert (done.exit_code, "walls: 4 of 4 rows" in done.stdout) == (0, True)
