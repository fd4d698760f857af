"""Tell an edited copy of a pack from one that only shares its name, and say what was edited."""

from collections.abc import Iterator
from typing import Any

from ..reading.nodes import Node, plain
from .schema import PackSpec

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
