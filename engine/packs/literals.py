"""Turn the text of a value into the value, for a quantity, a parameter or a table cell."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import replace

from ..model import Parameter, Quantity
from ..problems import Location, UnreadableError, quote, suggest
from ..reading.measures import (
    Measure,
    looks_like_measure,
    parse_as,
    parse_measure,
    parse_truth,
)
from ..values import FLAG, TEXT, TOLERANCE, Single, ValueType
from .tables import Table

_SLIP = 9.99
"""A parameter with no range may not move by the factor of a slipped decimal point."""
_SEPARATORS = str.maketrans("", "", " -_.")
_DIAMETER = re.compile(r"[ØøΦφϕ⌀] ?([0-9]+) ?(?:mm)?")


def infer(text: str) -> tuple[Single, ValueType]:
    """A value that has no declaration, with the type that its spelling shows."""
    if text.lower() in ("true", "false"):
        return parse_truth(text), FLAG
    if looks_like_measure(text):
        measure = parse_measure(text)
        return measure.value, ValueType("number", measure.unit.dimension)
    return text, TEXT


def _loosely(word: str) -> str:
    # Turkish keyboards and locales turn i into İ and I into ı.
    plain = unicodedata.normalize("NFKC", word).replace("İ", "i").replace("ı", "i")
    return plain.casefold().translate(_SEPARATORS)


def same_word(one: str, other: str) -> bool:
    return _loosely(one) == _loosely(other)


def named_value(text: str, quantity: Quantity, tables: Mapping[str, Table]) -> Single | None:
    """A text quantity whose table holds no texts takes the name itself, as the table spells it."""
    if quantity.names:
        table, wanted = tables[quantity.names], _loosely(text)
        for name, value in table.rows.items():
            if _loosely(name) == wanted and not isinstance(value, dict):
                return value if table.type.kind == quantity.type.kind else str(name)
    return None


def read_value(text: str, quantity: Quantity, tables: Mapping[str, Table]) -> Single:
    """The value that `text` gives `quantity`, if it is of the right kind and plausible."""
    if (named := named_value(text, quantity, tables)) is not None:
        return named
    value_type = quantity.type
    if value_type.kind == "flag":
        return parse_truth(text)
    if value_type.kind == "text":
        return _choice(text, value_type) if value_type.choices else text
    if quantity.names:
        if diameter := _DIAMETER.fullmatch(text):
            text = f"{diameter[1]} mm"
        if not looks_like_measure(text):
            cure = suggest(text, tables[quantity.names].rows, "Or give its value with a unit.")
            raise UnreadableError(f"{quote(text)} is not a name that the packs know. {cure}")
    value = parse_as(text, value_type.dimension, next(iter(quantity.show), "")).value
    if value_type.choices and value not in value_type.choices:
        choices = ", ".join(f"{choice:g}" for choice in value_type.choices)
        raise UnreadableError(f"{quote(text)} is not a choice here. Use one of: {choices}.")
    if quantity.whole and not value.is_integer():
        raise UnreadableError(f"{quote(text)} is not a whole number. Round it.")
    if quantity.range:
        _check_range(text, value, *quantity.range)
    return value


def _choice(text: str, value_type: ValueType) -> str:
    choices = [str(choice) for choice in value_type.choices]
    for choice in choices:
        if _loosely(choice) == _loosely(text):
            return choice
    raise UnreadableError(f"{quote(text)} is not a choice here. Use one of: {', '.join(choices)}.")


def _check_range(text: str, value: float, low: Measure, high: Measure) -> None:
    if low.value - TOLERANCE * abs(low.value) <= value <= high.value + TOLERANCE * abs(high.value):
        return
    cause = "is negative" if value < 0 <= low.value else "is not plausible"
    ends = " to ".join(f"{end.number:.12g} {end.unit.text}".strip() for end in (low, high))
    check = ", and check the unit" if low.unit.text or high.unit.text else ""
    raise UnreadableError(f"{quote(text)} {cause}. Give a value from {ends}{check}.")


def overridden(parameter: Parameter, text: str, source: str, location: Location) -> Parameter:
    """The parameter with a new value, which must be of the same kind and plausible."""
    value: Single = text
    if parameter.type.kind == "flag":
        value = parse_truth(text)
    elif isinstance(parameter.value, float):
        unit = parse_measure(parameter.text).unit.text
        value = parse_as(text, parameter.type.dimension, unit).value
        if parameter.range:
            _check_range(text, value, *parameter.range)
        elif parameter.value and not 1 / _SLIP < value / parameter.value < _SLIP:
            cause = "is negative" if value < 0 < parameter.value else "is not plausible"
            raise UnreadableError(
                f'{quote(text)} {cause} beside "{parameter.text}". Check its unit and decimal'
                ' point; if it is meant, override it in a pack and give it a "range".'
            )
    return replace(
        parameter,
        value=value,
        text=text,
        source=source,
        location=location,
        confirmed=True,
        replaces=parameter,
    )
