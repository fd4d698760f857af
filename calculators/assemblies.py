"""Walls that meet, with the lintels between them, condensed to the floors' drifts. SI units.

Each leg is a row of strips. A node rises linearly over a storey, with a parabola added, and a strip
has one shear strain in each storey. For a plain wall that is a Timoshenko beam. Legs share the node
at which they meet, so a core bends about both axes, warps, and twists as an open or closed section.
"""

from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from .contacts import Legs, connected
from .dimensions import Array, Indices
from .junctions import Joined, joined
from .outlines import axes_at
from .strips import Strips, stations
from .wall_stiffness import Members, Slots


@dataclass(frozen=True)
class Assembly:
    """Each matrix ends in the building's drifts. Forces run over the foot and the head."""

    walls: list[int]
    stiffness: Array
    sections: Indices
    leg_forces: Array
    """By end: each leg's own moment, its axial load, and its core's moment in the leg's plane."""
    leg_shear: Array
    cores: Indices
    core_forces: Array
    """By end: each core's axial load, its moments about its own x and y, and its warping pull."""
    lintels: Indices
    lintel_shear: Array
    wall_shear: Array
    """By wall, axis and storey."""
    base_moments: Array
    """By the axis that they resist, and core."""


def assemblies_of(
    height: Array, members: Members, slots: list[Slots], origin: Array
) -> list[Assembly]:
    if not members.core.any():
        return []
    first_wall: dict[float, int] = {}
    pairs = [
        (wall, first_wall.setdefault(core, wall))
        for wall, own in enumerate(slots)
        for core in members.core[own.sections].tolist()
        if core
    ]
    leaders = connected(len(slots), pairs)
    groups = [
        {wall: slots[wall] for wall, leader in enumerate(leaders) if leader == one}
        for one in sorted({leaders[wall] for wall, _ in pairs})
    ]
    return [_condensed(height, _Mesh(members, walls), origin) for walls in groups]


class _Mesh:
    """One plan of nodes for all storeys."""

    def __init__(self, members: Members, walls: dict[int, Slots]) -> None:
        self.members, self.walls = members, walls
        self.legs = Legs(
            members.start_x, members.start_y, members.end_x, members.end_y, members.thickness
        )
        self.wall_of: dict[int, int] = {}
        self.storeys: dict[int, dict[int, list[int]]] = {}
        """By storey and core, its sections."""
        for wall, own in walls.items():
            for n, section in enumerate(range(own.sections.start, own.sections.stop)):
                cores = self.storeys.setdefault(n % own.storeys, {})
                cores.setdefault(int(members.core[section]) - 1, []).append(section)
                self.wall_of[section] = wall
        self.shapes: dict[int, Joined] = {}
        self.cuts: dict[int, list[float]] = {}
        """By section, the stations of its places along its wall."""
        self._lay_out(self._find_junctions())

    def _find_junctions(self) -> set[tuple[tuple[int, float], ...]]:
        junctions: set[tuple[tuple[int, float], ...]] = set()
        for core, sections in (pair for one in self.storeys.values() for pair in one.items()):
            shape = self.shapes[core] = joined(Legs.of(self.legs.rows[sections]))
            met: dict[int, list[tuple[int, float]]] = {}
            for leg, section in enumerate(sections):
                wall = self.wall_of[section]
                start = float(self.legs.station(self._first(wall), self.legs.rows[section, :2]))
                places = shape.places_of(leg)
                self.cuts[section] = [start + place.station for place in places]
                for place in (place for place in places if place.junction >= 0):
                    met.setdefault(place.junction, []).append((wall, start + place.station))
            junctions.update(map(tuple, met.values()))
        return junctions

    def _first(self, wall: int) -> int:
        return int(self.walls[wall].sections.start)

    def _lay_out(self, junctions: set[tuple[tuple[int, float], ...]]) -> None:
        self._lines: dict[int, tuple[int, Array]] = {}
        size = 0
        for wall in self.walls:
            own = {tuple(cuts) for one, cuts in self.cuts.items() if self.wall_of[one] == wall}
            along = stations([cut for cuts in own for cut in cuts], [(c[0], c[-1]) for c in own])
            self._lines[wall] = size, along
            size += len(along)
        merged = [pair for met in junctions for pair in pairwise(self._raw(*one) for one in met)]
        kept, self._number = np.unique(connected(size, merged), return_inverse=True)
        self.size = len(kept)

    def _raw(self, wall: int, station: float) -> int:
        first, along = self._lines[wall]
        return first + int(np.abs(along - station).argmin())

    def strips(self, sections: list[int]) -> Strips:
        nodes, legs, ends = [], [], []
        for leg, section in enumerate(sections):
            wall = self.wall_of[section]
            first, along = self._lines[wall]
            low, high = (self._raw(wall, self.cuts[section][end]) for end in (0, -1))
            points = self.legs.points(self._first(wall), along[low - first : high - first + 1])
            pairs = zip(pairwise(self._number[low : high + 1]), pairwise(points), strict=True)
            for pair, line in (one for one in pairs if one[0][0] != one[0][1]):
                nodes.append(pair)
                legs.append(leg)
                ends.append(line)
        thickness = self.legs.thickness[sections][legs]
        return Strips(np.array(nodes), np.array(legs), np.array(ends), thickness, self.size)

    def edge(self, section: int, side: int) -> tuple[Array, Array]:
        """The rise of a pier's first (0) or last (-1) edge, and its slope to the next place."""
        wall, cuts = self.wall_of[section], self.cuts[section]
        first, along = self._lines[wall]
        near, far = (self._raw(wall, cuts[n]) for n in (side, 1 + 3 * side))
        rise = np.zeros((2, self.size))
        rise[[0, 1], self._number[[near, far]]] = 1.0
        return rise[0], (rise[1] - rise[0]) / (along[far - first] - along[near - first])

    def lintels(self, storey: int) -> list[tuple[int, int, int]]:
        """Each with the sections before and after it."""
        return [
            (own.lintels.start + n, own.sections.start + n, own.sections.start + n + own.storeys)
            for own in self.walls.values()
            if storey < own.storeys
            for n in range(storey, own.lintels.stop - own.lintels.start, own.storeys)
        ]


