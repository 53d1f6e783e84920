"""Lemmas 6-13 and Theorem 1: the discharging pays every vertex of a reduced instance.

Each is stated of a reduced instance, as in the paper. Its record names the rules that it needs.
"""

from collections import Counter
from collections.abc import Iterator, Set

from ..definitions import Edge, Graph, Vertex, edge, edges_in, span, spanners, triangle
from ..discharging import Ledger, Structure, at_zero, step_3_pairs
from .claim import Claim, Without
from .examples import (
    EXCELLENT,
    LEMMA_7_GAP,
    LEMMA_8_GAP,
    LONE_EDGE,
    LONE_VERTEX,
    PACKED_DIAMOND,
    PACKED_K4,
    SPANNED_BAD_EDGE,
    STEP_3,
    TWO_SPANNERS,
    Example,
)
from .review import Judgment, Review
from .section_3 import LEMMA_1, LEMMA_2, LEMMA_3
from .section_4 import LEMMA_4, LEMMA_5
from .verdict import Verdict, fails, holds


def labeled_edge_uniqueness(s: Structure) -> Iterator[Verdict]:
    """Lemma 6: In a reduced instance, a packed triangle has at most one labeled edge."""
    for T in sorted(s.instance.S):
        labeled = edges_in([T]) & s.L
        if len(labeled) > 1:
            yield fails(f"{len(labeled)} of its edges are labeled", edges=labeled, triangles=[T])
        elif labeled:
            yield holds("one of its edges is labeled", edges=labeled, triangles=[T])


LEMMA_6 = Claim(
    title="Lemma 6",
    check=labeled_edge_uniqueness,
    assumes=(3, 6, 8),
    assumes_maximal_packing=True,
    rests_on=(),
    coq=("lemma_6",),
    example=STEP_3,
    without=(
        Without(3, PACKED_K4, searched_up_to=3),
        Without(6, Example("DU{", "034"), searched_up_to=4),
        Without(8, Example("EQzw", "025 135"), searched_up_to=5),
    ),
    review=Review(
        judgment=Judgment.SLIP,
        errata=(7,),
        finding="Its list of six edges has uw twice, and lacks uv.",
        only_read=None,
    ),
)


def component_balance(s: Structure, ledger: Ledger) -> Iterator[Verdict]:
    """Lemma 7: In a reduced instance after Step 2, a triangle component has at most one vertex of
    value 0. (i) It has none if it has a bad triangle. (ii) If it has a pretty-good triangle, then
    a vertex of value 0 is in V2.

    Step 1 alone pays a component that has only bad triangles, so it gets no verdict.
    Repair (erratum 8): (ii) needs Rule 8, which the printed proof does not cite.
    """
    excellent = Counter(s.C[v] for v, _, _ in s.S1)  # how many each component has
    pretty_good = Counter(s.C[v] for v, _, _ in s.S2)
    bad = Counter(s.C[v] for v, _, _ in s.S3)
    for C in sorted(excellent + pretty_good, key=min):
        unpaid = at_zero(C, ledger.after[2])
        if len(unpaid) > 1:
            yield fails("more than one vertex of a component has value 0", unpaid)
        elif unpaid and bad[C]:
            yield fails("(i): a vertex has value 0, in a component with a bad triangle", unpaid)
        elif pretty_good[C] and not unpaid <= s.V2:
            yield fails("(ii): the vertex of value 0 is not in V2", unpaid)
        else:
            kinds = f"{excellent[C]} excellent, {pretty_good[C]} pretty-good and {bad[C]} bad"
            yield holds(f"vertices at 0: {len(unpaid)}, in a component of {kinds} triangles", C)


LEMMA_7 = Claim(
    title="Lemma 7",
    check=component_balance,
    after_step=2,
    assumes=(8,),
    assumes_maximal_packing=True,
    rests_on=(LEMMA_6,),
    coq=("lemma_7",),
    example=STEP_3,
    without=(Without(8, LEMMA_7_GAP, searched_up_to=8),),
    review=Review(
        judgment=Judgment.GAP,
        errata=(8,),
        finding=(
            "Clause (ii) needs a vertex of V2 at 0 before Step 2. Rule 8 gives one, which the "
            "text does not say."
        ),
        only_read="the count of 2x + 1 vertices, and Step 2",
    ),
)


def unique_spanner(s: Structure) -> Iterator[Verdict]:
    """Lemma 8: In a reduced instance, let vuw and vxy be pretty-good triangles, with vu and vx
    labeled and wy an edge. Among the vertices of F and V1 outside C(v), the edges vu and vx then
    have one spanner each, the same one.

    Repair (erratum 9): this needs Rule 8, which the printed proof does not cite.
    """
    G = s.instance.G
    for v, u, w, x, y in step_3_pairs(s):
        if u > x:  # each pair comes in both orders
            continue
        of_vu = {q for q in spanners(G, v, u) - s.C[v] if q in s.F or q in s.V1}
        of_vx = {q for q in spanners(G, v, x) - s.C[v] if q in s.F or q in s.V1}
        witness = (of_vu | of_vx, [edge(v, u), edge(v, x)], [triangle(v, u, w), triangle(v, x, y)])
        if of_vu != of_vx:
            yield fails("the two labeled edges have different spanners", *witness)
        elif len(of_vu) != 1:
            yield fails(f"the two labeled edges share {len(of_vu)} spanners", *witness)
        else:
            yield holds("the two labeled edges have one spanner in F and V1 outside C(v)", *witness)


