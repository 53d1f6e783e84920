"""METIS: a header `n m [fmt [ncon]]`, then line i lists the neighbors of vertex i."""

import re
from array import array
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from trikernel.errors import InputError
from trikernel.interface.inputs.builder import Builder, LoadedGraph, numbered
from trikernel.interface.inputs.document import Document
from trikernel.interface.inputs.faults import fault, is_count, miscount, vertex_in
from trikernel.interface.inputs.read_options import ReadOptions
from trikernel.interface.inputs.tables.cell_values import is_number
from trikernel.interface.inputs.tables.rows import COMMENT_MARKS
from trikernel.interface.text import excerpt

_HEADER = re.compile(
    r"\s*([0-9]{1,99})\s+([0-9]{1,99})(?:\s+0*([01]{1,3})(?:\s+([0-9]{1,9}))?)?\s*(?:%.*)?"
)


@dataclass(frozen=True)
class Header:
    line: int
    n: int
    m: int
    skip: int  # the vertex's size and weights, which come before its neighbors
    step: int  # 2 if a weight follows each neighbor


def header_of(document: Document) -> Header | None:
    line, text = next(((line, text) for line, text in _lines(document) if text.strip()), (0, ""))
    if not (found := _HEADER.fullmatch(text)):
        return None
    sizes, weights, edge_weights = map(int, (found[3] or "").zfill(3))
    skip = sizes + weights * max(int(found[4] or 1), 1)
    return Header(line, int(found[1]), int(found[2]), skip, 1 + edge_weights)


def opening_fits(document: Document, header: Header) -> bool:
    """Whether the first lines name only vertices that the header allows."""
    return all(
        is_count(word) and 1 <= int(word) <= header.n
        for _, text in islice(_lines(document, header.line), 1000)
        for word in text.split(None, 100)[header.skip : 100 : header.step]
    )


def read(document: Document, options: ReadOptions) -> LoadedGraph:
    header = header_of(document)
    if header is None:
        raise InputError("does not start with a METIS header, 'VERTICES EDGES [FMT [NCON]]'")
    return collect(document, header, options).finish("metis", numbered(header.n))


def collect(document: Document, header: Header, options: ReadOptions) -> Builder:
    """The edges, once every line is known to agree with the header and with the other lines."""
    n = header.n
    upward, downward = Builder(options.limits), Builder(options.limits)
    upward.declare(header.line, n, header.m)
    line_of = array("q")
    for u, (line, text) in enumerate(_lines(document, header.line)):
        if u < n:
            line_of.append(line)
            for word in _neighbors(line, text, header):
                v = vertex_in(word, line, n)
                (upward if u <= v else downward).add(u, v)
        elif text.strip():
            raise fault(line, f"more lines than the {n:,} vertices that the header declares")
    # An isolated last vertex has an empty line, which vanishes with the final line end.
    if len(line_of) < n - (header.skip == 0):
        raise miscount(header.line, n, len(line_of), "vertex", "vertices")
    if difference := upward.first_difference(downward):
        low, high, listed_by_low = difference
        u, v = (low, high) if listed_by_low else (high, low)
        raise fault(line_of[u], f"vertex {u + 1} lists {v + 1}, but {v + 1} does not list {u + 1}")
    plain = upward.entries - upward.loops
    if header.m not in (plain, upward.entries, plain + upward.loops // 2, upward.edge_count()):
        raise miscount(header.line, header.m, plain, "edge")
    return upward


def _lines(document: Document, after: int = 0) -> Iterator[tuple[int, str]]:
    lines = islice(document.lines(), after, None)
    return (item for item in lines if not item[1].lstrip().startswith(tuple(COMMENT_MARKS)))


def _neighbors(line: int, text: str, header: Header) -> list[str]:
    words = text.split()
    if len(words) < header.skip or (len(words) - header.skip) % header.step:
        raise fault(line, "a weight that the header announces is missing")
    edge_weights = words[header.skip + 1 :: 2] if header.step == 2 else []
    for word in words[: header.skip] + edge_weights:
        if not is_number(word):
            raise fault(line, f"expected a weight, found {excerpt(word)}")
    return words[header.skip :: header.step]
