"""Section 4: the nine rules, and the algorithm. Each rule yields the steps that it could take."""

from collections.abc import Callable, Iterable, Iterator, Set
from itertools import chain, combinations
from operator import index

from .crowns import find_crown
from .definitions import Edge, Instance, Problem, Triangle, Vertex, are_edge_disjoint, components
from .definitions import edge, edges, edges_in, edges_of, graph_of, span, spanners, triangles
from .definitions import vertices_of
from .steps import Answer, Decide, DeleteEdge, DeleteK4, DeleteVertex, Pack, RemoveCrown, Split
from .steps import Step, Swap, after

Rule = Callable[[Instance], Iterable[Step]]


def trivial_answer(instance: Instance) -> Iterator[Decide]:
    """Rule 1: the sign of k, or else an empty graph, settles the question."""
    k, empty = instance.k, not instance.V
    if k is not None and instance.problem is Problem.PACKING and (k <= 0 or empty):
        yield Decide(rule=1, answer="yes" if k <= 0 else "no")
    if k is not None and instance.problem is Problem.COVERING and (k < 0 or empty):
        yield Decide(rule=1, answer="no" if k < 0 else "yes")


def in_no_triangle(instance: Instance) -> Iterator[DeleteEdge | DeleteVertex]:
    """Rule 2: delete an edge or a vertex that lies in no triangle."""
    G = instance.G
    yield from (DeleteEdge(side) for side in edges(G) if not spanners(G, *side))
    yield from (DeleteVertex(v) for v in sorted(G) if not span(G, [v]))


def lone_k4(instance: Instance) -> Iterator[DeleteK4]:
    """Rule 3: delete the edges of a K4, if they lie in no triangles but its own four."""
    G = instance.G
    for side in edges(G):
        four = {*side, *spanners(G, *side)}
        alone = (b in G[a] and spanners(G, a, b) <= four for a, b in combinations(four, 2))
        if len(four) == 4 and all(alone):
            u, v, w, x = sorted(four)
            yield DeleteK4((u, v, w, x))


def split_vertex(instance: Instance) -> Iterator[Split]:
    """Rule 4: split a vertex whose edges fall into two parts that no triangle joins."""
    return (split for v in sorted(instance.V) for split in splits_at(instance, v))


def splits_at(instance: Instance, v: Vertex) -> Iterator[Split]:
    """Lemma 4's search: E1 grows from one edge at v by each that shares a triangle with it."""
    G = instance.G
    for part in components({u: spanners(G, v, u) for u in sorted(G[v])}):
        if part != G[v]:  # E2 must not be empty either (erratum 5)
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
    """Section 4.2: add triangles of R to S, until none is left."""
    if added := tuple(greedy_packing(triangles(graph_of(unpacked_edges(instance))))):
        yield Pack(removed=(), added=added)


def large_packing(instance: Instance) -> Iterator[Decide]:
    """Rule 5: more than k packed triangles settle the question."""
    if instance.k is not None and len(instance.S) > instance.k:
        yield Decide(rule=5, answer="yes" if instance.problem is Problem.PACKING else "no")


def packings(E: Set[Edge], size: int) -> Iterator[tuple[Triangle, ...]]:
    """The packings of this size in the graph that E spans."""
    return filter(are_edge_disjoint, combinations(triangles(graph_of(E)), size))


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

    Repair (erratum 1): the new triangles too must fit into the old ones' edges and R.
    """
    F, R = free_vertices(instance), unpacked_edges(instance)
    for old in combinations(sorted(instance.S), 2):
        allowed = F | vertices_of(old)
        for new in packings({*filter(allowed.issuperset, R | edges_in(old))}, size=2):
            if len(vertices_of(new)) > len(vertices_of(old)):
                yield Swap(rule=8, removed=old, added=new)


def labeled_crown(instance: Instance) -> Iterator[RemoveCrown]:
    """Rule 9: remove a matched crown (erratum 2) with C outside V(L) and H inside L."""
    L = labeled_edges(instance)
    if crown := find_crown(instance.G, instance.V - vertices_of(L), L):
        yield RemoveCrown(crown)


SIMPLE_RULES: tuple[Rule, ...] = (trivial_answer, in_no_triangle, lone_k4, split_vertex)
PACKING_RULES: tuple[Rule, ...] = (large_packing, one_for_two, two_for_three, wider_pair)
RULES = dict(enumerate((*SIMPLE_RULES, *PACKING_RULES, labeled_crown), start=1))


def next_step(instance: Instance, greedy: Rule = make_maximal) -> Step | None:
    """A step of the lowest rule that applies, or None if the instance is reduced.

    Any greedy method will do. It comes before Rule 5, so S is maximal again after each swap.
    Repair (erratum 6): Lemma 5's count of the swaps needs that.
    """
    in_order = (*SIMPLE_RULES, greedy, *PACKING_RULES, labeled_crown)
    return next(chain.from_iterable(rule(instance) for rule in in_order), None)


def run(instance: Instance, greedy: Rule = make_maximal) -> Iterator[tuple[Step, Instance]]:
    """The algorithm: each step with the instance that it leaves, up to an answer or a kernel."""
    while step := next_step(instance, greedy):
        yield step, (instance := after(instance, step))
        if isinstance(step, Decide):
            return
        if isinstance(step, RemoveCrown) and instance.S:  # the graph has changed: pack it afresh
            step = Pack(removed=tuple(sorted(instance.S)), added=())
            yield step, (instance := after(instance, step))


def kernelize(edges: Iterable[Edge], k: int | None, problem: str = "packing") -> Answer | Instance:
    """Theorem 1's kernel: "yes", "no", or an equivalent instance with at most 3k vertices.

    The edges are pairs of integers. Loops are dropped, and repeats merged.

    >>> sorted(kernelize([(0, 1), (0, 2), (1, 2), (2, 3)], 1, "covering").V)
    [0, 1, 2]
    """
    E = frozenset(edge(index(u), index(v)) for u, v in edges if u != v)
    V, k = vertices_of(E), None if k is None else index(k)
    start = kernel = Instance(V, E, k, Problem(problem), frozenset(), max(V, default=-1) + 1)
    for step, left in run(start):
        if isinstance(step, Decide):
            return step.answer
        kernel = left
    return kernel
