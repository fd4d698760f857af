"""Edited copies of shipped packs, which stand in for them."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from shearwise.engine.packs.copies import edits_in, original_of, pack_name
from shearwise.engine.packs.loader import Request
from shearwise.engine.packs.pack_file import SUFFIXES, PackSource
from shearwise.engine.problems import Location, refusal
from shearwise.engine.reading.files import files_in


@dataclass(frozen=True)
class Copy:
    name: str
    file: str
    edits: tuple[str, ...]

    def __str__(self) -> str:
        return f"an edited copy of {self.name}"


def edited(sources: Iterable[PackSource], shipped: Mapping[str, PackSource]) -> Iterator[Copy]:
    for source in sources:
        original = original_of(source, shipped)
        if original and original.read().content != source.read().content:
            yield Copy(pack_name(source, shipped), source.label, tuple(edits_in(source, original)))


def parts_set_aside(
    requests: Sequence[Request], parts: Mapping[str, PackSource]
) -> tuple[list[Request], dict[str, PackSource]]:
    """The other requests, and the copies of parts that `--pack` gives.

    Those load only where the shipped part would, so that one command can serve any case.
    """
    kept: list[Request] = []
    copies: dict[str, PackSource] = {}
    for request in requests:
        paths = files_in(request.folder / request.name, SUFFIXES) if request.is_path else []
        sources = [PackSource(path, str(path)) for path in paths]
        found = [source for source in sources if original_of(source, parts)]
        for source in found:
            other = copies.setdefault(pack_name(source, parts), source)
            if other.real_path != source.real_path:
                message = f"{other.label} is a copy of the same pack. Use one of them."
                raise refusal(Location(source.label), "pack", message)
        rest = [replace(request, name=source.label) for source in sources if source not in found]
        kept += rest if found else [request]
    return kept, copies


def passed_over(sources: Sequence[PackSource], library: Path) -> list[PackSource]:
    """Files that lie by an outside pack as parts lie in the library, differ, and are not loaded."""
    folders = {source.path.parent for source in sources if not source.is_installed}
    loaded = {source.real_path for source in sources}
    parts = [one for one in sources if one.is_installed and library in one.path.parent.parents]
    places = (
        ((folder / part.path.relative_to(library)).with_suffix(suffix), part)
        for folder in sorted(folders)
        for part in parts
        for suffix in SUFFIXES
    )
    found = ((PackSource(at, str(at)), part) for at, part in places if files_in(at, SUFFIXES))
    return [
        one
        for one, part in found
        if one.real_path not in loaded and one.read().content != part.read().content
    ]
