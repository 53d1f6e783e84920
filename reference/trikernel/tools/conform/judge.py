"""Whether a reply is right. Kernels are not unique, so one is never compared with our own."""

from contextlib import suppress
from copy import copy
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Literal

from trikernel.auditing.hypotheses import Hypotheses
from trikernel.auditing.methods import METHODS
from trikernel.crowning.steps import Step
from trikernel.engine.instance import MutableInstance
from trikernel.engine.method_names import Method
from trikernel.engine.mutable_graph import copy_of, graph_from
from trikernel.engine.packing_check import CheckedPacking
from trikernel.engine.rules import find_large_packing, find_trivial_answer
from trikernel.errors import InputError
from trikernel.paper.definitions import Edge, Problem, Triangle, triangle
from trikernel.tools.compare.difference import union
from trikernel.tools.conform.judge_core import fault_in_core
from trikernel.tools.conform.judge_optima import (
    KnownEdges,
    OutOfTime,
    best_bounds,
    difference,
    next_deadline,
    quick_bounds,
)
from trikernel.tools.conform.protocol import (
    Claim,
    ClaimedCore,
    ClaimedKernel,
    ClaimedStep,
    Contract,
    Expect,
    Request,
    parse_reply,
    shown,
)
from trikernel.tools.conform.step.judging import fault_in_step
from trikernel.tools.describe import braces, still_to_do
from trikernel.tools.solve.bounds import Bounds
from trikernel.tools.solve.solver import bounds_of

Kind = Literal[
    "answer",
    "equivalence",
    "parameter",
    "size",
    "packing",
    "not-reduced",
    "core",
    "missed-step",
    "wrong-step",
    "undecided",
    "malformed",
]

# No rule adds an edge. Refusing far larger kernels ties the judge's time to the request's size.
_SPARE_EDGES = 5_000
_QUICK_CORE = 10_000  # edges, up to which a request's core costs less than HiGHS may


@dataclass(frozen=True)
class Judgment:
    """True exactly when the reply is right. Otherwise `reason` says in words what is wrong."""

    kind: Kind | None = None  # the sort of fault
    reason: str | None = None

    @property
    def holds(self) -> bool:
        return self.kind is None

    def __bool__(self) -> bool:
        return self.holds


RIGHT = Judgment()


class TooHard(InputError):
    """The request's own answer is needed, and is beyond the judge."""

    def __init__(self, request: Request, why: str, offset_is_wrong: bool = False) -> None:
        super().__init__(f"request {shown(request.id)} is too hard to judge: {why}")
        self.why, self.offset_is_wrong = why, offset_is_wrong

    def __reduce__(self) -> tuple[Any, ...]:  # to pass between processes, as any InputError can
        return InputError, self.args


def judge_reply(
    request: Request, reply: object, contract: Contract
) -> tuple[Judgment, Claim | None]:
    """The judgment, with what the reply says if it is well formed."""
    try:
        claim = parse_reply(reply, request, contract.expect)
    except InputError as error:
        return Judgment("malformed", f"the reply is malformed: {error}"), None
    if isinstance(claim, ClaimedStep):
        return Judgment(*fault_in_step(request, claim.step) or ()), claim
    if isinstance(claim, ClaimedCore):
        return Judgment(*fault_in_core(request, claim) or ()), claim
    if not isinstance(claim, ClaimedKernel):
        return _judge_answer(request, claim), claim
    if contract.expect is Expect.SAFE:
        return _judge_equivalence(request, claim), claim
    return _judge_kernel(request, claim, contract.method), claim


def _judge_answer(request: Request, answer: str) -> Judgment:
    bounds = quick_bounds(request.edges, request.problem, request.k)
    if bounds.is_yes(request.problem, request.k) is None:
        bounds &= best_bounds(request.edges, request.problem)
    is_yes, why = _true_answer(request, bounds)
    if answer == _yes_or_no(is_yes):
        return RIGHT
    reason = f"it answered {answer}, but the answer is {_yes_or_no(is_yes)}: {why}"
    return Judgment("answer", reason)


def _judge_kernel(request: Request, kernel: ClaimedKernel, method: Method) -> Judgment:
    """An unsafe rule is the worst fault, and any that is proved counts for more than a doubt."""
    if not (size := _judge_size(request, kernel, method)):
        with suppress(TooHard, OutOfTime):
            if (found := _judge_equivalence(request, kernel)).kind == "equivalence":
                return found
        return size
    found = _judge_equivalence(request, kernel)
    if found.kind == "equivalence":
        return found
    return _judge_packing(request.problem, kernel) and found


def _judge_size(request: Request, kernel: ClaimedKernel, method: Method) -> Judgment:
    bound = METHODS[method].bounds[request.problem]
    if kernel.k > request.k:
        return Judgment("parameter", f"k' = {shown(kernel.k)} is more than k = {shown(request.k)}")
    if kernel.k < 0:
        reason = f"k' = {shown(kernel.k)} is negative"
        return Judgment("size", f"{reason}, so no graph has at most {bound.formula} vertices")
    if kernel.vertices > bound.most(kernel.k):
        count, most = shown(kernel.vertices), f"{bound.formula} = {shown(bound.most(kernel.k))}"
        return Judgment("size", f"the kernel's vertex count, {count}, is more than {most}")
    return RIGHT


