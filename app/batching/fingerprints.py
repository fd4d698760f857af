"""The files that a case rests on: to send them along, and to see later whether they changed."""

import hashlib
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from shearwise.engine.packs.pack_file import SUFFIXES
from shearwise.engine.problems import InputError, Problems
from shearwise.engine.reading import nodes
from shearwise.engine.reading.disk import Disk, Snapshot, using
from shearwise.engine.reading.files import read_bytes

from ..cases.imports import imported_paths
from ..cases.reader import rulebook_of, tree_of
from ..cases.source import CaseSource, open_source
from ..importing.sheets import MAX_BYTES
from .jobs import Job

_LISTING = "files in "


def digest(content: bytes | OSError) -> str:
    return hashlib.sha256(content).hexdigest() if isinstance(content, bytes) else ""


def _listing_digest(names: Iterable[Path]) -> str:
    return digest(ascii([name.as_posix() for name in names]).encode())


def fingerprints(files: Snapshot) -> dict[str, str]:
    listings = {_LISTING + path: _listing_digest(names) for path, names in files.listings.items()}
    return {path: digest(content) for path, content in files.contents.items()} | listings


def fingerprint_now(name: str) -> str:
    path = Path(name.removeprefix(_LISTING))
    if name.startswith(_LISTING):
        return _listing_digest(one.relative_to(path) for one in Disk().files_in(path, SUFFIXES))
    try:
        return digest(Disk().read(path, MAX_BYTES + 1))
    except (OSError, ValueError):
        return ""


def sealed_files(job: Job) -> Snapshot:
    """All that a worker with no shared disk needs. It will meet any fault again, and report it."""
    files = Snapshot()
    with using(files):
        with suppress(InputError):
            rulebook_of(_source(job))
        for path in imports_of(job):
            with suppress(InputError):
                read_bytes(path, "", MAX_BYTES)
    files.is_sealed = True
    return files


def imports_of(job: Job, suspects: Iterable[Path] = ()) -> list[Path]:
    """A case that cannot be read is taken to import any of the `suspects` that it mentions."""
    text = ""
    with suppress(InputError):
        source = _source(job)
        if "import" not in (text := f"{source.text}{job.settings}"):
            return []
        root = tree_of(source, Problems())
        if isinstance(root, nodes.Mapping) and (paths := imported_paths(root, source.folder)):
            return paths
    return [path for path in suspects if path.name in text]


def _source(job: Job) -> CaseSource:
    return open_source(job.path, job.packs, dict(job.settings))
