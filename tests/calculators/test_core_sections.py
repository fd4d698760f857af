"""Sections of joined walls, against concreteproperties and closed forms."""

import math
import random

import numpy as np
import pytest
import shapely

from shearwise.calculators.contacts import Legs
from shearwise.calculators.core_bars import Cage, core_steel, placed
from shearwise.calculators.core_geometry import core_outline
from shearwise.calculators.core_strength import CoreLoads, core_strength, leg_strengths
from shearwise.calculators.core_stresses import core_stresses, share_among_legs
from shearwise.calculators.junctions import joined
from shearwise.calculators.materials import Materials, Reduction
from shearwise.calculators.shapes import Bars
from support import shells
from support.oracle import oracle_strength, outline_section

MATERIALS = Materials(25.5e6, 0.8, 0.003, 420e6, 200e9)
SOLID = [name for name, legs in shells.SHAPES.items() if all(len(leg) == 4 for leg in legs)]


def legs_of(shape, size=(6, 4), thickness=0.3, turn=0.0):
    walls = shells.core(shape, (0, 0), size, thickness, turn)
    return Legs.of([[*wall.start, *wall.end, thickness] for wall in walls])


def cage_of(legs, pick):
    count, zones = len(legs.thickness), len(joined(legs).places)
    by_leg = (np.full(count, one) for one in (0.05, 2.0, 0.6, 2e-4))
    sizes = np.array([pick.choice([2e-4, 5e-4, 8e-4]) for _ in range(zones)])
    return Cage(*by_leg, np.full(zones, 0.9), np.full(zones, 4.0), sizes)


def loads_of(axial, about_x, about_y):
    return CoreLoads(*(np.array([one], dtype=float) for one in (axial, about_x, about_y)))


@pytest.mark.parametrize("shape", ["L", "U", "box", "bent"])
def test_biaxial_strength_is_within_half_a_percent_of_concreteproperties(shape):
    pick = random.Random(shape)
    legs = legs_of(shape, (pick.uniform(3, 4), pick.uniform(2.5, 3)), turn=pick.choice([0, 0.4]))
    core, cage = joined(legs), cage_of(legs, pick)
    bars = placed(core, cage)
    outline = shapely.transform(
        shapely.union_all(core.pieces, grid_size=1e-6).simplify(1e-5), lambda xy: xy * 1e3
    )
    section = outline_section(outline, Bars(*bars.points.T, bars.areas(cage.sizes)), MATERIALS)
    for _ in range(3):
        axial, angle = pick.uniform(0, 0.3) * 30e6 * core.outline.area, pick.uniform(0, 2 * math.pi)
        against_y, about_x, _ = oracle_strength(section, axial, (math.cos(angle), math.sin(angle)))
        found = core_strength(
            legs, cage, MATERIALS, Reduction(), loads_of(axial, about_x, -against_y)
        )
        assert found.strength[0] == pytest.approx(math.hypot(about_x, against_y), rel=0.005)
    towards = -legs.along[0]
    against_y, about_x, depth = oracle_strength(section, axial, towards)
    found = leg_strengths(legs, cage, MATERIALS, Reduction(), np.array([axial]))
    assert found.positive[0, 0] == pytest.approx(towards @ (-against_y, about_x), rel=0.005)
    assert found.zone_axis[0, 0] == pytest.approx(depth, rel=0.02)


@pytest.mark.parametrize("past", [-0.15, 0, 0.15])
def test_a_corner_is_the_same_drawn_to_either_face_or_to_the_centreline(past):
    found = core_outline(Legs.of([[-0.15, 0, 4, 0, 0.3], [0, -past, 0, 2, 0.3]]))
    assert found.area == pytest.approx(0.3 * (4.15 + 1.85))
    assert found.leg_area == pytest.approx([0.3 * 4.15, 0.3 * 1.85])
    assert found.leg_length == pytest.approx([4.15, 2.15])


