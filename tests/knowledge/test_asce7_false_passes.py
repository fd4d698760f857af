"""Buildings that ASCE 7 and the wind packs once passed, or failed, wrongly."""

import math

import numpy as np
import pytest

import shearwise
from support.buildings import BASE, box, wall
from support.cases import statuses, worst_ratio

FOOT, PSF = 0.3048, 47.880259
X = "direction:x"
CALM = {"sds": 0.1, "sd1": 0.06}
GALE = {"speed": "50 m/s", "exposure": "C"}
TABLE = {"pressures": [{"up_to": "100 m", "pressure": "1 kPa"}]}


def building(storeys=2, height="3 m", plan=(20, 20), *, codes="asce7-22", share=0.4, **keys):
    """The box, with only the loads and the share of the weight that are named."""
    case = box("asce7-22", storeys)
    del case["seismic"], case["building"]["wall_gravity_share"]
    case["codes"] = [codes] if codes in {"swesa", "tbdy2018"} else ["aci318-19", codes]
    case["materials"]["modulus"] = "25 GPa"
    sizes = {"x": f"{plan[0]} m", "y": f"{plan[1]} m"}
    case["building"]["storeys"][0] |= {"height": height, "plan": sizes, "live": "2 kPa"}
    if share:
        case["building"]["wall_gravity_share"] = share
    return case | keys


def check(settings=None, **keys):
    return shearwise.check(building(**keys), settings=settings or {})


def under(result, name, combination, at=BASE):
    return result.value(name, at)[list(result.value("load_combination")).index(combination)]


def unplaced(length="5 m"):
    return [{"id": f"{a.upper()}1", "direction": a, "count": 2, "length": length} for a in "xy"]


# The site


@pytest.mark.parametrize(
    ("soil", "sd1", "s1", "factor"),
    # SD1 = 2/3 Fv S1, with Fv of ASCE 7-16 Table 11.4-2.
    [
        ({"soil": "B"}, 0.16, 0.3, 1),
        ({"soil": "C"}, 0.25, 0.25, 1),
        ({"soil": "D"}, 0.16, 0.1, 1),
        ({"soil": "D"}, 2 / 3 * 2.16 * 0.22, 0.22, 1.5),
        ({"soil": "E"}, 0.28, 0.1, 1),
        ({}, 0.16, 0.1, 1),
        ({}, 2 / 3 * 2.16 * 0.22, 0.22, 1.5),
    ],
)
def test_a_missing_s1_follows_from_the_site_class(soil, sd1, s1, factor):
    result = check(storeys=1, codes="asce7-16", seismic={"sds": 0.4, "sd1": sd1, **soil})
    assert result.value("s1") == pytest.approx(s1, rel=0.02)
    assert result.value("site_factor") == factor
    assert "not-checked" not in statuses(result, "asce7.site-study")


# Gravity


@pytest.mark.parametrize(
    ("keys", "low", "factor"),
    [
        ({"seismic": CALM}, "U = 0.9D - Ev + Ex + 0.3Ey", 0.88),
        ({"codes": "swesa", "wind": TABLE}, "U = 0.9D + 1.3W", 0.9),
        (
            {"codes": "tbdy2018", "seismic": box("tbdy2018")["seismic"]},
            "U = 0.9G - 0.3Ez + Ex + 0.3Ey",
            0.9 - 0.3 * 2 / 3 * 0.9,
        ),
    ],
)
def test_an_unknown_share_is_low_where_weight_helps_and_high_where_it_hurts(keys, low, factor):
    """By hand: 108 kN of wall and 7 m by 2 m of floor, against a quarter of three quarters."""
    result = check({"building.system": "wall-frame"}, share=None, **keys)
    dead = 4000 - (0.3 * 800 if keys.get("codes") == "tbdy2018" else 0)
    sure = 2 * (108 + 14 / 400 * (dead - 4 * 108))
    assert under(result, "demand_axial", low) == pytest.approx(factor * sure * 1e3)
    assert result.value("greatest_dead_axial", BASE) == pytest.approx(2 * 0.75 / 4 * dead * 1e3)


