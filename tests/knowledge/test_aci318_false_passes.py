"""Small ACI cases that are easy to misjudge. Expected values are by the hand formulas shown."""

import copy
import math

import pytest
import yaml

import shearwise
from support.cases import statuses, worst_ratio

KIP, INCH = 4448.2216, 0.0254
W = "W1/1"
MESH = {"bar": "12 mm", "spacing": "200 mm", "curtains": 2}
LOAD = {"P": "200 kN", "M": "100 kNm", "V": "50 kN"}
SI = {"materials": {"concrete": "30 MPa", "steel": "420 MPa"}}
US = {"units": "us", "materials": {"concrete": "5000 psi", "steel": "Grade 60"}}
SPECIAL = {"detailing": "special", "height": "30 m", "storeys_above": 10}


def case(base=SI, code="aci318-19", **members):
    return copy.deepcopy({"format": 1, "codes": [code], **base, **members})


def wall(bars=(), **keys):
    sizes = {"length": "3 m", "thickness": "250 mm", "storey_height": "3 m"}
    drawn = {"vertical": MESH, "horizontal": MESH, **dict(bars or ())}
    own = {} if bars is None else {"reinforcement": drawn}
    return {"id": "W1", **sizes, **own, "demands": [LOAD], **keys}


def check_wall(bars=(), base=SI, code="aci318-19", **keys):
    return shearwise.check(case(base, code, walls=[wall(bars, **keys)]))


def said(result):
    return " ".join(str(result).split())


def us_mesh(bar, spacing):
    return {"bar": f"No. {bar}", "spacing": f"{spacing} in", "curtains": 2}


# Room for the bars

END_LAYERS = [{"at": f"{x} mm", "area": "226 mm2"} for x in range(300, 3000, 200)]
COLUMN = {"start": {"width": "400 mm", "thickness": "400 mm"}}
CROWDED = {
    "four curtains": (
        {"vertical": MESH | {"curtains": 4}},
        {"thickness": "120 mm", "edge_distance": "50 mm"},
    ),
    "two curtains": ({}, {"thickness": "150 mm", "edge_distance": "65 mm"}),
    "horizontal curtains": ({"horizontal": MESH | {"curtains": 6}}, {"thickness": "200 mm"}),
    "vertical bars": ({"vertical": MESH | {"bar": "20 mm", "spacing": "40 mm"}}, {}),
    "horizontal bars": ({"horizontal": MESH | {"spacing": "30 mm"}}, {}),
    "cover": ({}, {"edge_distance": "15 mm"}),
    "along an end zone": ({"end_zone": {"bar": "16 mm", "count": 16, "length": "400 mm"}}, {}),
    "across an end zone": (
        {"end_zone": {"bar": "32 mm", "count": 4, "length": "400 mm"}},
        {"thickness": "160 mm", "edge_distance": "50 mm"},
    ),
    "an area": ({"end_zone": {"area": "9000 mm2", "length": "250 mm"}}, {}),
    "round a flange": (
        {"end_zone": {"bar": "25 mm", "count": 20, "length": "900 mm"}},
        {"flanges": COLUMN},
    ),
    "a thin flange": ({}, {"flanges": {"end": {"width": "900 mm", "thickness": "90 mm"}}}),
    "two layers": (
        {"layers": [*({"at": f"{x} mm", "area": "6 cm2"} for x in (60, 85)), *END_LAYERS]},
        {},
    ),
    "a lump": ({"layers": [{"at": "50 mm", "area": "60 cm2"}, *END_LAYERS]}, {}),
}


@pytest.mark.parametrize("code", ["aci318-19", "aci318-95"])
@pytest.mark.parametrize("kind", CROWDED)
def test_bars_that_cannot_fit_fail(code, kind):
    bars, keys = CROWDED[kind]
    assert statuses(check_wall(bars, code=code, **keys), "aci318.bars-fit") == {"fail"}