LEMMA_8 = Claim(
    title="Lemma 8",
    check=unique_spanner,
    assumes=(7, 8),
    assumes_maximal_packing=True,
    rests_on=(),
    coq=("lemma_8",),
    example=STEP_3,
    without=(
        Without(7, TWO_SPANNERS, searched_up_to=6),
        Without(8, LEMMA_8_GAP, searched_up_to=7),
    ),
    review=Review(
        judgment=Judgment.GAP,
        errata=(9,),
        finding=(
            "Rule 7 can use the triangle vwy only if wy is not packed. Rule 8 gives that, which "
            "the text does not say."
        ),
        only_read=None,
    ),
)


def pretty_good_funded(s: Structure, ledger: Ledger) -> Iterator[Verdict]:
    """Lemma 9: In a reduced instance after Step 3, every vertex of V2 has value at least 1."""
    for v in sorted(s.V2):
        value = ledger.after[3][v]
        if value < 1:
            yield fails(f"this vertex of V2 still has value {value} after Step 3", [v])
        else:
            yield holds(f"this vertex of V2 has value {value}", [v])


LEMMA_9 = Claim(
    title="Lemma 9",
    check=pretty_good_funded,
    after_step=3,
    assumes=(6, 8),
    assumes_maximal_packing=True,
    rests_on=(LEMMA_6, LEMMA_7),
    coq=("lemma_9",),
    example=STEP_3,
    without=(
        Without(6, Example("F?q~w", "046 256"), searched_up_to=6),
        Without(8, Example("FCZVW", "056 146"), searched_up_to=6),
    ),
    review=Review(
        judgment=Judgment.SLIP,
        errata=(7,),
        finding=(
            "Case 1 ends by citing Lemma 7 where it needs Step 3. It does not use clause (ii) of "
            "Lemma 7, which has the gap."
        ),
        only_read="what it takes from Lemma 7(i) and Step 3",
        avoids_gap_of=(LEMMA_7.title,),
    ),
)


def independence(s: Structure) -> Iterator[Verdict]:
    """Lemma 10: In a reduced instance, no edge joins two vertices that are free or in V1.

    The paper states this of F' and V1', and its proof shows it of all F and V1.
    """
    vertices = s.F | s.V1
    inside = {edge(u, v) for u in vertices for v in s.instance.G[u] & vertices}
    if inside:
        yield fails("an edge joins two vertices that are free or in V1", edges=inside)
    elif len(vertices) > 1:
        yield holds(f"no edge joins two of the {len(vertices)} vertices of F and V1", vertices)


LEMMA_10 = Claim(
    title="Lemma 10",
    check=independence,
    assumes=(2,),
    assumes_maximal_packing=True,
    rests_on=(),
    coq=("lemma_10",),
    example=EXCELLENT,
    without=(Without(2, LONE_EDGE, searched_up_to=1),),
    review=Review(
        judgment=Judgment.SLIP,
        errata=(7,),
        finding="It ends with the triangle uvw where it means uwy.",
        only_read=None,
    ),
)


def free_vertex_spans(s: Structure, ledger: Ledger) -> Iterator[Verdict]:
    """Lemma 11: In a reduced instance, the vertices of F' span only edges of L'."""
    return span_only(s.instance.G, ledger.F_prime, ledger.L_prime)


LEMMA_11 = Claim(
    title="Lemma 11",
    check=free_vertex_spans,
    after_step=3,
    assumes=(7,),
    assumes_maximal_packing=True,
    rests_on=(LEMMA_8,),
    coq=("lemma_11",),
    example=EXCELLENT,
    without=(Without(7, TWO_SPANNERS, searched_up_to=6),),
    review=Review(
        judgment=Judgment.VALID,
        finding="Given Lemma 8, we found no fault.",
        only_read="which edges Step 3 empties, and whom it pays",
    ),
)


def excellent_vertex_spans(s: Structure, ledger: Ledger) -> Iterator[Verdict]:
    """Lemma 12: In a reduced instance, the vertices of V1' span only edges of L'."""
    return span_only(s.instance.G, ledger.V1_prime, ledger.L_prime)


