"""From a check that fails to the letters of its lemma's proof.

Each function yields the vertices near the verdict's witness that may lie in the configuration, in
the order of its letters. The configuration itself then picks among them.
"""

from collections.abc import Iterator
from itertools import permutations, product

from ..definitions import Vertex, edge, spanners, triangle
from ..discharging import Structure, step_3_pairs
from ..lemmas.verdict import Verdict

Site = tuple[Vertex, ...]


def packed_at(s: Structure, w: Vertex) -> Iterator[tuple[Vertex, Vertex]]:
    """Each (u, v) such that uvw is packed, in both orders."""
    G = s.instance.G
    for u in sorted(G[w]):
        yield from ((u, v) for v in sorted(spanners(G, u, w)) if triangle(u, v, w) in s.instance.S)


def free_spanners(s: Structure, u: Vertex, v: Vertex) -> list[Vertex]:
    return sorted(spanners(s.instance.G, u, v) & s.F)


def of_lemma_6(s: Structure, failure: Verdict) -> Iterator[Site]:
    for T in failure.triangles:
        for u, v, w in permutations(T):
            for x, x_prime in product(free_spanners(s, u, v), free_spanners(s, v, w)):
                yield u, v, w, x, x_prime


def of_lemma_7(s: Structure, failure: Verdict) -> Iterator[Site]:
    """The place may be anywhere in the component of the vertex at 0."""
    for w in sorted(s.C[min(failure.vertices)]):
        around = list(packed_at(s, w))
        opposite = [(u, v) for u, v in around if edge(u, v) in s.L]
        for (u, v), (x, y) in product(opposite, around):
            yield u, v, w, x, y


def of_lemma_8(s: Structure, failure: Verdict) -> Iterator[Site]:
    first, second = failure.triangles
    for (v, u, w), (shared, x, y) in product(permutations(first), permutations(second)):
        if v == shared and edge(u, v) in failure.edges and edge(v, x) in failure.edges:
            for q1, q2 in permutations(sorted(failure.vertices), 2):
                yield v, u, w, x, y, q1, q2


def of_lemma_9(s: Structure, failure: Verdict) -> Iterator[Site]:
    for w in failure.vertices:
        for u, v in packed_at(s, w):
            for q, x in product(free_spanners(s, u, v), sorted(spanners(s.instance.G, u, w))):
                yield w, u, v, q, x


def of_lemma_10(s: Structure, failure: Verdict) -> Iterator[Site]:
    yield from sorted(failure.edges)


def of_spanned_edges(s: Structure, failure: Verdict) -> Iterator[Site]:
    for z, (a, b) in product(failure.vertices, sorted(failure.edges)):
        yield z, a, b


def of_lemma_11(s: Structure, failure: Verdict) -> Iterator[Site]:
    for v, u, w, x, y in step_3_pairs(s):
        if edge(v, u) in failure.edges or edge(v, x) in failure.edges:
            for z, q1 in product(failure.vertices, free_spanners(s, v, x)):
                yield z, v, u, w, x, y, q1


def of_lemma_12(s: Structure, failure: Verdict) -> Iterator[Site]:
    for v in failure.vertices:
        yield from ((v, t) for t in sorted(s.instance.G[v]))
