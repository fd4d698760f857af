import pickle

import pytest

import shearwise
from shearwise.results.questions import answer
from shearwise.views.explanation import explanation_lines
from support.cases import BARS, BASE, CASES, PAPER, SHORT, run

FAILING = shearwise.check(SHORT)


def nodes(tree):
    return [tree, *(node for inner in tree["because"] for node in nodes(inner))]


def flat(explanation):
    return " ".join(str(explanation).split())


def test_a_check_reads_like_a_hand_calculation():
    text = str(FAILING.why("ersoy.criterion-4", at=BASE))
    assert text.startswith(
        "PASS  Criterion 4, diagonal cracking    wall P1, storey 1    ratio 0.27"
    )
    assert "sigma_1 <= cracking_factor * fck:  0.2939 MPa <= 0.043 * 25 MPa" in text
    assert "Ag = lw * bw = 6 m * 300 mm = 1.8 m2" in text
    assert "ersoy.criterion-4 (Ersoy/TNC paper, Eq. 12)" in text
    assert "ersoy-short-walls.yaml:13" in text


def test_the_tree_reaches_the_inputs_and_every_leaf_has_a_line():
    found = nodes(FAILING.why("ersoy.criterion-1", at=BASE).to_dict())
    assert {"kx", "base_shear", "seismic_weight", "zone", "thickness"} <= {n["name"] for n in found}
    assert all(int(node["location"].rpartition(":")[2]) > 0 for node in found)


def test_with_no_question_it_explains_the_failures_worst_first():
    tree = FAILING.why().to_dict()
    assert [node["rule"][-11:] for node in tree["because"]] == [f"criterion-{n}" for n in (3, 2, 1)]
    assert len(shearwise.check(PAPER).why().to_dict()["because"]) == 7


def test_depth_limits_the_text_and_the_tree():
    sizes = [len(str(FAILING.why("kx", depth=depth))) for depth in (0, 1, 4, "all")]
    assert sizes == sorted(set(sizes))
    shallow = FAILING.why("kx", depth=1).to_dict()
    assert {node["name"] for node in nodes(shallow)} == {"kx", "neutral_axis", "effective_depth"}


def test_only_the_branch_taken_is_shown_with_its_reason():
    text = flat(FAILING.why("estimated_period", at="x", depth=0))
    assert "T1A = 0.09 s * H / sqrt(L * 1 m) = 0.09 s * 39 m / sqrt(20 m * 1 m) = 0.7849 s" in text
    assert "39 m > 25 m is true" in text


@pytest.mark.parametrize(
    ("settings", "question", "words"),
    [
        ({"building.ductility": "nominal"}, "criterion-1", "nominal == high is false"),
        ({"seismic": {"zone": 1}}, "criterion-3", "The case gives no seismic.soil"),
        ({"seismic": {"zone": 1}}, "base_shear", "The case gives no seismic.soil"),
        ({}, "ersoy.period", "because the case gives period"),
        ({"walls.P1.axial": "7 MN"}, "ersoy.shared-axial-load", "own-axial-load overrides it"),
        (
            {"parameters.ersoy.kx_max": 0.5},
            "criterion-1",
            "kx_max = 0.5, overriding 0.423 at --set",
        ),
        ({"units": "us"}, "axial_load", "1754 kip"),
    ],
)
def test_it_names_the_reason(settings, question, words):
    assert words in flat(shearwise.check(PAPER, settings=settings).why(question, at=BASE))


def test_a_narrow_failure_shows_enough_figures():
    kx = FAILING.value("kx", BASE)
    result = shearwise.check(SHORT, settings={"parameters.ersoy.kx_max": kx * 0.9999})
    assert "ratio 1.0001" in str(result.why("criterion-1"))


@pytest.mark.parametrize("settings", [{}, {"wall_defaults.reinforcement": BARS}, {"walls": []}])
def test_every_rule_and_quantity_of_a_building_can_be_explained(settings):
    explain_all(shearwise.check(SHORT, settings={**settings, "building.storeys.count": 3})._trace)


@pytest.mark.parametrize("case", ["traps", "special-core", "mnl17-special"])
def test_every_rule_and_quantity_of_a_section_can_be_explained(case):
    explain_all(shearwise.check(CASES / f"{case}.yaml")._trace)


def explain_all(trace):
    """From a copy of the trace, which shows that nothing else is needed."""
    copy = pickle.loads(pickle.dumps(trace))
    for name in [*trace.rules, *trace.quantities, *trace.parameters]:
        lines = explanation_lines(answer(copy, name, None), 2)
        assert len(lines) > 1
        assert lines == explanation_lines(answer(trace, name, None), 2)


@pytest.mark.parametrize(
    ("words", "cure"),
    [(["base_sheer"], '"base_shear"'), (["kx", "--at", "wall:P9/storey:1"], "wall:P")],
)
def test_an_unknown_question_gets_the_near_one(words, cure):
    done = run("why", PAPER, *words)
    assert done.exit_code == 2
    assert cure in done.stderr.partition("Did you mean")[2]
