"""Rules 2-4, tried only where something has changed. Every method's schedule uses it.

A set `touched` holds the corners that are left of every triangle destroyed since these rules were
last exhausted. At the start it is every vertex.
"""

from collections.abc import Iterator, Sequence
from math import inf

from trikernel.crowning.steps import Cap, RemoveOddCrown, Step, packed_by
from trikernel.engine import rules
from trikernel.engine.instance import MutableInstance
from trikernel.engine.mutable_graph import MutableGraph, parts_of
from trikernel.engine.search_regions import SearchRegions
from trikernel.engine.spanners import HUB
from trikernel.paper.definitions import Edge, Vertex, edges_in, spanners
from trikernel.paper.steps import DeleteEdge, DeleteVertex, RemoveCrown, Split


def edges_hit_by(step: RemoveCrown | Cap | RemoveOddCrown) -> Sequence[Edge]:
    """Edges that the step deletes. Every triangle that it destroys has one of them."""
    return step.crown.head if isinstance(step, RemoveCrown) else sorted(edges_in(packed_by(step)))


def touched_by(graph: MutableGraph, step: RemoveCrown | Cap | RemoveOddCrown) -> set[Vertex]:
    """The vertices that the step will touch, less those that it deletes."""
    corners: set[Vertex] = set()
    for u, v in edges_hit_by(step):
        corners.update((u, v), graph[u] & graph[v])
    return corners.difference(step.crown.vertices) if isinstance(step, RemoveCrown) else corners


def edges_within(graph: MutableGraph, vertices: set[Vertex]) -> Iterator[Edge]:
    """The edges among these vertices, in order, less any that the caller deletes meanwhile."""
    for u in sorted(vertices):
        if neighbors := graph.get(u):
            for v in sorted(neighbors & vertices):
                if u < v and v in neighbors:
                    yield u, v


def simplify(
    instance: MutableInstance,
    touched: set[Vertex],
    regions: SearchRegions | None,
    lone_k4s: bool = True,
) -> Iterator[Step]:
    """Exhaust Rules 2 and 4, and Rule 3 if asked, and keep `touched` up to date.

    One round is enough, since none of these rules changes the triangles on an edge that stays.

    It scans each edge at a touched vertex O(1) times. A hub that every crown of a chain touches
    would make that quadratic. So with `regions`, Rule 4 looks only at those neighbors of a hub
    that lie in the current region.
    """
    graph = instance.graph
    # A vertex with more neighbors than this has only its touched neighbors looked at.
    most = HUB + len(touched) if regions else inf
    yield from _idle_edges(instance, touched, most)
    if regions:
        yield from _split_hubs(instance, touched, regions)
    for v in (waiting := sorted(touched)):  # which grows as we go
        neighbors = graph.get(v, set())
        if regions and len(neighbors) > most:
            regions.hubs.add(v)
            parts, starts = [], sorted(neighbors & touched)
        else:
            parts = parts_of(graph, neighbors) if len(neighbors) > 2 else []
            starts = [part[0] for part in parts if len(part) == 3]  # as a lone K4 would be
        for u in starts if lone_k4s else ():
            if u in neighbors and (k4 := rules.find_lone_k4(instance, (v, u))):
                waiting += [w for w in k4.vertices if w < v or w not in touched]
                touched.update(k4.vertices)
                yield k4
        if not neighbors and v in graph:
            touched.remove(v)
            yield DeleteVertex(v)
        elif len(parts) > 1:
            for split in rules.splits(instance, v, [it for it in parts if it[0] in neighbors]):
                touched.add(split.new_vertex)
                yield split


def _idle_edges(instance: MutableInstance, touched: set[Vertex], most: float) -> Iterator[Step]:
    graph = instance.graph
    for u in sorted(touched):
        if len(at := graph[u]) > most:
            idle = [v for v in at & touched if u < v and not instance.spanners.of(u, v)]
        else:
            idle = [v for v in at if u < v and at.isdisjoint(graph[v])]
        for v in sorted(idle):
            yield DeleteEdge((u, v))


def _split_hubs(
    instance: MutableInstance, touched: set[Vertex], regions: SearchRegions
) -> Iterator[Split]:
    """From each hub that is due, split off the parts of N(v) that lie within the region."""
    graph, due, regions.hubs_due = instance.graph, regions.hubs_due, set()
    for v in sorted(v for v in due if v in graph):
        inside = graph[v] & regions.region
        if len(inside) == len(graph[v]):
            regions.hubs.remove(v)
        parts = parts_of(graph, inside)
        whole = [it for it in parts if all(spanners(graph, v, u) <= inside for u in it)]
        for split in rules.splits(instance, v, whole):
            touched.update((v, split.new_vertex))
            regions.region.add(split.new_vertex)
            yield split
