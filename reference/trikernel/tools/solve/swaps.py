"""A good packing of a piece by the paper's Rules 6-8. It is a lower bound on a covering too."""

from collections.abc import Callable, Sequence
from time import monotonic

from trikernel.crowning.steps import Step
from trikernel.engine.instance import MutableInstance
from trikernel.engine.lifting import lift_packing
from trikernel.engine.mutable_graph import graph_from
from trikernel.engine.run import reduce, while_in_time
from trikernel.engine.sweep import sweep
from trikernel.paper.definitions import Edge, Problem
from trikernel.tools.solve.exact import Found
from trikernel.tools.solve.piece import at_a_glance

SECONDS_BETWEEN_REPORTS = 0.5  # since each packing is checked


def swap(
    piece: Sequence[Edge], problem: Problem, seconds: float, report: Callable[[Found], None]
) -> Found:
    """`seconds` is heeded between steps, and the search for one step may be long."""
    graph, steps = graph_from(piece), list[Step]()
    deadline, due = monotonic() + seconds, monotonic() + SECONDS_BETWEEN_REPORTS

    def so_far(instance: MutableInstance) -> Found:
        packing = tuple(lift_packing(steps, instance.packing))
        return Found(packing) if problem is Problem.PACKING else Found(bound=len(packing))

    def observe(instance: MutableInstance, step: Step) -> None:
        nonlocal due
        if monotonic() >= due:
            report(so_far(instance))
            due = monotonic() + SECONDS_BETWEEN_REPORTS
        steps.append(step)

    schedule = while_in_time(sweep, lambda: monotonic() < deadline)
    final = reduce(graph, schedule=schedule, observe=observe).final
    if monotonic() >= deadline:  # with luck, what follows could beat a longer run
        return so_far(final)
    return Found(*at_a_glance(graph, problem, lift_packing(steps, final.packing)))
