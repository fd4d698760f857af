"""A table of buildings, one a row. Each cell changes a key of a template case, as --set does."""

import json
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from difflib import get_close_matches
from itertools import pairwise
from pathlib import Path
from typing import Any

from shearwise.engine.problems import InputError, Location, Problem, UnreadableError, quote, refusal

from ..cases.reader import read_case
from ..cases.settings import Cell, CellText
from ..cases.source import open_source
from ..importing.sheets import Sheet, folded, open_workbook, text_of
from ..importing.tables import (
    Table,
    headers_in,
    heads_column,
    is_error,
    refuse_broken_header,
    refuse_formula,
    split_header,
    tables_under,
)
from ..importing.totals import total_rows
from .jobs import Job

_NAMES = ("name", "building")
_STOREYS = "building.storeys.count"
_LISTS = ("walls", "beams", "building.storeys")


def _is_header(row: Sequence[Any]) -> bool:
    return heads_column(row, _NAMES)


def _has_lost_header(sheet: Sheet) -> bool:
    """Its first row holds nothing but errors, over rows that do hold values."""
    first, *others = [[cell for cell in row if text_of(cell)] for row in sheet.rows[:2]] or [[]]
    has_values = any(len(row) > 1 and not any(map(is_error, row)) for row in others)
    return len(first) > 1 and all(map(is_error, first)) and has_values


def jobs_in_table(path: Path, label: str, model: Job, tell: Callable[[str], None]) -> Iterator[Job]:
    book, keys, count = open_workbook(path, label, _is_header), _Keys(model), 0
    for notice in book.notices:
        tell(notice)
    found = [tables_under(sheet, headers_in(sheet, _is_header)) for sheet in book.sheets]
    needed = [any(map(keys.are_set_by, tables)) for tables in found]
    for sheet, tables, is_needed in zip(book.sheets, found, needed, strict=True):
        if not tables and (keys.head_rows(sheet.rows) or _has_lost_header(sheet)):
            count += 1
            message = 'it has no column "name". Add one, or remove the sheet.'
            try:
                refuse_broken_header([sheet])
                fault = Problem(Location(sheet.label), "", message)
            except InputError as error:
                fault = error.problems[0]
            yield Job(sheet.label, label, fault=fault)
        elif tables and any(needed) and not is_needed:
            tell(f"{sheet.label}: no column is a key of the template, so the sheet is left out.")
        else:
            jobs = [job for table in tables for job in _jobs(table, keys, model, tell)]
            count += len(jobs)
            yield from jobs
    if not count:
        refuse_broken_header(book.sheets)
        message = 'it has no rows under a column "name". Start from the shipped buildings.csv.'
        raise refusal(Location(label), "", message)


def _jobs(table: Table, keys: "_Keys", model: Job, tell: Callable[[str], None]) -> Iterator[Job]:
    table.refuse_broken_heading()
    columns, named = keys.of_columns(table, tell), table.required(*_NAMES)
    totals = total_rows(table, named, columns)
    for position, (line, row) in enumerate(zip(table.lines, table.rows, strict=True)):
        if position in totals:
            tell(f"{table.at(line)}: the row {quote(text_of(row[named]))} is left out.")
        elif any(text_of(row[column]) for column in columns):
            yield _job(table, line, row, columns, model)


def _job(table: Table, line: int, row: Sequence[Any], columns: dict[int, str], model: Job) -> Job:
    """An empty cell leaves the template's value."""
    job, settings = replace(model, label=str(table.at(line))), {}
    try:
        table.refuse_errors(columns, [(line, row)])
    except InputError as error:
        return replace(job, fault=error.problems[0])
    for column, key in columns.items():
        if text := text_of(row[column]):
            place = Cell(table.sheet.label, line, table.sheet.letters(column), table.names[column])
            try:
                refuse_formula(row[column] if key != "name" else "")
                is_number = key != "name" and table.is_number(row[column])
                value = (
                    f"{table.number(row[column]):.15g} {table.units[column]}" if is_number else text
                )
            except UnreadableError as fault:
                return replace(job, fault=Problem(place, "", str(fault)))
            is_yaml = key == "name" and text[0] in "[{\"'"
            settings[key] = CellText(
                json.dumps(text, ensure_ascii=False) if is_yaml else value.strip()
            )
            settings[key].place = place
    if settings.keys() <= {"name"}:
        message = "this row changes nothing in the template. Fill it in, or remove it."
        return replace(job, fault=Problem(table.at(line), "", message))
    # A column for one wall wins over one for all, wherever it stands.
    ordered = sorted(settings.items(), key=lambda setting: "*" not in setting[0])
    return replace(job, settings=(*ordered, *model.settings))


