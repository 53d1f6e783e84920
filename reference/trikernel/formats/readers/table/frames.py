"""What R and pandas put in a table besides the data: row names, and marks for missing values."""

import re
from collections.abc import Sequence

from trikernel.column_names import Columns
from trikernel.formats.faults import is_count, is_number
from trikernel.formats.readers.table.rows import Quoted, Row

MISSING = frozenset(["NA", "NaN", "<NA>"])
MAYBE_MISSING = (*sorted(MISSING), "nan", "NaT", "None", "NULL", "null", "N/A", "#N/A", "\\N")
_KIND = re.compile(
    r"(?P<whole>-?\d+(\.0|(\.\d+)?e\+\d+)?$)|(?P<fraction>-?\d*[.,]\d)|(?P<dict>\{)|(?P<word>)"
)


def is_numbering(labels: Sequence[str]) -> bool:
    """Whether these are the labels given by default: 0, 1, ... or 1, 2, ... or V1, V2, ..."""
    starts = [("", 0), ("", 1), ("V", 1), ("X", 0), ("X", 1)]
    return any(all(it == f"{p}{i}" for i, it in enumerate(labels, first)) for p, first in starts)


def has_row_names(header: Sequence[str], below: list[Row]) -> bool:
    """Whether the header is one cell short because the first column names the rows."""
    table = [cells for _, cells in below if len(cells) == len(header) + 1 > 2]
    if 2 * len(table) <= len(below) and not all(isinstance(it[0], Quoted) for _, it in below):
        return False
    if not table or any(len(cells) > len(header) + 1 for _, cells in below):
        return False
    first, second, last = ({cells[i] for cells in table} - MISSING for i in (0, 1, -1))
    if all(map(is_count, first)) and not any(map(is_number, second)):
        return True
    # Or else the last column may be a weight that has no heading, or the rest of a name.
    if len(first) < len(table) or (len(header) == 2 and _kinds(second) != _kinds(last)):
        return False
    is_marked = all(isinstance(name, Quoted) or is_count(name) for name in first)
    return is_marked or (len(table) > 1 and first.isdisjoint(second | last))


def _kinds(column: set[str]) -> set[str]:
    """Which of whole numbers, fractions, dicts and words a column has."""
    found = {str(it.lastgroup) for cell in column if (it := _KIND.match(cell))}
    return {"word"} if "word" in found else found


def quotes_every_word(header: Sequence[str], below: list[Row], columns: Columns) -> bool:
    """Whether all names but numbers are quoted, even with no need. Then a bare NA is no name."""
    ends = [cells[column] for _, cells in below for column in columns if column < len(cells)]
    bare = {name for name in ends if not isinstance(name, Quoted)} - MISSING
    quoted = (name for name in (*header, *ends) if isinstance(name, Quoted))
    return all(map(is_number, bare)) and any(re.fullmatch(r'[^\s,;"#%]+', it) for it in quoted)
