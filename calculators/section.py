"""Rectangular reinforced-concrete sections at their ultimate state, by strain compatibility.

Plane sections, a rectangular stress block, no concrete tension and elastic-plastic steel. Steel
within the block displaces its concrete. Compression is positive, and moments are about the gross
centroid. Lengths in m, areas in m2, stresses in Pa, forces in N; loads may be arrays.
"""

from dataclasses import dataclass

import numpy as np

from shearwise.calculators.dimensions import (
    Area,
    Areas,
    Array,
    Forces,
    Length,
    Lengths,
    Moments,
    Number,
    Stress,
)
from shearwise.calculators.roots import rising_roots

_EDGE = 1e-7


@dataclass(frozen=True)
class Materials:
    block_stress: float
    block_depth: float
    """As a share of the neutral-axis depth."""
    crushing_strain: float
    yield_stress: float
    steel_modulus: float

    def __post_init__(self) -> None:
        if min(vars(self).values()) <= 0:
            raise ValueError("material strengths, strains and factors must be positive")


@dataclass(frozen=True)
class Section:
    """Steel lies in strips, each evenly filled, measured from the compressed end."""

    length: float
    thickness: float
    start: Array
    end: Array
    density: Array
    """Area per length, shaped (strips, groups); forces are reported for each group."""
    materials: Materials

    def depth_at(self, point: Array) -> Array:
        """Maps [0, 1] onto every neutral-axis depth, inside the section or beyond it."""
        return self.length * (point + _EDGE) / (1 + _EDGE - point)

    def resultants(self, depth: Array) -> tuple[Array, Array]:
        """Axial force and moment of each steel group; the concrete counts with the first."""
        stuff = self.materials
        peak = stuff.steel_modulus * stuff.crushing_strain
        reach = stuff.yield_stress / peak
        # Stress is linear between these depths: yield in compression, in tension, the block's end.
        cuts = np.multiply.outer((1 - reach, 1 + reach, stuff.block_depth), depth)
        inside = np.minimum(np.maximum(cuts[..., None], self.start), self.end)
        squared = inside * inside
        area, first, second = (part @ self.density for part in (inside, squared, squared * inside))
        first, second = first / 2, second / 3
        gradient = peak / depth[..., None]

        def integral(lower: Array, higher: Array, power: int) -> Array:
            ends = (stuff.block_stress - stuff.yield_stress) * self.start**power
            ends -= stuff.yield_stress * self.end**power
            return np.asarray(
                (stuff.yield_stress - peak) * lower[0]
                + (stuff.yield_stress + peak) * lower[1]
                - stuff.block_stress * lower[2]
                - gradient * (higher[1] - higher[0])
                + ends @ self.density / power
            )

        force, about_end = integral(area, first, 1), integral(first, second, 2)
        block = np.minimum(cuts[2], self.length)
        concrete = stuff.block_stress * self.thickness * block
        force[..., 0] += concrete
        about_end[..., 0] += concrete * block / 2
        return force, force * (self.length / 2) - about_end


@dataclass(frozen=True)
class Strength:
    moment: Moments
    """Zero where the axial load alone is more than the section can carry."""
    neutral_axis: Lengths
    """Its depth from the compressed end: infinite past the squash load."""


def strength(section: Section, axial: Array) -> Strength:
    """The moment that, with `axial`, crushes the end at 0."""

    def excess(point: Array) -> Array:
        return section.resultants(section.depth_at(point))[0][..., 0] - axial[:, None]

    point = rising_roots(excess, len(axial))
    depth = section.depth_at(point)
    moment = section.resultants(depth)[1][:, 0]
    crushed = point >= 1 - _EDGE
    return Strength(np.where(crushed | (point <= 0), 0.0, moment), np.where(crushed, np.inf, depth))


def _zoned(
    length: float, thickness: float, zone: float, areas: Array, materials: Materials
) -> Section:
    """`areas` holds the steel of an end zone, the web and the other end zone, for each group."""
    if not 0 < zone <= length / 2:
        raise ValueError("the end zones overlap")
    edges = np.array([0.0, zone, length - zone, length])
    widths = np.maximum(edges[1:] - edges[:-1], _EDGE)
    return Section(length, thickness, edges[:-1], edges[1:], areas / widths[:, None], materials)


