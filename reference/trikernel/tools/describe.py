"""Steps and verdicts in the user's names."""

from collections.abc import Callable, Hashable, Iterable
from typing import Any, assert_never

from trikernel.crowning.steps import Cap, Glue, RemoveOddCrown, Step
from trikernel.paper.definitions import Vertex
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

Namer = Callable[[Vertex], Hashable]

MOST_LISTED = 6


def listed(items: Iterable[object]) -> str:
    texts = [str(item) for item in items]
    more = f" and {len(texts) - MOST_LISTED} more" if len(texts) > MOST_LISTED else ""
    return ", ".join(texts[:MOST_LISTED]) + more


def braces(names: Iterable[object]) -> str:
    return "{" + listed(names) + "}"


def still_to_do(step: Step, name: Namer) -> str:
    """One sentence that names a rule that still applies, and says where."""

    def parts(items: Iterable[Iterable[Vertex]]) -> str:
        return listed(braces(map(name, part)) for part in items)

    match step:
        case Pack():
            return f"the packing is not maximal: {parts(step.added[:1])} can be added"
        case Decide():
            where = f"the answer is {step.answer}"
        case DeleteEdge():
            where = f"edge {parts([step.edge])} lies in no triangle"
        case DeleteVertex():
            where = f"vertex {name(step.vertex)} lies in no triangle"
        case DeleteK4():
            where = f"the K4 on {parts([step.vertices])} shares no edge with another triangle"
        case Split():
            where = f"the edges from {name(step.vertex)} to {parts([step.part])} can be split off"
        case Swap():
            where = f"{parts(step.removed)} can be traded for {parts(step.added)}"
        case RemoveCrown():
            where = f"{parts([step.crown.vertices])} is a crown with head {parts(step.crown.head)}"
        case Cap():
            where = f"only {name(step.spanner)} spans the edges of {parts([step.triangle])}"
        case RemoveOddCrown():
            where = f"{parts(step.crown.packing)} is an odd crown"
        case Glue():
            where = f"{parts([step.vertices])} lie in different components"
        case _:
            assert_never(step)
    return f"Rule {step.rule} still applies: {where}"


def witness_of(verdict: Verdict, name: Namer) -> dict[str, Any]:
    return {
        "note": verdict.note,
        "vertices": [name(v) for v in sorted(verdict.vertices)],
        "edges": [[name(v) for v in each] for each in sorted(verdict.edges)],
        "triangles": [[name(v) for v in each] for each in sorted(verdict.triangles)],
    }


def in_words(witness: dict[str, Any]) -> str:
    parts = {
        "vertices": listed(witness["vertices"]),
        "edges": listed(map(braces, witness["edges"])),
        "triangles": listed(map(braces, witness["triangles"])),
    }
    return "; ".join([witness["note"], *(f"{kind} {text}" for kind, text in parts.items() if text)])
