"""Arithmetic, comparison and logic: each operator's type rule and its evaluation."""

import math
import operator
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from typing import Any

import numpy as np

from ..problems import UnreadableError
from ..reading.units import NUMBER
from ..values import PLAIN_NUMBER, TOLERANCE, ValueType
from .frame import Frame, Term, UnknownError

MAX_EXPONENT = 12
_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}


def shared_series(*terms: Term) -> str | None:
    names = sorted({term.type.series for term in terms if term.type.series})
    if len(names) > 1:
        raise UnreadableError(
            f"it mixes values for each {names[0]} with values for each {names[1]}."
            f' Reduce one first, as in "max(x over {names[0]})".'
        )
    return names[0] if names else None


def shared_type(verb: str, *terms: Term) -> ValueType:
    """The one type of terms that are added, compared or chosen between."""
    leader = next((term.type for term in terms if not term.type.zero), terms[0].type)
    for term in terms:
        if not leader.agrees_with(term.type):
            raise UnreadableError(
                f"it {verb} {leader} and {term.type}. Check the names, and give numbers their unit."
            )
    added = tuple(one for term in terms for one in term.type.added if leader.kind == "text")
    return replace(leader, choices=(), series=shared_series(*terms), added=added)


def require(kind: str, *terms: Term) -> None:
    for term in terms:
        if term.type.kind != kind:
            wanted = "a number" if kind == "number" else "a condition"
            raise UnreadableError(f"it has {term.type} where {wanted} belongs. Correct it.")


def all_needs(*terms: Term) -> frozenset[str]:
    return frozenset().union(*(term.needs for term in terms))


def arithmetic(sign: str, left: Term, right: Term) -> Term:
    require("number", left, right)
    if sign in "+-":
        result = shared_type("adds", left, right)
    else:
        dimension = _ARITHMETIC[sign](left.type.dimension, right.type.dimension)
        result = ValueType("number", dimension, series=shared_series(left, right))
    apply, first, second = _ARITHMETIC[sign], left.run, right.run

    def run_single(frame: Frame) -> Any:
        value = apply(first(frame), second(frame))
        if value != value:  # NaN would make every later comparison false, and hide in max().
            raise ArithmeticError("the result is not a number")
        return value

    def run_series(frame: Frame) -> Any:
        return apply(first(frame), second(frame))

    both_constant = left.constant is not None and bool(right.constant)
    constant = apply(left.constant, right.constant) if both_constant else None
    return Term(
        run_series if result.series else run_single, result, all_needs(left, right), constant
    )


def power(base: Term, exponent: Term) -> Term:
    require("number", base, exponent)
    if exponent.type.dimension != NUMBER:
        raise UnreadableError(f"its exponent is {exponent.type}. Use a plain number.")
    dimension = base.type.dimension
    if exponent.constant is not None and not abs(exponent.constant) <= MAX_EXPONENT:
        raise UnreadableError(f"its exponent is beyond {MAX_EXPONENT}. Use a smaller one.")
    if dimension != NUMBER:
        if exponent.constant is None:
            raise UnreadableError(
                f"it raises {base.type} to a varying power. Divide by its unit first: (x / 1 m)."
            )
        dimension **= Fraction(exponent.constant).limit_denominator(1000)
    series = shared_series(base, exponent)
    raise_to: Callable[[Any, Any], Any] = np.power if series else math.pow
    first, second = base.run, exponent.run
    return Term(
        lambda frame: raise_to(first(frame), second(frame)),
        replace(PLAIN_NUMBER, dimension=dimension, series=series),
        all_needs(base, exponent),
    )


def negative(term: Term) -> Term:
    require("number", term)
    run, constant = term.run, None if term.constant is None else -term.constant
    return Term(lambda frame: -run(frame), replace(term.type, choices=()), term.needs, constant)


def at_most(small: float, large: float) -> bool:
    return small <= large or math.isclose(small, large, rel_tol=TOLERANCE)


def _each_at_most(small: Any, large: Any) -> Any:
    return (small <= large * (1 + TOLERANCE)) | (small <= large * (1 - TOLERANCE))


def comparer(sign: str, sides: ValueType) -> Callable[[Any, Any], Any]:
    if sides.kind != "number":
        if sign not in ("==", "!="):
            raise UnreadableError(f'it orders {sides} with "{sign}". Use "==" or "in".')
        return operator.eq if sign == "==" else operator.ne
    below: Callable[[Any, Any], Any] = _each_at_most if sides.series else at_most
    invert: Callable[[Any], Any] = np.logical_not if sides.series else operator.not_
    comparers: dict[str, Callable[[Any, Any], Any]] = {
        "<=": below,
        ">=": lambda x, y: below(y, x),
        "<": lambda x, y: invert(below(y, x)),
        ">": lambda x, y: invert(below(x, y)),
        "==": lambda x, y: below(x, y) & below(y, x),
        "!=": lambda x, y: invert(below(x, y) & below(y, x)),
    }
    return comparers[sign]


def comparison(sign: str, left: Term, right: Term) -> Term:
    sides = shared_type("compares", left, right)
    compare, first, second = comparer(sign, sides), left.run, right.run
    return Term(
        lambda frame: compare(first(frame), second(frame)),
        ValueType("flag", series=sides.series),
        all_needs(left, right),
    )


def negation(term: Term) -> Term:
    require("flag", term)
    invert: Callable[[Any], Any] = np.logical_not if term.type.series else operator.not_
    run = term.run
    return Term(lambda frame: invert(run(frame)), term.type, term.needs)


def junction(word: str, left: Term, right: Term) -> Term:
    """`and` or `or`. One side can settle it though the other is unknown."""
    require("flag", left, right)
    result = ValueType("flag", series=shared_series(left, right))
    first, second, settling = left.run, right.run, word == "or"
    if result.series:
        join = np.logical_or if settling else np.logical_and
        return Term(lambda frame: join(first(frame), second(frame)), result, all_needs(left, right))

    def run(frame: Frame) -> Any:
        try:
            if first(frame) == settling:
                return settling
        except UnknownError:
            if second(frame) == settling:
                return settling
            raise
        return second(frame)

    return Term(run, result, left.needs & right.needs)
