"""Map a function over batches, in order and a few ahead, on this machine or on a Dask cluster."""

import os
import threading
import time
import warnings
from collections import deque
from collections.abc import Callable, Generator, Iterator
from concurrent.futures import BrokenExecutor, CancelledError
from itertools import chain, islice
from typing import Any, TypeVar

from joblib import Parallel, delayed

from trikernel.errors import InputError, NoVerdict

CONNECT_SECONDS = 10
RESTART_SECONDS = 15  # for Dask to replace the last of its workers
POLL_SECONDS = 0.5

Batch = TypeVar("Batch")
Result = TypeVar("Result")


def on_cores(
    work: Callable[[Batch], Result], batches: Iterator[Batch], jobs: int | None
) -> Generator[Result, None, None]:
    opening = list(islice(batches, 2))  # a single batch is not worth starting processes for
    parallel = Parallel(
        (jobs or -1) if opening[1:] else 1,
        return_as="generator",
        batch_size=1,
        initializer=_end_with,
        initargs=(os.getpid(),),
    )
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", module="joblib")  # about batches left when interrupted
        try:
            yield from parallel(map(delayed(work), chain(opening, batches)))
        except BrokenExecutor:
            raise NoVerdict("a worker process died, perhaps for lack of memory") from None


def _end_with(parent: int) -> None:
    """In a worker: a census that is killed outright cannot stop its workers, so they watch it."""

    def watch() -> None:
        while os.getppid() == parent:
            time.sleep(POLL_SECONDS)
        os._exit(0)

    threading.Thread(target=watch, daemon=True).start()


def on_cluster(
    work: Callable[[Batch], Result], batches: Iterator[Batch], address: str
) -> Generator[Result, None, None]:
    """The cluster's workers need the same trikernel.

    joblib's Dask backend is not used: it quietly stays on this machine if the cluster has one core.
    """
    try:
        import distributed
    except ImportError:
        raise InputError('a cluster needs Dask: pip install ".[cluster]" in the checkout') from None
    connect: Any = distributed.Client  # its methods have no annotations
    try:
        client = connect(address, timeout=CONNECT_SECONDS)
    except (OSError, ValueError) as error:
        raise InputError(f"cannot reach a Dask scheduler at {address}: {error}") from None
    with client:
        try:
            yield from _in_order(_Cluster(client), work, batches)
        except distributed.KilledWorker:
            raise NoVerdict("the cluster's workers keep dying on one batch of graphs") from None
        except Exception as error:
            if client.status == "running" and not isinstance(error, OSError | CancelledError):
                raise
            raise NoVerdict(f"lost the Dask scheduler at {address}") from None


class _Cluster:
    """Dask would wait for ever for a worker. That is right only until the first has come."""

    def __init__(self, client: Any) -> None:
        self.client = client
        self._last_seen: float | None = None

    def threads(self) -> int:
        count: int = sum(self.client.nthreads().values())
        if count:
            self._last_seen = time.monotonic()
        elif self._last_seen and time.monotonic() - self._last_seen > RESTART_SECONDS:
            raise NoVerdict("the cluster's workers died, and none has replaced them")
        return count

    def result(self, future: Any) -> Any:
        while True:
            try:
                return future.result(POLL_SECONDS)
            except TimeoutError:
                self.threads()


def _in_order(
    cluster: _Cluster, work: Callable[[Batch], Result], batches: Iterator[Batch]
) -> Iterator[Result]:
    waiting: deque[Any] = deque()
    for batch in batches:
        waiting.append(cluster.client.submit(work, batch, pure=False))
        if len(waiting) > 2 * cluster.threads() + 2:
            yield cluster.result(waiting.popleft())
    yield from map(cluster.result, waiting)
