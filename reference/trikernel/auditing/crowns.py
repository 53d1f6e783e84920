"""Lemmas 1-3, on the crowns that Rule 9 could see at a given moment."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Set
from itertools import product

from trikernel.auditing.optima import is_small, optima_after, small_optima_of
from trikernel.auditing.verdict import Moment, Verdict
from trikernel.engine.crown import Crown, find_crown, is_crown, is_matched, maximum_matching
from trikernel.engine.instance import Instance, are_edge_disjoint, is_packing
from trikernel.engine.steps import RemoveCrown
from trikernel.graph import (
    Edge,
    Graph,
    Vertex,
    components,
    edges_of,
    graph_from,
    is_independent,
    spanned_edges,
    triangle,
    vertices_of,
)

FEW = 6
TOO_LARGE = "too large for exact optima, so checked the facts that its proof rests on"

Spans = Mapping[Vertex, Set[Edge]]  # each candidate for C, with the edges that it spans


def crown_existence(moment: Moment) -> Iterator[Verdict]:
    """Lemma 1: an independent set larger than the set of edges it spans contains a crown.

    The sets tried are F, all that could be crown vertices for Rule 9, and the largest crown's C.
    """
    labeled = moment.instance.labeled_edges()
    spans = candidates(moment.graph, moment.graph.keys() - vertices_of(labeled), labeled)
    largest = find_crown(moment.graph, spans, labeled)
    tried = [moment.instance.free, spans, largest.vertices if largest else ()]
    for independent in sorted({tuple(sorted(each)) for each in tried}):
        yield from crown_within(moment.graph, set(independent))


def crown_within(graph: Graph, independent: Set[Vertex]) -> Iterator[Verdict]:
    """Lemma 1 for one set I."""
    spanned = {side for v in independent for side in spanned_edges(graph, v)}
    if len(independent) > len(spanned) and is_independent(graph, independent):
        crown = find_crown(graph, independent, spanned)
        holds = crown is not None and _is_matched_crown_inside(graph, crown, independent, spanned)
        note = f"{len(independent)} independent vertices span {len(spanned)} edges"
        yield Verdict(holds, note, vertices=independent, edges=spanned)


def crown_search(moment: Moment) -> Iterator[Verdict]:
    """Lemma 2: the search finds a matched crown inside (A, B) exactly when there is one."""
    if labeled := moment.instance.labeled_edges():
        yield search_inside(moment.graph, moment.graph.keys() - vertices_of(labeled), labeled)


def search_inside(graph: Graph, allowed: Set[Vertex], heads: Set[Edge]) -> Verdict:
    """Lemma 2 for one pair (A, B). Either answer of the search is held to a witness."""
    if crown := find_crown(graph, allowed, heads):
        holds = _is_matched_crown_inside(graph, crown, allowed, heads)
        return Verdict(holds, "the crown found", crown.vertices, crown.head, crown.witness)
    spans = candidates(graph, allowed, heads)
    if missed := not_ruled_out(graph, spans):
        return Verdict(False, "the search missed this crown", set(missed), _head_of(missed))
    return Verdict(True, "no crown found, and no set of candidates is one", set(spans), heads)


def candidates(graph: Graph, allowed: Set[Vertex], heads: Set[Edge]) -> Spans:
    """Who could be in C by conditions 2 and 3, found without the search's own filter."""
    ends = vertices_of(heads)
    spans = {v: set(spanned_edges(graph, v)) for v in allowed if graph[v] <= ends}
    return {v: sides for v, sides in spans.items() if sides and sides <= heads}


def not_ruled_out(graph: Graph, spans: Spans) -> Spans:
    """The candidates left when all are dropped that are shown to be in no matched crown.

    Give candidates an edge each. Drop one that has its edge, and also spans one that belongs to
    nobody who is left. If all go, every set of them spans more edges than it has vertices: look
    at its first to go. That holds for any matching, so none of the search is trusted. With a
    maximum matching, what is left is a crown.
    """
    partner = maximum_matching({v: sorted(sides) for v, sides in spans.items()}) if spans else {}
    owner = {side: v for v, side in partner.items() if side in spans[v]}
    waiting = {v: side for side, v in owner.items()}
    spanned_by = defaultdict(list)
    for v, sides in spans.items():
        for side in sides:
            spanned_by[side].append(v)
    left, spare = dict(spans), spanned_by.keys() - owner.keys()
    while spare:
        for v in spanned_by[spare.pop()]:
            if v in waiting:
                spare.add(waiting.pop(v))
                del left[v]
    ends = vertices_of(_head_of(left))
    inside = {v: sides for v, sides in left.items() if graph[v] <= ends}  # all, after Rule 2
    return left if inside == left else not_ruled_out(graph, inside)


