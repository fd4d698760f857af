"""Room for bars, coupling beams and stacks of storeys under the Turkish codes.

Expected values are by the hand formula that each test shows.
"""

import pytest

import shearwise
from support.buildings import DRAWN, box, section
from support.cases import statuses, worst_ratio

CODES = ["tbdy2018", "tec2007"]
FCTD = 0.35 * 30**0.5 / 1.5
BARS = "walls.P.reinforcement"
PLAIN = {
    "top": {"bar": "16 mm", "count": 3},
    "bottom": {"bar": "16 mm", "count": 3},
    "stirrups": {"bar": "10 mm", "spacing": "100 mm", "legs": 2},
}
CROSSED = {
    "diagonal": {"bar": "20 mm", "count": 4, "hoop_bar": "8 mm", "hoop_spacing": "100 mm"},
    "stirrups": {"bar": "12 mm", "spacing": "100 mm", "legs": 3},
    "sides": {"bar": "12 mm", "spacing": "150 mm"},
}


def case(code, **members):
    materials = {"concrete": "C30", "steel": "B420C"}
    frame = {"format": 1, "codes": [code], "materials": materials, "building": {"system": "walls"}}
    return frame | members


def beam(code, bars, settings=None, **sizes):
    sizes = {"span": "2 m", "depth": "500 mm", "width": "300 mm"} | sizes
    one = {"id": "B", **sizes, "reinforcement": bars, "demands": [{"M": "70 kNm", "V": "70 kN"}]}
    return shearwise.check(case(code, beams=[one]), settings=settings or {})


def layers(*rows):
    web = [{"at": f"{at} mm", "area": "400 mm2"} for at in range(200, 6000, 200)]
    own = [{"at": f"{at} mm", "area": f"{area} mm2"} for at, area in (*rows, (5950, 400))]
    return {"horizontal": DRAWN["horizontal"], "layers": own + web}


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    ("settings", "rule"),
    [
        # 2 x 15 + 6 x (12 + 16) + 5 x 25 = 323 mm, in a wall of 300 mm.
        (
            {
                f"{BARS}.vertical.curtains": 6,
                f"{BARS}.horizontal": {"bar": "16 mm", "spacing": "200 mm", "curtains": 6},
            },
            "turkish.bars-fit",
        ),
        (
            {f"{BARS}.horizontal.bar": "36 mm", f"{BARS}.horizontal.spacing": "70 mm"},
            "turkish.web-steel",
        ),
        ({f"{BARS}.end_zone.bar": "12 mm", f"{BARS}.end_zone.count": 70}, "turkish.end-zones"),
        ({f"{BARS}.dowels": "0.2 m2"}, "turkish.bars-fit"),
        ({"walls.P.edge_distance": "10 mm"}, "turkish.bars-fit"),
        ({BARS: layers((10, 400))}, "turkish.bars-fit"),
        ({BARS: layers((50, 400), (60, 400))}, "turkish.bars-fit"),
        ({BARS: layers((50, 3000), (50, 3000))}, "turkish.bars-fit"),
    ],
)
def test_wall_bars_that_cannot_be_placed_fail(code, settings, rule):
    assert statuses(section(code, **settings), rule) == {"fail"}


def test_usual_layers_and_a_deeper_cover_fit():
    two_faces = section("tbdy2018", **{BARS: layers((50, 400), (50, 400))})
    assert statuses(two_faces, "turkish.bars-fit") == {"pass"}
    assert section("tbdy2018", **{f"{BARS}.hoops.cover": "40 mm"}).verdict == "pass"


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    ("bars", "key", "value"),
    [
        (PLAIN, "reinforcement.top", {"bar": "20 mm", "count": 9}),
        (PLAIN, "reinforcement.bottom", {"bar": "20 mm", "count": 9}),
        (PLAIN, "reinforcement.stirrups.legs", 9),
        (PLAIN, "reinforcement.stirrups.spacing", "30 mm"),
        (PLAIN, "edge_distance", "15 mm"),
        (CROSSED, "reinforcement.diagonal.count", 20),
        (CROSSED, "width", "180 mm"),
        (CROSSED, "reinforcement.diagonal.hoop_spacing", "25 mm"),
    ],
)
def test_beam_bars_that_cannot_be_placed_fail(code, bars, key, value):
    assert statuses(beam(code, bars, {f"beams.B.{key}": value}), "turkish.beam-bars-fit") == {
        "fail"
    }


def test_two_layers_fit_under_a_greater_edge_distance():
    """Five bars of 20 mm at 40 mm and four at 85 mm have their centroid at 60 mm."""
    result = beam("tbdy2018", PLAIN | {"top": {"bar": "20 mm", "count": 9}}, edge_distance="60 mm")
    assert result.value("top_centroid", "beam:B") == pytest.approx(0.06)
    assert statuses(result, "turkish.beam-bars-fit") == {"pass"}


def test_stirrups_are_a_quarter_of_the_effective_depth_apart():
    wide = {"beams.B.reinforcement.stirrups.spacing": "125 mm"}
    assert worst_ratio(beam("tbdy2018", PLAIN, wide), "turkish.beam-shear") == pytest.approx(
        125 / 112.5
    )
    limited = beam("tbdy2018", PLAIN, wide | {"building.ductility": "limited"})
    assert limited.verdict == "pass"
    concrete = 0.52 * FCTD * 300 * 450
    assert limited.value("beam_concrete_shear", "beam:B") == pytest.approx(concrete)


