"""The local parts of the proofs of Lemmas 2 and 3.

The sets A, B, C and H are arbitrary, and S stands for the witness packing P. So these arguments end
in no rule, but in a place where the sets are not what the lemma takes them to be.
"""

from ..definitions import Vertex as V
from ..lemmas.section_3 import LEMMA_2, LEMMA_3
from .endings import Ending
from .proof import Proof
from .questions import Questions, Relation

A, B, C, H = Relation.A, Relation.B, Relation.C, Relation.H


def edge_inside_C(g: Questions, u: V, v: V) -> bool:
    """Against property 1 of a crown: C is independent."""
    return g.has(C, u) and g.has(C, v) and g.adjacent(u, v)


def spanned_outside_H(g: Questions, c: V, u: V, v: V) -> bool:
    """Against property 2 of a crown: H has each edge that a vertex of C spans."""
    return g.has(C, c) and g.spans(c, u, v) and not g.has(H, u, v)


def neighbor_off_the_head(g: Questions, c: V, x: V) -> bool:
    """Against property 3 of a crown: no vertex of C has a neighbor in X outside V(H)."""
    return g.has(C, c) and g.adjacent(c, x) and not g.has(C, x) and g.head_neighbor(x) is None


def witness_misses_C(g: Questions, u: V, v: V, w: V) -> bool:
    """Against property 4 of a crown: each triangle of P has a vertex of C."""
    return g.is_packed(u, v, w) and not any(g.has(C, x) for x in (u, v, w))


def head_outside_B(g: Questions, u: V, v: V) -> bool:
    """Against H inside B: the lemma looks for no other crowns."""
    return g.has(H, u, v) and not g.has(B, u, v)


def B_ends_in_A(g: Questions, u: V, v: V) -> bool:
    """Against A avoiding V(B): the lemma's hypothesis."""
    return g.has(A, u) and g.has(B, u, v)


def crown_vertex_with_neighbor_in_A(g: Questions, u: V, v: V) -> bool:
    """Against Lemma 2's first step: u and v are adjacent vertices of A, and u is in C."""
    return g.has(A, u) and g.has(A, v) and g.adjacent(u, v) and g.has(C, u)


def lemma_2(g: Questions, u: V, v: V) -> Ending:
    """The neighbor v has no place: not in C, nor in X outside V(H), nor in V(H)."""
    if g.has(C, v):
        g.case("v is in C")
        return g.contradicts(edge_inside_C, u, v)
    x = g.head_neighbor(v)
    if x is None:
        g.case("v is in X, outside V(H)")
        return g.contradicts(neighbor_off_the_head, u, v)
    g.case("v is in V(H)")
    if not g.has(B, v, x):
        return g.contradicts(head_outside_B, v, x)
    return g.contradicts(B_ends_in_A, v, x)


NEIGHBORS_IN_A = Proof(
    name="neighbors-in-a",
    of=LEMMA_2,
    shows="adjacent vertices of A are in no crown",
    configuration=crown_vertex_with_neighbor_in_A,
    argument=lemma_2,
    excluded=(edge_inside_C, neighbor_off_the_head, head_outside_B, B_ends_in_A),
)


def lost_without_head_edge(g: Questions, u: V, v: V, w: V) -> bool:
    """Against Lemma 3: the triangle uvw goes with its vertex u in C, but has no edge in H."""
    has_head_edge = g.has(H, u, v) or g.has(H, u, w) or g.has(H, v, w)
    return g.spans(u, v, w) and g.has(C, u) and not has_head_edge


def lemma_3_head(g: Questions, u: V, v: V, w: V) -> Ending:
    """Vertices of C span only edges of H."""
    return g.contradicts(spanned_outside_H, u, v, w)


HEAD_MEETS_ALL = Proof(
    name="head-meets-all",
    of=LEMMA_3,
    shows="each triangle that goes has an edge in H",
    configuration=lost_without_head_edge,
    argument=lemma_3_head,
    excluded=(spanned_outside_H,),
)


def witness_edge_stays(g: Questions, u: V, v: V, w: V) -> bool:
    """Against Lemma 3: uvw is in P, and its edge uv is still in G'."""
    return g.is_packed(u, v, w) and not (g.has(C, u) or g.has(C, v) or g.has(H, u, v))


def lemma_3_witness(g: Questions, u: V, v: V, w: V) -> Ending:
    """The paper calls it obvious that P and a packing of G' share no edge. This is why."""
    if not g.has(C, w):
        return g.contradicts(witness_misses_C, u, v, w)
    return g.contradicts(spanned_outside_H, w, u, v)


WITNESS_GOES = Proof(
    name="witness-goes",
    of=LEMMA_3,
    shows="every edge of the witness packing goes",
    configuration=witness_edge_stays,
    argument=lemma_3_witness,
    excluded=(witness_misses_C, spanned_outside_H),
)
