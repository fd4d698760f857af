"""Build the located tree from YAML events, within limits, and explain broken YAML."""

import re
from collections.abc import Iterator
from typing import Any

import yaml

from ..problems import InputError, Location, Problems, quote, refusal
from .files import BACKSLASH_CURE
from .nodes import Mapping, Node, Scalar, Sequence, Span

MAX_DEPTH = 30
MAX_NODES = 1_000_000

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_ENDS_IN_DIGITS = re.compile(r"[-+]?\d[\d.,]*")
_DIGITS_THEN_UNIT = re.compile(r"\d[\d.]*\s*[^\d\s.].*")
_HASH_NUMBER = re.compile(r":\s+(#\d+)")
_GENERAL_CURE = "Check the indentation, brackets and quotes here and on the line before."


def parse_yaml(text: str, label: str, problems: Problems) -> Node:
    """Faults that leave the tree readable (a repeated key) go to `problems`; others raise."""
    try:
        return _Builder(text, label, problems).document()
    except yaml.YAMLError as error:
        raise _explain(error, text, label) from None


def _explain(error: yaml.YAMLError, text: str, label: str) -> InputError:
    lines = text.split("\n")
    if isinstance(error, yaml.MarkedYAMLError) and error.problem_mark:
        last = min(error.problem_mark.line, len(text.rstrip("\n").split("\n")) - 1)
        first = min(last, error.context_mark.line) if error.context_mark else last
        unclosed = "flow" in (error.context or "") or "quoted" in (error.context or "")
        line, cause = first if unclosed else last, error.problem
    else:
        position = getattr(error, "position", 0)
        first = last = line = text.encode()[:position].count(b"\n")
        cause = "it holds a control character"
    cure = _GENERAL_CURE
    for number in range(first, last + 1):
        if found := _HASH_NUMBER.search(lines[number]):
            line, cure = number, f'"#" starts a comment: put quotes around "{found[1]}".'
        elif lines[number].startswith("```"):
            line, cure = number, "Remove the ``` lines that came with the copied text."
        elif "\t" in lines[number]:
            line, cure = number, "Replace the tab with spaces."
    if re.search("escape|hexa?decimal", cause or ""):
        line, cure = last, BACKSLASH_CURE
    return refusal(Location(label, line + 1), "", f"this is not valid YAML ({cause}). {cure}")


