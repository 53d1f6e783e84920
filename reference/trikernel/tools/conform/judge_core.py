"""Whether a reply is the canonical core. It compares sets of edges, and never calls HiGHS."""

from typing import Literal

from trikernel.crowning.steps import CAP, CROWN, IDLE, SPLIT, Step
from trikernel.engine.core_search import Core
from trikernel.engine.lifting import origins
from trikernel.engine.mutable_graph import graph_from, without_idle
from trikernel.paper.definitions import Edge, Problem, edge, edges
from trikernel.paper.steps import DeleteEdge, DeleteK4, Split
from trikernel.tools.conform.judge_optima import core_of
from trikernel.tools.conform.protocol import ClaimedCore, Request, shown
from trikernel.tools.describe import braces, listed, still_to_do
from trikernel.tools.solve.bounds import Bounds, exactly
from trikernel.tools.solve.solver import bounds_of

_MOVES = {IDLE: "idle", SPLIT: "split", CROWN: "crown", CAP: "cap", DeleteK4.rule: "lone K4"}


def move_name(step: Step) -> str:
    """What one of the steps that lead to a core is called."""
    assert step.rule
    return _MOVES[step.rule]


def edges_in_input(core: Core) -> set[Edge]:
    return {edge(core.origin[u], core.origin[v]) for u, v in edges(core.graph)}


def fault_in_core(
    request: Request, claim: ClaimedCore
) -> tuple[Literal["core", "equivalence"], str] | None:
    """The kind of fault, and the reason."""
    problem = request.problem
    true = core_of(request.edges, problem)
    right, given = edges_in_input(true), {edge(*each) for each in claim.edges}
    if (given, claim.offset) == (right, true.offset):
        return None
    foreign = given.difference(edge(*each) for each in request.edges)
    faults = [
        f"{'edge' if len(wrong) == 1 else 'edges'} {listed(map(braces, sorted(wrong)))} {fault}"
        for wrong, fault in (
            (foreign, "cannot be there, as the request has no such edge"),
            (right - given, "should have stayed"),
            (given - right - foreign, "should have gone"),
        )
        if wrong
    ]
    if claim.offset != true.offset:
        faults.append(f"the offset should be {true.offset}, not {shown(claim.offset)}")
    rest = core_of(claim.edges, problem)  # what the reply comes to when its moves are finished
    if move := _move_left(given, rest):
        faults.append(move)
    found = _difference(true, rest, problem)
    if found.lower <= claim.offset <= found.upper:
        return "core", f"it is not the core: {'; '.join(faults)}"
    return "equivalence", f"the core is not equivalent: {'; '.join(faults)}"


def _move_left(given: set[Edge], rest: Core) -> str | None:
    if idle := given.difference(edges(without_idle(graph_from(given)))):
        return still_to_do(DeleteEdge(min(idle)), lambda v: v)
    move = next((step for step in rest.steps if not isinstance(step, Split)), None)
    return still_to_do(move, origins(rest.steps)) if move else None


def _difference(first: Core, second: Core, problem: Problem) -> Bounds:
    """Of the optima of two graphs in the same numbers, as far as it takes no solver."""
    offsets = exactly(first.offset - second.offset)
    if edges_in_input(first) == edges_in_input(second):
        return offsets
    return offsets + bounds_of(first.graph, problem, 0) - bounds_of(second.graph, problem, 0)
