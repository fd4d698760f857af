"""Run case files under a selection of packs."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from shearwise.engine.problems import InputError, Location, Problems
from shearwise.engine.reading.files import files_in
from shearwise.engine.trace import Trace

from ..api.checking import run_source
from ..cases.reader import rulebook_of
from ..cases.source import CASE_SUFFIXES, open_source
from ..library import code_names
from .selection import Selection


def case_files(words: Sequence[str]) -> list[Path]:
    problems, found = Problems(), []
    for word in words:
        found += (paths := files_in(Path(word), CASE_SUFFIXES))
        if not paths:
            problems.add(Location(word), "", "there is no case file here. Check the path.")
    problems.raise_any()
    return list(dict.fromkeys(found))


def run_case(path: Path, selection: Selection) -> Trace | InputError | None:
    """None for a file that is a pack. An outside pack joins the cases whose codes it builds on."""
    try:
        source = replace(open_source(path, (), None), stand_ins=selection.files)
        book = rulebook_of(source)
        if book is None:
            return None
        codes = {pack.spec.pack for pack in book.knowledge.packs}
        beside = set(selection.beside) & set(code_names())
        packs = tuple(
            request.name
            for request, base in selection.bases.items()
            if request.is_path and base | beside <= codes
        )
        return run_source(replace(source, packs=packs))[1]
    except InputError as error:
        return error
