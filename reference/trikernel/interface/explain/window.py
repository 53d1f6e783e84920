"""Which vertices to draw. The run and the checks always take the whole graph."""

import shlex
from collections import deque
from collections.abc import Iterator, Set

from trikernel.engine.mutable_graph import MutableGraph
from trikernel.errors import InputError
from trikernel.interface.inputs.vertex_names import NamedGraph
from trikernel.interface.text import excerpt, printable
from trikernel.paper.definitions import Vertex, components, edge, spanners

# The most vertices and edges: of a graph that is drawn whole, and of a part that stays legible.
WHOLE = (120, 1000)
PART = (40, 100)
FEW = 12  # vertices


def choose_window(named: NamedGraph, around: str | None) -> set[Vertex]:
    """The whole graph, or the component of the vertex called `around`, or its nearest part."""
    graph = named.graph
    if around is None:
        if not _fits(graph, set(graph), WHOLE):
            raise InputError(
                f"the graph is too large to draw whole (over {WHOLE[0]} vertices or "
                f"{WHOLE[1]:,} edges); name a vertex to draw the part around it{_advice(named)}"
            )
        return set(graph)
    center = next((v for v, name in enumerate(named.names) if str(name) == around), None)
    if center is None:
        raise InputError(f"--around: the graph has no vertex {excerpt(around)}")
    component = next(each for each in components(graph) if center in each)
    if _fits(graph, component, PART):
        return set(component)
    window = _as_many_as_fit(graph, {center}, _through_triangles(graph, center))
    if len(window) < FEW:  # alone they would show next to nothing of the run
        window = _as_many_as_fit(graph, window, _along_edges(graph, window))
    return window


def _as_many_as_fit(
    graph: MutableGraph, start: Set[Vertex], nearest: Iterator[Vertex]
) -> set[Vertex]:
    window = set(start)
    for v in nearest:
        if v not in window and not _fits(graph, window | {v}, PART):
            break
        window.add(v)
    return window


def _fits(graph: MutableGraph, vertices: Set[Vertex], most: tuple[int, int]) -> bool:
    ends = (len(graph[v] & vertices) for v in vertices)
    return len(vertices) <= most[0] and sum(ends) <= 2 * most[1]


def _through_triangles(graph: MutableGraph, center: Vertex) -> Iterator[Vertex]:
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


def _along_edges(graph: MutableGraph, start: Set[Vertex]) -> Iterator[Vertex]:
    """The vertices outside `start` that it reaches, nearest first."""
    queue, seen = deque(sorted(start)), set(start)
    while queue:
        yield from (fresh := sorted(graph[queue.popleft()] - seen))
        seen.update(fresh)
        queue.extend(fresh)


def _advice(named: NamedGraph) -> str:
    """Suggest --around with the vertex whose picture has the most vertices in triangles.

    Low degrees are tried first, since crowns are found there and the picture is least crowded.
    """
    graph = named.graph
    best, most = max(graph, key=lambda v: len(graph[v])), 1
    for v in sorted(graph, key=lambda v: len(graph[v])):
        size = len(_as_many_as_fit(graph, {v}, _through_triangles(graph, v)))
        if size > most:
            best, most = v, size
        if most == PART[0]:
            break
    name = str(named.names[best])
    can_be_pasted = printable(name) == name and len(name) <= 60
    return f", as in --around {shlex.quote(name) if can_be_pasted else 'NAME'}"
