"""Edited copies of shipped packs, which stand in for them."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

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
