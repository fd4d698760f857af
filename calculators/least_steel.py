"""The least vertical steel, spread as a plate, that carries every load combination. SI units."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from .bars import Placing, plate_bars
from .biaxial import carries_biaxial
from .dimensions import Area, Array, Forces, Moments, Number, Numbers
from .interaction import Response, carries, read_at, senses, tabulate
from .materials import Materials, Reduction
from .shapes import Shape

_MARGIN = 1e-4
"""Keeps the answer on the safe side of the table's interpolation."""
_LONGEST_STRIDE = 1 / 40
_LOADS_AT_ONCE = 1000
"""Each load takes a few copies of the whole table."""


@dataclass(frozen=True)
class LeastSteel:
    steel: Area
    """Infinite if no area up to `most` will do."""
    governs: Numbers
    """1 for the combination that sets it; all 0 if `least` is enough."""


def least_plate_steel(
    shape: Shape,
    placing: Placing,
    materials: Materials,
    reduction: Reduction,
    strips: Number,
    axial: Forces,
    moment: Moments,
    least: Area,
    most: Area,
) -> LeastSteel:
    """Strain compatibility, solved for the least area of a steel plate.

    More steel can lower a falling factor faster than it adds strength, so the areas that suffice
    need not be one interval. The search therefore climbs from `least`, and stops at each area where
    a failing combination meets the curve.
    """
    axial, moment = np.broadcast_arrays(axial, moment)
    unit = 0.01 * float(shape.areas.sum())
    bars = plate_bars(shape, replace(placing, curtains=1), unit, strips)
    response = tabulate(shape, bars, materials, reduction, senses())
    governs = np.zeros(len(axial))
    scale, failed_at = least / unit, None
    failing = np.flatnonzero(~carries(response, axial, moment, scale))
    crossings = _crossings(response, axial[failing], moment[failing])
    candidates = dict(zip(failing.tolist(), crossings, strict=True))
    while len(failing):
        nexts = [_next_above(candidates.get(load), scale) for load in failing.tolist()]
        governs = np.eye(1, len(axial), failing[np.argmax(nexts)])[0]
        if scale >= most / unit:
            return LeastSteel(math.inf, governs)
        # A fold of the curve can pass a load without crossing it, so no stride is very long.
        stride = _LONGEST_STRIDE * most / unit
        failed_at, scale = scale, min(max(nexts) * (1 + _MARGIN), scale + stride, most / unit)
        failing = np.flatnonzero(~carries(response, axial, moment, scale))
        if new := [load for load in failing.tolist() if load not in candidates]:
            candidates |= zip(new, _crossings(response, axial[new], moment[new]), strict=True)
    # The last crossing is nearly always the answer, which one look just under it shows.
    under = scale * (1 - 2 * _MARGIN)
    if failed_at is not None and under > failed_at:
        is_enough = carries(response, axial, moment, under).all()
        scale, failed_at = (under, failed_at) if is_enough else (scale, under)
    while failed_at is not None and scale - failed_at > _MARGIN * max(scale, _MARGIN):
        middle = (scale + failed_at) / 2
        scale, failed_at = (
            (middle, failed_at)
            if carries(response, axial, moment, middle).all()
            else (scale, middle)
        )
    return LeastSteel(scale * unit * (1 + _MARGIN * (failed_at is not None)), governs)


@dataclass(frozen=True)
class BiaxialSteel:
    steel: Area
    """Infinite if no area up to `most` will do."""


def least_biaxial_steel(
    shape: Shape,
    placing: Placing,
    materials: Materials,
    reduction: Reduction,
    strips: Number,
    axial: Forces,
    moment: Moments,
    weak_moment: Moments,
    least: Area,
    most: Area,
) -> BiaxialSteel:
    """Strain compatibility with an inclined neutral axis, solved for the plate to within 1 %."""

    def suffices(steel: float) -> bool:
        bars = plate_bars(shape, placing, steel, strips)
        return carries_biaxial(shape, bars, materials, reduction, axial, moment, weak_moment)

    return BiaxialSteel(_first_enough(suffices, least, most))


@dataclass(frozen=True)
class WeakSteel:
    steel: Area
    """Infinite if no area up to `most` will do."""


def least_weak_steel(
    shape: Shape,
    placing: Placing,
    materials: Materials,
    reduction: Reduction,
    strips: Number,
    axial: Forces,
    weak_moment: Moments,
    least: Area,
    most: Area,
) -> WeakSteel:
    """Strain compatibility across the thickness, solved for the plate to within 1 %.

    Each moment may act towards either face.
    """
    axial, weak_moment = np.broadcast_arrays(axial, weak_moment)
    unit = 0.01 * float(shape.areas.sum())
    bars = plate_bars(shape, placing, unit, strips)
    response = tabulate(shape, bars, materials, reduction, senses(weak=True))

    def suffices(steel: float) -> bool:
        force, _, bending = response.reduced(steel / unit)
        faces = (read_at(force[n], s * bending[n][None], axial)[0] for n, s in enumerate((1, -1)))
        return all((np.abs(weak_moment) <= strength).all() for strength in faces)

    return WeakSteel(_first_enough(suffices, least, most))


def _first_enough(suffices: Callable[[float], bool], least: float, most: float) -> float:
    """The answer is often just above `least`, so the strides start short."""
    low = high = min(least, most)
    stride = 0.01
    while not suffices(high):
        if high >= most:
            return math.inf
        low, high = high, min(max((1 + stride) * high, most / 100), most)
        stride = min(4 * stride, 0.5)
    while high - low > high / 100 > most * _MARGIN:
        middle = (low + high) / 2
        low, high = (low, middle) if suffices(middle) else (middle, high)
    return high


def _next_above(crossings: Array | None, scale: float) -> float:
    return (
        math.inf if crossings is None else float(crossings[crossings > scale].min(initial=math.inf))
    )


def _crossings(response: Response, axial: Array, moment: Array) -> list[Array]:
    """For each load, the multiples of the steel at which the curve passes through it.

    At one depth, force and moment are both linear in the steel; they ask for the same amount where
    the cross product below changes sign.
    """
    if len(axial) > _LOADS_AT_ONCE:
        parts = (slice(n, n + _LOADS_AT_ONCE) for n in range(0, len(axial), _LOADS_AT_ONCE))
        return [one for part in parts for one in _crossings(response, axial[part], moment[part])]
    lack_force = axial[:, None, None] / response.factor - response.concrete[0]
    lack_moment = moment[:, None, None] / response.factor - response.concrete[1]
    force, bending = response.steel[:2]
    cross = lack_force * bending - lack_moment * force
    load, sense, step = np.nonzero((cross[:, :, 1:] > 0) != (cross[:, :, :-1] > 0))
    share = cross[load, sense, step] / (cross[load, sense, step] - cross[load, sense, step + 1])

    def between(values: Array) -> Array:
        table = np.broadcast_to(values, cross.shape)
        return np.asarray(
            table[load, sense, step] * (1 - share) + table[load, sense, step + 1] * share
        )

    lever = np.abs(bending).max() / np.abs(force).max()
    f, m = between(force), between(bending) / lever
    scales = (between(lack_force) * f + between(lack_moment) / lever * m) / (f * f + m * m)
    return np.split(scales, np.searchsorted(load, np.arange(1, len(axial)))) if len(axial) else []
