"""Where cases run: on this machine's cores, or on a Dask cluster."""

import os
import time
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import Any

from shearwise.engine.problems import Location, refusal
from shearwise.engine.reading.disk import Snapshot

from .fingerprints import sealed_files
from .jobs import Job, Order, Outcome, program
from .lanes import Lanes, run_remotely

_PATIENCE = 20
"""Seconds to wait for a scheduler, and then for its first worker."""


@dataclass(frozen=True)
class Pool:
    submit: Callable[[Job], Future[Outcome]]
    width: int
    """How many cases can run at once."""
    is_deserted: Callable[[], bool] = lambda: False
    """Whether it has had no workers for some time."""


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def local_pool(workers: int, timeout: float | None) -> Iterator[Pool]:
    lanes = Lanes()
    with ThreadPoolExecutor(workers) as threads:
        try:
            yield Pool(
                lambda job: threads.submit(lanes.run, Order(job, Snapshot(), program(), timeout)),
                workers,
            )
        finally:
            lanes.close()


@contextmanager
def dask_pool(address: str, timeout: float | None) -> Iterator[Pool]:
    place = Location("--scheduler")
    try:
        from distributed import Client
    except ImportError:
        raise refusal(place, "", 'Dask is not installed. Install "shearwise[dask]".') from None
    if address.partition("://")[0] not in ("tcp", "tls", "ws", "wss", address):
        raise refusal(place, "", f'{address} is no address. Write it like "tcp://10.0.0.5:8786".')
    try:
        client: Any = Client(address, timeout=_PATIENCE, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError) as error:
        message = f"no scheduler answers at {address} ({error}). Start one, or check the address."
        raise refusal(place, "", message) from None
    with client:
        try:
            client.wait_for_workers(1, timeout=_PATIENCE)
        except TimeoutError:
            raise refusal(place, "", f"{address} has no workers. Start some.") from None
        executor, threads = client.get_executor(pure=False), sum(client.nthreads().values())

        def submit(job: Job) -> Future[Outcome]:
            order = Order(job, sealed_files(job), program(), timeout)
            future: Future[Outcome] = executor.submit(run_remotely, order)
            return future

        seen_at = time.monotonic()

        def is_deserted() -> bool:
            nonlocal seen_at
            if time.monotonic() - seen_at > 1:
                with suppress(Exception):  # A lost scheduler fails the futures by itself.
                    seen_at = time.monotonic() if client.nthreads() else seen_at
            return time.monotonic() - seen_at > 3 * _PATIENCE

        yield Pool(submit, threads, is_deserted)
