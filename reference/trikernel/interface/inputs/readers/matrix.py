"""Adjacency matrices as tables, with or without names. Any entry but zero is an edge."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, dropwhile, islice

from trikernel.errors import InputError
from trikernel.interface.inputs.builder import Builder, LoadedGraph, numbered
from trikernel.interface.inputs.document import Document
from trikernel.interface.inputs.faults import fault, is_nonzero, undecided
from trikernel.interface.inputs.read_options import ReadOptions
from trikernel.interface.inputs.readers import matrixmarket
from trikernel.interface.inputs.tables.cell_values import is_number
from trikernel.interface.inputs.tables.column_names import is_numbering, named_columns, plain
from trikernel.interface.inputs.tables.rows import Row, rows
from trikernel.interface.inputs.tables.separators import find_separator
from trikernel.interface.text import excerpt
from trikernel.tools.limits import Limits

_SAMPLE = 20
_ZERO = re.compile(r"0([.,]0*)?([eE]\+0+)?")
_BIT = re.compile(r"[01]([.,]0*)?([eE]\+0+)?|(?i:true|false)|[-.]|")
_TRUTH = {"true": "1", "false": "0", "-": "0", ".": "0"}
_PACKED = re.compile("[01]{2,}")


def read(document: Document, options: ReadOptions) -> LoadedGraph:
    if matrixmarket.banner_of(document):
        return matrixmarket.read(document, options)
    start, *below = _sample(document, options) or [(0, [])]
    if not start[1]:
        raise InputError("holds no matrix")
    # Below an empty corner the rows have labels, even if those are not the columns'.
    labels = _labels(start[1], below) or (None if start[1][0] else start[1][1:])
    is_entries = all(map(is_number, start[1])) or (start[1][0] and are_bits(start[1]))
    has_header = options.header or labels or not is_entries or _is_numbered(document, options)
    names = labels or start[1] if has_header else list(numbered(len(start[1])))
    if len(set(names)) < len(names):
        raise fault(start[0], "two columns have the same name")
    table = islice(_rows(document, options), bool(has_header), None)
    return from_rows(table, names, options.limits, are_labeled=bool(labels))


def from_rows(
    table: Iterable[Row], names: list[str], limits: Limits, are_labeled: bool = False
) -> LoadedGraph:
    limits.check_vertices(n := len(names))
    builder, waiting = Builder(limits), {name: v for v, name in enumerate(names)}
    line, u = 1, -1
    for u, (line, cells) in enumerate(table):
        name = cells.pop(0) if are_labeled else None
        if u >= n or len(cells) > n or (len(cells) < n and not are_labeled):
            raise fault(line, f"this row does not fit a square matrix with {n} columns")
        if name is not None and name not in waiting:
            raise fault(line, f"the row {excerpt(name)} is repeated, or has no column")
        row = u if name is None else waiting.pop(name)
        for column, cell in enumerate(cells):
            if cell and is_nonzero(_TRUTH.get(cell.lower(), cell), line):
                builder.add(row, column)
    if u + 1 < n:
        for name in (name for name in waiting if are_labeled and name.startswith(("#", "%"))):
            raise fault(line, f"the row {excerpt(name)} passes for a comment; put it in quotes")
        raise fault(line, f"the matrix has fewer rows than its {n} columns; it may be cut short")
    return builder.finish("matrix", names)


def is_matrix(document: Document, options: ReadOptions) -> bool:
    """Whether the rows are labeled like the columns, or hold bits. Refuses what is in doubt."""
    sample = _sample(document, options)
    if sample and _labels(sample[0][1], sample[1:]) is not None:
        return True
    if not sample or any(named_columns(cells) for _, cells in sample):
        return False
    skipped = not any(map(is_number, sample[0][1])) and not are_bits(sample[0][1])
    skipped = skipped or _is_numbered(document, options)
    table, n = [cells for _, cells in sample[skipped:]], len(sample[-1][1])
    height = sum(1 for _ in islice(_rows(document, options), skipped, n + 2))
    if height == n and is_adjacency(table, n):
        return True
    if may_be_matrix(table, height):
        raise undecided(sample[0][0], "this may be an adjacency matrix or an edge list", "matrix")
    return False


def _is_numbered(document: Document, options: ReadOptions) -> bool:
    """Whether a first row of numbers names the columns, as it is one row more than a square has."""
    table = _rows(document, options)
    _, first = next(table, (0, []))
    n = len(first)
    is_heading = n > 2 and len({*first}) == n and (n > 3 or is_numbering(first))
    return is_heading and [len(cells) for _, cells in islice(table, n + 1)] == [n] * n


def are_bits(cells: Iterable[object]) -> bool:
    return all(isinstance(cell, str) and _BIT.fullmatch(cell) for cell in cells)


def is_adjacency(table: list[list[str]], n: int) -> bool:
    """Whether the first rows of a square are bits, and not those of an incidence matrix."""
    if n < 3 or not all(len(cells) == n and cells[0] and are_bits(cells) for cells in table):
        return False
    ones = [[cell[:1] in ("1", "t", "T") for cell in cells] for cells in table]
    if all(ones[u][v] == ones[v][u] for u in range(len(ones)) for v in range(u)):
        return True
    has_two_ends = any({*map(sum, lines)} == {2} for lines in (ones, zip(*ones, strict=True)))
    return not has_two_ends and not any(ones[v][v] for v in range(len(ones)))


def may_be_matrix(table: list[list[str]], height: int) -> bool:
    """Whether these first rows are as much a matrix, whole or damaged, as an edge list."""
    n = max(map(len, table), default=0)
    if n < 3 or len(table) < 2:
        return False
    if _is_mostly_bits(table) or (len(table) > 3 and all(map(are_bits, table))):
        return True
    if height != n or any(len(cells) < n or not all(map(is_number, cells)) for cells in table):
        return False
    if n > 4:
        return True
    # Three or four weighted edges are square by chance, so such tables must show more.
    values = [[float(cell.replace(",", ".")) for cell in cells] for cells in table]
    is_symmetric = values == [list(column) for column in zip(*values, strict=True)]
    return is_symmetric or not any(values[v][v] for v in range(n))


def _is_mostly_bits(table: list[list[str]]) -> bool:
    """Whether a roughly square table has mostly 0 and 1 where targets and weights would be."""
    targets = [cells[1] for cells in table if len(cells) > 1]
    weights = [cell for cells in table for cell in cells[2:]]
    if len(table) > 2 * max(map(len, table)) or not any(map(_ZERO.fullmatch, weights)):
        return False
    return all(
        3 * len([*filter(_BIT.fullmatch, cells)]) >= 2 * len(cells) for cells in (targets, weights)
    )


def _rows(document: Document, options: ReadOptions) -> Iterator[Row]:
    """The rows, without labels that only stand for the columns in their order."""
    table = _rows_as_written(document, options)
    opening = list(islice(table, _SAMPLE))
    (line, first), *below = opening or [(0, [])]
    columns = first[1:] if first and not first[0] else first
    labels, n = [cells[0] for _, cells in below], len(columns)
    fits = n > 2 and len(below) == min(n, _SAMPLE - 1) and {len(it) for _, it in below} == {n + 1}
    if not fits or _labels(first, below) or (columns == first and any(map(is_number, first))):
        return chain(opening, table)
    # R spells a column's name with dots and a leading X, where the row's has blanks or a digit.
    spelled = [plain(name).lstrip("x") for name in (*labels, *columns[: len(labels)])]
    if not is_numbering(labels):
        is_default = is_numbering(columns) and {*labels}.isdisjoint(columns)
        if not (is_default or spelled[: len(labels)] == spelled[len(labels) :]):
            return chain(opening, table)
        named = islice(_rows_as_written(document, options), 1, n + 1)
        columns = [cells[0] for _, cells in named]
        if len(columns) < n:
            return chain(opening, table)
    return chain([(line, columns)], ((at, cells[1:]) for at, cells in chain(below, table)))


def _rows_as_written(document: Document, options: ReadOptions) -> Iterator[Row]:
    """The rows below any title or count. Bits may be written without a separator."""
    table = rows(document, find_separator(document, options.separator))
    unpacked = (
        (line, list(cells[0]) if len(cells) == 1 and _PACKED.fullmatch(cells[0]) else cells)
        for line, cells in table
    )
    opening = list(islice(unpacked, 2))
    if len(opening) == 2 and _is_size(opening[0][1], len(opening[1][1])):
        del opening[0]
    rest = chain(opening, unpacked)
    return dropwhile(lambda row: len(row[1]) == 1 and not is_number(row[1][0]), rest)


def _is_size(cells: list[str], n: int) -> bool:
    return n > 2 and ("".join(cells) == str(n) or (len(cells) == 2 and cells[0] == str(n)))


def _sample(document: Document, options: ReadOptions) -> list[Row]:
    return list(islice(_rows(document, options), _SAMPLE))


def _labels(first: list[str], below: list[Row]) -> list[str] | None:
    """The column names, if the rows begin with them. The corner cell may be missing."""
    names = [cells[0] for _, cells in below]
    entries = [cell for _, cells in below for cell in cells[1:] if cell]
    if len(set(names)) < len(names) or 4 * sum(map(is_number, entries)) <= 3 * len(entries):
        return None
    widest = max(len(cells) for _, cells in below)
    labels = first if widest > len(first) else first[1:]
    if len(labels) < 2 or len(names) > len(labels) or not set(names) <= set(labels):
        return None
    if any(map(is_number, labels)):  # then only the corner tells it from a row of numbers
        has_plain_corner = labels != first and is_number(first[0])
        is_complete = len(names) == min(len(labels), _SAMPLE - 1)
        return labels if len(labels) > 2 and is_complete and not has_plain_corner else None
    return labels if len(labels) > 2 or len(names) == 2 else None
