"""Workers on a Dask cluster. They need the same trikernel."""

import time
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager
from typing import Any

from trikernel.errors import InputError, NoVerdict

CONNECT_SECONDS = 10
RESTART_SECONDS = 15  # for Dask to replace the last of its workers


class Cluster:
    starts_slowly = False

    def __init__(self, client: Any) -> None:
        self._client = client
        self._last_seen: float | None = None

    def size(self) -> int:
        """Dask would wait for ever for a worker. That is right only until the first has come."""
        count: int = sum(self._client.nthreads().values())
        if count:
            self._last_seen = time.monotonic()
        elif self._last_seen and time.monotonic() - self._last_seen > RESTART_SECONDS:
            raise NoVerdict("the cluster's workers died, and none has replaced them")
        return count

    def submit(self, work: Callable[..., object], argument: object) -> Any:
        return self._client.submit(work, argument, pure=False)


@contextmanager
def connected(address: str) -> Iterator[Cluster]:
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
            yield Cluster(client)
        except distributed.KilledWorker:
            raise NoVerdict("the cluster's workers keep dying on one batch of graphs") from None
        except Exception as error:
            if client.status == "running" and not isinstance(error, OSError | CancelledError):
                raise
            raise NoVerdict(f"lost the Dask scheduler at {address}") from None
