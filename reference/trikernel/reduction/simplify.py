"""Rules 2-4, tried only where something has changed. Both methods' schedules use it.

A set `touched` holds the corners that are left of every triangle destroyed since these rules were
last exhausted. At the start it is every vertex.
"""

from collections.abc import Iterator

from trikernel.graph import Edge, Graph, Vertex, spanners, vertices_of
from trikernel.instance import Instance
from trikernel.reduction import rules
from trikernel.reduction.steps import Cap, RemoveCrown, Split, Step

HUB = 64  # a vertex with this many more neighbors than there are touched vertices


def touched_by(graph: Graph, step: RemoveCrown | Cap) -> set[Vertex]:
    """What the step will touch. The only triangles to go are those on head or capped edges."""
    if isinstance(step, Cap):
        return {*step.triangle, step.spanner}
    head = step.crown.head
    corners = vertices_of(head).union(*(spanners(graph, *side) for side in head))
    return corners.difference(step.crown.vertices)


def edges_within(graph: Graph, vertices: set[Vertex]) -> list[Edge]:
    return [(u, v) for u in sorted(vertices) for v in sorted(graph[u] & vertices) if u < v]


def simplify(instance: Instance, touched: set[Vertex], lone_k4s: bool = True) -> Iterator[Step]:
    """Exhaust Rules 2 and 4, and Rule 3 if asked, and keep `touched` up to date.

    One pass is enough: none of them changes the triangles on an edge that it leaves.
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
    for v in sorted(touched):
        if len(graph[v]) > HUB + len(touched):
            splits = _split_hub(instance, v, graph[v] & touched)
        elif step := rules.find_idle_vertex(instance, v):
            touched.remove(v)
            yield step
            continue
        else:
            splits = _split(instance, v)
        for split in splits:
            touched.add(split.new_vertex)
            yield split


def _split(instance: Instance, v: Vertex) -> Iterator[Split]:
    for start in sorted(instance.graph[v]):
        if start in instance.graph[v]:
            if not (split := rules.find_split(instance, v, start)):
                return
            yield split


def _split_hub(instance: Instance, v: Vertex, starts: set[Vertex]) -> Iterator[Split]:
    """Rule 4 without a look at all of N(v), given that each of its parts holds one of `starts`.

    Ever longer searches from the starts either meet or use up a part. The last part stays.
    """
    most = 2
    while len(starts) > 1:
        for start in sorted(starts):
            if start in starts and len(starts) > 1:
                part = _joined(instance.graph, v, start, most)
                starts -= part
                if len(part) > most:
                    starts.add(start)
                elif split := rules.find_split(instance, v, start):
                    yield split
        most *= 2


def _joined(graph: Graph, v: Vertex, start: Vertex, most: int) -> set[Vertex]:
    """The part of N(v) that holds `start`, nearest first, until it has more than `most`."""
    part, queue = {start}, [start]
    for u in queue:  # which grows as we go
        if len(part) > most:
            break
        new = spanners(graph, v, u) - part
        part |= new
        queue += sorted(new)
    return part
