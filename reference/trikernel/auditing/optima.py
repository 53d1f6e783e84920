"""The optima before and after a step, for packing and for covering."""

from trikernel.engine.instance import Instance, Problem
from trikernel.engine.steps import Step, apply
from trikernel.optimum import SMALL_GRAPH_EDGES, optimum, small_optima


def is_small(instance: Instance) -> bool:
    return instance.edge_count <= SMALL_GRAPH_EDGES


def small_optima_of(instance: Instance) -> tuple[int, ...] | None:
    """None for a large instance, which this tells without a pass over its graph."""
    return small_optima(instance.graph) if is_small(instance) else None


def optima_after(instance: Instance, step: Step) -> tuple[int, ...]:
    """The step is applied to a copy, by the code that a run uses."""
    after = Instance(instance.graph)
    apply(after, step)
    return tuple(optimum(after.graph, problem) for problem in Problem)
