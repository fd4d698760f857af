"""An OpenSees shell model of a building's walls, as an oracle for the condensed model of cores.

Walls are membranes on their centrelines, floors are rigid, and lintels are Timoshenko beams that
are built into their piers.
"""

import math
import random
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

MODULUS, CRACKED, LINTEL_CRACKED = 30e9, 0.5, 0.15
GRAVITY = 9.80665


@dataclass
class Wall:
    name: str
    start: tuple
    end: tuple
    thickness: float
    piers: list = field(default_factory=list)
    door: float = 1.2
    lintel_depth: float = 0.8
    top: int = 0

    @property
    def length(self):
        return math.dist(self.start, self.end)

    def at(self, station):
        return tuple(
            a + (b - a) * station / self.length for a, b in zip(self.start, self.end, strict=True)
        )

    def spans(self):
        starts = np.cumsum([0, *(pier + self.door for pier in self.piers)])
        return [(a, a + pier) for a, pier in zip(starts, self.piers, strict=False)] or [
            (0, self.length)
        ]


@dataclass
class Building:
    walls: list
    storeys: int
    height: float = 3.0
    plan: tuple = (24.0, 20.0)
    weight: float = 10e3

    def text(self, *, separate=False):
        def point(xy):
            return f"{{x: {xy[0]:.9f} m, y: {xy[1]:.9f} m}}"

        lines = [
            "format: 1",
            "codes: [tbdy2018]",
            "materials: {concrete: C25, steel: B420C, modulus: 30 GPa}",
            "seismic: {ss: 0.5, s1: 0.15, ss_dd3: 0.2, s1_dd3: 0.06, soil: ZC, importance: 1}",
            "building:",
            "  system: walls",
            "  wall_gravity_share: 0.4",
            f"  storeys: [{{count: {self.storeys}, height: {self.height} m,"
            f" weight: {self.weight} Pa, live: 2 kN/m2, plan: {point(self.plan)}}}]",
            "walls:",
        ]
        for wall in self.walls:
            keys = f"id: {wall.name}, from: {point(wall.start)}, to: {point(wall.end)}"
            keys += f", thickness: {wall.thickness} m"
            if wall.piers:
                keys += f", piers: [{', '.join(f'{pier:.9f} m' for pier in wall.piers)}]"
                keys += f", lintel: {{span: {wall.door} m, depth: {wall.lintel_depth} m}}"
            keys += f", top_storey: {wall.top}" * bool(wall.top) + ", separate: true" * separate
            lines.append(f"  - {{{keys}}}")
        return "\n".join(lines) + "\n"


SHAPES = {
    "L": [(0, 0, 1, 0), (0, 0, 0, 1)],
    "T": [(0, 0, 1, 0), (0.5, 0, 0.5, 1)],
    "U": [(0, 0, 1, 0), (0, 0, 0, 1), (1, 0, 1, 1)],
    "E": [(0, 0, 1, 0), (0, 0, 0, 1), (1, 0, 1, 1), (0.5, 0, 0.5, 0.75)],
    "cross": [(0, 0.5, 1, 0.5), (0.5, 0, 0.5, 1)],
    "box": [(0, 0, 1, 0), (0, 0, 0, 1), (1, 0, 1, 1), (0, 1, 1, 1)],
    "box with a door": [(0, 0, 1, 0), (0, 0, 0, 1), (1, 0, 1, 1), (0, 1, 1, 1, "door")],
    "coupled channels": [(0, 0, 1, 0, "door"), (0, 0, 0, 1), (1, 0, 1, 1), (0, 1, 1, 1, "door")],
    "bent": [(0, 0, 0.6, 0), (0.6, 0, 1, 0.6), (0, 0, 0, 0.8)],
}


def core(shape, corner, size, thickness, turn=0.0, prefix="C"):
    def placed(u, v):
        x, y = (u - 0.5) * size[0], (v - 0.5) * size[1]
        cos, sin = math.cos(turn), math.sin(turn)
        middle = np.add(corner, np.divide(size, 2))
        return middle[0] + cos * x - sin * y, middle[1] + sin * x + cos * y

    walls = []
    for n, (u0, v0, u1, v1, *door) in enumerate(SHAPES[shape]):
        wall = Wall(f"{prefix}{n}", placed(u0, v0), placed(u1, v1), thickness)
        wall.piers = [(wall.length - wall.door) / 2] * 2 if door else []
        walls.append(wall)
    return walls


def seeded(shape, seed):
    """A core at a random place and angle, with two walls that keep the plan stable."""
    pick = random.Random(f"{shape} {seed}")
    size, corner = (
        (pick.uniform(5, 8), pick.uniform(3.5, 6)),
        (pick.uniform(5, 10), pick.uniform(5, 9)),
    )
    walls = core(shape, corner, size, pick.choice([0.25, 0.3, 0.4]), pick.choice([0, 0, 0.5]))
    walls += [Wall("X", (2, 0), (7, 0), 0.3), Wall("Y", (24, 6), (24, 11), 0.3)]
    return Building(walls, pick.randint(5, 10))


