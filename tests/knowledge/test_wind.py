"""Buildings under wind. Each expected value says where it comes from."""

import math
import random

import numpy as np
import pytest
import yaml

import shearwise
from support.cases import CASES, edited, refused, run, statuses, worst_ratio

FOOT, PSF, KIP = 0.3048, 47.880259, 4448.2216
TOWER = CASES / "swesa-tower.yaml"
X, BASE = "direction:x", "wall:WX/storey:1"
SPEED = {"speed": "115 mph", "exposure": "B", "frequency": "0.25 Hz", "damping": 0.02}
COUPLED = {
    "id": "WX",
    "direction": "x",
    "piers": ["3 m", "4 m"],
    "thickness": "250 mm",
    "lintel": {"span": "2 m", "depth": "600 mm"},
}


def load(name):
    return yaml.safe_load((CASES / f"{name}.yaml").read_text())


def table(pressure="1.5 kPa", **keys):
    return {"pressures": [{"up_to": "18 m", "pressure": pressure}], **keys}


def block(**changes):
    """Six storeys of 3 m on a plan of 12 m by 20 m, with two walls each way. It passes."""
    group = {"count": 2, "height": "3 m", "weight": "10 kPa", "live": "2 kPa"}
    wall = {"count": 2, "length": "5 m", "thickness": "250 mm"}
    return {
        "format": 1,
        "codes": ["swesa"],
        "materials": {"concrete": "30 MPa", "modulus": "25 GPa", "steel": "420 MPa"},
        "building": {"storeys": [{**group, "plan": {"x": "12 m", "y": "20 m"}} for _ in range(3)]},
        "wind": table(),
        "walls": [{"id": "WX", "direction": "x", **wall}, {"id": "WY", "direction": "y", **wall}],
        **changes,
    }


def ratios(result):
    return {(c.rule, c.subject): c.ratio for c in result.checks if c.ratio is not None}


# Forces and deflection


def test_a_uniform_load_gives_the_cantilevers_closed_forms():
    result, line_load, inertia = shearwise.check(block()), 1500 * 20, 2 * 0.25 * 5**3 / 12
    assert result.verdict == "pass"
    assert result.value("base_shear", X) == pytest.approx(line_load * 18)
    assert result.value("base_moment", X) == pytest.approx(line_load * 18**2 / 2)
    roof = line_load * 18**4 / (8 * 25e9 * inertia)
    assert result.value("roof_deflection", X) == pytest.approx(roof)
    assert result.value("scaling_factor", X) == pytest.approx(roof / (18 / 500))


@pytest.mark.parametrize(
    ("code", "level", "on_strength", "on_deflection", "most_axial"),
    [
        # The factors of ACI 318-95 9.2 and of ACI 318-19 Table 5.3.1 and 5.3.5.
        ("aci318-95", "service", 1.3, 1, 1.4 * 10 + 1.7 * 2),
        ("aci318-95", "strength", 1, 1 / 1.6, 1.4 * 10 + 1.7 * 2),
        ("aci318-19", "service", 1.6, 1, 1.2 * 10 + 1.6 * 2),
        ("aci318-19", "strength", 1, 1 / 1.6, 1.2 * 10 + 1.6 * 2),
    ],
)
def test_service_and_strength_levels_are_kept_apart(
    code, level, on_strength, on_deflection, most_axial
):
    result = shearwise.check(block(codes=[code, "asce7-22"], wind=table(level=level)))
    assert result.value("shear_demand", BASE) == pytest.approx(on_strength * 540e3 / 2)
    assert result.value("axial_load", BASE) == pytest.approx(most_axial * 1e3 * 240 * 6 / 4)
    roof = 30e3 * 18**4 / (8 * 25e9 * 0.5 * 125 / 12)
    assert result.value("roof_deflection", X) == pytest.approx(on_deflection * roof)


@pytest.mark.parametrize("code", ["aci318-95", "aci318-19"])
def test_a_low_service_speed_eases_deflection_and_never_strength(code):
    wind = {**SPEED, "service_speed": "57.5 mph"}
    result = shearwise.check(block(codes=[code, "asce7-22"], wind=wind))
    assert result.value("to_service") == pytest.approx(0.25)
    assert result.value("shear_demand", BASE) == pytest.approx(result.value("base_shear", X) / 2)


