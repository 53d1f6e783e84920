"""Lemmas 1-3, on the crowns that Rule 9 could see at a given moment."""

from collections.abc import Collection, Iterable, Iterator, Sequence, Set
from itertools import combinations, product
from typing import TypeVar

from trikernel.graph import (
    Edge,
    Graph,
    Vertex,
    components,
    edges,
    graph_from,
    is_independent,
    spanned_edges,
    triangle,
    vertices_of,
)
from trikernel.instance import Problem, are_edge_disjoint
from trikernel.lemmas.verdict import Moment, Verdict
from trikernel.optimum import SMALL_GRAPH_EDGES, optimum, small_optima
from trikernel.reduction.crown import Crown, find_crown, is_crown, is_matched

MOST_VERTICES_TO_ENUMERATE = 12
FEW = 6

Item = TypeVar("Item")


def crown_existence(moment: Moment) -> Iterator[Verdict]:
    """Lemma 1: an independent set larger than the set of edges it spans contains a crown.

    The sets tried are F, all that could be crown vertices for Rule 9, and the largest crown's C.
    """
    labeled = moment.instance.labeled_edges()
    spans = _confined(moment.graph, moment.graph.keys() - vertices_of(labeled), labeled)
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
    """Lemma 2 for one pair (A, B)."""
    if crown := find_crown(graph, allowed, heads):
        holds = _is_matched_crown_inside(graph, crown, allowed, heads)
        return Verdict(holds, "the crown found", crown.vertices, crown.head, crown.witness)

    # A smallest crown lies within one group, once Rule 2 is exhausted.
    spans = _confined(graph, allowed, heads)
    groups = [sorted(spans)] if len(spans) <= FEW else list(_groups(spans))
    if any(len(group) > MOST_VERTICES_TO_ENUMERATE for group in groups):
        return Verdict(None, "too many candidate vertices to try every set of them")
    for subset in (subset for group in groups for subset in _subsets(group)):
        head = set().union(*(spans[v] for v in subset))
        if (
            len(head) <= len(subset)
            and all(graph[v] <= vertices_of(head) for v in subset)
            and all(  # Hall's condition, for a vertex of its own on each head edge
                sum(not spans[v].isdisjoint(sides) for v in subset) >= len(sides)
                for sides in _subsets(sorted(head))
            )
        ):
            return Verdict(False, "the search missed this crown", subset, head)
    return Verdict(True, "no crown found, and no set of candidates is one", spans, heads)


def crown_removal(moment: Moment) -> Iterator[Verdict]:
    """Lemma 3: removing a crown, matched or not, lowers both optima by exactly |H|."""
    graph, labeled = moment.graph, moment.instance.labeled_edges()
    spans = _confined(graph, graph.keys() - vertices_of(labeled), labeled)
    largest = find_crown(graph, spans, labeled)
    if largest:
        yield removal_of(graph, largest)
    if spans and moment.instance.edge_count <= SMALL_GRAPH_EDGES:
        for group in _groups(spans):
            if not (largest and set(group) <= set(largest.vertices)) and (
                crown := any_crown_on(graph, group)
            ):
                yield removal_of(graph, crown)


def removal_of(graph: Graph, crown: Crown) -> Verdict:
    """Lemma 3 for one crown."""
    witness = (crown.vertices, crown.head, crown.witness)
    if not is_crown(graph, crown):
        return Verdict(False, "this is not a crown", *witness)
    if (before := small_optima(graph)) is None:
        return Verdict(None, "the graph is too large for an exact optimum", *witness)
    rest = graph_from(
        side
        for side in edges(graph)
        if side not in crown.head and {*side}.isdisjoint(crown.vertices)
    )
    drops = [old - optimum(rest, problem) for old, problem in zip(before, Problem, strict=True)]
    note = f"|H| = {len(crown.head)}, and the optima fall by {drops[0]} and {drops[1]}"
    return Verdict(drops == [len(crown.head)] * 2, note, *witness)


def any_crown_on(graph: Graph, vertices: Collection[Vertex]) -> Crown | None:
    """A crown of either kind with exactly this C, if C and H are small enough to try all P."""
    head = sorted({side for v in vertices for side in spanned_edges(graph, v)})
    if len(head) > FEW or len(vertices) > FEW:
        return None
    options = [[triangle(v, *side) for v in vertices if {*side} <= graph[v]] for side in head]
    for witness in filter(are_edge_disjoint, product(*options)):
        if is_crown(graph, crown := Crown(tuple(vertices), tuple(head), witness)):
            return crown
    return None


def _is_matched_crown_inside(
    graph: Graph, crown: Crown, allowed: Set[Vertex], heads: Set[Edge]
) -> bool:
    inside = set(crown.vertices) <= allowed and set(crown.head) <= heads
    return inside and bool(crown.head) and is_crown(graph, crown) and is_matched(crown)


def _confined(graph: Graph, allowed: Iterable[Vertex], heads: Set[Edge]) -> dict[Vertex, set[Edge]]:
    """Who could be in C by conditions 2 and 3, found without the search's own filter."""
    ends = vertices_of(heads)
    spans = {v: set(spanned_edges(graph, v)) for v in allowed if graph[v] and graph[v] <= ends}
    return {v: sides for v, sides in spans.items() if sides and sides <= heads}


def _groups(spans: dict[Vertex, set[Edge]]) -> Iterator[list[Vertex]]:
    """Candidates that are linked by the edges they span."""
    first: dict[Edge, Vertex] = {}
    links = [(v, first.setdefault(side, v)) for v in spans for side in spans[v]]
    return map(sorted, components(graph_from(((u, v) for u, v in links if u != v), spans)))


def _subsets(items: Sequence[Item]) -> Iterator[tuple[Item, ...]]:
    return (each for size in range(len(items)) for each in combinations(items, size + 1))
