"""The shipped packs, and one warm engine for each set of packs."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

from shearwise import knowledge as shipped
from shearwise.calculators.registry import CALCULATORS
from shearwise.engine.inference.engine import Engine
from shearwise.engine.packs.calculators import Calculator
from shearwise.engine.packs.knowledge import Knowledge, compile_packs
from shearwise.engine.packs.loader import Pack, PackSource, Request, read_packs
from shearwise.engine.problems import Location, Problems, quote, suggest

_MOST_KEPT = 8


@dataclass(frozen=True, eq=False)
class Rulebook:
    knowledge: Knowledge

    @cached_property
    def engine(self) -> Engine:
        return Engine(self.knowledge)

    @cached_property
    def trial_engine(self) -> Engine:
        """For the many runs of a search: the same rules and order, without experta's overhead."""
        return Engine(self.knowledge, "none")

    @cached_property
    def digest(self) -> str:
        digests = sorted(pack.digest for pack in self.knowledge.packs)
        return hashlib.sha256("".join(digests).encode()).hexdigest()


@cache
def shipped_packs() -> dict[str, PackSource]:
    folder = Path(shipped.__file__).parent
    return {
        path.stem: PackSource(path, f"knowledge/{path.relative_to(folder).as_posix()}")
        for path in sorted(folder.rglob("*.yaml"))
    }


def code_names() -> list[str]:
    """The packs that a case may name; the others are parts of these."""
    return [name for name, source in shipped_packs().items() if source.path.parent.name != "parts"]


def is_shipped(pack: Pack) -> bool:
    return pack.source in shipped_packs().values()


@cache
def calculators() -> dict[str, Calculator]:
    return {name: Calculator.of(function) for name, function in CALCULATORS.items()}


_rulebooks: dict[tuple[tuple[str, str], ...], Rulebook] = {}
_shipped_only: dict[tuple[str, ...], Rulebook] = {}


def open_rulebook(requests: Sequence[Request]) -> Rulebook:
    """Outside packs are read afresh each time, so an edit is never missed."""
    _refuse_parts(requests)
    names = tuple(request.name for request in requests)
    all_shipped = all(not r.is_path and r.name in shipped_packs() for r in requests)
    if all_shipped and names in _shipped_only:
        return _shipped_only[names]
    packs = read_packs([Request("core", Location("core")), *requests], shipped_packs())
    key = tuple((pack.source.label, pack.digest) for pack in packs)
    if key not in _rulebooks:
        if len(_rulebooks) == _MOST_KEPT:
            del _rulebooks[next(iter(_rulebooks))]
        _rulebooks[key] = Rulebook(compile_packs(packs, calculators()))
    if all_shipped:
        _shipped_only[names] = _rulebooks[key]
    return _rulebooks[key]


def _refuse_parts(requests: Sequence[Request]) -> None:
    problems = Problems()
    for request in requests:
        name = request.name
        if not request.names_a_file and name not in code_names():
            cause = "is only a part of other packs" if name in shipped_packs() else "is no pack"
            cure = suggest(name, code_names(), "Or give the path of a pack file.")
            problems.add(request.location, "codes", f"{quote(name)} {cause}. {cure}")
    problems.raise_any()
