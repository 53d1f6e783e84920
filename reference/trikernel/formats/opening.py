"""The bytes of a file or of standard input, decompressed: for graphs and every other input."""

import io
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import IO, Any, cast

from xopen import xopen

from trikernel.errors import InputError, cause_of
from trikernel.limits import Limits

BLOCK = 1 << 18
# Each call starts again from the first byte, so that no reader needs the whole file in memory.
Blocks = Callable[[], Iterator[bytes]]


def place_of(source: str) -> str:
    """What a message calls the input."""
    return "standard input" if source == "-" else source or "''"


def as_file(blocks: Iterator[bytes]) -> io.BufferedReader:
    return io.BufferedReader(_BlockFile(filter(None, blocks)))  # an empty block would end it


def read_once(source: str) -> Iterator[bytes]:
    """The blocks of a file or `-`. Those of an uncompressed pipe come as soon as they arrive."""
    with ExitStack() as stack:
        yield from _decompressed(_arriving(_opened(source, stack)))


@contextmanager
def rereadable(source: str, limits: Limits) -> Iterator[Blocks]:
    """A file or `-` that is known to be whole and within the limit, to be read many times."""
    with ExitStack() as stack:
        file = _opened(source, stack)
        if source == "-" or not Path(source).is_file():
            pipe, file = file, stack.enter_context(tempfile.SpooledTemporaryFile(64 * BLOCK))
            with _system_errors():
                file.writelines(_within(limits, _arriving(pipe)))

        def blocks() -> Iterator[bytes]:
            return _decompressed(_from_start(file))

        if next(blocks(), b"") == next(_from_start(file), b""):  # not compressed
            limits.check_bytes(file.seek(0, io.SEEK_END))
            yield lambda: _from_start(file)
        else:
            for _ in _within(limits, blocks()):
                pass
            yield blocks


def _within(limits: Limits, blocks: Iterator[bytes]) -> Iterator[bytes]:
    size = 0
    for block in blocks:
        limits.check_bytes(size := size + len(block))
        yield block


@contextmanager
def _system_errors() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(cause_of(error)) from error


def _opened(source: str, stack: ExitStack) -> IO[bytes]:
    """Unbuffered, because Python cannot end while a thread waits for a buffered stream."""
    if source == "-":
        if sys.stdin is None:
            raise InputError("is closed")
        return getattr(sys.stdin.buffer, "raw", sys.stdin.buffer)
    if not source or "\0" in source:
        raise InputError("not a file name")
    with _system_errors():
        if Path(source).is_dir():
            raise InputError("is a folder, not a file")
        return stack.enter_context(Path(source).open("rb", buffering=0))


def _arriving(file: IO[bytes]) -> Iterator[bytes]:
    with _system_errors():
        while (block := cast(bytes | None, file.read(BLOCK))) != b"":
            if block is None:
                time.sleep(0.01)  # the writer has made the pipe non-blocking
            else:
                yield block


def _from_start(file: IO[bytes]) -> Iterator[bytes]:
    position = file.seek(0)
    for block in _arriving(file):
        yield block
        position = file.seek(position + len(block))  # passes over one file may interleave


def _decompressed(blocks: Iterator[bytes]) -> Iterator[bytes]:
    stored = _BlockFile(blocks)
    try:
        # With threads, xopen would run whichever of xz and pbzip2 the machine has.
        with xopen(cast(IO[bytes], stored), "rb", threads=0) as stream:
            while block := stream.read(BLOCK):
                yield block
    except (InputError, MemoryError):
        raise
    except EOFError:
        raise InputError("the compressed data is cut short") from None
    except Exception:  # each decompressor has a class of its own
        raise InputError("the compressed data is damaged") from None
    # Python's xz and bzip2 readers stop in silence at a later stream that they cannot start.
    if not stored.read_to_end:
        raise InputError(
            "the compressed data is damaged or padded after a stream; decompress it first"
        )


class _BlockFile(io.RawIOBase):
    """Blocks as a file. It has no name, so xopen goes by the content and not by an extension."""

    def __init__(self, blocks: Iterator[bytes]) -> None:
        self._blocks = blocks
        self._unread = b""
        self.read_to_end = False

    def readable(self) -> bool:
        return True

    def peek(self, size: int) -> bytes:
        """No signature holds a line end, so a short first line need not wait for the second."""
        while len(self._unread) < size and not self._unread.endswith((b"\n", b"\r")):
            if not (block := next(self._blocks, b"")):
                break
            self._unread += block
        return self._unread

    def readinto(self, buffer: Any) -> int:
        block = self._unread or next(self._blocks, b"")
        size = min(len(buffer), len(block))
        buffer[:size], self._unread = block[:size], block[size:]
        self.read_to_end = not block
        return size
