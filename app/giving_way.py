"""Shipped packs give way to an outside pack that was using a name or a case key before them.

So a pack keeps working when a later release ships the same name. The names that the first release
of the pack format held are reserved, and declaring one again is an error.
"""

from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import cache
from importlib import resources

from shearwise.engine.packs.loader import Pack
from shearwise.engine.packs.renaming import renamed

_PREFIX = "shearwise_"


@cache
def _reserved() -> dict[str, set[str]]:
    """The quantities and case keys of each shipped pack."""
    text = resources.files("shearwise").joinpath("reserved_names.txt").read_text("utf-8")
    lines = (line.split() for line in text.splitlines() if not line.startswith("#"))
    return {pack: set(names) for pack, *names in lines}


def given_way(packs: Sequence[Pack], shipped: Collection[str]) -> list[Pack]:
    ours = [pack.spec for pack in packs if pack.spec.pack in shipped]
    theirs = [pack.spec.quantities for pack in packs if pack.spec.pack not in shipped]
    if not any(theirs):
        return list(packs)
    reserved = set[str]().union(*(_reserved().get(spec.pack, ()) for spec in ours))
    own = {n: one for spec in ours for n, one in spec.quantities.items()}
    names = {n: _PREFIX + n for other in theirs for n in other if n in own and n not in reserved}
    their_keys = {one.input for other in theirs for one in other.values() if one.input}
    keys = {
        key: moved
        for key in {one.input for one in own.values() if one.input} - reserved
        for other in their_keys
        if (moved := _moved(key, other))
    }
    if not (names or keys):
        return list(packs)
    return [
        replace(pack, spec=renamed(pack.spec, names, keys), moved_keys=_own_keys(pack, keys))
        if pack.spec.pack in shipped
        else pack
        for pack in packs
    ]


def _moved(key: str, other: str) -> str:
    """Nothing, unless the two are one key, or one is a block that holds the other."""
    words, others = key.split("."), other.split(".")
    depth = min(len(words), len(others))
    if words[:depth] != others[:depth] or depth < 2:
        return ""
    words[depth - 1] = _PREFIX + words[depth - 1]
    return ".".join(words)


def _own_keys(pack: Pack, keys: dict[str, str]) -> tuple[tuple[str, str], ...]:
    inputs = {one.input for one in pack.spec.quantities.values()}
    return tuple(sorted(pair for pair in keys.items() if pair[0] in inputs))
