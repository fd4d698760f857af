"""Numbers with units, as people write them: `30cm`, `7,4 m`, `1 036 kN`."""

import math
import re
from dataclasses import dataclass

from ..problems import UnreadableError, quote
from .units import NUMBER, Dimension, Unit, parse_unit

_MEASURE = re.compile(
    r"""(?P<sign>[-+]?)
    (?P<digits>\d{1,3}(?:[ '_]\d{3})+(?:[.,]\d+)?(?!\d) | \d[\d.,]* | [.,]\d+)
    (?P<exponent>[eE][-+]?\d{1,4})?
    \s*(?P<unit>.*)""",
    re.VERBOSE | re.ASCII,
)
_AMBIGUOUS = re.compile(r"[1-9]\d{0,2},\d{3}")
_GROUPED = re.compile(
    r"([1-9]\d{0,2}(?P<group>[.,])\d{3}(?:(?P=group)\d{3})*)(?:(?!(?P=group))[.,](\d+))?"
)
_TYPESET = str.maketrans({"\u00a0": " ", "\u202f": " ", "\u2009": " ", "\u2212": "-"})
_TRUTHS = {"true": True, "yes": True, "false": False, "no": False}


@dataclass(frozen=True, slots=True)
class Measure:
    number: float
    unit: Unit

    @property
    def value(self) -> float:
        return self.number * self.unit.factor


def looks_like_measure(text: str) -> bool:
    return _MEASURE.fullmatch(text.translate(_TYPESET).strip()) is not None


def parse_measure(text: str) -> Measure:
    found = _MEASURE.fullmatch(text.translate(_TYPESET).strip())
    if found is None:
        raise UnreadableError(f"{quote(text)} is not a number. Write it in digits.")
    digits = _plain_digits(found["digits"], found["unit"])
    measure = Measure(
        float(found["sign"] + digits + (found["exponent"] or "")), parse_unit(found["unit"])
    )
    if not math.isfinite(measure.value):
        raise UnreadableError(f"{quote(text)} is too large to be a number. Check its exponent.")
    return measure


def _plain_digits(digits: str, unit: str) -> str:
    if _AMBIGUOUS.fullmatch(digits):
        whole, decimal = (f"{digits.replace(',', mark)} {unit}".strip() for mark in ("", "."))
        raise UnreadableError(
            f"{quote(f'{digits} {unit}'.strip())} is ambiguous: the comma may group thousands or"
            f' start decimals. Write "{whole}" or "{decimal}".'
        )
    digits = re.sub(r"[ '_]", "", digits)
    if digits.count(".") + digits.count(",") <= 1:
        return digits.replace(",", ".")
    if grouped := _GROUPED.fullmatch(digits):
        return f"{grouped[1].replace(grouped['group'], '')}.{grouped[3] or 0}"
    raise UnreadableError(f"{quote(digits)} is not a number. Use one decimal point, no grouping.")


def parse_as(text: str, dimension: Dimension, example_unit: str = "") -> Measure:
    """A measure that must have `dimension`; `example_unit` is the one to suggest."""
    example_unit = example_unit or dimension.usual_unit("si")
    if not looks_like_measure(text):
        example = f"12.5 {example_unit}".strip()
        raise UnreadableError(f'{quote(text)} is not a number. Write it like "{example}".')
    measure = parse_measure(text)
    found = measure.unit.dimension
    if found == dimension:
        return measure
    if dimension == NUMBER:
        raise UnreadableError(f"{quote(text)} must be a plain number. Remove its unit.")
    if not measure.unit.text:
        raise UnreadableError(f'{text} has no unit. Write, for example, "{text} {example_unit}".')
    cure = f"Use a unit such as {example_unit}."
    if found.mass and found.time == 0 and dimension.time:
        cure += " For a weight write tonf or kgf, not t or kg."
    raise UnreadableError(f"{quote(text)} is {a(found)}, but {a(dimension)} is needed. {cure}")


def parse_truth(text: str) -> bool:
    if text.lower() not in _TRUTHS:
        raise UnreadableError(f"{quote(text)} is neither true nor false. Write true or false.")
    return _TRUTHS[text.lower()]


def a(noun: object) -> str:
    """The noun with its indefinite article."""
    return f"an {noun}" if str(noun)[0] in "aeio" else f"a {noun}"
