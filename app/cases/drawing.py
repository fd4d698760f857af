"""The outlines of a case's walls in plan, storey by storey, and where they touch."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from shearwise.calculators.contacts import TOUCH, Legs, gaps_within
from shearwise.calculators.dimensions import Array
from shearwise.calculators.junctions import PARALLEL
from shearwise.calculators.plan import wall_ends

from .layout import Wall
from .wall_ends import Line

Values: TypeAlias = Callable[[str, str], Any]
"""A subject's value of a shipped quantity, or None."""


class Part(NamedTuple):
    """One pier or solid wall, through all its storeys."""

    wall: int
    pier: int
    place: int = 0
    """Which wall of its group."""


class Meeting(NamedTuple):
    one: Part
    other: Part
    gap: float
    shared: float
    """The length over which they run side by side or on one line; 0 if they cross or run on."""
    is_one_line: bool

    @property
    def touches(self) -> bool:
        return self.gap <= TOUCH


@dataclass(frozen=True, eq=False)
class Storey:
    parts: tuple[Part, ...]
    legs: Legs
    reach: float

    @cached_property
    def meetings(self) -> list[Meeting]:
        """Of different walls that come within reach."""
        legs, found = self.legs, []
        for one, other, gap in gaps_within(legs, self.reach):
            first, second = self.parts[one], self.parts[other]
            if (first.wall, first.place) == (second.wall, second.place):
                continue
            sine = abs(legs.along[one] @ legs.left[other])
            ends = legs.rows[other, :4].reshape(2, 2)
            shared = float(np.ptp(np.clip(legs.station(one, ends), 0, legs.length[one])))
            width = legs.thickness[[one, other]].mean()
            is_beside = sine < PARALLEL and shared > TOUCH + 4 * sine * width
            apart = np.abs((ends - legs.rows[one, :2]) @ legs.left[one]).max()
            found.append(
                Meeting(first, second, gap, shared * is_beside, is_beside and apart < width - TOUCH)
            )
        return found

    def legs_of(self, parts: list[Part]) -> Legs:
        return Legs.of(self.legs.rows[[self.parts.index(part) for part in parts]])


def extensions(section: str, value: Values) -> tuple[float, float]:
    return value(section, "start_extension") or 0.0, value(section, "end_extension") or 0.0


def opening_of(wall: Wall, value: Values) -> float | None:
    return value(f"{wall.subject}/lintel:1", "span") if wall.piers[1:] else 0.0


def _rows(wall: Wall, line: Line, value: Values) -> Iterator[Array]:
    """For each wall of the group, by pier and storey. Nothing if the case leaves out a size."""
    sizes = []
    for section in (section for pier in wall.piers for section in pier):
        start, end = extensions(section, value)
        length = value(section, "length")
        drawn = length or value(section, "drawn_length") or line.length * (not wall.piers[1:])
        sizes.append(
            (drawn and drawn + start + end, value(section, "thickness") or 0.0, (end - start) / 2)
        )
    span = opening_of(wall, value)
    length, thickness, shift = np.array(sizes).T
    if span is None or min(length.min(), thickness.min()) <= 0:
        return
    more = (value(wall.subject, f"candidate_{axis}") for axis in "xy")
    places = [(line.x, line.y), *zip(*(() if one is None else one for one in more), strict=False)]
    for x, y in places[: int(value(wall.subject, "count") or 1)]:
        legs = wall_ends(x, y, line.angle, length, thickness, shift, len(wall.piers), span)
        yield legs.rows.reshape(len(wall.piers), -1, 5)


def storeys_of(
    walls: list[Wall], lines: dict[int, Line], value: Values, reach: float
) -> list[Storey]:
    """From the bottom up. Storeys of one plan are one object."""
    drawn = {
        Part(number, pier, place): rows
        for number, line in lines.items()
        for place, piers in enumerate(_rows(walls[number], line, value))
        for pier, rows in enumerate(piers)
    }
    found: list[Storey] = []
    for level in range(max(map(len, drawn.values()), default=0)):
        parts = tuple(part for part, rows in drawn.items() if level < len(rows))
        rows = np.array([drawn[part][level] for part in parts])
        is_same = found and found[-1].parts == parts and np.array_equal(found[-1].legs.rows, rows)
        found.append(found[-1] if is_same else Storey(parts, Legs.of(rows), reach))
    return found


def flange_outlines(section: str, leg: Legs, value: Values) -> Iterator[Any]:
    """Those that a wall gives under `flanges`, as polygons."""
    for end, outward in (("start", -1), ("end", 1)):
        width, depth = (value(section, f"{end}_{size}") for size in ("width", "depth"))
        if width and depth:
            import shapely

            side = {"left": 1, "right": -1}.get(value(section, f"{end}_side"), 0)
            offset = side * (width - leg.thickness[0]) / 2 + width / 2 * np.array([-1, -1, 1, 1])
            station = leg.length[0] * (outward > 0) - outward * depth * np.array([0, 1, 1, 0])
            yield shapely.Polygon(leg.points(0, station, offset))
