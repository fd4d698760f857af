"""`rules graph`."""

from collections.abc import Iterator, Mapping

from shearwise.engine.packs.rules import Rule

from .catalogue import depends_on, find_rule
from .report import Report
from .selection import Selection

_Edge = tuple[str, str, str]


def graph(selection: Selection, name: str | None, language: str, depth: int | None) -> Report:
    """For a rule, all that it rests on; for packs, their rules and what those read directly."""
    known = selection.rules(own=False)
    if name is None or name in {rule.text.pack for _, rule in known.values()}:
        packs = {name} if name else selection.names
        level = [key for key, (_, rule) in known.items() if rule.text.pack in packs]
        depth = 1 if depth is None else depth
    else:
        level = [find_rule(name, known)]
    nodes = {key: known[key][1] for key in level}
    books = [book for book in selection.books if not nodes.keys().isdisjoint(book.texts)]
    edges: dict[_Edge, None] = {}
    while level and depth != 0:
        found = [
            edge
            for book in books
            for key in level
            if key in book.texts
            for edge in _edges(known[key][1], book.rules)
        ]
        found += [(key, old, "overrides") for key in level for old in known[key][1].text.overrides]
        edges |= dict.fromkeys(found)
        level = list(dict.fromkeys(end for edge in found for end in edge[:2] if end not in nodes))
        nodes |= {key: known[key][1] for key in level}
        depth = depth and depth - 1
    fields = {
        "nodes": [{"id": key, "kind": rule.text.kind} for key, rule in nodes.items()],
        "edges": [{"from": a, "to": b, "through": through} for a, b, through in edges],
    }
    return Report(fields, list((_dot if language == "dot" else _mermaid)(nodes, list(edges))))


def _edges(rule: Rule, others: tuple[Rule, ...]) -> Iterator[_Edge]:
    for other in (other.text for other in others):
        if depends_on(rule, other):
            through = ", ".join(name for name in other.gives if name in rule.reads)
            yield other.id, rule.text.id, through or "outcome"
        if rule.text.id in other.overrides:
            yield other.id, rule.text.id, "overrides"


# Ids and names hold only letters, digits and "._-", so they need no escaping.
def _mermaid(nodes: Mapping[str, Rule], edges: list[_Edge]) -> Iterator[str]:
    numbers = {key: f"r{number}" for number, key in enumerate(nodes)}
    yield "flowchart LR"
    for key, rule in nodes.items():
        start, end = ("{{", "}}") if rule.text.clauses else "[]"
        yield f'  {numbers[key]}{start}"{key}"{end}'
    yield from (f'  {numbers[a]} -->|"{through}"| {numbers[b]}' for a, b, through in edges)


def _dot(nodes: Mapping[str, Rule], edges: list[_Edge]) -> Iterator[str]:
    yield from ("digraph rules {", "  rankdir=LR;")
    for key, rule in nodes.items():
        yield f'  "{key}" [shape={"hexagon" if rule.text.clauses else "box"}];'
    yield from (f'  "{a}" -> "{b}" [label="{through}"];' for a, b, through in edges)
    yield "}"
