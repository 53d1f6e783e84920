"""Theorem C: the core does not depend on any choice."""

from collections.abc import Iterator
from functools import cache

from trikernel.crowning.claims.examples import DIAMOND
from trikernel.crowning.claims.safety import CAP_SAFETY, CROWN_SAFETY, IDLE_SAFETY, SPLIT_SAFETY
from trikernel.crowning.core_moves import ends, live, split_edges
from trikernel.paper.definitions import Graph, Problem, components, edges, graph_of, vertices_of
from trikernel.paper.lemmas.claim import Claim
from trikernel.paper.lemmas.verdict import Verdict, fails, holds, undecided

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
            yield undecided(TOO_LARGE, vertices_of(witness))
            continue
        number = {v: i for i, v in enumerate(sorted(part))}
        state = frozenset((number[u], number[v]) for u, v in sides)
        for problem in Problem:
            found = ends_of(state, problem)  # each end, with the offset on the way to it
            cores = {core for core, _ in found}
            offsets = sorted({offset for _, offset in found})
            if len(cores) != 1:
                yield fails(
                    f"for {problem}, the orders end in {len(cores)} subgraphs", edges=witness
                )
            elif len(offsets) != 1:
                yield fails(f"for {problem}, the orders have the offsets {offsets}", edges=witness)
            elif found != {(state, 0)}:  # some move was made
                note = f"for {problem}, the offsets at the ends of all orders are {offsets}"
                yield holds(note, edges=witness)


THEOREM_C = Claim(
    title="Theorem C",
    check=canonical_core,
    assumes=(),
    assumes_maximal_packing=False,
    rests_on=(IDLE_SAFETY, SPLIT_SAFETY, CROWN_SAFETY, CAP_SAFETY),
    coq=("theorem_C",),
    example=DIAMOND,
    without=(),
)
