"""A file as text, whatever its encoding and line ends."""

import codecs
import io
import re
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cached_property
from itertools import chain, dropwhile, islice

from trikernel.errors import InputError
from trikernel.formats.faults import fault, located
from trikernel.formats.opening import Blocks, place_of, rereadable
from trikernel.formats.text import excerpt
from trikernel.limits import Limits

_CONTAINERS = {
    rb"PK\x03\x04": "a zip archive or a workbook; unpack it, or save the sheet as CSV",
    rb"\xd0\xcf\x11\xe0": "an Office document; save the sheet as CSV",
    rb"\x1f\x8b|\xfd7zXZ|\x28\xb5\x2f\xfd": "compressed twice; decompress it first",
    rb"(?s).{257}ustar(\x00| +\x00)": "a tar archive; unpack it first",
    rb"%PDF-\d": "a PDF document, not a graph",
}
_CONTROLS = re.compile(r"[\x00-\x06\x0e-\x19\x1c-\x1f]")
_BINARY = "binary data, not text; UTF-16 with no byte-order mark needs --encoding utf-16-le or -be"
_ASCII = re.compile(rb"[\x00-\x7f]")
# A whole run of bytes past ASCII that is well formed as UTF-8.
_UTF8_LETTERS = re.compile(
    rb"(?<![\x80-\xff])(?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})++"
    rb"(?![\x80-\xff])"
)


class Document:
    """Text that can be read any number of times, a piece at a time."""

    def __init__(self, blocks: Blocks, encoding: str | None, limits: Limits) -> None:
        self._blocks = blocks
        self._byte_limit = max(limits.bytes, Limits().bytes)
        start = next(blocks(), b"")
        for magic, description in _CONTAINERS.items():
            if re.match(magic, start):
                raise InputError(f"is {description}")
        named = None if encoding is None else _codec(encoding)
        self._encoding = _marked_encoding(start) or named or _encoding_of(start, blocks())
        if not named and self._encoding == "windows-1252":
            if _is_binary(start.decode("latin-1"), 0.01):
                raise InputError(f"is {_BINARY}")
            # A name that is there in both encodings would be two vertices, so let decoding fail.
            if any(map(_UTF8_LETTERS.search, _whole_letters(blocks()))):
                self._encoding = "utf-8"
        if not named and self._encoding.startswith("utf-16") and _ends_in_ascii(blocks()):
            cause = "mixes two encodings: it starts as UTF-16 and ends as ASCII"
            raise InputError(f"{cause}; save it in one, or name its encoding with --encoding")
        self.head = next(self._decoded(), "")
        # U+0A00 is no character, but a line feed of UTF-16 read in the wrong byte order.
        if _is_binary(self.head, 0.2) or "\u0a00" in self.head:
            raise InputError(f"is {_BINARY}")

    def pieces(self) -> Iterator[str]:
        """The text in pieces of bounded size, with every line end as a line feed."""
        yield self.head  # recognizing a format looks at it many times, and seldom further
        yield from islice(self._decoded(), 1, None)

    def _decoded(self) -> Iterator[str]:
        decoder = codecs.getincrementaldecoder(self._encoding)()
        line_ends = io.IncrementalNewlineDecoder(None, translate=True)
        line, after_line_end = 1, True
        try:
            for block in self._blocks():
                piece = line_ends.decode(decoder.decode(block))
                if "\0" in piece:
                    line += piece.count("\n", 0, piece.index("\0"))
                    raise fault(line, _BINARY)
                # Joined files have byte-order marks at the start of later lines too.
                piece = piece.lstrip("\ufeff") if after_line_end else piece
                line, after_line_end = line + piece.count("\n"), piece.endswith("\n")
                # DOS programs end a file with Ctrl-Z.
                yield piece.replace("\n\ufeff", "\n").replace("\n\x1a", "\n")
            yield line_ends.decode(decoder.decode(b"", final=True), final=True)
        except UnicodeError as error:
            if isinstance(error, UnicodeDecodeError):
                before = error.object[: error.start].decode(self._encoding, "replace")
                line += len(re.findall(r"\r\n?|\n", before))
            cause = "the file is damaged, mixes two encodings, or needs another --encoding"
            raise fault(line, f"not valid {self._encoding}: {cause}") from None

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
    with located(place_of(source)), rereadable(source, limits) as blocks:
        yield Document(blocks, encoding, limits)


def as_utf8(stored: Iterable[bytes]) -> Iterator[bytes]:
    """For readers that work on bytes: the blocks as they arrive, recoded if a mark starts them."""
    blocks = iter(stored)
    start = next(blocks, b"")
    while not start.isascii() and len(start) < 4 and (block := next(blocks, b"")):
        start += block
    if not (encoding := _marked_encoding(start)):
        yield from chain([start], blocks)
        return
    try:
        pieces = codecs.iterdecode(chain([start], blocks), encoding)
        yield from map(str.encode, chain([next(pieces, "")[1:]], pieces))
    except UnicodeError:
        raise InputError(f"not valid {encoding}: it is damaged or cut short") from None


def _encoding_of(start: bytes, blocks: Iterator[bytes]) -> str:
    """The first block past ASCII decides, since the whole file may not fit in memory."""
    sample = next(_whole_letters(dropwhile(bytes.isascii, blocks)), None)
    if sample is None:
        return "utf-8"
    from bs4.dammit import EncodingDetector, UnicodeDammit  # slow, and most files are ASCII

    declared = EncodingDetector.find_declared_encoding(start) or "utf-8"
    # Latin-1 takes any bytes, so bs4 never gets as far as asking a chardet that is installed.
    text = UnicodeDammit(sample, ["utf-8", declared, "windows-1252", "latin-1"])
    if text.original_encoding == "latin-1" != declared:
        cause = "is binary data, or text that is neither UTF-8 nor Windows-1252"
        raise InputError(f"{cause}; name its encoding with --encoding")
    return str(text.original_encoding)


def _marked_encoding(start: bytes) -> str | None:
    if start[:4].isascii():
        return None
    from bs4.dammit import EncodingDetector

    return EncodingDetector.strip_byte_order_mark(start[:4].ljust(4))[1]


def _whole_letters(blocks: Iterator[bytes]) -> Iterator[bytes]:
    """The same bytes, cut only before ASCII, so that no block ends inside a letter of UTF-8."""
    held = next(blocks, b"")
    for block in blocks:
        cut = found.start() if (found := _ASCII.search(block)) else 0
        yield held + block[:cut]
        held = block[cut:]
    if held:
        yield held


def _ends_in_ascii(blocks: Iterator[bytes]) -> bool:
    """Lines that another program has added to UTF-16 would decode, as one foreign word."""
    end = b"".join(deque(blocks, maxlen=2))[-4:]
    return re.fullmatch(rb"[\t\n\r -~]{3}\n", end) is not None


def _is_binary(text: str, share: float) -> bool:
    return len(_CONTROLS.findall(text)) > len(text) * share


def _codec(name: str) -> str:
    try:
        b"\n\0\0\0".decode(name, "replace")  # also refuses codecs that are not for text
    except (LookupError, ValueError):
        raise InputError(f"unknown encoding {excerpt(name)}; name one with --encoding") from None
    name = codecs.lookup(name).name
    return f"{name}-le" if name in ("utf-16", "utf-32") else name  # as Windows writes them
