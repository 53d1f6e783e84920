"""Where the edges of an edge list start, and which columns hold them."""

import re
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from trikernel.errors import InputError
from trikernel.interface.inputs.document import Document
from trikernel.interface.inputs.edge_lists.counts import (
    UNSTATED,
    Counts,
    counts_in,
    stated_counts,
    vertices_if_consistent,
)
from trikernel.interface.inputs.edge_lists.data_frames import has_row_names
from trikernel.interface.inputs.faults import fault, is_count, miscount
from trikernel.interface.inputs.read_options import ReadOptions
from trikernel.interface.inputs.tables.cell_values import MISSING, all_numbers, is_number
from trikernel.interface.inputs.tables.column_names import (
    Columns,
    end_columns,
    is_attribute,
    is_numbering,
    named_columns,
    numbered_columns,
    other_columns,
)
from trikernel.interface.inputs.tables.rows import BLANKS, Quoted, Row, first_lines, rows, split
from trikernel.interface.inputs.tables.separators import SEPARATORS, find_separator, given_separator
from trikernel.interface.text import excerpt

HEADER_OPTIONS = "choose with --header or --no-header"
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
    uncommented: Container[int] = ()  # lines that start with a name such as #tag

    def rows(self, document: Document) -> Iterator[Row]:
        return rows(document, self.separator, self.header_line, self.uncommented)

    def sample(self, document: Document, width: int = 100) -> list[Row]:
        return [(line, cells[:width]) for line, cells in islice(self.rows(document), _SAMPLE)]


def find_layout(document: Document, options: ReadOptions) -> Layout:
    separator = given_separator(document, options.separator)
    columns = _given_columns(options.columns) if options.columns else None
    layout = None if options.header is False else _named_header(document, separator, columns)
    separator = layout.separator if layout else find_separator(document, separator)
    plain = Layout(separator, columns=columns or (0, 1))
    if options.header is False:
        return plain
    layout = layout or _first_row(document, plain, columns, options.header)
    if layout.header_line and not options.header:
        stated = stated_counts(document)
        are_all_edges = stated and stated.entries == sum(1 for _ in plain.rows(document))
        if are_all_edges or (layout.counts and options.format):
            return plain
        if layout.ambiguity:
            raise fault(layout.header_line, f"{layout.ambiguity}; {HEADER_OPTIONS}")
    return _with_columns(document, layout, columns) if layout.header else layout


def _given_columns(option: str) -> Columns:
    found = re.fullmatch(r" *([1-9][0-9]?)[ ,]+([1-9][0-9]?) *", option)
    if not found or found[1] == found[2]:
        raise InputError(f"--columns takes two different numbers, as in 1,3, not {excerpt(option)}")
    return int(found[1]) - 1, int(found[2]) - 1


def _named_header(document: Document, given: str | None, chosen: Columns | None) -> Layout | None:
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
            layout = Layout(separator, opening[place][0], cells)
            above = [row for row in table[:place] if len(row) == len(cells)]
            titles = [row[column] for row in above for column in columns]
            below = _names(layout.sample(document), chosen or columns)
            if len(set(titles)) < len(titles) or below & set(titles):
                return None  # the rows above are edges, so this one is too
            if titles and not (all_numbers(below) and not any(map(is_number, titles))):
                ambiguity = "this may be a header row below a title, or one edge among others"
                return replace(layout, ambiguity=ambiguity)
            return layout
    return None


def _first_row(
    document: Document, plain: Layout, given: Columns | None, is_header: bool | None
) -> Layout:
    """Decide about a first row that has no well-known column names."""
    sample = plain.sample(document)
    if not sample:
        return plain
    titles = _title_count(sample, plain.columns)
    (line, cells), *below = sample[titles:]
    headed = Layout(plain.separator, line, cells)
    if _heads_named_rows(cells, below):
        return headed
    for top in dict.fromkeys([0, titles]) if plain.columns == (0, 1) else ():
        is_stated = bool(is_header and not titles)
        if counted := _counts_row(document, plain.separator, sample[top:], is_stated):
            return counted
    if len(cells) > 1 and ((is_header and not titles) or _stands_out(cells, below, given)):
        return headed
    if _is_unlike_the_edges(document, headed, plain.columns, below):
        doubt = "this may be a header row, or an edge like no other"
        doubt += " (--columns picks the ends)" * (len(cells) > 2 and not given)
        return replace(headed, ambiguity=doubt, counts=counts_in(sample[titles:]))
    if is_header or (titles and all_numbers(_names(sample[titles:], plain.columns))):
        line = sample[max(titles - 1, 0)][0]
        return replace(plain, header_line=line, note=f"skipped a title, up to line {line}")
    return plain


def _heads_named_rows(cells: list[str], below: list[Row]) -> bool:
    """Whether a row with no well-known column names is a header, one cell short."""
    labels = [row[0] for _, row in below]
    if not all(isinstance(label, Quoted) or is_count(label) for label in labels):
        return False
    if any(map(is_number, cells)):  # as pandas heads columns that have no names
        is_header = cells[0] == "0" and is_numbering(cells) and labels[:1] == ["0"]
        return is_header and is_numbering(labels) and has_row_names(cells, below)
    return _names(below, (1, 2)).isdisjoint(cells) and has_row_names(cells, below)


