"""Bounds on both optima that need no search.

For any maximal packing S, |S| <= largest packing <= smallest covering <= 3|S|. A covering needs an
edge from each triangle of S, and all the edges of S are a covering. The solver starts from these
solutions, and the judge of `conform` uses their sizes.
"""

from trikernel.engine.mutable_graph import (
    MutableGraph,
    copy_of,
    edge_count,
    graph_from,
    pack_greedily,
)
from trikernel.paper.definitions import Edge, Graph, Problem, Triangle, Vertex, edges, edges_of
from trikernel.tools.solve.bounds import Bounds, exactly
from trikernel.tools.solve.integer_program import Part


def greedy_solution(
    graph: Graph, problem: Problem, packing: list[Triangle]
) -> tuple[tuple[Part, ...], int]:
    """A solution, and a size that none can beat. The greedy packing starts from `packing`."""
    packing, covering = _packing_and_covering(graph, packing)
    if problem is Problem.PACKING:
        # A triangle takes two edges at each of its three vertices.
        return (*packing,), min(len(covering), sum(len(at) // 2 for at in graph.values()) // 3)
    # Mantel: n vertices have room for n^2 / 4 edges without a triangle.
    return (*covering,), max(len(packing), edge_count(graph) - len(graph) ** 2 // 4)


def rough_bounds(graph: MutableGraph, remove_ears: bool) -> Bounds:
    """Bounds that hold for both optima. With `remove_ears`, it changes the graph."""
    ears = _remove_ears(graph) if remove_ears else 0
    packing, covering = _packing_and_covering(graph, [])
    return exactly(ears) + Bounds(len(packing), len(covering))


def _packing_and_covering(
    graph: Graph, packing: list[Triangle]
) -> tuple[list[Triangle], list[Edge]]:
    """A maximal packing that extends this one, and a covering from which no edge can go."""
    sides = edges(graph)
    rest = graph_from(set(sides).difference(*map(edges_of, packing)), graph) if packing else graph
    packing = sorted([*packing, *pack_greedily(rest, sides)])
    packed = sorted(side for each in packing for side in edges_of(each))
    return packing, min(_pruned(graph, packed), _pruned(graph, _uncut(graph)), key=len)


def _uncut(graph: Graph) -> list[Edge]:
    """The edges that a greedy cut misses: at most half, and without them the graph is bipartite."""
    halves: tuple[set[Vertex], set[Vertex]] = (set(), set())
    for v in sorted(graph, key=lambda v: -len(graph[v])):
        min(halves, key=lambda half: len(half & graph[v])).add(v)
    return [(u, v) for u, v in edges(graph) if (u in halves[0]) == (v in halves[0])]


def _pruned(graph: Graph, covering: list[Edge]) -> list[Edge]:
    """The covering, less each edge that can go back without closing a triangle."""
    rest = copy_of(graph)
    for u, v in covering:
        rest[u].remove(v)
        rest[v].remove(u)
    needed = []
    for u, v in covering:
        if rest[u].isdisjoint(rest[v]):
            rest[u].add(v)
            rest[v].add(u)
        else:
            needed.append((u, v))
    return needed


def _remove_ears(graph: MutableGraph) -> int:
    """Remove every vertex of degree 2 or less, and give the number of ears among them.

    An ear is such a vertex in a triangle. Its triangle goes too, which lowers both optima by 1.
    """
    count, waiting = 0, list(graph)
    for v in waiting:  # which grows as we go
        if v in graph and len(graph[v]) <= 2:
            ends = graph.pop(v)
            is_ear = bool(ends) and max(ends) in graph[min(ends)]
            for u in ends:
                graph[u] -= {v, *ends}
            count += is_ear
            waiting += ends
    return count
