"""Section 5: the sets of the analysis, and the discharging.

Departure: the paper discharges only a reduced instance, and leans on its lemmas as it goes. Nothing
here assumes a lemma. Each step does what it can on any instance with a maximal packing, so the
lemmas' checks can fail on one that is not reduced.

A step is given the values that the step before it left, and yields the transfers that it makes.
"""

from collections.abc import Iterator, Mapping, Set
from dataclasses import dataclass

from .definitions import (
    Edge,
    Instance,
    Triangle,
    Vertex,
    components,
    edge,
    edges_in,
    edges_of,
    graph_of,
    opposite,
    spanners,
    vertices_of,
)
from .rules import free_vertices, labeled_edges

Holder = Vertex | Edge | Triangle  # whatever can have a value
Values = Mapping[Holder, int]  # the value of each vertex, labeled edge and bad triangle
Transfer = tuple[Holder, Holder]  # the first gives a value of 1 to the second


@dataclass(frozen=True)
class Structure:
    """The sets that Section 5 derives from an instance."""

    instance: Instance
    F: frozenset[Vertex]  # the free vertices: those in no packed triangle
    L: frozenset[Edge]  # the labeled edges: the packed edges that a free vertex spans
    S1: frozenset[Triangle]  # the excellent triangles
    S2: frozenset[Triangle]  # the pretty-good triangles
    S3: frozenset[Triangle]  # the bad triangles
    V1: frozenset[Vertex]  # the vertices of S1 that are on no labeled edge, and not in S2 or S3
    V2: frozenset[Vertex]  # the vertices of S2 that are on no labeled edge
    components: tuple[frozenset[Vertex], ...]  # the triangle components: those of (V(S), E(S))
    C: Mapping[Vertex, frozenset[Vertex]]  # C[v] is the triangle component that holds v


def structure_of(instance: Instance) -> Structure:
    """Sort the packed triangles and their vertices into the kinds of Section 5.

    A packed triangle is good if it has a labeled edge, and else bad. A good one is pretty-good if
    one of its unlabeled edges lies in a triangle of G - L, and else excellent.

    Departure: by Lemma 6, the paper's good triangles have two unlabeled edges. Ours may have fewer.
    """
    F, L = free_vertices(instance), labeled_edges(instance)
    G_less_L = graph_of(instance.E - L)  # the paper's G'

    def is_pretty_good(T: Triangle) -> bool:
        unlabeled = edges_in([T]) - L
        return any(spanners(G_less_L, *side) for side in unlabeled)

    good = frozenset(T for T in instance.S if not L.isdisjoint(edges_of(T)))
    S2 = frozenset(T for T in good if is_pretty_good(T))
    S1 = good - S2
    S3 = instance.S - good
    V1 = vertices_of(S1) - vertices_of(L) - vertices_of(S2) - vertices_of(S3)
    V2 = vertices_of(S2) - vertices_of(L)

    packed_graph = graph_of(edges_in(instance.S))  # the paper's H
    triangle_components = tuple(sorted(components(packed_graph), key=min))
    C = {v: component for component in triangle_components for v in component}
    return Structure(instance, F, L, S1, S2, S3, V1, V2, triangle_components, C)


def step_3_pairs(s: Structure) -> Iterator[tuple[Vertex, Vertex, Vertex, Vertex, Vertex]]:
    """The pairs of triangles that Lemma 8 and Step 3 speak of, each as (v, u, w, x, y).

    The triangles vuw and vxy are pretty-good, vu and vx are labeled, and wy is an edge.
    A pair comes twice, once with each of its triangles as vuw.
    """
    G = s.instance.G
    # For each side of a pretty-good triangle, the third vertex of that triangle.
    third = {side: opposite(T, side) for T in s.S2 for side in edges_of(T)}
    for a, b in sorted(s.L & third.keys()):
        w = third[a, b]
        for v, u in ((a, b), (b, a)):  # either end of the labeled edge may be the shared vertex
            for y in sorted(spanners(G, v, w) - {u}):  # vy and wy are edges
                if edge(v, y) in third:  # vy is a side of a pretty-good triangle vxy
                    x = third[edge(v, y)]
                    if edge(v, x) in s.L:
                        yield v, u, w, x, y