@pytest.mark.parametrize("code", ["aci318-19", "aci318-95"])
def test_a_thin_wall_is_not_failed_for_the_default_edge_distance(code):
    assert check_wall(code=code, thickness="130 mm").verdict == "pass"


# Boundaries


def heavy_ends(**bars):
    mesh = {"vertical": us_mesh(5, 15), "horizontal": us_mesh(5, 15)}
    demands = [{"seismic": True, "P": "3900 kip", "M": "20000 kip-ft", "V": "500 kip"}]
    sizes = {"length": "40 ft", "thickness": "16 in", "height": "60 ft", "edge_distance": "2.5 in"}
    return check_wall(mesh | bars, US, **SPECIAL | sizes, demands=demands)


def test_end_bars_count_over_their_own_concrete():
    web = {"from": "23 in", "to": "457 in", "count": 30, "area": "0.62 in2"}
    ends = [{"at": f"{x} in", "area": "1.58 in2"} for x in (2.5, 8.5, 471.5, 477.5)]
    for bars in (
        {"end_zone": {"bar": "No. 8", "count": 4, "length": "11 in"}},
        {"end_zone": {"area": "3.16 in2", "length": "11 in"}},
        {"layers": [*ends, web]},
    ):
        result = heavy_ends(**bars)
        assert result.value("boundary_ratio", W) == pytest.approx(3.16 / (16 * 11))
        assert statuses(result, "aci318-19.boundary-ties") == {"not-checked"}


def test_an_even_light_mesh_needs_no_boundary_ties():
    result = check_wall(**SPECIAL | {"height": "4 m"})
    assert result.value("boundary_ratio", W) == pytest.approx(2 * 113.1 / (250 * 200), 1e-3)
    assert result.verdict == "pass"


def confined(**hoops):
    drawn = {
        "bar": "No. 4",
        "spacing": "3 in",
        "length": "18 in",
        "legs_across": 3,
        "legs_along": 3,
    }
    bars = {"vertical": us_mesh(6, 6), "horizontal": us_mesh(5, 10), "hoops": drawn | hoops}
    sizes = {"length": "8 ft", "thickness": "14 in", "height": "12 ft", "storey_height": "12 ft"}
    demands = [{"seismic": True, "P": "20 kip", "M": "2200 kip-ft", "V": "185 kip"}]
    return check_wall(bars, US, **SPECIAL | sizes, demands=demands)


def test_confinement_is_that_of_the_drawn_length():
    result = confined()
    needed = 0.3 * (18 * 14 / (16.5 * 11) - 1) * 5 / 60
    assert result.value("confinement_ratio", W) == pytest.approx(needed)
    assert result.verdict == "pass"


@pytest.mark.parametrize(
    "hoops", [{"spacing": "1 in"}, {"legs_along": 9}, {"cover": "0.5 in"}, {"length": "40 in"}]
)
def test_hoops_must_fit_and_hold_the_bars(hoops):
    assert statuses(confined(**hoops), "aci318-19.hoop-placing") == {"fail"}


def test_the_web_of_a_confined_hinge_needs_crossties():
    keys = SPECIAL | {"design_displacement": "400 mm", "demands": [LOAD | {"P": "4000 kN"}]}
    assert statuses(check_wall(**keys), "aci318-19.web-ties") == {"not-checked"}
    tied = check_wall({"ties": {"bar": "10 mm", "spacing": "400 mm"}}, **keys)
    assert worst_ratio(tied, "aci318-19.web-ties") == pytest.approx(400 / 300)


# The whole wall


def stack(folder, levels=True, base_bars="32 mm"):
    """Three storeys of a ten-storey wall; the lowest alone has end bars."""
    rows = [["wall", "storey", "combination", "P (kN)", "M (kNm)", "V (kN)", "level (m)"]]
    rows += [["W1", n + 1, "E", 3000 - 200 * n, 9000 - 1500 * n, 500, 3 * n] for n in range(3)]
    path = folder / "walls.csv"
    path.write_text("\n".join(",".join(map(str, row[: 6 + levels])) for row in rows))
    shared = wall(length="5 m", **SPECIAL, design_displacement="300 mm")
    ends = {"end_zone": {"bar": base_bars, "count": 6, "length": "600 mm"}}
    return case(
        wall_defaults={key: shared[key] for key in shared if key not in ("id", "demands")},
        walls=[{"id": "W1", "storeys": {"1": {"reinforcement": ends}}}],
        **{"import": {"table": str(path)}},
    )


