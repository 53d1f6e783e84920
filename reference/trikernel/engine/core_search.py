"""The core of a graph: what remains once every crown, cap and lone K4 is removed."""

from collections.abc import Callable
from dataclasses import dataclass

from trikernel.crowning.steps import Step
from trikernel.engine import run
from trikernel.engine.crown_method import exhaust
from trikernel.engine.lifting import origins
from trikernel.engine.mutable_graph import MutableGraph, without_idle
from trikernel.paper.definitions import Problem, Vertex


@dataclass(frozen=True)
class Core:
    """optimum(input) = optimum(graph) + offset. `engine.lifting` carries solutions back."""

    graph: MutableGraph
    offset: int
    origin: dict[Vertex, Vertex]  # the input's vertex that each came from
    steps: tuple[Step, ...]  # they start from the input, less what lies in no triangle


def core(
    graph: MutableGraph,
    problem: Problem = Problem.PACKING,
    in_time: Callable[[], bool] = lambda: True,
) -> Core:
    """The irreducible graph, less its lone K4s. By Theorem C, its edges are always the same.

    The offset is right even if `in_time` cuts the work short.
    """
    schedule = run.while_in_time(lambda it, _: exhaust(it, lone_k4s=True), in_time)
    done = run.reduce(without_idle(graph), problem, schedule=schedule)
    origin = origins(done.steps)
    return Core(done.final.graph, done.offset, {v: origin(v) for v in done.final.graph}, done.steps)
