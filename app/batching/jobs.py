"""What a worker is asked to do, and what it hands back."""

import hashlib
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any, TypeAlias

from shearwise.engine.problems import Problem
from shearwise.engine.reading.disk import Snapshot

from ..library import all_packs
from ..version import __version__

Row: TypeAlias = dict[str, Any]
"""One case's line of the summary, as it is printed in JSON."""


@dataclass(frozen=True, slots=True)
class Job:
    label: str
    """The case file, or the line of a table."""
    path: str
    """The case file, or the template."""
    settings: tuple[tuple[str, str], ...] = ()
    packs: tuple[str, ...] = ()
    designs: bool = False
    output: str = ""
    report: str = ""
    fault: Problem | None = None
    """Why it cannot be run at all."""

    @property
    def key(self) -> str:
        return hashlib.sha256(ascii((self, Path.cwd(), program())).encode()).hexdigest()[:32]


@dataclass
class Order:
    job: Job
    files: Snapshot
    """Sealed, if the worker is on another machine."""
    program: str
    timeout: float | None


@dataclass
class Outcome:
    row: Row
    inputs: dict[str, str] | None = None
    """A hash for each file and folder that was read. None if the row says nothing of the case."""
    outputs: dict[str, bytes] = field(default_factory=dict)


@cache
def program() -> str:
    """The version, with a hash of the installed packs."""
    paths: list[Path] = [source.path for _, source in sorted(all_packs().items())]
    texts = (path.read_bytes().replace(b"\r\n", b"\n") for path in paths if path.is_file())
    return f"{__version__} with packs {hashlib.sha256(b''.join(texts)).hexdigest()[:12]}"
