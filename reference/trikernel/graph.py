"""Graphs that can be changed in place, and quick ways to count and test on any graph."""

from collections.abc import Collection, Iterable, Iterator

from trikernel.paper.definitions import Edge, Graph, Vertex, spanners, vertices_of

MutableGraph = dict[Vertex, set[Vertex]]  # each vertex v with N(v)


def graph_from(edges: Iterable[Edge], vertices: Iterable[Vertex] = ()) -> MutableGraph:
    """The graph with these edges, which must not be loops, and any further vertices."""
    graph: MutableGraph = {v: set() for v in vertices}
    for u, v in edges:
        graph.setdefault(u, set()).add(v)
        graph.setdefault(v, set()).add(u)
    return graph


def copy_of(graph: Graph) -> MutableGraph:
    return {v: set(neighbors) for v, neighbors in graph.items()}


def without_idle(graph: Graph) -> MutableGraph:
    """The vertices and edges that lie in a triangle."""
    return graph_from(
        (u, v) for u, at in graph.items() for v in at if u < v and not at.isdisjoint(graph[v])
    )


def edge_count(graph: Graph) -> int:
    return sum(map(len, graph.values())) // 2


def has_other_spanner(graph: Graph, u: Vertex, v: Vertex, known: Collection[Vertex]) -> bool:
    """Whether a further vertex spans uv. It stops at the first, since there may be very many."""
    fewer, more = sorted((graph[u], graph[v]), key=len)
    return any(w in more and w not in known for w in fewer)


def spanned_edges(graph: Graph, v: Vertex) -> Iterator[Edge]:
    """The edges that v spans, one at a time, since there may be very many."""
    return ((u, w) for u in graph[v] for w in spanners(graph, v, u) if u < w)


def triangle_count(graph: Graph) -> int:
    later = {u: {v for v in neighbors if u < v} for u, neighbors in graph.items()}
    return sum(len(later[u] & later[v]) for u in later for v in later[u])


def is_covering(graph: MutableGraph, cover: Collection[Edge]) -> bool:
    """Whether these are distinct edges of the graph, and deleting them leaves no triangle."""
    rest = graph | {v: set(graph.get(v, ())) for v in vertices_of(cover)}
    for u, v in cover:
        if v not in rest[u]:
            return False
        rest[u].remove(v)
        rest[v].remove(u)
    return all(at.isdisjoint(rest[v]) for u, at in rest.items() for v in at if u < v)
