"""`kernelize`, and what it returns."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from typing import Any, Generic, overload

from trikernel.auditing.methods import method_called
from trikernel.engine.collector import fewer_collections
from trikernel.engine.lifting import lift_covering, lift_packing
from trikernel.engine.method_names import Method
from trikernel.engine.mutable_graph import graph_from, is_covering
from trikernel.engine.run import Run
from trikernel.errors import InputError
from trikernel.interface.api.arguments import integer_or_none, problem_called
from trikernel.interface.api.choices import MethodName, ProblemName, ScheduleName
from trikernel.interface.api.graph_types import GraphOf, OtherGraph
from trikernel.interface.inputs.vertex_names import (
    GraphLike,
    NamedGraph,
    name_tuples,
    number_packing,
    number_vertices,
)
from trikernel.paper.definitions import Problem, Vertex, edge, triangle
from trikernel.paper.steps import Answer
from trikernel.tools.kernel import Kernel, kernel_of
from trikernel.tools.numbering import Name


@dataclass(frozen=True)
class Kernelization(Generic[Name]):
    """An answer or a kernel. With a kernel, optimum(input) = optimum(kernel) + offset."""

    problem: Problem
    answer: Answer | None
    kernel: Kernel[Name] | None = field(repr=False)
    offset: int
    rules: dict[int, int]  # how often each rule applied
    _input: NamedGraph[Name] = field(repr=False, compare=False)
    _run: Run = field(repr=False, compare=False)

    @property
    def method(self) -> Method:
        return self._run.method

    def lift(self, solution: Iterable[Iterable[int]]) -> list[tuple[Name, ...]]:
        """Turn a solution of the kernel into one of the input, larger by exactly `offset`.

        A solution is triangles for packing and edges for covering. It need not be optimal.
        """
        if self.kernel is None:
            raise InputError(f"there is no kernel to lift from: the answer is {self.answer}")
        graph = graph_from(self.kernel.edges, range(self.kernel.vertices))
        in_run = sorted(self._run.final.graph)
        if self.problem is Problem.PACKING:
            packing = number_packing(NamedGraph(graph, tuple(graph)), solution)
            renamed = (triangle(*(in_run[v] for v in each)) for each in packing)
            return self._input.name_all(lift_packing(self._run.steps, renamed))
        known: dict[Hashable, Vertex] = {v: v for v in graph}
        pairs = name_tuples(solution, size=2, what="edges")
        cover = [edge(known.get(u, -1), known.get(v, -1)) for u, v in pairs]
        if not is_covering(graph, cover):
            raise InputError("expected distinct edges of the kernel that meet all its triangles")
        lifted = lift_covering(self._run.steps, ((in_run[u], in_run[v]) for u, v in cover))
        return self._input.name_all(lifted)

    def to_json(self) -> dict[str, Any]:
        """What `trikernel kernelize --json` prints."""
        return {
            "input": self._input.counts(),
            "problem": self.problem.value,
            "answer": self.answer,
            "offset": self.offset,
            "kernel": self.kernel.to_json() if self.kernel else None,
            "rules": {str(rule): count for rule, count in self.rules.items()},
        }


@overload
def kernelize(
    graph: GraphOf[Name],
    k: int | None = None,
    problem: ProblemName = "packing",
    *,
    packing: Iterable[Iterable[Hashable]] = (),
    seed: int | None = None,
    schedule: ScheduleName = "sweep",
    method: MethodName = "paper",
) -> Kernelization[Name]: ...
@overload
def kernelize(
    graph: OtherGraph,
    k: int | None = None,
    problem: ProblemName = "packing",
    *,
    packing: Iterable[Iterable[Hashable]] = (),
    seed: int | None = None,
    schedule: ScheduleName = "sweep",
    method: MethodName = "paper",
) -> Kernelization[Any]: ...
@fewer_collections()
def kernelize(
    graph: GraphLike | NamedGraph,
    k: int | None = None,
    problem: ProblemName = "packing",
    *,
    packing: Iterable[Iterable[Hashable]] = (),
    seed: int | None = None,
    schedule: ScheduleName = "sweep",
    method: MethodName = "paper",
) -> Kernelization[Any]:
    """Reduce (graph, k) to an answer, or to an equivalent instance of at most 3k vertices.

    `graph` is a networkx graph or pairs of hashable names, and is left untouched. Without k,
    Rules 1 and 5 are left out. The greedy method starts from `packing`, in an order that `seed`
    shuffles. `schedule` is "sweep" or "paper".

    With `method="crown"` the kernel has at most 2k vertices for covering and 5k/2 for packing, and
    with `"odd-crown"` 2k. These keep no packing, so they refuse `packing`, `seed` and `schedule`.

    >>> result = kernelize([("a", "b"), ("b", "c"), ("a", "c"), ("c", "d")], k=1)
    >>> result.kernel.origin, result.lift(result.kernel.packing)
    (('a', 'b', 'c'), [('a', 'b', 'c')])
    """
    named = number_vertices(graph)
    problem = problem_called(problem)
    k, seed = integer_or_none(k, "k"), integer_or_none(seed, "seed")
    record, first = method_called(method), number_packing(named, packing)
    record.check_options(packing=bool(first), seed=seed, schedule=schedule)
    run = record.reduce(named.graph, problem, k, schedule=schedule, packing=first, seed=seed)
    return kernelization_of(named, run)


def kernelization_of(named: NamedGraph[Name], run: Run) -> Kernelization[Name]:
    kernel = kernel_of(run, named.names)
    problem = run.final.problem
    return Kernelization(problem, run.answer, kernel, run.offset, run.applications, named, run)
