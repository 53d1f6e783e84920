"""The bytes of a file or of standard input, decompressed: for graphs and every other input."""

import io
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import SpooledTemporaryFile
from typing import IO, Any, BinaryIO

from trikernel.errors import InputError, cause_of
from trikernel.tools.limits import Limits

BLOCK = 1 << 18
IN_MEMORY = 1 << 24  # bytes, past which a temporary copy goes to disk
# Each call starts again from the first byte, so that no reader needs the whole file in memory.
Reopen = Callable[[], BinaryIO]


def place_of(source: str) -> str:
    """What a message calls the input."""
    return "standard input" if source == "-" else source or "''"


@contextmanager
def read_once(source: str) -> Iterator[BinaryIO]:
    """A file or `-`, which can be read as it arrives."""
    with _opened(source) as file, _checked(_Pass(file, None)) as stream:
        yield stream


@contextmanager
def rereadable(source: str, limits: Limits) -> Iterator[Reopen]:
    """A file or `-` that is known to be whole and within the limit, to be read many times."""
    with _opened(source) as file, SpooledTemporaryFile(IN_MEMORY) as copy:
        if source == "-" or not Path(source).is_file():
            pipe, file = _Pass(file, None), copy
            while block := pipe.read(BLOCK):
                limits.check_bytes(copy.tell() + len(block))
                copy.write(block)
        limits.check_bytes(file.seek(0, io.SEEK_END))
        with _checked(_Pass(file, 0)) as stream:
            size = 0
            while block := stream.read(BLOCK):
                limits.check_bytes(size := size + len(block))
        yield lambda: _Pass(file, 0).decompressed()


@contextmanager
def _opened(source: str) -> Iterator[IO[bytes]]:
    """Unbuffered, because Python cannot end while a thread waits for a buffered stream."""
    if source == "-" and sys.stdin is None:
        raise InputError("is closed")
    if not source or "\0" in source:
        raise InputError("not a file name")
    try:
        if source == "-":
            yield getattr(sys.stdin.buffer, "raw", sys.stdin.buffer)
        elif Path(source).is_dir():
            raise InputError("is a folder, not a file")
        else:
            with Path(source).open("rb", buffering=0) as file:
                yield file
    except OSError as error:
        raise InputError(cause_of(error)) from error


@contextmanager
def _checked(stored: "_Pass") -> Iterator[BinaryIO]:
    """For a block that reads to the end. Compressed data that is not whole is refused."""
    try:
        with stored.decompressed() as stream:
            yield stream
    except EOFError:
        raise InputError("the compressed data is cut short") from None
    except Exception as error:  # each decompressor has a class of its own
        if isinstance(error, InputError | MemoryError) or getattr(error, "errno", None):
            raise
        raise InputError("the compressed data is damaged") from None
    # Python's xz and bzip2 readers stop in silence at a later stream that they cannot start.
    if not stored.read_to_end:
        raise InputError(
            "the compressed data is damaged or padded after a stream; decompress it first"
        )


class _Pass(io.RawIOBase):
    """One pass over a pipe, or over a file from a position: passes over a file may interleave."""

    def __init__(self, file: IO[bytes], position: int | None) -> None:
        self._file, self._position = file, position
        self.read_to_end = False

    def decompressed(self) -> BinaryIO:
        from xopen import xopen  # here, since CrossHair cannot load a module that imports it

        # xopen goes by the content, as this has no name. With threads it would run other programs.
        return xopen(_NoReadingAhead(self), "rb", threads=0)

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        if self._position is not None:
            self._file.seek(self._position)
        while (block := self._file.read(len(buffer))) is None:
            time.sleep(0.01)  # the writer has made the pipe non-blocking
        if self._position is not None:
            self._position += len(block)
        buffer[: len(block)] = block
        self.read_to_end = not block
        return len(block)


class _NoReadingAhead(io.BufferedReader):
    """A plain one fills each read, and would reach the end where its decompressor did not."""

    def read(self, size: int | None = -1) -> bytes:
        return super().read() if size is None or size < 0 else self.read1(size)
