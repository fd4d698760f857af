"""Asking for a list of rows, such as load combinations.

The rows enter the case only when all are given: `check` could pass a wall on half of its loads.
"""

from contextlib import suppress
from dataclasses import replace
from functools import partial

from shearwise.engine.model import Quantity
from shearwise.engine.packs.literals import read_value
from shearwise.engine.problems import UnreadableError
from shearwise.engine.reading.nodes import Plain

from ..cases.entries import field_name, single
from .dialogue import Terminal, answer, tidied
from .draft import Draft
from .needs import Need
from .wording import question_for


class TableQuestions:
    def __init__(self, need: Need, draft: Draft, terminal: Terminal) -> None:
        self._need, self._draft, self._terminal = need, draft, terminal
        self._name = field_name(need.path)
        self._vocabulary = draft.run()[0].rulebook.knowledge.vocabulary
        self._columns = need.columns or {}
        self._earlier = list(draft.unfinished.get(self._name, ()))
        self._answers: list[str] = []

    def ask(self) -> bool:
        """False if the table is left out."""
        rows: list[Plain] = []
        refused = False
        while True:
            if row := self._row(len(rows) + 1):
                refused = False
                rows = self._with_row(rows, row)
            elif refused:
                rows, refused, self._answers = [], False, []
                self._draft.finish(self._name)
            elif not rows or self._is_taken(rows):
                self._draft.finish(self._name)
                return bool(rows)
            else:
                refused = True

    def _with_row(self, rows: list[Plain], row: Plain) -> list[Plain]:
        try:
            self._draft.try_reading(self._need.path, [*rows, row])
        except UnreadableError as fault:
            self._terminal.say(f"{fault} Give this row again.")
            del self._answers[-len(self._columns) :]
            self._draft.hold(self._name, self._answers + self._earlier)
            return rows
        return [*rows, row]

    def _is_taken(self, rows: list[Plain]) -> bool:
        try:
            self._draft.offer(self._need.path, rows, self._comment())
        except UnreadableError as fault:
            self._terminal.say(f"{fault} Add a row, or press Enter to start again from row 1.")
            return False
        return True

    def _comment(self) -> str:
        series = str(self._need.quantity.type.series)
        return f"One row for each {series.replace('_', ' ')}"

    def _row(self, number: int) -> dict[str, Plain]:
        """Empty if the first answer is."""
        row: dict[str, Plain] = {}
        place = ", ".join(filter(None, (self._need.place, f"row {number}")))
        ending = "Enter if there are no more" if number > 1 else ""
        for key, column in self._columns.items():
            cell = single(column)
            usual = (cell.default or "") if row else ending
            text = self._cell(replace(self._need, quantity=cell, place=place, usual=usual), row)
            if text:
                row[key] = text
            elif not row:
                break
            self._answers.append(text)
            self._draft.hold(self._name, self._answers + self._earlier)
        return row

    def _cell(self, need: Need, row: dict[str, Plain]) -> str:
        question = question_for(need, self._draft)
        accept = partial(self._accept, need.quantity, bool(row))
        if self._earlier:
            with suppress(UnreadableError):
                text = accept(tidied(self._earlier.pop(0)))
                self._terminal.say(f"{question.text} {text}")
                return text
            self._earlier = []
        return answer(self._terminal, question, accept)

    def _accept(self, cell: Quantity, is_begun: bool, text: str) -> str:
        if text:
            read_value(text, cell, self._vocabulary.tables)
        elif is_begun and cell.default is None:
            raise UnreadableError("Every row needs this value.")
        return text
