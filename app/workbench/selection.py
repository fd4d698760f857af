"""The packs that a tool works on, and the sets in which they load."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from shearwise.engine.packs.knowledge import Knowledge
from shearwise.engine.packs.loader import (
    SUFFIXES,
    Pack,
    PackSource,
    Request,
    pack_name,
    read_packs,
)
from shearwise.engine.packs.rules import Rule
from shearwise.engine.problems import Location, Problems, quote, suggest
from shearwise.engine.reading.files import files_in
from shearwise.library import CORE, all_packs, code_names, open_rulebook, shipped_packs


@dataclass(frozen=True)
class Selection:
    asked: frozenset[str]
    files: dict[str, PackSource]
    """Packs given by path. One with a shipped pack's name stands in for it."""
    beside: tuple[str, ...] = ()
    """Codes to load with outside packs that do not include them."""

    def read(self, requests: Sequence[Request], problems: Problems) -> list[Pack]:
        return read_packs([CORE, *requests], self._library, self.files, problems)

    @cached_property
    def _library(self) -> dict[str, PackSource]:
        return all_packs()

    @cached_property
    def names(self) -> frozenset[str]:
        """A pack asked for by name brings those that it includes; one given by path does not."""
        named = sorted(self.asked - self.files.keys())
        return self.asked.union(*(self.holds([Request(name, Location(name))]) for name in named))

    @cached_property
    def outside(self) -> dict[str, Request]:
        return {
            name: Request(self.files[name].label, Location(name), is_path=True)
            if name in self.files
            else Request(name, Location(name))
            for name in sorted(self.asked - shipped_packs().keys())
        }

    @cached_property
    def bases(self) -> dict[Request, frozenset[str]]:
        """The shipped codes that each outside pack rests on."""
        codes = frozenset(code_names())
        return {request: self.holds([request]) & codes for request in self.outside.values()}

    def holds(self, requests: Sequence[Request]) -> frozenset[str]:
        return frozenset(pack.spec.pack for pack in self.read(requests, Problems()))

    @cached_property
    def sets(self) -> list[list[Request]]:
        """Every largest set of packs that loads together and holds a selected one."""
        shipped = self.asked & shipped_packs().keys()
        codes = code_names() if shipped - set(code_names()) else sorted(shipped)
        candidates = [[Request(code, Location(code))] for code in codes]
        beside = [Request(code, Location("--with")) for code in self.beside]
        # Outside packs that rest on the same shipped ones meet in the same cases.
        groups: dict[frozenset[str], list[Request]] = {}
        for request, base in self.bases.items():
            groups.setdefault(base, list(beside)).append(request)
        held = [self.holds(requests) for requests in candidates]
        # A stand-in that cannot be read is held by no set, and must still be reported.
        is_read = shipped <= frozenset().union(*held)
        return [
            requests
            for requests, names in zip(candidates, held, strict=True)
            if not is_read or (names & shipped and not any(names < other for other in held))
        ] + list(groups.values())

    @cached_property
    def books(self) -> list[Knowledge]:
        return [open_rulebook(requests, self.files).knowledge for requests in self.sets]

    def rules(self, *, own: bool = True) -> dict[str, tuple[Knowledge, Rule]]:
        """By id, in the order of their files. Without `own`, those of included packs too."""
        found: dict[str, tuple[Knowledge, Rule]] = {}
        for book in self.books:
            by_id = {rule.text.id: rule for rule in book.rules}
            for name, text in book.texts.items():
                if text.pack in self.names or not own:
                    found.setdefault(name, (book, by_id[name]))
        return found


def select(words: Sequence[str], beside: Sequence[str] = ()) -> Selection:
    """Each word is a pack's name, a file or a folder. None selects all shipped packs."""
    names = set() if words else set(shipped_packs())
    files: dict[str, PackSource] = {}
    problems = Problems()
    for word in words:
        if word in all_packs():
            names.add(word)
            continue
        paths = files_in(Path(word), SUFFIXES)
        if not paths:
            cure = suggest(word, code_names(), "Or give the path of a pack file or folder.")
            where = "in " if os.path.isdir(word) else ""  # noqa: PTH112 - it never raises
            problems.add(Location(word), "", f"there is no pack {where}{quote(word)}. {cure}")
        for source in (PackSource(path, str(path)) for path in paths):
            other = files.setdefault(pack_name(source), source)
            if other.real_path != source.real_path:
                message = f"{other.label} has the same name. Rename one of them."
                problems.add(Location(source.label), "pack", message)
    problems.raise_any()
    return Selection(frozenset(names | files.keys()), files, tuple(beside))
