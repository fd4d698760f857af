"""The general solver against concreteproperties, closed forms and brute force."""

import numpy as np
import pytest

from shearwise.calculators.bars import Placing, plate_bars, spaced_bars
from shearwise.calculators.biaxial import biaxial_strength
from shearwise.calculators.interaction import bending_strength
from shearwise.calculators.least_steel import least_plate_steel
from shearwise.calculators.materials import Materials, Reduction
from shearwise.calculators.shapes import Bars, Shape, wall_outline
from support.oracle import oracle_section, oracle_strength

MATERIALS = Materials(25.5e6, 0.836, 0.003, 420e6, 200e9)
PHI = Reduction(0.65, 0.0021, 0.9, 0.0051)
NOMINAL = Reduction()
# The side of the first and of the second flange: None for no flange, 0 for a centred one.
SIDES = {
    "rectangle": (None, None),
    "barbell": (0, 0),
    "I": (0, 0),
    "T": (0, None),
    "L": (None, 1),
    "C": (-1, -1),
}


def random_section(kind, seed):
    rng = np.random.default_rng([seed, list(SIDES).index(kind)])
    length, web = rng.uniform(2, 6), rng.uniform(0.2, 0.4)
    ends = []
    for side in SIDES[kind]:
        width, depth = (
            rng.uniform(0.5, 0.7, 2)
            if kind == "barbell"
            else (rng.uniform(1, 2.5), rng.uniform(0.2, 0.4))
        )
        ends.append((web, 0, 0) if side is None else (width, depth, side * (width - web) / 2))
    (w0, d0, o0), (w1, d1, o1) = ends
    boxes = [
        (0, d0, o0 - w0 / 2, o0 + w0 / 2),
        (d0, length - d1, -web / 2, web / 2),
        (length - d1, length, o1 - w1 / 2, o1 + w1 / 2),
    ]
    boxes = [one for one in boxes if one[1] > one[0]]
    points = []
    for a, b, c, d in boxes:
        along_x, across = np.linspace(0.05, 0.95, 6), rng.uniform(0.25, 0.75, 6)
        u, v = (along_x, across) if b - a > d - c else (across, along_x * 0.8 + 0.1)
        points += zip(a + (b - a) * u, c + (d - c) * v, strict=True)
    x, y = np.array(points).T
    bars = Bars(x, y, rng.uniform(2e-4, 1e-3, len(x)))
    return rng, Shape(length, web, *ends[0], *ends[1]), boxes, bars


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("kind", SIDES)
def test_within_half_a_percent_of_concreteproperties(kind, seed):
    rng, shape, boxes, bars = random_section(kind, seed)
    oracle = oracle_section(boxes, bars, MATERIALS)
    squash, tear = 25.5e6 * wall_outline(shape).area, 420e6 * bars.bar_area.sum()
    axial = np.array(
        [(-0.3 * tear, rng.uniform(0.02, 0.3) * squash, rng.uniform(0.4, 0.8) * squash)[seed]]
    )
    strong, weak = (
        bending_strength(shape, bars, MATERIALS, NOMINAL, axial, axis) for axis in (0, 1)
    )
    first, second = (oracle_strength(oracle, axial[0], (side, 0)) for side in (-1, 1))
    assert (strong.positive[0], -strong.negative[0]) == pytest.approx(
        (first[0], second[0]), rel=0.005
    )
    assert strong.neutral_axis[0] == pytest.approx(max(first[2], second[2]), rel=0.005)
    assert weak.positive[0] == pytest.approx(
        oracle_strength(oracle, axial[0], (0, 1))[1], rel=0.005
    )
    for turn in rng.uniform(0, 2 * np.pi, 3):
        towards = np.array([np.cos(turn), np.sin(turn)]) / np.ptp(shape.corners, axis=0)
        moment, weak_moment, _ = oracle_strength(oracle, axial[0], towards)
        found = biaxial_strength(
            shape, bars, MATERIALS, NOMINAL, axial, np.array([moment]), np.array([weak_moment])
        )
        assert found.moment[0] == pytest.approx(np.hypot(moment, weak_moment), rel=0.005)


@pytest.mark.parametrize("kind", SIDES)
def test_a_mirrored_section_swaps_its_senses(kind):
    _, shape, _, bars = random_section(kind, 9)
    length, web, *ends = list(vars(shape).values())[:8]
    mirror = (
        Shape(length, web, *ends[3:], *ends[:3]),
        Bars(length - bars.bar_x, bars.bar_y, bars.bar_area),
    )
    axial = np.linspace(-5e5, 8e6, 20)
    one, other = (
        bending_strength(*section, MATERIALS, PHI, axial) for section in ((shape, bars), mirror)
    )
    assert one.positive == pytest.approx(other.negative)
    assert one.negative == pytest.approx(other.positive)


