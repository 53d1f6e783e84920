"""What nauty's showg and listg print: adjacency lists, a matrix (-a, -A) or edges (-e)."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

from trikernel.interface.inputs.builder import LoadedGraph, numbered
from trikernel.interface.inputs.document import Document
from trikernel.interface.inputs.faults import check_pick, fault, is_picked, miscount
from trikernel.interface.inputs.read_options import ReadOptions
from trikernel.interface.inputs.readers.lists import from_numbers
from trikernel.interface.inputs.readers.matrix import from_rows
from trikernel.interface.inputs.tables.rows import Row, filled_lines
from trikernel.interface.text import excerpt

# With -d there is dreadnaut's heading, and with -q only the counts.
SIGNATURE = (
    r"Graph \d+, order \d+\.|(!.*\n)?n=\d+ \$=\d+ g|\d+\n\d+ : [\d \n]*;|\d+ \d+\n\d+ \d+  \d+ \d"
)
_HEADING = re.compile(r"(?:Graph \d+, order |n=)([0-9]{1,18})(?:\.| \$=\d+ g)[,;]*")
_COUNTS = re.compile(r"([0-9]{1,18})(?: ([0-9]{1,18})(?: [01])?)?")

Lines = Iterator[tuple[int, str]]


def read(document: Document, options: ReadOptions) -> LoadedGraph:
    start, n, body = _chosen(document, options.pick)
    line, text = first = next(body, (start, ""))
    if (counts := _COUNTS.fullmatch(text)) and counts[2] and int(counts[1]) == n:
        loaded = from_numbers("showg", n, _edges(line, int(counts[2]), body), options.limits)
    elif ":" in text or not text:
        lists = _lists(start, n, chain([first], body))
        loaded = from_numbers("showg", n, lists, options.limits)
    else:
        options.limits.check_vertices(n)
        table = ((line, list("".join(text.split()))) for line, text in chain([first], body))
        loaded = from_rows(table, list(numbered(n, first=0)), options.limits)
    return replace(loaded, format="showg")


def _chosen(document: Document, pick: int | None) -> tuple[int, int, Lines]:
    """The line of the heading, the order that it states, and the lines below it."""
    lines = (item for item in filled_lines(document) if item[1][0] not in "!$")
    graphs = 0
    for line, text in lines:
        if not graphs and (counts := _COUNTS.fullmatch(text)):
            check_pick(pick, 1)
            return line, int(counts[1]), chain([(line, text)] if counts[2] else [], lines)
        heading = _HEADING.fullmatch(text)
        if heading and is_picked(pick, graphs := graphs + 1, line):
            return line, int(heading[1]), _up_to_heading(lines, pick)
    check_pick(pick, graphs)
    raise AssertionError("check_pick refuses a graph that is not there")


def _up_to_heading(lines: Lines, pick: int | None) -> Lines:
    for line, text in lines:
        if _HEADING.fullmatch(text) and not is_picked(pick, (pick or 1) + 1, line):
            return
        yield line, text


def _edges(start: int, m: int, body: Lines) -> Iterator[Row]:
    found = 0
    for line, text in body:
        if len(words := text.split()) % 2:
            raise fault(line, "an odd number of vertices cannot be taken in pairs")
        found += len(words) // 2
        yield from ((line, words[place : place + 2]) for place in range(0, len(words), 2))
    if found != m:
        raise miscount(start, m, found, "edge")


def _lists(start: int, n: int, body: Lines) -> Iterator[Row]:
    """A list runs on over several lines, up to its semicolon."""
    head, found = "", 0
    for line, text in body:
        name, colon, tail = text.rpartition(":")
        if text and bool(colon) == bool(head):
            raise fault(line, f"expected 'VERTEX : NEIGHBORS;', found {excerpt(text)}")
        if head := head or name.strip():
            yield line, [head, *tail.rstrip(";.,").split()]
        if tail.rstrip(",").endswith((";", ".")):
            head, found = "", found + 1
    if found != n:
        raise miscount(start, n, found, "vertex", "vertices")
