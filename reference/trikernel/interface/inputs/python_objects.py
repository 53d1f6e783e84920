"""Recognizing a graph in the shapes in which Python programs hold one.

Each shape becomes its declared vertices and its pairs of names. One with two plausible readings is
refused. `networkx.to_networkx_graph` would guess, and would renumber the vertices of plain pairs.
networkx and NumPy are slow to import, so only a matrix brings in NumPy.
"""

import math
import reprlib
import sys
import warnings
from collections import Counter
from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from numbers import Number, Real
from typing import TYPE_CHECKING, Any, TypeAlias, TypeGuard

from trikernel.errors import InputError
from trikernel.interface.inputs.tables.cell_values import MISSING, all_numbers, respellings
from trikernel.interface.inputs.tables.column_names import end_columns, named_columns
from trikernel.interface.inputs.tables.edge_rows import doubt_about_pairs, doubt_about_triples

if TYPE_CHECKING:
    import networkx as nx

# The vertices that are declared, in order, and the edges, which are yet to be checked as pairs.
Parts: TypeAlias = tuple[Iterable[Hashable], Any]
_VIEWS = "networkx.classes.reportviews"


def vertices_and_pairs(source: Any) -> Parts:
    if is_networkx(source):
        return source, source.edges()
    if _is_a(source, _VIEWS, "OutEdgeView") or _is_a(source, _VIEWS, "OutEdgeDataView"):
        # These are the bases of all views of edges.
        return (), [each[:2] for each in source]
    if _is_a(source, _VIEWS, "NodeView"):
        raise InputError("these are the nodes of a graph; pass the graph itself")
    if _is_a(source, "networkx.classes.coreviews", "AdjacencyView"):
        return source, [(u, v) for u in source for v in source[u]]
    if _is_a(source, "igraph", "Graph"):
        return _from_igraph(source)
    if _is_a(source, "pandas", "DataFrame"):
        return _from_frame(source)
    if _is_a(source, "pandas", "Series") and source.index.nlevels > 1:
        return _from_frame(source.to_frame())
    if _is_a(source, "pandas", "Series") and source.index.name and list in map(type, source):
        raise InputError("these lists may be neighbors or edges; pass its to_dict() or tolist()")
    if _is_a(source, "scipy.sparse", "sparray") or _is_a(source, "scipy.sparse", "spmatrix"):
        return _from_matrix(source)
    if _is_a(source, "numpy", "ndarray"):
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


def is_networkx(value: object) -> TypeGuard["nx.Graph[Any]"]:
    return _is_a(value, "networkx", "Graph")


def _is_a(value: object, module: str, kind: str) -> bool:
    """Whoever holds such an object has imported its library, so we never need to."""
    return isinstance(value, getattr(sys.modules.get(module), kind, ()))


def _is_listing(value: object) -> bool:
    is_scalar = isinstance(value, str | bytes) or getattr(value, "ndim", None) == 0
    return isinstance(value, Iterable) and not is_scalar


def _is_missing(name: object) -> bool:
    if isinstance(name, Number) or _is_a(name, "numpy", "generic"):
        return bool(name != name)
    pandas = sys.modules.get("pandas")
    return name is None or (pandas is not None and (name is pandas.NA or name is pandas.NaT))


def _plain(name: Any) -> Any:
    if _is_a(name, "numpy", "generic") and name.dtype.kind in "biufU":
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
    import numpy as np

    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"an adjacency matrix must be square, and this one is {matrix.shape}")
    entries = matrix if _is_a(matrix, "numpy", "ndarray") else matrix.tocoo().data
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
            matrix = frame.loc[labels].to_numpy(dtype=float, na_value=math.nan)
        except (TypeError, ValueError):
            pass  # it has names in its cells
        else:
            if labels != [*range(n)] or _looks_like_matrix(matrix):
                return _from_matrix(matrix, labels)
    if not named_columns([*map(str, labels)]):
        is_crosstab = any(isinstance(label, str) and label in frame.index for label in labels)
        if is_crosstab or frame.columns.name or (n and type(frame.index[0]) is tuple):
            raise InputError(
                "the index of this table may hold edges or their ends; pass list(frame.index), "
                "or move the ends to columns called source and target, as with reset_index()"
            )
        if frame.index.name:  # it may be one of the ends
            frame = frame.reset_index(allow_duplicates=True)
    vertices, pairs = _from_table([*frame], [column.tolist() for _, column in frame.items()])
    return (vertices, pairs) if vertices else _as_in_a_file(pairs)


