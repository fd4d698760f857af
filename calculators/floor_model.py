"""Walls and frames tied by rigid floors, each of which sways along x and y and turns. SI units.

The unknowns are the storey drifts of the first floor's centre: all along x, all along y, then all
turns. A wall resists load in its own plane alone. With no wall positions the floors do not turn.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .dimensions import Array, Forces, Lengths, Number, Numbers, Springs
from .wall_stiffness import Members, condense_walls

GRAVITY = 9.80665
_ONE_LINE = 1e-3


@dataclass(frozen=True)
class Floors:
    """By storey, from the bottom up. A floor's mass and its frames are spread over its plan."""

    height: Lengths
    weight: Forces
    mass_x: Lengths
    mass_y: Lengths
    corner_x: Lengths
    corner_y: Lengths
    size_x: Lengths
    size_y: Lengths
    frame_x: Springs
    frame_y: Springs


@dataclass(frozen=True)
class Layout:
    """By wall, or group of equal walls."""

    axis: Numbers
    """0 for a wall along x, 1 along y."""
    count: Numbers
    storeys: Numbers
    piers: Numbers
    line: Lengths
    """For every wall of every group: its y if it runs along x, else its x."""
    is_placed: Number


@dataclass(frozen=True)
class Modes:
    """From the longest period down."""

    period: Array
    drifts: Array
    """By freedom and mode, for modes of unit modal mass."""
    participation: Array
    """By axis and mode."""


class Model:
    def __init__(self, floors: Floors, layout: Layout, members: Members) -> None:
        self.floors, self.storeys = floors, len(floors.height)
        self.turns = bool(layout.is_placed)
        self.axes: list[int] = layout.axis.astype(int).tolist()
        self.walls = list(condense_walls(floors.height, layout.storeys, layout.piers, members))
        corner, self.size = (
            np.array(pair)
            for pair in ((floors.corner_y, floors.corner_x), (floors.size_y, floors.size_x))
        )
        self.origin = corner[:, 0] + self.size[:, 0] / 2
        """Like `size`, across each axis: y first."""
        self.centre_arm = self._arms(corner + self.size / 2)
        self.mass_arm = self._arms(np.array([floors.mass_y, floors.mass_x]))
        counts = layout.count.astype(int)
        lines = np.split(layout.line, np.cumsum(counts)[:-1]) if self.turns else []
        self.arms = [
            (lines[n] - self.origin[axis]) * (2 * axis - 1) if self.turns else np.zeros(counts[n])
            for n, axis in enumerate(self.axes)
        ]
        """For each wall of each group, its drift under a unit turn."""
        self._frames = np.array([floors.frame_x, floors.frame_y])
        self._refuse_mechanism()
        self.stiffness = self._assemble()
        free = (3 if self.turns else 2) * self.storeys
        self.flexibility = np.zeros_like(self.stiffness)
        self.flexibility[:free, :free] = np.linalg.inv(self.stiffness[:free, :free])

    def _arms(self, lines: Array) -> Array:
        return np.asarray((lines - self.origin[:, None]) * [[-1.0], [1.0]])

    def block(self, freedom: int, storeys: int | None = None) -> slice:
        """The drifts along x (0) or y (1), or the turns (2), of the lowest storeys."""
        start = freedom * self.storeys
        return slice(start, start + (storeys or self.storeys))

    def _refuse_mechanism(self) -> None:
        low, high = np.full((2, self.storeys), np.inf), np.full((2, self.storeys), -np.inf)
        for wall, axis, arms in zip(self.walls, self.axes, self.arms, strict=True):
            reached = (axis, slice(len(wall.stiffness)))
            low[reached] = np.minimum(low[reached], arms.min())
            high[reached] = np.maximum(high[reached], arms.max())
        framed = self._frames > 0
        sways = ~((high >= low) | framed)
        spins = ~((high > low + _ONE_LINE) | framed).any(axis=0)
        if sways.any() or (self.turns and spins.any()):
            raise ValueError("the plan is unstable, so it has no analysis")

    def _assemble(self) -> Array:
        matrix = np.zeros((3 * self.storeys, 3 * self.storeys))

        def add(stiffness: Array, axis: int, count: float, first: Array, second: Array) -> None:
            sway, turn = (self.block(freedom, len(stiffness)) for freedom in (axis, 2))
            matrix[sway, sway] += count * stiffness
            matrix[sway, turn] += first * stiffness
            matrix[turn, sway] += first * stiffness
            matrix[turn, turn] += second * stiffness

        for wall, axis, arms in zip(self.walls, self.axes, self.arms, strict=True):
            add(wall.stiffness, axis, len(arms), arms.sum(), arms @ arms)
        for axis, arm in enumerate(self.centre_arm):
            add(np.diag(self._frames[axis]), axis, 1, arm, arm**2 + self.size[axis] ** 2 / 12)
        return matrix

    def drifts_under(self, axis: int, force: Array, torque: Array) -> Array:
        """Of forces along one axis through the origin, and torques, on each floor."""
        actions = np.zeros(3 * self.storeys)
        actions[self.block(axis)], actions[self.block(2)] = above(force), above(torque)
        return self.flexibility @ actions

    def line_drifts(self, drifts: Array, axis: int, arm: Array) -> Array:
        """Along a line that has its own arm on each floor. `drifts` has a column for each case."""
        return np.asarray(drifts[self.block(axis)] + arm[:, None] * drifts[self.block(2)])

    def line_displacements(self, drifts: Array, axis: int, arm: Array) -> Array:
        moved = drifts.reshape(3, self.storeys, -1).cumsum(axis=1).reshape(drifts.shape)
        return self.line_drifts(moved, axis, arm)

    def edge_arms(self, axis: int) -> tuple[Array, Array]:
        half = self.size[axis] / 2
        return self.centre_arm[axis] - half, self.centre_arm[axis] + half

    @cached_property
    def modes(self) -> Modes:
        n, mass = self.storeys, self.floors.weight / GRAVITY
        unit = np.eye(3 * n)
        rows = [self.line_displacements(unit, axis, self.mass_arm[axis]) for axis in (0, 1)]
        roots = [np.sqrt(mass)] * 2
        if self.turns:
            rows.append(unit[self.block(2)].cumsum(axis=0))
            roots.append(np.sqrt(mass * (self.size**2).sum(axis=0) / 12))
        weighted = np.concatenate(roots)[:, None] * np.vstack(rows)
        # Solved on the flexibility, so that the longest periods are the most exact.
        values, vectors = np.linalg.eigh(weighted @ self.flexibility @ weighted.T)
        values, vectors = np.maximum(values[::-1], 1e-14 * values[-1]), vectors[:, ::-1]
        return Modes(
            2 * np.pi * np.sqrt(values),
            self.flexibility @ weighted.T @ vectors / values,
            np.array([roots[axis] @ vectors[self.block(axis)] for axis in (0, 1)]),
        )


def above(values: Array) -> Array:
    """For each storey, the sum over it and all above it."""
    return np.cumsum(values[::-1], axis=0)[::-1]


_latest: dict[tuple[bytes, ...], Model] = {}


def model_of(floors: Floors, layout: Layout, members: Members) -> Model:
    """One run asks several questions of one model, so the latest is kept."""
    parts = (part for group in (floors, layout, members) for part in vars(group).values())
    key = tuple(np.asarray(part, dtype=float).tobytes() for part in parts)
    if (model := _latest.get(key)) is None:
        model = Model(floors, layout, members)
        _latest.clear()
        _latest[key] = model
    return model
