"""Read a wall's or beam's block, whose values may change from storey to storey."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate

from shearwise.engine.model import Quantity
from shearwise.engine.problems import refusal
from shearwise.engine.reading import nodes
from shearwise.engine.reading.nodes import Mapping, Node

from .entries import Entry, EntryReader, Keys, columns_of
from .layers import read_layers
from .memory import GB, budget, given_bytes, too_large
from .rows import read_rows
from .settings import KeyPath

STOREY_RANGE = re.compile(r"([0-9]{1,4})(?:\s*(?:-|\u2013|\.\.|to)\s*([0-9]{1,4}|top))?")


class BlockReader:
    def __init__(self, reader: EntryReader, keys: Keys, group_sizes: Sequence[int]) -> None:
        """With no `group_sizes` the storeys were unreadable, and ranges are not checked."""
        self._reader, self._keys = reader, keys
        tops = list(accumulate(group_sizes))
        self._groups = [range(top - size, top) for top, size in zip(tops, group_sizes, strict=True)]
        self._storeys = self._reach = sum(group_sizes)
        self._bytes = 0

    def read(
        self, block: Mapping, path: KeyPath, others: Sequence[str], reach: int | None = None
    ) -> list[Entry]:
        """The block's entries. Where two give one value for a storey, the later one wins.

        A wall that stops after `reach` storeys need give no values above them.
        """
        self._reach = reach or self._storeys
        entries = []
        for entry in self._walk(block, path, self._keys, None, others):
            entries.append(entry)
            if entry.members:
                self._count(entry)
        return entries

    def _count(self, entry: Entry) -> None:
        """A few lines can spread more layers than fit in memory, so reading must stop early."""
        self._bytes += given_bytes([entry])
        if self._bytes > budget() / 2:
            cause = f"the case's layers and rows do not fit in {budget() / GB:g} GB of memory."
            raise refusal(entry.origin.location, "", too_large(cause))

    def _walk(
        self,
        node: Node,
        path: KeyPath,
        keys: Keys | list[Quantity],
        storeys: range | None,
        others: Sequence[str] = (),
    ) -> Iterator[Entry]:
        may_vary = storeys is None and keys is not self._keys
        parts = self._parts(node, path, keys) if may_vary else {}
        if parts and isinstance(node, Mapping):
            node = Mapping(
                node.location,
                {k: v for k, v in node.entries.items() if k not in parts},
                node.key_locations,
            )
        if not parts or (isinstance(node, Mapping) and node.entries):
            yield from self._plain(node, path, keys, storeys, others)
        for step, (part, its_storeys) in parts.items():
            yield from self._walk(part, (*path, step), keys, its_storeys)

    def _plain(
        self,
        node: Node,
        path: KeyPath,
        keys: Keys | list[Quantity],
        storeys: range | None,
        others: Sequence[str],
    ) -> Iterator[Entry]:
        reader = self._reader
        if isinstance(keys, list):
            if storeys is not None and keys[0].subject_kind == "wall":
                reader.fault(node.location, path, "cannot change with height. Give one value.")
            yield from (replace(e, storeys=storeys) for e in reader.entries(keys, node, path))
        elif _is_layers(keys):
            yield from (replace(e, storeys=storeys) for e in read_layers(reader, node, path))
        elif columns := columns_of(keys):
            yield from (replace(e, storeys=storeys) for e in read_rows(reader, node, path, columns))
        else:
            block = reader.mapping(node, path, keys)
            reader.only(block, path, [*others, *keys])
            is_range = storeys is not None and str(path[-1])[0].isdigit()
            if not (block.entries or is_range) and block is node and keys is not self._keys:
                reader.fault(node.location, path, "is empty. Fill it in, or remove the key.")
            for key, value in block.entries.items():
                if key in keys:
                    yield from self._walk(value, (*path, key), keys[key], storeys)

    def _parts(
        self, node: Node, path: KeyPath, keys: Keys | list[Quantity]
    ) -> dict[str | int, tuple[Node, range]]:
        """The parts of a value that changes with height, each with its storeys."""
        if isinstance(node, Mapping):
            ranges = {key: STOREY_RANGE.fullmatch(key) for key in node.entries}
            parts: dict[str | int, tuple[Node, range]] = {
                key: (node.entries[key], self._range(found))
                for key, found in ranges.items()
                if found
            }
            if parts and self._storeys:
                self._require_cover([storeys for _, storeys in parts.values()], node, path)
            return parts
        takes_a_list = keys[0].type.series if isinstance(keys, list) else columns_of(keys)
        if not isinstance(node, nodes.Sequence) or takes_a_list or not node.items:
            return {}
        spans = [range(storey, storey + 1) for storey in range(len(node.items))]
        if len(node.items) == len(self._groups):
            spans = self._groups
        elif self._storeys and len(node.items) not in (self._storeys, self._reach):
            self._reader.fault(
                node.location,
                path,
                f"lists {len(node.items)} values for {self._storeys} storeys in"
                f" {len(self._groups)} groups. Give one a group, one a storey, or ranges such as"
                ' "{1-4: ..., 5-top: ...}".',
            )
        return dict(enumerate(zip(node.items, spans, strict=True)))

    def _range(self, found: re.Match[str]) -> range:
        last = self._reach if found[2] == "top" else int(found[2] or found[1])
        return range(int(found[1]) - 1, last)

    def _require_cover(self, spans: Sequence[range], node: Node, path: KeyPath) -> None:
        given = [storey for span in spans for storey in span]
        causes = {
            "gives storey {} twice": [s for s in set(given) if given.count(s) > 1],
            "names storey {}, which the building lacks": [
                s for s in given if s not in range(self._storeys)
            ],
            "leaves out storey {}": set(range(self._reach)).difference(given),
        }
        for cause, storeys in causes.items():
            if storeys:
                cure = f"Cover storeys 1 to {self._reach} once each."
                self._reader.fault(node.location, path, f"{cause.format(min(storeys) + 1)}. {cure}")
                return


def _is_layers(keys: Keys) -> bool:
    fed = keys.get("at")
    return isinstance(fed, list) and fed[0].name == "layer_position"
