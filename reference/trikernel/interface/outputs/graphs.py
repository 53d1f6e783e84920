"""Writing a graph in a form that reads back, with no options, as the same graph."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import partial
from pathlib import Path

from trikernel.errors import InputError
from trikernel.interface.inputs.readers import dimacs, graph6, graphml
from trikernel.interface.inputs.tables.column_names import plain
from trikernel.interface.inputs.text import excerpt, printable
from trikernel.interface.inputs.vertex_names import NamedGraph
from trikernel.interface.outputs.atomic import format_suffix
from trikernel.interface.outputs.edge_lists import render_csv, render_edgelist
from trikernel.paper.definitions import Graph

_WRITERS: dict[str, Callable[[Graph, Sequence[str]], Iterable[str]]] = {
    "edgelist": partial(render_edgelist, separator=" "),
    "tsv": partial(render_edgelist, separator="\t"),
    "csv": render_csv,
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