@pytest.mark.parametrize("levels", [True, False])
def test_the_base_of_an_import_sets_every_storeys_overstrength(tmp_path, levels):
    result = shearwise.check(stack(tmp_path, levels))
    base = result.value("probable_moment", "W1/1")[0] / 9000e3
    assert base > 1.5
    found = [result.value("flexural_overstrength", f"W1/{n}") for n in (1, 2, 3)]
    assert found == pytest.approx([base] * 3)


def test_the_hinge_and_the_end_steel_reach_as_high_as_the_base_says(tmp_path):
    result = shearwise.check(stack(tmp_path))
    # Mu / Vu = 18 m, so the hinge is lw = 5 m high and the end steel runs 6 m.
    assert result.value("confined_height", "W1") == 5
    assert [result.value("end_steel_share", f"W1/{n}") for n in (1, 2, 3)] == [1, 1, 0.5]


def test_a_section_above_a_missing_base_takes_the_worst_until_told():
    keys = SPECIAL | {"level": "6 m", "design_displacement": "150 mm"}
    keys["demands"] = [{"P": "200 kN", "M": "2000 kNm", "V": "100 kN"}]
    alone = check_wall(**keys)
    assert alone.value("design_shear", W) == pytest.approx(300e3)
    assert alone.value("needs_boundary", W)
    assert "base of wall W1 is not in the case" in said(alone)
    base = {"overstrength": 1.6, "shear_span": "20 m", "boundary_elements": True}
    told = check_wall(**keys, critical_section=base)
    assert told.value("design_shear", W) == pytest.approx(1.6 * (1.3 + 10 / 30) * 100e3)
    assert not told.value("needs_boundary", W)


def test_a_height_below_the_section_fails():
    assert statuses(check_wall(height="3 m", level="9 m"), "aci318-19.section-in-wall") == {"fail"}


def test_a_pier_yields_over_its_clear_height():
    keys = SPECIAL | {"length": "1 m", "demands": [LOAD | {"V": "200 kN"}]}
    whole, clear = check_wall(**keys), check_wall(**keys, clear_height="2 m")
    assert clear.value("design_shear", W) == pytest.approx(1.5 * whole.value("design_shear", W))
    assert "clear_height" in said(whole)


def test_the_piers_of_a_building_stand_between_its_lintels():
    places = {"x": [(35, 0), (35, 70)], "y": [(0, 35), (70, 35)]}
    walls = [
        {"id": f"{axis.upper()}{n}", "direction": axis, "centre": {"x": f"{x} ft", "y": f"{y} ft"}}
        | {"piers": ["4 ft", "4 ft"], "lintel": {"span": "6 ft", "depth": "4 ft"}}
        for axis, own in places.items()
        for n, (x, y) in enumerate(own, 1)
    ]
    storey = {"count": 1, "height": "12 ft", "weight": "200 psf", "live": "20 psf"}
    building = case(
        US,
        building={"system": "walls", "storeys": [storey | {"plan": {"x": "70 ft", "y": "70 ft"}}]},
        seismic={"sds": 1.22, "sd1": 0.5, "s1": 0.4, "risk_category": "II"},
        wall_defaults={"thickness": "14 in", "reinforcement": {"vertical": us_mesh(6, 6)}},
        walls=walls,
    )
    result = shearwise.check(building | {"codes": ["aci318-19", "asce7-22"]})
    for pier in ("wall:X1/pier:1/storey:1", "wall:X1/pier:2/storey:1"):
        assert result.value("pier_clear_height", pier) == pytest.approx(96 * INCH)
        # 2 Mpr / 8 ft is more than 2.5 times the shear of the analysis.
        assert result.value("design_shear", pier) == pytest.approx(207 * KIP, 0.02)


