import csv
import math
from xml.etree import ElementTree

import pytest

import shearwise
from shearwise.sizing import chart
from support.cases import CASES, PAPER, PUBLISHED, paper, run, statuses

CRITERIA = {
    "length_for_compression": "ersoy.criterion-1",
    "length_for_end_steel": "ersoy.criterion-2",
    "length_for_drift": "ersoy.criterion-3",
    "length_for_shear": "ersoy.criterion-5",
    "length_for_proportions": "ersoy.item-6",
}
SMALL = CASES / "size-5.2a.yaml"


@pytest.mark.parametrize(("example", "published"), PUBLISHED.items())
def test_drift_gives_most_of_each_published_length_and_the_result_passes(example, published):
    result = shearwise.size(CASES / f"size-{example}.yaml")
    assert 0.905 <= result.value("length_for_drift", "x") / published <= 0.975
    assert result.verdict == "pass"


def test_the_length_for_drift_is_the_closed_form():
    # The top storey's drift of a uniform cantilever under a triangular load; Eq. 10 governs.
    shear = 38400e3 * 0.4 * 2.5 * (0.3 / (0.05 * 24**0.75)) ** 0.8 / 7
    stiffness_per_cube = 4 * (3250 * 20**0.5 + 14000) * 1e6 * 0.2 / 12

    def shape(x):
        return shear * 24**3 * (20 * x**2 - 10 * x**3 + x**5) / 60

    cube = (shape(1) - shape(7 / 8)) / 3 / (0.02 / 7) / stiffness_per_cube
    assert shearwise.size(SMALL).value("length_for_drift", "x") == pytest.approx(
        cube ** (1 / 3), 3e-4
    )


@pytest.mark.parametrize(("name", "rule"), CRITERIA.items())
def test_each_least_length_passes_and_a_shorter_one_fails(name, rule):
    least = shearwise.size(SMALL).value(name, "x")
    for factor, passes in ((1.0, True), (0.999, False)):
        result = shearwise.check(SMALL, settings={"walls.*.length": f"{least * factor} m"})
        assert (statuses(result, rule) == {"pass"}) == passes


def test_it_names_what_governs_and_rounds_up():
    result = shearwise.size(CASES / "size-5.2b.yaml")
    row = result.to_dict()["sizes"][0]
    assert row["governing"] == "ersoy.criterion-1"
    assert row["value"] == pytest.approx(
        math.ceil(result.value("length_for_compression", "x") * 10) / 10
    )
    assert "governs" in str(result)


def test_only_walls_that_lack_a_length_are_sized():
    case = paper()
    del case["walls"][1]["length"]
    result = shearwise.size(case)
    assert [row["subject"] for row in result.to_dict()["sizes"]] == ["direction:y"]
    assert (result.value("length", "P1/1"), result.verdict) == (7.4, "pass")
    assert "sized anew" in str(shearwise.size(PAPER))


@pytest.mark.parametrize(
    ("setting", "code", "words"),
    [
        ("walls.P1.thickness=15 cm", 1, "none up to 20 m"),
        ("design.max_length=3 m", 1, "none up to 3 m"),
        ("seismic={zone: 1}", 3, "seismic.soil"),
        ("walls=[{id: P1, direction: x}, {id: P2, direction: y}]", 3, "walls.thickness"),
    ],
)
def test_what_no_length_can_mend_is_no_pass(setting, code, words):
    done = run("size", SMALL, "--set", setting)
    assert (done.exit_code, words in done.stdout) == (code, True)


def test_an_office_check_can_govern(tmp_path):
    (tmp_path / "long.yaml").write_text(
        "pack: long\nincludes: [ersoy]\nrules:\n"
        "  - {id: long.wall, title: Long, source: Office, for: section, check: length >= 6.05 m}"
    )
    result = shearwise.size(SMALL, packs=tmp_path / "long.yaml")
    assert result.value("required_length", "x") == pytest.approx(6.1)
    assert result.to_dict()["sizes"][0]["governing"] == "long.wall"


@pytest.fixture
def _few_points(monkeypatch):
    monkeypatch.setattr(chart, "AREAS", [200, 400])


@pytest.mark.usefixtures("_few_points")
def test_the_chart_agrees_with_size_and_keeps_the_title_as_text(tmp_path):
    settings = {"name": "$x^$ <b>&"}
    result = shearwise.size(SMALL, tmp_path / "chart.svg", settings=settings)
    assert ElementTree.parse(tmp_path / "chart.svg").getroot().tag.endswith("svg")
    rows = list(csv.DictReader((tmp_path / "chart.csv").read_text().splitlines()))
    assert [int(row["walls_each_way"]) for row in rows] == list(range(3, 11)) * 2
    same = next(r for r in rows if (r["floor_area_m2"], r["walls_each_way"]) == ("400", "4"))
    assert float(same["length_m"]) == pytest.approx(
        result.value("length_for_compression", "x"), 1e-3
    )
    assert float(same["kx"]) == pytest.approx(0.423, abs=1e-3)
    assert float(same["end_zone_ratio"]) <= 0.04
    assert float(same["drift_ratio"]) <= 0.003


@pytest.mark.usefixtures("_few_points")
def test_a_png_spares_the_csv_beside_it_and_a_gif_is_refused(tmp_path):
    settings = ["--set", "building.storeys.count=3"]
    (tmp_path / "c.csv").write_text("mine")
    done = run("size", SMALL, "--plot", tmp_path / "c.png", *settings)
    assert (done.exit_code, (tmp_path / "c.csv").read_text()) == (0, "mine")
    assert "c.new.csv" in done.stderr
    assert (tmp_path / "c.new.csv").read_text().startswith("floor_area")
    assert (tmp_path / "c.png").read_bytes().startswith(b"\x89PNG")
    assert run("size", SMALL, "--plot", tmp_path / "c.gif").exit_code == 2


def test_a_narrow_window_of_lengths_is_found(tmp_path):
    (tmp_path / "band.yaml").write_text(
        "pack: band\nincludes: [ersoy]\nrules:\n"
        "  - {id: b, title: B, source: S, for: section, check: [length >= 6.3 m, length <= 6.7 m]}"
    )
    result = shearwise.size(SMALL, packs=tmp_path / "band.yaml")
    assert (result.verdict, result.value("length", "P1/1")) == (
        "pass",
        pytest.approx(6.4, abs=0.11),
    )


def test_a_length_is_found_that_also_relieves_the_other_direction():
    result = shearwise.size(SMALL, settings={"walls.P2.length": "4.6 m"})
    assert result.verdict == "pass"
    assert result.to_dict()["sizes"][0]["governing"] == "ersoy.criterion-1"
