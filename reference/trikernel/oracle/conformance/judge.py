"""Whether a reply is right. Kernels are not unique, so it is never compared with our own."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from trikernel.api.describe import braces, still_to_do
from trikernel.errors import InputError
from trikernel.graph import edges_of, graph_from, is_triangle, triangle
from trikernel.instance import Instance, Problem
from trikernel.lemmas.hypotheses import Hypotheses
from trikernel.oracle.conformance.optima import Bounds, bounds_for
from trikernel.oracle.conformance.protocol import (
    ClaimedKernel,
    Request,
    parse_reply,
    parse_request,
    shown,
)

# No rule adds an edge. Refusing far larger kernels ties the judge's time to the request's size.
_SPARE_EDGES = 5_000


@dataclass(frozen=True)
class Judgment:
    """True exactly when the reply is right. Otherwise `reason` says in words what is wrong."""

    kind: str | None = None  # the sort of fault
    reason: str | None = None

    def __bool__(self) -> bool:
        return self.kind is None


RIGHT = Judgment()


def judge(request: Mapping[str, Any], reply: object) -> Judgment:
    """Judge a reply to a request, both as the protocol's dicts.

    A reply is right if its answer is true, or if its kernel is equivalent, with k' <= k and at most
    3k' vertices. If it gives a packing, that must be maximal and leave no rule to apply.
    A request that is malformed, or too hard to solve in seconds, raises InputError.

    >>> edges = [[0, 1], [0, 2], [1, 2]]
    >>> request = {"id": "c1", "problem": "packing", "k": 2, "vertices": 3, "edges": edges}
    >>> bool(judge(request, {"id": "c1", "answer": "no"}))
    True
    >>> judge(request, {"id": "c1", "answer": "yes"}).reason
    'it answered yes, but the answer is no: the largest packing has size 1 and k = 2'
    """
    try:
        parsed = parse_request(request)
    except InputError as error:
        raise InputError(f"bad request: {error}") from None
    return judge_reply(parsed, reply)


def judge_reply(request: Request, reply: object) -> Judgment:
    try:
        claim = parse_reply(reply, request)
    except InputError as error:
        return Judgment("malformed", f"the reply is malformed: {error}")
    if isinstance(claim, ClaimedKernel):
        return (
            _judge_size(request, claim)
            and _judge_equivalence(request, claim)
            and _judge_packing(request.problem, claim)
        )
    is_yes, why = _truth(request)
    if claim == _word(is_yes):
        return RIGHT
    return Judgment("answer", f"it answered {claim}, but the answer is {_word(is_yes)}: {why}")


def _judge_size(request: Request, kernel: ClaimedKernel) -> Judgment:
    if kernel.k > request.k:
        return Judgment("parameter", f"k' = {shown(kernel.k)} is more than k = {shown(request.k)}")
    if kernel.k < 0:
        reason = f"k' = {shown(kernel.k)} is negative, so no graph has at most 3k' vertices"
        return Judgment("size", reason)
    if kernel.vertices > 3 * kernel.k:
        count, bound = shown(kernel.vertices), shown(3 * kernel.k)
        return Judgment("size", f"the kernel's vertex count, {count}, is more than 3k' = {bound}")
    if len(kernel.edges) > len(request.edges) + _SPARE_EDGES:
        reason = f"the kernel has {len(kernel.edges):,} edges and the input {len(request.edges):,}"
        return Judgment("undecided", f"{reason}: it is too large to judge")
    return RIGHT


def _judge_equivalence(request: Request, kernel: ClaimedKernel) -> Judgment:
    is_yes, why = _truth(request)
    bounds = bounds_for(kernel.edges, request.problem, kernel.k)
    kernel_is_yes = bounds.is_yes(request.problem, kernel.k)
    if kernel_is_yes == is_yes:
        return RIGHT
    kernel_why = f"{_optimum_in_words(request.problem, bounds)} and k' = {shown(kernel.k)}"
    if kernel_is_yes is None:
        return Judgment("undecided", f"the kernel is too hard to judge: {kernel_why}")
    return Judgment(
        "equivalence",
        f"the kernel is not equivalent: the input is a {_word(is_yes)} ({why}), "
        f"but the kernel is a {_word(kernel_is_yes)} ({kernel_why})",
    )


def _judge_packing(problem: Problem, kernel: ClaimedKernel) -> Judgment:
    if kernel.packing is None:
        return RIGHT
    graph = graph_from(kernel.edges)
    # One isolated vertex shows Rule 2 as well as all of them, and there may be billions.
    if (isolated := next((v for v in range(kernel.vertices) if v not in graph), None)) is not None:
        graph[isolated] = set()
    instance = Instance(graph, problem=problem, k=kernel.k)
    for each in (triangle(*corners) for corners in kernel.packing):
        if not is_triangle(graph, each):
            return Judgment("packing", f"the packing holds {braces(each)}, which is no triangle")
        if shared := [side for side in edges_of(each) if side in instance.packed_on]:
            return Judgment("packing", f"the packing uses the edge {braces(shared[0])} twice")
        instance.pack(each)
    if steps := Hypotheses(instance).steps_left():
        return Judgment("not-reduced", f"in the kernel, {still_to_do(steps[0], lambda v: v)}")
    return RIGHT


def _truth(request: Request) -> tuple[bool, str]:
    bounds = bounds_for(request.edges, request.problem, request.k)
    why = f"{_optimum_in_words(request.problem, bounds)} and k = {shown(request.k)}"
    if (is_yes := bounds.is_yes(request.problem, request.k)) is None:
        raise InputError(f"request {shown(request.id)} is too hard to judge: {why}")
    return is_yes, why


def _optimum_in_words(problem: Problem, bounds: Bounds) -> str:
    best = "largest packing" if problem is Problem.PACKING else "smallest covering"
    return f"the {best} has size {bounds}"


def _word(is_yes: bool) -> str:
    return "yes" if is_yes else "no"
