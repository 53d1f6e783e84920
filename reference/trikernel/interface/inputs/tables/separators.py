"""Working out what separates the cells of a table."""

import re
from functools import lru_cache

from trikernel.errors import InputError
from trikernel.interface.inputs.document import Document
from trikernel.interface.inputs.faults import fault
from trikernel.interface.inputs.tables.rows import BLANKS, EXCEL_HINT, first_lines, masked, split
from trikernel.interface.text import excerpt

# Rarest in names first: "Smith, J.;Doe, A." and "1;2;0,5" are split at the semicolons.
SEPARATORS = ("\t", ";", ",")
NAMES = {"\t": "tab", ";": "semicolon", ",": "comma", BLANKS: "space"}

# Blank-separated edges whose further columns hold commas, tabs or semicolons.
_EDGE_THEN_EXTRAS = re.compile(
    r"\s*(\d+ +\d+\s+[-+\d{#%].*|[^\s,;]+ +[^\s,;]+ +(\{.*|[#%] .*|-?\d+,\d+))\s*"
)
_TWO_POINTS = re.compile(r"\s*[-\d.]+(,[-\d.]+)+ +[-\d.]+(,[-\d.]+)+\s*")


def given_separator(document: Document, name: str | None) -> str | None:
    """The separator that --separator names, or else a first line such as `sep=;`."""
    if name is None:
        hint = EXCEL_HINT.match(document.head)
        return hint[1] if hint else None
    by_name = {word: mark for mark, word in NAMES.items()} | {"\\t": "\t"}
    separator = by_name.get(name.lower(), name)
    if len(separator) != 1 or separator in '"\r\n':
        choices = ", ".join(NAMES.values())
        raise InputError(f"--separator takes {choices} or one character, not {excerpt(name)}")
    return separator


def find_separator(document: Document, name: str | None = None, cells: int = 2) -> str:
    """The given separator, or else the one that gives rows of at least so many cells."""
    return given_separator(document, name) or _likeliest(document, cells)


@lru_cache(maxsize=1)  # each format that is tried asks again
def _likeliest(document: Document, cells: int) -> str:
    opening = first_lines(document, 1000, padded=True)
    whole_rows = masked("\n".join(text for _, text in opening)).split("\n")
    sample = [re.sub(r'"[^"]*"', "_", text) for text in whole_rows]
    if all(map(_TWO_POINTS.fullmatch, sample)):
        cause = "commas or spaces may separate the names"
        raise fault(opening[0][0], f"{cause}; choose with --separator")
    texts = [text for text in sample if not _EDGE_THEN_EXTRAS.fullmatch(text)]

    def fitting(separator: str) -> int:
        splits = (split(text, separator) for text in texts)
        return sum(row is not None and len(row) >= cells for row in splits)

    best = max(SEPARATORS, key=fitting)
    if not texts or 2 * fitting(best) < len(sample) or (best == "\t" and _only_aligns(texts)):
        return BLANKS
    return best


def _only_aligns(texts: list[str]) -> bool:
    """Whether tabs are mixed with spaces, or doubled, in rows with equally many words."""
    by_blanks = [split(text, BLANKS) or [] for text in texts]
    by_tabs = [split(text, "\t") or [] for text in texts]
    untidy = any(len(row) == 1 or "" in row[:2] for row in by_tabs)
    return untidy and len(set(map(len, by_blanks))) == 1
