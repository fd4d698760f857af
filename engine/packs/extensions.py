"""Add choices, a wider range or rows to what an included pack declares."""

from dataclasses import replace
from typing import Any

from ..model import Extension, Quantity
from ..problems import UnreadableError, quote
from ..reading.measures import parse_as
from .extension_schema import ExtensionSpec
from .literals import infer, same_word
from .schema import TableSpec


def extended_quantity(old: Quantity, spec: ExtensionSpec, extension: Extension) -> Quantity:
    if spec.rows or not (spec.choices or spec.range):
        rows = f' Its names are rows of "{old.names}": extend that.' if old.names else ""
        raise UnreadableError(f'a quantity takes more "choices" or a wider "range".{rows}')
    kind, ends, said = old.type, old.range, []
    if spec.choices and not kind.choices:
        raise UnreadableError('it has no choices to add to. Remove "choices".')
    for text in spec.choices:
        choice, its_type = infer(text)
        if not kind.agrees_with(its_type):
            raise UnreadableError(f"{quote(text)} is {its_type}, unlike the others. Match them.")
        # A later release may ship the same choice.
        if not any(same_word(str(choice), str(other)) for other in kind.choices):
            added = (*kind.added, (choice, extension.pack))
            kind = replace(kind, choices=(*kind.choices, choice), added=added)
            said.append(text)
    changes = [f"the further choices {', '.join(said)}"] if said else []
    if spec.range:
        if ends is None:
            raise UnreadableError('it has no range to widen. Remove "range".')
        low, high = (parse_as(text, kind.dimension) for text in spec.range)
        if low.value > high.value:
            raise UnreadableError("its range runs backward. Give the lower end first.")
        ends = (min(ends[0], low, key=_value), max(ends[1], high, key=_value))
        changes.append(f"values from {spec.range[0]} to {spec.range[1]}")
    extension = replace(extension, change=" and ".join(changes))
    return replace(old, type=kind, range=ends, extensions=(*old.extensions, extension))


def _value(measure: Any) -> float:
    return float(measure.value)


def with_rows(old: TableSpec, spec: ExtensionSpec) -> TableSpec:
    if spec.choices or spec.range or not spec.rows:
        raise UnreadableError('a table takes more "rows", and nothing else. Give those.')
    return old.model_copy(update={"rows": _merged(old.rows, spec.rows, old.columns)})


def _merged(old: Any, new: Any, columns: list[str]) -> Any:
    old, new = (
        dict(zip(columns, rows, strict=True))
        if isinstance(rows, list) and len(rows) == len(columns)
        else rows
        for rows in (old, new)
    )
    if not (isinstance(old, dict) and isinstance(new, dict)):
        if isinstance(old, str) and isinstance(new, str) and _is_same(old, new):
            return old
        raise UnreadableError(
            "it would change a row that the table has. Add new rows only, or override the"
            ' whole table under "tables".'
        )
    rows = dict(old)
    for key, row in new.items():
        known = next((other for other in old if _is_same(key, other)), None)
        rows[known or key] = row if known is None else _merged(old[known], row, columns)
    return rows


def _is_same(one: str, other: str) -> bool:
    first, second = infer(one), infer(other)
    return same_word(one, other) if isinstance(first[0], str) else first == second
