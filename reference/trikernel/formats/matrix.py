"""Adjacency matrices as tables, with or without names. Any entry but zero is an edge."""

from collections.abc import Iterator
from itertools import chain, islice

from trikernel.errors import InputError
from trikernel.formats.builder import Builder, LoadedGraph, numbered
from trikernel.formats.document import Document
from trikernel.formats.faults import fault, is_nonzero, is_number
from trikernel.formats.options import ReadOptions
from trikernel.formats.rows import Row, rows
from trikernel.formats.separators import find_separator, first_lines, given_separator
from trikernel.formats.text import excerpt

_SAMPLE = 20


def read(document: Document, options: ReadOptions) -> LoadedGraph:
    start, *below = _sample(document, options) or [(0, [])]
    if not start[1]:
        raise InputError("holds no matrix")
    labels = _labels(start[1], below)
    has_header = options.header or labels is not None or not all(map(is_number, start[1]))
    n = len(labels or start[1])
    builder = Builder(options.limits)
    builder.declare(start[0], n)
    index = {name: v for v, name in enumerate(labels or start[1] if has_header else numbered(n))}
    if len(index) < n:
        raise fault(start[0], "two columns have the same name")
    waiting = dict(index)
    line, u = start[0], -1
    for u, (line, cells) in enumerate(islice(_rows(document, options), has_header, None)):
        name = cells.pop(0) if labels else None
        if u >= n or len(cells) > n or (len(cells) < n and not labels):
            raise fault(line, f"this row does not fit a square matrix with {n} columns")
        if name is not None and name not in waiting:
            raise fault(line, f"the row {excerpt(name)} is repeated, or has no column")
        row = u if name is None else waiting.pop(name)
        for column, cell in enumerate(cells):
            if cell and is_nonzero(cell, line):
                builder.add(row, column)
    if u + 1 < n:
        raise fault(line, f"the matrix has fewer rows than its {n} columns; it may be cut short")
    return builder.finish("matrix", index)


def is_labeled(document: Document, options: ReadOptions) -> bool:
    """Whether the rows carry the names of the columns, which no edge list does."""
    sample = _sample(document, options)
    return bool(sample) and _labels(sample[0][1], sample[1:]) is not None


def may_be_unlabeled(document: Document, options: ReadOptions) -> int | None:
    """The first line of a table of numbers that is as much a matrix as an edge list."""
    sample = _sample(document, options)
    skipped = bool(sample) and not any(map(is_number, sample[0][1]))
    table = [cells for _, cells in sample[skipped:]]
    n = len(table[0]) if table else 0
    if n < 3 or len(table) < 2 or any(len(cells) != n for cells in table):
        return None
    if not all(map(is_number, chain(*table))):
        return None
    values = [[float(cell.replace(",", ".")) for cell in cells] for cells in table]
    is_square = len(first_lines(document, n + 2)) == n + skipped and len(table) <= n
    # Three or four weighted edges are square by chance, so such tables must show more.
    if is_square and n < 5 and len(table) == n:
        is_symmetric = values == [list(column) for column in zip(*values, strict=True)]
        is_square = is_symmetric or not any(values[v][v] for v in range(n))
    is_binary = set(chain(*values)) <= {0, 1} and len(table) <= n
    return sample[0][0] if is_square or is_binary else None


def _rows(document: Document, options: ReadOptions) -> Iterator[Row]:
    return rows(document, given_separator(document, options.separator) or find_separator(document))


def _sample(document: Document, options: ReadOptions) -> list[Row]:
    return list(islice(_rows(document, options), _SAMPLE))


def _labels(first: list[str], below: list[Row]) -> list[str] | None:
    """The column names, if the rows begin with them. The corner cell may be missing."""
    names = [cells[0] for _, cells in below]
    entries = [cell for _, cells in below for cell in cells[1:] if cell]
    if not entries or len(set(names)) < len(names) or not all(map(is_number, entries)):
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
