"""What R and pandas put in a table besides the data: row names, and marks for missing values."""

import re
from collections.abc import Sequence

from trikernel.interface.inputs.faults import is_count
from trikernel.interface.inputs.tables.cell_values import MISSING, is_number
from trikernel.interface.inputs.tables.column_names import Columns, is_numbering
from trikernel.interface.inputs.tables.rows import Quoted, Row

_WEIGHT = re.compile(r"-?\d*[.,]0*[1-9]\d*|\{.*")


def has_row_names(header: Sequence[str], below: list[Row]) -> bool:
    """Whether the header is one cell short because the first column names the rows."""
    table = [cells for _, cells in below if len(cells) > len(header)]
    if len(header) < 2 or not header[0] or {*map(len, table)} != {len(header) + 1}:
        return False
    labels = [cells[0] for _, cells in below if cells != header]  # joined files repeat it
    if all(isinstance(label, Quoted) for label in labels) and is_numbering(labels):
        return True
    first, second, last = ({cells[i] for cells in table} - MISSING for i in (0, 1, -1))
    if all(map(is_count, labels)) and not any(map(is_number, second)):
        return True
    # Or else the last column may be a weight that has no heading, or the rest of a name.
    if len(first) < len(below) or (len(header) == 2 and _kind(second) != _kind(last)):
        return False
    is_joined = len(header) > 2 or not second.isdisjoint(last)
    return all(map(is_count, first)) or (is_joined and first.isdisjoint(second | last))


def _kind(column: set[str]) -> list[bool]:
    """Whether a column is all numbers, has fractions or dicts as weights do, and is quoted."""
    is_quoted = all(isinstance(cell, Quoted) for cell in column)
    return [all(map(is_number, column)), any(map(_WEIGHT.fullmatch, column)), is_quoted]


def quotes_every_word(header: Sequence[str], below: list[Row], columns: Columns) -> bool:
    """Whether all names but numbers are quoted, even with no need. Then a bare NA is no name."""
    ends = [cells[column] for _, cells in below for column in columns if column < len(cells)]
    bare = {name for name in ends if not isinstance(name, Quoted)} - MISSING
    quoted = (name for name in (*header, *ends) if isinstance(name, Quoted))
    return all(map(is_number, bare)) and any(re.fullmatch(r'[^\s,;"#%]+', it) for it in quoted)
