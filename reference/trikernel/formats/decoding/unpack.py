"""The bytes of a file or of standard input, decompressed, within the size limit."""

import bz2
import gzip
import lzma
import re
import sys
import tempfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, nullcontext
from functools import partial
from io import BufferedIOBase
from pathlib import Path
from typing import IO

from trikernel.errors import InputError, cause_of
from trikernel.limits import Limits

BLOCK = 1 << 18
# Each call starts again from the first byte, so that no reader needs the whole file in memory.
Blocks = Callable[[], Iterator[bytes]]

_COMPRESSIONS: dict[str, tuple[bytes, Callable[[IO[bytes]], BufferedIOBase]]] = {
    "gzip": (rb"\x1f\x8b", lambda file: gzip.GzipFile(fileobj=file, mode="rb")),
    "bzip2": (rb"BZh[1-9](1AY&SY|\x17rE8P)", bz2.BZ2File),
    "xz": (rb"\xfd7zXZ\x00", lzma.LZMAFile),
}


@contextmanager
def unpacked(source: str, limits: Limits) -> Iterator[Blocks]:
    try:
        with ExitStack() as stack:
            file = _rewindable(source, limits, stack)
            compression = _compression(file)
            blocks = partial(_blocks, file, compression)
            if compression:
                size = 0
                for block in blocks():
                    limits.check_bytes(size := size + len(block))
            else:
                limits.check_bytes(file.seek(0, 2))
            yield blocks
    except OSError as error:
        raise InputError(cause_of(error)) from error


def _rewindable(source: str, limits: Limits, stack: ExitStack) -> IO[bytes]:
    stream: IO[bytes]
    if source == "-":
        if sys.stdin is None:
            raise InputError("is closed")
        stream = sys.stdin.buffer
    elif not source or "\0" in source:
        raise InputError("not a file name")
    elif (path := Path(source)).is_dir():
        raise InputError("is a folder, not a file")
    else:
        stream = stack.enter_context(path.open("rb"))
        if path.is_file():
            return stream
    copy = stack.enter_context(tempfile.SpooledTemporaryFile(64 * BLOCK))  # noqa: SIM115
    while block := stream.read(BLOCK):
        limits.check_bytes(copy.tell() + len(block))
        copy.write(block)
    return copy


def _compression(file: IO[bytes]) -> str | None:
    file.seek(0)
    start = file.read(16)
    return next(
        (name for name, (magic, _) in _COMPRESSIONS.items() if re.match(magic, start)), None
    )


def _blocks(file: IO[bytes], compression: str | None) -> Iterator[bytes]:
    file.seek(0)
    try:
        with _COMPRESSIONS[compression][1](file) if compression else nullcontext(file) as stream:
            while block := stream.read(BLOCK):
                position = file.tell()  # passes over one file may interleave
                yield block
                file.seek(position)
    except EOFError:
        raise InputError(f"the {compression} data is cut short") from None
    except (OSError, zlib.error, lzma.LZMAError):
        if not compression:
            raise
        raise InputError(f"the {compression} data is damaged") from None
