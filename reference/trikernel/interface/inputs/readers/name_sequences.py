"""Bare sequences of names: pairs in a row, two rows of ends, or rows of neighbors."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice

from trikernel.errors import InputError
from trikernel.interface.inputs.builder import LoadedGraph, from_pairs, numbered
from trikernel.interface.inputs.document import Document
from trikernel.interface.inputs.faults import fault, is_count
from trikernel.interface.inputs.read_options import ReadOptions
from trikernel.interface.inputs.readers.adjlist import names_in, plain_lists
from trikernel.interface.inputs.readers.lists import (
    first_number,
    from_numbers,
    is_simple,
    length_column,
)
from trikernel.interface.inputs.tables.column_names import named_columns
from trikernel.interface.inputs.tables.rows import Row, filled_lines
from trikernel.tools.limits import Limits

_JOINT = re.compile(r"<?--?>|--|[()\[\]{}]|(?<=\w)-(?=\w)|\s-\s")
_EDGE = re.compile(r"\w+(--|<?->)\w+|\d+[- ,]\d+")


def read_pairs(document: Document, options: ReadOptions) -> LoadedGraph:
    """Any number of edges on a line: `0 1  0 2`, `0-1, 0-2` or `(0, 1) (0, 2)`."""

    def pairs() -> Iterator[tuple[str, str]]:
        for line, text in islice(filled_lines(document), bool(options.header), None):
            if len(names := names_in(_JOINT.sub(" ", text))) % 2:
                raise fault(line, "an odd number of names cannot be taken in pairs")
            yield from zip(names[::2], names[1::2], strict=True)

    return from_pairs("pairs", pairs(), options.limits)


def may_be_pairs(table: list[list[str]]) -> bool:
    """Whether there is one long row, or each first cell looks like an edge and is no vertex."""
    ends = [name for cells in table for name in cells[:2] if _EDGE.fullmatch(name)]
    is_distinct = len(set(ends)) == len(ends) >= len(table)
    if is_distinct and all(_EDGE.fullmatch(cells[0]) or "--" in cells[-1] for cells in table):
        return len(table) > 1 or len(table[0]) != 2
    widths = {len(cells) for cells in table[:-1]}
    if len(widths) == 1 and (width := widths.pop()) > 3 and len(table) > 2:
        run = [cell for cells in table for cell in cells]
        if width % 2 == len(run) % 2 == 0 and all(map(is_count, run)):
            pairs = list(zip(map(int, run[::2]), map(int, run[1::2]), strict=True))
            is_range = max(map(max, pairs)) <= len(set(run))
            return is_range and is_simple(pairs) and (width > 4 or pairs == sorted(pairs))
    cells = table[0]
    is_even = len(cells) == 4 and len(set(cells)) == 3 and max(map(len, cells)) < 3
    return len(table) == 1 and (len(cells) > 5 or is_even)


def read_ends(document: Document, options: ReadOptions) -> LoadedGraph:
    return from_ends(plain_lists(document, options), options.limits)


def from_ends(table: Iterable[Row], limits: Limits) -> LoadedGraph:
    """A row of first ends, a row of second ends, and perhaps one of weights."""
    if len(rows := list(islice(table, 4))) not in (2, 3):
        raise InputError("expected two rows, one for each end of the edges")
    (_, sources), (line, targets) = rows[:2]
    if len(sources) != len(targets):
        raise fault(line, f"this row has {len(targets):,} ends, and the first {len(sources):,}")
    is_labeled = _are_labeled(sources, targets)
    return from_pairs("ends", islice(zip(sources, targets, strict=True), is_labeled, None), limits)


def _are_labeled(sources: list[str], targets: list[str]) -> bool:
    labels, ends = [*sources[:1], *targets[:1]], [*sources[1:], *targets[1:]]
    are_words = len(ends) > 6 and all(map(is_count, ends)) and not any(map(is_count, labels))
    return are_words or named_columns(labels) is not None


def may_be_ends(table: list[list[str]]) -> bool:
    if len(table) not in (2, 3) or len(table[0]) < 3 or len(table[0]) != len(table[1]):
        return False
    if _are_labeled(table[0], table[1]):
        return True
    sources, targets = table[:2]
    if len({name[-1:].isdigit() + ("." in name) for name in sources + targets}) > 1:
        return False  # weights or labels, of another kind than the names
    if len(sources) > 5:
        return True
    is_joined = any(name in sources[:2] + targets[:2] for name in sources[2:] + targets[2:])
    has_loop = sources[0] == sources[1] or targets[0] == targets[1]
    is_closed = len(sources) > 3 or set(sources) == set(targets)
    is_graph = is_simple(zip(sources, targets, strict=True)) or sorted(sources) == sorted(targets)
    return is_graph and (has_loop or (len(table) == 2 and is_joined and is_closed))


def read_neighbors(document: Document, options: ReadOptions) -> LoadedGraph:
    lines = islice(document.lines(), bool(options.header), None)
    table = ((line, names_in(text)) for line, text in lines if not text.startswith(("#", "%")))
    return from_neighbors(table, options.limits)


def from_neighbors(table: Iterable[Row], limits: Limits) -> LoadedGraph:
    """Row i has the neighbors of vertex i, counted from 0 or from 1.

    Every row may start with the degree, or with i and the degree.
    """
    rows, arcs = [], 0
    for row in table:
        rows.append(row)
        limits.check_vertices(len(rows))
        limits.check_edges((arcs := arcs + len(row[1])) // 2 - len(rows))
    whole = [cells for _, cells in rows]
    place = length_column(whole) if first_number(whole) is None else None
    skip = 0 if place is None else place + 1
    first = first_number([cells[skip:] for cells in whole])
    if first is None or (place and [it[0] for it in whole] != [*numbered(len(whole), first)]):
        raise InputError("the rows, counted from 0 or from 1, do not list each edge from both ends")
    lists = ((line, [str(v), *cells[skip:]]) for v, (line, cells) in enumerate(rows, first))
    return from_numbers("neighbors", len(rows), lists, limits)
