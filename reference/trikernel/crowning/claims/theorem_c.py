"""Theorem C: the core does not depend on any choice."""

from collections.abc import Iterator
from functools import cache

from trikernel.crowning.core_moves import ends, live, split_edges
from trikernel.paper.definitions import Graph, Problem, components, edges, graph_of, vertices_of
from trikernel.paper.lemmas import Verdict

MOST_VERTICES = 12  # in a component of the split graph, for all orders to take under a second
TOO_LARGE = "a component is too large to take its moves in every order"


def canonical_core(G: Graph) -> Iterator[Verdict]:
    """Theorem C: Every order of moves ends in the same subgraph, with the same total offset.

    No move reaches from one component of the split graph into another, so each is taken alone.
    """
    original = split_edges(live(frozenset(edges(G))))
    split = graph_of(original)
    ends_of = cache(ends)  # a large graph has thousands of small components that are alike
    for part in components(split):
        sides = edges({v: split[v] for v in part})
        witness = [original[side] for side in sides]
        if len(part) > MOST_VERTICES:
            yield Verdict(None, TOO_LARGE, vertices_of(witness))
            continue
        number = {v: i for i, v in enumerate(sorted(part))}
        state = frozenset((number[u], number[v]) for u, v in sides)
        for problem in Problem:
            if (found := ends_of(state, problem)) != {(state, 0)}:
                offsets = sorted(offset for _, offset in found)
                note = f"for {problem}, the offsets at the ends of all orders are {offsets}"
                yield Verdict(len(found) == 1, note, edges=witness)