@dataclass(frozen=True)
class _Storey:
    """Matrices that end in the rises of the foot, those of the head, and the three drifts."""

    stiffness: Array
    leg_forces: Array
    leg_shear: Array
    core_forces: Array
    moments: Array
    """At the foot, by the axis that they resist and core."""


def _storey(mesh: _Mesh, cores: dict[int, list[int]], height: float, origin: Array) -> _Storey:
    sections = [section for own in cores.values() for section in own]
    strips, members, size = mesh.strips(sections), mesh.members, mesh.size
    own = np.array(sections)[strips.leg]
    # Each leg's moduli times its thickness, from the stiffness of its own rectangle.
    stretch = 12 * members.stiffness[own] / members.length[own] ** 3
    shear = 1.2 * members.shear_stiffness[own] / members.length[own] * strips.width
    foot, head, drift = np.split(np.eye(2 * size + 3), [size, 2 * size])
    slide = np.column_stack([strips.along, strips.arm(origin)]) @ drift / height
    strain = strips.slope @ (foot + head) / 2 + slide
    axial, pull = strips.weighted(stretch) / height, 2 / 3 * height * strips.slope.T * shear
    inner = 16 / 3 * axial + 2 / 3 * pull @ strips.slope
    bulge = -np.linalg.solve(inner + np.diag(inner.diagonal() == 0), pull @ strain)
    strain += 2 / 3 * strips.slope @ bulge
    rise = head - foot
    stiffness = rise.T @ axial @ rise + 16 / 3 * bulge.T @ axial @ bulge
    stiffness += height * (strain.T * shear) @ strain
    lengthening = np.array([rise + 4 * bulge, rise - 4 * bulge]) / height
    by_leg, by_core, moments = _resultants(mesh, cores, strips, stretch)
    in_leg = np.eye(len(sections))[:, strips.leg]
    return _Storey(
        stiffness,
        by_leg @ lengthening[:, None],
        (in_leg * shear) @ strain,
        by_core @ lengthening[:, None],
        -moments @ lengthening[0],
    )


def _resultants(
    mesh: _Mesh, cores: dict[int, list[int]], strips: Strips, stretch: Array
) -> tuple[Array, Array, Array]:
    """What turns the nodes' strains into the forces of `Assembly`, and moments along x and y."""
    force = (stretch * strips.width)[:, None] * strips.mean
    couple = (stretch * strips.width**3 / 12)[:, None] * strips.slope
    middle = strips.ends.mean(axis=1)

    def moments_of(kept: NDArray[np.bool_]) -> Array:
        weight = force[kept].sum(axis=1)
        arm = middle[kept] - weight @ middle[kept] / weight.sum()
        return np.asarray(arm.T @ force[kept] + strips.along[kept].T @ couple[kept])

    by_leg, by_core, moments, first = [], [], [], 0
    for core, sections in cores.items():
        kept = (strips.leg >= first) & (strips.leg < first + len(sections))
        own = replace(
            strips, nodes=strips.nodes[kept], ends=strips.ends[kept], thickness=stretch[kept]
        )
        moments.append(moments_of(kept))
        about_y, about_x = axes_at(mesh.shapes[core].outline.principal_angle) @ moments[-1]
        warping = own.warping_pull @ own.weighted(own.thickness)
        by_core.append([force[kept].sum(axis=0), about_x, about_y, warping])
        for leg, along in enumerate(mesh.legs.along[sections], first):
            alone = strips.leg == leg
            by_leg.append(
                [along @ moments_of(alone), force[alone].sum(axis=0), along @ moments[-1]]
            )
        first += len(sections)
    return np.swapaxes(by_leg, 0, 1), np.swapaxes(by_core, 0, 1), np.swapaxes(moments, 0, 1)


