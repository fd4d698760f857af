"""Write reinforcement that differs from storey to storey, as ranges of storeys."""

import re
from copy import deepcopy
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from shearwise.engine.reading.nodes import Plain

from ..cases.blocks import STOREY_RANGE
from ..cases.case import Case
from ..cases.settings import KeyPath
from .story import Edit

_SUBJECT = re.compile(
    r"(wall:[^/]+)(?:/pier:(\d+)|/opening:\d+)?/(storey|lintel):(\d+)(?:/zone:.+)?"
)


@dataclass(frozen=True)
class Place:
    block: KeyPath
    """Of the wall, pier or lintel in the file."""
    storey: int
    storeys: int
    """How many the wall has."""


def place_of(case: Case, subject: str) -> Place | None:
    """None for a member of a section case."""
    found = _SUBJECT.fullmatch(subject)
    if not found or not case.group_sizes:
        return None
    wall, pier, kind, storey = found.groups()
    inner: KeyPath = ("piers", int(pier) - 1) if pier else ("lintel",) * (kind == "lintel")
    top = case.entries.get((wall, "top_storey"))
    storeys = int(float(top.value)) if top else sum(case.group_sizes)
    return Place((*case.members[wall], *inner), int(storey), storeys)


def span_text(first: int, last: int) -> str:
    return f"{first}-{last}" if last > first else str(first)


def merged_reinforcement(
    case: Case, member: Plain, edits: list[tuple[Place, Edit]]
) -> tuple[KeyPath, Plain]:
    """What to write where: the member's own reinforcement, with the new values by storey."""
    place, key = edits[0][0], str(edits[0][1].path[2])
    old = member.get(key) if isinstance(member, dict) else None
    plain, storeys = _split(old, place.storeys, case.group_sizes)
    for at, edit in edits:
        block = storeys[at.storey - 1]
        for word in edit.path[3:-1]:
            block = block.setdefault(word, {})
        block[edit.path[-1]] = edit.after_text
    runs = [list(run) for _, run in groupby(range(place.storeys), lambda n: storeys[n])]
    new = plain | {span_text(run[0] + 1, run[-1] + 1): storeys[run[0]] for run in runs}
    if isinstance(member, str):  # A pier that was just its length.
        return place.block, {"length": member, key: new}
    return (*place.block, key), new


def _split(old: Plain, count: int, groups: tuple[int, ...]) -> tuple[dict[str, Any], list[Any]]:
    """The keys that hold for all storeys, and a block for each storey."""
    storeys: list[Any] = [{} for _ in range(count)]
    if isinstance(old, list):
        sizes = groups if len(old) == len(groups) else (1,) * len(old)
        items = [item for item, size in zip(old, sizes, strict=True) for _ in range(size)]
        return {}, [deepcopy(item) for item in items[:count]]
    plain = {}
    for key, value in old.items() if isinstance(old, dict) else ():
        if found := STOREY_RANGE.fullmatch(key):
            last = count if found[2] == "top" else min(int(found[2] or found[1]), count)
            for storey in range(int(found[1]) - 1, last):
                storeys[storey] = deepcopy(value)
        else:
            plain[key] = value
    return plain, storeys
