"""A graph with a maximal packing, and how to get one under which some rules are exhausted."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from random import Random

import networkx as nx

from trikernel.auditing.maximal_packings import maximal_packings
from trikernel.auditing.second_opinions import labeled_crown
from trikernel.engine.instance import MutableInstance, apply
from trikernel.engine.mutable_graph import edge_count, without_idle
from trikernel.engine.rules import find_greedy
from trikernel.engine.run import reduce
from trikernel.engine.sites import still_applies
from trikernel.paper.definitions import Graph, Triangle, Vertex, edges, is_triangle, triangle
from trikernel.tools.numbering import to_networkx

RULES_WITHOUT_K = (2, 3, 4, 6, 7, 8, 9)
# Each step of a chosen rule costs a pass. Past this many edges, the engine applies all the rules.
MOST_EDGES_STEP_BY_STEP = 500


@dataclass(frozen=True)
class Pair:
    """A graph on 0, 1, ..., with a packing."""

    graph: Graph
    packing: tuple[Triangle, ...] = ()

    @property
    def size(self) -> tuple[int, int]:
        return len(self.graph), edge_count(self.graph)

    @property
    def has_free_vertex(self) -> bool:
        return len(set().union(*self.packing)) < len(self.graph)

    def to_networkx(self) -> "nx.Graph[int]":
        return to_networkx(range(len(self.graph)), edges(self.graph))

    @property
    def graph6(self) -> str:
        return graph6_of(self.to_networkx())

    def shuffled(self, random: Random) -> "Pair":
        """Renumbered at random, since rules and steps break ties by vertex number."""
        n = len(self.graph)
        return renumbered(self.graph, self.packing, random.sample(range(n), n))

    def beside(self, other: "Pair") -> "Pair":
        """The disjoint union."""
        n = len(self.graph)
        graph = {v + n: {u + n for u in at} for v, at in other.graph.items()}
        packing = ((u + n, v + n, w + n) for u, v, w in other.packing)
        return Pair({**self.graph, **graph}, (*self.packing, *packing))


def graph6_of(network: "nx.Graph[int]") -> str:
    return str(nx.to_graph6_bytes(network, header=False), "ascii").strip()


def renumbered(graph: Graph, packing: Iterable[Triangle], order: Sequence[Vertex]) -> Pair:
    """What these vertices induce, with order[i] as vertex i."""
    new = {v: i for i, v in enumerate(order)}
    kept = (triangle(*(new[v] for v in T)) for T in packing if all(v in new for v in T))
    return Pair({new[v]: {new[u] for u in graph[v] if u in new} for v in order}, (*sorted(kept),))


def applies(instance: MutableInstance, rule: int) -> bool:
    if rule == 9:  # its own search can miss a crown while Rule 2 applies
        return bool(labeled_crown(instance.graph, instance.labeled_edges()))
    return still_applies(instance, rule) is not None


@dataclass(frozen=True)
class Exhausted:
    """The rules that must not apply: some of the paper's, and any of the user's own."""

    numbers: frozenset[int] = frozenset(RULES_WITHOUT_K)
    own: tuple[Callable[[Pair], bool], ...] = ()  # each says whether it applies

    def pairs_on(self, graph: Graph) -> Iterator[Pair | None]:
        """The graph as it is: for each maximal packing its pair, or None if a rule applies."""
        if any(applies(MutableInstance(graph), rule) for rule in self.numbers & {2, 3, 4}):
            return
        for packing in maximal_packings(graph):
            instance, pair = MutableInstance(graph, packing), Pair(graph, (*sorted(packing),))
            stopped = any(applies(instance, rule) for rule in self.numbers & {6, 7, 8, 9})
            yield None if stopped or self.own_applies(pair) else pair

    def own_applies(self, pair: Pair) -> bool:
        return any(rule(pair) for rule in self.own)

    def reduced(self, graph: Graph, packing: Iterable[Triangle], random: Random) -> Pair | None:
        """Apply the rules, from what is left of the packing. None if no pair comes of it.

        A user's rule only says whether it applies. If it does, all the paper's rules are tried,
        since it is often a weaker form of one.
        """
        left = [T for T in packing if is_triangle(graph, T)]
        pair = _reduced_by(self.numbers, graph, left, random)
        if pair.graph and self.own_applies(pair):
            pair = _reduced_by(frozenset(RULES_WITHOUT_K), pair.graph, pair.packing, random)
            if pair.graph and self.own_applies(pair):
                return None
        return pair if pair.graph else None


def _reduced_by(
    rules: frozenset[int], graph: Graph, packing: Sequence[Triangle], random: Random
) -> Pair:
    instance = MutableInstance(without_idle(graph) if 2 in rules else graph, packing)
    while True:
        if greedy := find_greedy(instance, edges(instance.unpacked), random):
            apply(instance, greedy)
        steps = (still_applies(instance, rule) for rule in sorted(rules))
        if step := next(filter(None, steps), None):
            if instance.edge_count > MOST_EDGES_STEP_BY_STEP:
                instance = reduce(instance.graph, packing=sorted(instance.packing)).final
                break
            apply(instance, step)
        elif 9 in rules and 2 not in rules and applies(instance, 9):
            for v in labeled_crown(instance.graph, instance.labeled_edges()):
                instance.delete_vertex(v)
        else:
            break
    return renumbered(instance.graph, instance.packing, sorted(instance.graph))
