"""Axial load with bending, for any shape and bars, by strain compatibility.

The section's response is tabulated over all neutral-axis depths, inside it or beyond, and loads
are read from the table, so a thousand cost little more than one. Steel within the stress block
displaces its concrete. Compression is positive, and moments are about the gross centroid: a
positive moment compresses the end at x = 0, and a positive weak moment the face at +y. SI units.
"""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from .dimensions import Array, Flags, Forces, Lengths, Moments, Number, Numbers
from .materials import Materials, Reduction
from .shapes import Bars, Shape

_DEPTHS = 320
_SLICE = 130_000
_TABLES_KEPT = 32


@dataclass(frozen=True)
class Response:
    """By direction and depth. `concrete` and `steel` stack force, moment and weak moment."""

    depth: Array
    factor: Array
    concrete: Array
    steel: Array

    def reduced(self, steel_scale: float = 1.0) -> Array:
        return np.asarray(self.factor * (self.concrete + steel_scale * self.steel))


_tables: dict[tuple[object, ...], Response] = {}
"""The latest. The storeys of a wall often share their section."""


def tabulate(
    shape: Shape,
    bars: Bars,
    materials: Materials,
    reduction: Reduction,
    towards: Array,
    depths: int = _DEPTHS,
    *,
    steel_compresses: bool = True,
) -> Response:
    """Each row of `towards` is a unit vector that points at the compressed side."""
    if not len(bars.bar_area):
        raise ValueError("the section has no bars")
    arrays = (towards, bars.bar_x, bars.bar_y, bars.bar_area)
    key = (shape, materials, reduction, depths, steel_compresses, *(a.tobytes() for a in arrays))
    if (found := _tables.pop(key, None)) is None:
        # In slices that fit the processor's cache.
        count = math.ceil(len(towards) * depths * len(bars.bar_area) / _SLICE)
        parts = [
            _tabulated(shape, bars, materials, reduction, part, depths, steel_compresses)
            for part in np.array_split(towards, min(count, len(towards)))
        ]
        fields = zip(*(vars(part).values() for part in parts), strict=True)
        found = Response(*(np.concatenate(f, axis=-2) for f in fields)) if parts[1:] else parts[0]
    _tables[key] = found
    if len(_tables) > _TABLES_KEPT:
        del _tables[next(iter(_tables))]
    return found


def _tabulated(
    shape: Shape,
    bars: Bars,
    materials: Materials,
    reduction: Reduction,
    towards: Array,
    depths: int,
    steel_compresses: bool,
) -> Response:
    corners = shape.corners - shape.centroid
    points = np.array([bars.bar_x, bars.bar_y]).T - shape.centroid
    area = bars.bar_area
    levers = np.array([area, -points[:, 0] * area, points[:, 1] * area])
    if not towards[:, 1].any():
        # In the plane, bars side by side in the curtains have one stress.
        is_new = (points[1:, 0] != points[:-1, 0]) | (area[1:] != area[:-1])
        rows = np.flatnonzero(np.concatenate(([True], is_new)))
        points, area, levers = points[rows], area[rows], np.add.reduceat(levers, rows, axis=1)
    heights = towards @ corners.T
    top = heights.max(axis=1, keepdims=True)
    bar_depth = top - towards @ points.T
    farthest = bar_depth.max(axis=1, keepdims=True)
    strain, depth = materials.crushing_strain, trial_depths(farthest, materials, reduction, depths)
    block = materials.block_depth * depth

    peak = materials.steel_modulus * strain
    stress = peak - (peak / depth)[:, :, None] * bar_depth[:, None, :]
    np.clip(stress, -materials.yield_stress, materials.yield_stress * steel_compresses, out=stress)
    if steel_compresses:
        # A bar enters the block gradually, over its own width.
        covered = (block[:, :, None] - bar_depth[:, None, :]) / np.sqrt(np.maximum(area, 1e-8))
        stress -= materials.block_stress * (np.clip(covered, -0.5, 0.5, out=covered) + 0.5)
    return Response(
        depth,
        reduction.at(strain * (farthest / depth - 1)),
        materials.block_stress * block_resultants(corners, towards, top - block),
        np.moveaxis(stress @ levers.T, 2, 0),
    )


def trial_depths(farthest: Array, materials: Materials, reduction: Reduction, count: int) -> Array:
    """By direction, from nothing to beyond all bounds. The factor's two corners are among them."""
    share, strain = np.linspace(1e-4, 1 - 1e-7, count) ** 2, materials.crushing_strain
    kinks = strain / (strain + np.array([reduction.brittle_strain, reduction.ductile_strain]))
    return np.asarray(farthest * np.sort(np.concatenate([share / (1 - share), kinks])))