class Shells:
    def __init__(self, ops, building, size=0.5):
        self.ops, self.building, self.size = ops, building, size
        self._nodes, self._elements, self.base = {}, 0, {}
        self.rows = math.ceil(building.height / size)
        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        ops.geomTransf("Linear", 1, 0, 0, 1)
        for tag, wall in enumerate(building.walls, 1):
            ops.section(
                "ElasticMembranePlateSection",
                tag,
                CRACKED * MODULUS,
                0.25,
                wall.thickness,
                0.0,
                1e-4,
            )
            self._wall(tag, wall)
        self.masters = [self._floor(storey) for storey in range(1, building.storeys + 1)]
        ops.constraints("Transformation")
        ops.numberer("RCM")
        ops.system("UmfPack")

    def _node(self, point, row):
        key = (round(point[0], 5), round(point[1], 5), row)
        if key not in self._nodes:
            tag = self._nodes[key] = len(self._nodes) + 1
            self.ops.node(tag, *point, row * self.building.height / self.rows)
            if row == 0:
                self.ops.fix(tag, *[1] * 6)
        return self._nodes[key]

    def _element(self, kind, *arguments):
        self._elements += 1
        self.ops.element(kind, self._elements, *arguments)
        return self._elements

    def _crossings(self, wall):
        along = np.subtract(wall.end, wall.start) / wall.length
        for other in self.building.walls:
            matrix = np.array([along, np.subtract(other.start, other.end)]).T
            if abs(np.linalg.det(matrix)) > 1e-6:
                station, share = np.linalg.solve(matrix, np.subtract(other.start, wall.start))
                if -1e-6 <= share <= 1 + 1e-6:
                    yield station

    def _wall(self, section, wall):
        storeys, lines = wall.top or self.building.storeys, []
        for pier, (low, high) in enumerate(wall.spans()):
            cuts = sorted(
                [low, high, *(s for s in self._crossings(wall) if low + 1e-6 < s < high - 1e-6)]
            )
            steps = (
                np.linspace(a, b, math.ceil((b - a) / self.size) + 1)[1:] for a, b in pairwise(cuts)
            )
            line = [wall.at(station) for station in np.concatenate([[low], *steps])]
            lines.append(line)
            for row in range(storeys * self.rows):
                for a, b in pairwise(line):
                    corners = (a, row), (b, row), (b, row + 1), (a, row + 1)
                    tag = self._element(
                        "ShellMITC4", *(self._node(*one) for one in corners), section
                    )
                    if row == 0:
                        self.base.setdefault((wall.name, pier), []).append(tag)
        for before, after in pairwise(lines):
            for row in range(self.rows, storeys * self.rows + 1, self.rows):
                self._lintel(wall, before, after, row)

    def _lintel(self, wall, before, after, row):
        area = wall.thickness * wall.lintel_depth
        inertia = area * wall.lintel_depth**2 / 12
        reach = math.ceil(2 * wall.lintel_depth / self.size) + 1
        embedded = [*pairwise(before[-reach:]), *pairwise(after[:reach])]
        for points, stiff in (
            ((before[-1], after[0]), LINTEL_CRACKED),
            *((pair, 100) for pair in embedded),
        ):
            shear = area / 1.2 * max(stiff, 1)
            sizes = MODULUS, 0.4 * MODULUS, 1e-6, 1e-9, stiff * inertia, 1e-9, shear, shear
            self._element(
                "ElasticTimoshenkoBeam", *(self._node(one, row) for one in points), *sizes, 1
            )

    def _floor(self, storey):
        (width, depth), tag = self.building.plan, 10**7 + storey
        mass = self.building.weight * width * depth / GRAVITY
        self.ops.node(tag, width / 2, depth / 2, storey * self.building.height)
        self.ops.fix(tag, 0, 0, 1, 1, 1, 0)
        self.ops.mass(tag, mass, mass, 0, 0, 0, mass * (width**2 + depth**2) / 12)
        self.ops.rigidDiaphragm(
            3, tag, *(n for key, n in self._nodes.items() if key[2] == storey * self.rows)
        )
        return tag

    def periods(self, count=3):
        return 2 * np.pi / np.sqrt(self.ops.eigen(count))

    def base_forces(self, axis, forces):
        """By wall and pier: the sizes of its shear and its axial force."""
        ops = self.ops
        ops.timeSeries("Constant", axis + 1)
        ops.pattern("Plain", axis + 1, axis + 1)
        for tag, force in zip(self.masters, forces, strict=True):
            ops.load(tag, *np.eye(6)[axis] * force)
        ops.algorithm("Linear")
        ops.integrator("LoadControl", 1)
        ops.analysis("Static", "-noWarnings")
        ops.analyze(1)
        found = {}
        for key, elements in self.base.items():
            total = sum(
                np.reshape(ops.eleForce(tag), (4, 6))[:2, :3].sum(axis=0) for tag in elements
            )
            found[key] = math.hypot(*total[:2]), abs(total[2])
        ops.remove("loadPattern", axis + 1)
        return found
