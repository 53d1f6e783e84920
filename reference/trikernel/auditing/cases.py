"""The cases that an instance or a step offers to Lemmas 1-5, which speak of more than G and S.

Each costs O(m^1.5 log m), and the specification's matching, which is O(n t) for t triangles. On a
small graph they add exact optima. `run_from_here` costs a run of the engine.
"""

from collections.abc import Collection, Iterator, Sequence
from itertools import product
from typing import cast

from trikernel.auditing.fall_of_optima import fall_by, is_small
from trikernel.auditing.lemma import Moment
from trikernel.auditing.progress import ProgressGuard
from trikernel.auditing.rules_left import fault_in_ending
from trikernel.auditing.second_opinions import Spans, candidates, falls_apart, labeled_crown
from trikernel.crowning.steps import Step
from trikernel.engine.instance import MutableInstance
from trikernel.engine.mutable_graph import graph_from, spanned_edges
from trikernel.engine.run import reduce
from trikernel.engine.sweep import sweep
from trikernel.paper import lemmas, steps
from trikernel.paper.crowns import Crown, find_crown, is_crown
from trikernel.paper.definitions import (
    Edge,
    Graph,
    Vertex,
    are_edge_disjoint,
    components,
    triangle,
    vertices_of,
)
from trikernel.paper.lemmas import Verdict
from trikernel.paper.rules import splits_at

FEW = 6


def independent_sets(moment: Moment) -> Iterator[Verdict]:
    """Lemma 1 on F, on all that could be crown vertices for Rule 9, and on the largest crown."""
    spans, largest = _rule_9_candidates(moment)
    tried = [moment.instance.free, spans, largest.vertices if largest else ()]
    for independent in sorted({tuple(sorted(each)) for each in tried}):
        yield from lemmas.crown_existence(moment.graph, frozenset(independent))


def labeled_search(moment: Moment) -> Iterator[Verdict]:
    """Lemma 2 on the pair (A, B) that Rule 9 gives it."""
    graph = moment.graph
    labeled = moment.instance.labeled_edges()
    if labeled:
        allowed = graph.keys() - vertices_of(labeled)
        yield from lemmas.crown_search(graph, allowed, labeled, labeled_crown(graph, labeled))


def labeled_crowns(moment: Moment) -> Iterator[Verdict]:
    """Lemma 3 on Rule 9's crown, and in a small graph on the other crowns of either kind."""
    spans, largest = _rule_9_candidates(moment)
    if largest:
        yield from crown_step(moment.instance, steps.RemoveCrown(largest))
    for group in _groups(spans) if is_small(moment.instance) else ():
        if largest and group <= set(largest.vertices):
            continue
        crown = any_crown_on(moment.graph, sorted(group))
        if crown:
            yield from crown_step(moment.instance, steps.RemoveCrown(crown))


def crown_step(instance: MutableInstance, step: Step) -> Iterator[Verdict]:
    crown = cast(steps.RemoveCrown, step).crown
    return lemmas.crown_removal(instance.graph, crown, fall_by(instance, step))


def splittable_vertices(moment: Moment) -> Iterator[Verdict]:
    """Lemma 4 on each vertex whose neighbors fall apart."""
    for v in sorted(moment.graph):
        if falls_apart(moment.graph, v):
            split = next(splits_at(moment.snapshot, v), None)
            fall = fall_by(moment.instance, split) if split else None
            yield from lemmas.vertex_split(moment.graph, v, split, fall)


def split_step(instance: MutableInstance, step: Step) -> Iterator[Verdict]:
    split = cast(steps.Split, step)
    return lemmas.vertex_split(instance.graph, split.vertex, split, fall_by(instance, step))


def run_from_here(moment: Moment) -> Iterator[Verdict]:
    """Lemma 5 on the engine's run from this graph, which must end where no rule applies."""
    instance, guard = moment.instance, ProgressGuard(sweep)
    run = reduce(instance.graph, instance.problem, instance.k, schedule=guard)
    fault = fault_in_ending(run.final, run.answer) if guard.stalled is None else guard.stalled
    if fault is not None:
        yield fault
    else:
        yield from whole_run(len(instance.graph), instance.edge_count, instance.k, run.steps)


def whole_run(n: int, m: int, k: int | None, run: Sequence[Step]) -> Iterator[Verdict]:
    return lemmas.termination(n, m, k, cast(Sequence[steps.Step], run))


def _rule_9_candidates(moment: Moment) -> tuple[Spans, Crown | None]:
    labeled = moment.instance.labeled_edges()
    spans = candidates(moment.graph, moment.graph.keys() - vertices_of(labeled), labeled)
    return spans, find_crown(moment.graph, spans.keys(), labeled)


def any_crown_on(graph: Graph, vertices: Collection[Vertex]) -> Crown | None:
    """A crown of either kind with exactly this C, if C and H are small enough to try all P.

    It tries at most FEW^FEW packings.
    """
    head = sorted({side for v in vertices for side in spanned_edges(graph, v)})
    if max(len(head), len(vertices)) > FEW:
        return None
    options = [[triangle(v, *side) for v in vertices if {*side} <= graph[v]] for side in head]
    for witness in filter(are_edge_disjoint, product(*options)):
        crown = Crown(tuple(vertices), tuple(head), witness)
        if is_crown(graph, crown):
            return crown
    return None


def _groups(spans: Spans) -> Iterator[frozenset[Vertex]]:
    """Candidates that are linked by the edges they span."""
    first: dict[Edge, Vertex] = {}
    links = [(v, first.setdefault(side, v)) for v in spans for side in spans[v]]
    return components(graph_from(((u, v) for u, v in links if u != v), spans))
