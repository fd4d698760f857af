"""Concrete and steel at a section's ultimate state."""

from dataclasses import dataclass

import numpy as np

from .dimensions import Array, Number, Stress


@dataclass(frozen=True)
class Materials:
    """A rectangular stress block, no concrete tension, and elastic-plastic steel; in Pa."""

    block_stress: Stress
    block_depth: Number
    """As a share of the neutral-axis depth."""
    crushing_strain: Number
    yield_stress: Stress
    steel_modulus: Stress

    def __post_init__(self) -> None:
        if min(vars(self).values()) <= 0:
            raise ValueError("material strengths, strains and factors must be positive")


@dataclass(frozen=True)
class Reduction:
    """A factor on strength that goes linearly with the strain of the farthest bar."""

    brittle_factor: Number = 1.0
    brittle_strain: Number = 0.0
    ductile_factor: Number = 1.0
    ductile_strain: Number = 1.0

    def at(self, strain: Array) -> Array:
        strains = self.brittle_strain, self.ductile_strain
        return np.interp(strain, strains, (self.brittle_factor, self.ductile_factor))
