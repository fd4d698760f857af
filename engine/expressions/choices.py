"""Compare a value with some of its choices."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import partial, reduce
from typing import Any

import numpy as np

from ..problems import UnreadableError, quote, suggest
from ..values import Single, ValueType
from . import operators
from .frame import Frame, Term


def matching(sign: str, left: Term, options: Sequence[Term], packs: Collection[str]) -> Term:
    """`==`, `!=` or `in`, in a rule whose author knew these packs."""
    for option in options:
        _check_choice(option, left.type)
        _check_choice(left, option.type)
    options = [_only_known(option, [left], packs) for option in options]
    left = _only_known(left, options, packs)
    tests = [operators.comparison("!=" if sign == "!=" else "==", left, one) for one in options]
    return reduce(partial(operators.junction, "or"), tests)


def _check_choice(term: Term, against: ValueType) -> None:
    """A misspelt choice would make a condition false for ever, and a check would never run."""
    comparable = term.constant is not None and term.type.agrees_with(against)
    if against.choices and comparable and term.constant not in against.choices:
        word, *choices = map(_spelt, (term.constant, *against.choices))
        raise UnreadableError(f"{quote(word)} is not one of its choices. {suggest(word, choices)}")


def _spelt(value: Single) -> str:
    return f"{value:g}" if isinstance(value, float) else str(value)


def _only_known(term: Term, others: Sequence[Term], packs: Collection[str]) -> Term:
    """A test that was written before a choice was added cannot judge it.

    It would be false for that choice, and the checks behind it would pass by never running.
    """
    named = {other.constant for other in others}
    aware = {*packs, *(pack for choice, pack in term.type.added if choice in named)}
    unknown = {choice: pack for choice, pack in term.type.added if pack not in aware}
    if not unknown:
        return term
    inner = term.run

    def run(frame: Frame) -> Any:
        value = inner(frame)
        for choice in unknown.keys() & np.ravel(value).tolist():
            raise ValueError(
                f"it was not written for the choice {_spelt(choice)},"
                f" so {unknown[choice]} must override it"
            )
        return value

    return replace(term, run=run)
