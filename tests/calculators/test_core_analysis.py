"""The condensed model of cores, against OpenSees shells and closed forms."""

import math
from dataclasses import replace

import numpy as np
import pytest
import yaml

import shearwise
from support import shells
from support.frames import opensees


def analysed(building, **changes):
    case = yaml.safe_load(building.text(**changes))
    case["parameters"] = {"earthquake.eccentricity": "0 %"}
    case["seismic"]["method"] = "static"
    return shearwise.check(case)


def periods(result):
    return [result.value(f"period_{n}") for n in (1, 2, 3)]


def assert_like_shells(building):
    model, result = shells.Shells(opensees(), building, size=0.6), analysed(building)
    assert periods(result) == pytest.approx(model.periods(), rel=0.05)
    for axis, name in enumerate("xy"):
        storeys = (f"direction:{name}/storey:{n + 1}" for n in range(building.storeys))
        shear = np.array([result.value("seismic_storey_shear", at) for at in storeys])
        theirs = model.base_forces(axis, -np.diff(shear, append=0))
        piers = {wall.name: bool(wall.piers) for wall in building.walls}
        legs = {
            f"wall:{wall}{f'/pier:{n + 1}' * piers[wall]}/storey:1": forces
            for (wall, n), forces in theirs.items()
            if wall[0] == "C"
        }
        ours = [
            [result.value(f"{force}_{name}", at) for force in ("shear", "axial")] for at in legs
        ]
        expected = np.array(list(legs.values()))
        # A cross bent about its own axis has no axial force to speak of.
        greatest = np.maximum(expected.max(axis=0), 0.01 * shear[0])
        assert (np.abs(ours - expected) / greatest).max() < 0.10


@pytest.mark.parametrize("shape", shells.SHAPES)
def test_periods_and_each_legs_forces_are_those_of_a_shell_model(shape):
    assert_like_shells(shells.seeded(shape, 1))


def test_a_core_that_loses_a_leg_is_still_like_a_shell_model():
    building = shells.seeded("box", 2)
    building.walls[3].top = 3
    assert_like_shells(building)


def test_a_wall_in_two_lengths_is_the_wall_in_one():
    others = [shells.Wall("Y", (24, 6), (24, 11), 0.3), shells.Wall("Z", (0, 6), (0, 11), 0.3)]
    whole = [shells.Wall("A", (4, 2), (10, 2), 0.3)]
    parts = [shells.Wall("A", (4, 2), (6, 2), 0.3), shells.Wall("B", (6, 2), (10, 2), 0.3)]
    one, other = (analysed(shells.Building(walls + others, 8)) for walls in (whole, parts))
    assert periods(other) == pytest.approx(periods(one), rel=0.003)
    assert other.value("core_moment_y_ex", "core:A+B/storey:1") == pytest.approx(
        one.value("moment_x", "wall:A/storey:1"), rel=0.003
    )


@pytest.mark.parametrize("shape", ["U", "coupled channels", "bent"])
def test_a_mirrored_building_has_the_same_periods_and_ratios(shape):
    building = shells.seeded(shape, 3)

    def mirrored(point):
        return building.plan[0] - point[0], point[1]

    walls = [replace(w, start=mirrored(w.start), end=mirrored(w.end)) for w in building.walls]
    one, other = analysed(building), analysed(replace(building, walls=walls))
    assert periods(other) == pytest.approx(periods(one), rel=1e-6)
    ratios = [{(c.rule, c.subject): c.ratio or 0 for c in result.checks} for result in (one, other)]
    assert ratios[1] == pytest.approx(ratios[0], rel=2e-3)


def test_a_square_box_twists_as_bredt_says():
    """It does not warp, so it is a shear building in torsion, with J = t b^3."""
    building = shells.Building(shells.core("box", (7, 7), (6, 6), 0.3), 6, plan=(20, 20))
    spring = shells.CRACKED * 0.4 * shells.MODULUS * 0.3 * 6**3 / building.height
    inertia = building.weight * 400 / shells.GRAVITY * 800 / 12
    frequency = 2 * math.sqrt(spring / inertia) * math.sin(math.pi / (4 * 6 + 2))
    assert (
        min(abs(one * frequency / (2 * math.pi) - 1) for one in periods(analysed(building))) < 1e-6
    )


def test_the_legs_of_a_lone_core_balance_the_storey_forces():
    building = shells.Building(shells.core("U", (9, 7), (6, 4), 0.3), 6)
    result = analysed(building)
    along_y = "direction:y/storey:1"
    flanges = sum(result.value("shear_y", f"wall:C{n}/storey:1") for n in (1, 2))
    assert flanges == pytest.approx(result.value("seismic_storey_shear", along_y))
    assert result.value("core_moment_x_ey", "core:C0+C1+C2/storey:1") == pytest.approx(
        result.value("seismic_storey_moment", along_y)
    )
