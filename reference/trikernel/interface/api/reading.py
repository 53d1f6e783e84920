"""`read`: the command line's GRAPH argument, for Python."""

import os
import warnings
from collections.abc import Sequence
from typing import Any

import networkx as nx

from trikernel.engine.collector import fewer_collections
from trikernel.errors import InputError
from trikernel.interface.api.arguments import integer_or_none, not_negative
from trikernel.interface.api.choices import FormatName
from trikernel.interface.inputs.read import ReadOptions, read_graph
from trikernel.paper.definitions import edges
from trikernel.tools.limits import Limits
from trikernel.tools.numbering import to_networkx


@fewer_collections()
def read(
    path: str | os.PathLike[str],
    *,
    format: FormatName | None = None,
    header: bool | None = None,
    separator: str | None = None,
    columns: str | Sequence[int] | None = None,
    encoding: str | None = None,
    pick: int | None = None,
    max_vertices: int = Limits.vertices,
    max_edges: int = Limits.edges,
    max_triangles: int = Limits.triangles,
    max_bytes: int = Limits.bytes,
    max_depth: int = Limits.depth,
) -> "nx.Graph[Any]":
    """The graph in a file, `-`, `g6:STRING` or `example:NAME`, as the command line reads it.

    The keywords are the command line's reading options, so `columns` and `pick` count from 1.
    Each note on a choice that was made becomes a UserWarning. Names from a file are text.

    >>> read("g6:Bw").number_of_edges()
    3
    """
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"path must be a file name, not {type(path).__name__}")
    if isinstance(columns, Sequence) and not isinstance(columns, str):
        columns = ",".join(map(str, columns))
    texts = {"format": format, "separator": separator, "columns": columns, "encoding": encoding}
    for keyword, text in texts.items():
        if not isinstance(text, str | None):
            raise InputError(f"{keyword} must be text or None, not {text!r}")
    if not isinstance(header, bool | None):  # pandas users write header=0 for a header
        raise InputError(f"header must be True, False or None, not {header!r}")
    limits = Limits(
        not_negative(max_vertices, "max_vertices"),
        not_negative(max_edges, "max_edges"),
        not_negative(max_triangles, "max_triangles"),
        not_negative(max_bytes, "max_bytes"),
        not_negative(max_depth, "max_depth"),
    )
    pick, source = integer_or_none(pick, "pick"), os.fsdecode(path)
    try:
        loaded = read_graph(
            source, ReadOptions(format, header, separator, encoding, pick, limits, columns)
        )
    except InputError as error:
        if " --" in str(error):
            error.add_note('In Python an option is a keyword: format="matrix", header=False, ...')
        raise
    for note in loaded.notes:
        warnings.warn(f"{source}: {note}", stacklevel=3)  # past the decorator
    names = loaded.named.names
    return to_networkx(names, ((names[u], names[v]) for u, v in edges(loaded.named.graph)))
