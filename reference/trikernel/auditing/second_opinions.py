"""Whether there is a crown or a split, decided without the searches that are being checked."""

from collections import defaultdict
from collections.abc import Mapping, Set

from trikernel.engine.mutable_graph import spanned_edges
from trikernel.paper.crowns import maximum_matching
from trikernel.paper.definitions import Edge, Graph, Vertex, vertices_of

Spans = Mapping[Vertex, Set[Edge]]  # each candidate for C, with the edges that it spans


def labeled_crown(graph: Graph, labeled: Set[Edge]) -> set[Vertex]:
    """The vertices of the largest crown for Rule 9, whether or not Rule 2 is exhausted.

    It costs the specification's matching, which is O(n t) for t triangles. Unless Rule 2 is
    exhausted, it may need up to n of them.
    """
    spans = candidates(graph, graph.keys() - vertices_of(labeled), labeled)
    return set(not_ruled_out(graph, spans))


def candidates(graph: Graph, allowed: Set[Vertex], heads: Set[Edge]) -> Spans:
    """Who could be in C by conditions 2 and 3, found without the search's own filter."""
    ends = vertices_of(heads)
    spans = {v: set(spanned_edges(graph, v)) for v in allowed if graph[v] <= ends}
    return {v: sides for v, sides in spans.items() if sides and sides <= heads}


def not_ruled_out(graph: Graph, spans: Spans) -> Spans:
    """The candidates left when all are dropped that are shown to be in no matched crown.

    Give candidates an edge each. Drop one that has its edge, and also spans one that belongs to
    nobody who is left. If all go, every set of them spans more edges than it has vertices: look
    at its first to go. That holds for any matching, so none of the search is trusted. With a
    maximum matching, what is left is a crown.
    """
    while True:
        left = _spanning_no_spare_edge(spans)
        ends = vertices_of(_head_of(left))
        spans = {v: sides for v, sides in left.items() if graph[v] <= ends}  # all, after Rule 2
        if spans == left:
            return left


def _spanning_no_spare_edge(spans: Spans) -> Spans:
    partner = maximum_matching({v: sorted(sides) for v, sides in spans.items()}) if spans else {}
    owner = {side: v for v, side in partner.items() if side in spans[v]}
    waiting = {v: side for side, v in owner.items()}
    spanned_by = defaultdict(list)
    for v, sides in spans.items():
        for side in sides:
            spanned_by[side].append(v)
    left, spare = dict(spans), spanned_by.keys() - owner.keys()
    while spare:
        for v in spanned_by[spare.pop()]:
            if v in waiting:
                spare.add(waiting.pop(v))
                del left[v]
    return left


def _head_of(spans: Spans) -> set[Edge]:
    return {side for sides in spans.values() for side in sides}


def falls_apart(graph: Graph, v: Vertex) -> bool:
    """Whether N(v) induces a disconnected graph, which is when E1 and E2 exist. It takes O(m)."""
    unreached = set(graph[v])
    reached = [unreached.pop()] if unreached else []
    while reached and unreached:
        found = unreached & graph[reached.pop()]
        unreached -= found
        reached.extend(found)
    return bool(unreached)
