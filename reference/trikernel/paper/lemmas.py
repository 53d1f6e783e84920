"""Lemmas 1-13 and Theorem 1, as checks.

A check yields a verdict for each object that its lemma speaks about, and none where the lemma is
vacuous. What takes exponential time or a whole run to find, it is given as an argument.
"""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence, Set
from dataclasses import dataclass
from itertools import groupby

from .crowns import Crown, find_crown, is_crown, is_matched_crown_inside
from .definitions import Edge, Graph, Triangle, Vertex, edge, edges_in, is_independent, span
from .definitions import spanners, triangle, vertices_of
from .discharging import Ledger, Structure, at_zero, step_3_pairs
from .steps import RemoveCrown, Split, Step, Swap

# By how much a step lowers the optima for packing and for covering. None if they are not known.
Fall = tuple[int, int] | None
NO_OPTIMA = "too large for exact optima, so checked the facts that its proof rests on"


@dataclass(frozen=True, slots=True)
class Verdict:
    """What a check found about one object, with the object as its witness."""

    holds: bool | None  # None if the object is too large to decide
    note: str
    vertices: Collection[Vertex] = ()
    edges: Collection[Edge] = ()
    triangles: Collection[Triangle] = ()
    instead: str | None = None  # what was checked, if not the claim itself

    def __bool__(self) -> bool:
        return bool(self.holds)


def crown_existence(G: Graph, vertices: Set[Vertex]) -> Iterator[Verdict]:
    """Lemma 1: An independent set larger than the set of edges it spans contains a crown."""
    spanned = span(G, vertices)
    if is_independent(G, vertices) and len(vertices) > len(spanned):
        crown = find_crown(G, vertices, spanned)
        holds = crown is not None and is_matched_crown_inside(G, crown, vertices, spanned)
        note = f"{len(vertices)} independent vertices span {len(spanned)} edges"
        yield Verdict(holds, note, vertices, spanned)


def crown_search(G: Graph, A: Set[Vertex], B: Set[Edge], C: Set[Vertex]) -> Iterator[Verdict]:
    """Lemma 2: The search finds a matched crown inside (A, B) exactly when there is one.

    C is such a crown, found by other means. It is empty if there is none.
    """
    if crown := find_crown(G, A, B):
        holds = is_matched_crown_inside(G, crown, A, B)
        yield Verdict(holds, "the crown found", crown.vertices, crown.head, crown.witness)
    elif C:
        yield Verdict(False, "the search missed this crown", C, span(G, C))
    else:
        yield Verdict(True, "no crown was found, and there is none", edges=B)


def crown_removal(G: Graph, crown: Crown, fall: Fall) -> Iterator[Verdict]:
    """Lemma 3: Removing a crown lowers both optima by exactly |H|.

    They fall by at most |H| as H meets every triangle that goes, and by no less as all of P goes.
    """
    C, H, P = frozenset(crown.vertices), frozenset(crown.head), crown.witness
    if not (is_crown(G, crown) and all(e in H or not C.isdisjoint(e) for e in edges_in(P))):
        yield Verdict(False, "this is not a crown", C, H, P)
    elif fall is None:
        yield Verdict(True, f"|H| = {len(H)}, and the proof applies", C, H, P, NO_OPTIMA)
    else:
        note = f"|H| = {len(H)}, and the optima fall by {fall[0]} and {fall[1]}"
        yield Verdict(fall == (len(H), len(H)), note, C, H, P)


def vertex_split(G: Graph, v: Vertex, split: Split | None, fall: Fall) -> Iterator[Verdict]:
    """Lemma 4: Rule 4 keeps both optima, and its greedy search is complete.

    The edges at v are known to fall into two parts, and `split` is what the search found.
    """
    if split is None:
        yield Verdict(False, "the search missed a split of this vertex", [v])
    elif not set() < (part := set(split.part)) < G[v] or split.new_vertex in G:
        yield Verdict(False, "a part is empty, or the new vertex is not new", [v])
    elif not all(spanners(G, v, u) <= part for u in part):
        yield Verdict(False, "a triangle joins the two parts", [v, *split.part])
    elif fall is None:
        yield Verdict(True, "the split keeps every triangle", [v], instead=NO_OPTIMA)
    else:
        yield Verdict(fall == (0, 0), f"the optima fall by {fall[0]} and {fall[1]}", [v])