def test_the_axial_limits_are_the_closed_forms_and_the_axis_may_lie_outside():
    shape = Shape(3, 0.25)
    bars = spaced_bars(shape, Placing(0.05, 2), 113e-6, 0.2)
    steel = 30 * 113e-6
    squash, tear = 0.65 * (25.5e6 * (0.75 - steel) + 420e6 * steel), -0.9 * 420e6 * steel
    axial = np.array([1.001 * tear, 0.999 * tear, 0.9 * squash, 1.001 * squash])
    found = bending_strength(shape, bars, MATERIALS, PHI, axial)
    assert np.isfinite(found.positive).tolist() == [False, True, True, False]
    assert 3 < found.neutral_axis[2] < found.neutral_axis[3] == np.inf
    both = biaxial_strength(shape, bars, MATERIALS, PHI, axial, np.zeros(1), np.zeros(1))
    assert both.moment == pytest.approx(found.positive, rel=0.005)


def test_lopsided_steel_in_tension_needs_a_moment():
    bars = Bars(np.array([0.1, 2.9]), np.zeros(2), np.array([4e-3, 1e-4]))
    axial = np.array([-1.5e6])
    assert bending_strength(Shape(3, 0.25), bars, MATERIALS, NOMINAL, axial).positive[0] < 0
    assert (
        biaxial_strength(
            Shape(3, 0.25), bars, MATERIALS, NOMINAL, axial, np.zeros(1), np.zeros(1)
        ).moment[0]
        < 0
    )


def test_the_properties_of_a_t_section():
    found = wall_outline(Shape(4, 0.2, 2, 0.2))
    centroid = (0.4 * 0.1 + 0.76 * 2.1) / 1.16
    inertia = 2 * 0.2**3 / 3 + 0.2 * (4**3 - 0.2**3) / 3 - 1.16 * centroid**2
    assert (found.area, found.centroid, found.inertia) == pytest.approx((1.16, centroid, inertia))


def carried(shape, steel, axial, moment):
    found = bending_strength(
        shape, plate_bars(shape, Placing(0.05, 1), steel, 40), MATERIALS, PHI, axial
    )
    return ((moment <= found.positive) & (-moment <= found.negative)).all()


def least(shape, axial, moment, floor=0.0):
    most = 0.08 * wall_outline(shape).area
    return least_plate_steel(
        shape, Placing(0.05, 1), MATERIALS, PHI, 40, axial, moment, floor, most
    )


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("kind", ["rectangle", "I", "T"])
def test_least_steel_is_the_first_area_that_a_scan_accepts(kind, seed):
    rng, shape, *_ = random_section(kind, seed)
    concrete = 25.5e6 * wall_outline(shape).area
    axial, moment = (
        concrete * rng.uniform(-0.05, 0.5, 8),
        concrete * shape.length * rng.uniform(-0.12, 0.12, 8),
    )
    found = least(shape, axial, moment)
    assert carried(shape, found.steel, axial, moment)
    assert not any(
        carried(shape, x, axial, moment) for x in np.linspace(0.01, 0.998, 60) * found.steel
    )
    alone = [least(shape, axial[[n]], moment[[n]]).steel for n in range(8)]
    assert np.argmax(found.governs) == np.argmax(alone)


def test_least_steel_of_thousands_of_loads_is_that_of_the_worst():
    shape, moment = Shape(4, 0.2, 0, 0, 0, 0, 0, 0), np.linspace(1e6, 5e6, 2500)
    moment[1700] = 6e6
    found = least(shape, np.zeros(2500), moment)
    assert np.argmax(found.governs) == 1700
    assert found.steel == pytest.approx(least(shape, np.zeros(1), moment[[1700]]).steel)


def test_least_steel_finds_a_window_below_areas_that_fail():
    # A heavy flange near the end of the transition: more steel deepens the axis and lowers phi.
    shape = Shape(4, 0.2, 3, 0.4, 0, 3, 0.4, 0)
    areas = np.linspace(0.001, 0.06, 120)
    windows = 0
    for axial in (24.5e6, 25.2e6, 26e6):
        load = np.array([axial])
        strengths = np.array(
            [
                bending_strength(
                    shape, plate_bars(shape, Placing(0.05, 1), x, 40), MATERIALS, PHI, load
                ).positive[0]
                for x in areas
            ]
        )
        peaks = np.flatnonzero(np.diff(strengths) < 0)
        if len(peaks):
            moment = np.array([strengths[peaks[0]] * 0.9999])
            assert not carried(shape, areas[peaks[0] + 1], load, moment)
            assert least(shape, load, moment).steel <= areas[peaks[0]]
            windows += 1
    assert windows


def test_no_area_within_the_bound_gives_an_unlimited_answer():
    assert least(Shape(3, 0.25), np.array([1e8]), np.zeros(1)).steel == np.inf
    assert least(Shape(3, 0.25), np.array([1e6]), np.zeros(1), 1e-3).steel == pytest.approx(1e-3)
