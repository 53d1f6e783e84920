"""A file as text, whatever its encoding and line ends."""

import codecs
import io
import re
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property, partial
from itertools import chain, filterfalse, islice
from tempfile import SpooledTemporaryFile
from typing import IO, Any, BinaryIO, cast

from trikernel.errors import InputError
from trikernel.interface.inputs.faults import fault, located
from trikernel.interface.inputs.opening import BLOCK, IN_MEMORY, Reopen, place_of, rereadable
from trikernel.interface.text import excerpt
from trikernel.tools.limits import Limits

_CONTAINERS = {
    rb"PK\x03\x04": "a zip archive or a workbook; unpack it, or save the sheet as CSV",
    rb"\xd0\xcf\x11\xe0": "an Office document; save the sheet as CSV",
    rb"\x1f\x8b|\xfd7zXZ|\x28\xb5\x2f\xfd": "compressed twice; decompress it first",
    rb"(?s).{257}ustar(\x00| +\x00)": "a tar archive; unpack it first",
    rb"%PDF-\d": "a PDF document, not a graph",
}
_CONTROLS = re.compile(r"[\x00-\x06\x0e-\x19\x1c-\x1f]")
_BINARY = "binary data, not text; UTF-16 with no byte-order mark needs --encoding utf-16-le or -be"
# In text read with `surrogateescape`: a whole run past ASCII that was well formed as UTF-8.
_UTF8_LETTERS = re.compile(r"(?<![^\0-\x7f])[^\0-\x7f\udc80-\udcff]++(?![^\0-\x7f])")
# Bytes that do not decode become a lone surrogate, which no text holds, so their line can be named.
_INVALID = "\udfff"
codecs.register_error("trikernel.mark", lambda error: (_INVALID, cast(Any, error).end))


