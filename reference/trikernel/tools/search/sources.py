"""Where the cases come from once the small graphs are done: given graphs, and then the walk."""

from collections.abc import Iterable, Iterator
from itertools import chain, islice
from random import Random
from time import monotonic

from trikernel.engine.mutable_graph import triangle_count
from trikernel.paper.definitions import Graph
from trikernel.tools.search.bred import bred
from trikernel.tools.search.breeding import mutated
from trikernel.tools.search.exhausting import Exhausted, Pair, renumbered
from trikernel.tools.search.walk import Walk, small_shape_of

# Of a given graph with at most so many triangles, so many maximal packings are tried as they are.
MOST_TRIANGLES, MOST_PACKINGS = 100, 2000
REDUCTIONS = 5  # of a given graph, each from another greedy packing


def further_pairs(
    given: Iterable[Graph], seconds: float, exhausted: Exhausted, random: Random
) -> Iterator[Pair]:
    """For a claim: pairs from the given graphs, and then those of the walk for so many seconds."""
    walk = Walk(exhausted, random)
    for pair in chain.from_iterable(_pairs_from(graph, exhausted, random) for graph in given):
        if seconds:
            walk.keep(pair)
        yield pair
    yield from _for_seconds(seconds, _explored(walk, exhausted.numbers))


def further_graphs(given: Iterable[Graph], seconds: float, random: Random) -> Iterator[Pair]:
    """For a rule: the given graphs as they are, and then reduced graphs and their mutants."""

    def explored() -> Iterator[Pair | None]:
        for pair in _explored(Walk(Exhausted(), random), frozenset()):
            yield pair and Pair(pair.graph)
            yield pair and bare(mutated(pair.graph, random))

    yield from map(Pair, given)
    yield from _for_seconds(seconds, explored())


def bare(graph: Graph) -> Pair | None:
    """The graph on 0, 1, ... with no packing, unless it is empty."""
    return renumbered(graph, (), sorted(graph)) if graph else None


def _pairs_from(graph: Graph, exhausted: Exhausted, random: Random) -> Iterator[Pair]:
    few = bool(graph) and triangle_count(graph) <= MOST_TRIANGLES
    as_it_is = [*filter(None, islice(exhausted.pairs_on(graph), MOST_PACKINGS if few else 0))]
    yield from as_it_is
    for _ in range(REDUCTIONS):
        if (pair := exhausted.reduced(graph, (), random)) and pair not in as_it_is:
            as_it_is.append(pair)
            yield pair


def _explored(walk: Walk, exhausted: frozenset[int]) -> Iterator[Pair | None]:
    """The stored pairs to which none of these rules applies, and then two walks from them."""
    among_small = Walk(walk.exhausted, walk.random, small_shape_of)
    for each in bred(exhausted):
        usable = not walk.exhausted.own_applies(each.pair)
        if usable and each.applying.isdisjoint(walk.exhausted.numbers):
            walk.keep(each.pair)
            among_small.keep(each.pair)
        yield each.pair if usable else None
    for pair in chain.from_iterable(zip(walk.steps(), among_small.steps(), strict=True)):
        yield pair and pair.shuffled(walk.random)


def _for_seconds(seconds: float, pairs: Iterator[Pair | None]) -> Iterator[Pair]:
    deadline = monotonic() + seconds
    while monotonic() < deadline:
        if pair := next(pairs):
            yield pair
