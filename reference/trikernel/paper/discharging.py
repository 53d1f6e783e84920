"""Section 5: the sets of the analysis, and the discharging.

Nothing here assumes a lemma. Each step does what it can on any instance with a maximal packing,
so the checks in lemmas.py can fail on one that is not reduced.
"""

from collections.abc import Iterator, Mapping, Set
from dataclasses import dataclass

from .definitions import Edge, Instance, Triangle, Vertex, components, edge, edges_in, edges_of
from .definitions import graph_of, opposite, spanners, vertices_of
from .rules import free_vertices, labeled_edges

Holder = Vertex | Edge | Triangle
Values = Mapping[Holder, int]
Transfer = tuple[Holder, Holder]  # the first gives a value of 1 to the second


@dataclass(frozen=True)
class Structure:
    """The sets that Section 5 derives from an instance."""

    instance: Instance
    F: frozenset[Vertex]  # free
    L: frozenset[Edge]  # labeled
    S1: frozenset[Triangle]  # excellent
    S2: frozenset[Triangle]  # pretty-good
    S3: frozenset[Triangle]  # bad
    V1: frozenset[Vertex]
    V2: frozenset[Vertex]
    components: tuple[frozenset[Vertex], ...]  # the triangle components
    C: Mapping[Vertex, frozenset[Vertex]]  # C[v] is the one that holds v


def structure_of(instance: Instance) -> Structure:
    """A packed triangle is good if it has a labeled edge, and else bad. A good one is excellent
    if none of its other edges lies in a triangle of G - L, and else pretty-good."""
    F, L = free_vertices(instance), labeled_edges(instance)
    good = frozenset(T for T in instance.S if not L.isdisjoint(edges_of(T)))
    G_less_L = graph_of(instance.E - L)
    S2 = frozenset(T for T in good if any(spanners(G_less_L, *e) for e in edges_in([T]) - L))
    S1, S3 = good - S2, instance.S - good
    V1 = vertices_of(S1) - vertices_of(L) - vertices_of(S2) - vertices_of(S3)
    V2 = vertices_of(S2) - vertices_of(L)
    parts = tuple(sorted(components(graph_of(edges_in(instance.S))), key=min))
    return Structure(instance, F, L, S1, S2, S3, V1, V2, parts, {v: C for C in parts for v in C})


def step_3_pairs(s: Structure) -> Iterator[tuple[Vertex, Vertex, Vertex, Vertex, Vertex]]:
    """Each (v, u, w, x, y) with vuw and vxy pretty-good, vu and vx labeled, and wy an edge."""
    third = {side: opposite(T, side) for T in s.S2 for side in edges_of(T)}
    for side in sorted(s.L & third.keys()):
        w = third[side]
        for v, u in (side, side[::-1]):
            for y in sorted(spanners(s.instance.G, v, w) - {u}):
                if edge(v, y) in third and edge(v, x := third[edge(v, y)]) in s.L:
                    yield v, u, w, x, y


def initialization(s: Structure) -> Values:
    """Labeled edges and bad triangles start with 3, and vertices with 0."""
    rich: list[Holder] = [*s.L, *s.S3]
    return dict.fromkeys(rich, 3) | dict.fromkeys(s.instance.V, 0)


def step_1(s: Structure, value: Values) -> Iterator[Transfer]:
    """Each labeled edge and each bad triangle gives 1 to each of its vertices."""
    yield from ((side, v) for side in sorted(s.L) for v in side)
    yield from ((T, v) for T in sorted(s.S3) for v in T)


def step_2(s: Structure, value: Values) -> Iterator[Transfer]:
    """In each triangle component, values above 1 go to vertices at 0, those of V1 first."""
    for component in s.components:
        spare = [v for v in sorted(component) for _ in range(value[v] - 1)]
        empty = at_zero(component, value)
        yield from zip(spare, sorted(empty & s.V1) + sorted(empty - s.V1), strict=False)


def step_3(s: Structure, value: Values) -> Iterator[Transfer]:
    """For a pair vuw and vxy, vx pays its free spanner, and vu pays the vertex at 0 in C(v).

    Repair (erratum 4): this happens once in each component that has such a vertex.
    """
    served: set[frozenset[Vertex]] = set()
    for v, u, _, x, _ in step_3_pairs(s):
        if s.C[v] not in served and (empty := at_zero(s.C[v], value)):
            yield edge(v, x), min(spanners(s.instance.G, v, x) & s.F)
            yield edge(v, u), min(empty)
        served.add(s.C[v])


def step_4(s: Structure, value: Values) -> Iterator[Transfer]:
    """The edges of L' pay the vertices of F' and V1', as far as they reach."""
    F_prime, V1_prime, L_prime = left_by_step_3(s, value)
    return zip(sorted(L_prime), sorted(F_prime | V1_prime), strict=False)


def at_zero(vertices: Set[Vertex], value: Values) -> frozenset[Vertex]:
    return frozenset(v for v in vertices if value[v] == 0)


def left_by_step_3(s: Structure, value: Values) -> tuple[Set[Vertex], Set[Vertex], Set[Edge]]:
    """F' and V1' are the vertices of F and V1 at 0, and L' the edges of L at 1."""
    return at_zero(s.F, value), at_zero(s.V1, value), frozenset(e for e in s.L if value[e] == 1)


@dataclass(frozen=True)
class Ledger:
    """The record of a discharging. Index i is for Step i, and 0 for the initialization."""

    transfers: tuple[tuple[Transfer, ...], ...]
    after: tuple[Values, ...]
    F_prime: Set[Vertex]
    V1_prime: Set[Vertex]
    L_prime: Set[Edge]


def discharge(s: Structure) -> Ledger:
    """The initialization, and then Steps 1-4."""
    transfers: list[tuple[Transfer, ...]] = [()]
    after = [initialization(s)]
    for step in (step_1, step_2, step_3, step_4):
        transfers.append(tuple(step(s, after[-1])))
        after.append(value := dict(after[-1]))
        for source, target in transfers[-1]:
            value[source] -= 1
            value[target] += 1
    return Ledger(tuple(transfers), tuple(after), *left_by_step_3(s, after[3]))
