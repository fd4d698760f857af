"""Read the table of wall tests compiled by M. Tan (2022), and make a case of each row."""

import csv
import io
import math
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from shearwise.engine.problems import Location, Problems, refusal, suggest
from shearwise.engine.reading.files import read_text

NEEDED = ("hw", "lw", "tw", "fc", "rv", "fyv", "rh", "fyh", "rl", "fyl", "N", "tf", "hf", "M/Vlw")
MEASURED, MODE, AXIAL_RATIO = "v_test", "failure_mode", "P/Agfc"
_COLUMNS = (*NEEDED, MEASURED, MODE, AXIAL_RATIO, "Ag")
_WEB_LAYERS, _END_LAYERS = 20, 4
_BLANKS = frozenset({"", "-", "nan", "n/a", "na", "null", "#n/a"})


@dataclass(frozen=True)
class Specimen:
    line: int
    values: dict[str, float]
    """In mm, MPa and kN. An empty cell is absent."""

    @property
    def is_consistent(self) -> bool:
        """Whether N agrees with the row's own axial ratio, and the shear span with its height."""
        row = self.values
        ratio = row["N"] * 1000 / (row.get("Ag", 0.0) * row["fc"] or math.nan)
        axial_agrees = math.isclose(
            ratio, row.get(AXIAL_RATIO, math.nan), rel_tol=0.1, abs_tol=0.005
        )
        return axial_agrees and row["M/Vlw"] * row["lw"] <= 1.5 * row["hw"]


def read_specimens(path: Path) -> list[Specimen]:
    label = str(path)
    text, problems = read_text(path, label).content, Problems()
    try:
        found = list(_specimens(text, label, problems))
    except csv.Error as error:
        raise refusal(Location(label), "", f"is not a table ({error}). Save it as CSV.") from None
    problems.raise_any()
    return found


def _specimens(text: str, label: str, problems: Problems) -> Iterator[Specimen]:
    heading = next((line for line in text.splitlines() if MEASURED in line.lower()), text[:1000])
    delimiter = max(",;\t|", key=heading.count)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter)
    rows = ([cell.strip() for cell in row] for row in reader)
    names = next((lower for row in rows if MEASURED in (lower := [c.lower() for c in row])), None)
    if names is None:
        raise refusal(
            Location(label, 1), "", f'no row names the column "{MEASURED}". Check the file.'
        )
    for name in _COLUMNS:
        if names.count(name.lower()) != 1:
            cure = suggest(name, names) if name.lower() not in names else "Keep one."
            problems.add(Location(label, reader.line_num), name, f"must be one column. {cure}")
    problems.raise_any()
    for row in filter(any, rows):
        place, values = Location(label, reader.line_num), {}
        if any(row[len(names) :]) or len(row) <= max(names.index(n.lower()) for n in NEEDED):
            message = f"has {len(row)} cells, not {len(names)}. Check its separators."
            problems.add(place, "", message)
            continue
        for name in _COLUMNS:
            cell = dict(zip(names, row, strict=False)).get(name.lower(), "")
            if cell.lower() not in _BLANKS:
                values[name] = _number(cell, delimiter, place, name, problems)
        yield Specimen(reader.line_num, values)


def _number(cell: str, delimiter: str, place: Location, name: str, problems: Problems) -> float:
    try:
        number = float(cell.replace(",", ".") if delimiter == ";" else cell)
    except ValueError:
        number = math.nan
    if not math.isfinite(number):
        problems.add(place, name, f'"{cell[:40]}" is not a plain number. Correct it, or empty it.')
    return number


def case_of(specimen: Specimen) -> dict[str, Any]:
    """The wall at nominal strength under its measured load, so ratios are test over prediction.

    A case has one vertical grade, so the web's steel is scaled to the same yield force.
    """
    row = specimen.values
    length, web, zone = row["lw"], row["tw"], row["hf"]
    has_ends = zone > 0 and row["rl"] > 0
    width, grade = max(row["tf"], web), row["fyl"] if has_ends else row["fyv"]
    inner = zone if has_ends else 0.0
    layers = [_spread(inner, length - inner, _WEB_LAYERS, row["rv"] * web * row["fyv"] / grade)]
    if has_ends:
        ends = ((0.0, zone), (length - zone, length))
        layers += [_spread(start, end, _END_LAYERS, row["rl"] * width) for start, end in ends]
    spacing = min(max(100 / (row["rh"] * web), 25), 2000)
    diameter = math.sqrt(4 * row["rh"] * web * spacing / math.pi)
    shear = row[MEASURED]
    wall = {
        "id": "W",
        "length": f"{length:f} mm",
        "thickness": f"{web:f} mm",
        "height": f"{row['hw']:f} mm",
        "joint": "monolithic",
        "reinforcement": {
            "layers": layers,
            "horizontal": {"bar": f"{diameter:f} mm", "spacing": f"{spacing:f} mm", "curtains": 1},
        },
        "demands": [
            {
                "P": f"{row['N']:f} kN",
                "V": f"{shear:f} kN",
                "M": f"{shear * row['M/Vlw'] * length / 1000:f} kNm",
            }
        ],
    }
    if zone > 0 and width > web:
        flange = {"width": f"{width:f} mm", "thickness": f"{zone:f} mm"}
        wall["flanges"] = {"start": flange, "end": flange}
    materials = {"concrete": row["fc"], "steel": grade, "horizontal_steel": row["fyh"]}
    return {
        "format": 1,
        "codes": ["aci318-19"],
        "strength": "nominal",
        "materials": {key: f"{value:f} MPa" for key, value in materials.items()},
        "walls": [wall],
    }


def _spread(start: float, end: float, count: int, area_per_length: float) -> dict[str, Any]:
    pitch = (end - start) / count
    return {
        "from": f"{start + pitch / 2:f} mm",
        "to": f"{end - pitch / 2:f} mm",
        "count": count,
        "area": f"{area_per_length * pitch:f} mm2",
    }
