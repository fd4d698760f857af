"""Coupled walls against closed forms and an OpenSees frame; the optimiser against scipy."""

import numpy as np
import pytest
from scipy.optimize import minimize

from shearwise.calculators.optimal_thickness import Segments, optimal_thickness
from shearwise.calculators.wall_system import Loading, System, Walls, analyse_walls
from shearwise.calculators.wind import banded_forces

E = 30e9
LINE_LOAD = 16.5e3


def uniform_load(storeys, height=3.0, load=LINE_LOAD):
    heights = np.full(storeys, height)
    forces = banded_forces(heights, np.ones(storeys), np.array([1e4]), np.array([load]))
    return Loading(heights, forces.moment, forces.shear, forces.head_shear)


def walls_of(thickness, lengths, piers, lintel_depth=0.4, span=2.5):
    """`thickness` is by storey, or by wall and storey."""
    thickness = np.broadcast_to(thickness, (len(lengths), np.shape(thickness)[-1]))
    storeys = thickness.shape[1]
    length, pier = np.repeat(lengths, storeys), np.repeat(piers, storeys) * 1.0
    width = thickness.ravel()[pier == 1]
    area = thickness.ravel() * length
    lintels = E * width * lintel_depth**3 / 12, np.full(len(width), span)
    return Walls(
        E * area * length**2 / 12,
        E * area,
        length,
        np.ones(len(length)),
        pier,
        *lintels,
        np.zeros(storeys),
    )


def test_bands_that_end_within_a_storey_keep_equilibrium():
    forces = banded_forces(
        np.array([4.0, 4.0]), np.array([10.0, 5.0]), np.array([3.0, 20.0]), np.array([1.0, 2.0])
    )
    assert forces.force == pytest.approx([50, 40])
    assert forces.moment == pytest.approx([30 * 1.5 + 20 * 3.5 + 40 * 6, 80])


def test_a_stepped_solid_wall_matches_the_papers_eq_1_under_uniform_load():
    thickness = np.repeat([0.5, 0.4, 0.25], [4, 3, 5])
    above = np.array([36.0, 24.0, 15.0])
    ratios = np.array([0, 1, 0.5 / 0.4, 0.5 / 0.25])
    expected = (LINE_LOAD * above**4 / 2) @ np.diff(ratios) / (4 * E * 0.5 * 8**3 / 12)
    found = analyse_walls(uniform_load(12), walls_of(thickness, [8.0], [0]))
    assert found.displacement[-1] == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize("depth", [0.1, 0.4, 1.0])
def test_uniform_coupled_walls_match_the_closed_form(depth):
    inertia, lever, axial = 0.3 * (125 + 343) / 12, 8.5, 1 / 1.5 + 1 / 2.1
    g = 60 * np.sqrt(0.3 * depth**3 / (3 * 2.5**3) * (lever**2 / inertia + axial))
    mu = 1 + axial * inertia / lever**2
    factor = 1 - (1 - 4 / g**2 + 8 * (1 + g * np.sinh(g) - np.cosh(g)) / (g**4 * np.cosh(g))) / mu
    base = LINE_LOAD * 3600 / (mu * lever) * (0.5 + (1 - (1 + g * np.sinh(g)) / np.cosh(g)) / g**2)
    x = np.arange(1, 21) / 20
    flow = (
        LINE_LOAD
        * 60
        / (mu * lever)
        * (1 - x + (np.sinh(g * x) - g * np.cosh(g * (1 - x))) / (g * np.cosh(g)))
    )
    found = analyse_walls(uniform_load(20), walls_of(np.full(20, 0.3), [5.0, 7.0], [1, 2], depth))
    assert found.coupling_factor == pytest.approx(factor, rel=1e-3)
    assert found.axial[[0, 20]] == pytest.approx([-base, base], rel=0.01)
    assert found.lintel_shear == pytest.approx(3 * flow, abs=0.015 * 3 * flow.max())


@pytest.mark.parametrize(
    ("depth", "factor"), [(1e-4, 1.0), (1e3, 1 - 1 / (1 + (1 / 1.5 + 1 / 2.1) * 11.7 / 72.25))]
)
def test_very_weak_and_very_stiff_lintels_reach_their_limits(depth, factor):
    found = analyse_walls(uniform_load(20), walls_of(np.full(20, 0.3), [5.0, 7.0], [1, 2], depth))
    assert found.coupling_factor == pytest.approx(factor, rel=1e-4)
    assert (found.lintel_shear > -1e-3 * found.lintel_shear.max()).all()


def opensees_frame(thickness, lengths, piers, depth, span=2.5, height=3.0):
    """Wide columns with rigid arms. Returns the roof's sway, and the first wall's base forces."""
    try:
        import openseespy.opensees as ops
    except (ImportError, RuntimeError):
        pytest.skip('needs the "opensees" extra, and the system\'s BLAS and LAPACK')
    storeys = thickness.shape[1]
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Linear", 1)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    centres = np.cumsum(np.array(lengths) + span) - np.array(lengths) / 2
    for wall, (length, x) in enumerate(zip(lengths, centres, strict=True), 1):
        ops.node(1000 * wall, x, 0.0)
        ops.fix(1000 * wall, 1, 1, 1)
        for n, t in enumerate(thickness[wall - 1], 1000 * wall + 1):
            ops.node(n, x, height * (n % 1000))
            ops.element("elasticBeamColumn", n, n - 1, n, t * length, E, t * length**3 / 12, 1)
            if wall > 1:
                ops.equalDOF(1000 + n % 1000, n, 1)
    for wall in (wall for wall, pier in enumerate(piers, 1) if pier == 1):
        ops.geomTransf(
            "Linear", 1 + wall, "-jntOffset", lengths[wall - 1] / 2, 0.0, -lengths[wall] / 2, 0.0
        )
        for n, t in enumerate(thickness[wall - 1], 1000 * wall + 1):
            ops.element(
                "elasticBeamColumn", n + 500, n, n + 1000, t * depth, E, t * depth**3 / 12, 1 + wall
            )
    for n in range(1, storeys + 1):
        ops.load(1000 + n, LINE_LOAD * height / (1 + (n == storeys)), 0.0, 0.0)
    for setting, choice in (
        ("constraints", "Transformation"),
        ("numberer", "RCM"),
        ("system", "BandGeneral"),
        ("algorithm", "Linear"),
    ):
        getattr(ops, setting)(choice)
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    assert ops.analyze(1) == 0
    lintels = [abs(ops.eleForce(1501 + n)[1]) for n in range(storeys)]
    return ops.nodeDisp(1000 + storeys, 1), ops.eleForce(1001), np.array(lintels)


