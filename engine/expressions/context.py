"""What the formulas of one rule share while they are compiled."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field

from ..packs.vocabulary import Vocabulary
from ..problems import UnreadableError
from .drafts import Draft

MAX_PARTS = 20_000
"""Of one rule, with each term counted wherever it is used."""
_MAX_DEPTH = 200


@dataclass
class Context:
    vocabulary: Vocabulary
    terms: Mapping[str, Draft] = field(default_factory=dict)
    packs: Collection[str] = ()
    """The rule's pack, and those that it includes."""
    used: set[str] = field(default_factory=set)
    parts: int = 0
    _open: list[str] = field(default_factory=list)
    _depth: int = 0

    def descend(self, levels: int = 1) -> None:
        self._depth += levels
        self.parts += 1
        if self._depth > _MAX_DEPTH or self.parts > MAX_PARTS:
            raise UnreadableError(
                "with its terms written out, the rule is too large. Derive some as quantities."
            )

    def ascend(self, levels: int = 1) -> None:
        self._depth -= levels

    @contextmanager
    def within(self, name: str) -> Iterator[None]:
        """While the term or the call of this name is written out."""
        if name in self._open:
            loop = " -> ".join([*self._open[self._open.index(name) :], name])
            raise UnreadableError(f"these terms define each other: {loop}. Rename one of them.")
        self.used.add(name)
        self._open.append(name)
        try:
            self.descend(3)
            yield
        finally:
            self.ascend(3)
            self._open.pop()
