"""Faults that one form of a case shows and another hid. Expected values are by hand formulas."""

import copy

import pytest

import shearwise
from support.cases import statuses, worst_ratio

KIP, FOOT = 4448.2216, 0.3048


def mesh(bar, spacing, curtains=2):
    return {"bar": f"No. {bar}", "spacing": f"{spacing} in", "curtains": curtains}


def case(*codes, **keys):
    materials = {"concrete": "4000 psi", "steel": "Grade 60"}
    start = {"format": 1, "codes": list(codes), "units": "us", "materials": materials}
    return copy.deepcopy(start | keys)


def load(axial, moment, shear, **keys):
    return [{"P": f"{axial} kip", "M": f"{moment} kip-ft", "V": f"{shear} kip", **keys}]


def section(code, bars=(), beams=None, **keys):
    wall = {"id": "W", "length": "10 ft", "thickness": "12 in", "storey_height": "12 ft"}
    if bars is not None:
        wall["reinforcement"] = {"vertical": mesh(5, 12), "horizontal": mesh(5, 12), **dict(bars)}
    wall |= {"demands": load(100, 300, 30), **keys}
    return shearwise.check(case(code, walls=[wall], **({"beams": beams} if beams else {})))


def said(result):
    return " ".join(str(result).split())


def box(*codes, size=(60, 60), storey=(), wall=(), **keys):
    """A wall in the middle of each side."""
    x, y = size
    places = {"X1": (x / 2, 0), "X2": (x / 2, y), "Y1": (0, y / 2), "Y2": (x, y / 2)}
    plan = {"x": f"{x} ft", "y": f"{y} ft"}
    floors = {"count": 1, "height": "12 ft", "weight": "130 psf", "live": "20 psf", "plan": plan}
    return case(
        *codes,
        building={"system": "walls", "storeys": [floors | dict(storey)]},
        wall_defaults={"thickness": "10 in", "length": "20 ft", **dict(wall)},
        walls=[
            {"id": name, "direction": name[0].lower(), "centre": {"x": f"{a} ft", "y": f"{b} ft"}}
            for name, (a, b) in places.items()
        ],
        **keys,
    )


# A load on the face of a long wall

LIGHT_WEB = {"vertical": mesh(4, 16, 1), "horizontal": mesh(4, 9, 1)}
END_BARS = {"end_zone": {"bar": "No. 8", "count": 5, "length": "30 in"}}
PILASTERS = {end: {"width": "30 in", "thickness": "12 in"} for end in ("start", "end")}


def hall(**wall):
    wind = {"speed": "180 mph", "exposure": "D"}
    sizes = {"length": "50 ft", **wall}
    return box("aci318-19", "asce7-22", storey={"height": "24 ft"}, wall=sizes, wind=wind)


@pytest.mark.parametrize(
    "ends",
    [{"reinforcement": LIGHT_WEB | END_BARS}, {"reinforcement": LIGHT_WEB, "flanges": PILASTERS}],
    ids=["end bars", "flanges"],
)
def test_strong_ends_do_not_carry_the_wind_on_a_long_web(ends):
    result = shearwise.check(hall(**ends))
    assert "fail" in statuses(result, "aci318-19.web-span")
    # One foot of web has 0.15 in2 at mid-depth: Mn = (T + P / phi)(t - a) / 2.
    axial = result.value("demand_axial", "X1/1")[-1] / KIP / 50
    axial *= result.value("web_area", "X1/1") / result.value("area", "X1/1")
    force = 0.15 * 60 + axial / 0.9
    strength = 0.9 * force * (10 - force / (0.85 * 4 * 12)) / 2 / 12 * 50
    found = result.value("web_positive_strength", "X1/1")[-1] / KIP / FOOT
    assert found == pytest.approx(strength, rel=0.01)


def test_end_bars_do_not_carry_a_given_moment_across_a_long_web():
    demands = load(0, 10, 1, M_weak="200 kip-ft")
    result = section(
        "aci318-19", LIGHT_WEB | END_BARS, length="50 ft", thickness="10 in", demands=demands
    )
    strength = 0.9 * 9 * (10 - 9 / (0.85 * 4 * 12)) / 2 / 12 * 50
    assert statuses(result, "aci318-19.biaxial") == {"pass"}
    assert worst_ratio(result, "aci318-19.web-span") == pytest.approx(200 / strength, rel=0.01)


