"""Each wall's stiffness against storey drifts, with its other freedoms condensed out. SI units.

Piers and lintels are Timoshenko beams. A lintel joins its piers' centroids through rigid arms.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from .dimensions import Array, Forces, Lengths, Stiffnesses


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


@dataclass(frozen=True)
class Condensed:
    """Matrices that turn the drifts along one wall into forces."""

    stiffness: Array
    """Gives the shear of the whole wall in each of its storeys."""
    forces: Array
    """Gives, by section, the foot moment, head moment, shear and axial load, in four blocks."""
    lintel_shear: Array


def condense_walls(
    height: Array, storeys: Array, piers: Array, members: Members
) -> Iterator[Condensed]:
    """`storeys` and `piers` count them for each wall."""
    section = lintel = 0
    for count, pier_count in zip(storeys.astype(int), piers.astype(int), strict=True):
        sections = slice(section, section + count * pier_count)
        lintels = slice(lintel, lintel + count * (pier_count - 1))
        yield _condense(height[:count], members, sections, lintels)
        section, lintel = sections.stop, lintels.stop


def _condense(height: Array, members: Members, sections: slice, lintels: slice) -> Condensed:
    n, m = len(height), sections.stop - sections.start
    piers = m // n
    # Freedoms: the drifts, each pier's rotations, and for coupled piers their rises.
    size = n + m * piers
    head = np.eye(m * piers, size, n).reshape(piers, piers, n, size)
    foot = np.concatenate([np.zeros((piers, piers, 1, size)), head[:, :, :-1]], axis=2)
    h = np.tile(height, piers)[:, None]
    chord = np.tile(np.eye(n, size), (piers, 1)) / h
    lower, upper = (end[0].reshape(m, size) - chord for end in (foot, head))
    bending = members.stiffness[sections, None]
    phi = 12 * bending / (members.shear_stiffness[sections, None] * h**2)
    near, far = (bending * part / (h * (1 + phi)) for part in (4 + phi, 2 - phi))
    foot_moment, head_moment = near * lower + far * upper, far * lower + near * upper
    matrix = lower.T @ foot_moment + upper.T @ head_moment
    axial, lintel_shear = np.zeros((m, size)), np.zeros((0, size))
    if piers == 2:
        stretch = (head[1] - foot[1]).reshape(m, size)
        axial = members.axial_stiffness[sections, None] / h * stretch
        span, beam = members.lintel_span[lintels, None], members.lintel_stiffness[lintels, None]
        arms = (members.length[sections].reshape(2, n, 1) + span) / 2
        # The ends of a lintel that is cut at its middle part by `slip`, and turn by `kink`.
        slip = head[1, 1] - head[1, 0] + (arms * head[0]).sum(axis=0)
        kink = head[0, 1] - head[0, 0]
        give = span**3 / (12 * beam) + span / members.lintel_shear_stiffness[lintels, None]
        lintel_shear = slip / give
        matrix += stretch.T @ axial + slip.T @ lintel_shear + kink.T @ (beam / span * kink)
    follow = np.vstack([np.eye(n), -np.linalg.solve(matrix[n:, n:], matrix[n:, :n])])
    forces = np.array([-foot_moment, head_moment, -(foot_moment + head_moment) / h, -axial])
    return Condensed(matrix[:n] @ follow, forces @ follow, lintel_shear @ follow)
