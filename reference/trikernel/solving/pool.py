"""Several jobs side by side, for a census on this machine's cores."""

import math
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from queue import LifoQueue
from typing import Generic, TypeVar, cast

from trikernel.errors import NoVerdict
from trikernel.solving.job import Job, JobFailed

T = TypeVar("T")


class Pool(Generic[T]):
    """Up to `size` processes, each started when it is first needed. Close it after use."""

    def __init__(self, function: Callable[..., T], size: int) -> None:
        self._jobs = [Job("a worker process", function) for _ in range(size)]
        self._idle: LifoQueue[Job[T]] = LifoQueue()
        for job in self._jobs:
            self._idle.put(job)
        self._threads = ThreadPoolExecutor(size)

    def size(self) -> int:
        return len(self._jobs)

    def submit(self, argument: object) -> Future[T]:
        return self._threads.submit(self._call, argument)

    def close(self) -> None:
        for job in self._jobs:
            job.cancelled = True
        self._threads.shutdown(cancel_futures=True)
        for job in self._jobs:
            job.close()

    def _call(self, argument: object) -> T:
        job = self._idle.get()
        try:
            return cast(T, job.call(argument, deadline=math.inf))
        except JobFailed as failure:
            raise NoVerdict(str(failure)) from None
        finally:
            self._idle.put(job)
