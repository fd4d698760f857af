"""Find and read pack files, with all that they include."""

import hashlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

from shearwise.engine.packs.schema import PackSpec, validate
from shearwise.engine.problems import Location, Problems, quote, suggest
from shearwise.engine.reading.files import read_text
from shearwise.engine.reading.nodes import Node, locate
from shearwise.engine.reading.yaml_parser import parse_yaml

SUFFIXES = (".yaml", ".yml")
MAX_INCLUDE_DEPTH = 30


@dataclass(frozen=True)
class PackSource:
    path: Path
    label: str
    """The file's name in messages and results."""


@dataclass(frozen=True)
class Request:
    """A pack asked for by name, or by a path relative to `folder`."""

    name: str
    location: Location
    folder: Path = Path()
    is_path: bool = False

    @property
    def names_a_file(self) -> bool:
        return self.is_path or self.name.lower().endswith(SUFFIXES) or "/" in self.name


@dataclass(frozen=True, eq=False)
class Pack:
    spec: PackSpec
    root: Node
    source: PackSource
    digest: str
    encoding: str
    includes: frozenset[str]
    """The names of all packs it includes, directly or not."""

    def at(self, *path: str | int) -> Location:
        return locate(self.root, *path)


def read_packs(requests: Iterable[Request], library: Mapping[str, PackSource]) -> list[Pack]:
    """The packs in an order that puts each after those it includes."""
    loader = _Loader(library)
    for request in requests:
        loader.load(request, ())
    loader.problems.raise_any()
    return [pack for pack in loader.packs.values() if pack]


class _Loader:
    def __init__(self, library: Mapping[str, PackSource]) -> None:
        self._library = library
        self.packs: dict[Path, Pack | None] = {}
        self.problems = Problems()

    def load(self, request: Request, chain: tuple[PackSource, ...]) -> list[Pack]:
        found = []
        for source in self._sources(request, is_include=bool(chain)):
            path = source.path.resolve()
            if path in (link.path.resolve() for link in chain) or len(chain) > MAX_INCLUDE_DEPTH:
                loop = " -> ".join(link.label for link in (*chain, source))
                message = f"the includes never end: {loop}. Remove one of them."
                self.problems.add(request.location, "includes", message)
                continue
            if path not in self.packs:
                pack = None
                with self.problems.at(request.location, ""):
                    pack = self._read(source, chain)
                self.packs[path] = pack
            found.append(self.packs[path])
        return [pack for pack in found if pack]

    def _sources(self, request: Request, *, is_include: bool) -> list[PackSource]:
        name = request.name
        if not request.is_path and name in self._library:
            return [self._library[name]]
        path = request.folder / name
        if request.names_a_file:
            paths = _pack_files(path)
            cure = "Check the path."
        else:
            siblings = [path.with_name(name + suffix) for suffix in SUFFIXES if name.strip(".")]
            paths = [file for file in siblings if is_include and _pack_files(file)][:1]
            cure = suggest(name, self._library, "Or give the path of a pack file.")
        if not paths:
            self.problems.add(request.location, "", f"there is no pack {quote(name)}. {cure}")
        return [PackSource(file, str(file)) for file in paths]

    def _read(self, source: PackSource, chain: tuple[PackSource, ...]) -> Pack | None:
        file = read_text(source.path, source.label)
        text = file.content
        root = parse_yaml(text, source.label, self.problems)
        spec = validate(root, self.problems)
        if spec is None:
            return None
        includes: set[str] = set()
        for position, name in enumerate(spec.includes):
            request = Request(name, locate(root, "includes", position), source.path.parent)
            for pack in self.load(request, (*chain, source)):
                includes |= {pack.spec.pack, *pack.includes}
        for other in filter(None, self.packs.values()):
            if other.spec.pack == spec.pack:
                message = f"{other.source.label} has the same name. Rename one of them."
                self.problems.add(locate(root, "pack"), spec.pack, message)
        digest = hashlib.sha256(text.encode()).hexdigest()
        return Pack(spec, root, source, digest, file.encoding, frozenset(includes))


def _pack_files(path: Path) -> list[Path]:
    try:
        if path.is_dir():
            return sorted(file for file in path.iterdir() if file.suffix.lower() in SUFFIXES)
        return [path] if path.is_file() else []
    except (OSError, ValueError):
        return []
