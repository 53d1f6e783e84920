"""From the GRAPH argument to a graph."""

import re
from dataclasses import replace

from trikernel.formats import dimacs, edgelist, graph6
from trikernel.formats.builder import LoadedGraph
from trikernel.formats.document import open_document
from trikernel.formats.faults import located
from trikernel.formats.options import DEFAULT_OPTIONS, ReadOptions, format_named

__all__ = ["LoadedGraph", "ReadOptions", "read_graph"]

_READERS = {"edgelist": edgelist.read, "dimacs": dimacs.read, "graph6": graph6.read}


def read_graph(source: str, options: ReadOptions = DEFAULT_OPTIONS) -> LoadedGraph:
    """Read a file, `-`, `g6:STRING` or `example:NAME`, or raise InputError."""
    if source.startswith("example:"):
        from trikernel.examples import example

        return LoadedGraph(example(source.removeprefix("example:")), "example")
    if source.startswith("g6:"):
        with located("g6:"):
            return graph6.load_line(source[3:].encode(errors="replace"), options.limits)
    with open_document(source, options.encoding, options.limits) as document:
        format = "edgelist"
        if re.search(r"^p \S+ \d+ \d+", document.head, re.MULTILINE):
            format = "dimacs"
        elif re.fullmatch(r"(>>\w+<<)?(:?[?-~]+\s*\n)*:?[?-~]+\s*", document.head):
            format = "graph6"
        loaded = _READERS[format_named(options.format or format)](document, options)
        options.limits.check_triangles(loaded.named.graph)
        return replace(loaded, notes=(*document.notes, *loaded.notes))