def initialization(s: Structure) -> Values:
    """Labeled edges and bad triangles start with 3, and vertices with 0.

    Other edges and triangles have 0 throughout, and get no entry.
    """
    value: dict[Holder, int] = {}
    for side in s.L:
        value[side] = 3
    for T in s.S3:
        value[T] = 3
    for v in s.instance.V:
        value[v] = 0
    return value


def step_1(s: Structure, value: Values) -> Iterator[Transfer]:
    """Step 1: each labeled edge and each bad triangle gives 1 to each of its vertices."""
    for side in sorted(s.L):
        for v in side:
            yield side, v
    for T in sorted(s.S3):
        for v in T:
            yield T, v


def step_2(s: Structure, value: Values) -> Iterator[Transfer]:
    """Step 2: in each triangle component, values above 1 go to vertices at 0, those of V1 first."""
    for component in s.components:
        givers: list[Vertex] = []  # each vertex, once for each 1 that it can spare
        for v in sorted(component):
            givers += [v] * (value[v] - 1)
        unpaid = at_zero(component, value)
        takers = sorted(unpaid & s.V1) + sorted(unpaid - s.V1)
        yield from zip(givers, takers, strict=False)  # until either runs out


def step_3(s: Structure, value: Values) -> Iterator[Transfer]:
    """Step 3: for a pair vuw and vxy, vx pays its free spanner, and vu the vertex at 0 in C(v).

    Repair (erratum 4): this happens once in each triangle component that has a vertex at 0, and
    not in the others. Run for every pair, it can take more from an edge than the edge has.

    Departure: by Lemmas 7 and 8, the paper has one such vertex and one spanner. We take the least.
    """
    seen: set[frozenset[Vertex]] = set()  # the components whose first pair has come up
    for v, u, _w, x, _y in step_3_pairs(s):
        if s.C[v] in seen:
            continue
        seen.add(s.C[v])
        unpaid = at_zero(s.C[v], value)
        if unpaid:
            free_spanners = spanners(s.instance.G, v, x) & s.F
            yield edge(v, x), min(free_spanners)
            yield edge(v, u), min(unpaid)


def step_4(s: Structure, value: Values) -> Iterator[Transfer]:
    """Step 4: each vertex of F' and V1' is paid by an edge of L'.

    Departure: by Lemma 13, the paper has enough edges. Where they run out, the rest stay at 0.
    """
    F_prime, V1_prime, L_prime = left_by_step_3(s, value)
    return zip(sorted(L_prime), sorted(F_prime | V1_prime), strict=False)


def at_zero(vertices: Set[Vertex], value: Values) -> frozenset[Vertex]:
    """Those of the vertices that have value 0."""
    return frozenset(v for v in vertices if value[v] == 0)


def left_by_step_3(s: Structure, value: Values) -> tuple[Set[Vertex], Set[Vertex], Set[Edge]]:
    """F', V1' and L', from the values after Step 3."""
    F_prime = at_zero(s.F, value)
    V1_prime = at_zero(s.V1, value)
    L_prime = frozenset(side for side in s.L if value[side] == 1)
    return F_prime, V1_prime, L_prime


@dataclass(frozen=True)
class Ledger:
    """The record of a discharging. Index i is for Step i, and 0 for the initialization."""

    transfers: tuple[tuple[Transfer, ...], ...]  # transfers[i] are those that Step i makes
    after: tuple[Values, ...]  # after[i] are the values that Step i leaves
    F_prime: Set[Vertex]  # the vertices of F with value 0 after Step 3
    V1_prime: Set[Vertex]  # the vertices of V1 with value 0 after Step 3
    L_prime: Set[Edge]  # the edges of L with value 1 after Step 3


def discharge(s: Structure) -> Ledger:
    """The initialization, and then Steps 1-4."""
    transfers: list[tuple[Transfer, ...]] = [()]
    after = [initialization(s)]
    for step in (step_1, step_2, step_3, step_4):
        before = after[-1]
        made = tuple(step(s, before))
        value = dict(before)
        for source, target in made:
            value[source] -= 1
            value[target] += 1
        transfers.append(made)
        after.append(value)
    F_prime, V1_prime, L_prime = left_by_step_3(s, after[3])
    return Ledger(tuple(transfers), tuple(after), F_prime, V1_prime, L_prime)
