"""Lemmas 1-3: crowns exist, can be found, and can be removed."""

from collections.abc import Iterator, Set

from ..crowns import Crown, find_crown, is_crown, is_matched_crown_inside
from ..definitions import Edge, Graph, Vertex, edges_in, is_independent, span
from .claim import Claim, Without
from .examples import LONE_VERTEX, PACKED_DIAMOND, Example
from .review import Judgment, Review
from .verdict import NO_OPTIMA, Fall, Verdict, fails, holds


def crown_existence(G: Graph, vertices: Set[Vertex]) -> Iterator[Verdict]:
    """Lemma 1: If every vertex and edge lies in a triangle, then an independent set with more
    vertices than it spans edges contains the C of a crown whose H is not empty.

    Repair (erratum 2): the check asks for a matched crown, which is the kind that Rule 9 finds.
    """
    spanned = span(G, vertices)
    if not is_independent(G, vertices) or len(vertices) <= len(spanned):
        return
    crown = find_crown(G, vertices, spanned)
    sizes = f"{len(vertices)} independent vertices span {len(spanned)} edges"
    if crown is None:
        yield fails(f"{sizes}, but no crown was found among them", vertices, spanned)
    elif not is_matched_crown_inside(G, crown, vertices, spanned):
        yield fails(f"{sizes}, but what was found among them is no crown", vertices, spanned)
    else:
        yield holds(sizes, vertices, spanned)


LEMMA_1 = Claim(
    title="Lemma 1",
    check=crown_existence,
    assumes=(2,),
    assumes_maximal_packing=False,
    rests_on=(),
    coq=("lemma_1",),
    example=PACKED_DIAMOND,
    without=(Without(2, LONE_VERTEX, searched_up_to=0),),
    review=Review(
        judgment=Judgment.CITED,
        finding="The paper takes it from Lin and Xiao, and prints no proof.",
        only_read=None,
    ),
)


def crown_search(G: Graph, A: Set[Vertex], B: Set[Edge], C: Set[Vertex]) -> Iterator[Verdict]:
    """Lemma 2: If every vertex and edge lies in a triangle, and A avoids V(B), then the search
    finds a matched crown with C inside A and H inside B exactly when there is one.

    The argument C is such a crown, found by other means. It is empty if there is none.
    Repair (errata 2 and 3): the paper claims this of all crowns, and in every graph.
    """
    found = find_crown(G, A, B)
    if found is None and C:
        yield fails("the search missed this crown", C, span(G, C))
    elif found is None:
        yield holds("no crown was found, and there is none", edges=B)
    elif not is_matched_crown_inside(G, found, A, B):
        why = "what the search found is no matched crown inside (A, B)"
        yield fails(why, found.vertices, found.head, found.witness)
    else:
        yield holds("the crown found", found.vertices, found.head, found.witness)


LEMMA_2 = Claim(
    title="Lemma 2",
    check=crown_search,
    assumes=(2,),
    assumes_maximal_packing=False,
    rests_on=(),
    coq=("lemma_2",),
    example=PACKED_DIAMOND,
    # An edge in no triangle joins a crown vertex to the head.
    without=(Without(2, Example("FQzV_", "024 135"), searched_up_to=6),),
    review=Review(
        judgment=Judgment.GAP,
        errata=(2, 3),
        finding=(
            "A matching does not show that there is a crown, nor does every crown have one. The "
            "lemma holds for matched crowns, with a stricter test."
        ),
        only_read="the matching and its running time",
    ),
)


def crown_removal(G: Graph, crown: Crown, fall: Fall) -> Iterator[Verdict]:
    """Lemma 3: Deleting the vertices C and the edges H of a crown lowers both optima by exactly
    |H|.

    They fall by at most |H|, as H meets every triangle that goes. They fall by no less, as every
    edge of the witness packing P goes.
    """
    C, H, P = frozenset(crown.vertices), frozenset(crown.head), crown.witness
    if not is_crown(G, crown):
        yield fails("this is not a crown", C, H, P)
    elif any(C.isdisjoint(side) for side in edges_in(P) - H):
        yield fails("an edge of the witness packing is not deleted", C, H, P)
    elif fall is None:
        yield holds(f"|H| = {len(H)}, and the proof applies", C, H, P, instead=NO_OPTIMA)
    elif fall[0] != len(H):
        yield fails(f"|H| = {len(H)}, but the largest packing falls by {fall[0]}", C, H, P)
    elif fall[1] != len(H):
        yield fails(f"|H| = {len(H)}, but the smallest covering falls by {fall[1]}", C, H, P)
    else:
        yield holds(f"|H| = {len(H)}, and the optima fall by {fall[0]} and {fall[1]}", C, H, P)


LEMMA_3 = Claim(
    title="Lemma 3",
    check=crown_removal,
    assumes=(),
    assumes_maximal_packing=False,
    rests_on=(),
    coq=("lemma_3",),
    example=PACKED_DIAMOND,
    without=(),
    review=Review(
        judgment=Judgment.VALID,
        finding="We found no fault.",
        only_read="the counts for packing and for covering",
    ),
)
