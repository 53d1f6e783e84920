"""loky's pool of processes, for a census on this machine's cores."""

from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, ThreadPoolExecutor
from contextlib import contextmanager
from multiprocessing import Pipe
from multiprocessing.connection import Connection
from typing import Any

from loky import ProcessPoolExecutor

from trikernel.errors import NoVerdict
from trikernel.tools.processes.lifetime import end_with_parent, starting


class Pool:
    """Its processes start with the first call."""

    starts_slowly = True

    def __init__(self, size: int, lifeline: Connection) -> None:
        self._size, self._lifeline = size, lifeline
        self.executor: Any = None

    def size(self) -> int:
        return self._size

    def submit(self, work: Callable[..., object], argument: object) -> Any:
        if self.executor:
            return self.executor.submit(work, argument)
        with ThreadPoolExecutor(1) as thread:  # where Ctrl-C cannot leave the pool half started
            return thread.submit(self._start, work, argument).result()

    def _start(self, work: Callable[..., object], argument: object) -> Any:
        with starting():
            self.executor = ProcessPoolExecutor(
                self._size, initializer=end_with_parent, initargs=(self._lifeline,)
            )
            return self.executor.submit(work, argument)


@contextmanager
def local_pool(size: int) -> Iterator[Pool]:
    lifeline, held = Pipe(duplex=False)
    with lifeline, held:
        pool = Pool(size, lifeline)
        try:
            yield pool
        except BrokenExecutor:
            raise NoVerdict("a worker process died, perhaps for lack of memory") from None
        finally:
            if pool.executor:
                pool.executor.shutdown(kill_workers=True)
