"""Spread a census over cores or a Dask cluster, in order, so that it can stop and resume."""

import warnings
from collections.abc import Generator, Iterable, Iterator
from contextlib import contextmanager
from functools import reduce
from itertools import chain, islice

from joblib import Parallel, delayed, parallel_config

from trikernel.errors import InputError
from trikernel.graph import Graph
from trikernel.lemmas.table import lemma
from trikernel.oracle.census.checkpoint import Checkpoint, chained
from trikernel.oracle.census.tally import Tally, tally_of

GRAPHS_PER_BATCH = 100
CONNECT_SECONDS = 10

Batch = list[tuple[str, Graph]]


def advance(
    graphs: Iterable[tuple[str, Graph]], start: Checkpoint, jobs: int = -1
) -> Generator[Checkpoint, None, None]:
    """Go on from `start`, and yield a checkpoint after each batch.

    If reading a graph fails, all those before it are counted before the error is passed on.
    """
    stream, state = iter(graphs), start
    counted = (label for label, _ in islice(stream, start.tally.graphs))
    if reduce(chained, counted, "") != start.digest:
        raise InputError(
            f"the checkpoint is for other input: its first {start.tally.graphs:,} graphs differ"
        )
    errors: list[InputError] = []
    batches = _batches(stream, errors)
    opening = list(islice(batches, 2))
    parallel = Parallel(jobs if len(opening) > 1 else 1, return_as="generator", batch_size=1)
    work = delayed(_count)
    results = parallel(
        work(each, start.lemmas, start.free_vertex) for each in chain(opening, batches)
    )
    try:
        for labels, tally in results:
            total = Tally()
            total.add(state.tally)
            total.add(tally)
            digest = reduce(chained, labels, state.digest)
            yield (state := Checkpoint(start.free_vertex, start.lemmas, digest, total))
    finally:
        with warnings.catch_warnings(action="ignore"):  # joblib remarks on unfinished batches
            results.close()
    if errors:
        raise errors[0]


def _batches(stream: Iterator[tuple[str, Graph]], errors: list[InputError]) -> Iterator[Batch]:
    # joblib reads this in a thread of its own, so an error is kept for the caller to raise.
    batch: Batch = []
    try:
        for item in stream:
            batch.append(item)
            if len(batch) == GRAPHS_PER_BATCH:
                yield batch
                batch = []
    except InputError as error:
        errors.append(error)
    if batch:
        yield batch


def _count(batch: Batch, names: list[str], free_vertex: bool) -> tuple[list[str], Tally]:
    return [label for label, _ in batch], tally_of(batch, [*map(lemma, names)], free_vertex)


@contextmanager
def on_cluster(address: str) -> Iterator[None]:
    """Send the work inside this block to a Dask scheduler, whose workers need trikernel too."""
    try:
        from distributed import Client
    except ImportError:
        raise InputError('a cluster needs Dask: pip install ".[cluster]" in the checkout') from None
    try:
        client = Client(address, timeout=CONNECT_SECONDS)  # type: ignore[no-untyped-call]
    except (OSError, ValueError) as error:
        raise InputError(f"cannot reach a Dask scheduler at {address}: {error}") from None
    with client, parallel_config(backend="dask"):
        yield
