"""Read a plain table of walls or beams: any of their keys, and their demands, with units on top."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from shearwise.engine.model import Quantity
from shearwise.engine.problems import Problems, UnreadableError, quote, refusal
from shearwise.engine.reading.measures import a, parse_truth
from shearwise.engine.reading.nodes import Scalar
from shearwise.engine.reading.units import parse_unit

from .plain_columns import MATERIAL, Key, known_columns
from .plain_sheets import MEMBERS, STOREY, needed_tables
from .records import Account, Imported, Kind, Options, Section, listing
from .sheets import Workbook, text_of
from .strengths import strength_in, weakest
from .tables import (
    Table,
    refuse_formula,
    telling_columns,
    unworked,
)
from .totals import is_named_total, loaded_rows, total_rows

_LEAST_LEVER = 1e-4
"""In m. A greatest moment this small beside the greatest shear has the wrong unit."""


def _cell_text(table: Table, cell: Any, column: int) -> str:
    """A number takes its column's unit. Anything else, such as a bar's name, stands as it is."""
    refuse_formula(cell)
    if table.units[column] and table.is_number(cell):
        return f"{table.number(cell):.15g} {table.units[column]}"
    return text_of(cell)


def read_plain(
    books: Iterable[Workbook],
    inputs: Mapping[Kind, Mapping[Key, Quantity]],
    options: Options,
    imported: Imported,
) -> list[Section]:
    """Adds the demands. Returns what the rows say of members, whose forces may be elsewhere."""
    descriptions = []
    for book in books:
        for table in needed_tables(book, inputs, imported):
            descriptions += _TableReader(table, inputs, options, imported).read()
    return descriptions


def _is_remark(text: str) -> bool:
    return len(text.split()) > 2 or ":" in text or text.startswith(("#", "*", "`"))


class _TableReader:
    def __init__(
        self,
        table: Table,
        inputs: Mapping[Kind, Mapping[Key, Quantity]],
        options: Options,
        imported: Imported,
    ) -> None:
        self._table, self._options, self._imported = table, options, imported
        table.refuse_broken_heading()
        self._kind: Kind = "beam" if table.column(*MEMBERS["wall"]) is None else "wall"
        self._inputs = inputs[self._kind]
        self._member, self._storey = table.required(*MEMBERS[self._kind]), table.column(*STOREY)
        named = [self._member, *([] if self._storey is None else [self._storey])]
        self._columns = known_columns(table, self._inputs, named, options, imported)
        self._material = None if MATERIAL in options.ignore else table.column(MATERIAL)
        self._given = [n for n in (self._material, *self._columns.values()) if n is not None]
        self._read = [*named, *self._given]
        self._account = Account(table.at(), f"{self._kind}s", len(table.rows))
        imported.accounts.append(self._account)

    def read(self) -> list[Section]:
        table = self._table
        loads = [n for key, n in self._columns.items() if key[0] == "demands" and key[1] != "id"]
        sections: dict[tuple[str, str], tuple[Section, list[int]]] = {}
        member = storey = last_storey = ""
        empty: list[tuple[str, str, int]] = []
        totals = self._totals()
        self._refuse_errors(totals)
        for row, (line, cells) in enumerate(zip(table.lines, table.rows, strict=True)):
            named = text_of(cells[self._member])
            own_storey = "" if self._storey is None else text_of(cells[self._storey])
            is_bare = not any(text_of(cells[n]) for n in self._given)
            if row in totals or (is_bare and not own_storey and (not named or _is_remark(named))):
                self._account.skip("a remark or a total", line)
                member = "" if named else member
                continue
            has_loads = any(text_of(cells[n]) for n in loads)
            # A blank name, as under a merged cell, is that of the row above.
            member, last_storey = named or member, own_storey or last_storey
            storey = last_storey if has_loads else own_storey or ("" if named else storey)
            if is_bare and not named:
                empty.append((member, own_storey, line))
                continue
            combination = self._columns.get(("demands", "id"))
            if loads and not has_loads and combination is not None and text_of(cells[combination]):
                raise refusal(table.at(line), "", "names a combination but no loads. Give them.")
            if not named and self._is_beam_among_walls(cells):
                self._imported.leave_rows(self._account, "a beam needs a table of its own", [line])
                continue
            if not member:
                raise refusal(table.at(line), "", f"names no {self._kind}. Fill it in.")
            if self._options.skips(self._kind, member):
                self._account.skip("import.skip names it", line)
                continue
            fresh = Section(self._kind, member, storey, table.at(line))
            section, rows = sections.setdefault((member, storey), (fresh, []))
            self._read_values(section, line, cells)
            rows += [row] * has_loads
        telling = self._telling_columns([one for one in sections.values() if len(one[1]) > 1])
        for section, rows in (one for one in sections.values() if one[1]):
            self._add_demands(section, rows, telling)
        self._note_empty([one for one in empty if loads and one[:2] not in sections])
        return [section for section, _ in sections.values()]

    def _note_empty(self, rows: list[tuple[str, str, int]]) -> None:
        places = [(name, f"{name} at {storey}, row {line}") for name, storey, line in rows if name]
        if places:
            self._imported.tell(
                f"In {self._table.sheet.label}, a storey is named but has no forces, so it is not"
                f" checked: {listing(places)}."
            )

    def _totals(self) -> set[int]:
        table, kind = self._table, self._kind
        forces = [
            n
            for key, n in self._columns.items()
            if key[0] == "demands" and self._inputs[key].type.kind == "number"
        ]
        loaded = {name for own, name, _ in self._imported.sections if own == kind}
        sums = total_rows(table, self._member, self._read)
        members = loaded_rows(table, self._member, forces, sums, loaded)
        names = table.texts(self._member)
        suspects = {row for row, name in enumerate(names) if is_named_total(name)}
        combinations = table.texts(self._columns.get(("demands", "id")))
        for row in sorted(members | (suspects - sums)):
            is_loaded = combinations[row] and any(text_of(table.rows[row][n]) for n in forces)
            if is_loaded and row not in members and not self._options.skips(kind, names[row]):
                self._imported.unchecked_rows += 1
            fate = f"taken as a {kind}. If it is none, name it under import.skip"
            self._imported.tell(
                f"{quote(names[row])} at {table.at(table.lines[row])} is not the sum of the other"
                f" rows. It was {fate if row in members else 'left out, since it lacks forces'}."
            )
        return suspects - members

    def _refuse_errors(self, totals: set[int]) -> None:
        """Before a row of them can pass for a remark."""
        table, member, checked = self._table, "", []
        for row, name in enumerate(table.texts(self._member)):
            member = name or member
            if row not in totals and not self._options.skips(self._kind, member):
                checked.append((table.lines[row], table.rows[row]))
                if name.startswith("=") and name.strip("="):
                    raise refusal(table.at(table.lines[row]), "", unworked(name))
        table.refuse_errors(self._read, checked)

    def _is_beam_among_walls(self, cells: Sequence[Any]) -> bool:
        column = self._table.column(*MEMBERS["beam"]) if self._kind == "wall" else None
        return column is not None and bool(text_of(cells[column]))

    def _telling_columns(self, sections: list[tuple[Section, list[int]]]) -> list[int]:
        """The columns that are not read, and that alone tell apart some rows of a section."""
        table, alike = self._table, dict[tuple[str, str, str], list[int]]()
        unread = [
            n
            for n, name in enumerate(table.names)
            if n not in self._read and not (name and name in self._options.ignore)
        ]
        names = table.texts(self._columns.get(("demands", "id")))
        for section, rows in sections if unread else ():
            for row in rows:
                alike.setdefault((section.member, section.storey, names[row]), []).append(row)
        alike = {key: rows for key, rows in alike.items() if len(rows) > 1}
        found = telling_columns(table, list(alike.values()), unread)[:2]
        if found:
            members = listing([(member, member) for member, *_ in alike])
            self._imported.tell(
                f"In {table.sheet.label}, rows of one {self._kind} differ in"
                f" {' and '.join(map(table.title_of, found))}. They were checked as one section,"
                f' with the same sizes and bars: {members}. A column "storey" would part them.'
            )
        return found

    def _read_values(self, section: Section, line: int, cells: Sequence[Any]) -> None:
        table, problems = self._table, Problems()
        if self._material is not None and (name := text_of(cells[self._material])):
            self._take_material(section, Scalar(table.at(line), name))
        for key, column in self._columns.items():
            if key[0] != "demands" and text_of(cells[column]):
                with problems.at(table.at(line), table.names[column]):
                    new = Scalar(table.at(line), _cell_text(table, cells[column], column))
                    if (old := section.values.setdefault(key, new)).text != new.text:
                        raise UnreadableError(
                            f"{section.member} has {quote(old.text)} at line {old.location.line}."
                            ' Give one value, or tell its storeys apart in a column "storey".'
                        )
        problems.raise_any()

    def _take_material(self, section: Section, new: Scalar) -> None:
        """Of two, the weaker."""
        old = section.material = section.material or new
        if old.text != new.text:
            by_strength = {own: one for one in (new, old) if (own := strength_in(one.text))}
            section.material = by_strength.get(weakest(by_strength) or "", old)
            self._imported.tell(
                f"In {self._table.sheet.label}, {section.member} has the materials {old.text} and"
                f" {new.text}. It was checked with {section.material.text}."
            )

    def _add_demands(self, described: Section, rows: list[int], telling: list[int]) -> None:
        table = self._table.part(rows)
        found = {}
        for key, column in self._columns.items():
            if key[0] == "demands" and self._inputs[key].type.kind == "number":
                found[key[1]] = table.numbers(column) * self._factor(key, column)
        moment, shear = (np.abs(found.get(key, 0.0)).max() for key in "MV")
        if 0 < moment < _LEAST_LEVER * shear:
            message = "its moments are too small for its shears. Check their unit."
            raise refusal(described.location, described.member, message)
        names = table.texts(self._columns.get(("demands", "id")))
        ids = [name or f"row {line}" for name, line in zip(names, table.lines, strict=True)]
        labels = zip(ids, *map(table.texts, telling), strict=True)
        found["id"] = np.array([", ".join(filter(None, words)) for words in labels])
        if ("demands", "seismic") in self._inputs:
            found["seismic"] = np.array(self._seismic(table, names))
        storey = described.storey or "1"
        section = self._imported.section(self._kind, described.member, storey, described.location)
        if section.demands:
            message = f"it also has forces at {section.location}. Keep them in one table."
            raise refusal(described.location, described.member, message)
        self._imported.count_demands(len(rows), described.location)
        self._imported.has_weight = True
        section.rows.append((self._account, table.lines))
        section.demands, section.combinations = found, dict.fromkeys(filter(None, names))

    def _seismic(self, table: Table, names: list[str]) -> list[bool]:
        column, problems, found = self._columns.get(("demands", "seismic")), Problems(), []
        for line, name, text in zip(table.lines, names, table.texts(column), strict=True):
            with problems.at(table.at(line), "seismic"):
                word = {"": "no", "0": "no", "1": "yes"}.get(text, text)
                found.append(name in self._options.seismic or parse_truth(word))
        problems.raise_any()
        return found

    def _factor(self, key: Key, column: int) -> float:
        table, wanted = self._table, self._inputs[key].type.dimension
        name, example = table.names[column], wanted.usual_unit("si")
        problems = Problems()
        with problems.at(table.at(), name):
            unit = parse_unit(table.units[column])
            unit = unit if unit.text else self._options.units.get(str(wanted), unit)
            if unit.dimension != wanted:
                cause = (
                    f"{quote(unit.text)} is no unit of {a(wanted)}" if unit.text else "has no unit"
                )
                raise UnreadableError(f'{cause}. Write the header like "{name} ({example})".')
        problems.raise_any()
        return unit.factor
