import pytest
import yaml

from shearwise.engine.examples import run_examples
from shearwise.engine.inference.engine import Engine
from shearwise.engine.packs.loader import Request, read_packs
from shearwise.engine.problems import InputError, Location
from support.bakery import bake, knowledge, rule, shop

CALL = {"using": "portions", "with": {"mass": "flour"}, "gives": {"share": "portion"}}


def faults(folder, *rules, **sections):
    with pytest.raises(InputError) as caught:
        knowledge(folder, *rules, **sections)
    return caught.value


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ({"derive": "dough = 3 m"}, "is a length, but a mass is needed"),
        ({"derive": "load = flour"}, 'Write "for: oven"'),
        ({"derive": "flour + water"}, "names no quantity"),
        ({"check": "flour"}, "true or false is needed"),
        ({"check": "x > 1", "derive": "x = 1"}, "does one thing"),
        ({}, "does one thing"),
        ({"check": []}, "does one thing"),
        ({"check": "x > 1", "wen": "x > 1"}, 'Did you mean "when"'),
        ({"check": "x > 1", "severity": "mild"}, "advice"),
        ({"check": "x > 1", "overrides": "nothing"}, "is no rule"),
        ({"check": "x > 1", "remedies": "pray"}, 'no rule proposes "pray"'),
        ({"check": "x > 1", "for": "loafs"}, 'Did you mean "loaf"'),
        ({"check": "x > 1", "when": "score > 1"}, "for each tasting"),
        ({"calculate": {**CALL, "using": "portion"}}, 'Did you mean "portions"'),
        ({"calculate": {**CALL, "with": {"mass": "baking"}}}, "a mass is needed"),
        ({"calculate": {**CALL, "with": {}}}, 'needs "mass"'),
        ({"calculate": {**CALL, "gives": {"share": "dough"}}}, "is a mass"),
        ({"propose": {"action": "a", "change": "dough", "step": "1 kg"}}, "changes an input"),
        ({"propose": {"action": "a", "change": "flour", "step": "1 kg"}}, '"limit"'),
    ],
)
def test_a_faulty_rule_is_refused_with_its_line(tmp_path, body, words):
    (problem,) = faults(tmp_path, rule("r", **body)).problems
    assert words in problem.message
    assert problem.location.file.endswith("shop.yaml")
    assert problem.location.line >= 5


def test_all_faults_are_reported_at_once(tmp_path):
    error = faults(
        tmp_path, rule("a", check="flor > 0", when="watr > 0"), rule("b", derive="x = y")
    )
    assert len(error.problems) == 3


def test_a_cycle_is_named(tmp_path):
    rules = rule("a", derive="x = portion"), rule("b", derive="portion = x")
    assert "a -> b -> a" in str(faults(tmp_path, *rules))


def test_a_duplicate_id_is_refused(tmp_path):
    assert "duplicate id" in str(faults(tmp_path, *[rule("a", check="x > 1")] * 2))


def test_a_pack_overrides_an_included_parameter_with_one_of_the_same_dimension(tmp_path):
    heavier = {"bakery.least_loaf": {"value": "1 kg", "source": "New rules"}}
    found = knowledge(tmp_path, parameters=heavier).vocabulary.parameters["bakery.least_loaf"]
    assert (found.value, found.replaces.value) == (1, 0.5)
    longer = {"bakery.least_loaf": {"value": "1 m", "source": "New rules"}}
    assert "a mass is needed" in str(faults(tmp_path, parameters=longer))


@pytest.mark.parametrize(
    ("sections", "words"),
    [
        ({"quantities": {"x": {"for": "loaf", "meaning": "m"}}}, "already declared"),
        ({"quantities": {"y": {"for": "loaf", "meaning": "m", "dimension": "mas"}}}, '"mass"'),
        ({"quantities": {"a b": {"for": "loaf", "meaning": "m"}}}, "no formula could use"),
        ({"tables": {"t": {"source": "s", "rows": {1: "1 kg", 2: "1 m"}}}}, "mix"),
        ({"tables": {"t": {"source": "s", "keys": "linear", "rows": {"a": 1}}}}, "needs numbers"),
        ({"tables": {"t": {"source": "s", "rows": {1: [1, 2]}}}}, "do not fit"),
        ({"format": 2}, "Upgrade"),
        ({"parameters": {"bakery.least_loof": {"value": "1 kg", "source": "s"}}}, "least_loaf"),
        ({"tables": {"bakery.tme": {"source": "s", "rows": {1: 1}}}}, '"bakery.time"'),
        ({"parameters": {"bakery.least_loaf": {"value": "9 kg", "source": "s"}}}, "not plausible"),
    ],
)
def test_a_faulty_declaration_is_refused(tmp_path, sections, words):
    assert words in str(faults(tmp_path, **sections))


