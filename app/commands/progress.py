"""Progress of a long search or a batch, shown only on a terminal."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from typing import TextIO

_QUIET_SECONDS = 0.7


def _is_terminal(stream: TextIO | None) -> bool:
    """A program that Windows starts with no console has no streams."""
    return stream is not None and stream.isatty()


@contextmanager
def progress(activity: str, counted: str = "designs tried") -> Iterator[Callable[[], None]]:
    """Gives the function to call after each trial. A quick run shows nothing."""
    quiet_until, trials, status = time.monotonic() + _QUIET_SECONDS, 0, None
    with ExitStack() as stack:

        def on_trial() -> None:
            nonlocal trials, status
            trials += 1
            if status is None and _is_terminal(sys.stderr) and time.monotonic() > quiet_until:
                from rich.console import Console

                console = Console(stderr=True)
                spinner = "dots" if console.encoding.startswith("utf") else "line"
                status = stack.enter_context(console.status("", spinner=spinner))
            if status is not None:
                status.update(f"{activity}: {trials} {counted}")

        yield on_trial


@contextmanager
def progress_bar(total: int) -> Iterator[Callable[[int], None]]:
    """Gives the function to call with the number of cases that are done."""
    if not _is_terminal(sys.stderr):
        yield lambda _: None
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    console = Console(stderr=True, soft_wrap=True)
    with Progress(
        *columns, console=console, transient=True, redirect_stdout=_is_terminal(sys.stdout)
    ) as bar:
        task = bar.add_task("Cases", total=total)
        yield lambda done: bar.update(task, completed=done)
