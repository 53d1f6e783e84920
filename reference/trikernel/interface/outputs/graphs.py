"""Writing a graph in a form that reads back, with no options, as the same graph."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import partial
from pathlib import Path

from trikernel.errors import InputError
from trikernel.interface.escapes import MARK, escape_all
from trikernel.interface.inputs.edge_lists.own_files import (
    TITLE,
    is_all_triangles,
    is_in_core_order,
)
from trikernel.interface.inputs.readers import dimacs, graph6, graphml
from trikernel.interface.inputs.tables.cell_values import MISSING, respellings
from trikernel.interface.inputs.tables.column_names import plain
from trikernel.interface.inputs.tables.rows import quote
from trikernel.interface.inputs.vertex_names import NamedGraph
from trikernel.interface.outputs.atomic import format_suffix
from trikernel.interface.text import excerpt, printable
from trikernel.paper.definitions import Edge, Graph, edges


def _render_edgelist(graph: Graph, names: Sequence[str], separator: str) -> Iterator[str]:
    # Spreadsheets open tab-separated files, so those are guarded like CSV.
    names, escaped = escape_all(names, formulas=separator == "\t")
    pairs = _pairs(graph)
    # With this count, no reader has to wonder whether the first row is an edge.
    yield f"{TITLE} Nodes: {len(graph)} Edges: {len(pairs)}"
    if escaped:
        yield f"# {MARK}"
    for u, v in pairs:
        yield f"{quote(names[u])}{separator}{quote(names[v])}"


def _render_csv(graph: Graph, names: Sequence[str]) -> Iterator[str]:
    pairs = _pairs(graph)
    needs_mark = bool(respellings(names)) or not MISSING.isdisjoint(names)
    if needs_mark and is_in_core_order(rows := [(names[u], names[v]) for u, v in pairs]):
        needs_mark = not is_all_triangles(rows)
    names, escaped = escape_all(names, formulas=True, always=needs_mark)
    taken, suffix = set(names), ""
    while {f"Source{suffix}", f"Target{suffix}"} & taken:
        suffix += "_"
    yield f"Source{suffix},Target{suffix}" + (f",{MARK}" if escaped else "")
    for u, v in pairs:
        yield f"{quote(names[u])},{quote(names[v])}" + ("," if escaped else "")


def _pairs(graph: Graph) -> list[Edge]:
    """The edges, and a loop for each isolated vertex, which has no other way into the list."""
    return edges(graph) + [(v, v) for v in sorted(graph) if not graph[v]]


_WRITERS: dict[str, Callable[[Graph, Sequence[str]], Iterable[str]]] = {
    "edgelist": partial(_render_edgelist, separator=" "),
    "tsv": partial(_render_edgelist, separator="\t"),
    "csv": _render_csv,
    "dimacs": partial(dimacs.render, pace=False),
    "pace": partial(dimacs.render, pace=True),
    "graph6": lambda graph, _: [graph6.render_graph6(graph)],
    "sparse6": lambda graph, _: [graph6.render_sparse6(graph)],
    "graphml": graphml.render,
}
OUTPUT_FORMATS = tuple(_WRITERS)
_EXTENSIONS = {
    **{format: format for format in _WRITERS},
    **dict.fromkeys(["", "txt", "edges", "el"], "edgelist"),
    **dict.fromkeys(["col", "clq"], "dimacs"),
    "gr": "pace",
    "g6": "graph6",
    "s6": "sparse6",
}


def output_format(path: Path, override: str | None) -> str:
    """The format to write: the override if there is one, or else what the extension says."""
    extension = format_suffix(path).removeprefix(".")
    if override is not None:
        return _known(override)
    if extension not in _EXTENSIONS:
        known = ".txt, .csv, .tsv, .gr, .dimacs, .g6, .s6 or .graphml"
        raise InputError(f"cannot write {printable(path)}: end its name in {known}")
    return _EXTENSIONS[extension]


def render_graph(named: NamedGraph, format: str) -> str:
    names = [str(name) for name in named.names]
    if len(set(names)) < len(names):
        raise InputError(
            "two vertices have names that are spelled alike, so a file would merge them"
        )
    return "".join(f"{line}\n" for line in _WRITERS[_known(format)](named.graph, names))


def kernel_names(origin: Sequence[Hashable], taken: Iterable[Hashable]) -> tuple[str, ...]:
    """Distinct names for a kernel: the copies of a split vertex v are v, v_2, v_3, ..."""
    used = {*map(str, taken), *map(str, origin)}
    copies: dict[str, int] = {}
    names = []
    for stem in map(str, origin):
        name = stem
        if stem in copies:
            while name in used:
                copies[stem] += 1
                name = f"{stem}_{copies[stem]}"
            used.add(name)
        else:
            copies[stem] = 1
        names.append(name)
    return tuple(names)


def _known(name: str) -> str:
    if not (key := plain(name)) or key not in _EXTENSIONS:
        raise InputError(f"cannot write {excerpt(name)}; choose from {', '.join(OUTPUT_FORMATS)}")
    return _EXTENSIONS[key]
