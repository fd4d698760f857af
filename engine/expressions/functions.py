"""The functions that a formula may call."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial, reduce
from typing import Any

import numpy as np

from ..problems import UnreadableError, suggest
from ..reading.units import NUMBER
from ..values import PLAIN_NUMBER, TOLERANCE
from .frame import Frame, Term
from .operators import (
    all_needs,
    arithmetic,
    power,
    require,
    shared_series,
    shared_type,
)

_Numeric = Callable[..., Any]
_MANY = 50


def call(name: str, arguments: Sequence[Term]) -> Term:
    if name not in _FUNCTIONS:
        raise UnreadableError(f'"{name}" is neither a function nor a table. {suggest(name, NAMES)}')
    fewest, most, build = _FUNCTIONS[name]
    if not fewest <= len(arguments) <= most:
        wanted = str(fewest) if fewest == most else f"at least {fewest}"
        cure = f'To aggregate, write "{name}(x over KIND)".' if most > fewest else "Correct it."
        raise UnreadableError(f"{name}() takes {wanted} values, not {len(arguments)}. {cure}")
    return build(*arguments)


def _alike(single: _Numeric, each: _Numeric, *arguments: Term) -> Term:
    """A function whose arguments and result share one dimension."""
    require("number", *arguments)
    result = shared_type("mixes", *arguments)
    apply, runs = each if result.series else single, [term.run for term in arguments]
    return Term(lambda frame: apply(*[run(frame) for run in runs]), result, all_needs(*arguments))


def _of_plain_number(single: _Numeric, each: _Numeric, argument: Term) -> Term:
    if argument.type.dimension != NUMBER:
        raise UnreadableError(f"it needs a plain number, not {argument.type}. Divide by its unit.")
    return _alike(single, each, argument)


def _root(argument: Term) -> Term:
    return power(argument, Term(lambda _: 0.5, PLAIN_NUMBER, constant=0.5))


def choice(condition: Term, if_true: Term, if_false: Term, *, is_masked: bool = False) -> Term:
    """If it `is_masked`, an earlier choice over a series takes only some of its entries."""
    require("flag", condition)
    series = shared_series(condition, if_true, if_false)
    result = replace(shared_type("chooses between", if_true, if_false), series=series)
    test, first, second = condition.run, if_true.run, if_false.run
    if not condition.type.series:
        if if_true.type.series != if_false.type.series and not is_masked:
            raise UnreadableError(f"only one branch has a value for each {series}. Match them.")
        needs = condition.needs | (if_true.needs & if_false.needs)
        return Term(lambda frame: first(frame) if test(frame) else second(frame), result, needs)

    def run(frame: Frame) -> Any:
        # Both branches run on every entry, so only the chosen entries must be sound.
        with np.errstate(all="ignore"):
            chosen = np.where(test(frame), first(frame), second(frame))
        if result.kind == "number" and not is_masked and not np.isfinite(chosen).all():
            raise ArithmeticError("the result is not a number")
        return chosen

    return Term(run, result, all_needs(condition, if_true, if_false))


def _ratio(part: Term, whole: Term) -> Term:
    """A quotient that has a value at every size: 0 with no part, else infinite with no whole."""
    quotient = arithmetic("/", part, whole)
    first, second = part.run, whole.run

    def run(frame: Frame) -> Any:
        asked, offered = first(frame), second(frame)
        with np.errstate(all="ignore"):
            share = np.where(np.greater(offered, 0), np.divide(asked, offered), math.inf)
        share = np.where(np.greater(asked, 0), share, 0.0)
        if np.isnan(share).any():
            raise ArithmeticError("the result is not a number")
        return share if quotient.type.series else float(share)

    return Term(run, quotient.type, quotient.needs)


def _rounder(direction: _Numeric, nudge: float) -> tuple[int, int, _Numeric]:
    def to_step(value: Any, step: Any) -> Any:
        return direction(value / step + nudge) * step

    return 2, 2, partial(_alike, to_step, to_step)


_FUNCTIONS: dict[str, tuple[int, int, Callable[..., Term]]] = {
    "if": (3, 3, choice),
    "min": (2, _MANY, partial(_alike, min, lambda *values: reduce(np.minimum, values))),
    "max": (2, _MANY, partial(_alike, max, lambda *values: reduce(np.maximum, values))),
    "clamp": (3, 3, partial(_alike, lambda x, low, high: min(max(x, low), high), np.clip)),
    "abs": (1, 1, partial(_alike, abs, np.abs)),
    "ratio": (2, 2, _ratio),
    "sqrt": (1, 1, _root),
    "round_up": _rounder(lambda steps: -(-steps // 1), -TOLERANCE),
    "round_down": _rounder(lambda steps: steps // 1, TOLERANCE),
    "exp": (1, 1, partial(_of_plain_number, math.exp, np.exp)),
    "ln": (1, 1, partial(_of_plain_number, math.log, np.log)),
    "sin": (1, 1, partial(_of_plain_number, math.sin, np.sin)),
    "cos": (1, 1, partial(_of_plain_number, math.cos, np.cos)),
    "atan": (1, 1, partial(_of_plain_number, math.atan, np.arctan)),
}
NAMES = (
    *_FUNCTIONS,
    *("given", "given_or", "failed", "passed", "keys", "at_base", "below", "above"),
    *("sum", "any", "all", "first", "last"),
)
