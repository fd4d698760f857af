"""`check`, and the result that every verb builds on."""

import html
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from shearwise.engine.trace import Trace

from ..cases.case import Case
from ..cases.memory import Work, budget
from ..cases.reader import read_case
from ..cases.source import CaseLike, CaseSource, PathLike, open_source
from ..results.caveats import Caveats, caveats_of
from ..results.moves import Move, moves_of
from ..results.questions import answer, find_subject
from ..results.refusals import refuse_bad_input
from ..results.steps import Step
from ..results.verdict import Verdict, verdict_of
from ..results.what_if import WhatIf, what_if
from ..views import json_output
from ..views.design import StoryText
from ..views.explanation import explanation_lines
from ..views.remedies import remedy_rows, remedy_sentences
from ..views.summary import next_lines, summary_lines
from ..views.text import page
from ..views.what_if import what_if_document, what_if_lines

_TEXT_DEPTH = 3


@dataclass(frozen=True)
class Check:
    """One check at one place. `ratio` is demand over capacity, or None where there is none."""

    rule: str
    subject: str
    status: str
    ratio: float | None
    severity: str


class _Displayed:
    """In Jupyter and IPython it shows as it prints."""

    def _repr_html_(self) -> str:
        return f"<pre>{html.escape(str(self))}</pre>"

    def _repr_pretty_(self, printer: Any, _is_cycle: bool) -> None:
        printer.text(str(self))


class Explanation(_Displayed):
    """The answer to a `why`. Print it, or take it as data."""

    def __init__(
        self, step: Step, depth: int | str | None, header: Mapping[str, Any], remedies: str
    ) -> None:
        self._step, self._depth, self._header, self._remedies = step, depth, header, remedies

    def to_dict(self) -> dict[str, Any]:
        depth = self._depth if isinstance(self._depth, int) else None
        return {**self._header, **json_output.step_document(self._step, depth)}

    def to_json(self) -> str:
        return json_output.dumps(self.to_dict())

    def __str__(self) -> str:
        depth = self._depth if isinstance(self._depth, int) else None
        if self._depth is None:
            usual = {"pass": 1, "fail": 2, "incomplete": 1}
            depth = usual[self._step.status] if self._step.name == "verdict" else _TEXT_DEPTH
        lines = explanation_lines(self._step, depth, self._remedies)
        for copy in self._header["packs"].get("edited_copies", ()):
            lines += ["", f"An edited copy of {copy['name']} was used: {copy['file']}"]
        return page(lines)


