"""How a building twists under lateral forces, and which walls carry them. SI units."""

import math
from dataclasses import dataclass

import numpy as np

from .dimensions import Array, Forces, Length, Lengths, Number, Numbers
from .floor_model import Floors, Layout, Model, above, model_of
from .wall_stiffness import Members

_GREATEST_RATIO = 100.0
_SLACK = 1e-9


@dataclass(frozen=True)
class LoadPaths:
    """Storeys run over those of direction x, then y. Shares are at the base, by direction."""

    shear: Forces
    mean_drift: Lengths
    torsion_ratio: Numbers
    """The greater drift of the plan's two edges over their mean, with the eccentricity."""
    displacement_ratio: Numbers
    """The same of the displacements."""
    moment_share: Numbers
    """Of all walls along the load, without the eccentricity."""
    largest_moment_share: Numbers
    edge_moment_share: Numbers
    """Of the walls along the less loaded edge."""
    shear_share: Numbers
    plane_shear_share: Numbers
    """Of the most loaded line of walls, without the eccentricity."""
    stiffness_line: Lengths
    """Where the load must act for the base to take no torque if the floors do not turn."""
    least_moment_share: Numbers
    """Of all walls. This and the next three take the eccentricity in the worse sense."""
    greatest_moment_share: Numbers
    least_shear_share: Numbers
    greatest_shear_share: Numbers
    coupling: Numbers
    """By wall: the share of its base moment that its piers carry as a couple."""


@dataclass(frozen=True)
class _Bases:
    """For every wall along one axis, with the load centred and then moved either way."""

    arm: Array
    moment: Array
    wall_moment: Array
    """The same, but of the piers alone where they are too weakly coupled to count as one wall."""
    pier_moment: Array
    """The whole moment again, but there only the part that goes with the more loaded pier."""
    shear: Array


def load_paths(
    floors: Floors,
    layout: Layout,
    members: Members,
    force: Forces,
    eccentricity: Lengths,
    edge_band: Number,
    plane_width: Length,
    edge_reach: Length = math.inf,
    least_coupling: Number = 0.0,
    is_eccentric: Number = 0.0,
    piers_apart: Number = 0.0,
) -> LoadPaths:
    """Static analysis of the walls and frames, tied by rigid floors.

    Walls within the share `edge_band` of the plan from an edge, and within `edge_reach`, stand on
    it. Those within `plane_width` of each other share a line. With `is_eccentric`, the largest and
    the edge share take the eccentricity in the worse sense. Below `least_coupling`, the couple of
    two piers does not count towards the edge share or the least share; with `piers_apart`, each
    of them is then also a wall of its own in the largest share, with its part of the couple.
    """
    model = model_of(floors, layout, members)
    storeys, directions, coupling = [], [], np.zeros(len(model.walls))
    for axis, one in enumerate(force.reshape(2, -1)):
        drifts = model.drifts_under(axis, one, one * model.mass_arm[axis])[:, None]
        twist = model.drifts_under(axis, 0 * one, one * eccentricity.reshape(2, -1)[axis])
        shear, both = above(one), drifts + twist[:, None] * [1, -1]
        drifted, moved = (
            np.array([along(both, axis, arm) for arm in model.edge_arms(axis)])
            for along in (model.line_drifts, model.line_displacements)
        )
        mean_drift = np.abs(drifted.mean(axis=0)).max(axis=1)
        storeys.append([shear, mean_drift, _over_mean(drifted), _over_mean(moved)])
        bases = _wall_bases(model, axis, np.hstack([drifts, both]), least_coupling, coupling)
        moment, own = (one / (shear @ floors.height) for one in (bases.moment, bases.wall_moment))
        single = bases.pier_moment / (shear @ floors.height) if piers_apart else moment
        base_shear, senses = bases.shear / shear[0], slice(None if is_eccentric else 1)
        reach = min(edge_band * model.size[axis, 0], edge_reach) + _SLACK
        on_edges = (np.abs(bases.arm - edge[0]) <= reach for edge in model.edge_arms(axis))
        planes = (np.abs(bases.arm[:, None] - bases.arm) <= plane_width) @ base_shear[:, 0]
        moments, shears = moment.sum(axis=0), base_shear.sum(axis=0)
        directions.append(
            [
                moments[0],
                single[:, senses].max(initial=0),
                min(own[walls, senses].sum(axis=0).min() for walls in on_edges),
                shears[0],
                planes.max(initial=0),
                _stiffness_line(model, axis, shear),
                *(own.sum(axis=0).min(), moments.max(), shears.min(), shears.max()),
            ]
        )
    return LoadPaths(*np.hstack(storeys), *np.array(directions).T, coupling)  # type: ignore[call-arg]


def _over_mean(edges: Array) -> Array:
    """By edge, storey and sense of the eccentricity."""
    greater = np.abs(edges).max(axis=0)
    mean = np.maximum(np.abs(edges.mean(axis=0)), greater / _GREATEST_RATIO)
    return np.asarray((greater / mean).max(axis=1))


def _wall_bases(
    model: Model, axis: int, drifts: Array, least_coupling: float, coupling: Array
) -> _Bases:
    """`drifts` has a column for each place of the load. Fills in `coupling`, from the first."""
    all_arms, found = [np.zeros(0)], [np.zeros((4, 0, drifts.shape[1]))]
    for n, (wall, arms) in enumerate(zip(model.walls, model.arms, strict=True)):
        if model.axes[n] == axis:
            count = len(wall.stiffness)
            sway, turn = (drifts[model.block(freedom, count)] for freedom in (axis, 2))
            along = sway + arms[:, None, None] * turn
            shear = wall.stiffness @ along
            moment = own = single = model.floors.height[:count] @ shear
            if len(wall.lintel_shear):
                by_pier = np.array([pier @ along for pier in wall.forces[0, ::count]])
                in_piers = by_pier.sum(axis=0)
                coupling[n] = (1 - in_piers[:, 0] / moment[:, 0]).min()
                if coupling[n] < least_coupling:
                    own, single = in_piers, moment * (by_pier / in_piers).max(axis=0)
            all_arms.append(arms)
            found.append(np.array([moment, own, single, shear[:, 0]]))
    return _Bases(np.concatenate(all_arms), *np.concatenate(found, axis=1))


def _stiffness_line(model: Model, axis: int, shear: Array) -> float:
    sway, height = model.block(axis), model.floors.height
    torque = model.stiffness[model.block(2), sway] @ np.linalg.solve(
        model.stiffness[sway, sway], shear
    )
    return float(model.origin[axis] + (2 * axis - 1) * (torque @ height) / (shear @ height))
