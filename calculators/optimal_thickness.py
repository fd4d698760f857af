"""The thicknesses of least volume for a limit on the roof deflection. SI units.

This is the optimality-criterion method. At the optimum, every segment between its bounds gives
the same fall in deflection for one more cubic metre. Stiffness is taken to go with thickness.
"""

from dataclasses import dataclass

import numpy as np

from .dimensions import (
    Array,
    Length,
    Lengths,
    Numbers,
    SecondMoments,
    Stresses,
)
from .wall_system import Loading, System, Walls

_MOST_ITERATIONS = 400
_SETTLED = 1e-7
_SLACK = 1e-9


@dataclass(frozen=True)
class Segments:
    """By section, in the order of `Walls`, except for `lintel_follows`."""

    thickness: Lengths
    segment: Numbers
    """Sections of a wall with the same number share one thickness. Numbers rise with height."""
    least: Lengths
    most: Lengths
    lintel_follows: Numbers
    """By lintel: 1 if it is as wide as its wall is thick."""


class _Problem:
    def __init__(self, loading: Loading, walls: Walls, segments: Segments) -> None:
        self._loading, self._walls, self._segments = loading, walls, segments
        storeys = len(loading.height)
        wall = np.repeat(np.cumsum(walls.pier[::storeys] != 2), storeys)
        keys, self.variable = np.unique(
            wall * (segments.segment.max() + 1) + segments.segment, return_inverse=True
        )
        self.wall = np.zeros(len(keys))
        self.wall[self.variable] = wall
        self.volume: Array = np.bincount(
            self.variable,
            walls.count * walls.length * np.tile(loading.height, len(wall) // storeys),
        ).astype(float)
        self.least, self.most = np.zeros(len(keys)), np.full(len(keys), np.inf)
        np.maximum.at(self.least, self.variable, segments.least)
        np.minimum.at(self.most, self.variable, segments.most)
        self.most = np.maximum(self.most, self.least)
        self._carries_lintel = np.flatnonzero(walls.pier == 1)

    def system(self, thickness: Array) -> System:
        scale = thickness[self.variable] / self._segments.thickness
        follows = self._segments.lintel_follows > 0
        return System(
            self._loading, self._walls, scale, np.where(follows, scale[self._carries_lintel], 1.0)
        )

    def work(self, system: System) -> Array:
        """Each variable's part of the roof deflection, which falls as one over its thickness."""
        sections, lintels = system.work()
        sections[self._carries_lintel] += lintels * self._segments.lintel_follows
        return np.asarray(np.bincount(self.variable, sections), dtype=float)

    def optimum(self, limit: float) -> Array:
        thickness: Array = np.clip(self._segments.thickness.mean(), self.least, self.most)
        for _ in range(_MOST_ITERATIONS):
            system = self.system(thickness)
            work = np.maximum(self.work(system), 0.0)
            before = thickness
            thickness = _resize(
                work * before,
                self.volume,
                self.least,
                self.most,
                limit - system.roof() + work.sum(),
            )
            if np.abs(thickness / before - 1).max() < _SETTLED:
                break
        return thickness


def _resize(flexibility: Array, volume: Array, least: Array, most: Array, allowed: float) -> Array:
    """The least volume for which the sum of flexibility / thickness is at most `allowed`.

    A free thickness is a common multiple of sqrt(flexibility / volume). The sum is linear in one
    over that multiple between the points where a thickness meets a bound, so it is found at each.
    """
    shape = np.maximum(np.sqrt(flexibility / volume), 1e-30)
    corners = np.concatenate([least / shape, most / shape])
    order = np.argsort(corners)
    corners, share = corners[order], flexibility / shape
    # Past its lower corner a thickness is free, and past its upper one it is fixed again.
    free = np.cumsum(np.concatenate([share, -share])[order])
    fixed = np.cumsum(np.concatenate([-flexibility / least, flexibility / most])[order])
    totals = flexibility @ (1 / least) + fixed + free / corners
    if totals[0] <= allowed or totals[-1] >= allowed:
        return least if totals[0] <= allowed else most
    multiple = 1 / np.interp(allowed, totals[::-1], 1 / corners[::-1])
    return np.asarray(np.minimum(np.maximum(multiple * shape, least), most))


def lightest_thickness(loading: Loading, walls: Walls, segments: Segments, limit: float) -> Array:
    """By section, before any rounding."""
    problem = _Problem(loading, walls, segments)
    return problem.optimum(limit)[problem.variable]


@dataclass(frozen=True)
class Thicknesses:
    exact: Lengths
    buildable: Lengths
    """In whole steps, and never thicker above than below."""


def optimal_thickness(
    loading: Loading,
    walls: Walls,
    segments: Segments,
    limit: Length,
    step: Length,
    buildable_limit: Length = 0.0,
) -> Thicknesses:
    """The optimality-criterion method. If the bounds allow no answer, it gives the thickest.

    The buildable thicknesses meet `buildable_limit` too, if there is one.
    """
    problem = _Problem(loading, walls, segments)
    exact = needed = problem.optimum(limit)
    if 0 < buildable_limit < limit:
        limit, needed = buildable_limit, problem.optimum(buildable_limit)
    rounded = np.minimum(np.ceil(needed / step - _SLACK) * step, problem.most)
    for n in range(len(rounded) - 2, -1, -1):
        if problem.wall[n] == problem.wall[n + 1]:
            rounded[n] = max(rounded[n], min(rounded[n + 1], problem.most[n]))
    return Thicknesses(
        exact[problem.variable], _pared(problem, rounded, limit, step)[problem.variable]
    )


def _pared(problem: _Problem, thickness: Array, limit: float, step: float) -> Array:
    """Rounding up leaves slack. Take steps off again, the most volume for the least sway first."""
    same_wall = np.append(problem.wall[1:] == problem.wall[:-1], False)
    stuck = np.zeros(len(thickness), dtype=bool)
    system = problem.system(thickness)
    while True:
        lower = (np.ceil(thickness / step - _SLACK) - 1) * step
        floor = np.maximum(problem.least, np.roll(thickness, -1) * same_wall)
        sway = problem.work(system) * (thickness / np.maximum(lower, _SLACK) - 1)
        # The estimate of the sway is never low by much, so hopeless steps are not analysed.
        free = np.flatnonzero(
            (lower >= floor * (1 - _SLACK)) & ~stuck & (sway / 2 <= limit - system.roof())
        )
        if not len(free):
            return thickness
        n = free[np.argmin(sway[free] / problem.volume[free])]
        trial = np.where(np.arange(len(thickness)) == n, lower, thickness)
        thinner = problem.system(trial)
        if thinner.roof() <= limit:
            thickness, system = trial, thinner
        else:
            stuck[n] = True


@dataclass(frozen=True)
class Inertias:
    inertia: SecondMoments


def optimal_inertia(
    loading: Loading, modulus: Stresses, segment: Numbers, least: SecondMoments, limit: Length
) -> Inertias:
    """The optimality-criterion method, with weight taken to go with the second moment.

    Arrays are by storey.
    """
    ones, none = np.ones_like(modulus), np.zeros(0)
    walls = Walls(modulus, modulus, ones, ones, 0 * ones, none, none, 0 * ones)
    segments = Segments(ones, segment, least, least * 1e9, none)
    return Inertias(lightest_thickness(loading, walls, segments, limit))
