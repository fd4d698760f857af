"""Tell an edited copy of a pack from one that only shares its name, and say what was edited."""

import os
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from ..problems import InputError
from ..reading import nodes
from ..reading.files import files_in
from ..reading.nodes import Node, plain
from .pack_file import SUFFIXES, Pack, PackSource, parse, spec_of
from .schema import PackSpec

OWN = ".own"
"""Ends the name of an outside pack that only shares it with one that gives way."""
_NAMED = ("quantities", "parameters", "tables", "formulas", "patterns")


def is_copy(spec: PackSpec, original: PackSpec) -> bool:
    """It has the original's title, or most of what the original holds."""
    ours, theirs = _names(spec), _names(original)
    return (
        spec.title == original.title
        or len(ours & theirs) > max(len(theirs) / 2, 1)
        or (bool(ours) and ours == theirs)
    )


def resembles(spec: PackSpec, original: PackSpec) -> bool:
    """Too much like the original to be loaded beside it."""
    titles = {rule.title for rule in spec.rules} & {rule.title for rule in original.rules}
    return is_copy(spec, original) or bool(spec.clauses and original.clauses) or any(titles)


def _names(spec: PackSpec) -> set[str]:
    return {
        *(name for key in _NAMED for name in getattr(spec, key)),
        *(rule.id for rule in spec.rules),
        *(include.pack for include in spec.includes),
        *(f"{block.code} {number}" for block in spec.clauses for number in block.provisions),
    }


def edits(copy: Node, original: Node) -> Iterator[str]:
    """In a few words each. Both are packs that have loaded."""
    new, old = _entries(copy), _entries(original)
    for name in new | old:
        if name not in old or name not in new:
            yield f"{name} is {'added' if name in new else 'removed'}"
        elif new[name] != old[name]:
            now, was = (
                isinstance(one[name], dict) and one[name].get("value") for one in (new, old)
            )
            yield f"{name} = {now}, was {was}" if now != was else f"{name} is changed"


def _entries(root: Node) -> dict[str, Any]:
    tree: Any = plain(root)
    named = {name: entry for key in _NAMED for name, entry in tree.pop(key, {}).items()}
    rules = {rule["id"]: rule for rule in tree.pop("rules", [])}
    return named | rules | {f'"{key}"': value for key, value in tree.items()}


def copies_among(
    packs: Sequence[Pack], library: Mapping[str, PackSource], known: Collection[str]
) -> dict[str, PackSource]:
    """Two copies of one pack are left to clash."""
    found = [p for p in packs if p.spec.pack not in known and original_of(p.source, library)]
    counts = Counter(pack.spec.pack for pack in found)
    copies = {pack.spec.pack: pack.source for pack in found if counts[pack.spec.pack] == 1}
    for pack in packs:
        if original := original_of(pack.source, library):
            parts = (other for other in packs if other.spec.pack in pack.includes)
            for part in (one for one in parts if one.source.is_installed):
                if copy := _copy_near(pack.source, original, part.source, library):
                    copies.setdefault(part.spec.pack, copy)
    return {name: source for name, source in copies.items() if name not in known}


def _copy_near(
    copy: PackSource, original: PackSource, part: PackSource, library: Mapping[str, PackSource]
) -> PackSource | None:
    """An edited copy of a part, beside the copy that includes it or placed as in the library."""
    name = pack_name(part, library)
    named = name + part.path.suffix
    for way in (os.path.relpath(part.path, original.path.parent), part.path.name, named):
        path = Path(os.path.normpath(copy.path.parent / way))
        source = PackSource(path, str(path))
        text = source.read().content if files_in(path, SUFFIXES) else ""
        if f"pack: {name}" not in text.splitlines() or text == part.read().content:
            continue
        # One that cannot be parsed stands in too, so that its fault is reported.
        if spec_of(source) is None or original_of(source, library) == part:
            return source
    return None


def original_of(source: PackSource, library: Mapping[str, PackSource]) -> PackSource | None:
    """The library's pack of which the file is a copy, if it is one."""
    spec = None if source.is_installed else spec_of(source)
    namesake = library.get(spec.pack) if spec else None
    other = spec_of(namesake) if namesake and namesake != source else None
    return namesake if spec and other and is_copy(spec, other) else None


def edits_in(copy: PackSource, original: PackSource) -> list[str]:
    return list(edits(*(parse(one.read().content, one.label)[0] for one in (copy, original))))


def pack_name(source: PackSource, library: Mapping[str, PackSource]) -> str:
    """The name that the file gives itself, or else its own."""
    try:
        root, spec, *_ = parse(source.read().content, source.label)
    except InputError:
        return source.path.stem
    if spec:
        return own_name(spec, source, library)
    name = root.entries.get("pack") if isinstance(root, nodes.Mapping) else None
    return name.text if isinstance(name, nodes.Scalar) else source.path.stem


def own_name(spec: PackSpec, source: PackSource, library: Mapping[str, PackSource]) -> str:
    """An edited copy keeps the library's name."""
    namesake = library.get(spec.pack)
    if not namesake or not namesake.gives_way or source == namesake:
        return spec.pack
    if source.is_installed:
        return spec.pack + OWN
    return spec.pack if resembles(spec, spec_of(namesake) or spec) else spec.pack + OWN
