"""A census of a stream, batch by batch and in order, so that it can stop and resume.

Every wait here is short, so a quiet stream or a slow batch holds back neither the checkpoint nor a
signal.
"""

import threading
from collections import Counter, deque
from collections.abc import Callable, Generator, Iterator
from concurrent.futures import Future
from contextlib import closing, suppress
from dataclasses import replace
from functools import partial, reduce
from itertools import islice
from queue import Empty, Full, Queue
from time import monotonic
from typing import Protocol

from trikernel.auditing.methods import METHODS
from trikernel.engine.method_names import Method
from trikernel.engine.mutable_graph import MutableGraph
from trikernel.errors import InputError
from trikernel.tools.census.checkpoint import Checkpoint, chained
from trikernel.tools.census.tally import Tally, tally_of

GRAPHS_PER_BATCH = 100
AHEAD = 4  # batches for each worker, so that a slow one does not leave the others idle
LONGEST_WAIT = 0.2  # seconds

Labeled = tuple[str, MutableGraph]
Batch = list[Labeled]


class Workers(Protocol):
    starts_slowly: bool  # if so, graphs are counted in this process until a batch is full

    def size(self) -> int:
        """How many there are now. It raises NoVerdict if they are lost."""

    def submit(self, count: Callable[[Batch], Tally], batch: Batch, /) -> Future[Tally]: ...


def advance(
    graphs: Iterator[Labeled], start: Checkpoint, lemmas: list[str], workers: Workers | None
) -> Generator[Checkpoint, None, None]:
    """Go on from `start`, and yield the checkpoint after each batch and after each wait.

    Those of `lemmas` that `start` lacks are first checked on the graphs that it has counted.
    If reading a graph fails, all those before it are counted before the error is passed on.
    """
    if newer := [name for name in lemmas if name not in start.lemmas]:
        behind = Checkpoint(start.method, start.free_vertex, newer)
        with closing(_counting(islice(graphs, start.tally.graphs), behind, workers)) as states:
            for state in states:
                behind = state
                yield start
        _refuse_other_input(start, behind.digest)
        tally = start.tally + replace(behind.tally, graphs=0, totals=Counter())
        start = replace(start, lemmas=lemmas, tally=tally)
    else:
        graphs = _after(start, graphs)
    yield from _counting(graphs, start, workers)


def _counting(
    graphs: Iterator[Labeled], start: Checkpoint, workers: Workers | None
) -> Generator[Checkpoint, None, None]:
    count = partial(_count, method=start.method, names=start.lemmas, free_vertex=start.free_vertex)
    state, reading, here = start, True, workers is None or workers.starts_slowly
    waiting: deque[tuple[Batch, Future[Tally]]] = deque()
    with closing(_Reader(graphs)) as reader:
        while reading or waiting:
            room = AHEAD * workers.size() if workers else 0  # asked even after the last graph
            if reading and len(waiting) <= room:
                batch, reading = reader.next_batch()
                here = here and len(batch) < GRAPHS_PER_BATCH
                if batch and workers and not here:
                    waiting.append((batch, workers.submit(count, batch)))
                elif batch:
                    state = _with(state, batch, count(batch))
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
    _refuse_other_input(start, reduce(chained, counted, ""))
    yield from graphs


def _refuse_other_input(start: Checkpoint, digest: str) -> None:
    if digest != start.digest:
        raise InputError(
            f"the checkpoint is for other input: its first {start.tally.graphs:,} graphs differ"
        )


def _with(state: Checkpoint, batch: Batch, tally: Tally) -> Checkpoint:
    digest = reduce(chained, (label for label, _ in batch), state.digest)
    return replace(state, digest=digest, tally=state.tally + tally)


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
