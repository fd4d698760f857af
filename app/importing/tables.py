"""A header with its rows, and its cells as text or as numbers."""

import math
import re
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import islice, pairwise
from typing import Any

import numpy as np

from shearwise.calculators.dimensions import Array
from shearwise.engine.problems import Location, Problems, UnreadableError, quote, refusal
from shearwise.engine.reading.units import parse_unit

from .sheets import MAX_CELLS, Sheet, folded, text_of

_MOST_FAULTS = 5
_HEADER = re.compile(r"(.+?)\s*(?:[(\[]\s*([^()\[\]]*?)\s*[)\]]|,\s*(\S+))")
_WIDE = {code + 0xFEE0: chr(code) for code in range(0x21, 0x7F)}
_SPACES = _WIDE | str.maketrans({"\u2212": "-", **dict.fromkeys(" '\u00a0\u202f\u2009")})
_ERROR = re.compile(
    r"\s*(#[¡¿]?[^\W\d][\w/ .]{0,20}[!?]|#(N/[ABD]|NV|YOK|ND|Н/Д|GETTING_DATA)|#{3,}|Err:\d{3})\s*",  # noqa: RUF001
    re.IGNORECASE,
)
"""As spreadsheets write them in any language: #REF!, #BAŞV!, #N/A. A bar such as #5 is none."""
_FIGURE = re.compile(r"\s*[-+]?\d[\d.,]*\s*")
_UNIT_LIKE = re.compile(r"[^\d]*[A-Za-z%][^\d]*[234²³]?")
_PLAIN = re.compile(r"-?[0-9]{1,30}(\.[0-9]+)?([eE][-+]?[0-9]{1,2})?")
_DOUBTFUL = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_WRITTEN = {
    mark: re.compile(rf"[-+]?(\d+|[1-9]\d{{0,2}}([{group}]\d{{3}})+)?([{mark}]\d*)?([eE][-+]?\d+)?")
    for mark, group in (".,", ",.")
}


def split_header(cell: Any) -> tuple[str, str]:
    """`length (m)` is a name and a unit."""
    text = text_of(cell).translate(_WIDE)
    found = _HEADER.fullmatch(text)
    return (found[1], (found[2] or found[3] or "").strip("-")) if found else (text, "")


def heads_column(row: Sequence[Any], names: Iterable[str]) -> bool:
    """Whether it is a header of several columns, one of which has one of these names."""
    found = {folded(split_header(cell)[0]) for cell in row} - {""}
    return len(found) > 1 and not found.isdisjoint(map(folded, names))


def unworked(formula: str) -> str:
    return f"{quote(formula)} is a formula with no saved value. Open the file, and save it again."


def refuse_formula(cell: Any) -> None:
    if isinstance(cell, str) and cell.startswith("="):
        raise UnreadableError(unworked(cell))


def is_error(cell: Any) -> bool:
    return isinstance(cell, str) and _ERROR.fullmatch(cell) is not None


def _error_message(sheet: Sheet, line: int, column: int, cell: str) -> str:
    address = f"{sheet.letters(column)}{line}"
    return (
        f"the cell {address} holds the error {cell.strip()}. Mend its formula, or type its value."
    )


def refuse_broken_header(sheets: Iterable[Sheet]) -> None:
    """Where no header was found, an error among the first rows may be the cause."""
    for sheet in sheets:
        for line, row in zip(sheet.lines[:10], sheet.rows, strict=False):
            for column in (n for n, cell in enumerate(row) if is_error(cell)):
                message = _error_message(sheet, line, column, row[column])
                raise refusal(Location(sheet.label, line), "", message)


def _is_unit(text: str) -> bool:
    try:
        return bool(parse_unit(text).text)
    except UnreadableError:
        return False


def headers_in(sheet: Sheet, is_header: Callable[[Sequence[Any]], bool]) -> list[int]:
    """A title can look like a header, but a wider one then follows it closely."""
    words = [n for n, row in enumerate(sheet.rows) if all(map(_is_wordy, row)) and is_header(row)]

    def width(position: int) -> int:
        return sum(cell != "" for cell in sheet.rows[position])

    found: list[int] = []
    for position in words:
        between = range(found[-1] + 1, position) if found else ()
        has_rows = any(width(row) >= width(position) - 1 for row in between)
        if len(found) == 1 and not has_rows and width(position) > width(found[0]):
            found.pop()
        if not found or sheet.rows[position] != sheet.rows[found[-1]]:
            found.append(position)
    return found


