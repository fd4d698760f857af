"""Walls that meet, as one section: where they meet, and which concrete is whose. Lengths in m.

A wall may be drawn to its neighbour's centreline or to either face, and gives the same section.
The concrete of a junction belongs to the leg that runs through it, or else to the longest.
"""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from .contacts import TOUCH, Legs, connected, gaps_within
from .dimensions import Array
from .outlines import Outline

PARALLEL = 0.26
"""The sine of 15 degrees. Walls that meet at less are taken to run on in one line."""
_STUB = 0.05
"""A wall that runs on no further than this past a junction ends there."""
_GRID = 1e-7


@dataclass(frozen=True, eq=False)
class Junction:
    point: Array
    legs: tuple[int, ...]


@dataclass(frozen=True)
class Place:
    """An end of a leg, or a junction along it."""

    leg: int
    station: float
    """Of the junction's centre, or of the free end."""
    side: int
    """-1 at the leg's start, 1 at its end, 0 between them."""
    junction: int = -1
    half: float = 0.0
    """How far the other legs reach along this one, on either side of the station."""

    def stretch(self, length: float) -> tuple[float, float]:
        """The stations of a zone that starts at the leg's outer face, or straddles a junction."""
        middle = self.station + self.side * (self.half - length / 2)
        return middle - length / 2, middle + length / 2


