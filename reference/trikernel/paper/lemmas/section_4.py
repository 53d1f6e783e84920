"""Lemmas 4 and 5: a split is safe, and the algorithm stops."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby

from ..definitions import Graph, Vertex, spanners, vertices_of
from ..steps import RemoveCrown, Split, Step, Swap
from .claim import Claim
from .examples import PACKED_DIAMOND, Example
from .review import Judgment, Review
from .section_3 import LEMMA_2
from .verdict import NO_OPTIMA, Fall, Verdict, fails, holds


def vertex_split(G: Graph, v: Vertex, split: Split | None, fall: Fall) -> Iterator[Verdict]:
    """Lemma 4: Rule 4 keeps both optima, and its greedy search finds a split of every vertex that
    has one.

    The edges at v are known to fall into two parts, and `split` is what the search found.
    """
    if split is None:
        yield fails("the search missed a split of this vertex", [v])
        return
    part = set(split.part)  # the far ends of E1
    if not part:
        yield fails("E1 is empty", [v])
    elif not part <= G[v]:
        yield fails("E1 has an edge that is not at this vertex", [v])
    elif part == G[v]:
        yield fails("E2 is empty", [v])
    elif split.new_vertex in G:
        yield fails("the new vertex is already in the graph", [v])
    elif any(spanners(G, v, u) - part for u in part):
        yield fails("a triangle joins the two parts", [v, *split.part])
    elif fall is None:
        yield holds("the split keeps every triangle", [v], instead=NO_OPTIMA)
    elif fall[0] != 0:
        yield fails(f"the largest packing falls by {fall[0]}", [v])
    elif fall[1] != 0:
        yield fails(f"the smallest covering falls by {fall[1]}", [v])
    else:
        yield holds("the optima fall by 0 and 0", [v])


LEMMA_4 = Claim(
    title="Lemma 4",
    check=vertex_split,
    assumes=(),
    assumes_maximal_packing=False,
    rests_on=(),
    coq=("lemma_4", "lemma_4_search"),
    example=Example("D{c", "012 034"),
    without=(),
    remark='Labeled-edge uniqueness, sometimes cited as "Lemma 4", is Lemma 6 here.',
    review=Review(
        judgment=Judgment.SLIP,
        errata=(7,),
        finding="It writes E for the edges at v.",
        only_read="the greedy search",
    ),
)


def termination(n: int, m: int, k: int | None, run: Sequence[Step]) -> Iterator[Verdict]:
    """Lemma 5: The rules stop after polynomially many steps.

    The run starts from n vertices and m edges. Each rule that it uses is held to its own bound.
    """
    counts, bounds = counted_uses(run), most_uses(n, m, k)
    for rule in sorted(counts):
        count, most = counts[rule], bounds[rule]
        if count > most:
            yield fails(f"Rule {rule} counts {count}, which is more than its bound of {most}")
        else:
            yield holds(f"Rule {rule} counts {count}, of at most {most}")


def most_uses(n: int, m: int, k: int | None) -> dict[int, int]:
    """The bound for each rule. Those for Rules 6-8 are on the steps between two crowns."""
    # No packing has more than m/3 triangles, so a larger k, or none, allows no more steps.
    k = m // 3 if k is None else min(k, m // 3)
    return {
        # An answer ends the run.
        1: 1,
        # Each use deletes an edge, a vertex of the input, or one of the 2m that Rule 4 may add.
        # Repair (erratum 6): the paper's m leaves out the vertices.
        2: m + n + 2 * m,
        # Each use deletes six edges. Repair (erratum 6): the paper says k, but for covering the
        # rule also applies at k = 0. And a run that puts off Rule 1 may go on after k has run out.
        3: m // 6,
        # Each use shares out the edges at a vertex between two, and the edges have only 2m ends.
        4: 2 * m,
        # An answer ends the run.
        5: 1,
        # Each use makes S larger, and Rule 5 answers once |S| > k.
        6: k,
        # The same, so Rules 6 and 7 are counted together.
        7: k,
        # Each use adds a vertex to V(S), which has at most 3k.
        # Repair (erratum 6): Rules 6 and 7 must keep V(S), as they do in the paper's order.
        8: 3 * k,
        # Each use lowers k by at least 1, and deletes at least three edges.
        9: k,
    }


def counted_uses(run: Sequence[Step]) -> dict[int, int]:
    """For each rule that the run uses, the count that `most_uses` bounds.

    Out of the paper's order, Rules 6 and 7 may lose vertices of V(S). Rule 8 may win each of them
    back, and those uses are not counted.
    """
    growing, widening = [], []  # a count for each stretch of the run between two crowns
    for _, stretch in groupby(run, lambda step: isinstance(step, RemoveCrown)):
        swaps = [step for step in stretch if isinstance(step, Swap)]
        by_6_or_7 = [swap for swap in swaps if swap.rule != 8]
        by_8 = [swap for swap in swaps if swap.rule == 8]
        lost = sum(len(vertices_of(it.removed) - vertices_of(it.added)) for it in by_6_or_7)
        growing.append(len(by_6_or_7))
        widening.append(max(len(by_8) - lost, 0))
    counts = Counter(step.rule for step in run if step.rule is not None)
    for rule, by_stretch in ((6, growing), (7, growing), (8, widening)):
        if rule in counts:
            counts[rule] = max(by_stretch)
    return counts


LEMMA_5 = Claim(
    title="Lemma 5",
    check=termination,
    assumes=(),
    assumes_maximal_packing=False,
    rests_on=(LEMMA_2, LEMMA_4),
    coq=("lemma_5",),
    example=PACKED_DIAMOND,
    without=(),
    review=Review(
        judgment=Judgment.SLIP,
        errata=(6,),
        finding=(
            "Its counts for Rules 2 and 3 are too low, and it leaves unsaid why Rule 8's count "
            "holds between two crowns. The time stays polynomial."
        ),
        only_read="all of it",
    ),
)
