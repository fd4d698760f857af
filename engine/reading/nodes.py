"""A YAML or JSON document as a tree in which every value knows its line.

Scalars stay text. What `010` or `no` means depends on the key, which only the caller knows.
"""

from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from ..problems import Location

_NULLS = frozenset({"", "~", "null", "Null", "NULL"})


class Span(NamedTuple):
    """Where a value is written, in characters."""

    start: int
    end: int
    anchor: str | None
    is_alias: bool


@dataclass(slots=True)
class Scalar:
    location: Location
    text: str
    quoted: bool = False
    comment: str = ""
    """For an empty value, the comment that stands where the value would."""

    @property
    def empty(self) -> bool:
        return not self.quoted and self.text in _NULLS


@dataclass(slots=True)
class Sequence:
    location: Location
    items: list["Node"] = field(default_factory=list)
    spans: dict[int, Span] = field(default_factory=dict)
    in_brackets: bool = False


@dataclass(slots=True)
class Mapping:
    location: Location
    entries: dict[str, "Node"] = field(default_factory=dict)
    key_locations: dict[str, Location] = field(default_factory=dict)
    spans: dict[str, Span] = field(default_factory=dict)
    """Of the values written in it, and not those that a merge key brings."""
    in_brackets: bool = False
    column: int = 0
    last: int = 0
    """The character after its last value, or after its opening bracket if it has none."""

    def put(self, key: str, node: "Node", location: Location) -> None:
        self.entries[key] = node
        self.key_locations[key] = location

    def copy(self) -> "Mapping":
        return Mapping(self.location, dict(self.entries), dict(self.key_locations))


Node: TypeAlias = Scalar | Sequence | Mapping
Plain: TypeAlias = "str | list[Plain] | dict[str, Plain] | None"


def plain(node: Node) -> Plain:
    if isinstance(node, Mapping):
        return {key: plain(value) for key, value in node.entries.items()}
    if isinstance(node, Sequence):
        return [plain(item) for item in node.items]
    return None if node.empty else node.text


def locate(node: Node, *path: str | int) -> Location:
    """The line of the deepest part of `path` that the document has."""
    location = node.location
    for step in path:
        if isinstance(node, Mapping) and str(step) in node.entries:
            location, node = node.key_locations[str(step)], node.entries[str(step)]
        elif isinstance(node, Sequence) and isinstance(step, int) and step < len(node.items):
            node = node.items[step]
            location = node.location
    return location


def describe(node: Node) -> str:
    if isinstance(node, Scalar):
        return "nothing" if node.empty else "a single value"
    return "a list" if isinstance(node, Sequence) else "a block of keys"
