"""Find and read pack files, with all that they include."""

import hashlib
import os
from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from pathlib import Path

from ..problems import InputError, Location, Problem, Problems, quote, suggest
from ..reading import nodes
from ..reading.disk import Disk, using
from ..reading.files import Text, files_in, read_text, written_path
from ..reading.nodes import Node, locate
from ..reading.yaml_parser import parse_yaml
from .copies import edits, is_copy, resembles
from .patterns import follows_patterns, written_out
from .schema import IncludeSpec, PackSpec, validate

SUFFIXES = (".yaml", ".yml")
MAX_INCLUDE_DEPTH = 30
_MOST_KEPT = 512
"""More than there are shipped packs."""
_SLASHES = frozenset("/\\")
OWN = ".own"
"""Ends the name of an outside pack that only shares it with one that gives way."""


@dataclass(frozen=True)
class PackSource:
    path: Path
    label: str
    """The file's name in messages and results."""
    is_installed: bool = False
    """It comes with a package, so every machine has its own copy."""
    gives_way: bool = False
    """Outside packs may have been using its name before it came."""

    def read(self) -> Text:
        return self._installed_text if self.is_installed else read_text(self.path, self.label)

    @cached_property
    def _installed_text(self) -> Text:
        with using(Disk()):
            return read_text(self.path, self.label)

    @cached_property
    def real_path(self) -> Path:
        return self.path.resolve()


@dataclass(frozen=True)
class Request:
    """A pack asked for by name, or by a path relative to `folder`."""

    name: str
    location: Location
    folder: Path = Path()
    is_path: bool = False

    @property
    def names_a_file(self) -> bool:
        return (
            self.is_path
            or self.name.lower().endswith(SUFFIXES)
            or not _SLASHES.isdisjoint(self.name)
        )


@dataclass(frozen=True, eq=False)
class Pack:
    spec: PackSpec
    root: Node
    source: PackSource
    digest: str
    encoding: str
    includes: frozenset[str]
    """The names of all packs it includes, directly or not."""
    dropped: tuple[tuple[str, Node], ...] = ()
    """Malformed entries that were set aside, each with its key."""
    is_whole: bool = True
    """False if a pack that it includes could not be read."""
    moved_keys: tuple[tuple[str, str], ...] = ()
    """Case keys that it has left to another pack, each with the key that it now reads."""
    moved_provisions: tuple[tuple[str, str], ...] = ()
    """Likewise its parameters and tables."""

    def at(self, *path: str | int) -> Location:
        return locate(self.root, *path)


def read_packs(
    requests: Sequence[Request],
    library: Mapping[str, PackSource],
    stand_ins: Mapping[str, PackSource] | None = None,
    problems: Problems | None = None,
    case_keys: Collection[str] = (),
) -> list[Pack]:
    """The packs in an order that puts each after those it includes.

    A stand-in takes the place of any pack of its name, and a copy of a library's pack is one
    wherever it is met. Given `problems`, faults go there and the sound part of each pack is kept;
    otherwise they are raised. `case_keys` settles the includes that depend on what the case holds.
    """
    loader = _Loader(library, stand_ins or {}, case_keys, None)
    packs = loader.load_all(requests)
    # Includes that ask which packs are in use wait for a first round without them.
    if loader.has_deferred:
        in_use = {pack.spec.pack.removesuffix(OWN) for pack in packs}
        loader = _Loader(library, stand_ins or {}, case_keys, in_use)
        packs = loader.load_all(requests)
    if copies := _copies(packs, library, stand_ins or {}):
        return read_packs(requests, library, {**(stand_ins or {}), **copies}, problems, case_keys)
    _refuse_bad_company(packs, loader.asked, loader.problems)
    if problems is None:
        loader.problems.raise_any()
    else:
        problems.found += loader.problems.found
    return packs


def _copies(
    packs: Sequence[Pack], library: Mapping[str, PackSource], known: Collection[str]
) -> dict[str, PackSource]:
    """Two copies of one pack are left to clash."""
    found = [p for p in packs if p.spec.pack not in known and original_of(p.source, library)]
    counts = Counter(pack.spec.pack for pack in found)
    copies = {pack.spec.pack: pack.source for pack in found if counts[pack.spec.pack] == 1}
    for pack in packs:
        if original := original_of(pack.source, library):
            parts = (other for other in packs if other.spec.pack in pack.includes)
            for part in (one for one in parts if one.source.is_installed):
                if copy := _copy_near(pack.source, original, part.source, library):
                    copies.setdefault(part.spec.pack, copy)
    return {name: source for name, source in copies.items() if name not in known}


def _copy_near(
    copy: PackSource, original: PackSource, part: PackSource, library: Mapping[str, PackSource]
) -> PackSource | None:
    """An edited copy of a part, beside the copy that includes it or placed as in the library."""
    named = pack_name(part, library) + part.path.suffix
    for way in (os.path.relpath(part.path, original.path.parent), part.path.name, named):
        path = Path(os.path.normpath(copy.path.parent / way))
        source = PackSource(path, str(path))
        is_edited = files_in(path, SUFFIXES) and source.read().content != part.read().content
        # One that cannot be read stands in too, so that its fault is reported.
        if is_edited and (spec_of(source) is None or original_of(source, library) == part):
            return source
    return None