@pytest.mark.parametrize(("share", "factor"), [(None, 4), (0.3, 5), (0.75, 4)])
def test_only_walls_known_to_carry_little_get_the_r_of_a_building_frame(share, factor):
    result = check({"building.system": "wall-frame"}, share=share, seismic=CALM)
    assert result.value("response_factor", X) == factor


# Second-order effects


def leaning_cantilever(weight, stiffness, storeys=16, height=3.0, line_load=20e3):
    """Base moment and roof sway over their first-order values, by iterating on a fine mesh."""
    z = np.linspace(0, storeys * height, 100 * storeys + 1)
    floors, first = np.arange(100, len(z), 100), line_load * (z[-1] - z) ** 2 / 2

    def sway(moment):
        for _ in range(2):
            moment = np.append(0, np.cumsum((moment[1:] + moment[:-1]) / 2 * z[1]))
        return moment / stiffness

    moment = first
    for _ in range(40):
        d = sway(moment)
        moment = first + weight * ((d[floors] - d[:, None]) * (z[floors] > z[:, None])).sum(axis=1)
    return moment[0] / first[0], sway(moment)[-1] / sway(first)[-1]


@pytest.mark.parametrize(
    ("keys", "light", "heavy", "service"),
    [
        ({"codes": "swesa"}, ("U = 0.9D + 1.3W", 1.3), None, 1),
        ({}, ("U = 0.9D + W", 1.6), "U = 1.2D + L + W", 1),
        ({"seismic": CALM}, ("U = 0.9D + W", 1.6), "U = 1.2D + L + W", 0.7),
    ],
    ids=["swesa", "wind alone", "with earthquake"],
)
def test_the_weight_leans_on_the_winds_sway(keys, light, heavy, service):
    result = check(storeys=16, wind=TABLE, walls=unplaced("6 m"), **keys)
    gross, first = 2 * 25e9 * 0.3 * 6**3 / 12, 20e3 * 48**2 / 2 / 2
    for name, weight in ((light[0], 3.6e6), (heavy, 5.6e6)):
        if name:
            grown = under(result, "demand_moment", name) / (light[1] * first)
            assert grown - 1 == pytest.approx(
                leaning_cantilever(weight, gross / 2)[0] - 1, rel=0.04
            )
    expected = leaning_cantilever(4.4e6, service * gross)[1]
    assert result.value("wind_sway_magnifier", X) - 1 == pytest.approx(expected - 1, rel=0.05)
    assert result.value("roof_deflection", X) >= 0.995 * expected * 20e3 * 48**4 / (8 * gross)


def test_a_design_for_sway_allows_for_the_lean():
    wind = {"pressures": [{"up_to": "48 m", "pressure": "1.6 kPa"}]}
    case = building(16, codes="swesa", wind=wind, walls=unplaced("6 m"))
    case["wall_defaults"]["thickness"] = "375 mm"
    before = shearwise.check(case)
    assert statuses(before, "swesa.deflection") == {"pass"}
    tight = {"wind.deflection_index": str(0.99 * 500 / before.value("scaling_factor", X))}
    assert statuses(shearwise.check(case, settings=tight), "swesa.deflection") == {"fail"}
    assert shearwise.design(case, settings=tight).verdict == "pass"


# Wind on a wall's face

HURRICANE = {"speed": "180 mph", "exposure": "D"}
MESH = {
    "vertical": {"bar": "No. 4", "spacing": "16 in", "curtains": 1},
    "horizontal": {"bar": "No. 4", "spacing": "9 in", "curtains": 1},
}


def hall(settings=None, **keys):
    defaults = {"thickness": "10 in", "reinforcement": MESH}
    keys = {"wind": HURRICANE, "units": "us", "wall_defaults": defaults, **keys}
    return check(settings, storeys=1, height="24 ft", **keys)


