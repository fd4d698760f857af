"""Find many roots at once."""

from collections.abc import Callable

import numpy as np

from .dimensions import Array

_RESOLUTION = 2.0**-16
_POINTS_PER_PASS = 256
_STEPS = np.arange(_POINTS_PER_PASS + 1.0)


def rising_roots(sample: Callable[[Array], tuple[Array, Array]], count: int) -> tuple[Array, Array]:
    """For each of `count` problems, the first point in [0, 1] where its residual rises past zero.

    `sample` maps points, shaped (count, n) or (1, n), to the residuals and to a second value, which
    is returned at the root. A problem with no root gives the nearer end. Each pass samples the
    bracket evenly, so a single problem takes two numpy passes where bisection would take sixteen;
    the last step is linear interpolation.
    """
    low, width, intervals = np.zeros((1, 1)), 1.0, _POINTS_PER_PASS
    while True:
        width /= intervals
        residuals, values = sample(low + width * _STEPS[: intervals + 1])
        reached = residuals[:, 1:] >= 0
        reached[:, -1] = True
        first = reached.argmax(axis=1)
        low = low + width * first[:, None]
        if width <= _RESOLUTION:
            break
        intervals = max(4, _POINTS_PER_PASS // count)
    ends = np.arange(count), np.array([first, first + 1])
    (below, above), (before, after) = residuals[ends], values[ends]
    share = np.divide(below, below - above, out=(above < 0) * 1.0, where=above > below)
    share = np.minimum(np.maximum(share, 0.0), 1.0)
    return low[:, 0] + width * share, before + (after - before) * share