def test_the_web_takes_only_its_steel_s_share_of_tension():
    bars = {"vertical": mesh(4, 12), "end_zone": {"bar": "No. 9", "count": 12, "length": "36 in"}}
    demands = load(-500, 300, 30, M_weak="5 kip-ft")
    result = section("aci318-19", bars, length="20 ft", demands=demands)
    assert result.verdict == "pass"
    # 8 in2 in two curtains, 2 in from the faces. Both yield, so Mn = (T - P / phi)(t - a) / 2.
    force = 8 * 60 - 500 * 8 / (result.value("vertical_steel", "W/1") / 0.0254**2) / 0.9
    strength = 0.9 * force * (12 - force / (0.85 * 4 * 240)) / 2 / 12
    assert worst_ratio(result, "aci318-19.web-span") == pytest.approx(5 / strength, rel=0.01)


def test_flanges_that_carry_a_given_moment_across_a_long_web_are_named():
    demands = load(100, 10, 1, M_weak="20 kip-ft")
    assert "flanges included" in said(
        section("aci318-19", length="50 ft", flanges=PILASTERS, demands=demands)
    )


def test_a_wall_that_may_be_on_the_facade_is_tried_by_its_web():
    given = hall(reinforcement=LIGHT_WEB | END_BARS)
    for wall in given["walls"]:
        del wall["centre"]
    assert "not-checked" in statuses(shearwise.check(given), "wind.face-unchecked")


def test_derived_steel_serves_the_web_between_flanges():
    result = shearwise.check(hall(flanges=PILASTERS))
    assert result.verdict == "pass"
    assert worst_ratio(result, "aci318-19.web-span") > 0.9


# Special walls

SPECIAL = {"detailing": "special", "height": "60 ft", "storeys_above": 5}


def test_end_steel_of_no_given_length_is_not_diluted():
    bars = {"end_zone": {"area": "3.16 in2"}}
    result = section("aci318-19", bars, length="40 ft", thickness="16 in", **SPECIAL)
    assert result.value("boundary_ratio", "W/1") == pytest.approx(3.16 / 16**2)
    assert "not-checked" in statuses(result, "aci318-19.boundary-ties")


def test_leaving_out_the_displacement_does_not_spare_the_web_its_crossties():
    result = section("aci318-19", demands=load(900, 3000, 60), **SPECIAL)
    assert "not-checked" in statuses(result, "aci318-19.web-ties")


def test_a_pier_is_clear_only_below_the_beams_of_its_case():
    sizes = {"span": "6 ft", "depth": "3 ft", "width": "12 in"}
    beams = [{"id": "L", **sizes, "demands": [{"M": "90 kip-ft", "V": "30 kip"}]}]
    pier = {"length": "4 ft", "demands": load(100, 400, 100), **SPECIAL}
    alone, framed = (section("aci318-19", beams=given, **pier) for given in (None, beams))
    moments = 2 * alone.value("probable_moment", "W/1")[0]
    assert alone.value("pier_clear_height", "W/1") == pytest.approx(12 * FOOT)
    assert framed.value("design_shear", "W/1") == pytest.approx(moments / (9 * FOOT), rel=1e-3)
    assert framed.value("pier_clear_height", "W/1") == pytest.approx(9 * FOOT)


# ACI 318-95


@pytest.mark.parametrize(
    "sizes",
    [
        {"length": "18 in", "thickness": "18 in", "storey_height": "8 ft"},
        {"length": "36 in", "thickness": "10 in", "storey_height": "20 ft"},
    ],
    ids=["stocky", "slender"],
)
def test_a_column_is_no_wall_in_the_older_edition(sizes):
    result = section("aci318-95", demands=load(100, 10, 2), **sizes)
    assert "not-checked" in statuses(result, "aci318-95.column")


def test_a_flange_too_wide_to_work_fails_in_the_older_edition():
    flanges = {"start": {"width": "31 ft", "thickness": "12 in"}}
    result = section("aci318-95", height="12 ft", flanges=flanges)
    assert worst_ratio(result, "aci318-95.flange-width") == pytest.approx(15 / 3)


def test_a_joint_slides_in_the_older_edition():
    squat = {"length": "30 ft", "height": "6 ft", "storey_height": "6 ft"}
    squat["demands"] = load(-200, 300, 520)
    drawn = section("aci318-95", {"vertical": mesh(5, 18)}, **squat)
    steel = drawn.value("vertical_steel", "W/1") / 0.0254**2
    ratio = worst_ratio(drawn, "aci318-95.shear-friction")
    assert ratio == pytest.approx(520 / (0.85 * (60 * steel - 200)), rel=1e-3)
    assert ratio > 1
    derived = section("aci318-95", None, **squat).value("vertical_steel", "W/1") / 0.0254**2
    assert derived == pytest.approx((520 / 0.85 + 200) / 60, rel=0.005)


