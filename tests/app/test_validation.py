"""`validate`, on a small table in the layout of the public one. The rows are made up."""

import json

import pytest

import shearwise
from support.cases import run
from support.exports import save_xlsx

HEADER = "Specimen,hw,lw,tw,fc,rv,fyv,rh,fyh,rl,fyl,N,tf,hf,M/Vlw,P/Agfc,Ag,v_test,failure_mode"
# Squat and heavily barred: Vn = (0.25 x 5 + 0.0025 x 400) x 0.1 m2 = 225 kN.
SQUAT = "A,500,1000,100,25,0.01,400,0.0025,400,0.05,400,0,100,150,0.5,0,100000,{},1"
# Uniform steel: Cardenas's formula gives Mn = 90.5 kNm, or 30.2 kN at 3 m.
SLENDER = "B,3000,1000,100,25,0.005,400,0.005,400,0,0,0,100,0,3,0,100000,33.2,3"
ROWS = [
    SQUAT.format(180),
    SQUAT.format(270),
    SQUAT.format(450),
    SQUAT.format(""),
    SLENDER,
    SLENDER.replace(",25,", ",12,"),
]


def table(folder, lines, encoding="utf-8"):
    (folder / "walls.csv").write_text("\n".join(lines), encoding=encoding)
    return folder / "walls.csv"


def test_ratios_modes_and_rows_left_out(tmp_path):
    found = json.loads(run("validate", table(tmp_path, [HEADER, *ROWS]), "--json").stdout)
    assert (found["rows"], found["used"], sum(found["left_out"].values())) == (6, 4, 2)
    assert found["left_out"]["no measured strength"] == 1
    shear = found["ratios"]["shear governs"]
    assert (shear["median"], shear["share_below_1"]) == pytest.approx((1.2, 1 / 3), rel=1e-4)
    assert found["ratios"]["all"]["median"] == pytest.approx((1.2 + 33.2 / 30.2) / 2, rel=0.015)
    assert (found["modes_matched"], found["modes_compared"]) == (4, 4)


def test_a_table_as_a_spreadsheet_saves_it(tmp_path):
    clean = shearwise.validate(table(tmp_path, [HEADER, *ROWS])).to_dict()
    rows = [row.replace(",", ";").replace(".", ",") + ";;" for row in [HEADER.upper(), *ROWS]]
    assert (
        shearwise.validate(table(tmp_path, ["Tests", "", *rows, ";;;"], "utf-16")).to_dict()
        == clean
    )


def test_a_row_of_totals_is_no_specimen(tmp_path):
    total = ",".join(["Total", *(f"{2 * float(cell):g}" for cell in SLENDER.split(",")[1:])])
    found = shearwise.validate(table(tmp_path, [HEADER, SLENDER, SLENDER, total])).to_dict()
    assert (found["rows"], found["used"]) == (2, 2)


def test_a_workbook_reads_as_its_table(tmp_path):
    clean = shearwise.validate(table(tmp_path, [HEADER, *ROWS])).to_dict()
    rows = [[float(c) if c[:1].isdigit() else c for c in row.split(",")] for row in [HEADER, *ROWS]]
    book = {"Chart": [["v_test", "ratio"], [1, "#DIV/0!"]], "Tests": rows}
    assert shearwise.validate(save_xlsx(tmp_path / "t.xlsx", book)).to_dict() == clean
    rows[2][4] = "#REF!"
    done = run("validate", save_xlsx(tmp_path / "t.xlsx", book))
    assert (done.exit_code, "[Tests]:3: fc: the cell E3" in done.stderr) == (2, True)


def test_a_second_sheet_whose_header_is_broken_is_not_lost(tmp_path):
    rows = [row.split(",") for row in [HEADER, *ROWS]]
    more = [HEADER.replace("v_test", "#REF!").split(","), *rows[1:]]
    done = run("validate", save_xlsx(tmp_path / "t.xlsx", {"Tests": rows, "More": more}))
    assert (done.exit_code, "[More]:1: the cell" in done.stderr) == (2, True)


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ([HEADER.replace("fyh", "fy_h"), SLENDER], ":1: fyh"),
        ([HEADER, SLENDER.replace("3000", "tall")], ':2: hw: "tall"'),
        ([HEADER, SLENDER + ",9"], ":2: has 20 cells"),
        ([HEADER, SLENDER.replace("3000", "#N/A")], "B2 holds the error #N/A"),
        (["a,b"], "v_test"),
    ],
)
def test_a_bad_table_is_refused(tmp_path, lines, words):
    done = run("validate", table(tmp_path, lines))
    assert (done.exit_code, words in done.stderr) == (2, True)
