"""Conditions (a)-(d), tested from their definitions and without the rules that establish them.

Each function gives vertices at which its condition fails, or nothing if it holds.
"""

from collections.abc import Callable, Collection, Iterator

from trikernel.paper.crowns import maximum_matching
from trikernel.paper.definitions import (
    Edge,
    Graph,
    Problem,
    Vertex,
    components,
    edges,
    span,
    spanners,
)

MOST_VERTICES_TO_ENUMERATE = 10


def idle(graph: Graph) -> Collection[Vertex]:
    """(a): every vertex and edge lies in a triangle."""
    lone = [(v,) for v in graph if not graph[v]]
    return next((it for it in edges(graph) if not spanners(graph, *it)), min(lone, default=()))


def splittable(graph: Graph) -> Collection[Vertex]:
    """(b): the neighbors of each vertex induce a connected graph."""
    for v, neighbors in graph.items():
        if len(list(components({u: graph[u] & neighbors for u in neighbors}))) > 1:
            return (v,)
    return ()


def spanning_few(graph: Graph) -> Collection[Vertex]:
    """(c): every non-empty independent set spans more edges than it has vertices. Assumes (a)."""
    for part in parts(graph):
        search = by_every_set if len(part) <= MOST_VERTICES_TO_ENUMERATE else by_halls_theorem
        found = search(part)
        if found:
            return found
    return ()


def capped(graph: Graph) -> Collection[Vertex]:
    """(d): no triangle abc has one vertex x as the only other spanner of each of its edges."""
    for a, b in edges(graph):
        others = spanners(graph, a, b)
        for c, x in [sorted(others), sorted(others, reverse=True)] if len(others) == 2 else ():
            if c in graph[x] and spanners(graph, a, c) | spanners(graph, b, c) == {a, b, x}:
                return (a, b, c, x)
    return ()


# By the number of the rule that establishes the condition.
CONDITIONS: dict[int, Callable[[Graph], Collection[Vertex]]] = {
    2: idle,
    4: splittable,
    9: spanning_few,
    10: capped,
}
RULES = {Problem.COVERING: (2, 4, 9), Problem.PACKING: (2, 4, 9, 10)}


def parts(graph: Graph) -> Iterator[Graph]:
    """The connected components, as graphs that share their sets of neighbors with this one."""
    return ({v: graph[v] for v in sorted(part)} for part in components(graph))


def by_every_set(graph: Graph) -> Collection[Vertex]:
    """It takes O(2^n m) time, so it is for small components only."""
    sets: list[tuple[set[Vertex], set[Edge]]] = [(set(), set())]  # independent, with their spans
    for v in graph:
        sides = span(graph, [v])
        sets += [(it | {v}, spanned | sides) for it, spanned in sets if graph[v].isdisjoint(it)]
    return next((it for it, spanned in sets if it and len(spanned) <= len(it)), ())


def by_halls_theorem(graph: Graph) -> Collection[Vertex]:
    """Give each vertex an edge of its own. A set that spans no others is closed under owners.

    With t triangles listed, it takes O(nt) time.
    """
    spans = {v: list(span(graph, [v])) for v in graph}
    owner = {side: v for v, side in maximum_matching(spans).items() if side in spans[v]}
    unmatched = graph.keys() - owner.values()
    if unmatched:
        return unmatched  # by Hall's theorem and Fact 0, an independent set spans too few
    cleared: set[Vertex] = set()  # in no such set
    for start in graph:
        inside, waiting = {start}, [start]
        while waiting and start not in cleared:
            v = waiting.pop()
            if (
                v in cleared
                or not graph[v].isdisjoint(inside)
                or any(it not in owner for it in spans[v])
            ):
                cleared.add(start)
            else:
                waiting += {owner[side] for side in spans[v]} - inside
                inside.update(waiting)
        if start not in cleared:
            return inside
    return ()
