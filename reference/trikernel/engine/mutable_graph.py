"""Graphs that can be changed in place, and quick ways to count, pack and test on any graph.

The functions that look for triangles take O(m^1.5) steps on m edges, plus any sorting, since the
triangles on an edge are found in as many steps as the smaller degree of its ends.
"""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Set

from trikernel.paper.definitions import (
    Edge,
    Graph,
    Triangle,
    Vertex,
    edge,
    edges,
    spanners,
    triangle,
    vertices_of,
)

MutableGraph = dict[Vertex, set[Vertex]]  # each vertex v with N(v)


def graph_from(pairs: Iterable[Edge], vertices: Iterable[Vertex] = ()) -> MutableGraph:
    """The graph with these edges, which must not be loops, and any further vertices."""
    graph: MutableGraph = {v: set() for v in vertices}
    for u, v in pairs:
        graph.setdefault(u, set()).add(v)
        graph.setdefault(v, set()).add(u)
    return graph


def copy_of(graph: Graph) -> MutableGraph:
    return {v: set(neighbors) for v, neighbors in graph.items()}


def compact(vertices: set[Vertex]) -> None:
    """Rebuild a set that has shrunk: it takes as long to go through as it did at its largest."""
    if vertices.__sizeof__() > 500 * (len(vertices) + 10):
        kept = list(vertices)
        vertices.clear()
        vertices.update(kept)


def without_idle(graph: Graph) -> MutableGraph:
    """The vertices and edges that lie in a triangle."""
    return graph_from(
        (u, v) for u, at in graph.items() for v in at if u < v and not at.isdisjoint(graph[v])
    )


def edge_count(graph: Graph) -> int:
    return sum(map(len, graph.values())) // 2


def parts_of(graph: Graph, vertices: Set[Vertex]) -> list[list[Vertex]]:
    """The components of the subgraph that these vertices induce, each sorted, and in order.

    Each vertex costs at most its degree, and at most the number of vertices.
    """
    unreached, parts = set(vertices), []
    while unreached:
        part = [unreached.pop()]
        for v in part:  # which grows as we go
            if found := unreached & graph[v]:
                part += found
                unreached -= found
                if not unreached:
                    break
        part.sort()
        parts.append(part)
    parts.sort()
    return parts


def spanned_edges(graph: Graph, v: Vertex) -> Iterator[Edge]:
    """The edges that v spans, one at a time, since there may be very many."""
    return ((u, w) for u in graph[v] for w in spanners(graph, v, u) if u < w)


def triangle_count(graph: Graph) -> int:
    return sum(triangles_at_lowest_corner(graph))


def triangles_at_lowest_corner(graph: Graph) -> Iterator[int]:
    """For each vertex, how many triangles have it as their lowest. A caller may stop early."""
    later = {u: {v for v in neighbors if u < v} for u, neighbors in graph.items()}
    for above in later.values():
        count = 0
        for v in above:
            count += len(above & later[v])
        yield count


def edge_pieces(graph: Graph) -> Iterator[list[Edge]]:
    """The edges that lie in triangles, in the smallest groups that keep each triangle whole.

    Both optima add up over these pieces. A dense graph's triangles are never listed.
    """
    unseen = copy_of(graph)
    for u, v in edges(graph):
        if v in unseen[u] and not graph[u].isdisjoint(graph[v]):
            unseen[u].remove(v)
            unseen[v].remove(u)
            piece = [(u, v)]
            for a, b in piece:  # which grows as we go
                for end, other in ((a, b), (b, a)):
                    for w in unseen[end] & graph[other]:
                        unseen[end].remove(w)
                        unseen[w].remove(end)
                        piece.append(edge(end, w))
            yield sorted(piece)


def pack_greedily(
    graph: Graph, sites: Iterable[Edge], choose: Callable[[Set[Vertex]], Vertex] = min
) -> Iterator[Triangle]:
    """On each of these edges in turn, take a triangle that shares no edge with those taken.

    With all the edges of the graph, that is a maximal packing.
    """
    used: dict[Vertex, set[Vertex]] = defaultdict(set)  # the edges of the triangles taken
    for u, v in sites:
        options = graph[u] & graph[v] if v in graph[u] and v not in used.get(u, ()) else None
        if options and (options := options - used[u] - used[v]):
            yield (taken := triangle(u, v, choose(options)))
            for corner in taken:
                used[corner].update(taken)


def pack_in_order(graph: Graph) -> Iterator[Triangle]:
    """What `pack_greedily` takes from all the edges in order, in half the time."""
    used: dict[Vertex, set[Vertex]] = defaultdict(set)  # each edge taken, under its lower end
    for u in sorted(graph):
        later = {v for v in graph[u] if u < v}.difference(used.pop(u, ()))
        for v in sorted(later)[:-1]:
            if v in later:
                later.remove(v)
                if (options := later & graph[v]) and (options := options - used[v]):
                    later.remove(w := min(options))
                    used[v].add(w)
                    yield u, v, w


def is_covering(graph: Graph, cover: Collection[Edge]) -> bool:
    """Whether these are distinct edges of the graph, and deleting them leaves no triangle."""
    ends = {v: set(graph.get(v, ())) for v in vertices_of(cover)}
    for u, v in cover:
        if v not in ends[u]:
            return False
        ends[u].remove(v)
        ends[v].remove(u)
    rest = {**graph, **ends}
    return all(at.isdisjoint(rest[v]) for u, at in rest.items() for v in at if u < v)
