"""Lay out a building case as subjects, and give each its facts."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from shearwise.cases.entries import Entry, EntryReader, Keys, subtree
from shearwise.cases.permissions import PERMISSION_KEYS
from shearwise.cases.settings import KeyPath
from shearwise.cases.walls import WallReader
from shearwise.engine.model import Quantity
from shearwise.engine.problems import Location, quote
from shearwise.engine.reading import nodes
from shearwise.engine.reading.nodes import Mapping, Node
from shearwise.engine.trace import Fact, Stated, Subject
from shearwise.engine.values import Value

MAX_STOREYS = 300
MAX_SECTIONS = 30_000
ROOT = "building"
AXES = ("x", "y")


@dataclass(frozen=True)
class _Wall:
    id: str
    axis: str
    entries: list[Entry]


class Layout:
    """The subjects and facts of one case."""

    def __init__(self, reader: EntryReader, keys: Keys) -> None:
        self._reader, self._keys = reader, keys
        self.subjects: dict[str, Subject] = {ROOT: Subject(ROOT, "building", (), "the building")}
        self.facts: dict[tuple[str, str], Fact] = {}
        self.entries: dict[tuple[str, str], Entry] = {}
        self.walls: dict[str, KeyPath] = {}
        """Each wall's subject, with its place in the file."""
        self._materials: dict[tuple[Stated, ...], str] = {}

    def read(self, root: Mapping, others: Sequence[str]) -> None:
        """`others` are the top-level keys that the caller reads."""
        reader, keys = self._reader, self._keys
        building = reader.required(root, (), "building", "{storeys: [...]}")
        block = reader.mapping(building, ("building",), ("system", "storeys")) if building else None
        sizes = self._floors(block) if block is not None and block is building else []
        self._directions(root.location, sum(sizes))
        materials = []
        if node := root.entries.get("materials"):
            leaves = reader.leaves(node, ("materials",), subtree(keys, "materials"))
            materials = [entry for leaf in leaves for entry in reader.entries(*leaf)]
            self._material(materials, "materials")
        walls = self._walls(root, sizes)
        if len(walls) * sum(sizes) > MAX_SECTIONS:
            message = f'has over {MAX_SECTIONS} wall-storeys. Group equal walls with "count".'
            reader.fault(root.key_locations["walls"], ("walls",), message)
        else:
            for wall in walls:
                self._place_wall(wall, materials, sum(sizes))
        structure = [*others, "building", "materials", "wall_defaults", "walls", "design"]
        leaves = reader.leaves(root, (), keys, structure)
        for leaf in leaves:
            self._spread(*leaf)
        if block is not None:
            for leaf in reader.leaves(block, ("building",), subtree(keys, "building"), ["storeys"]):
                self._spread(*leaf)
        if node := root.entries.get("design"):
            for leaf in reader.leaves(node, ("design",), subtree(keys, "design"), PERMISSION_KEYS):
                self._spread(*leaf)

    def _add(self, subject: str, kind: str, within: Iterable[str], label: str) -> str:
        self.subjects[subject] = Subject(subject, kind, tuple(within), label)
        return subject

    def _give(self, subject: str, entry: Entry) -> None:
        key = (subject, entry.quantity.name)
        self.facts[key] = Fact(*key, entry.value, entry.origin)
        self.entries[key] = entry

    def _state(self, subject: str, name: str, value: Value, location: Location) -> None:
        """A fact that the case's structure implies."""
        self.facts[subject, name] = Fact(subject, name, value, Stated("input", location, ""))

    def _floors(self, building: Mapping) -> list[int]:
        """Adds the floors; returns the size of each group, or nothing if one is unreadable."""
        reader, path = self._reader, ("building", "storeys")
        node = reader.required(building, path[:1], "storeys", "[{count: 8, height: 3 m}]")
        groups = reader.sequence(node, path) if node else []
        if isinstance(node, nodes.Sequence) and not groups:
            reader.fault(node.location, path, "is empty. List the storeys from the bottom up.")
        keys, readable = subtree(subtree(self._keys, "building"), "storeys"), True
        sizes: list[int] = []
        for index, group in enumerate(groups):
            leaves = reader.leaves(group, (*path, index), keys, ["count"])
            entries = [entry for leaf in leaves for entry in reader.entries(*leaf)]
            count = group.entries.get("count") if isinstance(group, Mapping) else None
            size = reader.count(count, (*path, index, "count"), MAX_STOREYS) if count else 1
            if size and sum(sizes) + size > MAX_STOREYS:
                message = f"takes the building past {MAX_STOREYS} storeys. Check the counts."
                reader.fault(group.location, (*path, index), message)
                return []
            for number in range(sum(sizes) + 1, sum(sizes) + (size or 0) + 1):
                floor = self._add(f"floor:{number}", "floor", [ROOT], f"storey {number}")
                self._state(floor, "storey_number", float(number), group.location)
                for entry in entries:
                    self._give(floor, entry)
            readable &= size is not None
            sizes.append(size or 0)
        return sizes if readable else []

    def _directions(self, location: Location, storeys: int) -> None:
        for axis in AXES:
            direction = self._add(f"direction:{axis}", "direction", [ROOT], f"direction {axis}")
            self._state(direction, "axis", axis, location)
            for number in range(1, storeys + 1):
                within, label = [f"floor:{number}", direction], f"direction {axis}, storey {number}"
                self._add(f"{direction}/storey:{number}", "storey", within, label)

    def _walls(self, root: Mapping, sizes: Sequence[int]) -> list[_Wall]:
        reader = self._reader
        keys = {**subtree(self._keys, "walls"), "materials": subtree(self._keys, "materials")}
        wall_reader = WallReader(reader, keys, sizes)
        defaults = Mapping(root.location)
        if "wall_defaults" in root.entries:
            defaults = reader.mapping(root.entries["wall_defaults"], ("wall_defaults",), keys)
        shared = wall_reader.read(defaults, ("wall_defaults",), ["direction"])
        node = reader.required(root, (), "walls", "[{id: P1, direction: x, ...}]")
        walls: list[_Wall] = []
        lines: dict[str, Location] = {}
        for index, item in enumerate(reader.sequence(node, ("walls",)) if node else []):
            path = ("walls", index)
            block = reader.mapping(item, path, ("id", "direction", "length"))
            if block is item:
                entries = shared + wall_reader.read(block, path, ["id", "direction"])
                name, axis = self._wall_id(block, path, lines), self._axis(block, defaults, path)
                if name and axis:
                    walls.append(_Wall(name, axis, entries))
                    self.walls[f"wall:{name}"] = path
        return walls

    def _wall_id(self, block: Mapping, path: KeyPath, lines: dict[str, Location]) -> str | None:
        node = self._reader.required(block, path, "id", "P1")
        name = self._reader.text(node, (*path, "id")) if node else None
        if node is None or name is None:
            return None
        if name in lines:
            message = f"duplicate id {quote(name)}, also at {lines[name]}. Give each wall its own."
        elif "/" in name:
            message = f'{quote(name)} holds "/", which parts a wall from its storey. Use "-".'
        else:
            lines[name] = node.location
            return name
        self._reader.fault(node.location, (*path, "id"), message)
        return None

    def _axis(self, block: Mapping, defaults: Mapping, path: KeyPath) -> str | None:
        if "direction" in defaults.entries and "direction" not in block.entries:
            block, path = defaults, ("wall_defaults",)
        node = self._reader.required(block, path, "direction", "x")
        axis = self._reader.vocabulary.quantities["axis"]
        found = self._reader.entries([axis], node, (*path, "direction")) if node else ()
        return next((str(entry.value) for entry in found), None)

    def _place_wall(self, wall: _Wall, materials: list[Entry], storeys: int) -> None:
        direction = f"direction:{wall.axis}"
        subject = self._add(f"wall:{wall.id}", "wall", [direction], f"wall {wall.id}")
        by_kind: dict[str, list[Entry]] = {"wall": [], "section": [], "material": list(materials)}
        for entry in wall.entries:
            by_kind[entry.quantity.subject_kind].append(entry)
        for entry in _in_force(by_kind["wall"], 0):
            self._give(subject, entry)
        for storey in range(storeys):
            suffix = f"/storey:{storey + 1}"
            own = _in_force(by_kind["material"], storey)
            material = self._material(own, f"{subject}{suffix if storey else ''}/materials")
            label = f"wall {wall.id}, storey {storey + 1}"
            section = self._add(
                subject + suffix, "section", [material, direction + suffix, subject], label
            )
            for entry in _in_force(by_kind["section"], storey):
                self._give(section, entry)

    def _material(self, entries: list[Entry], name: str) -> str:
        """Sections whose materials come from the same lines share one subject."""
        key = tuple(sorted((entry.origin for entry in entries), key=lambda origin: origin.key))
        if key not in self._materials:
            name = name if entries else "materials"
            owner = name.removesuffix("materials").rstrip("/").replace(":", " ").replace("/", ", ")
            label = f"the materials of {owner}" if owner else "the materials"
            self._materials[key] = self._add(name, "material", [ROOT], label)
            for entry in entries:
                self._give(name, entry)
        return self._materials[key]

    def _spread(self, fed: list[Quantity], node: Node, path: KeyPath) -> None:
        """One value for all subjects of the quantity's kind, or `{x: ..., y: ...}` for each."""
        kind = fed[0].subject_kind
        holders = [subject.id for subject in self.subjects.values() if subject.kind == kind]
        parts: list[tuple[list[str], Node, KeyPath]] = [(holders, node, path)]
        if isinstance(node, Mapping) and kind in ("direction", "wall"):
            by_name = {holder.partition(":")[2]: holder for holder in holders}
            self._reader.only(node, path, by_name)
            parts = [([by_name[k]], v, (*path, k)) for k, v in node.entries.items() if k in by_name]
        for subjects, part, part_path in parts:
            for entry in self._reader.entries(fed, part, part_path):
                for subject in subjects:
                    self._give(subject, entry)


def _in_force(entries: Iterable[Entry], storey: int) -> list[Entry]:
    """The entries that hold at a storey: for each key, all that its last mention feeds."""
    by_key: dict[str | None, list[Entry]] = {}
    for entry in entries:
        if entry.storeys is None or storey in entry.storeys:
            earlier = by_key.get(entry.quantity.input, [])
            same_mention = [other for other in earlier if other.origin is entry.origin]
            by_key[entry.quantity.input] = [*same_mention, entry]
    return [entry for group in by_key.values() for entry in group]
