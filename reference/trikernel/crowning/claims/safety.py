"""The rules are safe, and each finds a step whenever its condition fails.

The paper's Lemmas 4 and 3 already check a split and a crown.
"""

from collections.abc import Iterator

from trikernel.auditing.crowns import removal_of
from trikernel.auditing.optima import optima_after, small_optima_of
from trikernel.auditing.splits import soundness_of
from trikernel.auditing.verdict import Moment, Verdict
from trikernel.crowning import rules
from trikernel.crowning.checks.conditions import CONDITIONS
from trikernel.engine.crown import is_crown, is_matched
from trikernel.engine.instance import Instance, Problem
from trikernel.engine.steps import Cap, DeleteEdge, DeleteVertex, RemoveCrown, Split, Step, drop
from trikernel.graph import edges_of, is_triangle, opposite, spanned_edges, spanners

TOO_LARGE = "too large for exact optima, so checked that only one K4's triangles use the edges"


def idle_safety(moment: Moment) -> Iterator[Verdict]:
    """Idle: no triangle is lost, which settles both optima."""
    return _at_every_site(moment.instance, rules.IDLE)


def split_safety(moment: Moment) -> Iterator[Verdict]:
    """Split: both optima stay."""
    return _at_every_site(moment.instance, rules.SPLIT)


def crown_safety(moment: Moment) -> Iterator[Verdict]:
    """Crown: both optima fall by |H|, for the crown of the search and for each of one vertex."""
    instance = moment.instance
    ears = (rules.find_ear(instance, v) for v in sorted(moment.graph))
    steps = dict.fromkeys([rules.find_crown(instance, moment.graph), *ears])
    return (safety_of(instance, step) for step in steps if step)


def cap_safety(moment: Moment) -> Iterator[Verdict]:
    """Cap: the largest packing falls by 1."""
    if moment.instance.problem is Problem.PACKING:
        yield from _at_every_site(moment.instance, rules.CAP)


def search_completeness(moment: Moment) -> Iterator[Verdict]:
    """The search finds a matched crown exactly when (c) fails."""
    if step := rules.find_crown(moment.instance, moment.graph):
        yield was_found(moment.instance, step)
    elif moment.graph:
        missed = still_applies(moment.instance, rules.CROWN)
        yield missed or Verdict(True, "no crown was found, and (c) holds")


def was_found(instance: Instance, step: RemoveCrown) -> Verdict:
    crown = step.crown
    holds = bool(crown.head) and is_crown(instance.graph, crown) and is_matched(crown)
    return Verdict(holds, "the crown found", crown.vertices, crown.head, crown.witness)


def still_applies(instance: Instance, rule: int) -> Verdict | None:
    """For a rule that has no more steps: a failure, if its condition does not hold."""
    where = CONDITIONS[rule](instance.graph)
    return Verdict(False, f"Rule {rule} still applies", where) if where else None


def safety_of(instance: Instance, step: Step) -> Verdict:
    graph = instance.graph
    match step:
        case DeleteEdge(edge=side):
            return Verdict(not spanners(graph, *side), "an idle edge", edges=[side])
        case DeleteVertex(vertex=v):
            return Verdict(not any(spanned_edges(graph, v)), "an idle vertex", [v])
        case Split():
            return soundness_of(instance, step)
        case RemoveCrown():
            return removal_of(instance, step.crown)
        case Cap():
            return _cap(instance, step)
    return Verdict(False, f"the crown method has no Rule {step.rule}")


def _cap(instance: Instance, step: Cap) -> Verdict:
    graph, capped, x = instance.graph, step.triangle, step.spanner
    witness = ([x], (), [capped])
    if instance.problem is not Problem.PACKING:
        return Verdict(False, "a cap is safe for packing only", *witness)
    if not is_triangle(graph, capped) or any(
        spanners(graph, *side) != {opposite(capped, side), x} for side in edges_of(capped)
    ):
        return Verdict(False, "this is not a cap", *witness)
    if (before := small_optima_of(instance)) is None:
        return Verdict(True, "a cap", *witness, instead=TOO_LARGE)
    fall = before[0] - optima_after(instance, step)[0]
    return Verdict(fall == drop(step, instance.problem), f"the optimum falls by {fall}", *witness)


def _at_every_site(instance: Instance, rule: int) -> Iterator[Verdict]:
    steps = [*dict.fromkeys(filter(None, rules.EVERYWHERE[rule](instance)))]
    yield from (safety_of(instance, step) for step in steps)
    if not steps and (failure := still_applies(instance, rule)):
        yield failure