def asce_by_hand(edition, width, depth, heights, frequency):
    """ASCE 7 26.10, 26.11.5 and 27.3.1 in feet, for exposure B, 115 mph and 2 % damping.

    Returns the velocity pressure at the roof without Kd, the gust factor and the base shear.
    """
    top, alpha, zg, power, factor = {
        16: (2.01, 7.0, 1200, 1 / 4, 0.45),
        22: (2.41, 7.5, 3280, 1 / 4.5, 0.47),
    }[edition]
    h = heights.sum()

    def q(z):
        return 0.00256 * top * (np.maximum(z, 15) / zg) ** (2 / alpha) * 115**2

    def size_effect(eta):
        return 1 / eta - (1 - math.exp(-2 * eta)) / (2 * eta**2)

    z = max(0.6 * h, 30) / 33
    intensity, scale = 0.3 / z ** (1 / 6), 320 * z ** (1 / 3)
    reduced = frequency / (factor * z**power * 115 * 88 / 60)
    background = 1 / (1 + 0.63 * ((width.min() + h) / scale) ** 0.63)
    resonant = (
        7.47
        * reduced
        * scale
        / (1 + 10.3 * reduced * scale) ** (5 / 3)
        * size_effect(4.6 * reduced * h)
        * size_effect(4.6 * reduced * width.min())
        * (0.53 + 0.47 * size_effect(15.4 * reduced * depth.min()))
        / 0.02
    )
    root = math.sqrt(2 * math.log(3600 * frequency))
    peak = math.sqrt(3.4**2 * background + (root + 0.577 / root) ** 2 * resonant)
    gust = 0.925 * (1 + 1.7 * intensity * peak) / (1 + 1.7 * 3.4 * intensity)
    leeward = np.interp(depth / width, [1, 2, 4], [0.5, 0.3, 0.2])
    pressure = 0.85 * gust * (0.8 * q(np.cumsum(heights) - heights / 2) + leeward * q(h))
    return q(h), gust, (np.maximum(pressure, 16) * width * heights).sum()


@pytest.mark.parametrize("edition", [16, 22])
def test_the_towers_wind_matches_a_hand_calculation(edition):
    result = shearwise.check({**load("asce7-tower"), "codes": [f"asce7-{edition}"]})
    counts = [12, 15, 17]
    heights = np.repeat([116.3 / 12, 10, 168.3 / 17], counts)
    along_x, along_y = np.full(44, 86.0), np.repeat([124.0, 116, 93], counts)
    for at, sizes in ((X, (along_y, along_x)), ("direction:y", (along_x, along_y))):
        found = (
            result.value("base_pressure") * result.value("roof_kz") / PSF,
            result.value("gust_factor", at),
            result.value("base_shear", at) / KIP * 1000,
        )
        assert found == pytest.approx(asce_by_hand(edition, *sizes, heights, 0.15), rel=1e-4)


def test_a_rigid_building_in_a_light_wind_takes_the_minimum_load():
    wind = {"speed": "30 m/s", "exposure": "B"}
    result = shearwise.check(block(codes=["aci318-19", "asce7-16"], wind=wind))
    assert result.value("gust_factor", X) == 0.85
    assert result.value("base_shear", X) == pytest.approx(770 * 20 * 18)


def test_coupled_walls_match_the_closed_form():
    """The continuous connection under a uniform load."""
    result = shearwise.check(CASES / "coupled-walls.yaml")
    inertia, axial = 0.3 * (125 + 343) / 12, 1 / 1.5 + 1 / 2.1
    g = 56 * math.sqrt(0.3 * 0.4**3 / (2.8 * 2.5**3) * (8.5**2 / inertia + axial))
    mu = 1 + axial * inertia / 8.5**2
    sinh, cosh = math.sinh(g), math.cosh(g)
    factor = 1 - (1 - 4 / g**2 + 8 * (1 + g * sinh - cosh) / (g**4 * cosh)) / mu
    degree = 2 / mu * (0.5 + (1 - (1 + g * sinh) / cosh) / g**2)
    names = ("coupling_alpha", "coupling_mu", "coupling_factor", "degree_of_coupling")
    found = [result.value(name, "wall:C1") for name in names]
    assert found == pytest.approx([g, mu, factor, degree], rel=0.005)
    assert result.verdict == "pass"
    assert statuses(result, "aci318-95.cross-check") <= {"pass", "not-applicable"}


# Properties of random buildings


