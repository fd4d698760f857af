"""Write out the rules that follow a pattern, so that all later stages see plain rules."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from pydantic import BeforeValidator

from ..problems import Problems, UnreadableError, quote, suggest
from ..reading import nodes
from ..reading.nodes import Node

_SLOT = re.compile(r"\$([a-z_]+)")
_MERGED = frozenset({"propose", "calculate", "with"})


class OrPattern:
    """Tells a JSON Schema that a rule which names a pattern needs only an id beside it."""

    def __get_pydantic_json_schema__(self, core: Any, handler: Any) -> dict[str, Any]:
        names = {"id": {"type": "string"}, "pattern": {"type": "string"}}
        slots = {"where": {"type": "object"}}
        short = {"type": "object", "required": list(names), "properties": names | slots}
        return {"anyOf": [handler(core), short]}


def _blank(rule: object) -> object:
    if isinstance(rule, dict) and "pattern" in rule:
        return {"id": rule.get("id"), "title": "", "source": "", "for": ""}
    return rule


UNTIL_WRITTEN_OUT = BeforeValidator(_blank)
"""Such a rule can be judged only when the packs that hold patterns have been read."""


def follows_patterns(root: Node) -> bool:
    return any(map(_follows, _rules(root)))


def written_out(root: Node, donors: Iterable[Node], problems: Problems) -> Node:
    """The pack's own patterns come first, then those of the last of the `donors`."""
    assert isinstance(root, nodes.Mapping)
    patterns = {
        name: body for one in (*donors, root) for name, body in _block(one, "patterns").items()
    }
    rules = []
    for rule in _rules(root):
        if isinstance(rule, nodes.Mapping) and _follows(rule):
            with problems.at(rule.location, str(nodes.plain(rule.entries["id"]))):
                rules.append(_instance(rule, patterns))
        else:
            rules.append(rule)
    whole = root.copy()
    whole.entries["rules"] = nodes.Sequence(root.entries["rules"].location, rules)
    return whole


def _rules(root: Node) -> list[Node]:
    rules = root.entries.get("rules") if isinstance(root, nodes.Mapping) else None
    return rules.items if isinstance(rules, nodes.Sequence) else []


def _follows(rule: Node) -> bool:
    return isinstance(rule, nodes.Mapping) and "pattern" in rule.entries


def _block(node: Node, key: str) -> dict[str, Node]:
    block = node.entries.get(key) if isinstance(node, nodes.Mapping) else None
    if block is not None and not isinstance(block, nodes.Mapping):
        raise UnreadableError(f'"{key}" has the wrong form. Give a block of keys.')
    return block.entries if block else {}


def _instance(rule: nodes.Mapping, patterns: Mapping[str, Node]) -> Node:
    name = str(nodes.plain(rule.entries["pattern"]))
    if name not in patterns:
        cure = suggest(name, patterns, "Include the pack that states it.")
        raise UnreadableError(f"there is no pattern {quote(name)}. {cure}")
    slots = _block(patterns[name], "where")
    for slot, value in _block(rule, "where").items():
        if slot not in slots:
            cure = suggest(slot, slots, "Remove it.")
            raise UnreadableError(f"the pattern {quote(name)} has no slot {quote(slot)}. {cure}")
        slots = slots | {slot: value}
    for slot, value in slots.items():
        if not isinstance(value, nodes.Scalar) or value.empty:
            raise UnreadableError(f'the slot {quote(slot)} needs one value. Give it under "where".')
    texts = {slot: str(nodes.plain(value)) for slot, value in slots.items()}
    whole = _merged(_filled(patterns[name], texts), rule)
    assert isinstance(whole, nodes.Mapping)
    kept = {key: node for key, node in whole.entries.items() if key not in ("pattern", "where")}
    return replace(whole, entries=kept)


def _filled(node: Node, slots: Mapping[str, str]) -> Node:
    def fill(text: str) -> str:
        return _SLOT.sub(lambda found: slots.get(found[1], found[0]), text)

    if isinstance(node, nodes.Scalar):
        return replace(node, text=fill(node.text)) if "$" in node.text else node
    if isinstance(node, nodes.Sequence):
        return nodes.Sequence(node.location, [_filled(item, slots) for item in node.items])
    return nodes.Mapping(
        node.location,
        {fill(key): _filled(value, slots) for key, value in node.entries.items()},
        {fill(key): place for key, place in node.key_locations.items()},
    )


def _merged(pattern: Node, own: Node) -> Node:
    """A rule's keys replace the pattern's, but its conditions are added to them."""
    if not (isinstance(pattern, nodes.Mapping) and isinstance(own, nodes.Mapping)):
        return own
    whole = replace(pattern.copy(), location=own.location)
    for key, node in own.entries.items():
        old, new = pattern.entries.get(key), node
        if old is not None and key == "when":
            new = nodes.Sequence(node.location, [*_listed(old), *_listed(node)])
        elif old is not None and key in _MERGED:
            new = _merged(old, node)
        whole.put(key, new, own.key_locations[key])
    return whole


def _listed(node: Node) -> list[Node]:
    return node.items if isinstance(node, nodes.Sequence) else [node]
