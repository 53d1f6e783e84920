"""Recognizing a graph in the shapes in which Python programs hold one.

Each shape becomes its declared vertices and its pairs of names. One with two plausible readings is
refused. `networkx.to_networkx_graph` would guess, and would renumber the vertices of plain pairs.
"""

import reprlib
import sys
from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from numbers import Number, Real
from typing import Any, TypeAlias

import networkx as nx
import numpy as np
from networkx.classes.coreviews import AdjacencyView
from networkx.classes.reportviews import NodeView, OutEdgeDataView, OutEdgeView

from trikernel.column_names import is_attribute, named_columns, numbered_columns
from trikernel.errors import InputError

# The vertices that are declared, in order, and the edges, which are yet to be checked as pairs.
Parts: TypeAlias = tuple[Iterable[Hashable], Any]


def vertices_and_pairs(source: Any) -> Parts:
    if isinstance(source, nx.Graph):
        return source, source.edges()
    if isinstance(source, OutEdgeView | OutEdgeDataView):  # the bases of all views of edges
        return (), [each[:2] for each in source]
    if isinstance(source, NodeView):
        raise InputError("these are the nodes of a graph; pass the graph itself")
    if isinstance(source, AdjacencyView):
        return source, [(u, v) for u in source for v in source[u]]
    if _is_a(source, "igraph", "Graph"):
        return _from_igraph(source)
    if _is_a(source, "pandas", "DataFrame"):
        return _from_frame(source)
    if _is_a(source, "scipy.sparse", "sparray") or _is_a(source, "scipy.sparse", "spmatrix"):
        return _from_matrix(source)
    if isinstance(source, np.ndarray):
        return _from_array(source)
    if isinstance(source, Mapping):
        return _from_dict(source)
    if _is_listing(source):
        return _from_rows(source)
    if hasattr(source, "to_networkx"):  # a Kernel or a Core
        return vertices_and_pairs(source.to_networkx())
    raise InputError(
        f"expected edges of 2 hashable names each, or another graph, not {reprlib.repr(source)}"
        + "; trikernel.read opens a file" * (isinstance(source, str) or hasattr(source, "open"))
    )


def plain_names(names: Collection[Hashable]) -> tuple[Hashable, ...]:
    """The names with Python's numbers in place of NumPy's. A missing value is refused."""
    if set(map(type, names)) <= {int, str}:
        return (*names,)
    for name in filter(_is_missing, names):
        raise InputError(
            f"{name!r} is a missing value, not a vertex; drop the edges that have one, or name it"
        )
    return (*map(_plain, names),)


def spelling(name: object) -> str:
    """A key to sort the members of a set by, as their order varies with PYTHONHASHSEED."""
    if isinstance(name, frozenset):
        return repr(sorted(map(spelling, name)))
    return repr([*map(spelling, name)] if isinstance(name, tuple) else name)


def is_hashable(value: object) -> bool:
    try:
        hash(value)
    except TypeError:
        return False
    return True


def _is_a(value: object, module: str, kind: str) -> bool:
    """Whoever holds such an object has imported its library, so we never need to."""
    return isinstance(value, getattr(sys.modules.get(module), kind, ()))


def _is_listing(value: object) -> bool:
    is_scalar = isinstance(value, str | bytes) or getattr(value, "ndim", None) == 0
    return isinstance(value, Iterable) and not is_scalar


def _is_missing(name: object) -> bool:
    if isinstance(name, Number | np.generic):
        return bool(name != name)
    pandas = sys.modules.get("pandas")
    return name is None or (pandas is not None and (name is pandas.NA or name is pandas.NaT))


def _plain(name: Any) -> Any:
    if isinstance(name, np.generic) and name.dtype.kind in "biufU":
        return name.item()
    if type(name) is tuple:
        return (*map(_plain, name),)
    if isinstance(name, tuple) and hasattr(name, "_make"):
        return name._make(map(_plain, name))
    return name


def _from_igraph(graph: Any) -> Parts:
    names: Sequence[Hashable] = range(graph.vcount())
    for key in ("name", "_nx_name"):  # the latter holds the nodes of a networkx graph
        given = graph.vs[key] if key in graph.vs.attributes() else []
        is_usable = is_hashable((*given,)) and not any(map(_is_missing, given))
        if is_usable and len({*given}) == len(names):
            names = given
    return names, [(names[u], names[v]) for u, v in graph.get_edgelist()]


