"""Expected values are closed forms for cantilevers, or scipy's numerical integration."""

import numpy as np
import pytest
from scipy.integrate import quad

from shearwise.calculators.cantilever import (
    flexural_deflection,
    share_by_stiffness,
    triangular_forces,
)


def deflect(height, stiffness, base_shear, roof_force):
    forces = triangular_forces(height, base_shear, roof_force)
    return flexural_deflection(height, stiffness, forces.moment, forces.shear, forces.head_shear)


def test_roof_displacement_of_a_uniform_cantilever():
    found = deflect(np.full(10, 3.0), np.full(10, 2e12), 5e6, 1e6).displacement[-1]
    assert found == pytest.approx((11 * 4e6 / 60 + 1e6 / 3) * 30**3 / 2e12, rel=1e-12)


@pytest.mark.parametrize("seed", range(10))
def test_stepped_cantilever_is_in_equilibrium_and_matches_virtual_work(seed):
    rng = np.random.default_rng(seed)
    height, stiffness = rng.uniform(2.5, 5, 7), rng.uniform(1e11, 9e11, 7)
    tops, total = np.cumsum(height), height.sum()
    forces = triangular_forces(height, 4e6, 5e5)
    assert forces.force.sum() == pytest.approx(4e6)
    assert forces.moment[0] == pytest.approx(5e5 * total + 3.5e6 * 2 * total / 3)

    def moment(z):
        return 5e5 * (total - z) + quad(lambda s: 7e6 * s / total**2 * (s - z), z, total)[0]

    expected = sum(
        quad(lambda z: moment(z) * (tops[4] - z), tops[n] - height[n], tops[n])[0] / stiffness[n]
        for n in range(5)
    )
    assert deflect(height, stiffness, 4e6, 5e5).displacement[4] == pytest.approx(expected)


def test_no_stiffness_gives_unlimited_drift_from_that_storey_up():
    drift = deflect(np.full(3, 3.0), np.array([1e9, 0, 1e9]), 1e3, 0).drift
    assert np.isinf(drift).tolist() == [False, True, True]


def test_a_wall_twice_as_long_takes_eight_times_the_load():
    share = share_by_stiffness(np.array([2.0**3, 1.0]), np.array([1.0, 2.0])).share
    assert share == pytest.approx([0.8, 0.1])
