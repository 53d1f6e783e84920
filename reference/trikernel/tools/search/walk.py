"""A walk among reduced instances: change one a little, reduce it again, and keep new shapes."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from random import Random
from typing import NamedTuple

import networkx as nx

from trikernel.engine.instance import MutableInstance
from trikernel.engine.mutable_graph import graph_from, parts_of
from trikernel.paper.definitions import Graph, Triangle, edges
from trikernel.paper.discharging import discharge, structure_of
from trikernel.tools.search.breeding import Corpus
from trikernel.tools.search.exhausting import Exhausted, Pair, renumbered
from trikernel.tools.search.moves import changed, welded

MOST_VERTICES, SMALL_VERTICES = 30, 11


class Shape(NamedTuple):
    """What Section 5 sees of an instance. Most counts stop at a few, or all would be new."""

    free: int
    spare_labeled: int  # |L| - |F|
    components: int
    excellent: int
    pretty_good: int
    bad: int
    V1: int
    step_3_payments: int
    V1_prime: int
    slack: int  # 3|S| - |V|
    stars: bool  # whether each free vertex has a star for its neighborhood


def shape_of(pair: Pair) -> Shape:
    G = pair.graph
    s = structure_of(MutableInstance(G, pair.packing).snapshot())
    ledger = discharge(s)
    inner_degrees = ([len(G[u] & G[v]) for u in G[v]] for v in s.F)
    return Shape(
        free=min(len(s.F), 6),
        spare_labeled=max(-1, min(len(s.L) - len(s.F), 4)),
        components=min(len(s.components), 4),
        excellent=min(len(s.S1), 3),
        pretty_good=min(len(s.S2), 3),
        bad=min(len(s.S3), 2),
        V1=min(len(s.V1), 3),
        step_3_payments=min(len(ledger.transfers[3]) // 2, 2),
        V1_prime=min(len(ledger.V1_prime), 2),
        slack=max(-1, min(3 * len(pair.packing) - len(G), 3)),
        stars=all(sum(degree > 1 for degree in it) <= 1 for it in inner_degrees),
    )


def small_shape_of(pair: Pair) -> Hashable:
    """A finer shape, for small pairs only. With few rules exhausted, large ones crowd them out."""
    if len(pair.graph) > SMALL_VERTICES or not pair.has_free_vertex:
        return None
    return shape_of(pair), pair.size


class Walk:
    """It keeps connected pairs, since all others are unions of those."""

    def __init__(
        self, exhausted: Exhausted, random: Random, shape: Callable[[Pair], Hashable] = shape_of
    ) -> None:
        self.exhausted, self.random = exhausted, random
        self.corpus = Corpus(shape, lambda pair: pair.size)

    def keep(self, pair: Pair) -> None:
        for part in parts_of(pair.graph, pair.graph.keys()):
            if len(part) <= MOST_VERTICES:
                self.corpus.offer(renumbered(pair.graph, pair.packing, part))

    def steps(self) -> Iterator[Pair | None]:
        """Without end, a pair for each step, or None if it led to nothing new."""
        seen: set[int] = set()
        while True:
            pair = self.exhausted.reduced(*self._changed(), self.random)
            if pair is None or (key := hash((pair.size, *edges(pair.graph), pair.packing))) in seen:
                yield None
                continue
            seen.add(key)
            self.keep(pair)
            yield pair

    def _changed(self) -> tuple[Graph, Iterable[Triangle]]:
        """Mostly a kept pair, changed. Sometimes two welded, or a random graph, which is denser."""
        random = self.random
        if not self.corpus.kept or random.random() < 0.01:
            network = nx.gnp_random_graph(random.randint(3, 12), random.uniform(0.3, 1), random)
            return graph_from(network.edges, network), ()
        parent = self._parent()
        if random.random() < 0.1:
            other = self._parent()
            if len(parent.graph) + len(other.graph) <= MOST_VERTICES:
                return welded(parent, other, random)
        return changed(parent, random)

    def _parent(self) -> Pair:
        """Now and then, the nearest of several to the bound: those are the rarest of all."""
        drawn = (self.corpus.parent(self.random) for _ in range(self.random.choice((1, 1, 1, 8))))
        return min(drawn, key=lambda pair: (3 * len(pair.packing) - len(pair.graph), pair.size))
