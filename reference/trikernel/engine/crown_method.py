"""Where to try the rules: only near what has changed, so that a chain of crowns takes linear time.

A step *touches* the corners of the triangles that it destroys. Whatever it makes reducible holds
a touched vertex.
"""

from collections.abc import Generator, Iterator
from itertools import chain

from trikernel.crowning import rules
from trikernel.engine.instance import Instance
from trikernel.engine.search_regions import SearchRegions
from trikernel.engine.simplify import edges_within, simplify, touched_by
from trikernel.engine.steps import Step
from trikernel.graph import Vertex


def exhaust(instance: Instance, lone_k4s: bool = False) -> Iterator[Step]:
    """Yield steps until the graph is irreducible. The caller applies each before the next."""
    touched, regions = set(instance.graph), SearchRegions(instance.graph)
    while touched or not regions.is_done:
        touched = yield from _without_search(instance, touched, regions, lone_k4s)
        step = rules.find_crown(instance, regions.next_region(touched))
        touched = touched_by(instance.graph, step) if step else set()
        if step:
            yield step


def _without_search(
    instance: Instance, touched: set[Vertex], regions: SearchRegions, lone_k4s: bool
) -> Generator[Step, None, set[Vertex]]:
    """Exhaust idle, split, cap and the crowns of one vertex. Return all that were touched."""
    graph = instance.graph
    seen: set[Vertex] = set()
    while touched or regions.hubs_due:
        yield from simplify(instance, touched, regions, lone_k4s)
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