def _refuse_bad_company(
    packs: Iterable[Pack], asked: Sequence[tuple[Request, Pack]], problems: Problems
) -> None:
    """The message names the packs that were asked for, not the parts that clash."""

    def bringing(name: str) -> tuple[Request, Pack]:
        return next(
            (one for one in asked if name in {one[1].spec.pack, *one[1].includes}), asked[0]
        )

    by_name = {pack.spec.pack: pack for pack in packs}
    for name, pack in by_name.items():
        for other, cure in (pair for pair in pack.spec.not_with.items() if pair[0] in by_name):
            (request, one), (_, two) = bringing(name), bringing(other)
            names = (name, other) if one is two else (one.spec.pack, two.spec.pack)
            place = pack.at("not_with", other) if one is two else request.location
            problems.add(place, "codes", f"{' cannot be used with '.join(names)}. {cure}")


def spec_of(source: PackSource) -> PackSpec | None:
    """None if the file cannot be read as a pack."""
    try:
        return _parse(source.read().content, source.label)[1]
    except InputError:
        return None


def original_of(source: PackSource, library: Mapping[str, PackSource]) -> PackSource | None:
    """The library's pack of which the file is a copy, if it is one."""
    spec = None if source.is_installed else spec_of(source)
    namesake = library.get(spec.pack) if spec else None
    other = spec_of(namesake) if namesake and namesake != source else None
    return namesake if spec and other and is_copy(spec, other) else None


def edits_in(copy: PackSource, original: PackSource) -> list[str]:
    return list(edits(*(_parse(one.read().content, one.label)[0] for one in (copy, original))))


def pack_name(source: PackSource, library: Mapping[str, PackSource]) -> str:
    """The name that the file gives itself, or else its own."""
    try:
        root, spec, *_ = _parse(source.read().content, source.label)
    except InputError:
        return source.path.stem
    if spec:
        return _own_name(spec, source, library)
    name = root.entries.get("pack") if isinstance(root, nodes.Mapping) else None
    return name.text if isinstance(name, nodes.Scalar) else source.path.stem


def _own_name(spec: PackSpec, source: PackSource, library: Mapping[str, PackSource]) -> str:
    """An edited copy keeps the library's name."""
    namesake = library.get(spec.pack)
    if not namesake or not namesake.gives_way or source == namesake:
        return spec.pack
    if source.is_installed:
        return spec.pack + OWN
    return spec.pack if resembles(spec, spec_of(namesake) or spec) else spec.pack + OWN


def _package(source: PackSource) -> str:
    """The label of an installed pack starts with the folder that it came in."""
    return source.label.partition("/")[0]


@lru_cache(maxsize=_MOST_KEPT)
def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


_Parsed = tuple[Node, PackSpec | None, tuple[tuple[str, Node], ...], tuple[Problem, ...]]


@lru_cache(maxsize=_MOST_KEPT)
def _parse(text: str, label: str) -> _Parsed:
    problems = Problems()
    return _validated(parse_yaml(text, label, problems), problems)


@lru_cache(maxsize=_MOST_KEPT)
def _parse_with(text: str, label: str, donors: tuple[tuple[str, str], ...]) -> _Parsed:
    """`donors` has the text and label of each pack whose patterns it may follow."""
    root, _, dropped, _ = _parse(text, label)
    problems = Problems()
    root = written_out(root, (_parse(*donor)[0] for donor in donors), problems)
    root, spec, more, faults = _validated(root, problems)
    return root, spec, dropped + more, faults


def _validated(root: Node, problems: Problems) -> _Parsed:
    dropped: list[tuple[str, Node]] = []
    spec = validate(root, problems)
    if isinstance(spec, list) and isinstance(root, nodes.Mapping):
        root, dropped = _without(root, {path[:2] for path in spec})
        spec = validate(root, Problems())
    return root, None if isinstance(spec, list) else spec, tuple(dropped), tuple(problems.found)


def _without(
    root: nodes.Mapping, paths: set[tuple[str | int, ...]]
) -> tuple[nodes.Mapping, list[tuple[str, Node]]]:
    kept: dict[str, Node] = {}
    dropped: list[tuple[str, Node]] = []
    for key, node in root.entries.items():
        bad = {path[1] for path in paths if path[0] == key and len(path) == 2}
        if (key,) in paths:
            dropped.append((key, node))
        elif isinstance(node, nodes.Mapping):
            dropped += [item for item in node.entries.items() if item[0] in bad]
            kept[key] = replace(
                node, entries={k: v for k, v in node.entries.items() if k not in bad}
            )
        elif isinstance(node, nodes.Sequence):
            dropped += [("", item) for n, item in enumerate(node.items) if n in bad]
            kept[key] = replace(node, items=[v for n, v in enumerate(node.items) if n not in bad])
        else:
            kept[key] = node
    return replace(root, entries=kept), dropped


