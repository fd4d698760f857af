"""The text of the designed case: the user's own file, with the changed values put in."""

import json
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from shearwise.engine.packs.loader import Request
from shearwise.engine.packs.pack_file import SUFFIXES
from shearwise.engine.problems import Location, Problems
from shearwise.engine.reading.files import files_in, written_path
from shearwise.engine.reading.nodes import Plain, plain

from ..cases.case import Case
from ..cases.imported_members import STOREYS
from ..cases.layout import Wall
from ..cases.reader import read_case
from ..cases.settings import KeyPath, resolve, setting_value
from ..cases.source import IMPORT_FILE_KEYS, path_from
from .editor import Editor, typed, value_at, with_value
from .story import Write


def adopt(case: Case, target: Path | None) -> str:
    """The case with its settings and extra packs written in, so that it stands by itself."""
    source = case.source
    editor = Editor(source.text, source.label)
    for key, text in source.settings:
        for path in list(resolve(editor.root, key)):
            editor.put(path, plain(setting_value(text, Problems())))
    folder = target.parent if target else source.folder
    if codes := _codes(case, folder):
        editor.put(("codes",), list(codes))
    if case.imported:
        _adopt_imports(case, editor, folder)
    _write_out_groups(case, editor)
    if target and target.suffix.lower() == ".json" and not editor.is_json:
        return json.dumps(typed(plain(editor.root)), indent=2, ensure_ascii=False) + "\n"
    return editor.text


def _write_out_groups(case: Case, editor: Editor) -> None:
    """The walls of a group that meets others are legs of their own, so each needs its own entry."""
    groups: dict[KeyPath, list[Wall]] = {}
    for wall in case.joints.walls if case.joints else ():
        groups.setdefault(wall.path, []).append(wall)
    for path, walls in (group for group in groups.items() if group[1][1:]):
        block = {key: value for key, value in editor.get(path).items() if key != "candidates"}
        for wall in walls:
            own = block | {"id": wall.name, "count": "1"}
            for entry in wall.entries[0] if wall is not walls[0] else ():
                if (key := str(entry.quantity.input).split("."))[1] in ("centre", "from", "to"):
                    own = with_value(own, tuple(key[1:]), f"{float(entry.value):.10g} m")
            editor.put(path if wall is walls[0] else ("walls", len(editor.get(("walls",)))), own)


def _adopt_imports(case: Case, editor: Editor, folder: Path) -> None:
    """Each imported member gets an entry, under which its storeys can be given values."""
    for key in ("walls", "beams"):
        listed = editor.get((key,)) or []
        new: list[Plain] = [
            {"id": member.partition(":")[2]}
            for member, path in case.members.items()
            if path[0] == key and int(path[1]) >= len(listed)
        ]
        if new and not listed:
            editor.put((key,), new, "")
        for position, entry in enumerate(new if listed else (), len(listed)):
            editor.put((key, position), entry)
    for key in IMPORT_FILE_KEYS if folder.resolve() != case.source.folder.resolve() else ():
        if names := editor.get(("import", key)):
            paths: list[Plain] = [
                path_from(case.source.folder / written_path(name), folder)
                for name in (names if isinstance(names, list) else [names])
            ]
            editor.put(("import", key), paths if isinstance(names, list) else paths[0])


def rewritten(case: Case, writes: Sequence[Write]) -> Case:
    if not writes:
        return case
    return read_case(replace(case.source, text=rewrite(case.source.text, writes)))


def rewrite(text: str, edits: Iterable[Write]) -> str:
    editor = Editor(text, "<design>")
    tree, by_member = plain(editor.root), {}
    for path, read_from, value in edits:
        if read_from and str(read_from[0]).endswith("_defaults") and read_from != path:
            _inherit(editor, read_from, path)
        elif path[2:3] == (STOREYS,) and path[0] != "building":
            # Each splice reads the text again, so an imported member's storeys go in together.
            tree = with_value(tree, path, value)
            by_member[path[:3]] = True
            continue
        editor.put(path, value)
    for path in by_member:
        editor.put(path, _merged(editor.get(path), value_at(tree, path)))
    return editor.text


def _merged(old: Plain, new: Plain) -> Plain:
    if not (isinstance(old, dict) and isinstance(new, dict)):
        return new
    return old | {key: _merged(old.get(key), value) for key, value in new.items()}


def _inherit(editor: Editor, default: KeyPath, own: KeyPath) -> None:
    """Before a wall changes one range or row of a default, it takes all the others."""
    cut = next((n for n, step in enumerate(default) if str(step)[0].isdigit()), None)
    if cut is None:
        return
    block = own[: cut + len(own) - len(default)]
    shared, mine = editor.get(default[:cut]), editor.get(block)
    if isinstance(shared, dict):
        for key in shared:
            if key[0].isdigit() and not (isinstance(mine, dict) and key in mine):
                editor.put((*block, key), shared[key])
    elif not isinstance(mine, list):
        editor.put(block, shared)


def _is_path(name: str) -> bool:
    return Request(name, Location("codes")).names_a_file


def _packs_used(case: Case) -> Iterator[Path]:
    """Those of `--pack`. Under `codes`, a copy that the case did not use would be loaded."""
    unused = {source.path for source in case.rulebook.unused_copies}
    for path in map(Path, case.source.packs):
        files = files_in(path, SUFFIXES) if unused else []
        yield from [path] if unused.isdisjoint(files) else sorted(set(files) - unused)


def _codes(case: Case, folder: Path) -> list[str] | None:
    """The packs as seen from the new file's folder; None if the list can stay as it is."""
    source = case.source
    moved = folder.resolve() != source.folder.resolve()
    codes = [
        path_from(source.folder / written_path(name), folder) if moved and _is_path(name) else name
        for name in case.codes
    ]
    codes = list(dict.fromkeys([*codes, *(path_from(path, folder) for path in _packs_used(case))]))
    return None if codes == list(case.codes) else codes
