"""The crown method's rules, tried only near what has changed, so a chain takes linear time.

A step *touches* the corners of the triangles that it destroys. Whatever it makes reducible holds
a touched vertex.
"""

from collections.abc import Callable, Generator, Iterable, Iterator
from itertools import chain
from random import Random

from trikernel.crowning.rules import last_step
from trikernel.crowning.steps import Cap, RemoveOddCrown, Step
from trikernel.engine import crown_search
from trikernel.engine.instance import MutableInstance
from trikernel.engine.rules import find_trivial_answer
from trikernel.engine.search_regions import SearchRegions
from trikernel.engine.simplify import edges_within, simplify, touched_by
from trikernel.paper.crowns import crown_of
from trikernel.paper.definitions import Edge, Problem, Vertex, triangle
from trikernel.paper.steps import RemoveCrown


def find_ear(instance: MutableInstance, v: Vertex) -> RemoveCrown | None:
    """Crown, at its smallest: a vertex of degree 2 in a triangle. It needs no search."""
    if len(instance.graph[v]) != 2:
        return None
    a, b = sorted(instance.graph[v])
    return RemoveCrown(crown_of([v], {v: (a, b)})) if b in instance.graph[a] else None


def find_crown(instance: MutableInstance, among: Iterable[Vertex]) -> RemoveCrown | None:
    """Crown: remove a matched crown with C among these vertices. Nothing may be idle."""
    crown = crown_search.find_crown(instance.graph, among)
    return None if crown is None else RemoveCrown(crown)


def find_cap(instance: MutableInstance, site: Edge) -> Cap | None:
    """Cap: pack a triangle on this edge, if one vertex is the only other spanner of its edges.

    It scans at most five edges.
    """
    spanners, (u, v) = instance.spanners.of, site
    if instance.problem is not Problem.PACKING or len(others := spanners(u, v)) != 2:
        return None
    for corner, x in (others, others[::-1]):
        if x in instance.graph[corner] and len(spanners(u, corner)) == 2 == len(
            spanners(v, corner)
        ):
            return Cap(triangle=triangle(u, v, corner), spanner=x)
    return None


def schedule(instance: MutableInstance, order: Random | None = None) -> Iterator[Step]:
    """The crown method. It makes no random choice, so `order` is unused."""
    if not find_trivial_answer(instance):
        yield from exhaust(instance)
    if instance.k is not None and (step := last_step(instance.snapshot())):
        yield step


def exhaust(
    instance: MutableInstance,
    lone_k4s: bool = False,
    touched: set[Vertex] | None = None,
    otherwise: Callable[[], RemoveOddCrown | None] = lambda: None,
) -> Iterator[Step]:
    """Yield steps until the graph is irreducible. The caller applies each before the next.

    `touched` holds each vertex touched since the graph was last irreducible: by default, all.
    With `lone_k4s`, Rule 3 is exhausted too. `otherwise` is asked for a step whenever a region has
    no crown. Idle and cap are exhausted then, and the last time all the rules are.

    There are O(m) steps, each followed by at most O(log m) searches for a crown: O(m^3 log m).
    """
    touched = set(instance.graph if touched is None else touched)
    regions = SearchRegions(instance.graph)
    while True:
        touched = yield from _without_search(instance, touched, regions, lone_k4s)
        if step := find_crown(instance, regions.next_region(touched)) or otherwise():
            touched = touched_by(instance.graph, step)
            yield step
        elif regions.is_done:
            return
        else:
            touched = set()


def _without_search(
    instance: MutableInstance, touched: set[Vertex], regions: SearchRegions, lone_k4s: bool
) -> Generator[Step, None, set[Vertex]]:
    """Exhaust the rules that need no matching. Return every vertex that was touched."""
    graph = instance.graph
    seen: set[Vertex] = set()
    while touched or regions.hubs_due:
        yield from simplify(instance, touched, regions, lone_k4s)
        seen |= touched
        vertices, touched = touched, set()
        ears = (find_ear(instance, v) for v in sorted(vertices))
        caps = (find_cap(instance, site) for site in edges_within(graph, vertices))
        for step in filter(None, chain(ears, caps)):
            touched |= touched_by(graph, step)
            yield step
        touched = {v for v in touched if v in graph}
    return seen
