"""An explanation as text: the conclusion first, then the working, indented."""

import re
from collections.abc import Iterator

import numpy as np

from ..results.numbers import ratio_phrase
from ..results.steps import Step
from .text import WIDTH, inert, wrapped

_VALUE_STATUSES = frozenset({"derived", "input", "default", "parameter", "table", "missing"})
_MOST_ALIKE = 3


def explanation_lines(step: Step, depth: int | None, remedies: str = "") -> list[str]:
    """`depth` counts the levels of inputs shown under each conclusion; None shows them all."""
    writer = _Writer(depth)
    lines = list(writer.conclusion(step))
    if remedies:
        lines += ["", *wrapped(remedies, "To pass: ")]
    if writer.cut_short:
        lines += ["", "Lines that end in ... go deeper: ask for that name, or add --depth all."]
    return lines


class _Writer:
    def __init__(self, depth: int | None) -> None:
        self._depth = depth
        self._opened: set[Step] = set()
        self._shown_runs: set[tuple[str, tuple[Step, ...]]] = set()
        self.cut_short = False

    def conclusion(self, step: Step) -> Iterator[str]:
        if step.name == "verdict" and not step.rule:
            yield f"{step.status.upper()}  {step.lines[0]}"
            for inner in step.because:
                self._opened.clear()
                self._shown_runs.clear()
                yield from ("", *self.conclusion(inner))
            return
        is_value = step.status in _VALUE_STATUSES and step.name != step.rule
        ratio = ratio_phrase(step.ratio) if step.ratio is not None else ""
        lead = step.name if is_value else _status(step)
        yield f"{lead}  " + "    ".join(filter(None, (step.title, step.place, ratio)))
        yield from self._working(step, 1, _citation(step, step.rule))
        if step.why:
            yield from wrapped(step.why, "  Why: ", "  ")
        self._opened.add(step)
        yield from self._inputs(step)
        if step.elsewhere:
            yield from ("", "That is the largest. Use --at for another:")
            for line in step.elsewhere:
                yield from wrapped(line, "  ", "      ")

    def _working(self, step: Step, level: int, note: str, suffix: str = "") -> Iterator[str]:
        indent = "  " * level
        lines = [
            part
            for position, line in enumerate(step.lines)
            for part in wrapped(
                line + (suffix if position == 0 else ""),
                indent + ("  " if line.startswith(("as ", "with ", "where ")) else ""),
                indent + "    ",
            )
        ]
        note = inert(note)
        if lines and len(lines[-1]) + len(note) + 2 <= WIDTH:
            lines[-1] += note.rjust(WIDTH - len(lines[-1]))
        elif note:
            lines.append(note.rjust(WIDTH))
        yield from lines

    def _inputs(self, top: Step) -> Iterator[str]:
        """Walks with a stack, since a chain of rules can be deeper than Python's recursion."""
        stack = [(top, step, more, 1) for step, more in reversed(self._listed(top))]
        while stack and self._depth != 0:
            parent, step, more, level = stack.pop()
            place = f", {step.place}" if more is not None and step.place else ""
            suffix = place + (f" (+{more} more)" if more else "")
            if step in self._opened:
                if not parent.shows_inputs:
                    yield f"{'  ' * level}{_result_only(step.lines[0])}{suffix}, as above"
                continue
            closed = self._depth is not None and level >= self._depth
            # A calculator gives several values at once. Its arguments are shown with the first.
            run = step.rule, tuple(step.because)
            if step.because and run in self._shown_runs and ", by " in "".join(step.lines[:1]):
                line = f"{_result_only(step.lines[0])}{suffix}, by the same calculation"
                yield from wrapped(line, "  " * level, "  " * level + "    ")
                continue
            self._shown_runs.add(run)
            if closed and any(inner.because for inner in step.because):
                suffix, self.cut_short = f"{suffix} ...", True
            if step.name == step.rule:
                yield from wrapped(f"{_status(step)}  {step.title}", "  " * level)
            name = "" if step.status == "table" else step.name
            yield from self._working(step, level, _citation(step, name), suffix)
            if not closed or not step.because:
                self._opened.add(step)
            if not closed:
                stack += [(step, inner, n, level + 1) for inner, n in reversed(self._listed(step))]

    def _listed(self, step: Step) -> list[tuple[Step, int | None]]:
        """What only made a rule apply is shown at full depth alone."""
        shown = [inner for inner in step.because if self._depth is None or inner not in step.guards]
        return _condensed(shown, step.subject)


def _status(step: Step) -> str:
    return step.status.upper().replace("-", " ")


def _result_only(line: str) -> str:
    symbol, *steps = re.split(", by |, as |, given as |, overriding ", line)[0].split(" = ")
    return " = ".join([symbol, *steps[-1:]])


def _citation(step: Step, name: str) -> str:
    source = step.source + ("" if step.confirmed else ", unconfirmed")
    return f"{name} ({source})" if name and step.source else source


def _condensed(inputs: list[Step], subject: str) -> list[tuple[Step, int | None]]:
    """Of many inputs with one name, the nearest or largest stands for the rest.

    The count of those left out is None where the input needs no place beside it.
    """
    by_name: dict[str, list[Step]] = {}
    for inner in inputs:
        by_name.setdefault(inner.name, []).append(inner)
    shown: list[tuple[Step, int | None]] = []
    for alike in by_name.values():
        if len(alike) == 1:
            shown.append((alike[0], None))
        elif len(alike) <= _MOST_ALIKE and len({str(inner.value) for inner in alike}) > 1:
            shown += [(inner, 0) for inner in alike]
        else:
            nearest = max(alike, key=lambda inner: (inner.subject == subject, _size(inner)))
            shown.append((nearest, len(alike) - 1))
    return shown


def _size(step: Step) -> float:
    return float(np.abs(step.value)) if isinstance(step.value, float) else 0.0
