"""Members that lack a combination or a storey which others have."""

import re
from collections.abc import Collection, Iterable, Mapping
from typing import TypeVar

from .records import Imported, Kind, Section, listing, some

_Owner = TypeVar("_Owner")
_NUMBERED = re.compile(r"(\D*)(\d{1,3})")


def lacking(names: Mapping[_Owner, Collection[str]]) -> dict[_Owner, list[str]]:
    """What each lacks beside those who have all of its names and more.

    So walls along x and walls along y may each have combinations of their own.
    """
    kinds = {frozenset(own): own for own in names.values() if own}
    wider = {
        own: [name for other, listed in kinds.items() if own < other for name in listed]
        for own in kinds
    }
    gaps = {own: [name for name in dict.fromkeys(wider[own]) if name not in own] for own in kinds}
    return {owner: gap for owner, own in names.items() if (gap := gaps.get(frozenset(own)))}


def note_gaps(imported: Imported) -> None:
    kinds: tuple[Kind, ...] = ("wall", "beam")
    for kind in kinds:
        sections = [one for one in imported.sections.values() if one.kind == kind and one.demands]
        _note_combinations(sections, imported)
        _note_storeys([one for one in sections if one.level is None], imported)


def _note_combinations(sections: list[Section], imported: Imported) -> None:
    gaps = lacking({n: section.combinations for n, section in enumerate(sections)})
    # ETABS gives every member every combination.
    exported = dict.fromkeys(
        name for one in sections if one.is_exported for name in one.combinations
    )
    for n, section in enumerate(sections):
        if section.is_exported and len(section.combinations) < len(exported):
            gaps[n] = [name for name in exported if name not in section.combinations]
    places = [
        (one.member, f"{one.kind} {one.member} at {one.storey} lacks {some(gaps[n])}")
        for n, one in enumerate(sections)
        if n in gaps
    ]
    if places:
        imported.tell(f"Some members have fewer combinations than others: {listing(places)}.")


def _note_storeys(sections: list[Section], imported: Imported) -> None:
    """Where the file gives levels, the stacks of piers tell this better."""
    storeys: dict[str, list[str]] = {}
    for section in sections:
        storeys.setdefault(section.member, []).append(section.storey)
    if sections and sections[0].kind == "beam":  # A beam is often named for its one storey.
        storeys = {member: own for member, own in storeys.items() if len(own) > 1}
    gaps = lacking(storeys)
    for member, own in storeys.items():
        gaps[member] = list(dict.fromkeys([*gaps.get(member, ()), *_skipped_numbers(own)]))
    places = [
        (member, f"{sections[0].kind} {member} has none at {some(gap)}")
        for member, gap in gaps.items()
        if gap
    ]
    if places:
        imported.tell(
            f"Forces may be missing for a storey, which is then not checked: {listing(places)}."
        )


def _skipped_numbers(storeys: Iterable[str]) -> list[str]:
    """Story2, between Story1 and Story3."""
    numbers: dict[str, set[int]] = {}
    for found in filter(None, map(_NUMBERED.fullmatch, storeys)):
        numbers.setdefault(found[1], set()).add(int(found[2]))
    return [
        f"{prefix}{number}"
        for prefix, own in numbers.items()
        for number in range(min(own), max(own))
        if number not in own
    ]