def test_a_diagonal_beam_may_be_confined_as_a_whole():
    bars = CROSSED | {"diagonal": {"bar": "20 mm", "count": 4}}
    legs = {"beams.B.reinforcement.stirrups.horizontal_legs": 6}
    assert beam("tbdy2018", bars, depth="900 mm").verdict == "incomplete"
    assert beam("tec2007", bars, legs, depth="900 mm").verdict == "incomplete"
    result = beam("tbdy2018", bars, legs, depth="900 mm")
    needed = 0.3 * (300 * 900 / (250 * 850) - 1) * 30 / 420 * 100 * 850 / 6
    assert result.verdict == "pass"
    assert result.value("is_confined_whole", "beam:B")
    thin = beam(
        "tbdy2018", bars, legs | {"beams.B.reinforcement.stirrups.bar": "8 mm"}, depth="900 mm"
    )
    assert worst_ratio(thin, "tbdy2018.confined-beam") == pytest.approx(needed / 50.27, rel=1e-3)


def test_diagonals_do_not_spare_a_limited_beam_its_overstrength():
    result = beam("tbdy2018", CROSSED, {"building.ductility": "limited"})
    assert result.value("beam_design_shear", "beam:B") == pytest.approx(2 * 70e3)


def stack(folder, code, rows, header="wall,storey,level (m)", **own):
    path = folder / "forces.csv"
    path.write_text(f"{header},P (kN),M (kNm),V (kN)\n" + "\n".join(rows))
    sizes = {"length": "6 m", "thickness": "300 mm", "height": "30 m", "storey_height": "3 m"}
    whole = case(code, wall_defaults=sizes | own) | {"import": {"table": str(path)}}
    return shearwise.check(whole)


@pytest.mark.parametrize("code", CODES)
def test_storeys_without_levels_take_the_forces_of_the_base(tmp_path, code):
    result = stack(tmp_path, code, ["W,2,2700,12000,800", "W,1,3000,15000,900"], "wall,storey")
    assert result.value("design_moments", "W/2") == pytest.approx([15000e3])
    assert result.value("design_shear", "W/2") >= result.value("design_shear", "W/1")


@pytest.mark.parametrize("code", CODES)
def test_an_imported_wall_needs_its_base(tmp_path, code):
    rows = ["W,5,12,1800,5000,500"]
    assert stack(tmp_path, code, rows).verdict == "incomplete"
    result = stack(tmp_path, code, rows, critical_section={"M": "15000 kNm", "V": "900 kN"})
    assert result.verdict == "pass"
    assert result.value("design_moments", "W/5") == pytest.approx([15000e3 * (1 - 6 / 30)])


def test_the_envelope_raises_the_lightly_loaded_combination_as_far(tmp_path):
    """Gravity parts the two moments by 500 kNm, at the base as above it."""
    base = ["W,1,0,3000,15000,900", "W,1,0,2000,14500,900"]
    result = stack(tmp_path, "tbdy2018", [*base, "W,8,21,900,2000,400", "W,8,21,600,1500,400"])
    assert result.value("design_moments", "W/8") == pytest.approx([7500e3, 7000e3])


def test_a_storey_height_given_as_the_wall_height_is_pointed_out():
    assert "far more than its height" in section("tbdy2018", **{"walls.P.height": "3 m"}).to_json()


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("depth", ["250 mm", "700 mm"])
def test_a_pier_and_its_lintel_have_the_building_s_ratios_when_typed(code, depth):
    """The building is the expectation. Only the axial limit may be stricter on a lone pier."""
    whole = box(code, 6)
    for one in whole["walls"][2:]:
        del one["length"]
        one |= {"piers": ["3 m", "3.5 m"], "lintel": {"span": "1.5 m", "depth": depth}}
    built, pier, lintel = shearwise.check(whole), "wall:Y1/pier:1/storey:1", "wall:Y1/lintel:3"

    def demands(at, **names):
        units = {"P": "N", "V": "N", "M": "Nm"}
        rows = zip(*(built.value(name, at) for name in names.values()), strict=True)
        return [{k: f"{v} {units[k]}" for k, v in zip(names, row, strict=True)} for row in rows]

    rows = demands(pier, P="demand_axial", M="demand_moment", V="demand_shear")
    sizes = {"length": "3 m", "thickness": "300 mm", "height": "18 m", "storey_height": "3 m"}
    wall = {"id": "P", **sizes, "coupled": bool(built.value("lintels_couple", "wall:Y1"))}
    wall["demands"] = [row | {"seismic": n > 0} for n, row in enumerate(rows)]
    spandrel = {"id": "B", "span": "1.5 m", "depth": depth, "width": "300 mm"}
    spandrel["demands"] = demands(lintel, M="beam_moments", V="beam_shears")
    typed = shearwise.check(case(code, walls=[wall], beams=[spandrel]))
    for there, here in ((pier, "wall:P/storey:1"), (lintel, "beam:B")):
        own = {c.rule: c.ratio for c in built.checks if c.subject == there and c.ratio}
        other = {c.rule: c.ratio for c in typed.checks if c.subject == here and c.ratio}
        if "tbdy2018.axial-limit" in other and wall["coupled"]:
            assert other.pop("tbdy2018.axial-limit") > own["tbdy2018.axial-limit"]
        assert len(other) >= 2
        assert other == pytest.approx({rule: own[rule] for rule in other}, rel=1e-3)
