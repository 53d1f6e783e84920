"""Section 4: the nine rules, and the algorithm.

A rule yields the steps that it could take, and none if it does not apply. The algorithm takes
the first. What a step does to the instance is in steps.py.
"""

from collections.abc import Callable, Iterable, Iterator, Set
from itertools import combinations
from operator import index
from typing import Literal

from .crowns import find_crown
from .definitions import (
    Edge,
    Instance,
    Problem,
    Triangle,
    Vertex,
    are_edge_disjoint,
    components,
    edge,
    edges,
    edges_in,
    edges_of,
    graph_of,
    span,
    spanners,
    triangles,
    vertices_of,
)
from .steps import (
    Answer,
    Decide,
    DeleteEdge,
    DeleteK4,
    DeleteVertex,
    Pack,
    RemoveCrown,
    Split,
    Step,
    Swap,
    after,
)

Rule = Callable[[Instance], Iterable[Step]]


def trivial_answer(instance: Instance) -> Iterator[Decide]:
    """Rule 1: the sign of k, or else an empty graph, settles the question."""
    k, is_empty = instance.k, not instance.V
    if k is None:
        return
    if instance.problem is Problem.PACKING:
        if k <= 0:
            yield Decide(rule=1, answer="yes")
        elif is_empty:
            yield Decide(rule=1, answer="no")
    if instance.problem is Problem.COVERING:
        if k < 0:
            yield Decide(rule=1, answer="no")
        elif is_empty:
            yield Decide(rule=1, answer="yes")


def in_no_triangle(instance: Instance) -> Iterator[DeleteEdge | DeleteVertex]:
    """Rule 2: delete an edge or a vertex that lies in no triangle.

    Choice: the edges go first.
    """
    G = instance.G
    for side in edges(G):
        if not spanners(G, *side):
            yield DeleteEdge(side)
    for v in sorted(G):
        if not span(G, [v]):
            yield DeleteVertex(v)


def lone_k4(instance: Instance) -> Iterator[DeleteK4]:
    """Rule 3: delete the edges of a K4, if they lie in no triangles but its own four.

    Such a K4 is an edge with its only two spanners, so it is found once from each of its edges.
    """
    G = instance.G
    for side in edges(G):
        four = {*side, *spanners(G, *side)}
        if len(four) == 4:
            is_complete = all(b in G[a] for a, b in combinations(four, 2))
            is_alone = all(spanners(G, a, b) <= four for a, b in combinations(four, 2))
            if is_complete and is_alone:
                u, v, w, x = sorted(four)
                yield DeleteK4((u, v, w, x))


def split_vertex(instance: Instance) -> Iterator[Split]:
    """Rule 4: split a vertex whose edges fall into two parts that no triangle joins."""
    for v in sorted(instance.V):
        yield from splits_at(instance, v)


def splits_at(instance: Instance, v: Vertex) -> Iterator[Split]:
    """Lemma 4's search: E1 grows from one edge at v by each that shares a triangle with it.

    The edges vu and vw share a triangle when uw is an edge. So the far ends of E1 are a connected
    component of G[N(v)].

    Repair (erratum 5): neither part may be empty, which the paper says only in its proofs.
    """
    G = instance.G
    neighborhood = {u: spanners(G, v, u) for u in sorted(G[v])}  # G[N(v)]
    for part in components(neighborhood):
        if part != G[v]:
            yield Split(vertex=v, part=tuple(sorted(part)), new_vertex=instance.spare)


def free_vertices(instance: Instance) -> frozenset[Vertex]:
    """F: the vertices in no packed triangle."""
    return instance.V - vertices_of(instance.S)


def unpacked_edges(instance: Instance) -> frozenset[Edge]:
    """R: the edges in no packed triangle."""
    return instance.E - edges_in(instance.S)


def labeled_edges(instance: Instance) -> frozenset[Edge]:
    """L: the packed edges that a free vertex spans."""
    return span(instance.G, free_vertices(instance)) & edges_in(instance.S)


def greedy_packing(offered: Iterable[Triangle]) -> Iterator[Triangle]:
    """Take each triangle in turn, unless it shares an edge with one that was taken."""
    used: set[Edge] = set()
    for T in offered:
        if used.isdisjoint(edges_of(T)):
            used.update(edges_of(T))
            yield T


def make_maximal(instance: Instance) -> Iterator[Pack]:
    """Section 4.2: add triangles of R to S, until none is left.

    Choice: the paper allows any greedy method. This one tries the triangles in order.
    """
    R = unpacked_edges(instance)
    added = tuple(greedy_packing(triangles(graph_of(R))))
    if added:
        yield Pack(removed=(), added=added)


def large_packing(instance: Instance) -> Iterator[Decide]:
    """Rule 5: more than k packed triangles settle the question."""
    if instance.k is not None and len(instance.S) > instance.k:
        yield Decide(rule=5, answer="yes" if instance.problem is Problem.PACKING else "no")


