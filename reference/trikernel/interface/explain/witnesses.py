"""What to highlight for a step or a verdict."""

from collections.abc import Iterable
from itertools import combinations
from typing import assert_never

from trikernel.crowning.steps import Cap, Glue, RemoveOddCrown, Step
from trikernel.interface.explain.scene import Marks, part_of
from trikernel.paper import steps
from trikernel.paper.definitions import edge
from trikernel.paper.discharging import Holder
from trikernel.paper.lemmas import Verdict


def marks_of_step(step: Step, taken: bool = False) -> Marks:
    """The witness in the graph before the step. For a split that is `taken`, in the one after."""
    match step:
        case steps.Decide():
            return {}
        case steps.DeleteEdge():
            return _all([step.edge])
        case steps.DeleteVertex():
            return _all([step.vertex])
        case steps.DeleteK4():
            return _all(combinations(step.vertices, 2))
        case steps.Split():
            end = step.new_vertex if taken else step.vertex
            return _all([step.vertex, end, *(edge(end, u) for u in step.part)])
        case steps.Pack() | steps.Swap():
            stay = {*step.removed} & {*step.added}
            return _all(step.removed, "leaves") | _all(step.added, "joins") | _all(stay)
        case steps.RemoveCrown():
            crown = step.crown
            return _all(crown.vertices, "C") | _all(crown.head, "H") | _all(crown.witness, "P")
        case Cap():
            return _all([step.spanner, step.triangle])
        case RemoveOddCrown():
            rims: Marks = {side: f"X{i}" for i, X in enumerate(step.crown.rims, 1) for side in X}
            return rims | _all(step.crown.heads, "H") | _all(step.crown.packing, "P")
        case Glue():
            return _all(step.vertices)
        case _:
            assert_never(step)


def marks_of_verdicts(verdicts: Iterable[Verdict]) -> Marks:
    witnesses: list[Iterable[Holder]] = [
        (*it.vertices, *it.edges, *it.triangles) for it in verdicts
    ]
    return _all(each for witness in witnesses for each in witness)


def _all(holders: Iterable[Holder], role: str = "witness") -> Marks:
    return dict.fromkeys(map(part_of, holders), role)
