"""A stream of small graphs, one a line, read as it arrives: geng may write for hours."""

import codecs
import sys
import time
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import IO, cast

from trikernel.errors import InputError, cause_of
from trikernel.formats.decoding.unpack import unpacked
from trikernel.formats.decoding.utf16 import as_utf8
from trikernel.formats.faults import fault, located
from trikernel.formats.readers.graph6 import parse_graph6_line
from trikernel.graph import MutableGraph
from trikernel.limits import Limits

MOST_VERTICES = 62  # far beyond any graph whose maximal packings can all be listed
_LONGEST_LINE = 1 << 16
_COMPRESSED = (b"\x1f\x8b", b"BZh", b"\xfd7z")  # how gzip, bzip2 and xz begin, and no graph does


def read_stream(source: str) -> Iterator[tuple[str, MutableGraph]]:
    """Each graph, with its text, as soon as its line has ended. The stream may be compressed."""
    with located("standard input" if source == "-" else source):
        for number, line in enumerate(_lines(as_utf8(_blocks(source))), 1):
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


def _blocks(source: str) -> Iterator[bytes]:
    try:
        if source == "-" and sys.stdin is not None:
            # Python cannot end while a thread waits for a buffered stream.
            yield from _arriving(getattr(sys.stdin.buffer, "raw", sys.stdin.buffer))
        elif Path(source).is_fifo():
            with Path(source).open("rb", buffering=0) as pipe:
                yield from _arriving(pipe)
        else:
            yield from _stored(source)
    except OSError as error:
        raise InputError(cause_of(error)) from error


def _stored(source: str) -> Iterator[bytes]:
    with unpacked(source, Limits(bytes=sys.maxsize)) as blocks:
        yield from blocks()


def _arriving(pipe: IO[bytes]) -> Iterator[bytes]:
    """Whatever each read gives, with a first block that is long enough to tell the encoding."""

    def read() -> bytes:
        while (block := cast(bytes | None, pipe.read(_LONGEST_LINE))) is None:
            time.sleep(0.01)  # the writer has made the pipe non-blocking
        return block

    blocks, first = iter(read, b""), b""
    while len(first) < 3 and b"\n" not in first and (block := next(blocks, None)):
        first += block
    if not first.startswith(_COMPRESSED):
        yield from chain([first], blocks)
        return
    with TemporaryDirectory() as folder:
        with (copy := Path(folder, "graphs")).open("wb") as file:
            file.writelines(chain([first], blocks))
        yield from _stored(str(copy))


def _lines(blocks: Iterator[bytes]) -> Iterator[bytes]:
    """Each line with its end. Only the last, or one that is too long, may have none."""
    rest, after_return = b"", False
    for block in chain([next(blocks, b"").removeprefix(codecs.BOM_UTF8)], blocks):
        lines = (rest + block.removeprefix(b"\n" * after_return)).splitlines(keepends=True)
        rest = lines.pop() if lines and lines[-1][-1] not in b"\r\n" else b""
        after_return = block.endswith(b"\r")
        yield from lines
        if len(rest) >= _LONGEST_LINE:
            break
    yield rest