LEMMA_12 = Claim(
    title="Lemma 12",
    check=excellent_vertex_spans,
    after_step=3,
    assumes=(4, 8),
    assumes_maximal_packing=True,
    rests_on=(LEMMA_6, LEMMA_7),
    coq=("lemma_12",),
    example=PACKED_DIAMOND,
    without=(
        Without(4, Example("FEzVO", "035 146"), searched_up_to=6),
        Without(8, LEMMA_7_GAP, searched_up_to=8),
    ),
    review=Review(
        judgment=Judgment.SLIP,
        errata=(7,),
        finding="It once writes v1 for v'.",
        only_read=(
            "what it takes from Lemma 7, and that Step 3 spends no edge of an excellent triangle"
        ),
    ),
)


def span_only(G: Graph, vertices: Set[Vertex], L_prime: Set[Edge]) -> Iterator[Verdict]:
    """A verdict for each of these vertices that spans any edge."""
    for v in sorted(vertices):
        spanned = span(G, [v])
        if not spanned <= L_prime:
            yield fails("this vertex spans an edge outside L'", [v], spanned - L_prime)
        elif spanned:
            yield holds("this vertex spans only edges of L'", [v], spanned)


def enough_labeled_edges(s: Structure, ledger: Ledger) -> Iterator[Verdict]:
    """Lemma 13: In a reduced instance, F' and V1' together have no more vertices than L' has
    edges."""
    unpaid, L_prime = ledger.F_prime | ledger.V1_prime, ledger.L_prime
    if len(unpaid) > len(L_prime):
        why = f"|F'| + |V1'| = {len(unpaid)} is more than |L'| = {len(L_prime)}"
        yield fails(why, unpaid, L_prime)
    elif unpaid:
        note = f"{len(unpaid)} vertices in F' and V1', {len(L_prime)} edges in L'"
        yield holds(note, unpaid, L_prime)


LEMMA_13 = Claim(
    title="Lemma 13",
    check=enough_labeled_edges,
    after_step=3,
    assumes=(2, 4, 9),
    assumes_maximal_packing=True,
    rests_on=(LEMMA_1, LEMMA_2, LEMMA_10, LEMMA_11, LEMMA_12),
    coq=("lemma_13",),
    example=EXCELLENT,
    without=(
        Without(2, LONE_VERTEX, searched_up_to=0),
        Without(4, SPANNED_BAD_EDGE, searched_up_to=9),
        Without(9, PACKED_DIAMOND, searched_up_to=3),
    ),
    review=Review(
        judgment=Judgment.VALID,
        finding="Given the lemmas that it cites, we found no fault.",
        only_read="all of it",
    ),
)


def kernel_bound(s: Structure, ledger: Ledger) -> Iterator[Verdict]:
    """Theorem 1: A reduced instance has |V| <= 3|S| <= 3k. Its discharging shares out a total value
    of 3|S|, takes no value below 0, and ends with every vertex at 1 or more.

    The paper states that both problems have a kernel of at most 3k vertices. This is that bound.
    """
    V, S, k = s.instance.V, s.instance.S, s.instance.k
    if not V:
        return
    total = 3 * len(S)
    wrong_totals = {sum(value.values()) for value in ledger.after} - {total}
    lowest = min(min(value.values()) for value in ledger.after)
    unpaid = at_zero(V, ledger.after[4])
    if len(V) > total:
        yield fails(f"|V| = {len(V)} is more than 3|S| = {total}", unpaid)
    elif k is not None and len(S) > k:
        yield fails(f"|S| = {len(S)} is more than k = {k}", unpaid)
    elif wrong_totals:
        yield fails(f"the values add up to {max(wrong_totals)}, but 3|S| = {total}", unpaid)
    elif lowest < 0:
        yield fails(f"a step takes a value down to {lowest}", unpaid)
    elif unpaid:
        yield fails("a vertex still has value 0 after Step 4", unpaid)
    else:
        yield holds(f"|V| = {len(V)}, 3|S| = {total}, total value {total}, 0 unpaid")


THEOREM_1 = Claim(
    title="Theorem 1",
    check=kernel_bound,
    after_step=4,
    assumes=(2, 3, 4, 5, 6, 8, 9),
    assumes_maximal_packing=True,
    rests_on=(LEMMA_3, LEMMA_4, LEMMA_5, LEMMA_6, LEMMA_7, LEMMA_9, LEMMA_13),
    coq=("theorem_1", "theorem_1_ledger"),
    example=STEP_3,
    without=(
        Without(2, LONE_VERTEX, searched_up_to=0),
        Without(3, PACKED_K4, searched_up_to=3),
        Without(4, SPANNED_BAD_EDGE, searched_up_to=9),
        Without(5, Example("Bw", "012", k=0), searched_up_to=2),
        Without(6, Example("D^{", "234"), searched_up_to=4),
        Without(8, Example("EQzw", "045 135"), searched_up_to=5),
        Without(9, PACKED_DIAMOND, searched_up_to=3),
    ),
    review=Review(
        judgment=Judgment.GAP,
        errata=(1, 4),
        finding=(
            "Rule 8 as printed can leave S no packing. And the sum needs that no value is "
            "negative, which fails if Step 3 runs for every pair."
        ),
        only_read="all of it",
    ),
)
