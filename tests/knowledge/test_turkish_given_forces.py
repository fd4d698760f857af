"""What a section case shows of its building. Limits are those of TBDY 2018 Tables 3.3 and 3.4."""

import pytest

import shearwise
from support.buildings import section
from support.cases import statuses, worst_ratio

CODES = ["tbdy2018", "tec2007"]
SEVERE = {"sds": 1.2, "sd1": 0.4}


def notices(result):
    return " ".join(result.to_dict()["notices"])


@pytest.mark.parametrize(
    ("height", "importance", "verdict"),
    [("42 m", 1.5, "pass"), ("45 m", 1.5, "incomplete"), ("45 m", 1.2, "pass")],
)
def test_an_essential_building_over_42_m_needs_an_assessment(height, importance, verdict):
    site = SEVERE | {"importance": importance}
    assert section("tbdy2018", seismic=site, **{"walls.P.height": height}).verdict == verdict


@pytest.mark.parametrize(("code", "site"), [("tbdy2018", SEVERE), ("tec2007", {"zone": 1})])
def test_a_ductile_wall_needs_no_importance_factor(code, site):
    assert section(code, seismic=site).verdict == "pass"
    limited = section(code, seismic=site, **{"building.ductility": "nominal"})
    assert statuses(limited, f"{code}.ductility-level") == {"not-checked"}


def test_a_height_that_only_a_mild_site_allows_is_pointed_out():
    limited = {"building.ductility": "nominal", "walls.P.height": "24 m"}
    assert "gives no site" in notices(section("tbdy2018", **limited))
    assert "gives no site" not in notices(section("tbdy2018"))


def test_an_unmarked_combination_over_the_axial_limit_is_pointed_out():
    """The limit is 0.35 x 30 MPa x 1.8 m2 = 18900 kN."""
    marked = {"id": "E", "P": "3000 kN", "M": "15000 kNm", "V": "900 kN", "seismic": True}
    for load, is_named in (("19000 kN", True), ("18800 kN", False)):
        across = {"id": "Ey", "P": load, "M": "4500 kNm", "V": "270 kN"}
        result = section("tbdy2018", **{"walls.P.demands": [marked, across]})
        assert ("wall P (Ey) is over the limit" in notices(result)) == is_named


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(("upper", "verdict"), [(6, "incomplete"), (3.5, "pass")])
def test_a_table_without_levels_cannot_hide_an_overhang(code, upper, verdict, tmp_path):
    table = tmp_path / "walls.csv"
    table.write_text(
        "wall,storey,length (m),combination,P (kN),M (kNm),V (kN)\n"
        f"P1,1,4,E,2200,5000,400\nP1,2,{upper},E,2000,3900,380\n"
    )
    case = {
        "format": 1,
        "codes": [code],
        "materials": {"concrete": "C30", "steel": "B420C"},
        "import": {"table": str(table)},
        "wall_defaults": {"thickness": "300 mm", "height": "24 m", "storey_height": "3 m"},
    }
    result = shearwise.check(case)
    assert result.verdict == verdict
    assert ("to rule out an overhang" in notices(result)) == (verdict == "pass")


def test_thick_hoops_need_their_cover():
    """15 mm of cover, the hoop, and half a bar of 20 mm."""
    settings = {"walls.P.edge_distance": "35 mm", "walls.P.reinforcement.hoops.bar": "16 mm"}
    result = section("tbdy2018", **settings)
    assert worst_ratio(result, "turkish.bars-fit") == pytest.approx((15 + 16 + 10) / 35)


def test_hoop_legs_need_room_along_the_zone():
    bars = {"bar": "14 mm", "count": 56, "length": "1200 mm"}
    hoops = {"bar": "20 mm", "spacing": "80 mm", "legs_across": 28, "legs_along": 2}
    key = "walls.P.reinforcement"
    result = section("tbdy2018", **{f"{key}.end_zone": bars, f"{key}.hoops": hoops})
    assert worst_ratio(result, "turkish.hoops") == pytest.approx(27 * 45 / (1200 - 25 - 20))


@pytest.mark.parametrize(
    ("site", "is_named"),
    [(SEVERE, True), ({"importance": 1.5}, True), (SEVERE | {"importance": 1}, False)],
)
def test_a_height_that_an_essential_building_may_not_have_is_pointed_out(site, is_named):
    result = section("tbdy2018", seismic=site, **{"walls.P.height": "45 m"})
    assert ("In an essential building" in notices(result)) == is_named


def test_a_map_value_without_its_soil_is_not_the_mildest_site():
    result = section("tbdy2018", seismic={"ss": 1.2}, **{"walls.P.height": "80 m"})
    assert statuses(result, "tbdy2018.half-a-site") == {"not-checked"}
    assert section("tbdy2018", seismic={"ss": 1.2}).verdict == "pass"