class _Loader:
    def __init__(
        self,
        library: Mapping[str, PackSource],
        stand_ins: Mapping[str, PackSource],
        case_keys: Collection[str],
        in_use: Collection[str] | None,
    ) -> None:
        self._library, self._stand_ins = {**library, **stand_ins}, stand_ins
        self._installed = library
        self._case_keys, self._in_use = case_keys, in_use
        self.packs: dict[Path, Pack | None] = {}
        self._donors: dict[str, tuple[str, str]] = {}
        self.asked: list[tuple[Request, Pack]] = []
        self.problems = Problems()
        self.has_deferred = False

    def load_all(self, requests: Iterable[Request]) -> list[Pack]:
        for request in requests:
            self.asked += [(request, pack) for pack in self.load(request, ())]
        return [pack for pack in self.packs.values() if pack]

    def _is_wanted(self, include: IncludeSpec) -> bool:
        if self._in_use is None and (include.if_using or include.unless_using):
            self.has_deferred = True
            return False
        return all(
            set(needed).issubset(present) and set(barred).isdisjoint(present)
            for needed, barred, present in (
                (include.if_case_has, include.unless_case_has, self._case_keys),
                (include.if_using, include.unless_using, self._in_use or ()),
            )
        )

    def load(self, request: Request, chain: tuple[PackSource, ...]) -> list[Pack]:
        found = []
        for source in self._sources(request, chain[-1] if chain else None):
            path = source.real_path
            if path in (link.real_path for link in chain) or len(chain) > MAX_INCLUDE_DEPTH:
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

    def _sources(self, request: Request, includer: PackSource | None) -> list[PackSource]:
        name = request.name
        if not request.is_path and name + OWN in self._library and not self._ships(name, includer):
            return [self._library[name + OWN]]
        if not request.is_path and name in self._library and not self._is_beside(name, includer):
            return [self._library[name]]
        path = request.folder / (name if request.is_path else written_path(name))
        if request.names_a_file:
            paths = files_in(path, SUFFIXES)
            cure = "Check the path."
        else:
            siblings = [path.with_name(name + suffix) for suffix in SUFFIXES if name.strip(".")]
            paths = [file for file in siblings if includer and files_in(file, SUFFIXES)][:1]
            cure = suggest(name, self._library, "Or give the path of a pack file.")
        if not paths:
            self.problems.add(request.location, "", f"there is no pack {quote(name)}. {cure}")
        sources = [PackSource(file, str(file)) for file in paths]
        if not self._stand_ins:
            return sources
        return [self._stand_ins.get(pack_name(one, self._installed), one) for one in sources]

    def _ships(self, name: str, includer: PackSource | None) -> bool:
        """Whether the includer comes in the same package as the library's pack of that name.

        A copy includes what its original does, whatever files lie beside it.
        """
        if not includer:
            return False
        if not includer.is_installed:
            original = original_of(includer, self._installed)
            spec = spec_of(original) if original else None
            return bool(spec and any(include.pack == name for include in spec.includes))
        return _package(includer) == _package(self._installed[name])

    def _is_beside(self, name: str, includer: PackSource | None) -> bool:
        """Whether the name means a pack of the user's own, and not the library's."""
        namesake = self._installed.get(name)
        if not (namesake and namesake.gives_way and includer) or self._ships(name, includer):
            return False
        files = (includer.path.with_name(name + suffix) for suffix in SUFFIXES)
        return any(
            pack_name(PackSource(file, str(file)), self._installed) != name
            for file in files
            if file != includer.path and files_in(file, SUFFIXES)
        )

    def _read(self, source: PackSource, chain: tuple[PackSource, ...]) -> Pack | None:
        file = source.read()
        text = file.content
        root, spec, dropped, faults = _parse(text, source.label)
        self.problems.found += faults
        if spec is None:
            return None
        name = _own_name(spec, source, self._installed)
        includes: set[str] = set()
        is_whole = True
        for position, include in enumerate(spec.includes):
            if self._is_wanted(include):
                place = locate(root, "includes", position)
                found = self.load(
                    Request(include.pack, place, source.path.parent), (*chain, source)
                )
                includes = includes.union(*({pack.spec.pack, *pack.includes} for pack in found))
                is_whole &= bool(found)
        if follows_patterns(root):
            donors = tuple(donor for pack, donor in self._donors.items() if pack in includes)
            root, spec, dropped, faults = _parse_with(text, source.label, donors)
            # The patterns that it lacks may be in the pack that could not be read.
            self.problems.found += faults if is_whole else ()
            assert spec is not None
        if spec.patterns:
            self._donors[name] = text, source.label
        if name != spec.pack:
            spec = spec.model_copy(update={"pack": name})
        for other in filter(None, self.packs.values()):
            if other.spec.pack == spec.pack:
                message = f"{other.source.label} has the same name. Rename one of them."
                self.problems.add(locate(root, "pack"), spec.pack, message)
        return Pack(
            spec, root, source, _digest(text), file.encoding, frozenset(includes), dropped, is_whole
        )
