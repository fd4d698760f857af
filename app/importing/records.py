"""What an import yields: sections with their forces, and an account of every row."""

from collections import Counter
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any, Literal, TypeAlias

from numpy.typing import NDArray

from shearwise.engine.problems import Location, refusal
from shearwise.engine.reading.nodes import Scalar
from shearwise.engine.reading.units import Unit

MAX_SECTIONS = 30_000
MAX_DEMANDS = 500_000
_MOST_LISTED = 8
Kind: TypeAlias = Literal["wall", "beam"]
Values: TypeAlias = dict[tuple[str, ...], Scalar]
"""By their key within a wall or beam."""


@dataclass
class Section:
    kind: Kind
    member: str
    storey: str
    location: Location
    values: Values = field(default_factory=dict)
    inferred: Values = field(default_factory=dict)
    """What the file only implies, so that the case's defaults win over it."""
    material: Scalar | None = None
    level: float | None = None
    demands: dict[str, NDArray[Any]] = field(default_factory=dict)
    """By their key under `demands`, in SI units."""
    rows: list[tuple["Account", list[int]]] = field(default_factory=list)
    """The lines that the demands come from."""
    beside: dict[str, float] = field(default_factory=dict)
    """The greatest of each force that the export gives and no check takes."""
    is_exported: bool = False
    """Its forces come from ETABS, and not from a plain table."""
    combinations: dict[str, None] = field(default_factory=dict)
    """Their names, in order."""
    mean_thickness: Scalar | None = None
    """The export's own, where it shows that the pier is no rectangle."""
    stands_on_nothing: bool = False
    """It starts above the building's base, and the export has no pier under it."""


@dataclass
class Account:
    """What became of the rows of one table."""

    place: Location
    title: str
    rows: int
    skipped: dict[str, list[int]] = field(default_factory=dict)
    """The lines that were left out, by the reason."""

    def skip(self, reason: str, *lines: int) -> None:
        self.skipped.setdefault(reason, []).extend(lines)

    @property
    def used(self) -> int:
        return self.rows - sum(map(len, self.skipped.values()))


@dataclass
class Names:
    """Names that the case lists, in which `*` stands for any text."""

    patterns: list[Scalar] = field(default_factory=list)
    matched: set[str] = field(default_factory=set)
    _known: dict[str, bool] = field(default_factory=dict)

    def __contains__(self, name: str) -> bool:
        if name not in self._known:
            found = {one.text for one in self.patterns if matches(name, one.text)}
            self.matched |= found
            self._known[name] = bool(found)
        return self._known[name]

    def __bool__(self) -> bool:
        return bool(self.patterns)

    @property
    def seen(self) -> list[str]:
        return list(self._known)


def matches(name: str, pattern: str) -> bool:
    return fnmatchcase(name.casefold(), pattern.casefold().replace("[", "[[]"))


def listing(places: list[tuple[str, str]]) -> str:
    """Of members and what is said of them. Each member comes up once before any comes twice."""
    turns = Counter[str]()
    ranked: list[tuple[int, int, str]] = []
    for member, text in dict.fromkeys(places):
        ranked.append((turns[member], len(ranked), text))
        turns[member] += 1
    texts = [text for *_, text in sorted(ranked)[:_MOST_LISTED]]
    return "; ".join(texts) + f"; and {len(ranked) - len(texts)} more" * (len(ranked) > len(texts))


def some(names: list[str], most: int = 4) -> str:
    return ", ".join(names[:most]) + f" and {len(names) - most} more" * (len(names) > most)


@dataclass(frozen=True)
class SlipLimits:
    """The packs' limits on sound forces. The levers are in m."""

    far_apart: float
    least_lever: float
    greatest_lever: float


@dataclass
class Options:
    """What the case says under `import`, and the limits of its packs."""

    slips: SlipLimits
    units: dict[str, Unit] = field(default_factory=dict)
    combinations: Names = field(default_factory=Names)
    seismic: Names = field(default_factory=Names)
    skip: Names = field(default_factory=Names)
    ignore: Names = field(default_factory=Names)
    base_level: float | None = None

    def skips(self, kind: Kind, member: str) -> bool:
        return member in self.skip or (kind == "beam" and "spandrels" in self.skip)


@dataclass
class Imported:
    sections: dict[tuple[Kind, str, str], Section] = field(default_factory=dict)
    accounts: list[Account] = field(default_factory=list)
    files: dict[str, tuple[Path, str]] = field(default_factory=dict)
    """By label, the path and the hash."""
    notices: list[str] = field(default_factory=list)
    unchecked_rows: int = 0
    """Those that should have been checked, and that the case did not ask to skip."""
    has_unknown_cases: bool = False
    """A file does not say which of its cases are factored, and neither does the case."""
    states_forces: bool = False
    """The unit of force is not to be judged by the walls' axial stress."""
    has_weight: bool = False
    """Some forces are signed, as those of a spectrum alone are not."""
    strengths: dict[str, float] = field(default_factory=dict)
    """Of the concretes that an export defines, in Pa."""
    _demands: int = 0

    def section(self, kind: Kind, member: str, storey: str, location: Location) -> Section:
        key = (kind, member, storey)
        if key not in self.sections:
            if len(self.sections) == MAX_SECTIONS:
                message = (
                    f"is past {MAX_SECTIONS:,} sections. Share the members among several"
                    " cases, by import.skip or by their files."
                )
                raise refusal(location, "", message)
            self.sections[key] = Section(*key, location)
        return self.sections[key]

    def count_demands(self, count: int, location: Location) -> None:
        self._demands += count
        if self._demands > MAX_DEMANDS:
            message = (
                f"is past {MAX_DEMANDS:,} sets of forces, with each corner of an envelope as one."
                " Split the members or the combinations among several cases."
            )
            raise refusal(location, "", message)

    def leave_unchecked(self, section: Section, reason: str) -> None:
        for account, lines in section.rows:
            self.leave_rows(account, reason, lines)

    def leave_rows(self, account: Account, reason: str, lines: list[int]) -> None:
        """The case is then incomplete."""
        account.skip(reason, *lines)
        self.unchecked_rows += len(lines)

    def tell(self, notice: str) -> None:
        if notice not in self.notices:
            self.notices.append(notice)
