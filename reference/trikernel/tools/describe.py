"""Steps and verdicts in the user's names."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import Any, assert_never

from trikernel.auditing.allowed_reasons import Objection
from trikernel.auditing.replay_order import ORDER
from trikernel.auditing.runner import CheckedRun
from trikernel.crowning.steps import Cap, Glue, RemoveOddCrown, Step
from trikernel.engine.lifting import origins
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


class DistinctNames:
    """The input's names. A vertex that Rule 4 split off from a is a#7, if its number is 7."""

    def __init__(self, names: Sequence[Hashable], steps: Sequence[Step]) -> None:
        origin, taken = origins(steps), set(map(str, names))
        self.names = dict(enumerate(names))
        for v in (step.new_vertex for step in steps if isinstance(step, Split)):
            self.names[v] = f"{names[origin(v)]}#{v}"
            while self.names[v] in taken:
                self.names[v] = f"{self.names[v]}#"

    def __call__(self, v: Vertex) -> Hashable:
        return self.names[v]


def still_to_do(step: Step, name: Namer) -> str:
    """One sentence that names a rule that still applies, and says where."""
    rule = f"Rule {step.rule} still applies" if step.rule else "the packing is not maximal"
    return f"{rule}: {_where_it_applies(step, name)}"


def fault_in_words(done: CheckedRun, name: Namer) -> str | None:
    """What is wrong with the run itself. If that is one step, it names the objects in the way."""
    if done.fault is None:
        return None
    if done.refusal:
        cause = done.refusal.cause
        why = (
            cause.in_words(name) if isinstance(cause, Objection) else _where_it_applies(cause, name)
        )
        return f"{done.fault.note}: {why}"
    if done.steps_left:
        lowest = min(done.steps_left, key=lambda step: ORDER.index(step.rule))
        return f"{done.fault.note}: {still_to_do(lowest, name)}"
    return done.fault.note


def _where_it_applies(step: Step, name: Namer) -> str:
    def parts(items: Iterable[Iterable[Vertex]]) -> str:
        return listed(braces(map(name, part)) for part in items)

    match step:
        case Pack():
            where = f"{parts(step.added[:1])} can be added"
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
    return where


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
