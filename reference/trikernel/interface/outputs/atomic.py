"""Output files that are replaced whole or not at all.

The path `-` is standard output, and a name that ends in .gz, .bz2 or .xz is compressed.
"""

import errno
import io
import os
import sys
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any, TextIO

from trikernel.errors import InputError, cause_of
from trikernel.interface.outputs.drafts import draft_of
from trikernel.interface.text import printable

STANDARD_OUTPUT = Path("-")
_COMPRESSIONS: dict[str, Any] = {".gz": "gz", ".bz2": "bz2", ".xz": "xz"}


def format_suffix(path: Path) -> str:
    """The extension that names the format: .csv for k.CSV and for k.csv.gz, and none for `-`."""
    return (Path(path.stem) if path.suffix.lower() in _COMPRESSIONS else path).suffix.lower()


@contextmanager
def replace_whole(path: Path, private: bool = False) -> Iterator[TextIO]:
    """A UTF-8 text file that takes the place of `path` if the block ends without an error.

    A file that exists keeps its readers. A new one follows the umask, unless it is `private`.
    """
    with ExitStack() as replacements, _opened(path, private, replacements) as file:
        yield file


def replace_together(contents: Mapping[Path, Iterable[str]]) -> None:
    """Write the lines of each file, and replace none until all are written in full."""
    with ExitStack() as replacements:
        for path, lines in contents.items():
            with _opened(path, False, replacements) as file:
                file.writelines(lines)


def check_writable(path: Path) -> None:
    """Fail now if `replace_whole(path)` would, and leave `path` untouched."""
    if path == STANDARD_OUTPUT or standard_stream(path):
        return
    with _explained(path):
        _check_target(path)
        if not _is_special(path):
            with draft_of(path, private=True, publish=False):
                pass


def standard_stream(path: Path) -> int | None:
    """1 or 2, if the path is another name for standard output or standard error."""
    for descriptor in (1, 2):
        with suppress(OSError):
            if os.path.samestat(path.stat(), os.fstat(descriptor)):
                return descriptor
    return None


@contextmanager
def _opened(path: Path, private: bool, replacements: ExitStack) -> Iterator[TextIO]:
    """The text is complete when the block ends, and takes its place when `replacements` ends."""
    from xopen import xopen  # slow to load, and most runs write no file

    if path == STANDARD_OUTPUT:
        if sys.stdout is None:
            raise InputError("cannot write to standard output: it is closed")
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(encoding="utf-8", newline="\n")
        yield sys.stdout
        sys.stdout.flush()
        return
    replacements.enter_context(_explained(path))
    if descriptor := standard_stream(path):
        sys.stdout.flush()  # Renaming over a redirected stream would lose its other text.
    else:
        _check_target(path)
        target = path.open("wb") if _is_special(path) else draft_of(path, private)
        descriptor = replacements.enter_context(target).fileno()
    compression = _COMPRESSIONS.get(path.suffix.lower())
    with (
        open(descriptor, "wb", closefd=False) as stream,
        xopen(stream, "wt", threads=0, newline="\n", format=compression) as file,
    ):
        yield file


def _check_target(path: Path) -> None:
    if path.suffix.lower() in (".zip", ".zst"):
        raise OSError(errno.EINVAL, "to compress it, end its name in .gz, .bz2 or .xz")
    try:
        path.stat()
    except FileNotFoundError:
        return
    if path.is_dir():
        raise OSError(errno.EISDIR, "it is a folder")
    if not os.access(path, os.W_OK):
        raise OSError(errno.EACCES, "permission denied")


def _is_special(path: Path) -> bool:
    return path.exists() and not path.is_file() and not path.is_dir()


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        cause = cause_of(error)
        if isinstance(error, FileNotFoundError):
            cause = "its folder does not exist"
        raise InputError(f"cannot write {printable(path)}: {cause}") from error
