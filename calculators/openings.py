"""The openings of a coupled wall. Lengths in m."""

from dataclasses import dataclass

import numpy as np

from .dimensions import Lengths, Moments, Number


@dataclass(frozen=True)
class LintelDepths:
    depth: Lengths


def lintel_depths(level: Lengths, lintel_level: Lengths, depth: Lengths) -> LintelDepths:
    """The depth of the lintel in the same storey."""
    is_beside = np.isclose(level[:, None], lintel_level)
    return LintelDepths((is_beside * depth).max(axis=1, initial=0.0))


@dataclass(frozen=True)
class Beside:
    moment: Moments


def beside_piers(piers: Number, moment: Moments) -> Beside:
    """Adding up the lintels that meet each pier in the same storey."""
    lintels = np.pad(moment.reshape(int(piers) - 1, -1), ((1, 1), (0, 0)))
    return Beside((lintels[:-1] + lintels[1:]).ravel())
