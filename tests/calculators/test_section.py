"""The solver against closed forms, and against a fibre model that shares no code with it."""

import numpy as np
import pytest
from scipy.optimize import brentq

from shearwise.calculators.materials import Materials
from shearwise.calculators.section import layered_strength, required_end_steel, zoned_strength

MATERIALS = Materials(14e6, 0.85, 0.003, 365e6, 200e9)


def fibre_strength(length, thickness, position, area, axial):
    block_stress, block_depth, strain, yield_stress, modulus = vars(MATERIALS).values()

    def resultants(depth):
        block = min(block_depth * depth, length)
        stress = np.clip(modulus * strain * (1 - position / depth), -yield_stress, yield_stress)
        forces = area * (stress - block_stress * (position < block))
        concrete = block_stress * thickness * block
        return concrete + forces.sum(), concrete * (length - block) / 2 + forces @ (
            length / 2 - position
        )

    depth = brentq(lambda c: resultants(c)[0] - axial, 1e-6, 1e3)
    return resultants(depth)[1], depth


def spread(start, end, area, count=4000):
    return start + (end - start) * (np.arange(count) + 0.5) / count, np.full(count, area / count)


def random_wall(seed):
    rng = np.random.default_rng(seed)
    length, thickness = rng.uniform(1.5, 9), rng.uniform(0.2, 0.5)
    return rng, length, thickness, rng.uniform(0.1, 0.3) * length, 0.002 * length * thickness


def test_yielded_zones_match_the_closed_form():
    # Both zones yield, so their forces cancel but for the concrete that one displaces.
    block = (3e6 + 14e6 * 2e-3) / (14e6 * 0.25)
    expected = 14e6 * 0.25 * block * (5 - block) / 2 + 2e-3 * (2 * 365e6 - 14e6) * 2.4
    found = zoned_strength(5, 0.25, 0.2, 2e-3, 0, np.array([3e6]), MATERIALS)
    assert found.moment == pytest.approx(expected, rel=1e-7)
    assert found.neutral_axis == pytest.approx(block / 0.85, rel=1e-7)


@pytest.mark.parametrize("seed", range(25))
def test_zoned_strength_matches_fibres_from_tension_to_near_squash(seed):
    rng, length, thickness, zone, web = random_wall(seed)
    end = rng.uniform(0.005, 0.04) * zone * thickness
    parts = (
        spread(0, zone, end),
        spread(zone, length - zone, web),
        spread(length - zone, length, end),
    )
    position, area = np.concatenate(parts, axis=1)
    squash = 14e6 * length * thickness + area.sum() * (365e6 - 14e6)
    axial = np.linspace(-0.8 * area.sum() * 365e6, 0.97 * squash, 9)
    found = zoned_strength(length, thickness, zone, end, web, axial, MATERIALS)
    expected = np.array([fibre_strength(length, thickness, position, area, n) for n in axial])
    assert found.moment == pytest.approx(expected[:, 0], rel=1e-3)
    assert found.neutral_axis == pytest.approx(expected[:, 1], rel=1e-3)
    assert found.neutral_axis[-1] > length


@pytest.mark.parametrize("seed", range(25))
def test_layered_strength_is_the_weaker_sense_and_is_the_same_mirrored(seed):
    rng, length, thickness, *_ = random_wall(seed)
    position, area = rng.uniform(0.05, length - 0.05, 12), rng.uniform(2e-4, 1.5e-3, 12)
    axial = np.array([rng.uniform(0, 0.5) * 14e6 * length * thickness])
    found, mirrored = (
        layered_strength(length, thickness, at, area, axial, MATERIALS).moment
        for at in (position, length - position)
    )
    senses = [
        fibre_strength(length, thickness, at, area, axial[0])[0]
        for at in (position, length - position)
    ]
    assert found == pytest.approx(min(senses), rel=2e-3)
    assert found == pytest.approx(mirrored)


def test_loads_beyond_squash_or_tearing_leave_no_strength():
    found = zoned_strength(5, 0.25, 1, 2e-3, 0, np.array([1e9, -1e9]), MATERIALS)
    assert found.moment.tolist() == [0, 0]
    assert found.neutral_axis[0] == np.inf


@pytest.mark.parametrize("seed", range(40))
def test_required_steel_is_just_enough(seed):
    rng, length, thickness, zone, web = random_wall(seed)
    concrete = 14e6 * length * thickness
    axial = concrete * rng.uniform(-0.2, 1.6, 6)
    moment = concrete * length * 10 ** rng.uniform(-3.5, 0, 6)
    steel = required_end_steel(length, thickness, zone, web, axial, moment, MATERIALS)
    for area, n, m in zip(steel.end_zone_steel, axial, moment, strict=True):
        strength = zoned_strength(length, thickness, zone, area, web, np.array([n]), MATERIALS)
        if area > 0:
            assert strength.moment == pytest.approx(m, rel=1e-3)
        else:
            assert strength.moment >= m


def test_with_no_moment_the_steel_makes_up_the_squash_load():
    steel = required_end_steel(5, 0.2, 1, 0, np.array([21.02e6, 7e6]), np.zeros(2), MATERIALS)
    assert steel.end_zone_steel == pytest.approx([7.02e6 / 351e6 / 2, 0], rel=1e-3)


def test_impossible_sections_raise():
    with pytest.raises(ValueError, match="outside"):
        layered_strength(3, 0.2, np.array([3.1]), np.array([1e-3]), np.zeros(1), MATERIALS)
    with pytest.raises(ValueError, match="overlap"):
        zoned_strength(3, 0.2, 1.6, 1e-3, 0, np.zeros(1), MATERIALS)