@pytest.mark.parametrize("shape", SOLID)
def test_no_concrete_or_bar_counts_twice_and_every_bar_is_inside(shape):
    legs = legs_of(shape, turn=0.3)
    core, cage = joined(legs), cage_of(legs, random.Random(1))
    assert core_outline(legs).leg_area.sum() == pytest.approx(core.outline.area, rel=1e-6)
    bars = placed(core, cage)
    assert shapely.contains_xy(shapely.union_all(core.pieces).buffer(-0.04), bars.points).all()
    apart = np.linalg.norm(bars.points[:, None] - bars.points, axis=2) + np.eye(len(bars.points))
    assert apart.min() > 0.05
    assert core_steel(legs, cage).steel.sum() == pytest.approx(bars.areas(cage.sizes).sum())


def test_sizes_are_tried_with_every_sign():
    legs = legs_of("T")
    cage = cage_of(legs, random.Random(2))
    signed = [
        core_strength(legs, cage, MATERIALS, Reduction(), loads_of(5e6, x * 3e6, y * 4e6)).strength[
            0
        ]
        for x in (1, -1)
        for y in (1, -1)
    ]
    sizes = CoreLoads(np.array([5e6]), np.array([3e6]), np.array([4e6]), either_sign=1)
    assert (
        core_strength(legs, cage, MATERIALS, Reduction(), sizes).strength[0]
        == min(signed)
        < max(signed)
    )


def test_a_narrow_overhang_leaves_the_web_alone():
    tee, web = legs_of("T"), Legs.of([[3, -0.15, 3, 4, 0.3]])
    strengths = []
    for legs in (tee, web):
        count, zones = len(legs.thickness), len(joined(legs).places)
        cage = Cage(
            *(np.full(count, one) for one in (0.05, 2.0, 0.3, 1e-9)),
            np.ones(zones),
            np.zeros(zones),
            np.zeros(zones),
        )
        found = leg_strengths(legs, cage, MATERIALS, Reduction(), np.array([4e6]), np.array([1e-4]))
        strengths.append(found.positive[-1, 0])
    block = 4e6 / (25.5e6 * 0.3)
    assert strengths == pytest.approx([4e6 * (4.15 - block) / 2] * 2, rel=0.005)


def shared(legs, shear_x=0.0, shear_y=0.0, torque=None):
    forces = (np.array([one], dtype=float) for one in (shear_x, shear_y, torque or 0))
    return share_among_legs(legs, loads_of(0, 0, 0), *forces, torque is not None)


def test_a_channel_carries_shear_at_its_shear_centre_as_the_textbook_says():
    """e = 3 b^2 / (h + 6 b) from the web, so each flange has V e / h."""
    found = shared(legs_of("U"), shear_x=1000)
    flange = 1000 * 3 * 4**2 / (6 + 6 * 4) / 6
    assert np.abs(found.shear[:, 0]) == pytest.approx([1000, flange, flange], rel=1e-6)


def test_a_box_carries_a_torque_as_bredt_says():
    found = shared(legs_of("box"), torque=480)
    assert np.abs(found.shear[:, 0]) == pytest.approx([60, 40, 40, 60])


def test_an_open_section_carries_a_torque_in_its_flanges_and_an_angle_cannot():
    assert np.abs(shared(legs_of("U"), torque=600).shear[:, 0]) == pytest.approx(
        [0, 100, 100], abs=1e-6
    )
    assert shared(legs_of("L"), torque=600).loose_torque == pytest.approx([600])


def test_the_corner_stress_of_a_box_is_that_of_both_moments():
    about_x, about_y = (
        (a**3 * b - (a - 0.6) ** 3 * (b - 0.6)) / 12 for a, b in ((4.3, 6.3), (6.3, 4.3))
    )
    found = core_stresses(legs_of("box"), loads_of(6e6, 2e7, 3e7))
    assert found.corner.max() == pytest.approx(
        6e6 / 6 + 2e7 * 2.15 / about_x + 3e7 * 3.15 / about_y
    )
    assert found.side[1, 0] == pytest.approx(6e6 / 6 + 3e7 * 3.15 / about_y)
