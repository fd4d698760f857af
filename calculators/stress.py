"""Plane stress."""

from dataclasses import dataclass

import numpy as np

from .dimensions import Stresses


@dataclass(frozen=True)
class PrincipalStresses:
    tension: Stresses
    compression: Stresses


def principal_stresses(normal: Stresses, shear: Stresses) -> PrincipalStresses:
    """The stress circle, as sqrt((normal / 2)^2 + shear^2) - normal / 2.

    Stresses in Pa. `normal` is positive in compression; both results are sizes.
    """
    centre = normal / 2
    radius = np.hypot(centre, shear)
    return PrincipalStresses(radius - centre, radius + centre)
