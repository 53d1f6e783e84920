"""A file as text, whatever its encoding and line ends."""

import codecs
import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from itertools import islice

from trikernel.errors import InputError
from trikernel.formats.decoding.unpack import Blocks, unpacked
from trikernel.formats.faults import fault, located
from trikernel.formats.text import excerpt
from trikernel.limits import Limits

_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",  # before UTF-16, whose mark is a prefix of this one
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
_CONTAINERS = {
    rb"PK\x03\x04": "a zip archive or a workbook; unpack it, or save the sheet as CSV",
    rb"\xd0\xcf\x11\xe0": "an Office document; save the sheet as CSV",
    rb"\x28\xb5\x2f\xfd": "compressed with zstd; decompress it first",
    rb"\x1f\x8b|\xfd7zXZ": "compressed twice; decompress it first",
    rb"(?s).{257}ustar(\x00| +\x00)": "a tar archive; unpack it first",
    rb"%PDF-\d": "a PDF document, not a graph",
}
_XML_ENCODING = re.compile(rb"\s*<\?xml[^>]{0,100}encoding\s*=\s*[\"']([\w.-]+)")
_CONTROLS = re.compile(r"[\x00-\x06\x0e-\x19\x1c-\x1f]")


class Document:
    """Text that can be read any number of times, a piece at a time."""

    def __init__(self, blocks: Blocks, encoding: str | None, limits: Limits) -> None:
        self._blocks = blocks
        self._byte_limit = max(limits.bytes, Limits().bytes)
        self.notes: list[str] = []
        start = next(blocks(), b"")
        for magic, description in _CONTAINERS.items():
            if re.match(magic, start):
                raise InputError(f"is {description}")
        self._encoding = _stated_encoding(start, encoding) or self._likely_encoding(start)
        self.head = next(self._decoded(), "")
        legacy = self._encoding in ("cp1252", "latin-1")
        if len(_CONTROLS.findall(self.head)) > len(self.head) * (0.01 if legacy else 0.2):
            raise InputError("is binary data, not text")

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
                    raise fault(line, "binary data, not text")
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
            cause = f"not valid {self._encoding}: it is damaged, or needs another --encoding"
            raise fault(line, cause) from None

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

    def _likely_encoding(self, start: bytes) -> str:
        if wide := _wide_encoding(start):
            self.notes.append(f"decoded as {wide}; --encoding overrides")
            return wide
        declared = _XML_ENCODING.match(start)
        name = _codec(declared[1].decode()) if declared else "utf-8"
        # A declaration that can be read as ASCII is wrong if it says UTF-16.
        if not name.startswith("utf") and self._decodes_as(name):
            return name
        # Another reading of UTF-8 with a stray byte would respell its names, so that is refused.
        if self._is_mostly_utf8():
            return "utf-8"
        legacy = "cp1252" if self._decodes_as("cp1252") else "latin-1"
        self.notes.append(f"not UTF-8, so decoded as {legacy}; if names look wrong, use --encoding")
        return legacy

    def _is_mostly_utf8(self) -> bool:
        good = bad = 0
        for text in codecs.iterdecode(self._blocks(), "utf-8", "surrogateescape"):
            if not text.isascii():
                invalid = len(text) - len(text.encode("utf-8", "ignore").decode())
                good += len(text) - len(text.encode("ascii", "ignore")) - invalid
                bad += invalid
        return good >= bad

    def _decodes_as(self, encoding: str) -> bool:
        try:
            for _ in codecs.iterdecode(self._blocks(), encoding):
                pass
        except UnicodeError:
            return False
        return True


@contextmanager
def open_document(source: str, encoding: str | None, limits: Limits) -> Iterator[Document]:
    """Open a file or `-`. An InputError in the block gets the file's name put before it."""
    place = "standard input" if source == "-" else source or "''"
    with located(place), unpacked(source, limits) as blocks:
        yield Document(blocks, encoding, limits)


def _stated_encoding(start: bytes, option: str | None) -> str | None:
    chosen = None if option is None else _codec(option)
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if start.startswith(mark):
            return encoding
    if chosen in ("utf-16", "utf-32"):  # these codecs insist on a byte-order mark
        return _wide_encoding(start) or f"{chosen}-le"
    return chosen


def _codec(name: str) -> str:
    try:
        b"\n\0\0\0".decode(name, "replace")  # also refuses codecs that are not for text
        return codecs.lookup(name).name
    except (LookupError, ValueError):
        raise InputError(f"unknown encoding {excerpt(name)}; name one with --encoding") from None


def _wide_encoding(start: bytes) -> str | None:
    """UTF-16 or UTF-32 without a mark: the reading in which separators and ASCII show."""
    if b"\0" not in start:
        return None
    scores = {}
    for encoding in ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be"):
        try:
            text = codecs.getincrementaldecoder(encoding)().decode(start[:4096])
        except UnicodeError:
            continue
        plain = len(re.findall(r"[ -~\t\r\n]", text))
        if "\0" not in text and plain > len(text) / 10:
            scores[encoding] = plain
    return max(scores, key=scores.__getitem__, default=None)
