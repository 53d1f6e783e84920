"""The rules are safe, and the search is complete. Lemmas 4 and 3 check a split and a crown."""

from collections.abc import Iterator

from trikernel.crowning.claims.conditions import spanning_few
from trikernel.crowning.search import matched_crowns
from trikernel.crowning.steps import Cap
from trikernel.paper.crowns import Crown, is_crown, is_matched
from trikernel.paper.definitions import (
    Graph,
    Problem,
    edges_of,
    is_triangle,
    opposite,
    span,
    spanners,
)
from trikernel.paper.lemmas import Fall, Verdict
from trikernel.paper.steps import DeleteEdge, DeleteVertex

TOO_LARGE = "too large for exact optima, so checked that only one K4's triangles use the edges"


def idle_safety(G: Graph, step: DeleteEdge | DeleteVertex) -> Iterator[Verdict]:
    """Idle: Deleting a vertex or an edge that lies in no triangle keeps both optima."""
    if isinstance(step, DeleteEdge):
        yield Verdict(not spanners(G, *step.edge), "an idle edge", edges=[step.edge])
    else:
        yield Verdict(not span(G, [step.vertex]), "an idle vertex", [step.vertex])


def cap_safety(G: Graph, problem: Problem, step: Cap, fall: Fall) -> Iterator[Verdict]:
    """Cap: Packing a capped triangle lowers the largest packing by exactly 1."""
    T, x = step.triangle, step.spanner
    witness = ([x], (), [T])
    if problem is not Problem.PACKING:
        yield Verdict(False, "a cap is safe for packing only", *witness)
    elif not is_triangle(G, T) or any(spanners(G, *e) != {opposite(T, e), x} for e in edges_of(T)):
        yield Verdict(False, "this is not a cap", *witness)
    elif fall is None:
        yield Verdict(True, "a cap", *witness, instead=TOO_LARGE)
    else:
        yield Verdict(fall[0] == 1, f"the optimum falls by {fall[0]}", *witness)


def search_completeness(G: Graph) -> Iterator[Verdict]:
    """Search: The search finds a matched crown exactly when an independent set spans too few
    edges."""
    if crown := next(matched_crowns(G), None):
        yield from is_what_the_search_seeks(G, crown)
    elif missed := spanning_few(G):
        yield Verdict(False, "the search missed a crown among these vertices", missed)
    elif G:
        yield Verdict(True, "no crown was found, and (c) holds")


def is_what_the_search_seeks(G: Graph, crown: Crown) -> Iterator[Verdict]:
    holds = bool(crown.head) and is_crown(G, crown) and is_matched(crown)
    yield Verdict(holds, "the crown found", crown.vertices, crown.head, crown.witness)