class Result(_Displayed):
    """A checked case. Printing it gives the text of `shearwise check`."""

    def __init__(self, case: Case, trace: Trace) -> None:
        self._case, self._trace = case, trace
        self._report_file: Path | None = None

    @cached_property
    def verdict(self) -> Verdict:
        return verdict_of(self._trace)

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        return tuple(
            Check(
                f.rule.id, f.subject, f.status.value, json_output.strict(f.ratio), f.rule.severity
            )
            for f in json_output.check_firings(self._trace)
        )

    def value(self, name: str, at: str = "building") -> Any:
        """A quantity as a rule at that subject sees it, in SI base units; KeyError if absent."""
        fact = self._trace.fact(find_subject(self._trace, at), name)
        if fact is None:
            raise KeyError(f"{name} has no value at {at}")
        return fact.value

    def why(
        self, question: str | None = None, *, at: str | None = None, depth: int | str | None = None
    ) -> Explanation:
        """Explain the verdict, a rule or a quantity, to a depth of so many levels or "all"."""
        if not (depth in (None, "all") or (isinstance(depth, int) and depth >= 0)):
            raise ValueError('depth is a whole number from 0, or "all"')
        step = answer(self._trace, question, at)
        moves = [
            move for move in self._moves if question is None or step.rule in move.change.answers
        ]
        header, remedies = json_output.header(self._case, self._trace), ""
        if step.status == "fail":
            header["remedies"] = remedy_rows(self._trace, moves)
            remedies = " ".join(remedy_sentences(self._trace, moves))
            remedies += " Run `shearwise design`." if any(not m.obstacle for m in moves) else ""
        return Explanation(step, depth, header, remedies)

    def to_dict(self) -> dict[str, Any]:
        fields = self._document().items()
        return {key: list(v) if isinstance(v, Iterator) else v for key, v in fields}

    def _document(self) -> dict[str, Any]:
        document = json_output.result_document(self._case, self._trace, self._caveats)
        return {
            **document,
            "remedies": remedy_rows(self._trace, self._moves),
            **self._extra_fields(),
        }

    def to_json(self) -> str:
        return "".join(self._json_pieces())

    def _json_pieces(self) -> Iterator[str]:
        return json_output.pieces(self._document())

    def to_html(self) -> str:
        """The calculation report, as one page that needs no other file."""
        from ..reporting.page import report_page  # It loads matplotlib.

        self._case.require_room("report on")
        remedies = list(remedy_sentences(self._trace, self._moves))
        return report_page(self._case, self._trace, remedies, self._story_text())

    def _story_text(self) -> StoryText | None:
        return None

    @cached_property
    def _caveats(self) -> Caveats:
        return caveats_of(self._case, self._trace)

    @cached_property
    def _moves(self) -> list[Move]:
        return moves_of(self._case, self._trace)

    @cached_property
    def _what_if(self) -> WhatIf | None:
        if self._case.source.settings and not self._has_room_to_compare:
            return WhatIf(self._case.source.settings, None)
        return what_if(self._case, self._trace)

    @property
    def _has_room_to_compare(self) -> bool:
        return self._case.footprint.needed("compare") <= budget()

    def _extra_fields(self) -> dict[str, Any]:
        return {"what_if": what_if_document(self._what_if)} if self._what_if else {}

    def _preamble(self) -> Iterable[str]:
        found = self._what_if
        return what_if_lines(found, was_tried=self._has_room_to_compare) if found else ()

    def _next_commands(self) -> list[list[str]]:
        commands = [["why"]]
        if any(not move.obstacle for move in self._moves):
            commands.append(["design", "-o", "NEW.yaml"])
        gaps = {gap.name for f in json_output.check_firings(self._trace) for gap in f.gaps}
        packs = self._case.rulebook.knowledge.packs
        if any(spec.find in gaps for pack in packs for spec in pack.spec.sizing):
            commands.append(["size"])
        return commands

    def __str__(self) -> str:
        case, trace = self._case, self._trace
        remedies = list(remedy_sentences(trace, self._moves))
        lines = summary_lines(case, trace, self._caveats, remedies, list(self._preamble()))
        return page([*lines, *next_lines(case, self._next_commands())])

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.verdict}: {self._case.name!r}>"


def check(
    case: CaseLike,
    *,
    packs: PathLike | Iterable[PathLike] = (),
    settings: Mapping[str, Any] | None = None,
) -> Result:
    """Check a case file, or a mapping with the same keys.

    `packs` adds rule packs, as `--pack` does, and `settings` changes keys, as `--set` does.
    Raises InputError, with every fault found, if the case or a pack cannot be used.
    """
    return Result(*run_source(open_source(case, packs, settings)))


def run_source(source: CaseSource, work: Work = "check") -> tuple[Case, Trace]:
    """A case that is too large for the `work` to follow is refused before it runs."""
    case = read_case(source)
    case.require_room(work)
    trace = case.run()
    refuse_bad_input(trace, source.label)
    return case, trace


def input_files(case: Case) -> list[Path]:
    packs = [pack.source.path for pack in case.rulebook.knowledge.packs]
    imports = [path for path, _ in case.imported.files.values()] if case.imported else []
    return [*filter(None, [case.source.path]), *packs, *imports]
