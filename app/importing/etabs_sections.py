"""The section properties of piers and spandrels in an ETABS export."""

from dataclasses import dataclass

import numpy as np

from shearwise.calculators.dimensions import Array
from shearwise.engine.problems import Location, refusal
from shearwise.engine.reading.nodes import Scalar

from .etabs_definitions import Definitions
from .etabs_tables import drop_remarks, members_of, unit_of
from .records import Account, Imported, Kind, Options, Section, Values, listing
from .stacks import Heights, Stacks
from .tables import Table

_SIZES: dict[Kind, dict[str, tuple[str, ...]]] = {
    "wall": {
        "length": ("Width Bottom", "Width Top"),
        "thickness": ("Thickness Bottom", "Thickness Top"),
    },
    "beam": {
        "span": ("Length",),
        "depth": ("Depth Left", "Depth Right"),
        "width": ("Thickness Left", "Thickness Right"),
    },
}
SIZE_COLUMNS = ("Width Bottom", "Thickness Bottom", "Depth Left", "Thickness Left")
_LEVELS = ("CG Bottom Z", "CG Top Z")
_PLAN = ("CG Bottom X", "CG Bottom Y")


@dataclass
class SectionTable:
    kind: Kind
    table: Table
    members: list[tuple[int, str, str]]
    sizes: dict[str, Array]
    """By their key, at each end that the table gives, by row."""
    stacks: Stacks | None


def holds_sections(kind: Kind, table: Table) -> bool:
    names = next(iter(_SIZES[kind].values()))[:1], ("Thickness Bottom", "Thickness Left")
    return all(table.column(*either) is not None for either in names)


def parse_sections(
    kind: Kind, table: Table, account: Account, options: Options, imported: Imported
) -> SectionTable:
    def read(name: str, what: str) -> Array:
        column = table.required(name)
        return table.numbers(column) * unit_of(table, column, what, options, imported).factor

    table.refuse_broken_heading()
    present = {
        key: [name for name in names if table.column(name) is not None] or [names[0]]
        for key, names in _SIZES[kind].items()
    }
    drop_remarks(kind, table, [table.required(names[0]) for names in present.values()], account)
    table.refuse_errors([table.column("Material"), table.column("# Line Objects")])
    members, stacks = members_of(kind, table), None
    sizes = {key: np.array([read(name, "length") for name in own]) for key, own in present.items()}
    if members and kind == "wall" and all(table.column(name) is not None for name in _LEVELS):
        length, angle = sizes["length"].min(axis=0), table.column("Axis Angle")
        plan = [0 * length if table.column(name) is None else read(name, "level") for name in _PLAN]
        plan += [length, 0 * length if angle is None else table.numbers(angle)]
        levels = np.array([read(name, "level") for name in _LEVELS]).T
        stacks = Stacks([one[1:] for one in members], levels, np.array(plan), options.base_level)
    return SectionTable(kind, table, members, sizes, stacks)


def add_sections(
    found: SectionTable, account: Account, walls: Definitions, options: Options, imported: Imported
) -> None:
    kind, table = found.kind, found.table
    sizes = {key: ends.min(axis=0) for key, ends in found.sizes.items()}
    if any((np.ptp(found.sizes[key], axis=0) > 0.01 * sizes[key]).any() for key in sizes):
        imported.tell("A member that tapers is checked with the smaller size of its two ends.")
    for notice in found.stacks.notices() if found.stacks else ():
        imported.tell(notice)
    materials, columns = map(table.texts, map(table.column, ("Material", "# Line Objects")))
    odd = []
    for row, (line, member, storey) in enumerate(found.members):
        section, place = imported.sections.get((kind, member, storey)), table.at(line)
        if section is None:
            if options.skips(kind, member):
                account.skip("import.skip names it", line)
            else:
                imported.leave_rows(account, "it has a section but no forces", [line])
            continue
        own: Values = {(key,): Scalar(place, _metres(column[row])) for key, column in sizes.items()}
        if any(section.values.get(key, new).text != new.text for key, new in own.items()):
            other = next(iter(section.values.values())).location
            raise refusal(place, member, f"its section differs from that at {other}. Remove one.")
        section.values |= own
        section.material = Scalar(place, materials[row]) if materials[row] else None
        if found.stacks:
            _infer_heights(section, place, found.stacks.heights(row))
        if kind == "wall":
            ends, has_columns = found.sizes["thickness"][:, row], columns[row].strip("0.,") != ""
            if has_columns or any(map(walls.contradict, ends)):
                section.mean_thickness = own["thickness",]
            elif any(map(walls.doubt, ends)):
                odd.append((member, f"{member} at {storey}"))
    if odd:
        imported.tell(
            f"An odd thickness suggests a pier that is no rectangle: {listing(odd)}. Export the"
            " wall property definitions too, which tell."
        )


def note_missing_sections(kinds: set[Kind], imported: Imported) -> None:
    """`kinds` are those of which the export has a table of sections."""
    places = [
        (one.member, f"{one.member} at {one.storey}")
        for one in imported.sections.values()
        if one.kind in kinds and one.demands and not one.values
    ]
    if places:
        imported.tell(
            "The section properties lack some members, so their sizes and concrete must come from"
            f" elsewhere: {listing(places)}."
        )


def _infer_heights(section: Section, place: Location, heights: Heights) -> None:
    section.level, section.stands_on_nothing = heights.foot, heights.stands_on_nothing
    section.values["storey_height",] = Scalar(place, _metres(heights.storey))
    section.inferred = {
        ("height",): Scalar(place, _metres(heights.wall)),
        ("level",): Scalar(place, _metres(heights.above_base)),
        ("storeys_above",): Scalar(place, str(heights.storeys)),
    }


def _metres(value: float) -> str:
    return f"{round(value, 7):.10g} m"