@pytest.mark.parametrize("keys", [{}, {"seismic": CALM}], ids=["wind alone", "with earthquake"])
def test_a_wall_on_the_facade_carries_the_wind_on_its_face(keys):
    result = hall(**keys)
    # ASCE 7-22 by hand, with 0.9 times a GCp of 0.87 read at 192 ft2.
    pressure = 0.00256 * 180**2 * 0.85 * 2.41 * (24 / 1935) ** (2 / 11.5) * (0.9 * 0.873 + 0.18)
    assert result.value("face_pressure", BASE) == pytest.approx(pressure * PSF, rel=0.005)
    moment = under(result, "face_moment", "U = 0.9D + W")
    assert moment == pytest.approx(pressure * PSF * 5 * (24 * FOOT) ** 2 / 8, rel=0.04)
    assert statuses(result, "wind.face") == {"fail"}


def test_a_wall_of_unknown_place_is_never_passed_if_the_wind_on_its_face_could_govern():
    assert hall(walls=unplaced()).verdict == "incomplete"
    assert hall({"wall_defaults.exterior": "true"}, walls=unplaced()).verdict == "fail"
    assert hall({"wall_defaults.exterior": "false"}, walls=unplaced()).verdict == "pass"
    low = check(wind=GALE, walls=unplaced())
    assert low.verdict == "pass"
    assert "whether wind meets the face of wall X1" in low.to_json()


def test_the_roofs_uplift_takes_from_the_weight():
    result = hall()
    suction = 0.00256 * 180**2 * 0.85 * 1.123 * (0.85 * 0.9 + 0.18) * PSF
    expected = 0.1 * 400 * (0.9 * 10e3 - suction)
    assert under(result, "demand_axial", "U = 0.9D + W") == pytest.approx(expected, rel=0.005)


# Torsion under wind alone

LOPSIDED = [wall("X1", 10, 0), wall("X2", 10, 6), wall("Y1", 2, 10), wall("Y2", 12, 10)]


def test_a_lopsided_plan_twists_as_in_the_model_with_rigid_floors():
    alone, both = (check(wind=GALE, walls=LOPSIDED, **k) for k in ({}, {"seismic": CALM}))
    for name in ("X1", "X2", "Y1", "Y2"):
        at = f"wall:{name}/storey:1"
        found, model = (under(r, "demand_moment", "U = 0.9D + W", at) for r in (alone, both))
        assert found == pytest.approx(model, rel=0.01)
    assert alone.value("wind_twist_factor", "wall:X2") > 1.5


def test_a_long_heavy_building_takes_a_hundredth_of_its_weight():
    result = check(plan=(200, 20), wind={"speed": "40 m/s", "exposure": "B"}, walls=unplaced())
    assert result.value("shear_demand", BASE) >= 0.01 * 2 * 40000e3 / 2


# Given values, and the ends of the methods


def test_the_models_frequency_is_the_cantilevers():
    """A uniform cantilever, whose mass at the floors reaches half a storey higher."""
    result = check(storeys=16, wind=GALE, walls=unplaced("6 m"))
    exact = 3.516 / (2 * math.pi * 49.5**2) * math.sqrt(2 * 25e9 * 5.4 / (4e6 / 9.80665 / 3))
    assert result.value("model_frequency", X) == pytest.approx(exact, rel=0.01)


TOWER = {"storeys": 16, "walls": unplaced("6 m")}
SEVERE = {"sds": 1.0, "sd1": 0.5, "s1": 0.4}
GROWING = [wall("X1", 10, 0, {"1": "4 m", "2": "6 m"}), *box("asce7-22")["walls"][1:]]
ENDS = [wall("X1", 35, 0), wall("X2", 35, 15), wall("Y1", 0, 7), wall("Y2", 70, 7)]
CROSS = [wall("X1", 10, 0), wall("Y1", 0, 10)]


