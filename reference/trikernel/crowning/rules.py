"""The four rules, and what the two bounds make of an irreducible instance.

| Rule  | Number | What holds once it is exhausted                                         |
|-------|--------|-------------------------------------------------------------------------|
| idle  | 2      | (a) every vertex and edge lies in a triangle                            |
| split | 4      | (b) the neighbors of each vertex induce a connected graph               |
| crown | 9      | (c) every non-empty independent set spans more edges than its size      |
| cap   | 10     | (d) no triangle has one vertex as the only other spanner of its edges   |

Idle and split are the paper's. Crown is its Rule 9, less the demand that H be labeled. Cap is for
packing only. A graph is *irreducible* when no rule applies. No rule changes the instance.
"""

from collections.abc import Callable, Iterable

from trikernel.crowning import search
from trikernel.engine import paper_order
from trikernel.engine.crown import crown_of
from trikernel.engine.instance import Instance, Problem
from trikernel.engine.steps import Cap, Decide, Glue, RemoveCrown, Step
from trikernel.graph import (
    Edge,
    Vertex,
    components,
    edges,
    edges_of,
    has_other_spanner,
    spanners,
    triangle,
)

IDLE, SPLIT, CROWN, CAP, BOUND = 2, 4, 9, 10, 11


def find_ear(instance: Instance, v: Vertex) -> RemoveCrown | None:
    """Crown, at its smallest: a vertex of degree 2 in a triangle. It needs no search."""
    if len(instance.graph[v]) != 2:
        return None
    a, b = sorted(instance.graph[v])
    return RemoveCrown(crown_of([v], {v: (a, b)})) if b in instance.graph[a] else None


def find_crown(instance: Instance, among: Iterable[Vertex]) -> RemoveCrown | None:
    """Crown: remove a matched crown with C among these vertices. It expects (a)."""
    crown = search.find_crown(instance.graph, among)
    return None if crown is None else RemoveCrown(crown)


def find_cap(instance: Instance, site: Edge) -> Cap | None:
    """Cap: pack a triangle on this edge, if one vertex is the only other spanner of its edges.

    Four triangles use those edges and any two of them share one, so a packing holds at most one.
    """
    graph = instance.graph
    if instance.problem is not Problem.PACKING or len(others := spanners(graph, *site)) != 2:
        return None
    for corner, x in (sorted(others), sorted(others, reverse=True)):
        capped = triangle(*site, corner)
        others_span = (has_other_spanner(graph, *side, (*capped, x)) for side in edges_of(capped))
        if x in graph[corner] and not any(others_span):
            return Cap(triangle=capped, spanner=x)
    return None


# Each rule, tried at every site.
EVERYWHERE: dict[int, Callable[[Instance], Iterable[Step | None]]] = {
    IDLE: paper_order.EVERYWHERE[IDLE],
    SPLIT: paper_order.EVERYWHERE[SPLIT],
    CROWN: lambda it: [find_crown(it, it.graph)],
    CAP: lambda it: (find_cap(it, site) for site in edges(it.graph)),
}


def next_step(instance: Instance) -> Step | None:
    """A step of the first rule that applies; None exactly when the graph is irreducible."""
    return next((step for rule in EVERYWHERE.values() for step in rule(instance) if step), None)


def find_large_graph(instance: Instance) -> Decide | None:
    """An irreducible graph with too many vertices settles the question.

    Theorem A: n <= 2 * (smallest covering).
    Theorem B: with c components, 2(n - c) <= 5 * (largest packing).
    """
    n, k = len(instance.graph), instance.k
    if k is None:
        return None
    if instance.problem is Problem.COVERING:
        return Decide(rule=BOUND, answer="no") if n > 2 * k else None
    c = sum(1 for _ in components(instance.graph))
    return Decide(rule=BOUND, answer="yes") if 2 * (n - c) > 5 * (k - 1) else None


def find_glue(instance: Instance) -> Glue | None:
    """Identify one vertex of every component, which makes no triangle.

    That leaves n - c + 1 vertices, fewer than 5k/2 if Theorem B gave no answer.
    """
    if instance.k is None or instance.problem is not Problem.PACKING:
        return None
    first, *others = sorted(map(min, components(instance.graph))) or [0]
    moved = {u: v for v in others for u in sorted(instance.graph[v])}
    return Glue(vertices=(first, *others), moved=moved) if others else None
