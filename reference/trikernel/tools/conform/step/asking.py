"""Requests for one step: which may be asked, how to make one, and a step that answers it."""

from collections.abc import Iterable
from dataclasses import replace
from typing import cast

from trikernel.auditing.allowed import objection
from trikernel.auditing.hypotheses import Hypotheses
from trikernel.engine.instance import MutableInstance, apply
from trikernel.engine.mutable_graph import graph_from, without_idle
from trikernel.engine.sites import still_applies
from trikernel.errors import InputError
from trikernel.paper.definitions import (
    Edge,
    Graph,
    Instance,
    Problem,
    Triangle,
    edge,
    edges,
    is_triangle,
    triangle,
)
from trikernel.paper.rules import RULES
from trikernel.paper.steps import Pack, Step
from trikernel.tools.conform.judge_optima import in_time
from trikernel.tools.conform.protocol import Request
from trikernel.tools.describe import still_to_do

FIRST_ON_A_PACKING = 5  # the lower rules are asked with S empty
# The specification tries every pair of packed triangles. Past this, the engine searches for it.
SPECIFIED_EDGES = 100


def rule_of(request: Request) -> int:
    if request.rule is None:
        raise InputError('"rule" is missing')
    return request.rule


def instance_of(request: Request) -> Instance:
    E = frozenset(edge(*each) for each in request.edges)
    S = frozenset(triangle(*each) for each in request.packing)
    V = frozenset(range(request.vertices))
    return Instance(V, E, request.k, request.problem, S, spare=request.vertices)


def mutable_instance_of(request: Request) -> MutableInstance:
    graph = graph_from(request.edges, range(request.vertices))
    packing = (triangle(*each) for each in request.packing)
    return MutableInstance(graph, packing, request.problem, request.k)


def a_step(request: Request) -> Step | None:
    """A step of the request's rule, or None if it does not apply."""
    if len(request.edges) > SPECIFIED_EDGES:
        return cast(Step | None, still_applies(mutable_instance_of(request), rule_of(request)))
    return next(iter(RULES[rule_of(request)](instance_of(request))), None)


def check_request(request: Request) -> None:
    """Refuse a request on which the paper would not try its rule."""
    rule = rule_of(request)
    if request.packing and rule < FIRST_ON_A_PACKING:
        raise InputError(f'"packing" must be empty for Rule {rule}')
    packing = Pack(removed=(), added=tuple(triangle(*each) for each in request.packing))
    if against := objection(mutable_instance_of(replace(request, packing=())), packing):
        raise InputError(f'"packing" is no packing of the graph: {against.in_words()}')
    if step := step_before(mutable_instance_of(request), rule):
        raise InputError(f"Rule {rule} cannot be asked yet, as {still_to_do(step, str)}")


def step_before(instance: MutableInstance, rule: int) -> Step | None:
    """The step that the algorithm takes instead of trying this rule, if there is one."""
    for lower in range(1, rule + 1):
        if lower == FIRST_ON_A_PACKING and (extension := Hypotheses(instance).extension):
            return extension
        if lower < rule and (step := still_applies(instance, lower)):
            return cast(Step, step)
    return None


def highest_rule(instance: MutableInstance) -> int:
    """The highest that may be asked: the lowest that applies, unless S is not yet maximal."""
    step = step_before(instance, max(RULES))
    return max(RULES) if step is None else step.rule or FIRST_ON_A_PACKING - 1


def ready_for(rule: int, graph: Graph, packing: Iterable[Triangle]) -> MutableInstance:
    """What the lower rules leave of a graph, starting from the packed triangles that it still has.

    There is no k, so Rules 1 and 5 never apply. The vertices keep their numbers.
    """
    graph = without_idle(graph) if rule > 2 else graph
    kept = (each for each in packing if rule >= FIRST_ON_A_PACKING and is_triangle(graph, each))
    instance = MutableInstance(graph, kept)
    while step := step_before(instance, rule):
        in_time()
        apply(instance, step)
    return instance


def request_on(instance: MutableInstance, rule: int) -> Request:
    """The instance with its vertices numbered from 0, and the least k that Rules 1 and 5 leave."""
    number = {v: i for i, v in enumerate(sorted(instance.graph))}
    pairs: tuple[Edge, ...] = tuple((number[u], number[v]) for u, v in edges(instance.graph))
    S = sorted(instance.packing) if rule >= FIRST_ON_A_PACKING else []
    packing = tuple((number[u], number[v], number[w]) for u, v, w in S)
    return Request("", Problem.PACKING, max(len(S), 1), len(number), pairs, rule, packing)
