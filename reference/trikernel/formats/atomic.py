"""Output files that are replaced whole or not at all."""

import errno
import os
import secrets
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TextIO

from trikernel.errors import InputError, cause_of
from trikernel.formats.text import printable


@contextmanager
def replace_whole(path: Path) -> Iterator[TextIO]:
    """A UTF-8 text file that takes the place of `path` if the block ends without an error."""
    with _explained(path):
        if (descriptor := _standard_stream(path)) is not None:
            # Renaming over a redirected stream would lose whatever else is written to it.
            sys.stdout.flush()
            with open(descriptor, "w", encoding="utf-8", newline="\n", closefd=False) as file:
                yield file
        elif _is_special(path):
            with path.open("w", encoding="utf-8", newline="\n") as file:
                yield file
        else:
            with _draft(path) as (draft, target):
                with draft.open("w", encoding="utf-8", newline="\n") as file:
                    with suppress(FileNotFoundError):
                        shutil.copymode(target, draft)
                    yield file
                    file.flush()
                    os.fsync(file.fileno())
                draft.replace(target)


def check_writable(path: Path) -> None:
    """Fail now if `replace_whole(path)` would, and leave `path` untouched."""
    with _explained(path):
        if _standard_stream(path) is not None:
            return
        if _is_special(path):
            _check_target(path)
        else:
            with _draft(path):
                pass


@contextmanager
def _draft(path: Path) -> Iterator[tuple[Path, Path]]:
    """A new empty file to write to, and the file that it will replace, with links followed."""
    target = Path(os.path.realpath(path))
    _check_target(target)
    # tempfile would make the file private; touch() follows the umask.
    draft = target.with_name(f".trikernel-{secrets.token_hex(8)}.tmp")
    draft.touch(exist_ok=False)
    try:
        yield draft, target
    finally:
        draft.unlink(missing_ok=True)


def _check_target(target: Path) -> None:
    try:
        target.stat()
    except FileNotFoundError:
        return
    if target.is_dir():
        raise OSError(errno.EISDIR, "it is a folder")
    if not os.access(target, os.W_OK):
        raise OSError(errno.EACCES, "permission denied")


def _is_special(path: Path) -> bool:
    return path.exists() and not path.is_file() and not path.is_dir()


def _standard_stream(path: Path) -> int | None:
    for descriptor in (1, 2):
        with suppress(OSError):
            if os.path.samestat(path.stat(), os.fstat(descriptor)):
                return descriptor
    return None


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        cause = cause_of(error)
        if isinstance(error, FileNotFoundError):
            cause = "its folder does not exist"
        raise InputError(f"cannot write {printable(path)}: {cause}") from error
