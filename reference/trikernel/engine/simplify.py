"""Rules 2-4, tried only where something has changed. Both methods' schedules use it.

A set `touched` holds the corners that are left of every triangle destroyed since these rules were
last exhausted. At the start it is every vertex.
"""

from collections.abc import Iterator

from trikernel.crowning.steps import Cap, Step
from trikernel.engine import rules
from trikernel.engine.instance import MutableInstance
from trikernel.engine.search_regions import SearchRegions
from trikernel.graph import MutableGraph
from trikernel.paper.definitions import Edge, Vertex, components, spanners, vertices_of
from trikernel.paper.steps import RemoveCrown, Split

HUB = 64  # a vertex with this many more neighbors than there are touched vertices


def touched_by(graph: MutableGraph, step: RemoveCrown | Cap) -> set[Vertex]:
    """What the step will touch. The only triangles to go are those on head or capped edges."""
    if isinstance(step, Cap):
        return {*step.triangle, step.spanner}
    head = step.crown.head
    corners = vertices_of(head).union(*(spanners(graph, *side) for side in head))
    return set(corners).difference(step.crown.vertices)


def edges_within(graph: MutableGraph, vertices: set[Vertex]) -> list[Edge]:
    return [(u, v) for u in sorted(vertices) for v in sorted(graph[u] & vertices) if u < v]


def simplify(
    instance: MutableInstance,
    touched: set[Vertex],
    regions: SearchRegions | None,
    lone_k4s: bool = True,
) -> Iterator[Step]:
    """Exhaust Rules 2 and 4, and Rule 3 if asked, and keep `touched` up to date.

    One pass is enough: none of them changes the triangles on an edge that it leaves. A look at
    all of a hub for each link of a chain would cost its square, so with `regions` a hub is split
    only as far as the regions have reached.
    """
    graph = instance.graph
    step: Step | None
    for site in edges_within(graph, touched):
        if site[1] not in graph[site[0]]:
            continue
        if step := rules.find_idle_edge(instance, site):
            yield step
        elif lone_k4s and (step := rules.find_lone_k4(instance, site)):
            touched.update(step.vertices)
            yield step
    if regions:
        yield from _split_hubs(instance, touched, regions)
    for v in sorted(touched):
        if regions and len(graph[v]) > HUB + len(touched):
            regions.hubs.add(v)
        elif step := rules.find_idle_vertex(instance, v):
            touched.remove(v)
            yield step
        else:
            yield from _split(instance, touched, v, sorted(graph[v]))


def _split(
    instance: MutableInstance, touched: set[Vertex], v: Vertex, starts: list[Vertex]
) -> Iterator[Split]:
    """Split off the parts of N(v) that hold these neighbors."""
    for start in starts:
        if start in instance.graph[v]:
            if not (split := rules.find_split(instance, v, start)):
                return
            touched.update((v, split.new_vertex))
            yield split


def _split_hubs(
    instance: MutableInstance, touched: set[Vertex], regions: SearchRegions
) -> Iterator[Split]:
    """From each hub that is due, split off the parts of N(v) that lie within the region."""
    graph, due, regions.hubs_due = instance.graph, regions.hubs_due, set()
    for v in sorted(v for v in due if v in graph):
        link = {u: spanners(graph, v, u) for u in graph[v] & regions.region}
        if len(link) == len(graph[v]):
            regions.hubs.remove(v)
        parts = components({u: at & regions.region for u, at in link.items()})
        starts = sorted(min(part) for part in parts if all(link[u] <= part for u in part))
        for split in _split(instance, touched, v, starts):
            regions.region.add(split.new_vertex)
            yield split
