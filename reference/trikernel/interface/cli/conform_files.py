"""Files of cases on disk, which may be compressed or in UTF-16. Each error names its file."""

from pathlib import Path

from trikernel.interface.inputs.document import open_utf8
from trikernel.interface.inputs.faults import located
from trikernel.interface.inputs.opening import place_of
from trikernel.interface.outputs.atomic import STANDARD_OUTPUT, standard_stream
from trikernel.tools.conform.cases.standard import Case
from trikernel.tools.conform.protocol import DEFAULT_LIMITS, Expect
from trikernel.tools.conform.vectors import read_cases


def cases_in(name: str, expect: Expect) -> list[Case]:
    with located(place_of(name)):
        return read_cases(_read(name), _read_named, expect)


def is_stream(path: Path) -> bool:
    return path == STANDARD_OUTPUT or standard_stream(path) is not None


def stored_in(output: Path) -> bytes | None:
    """What writing to this path would replace, if anything."""
    if is_stream(output) or not output.is_file():
        return None
    return _read(str(output.absolute())) or None


def _read(name: str) -> bytes:
    with open_utf8(name, DEFAULT_LIMITS) as file:
        return file.read()


def _read_named(name: str) -> bytes:
    with located(name):
        return _read(name)
