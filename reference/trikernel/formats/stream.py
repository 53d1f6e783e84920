"""A stream of small graphs, one a line, read as it arrives: geng may write for hours."""

from collections.abc import Iterator

from trikernel.errors import InputError
from trikernel.formats.document import as_utf8
from trikernel.formats.faults import fault, located
from trikernel.formats.opening import place_of, read_once
from trikernel.formats.readers.graph6 import parse_graph6_line
from trikernel.graph import MutableGraph
from trikernel.limits import Limits

MOST_VERTICES = 62  # far beyond any graph whose maximal packings can all be listed
_LONGEST_LINE = 1 << 16


def read_stream(source: str) -> Iterator[tuple[str, MutableGraph]]:
    """Each graph, with its text, as soon as its line has ended. The stream may be compressed."""
    with located(place_of(source)):
        for number, line in enumerate(_lines(as_utf8(read_once(source))), 1):
            text = line.strip().removeprefix(b">>graph6<<").removeprefix(b">>sparse6<<")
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


def _lines(blocks: Iterator[bytes]) -> Iterator[bytes]:
    """Each line with its end. Only the last, or one that is too long, may have none."""
    rest, after_return = b"", False
    for block in blocks:
        lines = (rest + block.removeprefix(b"\n" * after_return)).splitlines(keepends=True)
        rest = lines.pop() if lines and lines[-1][-1] not in b"\r\n" else b""
        after_return = block.endswith(b"\r")
        yield from lines
        if len(rest) >= _LONGEST_LINE:
            break
    yield rest
