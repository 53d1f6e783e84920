"""The rules are safe, and the search is complete."""

from collections.abc import Iterator

from trikernel.crowning.claims.conditions import spanning_few
from trikernel.crowning.claims.counting import FACT_0
from trikernel.crowning.claims.examples import DIAMOND, K4, TAILED_TRIANGLE
from trikernel.crowning.search import matched_crowns
from trikernel.crowning.steps import IDLE, Cap
from trikernel.paper.crowns import Crown, is_crown, is_matched
from trikernel.paper.definitions import (
    Graph,
    Problem,
    Vertex,
    edges_of,
    is_triangle,
    opposite,
    span,
    spanners,
)
from trikernel.paper.lemmas.claim import Claim, Without
from trikernel.paper.lemmas.examples import LONE_VERTEX, Example
from trikernel.paper.lemmas.section_3 import LEMMA_3, crown_removal
from trikernel.paper.lemmas.section_4 import LEMMA_4, vertex_split
from trikernel.paper.lemmas.verdict import Fall, Verdict, fails, holds
from trikernel.paper.steps import DeleteEdge, DeleteVertex, Split

TOO_LARGE = "too large for exact optima, so checked that only one K4's triangles use the edges"


def idle_safety(G: Graph, step: DeleteEdge | DeleteVertex) -> Iterator[Verdict]:
    """Idle: Deleting a vertex or an edge that lies in no triangle keeps both optima."""
    if isinstance(step, DeleteEdge):
        if spanners(G, *step.edge):
            yield fails("this edge lies in a triangle", edges=[step.edge])
        else:
            yield holds("an idle edge", edges=[step.edge])
    elif span(G, [step.vertex]):
        yield fails("this vertex lies in a triangle", [step.vertex])
    else:
        yield holds("an idle vertex", [step.vertex])


IDLE_SAFETY = Claim(
    title="Idle",
    check=idle_safety,
    assumes=(),
    assumes_maximal_packing=False,
    rests_on=(),
    coq=("rule_2",),
    example=Example("C{"),
    without=(),
)


def split_safety(G: Graph, v: Vertex, split: Split | None, fall: Fall) -> Iterator[Verdict]:
    """Split: Splitting a vertex whose neighbors are not connected keeps both optima."""
    return vertex_split(G, v, split, fall)


SPLIT_SAFETY = Claim(
    title="Split",
    check=split_safety,
    assumes=(),
    assumes_maximal_packing=False,
    rests_on=(LEMMA_4,),
    coq=("lemma_4",),
    example=Example("D{c"),
    without=(),
)


def crown_safety(G: Graph, crown: Crown, fall: Fall) -> Iterator[Verdict]:
    """Crown: If every vertex and edge lies in a triangle, then what the search finds is a crown.
    Deleting the C and H of any crown lowers both optima by exactly |H|."""
    return crown_removal(G, crown, fall)


# Without Idle, what the search finds in the tailed triangle is no crown. The check fails on a lone
# vertex too, but not on a removal, so no smaller size is ruled out.
CROWN_SAFETY = Claim(
    title="Crown",
    check=crown_safety,
    assumes=(IDLE,),
    assumes_maximal_packing=False,
    rests_on=(LEMMA_3,),
    coq=("lemma_3",),
    example=DIAMOND,
    without=(Without(IDLE, TAILED_TRIANGLE, searched_up_to=0),),
)


def cap_safety(G: Graph, problem: Problem, step: Cap, fall: Fall) -> Iterator[Verdict]:
    """Cap: Deleting the edges of a capped triangle lowers the largest packing by exactly 1."""
    T, x = step.triangle, step.spanner
    witness = ([x], (), [T])
    if problem is not Problem.PACKING:
        yield fails("a cap is safe for packing only", *witness)
    elif not is_triangle(G, T):
        yield fails("this is not a triangle", *witness)
    elif any(spanners(G, *side) != {opposite(T, side), x} for side in edges_of(T)):
        yield fails("this is not a cap", *witness)
    elif fall is None:
        yield holds("a cap", *witness, instead=TOO_LARGE)
    elif fall[0] != 1:
        yield fails(f"the optimum falls by {fall[0]}, and not by 1", *witness)
    else:
        yield holds("the optimum falls by 1", *witness)


CAP_SAFETY = Claim(
    title="Cap",
    check=cap_safety,
    assumes=(),
    assumes_maximal_packing=False,
    rests_on=(),
    coq=("cap_rule",),
    example=K4,
    without=(),
)


def search_completeness(G: Graph) -> Iterator[Verdict]:
    """Search: If every vertex and edge lies in a triangle, then the search finds a matched crown
    exactly when some non-empty independent set spans no more edges than it has vertices."""
    crown = next(matched_crowns(G), None)
    if crown is not None:
        yield from is_what_the_search_seeks(G, crown)
        return
    missed = spanning_few(G)
    if missed:
        yield fails("the search missed a crown among these vertices", missed)
    elif G:
        yield holds("no crown was found, and (c) holds")


def is_what_the_search_seeks(G: Graph, crown: Crown) -> Iterator[Verdict]:
    witness = (crown.vertices, crown.head, crown.witness)
    if not crown.head:
        yield fails("what the search found has no head", *witness)
    elif not is_crown(G, crown):
        yield fails("what the search found is not a crown", *witness)
    elif not is_matched(crown):
        yield fails("the crown that the search found is not matched", *witness)
    else:
        yield holds("the crown found", *witness)


SEARCH = Claim(
    title="Search",
    check=search_completeness,
    assumes=(IDLE,),
    assumes_maximal_packing=False,
    rests_on=(FACT_0,),
    coq=("search_sound", "search_complete"),
    example=DIAMOND,
    without=(Without(IDLE, LONE_VERTEX, searched_up_to=0),),
)