def _is_unlike_the_edges(
    document: Document, first: Layout, columns: Columns, below: list[Row]
) -> bool:
    """Whether the first row has words, or a likely count of edges, that no other row has."""
    cells, names = first.header, _names(below, columns)
    # Two long rows may be one row for each end, which has its own refusal.
    if (
        not below
        or "" in names
        or len(cells) <= max(columns)
        or (len(below) == 1 and len(cells) > 2)
    ):
        return False
    ends = [cells[column] for column in columns]
    if all(map(is_count, [*ends, *names])):
        n, m = map(int, ends)
        is_far = m > max(len(below), n + 1) and all(int(v) <= n for v in names)
        strangers = {ends[1]} if is_far and len(cells) == 2 and len(below) > 1 else set()
    elif all_numbers(names):
        strangers = {name for name in ends if not is_number(name)}
    else:
        shapes = {_shape(name, first.separator) for name in names} - {None}
        is_alike = any(_shape(name, first.separator) in shapes for name in ends)
        strangers = set() if is_alike else {*ends}
    later = (_names([row], columns) for row in first.rows(document) if row[1] != cells)
    return bool(strangers - MISSING) and all(map(strangers.isdisjoint, later))


def _shape(name: str, separator: str) -> str | None:
    """What ids such as n1 and n27 share, or the letters of a typed example. A word has none."""
    if separator == BLANKS and len(name) == 1 and name.isalpha() and name not in "uvij":
        return "a"
    shape, numbers = re.subn(r"\d+", "0", name)
    return shape if numbers else None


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


def _title_count(sample: list[Row], columns: Columns) -> int:
    """How many leading rows are words that do not have the shape of the rows below."""
    numeric = all_numbers(_names(sample[-1:], columns))
    for count, (_, cells) in enumerate(sample[:_MOST_TITLES]):
        are_words = not any(map(is_number, _names([sample[count]], columns)))
        prose = numeric and are_words and len(cells) > len(sample[-1][1])
        is_title = prose or (len(cells) == 1 and not is_number(cells[0]))
        if not is_title or count == len(sample) - 1:
            return count
    return 0


def _stands_out(cells: list[str], below: list[Row], given: Columns | None) -> bool:
    """Whether a row differs from those below it as only a header does."""
    numbered = numbered_columns(cells)
    columns = given or numbered or other_columns(cells)
    if not below or max(columns) >= len(cells):
        return False
    if len(cells) > 2 and not cells[0]:  # above a column of row numbers
        return True
    heads, names = [cells[column] for column in columns], _names(below, columns)
    others = {cell: _names(below, (i, i)) for i, cell in enumerate(cells[:100]) if i not in columns}
    if any(map(is_number, heads)) or not MISSING.isdisjoint(heads):
        return False
    if any(cell and is_attribute(cell) and all_numbers(it) for cell, it in others.items()):
        return True
    if not names.isdisjoint(heads):
        return False
    pairs = ([row[i] for i in columns if i < len(row)] for _, row in below)
    if (numbered or numbered_columns(heads)) and not any(map(numbered_columns, pairs)):
        return True
    return _are_codes_below("".join(heads), names) or any(
        cell not in it and (is_attribute(cell) or _are_codes_below(cell, it))
        for cell, it in others.items()
        if cell and cell not in MISSING
    )


def _are_codes_below(heading: str, cells: set[str]) -> bool:
    """Whether a word stands above numbers, or above many ids or dates that have digits."""
    if all_numbers(cells):
        return not is_number(heading)
    has_digit = [bool(re.search(r"\d", text)) for text in (heading, *cells)]
    return len(cells) > 2 and not has_digit[0] and all(has_digit[1:])


def _with_columns(document: Document, layout: Layout, given: Columns | None) -> Layout:
    """Find the ends below a header row, which may leave out a column of row names."""
    line, cells = layout.header_line, layout.header
    below = layout.sample(document, width=max(100, len(cells) + 2))
    note, columns = f"line {line} is a header row", given
    if given and max(given) > len(cells):
        raise fault(line, f"the header has {len(cells)} columns, too few for --columns")
    if given and max(given) == len(cells):  # --columns has counted the row names
        cells = ["", *cells]
    elif has_row_names(cells, below):
        is_indented = dict(first_lines(document, 20, padded=True)).get(line, "")[:2] == "  "
        is_marked = is_indented or isinstance(below[0][1][0], Quoted)
        if not (is_marked or given) and len(cells) == 2 and _may_end_in_weight(below):
            cause = "the header is one cell short, for row names or for a weight"
            raise fault(line, f"{cause}; choose with --columns 2,3 or --columns 1,2")
        if is_marked or not given:
            cells, columns = ["", *cells], given and (given[0] + 1, given[1] + 1)
            note += " that is one cell short, so the first column names the rows"
    table = [[row[i] for _, row in below if i < len(row)] for i in range(len(cells))]
    if not (columns := columns or end_columns(cells, table)):
        cause = f"the header {excerpt(', '.join(cells))} does not name the two ends of an edge"
        raise fault(line, f"{cause}; choose them by number, as in --columns 1,2")
    source, target = (excerpt(cells[column]) for column in columns)
    note += f"; the edges are in the columns {source} and {target}"
    return Layout(layout.separator, line, cells, columns, note=note)


def _may_end_in_weight(below: list[Row]) -> bool:
    """Whether rows of numbers end in a constant, or are too few to prove row names."""
    labels, last = [cells[0] for _, cells in below], _names(below, (2, 2))
    is_few = len(below) < 8 and not is_numbering(labels)
    return all_numbers(last) and (is_few or len(last) == 1 < len(below))


def _names(table: list[Row], columns: Columns = (0, 1)) -> set[str]:
    return {cells[column] for _, cells in table for column in columns if column < len(cells)}
