"""Every explanation that a report can open, packed so that the page unpacks only what is asked.

A node is `[kind, subject, lines, inputs]`. An input is another node's distance from this one, or
`[kind, distances]` for many of one name. Nodes of one rule stand together, which compresses best.
"""

import base64
import json
import zlib
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np

from shearwise.engine.trace import Fact, Firing, Stated, Trace

from ..results.gaps import gap_text
from ..results.numbers import MOST_MEMBERS, Display
from ..results.wording import Wording
from ..views.text import inert

CHUNK = 4096
MOST_ALIKE = 3
_MOST_LISTED = 300_000
"""Members of series that are written out in full, the shortest series first."""


@dataclass(frozen=True)
class _Call:
    """A calculator's arguments and inputs, which all its results share."""

    firing: Firing


_Item: TypeAlias = Fact | Firing | _Call


def packed(value: Any) -> str:
    text = json.dumps(value, separators=(",", ":"), ensure_ascii=False, allow_nan=False)
    return base64.b64encode(zlib.compress(text.encode())).decode()


def by_name(facts: Iterable[Fact]) -> list[list[Fact]]:
    groups: dict[str, list[Fact]] = {}
    for fact in dict.fromkeys(facts):
        groups.setdefault(fact.name, []).append(fact)
    return list(groups.values())


def citation(origin: Firing | Stated) -> str:
    about = origin.rule if isinstance(origin, Firing) else origin
    return (about.source or str(about.location)) + ("" if about.confirmed else ", unconfirmed")


class Explanations:
    def __init__(self, wording: Wording, roots: Iterable[Fact | Firing]) -> None:
        self._wording, self._trace = wording, wording.trace
        self._kinds: dict[tuple[str, str], int] = {}
        self.kinds: list[list[str]] = []
        """A name, its meaning, and its rule's id, source and reason."""
        self.subjects = {subject: number for number, subject in enumerate(self._trace.subjects)}
        found: dict[_Item, None] = dict.fromkeys(roots)
        queue = list(found)
        for item in queue:
            for inner in _inputs(item):
                if inner not in found:
                    found[inner] = None
                    queue.append(inner)
        owners: dict[str, int] = {}
        for subject in self.subjects:
            owners.setdefault(subject.partition("/")[0], len(owners))

        def order(item: _Item) -> tuple[int, int, int]:
            subject = _subject(item)
            return owners[subject.partition("/")[0]], self._kind(item), self.subjects[subject]

        self.numbers = {item: number for number, item in enumerate(sorted(found, key=order))}
        sizes = np.sort([0, *(f.value.size for f in self.facts if isinstance(f.value, np.ndarray))])
        self._longest = int(sizes[np.cumsum(sizes) > _MOST_LISTED].min(initial=_MOST_LISTED)) - 1
        self._whole = Display(self._trace, self._longest)

    @property
    def facts(self) -> list[Fact]:
        return [item for item in self.numbers if isinstance(item, Fact)]

    def chunks(self) -> list[str]:
        items = list(self.numbers)
        starts = range(0, len(items), CHUNK)
        return [packed([self._node(one) for one in items[n : n + CHUNK]]) for n in starts]

    def lines(self, item: _Item, member: int | None = None) -> list[str]:
        wording = self._wording
        if isinstance(item, _Call):
            return wording.arguments(item.firing)
        if isinstance(item, Firing):
            return [*wording.outcome(item), *(gap_text(self._trace, gap) for gap in item.gaps[:20])]
        if isinstance(item.origin, Firing):
            return wording.derivation(item, item.origin, member)
        statement = wording.statement(item, item.origin, member)
        if item.origin.kind == "table":
            statement = f"{wording.display.fact(item)}, {statement}"
        return [statement, citation(item.origin)]

    def _whole_series(self, item: _Item) -> list[str]:
        if isinstance(item, Fact) and MOST_MEMBERS < np.size(item.value) <= self._longest:
            return [f"all: {self._whole.fact(item)}"]
        return []

    def _kind(self, item: _Item) -> int:
        if isinstance(item, _Call):
            return -1
        firing = item if isinstance(item, Firing) else item.origin
        rule = firing.rule if isinstance(firing, Firing) else None
        name = item.name if isinstance(item, Fact) else ""
        key = name, rule.id if rule else ""
        if key not in self._kinds:
            self._kinds[key] = len(self.kinds)
            about = [rule.id, citation(firing), rule.why] if rule else []
            self.kinds.append(
                [inert(text.strip()) for text in (name, _meaning(self._trace, name), *about)]
            )
        return self._kinds[key]

    def _node(self, item: _Item) -> list[Any]:
        own, numbers = self.numbers[item], self.numbers
        found = _inputs(item)
        inputs: list[Any] = [numbers[one] - own for one in found if not isinstance(one, Fact)]
        for alike in by_name(one for one in found if isinstance(one, Fact)):
            distances = [numbers[fact] - own for fact in alike]
            inputs += distances if len(alike) <= MOST_ALIKE else [[self._kind(alike[0]), distances]]
        lines = "\n".join(map(inert, [*self.lines(item), *self._whole_series(item)]))
        return [self._kind(item), self.subjects[_subject(item)], lines, inputs]


def _inputs(item: _Item) -> list[Fact] | list[_Call]:
    if isinstance(item, _Call):
        return item.firing.inputs
    if isinstance(item, Firing):
        return item.inputs
    if not isinstance(item.origin, Firing):
        return []
    return [_Call(item.origin)] if item.origin.rule.calculator else item.origin.inputs


def _subject(item: _Item) -> str:
    return item.firing.subject if isinstance(item, _Call) else item.subject


def _meaning(trace: Trace, name: str) -> str:
    declared = trace.quantities.get(name) or trace.parameters.get(name)
    return declared.meaning if declared else ""
