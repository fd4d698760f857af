"""Which straight walls touch one another in plan. Lengths in m."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .dimensions import Array, Lengths

TOUCH = 1e-3
"""Outlines closer than this are one piece of concrete."""


@dataclass(frozen=True)
class Legs:
    """Straight walls by the ends of their centrelines."""

    start_x: Lengths
    start_y: Lengths
    end_x: Lengths
    end_y: Lengths
    thickness: Lengths

    @classmethod
    def of(cls, rows: Array) -> "Legs":
        return cls(*np.asarray(rows, dtype=float).reshape(-1, 5).T)

    @cached_property
    def rows(self) -> Array:
        return np.array([self.start_x, self.start_y, self.end_x, self.end_y, self.thickness]).T

    @cached_property
    def length(self) -> Array:
        return np.asarray(np.hypot(self.end_x - self.start_x, self.end_y - self.start_y))

    @cached_property
    def along(self) -> Array:
        return np.asarray((self.rows[:, 2:4] - self.rows[:, :2]) / self.length[:, None])

    @cached_property
    def left(self) -> Array:
        return np.asarray(self.along[:, ::-1] * (-1, 1))

    def points(self, leg: int, station: Array | float, offset: Array | float = 0.0) -> Array:
        """Rows of x and y, so far along a leg from its start and so far to its left."""
        moved = np.multiply.outer(station, self.along[leg])
        return np.asarray(self.rows[leg, :2] + moved + np.multiply.outer(offset, self.left[leg]))

    def station(self, leg: int, point: Array) -> Array:
        return np.asarray((point - self.rows[leg, :2]) @ self.along[leg])

    def box(self, leg: int, start: float, end: float) -> Array:
        """The corners of a stretch of a leg, anticlockwise."""
        offset = self.thickness[leg] / 2 * np.array([-1.0, -1.0, 1.0, 1.0])
        return self.points(leg, np.array([start, end, end, start]), offset)

    @cached_property
    def boxes(self) -> Array:
        half = (self.left * self.thickness[:, None] / 2)[:, None] * [[-1], [-1], [1], [1]]
        return np.asarray(self.rows[:, [[0, 1], [2, 3], [2, 3], [0, 1]]] + half)


def gaps_within(legs: Legs, reach: float) -> list[tuple[int, int, float]]:
    """Each pair whose outlines come so close, with the gap between them."""
    low, high = legs.boxes.min(axis=1), legs.boxes.max(axis=1)
    near = np.triu(
        (low[:, None] <= high + reach).all(axis=2) & (high[:, None] >= low - reach).all(axis=2), 1
    )
    if not near.any():
        return []
    import shapely  # Most buildings have no walls that meet, and need not load it.

    first, second = np.nonzero(near)
    outlines = np.asarray(shapely.polygons(legs.boxes))
    gaps = shapely.distance(outlines[first], outlines[second])
    pairs = zip(first.tolist(), second.tolist(), gaps.tolist(), strict=True)
    return [pair for pair in pairs if pair[2] <= reach]


def connected(count: int, pairs: list[tuple[int, int]]) -> list[int]:
    """For each item, the first of those that the pairs link it to."""
    leader = list(range(count))

    def lead(item: int) -> int:
        while leader[item] != item:
            item = leader[item] = leader[leader[item]]
        return item

    for pair in pairs:
        low, high = sorted(map(lead, pair))
        leader[high] = low
    return [lead(item) for item in range(count)]
