"""By how much one step lowers both optima, on a graph that is small enough to search."""

from trikernel.auditing.exhaustive_search import SMALL_GRAPH_EDGES, optimum, small_optima
from trikernel.crowning.steps import Step
from trikernel.engine.instance import MutableInstance, apply
from trikernel.paper.definitions import Problem
from trikernel.paper.lemmas import Fall


def is_small(instance: MutableInstance) -> bool:
    return instance.edge_count <= SMALL_GRAPH_EDGES


def fall_by(instance: MutableInstance, step: Step) -> Fall:
    """By how much the step lowers the optima. It is taken on a copy, by the code that runs use.

    The search is exponential, so it is left out, at a cost of O(1), unless the graph is small.
    """
    if not is_small(instance) or (before := small_optima(instance.graph)) is None:
        return None
    after = MutableInstance(instance.graph)
    try:
        apply(after, step)
    except KeyError:  # it deletes what is not there, which the check will say
        return None
    packing, covering = (optimum(after.graph, problem) for problem in Problem)
    return before[0] - packing, before[1] - covering
