"""The codes' provisions for cores: what must hold whatever the numbers, and what must not pass."""

import math

import pytest

import shearwise
from support.cases import refused, statuses, worst_ratio
from support.cores import building, channel, notices, ratios, shipped, under_wind, wall
from support.worsening import scaled

WEB = {"bar": "12 mm", "spacing": "250 mm", "curtains": 2}
BARS = {"vertical": WEB, "horizontal": WEB, "end_zone": {"bar": "16 mm", "count": 12}}


def section(code, **demand):
    """The shipped channel, with given bars and one demand."""
    case = shipped("channel-section")
    case["codes"] = [code]
    case["cores"][0]["demands"] = [{"id": "E", "seismic": True, "P": "3000 kN", **demand}]
    case["wall_defaults"]["reinforcement"] = BARS
    if code != "aci318-19":
        case["materials"] = {"concrete": "C40", "steel": "B420C"}
        for key in ("detailing", "storeys_above", "design_displacement"):
            del case["wall_defaults"][key]
    return case


def flexure(case):
    rule = "aci318-19.core-flexure" if "aci318-19" in case["codes"] else "turkish.core-flexure"
    return worst_ratio(shearwise.check(case), rule)


@pytest.mark.parametrize("code", ["aci318-19", "tbdy2018", "tec2007"])
def test_two_moments_that_each_pass_alone_fail_together(code):
    moments = {"Mx": 10000, "My": 30000}
    alone = {key: flexure(section(code, **{key: f"{size} kNm"})) for key, size in moments.items()}
    near = {key: f"{0.97 * size / alone[key]} kNm" for key, size in moments.items()}
    assert all(flexure(section(code, **{key: size})) < 1 for key, size in near.items())
    assert flexure(section(code, **near)) > 1


def test_a_torque_adds_the_couple_that_statics_gives_to_a_channels_flanges():
    """With no shear along the web, the flanges alone carry it, 8 m apart."""
    result = shearwise.check(section("aci318-19", Mx="1 kNm", T="4000 kNm"))
    assert result.value("demand_shear", "wall:left/storey:1") == pytest.approx([-500e3], rel=0.01)


def test_a_core_in_other_units_has_the_same_ratios():
    case = section("aci318-19", Mx="9000 kNm", My="20000 kNm", Vx="900 kN", Vy="500 kN")
    other = section("aci318-19", Mx="9e9 Nmm", My="20 MNm", Vx="0.9 MN", Vy="500000 N")
    other["walls"][0]["to"]["x"] = f"{8 / 0.3048!r} ft"
    assert ratios(shearwise.check(other)) == pytest.approx(ratios(shearwise.check(case)))


def test_a_building_turned_a_quarter_has_the_same_ratios():
    case, turned = building(channel()), building(channel())
    turned["building"]["storeys"][0]["plan"] = {"x": "18 m", "y": "24 m"}
    for point in (one[end] for one in turned["walls"] for end in ("from", "to")):
        point["x"], point["y"] = f"{18 - float(point['y'][:-2])} m", point["x"]
    one, other = (
        {key: ratio for key, ratio in ratios(shearwise.check(own)).items() if "storey" in key[1]}
        for own in (case, turned)
    )
    members = [key for key in one if key[1].startswith(("wall:", "core:"))]
    assert [other[key] for key in members] == pytest.approx([one[k] for k in members], rel=5e-3)


def test_too_little_steel_in_a_core_fails_where_derived_steel_passes():
    case = building(channel(), storeys=5)
    assert statuses(shearwise.check(case), "turkish.core-flexure") == {"pass"}
    case["wall_defaults"]["reinforcement"] = scaled(BARS, r".*\.bar", 0.6)
    assert "fail" in statuses(shearwise.check(case), "turkish.core-flexure")


def test_a_junction_with_small_bars_fails_by_itself():
    bars = BARS | {"end_zone": {"bar": "20 mm", "count": 16}}
    walls = [one | {"reinforcement": bars} for one in channel()]
    for one in walls[:2]:
        one["reinforcement"] = bars | {"zones": {"start": {"bar": "8 mm", "count": 4}}}
    checks = [c for c in shearwise.check(building(walls)).checks if "/at:" in c.subject]
    assert {c.subject.rpartition(":")[2] for c in checks if c.status == "fail"} == {"B+L"}


def test_wind_on_a_lone_core_balances_at_its_base_without_an_earthquake():
    case = under_wind([], 6)
    case["walls"] = [*channel(), wall("T", (9, 11), (15, 11))]
    result = shearwise.check(case)
    shear = result.value("storey_shear", "direction:y/storey:1")
    legs = [max(result.value("demand_shear", f"wall:{name}/storey:1")) for name in "LR"]
    assert legs[0] == pytest.approx(legs[1])
    assert shear / 2 <= legs[0] < shear