class Joined:
    def __init__(self, legs: Legs) -> None:
        self.legs, self.count = legs, len(legs.thickness)
        self.pairs = [(one, other) for one, other, _ in gaps_within(legs, TOUCH)]
        self.junctions = self._junctions()
        self.places = [place for leg in range(self.count) for place in self._places(leg)]
        """By leg, and from its start to its end."""

    def _sine(self, one: int, other: int) -> float:
        return float(self.legs.along[one] @ self.legs.left[other])

    def _meeting(self, one: int, other: int) -> Array:
        legs, sine = self.legs, self._sine(one, other)
        if abs(sine) >= PARALLEL:
            apart = (legs.rows[other, :2] - legs.rows[one, :2]) @ legs.left[other]
            return legs.points(one, float(apart / sine))
        ours, theirs = (legs.rows[leg, :4].reshape(2, 2) for leg in (one, other))
        gaps = np.linalg.norm(ours[:, None] - theirs, axis=2)
        first, second = np.unravel_index(gaps.argmin(), gaps.shape)
        return np.asarray((ours[first] + theirs[second]) / 2)

    def _junctions(self) -> list[Junction]:
        """Meetings that share a leg and lie within its thickness are one."""
        points = [self._meeting(*pair) for pair in self.pairs]
        close = [
            (m, n)
            for n, pair in enumerate(self.pairs)
            for m, other in enumerate(self.pairs[:n])
            if set(pair) & set(other)
            and np.linalg.norm(points[m] - points[n])
            <= 0.6 * self.legs.thickness[[*pair, *other]].max()
        ]
        groups = connected(len(points), close)
        found = []
        for group in sorted(set(groups)):
            own = [n for n, one in enumerate(groups) if one == group]
            crossings = [n for n in own if abs(self._sine(*self.pairs[n])) >= PARALLEL] or own
            legs = sorted({leg for n in own for leg in self.pairs[n]})
            found.append(Junction(np.mean([points[n] for n in crossings], axis=0), tuple(legs)))
        return found

    def _crossing(self, leg: int, junction: Junction) -> list[int]:
        return [other for other in junction.legs if abs(self._sine(leg, other)) >= PARALLEL]

    def _places(self, leg: int) -> list[Place]:
        length, met = float(self.legs.length[leg]), []
        for n, junction in enumerate(self.junctions):
            if leg in junction.legs:
                widths = (
                    self.legs.thickness[other] / abs(self._sine(leg, other))
                    for other in self._crossing(leg, junction)
                )
                station = float(self.legs.station(leg, junction.point))
                met.append((station, n, float(max(widths, default=0.0)) / 2))
        met.sort()
        start, end = Place(leg, 0.0, -1), Place(leg, length, 1)
        if met and met[0][0] <= min(met[0][2] + _STUB, length / 2):
            station, n, half = met.pop(0)
            start = Place(leg, station, -1, n, half)
        if met and length - met[-1][0] <= met[-1][2] + _STUB:
            station, n, half = met.pop()
            end = Place(leg, station, 1, n, half)
        return [start, *(Place(leg, station, 0, n, half) for station, n, half in met), end]

    def places_of(self, leg: int) -> list[Place]:
        return [place for place in self.places if place.leg == leg]

    @cached_property
    def spans(self) -> Array:
        """By leg, the stations of its two end places."""
        return np.array([place.station for place in self.places if place.side]).reshape(-1, 2)

    @cached_property
    def overall(self) -> Array:
        """By leg, its length out to the far faces of the legs at its ends."""
        halves = np.array([place.half for place in self.places if place.side]).reshape(-1, 2)
        return np.asarray(np.ptp(self.spans, axis=1) + halves.sum(axis=1))

    def runs_on(self, place: Place) -> list[int]:
        """The legs that carry on in line with this one there."""
        others = self.junctions[place.junction].legs if place.junction >= 0 else ()
        return [n for n in others if n != place.leg and abs(self._sine(place.leg, n)) < PARALLEL]

    def crossings(self, place: Place) -> list[tuple[int, float]]:
        """The other legs there, each with the sine of its angle to this one."""
        if place.junction < 0:
            return []
        others = self._crossing(place.leg, self.junctions[place.junction])
        return [(other, abs(self._sine(place.leg, other))) for other in others]

    @cached_property
    def runs(self) -> Array:
        """By leg, the overall length of the straight wall of which it is a stretch."""
        pairs = [(place.leg, other) for place in self.places for other in self.runs_on(place)]
        chain = np.array(connected(self.count, pairs))
        ends = [place for place in self.places if place.side]
        tips = np.array([self.legs.points(p.leg, p.station + p.side * p.half) for p in ends])
        own = (tips[np.repeat(chain == chain[leg], 2)] for leg in range(self.count))
        return np.array([np.ptp(points @ self.legs.along[n]) for n, points in enumerate(own)])

    @cached_property
    def owners(self) -> list[int]:
        """By junction."""

        def claim(place: Place) -> tuple[bool, float, float]:
            size, lean = self.overall[place.leg], abs(self.legs.along[place.leg, 0])
            return place.side == 0, round(float(size), 3), round(float(lean), 6)

        return [
            max((place for place in self.places if place.junction == n), key=claim).leg
            for n in range(len(self.junctions))
        ]

    @cached_property
    def pieces(self) -> list[Any]:
        """By leg, the polygon of its own concrete. No two overlap."""
        import shapely

        legs = self.legs
        whole: list[Any] = [
            shapely.Polygon(legs.box(leg, *span)) for leg, span in enumerate(self.spans)
        ]
        for place in (place for place in self.places if place.side and place.junction >= 0):
            junction, leg = self.junctions[place.junction], place.leg
            if self.owners[place.junction] == leg:
                # The outer corner, which neither centreline reaches.
                onward = legs.box(
                    leg, *sorted((place.station, place.station + 4 * place.side * place.half))
                )
                for other in self._crossing(leg, junction):
                    band = shapely.Polygon(legs.box(other, -1e3, 1e3))
                    corner = shapely.intersection(shapely.Polygon(onward), band)
                    whole[leg] = shapely.union(whole[leg], corner, grid_size=_GRID)
        own = list(whole)
        for junction, owner in zip(self.junctions, self.owners, strict=True):
            ranked = sorted(junction.legs, key=lambda leg: (leg != owner, leg))
            for n, leg in enumerate(ranked):
                for earlier in ranked[:n]:
                    own[leg] = shapely.difference(own[leg], own[earlier], grid_size=_GRID)
        if min(piece.area for piece in own) <= 0:
            raise ValueError("a wall lies wholly inside those that it meets")
        return own

    @cached_property
    def outline(self) -> Outline:
        return Outline.of(self.pieces)

    @cached_property
    def boundaries(self) -> list[int]:
        """By place, the number of its junction or free end, in the order in which they are met."""
        keys = [p.junction if p.junction >= 0 else (p.leg, p.side) for p in self.places]
        distinct = list(dict.fromkeys(keys))
        return [distinct.index(key) for key in keys]

    @cached_property
    def stretches(self) -> list[Array]:
        """By leg, rows of the stations between which it has its whole thickness to itself."""
        import shapely

        found = []
        for leg, piece in enumerate(self.pieces):
            cuts = np.unique(self.legs.station(leg, shapely.get_coordinates(piece)).round(6))
            middles, face = (cuts[1:] + cuts[:-1]) / 2, self.legs.thickness[leg] / 2 - TOUCH
            inside = np.logical_and(
                *(
                    shapely.contains_xy(piece, self.legs.points(leg, middles, side))
                    for side in (face, -face)
                )
            )
            edges = np.flatnonzero(np.diff(np.concatenate([[0], inside, [0]])))
            if not len(edges):
                raise ValueError("a wall lies wholly inside those that it meets")
            found.append(cuts[edges].reshape(-1, 2))
        return found

    def own_parts(self, place: Place, length: float) -> Array:
        """Rows of the stations between which a zone of this length is its own leg's concrete."""
        parts = np.clip(self.stretches[place.leg], *place.stretch(length))
        return np.asarray(parts[parts[:, 1] > parts[:, 0] + _GRID])


def joined(legs: Legs) -> Joined:
    """The storeys of a core mostly share their shape."""
    return _joined(legs.rows.tobytes())


@lru_cache(maxsize=64)
def _joined(rows: bytes) -> Joined:
    return Joined(Legs.of(np.frombuffer(rows)))
