"""Progress of a long search, shown only on a terminal."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager

_QUIET_SECONDS = 0.7


@contextmanager
def progress(activity: str, counted: str = "designs tried") -> Iterator[Callable[[], None]]:
    """Gives the function to call after each trial. A quick run shows nothing."""
    started, trials, status = time.monotonic(), 0, None
    with ExitStack() as stack:

        def on_trial() -> None:
            nonlocal trials, status
            trials += 1
            if (
                status is None
                and sys.stderr.isatty()
                and time.monotonic() - started > _QUIET_SECONDS
            ):
                from rich.console import Console

                status = stack.enter_context(Console(stderr=True).status(""))
            if status is not None:
                status.update(f"{activity}: {trials} {counted}")

        yield on_trial
