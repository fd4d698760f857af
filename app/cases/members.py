"""The walls and beams of a case."""

from collections.abc import Iterable, Iterator, Sequence

from shearwise.cases.blocks import BlockReader
from shearwise.cases.entries import Entry, subtree
from shearwise.cases.layout import ROOT, Layout
from shearwise.cases.settings import KeyPath
from shearwise.engine.problems import Location, quote
from shearwise.engine.reading.nodes import Mapping

MAX_SECTIONS = 30_000


class Members:
    def __init__(self, layout: Layout, root: Mapping, group_sizes: Sequence[int] | None) -> None:
        """`group_sizes` is None for a section case, in which each wall is one section."""
        self._layout, self._reader, self._root = layout, layout.reader, root
        self._in_building, self._sizes = (
            group_sizes is not None,
            [1] if group_sizes is None else group_sizes,
        )
        self._materials: list[Entry] = []
        if node := root.entries.get("materials"):
            leaves = self._reader.leaves(node, ("materials",), subtree(layout.keys, "materials"))
            self._materials = [entry for leaf in leaves for entry in self._reader.entries(*leaf)]
            layout.material(self._materials, "materials")

    def read_walls(self) -> None:
        others = ["direction"] if self._in_building else []
        walls = list(self._blocks("wall", others))
        if len(walls) * sum(self._sizes) > MAX_SECTIONS:
            message = f'has over {MAX_SECTIONS} sections. Group equal walls with "count".'
            self._reader.fault(self._root.key_locations["walls"], ("walls",), message)
            return
        for name, block, path, entries in walls:
            if around := self._direction(block, path) if self._in_building else ROOT:
                self._place_wall(name, around, entries)

    def read_beams(self) -> None:
        for name, _, _, entries in self._blocks("beam", []):
            material = self._material(entries, 0, f"beam:{name}/materials")
            beam = self._layout.add(f"beam:{name}", "beam", [material], f"beam {name}")
            self._layout.give(beam, _in_force(entries, "beam", 0))

    def _blocks(
        self, kind: str, others: list[str]
    ) -> Iterator[tuple[str, Mapping, KeyPath, list[Entry]]]:
        """Each member's id, block, path and entries, with those of its defaults first."""
        reader, root, key, defaults = self._reader, self._root, f"{kind}s", f"{kind}_defaults"
        keys = {
            **subtree(self._layout.keys, key),
            "materials": subtree(self._layout.keys, "materials"),
        }
        blocks = BlockReader(reader, keys, self._sizes if kind == "wall" else [1])
        shared = []
        if defaults in root.entries:
            shared = blocks.read(
                reader.mapping(root.entries[defaults], (defaults,), keys), (defaults,), others
            )
        lines: dict[str, Location] = {}
        for index, item in enumerate(
            reader.sequence(root.entries[key], (key,)) if key in root.entries else []
        ):
            path = (key, index)
            block = reader.mapping(item, path, ("id", *keys))
            if block is item:
                entries = shared + blocks.read(block, path, ["id", *others])
                if name := self._id(block, path, lines):
                    self._layout.members[f"{kind}:{name}"] = path
                    yield name, block, path, entries

    def _id(self, block: Mapping, path: KeyPath, lines: dict[str, Location]) -> str | None:
        node = self._reader.required(block, path, "id", "P1")
        name = self._reader.text(node, (*path, "id")) if node else None
        if node is None or name is None:
            return None
        if name in lines:
            message = f"duplicate id {quote(name)}, also at {lines[name]}. Give each its own."
        elif "/" in name:
            message = f'{quote(name)} holds "/", which parts a wall from its storey. Use "-".'
        else:
            lines[name] = node.location
            return name
        self._reader.fault(node.location, (*path, "id"), message)
        return None

    def _direction(self, block: Mapping, path: KeyPath) -> str | None:
        defaults = self._root.entries.get("wall_defaults")
        if (
            isinstance(defaults, Mapping)
            and "direction" in defaults.entries.keys() - block.entries.keys()
        ):
            block, path = defaults, ("wall_defaults",)
        node = self._reader.required(block, path, "direction", "x")
        axis = self._reader.vocabulary.quantities["axis"]
        found = self._reader.entries([axis], node, (*path, "direction")) if node else ()
        return next((f"direction:{entry.value}" for entry in found), None)

    def _material(self, entries: list[Entry], storey: int, name: str) -> str:
        return self._layout.material(_in_force(self._materials + entries, "material", storey), name)

    def _place_wall(self, name: str, around: str, entries: list[Entry]) -> None:
        layout = self._layout
        wall = layout.add(f"wall:{name}", "wall", [around], f"wall {name}")
        layout.give(wall, _in_force(entries, "wall", 0))
        for storey in range(sum(self._sizes)):
            suffix, label = f"/storey:{storey + 1}", f"wall {name}"
            within = [
                self._material(entries, storey, f"{wall}{suffix if storey else ''}/materials"),
                wall,
            ]
            if self._in_building:
                within.insert(1, around + suffix)
                label += f", storey {storey + 1}"
            layout.give(
                layout.add(wall + suffix, "section", within, label),
                _in_force(entries, "section", storey),
            )


def _in_force(entries: Iterable[Entry], kind: str, storey: int) -> list[Entry]:
    """The entries of a kind that hold at a storey: for each key, what its last mention feeds."""
    by_key: dict[str, list[Entry]] = {}
    for entry in entries:
        if entry.quantity.subject_kind == kind and (
            entry.storeys is None or storey in entry.storeys
        ):
            key = entry.quantity.input or entry.quantity.name
            same_mention = [other for other in by_key.get(key, []) if other.origin is entry.origin]
            by_key[key] = [*same_mention, entry]
    return [entry for group in by_key.values() for entry in group]