class Document:
    """Text that can be read any number of times, a piece at a time."""

    def __init__(self, reopen: Reopen, encoding: str | None, limits: Limits) -> None:
        self._reopen = reopen
        self._byte_limit = max(limits.bytes, Limits().bytes)
        start = reopen().read(1024)
        for magic, description in _CONTAINERS.items():
            if re.match(magic, start):
                raise InputError(f"is {description}")
        named = None if encoding is None else _codec(encoding)
        self._encoding = marked_encoding(start) or named or _encoding_of(start, reopen())
        if not named and self._encoding.startswith("utf-16") and _ends_in_ascii(reopen()):
            cause = "mixes two encodings: it starts as UTF-16 and ends as ASCII"
            raise InputError(f"{cause}; save it in one, or name its encoding with --encoding")
        self.head = next(self._decoded(), "")
        share = 0.01 if self._encoding == "windows-1252" else 0.2  # it decodes nearly any bytes
        if len(_CONTROLS.findall(self.head)) > len(self.head) * share:
            raise InputError(f"is {_BINARY}")

    def pieces(self) -> Iterator[str]:
        """The text in pieces of bounded size, with every line end as a line feed."""
        yield self.head  # recognizing a format looks at it many times, and seldom further
        yield from islice(self._decoded(), 1, None)

    def _decoded(self) -> Iterator[str]:
        line, after_line_end = 1, True
        for piece in _pieces(self._reopen(), self._encoding, "trikernel.mark"):
            # U+0A00 is no character, but a line feed of UTF-16 read in the wrong byte order.
            if "\0" in piece or "\u0a00" in piece:
                raise fault(line + re.split("[\0\u0a00]", piece)[0].count("\n"), _BINARY)
            if _INVALID in piece:
                line += piece.count("\n", 0, piece.index(_INVALID))
                cause = "it is binary or damaged, mixes two encodings, or needs another --encoding"
                raise fault(line, f"not valid {self._encoding}: {cause}")
            # Joined files have byte-order marks at the start of later lines too.
            piece = piece.lstrip("\ufeff") if after_line_end else piece
            line, after_line_end = line + piece.count("\n"), piece.endswith("\n")
            # DOS programs end a file with Ctrl-Z.
            yield piece.replace("\n\ufeff", "\n").replace("\n\x1a", "\n")

    def lines(self) -> Iterator[tuple[int, str]]:
        """Each line with its number. Only line ends split lines, unlike in str.splitlines."""
        number, length = 1, 0
        unfinished: list[str] = []
        for piece in self.pieces():
            *lines, rest = piece.split("\n")
            if lines:
                lines[0] = "".join([*unfinished, lines[0]])
                unfinished, length = [], 0
                yield from enumerate(lines, number)
                number += len(lines)
            unfinished.append(rest)
            length += len(rest)
            self.check_length(length, number)
        if length:
            yield number, "".join(unfinished)

    def check_length(self, length: int, line: int, share: int = 16) -> None:
        """Refuse a line or tag, which is held in memory whole, past its share of the byte limit."""
        if length > (most := self._byte_limit // share):
            cause = f"longer than {most:,} characters"
            raise fault(line, f"{cause}; raise the limit with --max-bytes")

    @cached_property
    def line_ends(self) -> int:
        return sum(piece.count("\n") for piece in self.pieces())


@contextmanager
def open_document(source: str, encoding: str | None, limits: Limits) -> Iterator[Document]:
    """Open a file or `-`. An InputError in the block gets the file's name put before it."""
    with located(place_of(source)), rereadable(source, limits) as reopen:
        yield Document(reopen, encoding, limits)


@contextmanager
def open_utf8(source: str, limits: Limits) -> Iterator[IO[bytes]]:
    """For readers that work on bytes: a file or `-`, recoded if a byte-order mark starts it."""
    with rereadable(source, limits) as reopen, SpooledTemporaryFile(IN_MEMORY) as copy:
        if not (encoding := marked_encoding(reopen().read(4))):
            yield reopen()
            return
        try:
            for piece in _pieces(reopen(), encoding, "strict"):
                copy.write(piece.encode())
        except UnicodeError:
            raise InputError(f"not valid {encoding}: it is damaged or cut short") from None
        copy.seek(len(codecs.BOM_UTF8))
        yield copy


def marked_encoding(start: bytes) -> str | None:
    """What a byte-order mark at the start of these bytes says, if there is one."""
    if start[:4].isascii():
        return None
    from bs4.dammit import EncodingDetector  # slow, and most files are ASCII

    return EncodingDetector.strip_byte_order_mark(start[:4].ljust(4))[1]


def _pieces(stream: BinaryIO, encoding: str, errors: str) -> Iterator[str]:
    return iter(partial(io.TextIOWrapper(stream, encoding, errors).read, BLOCK), "")


def _encoding_of(start: bytes, stream: BinaryIO) -> str:
    """The first piece past ASCII decides, since the whole file may not fit in memory."""
    pieces = filterfalse(str.isascii, _pieces(stream, "utf-8", "surrogateescape"))
    if not (sample := next(pieces, "")):
        return "utf-8"
    from bs4.dammit import EncodingDetector, UnicodeDammit

    declared = EncodingDetector.find_declared_encoding(start) or "utf-8"
    # Latin-1 takes any bytes, so bs4 never gets as far as asking a chardet that is installed.
    text = UnicodeDammit(sample.encode(errors="surrogateescape"), ["utf-8", declared, "latin-1"])
    if text.original_encoding not in {"latin-1", "windows-1252"} - {declared}:
        return str(text.original_encoding)
    # A name that is there in both encodings would be two vertices, so let decoding fail.
    return "utf-8" if any(map(_UTF8_LETTERS.search, chain([sample], pieces))) else "windows-1252"


def _ends_in_ascii(stream: BinaryIO) -> bool:
    """Lines that another program has added to UTF-16 would decode, as one foreign word."""
    end = b"".join(deque(iter(partial(stream.read, BLOCK), b""), maxlen=2))[-4:]
    return re.fullmatch(rb"[\t\n\r -~]{3}\n", end) is not None


def _codec(name: str) -> str:
    try:
        b"\n\0\0\0".decode(name, "trikernel.mark")  # also refuses codecs that are not for text
    except (LookupError, ValueError):
        raise InputError(f"unknown encoding {excerpt(name)}; name one with --encoding") from None
    name = codecs.lookup(name).name
    return f"{name}-le" if name in ("utf-16", "utf-32") else name  # as Windows writes them
