"""A stream of small graphs, one a line, read as it arrives: geng may write for hours."""

import codecs
import sys
from collections.abc import Iterator
from functools import partial

from trikernel.errors import InputError
from trikernel.formats.decoding.unpack import unpacked
from trikernel.formats.decoding.utf16 import as_utf8
from trikernel.formats.faults import fault, located
from trikernel.formats.readers.graph6 import parse_graph6_line
from trikernel.graph import MutableGraph
from trikernel.limits import Limits

MOST_VERTICES = 62  # far beyond any graph whose maximal packings can all be listed
_LONGEST_LINE = 1 << 16


def read_stream(source: str) -> Iterator[tuple[str, MutableGraph]]:
    """Each graph, with its text. A file may be compressed."""
    with located("standard input" if source == "-" else source):
        for number, line in enumerate(_lines(as_utf8(_blocks(source))), 1):
            text = line.strip().removeprefix(b">>graph6<<").removeprefix(b">>sparse6<<")
            if len(line) >= _LONGEST_LINE:
                raise fault(number, "too long for a graph that the census can take")
            if text and not text.startswith(b"#"):
                with located(f"line {number}"):
                    yield text.decode("latin-1"), _parse(text)


def _parse(text: bytes) -> MutableGraph:
    if text.removeprefix(b":").startswith(b"~"):
        raise InputError(f"the census takes graphs of at most {MOST_VERTICES} vertices")
    return parse_graph6_line(text, Limits())


def _blocks(source: str) -> Iterator[bytes]:
    if source == "-" and sys.stdin is not None:
        yield from iter(partial(sys.stdin.buffer.read, 1 << 12), b"")
    else:
        with unpacked(source, Limits(bytes=sys.maxsize)) as blocks:
            yield from blocks()


def _lines(blocks: Iterator[bytes]) -> Iterator[bytes]:
    rest = next(blocks, b"").removeprefix(codecs.BOM_UTF8)
    for block in blocks:
        *whole, rest = (rest + block).splitlines(keepends=True)
        yield from whole
        if len(rest) >= _LONGEST_LINE:
            break
    yield from rest.splitlines()