def test_forces_of_zero_out_of_plane_leave_the_older_edition_complete():
    demands = load(100, 300, 30, M_weak="0 kip-ft", V_weak="0 kip")
    assert section("aci318-95", demands=demands).verdict == "pass"


@pytest.mark.parametrize(
    ("is_marked", "region", "verdict"),
    [
        (True, None, "incomplete"),
        (True, "high", "incomplete"),
        (False, "high", "incomplete"),
        (True, "moderate", "pass"),
        (True, "low", "pass"),
        (False, None, "pass"),
    ],
)
def test_earthquake_in_the_older_edition_needs_a_quiet_region(is_marked, region, verdict):
    sizes = {"length": "10 ft", "thickness": "12 in", "storey_height": "12 ft"}
    wall = {"id": "W", **sizes, "demands": load(100, 300, 30, seismic=is_marked)}
    site = {"seismic": {"region": region}} if region else {}
    assert shearwise.check(case("aci318-95", walls=[wall], **site)).verdict == verdict


@pytest.mark.parametrize(("marks", "verdict"), [({}, "pass"), ({"seismic": ["U"]}, "incomplete")])
def test_only_marked_rows_of_an_import_show_an_earthquake(tmp_path, marks, verdict):
    table = tmp_path / "walls.csv"
    table.write_text(
        "wall,length (ft),thickness (in),storey_height (ft),"
        "combination,P (kip),M (kip-ft),V (kip)\nW,10,12,12,U,100,300,30\n"
    )
    given = case("aci318-95", **{"import": {"table": str(table), **marks}})
    assert shearwise.check(given).verdict == verdict


def test_what_the_engineer_vouches_for_is_said_in_the_older_edition():
    text = said(section("aci318-95", joint="monolithic", checked_as_column=True))
    assert "cast in one piece" in text
    assert "checked as a column" in text


def test_design_adds_a_curtain_in_the_older_edition():
    bars = {"vertical": mesh(5, 10, 1), "horizontal": mesh(5, 10, 1)}
    sizes = {"length": "10 ft", "thickness": "12 in", "storey_height": "12 ft"}
    wall = {"id": "W", **sizes, "reinforcement": bars, "demands": load(100, 300, 30)}
    given = case("aci318-95", walls=[wall])
    assert shearwise.check(given).verdict == "fail"
    assert shearwise.design(given).verdict == "pass"


TABLE = {"pressures": [{"up_to": "200 ft", "pressure": "20 psf"}]}


def test_an_untested_modulus_does_not_decide_the_sway():
    given = box("swesa", storey={"count": 5}, wall={"length": "10 ft"}, wind=TABLE)
    given["materials"]["modulus"] = "4400 ksi"  # 1.22 times 57 sqrt(4000)
    roomy = shearwise.check(given)
    assert not statuses(roomy, "aci318-95.modulus-decides")
    given["wind"]["deflection_index"] = 0.95 * 500 / worst_ratio(roomy, "swesa.deflection")
    tight = shearwise.check(given)
    assert set(statuses(tight, "swesa.deflection")) == {"pass"}
    assert "not-checked" in statuses(tight, "aci318-95.modulus-decides")


# Floors


def test_a_long_floor_is_not_taken_as_rigid_under_wind_alone():
    given = box("swesa", size=(200, 30), wind=TABLE)
    assert "not-checked" in statuses(shearwise.check(given), "wind.rigid-floors")
    given["wind"]["rigid_floors"] = True
    result = shearwise.check(given)
    assert result.verdict == "pass"
    assert "wind.rigid_floors says" in said(result)


def test_a_clear_height_well_under_the_storey_is_named_under_wind_alone():
    given = box("swesa", storey={"height": "16 ft"}, wall={"storey_height": "12 ft"}, wind=TABLE)
    assert "eases buckling" in said(shearwise.check(given))


def test_stored_goods_must_be_weighed_or_ruled_out():
    site = {"sds": 0.3, "sd1": 0.1}
    given = box("aci318-19", "asce7-22", storey={"live": "125 psf"}, seismic=site)
    assert "not-checked" in statuses(shearwise.check(given), "asce7.storage-weight")
    given["building"]["live_share"] = 0
    assert shearwise.check(given).verdict == "pass"
