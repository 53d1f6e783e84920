"""Writing a solution: a packing reads back with --packing, and a covering as a graph."""

import json
from collections.abc import Hashable, Iterable, Sequence
from pathlib import Path

from trikernel.engine.mutable_graph import graph_from
from trikernel.errors import InputError
from trikernel.interface.escapes import escape_all
from trikernel.interface.inputs.tables.rows import quote
from trikernel.interface.inputs.vertex_names import NamedGraph
from trikernel.interface.outputs.atomic import format_suffix
from trikernel.interface.outputs.graphs import render_graph
from trikernel.interface.text import excerpt, printable
from trikernel.paper.definitions import Problem

_SEPARATORS = {"txt": " ", "csv": ",", "tsv": "\t"}


def solution_format(path: Path, problem: Problem, names: Iterable[Hashable] = ()) -> str:
    """What the extension asks for, if a solution in these names can be written so."""
    format = format_suffix(path).removeprefix(".") or "txt"
    refusal = f"cannot write {printable(path)}"
    if format not in (*_SEPARATORS, "json"):
        raise InputError(f"{refusal}: end its name in .txt, .csv, .tsv or .json")
    if problem is Problem.PACKING and format != "json":
        for name in map(str, names):  # an edge list can escape these, but a packing cannot
            if escape_all([name], formulas=format != "txt")[1]:
                cause = f"the name {excerpt(name)} is not safe in a .{format} file"
                raise InputError(f"{refusal}: {cause}; write .json instead")
    return format


def render_solution(parts: Sequence[Sequence[Hashable]], problem: Problem, format: str) -> str:
    rows = [[str(name) for name in part] for part in parts]
    if format == "json":
        return "[" + ",\n ".join(map(json.dumps, rows)) + "]\n"
    if problem is Problem.PACKING:
        return "".join(_SEPARATORS[format].join(map(_cell, row)) + "\n" for row in rows)
    index: dict[str, int] = {}
    pairs = [(index.setdefault(u, len(index)), index.setdefault(v, len(index))) for u, v in rows]
    return render_graph(NamedGraph(graph_from(pairs), (*index,)), format)


def _cell(name: str) -> str:
    """A file that starts with a bracket could be taken for JSON."""
    return f'"{name}"' if (cell := quote(name))[0] in "[{" else cell
