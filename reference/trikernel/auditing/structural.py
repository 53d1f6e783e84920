"""Lemmas 6-13 and Theorem 1. Each yields one verdict for each object it speaks about."""

from collections import Counter
from collections.abc import Iterable, Iterator

from trikernel.analysis.structure import step_3_pairs
from trikernel.auditing import counting
from trikernel.auditing.verdict import Moment, Verdict
from trikernel.graph import Vertex, edge, edges_of, spanned_edges, spanners, triangle


def labeled_edge_uniqueness(moment: Moment) -> Iterator[Verdict]:
    """Lemma 6: a packed triangle has at most one labeled edge."""
    labeled_edges = moment.instance.labeled_edges()
    for good in sorted({moment.instance.packed_on[side] for side in labeled_edges}):
        labeled = labeled_edges.intersection(edges_of(good))
        note = f"labeled edges in this packed triangle: {len(labeled)}"
        yield Verdict(len(labeled) == 1, note, edges=labeled, triangles=[good])


def component_balance(moment: Moment) -> Iterator[Verdict]:
    """Lemma 7: after Step 2 a triangle component has at most one vertex at 0.

    (i) It has none if it holds a bad triangle. (ii) If it holds a pretty-good triangle, that
    vertex is in V2. Step 1 alone pays a component of bad triangles, so those get no verdict.
    """
    structure, values = moment.structure, moment.ledger.after[2]
    excellent, pretty_good, bad = (
        Counter(structure.component_of[each[0]] for each in kind)
        for kind in (structure.excellent, structure.pretty_good, structure.bad)
    )
    for i, good in sorted((excellent + pretty_good).items()):
        component = structure.components[i]
        empty = {v for v in component if values[v] == 0}
        allowed = counting.left_at_zero(
            counting.most_vertices(good + bad[i]), counting.value_on_vertices(good, bad[i])
        )  # 0 with a bad triangle, and 1 without
        holds = len(empty) <= allowed and (
            not pretty_good[i] or empty <= structure.pretty_good_vertices
        )
        note = (
            f"vertices at 0: {len(empty)}, in a component of {excellent[i]} excellent, "
            f"{pretty_good[i]} pretty-good and {bad[i]} bad triangles"
        )
        yield Verdict(holds, note, vertices=component if holds else empty)


def unique_spanner(moment: Moment) -> Iterator[Verdict]:
    """Lemma 8: in F and V1, outside C(v), one vertex spans uv, and it alone spans vx."""
    structure = moment.structure
    outsiders = structure.free | structure.excellent_vertices
    for pair in step_3_pairs(moment.instance, structure):
        if pair.u < pair.x:  # one order of the two
            component = structure.components[structure.component_of[pair.v]]
            sides = [edge(pair.u, pair.v), edge(pair.v, pair.x)]
            # Each edge has a free spanner, so if there is one in all, it spans both.
            found = {q for side in sides for q in spanners(moment.graph, *side) & outsiders}
            found -= component
            yield Verdict(
                len(found) == 1,
                f"spanners of the pair's labeled edges: {len(found)}",
                vertices=found,
                edges=sides,
                triangles=[triangle(pair.v, pair.u, pair.w), triangle(pair.v, pair.x, pair.y)],
            )


def pretty_good_funded(moment: Moment) -> Iterator[Verdict]:
    """Lemma 9: after Step 3 every vertex of V2 has value at least 1."""
    for v in sorted(moment.structure.pretty_good_vertices):
        value = moment.ledger.after[3][v]
        yield Verdict(value >= 1, f"this vertex of V2 has value {value}", vertices=[v])


def independence(moment: Moment) -> Iterator[Verdict]:
    """Lemma 10, as its proof has it: F and V1 together are independent, so F' and V1' are too."""
    vertices = moment.structure.free | moment.structure.excellent_vertices
    if len(vertices) > 1:  # a single vertex is independent whatever the graph
        inside = {edge(u, v) for u in vertices for v in moment.graph[u] & vertices}
        note = f"edges among the {len(vertices)} vertices of F and V1: {len(inside)}"
        yield Verdict(not inside, note, vertices=() if inside else vertices, edges=inside)


def free_vertex_spans(moment: Moment) -> Iterator[Verdict]:
    """Lemma 11: vertices of F' span only edges of L'."""
    return _span_only_unspent_edges(moment, moment.remainder.free)


def excellent_vertex_spans(moment: Moment) -> Iterator[Verdict]:
    """Lemma 12: vertices of V1' span only edges of L'."""
    return _span_only_unspent_edges(moment, moment.remainder.excellent_vertices)


def _span_only_unspent_edges(moment: Moment, vertices: Iterable[Vertex]) -> Iterator[Verdict]:
    for v in sorted(vertices):
        if spanned := set(spanned_edges(moment.graph, v)):
            outside = spanned - moment.remainder.labeled
            note = f"edges outside L' that this vertex spans: {len(outside)}"
            yield Verdict(not outside, note, vertices=[v], edges=outside or spanned)


def enough_labeled_edges(moment: Moment) -> Iterator[Verdict]:
    """Lemma 13: F' and V1' together have no more vertices than L' has edges."""
    left = moment.remainder
    if unpaid := left.unpaid:
        note = f"{len(unpaid)} vertices in F' and V1', {len(left.labeled)} edges in L'"
        yield Verdict(len(unpaid) <= len(left.labeled), note, unpaid, left.labeled)


def kernel_bound(moment: Moment) -> Iterator[Verdict]:
    """Theorem 1: |V| <= 3|S| <= 3k, by a ledger of 3|S| that leaves every vertex at 1 or more."""
    if moment.graph:
        vertices, packed = len(moment.graph), len(moment.instance.packing)
        structure, values = moment.structure, moment.ledger.after[4]
        total = counting.total_value(len(structure.labeled), len(structure.bad))
        unpaid = [v for v in moment.graph if values[v] < 1]
        holds = (
            counting.within_bound(vertices, packed, moment.instance.k)
            and all(sum(each.values()) == total == 3 * packed for each in moment.ledger.after)
            and not unpaid
        )
        note = f"|V| = {vertices}, 3|S| = {3 * packed}, total value {total}, {len(unpaid)} unpaid"
        yield Verdict(holds, note, vertices=unpaid)