def _from_matrix(matrix: Any, names: Sequence[Hashable] = ()) -> Parts:
    """Dense or sparse. Any entry but zero is an edge."""
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"an adjacency matrix must be square, and this one is {matrix.shape}")
    entries = matrix if isinstance(matrix, np.ndarray) else matrix.tocoo().data
    if np.isnan(entries).any():
        raise InputError("the adjacency matrix has a missing value; put 0 where there is no edge")
    names, (rows, columns) = names or range(matrix.shape[0]), matrix.nonzero()
    pairs = zip(rows.tolist(), columns.tolist(), strict=True)
    return names, [(names[u], names[v]) for u, v in pairs]


def _from_frame(frame: Any) -> Parts:
    labels, n = frame.columns.tolist(), len(frame)
    is_labeled_alike = len({*labels}) == len(labels) == n and {*labels} == {*frame.index}
    # A table of two or three edges that has no labels is numbered alike by chance.
    if is_labeled_alike and labels != [*range(min(n, 3))]:
        try:
            matrix = frame.loc[labels].to_numpy(dtype=float, na_value=np.nan)
        except (TypeError, ValueError):
            pass  # it has names in its cells
        else:
            if labels != [*range(n)] or _looks_like_matrix(matrix):
                return _from_matrix(matrix, labels)
    return _from_table(labels, [column.tolist() for _, column in frame.items()])


def _from_array(array: Any) -> Parts:
    array = array if np.ma.isMaskedArray(array) else np.asarray(array)  # np.matrix has 2D rows
    if (fields := array.dtype.names) and len(fields) > 2:
        return _from_table(fields, [array[field] for field in fields])
    if array.ndim == 2 and len(array) == 2 < array.shape[1]:
        raise InputError("this array may have a row for each end of the edges; if so, pass its .T")
    is_square = array.ndim == 2 and array.shape[0] == array.shape[1] > 3
    if is_square and array.dtype.kind in "biuf" and not np.ma.is_masked(array):
        return _from_matrix(np.asarray(array))
    if array.ndim == 0:
        return vertices_and_pairs(array.item())
    return _from_rows(array if array.dtype.kind in "mM" else array.tolist())


def _from_table(headings: Sequence[object], columns: Sequence[Iterable[Any]]) -> Parts:
    words = [str(heading) for heading in headings]
    ends = named_columns(words) or (numbered_columns(words) if len(words) > 2 else None)
    kept = ends or [i for i, word in enumerate(words) if not is_attribute(word)]
    if len(kept) not in (2, 3) and words:
        raise InputError(
            f"cannot tell which two of {reprlib.repr(words)} hold the ends of the edges; "
            "call them source and target"
        )
    return _from_rows(zip(*(columns[i] for i in kept), strict=True))


def _from_records(records: list[Any]) -> Parts:
    for record in records:
        if not isinstance(record, Mapping):
            raise InputError(f"some edges are records, but one is {reprlib.repr(record)}")
    keys = list(dict.fromkeys(key for record in records for key in record))
    return _from_table(keys, [[record.get(key) for record in records] for key in keys])


def _from_dict(source: Mapping[Any, Any]) -> Parts:
    """Edges with their data, vertices with their neighbors, or the columns of a table."""
    lists = {key: _members(value) for key, value in source.items() if _is_listing(value)}
    members = [member for each in lists.values() for member in each]
    is_closed = any(is_hashable(member) and member in source for member in members)
    weighted = [
        member
        for member in members
        if isinstance(member, tuple | list)
        and not (is_hashable(member) and member in source)
        and any(is_hashable(part) and part in source for part in member)
    ]
    if not (is_closed or weighted) and all(map(_is_listing, source)):
        shapes = {(*map(type, key),) for key in source}
        if members and all(type(it) is tuple and (*map(type, it),) in shapes for it in members):
            raise InputError(
                "the keys of this dict may be edges, or vertices with their neighbors; "
                "pass list(the_dict) or networkx.Graph(the_dict)"
            )
        return _from_rows(source)
    if not is_closed and len(lists) == len(source) and _are_columns(lists):
        columns = (it.values() if isinstance(it, Mapping) else lists[k] for k, it in source.items())
        return _from_table([*source], [*columns])
    for key in (key for key in source if key not in lists):
        found = reprlib.repr(source[key])
        raise InputError(f"expected the neighbors of {reprlib.repr(key)}, not {found}")
    if not any(isinstance(key, tuple) for key in source):
        weighted += (member for member in members if isinstance(member, tuple))
    for member in weighted or (member for member in members if not is_hashable(member)):
        raise InputError(
            f"expected a dict of neighbors, but {reprlib.repr(member)} is no plain name; "
            "list the neighbors without weights, or pass the edges alone"
        )
    return source, [(u, v) for u, neighbors in lists.items() for v in neighbors]