def test_tbdy_allows_concrete_up_to_c80():
    case = building(channel(), materials={"concrete": "C80", "steel": "B420C"})
    assert shearwise.check(case).verdict == "pass"
    case["materials"]["concrete"] = "90 MPa"
    assert "up to C80" in refused(case)


def joined(code, walls, demand, **defaults):
    case = section(code, **demand)
    case["walls"], case["cores"][0]["walls"] = walls, [one["id"] for one in walls]
    case["wall_defaults"] = {k: v for k, v in (case["wall_defaults"] | defaults).items() if v}
    return shearwise.check(case)


@pytest.mark.parametrize(("height", "overhang"), [("36 m", 9), ("4 m", 1)])
def test_a_flange_works_over_a_quarter_of_its_own_height(height, overhang):
    tee = [wall("A", (0, 0), (6, 0)), wall("F", (0, -4), (0, 4), height=height)]
    result = joined("aci318-19", tee, {"My": "27000 kNm"})
    assert result.value("leg_overhang", "wall:F/storey:1") == overhang
    assert statuses(result, "aci318-19.core-flexure") == {"pass"}
    assert ("fail" in statuses(result, "aci318-19.core-effective-flange")) == (overhang == 1)


@pytest.mark.parametrize("kink", [0, 0.2])
def test_a_slender_wall_in_two_lengths_has_its_weak_moment_magnified(kink):
    """Its eccentricity of 67 mm is over a sixth of its thickness."""
    walls = [wall("A", (0, 0), (2, 0)), wall("B", (2, 0), (4, kink))]
    sizes = {"thickness": "200 mm", "storey_height": "5 m", "detailing": "ordinary"}
    result = joined("aci318-19", walls, {"Mx": "200 kNm", "seismic": False}, **sizes)
    assert statuses(result, "aci318-19.slenderness") == {"fail"}


@pytest.mark.parametrize(
    ("code", "rule"), [("aci318-19", "aci318-19.core-axial"), ("tec2007", "turkish.core-axial")]
)
def test_a_core_in_tension_has_the_weakest_steel_of_its_legs(code, rule):
    def usage(first, second):
        walls = [wall("A", (0, 0), (2, 0)), wall("B", (0, 0), (0, 8))]
        for one, steel in zip(walls, (first, second), strict=True):
            one["materials"] = {"steel": f"{steel} MPa"}
        return worst_ratio(joined(code, walls, {"P": "-1000 kN", "Mx": "1 kNm"}), rule)

    assert usage(420, 280) == pytest.approx(usage(280, 280))


@pytest.mark.parametrize(("reach", "unbraced"), [(0.5, 12), (3, 5.85)])
def test_a_wall_braces_a_leg_and_a_nib_does_not(reach, unbraced):
    walls = [wall("A", (0, 0), (12, 0)), wall("N", (6, 0), (6, reach))]
    result = joined("tbdy2018", walls, {"My": "100 kNm"}, thickness="300 mm")
    assert result.value("leg_unbraced", "wall:A/storey:1") == pytest.approx(unbraced)


@pytest.mark.parametrize(("across", "needs"), [("0 kNm", False), ("80000 kNm", True)])
def test_a_box_bent_towards_its_corner_is_confined_there(across, needs):
    """The corner's stress is 3.6 MPa and twice 4.1 MPa, against a limit of 8 MPa."""
    corners = (0, 0), (6, 0), (6, 6), (0, 6), (0, 0)
    box = [wall(name, *corners[n : n + 2]) for n, name in enumerate("ABCD")]
    demand = {"P": "35000 kN", "My": "80000 kNm", "Mx": across}
    result = joined("aci318-19", box, demand, thickness="400 mm")
    assert result.value("needs_element", "core:C1/storey:1/at:B+C") == needs


@pytest.mark.parametrize("degrees", [12, 20, 37, 60, 85, 90, 120, 150])
def test_derived_steel_passes_at_a_corner_of_any_angle(degrees):
    turn = math.radians(degrees)
    walls = [
        wall("A", (0, 0), (5, 0)),
        wall("B", (5, 0), (5 + 5 * math.cos(turn), 5 * math.sin(turn))),
    ]
    result = joined("aci318-19", walls, {"My": "1000 kNm"}, reinforcement={})
    assert statuses(result, "aci318-19.zone-end-steel") == {"pass"}


