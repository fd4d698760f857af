"""Values that pass between the storeys of a building or of a wall. SI units.

Sections run up one pier and then up the next, so a level that does not rise starts a new pier.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from .dimensions import ZERO, Array, Forces, Lengths, Moments, Number, Numbers
from .floor_model import above


def pier_starts(level: Array) -> NDArray[np.int64]:
    """For each section, the position of its pier's lowest."""
    return np.maximum.accumulate(np.arange(len(level)) * (np.diff(level, prepend=np.inf) <= 0))


@dataclass(frozen=True)
class Shares:
    share: Numbers


def vertical_distribution(
    height: Lengths, weight: Forces, exponent: Number, roof_share: Number
) -> Shares:
    """Weight times level to a power, with an extra share at the roof."""
    spread = weight * (np.cumsum(height) / height.sum()) ** exponent
    share = (1 - roof_share) * spread / spread.sum()
    share[-1] += roof_share
    return Shares(share)


@dataclass(frozen=True)
class FloorForces:
    force: Forces
    shear: Forces
    """The mean over each storey."""


def floor_forces(height: Lengths, moment: Moments) -> FloorForces:
    """Statics, as forces at the floors that give the same overturning moments."""
    shear = -np.diff(moment, append=0.0) / height
    return FloorForces(-np.diff(shear, append=0.0), shear)


@dataclass(frozen=True)
class Neighbours:
    to_above: Numbers
    to_below: Numbers
    to_three_above: Numbers
    """Over the mean of up to three storeys above."""


def neighbour_ratios(value: Numbers) -> Neighbours:
    """Each storey's value over its neighbours'.

    The ratio is 1 where there is no neighbour, or where the neighbour's value is zero.
    """
    means = [value[n + 1 : n + 4].mean() for n in range(len(value) - 1)]
    others = np.array([[*value[1:], 0.0], [0.0, *value[:-1]], [*means, 0.0]])
    return Neighbours(*np.divide(value, others, out=np.ones_like(others), where=others > 0))


@dataclass(frozen=True)
class Carried:
    dead: Forces
    live: Forces


def carry_down(level: Lengths, dead: Forces, live: Forces) -> Carried:
    """Running totals from the top of the wall down."""
    cuts = np.unique(pier_starts(level))[1:]
    totals = (np.concatenate([above(one) for one in np.split(load, cuts)]) for load in (dead, live))
    return Carried(*totals)


@dataclass(frozen=True)
class Greatest:
    length: Lengths
    ratio: Numbers
    moment: Moments
    force: Forces


def greatest_below(
    level: Lengths,
    length: Lengths,
    ratio: Numbers = ZERO,
    moment: Moments = ZERO,
    force: Forces = ZERO,
) -> Greatest:
    """The greatest value of each section and of those below it in its pier."""
    _, *values = np.broadcast_arrays(level, length, ratio, moment, force)
    piers = np.split(np.array(values), np.unique(pier_starts(level))[1:], axis=1)
    return Greatest(*np.hstack([np.maximum.accumulate(one, axis=1) for one in piers]))


@dataclass(frozen=True)
class Paired:
    moment: Moments


def paired_moments(moment: Moments, shear: Forces, tolerance: Number) -> Paired:
    """A search, for each load, for the greatest moment among the loads of about its shear.

    The top and the foot of a storey share one shear, and the foot has the greater moment.
    """
    moment, shear = np.abs(np.broadcast_arrays(moment, shear))
    order = np.argsort(shear)
    low = np.searchsorted(shear[order], shear * (1 - tolerance))
    high = np.searchsorted(shear[order], shear * (1 + tolerance), side="right")
    bounds = np.array([low, high]).T.ravel()
    return Paired(np.maximum.reduceat(np.append(moment[order], 0.0), bounds)[::2])


@dataclass(frozen=True)
class Found:
    length: Lengths
    moment: Moments
    force: Forces


def look_down(
    level: Lengths,
    at: Lengths,
    length: Lengths = ZERO,
    moment: Moments = ZERO,
    force: Forces = ZERO,
    in_first_pier: Number = 0.0,
) -> Found:
    """Reading the same wall's section at another level.

    That is the last section at or below `at`, or else the wall's lowest. A pier reads its own
    sections, or with `in_first_pier` those of the first.
    """
    piers, at = pier_starts(level), np.broadcast_to(at, level.shape)
    starts = 0 * piers if in_first_pier else piers
    reached = (starts[:, None] == piers) & (level <= at[:, None] + 1e-9)
    place = starts + np.maximum(reached.sum(axis=1) - 1, 0)
    return Found(*(np.broadcast_to(one, level.shape)[place] for one in (length, moment, force)))
