"""Reversible spellings for names that a file cannot hold safely as they are.

A writer escapes names only if one of them needs it, and then puts MARK in the file.
Readers leave the names of every other file as typed.
"""

import re
from collections.abc import Iterable, Sequence

from trikernel.errors import InputError
from trikernel.interface.text import printable

MARK = "trikernel escaped names"
_FORMULA = re.compile(r"\s*[=+\-@]")
_ESCAPE = re.compile(r"\\(x[0-9a-f]{2}|u[0-9a-f]{4}|[nrt\\])")
_LETTERS = {"n": "\n", "r": "\r", "t": "\t", "\\": "\\"}


def escape_all(
    names: Sequence[str], *, formulas: bool = False, always: bool = False
) -> tuple[Sequence[str], bool]:
    """The names to write, and whether the file needs the mark."""

    def is_formula(name: str) -> bool:
        return formulas and _FORMULA.match(name) is not None

    def escape(name: str) -> str:
        # Spreadsheets take a cell that starts with an apostrophe as text.
        guard = "'" if not name or name[0] == "'" or is_formula(name) else ""
        return guard + printable(name.replace("\\", "\\\\"))

    if not always and all(it and printable(it) == it and not is_formula(it) for it in names):
        return names, False
    return [escape(name) for name in names], True


def unescape_all(names: Iterable[str]) -> list[str]:
    originals = [_unescape(name) for name in names]
    if len(set(originals)) < len(originals):
        raise InputError("two escaped names stand for the same name")
    return originals


def _unescape(name: str) -> str:
    return _ESCAPE.sub(
        lambda found: _LETTERS.get(found[1]) or chr(int(found[1][1:], 16)), name.removeprefix("'")
    )
