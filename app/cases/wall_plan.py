"""Find the walls that meet, and say what is wrong with a plan that nearly makes sense."""

from collections.abc import Collection, Iterable, Iterator
from typing import Any

import numpy as np

from shearwise.calculators.contacts import TOUCH, Legs, connected
from shearwise.engine.problems import quote
from shearwise.engine.reading.nodes import Mapping

from .core_keys import listed_cores
from .drawing import (
    Meeting,
    Part,
    Storey,
    extensions,
    flange_outlines,
    opening_of,
    storeys_of,
)
from .joints import is_parted, joins
from .layout import ROOT, Layout, Wall
from .wall_ends import Line, line_of

_COVERED = 0.02
"""A flange is another wall, drawn twice, if no more than this share lies outside the walls."""
_ADDS_UP = 0.01
_NEAR = 0.3
"""Under this gap, a notice asks whether two walls should meet."""


class WallPlan:
    def __init__(self, layout: Layout, root: Mapping, *, in_building: bool) -> None:
        self.layout, self.walls, self.in_building = layout, layout.walls, in_building
        self.listed = listed_cores(layout, root, in_building=in_building)
        self.by_ends = {
            n: line
            for n, wall in enumerate(self.walls)
            if (line := line_of(layout, wall.entries[0]))
        }
        self.lines = self._lines()
        self.groups = [list(self.lines)] if in_building else [one.walls for one in self.listed]
        self.storeys = [
            (level, storey)
            for group in (self.groups if self.lines and not layout.reader.problems.found else ())
            for level, storey in enumerate(
                storeys_of(self.walls, {n: self.lines[n] for n in group}, self.value, _NEAR)
            )
        ]
        distinct = dict.fromkeys(storey for _, storey in self.storeys)
        self.meetings = [meeting for storey in distinct for meeting in storey.meetings]
        self._refuse_overlaps()
        self.joined = self._walls_of(
            one for one in self.meetings if joins(one, self.walls, self.value)
        )
        parted = {n for n, wall in enumerate(self.walls) if self.value(wall.subject, "is_separate")}
        self.alongside = self._walls_of(
            one
            for one in self.meetings
            if one.touches and one.shared and not is_parted(one, self.walls, self.value)
        )
        self.stray_flanges = set(self._stray_flanges(parted))
        counted = (self.walls[n] for n in self.joined)
        self.split = frozenset(
            one.name for one in counted if (self.value(one.subject, "count") or 1) > 1
        )

    def value(self, subject: str, name: str) -> Any:
        fact = self.layout.facts.get((subject, self.layout.shipped(name)))
        return fact.value if fact else None

    def _fault(self, wall: Wall, message: str) -> None:
        self.layout.reader.fault(wall.location, wall.path, message)

    @staticmethod
    def _walls_of(meetings: Iterable[Meeting]) -> set[int]:
        return {part.wall for meeting in meetings for part in (meeting.one, meeting.other)}

    def is_extended(self, wall: Wall) -> bool:
        return any(any(extensions(section, self.value)) for pier in wall.piers for section in pier)

    def _lines(self) -> dict[int, Line]:
        """By wall. In a building, of all or of none."""
        lines = dict(self.by_ends)
        centres = {
            (s, e.quantity.input): e.value
            for (s, _), e in self.layout.entries.items()
            if e.quantity.subject_kind == "wall"
        }
        for number, wall in enumerate(self.walls):
            x, y = (centres.get((wall.subject, f"walls.centre.{axis}")) for axis in "xy")
            if number not in lines and x is not None and y is not None:
                is_along_y = self.layout.subjects[wall.subject].within == ("direction:y",)
                lines[number] = Line(float(x), float(y), np.pi / 2 * is_along_y, 0.0)
            if self.is_extended(wall) and (wall.piers[1:] or number not in lines):
                self._fault(
                    wall,
                    '"extend" is for a solid wall with a place in plan. Change its length instead.',
                )
            self._require_sum(wall, lines.get(number))
        legs = {number for one in self.listed for number in one.walls}
        needed = (
            range(len(self.walls)) if self.in_building and (self.by_ends or legs) else sorted(legs)
        )
        for number in (number for number in needed if number not in lines):
            ways = '"from" and "to"' + ', or a "centre"' * self.in_building
            self._fault(
                self.walls[number],
                f"has no place in plan, as the walls beside it have. Give it {ways}.",
            )
        return lines if len(lines) == len(self.walls) or not self.in_building else {}

    def _require_sum(self, wall: Wall, line: Line | None) -> None:
        lengths, span = (
            [self.value(pier[0], "length") for pier in wall.piers],
            opening_of(wall, self.value),
        )
        if line and line.length and wall.piers[1:] and span and all(lengths):
            total = sum(lengths) + span * (len(lengths) - 1)
            if abs(total - line.length) > _ADDS_UP:
                self._fault(
                    wall,
                    f"its piers and openings add up to {total:.4g} m, but its ends are"
                    f" {line.length:.4g} m apart. Correct one of them.",
                )

    def _refuse_overlaps(self) -> None:
        overlaps = {(one.one.wall, one.other.wall): one for one in self.meetings if one.is_one_line}
        for (one, other), meeting in overlaps.items():
            name = (
                "another wall of its group"
                if one == other
                else f"wall {quote(self.walls[one].name)}"
            )
            cause = f"it overlaps {name} by {meeting.shared:.3g} m, on one line."
            self._fault(
                self.walls[other], f"{cause} Move or shorten one of them, or give them as one wall."
            )

    def _stray_flanges(self, parted: Collection[int]) -> Iterator[int]:
        """The walls whose flanges meet others, and are not just those walls drawn again."""
        for level, storey in self.storeys if self.layout.knows("start_width") else ():
            parts = [part for part in storey.parts if part.wall not in parted]
            sections = {part: self.walls[part.wall].piers[part.pier][level] for part in parts}
            flanges = [
                (part, flange)
                for part, section in sections.items()
                if self.value(section, "start_width") or self.value(section, "end_width")
                for flange in flange_outlines(section, storey.legs_of([part]), self.value)
            ]
            for part, flange in flanges:
                rivals = [one for owner, one in flanges if owner != part]
                if self._strays(flange, part, parts, storey.legs_of(parts), rivals):
                    yield part.wall

    def _strays(
        self, flange: Any, part: Part, parts: list[Part], legs: Legs, rivals: list[Any]
    ) -> bool:
        import shapely

        boxes = dict(zip(parts, map(shapely.Polygon, legs.boxes), strict=True))
        own, others = boxes.pop(part), list(boxes.values())
        if part.wall not in self.joined:
            return bool(np.any(shapely.dwithin(flange, [*others, *rivals], TOUCH)))
        # A wall drawn to the other's centreline has its flange half a depth out.
        slack = min(flange.area / flange.length * 1.3, float(legs.thickness.max()))
        covered = shapely.union_all(others).buffer(slack, join_style="mitre")
        return bool(flange.difference(covered).difference(own).area > _COVERED * flange.area)

    @property
    def is_true(self) -> bool:
        is_extended = any(map(self.is_extended, self.walls))
        return bool(
            self.by_ends or self.joined or self.alongside or self.stray_flanges or is_extended
        )

    @property
    def cores(self) -> Iterator[tuple[int, Storey, list[Part]]]:
        """By storey. A wall that is joined anywhere is a core's leg all the way up."""
        for level, storey in self.storeys:
            parts = [
                part for part in storey.parts if part.wall in self.joined or not self.in_building
            ]
            meetings = (one for one in storey.meetings if joins(one, self.walls, self.value))
            leaders = connected(
                len(parts), [(parts.index(m.one), parts.index(m.other)) for m in meetings]
            )
            for leader in sorted(set(leaders)):
                yield (
                    level,
                    storey,
                    [part for part, n in zip(parts, leaders, strict=True) if n == leader],
                )

    def notices(self) -> Iterator[str]:
        yield from self._gaps()
        if not self.in_building:
            yield from self._unlisted()

    def _unlisted(self) -> Iterator[str]:
        """Each core under given forces may have its own axes, so this is no error."""
        group = {wall: number for number, walls in enumerate(self.groups) for wall in walls}
        meetings = (
            m for s in storeys_of(self.walls, self.lines, self.value, TOUCH) for m in s.meetings
        )
        pairs = dict.fromkeys(
            " and ".join(self.walls[part.wall].name for part in one[:2])
            for one in meetings
            if joins(one, self.walls, self.value)
            and group.get(one.one.wall, -1) != group.get(one.other.wall, -2)
        )
        if pairs:
            yield (
                f"Walls that touch are checked apart, since no core lists both: {'; '.join(pairs)}."
                ' List them in one core, or confirm it with "separate: true".'
            )

    def _gaps(self) -> Iterator[str]:
        gaps: dict[tuple[int, int], float] = {}
        for meeting in self.meetings:
            pair = meeting.one.wall, meeting.other.wall
            if not (meeting.touches or is_parted(meeting, self.walls, self.value)):
                gaps[pair] = min(gaps.get(pair, np.inf), meeting.gap)
        for pair, gap in gaps.items():
            names = " and ".join(self.walls[n].name for n in pair)
            size = (
                f"{gap / 0.0254:.2g} in"
                if self.value(ROOT, "units") == "us"
                else f"{gap * 1000:.0f} mm"
            )
            yield (
                f"Walls {names} nearly touch, with a gap of {size}, so they do not act together"
                ' there. Close the gap, or confirm it with "separate: true".'
            )
