"""The questions of `shearwise new`. Only the outline of a case is asked for here by name; every
other question comes from a rule that lacks a fact."""

import re
from collections.abc import Callable
from dataclasses import replace
from typing import Any, Protocol

from shearwise.cases.building import MAX_STOREYS
from shearwise.cases.entries import columns_of, key_tree, single, subtree
from shearwise.cases.reader import read_case
from shearwise.cases.settings import KeyPath
from shearwise.cases.source import CaseSource
from shearwise.consultation.needs import Need, needs_of
from shearwise.designing.editor import Editor
from shearwise.engine.model import Quantity
from shearwise.engine.packs.literals import read_value
from shearwise.engine.packs.loader import Request
from shearwise.engine.packs.vocabulary import Vocabulary
from shearwise.engine.problems import InputError, Location, UnreadableError
from shearwise.engine.reading.nodes import Plain
from shearwise.library import code_names, open_rulebook
from shearwise.results.refusals import refuse_bad_input

OPENING = "# Written by `shearwise new`. Edit any value, then run `shearwise check`.\nformat: 1\n"
_WHY = re.compile(r"why\??|\?", re.IGNORECASE)


class Terminal(Protocol):
    def ask(self, question: str) -> str: ...
    def say(self, text: str) -> None: ...


class Interview:
    def __init__(self, source: CaseSource, terminal: Terminal, save: Callable[[str], None]) -> None:
        """`save` gets the whole text after every answer, so an interruption loses nothing."""
        self._source, self._terminal, self._save = source, terminal, save
        self._editor = Editor(source.text, source.label)

    def run(self) -> None:
        self._outline()
        asked: set[KeyPath] = set()
        while True:
            case = read_case(replace(self._source, text=self._editor.text))
            trace = case.rulebook.trial_engine.run(case.subjects, case.facts, case.parameters)
            need = next(
                (one for one in needs_of(case, trace) if _question_key(one) not in asked), None
            )
            if need is None:
                return
            asked.add(_question_key(need))
            (self._ask_rows if need.quantity.type.series else self._ask_value)(need)

    def _answer(self, question: str, reason: str, accept: Callable[[str], Any]) -> Any:
        """Asks until `accept` takes the answer."""
        while True:
            text = self._terminal.ask(question).strip()
            try:
                if not _WHY.fullmatch(text):
                    return accept(text)
                self._terminal.say(reason)
            except UnreadableError as fault:
                self._terminal.say(str(fault))
            except InputError as error:
                self._terminal.say(" ".join(problem.message for problem in error.problems))

    def _put(self, path: KeyPath, value: Plain, comment: str = "", *, check: bool = True) -> None:
        draft = Editor(self._editor.text, self._source.label)
        draft.put(path, value, comment)
        if check:
            case = read_case(replace(self._source, text=draft.text))
            trace = case.rulebook.trial_engine.run(case.subjects, case.facts, case.parameters)
            refuse_bad_input(trace, self._source.label)
        self._editor = draft
        self._save(draft.text)

    def _vocabulary(self, codes: list[str]) -> Vocabulary:
        requests = [Request(name, Location("codes"), self._source.folder) for name in codes]
        requests += [Request(path, Location("--pack"), is_path=True) for path in self._source.packs]
        return open_rulebook(requests).knowledge.vocabulary

    def _outline(self) -> None:
        def get(path: KeyPath) -> Any:
            return self._editor.get(path)

        if get(("codes",)) is None:
            self._answer(
                f"Which codes ({', '.join(code_names())})?",
                "The codes' rules decide all other questions. Name one or more.",
                self._take_codes,
            )
        codes = self._editor.get(("codes",))
        vocabulary = self._vocabulary(codes if isinstance(codes, list) else [codes])
        if get(("name",)) is None:
            name = self._answer("A name for the case?", "It heads every result.", str)
            self._put(("name",), name or "Unnamed", check=False)
        if get(("units",)) is None:
            units = vocabulary.quantities["units"]
            text = self._answer(
                "Units (si, us) [si]?",
                f"{units.meaning}; for ACI, also the edition.",
                lambda text: read_value(text or "si", units, {}),
            )
            self._put(("units",), text, units.meaning, check=False)
        keys = key_tree(vocabulary.quantities.values())
        is_building = "storeys" in subtree(keys, "building")
        if is_building and get(("building", "storeys")) is None:
            reason = "Storeys of one height, plan and concrete form a group, such as 12 15 17."
            counts = self._answer(
                "How many storeys in each group, from the bottom up?", reason, _counts
            )
            self._put(
                ("building", "storeys"),
                [{"count": n} for n in counts],
                "Groups of equal storeys, from the bottom up",
                check=False,
            )
        if get(("walls",)) is None:
            self._put(("walls",), [], check=False)
        if not self._editor.get(("walls",)) or self._source.text != OPENING:
            self._ask_walls(
                is_building=is_building, may_couple="pier_number" in vocabulary.quantities
            )

    def _take_codes(self, text: str) -> None:
        codes = text.replace(",", " ").split()
        if not codes:
            raise UnreadableError(f"Name at least one of: {', '.join(code_names())}.")
        codes = [name.lower() if name.lower() in code_names() else name for name in codes]
        self._vocabulary(codes)
        self._put(("codes",), list(codes), "The rule packs that check this case", check=False)

    def _ask_walls(self, *, is_building: bool, may_couple: bool) -> None:
        form = "id, direction and count, as in P1 x 4" if is_building else "id"
        if may_couple:
            form += '; add the piers\' lengths for a wall with openings, as in C1 x 1 "5 m" "7 m"'

        def take(text: str) -> bool:
            words = [quoted or word for quoted, word in re.findall(r'"([^"]*)"|([^\s,]+)', text)]
            wall: dict[str, Plain] = dict(
                zip(("id", "direction", "count"), words if is_building else [text], strict=False)
            )
            if is_building and words[3:]:
                wall["piers"] = list(words[3:])
            if text:
                self._put(("walls", len(self._editor.get(("walls",)))), wall)
            return bool(text)

        reason = "Each wall, or group of equal walls, is checked by itself."
        while self._answer(f"A wall ({form})? Enter if there are no more.", reason, take):
            pass

    def _hint(self, quantity: Quantity) -> str:
        choices = quantity.type.choices or (
            ("true", "false") if quantity.type.kind == "flag" else ()
        )
        if choices:
            return ", ".join(f"{one:g}" if isinstance(one, float) else str(one) for one in choices)
        system = self._editor.get(("units",))
        shown = quantity.show[-1 if system == "us" else 0] if quantity.show else ""
        unit = shown or quantity.type.dimension.usual_unit(system)
        return (
            f"{'a name, or ' if quantity.names else ''}with its unit, such as {unit}"
            if unit
            else ""
        )

    def _question(self, quantity: Quantity, place: str, usual: str = "") -> str:
        hint = self._hint(quantity)
        lead = f"{place[:1].upper()}{place[1:]}: " if place else ""
        helps = (f" ({hint})" if hint else "") + (f" [{usual}]" if usual else "")
        return f"{lead}{quantity.meaning}{helps}?"

    def _ask_value(self, need: Need) -> None:
        def take(text: str) -> None:
            if text:
                self._put(need.path, text, need.quantity.meaning)
            elif not need.usual:
                self._terminal.say(
                    "Left out; the checks that need it will be reported as not checked."
                )

        self._answer(self._question(need.quantity, need.place, need.usual), need.reason, take)

    def _ask_rows(self, need: Need) -> None:
        path = need.path[:-1]
        vocabulary = read_case(
            replace(self._source, text=self._editor.text)
        ).rulebook.knowledge.vocabulary
        keys = key_tree(vocabulary.quantities.values())
        for word in str(need.quantity.input).split(".")[:-1]:
            keys = subtree(keys, word)
        columns = columns_of(keys)
        while True:
            rows: list[Plain] = []
            while row := self._ask_row(columns, need, len(rows) + 1, vocabulary):
                rows.append(row)
                self._put(path, rows, check=False)
            try:
                if rows:
                    self._put(path, rows)
                return
            except InputError as error:
                self._terminal.say(
                    f"{' '.join(p.message for p in error.problems)} Give the rows again."
                )

    def _ask_row(
        self, columns: dict[str, Quantity], need: Need, number: int, vocabulary: Vocabulary
    ) -> dict[str, Plain]:
        row: dict[str, Plain] = {}
        for key, column in columns.items():
            cell = single(column)

            def take(text: str, cell: Quantity = cell) -> str:
                if text or (row and cell.default is None):
                    read_value(text, cell, vocabulary.tables)
                return text

            place = ", ".join(filter(None, (need.place, f"row {number}")))
            usual = (cell.default or "") if row else "Enter if there are no more"
            if text := self._answer(self._question(cell, place, usual), need.reason, take):
                row[key] = text
            elif not row:
                break
        return row


def _question_key(need: Need) -> KeyPath:
    """The columns of one table are asked for together."""
    return need.path[:-1] if need.quantity.type.series else need.path


def _counts(text: str) -> list[str]:
    counts = text.replace(",", " ").split()
    if (
        not counts
        or not all(re.fullmatch("[1-9][0-9]{0,2}", n) for n in counts)
        or sum(map(int, counts)) > MAX_STOREYS
    ):
        raise UnreadableError(
            f"Give whole numbers that add up to at most {MAX_STOREYS}, such as 12 15 17."
        )
    return counts
