"""The numbers of a code's clauses, and the citations that a source makes of them."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import cache

_NUMBER = r"\d{1,4}(?:\.\d{1,4})*(?:\([a-z]\))?"
_KEY = re.compile(rf"({_NUMBER})(?:-({_NUMBER}))?")
_LABELS = {"table": "Table", "eq": "Eq.", "fig": "Fig."}
_CITATION = re.compile(
    r"(?:\b(table|eq|fig|chapter|section)[a-z]*\.? ?)?"
    r"(?<![\w.-])(\d+[A-Z]?(?:\.\d+)*(?:-\d+)?[a-z]?(?:\([a-z]\))?)",
    re.IGNORECASE,
)
_NEXT_DOCUMENT = re.compile(r";|\b[A-Z]{2,}\b")


@dataclass(frozen=True, order=True)
class Span:
    """A clause, or a run of clauses under one parent. A lettered item is a level of its own."""

    parent: tuple[int, ...]
    first: int
    last: int

    @property
    def start(self) -> tuple[int, ...]:
        return (*self.parent, self.first)

    def holds(self, number: tuple[int, ...]) -> bool:
        depth = len(self.parent)
        is_below = len(number) > depth and number[:depth] == self.parent
        return is_below and self.first <= number[depth] <= self.last

    def meets(self, other: "Span") -> bool:
        return self.holds(other.start) or other.holds(self.start)


def _levels(number: str) -> tuple[int, ...]:
    words = re.findall(r"\d+|[a-z]", number)
    return tuple(int(word) if word.isdigit() else ord(word) - ord("a") + 1 for word in words)


@cache
def span_of(key: str) -> Span | None:
    """None for a name outside the numbering, such as an annex's, or a range of no siblings."""
    found = _KEY.fullmatch(key)
    if not found:
        return None
    first, last = _levels(found[1]), _levels(found[2] or found[1])
    return Span(first[:-1], first[-1], last[-1]) if first[:-1] == last[:-1] else None


def citations(source: str, names: Collection[str], known: Collection[str]) -> Iterator[str]:
    """What the source cites of the code with these names: "4.3.2", "Table 4.1", "Eq. 4.8".

    In "Eq. 4.1 and 4.8" the label carries on, if that gives a `known` citation.
    """
    for name in names:
        for found in re.finditer(rf"{re.escape(name)}(?=[ ,])", source):
            label = ""
            for word, number in _CITATION.findall(_NEXT_DOCUMENT.split(source[found.end() :])[0]):
                label = _LABELS.get(word.lower(), "") if word else label
                forms = (f"{label} {number}", f"{label} {number.partition('(')[0]}")
                unknown = forms[0] if word and label else number
                yield next((form for form in forms if form in known), unknown)