def termination(n: int, m: int, k: int | None, run: Sequence[Step]) -> Iterator[Verdict]:
    """Lemma 5: The rules stop after polynomially many steps.

    The run starts from n vertices and m edges. Between two crowns, Rules 6 and 7 together apply
    at most k times, and Rule 8 at most 3k. Repair (erratum 6): Rule 2 also deletes vertices, old
    and split. And out of the paper's order, Rule 8 may win back vertices that other swaps lose.
    """
    k = m // 3 if k is None else min(k, m // 3)  # S never has more than m/3 triangles
    most = {1: 1, 2: m + (n + 2 * m), 3: m // 6, 4: 2 * m, 5: 1, 6: k, 7: k, 8: 3 * k, 9: k}
    used = Counter(step.rule for step in run if step.rule)
    growing, widening = [0], [0]
    for _, stretch in groupby(run, lambda step: isinstance(step, RemoveCrown)):
        swaps = [step for step in stretch if isinstance(step, Swap)]
        lost = [vertices_of(it.removed) - vertices_of(it.added) for it in swaps if it.rule != 8]
        growing.append(len(lost))
        widening.append(len(swaps) - len(lost) - sum(map(len, lost)))
    counted = {**used, 6: max(growing), 7: max(growing), 8: max(widening)}
    for rule in sorted(used):
        note = f"Rule {rule} counts {counted[rule]}, of at most {most[rule]}"
        yield Verdict(counted[rule] <= most[rule], note)


def labeled_edge_uniqueness(s: Structure) -> Iterator[Verdict]:
    """Lemma 6: A packed triangle has at most one labeled edge."""
    for T in sorted(s.instance.S):
        if labeled := edges_in([T]) & s.L:
            note = f"labeled edges in this packed triangle: {len(labeled)}"
            yield Verdict(len(labeled) == 1, note, edges=labeled, triangles=[T])


def component_balance(s: Structure, ledger: Ledger) -> Iterator[Verdict]:
    """Lemma 7: After Step 2 a triangle component has at most one vertex of value 0: none if it has
    a bad triangle, and only one of V2 if it has a pretty-good triangle.

    Step 1 alone pays a component that has only bad triangles, so it gets no verdict.
    """
    excellent, pretty_good, bad = (Counter(s.C[v] for v, _, _ in S) for S in (s.S1, s.S2, s.S3))
    for C in sorted(excellent + pretty_good, key=min):
        empty = at_zero(C, ledger.after[2])
        holds = len(empty) <= (0 if bad[C] else 1) and (empty <= s.V2 or not pretty_good[C])
        kinds = f"{excellent[C]} excellent, {pretty_good[C]} pretty-good and {bad[C]} bad"
        note = f"vertices at 0: {len(empty)}, in a component of {kinds} triangles"
        yield Verdict(holds, note, C if holds else empty)


def unique_spanner(s: Structure) -> Iterator[Verdict]:
    """Lemma 8: The two labeled edges of a Step 3 pair have one spanner, the same one.

    This counts spanners in F and V1, outside C(v). Each of the two edges has a free one.
    """
    for v, u, w, x, y in step_3_pairs(s):
        if u < x:  # each pair comes in both orders
            either = spanners(s.instance.G, v, u) | spanners(s.instance.G, v, x)
            found = (either & s.F | either & s.V1) - s.C[v]
            note = f"spanners of the pair's labeled edges: {len(found)}"
            pair = [triangle(v, u, w), triangle(v, x, y)]
            yield Verdict(len(found) == 1, note, found, [edge(v, u), edge(v, x)], pair)


def pretty_good_funded(s: Structure, ledger: Ledger) -> Iterator[Verdict]:
    """Lemma 9: After Step 3 every vertex of V2 has value at least 1."""
    for v in sorted(s.V2):
        value = ledger.after[3][v]
        yield Verdict(value >= 1, f"this vertex of V2 has value {value}", [v])


def independence(s: Structure) -> Iterator[Verdict]:
    """Lemma 10: No edge joins two vertices that are free or in V1.

    The paper states this of F' and V1', and its proof shows it of all F and V1.
    """
    if len(vertices := s.F | s.V1) > 1:
        inside = {edge(u, v) for u in vertices for v in s.instance.G[u] & vertices}
        note = f"edges among the {len(vertices)} vertices of F and V1: {len(inside)}"
        yield Verdict(not inside, note, () if inside else vertices, inside)


def free_vertex_spans(s: Structure, ledger: Ledger) -> Iterator[Verdict]:
    """Lemma 11: Vertices of F' span only edges of L'."""
    return span_only(s.instance.G, ledger.F_prime, ledger.L_prime)


def excellent_vertex_spans(s: Structure, ledger: Ledger) -> Iterator[Verdict]:
    """Lemma 12: Vertices of V1' span only edges of L'."""
    return span_only(s.instance.G, ledger.V1_prime, ledger.L_prime)


def span_only(G: Graph, vertices: Set[Vertex], L_prime: Set[Edge]) -> Iterator[Verdict]:
    for v in sorted(vertices):
        if spanned := span(G, [v]):
            outside = spanned - L_prime
            note = f"edges outside L' that this vertex spans: {len(outside)}"
            yield Verdict(not outside, note, [v], outside or spanned)


def enough_labeled_edges(s: Structure, ledger: Ledger) -> Iterator[Verdict]:
    """Lemma 13: F' and V1' together have no more vertices than L' has edges."""
    if unpaid := ledger.F_prime | ledger.V1_prime:
        note = f"{len(unpaid)} vertices in F' and V1', {len(ledger.L_prime)} edges in L'"
        yield Verdict(len(unpaid) <= len(ledger.L_prime), note, unpaid, ledger.L_prime)


def kernel_bound(s: Structure, ledger: Ledger) -> Iterator[Verdict]:
    """Theorem 1: |V| <= 3|S| <= 3k, and the ledger ends with every vertex at 1 or more."""
    V, S, k = s.instance.V, s.instance.S, s.instance.k
    if V:
        unpaid, total = at_zero(V, ledger.after[4]), sum(ledger.after[0].values())
        fair = all(sum(it.values()) == 3 * len(S) and min(it.values()) >= 0 for it in ledger.after)
        holds = fair and not unpaid and len(V) <= 3 * len(S) and (k is None or len(S) <= k)
        note = f"|V| = {len(V)}, 3|S| = {3 * len(S)}, total value {total}, {len(unpaid)} unpaid"
        yield Verdict(holds, note, unpaid)


# The rules that each check needs exhausted, if any. From Lemma 6 on, S must also be maximal.
# Repair (errata 8 and 9): the printed proofs of Lemmas 7 and 8 use Rule 8 without citing it.
ASSUMES = {
    "Lemma 1": (2,), "Lemma 2": (2,), "Lemma 6": (3, 6, 8), "Lemma 7": (8,), "Lemma 8": (7, 8),
    "Lemma 9": (6, 8), "Lemma 10": (2,), "Lemma 11": (7,), "Lemma 12": (4, 8),
    "Lemma 13": (2, 4, 9), "Theorem 1": (2, 3, 4, 5, 6, 8, 9),
}  # fmt: skip
