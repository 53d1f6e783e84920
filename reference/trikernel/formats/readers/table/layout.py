"""Where the edges of an edge list start, and which columns hold them."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from trikernel.column_names import (
    Columns,
    is_attribute,
    named_columns,
    numbered_columns,
    other_columns,
)
from trikernel.errors import InputError
from trikernel.formats.decoding.document import Document
from trikernel.formats.faults import fault, is_count, is_number, miscount
from trikernel.formats.options import ReadOptions
from trikernel.formats.readers.table.counts import (
    UNSTATED,
    Counts,
    counts_in,
    stated_counts,
    vertices_if_consistent,
)
from trikernel.formats.readers.table.frames import MISSING, has_row_names, is_numbering
from trikernel.formats.readers.table.rows import BLANKS, Quoted, Row, first_lines, rows, split
from trikernel.formats.readers.table.separators import SEPARATORS, find_separator, given_separator
from trikernel.formats.text import excerpt

HEADER_OPTIONS = "choose with --header or --no-header"
_HEADING = re.compile(r"(?i)u v|i j|.*\b(graph|network|edges)\b.*")
_MOST_TITLES = 10
_SAMPLE = 2000  # rows


@dataclass(frozen=True)
class Layout:
    separator: str
    header_line: int = 0  # the edges start below it
    header: Sequence[str] = ()
    columns: Columns = (0, 1)
    counts: Counts | None = None
    vertices: range = range(0)  # declared by the counts, whether or not an edge names them
    note: str = ""
    ambiguity: str = ""  # why the file could also be read without a header

    def rows(self, document: Document) -> Iterator[Row]:
        return rows(document, self.separator, after=self.header_line)

    def sample(self, document: Document, width: int = 100) -> list[Row]:
        return [(line, cells[:width]) for line, cells in islice(self.rows(document), _SAMPLE)]


def find_layout(document: Document, options: ReadOptions) -> Layout:
    given = given_separator(document, options.separator)
    if options.columns:  # the user has looked at the table, so only plain signs of a header count
        columns, plain = _given_columns(options.columns), Layout(find_separator(document, given))
        line, cells = next(plain.rows(document), (0, []))
        is_header = options.header or (options.header is None and named_columns(cells))
        if is_header and len(cells) >= max(columns):
            return _with_header(document, plain.separator, (line, cells), columns, are_given=True)
        return replace(plain, columns=columns)
    if options.header is False:
        return Layout(find_separator(document, given))
    layout = _named_header(document, given) or _first_row(document, given, options.header)
    if options.header or not layout.header_line:
        return layout
    if stated := stated_counts(document):
        plain = Layout(find_separator(document, given))
        if sum(1 for _ in islice(plain.rows(document), stated.entries + 1)) == stated.entries:
            return plain
    if layout.counts and options.format:
        note = f"line {layout.header_line} was read as an edge; if it holds counts, use --header"
        return Layout(layout.separator, note=note)
    if layout.ambiguity:
        raise fault(layout.header_line, f"{layout.ambiguity}; {HEADER_OPTIONS}")
    return layout


def _given_columns(option: str) -> Columns:
    found = re.fullmatch(r" *([1-9][0-9]?)[ ,]+([1-9][0-9]?) *", option)
    if not found or found[1] == found[2]:
        raise InputError(f"--columns takes two different numbers, as in 1,3, not {excerpt(option)}")
    return int(found[1]) - 1, int(found[2]) - 1


def _named_header(document: Document, given: str | None) -> Layout | None:
    """A row with well-known column names, perhaps below a title."""
    opening = first_lines(document, _MOST_TITLES + 1, padded=True)
    for separator in [given] if given else [*SEPARATORS, BLANKS]:
        table = [split(text, separator) or [] for _, text in opening]
        for place, cells in enumerate(table):
            if (columns := named_columns(cells)) is None:
                continue
            following = table[place + 1 : place + 2] or [cells]
            if separator == BLANKS and len(cells) > max(2, len(following[0])):
                continue  # a sentence, such as "Letters from Fox to Penn"
            layout = _with_header(document, separator, (opening[place][0], cells), columns)
            above = [row for row in table[:place] if len(row) == len(cells)]
            titles = [row[column] for row in above for column in columns]
            below = _names(layout.sample(document), layout.columns)
            if len(set(titles)) < len(titles) or below & set(titles):
                return None  # the rows above are edges, so this one is too
            if titles and not (_all_numbers(below) and not any(map(is_number, titles))):
                ambiguity = "this may be a header row below a title, or one edge among others"
                return replace(layout, ambiguity=ambiguity)
            return layout
    return None


def _first_row(document: Document, given: str | None, is_header: bool | None) -> Layout:
    """Decide about a first row that has no well-known column names."""
    plain = Layout(find_separator(document, given))
    sample = plain.sample(document)
    if not sample:
        return plain
    titles = _title_count(sample)
    first, *below = sample[titles:]
    if _heads_named_rows(first[1], below):
        columns = numbered_columns(first[1]) or other_columns(first[1])
        return _with_header(document, plain.separator, first, columns)
    for top in dict.fromkeys([0, titles]):
        is_stated = bool(is_header and not titles)
        if counted := _counts_row(document, plain.separator, sample[top:], is_stated):
            return counted
    if found := _unnamed_header(first[1], below):
        return _with_header(document, plain.separator, first, found)
    is_apart = _is_only_lone_edge(first, below)
    if len(first[1]) > 1 and (is_apart or (is_header and not titles)):
        layout = _with_header(document, plain.separator, first, other_columns(first[1]))
        # Spreadsheets mostly have a header row; lists with blanks mostly have none.
        is_likely = plain.separator != BLANKS and len(sample) < _SAMPLE
        if is_header or is_likely or _HEADING.fullmatch(" ".join(first[1])):
            return replace(
                layout, ambiguity="this may be a header row, or an edge joined to no other"
            )
    if is_header or (titles and _all_numbers(_names(sample[titles:]))):
        line = sample[max(titles - 1, 0)][0]
        return Layout(plain.separator, line, note=f"skipped a title, up to line {line}")
    return replace(plain, note=_first_edge_note(first, below))


def _heads_named_rows(cells: list[str], below: list[Row]) -> bool:
    """Whether a row with no well-known column names is a header, one cell short."""
    labels = [row[0] for _, row in below]
    if not all(isinstance(label, Quoted) or is_count(label) for label in labels):
        return False
    if any(map(is_number, cells)):  # as pandas heads columns that have no names
        is_header = cells[0] == "0" and is_numbering(cells) and labels[:1] == ["0"]
        return is_header and is_numbering(labels) and has_row_names(cells, below)
    return _names(below, (1, 2)).isdisjoint(cells) and has_row_names(cells, below)


def _is_only_lone_edge(first: Row, below: list[Row]) -> bool:
    """Whether the first row, and no other, has two words that occur nowhere else."""
    degrees = Counter(name for _, cells in [first, *below] for name in cells[:2])
    lone, *others = (all(degrees[name] == 1 for name in cells[:2]) for _, cells in [first, *below])
    return lone and bool(below) and not any(others) and not any(map(is_number, first[1][:2]))


def _counts_row(
    document: Document, separator: str, sample: list[Row], is_header: bool
) -> Layout | None:
    counts = counts_in(sample)
    if counts is None or not (counts.entries or is_header):
        return None
    line, n, m = counts.line, counts.vertices, counts.entries
    ambiguity = "this may be an edge or a vertex, or may count the vertices and edges"
    layout = Layout(separator, line, counts=counts, ambiguity=ambiguity)
    widths = {len(cells) for _, cells in sample[1:]}
    apart = len(widths) == 1 and len(sample[0][1]) not in widths and len(sample) > 3
    vertices = vertices_if_consistent(counts, layout.rows(document), apart or m == UNSTATED)
    # The edges may be counted first.
    if vertices is None and m > 0 and (n > m + 1 or n > 19) and n <= document.line_ends < n + 99:
        swapped = Counts(line, m, n)
        vertices = vertices_if_consistent(swapped, layout.rows(document), apart=False)
        if vertices is not None and sum(1 for _ in layout.rows(document)) == n:
            return replace(layout, counts=swapped, vertices=vertices)
        vertices = None
    if is_header and n:  # "0,1" is how pandas heads columns that have no names
        found = sum(1 for _ in layout.rows(document))
        if m not in (UNSTATED, found, 2 * found) and (2 * m != found or vertices is None):
            raise miscount(line, m, found, "edge")
        if vertices is None:
            raise fault(line, f"declares {n:,} vertices, but the edges disagree")
    return None if vertices is None else replace(layout, vertices=vertices)


def _title_count(sample: list[Row]) -> int:
    """How many leading rows are words that do not have the shape of the rows below."""
    numeric = _all_numbers(_names(sample[-1:]))
    for count, (_, cells) in enumerate(sample[:_MOST_TITLES]):
        prose = numeric and len(cells) > len(sample[-1][1]) and not any(map(is_number, cells[:2]))
        is_title = prose or (len(cells) == 1 and not is_number(cells[0]))
        if not is_title or count == len(sample) - 1:
            return count
    return 0


def _unnamed_header(cells: list[str], below: list[Row]) -> Columns | None:
    """The columns, if the row stands out from those below it as a header does."""
    numbered = numbered_columns(cells)
    columns = numbered or other_columns(cells)
    if len(cells) < 2 or not below:
        return None
    heads, names = {cells[column] for column in columns}, _names(below, columns)
    if len(cells) > 2 and not cells[0]:  # above a column of row numbers
        return columns
    if heads & names or any(map(is_number, heads)):
        return None
    if numbered and not any(numbered_columns(row) for _, row in below):
        return columns
    has_attribute = any(
        cell and is_attribute(cell) and all(row[column : column + 1] != [cell] for _, row in below)
        for column, cell in enumerate(cells)
        if column not in columns
    )
    return columns if has_attribute or _all_numbers(names) else None


def _with_header(
    document: Document, separator: str, row: Row, columns: Columns, are_given: bool = False
) -> Layout:
    line, cells = row
    below = Layout(separator, line).sample(document, width=max(100, len(cells) + 2))
    note = f"line {line} is a header row"
    if max(columns) == len(cells):  # --columns has counted the row names
        cells = ["", *cells]
    elif has_row_names(cells, below):
        is_indented = dict(first_lines(document, 20, padded=True)).get(line, "")[:2] == "  "
        is_marked = is_indented or isinstance(below[0][1][0], Quoted)
        if not (is_marked or are_given) and len(cells) == 2 and _may_end_in_weight(below):
            cause = "the header is one cell short, for row names or for a weight"
            raise fault(line, f"{cause}; choose with --columns 2,3 or --columns 1,2")
        cells = ["", *cells]
        if is_marked or not are_given:
            columns = columns[0] + 1, columns[1] + 1
            note += " that is one cell short, so the first column names the rows"
    source, target = (excerpt(cells[column]) for column in columns)
    note += f"; the edges are in the columns {source} and {target}"
    return Layout(separator, line, cells, columns, note=note)


def _may_end_in_weight(below: list[Row]) -> bool:
    """Whether rows of numbers end in a constant, or are too few to prove row names."""
    labels, last = [cells[0] for _, cells in below], _names(below, (2, 2))
    is_few = len(below) < 8 and not is_numbering(labels)
    return _all_numbers(last) and (is_few or len(last) == 1 < len(below))


def _first_edge_note(first: Row, below: list[Row]) -> str:
    """A warning for a first row that is read as an edge, but does not look like the others."""
    (line, cells), names = first, _names(below)
    ends = cells[:2]
    if len(ends) < 2 or len(below) < 2:
        return ""
    if all(map(is_count, [*ends, *names])):
        n, m = map(int, ends)
        stands_out = max(map(int, names)) <= n and m > len(below) and ends[1] not in names
    else:
        stands_out = names.isdisjoint(ends) or (_all_numbers(names) and not _all_numbers({*ends}))
    return f"line {line} was read as an edge; if it is a header, use --header" * stands_out


def _names(table: list[Row], columns: Columns = (0, 1)) -> set[str]:
    return {cells[column] for _, cells in table for column in columns if column < len(cells)}


def _all_numbers(names: set[str]) -> bool:
    return bool(names - MISSING) and all(map(is_number, names - MISSING))
