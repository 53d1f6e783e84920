"""One step as a certificate spells it: the writer, and a strict reader of the paper's steps."""

import json
from collections import Counter
from collections.abc import Callable
from typing import Any, assert_never

from trikernel.auditing.certified_steps import (
    AnswerByTheorem,
    CertificateStep,
    LargePacking,
    NoCrownMatching,
)
from trikernel.crowning.steps import Cap, Glue, RemoveOddCrown
from trikernel.errors import InputError
from trikernel.paper.crowns import Crown
from trikernel.paper.steps import (
    Decide,
    DeleteEdge,
    DeleteK4,
    DeleteVertex,
    Pack,
    RemoveCrown,
    Split,
    Step,
    Swap,
)

Reader = Callable[[Any], Any]  # of one field. It raises InputError with what it expected


def record_of(step: CertificateStep) -> dict[str, Any]:
    """The step as a JSON object, with tuples for its lists."""
    match step:
        case Decide(rule, answer):
            return {"step": "decide", "rule": rule, "answer": answer}
        case DeleteEdge(edge):
            return {"step": "delete-edge", "edge": edge}
        case DeleteVertex(vertex):
            return {"step": "delete-vertex", "vertex": vertex}
        case DeleteK4(vertices):
            return {"step": "delete-k4", "vertices": vertices}
        case Split(vertex, part, new_vertex):
            return {"step": "split", "vertex": vertex, "part": part, "new_vertex": new_vertex}
        case Pack(removed, added):
            return {"step": "pack", "removed": removed, "added": added}
        case Swap(rule, removed, added):
            return {"step": "swap", "rule": rule, "removed": removed, "added": added}
        case RemoveCrown(crown):
            parts = {"vertices": crown.vertices, "head": crown.head, "witness": crown.witness}
            return {"step": "crown", **parts}
        case Cap(triangle, spanner):
            return {"step": "cap", "triangle": triangle, "spanner": spanner}
        case RemoveOddCrown(odd):
            return {
                "step": "odd-crown",
                "packing": odd.packing,
                "heads": odd.heads,
                "rims": odd.rims,
            }
        case Glue(vertices):
            return {"step": "glue", "vertices": vertices}
        case LargePacking(triangles):
            return {"step": "bound", "packing": triangles}
        case NoCrownMatching(pairs):
            return {"step": "irreducible", "matching": [(v, *side) for v, side in pairs]}
        case AnswerByTheorem(theorem, answer):
            return {"step": "decide", "rule": theorem.removeprefix("Theorem "), "answer": answer}
        case _:
            assert_never(step)


def step_from(record: object) -> Step:
    """The step of version 1 that this parsed JSON spells, with all its lists sorted.

    An InputError names the field that is missing, unknown or of the wrong shape. Whether a rule
    allows the step is not asked.
    """
    if not isinstance(record, dict):
        raise InputError(f"a step must be a JSON object, not {_shown(record)}")
    kind = record.get("step")
    if not isinstance(kind, str) or kind not in _KINDS:
        given = f"not {_shown(kind)}" if "step" in record else "and is missing"
        raise InputError(f'the field "step" must be one of {", ".join(_KINDS)}, {given}')
    make, readers = _KINDS[kind]
    for field in record:
        if field != "step" and field not in readers:
            raise InputError(f"a {kind} step has no field {_shown(field)}")
    values = []
    for field, read in readers.items():
        if field not in record:
            raise InputError(f'the {kind} step lacks the field "{field}"')
        try:
            values.append(read(record[field]))
        except InputError as error:
            raise InputError(f'the field "{field}" of the {kind} step: {error}') from None
    return make(*values)


def _shown(value: object) -> str:
    text = json.dumps(value, default=repr)
    return text if len(text) <= 40 else text[:37] + "..."


def _vertex(value: object) -> int:
    if type(value) is not int or value < 0:
        raise InputError(f"expected the number of a vertex, not {_shown(value)}")
    return value


def _list_of(read: Reader, size: int | None = None) -> Reader:
    def read_list(value: object) -> tuple[Any, ...]:
        if not isinstance(value, list | tuple) or size not in (None, len(value)):
            wanted = f"a list of {size} vertices" if size else "a list"
            raise InputError(f"expected {wanted}, not {_shown(value)}")
        items = sorted(map(read, value))
        if len(set(items)) < len(items):
            raise InputError(f"{_shown(Counter(items).most_common(1)[0][0])} is listed twice")
        return tuple(items)

    return read_list


def _among(*choices: int | str) -> Reader:
    def read_choice(value: object) -> object:
        if type(value) is not type(choices[0]) or value not in choices:  # true is not 1
            raise InputError(f"expected {' or '.join(map(_shown, choices))}, not {_shown(value)}")
        return value

    return read_choice


_VERTICES, _EDGE = _list_of(_vertex), _list_of(_vertex, 2)
_TRIANGLES = _list_of(_list_of(_vertex, 3))
# Each kind of step: what makes it, and a reader for each of its fields, in that order.
_KINDS: dict[str, tuple[Callable[..., Step], dict[str, Reader]]] = {
    "decide": (Decide, {"rule": _among(1, 5), "answer": _among("yes", "no")}),
    "delete-edge": (DeleteEdge, {"edge": _EDGE}),
    "delete-vertex": (DeleteVertex, {"vertex": _vertex}),
    "delete-k4": (DeleteK4, {"vertices": _list_of(_vertex, 4)}),
    "split": (Split, {"vertex": _vertex, "part": _VERTICES, "new_vertex": _vertex}),
    "pack": (Pack, {"removed": _TRIANGLES, "added": _TRIANGLES}),
    "swap": (Swap, {"rule": _among(6, 7, 8), "removed": _TRIANGLES, "added": _TRIANGLES}),
    "crown": (
        lambda *parts: RemoveCrown(Crown(*parts)),
        {"vertices": _VERTICES, "head": _list_of(_EDGE), "witness": _TRIANGLES},
    ),
}
