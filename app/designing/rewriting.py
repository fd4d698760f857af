"""The text of the designed case: the user's own file, with the changed values put in."""

import copy
import io
import json
import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq, merge_attrib
from ruamel.yaml.error import YAMLError
from ruamel.yaml.resolver import VersionedResolver
from ruamel.yaml.util import load_yaml_guess_indent

from shearwise.cases.case import Case
from shearwise.cases.settings import KeyPath, resolve, setting_value
from shearwise.engine.problems import Location, Problems, refusal
from shearwise.engine.reading.nodes import plain
from shearwise.engine.reading.yaml_parser import parse_yaml
from shearwise.library import code_names
from shearwise.results.moves import Site


class _TextResolver(VersionedResolver):
    """Every plain scalar stays text, so that `010` and `1.10` are written back as they were."""

    @property
    def versioned_resolver(self) -> Any:
        return {"<": super().versioned_resolver["<"]}


def rewrite(case: Case, edits: Iterable[tuple[Site, str]], target: Path | None) -> str:
    """Settings and extra packs are written in too, so that the new file stands by itself."""
    source, edits = case.source, list(edits)
    folder = target.parent if target else source.folder
    codes = _codes(case, folder)
    as_json = target.suffix.lower() == ".json" if target else _is_json(source.text)
    if not (edits or source.settings or codes or as_json != _is_json(source.text)):
        return source.text
    editor = _Editor(source.text, source.label)
    for key, text in source.settings:
        value = plain(setting_value(text, Problems()))
        for path in list(resolve(parse_yaml(editor.text(), source.label, Problems()).root, key)):
            editor.put(path, value)
    if codes:
        editor.put(("codes",), codes)
    for site, text in edits:
        if site.read_from and site.read_from != site.path:
            editor.inherit(site.read_from, site.path)
        editor.put(site.path, text)
    if as_json:
        tree = plain(parse_yaml(editor.text(), source.label, Problems()).root)
        return json.dumps(_with_numbers(tree), indent=2, ensure_ascii=False) + "\n"
    return editor.text()


def _is_json(text: str) -> bool:
    return text.lstrip().startswith("{")


def _with_numbers(tree: Any, key: str = "") -> Any:
    """Text that is a JSON number becomes one again, except in ids and names."""
    if isinstance(tree, dict):
        return {name: _with_numbers(value, name) for name, value in tree.items()}
    if isinstance(tree, list):
        return [_with_numbers(item, key) for item in tree]
    try:
        number = json.loads(tree)
    except (ValueError, TypeError):
        return tree
    return number if key not in ("id", "name") and json.dumps(number) == tree else tree


def _codes(case: Case, folder: Path) -> list[str] | None:
    """The packs as seen from the new file's folder; None if the list can stay as it is."""
    source = case.source

    def from_folder(path: Path) -> str:
        try:
            relative = Path(os.path.relpath(path.resolve(), folder.resolve())).as_posix()
        except ValueError:  # On another drive.
            return path.resolve().as_posix()
        return relative if "/" in relative or path.is_file() else f"./{relative}"

    moved = folder.resolve() != source.folder.resolve()
    codes = [
        from_folder(source.folder / name) if moved and name not in code_names() else name
        for name in case.codes
    ]
    codes = list(dict.fromkeys([*codes, *(from_folder(Path(path)) for path in source.packs)]))
    return None if codes == list(case.codes) else codes


class _Editor:
    def __init__(self, text: str, label: str) -> None:
        for start, end in reversed(parse_yaml(text, label, Problems()).split_numbers):
            text = f'{text[:start]}"{text[start:end]}"{text[end:]}'
        if _is_json(text):
            text = text.replace("\t", " ")
        self._yaml = YAML()
        self._yaml.Resolver = _TextResolver
        self._yaml.preserve_quotes, self._yaml.width = True, 100_000
        try:
            self._root, indent, offset = load_yaml_guess_indent(text, yaml=self._yaml)
        except YAMLError as error:
            message = f"its layout cannot be kept ({error}). Write it as plain YAML."
            raise refusal(Location(label), "", " ".join(message.split())) from None
        self._yaml.indent(mapping=_mapping_indent(text), sequence=indent or 2, offset=offset or 0)
        self._yaml.explicit_start = text.lstrip().startswith("---")

    def text(self) -> str:
        stream = io.StringIO()
        self._yaml.dump(self._root, stream)
        return stream.getvalue()

    def put(self, path: KeyPath, value: Any) -> None:
        self._block(path[:-1])[path[-1]] = _flow(value)

    def inherit(self, default: KeyPath, own: KeyPath) -> None:
        """Before a wall changes one range or row of a default, it takes all the others."""
        rest = default[1:]
        cut = next((n for n, step in enumerate(rest) if str(step)[0].isdigit()), None)
        if cut is None:
            return
        shared, parent = self._block(default[: cut + 1]), self._block(own[: cut + 1])
        key = rest[cut - 1]
        if not isinstance(parent.get(key), type(shared)):
            parent[key] = _unshared(shared)
        elif isinstance(shared, dict):
            for name in (name for name in shared if str(name)[0].isdigit()):
                self._block(own[: cut + 2]).setdefault(name, _unshared(shared[name]))

    def _block(self, path: KeyPath) -> Any:
        """The block at `path`, created if absent, and cut loose from any alias."""
        node = self._root
        for step in path:
            inner = node.get(step) if isinstance(node, dict) else node[step]
            if not isinstance(inner, dict | list):
                inner = node[step] = _flow({})
            elif inner.anchor.value or _is_merged_in(node, step):  # type: ignore[union-attr]
                inner = node[step] = _unshared(inner)
            node = inner
        return node


def _mapping_indent(text: str) -> int:
    lines = (line for line in text.splitlines() if line.strip()[:1] not in ("", "#", "-"))
    return next(filter(None, (len(line) - len(line.lstrip()) for line in lines)), 2)


def _is_merged_in(node: Any, key: str | int) -> bool:
    return bool(getattr(node, merge_attrib, None)) and key not in dict(node.non_merged_items())


def _unshared(node: Any) -> Any:
    """A copy that shares nothing, not even what merge keys brought in."""
    if not isinstance(node, CommentedMap | CommentedSeq):
        return node
    if isinstance(node, CommentedMap):
        twin: Any = CommentedMap((key, _unshared(value)) for key, value in node.items())
    else:
        twin = CommentedSeq(map(_unshared, node))
    twin.ca.comment = copy.deepcopy(node.ca.comment)
    twin.ca.items.update(copy.deepcopy(node.ca.items))
    if node.fa.flow_style():
        twin.fa.set_flow_style()
    return twin


def _flow(value: Any) -> Any:
    if not isinstance(value, dict | list):
        return value
    if isinstance(value, dict):
        block: Any = CommentedMap((key, _flow(item)) for key, item in value.items())
    else:
        block = CommentedSeq(map(_flow, value))
    block.fa.set_flow_style()
    return block
