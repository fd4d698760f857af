"""A process that keeps one warm engine, and runs the orders that come down its standard input."""

import gc
import os
import pickle
import signal
import sys
from contextlib import suppress
from pathlib import Path

from shearwise.engine.problems import InputError
from shearwise.engine.reading.disk import using
from shearwise.engine.shortage import is_lack_of_memory

from ..api.checking import Result, run_source
from ..api.designing import designed
from ..cases.memory import Work
from ..cases.source import open_source
from .fingerprints import fingerprints
from .jobs import Job, Order, Outcome, program
from .lanes import NO_MEMORY_EXIT
from .rows import error_row, memory_row, result_row

_MOST_PROBLEMS = 20


def carry_out(order: Order) -> Outcome:
    job = order.job
    if order.program != program():
        cause = f"The worker has Shearwise {program()}, not {order.program}. Install the same."
        return Outcome(error_row(job, "crash", cause))
    outcome = None
    try:
        with using(order.files):
            outcome = _run(job)
    except InputError as error:
        if is_lack_of_memory(error):
            return Outcome(memory_row(job, "It ran out of memory."))
        first, *others = problems = error.problems
        message = f"{first} (and {len(others)} more)" if others else str(first)
        outcome = Outcome(error_row(job, "bad-input", message, problems[:_MOST_PROBLEMS]))
    except Exception as fault:  # A fault of ours must cost no other case.
        if not is_lack_of_memory(fault):
            return Outcome(error_row(job, "crash", f"Shearwise failed on this case: {fault!r}"))
    if outcome is None:  # Only now is what the case held set free.
        return Outcome(memory_row(job, "It ran out of memory."))
    outcome.inputs = fingerprints(order.files)
    return outcome


def _run(job: Job) -> Outcome:
    work: Work = "design" if job.designs else "report on" if job.report else "check"
    case, trace = run_source(open_source(job.path, job.packs, dict(job.settings)), work)
    result, outputs, extra = Result(case, trace), {}, {}
    if job.designs:
        result, content = designed(
            case, trace, Path(job.output) if job.output else None, lambda: None
        )
        if content is not None and job.output:
            outputs[job.output] = content
        extra = {
            "steps": [step.action for step in result._story.steps],
            "output": next(iter(outputs), None),
        }
    if job.report:
        outputs[job.report] = result.to_html().encode()
        extra["report"] = job.report
    return Outcome(result_row(job, result._case, result._trace) | extra, outputs=outputs)


def serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The batch that started it decides when to stop.
    # Whatever a plug-in prints must not fall among the answers.
    answers = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    aside = sys.stderr.fileno() if sys.stderr else os.open(os.devnull, os.O_WRONLY)
    os.dup2(aside, sys.stdout.fileno())
    gc.freeze()
    answer = None
    with suppress(EOFError, OSError), answers:  # The batch has ended, and closed the pipes.
        while True:
            pickle.dump(answer, answers)
            answers.flush()
            answer = carry_out(pickle.load(sys.stdin.buffer))


if __name__ == "__main__":
    try:
        serve()
    except MemoryError:
        os._exit(NO_MEMORY_EXIT)
