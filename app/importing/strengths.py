"""The strength that the name of a concrete states, in any unit."""

import re
import unicodedata
from collections.abc import Iterable, Iterator

from shearwise.engine.reading.measures import parse_measure

_NUMBER = r"(?<![\d.])(\d{1,2}[,.]\d{3}(?!\d)|(?<![a-z])\d{1,2} \d00(?!\d)|\d+(?:[.,]\d+)?)"
_UNITS = {
    r"psi|lbf?\W?in\W?2": "psi",
    r"ksi|kips?\W?in\W?2": "ksi",
    r"mpa|n\W?mm\W?2|mn\W?m\W?2": "MPa",
    r"kpa|kn\W?m\W?2": "kPa",
    r"kn\W?cm\W?2": "kN/cm2",
    r"kgf?(?:\W?cm\W?2?)?(?!\W?m)|ksc|(?:kp|dan)\W?cm\W?2": "kgf/cm2",
    r"t(?:on)?f?/m\W?2": "tonf/m2",
}
_MEASURED = {
    re.compile(rf"{_NUMBER}[ -]*\(?(?:{spelling})", re.IGNORECASE): unit
    for spelling, unit in _UNITS.items()
}
_STRONGEST = 200e6
"""In Pa. A name may also state the steel's strength, or a modulus."""
_SYMBOL = re.compile(rf"(?<![a-z])f\W?c\W?[ku]?[ =:-]*{_NUMBER}", re.IGNORECASE)
_OTHER_KIND = re.compile(r"(?<![a-z])(?:f\W?c\W?[um]|rck|cub[eo]|kup|mean)(?![a-z])", re.IGNORECASE)
_CLASSES = [
    re.compile(rf"(?<![a-z])(?:{prefixes})[ °-]?(\d{{2,5}}(?:\.\d)?)(?!\d| ?[cm]m)", re.IGNORECASE)
    for prefixes in (
        "[LR]?C|CON(?:C|CRETE|CRETO)?|BETON|HORMIGON",
        "M|BS|GRADE|H[AP]?|G|N|B|K|[NL]W",
    )
]
"""The later prefixes may also start the name of a steel, a block or a floor."""
_BARE = re.compile(r"\s*(\d{2,5})(?:/\d\d)?\s*")
_BY_SIZE = ((10, 100, "MPa"), (100, 1000, "kgf/cm2"), (2000, 15_000, "psi"))
"""The ranges do not overlap, so a figure with no unit tells its own."""


def stated_in(name: str) -> str | None:
    """Only a strength with its unit or its symbol, and not that of a cube or a mean."""
    text = _plain(name)
    return None if _OTHER_KIND.search(text) else next(_stated(text), None)


def strength_in(name: str) -> str | None:
    """As a case would write it: 4000Psi is "4000 psi", fc280 "280 kgf/cm2" and C30/37 "30 MPa"."""
    text = _plain(name)
    figures = [found[1] for pattern in _CLASSES for found in pattern.finditer(text)]
    figures += [bare[1]] if (bare := _BARE.fullmatch(text)) else []
    return next(filter(None, (*_stated(text), *map(_by_size, map(float, figures)))), None)


def weakest(strengths: Iterable[str]) -> str | None:
    return min(strengths, key=lambda text: parse_measure(text).value, default=None)


def _stated(text: str) -> Iterator[str]:
    for pattern, unit in _MEASURED.items():
        for found in pattern.finditer(text):
            strength = f"{_value(found[1], unit):g} {unit}"
            if parse_measure(strength).value <= _STRONGEST:
                yield strength
    for found in _SYMBOL.finditer(text):
        value = _value(found[1], "psi" if found[1].endswith("0") else "MPa")
        if by_size := f"{value:g} ksi" if 2 <= value < 10 else _by_size(value):
            yield by_size


def _plain(name: str) -> str:
    letters = unicodedata.normalize("NFKD", name.replace("_", " "))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _value(figure: str, unit: str) -> float:
    """Only in a small unit does a sign before three digits group thousands."""
    is_grouped = unit in ("psi", "kPa", "tonf/m2") and re.fullmatch(r"\d+\D\d{3}", figure)
    return float(re.sub(r"\D", "" if is_grouped else ".", figure))


def _by_size(value: float) -> str | None:
    for low, high, unit in _BY_SIZE:
        # A year, as in CONC2018, is no strength.
        if low <= value <= high and (unit != "psi" or value % 50 == 0):
            return f"{value:g} {unit}"
    return None