def test_includes_that_loop_or_are_absent_are_refused(tmp_path):
    (tmp_path / "a.yaml").write_text("pack: a\nincludes: [b, nowhere]\n")
    (tmp_path / "b.yaml").write_text("pack: b\nincludes: [a]\n")
    with pytest.raises(InputError) as caught:
        read_packs([Request("a.yaml", Location("test"), tmp_path)], {})
    assert "never end" in str(caught.value)
    assert 'a.yaml:2: there is no pack "nowhere"' in str(caught.value)


def test_an_include_may_be_written_with_backslashes(tmp_path):
    (tmp_path / "rules [old]").mkdir()
    (tmp_path / "rules [old]" / "b.yaml").write_text("pack: b\n")
    (tmp_path / "a.yaml").write_text("pack: a\nincludes: ['rules [old]\\b.yaml']\n")
    packs = read_packs([Request("a.yaml", Location("test"), tmp_path)], {})
    assert [pack.spec.pack for pack in packs] == ["b", "a"]


def test_a_wrong_example_is_caught(tmp_path):
    given = {"flour": "1 kg", "water": "1 kg"}
    examples = [{"given": given, "expect": expect} for expect in ("2 kg", "3 kg", "not-applicable")]
    known = knowledge(tmp_path, rule("dough", derive="dough = flour + water", examples=examples))
    outcomes = run_examples(known, known.rules[0])
    assert [bool(outcome.faults) for outcome in outcomes] == [False, True, True]


@pytest.mark.parametrize(
    ("condition", "keys", "is_read"),
    [
        ({"if_case_has": "sale"}, ["sale"], True),
        ({"if_case_has": ["sale", "fair"]}, ["sale"], False),
        ({"unless_case_has": "sale"}, ["sale"], False),
        ({"if_using": "shop"}, [], True),
        ({"unless_using": "shop"}, [], False),
    ],
)
def test_an_include_can_depend_on_the_case_or_on_other_packs(tmp_path, condition, keys, is_read):
    (tmp_path / "extra.yaml").write_text("pack: extra\n")
    shop = {"pack": "shop", "includes": [{"pack": "extra", **condition}]}
    (tmp_path / "shop.yaml").write_text(yaml.safe_dump(shop))
    packs = read_packs([Request("shop.yaml", Location("test"), tmp_path)], {}, case_keys=keys)
    assert ("extra" in [pack.spec.pack for pack in packs]) == is_read


def test_a_pack_can_refuse_company(tmp_path):
    assert "Choose one." in str(faults(tmp_path, not_with={"bakery": "Choose one."}))


def test_a_call_takes_the_arguments_of_the_one_that_it_is_like(tmp_path):
    first = rule("a", calculate={**CALL, "with": {"mass": "each(flour over loaf)"}}, kind="oven")
    like = {"using": "portions", "like": "a", "gives": {"share": "x"}}
    loaves = {"flour": 1.0}, {"flour": 3.0}
    trace = bake(tmp_path, [first, rule("b", calculate=like, kind="oven")], *loaves)
    assert [trace.fact(f"loaf:{n}", "x").value for n in (0, 1)] == [0.25, 0.75]


def test_a_call_may_be_like_one_that_is_like_another(tmp_path):
    first = rule("a", calculate={**CALL, "with": {"mass": "each(flour over loaf)"}}, kind="oven")
    like = {"using": "portions", "gives": {"share": "x"}}
    second = rule("b", calculate=like | {"like": "a"}, kind="oven", when="false")
    third = rule("c", calculate=like | {"like": "b"}, kind="oven")
    trace = bake(tmp_path, [first, second, third], {"flour": 1.0}, {"flour": 3.0})
    assert [trace.fact(f"loaf:{n}", "x").value for n in (0, 1)] == [0.25, 0.75]


def test_an_exempt_subject_is_left_to_another_rule(tmp_path):
    rules = rule("a", derive="x = 1"), rule("b", when="flour > 2 kg", derive="x = 2")
    exempts = [{"when": "flour > 2 kg", "why": "Large loaves differ.", "rules": ["a"]}]
    known = knowledge(tmp_path, *rules, exempts=exempts)
    trace = Engine(known).run(*shop({"flour": 1.0}, {"flour": 3.0}))
    assert [trace.fact(f"loaf:{n}", "x").value for n in (0, 1)] == [1, 2]


def test_an_exemption_from_no_rule_is_refused(tmp_path):
    exempts = [{"when": "true", "why": "None.", "rules": ["missing"]}]
    assert 'there is no rule "missing"' in str(faults(tmp_path, exempts=exempts))
