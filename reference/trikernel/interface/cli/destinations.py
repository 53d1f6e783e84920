"""The guard that every command passes before it writes a file."""

import os
import stat
from collections.abc import Iterable, Mapping
from contextlib import suppress
from itertools import combinations
from pathlib import Path

from trikernel.errors import InputError
from trikernel.interface.cli.output import report_on_standard_error
from trikernel.interface.outputs.atomic import (
    STANDARD_OUTPUT,
    check_writable,
    format_suffix,
    standard_stream,
)


def check_outputs(
    outputs: Mapping[str, Path | None],
    inputs: Iterable[str | Path | None] = (),
    as_json: bool = False,
) -> None:
    """Refuse an output that is an input or another output, or that cannot be written.

    `outputs` maps each option to its value, and `inputs` are the arguments as they were typed.
    If an output is standard output, it has that to itself: the report goes to standard error.
    """
    read = [each for each in inputs if each is not None]
    paths = {
        option: STANDARD_OUTPUT if standard_stream(path) == 1 else path
        for option, path in outputs.items()
        if path and not _is_same_file(path, Path(os.devnull))
    }
    for (first, a), (second, b) in combinations(paths.items(), 2):
        if _is_same_file(a, b):
            both = "standard output" if a == STANDARD_OUTPUT else a
            raise InputError(f"{first} and {second} both name {both}")
    for option, path in paths.items():
        if any(_is_read_as(path, source) for source in read):
            raise InputError(f"{option} would overwrite the input {outputs[option]}")
        check_writable(path)
        if path == STANDARD_OUTPUT:
            if as_json:
                raise InputError(f"{option} and --json cannot share standard output")
            report_on_standard_error(True)


def check_page(output: Path, as_json: bool) -> None:
    """The guard for -o PAGE.html, in a command that reads no file."""
    check_outputs({"-o": output}, [], as_json)
    if output != STANDARD_OUTPUT and format_suffix(output) not in (".html", ".htm"):
        raise InputError(f"cannot tell what to write to {output}: end its name with .html")


def _is_same_file(a: Path, b: Path) -> bool:
    if STANDARD_OUTPUT in (a, b):
        return a == b
    with suppress(OSError):
        return a.samefile(b)
    return os.path.realpath(a) == os.path.realpath(b)


def _is_read_as(path: Path, source: str | Path) -> bool:
    """Whether the path is the regular file that this argument reads."""
    if isinstance(source, str) and source.startswith(("example:", "g6:", "triangles:")):
        return False
    with suppress(OSError):
        read = os.fstat(0) if str(source) == "-" else Path(source).stat()
        written = os.fstat(1) if path == STANDARD_OUTPUT else path.stat()
        return stat.S_ISREG(read.st_mode) and os.path.samestat(written, read)
    return False
