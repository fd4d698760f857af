"""The strength that the name of a concrete states, in any unit."""

import re
import unicodedata

_NUMBER = r"(?<![\d.])(\d{1,2}[, ]\d00(?!\d)|\d+(?:[.,]\d+)?)"
_UNITS = {
    "psi": "psi",
    "ksi": "ksi",
    r"mpa|n\W?mm\W?2|mn\W?m\W?2": "MPa",
    r"kpa|kn\W?m\W?2": "kPa",
    r"kgf?(?:\W?cm\W?2?)?(?!\W?m)|ksc|kp\W?cm\W?2": "kgf/cm2",
    r"t(?:on)?f?/m\W?2": "tonf/m2",
}
_MEASURED = {
    re.compile(rf"{_NUMBER}[ -]*\(?(?:{spelling})", re.IGNORECASE): unit
    for spelling, unit in _UNITS.items()
}
_SYMBOL = re.compile(rf"(?<![a-z])f\W?c\W?k?[ =:-]*{_NUMBER}", re.IGNORECASE)
_CLASS = re.compile(
    r"(?<![a-z])(?:L?C|M|CONC(?:RETE|RETO)?|BETON|BS|GRADE|HORMIGON|H[AP]?|G|N|B|K)[ -]?"
    r"(\d{2,5}(?:\.\d)?)(?!\d| ?[cm]m)",
    re.IGNORECASE,
)
_BARE = re.compile(r"\s*(\d{2,5})(?:/\d\d)?\s*")
_BY_SIZE = ((10, 100, "MPa"), (100, 1000, "kgf/cm2"), (2000, 15_000, "psi"))
"""The ranges do not overlap, so a figure with no unit tells its own."""


def measured_in(name: str) -> str | None:
    """Only a strength whose unit the name gives."""
    for pattern, unit in _MEASURED.items():
        if found := pattern.search(_plain(name)):
            return f"{_value(found[1]):g} {unit}"
    return None


def strength_in(name: str) -> str | None:
    """As a case would write it: 4000Psi is "4000 psi", fc280 "280 kgf/cm2" and C30/37 "30 MPa"."""
    if measured := measured_in(name):
        return measured
    text = _plain(name)
    for pattern in (_SYMBOL, _CLASS):
        for found in pattern.finditer(text):
            if pattern is _SYMBOL and 2 <= _value(found[1]) < 10:
                return f"{_value(found[1]):g} ksi"
            if strength := _by_size(_value(found[1])):
                return strength
    return _by_size(float(bare[1])) if (bare := _BARE.fullmatch(text)) else None


def _plain(name: str) -> str:
    letters = unicodedata.normalize("NFKD", name.replace("_", " "))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _value(figure: str) -> float:
    is_grouped = re.fullmatch(r"\d+[, ]\d00", figure)
    return float(re.sub("[, ]", "" if is_grouped else ".", figure))


def _by_size(value: float) -> str | None:
    for low, high, unit in _BY_SIZE:
        # A year, as in CONC2018, is no strength.
        if low <= value <= high and (unit != "psi" or value % 50 == 0):
            return f"{value:g} {unit}"
    return None
