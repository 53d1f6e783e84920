"""`check`: whether optimum(graph) = optimum(kernel) + offset, for a kernel from any program."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from time import monotonic
from typing import Any, Generic, Literal, TypeVar, overload

from trikernel.auditing.methods import SizeBound, method_called
from trikernel.engine.collector import fewer_collections
from trikernel.engine.core_search import Core, core
from trikernel.engine.mutable_graph import edge_count
from trikernel.interface.api.arguments import integer_or_none, problem_called, seconds_in
from trikernel.interface.api.choices import MethodName, ProblemName
from trikernel.interface.api.graph_types import GraphOf
from trikernel.interface.inputs.vertex_names import GraphLike, NamedGraph, number_vertices
from trikernel.tools.compare.difference import Difference, difference_of, union
from trikernel.tools.compare.isomorphism import Pairing, mismatch_scores
from trikernel.tools.numbering import Name
from trikernel.tools.solve.bounds import Bounds, exactly

Verdict = Literal["equivalent", "wrong", "undecided"]
Side = Literal["graph", "kernel"]
KernelName = TypeVar("KernelName", bound=Hashable)
_SIDES: tuple[Side, Side] = ("graph", "kernel")
_MOST_NEAR = 6  # vertices in `Unmatched.near`


@dataclass(frozen=True)
class Unmatched(Generic[Name]):
    """A component of one graph's core that was not found in the other's."""

    side: Side
    vertices: tuple[Name, ...]  # a name repeats where a vertex was split
    edges: int
    near: tuple[Name, ...]  # the vertices least like any in the other core


@dataclass(frozen=True)
class Comparison(Generic[Name]):
    """True exactly when the verdict is "equivalent". Both that verdict and "wrong" are proved."""

    verdict: Verdict
    reason: str
    offset: int | None  # optimum(graph) - optimum(kernel), if it is known
    lower: int  # bounds on that difference
    upper: int
    differences: tuple[Unmatched[Name], ...] = field(repr=False)

    @property
    def holds(self) -> bool:
        """Whether the verdict is "equivalent". It is false for "undecided" too."""
        return self.verdict == "equivalent"

    def __bool__(self) -> bool:
        return self.holds

    def to_json(self) -> dict[str, Any]:
        """What `trikernel check --json` prints."""
        differences = [
            {"side": it.side, "vertices": [*it.vertices], "edges": it.edges, "near": [*it.near]}
            for it in self.differences
        ]
        return {**vars(self), "holds": self.holds, "differences": differences}


@overload
def check(
    graph: GraphOf[Name],
    kernel: GraphOf[KernelName],
    offset: int | None = None,
    problem: ProblemName = "packing",
    *,
    k: int | None = None,
    time_limit: float | None = 30,
    method: MethodName = "paper",
) -> Comparison[Name | KernelName]: ...
@overload
def check(
    graph: GraphLike | NamedGraph,
    kernel: GraphLike | NamedGraph,
    offset: int | None = None,
    problem: ProblemName = "packing",
    *,
    k: int | None = None,
    time_limit: float | None = 30,
    method: MethodName = "paper",
) -> Comparison[Any]: ...
@fewer_collections()
def check(
    graph: GraphLike | NamedGraph,
    kernel: GraphLike | NamedGraph,
    offset: int | None = None,
    problem: ProblemName = "packing",
    *,
    k: int | None = None,
    time_limit: float | None = 30,
    method: MethodName = "paper",
) -> Comparison[Any]:
    """Decide whether optimum(graph) = optimum(kernel) + offset.

    The two graphs need have no name in common. With k, the offset must not be negative, and the
    kernel must keep to the method's bound for k - offset. After `time_limit` seconds the verdict
    may be "undecided". Without an offset nothing is claimed: the result has the true offset, and
    its verdict is never "equivalent".

    >>> book = [("a", "b"), ("a", "c"), ("b", "c"), ("a", "d"), ("b", "d")]
    >>> check(book, [], offset=1).verdict
    'equivalent'
    >>> result = check(book, [(0, 1), (0, 2), (1, 2)], offset=1)
    >>> result.verdict, result.offset
    ('wrong', 0)
    """
    deadline = monotonic() + seconds_in(time_limit, "time_limit")
    problem = problem_called(problem)
    offset, k = integer_or_none(offset, "offset"), integer_or_none(k, "k")
    bound = method_called(method).bounds[problem]
    inputs = number_vertices(graph), number_vertices(kernel)
    cores = [core(each.graph, problem, lambda: monotonic() < deadline) for each in inputs]
    difference = difference_of(cores[0], cores[1], problem, deadline)
    verdict, reason = _verdict(difference, offset, _proof(cores, difference))
    found = difference.bounds
    if k is not None and verdict != "wrong":
        possible = found if offset is None else exactly(offset)
        if fault := _why_no_kernel(len(inputs[1].graph), k, possible, bound):
            verdict, reason = "wrong", f"{fault}; {reason}"
    differences = tuple(_unmatched(difference.pairing, cores, inputs))
    return Comparison(verdict, reason, found.exact, found.lower, found.upper, differences)


def _verdict(difference: Difference, offset: int | None, proof: str) -> tuple[Verdict, str]:
    found = difference.bounds
    fact = f"optimum(graph) - optimum(kernel) is {found}"
    if offset is not None and not found.lower <= offset <= found.upper:
        return "wrong", f"{fact}, not {offset}: {proof}"
    if found.exact is None:
        return "undecided", f"{fact}, and no more is known within the time limit: {proof}"
    if offset is None:
        return "undecided", f"{fact}, but no offset was claimed: {proof}"
    return "equivalent", f"{fact}: {proof}"


def _why_no_kernel(vertices: int, k: int, offset: Bounds, bound: SizeBound) -> str | None:
    """What is wrong with k' = k - offset, whichever of these offsets is the true one."""
    if offset.upper < 0:
        return f"the kernel's parameter, at least {k - offset.upper}, is more than k = {k}"
    left = k - max(offset.lower, 0)
    if vertices > bound.most(left):
        size = f"{bound.formula} = {bound.most(left)} for k' = {left}"
        return f"the kernel's vertex count, {vertices}, is more than {size}"
    return None