def tables_under(sheet: Sheet, headers: Sequence[int]) -> list["Table"]:
    return [Table.between(sheet, *ends) for ends in pairwise([*headers, len(sheet.rows)])]


def telling_columns(table: "Table", alike: list[list[int]], columns: Iterable[int]) -> list[int]:
    """Those in which some rows differ that are otherwise taken for one. Words come first."""
    found = [
        n for n in columns if any(len({table.rows[row][n] for row in rows}) > 1 for rows in alike)
    ]
    return sorted(found, key=table.holds_numbers)


def _is_wordy(cell: Any) -> bool:
    return isinstance(cell, str) and not _FIGURE.fullmatch(cell)


@dataclass
class Table:
    sheet: Sheet
    line: int
    names: list[str]
    units: list[str]
    lines: list[int] = field(default_factory=list)
    rows: list[Sequence[Any]] = field(default_factory=list)
    _heading: list[tuple[int, Sequence[Any]]] = field(default_factory=list)
    """The rows of names and of units, with their lines."""

    @classmethod
    def under(cls, sheet: Sheet, position: int) -> "Table":
        names, units = zip(*map(split_header, sheet.rows[position]), strict=True)
        line = sheet.lines[position]
        return cls(sheet, line, list(names), list(units), _heading=[(line, sheet.rows[position])])

    @classmethod
    def between(cls, sheet: Sheet, header: int, end: int) -> "Table":
        """Units may stand in a row of their own. A repeated header, as between pages, is no row."""
        table, first = cls.under(sheet, header), header + 1
        if (end - first) * len(table.names) > MAX_CELLS:
            message = f"the table spans over {MAX_CELLS:,} cells. Delete what stands far from it."
            raise refusal(table.at(), "", message)
        cells = [text_of(cell) for cell in sheet.rows[first]] if first < end else []
        filled = [cell.strip("()[]-") for cell in cells if cell.strip("()[]-")]
        filled = [cell for cell in filled if not is_error(cell)]
        if filled and all(map(_UNIT_LIKE.fullmatch, filled)) and any(map(_is_unit, filled)):
            below = [cell.strip("()[]-") for cell in cells] + [""] * len(table.names)
            table.units = [own or other for own, other in zip(table.units, below, strict=False)]
            table._heading.append((sheet.lines[first], sheet.rows[first]))
            first += 1
        for position in range(first, end):
            if sheet.rows[position] != sheet.rows[header]:
                table.add(sheet.lines[position], sheet.rows[position])
        return table

    def holds_numbers(self, column: int) -> bool:
        """A stray figure in a row with nothing under any header does not count."""
        named = [n for n, name in enumerate(self.names) if name]
        rows = (row for row in self.rows if self.is_number(row[column]))
        return any(row[n] != "" for row in rows for n in named)

    def refuse_broken_heading(self) -> None:
        for line, row in self._heading:
            self.refuse_errors(range(min(len(row), len(self.names))), [(line, row)])

    def refuse_errors(
        self, columns: Iterable[int | None], rows: Sequence[tuple[int, Sequence[Any]]] | None = None
    ) -> None:
        """In the columns that are read; by default in every row."""
        lines, cells = (
            (self.lines, self.rows)
            if rows is None
            else ([n for n, _ in rows], [row for _, row in rows])
        )
        problems = Problems()
        for n in (column for column in columns if column is not None):
            if errors := set(filter(is_error, {row[n] for row in cells})):
                found = (
                    one
                    for one in zip(lines, (row[n] for row in cells), strict=True)
                    if one[1] in errors
                )
                for line, cell in islice(found, _MOST_FAULTS):
                    name = "" if is_error(self.names[n]) else self.names[n]
                    problems.add(self.at(line), name, _error_message(self.sheet, line, n, cell))
        problems.raise_any()

    def add(self, line: int, row: Sequence[Any]) -> None:
        width = len(self.names)
        if len(row) > width and self.sheet.delimiter and any(map(text_of, row[width:])):
            cure = "Check its separators: a decimal comma needs quotes, or ; between the cells."
            raise refusal(self.at(line), "", f"has {len(row)} cells under {width} headers. {cure}")
        self.lines.append(line)
        self.rows.append(row if len(row) >= width else [*row, *[""] * (width - len(row))])

    def at(self, line: int | None = None) -> Location:
        return Location(self.sheet.label, line or self.line)

    def column(self, *names: str) -> int | None:
        wanted = set(map(folded, names))
        found = [n for n, name in enumerate(self.names) if folded(name) in wanted]
        if len(found) > 1:  # M3 itself wins over an engineer's own M3*.
            found = [n for n in found if not self.names[n].endswith(("*", "'", "|"))] or found
        if len(found) > 1:
            raise refusal(self.at(), names[0], "two columns have this name. Remove or rename one.")
        return found[0] if found else None

    def title_of(self, column: int) -> str:
        name = self.names[column]
        return f"the column {quote(name) if name else self.sheet.letters(column)}"

    def required(self, *names: str) -> int:
        if (column := self.column(*names)) is None:
            raise refusal(self.at(), names[0], "the table has no such column. Add it.")
        return column

    def part(self, rows: Sequence[int]) -> "Table":
        """Some of its rows, whose numbers are read as in the whole."""
        part = replace(self, lines=[self.lines[n] for n in rows], rows=[self.rows[n] for n in rows])
        part._decimal_marks = self._decimal_marks
        return part

    def texts(self, column: int | None) -> list[str]:
        if column is None:
            return [""] * len(self.rows)
        cells = [row[column] for row in self.rows]
        known = {cell: text_of(cell) for cell in set(cells)}
        return [known[cell] for cell in cells]

    def numbers(self, column: int) -> Array:
        cells = [row[column] for row in self.rows]
        if set(map(type, cells)) <= {float}:
            return np.array(cells, dtype=float)
        with suppress(TypeError):  # Not every cell is text.
            if self._decimal_marks == "." and all(map(_PLAIN.fullmatch, cells)):
                return np.array(cells, dtype=float)
        self.refuse_errors([column])
        values, problems = [], Problems()
        for line, cell in zip(self.lines, cells, strict=True):
            try:
                values.append(self.number(cell))
            except UnreadableError as fault:
                problems.add(self.at(line), self.names[column], str(fault))
                if len(problems.found) == _MOST_FAULTS:
                    break
        problems.raise_any()
        return np.array(values)

    def number(self, cell: Any) -> float:
        if type(cell) in (float, int):
            return float(cell)
        refuse_formula(cell)
        text = str(cell).strip().translate(_SPACES)
        marks = self._decimal_marks
        if len(marks) > 1 and _DOUBTFUL.fullmatch(text):
            raise UnreadableError(
                f"{quote(text)} is ambiguous: the table does not show whether its sign groups"
                " thousands or starts decimals. Write it with more or fewer decimals."
            )
        for mark in marks:
            if _WRITTEN[mark].fullmatch(text) and any(map(str.isdigit, text[:3])):
                value = float(text.replace("," if mark == "." else ".", "").replace(",", "."))
                if math.isfinite(value):
                    return value
        raise UnreadableError(
            f"{quote(text_of(cell))} is not a number. Correct it."
            if text
            else "is empty. Give a number, if only 0."
        )

    def is_number(self, cell: Any) -> bool:
        text = str(cell).strip().translate(_SPACES)
        return any(map(str.isdigit, text[:3])) and any(w.fullmatch(text) for w in _WRITTEN.values())

    @cached_property
    def _decimal_marks(self) -> str:
        """The signs that the table shows to be decimal; both if it shows neither or both."""
        measured = [n for n, unit in enumerate(self.units) if unit] or range(len(self.names))
        shown = set()
        for text in {row[n] for row in self.rows for n in measured if isinstance(row[n], str)}:
            text = text.strip().translate(_SPACES)
            fits = [mark for mark, written in _WRITTEN.items() if written.fullmatch(text)]
            if len(fits) == 1 and any(map(str.isdigit, text)):
                shown.add(fits[0])
        if not shown and self.sheet.delimiter in (",", "") and not self._has_commas(measured):
            return "."
        return shown.pop() if len(shown) == 1 else ".,"

    def _has_commas(self, columns: Sequence[int]) -> bool:
        cells = (row[n] for row in self.rows for n in columns)
        return any("," in cell and self.is_number(cell) for cell in cells if isinstance(cell, str))
