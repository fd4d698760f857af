"""A rule that two codes share cites both. A result cites the one in use."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from .blocks import Block
from .pack_file import Pack

_CITING = ("rules", "parameters", "tables", "formulas")
_WITH_PARTS = ("cases", "terms", "check")


def citing_codes_in_use(packs: Sequence[Pack]) -> list[Pack]:
    """A pack's `does_not_cite` reaches the packs that it includes, but no code that is loaded."""
    in_use = {block.code for pack in packs for block in pack.spec.clauses}
    unwanted: dict[str, list[str]] = {}
    for pack in (pack for pack in packs if pack.spec.does_not_cite):
        codes = [code for code in pack.spec.does_not_cite if code not in in_use]
        for name in (pack.spec.pack, *pack.includes):
            unwanted.setdefault(name, []).extend(codes)
    return [
        replace(pack, spec=_trimmed(pack.spec, unwanted[pack.spec.pack], _CITING))
        if pack.spec.pack in unwanted
        else pack
        for pack in packs
    ]


def without(source: str, codes: Sequence[str]) -> str:
    """A borrowed provision has no other citation, and so keeps its own."""
    parts = source.split("; ")
    for code in codes:
        parts = [part for part in parts if not f"{part} ".startswith(f"{code} ")] or parts
    return "; ".join(parts)


def _trimmed(node: Any, codes: Sequence[str], keys: Sequence[str] = _WITH_PARTS) -> Any:
    if isinstance(node, list):
        return [_trimmed(item, codes) for item in node]
    if isinstance(node, dict):
        return {name: _trimmed(item, codes) for name, item in node.items()}
    if not isinstance(node, Block):
        return node
    fields = vars(node)
    update = {key: _trimmed(fields[key], codes) for key in keys if fields.get(key)}
    if ";" in fields.get("source", ""):
        update["source"] = without(fields["source"], codes)
    return node.model_copy(update=update) if update else node
