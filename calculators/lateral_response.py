"""The peak response of a building to static forces or to a response spectrum. SI units.

Every result is a size. The load acts along x, then along y; an accidental eccentricity adds the
effect of static torques, in whichever sense is worse. A group gets its worst wall's forces.
"""

from dataclasses import dataclass

import numpy as np

from .dimensions import Array, Forces, Lengths, Moments, Number, Numbers
from .floor_model import GRAVITY, Floors, Layout, Model, above, model_of
from .modes import correlation, peak
from .wall_stiffness import Members


@dataclass(frozen=True)
class Response:
    """Storeys run over those of direction x, then y."""

    storey_shear: Forces
    storey_moment: Moments
    displacement: Lengths
    """At the centre of mass."""
    drift: Lengths
    edge_displacement: Lengths
    """At the worse edge of the plan."""
    edge_drift: Lengths
    moment_x: Moments
    """By section, under the load along x: the greater of foot and head."""
    moment_y: Moments
    shear_x: Forces
    shear_y: Forces
    axial_x: Forces
    axial_y: Forces
    lintel_shear_x: Forces
    lintel_shear_y: Forces


@dataclass(frozen=True)
class Excitation:
    drifts: Array
    """A column for each mode or for the static load, and a last one for the torques."""
    correlations: Array

    def size(self, values: Array) -> Array:
        return np.asarray(peak(values[..., :-1], self.correlations) + np.abs(values[..., -1]))


def static_excitations(
    model: Model, force: Array, eccentricity: Array, *, at_plan_centre: bool = False
) -> list[Excitation]:
    arms = model.centre_arm if at_plan_centre else model.mass_arm
    forces, torques = force.reshape(2, -1), (force * eccentricity).reshape(2, -1)
    excitations = []
    for axis, one in enumerate(forces):
        cases = (one, one * arms[axis]), (0 * one, torques[axis])
        drifts = np.array([model.drifts_under(axis, *case) for case in cases]).T
        excitations.append(Excitation(drifts, np.ones((1, 1))))
    return excitations


def modal_excitations(
    model: Model, acceleration: Array, damping: float, torques: Array
) -> list[Excitation]:
    modes = model.modes
    sway = acceleration.reshape(2, -1) * GRAVITY * (modes.period / (2 * np.pi)) ** 2
    correlations = correlation(modes.period, damping)
    excitations = []
    for axis, torque in enumerate(torques.reshape(2, -1)):
        twist = model.drifts_under(axis, 0 * torque, torque)
        drifts = modes.drifts * (modes.participation[axis] * sway[axis])
        excitations.append(Excitation(np.column_stack([drifts, twist]), correlations))
    return excitations


def static_response(
    floors: Floors,
    layout: Layout,
    members: Members,
    force: Forces,
    eccentricity: Lengths,
    at_plan_centre: Number = 0.0,
) -> Response:
    """Static analysis of the walls and frames, tied by rigid floors."""
    model, centred = model_of(floors, layout, members), bool(at_plan_centre)
    return _response(model, static_excitations(model, force, eccentricity, at_plan_centre=centred))


def modal_response(
    floors: Floors,
    layout: Layout,
    members: Members,
    acceleration: Numbers,
    damping: Number,
    force: Forces,
    eccentricity: Lengths,
) -> Response:
    """Response spectrum analysis, with all modes combined by CQC.

    `acceleration` is in g, for each mode along x and then along y. `force` serves the torques only.
    """
    model = model_of(floors, layout, members)
    return _response(model, modal_excitations(model, acceleration, damping, force * eccentricity))


def _response(model: Model, excitations: list[Excitation]) -> Response:
    storeys = np.hstack([_storeys(model, axis, one) for axis, one in enumerate(excitations)])
    (sections_x, lintels_x), (sections_y, lintels_y) = (
        member_forces(model, e) for e in excitations
    )
    by_section = (one for pair in zip(sections_x, sections_y, strict=True) for one in pair)
    return Response(*storeys, *by_section, lintels_x, lintels_y)  # type: ignore[call-arg]


def _storeys(model: Model, axis: int, excitation: Excitation) -> Array:
    drifts, size = excitation.drifts, excitation.size
    shear = model.stiffness[model.block(axis)] @ drifts
    lines = (model.mass_arm[axis], *model.edge_arms(axis))
    moved, drifted = (
        size(np.array([along(drifts, axis, arm) for arm in lines]))
        for along in (model.line_displacements, model.line_drifts)
    )
    moment = above(shear * model.floors.height[:, None])
    edges = moved[1:].max(axis=0), drifted[1:].max(axis=0)
    return np.array([size(shear), size(moment), moved[0], drifted[0], *edges])


def member_forces(model: Model, excitation: Excitation) -> tuple[Array, Array]:
    """Moment, shear and axial load by section, and shear by lintel."""
    sections, lintels = np.zeros((3, model.sizes[0])), np.zeros(model.sizes[1])
    for number, wall in model.walls.items():
        plane = model.planes[number]
        # Each size is convex in the arm, so the outermost walls of a group are its worst.
        outermost = np.unique([plane.arms.min(), plane.arms.max()])
        drifts = model.drifts_along(plane, excitation.drifts, outermost)
        found = np.zeros(wall.forces.shape[:2])
        rows = slice(4 if len(wall.lintel_shear) else 3)
        found[rows] = excitation.size(wall.forces[rows] @ drifts[:, None]).max(axis=0)
        sections[:, plane.slots.sections] = np.vstack([found[:2].max(axis=0), found[2:]])
        lintels[plane.slots.lintels] = excitation.size(wall.lintel_shear @ drifts).max(axis=0)
    for one in model.assemblies:
        (foot, axial), (head, _) = excitation.size(one.leg_forces[:, :2] @ excitation.drifts)
        shear = excitation.size(one.leg_shear @ excitation.drifts)
        sections[:, one.sections] = np.maximum(foot, head), shear, axial
        lintels[one.lintels] = excitation.size(one.lintel_shear @ excitation.drifts)
    return sections, lintels
