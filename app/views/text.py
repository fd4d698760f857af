"""Plain-text layout. A user's words can never act as terminal commands."""

import textwrap
import unicodedata
from collections.abc import Iterable, Sequence

WIDTH = 100
_INVISIBLE = frozenset({"Cc", "Cf", "Cs", "Zl", "Zp"})
_JOINERS = "\u200c\u200d"  # Part of the spelling of some scripts.


def inert(text: str) -> str:
    """Control characters, line breaks and direction marks, written out as escapes."""
    if text.isprintable():
        return text
    return "".join(
        char
        if char in _JOINERS or unicodedata.category(char) not in _INVISIBLE
        else ascii(char)[1:-1]
        for char in text
    )


def markup_safe(text: str) -> str:
    """XML cannot hold control characters, or the last two code points of a plane."""
    return inert(text).replace("\ufffe", "\ufffd").replace("\uffff", "\ufffd")


def page(lines: Iterable[str]) -> str:
    return "\n".join(inert(line).rstrip() for line in lines)


def wrapped(text: str, first: str = "", rest: str | None = None) -> list[str]:
    return textwrap.wrap(
        inert(text),
        WIDTH,
        initial_indent=first,
        subsequent_indent=" " * len(first) if rest is None else rest,
        break_long_words=False,
        break_on_hyphens=False,
    )


def table(rows: Sequence[Sequence[str]], indent: str = "  ") -> list[str]:
    cells = [[inert(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return [indent + "  ".join(map(str.ljust, row, widths)) for row in cells]


def listed(words: Sequence[str], last: str = "and") -> str:
    return f" {last} ".join(filter(None, (", ".join(words[:-1]), *words[-1:])))
