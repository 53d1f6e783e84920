"""The graph in a literal: a list of pairs, a dict of lists, a matrix, or nodes and links."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Any

from trikernel.errors import InputError
from trikernel.interface.inputs.builder import LoadedGraph, from_pairs, numbered
from trikernel.interface.inputs.document import Document
from trikernel.interface.inputs.faults import fault, is_count, undecided
from trikernel.interface.inputs.read_options import ReadOptions
from trikernel.interface.inputs.readers import matrix, name_sequences
from trikernel.interface.inputs.readers.declared import DeclaredGraph
from trikernel.interface.inputs.readers.lists import first_number, from_lists, from_numbers
from trikernel.interface.inputs.readers.literal_syntax import COMMENTS, Group, Value, parse
from trikernel.interface.inputs.tables.cell_values import is_number
from trikernel.interface.inputs.tables.column_names import named_columns, numbered_columns
from trikernel.interface.inputs.tables.edge_rows import doubt_about_pairs, doubt_about_triples
from trikernel.interface.inputs.tables.rows import Quoted, Row, first_lines
from trikernel.interface.text import excerpt
from trikernel.tools.limits import Limits

# An opening bracket, perhaps after `G = Graph(`, unless it is only part of a name such as [a].
_OPENING = re.compile(
    r"""
    (?! .*[\])}]\t+[^\s,] | \[[^\W\d]+\]$ )      # not a table with tabs, nor a [section]
    (\w+\ *:?=\ *\w+;?\n)?  (\w+\ *:?=\ *)?      # n = 5, edges =
    ([\w.]+\( (\w+=)? (\d+,\ *(\w+=)?)? )*       # Graph(n=5, edges=
    [\[({] ( \s*([\[({"']|\w+\()                 # then a nested value,
           | [^\[\](){}\n]* ( [\])}]*$           # or plain ones to the end of the line,
           | [,:][^\[\](){}\n]* ([\[({] | [\])}]\ *(,|;$)) ) )  # or a first of several
    """,
    re.MULTILINE | re.VERBOSE,
)
SHAPES = ("literal", "matrix", "neighbors", "ends")
_EDGES = ("links", "edges", "arcs", "e", "edgelist", "edge_list")
_NODES = ("nodes", "vertices", "v", "n", "num_nodes", "num_vertices", "order")
_IDS = ("id", "key", "name", "label")
_DEEPEST_NAME = 20
_SAMPLE = 5000


def opens(document: Document) -> bool:
    opening = (text for _, text in first_lines(document, 20) if not text.startswith(COMMENTS))
    return bool(_OPENING.match("\n".join(opening)))


def read(document: Document, options: ReadOptions) -> LoadedGraph:
    group, limits = parse(document, options.limits), options.limits
    if not group and not options.format:
        raise InputError("holds no edges; if it stands for the empty graph, use --format literal")
    if group.keys:
        loaded = _from_mapping(group, limits)
    elif len(group) == 2 and _are_nodes(group[0]) and _are_edges(group[1]):  # Sage's [V, E]
        loaded = _from_nodes(group[0], list(_edges(_group(group[1], group.line))), limits)
    else:
        loaded = _from_sequence(group, options)
    return replace(loaded, format="literal")


def _from_sequence(group: Group, options: ReadOptions) -> LoadedGraph:
    items = [_group(item, group.line) for item in group]
    if not group.opener and len(items) == 2 * len({item.line for item in items}) > 2:
        raise undecided(
            group.line, "two brackets on each line may be two edges or two names", "pairs"
        )
    if not group.opener and items and items[0].opener == "[" and Group in map(type, items[0]):
        raise fault(items[-1].line, "several lists of edges; keep each graph in a file of its own")
    shape = options.format or "literal"
    if items and not any(item.keys or Group in map(type, item) for item in items):
        table = [(item.line, list(map(str, item))) for item in items]
        shape = options.format or _shape(table, are_tuples=items[0].opener == "(")
        if shape == "matrix":
            return matrix.from_rows(table, list(numbered(len(table), first=0)), options.limits)
        if shape != "literal":
            build = name_sequences.from_ends if shape == "ends" else name_sequences.from_neighbors
            return build(table, options.limits)
    if shape != "literal":
        raise fault(group.line, f"--format {shape} needs a list of lists of plain values")
    loaded = from_pairs("literal", (ends for _, ends in _edges(group)), options.limits)
    is_open = not options.format and items and not items[0].keys
    if is_open and _doubt(items[:_SAMPLE]) and (doubt := _doubt(items)):
        raise fault(group.line, f"{doubt}; --format literal takes the first two items as the ends")
    return loaded


def _doubt(items: list[Group]) -> str | None:
    """The same doubts as about the Python objects that print like this."""
    doubt = Group in map(type, items[0][:2]) and doubt_about_pairs([*map(_object, items)])
    return doubt or doubt_about_triples([_object(item) for item in items if len(item) > 2])


def _object(value: Value, depth: int = 0) -> Any:
    """Python's value, as far down as the parts of a name."""
    if isinstance(value, Group):
        return None if value.keys or depth > 1 else (*(_object(it, depth + 1) for it in value),)
    return float(value) if is_number(value) and not isinstance(value, Quoted) else str(value)


def _shape(rows: list[Row], are_tuples: bool) -> str:
    """One of SHAPES, for rows of plain values."""
    line, table = rows[0][0], [cells for _, cells in rows]
    widths = set(map(len, table))
    if matrix.is_adjacency(table, len(table)):
        return "matrix"
    if are_tuples and widths <= {2, 3} and (len(table) != 2 or table[0][0] != table[0][1]):
        return "literal"
    if (first := first_number(table)) is not None:
        if widths != {2} and widths != {3}:
            return "neighbors"
        arcs = {frozenset((str(u), v)) for u, row in enumerate(table, first) for v in row}
        if arcs != {frozenset(cells[:2]) for cells in table}:
            raise undecided(line, "list i may hold the neighbors of i", "neighbors", "literal")
    if name_sequences.may_be_ends(table):
        raise undecided(line, "there may be one list for each end of the edges", "ends", "literal")
    if matrix.may_be_matrix(table[:20], len(table)):
        raise undecided(line, "these lists may be an adjacency matrix", "matrix", "literal")
    if widths not in ({2}, {3}) and all(is_count(cell) for cells in table for cell in cells):
        raise undecided(line, "these lists are not all pairs", "neighbors", "literal")
    return "literal"


def _from_mapping(group: Group, limits: Limits) -> LoadedGraph:
    fields = _fields(group)
    for key in ("elements", "graph"):  # Cytoscape, and the JSON Graph Format
        if isinstance(inner := fields.get(key), Group) and inner.keys and "nodes" not in fields:
            group, fields = inner, _fields(inner)
    nodes = next((fields[key] for key in _NODES if key in fields), None)
    links = [fields[key] for key in _EDGES if key in fields and _are_edges(fields[key])]
    is_vertex = group.opener == "{" and "e" in fields  # as in a dict of lists on a, b, c, ...
    if any(links) or (links and nodes is not None and not is_vertex):
        first = _group(links[0], group.line)
        if len(first) == 2 and name_sequences.may_be_ends(
            table := [list(map(str, row)) for row in first]
        ):
            raise fault(first.line, f"{len(table[0])} values are no edge; give the edges as pairs")
        edges = [edge for listed in links for edge in _edges(_group(listed, group.line))]
        if nodes is None:
            return from_pairs("literal", (ends for _, ends in edges), limits)
        return _from_nodes(nodes, edges, limits)
    if len(group) < 6 and (columns := _end_keys(tuple(fields))) and _are_columns(group):
        ends = [_group(group[column], group.line) for column in columns]
        return name_sequences.from_ends(
            [(e.line, [_name(v, e.line) for v in e]) for e in ends], limits
        )
    if group.opener != "{" or fields.keys() & {"nodes", "vertices", "edges", "links"}:
        raise fault(group.line, "expected a list of pairs or of links under the name 'edges'")
    return from_lists("literal", _lists(group), limits)


def _are_columns(group: Group) -> bool:
    """Whether `source` and `target` head columns, and are not two vertices with their lists."""
    values = (
        value for column in group if isinstance(column, Group) for value in column.keys or column
    )
    return not any(value in group.keys for value in values)


def _lists(group: Group) -> Iterator[Row]:
    """A dict of lists, of sets or of dicts."""
    heads = dict.fromkeys(_name(key, group.line) for key in group.keys)
    if len(heads) < len(group):
        raise fault(group.line, "a key is repeated")
    are_tuples, are_numbers = Group in map(type, group.keys), all(map(is_number, heads))
    lists = [_group(value, group.line) for value in group]
    if not any(lists) and all(isinstance(key, Group) and len(key) == 2 for key in group.keys):
        raise fault(group.line, "the keys may be edges or isolated vertices; give a list of pairs")
    if len(lists) > 2 and all(len(row) == len(lists) and matrix.are_bits(row) for row in lists):
        raise fault(group.line, "these are the rows of a matrix; give them as a list of lists")
    table = [list(map(str, row)) for row in lists if not row.keys]
    if name_sequences.may_be_ends(table) and len(set(table[0])) < len(table[0]) and not are_numbers:
        raise fault(group.line, "if these are the ends of edges, call them source and target")
    for head, row in zip(heads, lists, strict=True):
        names = [_name(value, row.line) for value in row.keys or row]
        for name, value in zip(names, row, strict=True):
            if row.keys:  # then it may be a dict of attributes, or a row of a matrix
                is_vertex = name in heads or (are_numbers and is_number(name)) or value == []
                is_vertex &= value not in ("0", "0.0", "False", "false")
            else:
                is_vertex = are_tuples or isinstance(value, str)
            if not is_vertex:
                cause = f"{excerpt(name)} may not be a neighbor of {excerpt(head)}"
                raise fault(row.line, f"{cause}; give a dict of lists of names, or nodes and links")
        yield row.line, [head, *names]


def _from_nodes(
    nodes: Value, edges: list[tuple[int, tuple[str, str]]], limits: Limits
) -> LoadedGraph:
    if isinstance(nodes, str):
        if not is_count(nodes):
            raise InputError(f"expected the nodes or their number, found {excerpt(nodes)}")
        return from_numbers("literal", int(nodes), ((at, [*ends]) for at, ends in edges), limits)
    graph = DeclaredGraph(limits)
    for place, node in enumerate(nodes.keys or nodes):
        graph.node(nodes.line, _id(node, nodes.line, default=str(place)))
    ids = graph.ids()
    by_place = dict(zip(numbered(len(ids), first=0), ids, strict=True))
    if any(end in graph.builder.index for _, ends in edges for end in ends) or not edges:
        by_place = {}
    else:  # as D3 and networkx 1 have it
        graph.builder.notes.append("the links name the nodes by their places, counted from 0")
    for line, (u, v) in edges:
        graph.edge(line, by_place.get(u, u), by_place.get(v, v))
    return graph.finish("literal", ids)


def _edges(group: Group) -> Iterator[tuple[int, tuple[str, str]]]:
    kinds: dict[str, bool] = {}
    for value in group:
        edge = _unwrapped(_group(value, group.line))
        columns = _end_keys(tuple(map(str, edge.keys))) if edge.keys else (0, 1)
        if columns is None or len(edge) < 2:
            raise fault(edge.line, "an edge needs two ends: a pair, or a source and a target")
        ends = [edge[column] for column in columns]
        if isinstance(ends[0], str) and isinstance(ends[1], Group) and ends[1].opener == "[":
            raise fault(edge.line, "an edge ends at a list; give neighbors as a dict of lists")
        source, target = names = [_id(end, edge.line) for end in ends]
        for name, end in zip(names, ends, strict=True):
            if kinds.setdefault(name, isinstance(end, Quoted)) != isinstance(end, Quoted):
                raise fault(edge.line, f"{excerpt(name)} comes with and without quotes; choose one")
        yield edge.line, (source, target)


@lru_cache(maxsize=64)
def _end_keys(keys: tuple[str, ...]) -> tuple[int, int] | None:
    if "u" in keys and "v" in keys and len(keys) < 5:
        return keys.index("u"), keys.index("v")
    return named_columns(keys) or numbered_columns(keys)


def _are_nodes(value: Value) -> bool:
    return is_count(value) if isinstance(value, str) else Group not in map(type, value)


def _are_edges(value: Value) -> bool:
    """Whether this lists edges, and not the neighbors of a vertex that is called `e`."""
    return isinstance(value, Group) and not value.keys and set(map(type, value)) <= {Group}


def _fields(group: Group) -> dict[str, Value]:
    return {str(key).lower(): value for key, value in zip(group.keys, group, strict=True)}


def _unwrapped(group: Group) -> Group:
    """Cytoscape keeps the fields of a node or an edge under `data`."""
    if "data" in group.keys and not {"id", "source", "from"} & set(map(str, group.keys)):
        return _group(group[group.keys.index("data")], group.line)
    return group


def _group(value: Value, line: int) -> Group:
    if isinstance(value, str):
        raise fault(line, f"expected a pair or a list of neighbors, found {excerpt(value)}")
    return value


def _id(value: Value, line: int, default: str | None = None) -> str:
    if isinstance(value, str) or not value.keys:
        return _name(value, line)
    fields = _fields(_unwrapped(value))
    return _name(next((fields[key] for key in _IDS if key in fields), default or value), line)


def _name(value: Value, line: int, depth: int = 0) -> str:
    """A tuple is a name too, as in a grid."""
    if isinstance(value, str):
        if not depth and not isinstance(value, Quoted) and value in ("None", "null", "NaN", "nan"):
            raise fault(line, f"expected a vertex, found {value}, which is a missing value")
        return str(value)
    if value.keys or depth > _DEEPEST_NAME:
        raise fault(value.line, "expected a vertex: a number, a string or a tuple of those")
    parts = [_name(part, line, depth + 1) for part in value]
    return f"({', '.join(sorted(parts) if value.opener == '{' else parts)})"
