"""Any concrete section, as the corners that the section solver walks round. Lengths in m."""

import math
from collections.abc import Iterable
from functools import cached_property
from typing import Any

import numpy as np

from .dimensions import Array

_ROUND = 0.05
"""A product of inertia under this share of the polar moment leaves the axes as they are."""


class Outline:
    """Several pieces and holes make one ring, by seams that are walked there and back."""

    def __init__(self, corners: Array) -> None:
        self.corners = corners

    @classmethod
    def of(cls, pieces: Iterable[Any]) -> "Outline":
        import shapely

        whole = shapely.union_all(list(pieces), grid_size=1e-7).simplify(1e-6)
        parts = [part for part in shapely.get_parts(whole) if part.area > 0]
        polygons = [shapely.geometry.polygon.orient(part) for part in parts]
        rings = [np.array(r.coords) for one in polygons for r in (one.exterior, *one.interiors)]
        return cls(np.concatenate([np.vstack([ring, rings[0][:1]]) for ring in rings])[:-1])

    def __hash__(self) -> int:
        return hash(self.corners.tobytes())

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Outline) and np.array_equal(self.corners, other.corners)

    def _edges(self, origin: Array) -> tuple[Array, Array, Array]:
        start = self.corners - origin
        end = np.roll(start, -1, axis=0)
        return start, end, start[:, 0] * end[:, 1] - start[:, 1] * end[:, 0]

    @cached_property
    def area(self) -> float:
        return float(self._edges(self.corners[0])[2].sum() / 2)

    @cached_property
    def centroid(self) -> Array:
        start, end, cross = self._edges(self.corners[0])
        return np.asarray(self.corners[0] + cross @ (start + end) / (6 * self.area))

    @cached_property
    def inertia(self) -> Array:
        """The integrals of xx, xy and yy about the centroid, as a matrix."""
        start, end, cross = self._edges(self.centroid)
        parts = (np.einsum("n,ni,nj->ij", cross, one, one) for one in (start, end, start + end))
        return np.asarray(sum(parts) / 24)

    @cached_property
    def principal_angle(self) -> float:
        """From the plan's axes to the nearest principal ones."""
        (xx, xy), (_, yy) = self.inertia
        if abs(xy) <= _ROUND * (xx + yy):
            return 0.0
        return math.atan(2 * xy / (xx - yy)) / 2 if abs(xx - yy) > 1e-9 * xx else math.pi / 4


def axes_at(angle: float) -> Array:
    """Rows of unit vectors along a section's own x and y."""
    return np.array([[math.cos(angle), math.sin(angle)], [-math.sin(angle), math.cos(angle)]])