def labeled_crown(graph: Graph, labeled: Set[Edge]) -> set[Vertex]:
    """The vertices of the largest crown for Rule 9, found without the rule's own search."""
    spans = candidates(graph, graph.keys() - vertices_of(labeled), labeled)
    return set(not_ruled_out(graph, spans))


def crown_removal(moment: Moment) -> Iterator[Verdict]:
    """Lemma 3: removing a crown, matched or not, lowers both optima by exactly |H|.

    The crowns tried are the largest matched one, and in a small graph each other group of
    candidates that is a crown of either kind.
    """
    graph, labeled = moment.graph, moment.instance.labeled_edges()
    spans = candidates(graph, graph.keys() - vertices_of(labeled), labeled)
    if largest := find_crown(graph, spans, labeled):
        yield removal_of(moment.instance, largest)
    if is_small(moment.instance):
        for group in _groups(spans):
            if not (largest and group <= set(largest.vertices)) and (
                crown := any_crown_on(graph, sorted(group))
            ):
                yield removal_of(moment.instance, crown)


def removal_of(instance: Instance, crown: Crown) -> Verdict:
    """Lemma 3 for one crown: the facts that its proof uses, and in a small graph the optima."""
    witness = (crown.vertices, crown.head, crown.witness)
    if fault := _gap_in_the_proof(instance.graph, crown):
        return Verdict(False, fault, *witness)
    if not is_crown(instance.graph, crown):
        return Verdict(False, "this is not a crown", *witness)
    size = len(crown.head)
    if (before := small_optima_of(instance)) is None:
        return Verdict(True, f"|H| = {size}, and the proof applies", *witness, instead=TOO_LARGE)
    after = optima_after(instance, RemoveCrown(crown))
    drops = [before[0] - after[0], before[1] - after[1]]
    note = f"|H| = {size}, and the optima fall by {drops[0]} and {drops[1]}"
    return Verdict(drops == [size, size], note, *witness)


def _gap_in_the_proof(graph: Graph, crown: Crown) -> str | None:
    """By the first fact the optima fall by at most |H|, and by the other two by at least |H|."""
    vertices, head = set(crown.vertices), set(crown.head)
    going = (triangle(v, *side) for v in vertices for side in spanned_edges(graph, v))
    if any(head.isdisjoint(edges_of(each)) for each in going):
        return "a triangle at C has no edge in H"
    if len(crown.witness) != len(head) or not is_packing(graph, crown.witness):
        return "P is not a packing of |H| triangles"
    sides = (side for each in crown.witness for side in edges_of(each))
    if any(side not in head and vertices.isdisjoint(side) for side in sides):
        return "an edge of P outlasts the removal"
    return None


def any_crown_on(graph: Graph, vertices: Collection[Vertex]) -> Crown | None:
    """A crown of either kind with exactly this C, if C and H are small enough to try all P."""
    head = sorted({side for v in vertices for side in spanned_edges(graph, v)})
    if max(len(head), len(vertices)) > FEW:
        return None
    options = [[triangle(v, *side) for v in vertices if graph[v].issuperset(side)] for side in head]
    for witness in filter(are_edge_disjoint, product(*options)):
        if is_crown(graph, crown := Crown(tuple(vertices), tuple(head), witness)):
            return crown
    return None


def _is_matched_crown_inside(
    graph: Graph, crown: Crown, allowed: Set[Vertex], heads: Set[Edge]
) -> bool:
    inside = set(crown.vertices) <= allowed and set(crown.head) <= heads
    return inside and bool(crown.head) and is_crown(graph, crown) and is_matched(crown)


def _head_of(spans: Spans) -> set[Edge]:
    return {side for sides in spans.values() for side in sides}


def _groups(spans: Spans) -> Iterator[set[Vertex]]:
    """Candidates that are linked by the edges they span."""
    first: dict[Edge, Vertex] = {}
    links = [(v, first.setdefault(side, v)) for v in spans for side in spans[v]]
    return components(graph_from(((u, v) for u, v in links if u != v), spans))
