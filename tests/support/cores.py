"""Small cases with cores."""

import copy

import yaml

from .cases import CASES


def wall(name, start, end, **keys):
    ends = {key: {"x": f"{x} m", "y": f"{y} m"} for key, (x, y) in (("from", start), ("to", end))}
    return {"id": name, **ends, **keys}


def channel():
    """A web of 6 m and flanges of 4 m, on their centrelines."""
    return [wall("B", (9, 7), (15, 7)), wall("L", (9, 7), (9, 11)), wall("R", (15, 7), (15, 11))]


def building(walls, storeys=3, **changes):
    """The walls, with two free ones that hold the plan against twist."""
    plan = {"x": "24 m", "y": "18 m"}
    storey = {"count": storeys, "height": "3 m", "weight": "11 kN/m2", "live": "2 kN/m2"}
    site = {"ss": 0.9, "s1": 0.25, "ss_dd3": 0.36, "s1_dd3": 0.1, "soil": "ZC", "importance": 1}
    case = {
        "format": 1,
        "codes": ["tbdy2018"],
        "materials": {"concrete": "C30", "steel": "B420C"},
        "building": {
            "system": "walls",
            "wall_gravity_share": 0.4,
            "storeys": [storey | {"plan": plan}],
        },
        "seismic": site,
        "wall_defaults": {"thickness": "300 mm"},
        "walls": [*walls, wall("S", (9, 0), (15, 0)), wall("N", (9, 18), (15, 18))],
    }
    return copy.deepcopy({key: value for key, value in (case | changes).items() if value})


def under_wind(walls, storeys=3):
    wind = {"speed": "50 m/s", "service_speed": "36 m/s", "exposure": "C", "deflection_index": 500}
    materials = {"concrete": "35 MPa", "steel": "420 MPa"}
    codes = ["aci318-19", "asce7-22"]
    return building(walls, storeys, codes=codes, materials=materials, seismic=None, wind=wind)


def shipped(name):
    return yaml.safe_load((CASES / f"{name}.yaml").read_text(encoding="utf-8"))


def notices(result):
    return " ".join(result.to_dict()["notices"])


def ratios(result):
    return {(check.rule, check.subject): check.ratio or 0 for check in result.checks}


def cores_of(result, storey=1):
    subjects = (check.subject.split("/") for check in result.checks)
    return {s[0][5:] for s in subjects if s[0].startswith("core:") and s[1] == f"storey:{storey}"}
