"""A section of joined legs as narrow strips between nodes, for elastic analysis. SI units.

A node moves up and down. Legs that meet share one, so they pass shear to each other there.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from .dimensions import Array, Indices
from .junctions import Joined

_LEAST_STRIPS = 4
_WIDEST = 2.0
_CLOSE = 0.02


def stations(cuts: list[float], is_used: list[tuple[float, float]]) -> Array:
    """Nodes along one line: the cuts, and enough between those that a leg covers."""
    ordered = sorted(cuts)
    kept = ordered[:1]
    for cut in ordered[1:]:
        kept += [cut] * (cut - kept[-1] > _CLOSE)
    found = [np.array(kept[:1])]
    for start, end in pairwise(kept):
        covers = [high - low for low, high in is_used if low < (start + end) / 2 < high]
        widest = min(_WIDEST, min(covers) / _LEAST_STRIPS) if covers else math.inf
        count = max(math.ceil((end - start) / widest - 1e-6), 1)
        found.append(np.linspace(start, end, count + 1)[1:])
    return np.concatenate(found)


@dataclass(frozen=True, eq=False)
class Strips:
    """By strip. Its second node lies further along its leg."""

    nodes: Indices
    leg: Indices
    ends: Array
    """By strip, end and axis."""
    thickness: Array
    size: int
    """The number of nodes."""

    @cached_property
    def width(self) -> Array:
        return np.asarray(np.linalg.norm(self.ends[:, 1] - self.ends[:, 0], axis=1))

    @cached_property
    def along(self) -> Array:
        return np.asarray((self.ends[:, 1] - self.ends[:, 0]) / self.width[:, None])

    @cached_property
    def picks(self) -> Array:
        """By end, strip and node: 1 where it is that node."""
        return np.asarray(np.eye(self.size)[self.nodes.T])

    @cached_property
    def mean(self) -> Array:
        return np.asarray(self.picks.mean(axis=0))

    @cached_property
    def slope(self) -> Array:
        return np.asarray((self.picks[1] - self.picks[0]) / self.width[:, None])

    def arm(self, origin: Array) -> Array:
        """How far each strip slides along itself under a unit turn about the origin."""
        place = self.ends[:, 0] - origin
        return np.asarray(place[:, 0] * self.along[:, 1] - place[:, 1] * self.along[:, 0])

    def weighted(self, weight: Array) -> Array:
        """The matrix that integrates the product of two nodal fields, times weight by strip."""
        area = weight * self.width
        bending = area * self.width**2 / 12
        return np.asarray((self.mean.T * area) @ self.mean + (self.slope.T * bending) @ self.slope)

    @cached_property
    def plane(self) -> Array:
        """By node: 1, x and y from the centroid."""
        places = np.einsum("esn,sea->na", self.picks, self.ends)
        places /= np.maximum(self.picks.sum(axis=(0, 1)), 1)[:, None]
        share = self.weighted(self.thickness).sum(axis=0)
        return np.column_stack([np.ones(self.size), places - share @ places / share.sum()])

    @cached_property
    def centroid(self) -> Array:
        area = self.thickness * self.width
        return np.asarray(area @ self.ends.mean(axis=1) / area.sum())

    @cached_property
    def shear_matrix(self) -> Array:
        return np.asarray((self.slope.T * self.thickness * self.width) @ self.slope)

    @cached_property
    def free_warping(self) -> Array:
        """By node, its rise under a unit twist about the centroid, when nothing restrains it."""
        slip = self.slope.T @ (self.thickness * self.width * self.arm(self.centroid))
        return np.asarray(-np.linalg.lstsq(self.shear_matrix, slip, rcond=1e-10)[0])

    @cached_property
    def warping(self) -> Array:
        """What is left of it beside a plane; zero where all legs meet in one point."""
        weights = self.plane.T @ self.weighted(self.thickness)
        fit = np.linalg.lstsq(weights @ self.plane, weights @ self.free_warping, rcond=1e-10)[0]
        rest = self.free_warping - self.plane @ fit
        rest *= self.picks.any(axis=(0, 1))
        scale = np.ptp(self.ends, axis=(0, 1)).max() ** 2
        return np.asarray(rest * (np.abs(rest).max() > 1e-3 * scale))

    @cached_property
    def warping_pull(self) -> Array:
        """By node, the weights that turn nodal forces into the pull of the warping stresses."""
        area = self.weighted(self.thickness)
        square = self.warping @ area @ self.warping
        return self.warping * (
            area.sum(axis=0) @ np.abs(self.warping) / (2 * square) if square else 0
        )


def strips_of(section: Joined) -> Strips:
    nodes: list[tuple[int, int]] = []
    ends: list[tuple[Array, Array]] = []
    legs, size = [], len(section.junctions)
    for leg, (low, high) in enumerate(section.spans):
        places = section.places_of(leg)
        along = stations([place.station for place in places], [(low, high)])
        own = np.arange(size, size + len(along))
        size += len(along)
        for place in (place for place in places if place.junction >= 0):
            own[np.abs(along - place.station).argmin()] = place.junction
        points = section.legs.points(leg, along)
        nodes += pairwise(own)
        ends += pairwise(points)
        legs += [leg] * (len(along) - 1)
    used, numbered = np.unique(np.array(nodes), return_inverse=True)
    thickness = section.legs.thickness[legs]
    return Strips(numbered.reshape(-1, 2), np.array(legs), np.array(ends), thickness, len(used))
