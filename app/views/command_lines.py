"""Commands that can be pasted into a shell."""

import re
import shlex
import sys
from collections.abc import Iterable

from ..cases.case import Case

_BARE = re.compile(r"[\w+=:./-]+")
_READ_ALIKE = re.compile(r'(?!.*%\w[^%]*%)(?:[^"$`!\\\n]|\\(?=[^"$`!\\\n]))*')
"""What cmd.exe and a POSIX shell both take as it stands, between double quotes."""
_VARIABLE = re.compile(r"%\w[^%]*%")


def command_line(case: Case, verb: str, *words: str) -> str:
    source = case.source
    return command_with((verb, source.label, *words), source.packs, source.settings)


def command_with(
    words: Iterable[str], packs: Iterable[str] = (), settings: Iterable[tuple[str, str]] = ()
) -> str:
    options = [word for path in packs for word in ("--pack", path)]
    options += [word for key, value in settings for word in ("--set", f"{key}={value}")]
    return " ".join(map(quoted, ["shearwise", *words, *options]))


def quoted(word: str) -> str:
    """Summaries travel, so a form that every shell reads comes before this system's own."""
    if _BARE.fullmatch(word):
        return word
    if _READ_ALIKE.fullmatch(word):
        return f'"{word}"'
    if sys.platform == "win32":
        # cmd.exe expands %NAME% even between quotes, and only outside them does ^ stop it.
        parts = word.split("%") if _VARIABLE.search(word) else [word]
        return "^%".join(map(_for_windows, parts))
    return shlex.quote(word)


def _for_windows(text: str) -> str:
    """A doubled quote keeps cmd.exe inside the quotes. Backslashes count only before a quote."""
    return '"' + re.sub(r'(\\+)(?="|\Z)', r"\1\1", text).replace('"', '""') + '"'
