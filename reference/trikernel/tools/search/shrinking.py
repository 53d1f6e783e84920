"""Making a counterexample smaller while it still fails."""

from collections.abc import Callable, Iterable, Sequence
from random import Random
from time import monotonic
from typing import TypeVar

from trikernel.engine.mutable_graph import graph_from
from trikernel.paper.definitions import Graph, Triangle, edges
from trikernel.tools.search.exhausting import Pair
from trikernel.tools.search.moves import changed
from trikernel.tools.search.walk import MOST_VERTICES

Item = TypeVar("Item")
# Makes a case of a changed graph and what is left of its packing, if it can.
Repair = Callable[[Graph, Iterable[Triangle]], Pair | None]

MOST_SECONDS = 30  # only a large graph or a slow function gets this far
RANDOM_TRIES = 300  # in a row, without a gain


def shrunk(pair: Pair, repair: Repair, fails: Callable[[Pair], bool], random: Random) -> Pair:
    """Drop vertices and edges, and then try small changes, until none of that helps."""
    best, deadline = pair, monotonic() + MOST_SECONDS

    def gains(graph: Graph, packing: Iterable[Triangle]) -> bool:
        """Take it if it fails and is no larger. Says whether it is smaller."""
        nonlocal best
        before = best.size
        other = repair(graph, packing) if monotonic() < deadline else None
        if other and other.size <= before and other != best and fails(other):
            best = other
        return best.size < before

    def drop_slices(
        items: Callable[[], Sequence[Item]], keep: Callable[[set[Item]], Graph]
    ) -> None:
        length = len(items())
        while length := length // 2:
            start = 0
            while start < len(now := items()) and monotonic() < deadline:
                if not gains(keep({*now[:start], *now[start + length :]}), best.packing):
                    start += length

    size = None
    while size != best.size:
        size = best.size
        drop_slices(lambda: sorted(best.graph), lambda V: {v: best.graph[v] & V for v in sorted(V)})
        drop_slices(lambda: edges(best.graph), lambda E: graph_from(sorted(E), best.graph))
        for _ in range(RANDOM_TRIES if len(best.graph) <= 2 * MOST_VERTICES else 0):
            if gains(*changed(best, random)):
                break
    return best
