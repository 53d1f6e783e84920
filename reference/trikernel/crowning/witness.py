"""The evidence that a graph has no crown, which a certificate carries."""

from trikernel.crowning.search import match, reaching, sinks_first
from trikernel.graph import Edge, Graph, Vertex


def ordered_matching(graph: Graph) -> list[tuple[Vertex, Edge]]:
    """Each vertex of an irreducible graph, with an edge of its own among those it spans.

    Each vertex spans an unmatched edge, or spans the edge of an earlier vertex, or reaches two
    adjacent vertices along arcs. A crown would span only its own matched edges, so its earliest
    vertex could do none of the three.
    """
    matching = match(graph, graph)
    arcs = matching.arcs
    sinks = [min(each) for each in sinks_first(arcs) if all(arcs[v] <= each for v in each)]
    return [(v, matching.partner[v]) for v in reaching(arcs, sinks) + matching.blocked]