def random_building(seed, *, mirrored=False, foot=False):
    """Setbacks, bands that end within storeys, and a stepped coupled wall beside solid ones."""
    rng = random.Random(seed)
    x, y = "yx" if mirrored else "xy"

    def length(low, high):
        metres = rng.uniform(low, high)
        return f"{metres / FOOT:.10f} ft" if foot else f"{metres:.10f} m"

    def pressure(low, high):
        kpa = rng.uniform(low, high)
        return f"{kpa * 1e3 / PSF:.10f} psf" if foot else f"{kpa:.10f} kPa"

    def steps():
        return [length(0.3, 0.4), length(0.2, 0.3)]

    storeys = [
        {
            "count": rng.randint(1, 3),
            "height": length(2.8, 4),
            "weight": pressure(8, 12),
            "plan": {x: length(low, low + 5), y: length(low, low + 5)},
        }
        for low in (20, 14)
    ]
    bands = [
        {"up_to": length(*tops), "pressure": pressure(1, 4)} for tops in ((2, 5), (6, 12), (30, 40))
    ]
    lintel = {"span": length(1.5, 2.5), "depth": length(0.4, 0.7)}
    walls = [
        {"id": "C", "direction": x, "piers": [length(2, 5), length(2, 5)], "lintel": lintel},
        {"id": "A", "direction": x, "length": length(3, 6)},
        {"id": "B", "direction": y, "length": length(3, 6), "count": 2},
    ]
    walls = [{**wall, "thickness": steps()} for wall in walls]
    return block(building={"storeys": storeys}, wind={"pressures": bands}, walls=walls)


@pytest.mark.parametrize("seed", range(4))
def test_storey_forces_and_wall_forces_are_in_equilibrium(seed):
    case = random_building(seed)
    result = shearwise.check(case)
    numbers = range(1, sum(group["count"] for group in case["building"]["storeys"]) + 1)

    def column(name):
        return np.array([result.value(name, f"{X}/storey:{n}") for n in numbers])

    # The midpoint rule over thin strips of the face.
    levels = np.cumsum(column("storey_height"))
    z = (np.arange(100_000) + 0.5) * levels[-1] / 100_000
    pressure = result.value("band_pressure")[np.searchsorted(result.value("band_top"), z)]
    strips = pressure * column("plan_y")[np.searchsorted(levels, z)] * 2 * z[0]
    feet = levels - column("storey_height")
    assert column("storey_shear") == pytest.approx(np.cumsum(column("storey_force")[::-1])[::-1])
    assert column("storey_shear") == pytest.approx([strips @ (z > foot) for foot in feet], rel=1e-3)
    moments = [strips @ np.maximum(z - foot, 0) for foot in feet]
    assert column("storey_moment") == pytest.approx(moments, rel=1e-3)
    for n, shear, moment in zip(numbers, column("storey_shear"), moments, strict=True):
        parts = [f"wall:{name}/storey:{n}" for name in ("A", "C/pier:1", "C/pier:2")]
        couple = result.value("wind_axial", parts[2]) * result.value("pier_distance", "wall:C")
        assert sum(result.value("wind_shear", at) for at in parts) == pytest.approx(shear)
        bending = sum(result.value("wind_moment", at) for at in parts)
        assert bending + couple == pytest.approx(moment, rel=1e-3)


@pytest.mark.parametrize("seed", range(3))
def test_neither_swapping_the_axes_nor_writing_other_units_changes_a_ratio(seed):
    plain, mirrored, in_feet = (
        ratios(shearwise.check(random_building(seed, **how)))
        for how in ({}, {"mirrored": True}, {"foot": True})
    )
    swapped = {"direction:x": "direction:y", "direction:y": "direction:x"}
    mirrored = {(rule, swapped.get(at, at)): ratio for (rule, at), ratio in mirrored.items()}
    assert len(plain) > 20
    assert mirrored == pytest.approx(plain, rel=1e-6)
    assert in_feet == pytest.approx(plain, rel=1e-4)


# What is refused, and what is never passed


@pytest.mark.parametrize(
    ("old", "new", "place", "cause", "cure"),
    [
        ("600 ft", "400 ft", ":14: wind.pressures", "reaches the roof", "add one"),
        ("300 ft", "90 ft", ":14: wind.pressures", "rises", "from the ground up"),
        ("count: 15,", "count: 15, height: 11 ft,", ":9: building.storeys[1]", "add up", "count"),
        ("building:", "building:\n  height: 450 ft", ":7: building.height", "add up", "missing"),
    ],
)
def test_bad_input_is_refused_with_its_place_cause_and_cure(tmp_path, old, new, place, cause, cure):
    done = run("check", edited(tmp_path, old, new, TOWER))
    assert done.exit_code == 2
    assert f"case.yaml{place}" in done.output
    assert cause in done.output
    assert cure in done.output


