"""A census of a stream, batch by batch and in order, so that it can stop and resume.

Every wait here is short, so a quiet stream or a slow batch holds back neither the checkpoint nor a
signal.
"""

import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import Future
from contextlib import closing, suppress
from dataclasses import replace
from functools import partial, reduce
from itertools import islice
from queue import Empty, Full, Queue
from time import monotonic
from typing import Protocol

from trikernel.census.checkpoint import Checkpoint, chained
from trikernel.census.tally import Tally, tally_of
from trikernel.errors import InputError
from trikernel.graph import MutableGraph
from trikernel.method_names import Method
from trikernel.methods import METHODS

GRAPHS_PER_BATCH = 100
AHEAD = 4  # batches for each worker, so that a slow one does not leave the others idle
LONGEST_WAIT = 0.2  # seconds

Labeled = tuple[str, MutableGraph]
Batch = list[Labeled]


class Workers(Protocol):
    """Processes that run a census's `counter`."""

    def size(self) -> int: ...

    def submit(self, batch: Batch, /) -> Future[Tally]: ...


def counter(start: Checkpoint) -> Callable[[Batch], Tally]:
    return partial(_count, method=start.method, names=start.lemmas, free_vertex=start.free_vertex)


def advance(
    graphs: Iterable[Labeled], start: Checkpoint, workers: Workers | None, lazily: bool = False
) -> Generator[Checkpoint, None, None]:
    """Go on from `start`, and yield the checkpoint after each batch and after each wait.

    If reading a graph fails, all those before it are counted before the error is passed on.
    With `lazily`, the workers are not used until a batch is full.
    """
    state, reading = start, True
    waiting: deque[tuple[Batch, Future[Tally]]] = deque()
    with closing(_Reader(_after(start, iter(graphs)))) as reader:
        while reading or waiting:
            if reading and len(waiting) <= (AHEAD * workers.size() if workers else 0):
                batch, reading = reader.next_batch()
                lazily = lazily and len(batch) < GRAPHS_PER_BATCH
                if batch and workers and not lazily:
                    waiting.append((batch, workers.submit(batch)))
                elif batch:
                    state = _with(state, batch, counter(start)(batch))
            else:
                with suppress(TimeoutError):
                    waiting[0][1].result(LONGEST_WAIT)
            while waiting and waiting[0][1].done():
                batch, counted = waiting.popleft()
                state = _with(state, batch, counted.result())
            yield state
        if reader.error:
            raise reader.error


def _after(start: Checkpoint, graphs: Iterator[Labeled]) -> Iterator[Labeled]:
    counted = (label for label, _ in islice(graphs, start.tally.graphs))
    if reduce(chained, counted, "") != start.digest:
        raise InputError(
            f"the checkpoint is for other input: its first {start.tally.graphs:,} graphs differ"
        )
    yield from graphs


def _with(state: Checkpoint, batch: Batch, tally: Tally) -> Checkpoint:
    total = Tally()
    total.add(state.tally)
    total.add(tally)
    digest = reduce(chained, (label for label, _ in batch), state.digest)
    return replace(state, digest=digest, tally=total)


def _count(batch: Batch, method: Method, names: list[str], free_vertex: bool) -> Tally:
    return tally_of(batch, [*map(METHODS[method].checks.called, names)], free_vertex, method)


class _Reader:
    """Reads a little ahead in a thread, which is left behind if its stream never speaks again."""

    def __init__(self, graphs: Iterator[Labeled]) -> None:
        self.error: Exception | None = None
        self._closed = False
        self._queue: Queue[Labeled | None] = Queue(2 * GRAPHS_PER_BATCH)
        threading.Thread(target=self._read, args=(graphs,), daemon=True).start()

    def next_batch(self) -> tuple[Batch, bool]:
        """A full batch, or else what comes in a short time. Also whether more may follow."""
        batch: Batch = []
        due = monotonic() + LONGEST_WAIT
        with suppress(Empty):
            while len(batch) < GRAPHS_PER_BATCH:
                if (item := self._queue.get(timeout=max(due - monotonic(), 0))) is None:
                    return batch, False
                batch.append(item)
        return batch, True

    def close(self) -> None:
        self._closed = True

    def _read(self, graphs: Iterator[Labeled]) -> None:
        try:
            all(map(self._put, graphs))
        except Exception as error:
            self.error = error
        self._put(None)

    def _put(self, item: Labeled | None) -> bool:
        while not self._closed:
            with suppress(Full):
                self._queue.put(item, timeout=LONGEST_WAIT)
                return True
        return False
