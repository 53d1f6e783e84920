"""A run, written as a certificate that `checker.py` can replay."""

import json
from collections.abc import Iterator
from typing import Any, assert_never

from trikernel.api.kernelization import kernelization_of
from trikernel.errors import InputError
from trikernel.named import NamedGraph
from trikernel.oracle.checker import FORMAT, VERSION, digest
from trikernel.reduction import steps
from trikernel.reduction.run import Run

_encode = json.JSONEncoder(separators=(",", ":")).encode


def certificate_lines(named: NamedGraph, run: Run) -> Iterator[str]:
    """The header, a line for each step, and the claim. Each is ASCII and ends in a newline."""
    names = tuple(map(str, named.names))
    if len(set(names)) < len(names):
        raise InputError("two vertices have names that are spelled alike in a certificate")
    result = kernelization_of(NamedGraph(named.graph, names), run)
    question = {
        "problem": result.problem.value,
        "k": None if run.final.k is None else run.final.k + result.offset,
    }
    graph = {"digest": digest(names, named.spelled_edges()), "vertices": names}
    yield _encode({"format": FORMAT, "version": VERSION, **question, **graph}) + "\n"
    for step in run.steps:
        yield _encode(_record(step)) + "\n"
    kernel = result.kernel.to_json() if result.kernel else None
    claim = {**question, "answer": result.answer, "offset": result.offset, "kernel": kernel}
    yield _encode({"claim": claim}) + "\n"


def _record(step: steps.Step) -> dict[str, Any]:
    match step:
        case steps.Decide(rule, answer):
            return {"step": "decide", "rule": rule, "answer": answer}
        case steps.DeleteEdge(edge):
            return {"step": "delete-edge", "edge": edge}
        case steps.DeleteVertex(vertex):
            return {"step": "delete-vertex", "vertex": vertex}
        case steps.DeleteK4(vertices):
            return {"step": "delete-k4", "vertices": vertices}
        case steps.Split(vertex, part, new_vertex):
            return {"step": "split", "vertex": vertex, "part": part, "new_vertex": new_vertex}
        case steps.Pack(removed, added):
            return {"step": "pack", "removed": removed, "added": added}
        case steps.Swap(rule, removed, added):
            return {"step": "swap", "rule": rule, "removed": removed, "added": added}
        case steps.RemoveCrown(crown):
            parts = {"vertices": crown.vertices, "head": crown.head, "witness": crown.witness}
            return {"step": "crown", **parts}
        case _:
            assert_never(step)