@pytest.mark.parametrize(
    ("wind", "cure"),
    [
        (table(**SPEED), "a speed or a table"),
        (table(gust_factor=1.2), "act as they stand"),
        ({**SPEED, "level": "service"}, "service_speed"),
    ],
)
def test_a_wind_key_that_would_have_no_effect_is_refused(wind, cure):
    assert cure in refused(block(codes=["aci318-19", "asce7-22"], wind=wind))


@pytest.mark.parametrize(
    ("lintel", "cause"),
    [
        ({"span": {"1-3": "2 m", "4-top": "4 m"}, "depth": "600 mm"}, "equally wide"),
        ({"span": "2 m", "depth": "4 m"}, "shallower than its storey"),
        ({"span": "6 m", "depth": "600 mm"}, "fits the plan"),
    ],
)
def test_a_coupled_wall_outside_the_model_is_refused(lintel, cause):
    assert cause in refused(block(walls=[{**COUPLED, "lintel": lintel}]))


def test_walls_beside_an_inertia_are_refused():
    case = block()
    case["building"]["storeys"][0]["inertia"] = {"x": "9 m4"}
    assert "counted twice" in refused(case)


@pytest.mark.parametrize("code", ["asce7-16", "asce7-22"])
def test_loads_with_no_concrete_code_are_incomplete(code):
    result = shearwise.check(block(codes=[code], wind=SPEED))
    assert statuses(result, "swesa.deflection") == {"pass"}
    assert result.verdict == "incomplete"


def test_a_slender_building_with_no_frequency_is_incomplete():
    case = block(codes=["aci318-19", "asce7-22"], wind={"speed": "50 m/s", "exposure": "C"})
    case["building"]["storeys"] = [
        {"count": count, "height": "4 m", "weight": "10 kPa", "plan": {"x": size, "y": "20 m"}}
        for count, size in ((1, "30 m"), (6, "5 m"))
    ]
    result = shearwise.check(case)
    assert statuses(result, "swesa.deflection", X) == {"not-checked"}
    assert "wind.frequency" in str(result)


def test_a_direction_with_no_walls_fails():
    result = shearwise.check(block(walls=block()["walls"][:1]))
    assert statuses(result, "swesa.deflection", "direction:y") == {"fail"}


# ACI 318-95


def section_95(demand, concrete="4900 psi"):
    mesh = {"bar": "No. 4", "spacing": "16 in", "curtains": 2}
    wall = {
        "id": "W1",
        "length": "100 in",
        "thickness": "10 in",
        "height": "300 in",
        "storey_height": "160 in",
        "reinforcement": {"vertical": mesh, "horizontal": mesh},
        "demands": [demand],
    }
    materials = {"concrete": concrete, "steel": "60 ksi"}
    case = {"format": 1, "codes": ["aci318-95"], "units": "us", "materials": materials}
    return shearwise.check({**case, "walls": [wall]})


def test_a_section_by_aci_318_95_matches_a_hand_calculation():
    result = section_95({"P": "200 kip", "M": "15000 kip-in", "V": "100 kip"})
    concrete = (0.6 * 70 + 100 * (1.25 * 70 + 0.2 * 200) / (150 - 50)) * 0.8  # Eq. 11-32, in kip
    steel = 0.4 * 60 * 80 / 16
    assert worst_ratio(result, "aci318-95.shear") == pytest.approx(100 / 0.85 / (concrete + steel))
    empirical = 0.55 * 0.7 * 4900 * (1 - 0.5**2)
    assert result.value("simplified_strength", "W1/1") == pytest.approx(empirical * KIP)
    assert statuses(result, "aci318-95.cross-check") == {"pass"}


def test_shear_counts_no_concrete_above_10000_psi():
    result = section_95({"P": "0 kip", "M": "0 kip-in", "V": "100 kip"}, "14400 psi")
    assert result.value("concrete_shear", "W1/1") == pytest.approx([3.3 * 100 * 0.8 * KIP])