def packings(E: Set[Edge], size: int) -> Iterator[tuple[Triangle, ...]]:
    """The packings of this size in the graph that E spans, in order."""
    for chosen in combinations(triangles(graph_of(E)), size):
        if are_edge_disjoint(chosen):
            yield chosen


# Departure: the paper's Rules 6 and 7 bring in "at least" two and three triangles. Ours bring in
# exactly that many. They apply to the same instances, and the greedy method adds what still fits.


def one_for_two(instance: Instance) -> Iterator[Swap]:
    """Rule 6: trade a packed triangle for two that fit into its edges and R."""
    R = unpacked_edges(instance)
    for old in combinations(sorted(instance.S), 1):
        for new in packings(R | edges_in(old), size=2):
            yield Swap(rule=6, removed=old, added=new)


def two_for_three(instance: Instance) -> Iterator[Swap]:
    """Rule 7: trade two packed triangles for three that fit into their edges and R."""
    R = unpacked_edges(instance)
    for old in combinations(sorted(instance.S), 2):
        for new in packings(R | edges_in(old), size=3):
            yield Swap(rule=7, removed=old, added=new)


def wider_pair(instance: Instance) -> Iterator[Swap]:
    """Rule 8: trade two packed triangles for two with more vertices, all theirs or free.

    Repair (erratum 1): as in Rules 6 and 7, the new triangles must fit into the old ones' edges
    and R. The paper takes any edges between the allowed vertices, even those that stay packed.
    """
    F, R = free_vertices(instance), unpacked_edges(instance)
    for old in combinations(sorted(instance.S), 2):
        allowed_vertices = F | vertices_of(old)
        allowed_edges = {side for side in R | edges_in(old) if allowed_vertices.issuperset(side)}
        for new in packings(allowed_edges, size=2):
            if len(vertices_of(new)) > len(vertices_of(old)):
                yield Swap(rule=8, removed=old, added=new)


def labeled_crown(instance: Instance) -> Iterator[RemoveCrown]:
    """Rule 9: remove a crown with C outside V(L) and H inside L.

    Repair (erratum 2): the crown must be a matched one.
    """
    L = labeled_edges(instance)
    crown = find_crown(instance.G, A=instance.V - vertices_of(L), B=L)
    if crown is not None:
        yield RemoveCrown(crown)


# Sections 4.1 and 4.2: Rules 1-4, which ignore S, and Rules 5-8, which leave the graph alone.
SIMPLE_RULES: tuple[Rule, ...] = (trivial_answer, in_no_triangle, lone_k4, split_vertex)
PACKING_RULES: tuple[Rule, ...] = (large_packing, one_for_two, two_for_three, wider_pair)
# All nine, by number.
RULES = dict(enumerate((*SIMPLE_RULES, *PACKING_RULES, labeled_crown), start=1))


def next_step(instance: Instance, greedy: Rule = make_maximal) -> Step | None:
    """A step of the lowest rule that applies, or None if the instance is reduced.

    Repair (erratum 6): the greedy method stands before Rule 5, so S is made maximal again after
    each swap. The paper takes that for granted, and Lemma 5's count of the swaps needs it.
    """
    for rule in (*SIMPLE_RULES, greedy, *PACKING_RULES, labeled_crown):
        for step in rule(instance):
            return step
    return None


def run(instance: Instance, greedy: Rule = make_maximal) -> Iterator[tuple[Step, Instance]]:
    """The algorithm: each step with the instance that it leaves, up to an answer or a kernel.

    Choice: the paper does not say what becomes of S when Rule 9 changes the graph. We empty it,
    so the greedy method packs afresh once Rules 1-4 are exhausted again.
    """
    while True:
        step = next_step(instance, greedy)
        if step is None:
            return
        instance = after(instance, step)
        yield step, instance
        if isinstance(step, Decide):
            return
        if isinstance(step, RemoveCrown) and instance.S:
            unpack = Pack(removed=tuple(sorted(instance.S)), added=())
            instance = after(instance, unpack)
            yield unpack, instance


def kernelize(
    edges: Iterable[Edge],
    k: int | None,
    problem: Problem | Literal["packing", "covering"] = "packing",
) -> Answer | Instance:
    """Theorem 1's kernel: "yes", "no", or an equivalent instance with at most 3k vertices.

    The edges are pairs of integers. Loops are dropped, and repeats merged.

    >>> sorted(kernelize([(0, 1), (0, 2), (1, 2), (2, 3)], 1, "covering").V)
    [0, 1, 2]
    """
    # `index` refuses whatever is not an integer.
    E = frozenset(edge(index(u), index(v)) for u, v in edges if u != v)
    V = vertices_of(E)
    if k is not None:
        k = index(k)
    spare = max(V, default=-1) + 1
    start = Instance(V, E, k, Problem(problem), S=frozenset(), spare=spare)

    kernel = start
    for step, left in run(start):
        if isinstance(step, Decide):
            return step.answer
        kernel = left
    return kernel
