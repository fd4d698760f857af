"""Which sheets of a workbook hold plain tables of members, and what becomes of the others."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import accumulate
from typing import Any

from shearwise.engine.model import Quantity
from shearwise.engine.problems import Location, UnreadableError, refusal
from shearwise.engine.reading.units import parse_unit

from .plain_columns import LOAD_LIKE, Key, gives_input, keys_of
from .records import Account, Imported, Kind
from .sheets import Sheet, Workbook, folded, text_of
from .tables import (
    Table,
    headers_in,
    heads_column,
    is_error,
    refuse_broken_header,
    tables_under,
)

Inputs = Mapping[Kind, Mapping[Key, Quantity]]
MEMBERS: dict[Kind, tuple[str, ...]] = {
    "wall": ("wall", "pier", "wall id", "wall name"),
    "beam": ("beam", "spandrel", "beam id", "beam name"),
}
STOREY = ("storey", "story")
_OTHER_MEMBERS = ("column", "kolon", "footing", "pile", "slab", "joint", "node", "brace")
_AXIAL = ("demands", "P")
_LATERAL = {("demands", "M"), ("demands", "V")}
_OPENING = 10
_ROUNDING = 1.02


def is_header(row: Sequence[Any]) -> bool:
    return heads_column(row, (name for both in MEMBERS.values() for name in both))


def needed_tables(book: Workbook, inputs: Inputs, imported: Imported) -> Iterator[Table]:
    """The other sheets are accounted for, in their turn."""
    by_sheet = [tables_under(sheet, headers_in(sheet, is_header)) for sheet in book.sheets]
    if not any(by_sheet):
        refuse_broken_header(book.sheets)
        message = 'no row has a column named "wall" or "beam". Start from a shipped template.'
        raise refusal(Location(book.label), "", message)
    needed = [table for own in by_sheet for table in own if _is_needed(table, inputs)]
    for sheet, own in zip(book.sheets, by_sheet, strict=True):
        is_needed = any(table.sheet is sheet for table in needed) or bool(own and not needed)
        is_summary = bool(own) and all(_is_summary(table, needed, inputs) for table in own)
        if is_needed and not is_summary:
            yield from own
        elif sheet.rows:
            account = Account(Location(sheet.label), "sheet", len(sheet.rows))
            imported.accounts.append(account)
            if is_summary and any(_exceeds(table, needed, inputs) for table in own):
                reason = "it has no column P, yet gives a wall more than its other forces"
                imported.leave_rows(account, reason, sheet.lines)
            elif is_summary:
                account.skip("its walls have their forces on another sheet", *sheet.lines)
                imported.tell(f"{sheet.label} has no column P, and was left out as a summary.")
            elif own:
                account.skip("it gives no size, bar or force of its members", *sheet.lines)
            else:
                _pass_over(sheet, account, needed, imported)


def _is_needed(table: Table, inputs: Inputs) -> bool:
    """An engineer's own sheet may list the walls too, with their ratios or remarks."""
    is_broken = any(map(is_error, table.names))
    return bool(table.rows) and (is_broken or any(gives_input(table, k) for k in inputs.values()))


def _walls(table: Table) -> list[str]:
    """That of each row. An empty cell repeats the one above."""
    named = (
        n for n, name in enumerate(table.names) if folded(name) in map(folded, MEMBERS["wall"])
    )
    walls: Iterator[str] = accumulate(table.texts(next(named, None)), lambda a, own: own or a)
    return list(walls)


def _is_summary(table: Table, needed: list[Table], inputs: Inputs) -> bool:
    """It repeats moments or shears of walls that another sheet loads, under no combination."""
    keys = set(keys_of(table, inputs["wall"]))
    if not keys or not keys <= _LATERAL:
        return False
    loading = [one for one in needed if {_AXIAL, *keys} <= set(keys_of(one, inputs["wall"]))]
    walls = set(_walls(table)) - {""}
    return bool(walls) and walls <= {wall for one in loading for wall in _walls(one)}


def _exceeds(summary: Table, needed: list[Table], inputs: Inputs) -> bool:
    """A greater force is no summary's, but a load that would go unchecked."""
    loading = [one for one in needed if _AXIAL in keys_of(one, inputs["wall"])]
    checked = _greatest_forces(loading, inputs)
    own = _greatest_forces([summary], inputs)
    return any(own[place] > _ROUNDING * checked[place] for place in own.keys() & checked.keys())


def _greatest_forces(tables: list[Table], inputs: Inputs) -> dict[tuple[str, Key], float]:
    """By wall and force, of the cells that can be read and whose column has a unit."""
    found: dict[tuple[str, Key], float] = {}
    for table in tables:
        for key, column in keys_of(table, inputs["wall"]).items():
            if key not in _LATERAL or not table.units[column]:
                continue
            for wall, row in zip(_walls(table), table.rows, strict=True):
                with suppress(UnreadableError):
                    force = abs(table.number(row[column])) * parse_unit(table.units[column]).factor
                    found[wall, key] = max(force, found.get((wall, key), 0.0))
    return found


def _pass_over(sheet: Sheet, account: Account, needed: list[Table], imported: Imported) -> None:
    """A sheet of forces whose header is lost or misnamed leaves the case incomplete."""
    reason = 'it has no column "wall" or "beam"'
    opening = range(min(len(sheet.rows), _OPENING))
    first = next((n for n in opening if _heads_forces(sheet, n)), None)
    if first is not None and heads_column(sheet.rows[first], _OTHER_MEMBERS):
        account.skip(reason, *sheet.lines)
        return
    if first is None:
        first = next((n for n in opening if any(_fits(sheet.rows[n], t) for t in needed)), None)
    if first is None:
        account.skip(reason, *sheet.lines)
        return
    for position in range(first + 1):
        Table.under(sheet, position).refuse_broken_heading()
    imported.leave_rows(account, reason, sheet.lines)


def _heads_forces(sheet: Sheet, position: int) -> bool:
    table = Table.under(sheet, position)
    loads = [n for n, name in enumerate(table.names) if LOAD_LIKE.match(name)]
    bare = {table.names[n] for n in loads} & {"P", "M", "V"}
    return sum(bool(table.units[n]) for n in loads) > 1 or len(bare) > 2


def _fits(row: Sequence[Any], table: Table) -> bool:
    """Whether it has words and figures just where a row of the table has, and shares a word."""

    def shape(cells: Sequence[Any]) -> list[tuple[int, bool]]:
        return [(n, table.is_number(cell)) for n, cell in enumerate(cells) if text_of(cell)]

    own = shape(row)
    words = [n for n, is_number in own if not is_number]
    return len(own) - len(words) > 1 and any(
        any(other[n] == row[n] for n in words[1:] if n < len(other)) and shape(other) == own
        for other in table.rows[:200]
    )
