"""Run a batch: hand out the cases, record each as it ends, and keep the summaries fresh."""

import os
import time
from collections.abc import Callable, Generator, Iterator
from concurrent.futures import FIRST_COMPLETED, CancelledError, Future, wait
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from shearwise.engine.problems import InputError, Location, refusal

from ..output import Destination, DiskError, HeldError, OutputFolder
from ..views.command_lines import quoted
from .fingerprints import digest
from .jobs import Job, Outcome, Row
from .journal import Journal, journal_path
from .planning import Request, plan_jobs
from .pools import Pool, cores, dask_pool, local_pool
from .rows import error_row, memory_row
from .summaries import summary_file

_QUEUED = 3
"""Cases handed out for each worker, so that none waits."""
_FRESH_SECONDS = 2.0
_DESERTED = "the cluster has lost all its workers. Start some, and use --resume."
_NOT_RUN = "It has not been run yet. If the batch was stopped, run it again with --resume."


@dataclass(frozen=True)
class Means:
    workers: int | None = None
    timeout: float | None = None
    scheduler: str | None = None
    resume: bool = False

    def __post_init__(self) -> None:
        for option, value in (("--jobs", self.workers), ("--timeout", self.timeout)):
            if value is not None and not value > 0:
                raise refusal(Location(option), "", f"{value} is not above 0. Raise it.")


class Batch:
    def __init__(self, request: Request, means: Means, tell: Callable[[str], None]) -> None:
        self._request, self._means, self._tell = request, means, tell
        self.jobs = plan_jobs(request, tell)
        self.kept = 0
        """How many rows were taken over from an earlier run."""
        self._save_at = 0.0
        self._summaries = [Destination(path, tell) for path in request.outputs]
        self._designs, self._reports = (
            OutputFolder(folder, tell) if folder else None
            for folder in (request.out_dir, request.reports)
        )

    def rows(self, on_done: Callable[[int], None] = lambda _: None) -> Generator[Row, None, None]:
        """In the order of the cases, each as soon as it and those before it are known."""
        request, means = self._request, self._means
        asked = request.paths, request.template, request.designs
        path = journal_path(next(iter(request.outputs), None), asked)
        with ExitStack() as stack:
            try:
                journal = Journal(path, self.jobs, resume=means.resume)
            except InputError as error:
                if request.outputs and not isinstance(error, HeldError):
                    raise
                self._tell(f"{path} cannot be written, so --resume will not work.")
                folder = stack.enter_context(TemporaryDirectory())
                journal = Journal(Path(folder, path.name), self.jobs, resume=False)
            stack.callback(journal.close)
            self.kept = len(journal)
            self._save(journal)  # An older summary must not outlive a run that cannot start.
            pool = stack.enter_context(
                dask_pool(means.scheduler, means.timeout)
                if means.scheduler
                else local_pool(means.workers or cores(), means.timeout)
            )
            shown = 0
            try:
                for _ in self._progress(pool, journal):
                    on_done(len(journal))
                    if time.monotonic() >= self._save_at and len(journal) < len(self.jobs):
                        self._save(journal)
                    while shown in journal:
                        yield journal.row(shown)
                        shown += 1
            finally:
                self._save(journal)

    def _progress(self, pool: Pool, journal: Journal) -> Iterator[None]:
        """Pauses whenever there may be news."""
        running: dict[Future[Outcome], int] = {}

        def collect(down_to: int) -> Iterator[None]:
            while len(running) > down_to:
                yield
                if pool.is_deserted():
                    raise refusal(Location("--scheduler"), "", _DESERTED)
                for future in wait(running, _FRESH_SECONDS, FIRST_COMPLETED).done:
                    position = running.pop(future)
                    outcome = self._delivered(self.jobs[position], future)
                    journal.add(position, outcome.row, outcome.inputs)

        for position, job in enumerate(self.jobs):
            if position in journal:
                continue
            if job.fault:
                journal.add(
                    position, error_row(job, "bad-input", str(job.fault), [job.fault]), None
                )
                continue
            try:
                running[pool.submit(job)] = position
            except Exception as fault:  # A cluster that is lost raises errors of many kinds.
                journal.add(position, _lost(job, fault).row, None)
            yield from collect(_QUEUED * pool.width)
        yield from collect(0)
        yield

    def _save(self, journal: Journal) -> None:
        """A case that has not run has a row too, so no summary looks whole before it is."""
        started = time.monotonic()
        for summary in self._summaries:
            rows = (
                journal.row(n) if n in journal else error_row(job, "not-run", _NOT_RUN)
                for n, job in enumerate(self.jobs)
            )
            summary.write(summary_file(summary.named, rows))
        now = time.monotonic()
        self._save_at = now + max(_FRESH_SECONDS, 20 * (now - started))

    def _delivered(self, job: Job, future: Future[Outcome]) -> Outcome:
        """With its files written."""
        try:
            outcome = future.result()
        except (Exception, CancelledError) as fault:
            return _lost(job, fault)
        inputs = [os.path.realpath(name) for name in outcome.inputs or () if outcome.outputs]
        for name in outcome.outputs:
            if os.path.realpath(name) in inputs:
                return Outcome(error_row(job, "bad-input", f"{name} is one of its inputs."))
        try:
            self._write(outcome, "output", job.output, self._designs)
            self._write(outcome, "report", job.report, self._reports)
        except DiskError:
            raise
        except InputError as error:
            return Outcome(error_row(job, "bad-input", str(error), error.problems))
        if job.output and job.output not in outcome.outputs and os.path.lexists(job.output):
            stale = f"{job.output} is from an earlier run, and does not belong to this case."
            outcome.row["message"] = "; ".join(filter(None, (outcome.row["message"], stale)))
        return outcome

    @staticmethod
    def _write(outcome: Outcome, field: str, name: str, folder: OutputFolder | None) -> None:
        if folder is None or name not in outcome.outputs:
            return
        row, content = outcome.row, outcome.outputs[name]
        path = folder.write(Path(name), content)
        if path != Path(name):
            row[field] = str(path)
            row["why"] = row["why"].replace(quoted(name), quoted(str(path)), 1)
        if outcome.inputs is not None:
            outcome.inputs[str(path.absolute())] = digest(content)


def _lost(job: Job, fault: BaseException) -> Outcome:
    if isinstance(fault, MemoryError):
        return Outcome(memory_row(job, "There was no memory for it."))
    return Outcome(error_row(job, "crash", f"Its worker was lost ({fault!r}). Use --resume."))
