"""Section 2: graphs, triangles and spanning.

Edges and triangles are sorted tuples, so each has one spelling.
"""

from collections.abc import Collection, Iterable, Iterator, Set

Vertex = int
Edge = tuple[Vertex, Vertex]
Triangle = tuple[Vertex, Vertex, Vertex]
Graph = dict[Vertex, set[Vertex]]  # each vertex v with N(v)


def edge(u: Vertex, v: Vertex) -> Edge:
    return (u, v) if u < v else (v, u)


def triangle(u: Vertex, v: Vertex, w: Vertex) -> Triangle:
    a, b, c = sorted((u, v, w))
    return (a, b, c)


def edges_of(triangle: Triangle) -> tuple[Edge, Edge, Edge]:
    u, v, w = triangle
    return ((u, v), (u, w), (v, w))


def opposite(triangle: Triangle, side: Edge) -> Vertex:
    """The vertex of a triangle that is not on the given side."""
    return sum(triangle) - sum(side)


def vertices_of(parts: Iterable[Edge | Triangle]) -> set[Vertex]:
    """V(L) for a set of edges, V(S) for a set of triangles."""
    return {v for part in parts for v in part}


def graph_from(edges: Iterable[Edge], vertices: Iterable[Vertex] = ()) -> Graph:
    """The graph with these edges, which must not be loops, and any further vertices."""
    graph: Graph = {v: set() for v in vertices}
    for u, v in edges:
        graph.setdefault(u, set()).add(v)
        graph.setdefault(v, set()).add(u)
    return graph


def copy_of(graph: Graph) -> Graph:
    return {v: set(neighbors) for v, neighbors in graph.items()}


def without_idle(graph: Graph) -> Graph:
    """The vertices and edges that lie in a triangle."""
    return graph_from(
        (u, v) for u, at in graph.items() for v in at if u < v and not at.isdisjoint(graph[v])
    )


def edges(graph: Graph) -> list[Edge]:
    """E, in order."""
    return [(u, v) for u in sorted(graph) for v in sorted(graph[u]) if u < v]


def edge_count(graph: Graph) -> int:
    return sum(map(len, graph.values())) // 2


def spanners(graph: Graph, u: Vertex, v: Vertex) -> set[Vertex]:
    """The vertices that span the edge uv: those that form a triangle with it."""
    return graph[u] & graph[v]


def has_other_spanner(graph: Graph, u: Vertex, v: Vertex, known: Collection[Vertex]) -> bool:
    """Whether a further vertex spans uv. It stops at the first, since there may be very many."""
    fewer, more = sorted((graph[u], graph[v]), key=len)
    return any(w in more and w not in known for w in fewer)


def spanned_edges(graph: Graph, v: Vertex) -> Iterator[Edge]:
    """The edges that v spans."""
    return ((u, w) for u in graph[v] for w in spanners(graph, v, u) if u < w)


def triangles(graph: Graph) -> Iterator[Triangle]:
    """Every triangle once, in order."""
    return ((u, v, w) for u, v in edges(graph) for w in sorted(spanners(graph, u, v)) if v < w)


def triangle_count(graph: Graph) -> int:
    later = {u: {v for v in neighbors if u < v} for u, neighbors in graph.items()}
    return sum(len(later[u] & later[v]) for u in later for v in later[u])


def is_triangle(graph: Graph, triangle: Triangle) -> bool:
    return all(v in graph.get(u, ()) for u, v in edges_of(triangle))


def is_independent(graph: Graph, vertices: Set[Vertex]) -> bool:
    return all(graph[v].isdisjoint(vertices) for v in vertices)


def components(graph: Graph) -> Iterator[set[Vertex]]:
    """The vertex sets of the connected components."""
    seen: set[Vertex] = set()
    for start in graph:
        if start not in seen:
            component, frontier = {start}, [start]
            while frontier:
                new = graph[frontier.pop()] - component
                component |= new
                frontier.extend(new)
            seen |= component
            yield component
