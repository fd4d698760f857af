"""Shipped packs give way to an outside pack that was using a name or a case key before them.

So a pack keeps working when a later release ships the same name. The names that the first release
of the pack format held are reserved, and declaring one again is an error.
"""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import cache
from importlib import resources

from shearwise.engine.packs.pack_file import Pack
from shearwise.engine.packs.renaming import renamed, with_rule_ids
from shearwise.engine.packs.schema import PackSpec, RuleSpec

from .newer_results import with_newer_results_apart

PREFIX = "shearwise_"
_READERS = ("rules", "quantities", "formulas")


@cache
def _reserved() -> dict[str, set[str]]:
    """The names and case keys of each pack of that release."""
    text = resources.files("shearwise").joinpath("reserved_names.txt").read_text("utf-8")
    lines = (line.split() for line in text.splitlines() if not line.startswith("#"))
    return {pack: set(names) for pack, *names in lines}


def is_reserved(pack: str) -> bool:
    return pack in _reserved()


def given_way(packs: Sequence[Pack], shipped: Collection[str]) -> list[Pack]:
    ours = [pack.spec for pack in packs if pack.spec.pack in shipped]
    theirs = [pack.spec for pack in packs if pack.spec.pack not in shipped]
    if not theirs:
        return list(packs)
    reserved = set[str]().union(*(_reserved().get(spec.pack, ()) for spec in ours))
    # What a newer part requires is meant to be given under its own name.
    reserved.update(*(spec.requires.names for spec in ours if not is_reserved(spec.pack)))
    provisions = (set[str]().union(*map(_provided, ours)) - reserved) & _provisions(theirs)
    # A parameter or table that their rules do not read can only be meant as an override.
    provisions = {name for name in provisions if any(_reads(spec, name) for spec in theirs)}
    taken = (_quantities(ours) & (_quantities(theirs) | _provisions(theirs))) | provisions
    taken |= {n for spec in ours for n in spec.series if any(n in one.series for one in theirs)}
    names = {name: PREFIX + name for name in taken - reserved}
    ids = {name: PREFIX + name for name in (_ids(ours) & _ids(theirs)) - reserved}
    keys = {
        key: moved
        for key in _keys(ours) - reserved
        for other in _keys(theirs)
        if (moved := _moved(key, other))
    }
    newer = [rule for spec in ours for rule in spec.rules if rule.id not in reserved]
    rivals = {ids.get(rule.id, rule.id): rule for rule in newer if rule.targets & reserved}
    packs = [pack if pack.spec.pack in shipped else _ahead_of(rivals, pack) for pack in packs]
    packs = with_newer_results_apart(packs, shipped, reserved)
    packs = _with_series_apart(packs, shipped)
    if not (names or keys or ids):
        return packs
    return [
        replace(
            pack,
            spec=with_rule_ids(renamed(pack.spec, names, keys), ids),
            moved_keys=_own_keys(pack, keys),
            moved_provisions=tuple(
                (name, names[name]) for name in sorted(provisions & _provided(pack.spec))
            ),
        )
        if pack.spec.pack in shipped
        else pack
        for pack in packs
    ]


def _with_series_apart(packs: list[Pack], shipped: Collection[str]) -> list[Pack]:
    """A kind of subject cannot give way, as the case reader makes it. No result names a series."""
    theirs = {n for pack in packs if pack.spec.pack not in shipped for n in pack.spec.series}
    kinds = {n for pack in packs if pack.spec.pack in shipped for n in pack.spec.subjects}
    names = {name: f"own_{name}" for name in theirs & kinds}
    return [
        replace(pack, spec=renamed(pack.spec, names, {}))
        if names and pack.spec.pack not in shipped
        else pack
        for pack in packs
    ]


def _ahead_of(rivals: Mapping[str, RuleSpec], pack: Pack) -> Pack:
    """Its rules override the newer ones that give the same quantity, and would conflict."""

    def ahead(rule: RuleSpec) -> RuleSpec:
        more = [
            name
            for name, one in rivals.items()
            if one.subject_kind == rule.subject_kind and one.targets & rule.targets
        ]
        return rule.model_copy(update={"overrides": list(dict.fromkeys([*rule.overrides, *more]))})

    rules = [ahead(rule) for rule in pack.spec.rules]
    return replace(pack, spec=pack.spec.model_copy(update={"rules": rules}))


def _quantities(specs: Sequence[PackSpec]) -> set[str]:
    return {name for spec in specs for name in (*spec.quantities, *spec.formulas)}


def _provisions(specs: Sequence[PackSpec]) -> set[str]:
    return {name for spec in specs for name in (*spec.parameters, *spec.tables)}


def _later_defaults(spec: PackSpec) -> set[str]:
    """Parameters that a part of the first release came to read only afterwards."""
    return set(spec.requires.parameters).difference(*_reserved().values())


def _provided(spec: PackSpec) -> set[str]:
    return _provisions([spec]) | _later_defaults(spec)


def _ids(specs: Sequence[PackSpec]) -> set[str]:
    return {rule.id for spec in specs for rule in spec.rules}


def _keys(specs: Sequence[PackSpec]) -> set[str]:
    return {one.input for spec in specs for one in spec.quantities.values() if one.input}


def _reads(spec: PackSpec, name: str) -> bool:
    other = renamed(spec, {name: PREFIX + name}, {})
    return any(getattr(other, key) != getattr(spec, key) for key in _READERS)


def _moved(key: str, other: str) -> str:
    """Nothing, unless the two are one key, or one is a block that holds the other."""
    words, others = key.split("."), other.split(".")
    depth = min(len(words), len(others))
    if words[:depth] != others[:depth] or depth < 2:
        return ""
    words[depth - 1] = PREFIX + words[depth - 1]
    return ".".join(words)


def _own_keys(pack: Pack, keys: dict[str, str]) -> tuple[tuple[str, str], ...]:
    inputs = {one.input for one in pack.spec.quantities.values()}
    return tuple(sorted(pair for pair in keys.items() if pair[0] in inputs))
