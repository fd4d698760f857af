"""Settle a batch's cases and the files that it will write, before any work starts."""

import os
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import takewhile
from pathlib import Path

from shearwise.engine.packs.pack_file import SUFFIXES
from shearwise.engine.problems import Location, refusal
from shearwise.engine.reading.files import files_in

from ..cases.reader import read_case
from ..cases.source import open_source
from ..output import check_target, spare_names
from . import summaries
from .finding import find_jobs
from .fingerprints import imports_of
from .jobs import Job

_MARK = ".shearwise-designs"
"""In a folder that a batch made for its designs, so that its next run does not search it."""
_LINE = re.compile(r"(.*):(\d+)")
_NOT_IN_NAMES = re.compile(r'[<>:"|?*]')
"""Windows allows none of them in a file's name, though a sheet's may hold some."""


@dataclass(frozen=True)
class Request:
    paths: tuple[str, ...]
    outputs: tuple[Path, ...] = ()
    designs: bool = False
    out_dir: Path | None = None
    template: str = ""
    packs: tuple[str, ...] = ()
    settings: tuple[tuple[str, str], ...] = ()

    @property
    def reports(self) -> Path | None:
        """The folder of the reports that an index page links."""
        index = next((path for path in self.outputs if path.suffix.lower() == ".html"), None)
        return index and index.with_name(f"{index.stem}-reports")


def plan_jobs(request: Request, tell: Callable[[str], None]) -> list[Job]:
    _refuse_bad_options(request)
    model = Job("", request.template, request.settings, request.packs, request.designs)
    folders = [folder for folder in (request.out_dir, request.reports) if folder]
    ours = [folder for folder in folders if (folder / _MARK).exists()]
    for path in request.outputs if request.template else ():
        ours += filter(summaries.is_summary, [path, *takewhile(os.path.lexists, spare_names(path))])
    jobs = list(find_jobs(request.paths, model, ours, tell))
    if not jobs:
        raise refusal(Location("batch"), "", "only lock files are named. Name files or folders.")
    if folders:
        jobs = list(_with_outputs(jobs, request))
    _protect_inputs(jobs, request)
    if request.out_dir:
        with suppress(OSError):  # It fails for a folder that the user made, which is not marked.
            request.out_dir.mkdir(parents=True)
            (request.out_dir / _MARK).touch()
    return jobs


def _refuse_bad_options(request: Request) -> None:
    for path in request.outputs:
        check_target(path, (), summaries.SUFFIXES)
    if not request.paths:
        raise refusal(Location("batch"), "", "no case is named. Name files or folders.")
    if request.out_dir and not request.designs:
        raise refusal(Location("--out-dir"), "", "it holds designed cases. Add --design.")
    if request.template:
        read_case(open_source(request.template, request.packs, dict(request.settings)))


def _with_outputs(jobs: Sequence[Job], request: Request) -> Iterator[Job]:
    """The new files keep the cases' names, and the folders that tell them apart."""
    names = _distinct_names([job.label for job in jobs if not job.fault])
    for job in jobs:
        if job.fault:
            yield job
            continue
        name = next(names)
        if request.template:
            head, tail = os.path.split(_LINE.sub(r"\1-\2", name))
            name = str(Path(head, _NOT_IN_NAMES.sub("_", tail) + Path(job.path).suffix))
        output = str(request.out_dir / name) if request.out_dir else ""
        report = f"{request.reports / name}.html" if request.reports else ""
        yield replace(job, output=output, report=report)


def _distinct_names(labels: Sequence[str]) -> Iterator[str]:
    """From the folder that all share. Across drives, each name starts with its drive or server."""
    paths = [os.path.abspath(label) for label in labels]  # noqa: PTH100 - also drops ".."
    try:
        home = os.path.commonpath([os.path.dirname(path) for path in paths] or ["."])  # noqa: PTH120
    except ValueError:
        for drive, rest in map(os.path.splitdrive, paths):
            yield re.sub(r"\W+", "-", drive).strip("-") + rest
    else:
        yield from (os.path.relpath(path, home) for path in paths)


def _protect_inputs(jobs: Sequence[Job], request: Request) -> None:
    targets = (*map(str, request.outputs), *(p for job in jobs for p in (job.output, job.report)))
    taken = {os.path.realpath(path): path for path in targets if path and os.path.lexists(path)}
    if not taken:
        return
    packs = (file for pack in request.packs for file in files_in(Path(pack), SUFFIXES))
    named = (
        path
        for job in jobs
        for path in (job.path, *_tables_of(job), *imports_of(job, request.outputs))
    )
    for path in (*packs, *request.paths, *named):
        if target := taken.get(os.path.realpath(str(path))):
            raise refusal(Location(target), "", "this is one of the input files. Write elsewhere.")


def _tables_of(job: Job) -> list[str]:
    """A label may end in a sheet's name in brackets, and a real name may hold brackets too."""
    label = _LINE.sub(r"\1", job.label)
    return [label, label.rpartition(" [")[0] or label]
