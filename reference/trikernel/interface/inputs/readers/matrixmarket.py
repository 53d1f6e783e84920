"""MatrixMarket, as the adjacency matrix of a graph.

scipy.io.mmread allocates what the header declares before it reads an entry, and refuses the
banner with one % that Network Repository writes.
"""

import re
from collections.abc import Iterator

from trikernel.errors import InputError
from trikernel.interface.inputs.builder import Builder, LoadedGraph, numbered
from trikernel.interface.inputs.document import Document
from trikernel.interface.inputs.faults import count_in, fault, is_nonzero, miscount, vertex_in
from trikernel.interface.inputs.read_options import ReadOptions
from trikernel.interface.inputs.tables.rows import BLANKS, Row, opening_comments, rows

_BANNER = re.compile(
    r"^[ \t]*%+[ \t]*MatrixMarket([ \t]+(?:matrix|vector)\b.*|[ \t]*$)",
    re.IGNORECASE | re.MULTILINE,
)


def banner_of(document: Document) -> list[str] | None:
    found = _BANNER.search(opening_comments(document))
    return found[1].lower().split() if found else None


def read(document: Document, options: ReadOptions) -> LoadedGraph:
    banner = banner_of(document) or []
    table = rows(document, BLANKS)
    start, size = next(table, (0, []))
    if not size:
        raise InputError("has no line with the size of the matrix; it may be cut short")
    is_dense = "array" in banner
    if len(size) != 3 - is_dense:
        raise fault(
            start, f"expected the size line, 'ROWS COLUMNS{'' if is_dense else ' ENTRIES'}'"
        )
    n, columns, *rest = (count_in(word, start, "a size") for word in size)
    if n != columns:
        raise fault(start, f"a {n:,} by {columns:,} matrix is not square, so it is not a graph")
    builder = Builder(options.limits)
    builder.declare(start, n, sum(rest))
    values = 2 if "complex" in banner else int(bool({"real", "double", "integer"} & set(banner)))
    if is_dense:
        _read_array(table, builder, start, n, banner)
    else:
        found = _read_coordinates(table, builder, n, values, options.format)
        if found != rest[0]:
            raise miscount(start, rest[0], found, "entry", "entries")
    return builder.finish("matrixmarket", numbered(n))


def _read_coordinates(
    table: Iterator[Row], builder: Builder, n: int, values: int, format: str | None
) -> int:
    """Add the edges, and count the entries."""
    found = 0
    for line, words in table:
        found += 1
        if len(words) < 2 + values:
            raise fault(line, f"this entry has {len(words)} of its {2 + values} numbers")
        u, v = vertex_in(words[0], line, n), vertex_in(words[1], line, n)
        if values and not any(is_nonzero(word, line, True) for word in words[2 : 2 + values]):
            if u != v and not format:
                cause = "a stored zero is an edge with --format matrixmarket"
                raise fault(line, f"{cause}, and none with --format matrix; choose one")
            if format == "matrix":
                continue
        builder.add(u, v)
    return found


def _read_array(
    table: Iterator[Row], builder: Builder, start: int, n: int, banner: list[str]
) -> None:
    """The entries come column by column, and only from the diagonal down if there is symmetry."""
    is_skew = "skew-symmetric" in banner
    is_half = is_skew or "symmetric" in banner or "hermitian" in banner
    places = ((u, v) for v in range(n) for u in range(v + is_skew if is_half else 0, n))
    found = 0
    for line, words in table:
        found += 1
        if len(words) != 1 + ("complex" in banner):
            raise fault(line, "expected one entry on each line")
        if (place := next(places, None)) and any(is_nonzero(word, line, True) for word in words):
            builder.add(*place)
    declared = n * (n + 1) // 2 - n * is_skew if is_half else n * n
    if found != declared:
        raise miscount(start, declared, found, "entry", "entries")
