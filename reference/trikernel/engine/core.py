"""The crown method from end to end: a kernel for (G, k), and the core of G."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from trikernel.crowning import rules
from trikernel.crowning.schedule import exhaust
from trikernel.engine import run
from trikernel.engine.instance import Instance, Method, Problem
from trikernel.engine.lifting import origins
from trikernel.engine.rules import find_trivial_answer
from trikernel.engine.steps import Step
from trikernel.graph import Graph, Vertex, without_idle


def reduce(
    graph: Graph,
    problem: Problem = Problem.PACKING,
    k: int | None = None,
    *,
    observe: run.Observer | None = None,
) -> run.Run:
    """An answer, or at most 2k' vertices for covering and 5k'/2 for packing.

    Without k, the run ends at the irreducible graph.
    """
    done = run.reduce(graph, problem, k, schedule=lambda it, _: _steps(it), observe=observe)
    return replace(done, method=Method.CROWN)


def _steps(instance: Instance) -> Iterator[Step]:
    if not find_trivial_answer(instance):
        yield from exhaust(instance)
    if last := (
        find_trivial_answer(instance)
        or rules.find_large_graph(instance)
        or rules.find_glue(instance)
    ):
        yield last


@dataclass(frozen=True)
class Core:
    """optimum(input) = optimum(graph) + offset. `reduction.lifting` lifts through the steps."""

    graph: Graph
    offset: int
    origin: dict[Vertex, Vertex]  # the input's vertex that each came from
    steps: tuple[Step, ...]  # from the input without its idle vertices and edges


def core(
    graph: Graph, problem: Problem = Problem.PACKING, in_time: Callable[[], bool] = lambda: True
) -> Core:
    """The irreducible graph, less its lone K4s. That it is unique is observed, not proved.

    The offset is right even if `in_time` cuts the work short.
    """
    schedule = run.while_in_time(lambda it, _: exhaust(it, lone_k4s=True), in_time)
    done = run.reduce(without_idle(graph), problem, schedule=schedule)
    origin = origins(done.steps)
    return Core(done.final.graph, done.offset, {v: origin(v) for v in done.final.graph}, done.steps)
