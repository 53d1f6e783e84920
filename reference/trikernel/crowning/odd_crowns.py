"""Odd crowns, and the search of Theorem D: for a better packing, or else an odd crown.

K holds the vertices of one part of the packing, and z is a vertex outside K that spans an edge
inside it. A triangle is *near* if two or three of its corners are in K. The numbers are those of
the steps of the proof, in docs/crown-method.md.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Set
from dataclasses import dataclass

from trikernel.paper.definitions import (
    Edge,
    Graph,
    Triangle,
    Vertex,
    components,
    edge,
    edges_in,
    edges_of,
    graph_of,
    is_packing,
    opposite,
    spanners,
    triangle,
    vertices_of,
)

Packing = frozenset[Triangle]


@dataclass(frozen=True, slots=True)
class OddCrown:
    packing: tuple[Triangle, ...]  # P
    heads: tuple[Edge, ...]  # H
    rims: tuple[tuple[Edge, ...], ...]  # X1, ..., Xr

    @property
    def room(self) -> int:
        """The most triangles that a packing can have on H, or with two edges in one Xi."""
        return len(self.heads) + sum(len(X) // 2 for X in self.rims)


def is_odd_crown(G: Graph, crown: OddCrown) -> bool:
    """P is a non-empty packing. Every triangle that shares an edge with P has an edge in H, or
    two edges in one Xi. And |H| + floor(|X1|/2) + ... + floor(|Xr|/2) <= |P|."""
    P, H = crown.packing, frozenset(crown.heads)
    rims_with: dict[Edge, set[int]] = {}
    for i, X in enumerate(crown.rims):
        for side in X:
            rims_with.setdefault(side, set()).add(i)

    def is_counted(T: Triangle) -> bool:
        in_rim = Counter(i for side in edges_of(T) for i in rims_with.get(side, ()))
        return not H.isdisjoint(edges_of(T)) or max(in_rim.values(), default=0) >= 2

    sharing = (triangle(u, v, w) for u, v in edges_in(P) for w in spanners(G, u, v))
    return bool(P) and is_packing(G, P) and all(map(is_counted, sharing)) and crown.room <= len(P)


def parts_of(G: Graph, S: Iterable[Triangle]) -> list[frozenset[Vertex]]:
    """The components of the graph that has all the vertices and only the packed edges."""
    return sorted(components(graph_of(edges_in(S), G)), key=lambda part: (len(part), min(part)))


def merit(G: Graph, S: Packing) -> tuple[int, int, int]:
    """A packing is better with more triangles, then fewer parts, then a smaller least part that
    is not a single vertex."""
    parts = parts_of(G, S)
    return len(S), -len(parts), -min((len(K) for K in parts if len(K) > 1), default=0)


@dataclass(frozen=True)
class State:
    """Step 1: triangles that connect all of K + z but the hole. With no hole, they make a better
    packing."""

    inside: Packing
    hole: Vertex | None


def outside_spanners(G: Graph, K: Set[Vertex]) -> set[Vertex]:
    """The choices for z: the vertices outside K that span an edge inside it."""
    return {z for u in K for v in G[u] & K for z in spanners(G, u, v) - K}


def near_sides(G: Graph, K: Set[Vertex], c: Vertex) -> list[Edge]:
    """The edges uv for which cuv is a near triangle."""
    return sorted({edge(u, v) for u in G[c] & K for v in spanners(G, c, u) if c in K or v in K})


def turn(inside: Packing, c: Vertex, side: Edge) -> State:
    """Step 2: the hole c takes the place of o in the packed triangle uvo on this side.

    The packing is better if there is no such triangle, or if o is in a second one.
    """
    old = next((T for T in inside if side in edges_of(T)), None)
    after = inside - {old} | {triangle(c, *side)}
    o = opposite(old, side) if old else None
    return State(after, hole=None if o in vertices_of(after) else o)


def heads_and_rims(
    G: Graph, K: Set[Vertex], C: Set[Vertex]
) -> tuple[list[Edge], list[tuple[Vertex, frozenset[Vertex]]]]:
    """Step 5: the edges within K - C that C spans; and each h of K - C with each component of
    its neighbors in C. A rim of one vertex holds no triangle, and is left out."""
    near = [(c, side) for c in sorted(C) for side in near_sides(G, K, c)]
    around: dict[Vertex, list[Edge]] = {}
    for c, (u, v) in near:
        if (u in C) != (v in C):
            h, d = (v, u) if u in C else (u, v)
            around.setdefault(h, []).append(edge(c, d))
    rims = [(h, R) for h in sorted(around) for R in components(graph_of(around[h]))]
    return sorted({side for _, side in near if C.isdisjoint(side)}), rims


def crown_on(G: Graph, K: Set[Vertex], inside: Iterable[Triangle], C: Set[Vertex]) -> OddCrown:
    """Step 8: P is the triangles of S in K that meet C, and each rim gives its spokes as an Xi."""
    heads, rims = heads_and_rims(G, K, C)
    P = sorted(T for T in inside if not C.isdisjoint(T))
    return OddCrown((*P,), (*heads,), tuple((*sorted(edge(h, r) for r in R),) for h, R in rims))


def chase(h: Vertex, T: State, U: State) -> Iterator[State]:
    """Step 6: take T to a state with U's hole, which is next to its own in a rim of h.

    This yields the state after each turn, of U and of T alternately.
    """
    goal = U.hole
    while T.hole != goal and T.hole is not None and U.hole is not None:
        yield (U := turn(U.inside, U.hole, edge(h, T.hole)))
        if U.hole is not None:
            yield (T := turn(T.inside, T.hole, edge(h, U.hole)))


def chases(G: Graph, K: Set[Vertex], kept: Mapping[Vertex, State]) -> Iterator[State]:
    """Step 7: in each rim, carry one state along a spanning tree, and yield all on the way."""
    for h, R in heads_and_rims(G, K, kept.keys())[1]:
        carried, waiting = {min(R): kept[min(R)]}, [min(R)]
        for c in waiting:  # which grows as we go
            for d in sorted((G[c] & R) - carried.keys()):
                yield from (states := list(chase(h, carried[c], kept[d])))
                carried[d] = states[-1]
                waiting.append(d)


def search_from(G: Graph, K: Set[Vertex], inside: Packing, z: Vertex) -> Packing | OddCrown:
    """Better triangles to put in the place of those inside K, or an odd crown.

    Only the first state found for each hole is kept. Each round ends the search or finds a new
    hole, so there are at most n. Unless (d) holds, the crown returned may not be one.
    """
    kept: dict[Vertex, State] = {}
    found: State | None = State(inside, hole=z)
    while found:
        waiting = [found]
        for state in waiting:  # which grows as we go
            if (c := state.hole) is None:
                return state.inside
            if c not in kept:
                kept[c] = state
                waiting += (turn(state.inside, c, side) for side in near_sides(G, K, c))
        crown = crown_on(G, K, inside, kept.keys())
        if crown.room <= len(crown.packing):
            break
        found = next((it for it in chases(G, K, kept) if it.hole not in kept), None)
    return crown


def search(G: Graph, S: Packing) -> Packing | OddCrown | None:
    """Theorem D: a better packing than S, or an odd crown.

    G is connected and meets (a), (b) and (d). S is not empty, and has two parts or more.
    Otherwise there may be no z, and so no result.
    """
    K = next((part for part in parts_of(G, S) if len(part) > 1), frozenset())
    if not (outside := outside_spanners(G, K)):
        return None
    inside = frozenset(filter(K.issuperset, S))
    found = search_from(G, K, inside, min(outside))
    return found if isinstance(found, OddCrown) else S - inside | found
