"""Where files are read from: this machine, or a snapshot that can travel to another."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from pathlib import Path

LOCK_PREFIX = "~$"
"""Excel and Word put a file so named beside each that they have open."""


class Disk:
    def read(self, path: Path, most: int) -> bytes:
        with path.open("rb") as file:
            return file.read(most)

    def absolute(self, path: Path) -> Path:
        return path.resolve()

    def files_in(self, path: Path, suffixes: tuple[str, ...]) -> list[Path]:
        """A folder that cannot be listed, or a broken link, is given too: reading it says why."""
        try:
            if not path.is_dir():
                return [path] if path.is_file() else []
        except (OSError, ValueError):
            return []
        found: list[Path] = []
        seen = set()
        walk = os.walk(path, onerror=lambda e: found.append(Path(e.filename)), followlinks=True)
        for folder, folders, names in walk:
            is_new = (real := os.path.realpath(folder)) not in seen
            seen.add(real)
            folders[:] = sorted(name for name in folders if is_new and not name.startswith("."))
            shown = (name for name in names if is_new and not name.startswith((".", LOCK_PREFIX)))
            files = (Path(folder, name) for name in shown)
            found += [f for f in files if f.suffix.lower() in suffixes and not _is_special(f)]
        return sorted(found)


def _is_special(path: Path) -> bool:
    """Reading a pipe or a device would never end."""
    return os.path.exists(path) and not os.path.isfile(path)  # noqa: PTH110, PTH113 - never raise


@dataclass
class Snapshot(Disk):
    """Keeps what is read through it. Once sealed, it answers from that alone."""

    folder: str = field(default_factory=os.getcwd)
    contents: dict[str, bytes | OSError] = field(default_factory=dict)
    listings: dict[str, list[Path]] = field(default_factory=dict)
    """Relative to the path that was listed."""
    is_sealed: bool = False

    def _key(self, path: Path) -> str:
        return os.path.normpath(Path(self.folder) / path)

    def read(self, path: Path, most: int) -> bytes:
        key = self._key(path)
        if key not in self.contents and not self.is_sealed:
            try:
                self.contents[key] = super().read(path, most)
            except OSError as error:
                self.contents[key] = error
        content = self.contents.get(key, FileNotFoundError())
        if isinstance(content, OSError):
            raise content
        return content[:most]

    def files_in(self, path: Path, suffixes: tuple[str, ...]) -> list[Path]:
        key = self._key(path)
        if key not in self.listings and not self.is_sealed:
            self.listings[key] = [f.relative_to(path) for f in super().files_in(path, suffixes)]
        return [path / inner for inner in self.listings.get(key, [])]

    def absolute(self, path: Path) -> Path:
        return Path(self._key(path)) if self.is_sealed else path.resolve()


_current: ContextVar[Disk | None] = ContextVar("disk", default=None)


def disk() -> Disk:
    return _current.get() or Disk()


@contextmanager
def using(source: Disk) -> Iterator[None]:
    token = _current.set(source)
    try:
        yield
    finally:
        _current.reset(token)
