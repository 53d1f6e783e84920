"""Where to try the rules: only near what has changed, so that a chain of crowns takes linear time.

A step *touches* the corners of the triangles that it destroys. Whatever it makes reducible holds
a touched vertex.
"""

from collections.abc import Generator, Iterator
from itertools import chain

from trikernel.crowning import rules
from trikernel.graph import Graph, Vertex
from trikernel.instance import Instance
from trikernel.reduction.simplify import edges_within, simplify, touched_by
from trikernel.reduction.steps import Step

FIRST_BUDGET = 16  # the sum of degrees that a search may take in, for each vertex it starts from
GROWTH = 4


def exhaust(instance: Instance, lone_k4s: bool = False) -> Iterator[Step]:
    """Yield steps until the graph is irreducible. The caller applies each before the next.

    The search for a crown is local first. A touched vertex waits for ever wider searches around
    it, the narrowest going first, until one has seen its whole component and found nothing.
    """
    graph = instance.graph
    waiting = {FIRST_BUDGET: (yield from _without_search(instance, set(graph), lone_k4s))}
    while waiting:
        budget = min(waiting)
        starts = [v for v in sorted(waiting.pop(budget)) if v in graph]
        near, whole = _around(graph, starts, budget * len(starts))
        step = rules.find_crown(instance, near)
        if step or not whole:
            waiting.setdefault(GROWTH * budget, set()).update(starts)
        if step:
            touched = touched_by(graph, step)
            yield step
            waiting[FIRST_BUDGET] = yield from _without_search(instance, touched, lone_k4s)


def _without_search(
    instance: Instance, touched: set[Vertex], lone_k4s: bool
) -> Generator[Step, None, set[Vertex]]:
    """Exhaust idle, split, cap and the crowns of one vertex. Return all that were touched."""
    graph = instance.graph
    seen: set[Vertex] = set()
    while touched:
        yield from simplify(instance, touched, lone_k4s)
        seen |= touched
        vertices, touched = touched, set()
        ears = (rules.find_ear(instance, v) for v in sorted(vertices))
        sites = edges_within(graph, vertices)
        caps = (rules.find_cap(instance, (u, v)) for u, v in sites if v in graph.get(u, ()))
        for step in filter(None, chain(ears, caps)):
            touched |= touched_by(graph, step)
            yield step
        touched = {v for v in touched if v in graph}
    return seen


def _around(graph: Graph, starts: list[Vertex], budget: int) -> tuple[list[Vertex], bool]:
    """The nearest vertices whose degrees fit the budget, and whether they are whole components."""
    queue, seen, near = list(starts), set(starts), []
    for v in queue:  # which grows as we go
        if len(graph[v]) <= budget:
            budget -= len(graph[v])
            near.append(v)
            queue += sorted(graph[v] - seen)
            seen |= graph[v]
    return near, len(near) == len(queue)