class _Keys:
    """A header is a whole key, or the end of one: `zone`, `plan x` or `walls length`."""

    def __init__(self, model: Job) -> None:
        template = read_case(open_source(model.path, model.packs, dict(model.settings)))
        entries = template.entries.values()
        self._given = {entry.quantity.input for entry in entries if entry.origin.kind == "input"}
        self._by_end: dict[str, set[str]] = {"codes": {"codes"}}
        quantities = template.rulebook.knowledge.vocabulary.quantities.values()
        self._given.add(_STOREYS)
        for words in (key.split(".") for key in (_STOREYS, *(q.input for q in quantities)) if key):
            for start in range(len(words)):
                self._by_end.setdefault(folded("".join(words[start:])), set()).add(".".join(words))
        keys = [key.split(".") for keys in self._by_end.values() for key in keys]
        self._words = {"parameters", "wall_defaults", "beam_defaults"}.union(*keys)
        self._blocks = {"parameters", "wall_defaults", "beam_defaults", *(key[0] for key in keys)}
        self._by_end["storeys"] = {_STOREYS}

    def of_columns(self, table: Table, tell: Callable[[str], None]) -> dict[int, str]:
        columns = {table.required(*_NAMES): "name"}
        for column, name in enumerate(table.names):
            has_numbers = column > min(columns) and table.holds_numbers(column)
            if column in columns or name.startswith("#") or not (name or has_numbers):
                continue
            try:
                key = self._key(name, table.units[column], has_numbers=has_numbers)
            except UnreadableError as fault:
                raise refusal(table.at(), name, str(fault)) from None
            if key in columns.values():
                raise refusal(table.at(), name, f"two columns give {key}. Remove one.")
            if key:
                columns[column] = key
            else:
                tell(f"{table.at()}: the column {quote(name)} is not read.")
        return columns

    def are_set_by(self, table: Table) -> bool:
        """A list of people or of revisions has a column "name" too."""

        def is_meant(column: int, name: str) -> bool:
            try:
                return bool(self._key(name, "", has_numbers=table.holds_numbers(column)))
            except UnreadableError:
                return True

        names = (
            (n, name) for n, name in enumerate(table.names) if folded(name) not in ("", *_NAMES)
        )
        return bool(table.rows) and any(is_error(name) or is_meant(n, name) for n, name in names)

    def head_rows(self, rows: Sequence[Sequence[Any]]) -> bool:
        """Whether keys stand over values, as in a header, and not beside them as in a note."""
        for row, below in pairwise(rows[:11]):
            keys = [n for n, cell in enumerate(row[: len(below)]) if self._knows(cell)]
            if len(keys) > 1 or any(any(map(str.isdigit, str(below[n])[:4])) for n in keys):
                return True
        return False

    def _knows(self, cell: Any) -> bool:
        return folded(split_header(cell)[0]) in self._by_end

    def _key(self, name: str, unit: str, *, has_numbers: bool) -> str:
        if not name:
            raise UnreadableError("a column has numbers but no name. Name it.")
        found = self._by_end.get(folded(name), set())
        found = found & self._given or found
        if len(found) > 1:
            raise UnreadableError(f"could mean {' or '.join(sorted(found))}. Write the whole key.")
        for key in found:
            block = next((block for block in _LISTS if key.startswith(f"{block}.")), None)
            return key.replace(block, f"{block}.*", 1) if block else key
        words = [word.lower() if word.lower() in self._words else word for word in name.split(".")]
        if len(words) > 1 and words[0].partition("[")[0] in self._blocks:
            return ".".join(words)
        near = get_close_matches(folded(name), self._by_end, n=1, cutoff=0.8)
        if has_numbers:
            near += [
                word for word in map(folded, name.split()) if len(word) > 3 and word in self._by_end
            ]
        if near or (unit and has_numbers):
            hint = f"Did you mean {min(self._by_end[near[0]], key=len)}? " if near else ""
            raise UnreadableError(
                f'is no key. {hint}To leave a column out, start its name with "#".'
            )
        return ""