@pytest.mark.parametrize("seed", range(6))
def test_stepped_coupled_walls_beside_others_are_within_two_percent_of_opensees(seed):
    rng = np.random.default_rng(seed)
    piers = [[1, 2], [1, 2, 0], [1, 2, 1, 2]][seed % 3]
    lengths, depth = rng.uniform(3, 7, len(piers)).tolist(), rng.uniform(0.45, 0.8)
    thickness = np.tile(np.repeat([0.4, 0.3, 0.25], 8), (len(piers), 1))
    roof, base, lintels = opensees_frame(thickness, lengths, piers, depth)
    found = analyse_walls(uniform_load(24), walls_of(thickness, lengths, piers, depth))
    assert found.displacement[-1] == pytest.approx(roof, rel=0.02)
    assert (-found.axial[0], found.moment[0]) == pytest.approx(
        (abs(base[1]), abs(base[2])), rel=0.02
    )
    assert found.lintel_shear[:24].max() == pytest.approx(lintels.max(), rel=0.02)


@pytest.mark.parametrize("seed", range(4))
def test_the_walls_forces_add_up_to_the_storeys(seed):
    rng = np.random.default_rng(seed)
    loading, lengths = uniform_load(9), rng.uniform(2, 7, 3)
    walls = walls_of(np.tile(rng.uniform(0.2, 0.5, 9), (3, 1)), lengths, [0, 1, 2])
    found = analyse_walls(loading, walls)
    couple = found.axial[18:] * (lengths[1:].mean() + 2.5)
    assert found.shear.reshape(3, 9).sum(axis=0) == pytest.approx(loading.shear)
    assert found.moment.reshape(3, 9).sum(axis=0) + couple == pytest.approx(loading.moment)
    assert sum(part.sum() for part in System(loading, walls).work()) == pytest.approx(
        found.displacement[-1]
    )


def optimum(loading, lengths, piers, segment, limit, least=0.15, most=1.5):
    size = len(lengths) * len(segment)
    start = np.full(size, 0.3)
    walls = walls_of(start.reshape(len(lengths), -1), lengths, piers)
    bounds = np.full(size, least), np.full(size, most)
    segments = Segments(
        start, np.tile(segment, len(lengths)) * 1.0, *bounds, np.ones(len(walls.lintel_span))
    )
    return optimal_thickness(loading, walls, segments, limit, 0.05)


def test_the_optimum_of_one_wall_is_the_closed_form():
    above = np.array([90.0, 60, 30, 0])
    flexibility = -np.diff(LINE_LOAD * above**4 / 8) / (E * 12**3 / 12)
    expected = np.sqrt(flexibility) * np.sqrt(flexibility).sum() / 0.05
    found = optimum(uniform_load(30), [12.0], [0], np.repeat([1, 2, 3], 10), 0.05, least=0.01)
    assert found.exact[::10] == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(
    ("lengths", "piers"),
    [([9.0], [0]), ([9.0, 7.0], [0, 0]), ([4.0, 5.0], [1, 2]), ([4.0, 5.0, 8.0], [1, 2, 0])],
)
def test_the_optimum_matches_scipy_and_its_rounding_is_buildable(lengths, piers):
    loading, segment, limit = uniform_load(20, load=60e3), np.repeat([1, 2, 3, 4], 5), 0.09
    rows = np.cumsum(np.array(piers) != 2) - 1

    def spread(variables):
        return np.repeat(variables.reshape(-1, 4)[rows], 5, axis=1)

    def roof(thickness):
        return analyse_walls(loading, walls_of(thickness, lengths, piers)).displacement[-1]

    def volume(thickness):
        return lengths @ thickness.sum(axis=1)

    size = 4 * (rows[-1] + 1)
    theirs = minimize(
        lambda x: volume(spread(x)) / 50,
        np.full(size, 0.6),
        method="SLSQP",
        bounds=[(0.15, 1.5)] * size,
        constraints={"type": "ineq", "fun": lambda x: 1 - roof(spread(x)) / limit},
        options={"ftol": 1e-9, "maxiter": 300},
    )
    found = optimum(loading, lengths, piers, segment, limit)
    exact, buildable = (one.reshape(len(lengths), -1) for one in (found.exact, found.buildable))
    assert theirs.success
    assert volume(exact) == pytest.approx(theirs.fun * 50, rel=1e-3)
    assert roof(exact) == pytest.approx(limit, rel=1e-4)
    assert roof(buildable) <= limit
    assert (np.diff(buildable) <= 1e-12).all()
    assert buildable / 0.05 == pytest.approx(np.round(buildable / 0.05))
    assert volume(buildable) <= 1.08 * volume(exact)
