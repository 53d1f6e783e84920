"""The moves that lead to the core, which is a subgraph of the input.

A *state* is a set of the input's edges, each in a triangle of that set. Rules 2 and 4 leave no
choice, so they are built into it. Every other rule is a *move*, and the core is the state in which
none is left. To list every move takes exponential time: this is for small graphs.
"""

from collections import deque
from collections.abc import Iterator, Set
from itertools import combinations

from trikernel.crowning.rules import cap
from trikernel.paper.crowns import maximum_matching
from trikernel.paper.definitions import (
    Edge,
    Graph,
    Instance,
    Problem,
    Vertex,
    components,
    edge,
    edges_of,
    graph_of,
    span,
    spanners,
    vertices_of,
)
from trikernel.paper.rules import lone_k4

State = frozenset[Edge]


def live(E: Set[Edge]) -> State:
    """The edges of E that lie in a triangle of E. They are the largest state inside it."""
    G = graph_of(E)
    return frozenset(side for side in E if spanners(G, *side))


def split_edges(state: State) -> dict[Edge, Edge]:
    """For each edge of the *split graph*, the edge of the state that it stands for.

    That graph has a copy of each vertex for each component of its neighborhood.
    """
    G = graph_of(state)
    copy: dict[tuple[Vertex, Vertex], Vertex] = {}  # copy[v, u] is the copy of v that is next to u
    new_vertex = 0
    for v in sorted(G):
        neighborhood = {u: spanners(G, v, u) for u in G[v]}
        for part in components(neighborhood):
            for u in part:
                copy[v, u] = new_vertex
            new_vertex += 1
    return {edge(copy[u, v], copy[v, u]): (u, v) for u, v in state}


def _independent_sets(G: Graph, vertices: Set[Vertex]) -> list[frozenset[Vertex]]:
    """Every non-empty independent set among these vertices."""
    found: list[frozenset[Vertex]] = [frozenset()]
    for v in vertices:
        found += [C | {v} for C in found if C.isdisjoint(G[v])]
    return found[1:]


def crown_heads(G: Graph) -> Iterator[frozenset[Edge]]:
    """The head of every matched crown within one component. The others are unions of these."""
    spans = {v: sorted(span(G, [v])) for v in G}
    for component in components(G):
        for C in _independent_sets(G, component):
            H = frozenset(side for v in C for side in spans[v])
            if len(H) <= len(C):
                matching = maximum_matching({v: spans[v] for v in C})
                if len(matching) == len(H):
                    yield H


def moves(state: State, problem: Problem) -> set[tuple[State, int]]:
    """Each state that one move leads to, with its *offset*: by how much the optimum falls.

    A move deletes one of these sets of edges of the split graph:

    - the head H of a matched crown, with offset |H|;
    - for packing, the edges of a capped triangle, with offset 1;
    - for covering, the edges of a lone K4, with offset 2.
    """
    original = split_edges(state)
    E = frozenset(original)
    split = Instance(vertices_of(E), E, k=None, problem=problem, S=frozenset(), spare=0)

    deletions = {(H, len(H)) for H in crown_heads(split.G)}
    if problem is Problem.PACKING:
        deletions |= {(frozenset(edges_of(step.triangle)), 1) for step in cap(split)}
    else:
        deletions |= {(frozenset(combinations(step.vertices, 2)), 2) for step in lone_k4(split)}

    following = set()
    for deleted, offset in deletions:
        left = state - {original[side] for side in deleted}
        following.add((live(left), offset))
    return following


def ends(state: State, problem: Problem) -> set[tuple[State, int]]:
    """Where every order of moves ends, with its total offset. By Theorem C, there is one end."""
    found = set()
    seen = {(state, 0)}  # each state reached, with the total offset of the way there
    waiting = deque(seen)  # those whose moves are still to be tried
    while waiting:
        current, total = waiting.popleft()
        following = {(after, total + offset) for after, offset in moves(current, problem)}
        if not following:
            found.add((current, total))
        waiting.extend(following - seen)
        seen |= following
    return found
