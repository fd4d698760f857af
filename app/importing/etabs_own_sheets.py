"""An engineer's own sheet beside an export may look like it. It must not block the workbook."""

from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from shearwise.engine.problems import InputError

from .etabs_sections import SIZE_COLUMNS, SectionTable
from .etabs_tables import CASE, COLUMNS, LABELS, STORY, UNTITLED, ForceTable
from .records import Account
from .sheets import folded
from .tables import Table, is_error

Key = tuple[str, ...]
_LABEL = (*LABELS["wall"], *LABELS["beam"])


def may_be_own(table: Table, account: Account) -> bool:
    """ETABS puts a title over each table, and names the sheet after it."""
    if table.sheet.delimiter:
        return False
    name, title = folded(table.sheet.label.rpartition(" [")[2]), folded(account.title)
    return account.title == UNTITLED or not title.startswith(name)


def adds_nothing(table: Table, exported: Sequence[ForceTable | SectionTable]) -> bool:
    """Whether tables on other sheets hold every member and case that it names.

    Forces cannot stand in for sizes.
    """
    has_sizes = any(_find(table, (name,)) is not None for name in SIZE_COLUMNS)
    has_forces = all(_find(table, (name,)) is not None for name, *_ in COLUMNS["wall"].values())
    others = [
        one.table
        for one in exported
        if one.table.sheet is not table.sheet
        and (has_forces or not has_sizes or isinstance(one, SectionTable))
    ]
    wanted = [_LABEL, STORY]
    if has_forces:
        wanted += [
            names
            for names in (CASE, ("Location",), ("Step Type",))
            if _find(table, names) is not None
        ]
    known = {key for other in others for key in _keys(other, wanted)}
    own = {key for key in _keys(table, wanted) if all(key[:2]) and not any(map(is_error, key))}
    return bool(others) and own <= known and (bool(own) or not has_forces)


def is_copy(forces: ForceTable, exported: Sequence[ForceTable]) -> bool:
    """Whether each of its rows stands on another sheet too, to within rounding."""
    known: dict[Key, list[np.ndarray]] = {}
    for other in exported:
        if other.kind == forces.kind and other.table.sheet is not forces.table.sheet:
            for key, values in zip(
                _keys(other.table, [_LABEL, STORY, CASE]), other.values, strict=True
            ):
                known.setdefault(key, []).append(values)
    rows = zip(_keys(forces.table, [_LABEL, STORY, CASE]), forces.values, strict=True)
    return bool(known) and all(
        key in known and (np.abs(known[key] - own) <= 0.005 * np.abs(own) + 500).all(axis=1).any()
        for key, own in rows
    )


def _find(table: Table, names: Sequence[str]) -> int | None:
    with suppress(InputError):
        return table.column(*names)
    return [folded(name) in map(folded, names) for name in table.names].index(True)


def _keys(table: Table, wanted: Sequence[Sequence[str]]) -> list[Key]:
    return list(zip(*(table.texts(_find(table, names)) for names in wanted), strict=True))
