"""The subjects of a case, and the facts that the file gives each."""

from collections.abc import Iterable

from shearwise.cases.entries import Entry, EntryReader, Keys
from shearwise.cases.settings import KeyPath
from shearwise.engine.model import Quantity
from shearwise.engine.problems import Location
from shearwise.engine.reading.nodes import Mapping, Node
from shearwise.engine.trace import Fact, Stated, Subject
from shearwise.engine.values import Value

ROOT = "building"


class Layout:
    def __init__(self, reader: EntryReader, keys: Keys) -> None:
        self.reader, self.keys = reader, keys
        self.subjects: dict[str, Subject] = {ROOT: Subject(ROOT, "building", (), "the building")}
        self.facts: dict[tuple[str, str], Fact] = {}
        self.entries: dict[tuple[str, str], Entry] = {}
        self.members: dict[str, KeyPath] = {}
        """Each wall's or beam's subject, with its place in the file."""
        self._materials: dict[tuple[Stated, ...], str] = {}

    def add(self, subject: str, kind: str, within: Iterable[str], label: str) -> str:
        self.subjects[subject] = Subject(subject, kind, tuple(within), label)
        return subject

    def give(self, subject: str, entries: Iterable[Entry]) -> None:
        for entry in entries:
            key = (subject, entry.quantity.name)
            self.facts[key] = Fact(*key, entry.value, entry.origin)
            self.entries[key] = entry

    def state(self, subject: str, name: str, value: Value, location: Location) -> None:
        """A fact that the case's structure implies."""
        self.facts[subject, name] = Fact(subject, name, value, Stated("input", location, ""))

    def material(self, entries: list[Entry], name: str) -> str:
        """Members whose materials come from the same lines share one subject."""
        key = tuple(sorted((entry.origin for entry in entries), key=lambda origin: origin.key))
        if key not in self._materials:
            name = name if entries else "materials"
            owner = name.removesuffix("materials").rstrip("/").replace(":", " ").replace("/", ", ")
            label = f"the materials of {owner}" if owner else "the materials"
            self._materials[key] = self.add(name, "material", [ROOT], label)
            self.give(name, entries)
        return self._materials[key]

    def spread(self, leaves: Iterable[tuple[list[Quantity], Node, KeyPath]]) -> None:
        """One value for all subjects of the quantity's kind, or `{x: ..., y: ...}` for each."""
        for fed, node, path in leaves:
            kind = fed[0].subject_kind
            holders = [subject.id for subject in self.subjects.values() if subject.kind == kind]
            parts: list[tuple[list[str], Node, KeyPath]] = [(holders, node, path)]
            if isinstance(node, Mapping) and kind in ("direction", "wall", "beam"):
                by_name = {holder.partition(":")[2]: [holder] for holder in holders}
                self.reader.only(node, path, by_name)
                parts = [(by_name.get(k, []), v, (*path, k)) for k, v in node.entries.items()]
            for subjects, part, part_path in parts:
                entries = list(self.reader.entries(fed, part, part_path))
                for subject in subjects:
                    self.give(subject, entries)
