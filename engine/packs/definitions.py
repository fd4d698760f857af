"""Read a pack's cases, terms and named formulas into drafts."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter

from ..expressions.drafts import Draft, DraftCase
from ..expressions.syntax import KEYWORDS, NAME
from ..problems import PlacedError, Problems, UnreadableError, quote
from .formula_schema import CaseSpec, FormulaSpec, TermSpec
from .pack_file import Pack

_Path = tuple[str | int, ...]


def text_draft(text: str, pack: Pack, path: _Path) -> Draft:
    return Draft(" ".join(text.split()), pack.at(*path))


def cases_draft(specs: Sequence[CaseSpec], pack: Pack, path: _Path) -> Draft:
    cases = []
    for position, spec in enumerate(specs):
        at, is_last = (*path, position), position == len(specs) - 1
        keys = [key for key in ("when", "then", "otherwise") if getattr(spec, key) is not None]
        if is_last and (keys != ["otherwise"] or not position):
            message = 'end the cases with one that has "otherwise" alone, so that one applies.'
            raise PlacedError(message, pack.at(*at))
        if not is_last and keys != ["when", "then"]:
            message = 'give this case "when" and "then". Only the last has "otherwise".'
            raise PlacedError(message, pack.at(*at))
        if not spec.label.strip():
            raise PlacedError('say under "label" when this case applies.', pack.at(*at))
        *condition, value = (text_draft(getattr(spec, key), pack, (*at, key)) for key in keys)
        label = " ".join(spec.label.split())
        cases.append(DraftCase(next(iter(condition), None), value, label, spec.source))
    return Draft("", pack.at(*path), tuple(cases))


def term_draft(spec: TermSpec, pack: Pack, path: _Path) -> Draft:
    if bool(spec.formula) == bool(spec.cases):
        raise PlacedError('give it either a "formula" or "cases".', pack.at(*path))
    if spec.cases:
        draft = cases_draft(spec.cases, pack, (*path, "cases"))
    else:
        draft = text_draft(spec.formula, pack, (*path, "formula"))
    return replace(draft, symbol=spec.symbol, meaning=spec.meaning, source=spec.source)


def require_plain_name(name: str) -> None:
    if not re.fullmatch(NAME, name) or name in KEYWORDS:
        raise UnreadableError(f'no formula could use the name {quote(name)}. Write it like "size".')


def formula_draft(name: str, spec: FormulaSpec, pack: Pack) -> Draft:
    if "." not in name:
        raise UnreadableError(f'its name needs a prefix. Write it like "office.{name}".')
    draft = term_draft(spec, pack, ("formulas", name))
    words = draft.words()
    for position, argument in enumerate(spec.arguments):
        require_plain_name(argument)
        if argument not in words or argument in spec.arguments[:position]:
            raise UnreadableError(f'it has no use for the argument "{argument}". Remove it.')
    return replace(draft, arguments=tuple(spec.arguments))


def refuse_endless(formulas: Mapping[str, Draft], problems: Problems) -> None:
    calls = {name: sorted(draft.words() & formulas.keys()) for name, draft in formulas.items()}
    try:
        TopologicalSorter(calls).prepare()
    except CycleError as error:
        cycle = error.args[1][::-1]
        message = f"these formulas define each other: {' -> '.join(cycle)}. Write one of them out."
        problems.add(formulas[cycle[0]].location, cycle[0], message)