def _lintels(mesh: _Mesh, storey: int) -> tuple[list[int], Array, Array]:
    """Those at the storey's head, with their stiffness and shear against the floor's rises."""
    found, stiffness = mesh.lintels(storey), np.zeros((mesh.size, mesh.size))
    shear = np.zeros((len(found), mesh.size))
    for row, (lintel, before, after) in enumerate(found):
        (left, left_slope), (right, right_slope) = mesh.edge(before, -1), mesh.edge(after, 0)
        slip = right - left - mesh.members.lintel_span[lintel] * (left_slope + right_slope) / 2
        kink = right_slope - left_slope
        give, bend = mesh.members.lintel_give(slice(lintel, lintel + 1))
        shear[row] = slip / give
        stiffness += np.outer(slip, shear[row]) + np.outer(kink, kink) / bend
    return [lintel for lintel, *_ in found], stiffness, shear


def _rises(storeys: list[_Storey], floors: list[Array], drifts: Array) -> Array:
    """Of the base and each floor, under unit drifts. Each floor is tied only to its neighbours."""
    size = len(floors[0])
    foot, head, drift = slice(size), slice(size, 2 * size), slice(2 * size, None)
    steps: list[Array] = []
    for n, storey in enumerate(storeys):
        matrix = storey.stiffness[head, head] + floors[n]
        load, tie = -storey.stiffness[head, drift] @ drifts[n], np.zeros((size, size))
        if n + 1 < len(storeys):
            upper = storeys[n + 1].stiffness
            matrix, tie = matrix + upper[foot, foot], upper[foot, head]
            load -= upper[foot, drift] @ drifts[n + 1]
        if steps:
            passed = storey.stiffness[head, foot] @ steps[-1]
            matrix, load = matrix - passed[:, :size], load - passed[:, size:]
        matrix += np.diag(matrix.diagonal() == 0)
        steps.append(np.linalg.inv(matrix) @ np.hstack([tie, load]))
    rises = np.zeros((len(storeys) + 2, size, drifts.shape[2]))
    for n in reversed(range(len(storeys))):
        rises[n + 1] = steps[n][:, size:] - steps[n][:, :size] @ rises[n + 2]
    return rises[:-1]


def _condensed(height: Array, mesh: _Mesh, origin: Array) -> Assembly:
    members, count, levels = mesh.members, len(height), range(len(mesh.storeys))
    sections = [[one for own in mesh.storeys[n].values() for one in own] for n in levels]
    known: dict[bytes, _Storey] = {}
    storeys = []
    for n, own in enumerate(sections):
        sizes = mesh.legs.rows[own], members.stiffness[own], members.shear_stiffness[own], height[n]
        if (key := b"".join(one.tobytes() for one in sizes)) not in known:
            known[key] = _storey(mesh, mesh.storeys[n], height[n], origin)
        storeys.append(known[key])
    lintels, floors, lintel_shear = zip(*(_lintels(mesh, n) for n in levels), strict=True)
    drifts = np.eye(3 * count).reshape(3, count, -1).swapaxes(0, 1)
    rises = _rises(storeys, list(floors), drifts)
    moved = [np.vstack([rises[n], rises[n + 1], drifts[n]]) for n in levels]

    def gathered(name: str) -> Array:
        return np.concatenate([getattr(storeys[n], name) @ moved[n] for n in levels], axis=-2)

    stiffness = np.zeros((3, count, 3 * count))
    stiffness[:, levels] = np.swapaxes([storeys[n].stiffness[-3:] @ moved[n] for n in levels], 0, 1)
    walls, leg_shear = list(mesh.walls), gathered("leg_shear")
    wall_shear = np.zeros((len(walls), 2, count, 3 * count))
    places = ((n, section) for n in levels for section in sections[n])
    for (n, section), row in zip(places, leg_shear, strict=True):
        wall_shear[walls.index(mesh.wall_of[section]), :, n] += np.outer(
            mesh.legs.along[section], row
        )
    return Assembly(
        walls,
        stiffness.reshape(3 * count, -1),
        np.concatenate(sections),
        gathered("leg_forces"),
        leg_shear,
        np.array([core for n in levels for core in mesh.storeys[n]]),
        gathered("core_forces"),
        np.array([one for own in lintels for one in own], dtype=int),
        np.vstack([lintel_shear[n] @ rises[n + 1] for n in levels]),
        wall_shear,
        storeys[0].moments @ moved[0],
    )
