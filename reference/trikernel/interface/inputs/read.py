"""From the GRAPH argument to a graph."""

from dataclasses import replace

from trikernel.engine.mutable_graph import edge_count
from trikernel.errors import InputError
from trikernel.interface.inputs.builder import LoadedGraph
from trikernel.interface.inputs.detect import detect_format
from trikernel.interface.inputs.document import Document, open_document
from trikernel.interface.inputs.edge_lists import edgelist
from trikernel.interface.inputs.faults import check_pick, located
from trikernel.interface.inputs.read_options import (
    DEFAULT_OPTIONS,
    FORMATS,
    ReadOptions,
    format_named,
)
from trikernel.interface.inputs.readers import (
    adjlist,
    dimacs,
    gml,
    graph6,
    graphml,
    literal,
    matrix,
    matrixmarket,
    metis,
    name_sequences,
    pajek,
    records,
    showg,
)
from trikernel.interface.inputs.readers.doubtful_names import check_typed_names

__all__ = ["LoadedGraph", "ReadOptions", "read_graph"]

_READERS = {
    "edgelist": edgelist.read,
    "dimacs": dimacs.read,
    "metis": metis.read,
    "matrixmarket": matrixmarket.read,
    "matrix": matrix.read,
    "pajek": pajek.read,
    "gml": gml.read,
    "graphml": graphml.read,
    "graph6": graph6.read,
    "adjlist": adjlist.read,
    "showg": showg.read,
    "literal": literal.read,
    "multiline": records.read_multiline,
    "neighbors": name_sequences.read_neighbors,
    "pairs": name_sequences.read_pairs,
    "ends": name_sequences.read_ends,
    "tagged": records.read_tagged,
    "tgf": records.read_tgf,
    "lgl": records.read_lgl,
    "sif": records.read_sif,
}
_MAY_HOLD_SEVERAL = ("pajek", "gml", "graphml", "graph6", "showg", "tagged")
_GUESSED = ("metis", "matrix", "graph6", "adjlist", "literal", "tagged", "tgf", "lgl", "sif")


def read_graph(source: str, options: ReadOptions = DEFAULT_OPTIONS) -> LoadedGraph:
    """Read a file, `-`, `g6:STRING` or `example:NAME`, or raise InputError."""
    if options.format is not None:
        options = replace(options, format=format_named(options.format))
    if source.startswith(("example:", "g6:")):
        return _read_inline(source, options)
    with open_document(source, options.encoding, options.limits) as document:
        loaded = _read_document(document, source, options)
        options.limits.check_triangles(loaded.named.graph)
        return loaded


def _read_document(document: Document, source: str, options: ReadOptions) -> LoadedGraph:
    format = options.format or detect_format(document, source, options)
    if format in literal.SHAPES and literal.opens(document):
        format = "literal"
    if options.columns and format != "edgelist":
        raise InputError(f"--columns is for edge lists, and this is read as {FORMATS[format]}")
    if format not in _MAY_HOLD_SEVERAL:
        check_pick(options.pick, 1)
    try:
        loaded = _READERS[format](document, options)
        check_typed_names(loaded, document, options)
        return loaded
    except InputError as error:
        if options.format or format not in _GUESSED or "--format" in str(error):
            raise
        raise InputError(f"{error} (read as {FORMATS[format]}; --format overrides)") from None


def _read_inline(source: str, options: ReadOptions) -> LoadedGraph:
    scheme, _, rest = source.partition(":")
    limits = options.limits
    with located(source if len(source) < 40 else f"{source[:36]}..."):
        check_pick(options.pick, 1)
        if scheme == "g6":
            loaded = graph6.load_line(rest.encode(errors="replace"), limits)
        else:
            from trikernel.interface.inputs.examples import (
                example,  # imports networkx, which is slow
            )

            loaded = LoadedGraph(example(rest), "example")
        limits.check_vertices(len(loaded.named.graph))
        limits.check_edges(edge_count(loaded.named.graph))
        limits.check_triangles(loaded.named.graph)
    return loaded
