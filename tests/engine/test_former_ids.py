import pytest

from shearwise.engine.problems import InputError
from support.bakery import bake, knowledge, rule

MIX = rule("mix", derive="dough = flour + water", formerly=["rye.mix", "wheat.mix"])
HEAVY = rule("heavy", check="flour >= 2 kg", formerly="rye.heavy")


@pytest.mark.parametrize("old", ["rye.mix", "wheat.mix"])
def test_a_rule_is_overridden_under_a_former_id(tmp_path, old):
    dry = rule("dry", derive="dough = flour", when="flour > 2 kg", overrides=old)
    trace = bake(tmp_path, [MIX, dry], {"flour": 3.0, "water": 1.0}, {"flour": 1.0, "water": 1.0})
    assert [trace.fact(f"loaf:{n}", "dough").value for n in (0, 1)] == [3.0, 2.0]


def test_disabling_a_former_id_disables_every_heir(tmp_path):
    count = rule("count", derive="x = 1", formerly="rye.mix")
    texts = knowledge(tmp_path, MIX, count, HEAVY, disables={"rye.mix": "By hand"}).texts
    assert [text.disabled for text in texts.values()] == ["By hand", "By hand", ""]


def test_a_rule_that_bears_the_id_itself_is_the_one_meant(tmp_path):
    own = rule("rye.mix", derive="x = 1")
    texts = knowledge(tmp_path, MIX, own, disables={"rye.mix": "By hand"}).texts
    assert (texts["mix"].disabled, texts["rye.mix"].disabled) == ("", "By hand")
    assert texts["mix"].formerly == ("wheat.mix",)


def test_a_call_is_like_a_former_id(tmp_path):
    call = {"using": "portions", "with": {"mass": "each(flour over loaf)"}}
    first = rule("a", "oven", calculate={**call, "gives": {"share": "portion"}}, formerly="old")
    like = rule(
        "b", "oven", calculate={"using": "portions", "like": "old", "gives": {"share": "x"}}
    )
    trace = bake(tmp_path, [first, like], {"flour": 1.0}, {"flour": 3.0})
    assert trace.fact("loaf:1", "x").value == 0.75


def test_a_verdict_is_asked_and_answered_under_a_former_id(tmp_path):
    asks = rule("asks", derive="x = if(failed(rye.heavy), 1, 0)")
    more = {"action": "add", "change": "flour", "step": "1 kg", "limit": "9 kg"}
    answers = rule("more", propose={**more, "answers": "rye.heavy"})
    trace = bake(tmp_path, [HEAVY, asks, answers], {"flour": 1.0})
    assert trace.fact("loaf:0", "x").value == 1
    assert trace.rules["more"].change.answers == ("heavy",)
    linked = knowledge(tmp_path, HEAVY, rule("more", propose=more), remedies={"add": "rye.heavy"})
    assert linked.texts["more"].change.answers == ("heavy",)


def test_a_list_of_clauses_finds_a_former_id(tmp_path):
    clauses = [{"code": "Shop rules", "list": {"1": {"title": "Mixing", "rules": "rye.mix"}}}]
    assert not knowledge(tmp_path, MIX, clauses=clauses).not_covered
    off = knowledge(tmp_path, MIX, clauses=clauses, disables={"mix": "By hand"})
    assert [limit.text for limit in off.not_covered] == ["Mixing"]


def test_an_id_that_no_rule_ever_had_is_refused(tmp_path):
    with pytest.raises(InputError, match=r'there is no rule "oat\.mix"'):
        knowledge(tmp_path, MIX, disables={"oat.mix": "By hand"})
