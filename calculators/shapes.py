"""Wall sections in plan: a web with a flange or boundary column at either end.

x runs along the wall from its first end, and y across it from the web's centreline. Lengths in m.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .dimensions import Area, Areas, Array, Length, Lengths, SecondMoment, Volume


@dataclass(frozen=True)
class Shape:
    """An end without a flange has depth 0. An offset is that of the flange's centre."""

    length: Length
    thickness: Length
    start_width: Length = 0.0
    start_depth: Length = 0.0
    start_offset: Length = 0.0
    end_width: Length = 0.0
    end_depth: Length = 0.0
    end_offset: Length = 0.0

    @cached_property
    def rectangles(self) -> Array:
        """Rows of x from, x to, y from, y to, in order along the wall."""
        web_end = self.length - self.end_depth
        if not self.start_depth < web_end or self.thickness <= 0:
            raise ValueError("the flanges leave no web")
        parts = (
            (0.0, self.start_depth, self.start_width, self.start_offset),
            (self.start_depth, web_end, self.thickness, 0.0),
            (web_end, self.length, self.end_width, self.end_offset),
        )
        return np.array([(a, b, mid - w / 2, mid + w / 2) for a, b, w, mid in parts if b > a])

    @cached_property
    def areas(self) -> Array:
        left, right, low, high = self.rectangles.T
        return np.asarray((right - left) * (high - low))

    @cached_property
    def centroid(self) -> Array:
        centres = self.rectangles.reshape(-1, 2, 2).mean(axis=2)
        return np.asarray(self.areas @ centres / self.areas.sum())

    @cached_property
    def corners(self) -> Array:
        """The outline, anticlockwise, as rows of x and y."""
        boxes = self.rectangles
        lower = boxes[:, [0, 2, 1, 2]].reshape(-1, 2)
        upper = boxes[::-1, [1, 3, 0, 3]].reshape(-1, 2)
        return np.concatenate([lower, upper])

    def faces(self, x: Array) -> tuple[Array, Array]:
        """The y of the two faces at each x. A point on a flange's inner face is in the web."""
        boxes = self.rectangles
        low, high = np.full(len(x), -self.thickness / 2), np.full(len(x), self.thickness / 2)
        for box, inside in (
            (boxes[0], x < self.start_depth),
            (boxes[-1], x > self.length - self.end_depth),
        ):
            low[inside], high[inside] = box[2], box[3]
        return low, high


@dataclass(frozen=True)
class Properties:
    area: Area
    centroid: Length
    """From the first end."""
    inertia: SecondMoment
    """For bending in the wall's plane."""
    weak_modulus: Volume
    """The lesser section modulus for bending across the wall."""


def wall_outline(shape: Shape) -> Properties:
    """The sum of its rectangles, with the parallel-axis rule."""
    sides = shape.rectangles.reshape(-1, 2, 2) - shape.centroid[:, None]
    inertia, weak = shape.areas @ (np.ptp(sides, axis=2) ** 2 / 12 + sides.mean(axis=2) ** 2)
    area, modulus = shape.areas.sum(), weak / np.abs(sides[:, 1]).max()
    return Properties(float(area), float(shape.centroid[0]), float(inertia), float(modulus))


@dataclass(frozen=True)
class Bars:
    bar_x: Lengths
    bar_y: Lengths
    bar_area: Areas
