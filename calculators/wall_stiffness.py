"""Each wall's stiffness against storey drifts, with its other freedoms condensed out. SI units.

Piers and lintels are Timoshenko beams. A lintel joins its piers' centroids through rigid arms.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from .dimensions import ZERO, Array, Forces, Indices, Lengths, Numbers, Stiffnesses


@dataclass(frozen=True)
class Members:
    """By section: each wall or pier from the bottom up, then the next. Lintels likewise."""

    stiffness: Stiffnesses
    shear_stiffness: Forces
    axial_stiffness: Forces
    length: Lengths
    lintel_stiffness: Stiffnesses
    lintel_shear_stiffness: Forces
    lintel_span: Lengths
    core: Numbers = field(default_factory=ZERO.copy)
    """The number of the section's core from 1, or 0. The rest is read only for legs of cores."""
    start_x: Lengths = field(default_factory=ZERO.copy)
    start_y: Lengths = field(default_factory=ZERO.copy)
    end_x: Lengths = field(default_factory=ZERO.copy)
    end_y: Lengths = field(default_factory=ZERO.copy)
    thickness: Lengths = field(default_factory=ZERO.copy)

    def lintel_give(self, lintels: slice | Indices) -> tuple[Array, Array]:
        """The slip under a unit shear at mid-span, and the kink under a unit moment."""
        span, beam = self.lintel_span[lintels], self.lintel_stiffness[lintels]
        return span**3 / (12 * beam) + span / self.lintel_shear_stiffness[lintels], span / beam


@dataclass(frozen=True)
class Slots:
    """Where one wall's members lie in those arrays."""

    storeys: int
    sections: slice
    lintels: slice


def slots_of(storeys: Array, piers: Array) -> Iterator[Slots]:
    """`storeys` and `piers` count them for each wall."""
    section = lintel = 0
    for count, pier_count in zip(storeys.astype(int), piers.astype(int), strict=True):
        sections = slice(section, section + count * pier_count)
        lintels = slice(lintel, lintel + count * (pier_count - 1))
        yield Slots(count, sections, lintels)
        section, lintel = sections.stop, lintels.stop


@dataclass(frozen=True)
class Condensed:
    """Matrices that turn the drifts along one wall into forces."""

    stiffness: Array
    """Gives the shear of the whole wall in each of its storeys."""
    forces: Array
    """Gives, by section, the foot moment, head moment, shear and axial load, in four blocks."""
    lintel_shear: Array


def condense_wall(height: Array, members: Members, slots: Slots) -> Condensed:
    sections, height = slots.sections, height[: slots.storeys]
    n, m = len(height), sections.stop - sections.start
    piers = m // n
    # Freedoms: the drifts, each pier's rotations, and for coupled piers their rises.
    kinds = min(piers, 2)
    size = n + m * kinds
    head = np.eye(m * kinds, size, n).reshape(kinds, piers, n, size)
    foot = np.concatenate([np.zeros((kinds, piers, 1, size)), head[:, :, :-1]], axis=2)
    h = np.tile(height, piers)[:, None]
    chord = np.tile(np.eye(n, size), (piers, 1)) / h
    lower, upper = (end[0].reshape(m, size) - chord for end in (foot, head))
    bending = members.stiffness[sections, None]
    phi = 12 * bending / (members.shear_stiffness[sections, None] * h**2)
    near, far = (bending * part / (h * (1 + phi)) for part in (4 + phi, 2 - phi))
    foot_moment, head_moment = near * lower + far * upper, far * lower + near * upper
    matrix = lower.T @ foot_moment + upper.T @ head_moment
    axial, lintel_shear = np.zeros((m, size)), np.zeros((0, size))
    if piers > 1:
        stretch = (head[1] - foot[1]).reshape(m, size)
        axial = members.axial_stiffness[sections, None] / h * stretch
        turn, rise = head
        length, span = (
            one.reshape(-1, n, 1)
            for one in (members.length[sections], members.lintel_span[slots.lintels])
        )
        # The ends of a lintel that is cut at its middle part by `slip`, and turn by `kink`.
        swing = ((length[:-1] + span) * turn[:-1] + (length[1:] + span) * turn[1:]) / 2
        slip = (np.diff(rise, axis=0) + swing).reshape(-1, size)
        kink = np.diff(turn, axis=0).reshape(-1, size)
        give, bend = members.lintel_give(slots.lintels)
        lintel_shear = slip / give[:, None]
        matrix += stretch.T @ axial + slip.T @ lintel_shear + kink.T @ (kink / bend[:, None])
    follow = np.vstack([np.eye(n), -np.linalg.solve(matrix[n:, n:], matrix[n:, :n])])
    forces = np.array([-foot_moment, head_moment, -(foot_moment + head_moment) / h, -axial])
    return Condensed(matrix[:n] @ follow, forces @ follow, lintel_shear @ follow)