def _as_in_a_file(pairs: list[Any]) -> Parts:
    """A name gets one spelling, and a row that lacks a number makes no edge."""
    cells = [cell for pair in pairs for cell in pair]
    kinds = set(map(type, cells))
    if kinds <= {int} or len(cells) != 2 * len(pairs) or not is_hashable((*cells,)):
        return (), pairs
    names = set(cells)
    gaps = {name for name in names if _is_missing(name) or name in MISSING}
    if gaps and not all_numbers(map(str, names - gaps)):
        raise InputError(
            f"{min(map(repr, gaps))} may be a name or a missing value; "
            "drop such rows, or pass the pairs, with a text for each name"
        )
    numbers = {str(int(it)): int(it) for it in names if isinstance(it, int | float) and it % 1 == 0}
    texts = {name for name in names if isinstance(name, str)}
    spelled = respellings(texts | numbers.keys())
    usual: dict[Hashable, Hashable] = {n: n for n in numbers.values() if len(kinds) > 1}
    for text in texts if spelled or numbers else ():
        usual[text] = numbers.get(spelled.get(text, text), spelled.get(text, text))
    if not (usual or gaps):
        return (), pairs
    rows = [[usual.get(cell, cell) for cell in pair if cell not in gaps] for pair in pairs]
    if gaps:
        warnings.warn("the rows with a missing value make no edge", stacklevel=2)
    return dict.fromkeys(name for row in rows for name in row), [it for it in rows if len(it) > 1]


def _from_array(array: Any) -> Parts:
    import numpy as np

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


def _from_table(headings: Sequence[object], columns: Sequence[Any]) -> Parts:
    words = [str(heading) for heading in headings]
    if words == [*map(str, range(len(words)))]:  # as good as none
        return _from_rows(zip(*columns, strict=True))
    ends = end_columns(words, [column[:2000] for column in columns])
    if ends is None:
        raise InputError(
            f"cannot tell which two of {reprlib.repr(words)} hold the ends of the edges; "
            "pass those two alone, or call them source and target"
        )
    pairs = [*zip(*(columns[i] for i in ends), strict=True)]
    if not named_columns(words):
        if words[0] == "Index" and tuple in map(type, columns[0]):  # from itertuples()
            _refuse("the index of these rows may hold the edges")
        _refuse(doubt_about_pairs(pairs))
    return (), pairs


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
    for key in (key for key in source if key not in lists):
        found = reprlib.repr(source[key])
        raise InputError(f"expected the neighbors of {reprlib.repr(key)}, not {found}")
    if not is_closed and named_columns([*map(str, source)]):
        if len(set(map(len, lists.values()))) > 1:
            raise InputError(f"the columns {reprlib.repr([*lists])} differ in length")
        columns = (
            [*it.values()] if isinstance(it, Mapping) else lists[k] for k, it in source.items()
        )
        return _from_table([*source], [*columns])
    first = next(iter(source.values()))
    if not is_closed and isinstance(first, Mapping) and named_columns([*map(str, first)]):
        return _from_records([*source.values()])
    if not any(isinstance(key, tuple) for key in source):
        weighted += (member for member in members if isinstance(member, tuple))
    for member in weighted or (member for member in members if not is_hashable(member)):
        raise InputError(
            f"expected a dict of neighbors, but {reprlib.repr(member)} is no plain name; "
            "list the neighbors without weights, or pass the edges alone"
        )
    if _may_be_table([*source.values()], lists, is_closed):
        raise InputError(
            "this dict may hold rows, columns or neighbors; pass a table with the columns source "
            "and target, a matrix as a DataFrame, or neighbors as networkx.Graph(the_dict)"
        )
    return source, [(u, v) for u, neighbors in lists.items() for v in neighbors]


def _members(listing: Iterable[Any]) -> list[Any]:
    return sorted(listing, key=spelling) if isinstance(listing, set | frozenset) else [*listing]


def _may_be_table(values: list[Any], lists: dict[Any, list[Any]], is_closed: bool) -> bool:
    """Whether the values are of one length, as from DataFrame.to_dict(), and unlike neighbors."""
    length, *others = set(map(len, lists.values()))
    if others or len(lists) < 2 or length < 2:
        return False
    if all(isinstance(value, Mapping) for value in values):
        cells = (cell for value in values for cell in value.values())
        is_aligned = all(value.keys() == values[0].keys() for value in values)
        return is_aligned and not any(isinstance(cell, Mapping) for cell in cells)
    if not is_closed:
        return length > 2 and ([*lists] == [0, 1] or all(isinstance(key, str) for key in lists))
    if length < 3 or all(len({u, *at}) > length for u, at in lists.items()):
        return False
    # Loops and repeats are neighbors only if each is listed from both ends, as in a multigraph.
    arcs = [(u, v) for u, at in lists.items() for v in at]
    return Counter(arcs) != Counter((v, u) for u, v in arcs)


