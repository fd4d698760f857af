"""Which key each column of a plain table gives."""

import re
from collections.abc import Mapping
from contextlib import suppress
from difflib import get_close_matches

from shearwise.engine.model import Quantity
from shearwise.engine.problems import UnreadableError, quote, refusal
from shearwise.engine.reading.units import dimension_named, parse_unit

from .records import Imported, Options
from .sheets import folded, text_of
from .tables import Table

Key = tuple[str, ...]
MATERIAL = "material"
_OTHER_NAMES = {
    "id": ("combination", "combo", "load case"),
    "P": ("Pu", "N", "Nd", "axial"),
    "M": ("Mu", "Md", "moment"),
    "V": ("Vu", "Vd", "shear"),
}
_SYMBOLS = {
    ("length",): ("lw",),
    ("thickness",): ("tw", "bw"),
    ("height",): ("hw",),
    ("materials", "concrete"): ("fc", "fck"),
    ("materials", "steel"): ("fy", "fyk"),
}
_SIZES = ("l", "t", "b", "h")
_RESULT = re.compile(
    r"(?<![a-z])(ratio|dcr|check|ok|util\w*)$|/\W*(phi|φ)?\W*[PMV][nr]$", re.IGNORECASE
)
_TAKE_OFF = ("m3", "yd3", "ft3", "kg", "t")
"""The units of a bill of quantities, whose columns are named concrete and steel too."""
_WEIGHTY = {dimension_named(name) for name in ("force", "moment", "stress")}
LOAD_LIKE = re.compile(
    r"^[PNMVQ][23xyzud]{0,2}(?![a-z])|(?<![a-z])(kN|kNm|kips?|tonf|kgf|Nm|tm)(?![a-z])",
    re.IGNORECASE,
)


def _spellings(inputs: Mapping[Key, Quantity]) -> dict[str, tuple[Key, str]]:
    spellings: dict[str, tuple[Key, str]] = {}
    for key in inputs:
        is_short = key[0] in ("reinforcement", "materials", "demands")
        names: tuple[str, ...] = (" ".join(key), " ".join(key[is_short:]))
        if key[0] == "demands":
            names = (*names[: 1 + (key[1] != "id")], *_OTHER_NAMES.get(key[1], ()))
        spellings |= {folded(name): (key, names[1]) for name in (*names, *_SYMBOLS.get(key, ()))}
    return spellings


def gives_input(table: Table, inputs: Mapping[Key, Quantity]) -> bool:
    """Whether a column is a key, is nearly one, or looks like a load or a size."""
    known = [word for word, (key, _) in _spellings(inputs).items() if key != ("demands", "id")]
    return any(
        get_close_matches(folded(name), [*known, MATERIAL], n=1, cutoff=0.8)
        or LOAD_LIKE.match(name)
        or name.lower() in _SIZES
        for name, unit in zip(table.names, table.units, strict=True)
        if not (_RESULT.search(name) or (folded(unit) in _TAKE_OFF and not LOAD_LIKE.match(name)))
    )


def keys_of(table: Table, inputs: Mapping[Key, Quantity]) -> dict[Key, int]:
    """The keys that it names, each with its column."""
    spellings, names = _spellings(inputs), map(folded, table.names)
    return {spellings[name][0]: n for n, name in enumerate(names) if name in spellings}


def known_columns(
    table: Table,
    inputs: Mapping[Key, Quantity],
    named: list[int],
    options: Options,
    imported: Imported,
) -> dict[Key, int]:
    """`named` are the columns of the member and of its storey."""
    spellings = _spellings(inputs)
    found: dict[Key, int] = {}
    unknown = []
    for column, name in enumerate(table.names):
        if column in named or folded(name) == MATERIAL or (name and name in options.ignore):
            continue
        if folded(name) not in spellings:
            unknown.append(column)
        elif found.setdefault(spellings[folded(name)][0], column) != column:
            raise refusal(table.at(), name, "two columns give this. Remove one.")
    loads = {key[1] for key in found if key[0] == "demands"} - {"id", "seismic"}
    known = {word: shown for word, (_, shown) in spellings.items()}
    for column in unknown:
        has_numbers = column > named[0] and table.holds_numbers(column)
        lacks_a_load = bool(loads) and not loads >= {"M", "V"}
        _refuse_weighty(table, column, known, has_numbers=has_numbers, lacks_a_load=lacks_a_load)
        if name := table.names[column]:
            imported.tell(f"The column {quote(name)} of {table.sheet.label} is not read.")
        elif _has_words(table, column, named[0]):
            letters = table.sheet.letters(column)
            imported.tell(f"Column {letters} of {table.sheet.label} has no name, and is not read.")
    return found


def _has_words(table: Table, column: int, named: int) -> bool:
    return any(text_of(row[column]) and text_of(row[named]) for row in table.rows)


def _refuse_weighty(
    table: Table, column: int, known: Mapping[str, str], *, has_numbers: bool, lacks_a_load: bool
) -> None:
    """A column that looks like a load, or like a misspelt key, must not vanish unseen."""
    name = table.names[column]
    if not name:
        if has_numbers:
            raise refusal(
                table.at(),
                "",
                f"column {table.sheet.letters(column)} has numbers but no name. Name it.",
            )
        return
    is_load = has_numbers and (lacks_a_load or bool(LOAD_LIKE.search(name)))
    with suppress(UnreadableError):
        dimension = parse_unit(table.units[column]).dimension
        is_size = dimension == dimension_named("length") and name.lower() in _SIZES
        is_load |= dimension in _WEIGHTY or is_size
    near = get_close_matches(folded(name), known, n=1, cutoff=0.8)
    if near or is_load:
        hint = (
            f'Did you mean "{known[near[0]]}"?'
            if near
            else 'Name columns as in "M (kNm)", "V_weak (kN)" or "length (m)".'
        )
        message = (
            f'no rule reads this column. {hint} To leave it out, list it under "import.ignore".'
        )
        raise refusal(table.at(), name, message)