def zoned_strength(
    length: Length,
    thickness: Length,
    end_zone_length: Length,
    end_zone_steel: Area,
    web_steel: Area,
    axial: Forces,
    block_stress: Stress,
    block_depth: Number,
    crushing_strain: Number,
    yield_stress: Stress,
    steel_modulus: Stress,
) -> Strength:
    """Strain compatibility.

    The steel is spread evenly over each end zone, and over the web.
    """
    materials = Materials(block_stress, block_depth, crushing_strain, yield_stress, steel_modulus)
    areas = np.array([[end_zone_steel], [web_steel], [end_zone_steel]])
    return strength(_zoned(length, thickness, end_zone_length, areas, materials), axial)


def layered_section(
    length: float, thickness: float, position: Array, area: Array, materials: Materials
) -> Section:
    """Each layer becomes a strip of solid steel, so no force jumps as the block passes it."""
    if (position <= 0).any() or (position >= length).any():
        raise ValueError("a bar lies outside the section")
    half = np.clip(area / thickness / 2, _EDGE, np.minimum(position, length - position))
    density = area / (2 * half)
    return Section(length, thickness, position - half, position + half, density[:, None], materials)


def layered_strength(
    length: Length,
    thickness: Length,
    position: Lengths,
    area: Areas,
    axial: Forces,
    block_stress: Stress,
    block_depth: Number,
    crushing_strain: Number,
    yield_stress: Stress,
    steel_modulus: Stress,
) -> Strength:
    """Strain compatibility, in the worse sense of bending.

    Gives the lesser moment and the deeper neutral axis of the two senses.
    """
    materials = Materials(block_stress, block_depth, crushing_strain, yield_stress, steel_modulus)
    one, other = (
        strength(layered_section(length, thickness, at, area, materials), axial)
        for at in (position, length - position)
    )
    return Strength(
        np.minimum(one.moment, other.moment), np.maximum(one.neutral_axis, other.neutral_axis)
    )


@dataclass(frozen=True)
class RequiredSteel:
    end_zone_steel: Areas
    """In each end zone."""


def required_end_steel(
    length: Length,
    thickness: Length,
    end_zone_length: Length,
    web_steel: Area,
    axial: Forces,
    moment: Moments,
    block_stress: Stress,
    block_depth: Number,
    crushing_strain: Number,
    yield_stress: Stress,
    steel_modulus: Stress,
) -> RequiredSteel:
    """Strain compatibility, solved for equal steel at both ends."""
    materials = Materials(block_stress, block_depth, crushing_strain, yield_stress, steel_modulus)
    if block_stress >= min(yield_stress, steel_modulus * crushing_strain):
        raise ValueError("the steel is no stronger than the concrete it displaces")
    areas = np.array([[0.0, 1.0], [web_steel, 0.0], [0.0, 1.0]])
    section = _zoned(length, thickness, end_zone_length, areas, materials)
    axial, moment = (load[:, None] for load in np.broadcast_arrays(axial, np.abs(moment)))
    # The floor stands in for the lever arm that vanishes when all the steel yields one way.
    least_lever = _EDGE * yield_stress * length
    moment = np.maximum(moment, _EDGE**0.5 * block_stress * thickness * length**2 / 100)

    def steel_and_excess(point: Array) -> tuple[Array, Array]:
        # At a given depth both resultants are linear in the steel: the moment fixes its area.
        force, bending = section.resultants(section.depth_at(point))
        lever = np.maximum(bending[..., 1], least_lever)
        steel = np.maximum((moment - bending[..., 0]) / lever, 0.0)
        return steel, force[..., 0] + steel * force[..., 1] - axial

    point = rising_roots(lambda points: steel_and_excess(points)[1], len(axial))
    steel, excess = steel_and_excess(point[:, None])
    if (np.abs(excess) > 1e-3 * (block_stress * thickness * length + np.abs(axial))).any():
        raise ValueError("no amount of end-zone steel carries these loads")
    return RequiredSteel(steel[:, 0])
