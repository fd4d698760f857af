"""A code that rests on the shared parts passes nothing that it has not checked."""

import re

import pytest

import shearwise
from support.cases import ROOT

PAGE = (ROOT / "docs" / "new-code.md").read_text("utf-8")
FILES = {text.split()[1]: text for text in re.findall(r"(?s)```yaml\n(.*?)```", PAGE)}
MESH = "{bar: 12 mm, spacing: 150 mm, curtains: 2}"
LIGHT = ("M: 6000 kNm, V: 1800 kN", "M: 2000 kNm, V: 400 kN")
ROWS = re.search(r"(?m)(^      U = D.*\n)+", FILES["demo-buildings.yaml"])[0]


@pytest.fixture
def checked(tmp_path):
    def check(case, *edits):
        assert all(any(old in text for text in FILES.values()) for old, _ in edits)
        for name, text in FILES.items():
            for old, new in edits:
                text = text.replace(old, new)
            (tmp_path / name).write_text(text, encoding="utf-8")
        return shearwise.check(tmp_path / case)

    return check


def rows(*factors):
    return ROWS, "".join(f"      U{n}: [1, 0.3, {x}, {y}]\n" for n, (x, y) in enumerate(factors))


def test_unmarked_combinations_may_hold_the_earthquake(checked):
    result = checked("wall.yaml", (", seismic: true", ""))
    assert result.value("design_shear", "wall:W1/storey:1") == pytest.approx(1.5 * 1800e3)
    assert "is marked as seismic" in str(result.to_dict()["notices"])


def test_an_earthquake_along_y_alone_is_seismic(checked):
    result = checked("block.yaml", rows((1, 0), (-1, 0), (0, 1), (0, -1)))
    assert list(result.value("demand_seismic", "wall:Y1/storey:1")) == [False] + [True] * 4


def test_combinations_that_would_spare_some_walls_are_refused(checked):
    raised = ("force_factor: {value: 1,", "force_factor: {value: 3.4,")
    with pytest.raises(shearwise.InputError, match="whole earthquake in each sense"):
        checked("block.yaml", rows((1, 0.3), (-1, -0.3)), raised)


def test_the_two_directions_add_whatever_their_signs(checked):
    mixed = checked("block.yaml", rows((1, -0.3), (-1, 0.3), (-0.3, 1), (0.3, -1)))
    assert [one.ratio for one in mixed.checks] == [c.ratio for c in checked("block.yaml").checks]


@pytest.mark.parametrize(
    "edit",
    [
        (
            "design_moments <= moment_strengths",
            "{when: seismic, require: design_moments <= moment_strengths}",
        ),
        (", horizontal_ratio >= min_web_ratio]", "]"),
    ],
)
def test_a_required_check_needs_a_clause_of_its_own_that_nothing_skips(checked, edit):
    with pytest.raises(shearwise.InputError, match="requires a check of"):
        checked("wall.yaml", edit)


def test_a_required_check_that_does_not_apply_leaves_the_case_incomplete(checked):
    assert checked("wall.yaml", LIGHT).verdict == "pass"
    title = "    title: Shear\n"
    result = checked("wall.yaml", LIGHT, (title, title + "    when: length > 9 m\n"))
    assert result.verdict == "incomplete"
    assert "A check of shear" in str(result)


@pytest.mark.parametrize(
    ("at", "area", "verdict"), [(50, 600, "pass"), (1, 600, "fail"), (2100, 15000, "fail")]
)
def test_layers_must_fit_in_the_concrete(checked, at, area, verdict):
    layers = [
        f"{{at: {at} mm, area: {area} mm2}}",
        "{from: 150 mm, to: 3750 mm, count: 19, area: 200 mm2}",
        "{at: 3950 mm, area: 600 mm2}",
    ]
    bars = f"    reinforcement: {{horizontal: {MESH}, layers: [{', '.join(layers)}]}}\n"
    result = checked("wall.yaml", LIGHT, ("    demands:\n", bars + "    demands:\n"))
    assert {check.status for check in result.checks if check.rule == "bars.fit"} == {verdict}


def test_the_limits_of_the_shared_analysis_are_listed(checked):
    assert "foundations" in str(checked("block.yaml").to_dict()["not_covered"])


def test_a_required_parameter_must_lie_in_its_range(checked):
    with pytest.raises(shearwise.InputError, match=r"requires a value from 0 to 0\.5"):
        checked("block.yaml", ("{value: 5 %", "{value: -5 %"))
