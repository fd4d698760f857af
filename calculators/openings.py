"""The openings of a coupled wall. Lengths in m."""

from dataclasses import dataclass

import numpy as np

from .dimensions import Lengths


@dataclass(frozen=True)
class LintelDepths:
    depth: Lengths


def lintel_depths(level: Lengths, lintel_level: Lengths, depth: Lengths) -> LintelDepths:
    """The depth of the lintel in the same storey."""
    is_beside = np.isclose(level[:, None], lintel_level)
    return LintelDepths((is_beside * depth).max(axis=1, initial=0.0))