def _members(listing: Iterable[Any]) -> list[Any]:
    return sorted(listing, key=spelling) if isinstance(listing, set | frozenset) else [*listing]


def _are_columns(lists: dict[Any, list[Any]]) -> bool:
    """For lists that hold none of the keys. As neighbors, they would make no triangle."""
    lengths = set(map(len, lists.values()))
    if len(lists) < 2 or not all(isinstance(key, str) for key in lists):
        return False
    if named_columns([*lists]):
        if len(lengths) > 1:
            raise InputError(f"the columns {reprlib.repr([*lists])} differ in length")
        return True
    if len(lengths) == 1 and min(lengths) > 2:
        raise InputError(
            "this dict may hold columns or neighbors; "
            "call the columns source and target, or pass networkx.Graph(the_dict)"
        )
    return False


def _from_rows(source: Iterable[Any]) -> Parts:
    """Pairs are left as they are. Longer rows lose their weight, key or data."""
    rows = list(source)
    is_set = isinstance(source, set | frozenset)
    kinds = set(map(type, rows))
    if any(issubclass(kind, Mapping) for kind in kinds):
        return _from_records(rows)
    are_pairs = kinds <= {tuple, list} and set(map(len, rows)) == {2}  # far quicker than _is_wide
    wide = [] if are_pairs else [row for row in rows if _is_wide(row)]
    if not wide:
        return (), source if is_set else rows
    rows = sorted(rows, key=spelling) if is_set else rows
    if all(hasattr(row, "_asdict") for row in rows):  # as from DataFrame.itertuples()
        return _from_records([row._asdict() for row in rows])
    if len(wide) == len(rows) and (matrix := _matrix_in(rows)) is not None:
        return _from_matrix(matrix)
    if _are_neighbors(rows):
        raise InputError(
            "row i may hold the neighbors of vertex i; if so, pass dict(enumerate(rows))"
        )
    edges = [row for row in wide if len(row) == 3 or (len(row) == 4 and isinstance(row[3], dict))]
    names = {name for row in edges for name in row[:2] if is_hashable(name)} - {None}
    for row in edges:
        if not isinstance(row[2], Number) and is_hashable(row[2]) and row[2] in names:
            raise InputError(f"the third item of {reprlib.repr(row)} is a vertex, not a weight")
    cut = set(map(id, edges))
    return (), [row[:2] if id(row) in cut else row for row in rows]


def _is_wide(row: Any) -> bool:
    is_row = isinstance(row, tuple | list) or (isinstance(row, np.ndarray) and row.ndim == 1)
    return is_row and len(row) > 2


def _matrix_in(rows: list[Any]) -> Any:
    """The rows as an array, if they are an adjacency matrix. Three weighted edges are not."""
    n = len(rows)
    if not all(len(row) == n and all(isinstance(x, Real | np.bool_) for x in row) for row in rows):
        return None
    matrix = np.array(rows, dtype=float)
    if not _looks_like_matrix(matrix):
        return None
    if n > 3 or (np.array_equal(matrix, matrix.T) and not matrix.diagonal().any()):
        return matrix
    if all(type(row) is tuple for row in rows) and not np.isin(matrix, (0, 1)).all():
        return None
    raise InputError(
        "this may be three weighted edges or an adjacency matrix; "
        "pass the pairs alone, or networkx.from_numpy_array(matrix)"
    )


def _looks_like_matrix(square: Any) -> bool:
    is_symmetric = np.array_equal(square, square.T, equal_nan=True)
    return bool(is_symmetric or not square.diagonal().any() or np.isin(square, (0, 1)).all())


def _are_neighbors(rows: list[Any]) -> bool:
    """Whether row u lists v exactly when row v lists u, which edges do not do by chance."""
    if not all(isinstance(row, tuple | list | np.ndarray) for row in rows):
        return False
    if not all(isinstance(v, int | np.integer) and 0 <= v < len(rows) for r in rows for v in r):
        return False
    arcs = {(u, v) for u, row in enumerate(rows) for v in row}
    return len(arcs) == sum(map(len, rows)) and all(u != v and (v, u) in arcs for u, v in arcs)
