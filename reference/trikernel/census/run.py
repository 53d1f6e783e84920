"""A census of a stream, batch by batch and in order, so that it can stop and resume."""

from collections.abc import Generator, Iterable, Iterator
from contextlib import closing
from dataclasses import replace
from functools import partial, reduce
from itertools import islice

from trikernel.census.checkpoint import Checkpoint, chained
from trikernel.census.tally import Tally, tally_of
from trikernel.census.workers import on_cluster, on_cores
from trikernel.errors import InputError
from trikernel.graph import MutableGraph
from trikernel.method_names import Method
from trikernel.methods import METHODS

GRAPHS_PER_BATCH = 100

Batch = list[tuple[str, MutableGraph]]


def advance(
    graphs: Iterable[tuple[str, MutableGraph]],
    start: Checkpoint,
    jobs: int | None,
    cluster: str | None,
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
    work = partial(_count, method=start.method, names=start.lemmas, free_vertex=start.free_vertex)
    results = on_cluster(work, batches, cluster) if cluster else on_cores(work, batches, jobs)
    with closing(results):
        for labels, tally in results:
            total = Tally()
            total.add(state.tally)
            total.add(tally)
            digest = reduce(chained, labels, state.digest)
            yield (state := replace(start, digest=digest, tally=total))
    if errors:
        raise errors[0]


def _batches(
    stream: Iterator[tuple[str, MutableGraph]], errors: list[InputError]
) -> Iterator[Batch]:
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


def _count(
    batch: Batch, method: Method, names: list[str], free_vertex: bool
) -> tuple[list[str], Tally]:
    labels = [label for label, _ in batch]
    lemmas = [*map(METHODS[method].checks.called, names)]
    return labels, tally_of(batch, lemmas, free_vertex, method)