def _judge_equivalence(request: Request, kernel: ClaimedKernel) -> Judgment:
    if len(kernel.edges) > len(request.edges) + _SPARE_EDGES:
        reason = f"the kernel has {len(kernel.edges):,} edges and the input {len(request.edges):,}"
        return Judgment("undecided", f"{reason}: it is too large to judge")
    if kernel.offset is not None:
        found = _judge_offset(request, kernel, kernel.offset)
        if not found or kernel.k == request.k - kernel.offset:
            return found
    return _judge_answers(request, kernel)


def _first_bounds(request: Request, kernel: ClaimedKernel, exact: bool) -> tuple[Bounds, Bounds]:
    """On both optima. The kernel of a graph that we drew may be dense, so cores go before HiGHS."""
    solve_small = not (isinstance(request.edges, KnownEdges) and len(request.edges) < _QUICK_CORE)
    before, after = (
        quick_bounds(it.edges, request.problem, None if exact else it.k, solve_small)
        for it in (request, kernel)
    )
    return before, after


def _judge_offset(request: Request, kernel: ClaimedKernel, offset: int) -> Judgment:
    before, after = _first_bounds(request, kernel, exact=True)
    if (found := before - after).exact is None:
        found &= difference(request.edges, kernel.edges, request.problem).bounds
    if found.exact == offset:
        return RIGHT
    why = f"the optima differ by {found}, and the offset is {shown(offset)}"
    if found.lower <= offset <= found.upper:
        return Judgment("undecided", f"the kernel is too hard to judge: {why}")
    return Judgment("equivalence", f"the kernel is not equivalent: {why}")


def _judge_answers(request: Request, kernel: ClaimedKernel) -> Judgment:
    """By both answers where they are easy to find, and otherwise as `check` does it."""
    problem, drop, note, offset_is_wrong = request.problem, request.k - kernel.k, "", False
    before, after = _first_bounds(request, kernel, exact=False)

    def is_open() -> bool:
        return None in (before.is_yes(problem, request.k), after.is_yes(problem, kernel.k))

    if is_open():
        found = difference(request.edges, kernel.edges, problem)
        if found.bounds.exact == drop:
            return RIGHT
        note = f"; the optima differ by {found.bounds}, and k - k' = {shown(drop)}"
        offset_is_wrong = not found.bounds.lower <= drop <= found.bounds.upper
        before, after = before & (after + found.bounds), after & (before - found.bounds)
        if is_open():
            shared = bounds_of(union(found.pairing.shared), problem, next_deadline())
            before, after = before & (shared + found.first), after & (shared + found.second)
    is_yes, why = _true_answer(request, before, note, offset_is_wrong)
    kernel_is_yes = after.is_yes(problem, kernel.k)
    if kernel_is_yes == is_yes:
        return RIGHT
    kernel_why = f"{_optimum_in_words(problem, after)} and k' = {shown(kernel.k)}"
    if kernel_is_yes is None:
        return Judgment("undecided", f"the kernel is too hard to judge: {kernel_why}{note}")
    return Judgment(
        "equivalence",
        f"the kernel is not equivalent: the input is a {_yes_or_no(is_yes)} ({why}), "
        f"but the kernel is a {_yes_or_no(kernel_is_yes)} ({kernel_why})",
    )


def _judge_packing(problem: Problem, kernel: ClaimedKernel) -> Judgment:
    if kernel.packing is None:
        return RIGHT
    if isinstance(found := _packed(kernel.vertices, kernel.edges, kernel.packing), Judgment):
        return found
    # Only Rules 1 and 5 depend on the question.
    instance, steps = copy(found[0]), found[1]
    instance.problem, instance.k = problem, kernel.k
    early = [step for step in steps if step.rule in (2, 3, 4)]
    left = (find_trivial_answer(instance), *early, find_large_packing(instance), *steps)
    if step := next(filter(None, left), None):
        return Judgment("not-reduced", f"in the kernel, {still_to_do(step, lambda v: v)}")
    return RIGHT


@lru_cache(maxsize=1)  # One graph gets several questions in a row, and often the same kernel.
def _packed(
    vertices: int, edges: tuple[Edge, ...], packing: tuple[Triangle, ...]
) -> Judgment | tuple[MutableInstance, list[Step]]:
    """The instance without k and the steps that it can still take, or why there is none."""
    graph = graph_from(edges)
    # One isolated vertex shows Rule 2 as well as all of them, and there may be billions.
    if (isolated := next((v for v in range(vertices) if v not in graph), None)) is not None:
        graph[isolated] = set()
    checked = CheckedPacking(graph)
    for each in (triangle(*corners) for corners in packing):
        flaw = checked.add(each)
        if flaw and flaw.used_by is None:
            return Judgment("packing", f"the packing holds {braces(each)}, which is no triangle")
        if flaw:
            return Judgment("packing", f"the packing uses the edge {braces(flaw.side)} twice")
    instance = MutableInstance(graph, checked.triangles)
    instance.unpacked = copy_of(instance.unpacked)  # An emptied set is as slow to scan as it was.
    return instance, Hypotheses(instance).steps_left()


def _true_answer(
    request: Request, bounds: Bounds, note: str = "", offset_is_wrong: bool = False
) -> tuple[bool, str]:
    why = f"{_optimum_in_words(request.problem, bounds)} and k = {shown(request.k)}"
    if (is_yes := bounds.is_yes(request.problem, request.k)) is None:
        raise TooHard(request, why + note, offset_is_wrong)
    return is_yes, why


def _optimum_in_words(problem: Problem, bounds: Bounds) -> str:
    best = "largest packing" if problem is Problem.PACKING else "smallest covering"
    return f"the {best} has size {bounds}"


def _yes_or_no(is_yes: bool) -> str:
    return "yes" if is_yes else "no"
