"""What the Ersoy/TNC criteria take for granted. Expected values are by the hand formula shown."""

import math

import pytest

import shearwise
from support.cases import BARS, PAPER, paper, statuses, worst_ratio

WALL = "walls.P1"


def check(settings):
    return shearwise.check(PAPER, settings=settings)


def drawn(**changes):
    return check({f"{WALL}.reinforcement": BARS | changes})


def mesh(bar, spacing, curtains):
    return {"bar": f"{bar} mm", "spacing": f"{spacing} mm", "curtains": curtains}


def test_a_stiff_modulus_does_not_hide_drift():
    result = check({"materials.modulus": "40 GPa"})
    assert result.verdict == "fail"
    assert worst_ratio(result, "ersoy.modulus") == pytest.approx(40 / (1.02 * 30.25))


def test_a_cracked_modulus_fails_only_beside_a_given_period():
    soft = {"materials.modulus": "15 GPa"}
    assert statuses(check(soft), "ersoy.modulus") == {"fail"}
    estimated = shearwise.check(paper(seismic={"zone": 1, "soil": "Z3"}), settings=soft)
    assert statuses(estimated, "ersoy.modulus") == {"pass"}


@pytest.mark.parametrize(
    ("materials", "status"),
    [
        ({"steel": "B420C"}, "pass"),
        ({"steel": "B420B"}, "fail"),
        ({"steel": "S220"}, "fail"),
        ({"concrete": "C16"}, "fail"),
    ],
)
def test_a_walls_own_materials_must_be_ductile(materials, status):
    assert statuses(check({f"{WALL}.materials": materials}), "ersoy.materials") == {status}


def test_a_wall_may_not_grow_upward():
    result = check({f"{WALL}.length": {"1": "7.4 m", "2-top": "8 m"}})
    assert result.verdict == "fail"
    assert worst_ratio(result, "turkish.supported") == pytest.approx(8 / 7.5)


def test_a_weak_storey_is_not_passed():
    result = check({f"{WALL}.thickness": {"1": "300 mm", "2-top": "400 mm"}})
    assert statuses(result, "ersoy.weak-storey") == {"not-checked"}


def test_ordinary_bars_fit():
    result = drawn()
    assert statuses(result, "ersoy.bars-fit") == statuses(result, "ersoy.both-faces") == {"pass"}


def test_five_curtains_do_not_fit():
    result = drawn(vertical=mesh(20, 200, 5), horizontal=mesh(20, 200, 5))
    assert worst_ratio(result, "ersoy.bars-fit") == pytest.approx((30 + 5 * 40 + 4 * 25) / 300)


def test_thin_bars_can_crowd_an_end_zone_that_has_little_steel():
    """Bars of 10 mm stand 35 mm apart, with 28 mm from each face to their centres."""
    places = 2 * (math.floor((1480 - 56) / 35) + math.floor((300 - 56) / 35))
    result = drawn(end_zone={"bar": "10 mm", "count": 120})
    assert worst_ratio(result, "ersoy.bars-fit") == pytest.approx(120 / places)


def test_one_curtain_is_not_enough():
    assert statuses(drawn(horizontal=mesh(16, 150, 1)), "ersoy.both-faces") == {"fail"}


def test_a_gradual_taper_starts_a_second_critical_height():
    """5.5 m is 26 % short of 7.4 m, so a critical height runs from 6 m to 11.5 m."""
    taper = {f"{WALL}.length": {"1": "7.4 m", "2": "6.4 m", "3-top": "5.5 m"}}
    sudden = paper(parameters={"ersoy.gradual_setback": False})
    results = check(taper), shearwise.check(sudden, settings=taper)
    assert [one.value("in_critical_height", "wall:P1/storey:4") for one in results] == [True, False]
