"""Read the table of wall tests compiled by M. Tan (2022), and make a case of each row."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from shearwise.engine.problems import Location, Problems, refusal, suggest

from ..importing.sheets import open_workbook, text_of
from ..importing.tables import (
    Table,
    heads_column,
    is_error,
    refuse_broken_header,
    split_header,
)
from ..importing.totals import total_rows

NEEDED = ("hw", "lw", "tw", "fc", "rv", "fyv", "rh", "fyh", "rl", "fyl", "N", "tf", "hf", "M/Vlw")
MEASURED, MODE, AXIAL_RATIO = "v_test", "failure_mode", "P/Agfc"
_COLUMNS = (*NEEDED, MEASURED, MODE, AXIAL_RATIO, "Ag")
_WEB_LAYERS, _END_LAYERS = 20, 4
_UNITS = ("", "mm", "mm2", "mm²", "MPa", "kN")
_BLANKS = frozenset({"", "-", "nan", "n/a", "na", "null"})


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


def _is_header(row: Sequence[Any]) -> bool:
    """Also one in which an error has taken the place of the measured strength."""
    names = {split_header(cell)[0].lower() for cell in row}
    found = names.intersection(map(str.lower, _COLUMNS))
    is_broken = any(map(is_error, row)) and len(found) > len(_COLUMNS) / 2
    return is_broken or heads_column(row, [MEASURED])


def read_specimens(path: Path) -> list[Specimen]:
    """From a CSV file, or from each sheet of a workbook that has most of the columns."""
    book, tables = open_workbook(path, str(path), _is_header), []
    for sheet in book.sheets:
        header = next((n for n, row in enumerate(sheet.rows) if _is_header(row)), None)
        if header is not None:
            tables.append(Table.between(sheet, header, len(sheet.rows)))
    if not tables:
        refuse_broken_header(book.sheets)
        message = f'no row names the column "{MEASURED}". Check the file.'
        raise refusal(Location(book.label, 1), "", message)
    needed = [table for table in tables if len(_places(table)) > len(_COLUMNS) / 2]
    return [specimen for table in needed or tables for specimen in _specimens(table)]


def _places(table: Table) -> dict[str, list[int]]:
    names = [name.lower() for name in table.names]
    found = {key: [n for n, name in enumerate(names) if name == key.lower()] for key in _COLUMNS}
    return {key: places for key, places in found.items() if places}


def _columns(table: Table) -> dict[str, int]:
    table.refuse_broken_heading()
    places, problems = _places(table), Problems()
    for name in _COLUMNS:
        if len(places.get(name, ())) != 1:
            cure = "Keep one." if name in places else suggest(name, table.names)
            problems.add(table.at(), name, f"must be one column. {cure}")
        elif (unit := table.units[places[name][0]]) not in _UNITS:
            problems.add(table.at(), name, f"is in {unit}. Give mm, MPa, kN and plain ratios.")
    problems.raise_any()
    return {name: places[name][0] for name in _COLUMNS}


def _specimens(table: Table) -> Iterator[Specimen]:
    columns, problems = _columns(table), Problems()
    table.refuse_errors(columns.values())
    widths = dict(zip(table.sheet.lines, map(len, table.sheet.rows), strict=True))
    totals = total_rows(table, 0, columns.values())
    for position, (line, row) in enumerate(zip(table.lines, table.rows, strict=True)):
        if position in totals:
            continue
        cells = {name: row[n] for name, n in columns.items() if text_of(row[n])}
        if cells and widths[line] <= max(columns[name] for name in NEEDED):
            message = f"has {widths[line]} cells, not {len(table.names)}. Check its separators."
            problems.add(table.at(line), "", message)
        elif cells:
            values = {}
            for name in (name for name in cells if text_of(cells[name]).lower() not in _BLANKS):
                with problems.at(table.at(line), name):
                    values[name] = table.number(cells[name])
            if values:
                yield Specimen(line, values)
    problems.raise_any()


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
