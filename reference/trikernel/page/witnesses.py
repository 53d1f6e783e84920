"""What to highlight for a step or a verdict."""

from collections.abc import Iterable
from itertools import combinations
from typing import assert_never

from trikernel.crowning.steps import Cap, Glue, RemoveOddCrown, Step
from trikernel.page.scene import Marks, Role
from trikernel.paper.definitions import Triangle, edge
from trikernel.paper.lemmas import Verdict
from trikernel.paper.steps import (
    Decide,
    DeleteEdge,
    DeleteK4,
    DeleteVertex,
    Pack,
    RemoveCrown,
    Split,
    Swap,
)


def marks_of_step(step: Step, taken: bool = False) -> Marks:
    """The witness in the graph before the step. For a split that is `taken`, in the one after."""
    match step:
        case Decide():
            return Marks()
        case DeleteEdge():
            return Marks(edges=frozenset([step.edge]))
        case DeleteVertex():
            return Marks(frozenset([step.vertex]))
        case DeleteK4():
            return Marks(edges=frozenset(combinations(step.vertices, 2)))
        case Split():
            end = step.new_vertex if taken else step.vertex
            return Marks(frozenset([step.vertex, end]), frozenset(edge(end, u) for u in step.part))
        case Pack() | Swap():
            roles = _all(step.removed, "leaves") | _all(step.added, "joins")
            return Marks(triangles=roles | _all({*step.removed} & {*step.added}, "witness"))
        case RemoveCrown():
            crown = step.crown
            witness = _all(crown.witness, "crown")
            return Marks(frozenset(crown.vertices), frozenset(crown.head), witness, of_crown=True)
        case Cap():
            return Marks(frozenset([step.spanner]), triangles=_all([step.triangle], "witness"))
        case RemoveOddCrown():
            packing = _all(step.crown.packing, "crown")
            return Marks(edges=frozenset(step.crown.heads), triangles=packing, of_crown=True)
        case Glue():
            return Marks(frozenset(step.vertices[:1] if taken else step.vertices))
        case _:
            assert_never(step)


def marks_of_verdicts(verdicts: list[Verdict]) -> Marks:
    return Marks(
        frozenset(v for verdict in verdicts for v in verdict.vertices),
        frozenset(side for verdict in verdicts for side in verdict.edges),
        _all((each for verdict in verdicts for each in verdict.triangles), "witness"),
    )


def _all(triangles: Iterable[Triangle], role: Role) -> dict[Triangle, Role]:
    return dict.fromkeys(triangles, role)