def block_resultants(corners: Array, towards: Array, level: Array) -> Array:
    """Area and first moments of the outline above each level, by Green's theorem."""
    sideways = towards[:, ::-1] * (-1, 1)
    u0, v0 = (axis @ corners.T for axis in (towards, sideways))
    u1, v1 = np.roll(u0, -1, axis=1), np.roll(v0, -1, axis=1)
    slope = np.divide(v1 - v0, u1 - u0, out=np.zeros_like(u0), where=np.abs(u1 - u0) > 1e-12)
    u0, u1, v0, slope = (part[:, None, :] for part in (u0, u1, v0, slope))
    start, end = np.maximum(u0, level[:, :, None]), np.maximum(u1, level[:, :, None])
    run, first = start - end, v0 + slope * (start - u0)
    last = first - slope * run
    area = (run * (first + last)).sum(axis=2) / 2
    along = (run * (first * (2 * start + end) + last * (start + 2 * end))).sum(axis=2) / 6
    across = (run * (first * first + first * last + last * last)).sum(axis=2) / 6
    x, y = (along * towards[:, [axis]] + across * sideways[:, [axis]] for axis in (0, 1))
    return np.array([area, -x, y])


def read_at(force: Array, columns: Array, axial: Array) -> Array:
    """The columns of one table at each axial load; the first is -inf for a load out of its range.

    A falling factor can fold the curve back. Of several crossings, the least first column is taken.
    """
    rising = force[1:] - force[:-1] >= -1e-9 * (force[-1] - force[0])
    if rising.all():
        inside = (axial >= force[0]) & (axial <= force[-1])
        found: Array = np.array([np.interp(axial, force, one) for one in columns]) * inside
        found[0, ~inside] = -np.inf
        return found
    bounds = [0, *(np.flatnonzero(rising[1:] != rising[:-1]) + 1).tolist(), len(rising)]
    found = np.zeros((len(columns), len(axial)))
    found[0] = np.inf
    for start, end in pairwise(bounds):
        order = slice(None, None, 1 if rising[start] else -1)
        forces = force[start : end + 1][order]
        values = np.array(
            [np.interp(axial, forces, one[start : end + 1][order]) for one in columns]
        )
        lower = (axial >= forces[0]) & (axial <= forces[-1]) & (values[0] < found[0])
        found = np.where(lower, values, found)
    found[0, found[0] == np.inf] = -np.inf
    return found


def senses(*, weak: bool = False) -> Array:
    """The compressed sides under a positive, then a negative moment."""
    return np.array([[0.0, 1.0], [0.0, -1.0]] if weak else [[-1.0, 0.0], [1.0, 0.0]])


def carries(response: Response, axial: Array, moment: Array, steel_scale: float = 1.0) -> Flags:
    """Whether each in-plane load lies within the curves of both `senses`."""
    force, bending, _ = response.reduced(steel_scale)
    positive, negative = (
        read_at(force[n], sign * bending[n][None], axial)[0] for n, sign in enumerate((1, -1))
    )
    return np.asarray((moment <= positive) & (-moment <= negative))


@dataclass(frozen=True)
class Strengths:
    positive: Moments
    """The greatest positive moment; -inf where the axial load alone is too much."""
    negative: Moments
    """The size of the greatest negative moment. Either can be below zero near the axial limits."""
    positive_factor: Numbers
    negative_factor: Numbers
    neutral_axis: Lengths
    """The deeper of the two senses; infinite past the squash load."""
    positive_axis: Lengths
    negative_axis: Lengths


def bending_strength(
    shape: Shape,
    bars: Bars,
    materials: Materials,
    reduction: Reduction,
    axial: Forces,
    weak_axis: Number = 0.0,
    steel_compresses: Number = 1.0,
) -> Strengths:
    """Strain compatibility, at the same axial load.

    The neutral axis is held square to the wall, or along it if `weak_axis` is 1.
    """
    towards = senses(weak=bool(weak_axis))
    response = tabulate(
        shape, bars, materials, reduction, towards, steel_compresses=bool(steel_compresses)
    )
    reduced = response.reduced()
    moments = reduced[2 if weak_axis else 1]
    one, other = (
        read_at(
            reduced[0, n],
            np.array([sign * moments[n], response.factor[n], response.depth[n]]),
            axial,
        )
        for n, sign in enumerate((1, -1))
    )
    crushed = (axial > 0) & np.isinf(np.minimum(one[0], other[0]))
    depths = np.where(crushed, np.inf, [one[2], other[2]])
    return Strengths(one[0], other[0], one[1], other[1], depths.max(axis=0), *depths)
