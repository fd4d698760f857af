"""A wall that is given by its two ends, and the walls of a group one by one."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from shearwise.engine.reading.nodes import Mapping

from .entries import Entry
from .layout import Layout
from .settings import KeyPath

_ENDS = ("from_x", "from_y", "to_x", "to_y")
_SHORTEST = 0.1
_SQUARE = 1e-4
"""A wall at less than this angle to an axis lies along it."""


class Line(NamedTuple):
    x: float
    y: float
    angle: float
    length: float

    @classmethod
    def between(cls, from_x: float, from_y: float, to_x: float, to_y: float) -> "Line":
        dx, dy = to_x - from_x, to_y - from_y
        angle = math.atan2(dy, dx)
        square = round(angle / (math.pi / 2)) * math.pi / 2
        angle = square if abs(angle - square) < _SQUARE else angle
        return cls(from_x + dx / 2, from_y + dy / 2, angle, round(math.hypot(dx, dy), 9))

    @property
    def axis(self) -> str:
        """The nearer one. Of two walls at 45 degrees that cross, each takes one."""
        return "y" if math.pi / 4 < (self.angle - 1e-9) % math.pi <= 3 * math.pi / 4 else "x"

    @property
    def skew(self) -> float:
        turn = self.angle - math.pi / 2 * (self.axis == "y")
        return round((turn + math.pi / 2) % math.pi - math.pi / 2, 12)


def line_of(layout: Layout, entries: list[Entry]) -> Line | None:
    given: dict[str, Any] = {entry.quantity.name: entry.value for entry in entries}
    names = [layout.shipped(name) for name in _ENDS]
    return Line.between(*(given[n] for n in names)) if given.keys() >= set(names) else None


def axis_of_ends(layout: Layout, block: Mapping, path: KeyPath, entries: list[Entry]) -> str | None:
    """None for a wall that is not given by its ends. A faulty one gets an axis too."""
    names = {layout.shipped(name) for name in _ENDS}
    keys = {
        str(layout.reader.vocabulary.quantities[n].input).split(".")[1]
        for n in names
        if layout.knows(n)
    }
    if keys.isdisjoint(block.entries) and not any(one.quantity.name in names for one in entries):
        return None
    line, fault = line_of(layout, entries), layout.reader.fault
    for key in (key for key in ("direction", "length", "centre") if key in block.entries):
        message = f'has "{key}" beside "from" and "to", which already set it. Keep one form.'
        fault(block.key_locations[key], path, message)
    if line is None:
        example = '"from: {x: 1 m, y: 1 m}, to: {x: 5 m, y: 4 m}"'
        fault(
            block.location, path, f"lacks a coordinate of an end. Give all four, as in {example}."
        )
    elif line.length < _SHORTEST:
        cause = f"has no length: its ends are {line.length * 1000:.0f} mm apart."
        fault(block.location, path, f'{cause} Correct "from" or "to".')
    return line.axis if line else "x"


def one_by_one(name: str, entries: list[Entry]) -> Iterator[tuple[str, list[Entry]]]:
    """The first keeps the group's id. The others stand at its candidates, as "A#2" and so on."""
    given = {str(entry.quantity.input): entry for entry in entries}
    own = [
        one
        for one in entries
        if not str(one.quantity.input).startswith(("walls.count", "walls.candidates"))
    ]
    yield name, own
    places: Any = zip(*(given[f"walls.candidates.{axis}"].value for axis in "xy"), strict=True)
    for number, place in zip(
        range(2, int(float(given["walls.count"].value)) + 1), places, strict=False
    ):
        moved = []
        for axis, target in zip("xy", place, strict=True):
            ends = [
                given[key] for word in ("from", "to") if (key := f"walls.{word}.{axis}") in given
            ]
            points = ends or [given[f"walls.centre.{axis}"]]
            step = float(target) - sum(float(one.value) for one in points) / len(points)
            moved += [replace(one, value=float(one.value) + step) for one in points]
        yield f"{name}#{number}", own + moved
