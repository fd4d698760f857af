"""Read an ETABS export: the forces of piers and spandrels, and their section properties."""

from collections.abc import Iterable

from shearwise.engine.problems import InputError, Location, refusal

from .etabs_definitions import Definitions
from .etabs_forces import add_forces, parse_forces
from .etabs_own_sheets import adds_nothing, is_copy, may_be_own
from .etabs_sections import (
    SectionTable,
    add_sections,
    holds_sections,
    note_missing_sections,
    parse_sections,
)
from .etabs_tables import (
    LABELS,
    UNTITLED,
    ForceTable,
    is_definitions,
    is_header,
    tables_in,
)
from .records import Account, Imported, Kind, Options
from .sheets import Workbook
from .tables import Table, refuse_broken_header

Parsed = list[tuple[ForceTable | SectionTable, Account]]
_ASSUMED = (
    "Each ETABS pier is taken as one straight rectangle, as high as its storeys in the file."
    " Torsion, and a spandrel's axial and out-of-plane forces, are not checked."
)


def read_etabs(books: Iterable[Workbook], options: Options, imported: Imported) -> None:
    definitions, properties, has_forces = Definitions(), [], False
    for book in books:
        for found, account in _parse_book(book, definitions, options, imported):
            if isinstance(found, ForceTable):
                add_forces(found, account, options, imported)
                has_forces = True
            else:
                properties.append((found, account))
    if not has_forces:
        message = 'it has no table of pier or spandrel forces. Add that file to "import.etabs".'
        raise refusal(Location(book.label), "", message)
    for found, account in properties:
        add_sections(found, account, definitions, options, imported)
    note_missing_sections({found.kind for found, _ in properties}, imported)
    imported.strengths = definitions.strengths
    sections = imported.sections.values()
    if sections and not options.combinations and not any(one.demands for one in sections):
        imported.has_unknown_cases = True
        imported.tell(
            "The export holds no load combination. Export the combinations, or name the cases that"
            " are factored under import.combinations."
        )
    imported.tell(_ASSUMED)


def _parse_book(
    book: Workbook, definitions: Definitions, options: Options, imported: Imported
) -> Parsed:
    tables = [found for sheet in book.sheets for found in tables_in(sheet, imported)]
    if not tables:
        refuse_broken_header(book.sheets)
        message = 'no row names the columns "Story" and "Pier" or "Spandrel". Export their forces.'
        raise refusal(Location(book.label), "", message)
    parsed: Parsed = []
    unread: list[tuple[Table, Account, list[int], InputError]] = []
    for table, account in sorted(tables, key=lambda found: may_be_own(*found)):
        if is_definitions(account.title) and not is_header(table.names):
            definitions.read(table, account, options, imported)
            continue
        lines, sound = list(table.lines), [one for one, _ in parsed]
        try:
            found = _parse(table, account, options, imported)
        except InputError as error:
            if lines or len(tables) == 1:
                unread.append((table, account, lines, error))
            continue
        exported = [one for one in sound if isinstance(one, ForceTable)]
        if (
            isinstance(found, ForceTable)
            and may_be_own(table, account)
            and is_copy(found, exported)
        ):
            account.skipped = {"another sheet has the same forces": lines} if lines else {}
        elif found:
            parsed.append((found, account))
    for table, account, lines, fault in unread:
        if not (may_be_own(table, account) and adds_nothing(table, [one for one, _ in parsed])):
            raise fault
        account.skipped = {"it cannot be read, and its members are on another sheet": lines}
        imported.tell(
            f"{table.sheet.label} was left out, as another sheet has all its members and it"
            f" cannot be read: {fault.problems[0]}"
        )
    return parsed


def _parse(
    table: Table, account: Account, options: Options, imported: Imported
) -> ForceTable | SectionTable | None:
    kind: Kind = "beam" if table.column(*LABELS["wall"]) is None else "wall"
    if sum(table.column(name) is not None for name in ("P", "V2", "M3", "V3", "M2")) > 1:
        return parse_forces(kind, table, account, options, imported)
    if holds_sections(kind, table):
        return parse_sections(kind, table, account, options, imported)
    if account.title.endswith(("Forces", "Section Properties", UNTITLED)):
        table.refuse_broken_heading()
    account.skip("neither forces nor section properties", *table.lines)
    return None
