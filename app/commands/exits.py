"""How a command ends when no verdict is the cause. Exit 1 is kept for a wall that fails.

It imports nothing heavy, so that it can guard the imports of the others.
"""

import errno
import os
import signal
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from typing import Any, NoReturn, TextIO

from shearwise.engine.shortage import is_lack_of_memory

BAD_INPUT = 2
CANNOT_WRITE = 4
OUT_OF_MEMORY = 5
INTERNAL_FAULT = 6
STOPPED = 130
PIPE_CLOSED = 141

TRACEBACK_SWITCH = "SHEARWISE_TRACEBACK"
_STOP_SIGNALS = ("SIGINT", "SIGTERM", "SIGBREAK")  # The last is Ctrl-Break, on Windows alone.
_LONGEST_CAUSE = 200
_NO_MEMORY = "Out of memory, so there is no result. Close other programs, or split the case."


def tell(text: str) -> None:
    """A line on standard error. If that cannot be written, the exit code must still be right."""
    if sys.stderr is not None:
        with suppress(OSError, ValueError):
            sys.stderr.write(f"{text}\n")
            sys.stderr.flush()


@contextmanager
def guarded(*passing: type[Exception], after: str = "") -> Iterator[None]:
    """Ends the program with one line and its own exit, whatever else stops the block.

    The `passing` exceptions are left to the caller. `after` says how to go on from a stop.
    """
    stops: list[int] = []
    try:
        with _noting_stops(stops):
            try:
                yield
            except SystemExit:
                _flush()
                raise
            _flush()
    except BaseException as fault:
        # A library that is interrupted may raise an error of its own instead, or go on.
        is_told = isinstance(fault, SystemExit) and fault.code == STOPPED
        if is_told or (isinstance(fault, (SystemExit, *passing)) and not stops):
            raise
        code, line = _ending(KeyboardInterrupt() if stops else fault)
        if os.environ.get(TRACEBACK_SWITCH):
            sys.__excepthook__(type(fault), fault, fault.__traceback__)
        end(code, f"{line} {after}".strip() if code != INTERNAL_FAULT else line)
    finally:
        _settle(sys.stderr)


def end(code: int, line: str) -> NoReturn:
    tell(line)
    _settle(sys.stdout)
    sys.exit(code)


def _ending(fault: BaseException) -> tuple[int, str]:
    if isinstance(fault, KeyboardInterrupt):
        return STOPPED, "Stopped."
    if is_lack_of_memory(fault):
        return OUT_OF_MEMORY, _NO_MEMORY
    if isinstance(fault, OSError) and _is_closed_pipe(fault):
        return PIPE_CLOSED, "The output was cut short: the program that read it has closed."
    if isinstance(fault, OSError) and fault.strerror and (not fault.filename or _is_full(fault)):
        cure = "Make room, or send it elsewhere."
        return CANNOT_WRITE, f"The output cannot be written ({fault.strerror}). {cure}"
    cause = ascii(f"{type(fault).__name__}: {fault}"[:_LONGEST_CAUSE])[1:-1]
    cure = f"Please report it, with what is printed when {TRACEBACK_SWITCH} is set to 1."
    return INTERNAL_FAULT, f"Shearwise has a fault of its own ({cause}), and no result. {cure}"


def _is_closed_pipe(fault: OSError) -> bool:
    """Windows calls a write to a closed pipe an invalid argument."""
    on_windows = sys.platform == "win32" and fault.errno == errno.EINVAL and not fault.filename
    return on_windows or isinstance(fault, BrokenPipeError | ConnectionResetError)


def _is_full(fault: OSError) -> bool:
    return fault.errno in (errno.ENOSPC, errno.EDQUOT)


def _flush() -> None:
    if sys.stdout is not None and not sys.stdout.closed:
        sys.stdout.flush()


def _settle(stream: TextIO | None) -> None:
    """Python flushes once more as it exits, and would then complain and change the exit code."""
    try:
        if stream is not None:
            stream.flush()
    except (OSError, ValueError):
        with suppress(OSError, ValueError, AttributeError), open(os.devnull, "wb") as nowhere:  # noqa: PTH123
            os.dup2(nowhere.fileno(), stream.fileno())  # type: ignore[union-attr]


@contextmanager
def _noting_stops(stops: list[int]) -> Iterator[None]:
    """Each stop signal becomes KeyboardInterrupt, so that drafts and workers are cleared away."""
    earlier_hook = sys.unraisablehook

    def stop(number: int, _: Any) -> NoReturn:
        stops.append(number)
        raise KeyboardInterrupt

    def unraisable(about: Any) -> None:
        if not isinstance(about.exc_value, KeyboardInterrupt | MemoryError):
            earlier_hook(about)

    with ExitStack() as stack:
        stack.callback(setattr, sys, "unraisablehook", earlier_hook)
        sys.unraisablehook = unraisable
        for number in (getattr(signal, name) for name in _STOP_SIGNALS if hasattr(signal, name)):
            if signal.getsignal(number) not in (signal.SIG_IGN, None):
                with suppress(ValueError):  # Only the main thread may set a handler.
                    stack.callback(signal.signal, number, signal.signal(number, stop))
        yield
    if stops:  # Python drops an exception that strikes in a finalizer.
        raise KeyboardInterrupt
