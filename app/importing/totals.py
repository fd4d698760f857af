"""Tell a row of totals from a member that happens to be called Sum or Total."""

from collections.abc import Iterable
from contextlib import suppress

from shearwise.engine.problems import UnreadableError

from .sheets import folded, text_of
from .tables import Table

_NAMES = ("total", "totals", "grandtotal", "subtotal", "sum", "toplam", "geneltoplam")


def is_named_total(name: str) -> bool:
    return folded(name) in _NAMES


def total_rows(table: Table, named: int, read: Iterable[int]) -> set[int]:
    """Rows of such a name that hold nothing but the sums of the others, in the columns `read`."""
    columns = [column for column in read if column != named]
    names = table.texts(named)
    suspects = [row for row, name in enumerate(names) if is_named_total(name)]
    others = sorted(set(range(len(names))).difference(suspects))
    found: set[int] = set()
    start = 0
    for row in suspects:
        cells = {n: text for n in columns if (text := text_of(table.rows[row][n]))}
        figures = [n for n in cells if table.is_number(table.rows[row][n])]
        words = {n: text for n, text in cells.items() if n not in figures and not _is_void(text)}
        # A total for one combination repeats its name.
        alike = [r for r in others if all(text_of(table.rows[r][n]) == words[n] for n in words)]
        spans = [alike, [r for r in alike if start <= r < row]]
        is_sum = any(
            len(span) > bool(words) and all(_adds_up(table, row, span, n) for n in figures)
            for span in spans
        )
        if (is_sum and figures) or not (figures or words):
            found.add(row)
        start = row
    return found


def loaded_rows(
    table: Table, named: int, forces: list[int], sums: set[int], loaded: set[str]
) -> set[int]:
    """Rows of such a name whose member has forces: in them, under them, or among those `loaded`."""
    names = table.texts(named)
    suspects = [row for row, name in enumerate(names) if is_named_total(name)]

    def has_forces(row: int) -> bool:
        return bool(forces) and all(text_of(table.rows[row][n]) for n in forces)

    heads = {row for row in suspects if names[row + 1 : row + 2] == [""] and has_forces(row + 1)}
    heads -= {row for row in sums if has_forces(row)}  # A total may go on, for each combination.
    others = [row for row in suspects if row not in sums]
    members = loaded | {names[row] for row in (*heads, *filter(has_forces, others))}
    return heads | {row for row in others if names[row] in members}


def _is_void(text: str) -> bool:
    return text.startswith(("=", "#")) or not folded(text) or is_named_total(text)


def _adds_up(table: Table, row: int, span: list[int], column: int) -> bool:
    with suppress(UnreadableError):
        cells = (table.rows[r][column] for r in span)
        parts = [table.number(cell) for cell in cells if table.is_number(cell)]
        return abs(table.number(table.rows[row][column]) - sum(parts)) <= 0.002 * sum(
            map(abs, parts)
        )
    return False