def _proof(cores: Sequence[Core], difference: Difference) -> str:
    pairing, (first, second) = difference.pairing, cores
    taken = f"{first.offset} from the graph's optimum and {second.offset} from the kernel's"
    steps = [f"safe rules take {taken}"]
    if pairing.shared:
        count = edge_count(union(pairing.shared))
        steps.append(f"what they leave has {count:,} edges in common, by a verified isomorphism")
    elif not first.graph and not second.graph:
        steps.append("they leave nothing of either")
    for name, own, share, reduced in (
        ("graph", pairing.first, difference.first, first),
        ("kernel", pairing.second, difference.second, second),
    ):
        if own:
            rest = share - exactly(reduced.offset)
            count = edge_count(union(own))
            steps.append(f"the optimum of the {name}'s remaining {count:,} edges is {rest}")
    if not pairing.complete:
        steps.append("the search for isomorphisms was cut short")
    return "; ".join(steps)


def _unmatched(
    pairing: Pairing, cores: Sequence[Core], inputs: Sequence[NamedGraph]
) -> Iterator[Unmatched]:
    scores = mismatch_scores(union(pairing.first), union(pairing.second))
    own = pairing.first, pairing.second
    for side, parts, score, reduced, named in zip(_SIDES, own, scores, cores, inputs, strict=True):
        for part in reversed(parts):
            name = {v: named.names[reduced.origin[v]] for v in part}
            mismatched = sorted((v for v in part if score[v]), key=lambda v: -score[v])
            near = tuple(dict.fromkeys(name[v] for v in mismatched))[:_MOST_NEAR]
            yield Unmatched(side, tuple(name.values()), edge_count(part), near)