class _Builder:
    def __init__(self, text: str, label: str, problems: Problems) -> None:
        self._text, self._label, self._problems = text, label, problems
        self._events: Iterator[Any] = iter(yaml.parse(text, Loader=_Loader))
        self._ahead: Any = next(self._events)
        self._anchors: dict[str, tuple[Node, int, int]] = {}
        self._end = 0
        self._count = 0
        self._deepest = 0

    def document(self) -> Node:
        self._take()
        if isinstance(self._ahead, yaml.StreamEndEvent):
            raise refusal(Location(self._label, 1), "", "the file is empty. Start from an example.")
        self._take()
        root = self._node(1)
        self._take()
        if not isinstance(self._ahead, yaml.StreamEndEvent):
            raise self._refuse(self._ahead, 'a second document starts here. Remove the "---".')
        return root

    def _take(self) -> Any:
        event, self._ahead = self._ahead, next(self._events, None)
        # The end of an indented block has no characters, and lies past any comments that follow.
        start, end = _span(event)
        if end > start or isinstance(event, yaml.ScalarEvent):
            self._end = end
        return event

    def _place(self, event: Any) -> Location:
        return Location(self._label, event.start_mark.line + 1)

    def _refuse(self, event: Any, message: str) -> InputError:
        return refusal(self._place(event), "", message)

    def _grow(self, event: Any, nodes: int, depth: int) -> None:
        self._count += nodes
        self._deepest = max(self._deepest, depth)
        if depth > MAX_DEPTH:
            raise self._refuse(event, f"the nesting is over {MAX_DEPTH} levels deep. Flatten it.")
        if self._count > MAX_NODES:
            raise self._refuse(
                event, f"with its aliases the file holds over {MAX_NODES} values. Split it."
            )

    def _node(self, depth: int) -> Node:
        event = self._take()
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event, depth)
        count_before, deepest_before, self._deepest = self._count, self._deepest, depth
        self._grow(event, 1, depth)
        node: Node
        if isinstance(event, yaml.ScalarEvent):
            node = self._scalar(event)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = self._sequence(event, depth)
        else:
            node = self._mapping(event, depth)
        if event.anchor:
            self._anchors[event.anchor] = (node, self._count - count_before, self._deepest - depth)
        self._deepest = max(self._deepest, deepest_before)
        return node

    def _alias(self, event: Any, depth: int) -> Node:
        if event.anchor not in self._anchors:
            raise self._refuse(
                event, f"*{event.anchor} names no finished anchor. Define &{event.anchor} above."
            )
        node, nodes, height = self._anchors[event.anchor]
        self._grow(event, nodes, depth + height)
        return node

    def _scalar(self, event: Any) -> Scalar:
        scalar = Scalar(self._place(event), event.value.strip(), quoted=bool(event.style))
        if not event.value and not event.style:
            start = _span(event)[0]
            rest = self._text[start : start + 40].partition("\n")[0].strip()
            scalar.comment = rest if rest.startswith("#") else ""
        return scalar

    def _rejoin(self, node: Node, first: Any, *, in_mapping: bool) -> None:
        """Inside brackets a comma separates entries; put `7,4 m` back together."""
        if not isinstance(node, Scalar) or not isinstance(first, yaml.ScalarEvent) or node.quoted:
            return
        end = _span(first)[1]
        while (
            _ENDS_IN_DIGITS.fullmatch(node.text)
            and isinstance(self._ahead, yaml.ScalarEvent)
            and _span(self._ahead)[0] == end + 1
            and self._text[end] == ","
            and self._text[end + 1].isdigit()
            and not self._text.startswith(":", _span(self._ahead)[1])
            and (in_mapping or _DIGITS_THEN_UNIT.fullmatch(self._ahead.value))
        ):
            rest = self._take()
            if in_mapping:
                self._take()
            node.text += f",{rest.value}"
            end = self._end = rest.end_mark.index

    def _written(self, first: Any) -> Span:
        is_alias = isinstance(first, yaml.AliasEvent)
        return Span(first.start_mark.index, self._end, None if is_alias else first.anchor, is_alias)

    def _sequence(self, start: Any, depth: int) -> Sequence:
        sequence = Sequence(self._place(start), in_brackets=bool(start.flow_style))
        while not isinstance(self._ahead, yaml.SequenceEndEvent):
            event = self._ahead
            sequence.items.append(self._node(depth + 1))
            if start.flow_style:
                self._rejoin(sequence.items[-1], event, in_mapping=False)
            sequence.spans[len(sequence.spans)] = self._written(event)
        self._take()
        return sequence

    def _mapping(self, start: Any, depth: int) -> Mapping:
        mapping = Mapping(self._place(start), in_brackets=bool(start.flow_style))
        mapping.column = self._ahead.start_mark.column
        merged: list[Node] = []
        while not isinstance(self._ahead, yaml.MappingEndEvent):
            key = self._node(depth + 1)
            event = self._ahead
            value = self._node(depth + 1)
            if start.flow_style:
                self._rejoin(value, event, in_mapping=True)
            if not isinstance(key, Scalar):
                self._problems.add(key.location, "", "a key must be a word. Remove its brackets.")
            elif key.text == "<<":
                merged.extend(value.items if isinstance(value, Sequence) else [value])
            elif key.text in mapping.entries:
                earlier = mapping.key_locations[key.text].line
                message = f"duplicate key {quote(key.text)}, also on line {earlier}. Keep one."
                self._problems.add(key.location, "", message)
            else:
                mapping.put(key.text, value, key.location)
                mapping.spans[key.text] = self._written(event)
        mapping.last = self._end
        self._take()
        for other in merged:
            self._merge(other, mapping)
        return mapping

    def _merge(self, other: Node, mapping: Mapping) -> None:
        if not isinstance(other, Mapping):
            self._problems.add(mapping.location, "<<", "merges keys. Point it at a block of keys.")
            return
        for name, value in other.entries.items():
            if name not in mapping.entries:
                mapping.put(name, value, other.key_locations[name])


def _span(event: Any) -> tuple[int, int]:
    return event.start_mark.index, event.end_mark.index
