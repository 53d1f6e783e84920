"""Lines of a table as cells, with comments and empty rows left out.

The csv module cannot split on runs of mixed blanks, and does not tell whether a cell was quoted,
which decides whether its outer spaces and a leading # belong to the name, and whether NA is one.
"""

import re
from collections.abc import Container, Iterator
from functools import cache
from itertools import islice, product

from trikernel.interface.inputs.document import Document
from trikernel.interface.inputs.faults import fault

BLANKS = " "  # as a separator: any run of spaces and tabs
COMMENT_MARKS = "#%"
EXCEL_HINT = re.compile(r'[ \t]*"?sep=([^\w"\n])"?[ \t,;]*(\n|\Z)', re.IGNORECASE)
Row = tuple[int, list[str]]  # a line number and the cells

_PADDING = " \t\f\v\xa0"
_QUOTED = r'"((?:[^"]++|"")*+)"'
_WORD = re.compile(rf"[ \t]*+(?:{_QUOTED}(?![^ \t])|([^ \t]+))")
_UNCLOSED = re.compile(r'"(?:[^"]++|"")*+\Z')
_CLOSING = re.compile(r'(?:[^"]++|"")*+"')
_WIDEST = 100_000  # cells are small objects, so a huge line must not become millions of them


class Quoted(str):
    """A cell or value that stood in quotes, so it is text whatever it looks like."""

    __slots__ = ()


def opening_comments(document: Document) -> str:
    found = re.match(r"(?:\s*+[#%].*+)*+", document.head)
    return found[0] if found else ""


def filled_lines(document: Document, padded: bool = False) -> Iterator[tuple[int, str]]:
    """The lines that are neither comments nor empty rows. A leading tab may be an empty cell."""
    for line, text in islice(document.lines(), bool(EXCEL_HINT.match(document.head)), None):
        if (bare := text.strip()).strip(",; \t") and bare[0] not in COMMENT_MARKS:
            yield line, text if padded else bare


def first_lines(document: Document, count: int, padded: bool = False) -> list[tuple[int, str]]:
    return [(line, text[:10_000]) for line, text in islice(filled_lines(document, padded), count)]


def rows(
    document: Document, separator: str, after: int = 0, uncommented: Container[int] = ()
) -> Iterator[Row]:
    """The rows that start below line `after`. The lines in `uncommented` are never comments."""
    lines: Iterator[tuple[int, str]]
    lines = islice(document.lines(), max(after, bool(EXCEL_HINT.match(document.head))), None)
    # "1 2," on every row: the mark ends the row, and is no part of a name.
    opening = [text for line, text in first_lines(document, 30) if line > after]
    if separator == BLANKS and opening and all(t[-1] in ",;" for t in opening[:-1] or opening):
        lines = ((line, text.rstrip(",; \t")) for line, text in lines)
    for line, text in lines:
        start = text.lstrip(_PADDING)[:1]
        if not start or (start in COMMENT_MARKS and line not in uncommented):
            continue
        while (cells := split(text, separator)) is None:
            text = _continued(text, line, lines)
        if "\n" in text and any("\n" in cell and not isinstance(cell, Quoted) for cell in cells):
            raise fault(line, "a quote is never closed")
        if cells:
            yield line, cells


def split(text: str, separator: str) -> list[str] | None:
    """The cells of a row up to its last filled one, or None if it ends inside quotes."""
    if '\\"' in text:
        text = _without_backslashes(text, separator)
    if separator == BLANKS:
        if '"' in text or not text.isascii() or "#" in text or "%" in text:
            return _words(text.strip(_PADDING))
        return text.split(None, _WIDEST)
    if '"' in text:
        cells = _quoted_cells(text, separator)
    else:
        cells = [cell.strip(_PADDING) for cell in text.split(separator, _WIDEST)]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def quote(name: str) -> str:
    """The name as a cell that reads back the same with any separator."""
    if re.search(r'[\s,;"]|^[#%]', name):
        return '"' + name.replace('"', '""') + '"'
    return name


def masked(text: str) -> str:
    """The text with a _ for each quoted cell, which may span lines."""
    return re.sub(rf"(?<![^\s,;]){_QUOTED}(?![^\s,;])", "_", text)


def _without_backslashes(text: str, separator: str) -> str:
    """R's write.table puts a backslash before a quote. Double it, if only that reading fits."""
    for ending, reading in product(("", '"'), (text, text.replace('\\"', '""'))):
        if '"' not in masked(reading.replace(separator, " ") + ending):
            return reading
    return text


def _words(text: str) -> list[str] | None:
    words: list[str] = []
    for found in _WORD.finditer(text):
        quoted, bare = found.groups()
        # After an edge, a mark starts a comment. In second place it does so only on its own.
        is_comment = bare and bare[0] in COMMENT_MARKS and (len(words) > 1 or len(bare) == 1)
        if is_comment or len(words) > _WIDEST:
            break
        may_be_quoted = len(words) < 2 or isinstance(words[-1], Quoted)
        if bare and may_be_quoted and _UNCLOSED.match(text, found.start(2)):
            return None
        words.append(bare or Quoted(quoted.replace('""', '"')))
    return words


@cache
def _cell_pattern(separator: str) -> re.Pattern[str]:
    mark, padding = re.escape(separator), _PADDING.replace(separator, "")
    return re.compile(rf"[{padding}]*+(?:{_QUOTED}[{padding}]*+|([^{mark}]*+))({mark}|\Z)")


def _quoted_cells(text: str, separator: str) -> list[str] | None:
    cells: list[str] = []
    for found in _cell_pattern(separator).finditer(text):
        quoted, bare, more = found.groups()
        if bare and _UNCLOSED.match(text, found.start(2)):
            return None
        cells.append(bare.rstrip(_PADDING) if quoted is None else Quoted(quoted.replace('""', '"')))
        if not more or len(cells) > _WIDEST:
            break
    return cells


def _continued(text: str, line: int, lines: Iterator[tuple[int, str]]) -> str:
    """A row that ends inside quotes, joined with the lines up to the closing quote."""
    parts, length = [text], len(text)
    for _, more in lines:
        parts.append(more)
        if _CLOSING.match(more):
            return "\n".join(parts)
        # Spreadsheets hold 32,767 characters in a cell.
        if (length := length + len(more) + 1) > len(text) + 100_000:
            break
    raise fault(line, "a quote is never closed; the file may be cut short")
