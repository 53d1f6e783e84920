"""Adjacency matrices as tables, with or without names. Any entry but zero is an edge."""

import re
from collections.abc import Iterator
from itertools import dropwhile, islice

from trikernel.errors import InputError
from trikernel.formats.decoding.document import Document
from trikernel.formats.faults import fault, is_nonzero, is_number
from trikernel.formats.options import ReadOptions
from trikernel.formats.readers.builder import Builder, LoadedGraph, numbered
from trikernel.formats.readers.table.columns import named_columns
from trikernel.formats.readers.table.rows import Row, rows
from trikernel.formats.readers.table.separators import find_separator, given_separator
from trikernel.formats.text import excerpt

_SAMPLE = 20
_ZERO = re.compile(r"0([.,]0*)?([eE]\+0+)?")
_BIT = re.compile(r"[01]([.,]0*)?([eE]\+0+)?|")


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


def doubtful_line(document: Document, options: ReadOptions) -> int | None:
    """The first line of a table that is as much a matrix, whole or damaged, as an edge list."""
    sample = _sample(document, options)
    if not sample or any(named_columns(cells) for _, cells in sample):
        return None
    skipped = not any(map(is_number, sample[0][1]))
    table = [cells for _, cells in sample[skipped:]]
    n = max(map(len, table), default=0)
    if n < 3 or len(table) < 2:
        return None
    if _is_mostly_bits(table):
        return sample[0][0]
    if len(table) > n or any(len(cells) < n or not all(map(is_number, cells)) for cells in table):
        return None
    if sum(1 for _ in islice(_rows(document, options), n + 2)) != n + skipped:
        return None
    if n < 5:  # three or four weighted edges are square by chance, so such tables must show more
        values = [[float(cell.replace(",", ".")) for cell in cells] for cells in table]
        is_symmetric = values == [list(column) for column in zip(*values, strict=True)]
        if not is_symmetric and any(values[v][v] for v in range(n)):
            return None
    return sample[0][0]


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
    """The rows below any title."""
    table = rows(document, given_separator(document, options.separator) or find_separator(document))
    return dropwhile(lambda row: len(row[1]) == 1 and not is_number(row[1][0]), table)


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
