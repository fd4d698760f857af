"""Find the walls that meet, and say what is wrong with a plan that nearly makes sense."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from shearwise.calculators.contacts import TOUCH, connected
from shearwise.calculators.junctions import joined
from shearwise.engine.problems import Location, quote
from shearwise.engine.reading.nodes import Mapping
from shearwise.engine.trace import Fact, Stated

from ..giving_way import PREFIX
from .cores import add_cores, listed_cores
from .drawing import (
    Meeting,
    Part,
    Storey,
    Values,
    extensions,
    flange_outlines,
    opening_of,
    storeys_of,
)
from .layout import ROOT, Layout, Wall
from .wall_ends import Line, line_of

_COVERED = 0.02
"""A flange is another wall, drawn twice, if no more than this share of it lies outside the walls."""
_ADDS_UP = 0.01
_NEAR = 0.3
"""Under this gap, a notice asks whether two walls should meet."""


class NeedsTruePlanError(Exception):
    """The packs were loaded for walls that stand alone along the axes."""

    def __init__(self, split: frozenset[str]) -> None:
        self.split = split


@dataclass(frozen=True, eq=False)
class Joints:
    """How the walls met when the case was read. Its subjects hold for that alone."""

    walls: list[Wall]
    lines: dict[int, Line]
    names: dict[str, str]
    """The shipped quantities that go by another name."""
    groups: list[list[int]]
    """Walls that share one plan."""
    contacts: object
    notices: list[str]

    def breach(self, facts: Iterable[Fact]) -> list[Fact]:
        """A fact to say so, if these sizes would make walls meet in another way."""
        values = {(fact.subject, fact.name): fact.value for fact in facts}

        def value(subject: str, name: str) -> Any:
            return values.get((subject, self.names.get(name, name)))

        if _contacts(self.walls, self.lines, self.groups, value) == self.contacts:
            return []
        name = self.names.get("keeps_joints", "keeps_joints")
        return [Fact(ROOT, name, False, Stated("input", Location("design"), ""))]


def _contacts(
    walls: list[Wall], lines: dict[int, Line], groups: list[list[int]], value: Values
) -> object:
    """Who touches whom and where. A wall that a joint parts from another may not grow into it."""
    found: dict[int, object] = {}
    for number, group in enumerate(groups):
        storeys = storeys_of(walls, {wall: lines[wall] for wall in group}, value, TOUCH)
        states = {storey: _state(storey, walls, value) for storey in set(storeys)}
        found[number] = {n: states[one] for n, one in enumerate(storeys) if states[one]}
    return found


def _state(storey: Storey, walls: list[Wall], value: Values) -> list[object]:
    state: list[object] = []
    for meeting in (meeting for meeting in storey.meetings if meeting.touches):
        parts = [meeting.one, meeting.other]
        is_joint = _joins(meeting, walls, value)
        legs = storey.legs_of(parts)
        state += [
            *parts,
            [(p.side, p.junction) for p in joined(legs).places]
            if is_joint
            else legs.length.tolist(),
        ]
    return state


def _joins(meeting: Meeting, walls: list[Wall], value: Values) -> bool:
    is_parted = any(value(walls[part.wall].subject, "is_separate") for part in meeting[:2])
    return meeting.touches and not (meeting.shared or is_parted)


def join_walls(
    layout: Layout, root: Mapping, *, in_building: bool, may_reread: bool
) -> Joints | None:
    """Adds the cores, and the facts that place each wall."""
    if not layout.knows("keeps_joints") or layout.reader.problems.found:
        return None
    plan = _Plan(layout, root, in_building=in_building)
    if layout.reader.problems.found or not plan.lines:
        return None
    if may_reread and (plan.split or (plan.is_true and not layout.knows("zone_side"))):
        raise NeedsTruePlanError(plan.split)
    plan.state_places()
    if layout.knows("zone_side"):
        plan.state_true_plan()
        add_cores(layout, plan.listed, plan.cores, in_building=in_building)
    names = {
        n.removeprefix(PREFIX): n
        for n in layout.reader.vocabulary.quantities
        if n.startswith(PREFIX)
    }
    contacts = _contacts(layout.walls, plan.lines, plan.groups, plan.value)
    return Joints(layout.walls, plan.lines, names, plan.groups, contacts, list(plan.notices()))


class _Plan:
    def __init__(self, layout: Layout, root: Mapping, *, in_building: bool) -> None:
        self.layout, self.walls, self._in_building = layout, layout.walls, in_building
        self.listed = listed_cores(layout, root, in_building=in_building)
        self._by_ends = {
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
            one for one in self.meetings if _joins(one, self.walls, self.value)
        )
        parted = {n for n, wall in enumerate(self.walls) if self.value(wall.subject, "is_separate")}
        self.alongside = self._walls_of(
            one
            for one in self.meetings
            if one.touches and one.shared and parted.isdisjoint(part.wall for part in one[:2])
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

    def _is_extended(self, wall: Wall) -> bool:
        return any(any(extensions(section, self.value)) for pier in wall.piers for section in pier)

    def _lines(self) -> dict[int, Line]:
        """By wall. In a building, of all or of none."""
        lines = dict(self._by_ends)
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
            if self._is_extended(wall) and (wall.piers[1:] or number not in lines):
                self._fault(
                    wall,
                    '"extend" is for a solid wall with a place in plan. Change its length instead.',
                )
            self._require_sum(wall, lines.get(number))
        legs = {number for one in self.listed for number in one.walls}
        needed = (
            range(len(self.walls))
            if self._in_building and (self._by_ends or legs)
            else sorted(legs)
        )
        for number in (number for number in needed if number not in lines):
            ways = '"from" and "to"' + ', or a "centre"' * self._in_building
            self._fault(
                self.walls[number],
                f"has no place in plan, as the walls beside it have. Give it {ways}.",
            )
        return lines if len(lines) == len(self.walls) or not self._in_building else {}

    def _require_sum(self, wall: Wall, line: Line | None) -> None:
        lengths, span = (
            [self.value(pier[0], "length") for pier in wall.piers],
            opening_of(wall, self.value),
        )
        if line and line.length and wall.piers[1:] and span and all(lengths):
            total = sum(lengths) + span * (len(lengths) - 1)
            if abs(total - line.length) > _ADDS_UP:
                cause = f"its piers and openings add up to {total:.4g} m, but its ends are {line.length:.4g} m apart."
                self._fault(wall, f"{cause} Correct one of them.")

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
            for part in (part for part in storey.parts if part.wall not in parted):
                section = self.walls[part.wall].piers[part.pier][level]
                if not (self.value(section, "start_width") or self.value(section, "end_width")):
                    continue
                import shapely

                boxes = dict(zip(storey.parts, shapely.polygons(storey.legs.boxes), strict=True))
                own = boxes.pop(part)
                others = shapely.union_all(
                    [box for one, box in boxes.items() if one.wall not in parted]
                )
                for flange in flange_outlines(section, storey.legs_of([part]), self.value):
                    # Its wall may be drawn to the centreline of the other, and so be half its depth out.
                    slack = min(
                        flange.area / flange.length * 1.3, float(storey.legs.thickness.max())
                    )
                    outside = flange.difference(
                        others.buffer(slack, join_style="mitre")
                    ).difference(own)
                    is_involved = part.wall in self.joined or flange.dwithin(others, TOUCH)
                    if is_involved and (
                        part.wall not in self.joined or outside.area > _COVERED * flange.area
                    ):
                        yield part.wall

    @property
    def is_true(self) -> bool:
        is_extended = any(map(self._is_extended, self.walls))
        return bool(
            self._by_ends or self.joined or self.alongside or self.stray_flanges or is_extended
        )

    @property
    def cores(self) -> Iterator[tuple[int, Storey, list[Part]]]:
        """By storey. A wall that is joined anywhere is a core's leg all the way up."""
        for level, storey in self.storeys:
            parts = [
                part for part in storey.parts if part.wall in self.joined or not self._in_building
            ]
            meetings = (one for one in storey.meetings if _joins(one, self.walls, self.value))
            leaders = connected(
                len(parts), [(parts.index(m.one), parts.index(m.other)) for m in meetings]
            )
            for leader in sorted(set(leaders)):
                yield (
                    level,
                    storey,
                    [part for part, n in zip(parts, leaders, strict=True) if n == leader],
                )

    def state_places(self) -> None:
        """A wall that is given by its ends, or extended, has its centre between them."""
        quantities = self.layout.reader.vocabulary.quantities.values()
        names = {
            one.input: one.name for one in quantities if str(one.input).startswith("walls.centre.")
        }
        for number, line in self.lines.items():
            wall = self.walls[number]
            start, end = extensions(wall.piers[0][0], self.value)
            if names and (number in self._by_ends or start != end):
                centre = [line.x, line.y] + (end - start) / 2 * np.array(
                    [np.cos(line.angle), np.sin(line.angle)]
                )
                for axis, place in zip("xy", centre.round(9).tolist(), strict=True):
                    self.layout.state(
                        wall.subject, names[f"walls.centre.{axis}"], place, wall.location
                    )

    def state_true_plan(self) -> None:
        layout, legs = (
            self.layout,
            self.joined | {n for one in self.listed if not self._in_building for n in one.walls},
        )
        layout.state(ROOT, "has_true_plan", True, self.walls[0].location)
        layout.state(ROOT, "has_cores", bool(legs), self.walls[0].location)
        for number, line in self.lines.items():
            wall = self.walls[number]
            is_drawn = not wall.piers[1:] and (
                number in legs or number in self._by_ends or self._is_extended(wall)
            )
            facts = {

                    "drawn_x": line.x,
                    "drawn_y": line.y,
                    "wall_angle": line.angle,
                    "wall_skew": line.skew
                ,

                    "pier_count": float(len(wall.piers)),
                    "is_joined": number in legs,
                    "is_drawn": is_drawn,
                    "has_ends": True
                ,

                    "lies_alongside": number in self.alongside,
                    "has_stray_flange": number in self.stray_flanges
                ,
                "has_fixed_ends": is_drawn or number in legs or number in self._by_ends,
            }
            for name, value in facts.items():
                layout.state(wall.subject, name, value, wall.location)
            for section in (section for pier in wall.piers for section in pier):
                layout.state(section, "core_number", 0.0, wall.location)
                if is_drawn:
                    self._draw(section, wall, has_ends=number in self._by_ends)
                if number in legs:
                    self._drop_flanges(section, wall)

    def _draw(self, section: str, wall: Wall, *, has_ends: bool) -> None:
        """The rules find its length, so that a remedy can move one end."""
        layout = self.layout
        length = layout.facts.pop((section, "length"), None)
        layout.entries.pop((section, "length"), None)
        if length and not has_ends:
            name = layout.shipped("drawn_length")
            layout.facts[section, name] = Fact(section, name, length.value, length.origin)
        for name in ("start_extension", "end_extension"):
            if self.value(section, name) is None:
                name = layout.shipped(name)
                layout.facts[section, name] = Fact(
                    section, name, 0.0, Stated("default", wall.location, "0 m")
                )

    def _drop_flanges(self, section: str, wall: Wall) -> None:
        for end in ("start", "end"):
            for key in ((section, f"{end}_{size}") for size in ("width", "depth", "side")):
                entry = self.layout.entries.get(key)
                if entry and str(entry.quantity.input).startswith("walls.flanges."):
                    del self.layout.entries[key], self.layout.facts[key]
                    self.layout.state(wall.subject, "gives_flanges", True, wall.location)

    def notices(self) -> Iterator[str]:
        gaps: dict[tuple[int, int], float] = {}
        for meeting in self.meetings:
            pair = meeting.one.wall, meeting.other.wall
            is_parted = any(self.value(self.walls[n].subject, "is_separate") for n in pair)
            if not (meeting.touches or is_parted):
                gaps[pair] = min(gaps.get(pair, np.inf), meeting.gap)
        for pair, gap in gaps.items():
            names = " and ".join(self.walls[n].name for n in pair)
            size = (
                f"{gap / 0.0254:.2g} in"
                if self.value(ROOT, "units") == "us"
                else f"{gap * 1000:.0f} mm"
            )
            yield (
                f"Walls {names} nearly touch, with a gap of {size}, so they do not act together there."
                ' Close the gap, or confirm it with "separate: true".'
            )
