"""Which vertices to draw. The run and the checks always take the whole graph."""

import shlex
from collections import deque
from collections.abc import Iterator

from trikernel.errors import InputError
from trikernel.formats.text import excerpt, printable
from trikernel.graph import Graph, Vertex, components, edge, spanners, triangles
from trikernel.named import NamedGraph

MOST_VERTICES = 120
MOST_EDGES = 1000
NEAREST = 30  # of a component that is too large


def choose_window(named: NamedGraph, around: str | None) -> set[Vertex]:
    """The whole graph, or the component of the vertex called `around`, or its nearest part."""
    graph = named.graph
    if around is None:
        if not _fits(graph, set(graph)):
            raise InputError(
                f"the graph is too large to draw whole (over {MOST_VERTICES} vertices or "
                f"{MOST_EDGES:,} edges); name a vertex to draw the part around it{_advice(named)}"
            )
        return set(graph)
    center = next((v for v, name in enumerate(named.names) if str(name) == around), None)
    if center is None:
        raise InputError(f"--around: the graph has no vertex {excerpt(around)}")
    component = next(each for each in components(graph) if center in each)
    if _fits(graph, component):
        return component
    window = {center}
    for reach in (_through_triangles(graph, center), sorted(graph[center])):
        for v in reach:
            window.add(v)
            if len(window) == NEAREST:
                return window
        if len(window) > 1:
            break
    return window


def _fits(graph: Graph, vertices: set[Vertex]) -> bool:
    return len(vertices) <= MOST_VERTICES and sum(len(graph[v]) for v in vertices) <= 2 * MOST_EDGES


def _through_triangles(graph: Graph, center: Vertex) -> Iterator[Vertex]:
    """Breadth first from triangle to triangle across edges: Rules 2 and 4 cut off the rest."""
    queue = deque(edge(center, v) for v in sorted(graph[center]))
    seen = set(queue)
    while queue:
        u, v = queue.popleft()
        for w in sorted(spanners(graph, u, v)):
            yield from (u, v, w)
            fresh = [side for side in (edge(u, w), edge(v, w)) if side not in seen]
            seen.update(fresh)
            queue.extend(fresh)


def _advice(named: NamedGraph) -> str:
    """An option to paste. A vertex of low degree has the least crowded surroundings."""
    corners = next(triangles(named.graph), named.graph)
    name = str(named.names[min(corners, key=lambda v: len(named.graph[v]))])
    can_be_pasted = printable(name) == name and len(name) <= 60
    return f", as in --around {shlex.quote(name) if can_be_pasted else 'NAME'}"