def test_only_the_flange_below_the_top_works():
    flanges = {"start": {"width": "4 m", "thickness": "250 mm"}}
    keys = {"flanges": flanges, "height": "30 m", "demands": [{"P": "0 kN", "M": "-5000 kNm"}]}
    assert check_wall(**keys).verdict == "pass"
    assert statuses(check_wall(**keys, level="27 m"), "aci318-19.effective-flange") == {"fail"}


# Other clauses, and given values


def test_only_the_least_compression_clamps_a_joint():
    demands = [{"P": "3000 kN", "V": "900 kN"}, {"P": "500 kN", "V": "10 kN"}]
    strength = 0.75 * (30 * math.pi * 36 * 420 + 500e3)
    found = worst_ratio(check_wall(demands=demands), "aci318-19.shear-friction")
    assert found == pytest.approx(900e3 / strength)


def test_a_stocky_ordinary_member_is_a_column():
    keys = {"length": "600 mm", "demands": [{"P": "200 kN", "M": "10 kNm", "V": "5 kN"}]}
    assert check_wall(**keys).verdict == "incomplete"
    assert check_wall(**keys, checked_as_column=True).verdict == "pass"


def test_a_member_slender_in_its_own_plane_is_not_passed():
    tall = check_wall(length="750 mm", storey_height="5 m")
    assert statuses(tall, "aci318-19.slender-in-plane") == {"not-checked"}


def test_a_weak_floor_fails_a_heavily_loaded_wall():
    result = check_wall(demands=[LOAD | {"P": "5000 kN"}], floor_concrete="20 MPa")
    assert worst_ratio(result, "aci318-19.floor-concrete") == pytest.approx(0.8 * 30 / 20)


def test_bars_needed_in_compression_need_ties_under_the_older_edition():
    bars = {"vertical": MESH | {"bar": "25 mm"}}
    keys = {"code": "aci318-95", "storey_height": "1.5 m", "demands": [LOAD | {"P": "12000 kN"}]}
    assert statuses(check_wall(bars, **keys), "aci318-95.ties") == {"not-checked"}


def test_an_untested_modulus_does_not_keep_a_wall_from_buckling():
    keys = {"storey_height": "6 m", "demands": [{"P": "3600 kN"}]}
    stiff = {"materials": SI["materials"] | {"modulus": "50 GPa"}}
    euler = math.pi**2 * 0.25 * 3 * 0.25**3 / 12 / 36
    untested = check_wall(base=stiff, **keys).value("buckling_load", W)
    assert untested == pytest.approx(euler * 1.07 * 4700e6 * 30**0.5)
    stiff["materials"]["modulus_tested"] = True
    assert check_wall(base=stiff, **keys).value("buckling_load", W) == pytest.approx(euler * 50e9)


def test_a_building_on_an_untested_modulus_is_incomplete():
    storey = {"count": 3, "height": "3 m", "weight": "9 kN/m2", "plan": {"x": "9 m", "y": "9 m"}}
    sizes = {"count": 2, "length": "4 m", "thickness": "250 mm"}
    building = case(
        {"materials": SI["materials"] | {"modulus": "40 GPa"}},
        "swesa",
        building={"storeys": [storey]},
        wind={"deflection_index": 500, "pressures": [{"up_to": "9 m", "pressure": "1 kPa"}]},
        walls=[{"id": axis, "direction": axis, **sizes} for axis in "xy"],
    )
    assert statuses(shearwise.check(building), "aci318.given-modulus") == {"not-checked"}