def test_walls_that_touch_outside_one_core_get_a_notice():
    case = section("aci318-19", Mx="1 kNm")
    case["walls"].append(
        wall("D", (4, 0), (4, 3), demands=[{"P": "1 kN", "M": "1 kNm", "V": "1 kN"}])
    )
    assert "no core lists both: web and D" in notices(shearwise.check(case))


def flange_usage(walls):
    result = joined("aci318-19", walls, {"My": "9000 kNm"}, height="8 m")
    return worst_ratio(result, "aci318-19.core-effective-flange")


def test_ribs_do_not_feed_a_flange_as_a_web_does():
    tee = [wall("A", (0, 0), (6, 0)), wall("F", (0, -6), (0, 6))]
    short, long = ([wall(f"R{y}", (0, y), (reach, y)) for y in (-4, 4)] for reach in (1.2, 6))
    assert flange_usage(tee + short) == pytest.approx(flange_usage(tee), rel=0.05)
    assert flange_usage(tee + long) < 0.5 * flange_usage(tee)


def test_a_tall_flange_does_not_work_through_a_low_one():
    def tee(height):
        outer = [wall(f"O{y}", (0, y), (0, 3 * y), height=height) for y in (-2, 2)]
        return [wall("A", (0, 0), (6, 0)), wall("F", (0, -2), (0, 2), height="3 m"), *outer]

    assert flange_usage(tee("30 m")) == pytest.approx(flange_usage(tee("3 m")))


def test_the_stress_method_takes_the_effective_flanges():
    """Of 8 m, 2 m on either side of the web work. The stress is P / A + M y / I of that section."""
    walls = [wall("A", (0, 0), (6, 0)), *(wall(f"F{x}", (x, -4), (x, 4)) for x in (0, 6))]
    result = joined("aci318-19", walls, {"My": "60000 kNm"}, height="8 m", thickness="300 mm")
    area, inertia = 4.3 * 6.3 - 4 * 5.7, (4.3 * 6.3**3 - 4 * 5.7**3) / 12
    stress = result.value("corner_stress", "wall:A/storey:1/zone:end")
    assert stress == pytest.approx(3e6 / area + 60e6 * 3.15 / inertia)


def test_an_oblong_box_is_confined_at_the_corner_that_both_moments_press():
    corners = (0, 0), (10, 0), (10, 3), (0, 3), (0, 0)
    box = [wall(name, *corners[n : n + 2]) for n, name in enumerate("ABCD")]
    demand = {"P": "30000 kN", "My": "140000 kNm", "Mx": "68000 kNm"}
    result = joined("aci318-19", box, demand, thickness="400 mm", design_displacement="400 mm")
    needs = [result.value("needs_element", f"core:C1/storey:1/at:{at}") for at in ("B+C", "A+D")]
    assert needs == [True, False]


def test_a_corners_hoops_cover_the_inclined_band():
    """The load alone needs two faces over P / (2 t 0.85 f'c), and half of that depth spalls."""
    corners = (0, 0), (6, 0), (6, 6), (0, 6), (0, 0)
    box = [wall(name, *corners[n : n + 2]) for n, name in enumerate("ABCD")]
    demand = {"P": "35000 kN", "My": "85000 kNm", "Mx": "85000 kNm"}
    result = joined("aci318-19", box, demand, thickness="400 mm")
    least = 35 / (2 * 0.4 * 0.85 * 40) / 0.764 / 2
    assert least < result.value("min_hoop_length", "wall:B/storey:1/zone:end") < 2 * least


def test_the_neutral_axis_is_that_of_the_effective_flanges():
    def depth(half_width):
        flanges = (wall(f"F{x}", (x, -half_width), (x, half_width)) for x in (0, 4))
        demand = {"P": "45000 kN", "My": "1000 kNm"}
        result = joined("aci318-19", [wall("A", (0, 0), (4, 0)), *flanges], demand, height="9 m")
        return result.value("zone_axis", "wall:A/storey:1/zone:end")

    assert depth(8) == pytest.approx(depth(2.475), rel=0.05)


def test_a_leg_that_stops_short_takes_the_stress_method():
    case = shipped("asce7-cores")
    assert shearwise.check(case).value("by_displacement", "wall:B/storey:1")
    for one in case["walls"][1:3]:
        one["top_storey"] = 4
    assert not shearwise.check(case).value("by_displacement", "wall:B/storey:1")


def test_derived_steel_fills_a_junction_for_the_leg_that_ends_in_it():
    walls = [wall("A", (0, 0), (4, 0)), *(wall(f"F{x}", (x, -8), (x, 8)) for x in (0, 4))]
    result = joined("aci318-19", walls, {"My": "1000 kNm"}, thickness="400 mm", reinforcement={})
    assert statuses(result, "aci318-19.zone-end-steel") == {"pass"}
