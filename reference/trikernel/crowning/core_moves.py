"""The moves that lead to the core, which is a subgraph of the input.

A *state* is a set of the input's edges, each in a triangle of that set. Rules 2 and 4 leave no
choice, so they are built into it. Every other rule is a *move*, and the core is the state in which
none is left. To list every move takes exponential time: this is for small graphs.
"""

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
    """The largest state inside E."""
    G = graph_of(E)
    return frozenset(side for side in E if spanners(G, *side))


def split_edges(state: State) -> dict[Edge, Edge]:
    """Each edge of the *split graph*, with the edge of the state that it is.

    That graph has a copy of each vertex for each component of its neighborhood.
    """
    G = graph_of(state)
    parts = [(v, N) for v in sorted(G) for N in components({u: spanners(G, v, u) for u in G[v]})]
    copy = {(v, u): i for i, (v, N) in enumerate(parts) for u in N}
    return {edge(copy[u, v], copy[v, u]): (u, v) for u, v in state}


def crown_heads(G: Graph) -> Iterator[frozenset[Edge]]:
    """The head of every matched crown within one component. The others are unions of these."""
    spans = {v: sorted(span(G, [v])) for v in G}
    for component in components(G):
        independent: list[frozenset[Vertex]] = [frozenset()]
        for v in component:
            independent += [C | {v} for C in independent if C.isdisjoint(G[v])]
        for C in independent[1:]:
            H = frozenset(side for v in C for side in spans[v])
            if len(H) <= len(C) and len(maximum_matching({v: spans[v] for v in C})) == len(H):
                yield H


def moves(state: State, problem: Problem) -> set[tuple[State, int]]:
    """Each state that one move leads to, with the move's offset.

    In the split graph, a move deletes the head H of a matched crown, for |H|; or for packing the
    edges of a capped triangle, for 1; or for covering those of a lone K4, for 2.
    """
    original = split_edges(state)
    split = Instance(vertices_of(original), frozenset(original), None, problem, frozenset(), 0)
    deleted = [(H, len(H)) for H in crown_heads(split.G)]
    if problem is Problem.PACKING:
        deleted += [(frozenset(edges_of(step.triangle)), 1) for step in cap(split)]
    else:
        deleted += [(frozenset(combinations(step.vertices, 2)), 2) for step in lone_k4(split)]
    return {(live(state - {original[side] for side in X}), offset) for X, offset in set(deleted)}


def ends(state: State, problem: Problem) -> set[tuple[State, int]]:
    """Where every order of moves ends, with its total offset."""
    seen, waiting, found = {(state, 0)}, [(state, 0)], set()
    for current, total in waiting:  # which grows as we go
        following = {(after, total + offset) for after, offset in moves(current, problem)}
        if not following:
            found.add((current, total))
        waiting += following - seen
        seen |= following
    return found
