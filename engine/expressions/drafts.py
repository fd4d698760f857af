"""Formulas as a pack writes them, before they are checked against the place where they are used."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace

from ..problems import Location
from .syntax import Syntax, parse


@dataclass(frozen=True)
class Draft:
    """A text, or else cases."""

    text: str
    location: Location
    cases: tuple["DraftCase", ...] = ()
    symbol: str = ""
    meaning: str = ""
    source: str = ""
    arguments: tuple[str, ...] = ()

    def texts(self) -> list[str]:
        parts = (part for case in self.cases for part in (case.condition, case.value))
        return [part.text for part in parts if part] or [self.text]

    def words(self) -> set[str]:
        """The names that it reads or calls."""
        nodes = (node for text in self.texts() for node in _walk(parse(text)))
        return {node.word for node in nodes if node.kind in ("name", "call")}

    def rewritten(self, change: Callable[[str], str]) -> "Draft":
        if not self.cases:
            return replace(self, text=change(self.text))
        cases = tuple(
            replace(
                case,
                condition=case.condition and case.condition.rewritten(change),
                value=case.value.rewritten(change),
            )
            for case in self.cases
        )
        return replace(self, cases=cases)


@dataclass(frozen=True)
class DraftCase:
    condition: Draft | None
    value: Draft
    label: str
    source: str


def substituted(text: str, values: Mapping[str, str]) -> str:
    """The text with other formulas in place of some of its names."""
    whole = parse(text)
    bare = {whole} | {part for node in _walk(whole) if node.kind == "call" for part in node.parts}
    names = [node for node in _walk(whole) if node.kind == "name" and node.word in values]
    for node in sorted(names, key=lambda node: -node.start):
        value = values[node.word]
        inner = parse(value)
        is_loose = inner.kind in ("binary", "unary") or bool(inner.unit and inner.unit.text)
        value = f"({value})" if is_loose and node not in bare else value
        text = text[: node.start] + value + text[node.end :]
    return text


def _walk(tree: Syntax) -> Iterator[Syntax]:
    pending = [tree]
    while pending:
        node = pending.pop()
        yield node
        pending += node.parts
