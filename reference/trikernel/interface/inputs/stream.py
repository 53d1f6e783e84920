"""A stream of small graphs, one a line, read as it arrives: geng may write for hours."""

import codecs
import io
from collections.abc import Iterator
from functools import partial
from typing import cast

from trikernel.engine.mutable_graph import MutableGraph
from trikernel.errors import InputError
from trikernel.interface.inputs.document import marked_encoding
from trikernel.interface.inputs.faults import fault, located
from trikernel.interface.inputs.opening import place_of, read_once
from trikernel.interface.inputs.readers.graph6 import parse_graph6_line
from trikernel.tools.limits import Limits

MOST_VERTICES = 62  # far beyond any graph whose maximal packings can all be listed
_LONGEST_LINE = 1 << 16


def read_stream(source: str) -> Iterator[tuple[str, MutableGraph]]:
    """Each graph, with its text, as soon as its line has ended. The stream may be compressed."""
    with located(place_of(source)):
        for number, line in enumerate(_lines(source), 1):
            text = line.removeprefix(codecs.BOM_UTF8).strip()
            text = text.removeprefix(b">>graph6<<").removeprefix(b">>sparse6<<")
            if len(line) >= _LONGEST_LINE:
                raise fault(number, "too long for a graph that the census can take")
            # Most beginnings of a sparse6 line are graphs too. graph6 has a fixed length.
            if text.startswith(b":") and not line[-1:].isspace():
                raise fault(number, "a sparse6 line needs its line end; this one may be cut short")
            if text and not text.startswith(b"#"):
                with located(f"line {number}"):
                    yield text.decode("latin-1"), _parse(text)


def _parse(text: bytes) -> MutableGraph:
    if text.removeprefix(b":").startswith(b"~"):
        raise InputError(f"the census takes graphs of at most {MOST_VERTICES} vertices")
    return parse_graph6_line(text, Limits())


def _lines(source: str) -> Iterator[bytes]:
    """Each line with its end. Only the last, or one that is too long, may have none."""
    with read_once(source) as stream:
        encoding = marked_encoding(cast(io.BufferedReader, stream).peek(4)) or "utf-8"
        text = io.TextIOWrapper(stream, encoding, "replace")  # no graph has the replacement in it
        for line in iter(partial(text.readline, _LONGEST_LINE), ""):
            yield line.encode()
