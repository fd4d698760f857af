"""Find many roots at once."""

import math
from collections.abc import Callable

import numpy as np

from shearwise.calculators.dimensions import Array

_BITS = 16
_POINTS_PER_PASS = 256


def rising_roots(residual: Callable[[Array], Array], count: int) -> Array:
    """For each of `count` problems, the first point in [0, 1] where its residual rises past zero.

    `residual` maps points, shaped (count, n) or (1, n), to values shaped (count, n). A problem with
    no root gives the nearer end. Each pass samples the bracket evenly, so a single problem takes
    two numpy passes where bisection would take sixteen; the last step is linear interpolation.
    """
    rows = np.arange(count)
    low, width, intervals = np.zeros((1, 1)), 1.0, _POINTS_PER_PASS
    while True:
        values = residual(low + width / intervals * np.arange(intervals + 1))
        reached = values[:, 1:] >= 0
        reached[:, -1] = True
        first = reached.argmax(axis=1)
        width /= intervals
        low = low + width * first[:, None]
        if -math.log2(width) >= _BITS:
            break
        intervals = max(4, _POINTS_PER_PASS // count)
    below, above = values[rows, first], values[rows, first + 1]
    share = np.divide(below, below - above, out=(above < 0) * 1.0, where=above > below)
    return np.asarray(low[:, 0] + width * np.minimum(np.maximum(share, 0.0), 1.0))
