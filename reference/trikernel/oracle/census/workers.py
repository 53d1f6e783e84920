"""Map a function over batches, in order and a few ahead, on this machine or on a Dask cluster."""

import warnings
from collections import deque
from collections.abc import Callable, Generator, Iterator
from itertools import chain, islice
from typing import Any, TypeVar

from joblib import Parallel, delayed

from trikernel.errors import InputError

CONNECT_SECONDS = 10

Batch = TypeVar("Batch")
Result = TypeVar("Result")


def on_cores(
    work: Callable[[Batch], Result], batches: Iterator[Batch], jobs: int | None
) -> Generator[Result, None, None]:
    opening = list(islice(batches, 2))  # a single batch is not worth starting processes for
    parallel = Parallel((jobs or -1) if opening[1:] else 1, return_as="generator", batch_size=1)
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", module="joblib")  # about batches left when interrupted
        yield from parallel(map(delayed(work), chain(opening, batches)))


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
        waiting: deque[Any] = deque()
        for batch in batches:
            waiting.append(client.submit(work, batch, pure=False))
            if len(waiting) > 2 * sum(client.nthreads().values()) + 2:
                yield waiting.popleft().result()
        yield from (future.result() for future in waiting)