def test_more_vertical_bars_carry_shear_out_of_plane_at_the_given_size():
    demands = [{"P": "50 kN", "M": "20 kNm", "V": "20 kN", "V_weak": "85 kN"}]
    bare = case(walls=[wall(None, length="1 m", demands=demands)])
    tension = ((85 / 0.75 / 200 - 0.05 / 0.25 / 6) / (0.66 * 30**0.5)) ** 3
    derived = shearwise.check(bare).value("vertical_ratio", W)
    assert derived == pytest.approx(2 * tension * 200 / 250, 0.002)
    result = shearwise.design(bare)
    assert (result.verdict, result.value("length", W), result.value("thickness", W)) == (
        "pass",
        1,
        0.25,
    )


# Beams


def beam(bars=None, **keys):
    sizes = {"span": "4 m", "depth": "700 mm", "width": "600 mm"}
    own = {"reinforcement": bars} if bars else {}
    return {"id": "B1", **sizes, **own, "demands": [{"M": "300 kNm", "V": "900 kN"}], **keys}


def check_beam(bars=None, code="aci318-19", **keys):
    return shearwise.check(case(code=code, beams=[beam(bars, **keys)]))


def cage(legs=3, count=6):
    main = {"bar": "25 mm", "count": count}
    stirrups = {"bar": "16 mm", "spacing": "100 mm", "legs": legs}
    return {"top": main, "bottom": main, "stirrups": stirrups}


@pytest.mark.parametrize("code", ["aci318-19", "aci318-95"])
def test_stirrup_legs_are_limited_across_the_width(code):
    two = check_beam(cage(2), code, edge_distance="60 mm")
    assert worst_ratio(two, "aci318-19.beam-shear") == pytest.approx((600 - 80 - 16) / 300)
    assert check_beam(cage(3), code, edge_distance="60 mm").verdict == "pass"


def diagonals(count, **angle):
    stirrups = {"bar": "14 mm", "spacing": "100 mm", "legs": 3, "horizontal_legs": 5}
    return {"diagonal": {"bar": "32 mm", "count": count, **angle}, "stirrups": stirrups}


SHORT = {"span": "1.2 m", "width": "250 mm", "detailing": "special"}


@pytest.mark.parametrize(
    ("bars", "keys", "rule"),
    [
        (cage(legs=14), {}, "stirrups-fit"),
        (cage(count=2), {}, "beam-bars"),
        (cage(), {"edge_distance": "30 mm"}, "beam-bars"),
        (diagonals(24), SHORT, "diagonals-fit"),
        (diagonals(6, angle="24 deg"), SHORT, "diagonals-fit"),
        (None, {"width": "200 mm", "demands": [{"M": "900 kNm", "V": "9 kN"}]}, "beam-steel-fits"),
    ],
)
def test_beam_bars_that_are_badly_placed_fail(bars, keys, rule):
    assert statuses(check_beam(bars, **keys), f"aci318-19.{rule}") == {"fail"}


def test_a_beam_with_only_a_wall_s_cover_is_named():
    # 60 - 16 - 25 / 2 = 31.5 mm, and 70 mm leaves 41.5 mm.
    assert "under 1.5 in (40 mm) of cover" in said(check_beam(cage(), edge_distance="60 mm"))
    assert "of cover" not in said(check_beam(cage(), edge_distance="70 mm"))


@pytest.mark.parametrize(("edge", "status"), [("25 mm", "fail"), ("40 mm", "pass")])
def test_derived_beam_steel_needs_cover_too(edge, status):
    assert statuses(check_beam(edge_distance=edge), "aci318-19.beam-steel-fits") == {status}


def test_a_second_row_shortens_the_default_depth():
    assert check_beam(cage(count=12)).value("beam_d", "B1") == pytest.approx(0.7 - 0.065 - 0.025)


def test_a_beam_among_special_walls_is_special_in_a_design_too():
    light = beam(demands=[{"M": "300 kNm", "V": "150 kN"}])
    result = shearwise.design(case(walls=[wall(**SPECIAL | {"height": "4 m"})], beams=[light]))
    assert (result.verdict, result.value("beam_detailing", "B1")) == ("pass", "special")
    assert "stirrups" in yaml.safe_load(result.text)["beams"][0]["reinforcement"]
