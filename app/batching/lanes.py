"""Each thread drives a worker process of its own, which it can stop without harm to the others.

The pools of joblib and of the standard library give up every running case when one worker dies,
and cannot time out a single case. A Dask worker may start no multiprocessing child either.
"""

import os
import pickle
import subprocess
import sys
import threading
from contextlib import suppress
from typing import Any

from .jobs import Order, Outcome
from .rows import error_row, memory_row

# The cores are already shared among the workers.
_ONE_THREAD = dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"), "1")
NO_MEMORY_EXIT = 5
_LAST_SECONDS = 5
# The kernel of Linux or macOS kills a process to free memory; Windows has statuses of its own.
_STARVED = (NO_MEMORY_EXIT, -9, 0xC0000017, 0xC000012D)
_NEW_PROCESS_GROUP = 0x200  # The subprocess module names it on Windows alone.


class _Lane:
    def __init__(self) -> None:
        command = [sys.executable, "-P", "-m", "shearwise.batching.worker"]
        # Out of reach of Ctrl-C from its first instant: the batch decides when it stops.
        apart: dict[str, Any] = (
            {"creationflags": _NEW_PROCESS_GROUP}
            if sys.platform == "win32"
            else {"start_new_session": True}
        )
        self.process = subprocess.Popen(
            command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | _ONE_THREAD,
            **apart,
        )
        self._is_ready = self._timed_out = False

    def run(self, order: Order) -> Outcome:
        orders: Any = self.process.stdin
        answers: Any = self.process.stdout
        timer = threading.Timer(min(order.timeout or 0, threading.TIMEOUT_MAX), self._time_out)
        try:
            if not self._is_ready:
                pickle.load(answers)  # Starting up does not count against the first case.
                self._is_ready = True
            if order.timeout:
                timer.start()
            pickle.dump(order, orders)
            orders.flush()
            outcome: Outcome = pickle.load(answers)
        except (EOFError, OSError, ValueError, pickle.UnpicklingError):
            with suppress(subprocess.TimeoutExpired):
                self.process.wait(_LAST_SECONDS)  # Our own kill would hide why it ended.
            status = self.process.returncode
            self.close()
            if self._timed_out:
                cause = f"It took over {order.timeout:g} s. Raise --timeout, and use --resume."
                return Outcome(error_row(order.job, "timeout", cause))
            if status in _STARVED:
                cause = "Its worker was killed, most likely for lack of memory."
                return Outcome(memory_row(order.job, cause))
            cause = f"Its worker died (exit {status}). Use --resume to try it again."
            return Outcome(error_row(order.job, "crash", cause))
        finally:
            timer.cancel()
        return outcome

    @property
    def is_alive(self) -> bool:
        return not self._timed_out and self.process.poll() is None

    def _time_out(self) -> None:
        self._timed_out = True
        self.process.kill()

    def close(self) -> None:
        self.process.kill()
        with suppress(OSError), self.process:
            pass


class Lanes:
    def __init__(self) -> None:
        self._by_thread: dict[int, _Lane] = {}
        self._lock, self._is_closed = threading.Lock(), False

    def run(self, order: Order) -> Outcome:
        with self._lock:
            if self._is_closed:
                return Outcome(error_row(order.job, "not-run", "The batch was stopped."))
            lane = self._by_thread.get(threading.get_ident())
            if lane is None or not lane.is_alive:
                if lane:
                    lane.close()
                lane = self._by_thread[threading.get_ident()] = _Lane()
        return lane.run(order)

    def close(self) -> None:
        with self._lock:
            self._is_closed = True
        for lane in self._by_thread.values():
            lane.close()


_ON_THIS_MACHINE = Lanes()


def run_remotely(order: Order) -> Outcome:
    """What a Dask worker calls. Its processes end with it, as their input closes."""
    return _ON_THIS_MACHINE.run(order)
