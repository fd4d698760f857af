"""The shipped rules read as their clauses are printed."""

import pytest
import yaml

from shearwise.engine.expressions.syntax import parse
from shearwise.engine.problems import UnreadableError
from shearwise.library import shipped_packs

FORMULA_KEYS = {"derive", "check", "when", "calculate", "terms", "cases", "formula"}
LARGEST_GUARD = {"N": 1, "Nm": 1, "Pa": 1, "mm": 0.001, "mm2": 1e-6, "m2": 1e-6, "": 1e-4}


def texts(node, is_formula=False):
    if isinstance(node, dict):
        for key, value in node.items():
            if key not in ("examples", "label", "source", "meaning"):
                yield from texts(value, is_formula or key in FORMULA_KEYS)
    elif isinstance(node, list):
        for item in node:
            yield from texts(item, is_formula)
    elif is_formula:
        yield node


def formulas(name):
    for text in texts(yaml.load(shipped_packs()[name].read().content, yaml.CBaseLoader)):
        # A pattern's slot stands for a name.
        body = text.partition(" = ")[2] or text
        try:
            yield text, parse(body.replace("$", ""))
        except UnreadableError:
            assert "(" not in body, body


def calls(node, *words):
    if node.kind == "call" and node.word in words:
        yield node
    for part in node.parts:
        yield from calls(part, *words)


def nests_ifs(tree):
    return any(len(list(calls(call, "if"))) > 1 for call in calls(tree, "if"))


def has_guard(tree):
    numbers = (p for call in calls(tree, "max") for p in call.parts if p.kind == "number")
    return any(0 < n.number <= LARGEST_GUARD.get(n.unit.text, 0) for n in numbers)


def test_the_measures_find_what_they_look_for():
    assert nests_ifs(parse("2 * if(a, 1, max(0, if(b, 2, 3)))"))
    assert not nests_ifs(parse("if(a, 1, 2) * if(b, 2, 3)"))
    assert has_guard(parse("m / max(x, 1 Nm)"))
    assert not has_guard(parse("max(x, 0) + max(y, 200 mm)"))


@pytest.mark.parametrize("name", shipped_packs())
def test_no_formula_nests_an_if_or_guards_a_division(name):
    assert [text for text, tree in formulas(name) if nests_ifs(tree) or has_guard(tree)] == []
