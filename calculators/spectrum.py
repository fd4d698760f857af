"""Response spectra."""

import math
from dataclasses import dataclass

import numpy as np

from .dimensions import Number, Numbers, Time, Times


@dataclass(frozen=True)
class Ordinate:
    coefficient: Numbers


def plateau_spectrum(
    period: Times,
    plateau_start: Time,
    plateau_end: Time,
    at_zero: Number,
    plateau: Number,
    decay: Number,
    long_period: Time = math.inf,
) -> Ordinate:
    """A linear rise to the plateau, then plateau * (plateau_end / T)^decay.

    Past `long_period` it also falls with 1 / T. Periods in s.
    """
    if not 0 < plateau_start <= plateau_end or (period < 0).any():
        raise ValueError("the spectrum's periods must be positive and in order")
    rising = at_zero + (plateau - at_zero) * period / plateau_start
    falling = plateau * (plateau_end / np.maximum(period, plateau_end)) ** decay
    falling /= np.maximum(period / long_period, 1.0)
    return Ordinate(np.where(period < plateau_start, rising, falling))