@pytest.mark.parametrize(
    ("keys", "rule", "status"),
    [
        ({**TOWER, "wind": GALE | {"frequency": "1.2 Hz"}}, "asce7.given-frequency", "fail"),
        (
            {**TOWER, "wind": GALE | {"frequency": "1.2 Hz"}, "seismic": CALM},
            "asce7.given-frequency",
            "fail",
        ),
        ({**TOWER, "wind": GALE | {"gust_factor": 0.85}}, "asce7.given-gust-factor", "fail"),
        ({"wind": GALE | {"gust_factor": 0.6}}, "asce7.given-gust-factor", "fail"),
        ({"wind": GALE | {"gust_factor": 0.85}}, "asce7.given-gust-factor", "pass"),
        ({**TOWER, "wind": GALE | {"damping": 0.05}}, "asce7.given-damping", "not-checked"),
        ({**TOWER, "wind": GALE | {"frequency": "0.2 Hz"}}, "asce7.across-wind", "not-checked"),
        ({**TOWER, "wind": TABLE, "walls": unplaced("4 m")}, "wind.stability", "fail"),
        (
            {"wind": {"pressures": [{"up_to": "9 m", "pressure": "0.3 kPa"}]}},
            "asce7.least-wind",
            "fail",
        ),
        ({"wind": TABLE, "codes": "swesa", "walls": CROSS}, "wind.torsion", "fail"),
        (
            {"wind": TABLE, "walls": [one | {"count": 1} for one in unplaced()]},
            "wind.unplaced-twist",
            "not-checked",
        ),
        (
            {"wind": TABLE, "walls": [one | {"axial": "4000 kN"} for one in unplaced()]},
            "swesa.weight-balance",
            "fail",
        ),
        ({"wind": TABLE, "codes": "swesa", "walls": GROWING}, "overhang.support", "not-checked"),
        ({"seismic": CALM, "walls": GROWING}, "overhang.support", "not-checked"),
        ({"seismic": CALM, "plan": (70, 15), "walls": ENDS}, "asce7.rigid-floors", "not-checked"),
        ({"seismic": SEVERE | {"redundancy": 1}}, "asce7.given-redundancy", "fail"),
        ({"seismic": SEVERE | {"sd1": 0.1}}, "asce7.sd1-reaches", "fail"),
    ],
)
def test_what_the_case_itself_shows(keys, rule, status):
    assert statuses(check(**keys), rule) - {"not-applicable"} == {status}


def test_two_bays_on_each_side_earn_a_redundancy_of_one():
    result = check({"walls.*.length": "6 m"}, storeys=3, seismic=SEVERE | {"redundancy": 1})
    assert statuses(result, "asce7.given-redundancy") == {"pass"}
    assert worst_ratio(result, "asce7.given-redundancy") < 1


@pytest.mark.parametrize(
    ("keys", "absent", "present"),
    [({"wind": GALE}, "Earthquake", "Wind"), ({"seismic": CALM}, "Wind", "Earthquake")],
)
def test_the_load_that_a_case_leaves_out_is_listed(keys, absent, present):
    text = check(**keys).to_json()
    assert f"{absent} (ASCE 7" in text
    assert f"{present} (ASCE 7" not in text


@pytest.mark.parametrize(("above", "is_amplified"), [("10 m", True), ("18 m", False)])
def test_a_long_base_carries_the_amplified_shear_of_a_slender_wall_above(above, is_amplified):
    """At the base hw / lw is 27 / 19; at the step it is 24 / 10, or 24 / 18."""
    steps = {"walls.X1.length": {"1": "19 m", "2-top": above}}
    result = check(steps, storeys=9, seismic=box("asce7-22")["seismic"])
    base = "wall:X1/storey:1"
    assert (result.value("flexural_overstrength", base) >= 1.5) == is_amplified
    assert result.value("dynamic_amplification", base) == pytest.approx(
        1.3 + 9 / 30 if is_amplified else 1
    )