def test_aci_318_95_does_not_pass_a_moment_out_of_plane():
    demand = {"P": "200 kip", "M": "100 kip-in", "V": "1 kip"}
    assert section_95(demand).verdict == "pass"
    assert section_95({**demand, "M_weak": "1 kip-in"}).verdict == "incomplete"


# Sizing and design


def test_the_lightest_thicknesses_are_the_closed_form():
    """The top segment is at its least; the others go with the root of their flexibility."""
    result = shearwise.size(CASES / "optimal-thickness.yaml")
    flexibility = -np.diff(75e3 * np.array([90.0, 60, 30, 0]) ** 4 / 8) / (27.8e9 * 2 * 12**3 / 12)
    roots = np.sqrt(flexibility[:2])
    expected = [*(roots * roots.sum() / (0.18 - flexibility[2] / 0.2)), 0.2]
    found = [result.value("thickness_for_deflection", f"wall:WX/storey:{n}") for n in (1, 11, 21)]
    assert found == pytest.approx(expected, rel=1e-5)
    scaled = flexibility.sum() / 0.18
    assert result.value("thickness_saving", X) == pytest.approx(1 - np.mean(expected) / scaled)


def test_no_saving_is_claimed_for_walls_that_cannot_meet_the_limit():
    result = shearwise.size(block(wind=table("9 kPa", deflection_index=5000)))
    assert result.value("thickness_governed_by", BASE) == "greatest thickness"
    with pytest.raises(KeyError):
        result.value("thickness_saving", X)


@pytest.mark.parametrize(
    ("changes", "section"),
    [
        ({"wind": table("5 kPa", deflection_index=2400)}, "wall:WX"),
        (
            {"wind": table("5 kPa", deflection_index=2400), "design": {"segments": "storeys"}},
            "wall:WX",
        ),
        (
            {
                "wind": {"exposure": "D", "deflection_index": 5000, "speed": "170 mph"},
                "codes": ["aci318-19", "asce7-22"],
            },
            "wall:WX",
        ),
        (
            {
                "wind": table("4 kPa", deflection_index=4000),
                "walls": [
                    {**COUPLED, "thickness": {"1-3": "250 mm", "4-top": "200 mm"}},
                    block()["walls"][1],
                ],
            },
            "wall:WX/pier:2",
        ),
    ],
    ids=["groups", "storeys", "asce7", "stepped coupled"],
)
def test_what_design_writes_passes_and_is_never_thicker_above(tmp_path, changes, section):
    design = shearwise.design(block(**changes), tmp_path / "new.yaml")
    assert design.steps[0]["rule"] == "swesa.reprofile"
    assert any("like for like" in note for note in design.steps[0]["notes"])
    result = shearwise.check(tmp_path / "new.yaml")
    assert result.verdict == "pass"
    for wall in (section, "wall:WY"):
        steps = [result.value("thickness", f"{wall}/storey:{n}") / 0.05 for n in range(1, 7)]
        assert steps == pytest.approx(sorted(np.round(steps), reverse=True))


def test_a_storey_drift_limit_is_met_without_a_step_that_worsens_it():
    design = shearwise.design(block(wind=table("3 kPa", drift_index=3000)))
    assert design.verdict == "pass"
    assert [step["rule"] for step in design.steps] == ["aci318-95.thicken"]


def test_a_lintel_short_of_bars_gets_bars_and_not_a_thicker_wall():
    bars = {"bar": "12 mm", "count": 2}
    stirrups = {"bar": "10 mm", "spacing": "100 mm", "legs": 2}
    steel = {"top": bars, "bottom": bars, "stirrups": stirrups}
    wall = {**COUPLED, "lintel": {"span": "2 m", "depth": "450 mm", "reinforcement": steel}}
    design = shearwise.design(block(walls=[wall, block()["walls"][1]]))
    assert design.verdict == "pass"
    assert {step["action"] for step in design.steps} == {"add-steel"}


def test_inertias_alone_get_those_that_size_gives_and_stay_incomplete(tmp_path):
    sized = shearwise.size(TOWER)
    shearwise.design(TOWER, tmp_path / "new.yaml")
    result = shearwise.check(tmp_path / "new.yaml")
    assert statuses(result, "swesa.deflection") == {"pass"}
    assert result.verdict == "incomplete"
    for at in (f"direction:{axis}/storey:{n}" for axis in "xy" for n in (1, 13, 44)):
        extra = result.value("given_inertia", at) - sized.value("inertia_for_deflection", at)
        assert 0 <= extra < 10 * FOOT**4
