"""Odd crowns, and the search of Theorem D: for a better packing, or else an odd crown.

The *parts* of a packing are the components that its edges make of all the vertices. K holds the
vertices of one part, and z is a vertex outside K that spans an edge inside it. A triangle is *near*
if two or three of its corners are in K. The search moves triangles about within K and z, always
missing one vertex, the *hole*. C collects the holes that it has seen.

Steps 1-8 are those of the proof in docs/crown-method.md, and not the paper's steps of discharging.
"""

from collections import Counter, deque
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
    """A packing P, with sets of edges which show that no packing does better on P's edges."""

    packing: tuple[Triangle, ...]  # P
    heads: tuple[Edge, ...]  # H
    rims: tuple[tuple[Edge, ...], ...]  # X1, ..., Xr

    @property
    def room(self) -> int:
        """The most triangles that a packing can have on H, or with two edges in one Xi."""
        return len(self.heads) + sum(len(X) // 2 for X in self.rims)


def is_odd_crown(G: Graph, crown: OddCrown) -> bool:
    """The definition of an odd crown:

    - P is a non-empty packing;
    - every triangle that shares an edge with P has an edge in H, or two edges in one Xi;
    - |H| + floor(|X1|/2) + ... + floor(|Xr|/2) <= |P|.
    """
    P, H = crown.packing, frozenset(crown.heads)
    rims_with: dict[Edge, set[int]] = {}  # for each edge, every i for which it is in Xi
    for i, X in enumerate(crown.rims):
        for side in X:
            rims_with.setdefault(side, set()).add(i)

    def has_a_head(T: Triangle) -> bool:
        return not H.isdisjoint(edges_of(T))

    def has_two_edges_in_a_rim(T: Triangle) -> bool:
        edges_in_rim = Counter(i for side in edges_of(T) for i in rims_with.get(side, ()))
        return any(count >= 2 for count in edges_in_rim.values())

    if not P or not is_packing(G, P):
        return False
    for u, v in edges_in(P):
        for w in spanners(G, u, v):
            T = triangle(u, v, w)
            if not has_a_head(T) and not has_two_edges_in_a_rim(T):
                return False
    return crown.room <= len(P)


def parts_of(G: Graph, S: Iterable[Triangle]) -> list[frozenset[Vertex]]:
    """The components of the graph with all the vertices and only the packed edges, small first."""
    packed_graph = graph_of(edges_in(S), V=G.keys())
    return sorted(components(packed_graph), key=lambda part: (len(part), min(part)))


def merit(G: Graph, S: Packing) -> tuple[int, int, int]:
    """Of two packings, the *better* has the greater merit.

    It has more triangles; failing that, fewer parts; failing that, a smaller least part among
    those with an edge.
    """
    parts = parts_of(G, S)
    least_part = min((len(K) for K in parts if len(K) > 1), default=0)
    return len(S), -len(parts), -least_part


@dataclass(frozen=True)
class State:
    """Step 1: triangles within K and z, which connect all those vertices but the hole."""

    inside: Packing
    hole: Vertex | None  # None if the triangles make a better packing, which ends the search


def outside_spanners(G: Graph, K: Set[Vertex]) -> set[Vertex]:
    """The choices for z: the vertices outside K that span an edge inside it."""
    return {z for u in K for v in G[u] & K for z in spanners(G, u, v) - K}


def near_sides(G: Graph, K: Set[Vertex], c: Vertex) -> list[Edge]:
    """The edges uv for which cuv is a near triangle."""
    return sorted({edge(u, v) for u in G[c] & K for v in spanners(G, c, u) if c in K or v in K})


def turn(inside: Packing, c: Vertex, side: Edge) -> State:
    """Step 2: the hole c takes the place of o in the packed triangle uvo on this side.

    Then o is the hole, unless the packing has become better.
    """
    new = triangle(c, *side)
    old = next((T for T in inside if side in edges_of(T)), None)
    if old is None:  # so the packing gains a triangle
        return State(inside | {new}, hole=None)
    turned = (inside - {old}) | {new}
    o = opposite(old, side)
    if o in vertices_of(turned):  # so there are fewer parts, or a smaller one
        return State(turned, hole=None)
    return State(turned, hole=o)


def heads_and_rims(
    G: Graph, K: Set[Vertex], C: Set[Vertex]
) -> tuple[list[Edge], list[tuple[Vertex, frozenset[Vertex]]]]:
    """Step 5: the heads, and each rim after its hub h.

    A *head* is an edge within K - C that C spans. For h in K - C, a *rim* of h is a component of
    its neighbors in C. A rim of one vertex holds no triangle, and is left out.
    """
    heads: set[Edge] = set()
    rim_edges: dict[Vertex, list[Edge]] = {}  # for each hub h, the edges within C that it spans
    for c in sorted(C):
        for u, v in near_sides(G, K, c):
            if u not in C and v not in C:
                heads.add((u, v))
            elif u not in C:
                rim_edges.setdefault(u, []).append(edge(c, v))
            elif v not in C:
                rim_edges.setdefault(v, []).append(edge(c, u))
    rims = [(h, R) for h in sorted(rim_edges) for R in components(graph_of(rim_edges[h]))]
    return sorted(heads), rims


def crown_on(G: Graph, K: Set[Vertex], inside: Iterable[Triangle], C: Set[Vertex]) -> OddCrown:
    """Step 8: P is the triangles of S in K that meet C, and each rim gives its spokes as an Xi."""
    heads, rims = heads_and_rims(G, K, C)
    P = sorted(T for T in inside if not C.isdisjoint(T))
    spokes = [tuple(sorted(edge(h, r) for r in R)) for h, R in rims]
    return OddCrown(packing=tuple(P), heads=tuple(heads), rims=tuple(spokes))


def chase(h: Vertex, T: State, U: State) -> Iterator[State]:
    """Step 6: take T to a state with U's hole, which is next to its own in a rim of h.

    U and T turn alternately, each on the triangle of h and the two holes. This yields the state
    after each turn, and stops early at a better packing.
    """
    goal = U.hole
    while T.hole != goal and T.hole is not None and U.hole is not None:
        U = turn(U.inside, U.hole, edge(h, T.hole))
        yield U
        if U.hole is not None:
            T = turn(T.inside, T.hole, edge(h, U.hole))
            yield T


def chases(G: Graph, K: Set[Vertex], kept: Mapping[Vertex, State]) -> Iterator[State]:
    """Step 7: in each rim, carry one state along a spanning tree, and yield all on the way.

    `kept` has a state for each hole, so its keys are C.
    """
    _, rims = heads_and_rims(G, K, kept.keys())
    for h, R in rims:
        root = min(R)
        carried = {root: kept[root]}  # for each vertex of the tree, the state as it arrived there
        waiting = deque([root])
        while waiting:
            c = waiting.popleft()
            for d in sorted((G[c] & R) - carried.keys()):
                states = list(chase(h, carried[c], kept[d]))
                yield from states
                carried[d] = states[-1]
                waiting.append(d)


def search_from(G: Graph, K: Set[Vertex], inside: Packing, z: Vertex) -> Packing | OddCrown:
    """Better triangles to put in the place of those inside K, or an odd crown.

    Each round ends the search or finds a new hole, so there are at most n rounds. If G has a
    capped triangle, against (d), what is returned as an odd crown may not be one.
    """
    kept: dict[Vertex, State] = {}  # for each hole, the first state found with it
    waiting = deque([State(inside, hole=z)])  # the states still to be turned
    while True:
        # Turn in every way, until no hole is new.
        while waiting:
            state = waiting.popleft()
            c = state.hole
            if c is None:
                return state.inside
            if c not in kept:
                kept[c] = state
                waiting.extend(turn(state.inside, c, side) for side in near_sides(G, K, c))

        crown = crown_on(G, K, inside, kept.keys())
        if crown.room <= len(crown.packing):
            return crown

        # The count of Step 8 fails, so a chase comes to a new hole or to a better packing.
        new = next((chased for chased in chases(G, K, kept) if chased.hole not in kept), None)
        if new is None:
            return crown
        waiting.append(new)


def search(G: Graph, S: Packing) -> Packing | OddCrown | None:
    """Theorem D: a better packing than S, or an odd crown.

    G is connected and meets (a), (b) and (d) of rules.py. S is not empty, and has two parts or
    more. Otherwise there may be no z, and then the result is None.
    """
    K = next((part for part in parts_of(G, S) if len(part) > 1), frozenset())
    outside = outside_spanners(G, K)
    if not outside:
        return None
    inside = frozenset(T for T in S if K.issuperset(T))
    found = search_from(G, K, inside, z=min(outside))
    if isinstance(found, OddCrown):
        return found
    return (S - inside) | found
