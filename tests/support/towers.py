"""Buildings of any size, with unequal walls on a grid."""

SITES = {
    "tbdy2018": {"ss": 0.8, "s1": 0.22, "lambda": 0.4, "soil": "ZC"},
    "tec2007": {"zone": 2, "soil": "Z2"},
    "asce7-22": {"sds": 0.45, "sd1": 0.18, "s1": 0.15},
}


def tower(code, storeys, walls, **seismic):
    across = max(2, round((walls / 2) ** 0.5))
    rows = -(-walls // (2 * across))
    return {
        "format": 1,
        "codes": [code],
        "materials": {"concrete": "C45", "steel": "420 MPa"},
        "building": {
            "system": "walls",
            "storeys": [
                {
                    "count": storeys,
                    "height": "3 m",
                    "weight": "11 kN/m2",
                    "plan": {"x": f"{10 * across} m", "y": f"{10 * rows} m"},
                }
            ],
        },
        "seismic": {**SITES[code], "method": "modal", **seismic},
        "walls": [
            {
                "id": f"W{n}",
                "direction": "xy"[n % 2],
                "length": f"{6 + 2 * n / walls:.2f} m",
                "thickness": "400 mm",
                "separate": True,
                "centre": {
                    "x": f"{5 + 10 * (n // 2 % across)} m",
                    "y": f"{5 + 10 * (n // 2 // across)} m",
                },
            }
            for n in range(walls)
        ],
    }