def _from_rows(source: Iterable[Any]) -> Parts:
    """Pairs are left as they are. Longer rows lose their weight, key or data."""
    rows = list(source)
    is_set = isinstance(source, set | frozenset)
    kinds = set(map(type, rows))
    if any(issubclass(kind, Mapping) for kind in kinds):
        return _from_records(rows)
    are_pairs = kinds <= {tuple, list} and set(map(len, rows)) == {2}  # far quicker than _is_wide
    wide = [] if are_pairs else [row for row in rows if _is_wide(row)]
    if (wide or kinds == {list}) and _are_neighbors(rows):
        raise InputError(
            "row i may hold the neighbors of vertex i; pass dict(enumerate(rows)) if so, "
            "and networkx.Graph(rows) if they are edges"
        )
    if wide:
        rows = sorted(rows, key=spelling) if is_set else rows
        if all(hasattr(row, "_asdict") for row in rows):  # as from DataFrame.itertuples()
            return _from_records([row._asdict() for row in rows])
        if len(wide) == len(rows) and (matrix := _matrix_in(rows)) is not None:
            return _from_matrix(matrix)
        rows = _without_weights(rows, wide)
    if are_pairs or all(isinstance(row, tuple | list) and len(row) == 2 for row in rows):
        _refuse(doubt_about_pairs(rows))
    return (), source if is_set and not wide else rows


def _without_weights(rows: list[Any], wide: list[Any]) -> list[Any]:
    edges = [row for row in wide if len(row) == 3 or (len(row) == 4 and isinstance(row[3], dict))]
    triples = [triple for row in edges if is_hashable(triple := (*row[:3],))]
    if len(triples) in (2, 3) and len(triples) == len(rows):
        pairs = {*map(frozenset, zip(*triples[:2], strict=True))}
        is_graph = [*map(len, pairs)] == [2, 2, 2] and len({*triples[0], *triples[1]}) < 5
        if is_graph and (len(rows) == 2 or any(u == v for u, v, _ in triples)):
            _refuse("there may be one row for each end of the edges")
    _refuse(doubt_about_triples(triples))
    cut = set(map(id, edges))
    return [row[:2] if id(row) in cut else row for row in rows]


def _refuse(doubt: str | None) -> None:
    if doubt:
        raise InputError(
            f"{doubt}; pass only the two ends of each edge, or a networkx graph, "
            "as for vertices that are tuples"
        )


def _is_row(row: object) -> bool:
    return isinstance(row, tuple | list) or _is_a(row, "numpy", "ndarray")


def _is_wide(row: Any) -> bool:
    is_row = isinstance(row, tuple | list) or (_is_a(row, "numpy", "ndarray") and row.ndim == 1)
    return is_row and len(row) > 2


def _matrix_in(rows: list[Any]) -> Any:
    """The rows as an array, if they are an adjacency matrix. Three weighted edges are not."""
    n = len(rows)
    if not all(
        len(row) == n and all((isinstance(x, Real) or _is_a(x, "numpy", "bool_")) for x in row)
        for row in rows
    ):
        return None
    import numpy as np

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
    import numpy as np

    is_symmetric = np.array_equal(square, square.T, equal_nan=True)
    return bool(is_symmetric or not square.diagonal().any() or np.isin(square, (0, 1)).all())


def _are_neighbors(rows: list[Any]) -> bool:
    """Whether row u lists v exactly when row v lists u, and as edges they make another graph."""
    for u, row in enumerate(rows):
        if not _is_row(row):
            return False
        if not all(
            (isinstance(v, int) or _is_a(v, "numpy", "integer")) and u != v and 0 <= v < len(rows)
            for v in row
        ):
            return False
        if u == 0 and not all(_is_row(rows[v]) and 0 in rows[v] for v in row):
            return False  # as edges soon show
    arcs = {(u, v) for u, row in enumerate(rows) for v in row}
    is_symmetric = len(arcs) == sum(map(len, rows)) and all((v, u) in arcs for u, v in arcs)
    return is_symmetric and {*map(frozenset, arcs)} != {*map(frozenset, rows)}
