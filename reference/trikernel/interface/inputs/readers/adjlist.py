"""Adjacency lists: `0: 1 2`, `0 -> 1, 2`, or networkx's `0 1 2`.

networkx.read_adjlist knows only the last form, and cuts names at a #.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import islice

from trikernel.interface.inputs.builder import LoadedGraph, numbered
from trikernel.interface.inputs.document import Document
from trikernel.interface.inputs.faults import fault, is_count, miscount, undecided
from trikernel.interface.inputs.read_options import ReadOptions
from trikernel.interface.inputs.readers.lists import arcs_of, from_lists, is_symmetric
from trikernel.interface.inputs.tables.column_names import named_columns
from trikernel.interface.inputs.tables.rows import (
    BLANKS,
    Row,
    filled_lines,
    first_lines,
    opening_comments,
)
from trikernel.interface.inputs.tables.separators import find_separator
from trikernel.interface.text import excerpt

_MARKED = re.compile(
    r'(?i:(?:vertex|node) (?=\d))?("[^"]*"|[^:"]{1,200}?)\s*+'
    r"(:|<?-{1,2}>|=>|--|→|(?<=\s)[-=|](?=\s)|(?<=\d)=(?=[\d\[{]|$))(.*)"
)
_TITLE = re.compile(
    r"(?i)[^:]*\b(adjacency|graph)\b[^:]*:\D*|(nodes|vertices|edges|order|n(?= *=))\W.*"
)
_COUNT = re.compile(r"(?i)(?:n\s*=\s*|(?:nodes|vertices|order):?\s*)?([0-9]{1,18})(\s+\d+| g)?")
_HEADER = re.compile(r"(?i)\W*(node|vertex|id|name|source)\W+(neighbou?rs|adjacen|target).*")
_BRACKETED = re.compile(r'(?<![^\s,;])"?[\[{]([^\[\]{}]*)[\]}]"?[,;]*$')
_NUMBERS = re.compile(r"[0-9\s,;|\[\]{}\"]*\.?")
_QUOTED = r""""((?:[^"]|"")*+)"|'([^']*+)'(?![^\s,;|])"""
_WORD = re.compile(rf"{_QUOTED}|(#(?:\s.*|$))|([^\s,;|]+)")
_PHRASE = re.compile(rf"{_QUOTED}|(#(?:\s.*|$))|([^\s,;|][^\t,;|]*)")
_SAMPLE = 1000
_MOST_NAMES = 20_000


def read(document: Document, options: ReadOptions) -> LoadedGraph:
    titles = _titles(document, options.header)
    if titles is None:
        closed = "the file is cut short, or names hold spaces" * is_from_networkx(document)
        return from_lists("adjlist", plain_lists(document, options), options.limits, closed)
    sample = [names for _, names in islice(_marked_lists(document, len(titles)), _SAMPLE)]
    lists = _checked(_marked_lists(document, len(titles)), sample, options)
    # Such lists may leave a vertex out only if they give each edge once, and not as `u v weight`.
    arcs = {(u, v) for u, v in arcs_of(sample) if u != v}
    is_strict = any((v, u) in arcs for u, v in arcs) and max(map(len, sample)) > 2
    is_strict |= set(map(len, sample)) == {3} and ":" not in document.head
    closed = "it may be a weight, or the file cut short; --format adjlist takes it as a vertex"
    loaded = from_lists(
        "adjlist", lists, options.limits, closed * (is_strict and not options.format)
    )
    for line, text in titles[:2]:
        if (count := _COUNT.fullmatch(text)) and int(count[1]) > len(loaded.named.names):
            raise miscount(line, int(count[1]), len(loaded.named.names), "vertex", "vertices")
        if count:
            break
    if not options.header and not all(is_count(names[0]) for names in sample):
        for line, text in titles:
            mark, names = _MARKED.fullmatch(text), set(re.findall(r"\w+", text))
            is_list = mark and not _NUMBERS.fullmatch(mark[3])
            if is_list or (not _COUNT.fullmatch(text) and names.intersection(loaded.named.names)):
                cause = f"{excerpt(text)} may be a title or a list"
                raise fault(line, f"{cause}; choose with --header or --no-header")
    return replace(loaded, notes=tuple(f"skipped line {line}, a title" for line, _ in titles))


def is_plain(document: Document, options: ReadOptions) -> bool:
    """Whether rows without a colon are adjacency lists. Refuses rows that may be."""
    lists: dict[str, list[str]] = {}
    start = size = 0
    for line, names in plain_lists(document, options):
        if names[0] in lists or len(set(names)) < len(names):  # as an edge list soon shows
            return False
        lists[names[0]], start = names, start or line
        if (size := size + len(names)) > _MOST_NAMES or size == 2 * len(lists) == 2 * _SAMPLE:
            break
    table = list(lists.values())
    if max(map(len, table), default=0) < 3:
        return False
    if _is_consistent(table) and not named_columns(
        re.findall(r"\w+", first_lines(document, 1)[0][1])
    ):
        return True
    is_counted = table[0][1:] == [str(len(table) - 1)]
    if not is_counted and _may_be_plain(table):
        raise undecided(
            start, "the rows may be adjacency lists, or edges with more columns", "adjlist"
        )
    return False


def is_from_networkx(document: Document) -> bool:
    return bool(re.match(r"#.*\n# GMT \w{3} \w{3} .*\n#", opening_comments(document)))


def is_marked(document: Document) -> bool:
    """Whether a colon or an arrow follows each first name, and is not part of that name."""
    if (titles := _titles(document)) is None:
        return False
    texts = [text for _, text in first_lines(document, _SAMPLE)[len(titles) :]]
    marks = list(filter(None, map(_MARKED.fullmatch, texts)))
    has_phrases = _has_phrases(marks)
    lists = [_names(mark, has_phrases) for mark in marks]
    heads = {names[0] for names in lists}
    # A few lines without the mark are damage, which the reader reports.
    if len(marks) < len(texts) and 3 * len(heads) < 2 * len(texts):
        return False
    if any(v in heads for _, v in arcs_of(lists)):
        return not all(mark[2] in mark[3] and mark[3][0] != " " for mark in marks)
    is_spaced = all(re.match(r"[^\s,;:]+ *(:|\s[-<>→]+)( [^:\t]*)?$", text) for text in texts)
    return is_spaced and (
        len(heads) == len(lists) or all(map(is_count, heads)) or max(map(len, lists)) == 2
    )


def plain_lists(document: Document, options: ReadOptions) -> Iterator[Row]:
    separator = find_separator(document, options.separator)
    # A first cell with a blank in it shows that blanks do not separate names.
    heads = (text.split(separator)[0].strip() for _, text in first_lines(document, _SAMPLE))
    has_phrases = any(" " in head for head in heads)
    has_header = _has_header(document) if options.header is None else options.header
    for line, text in islice(filled_lines(document), has_header, None):
        if separator not in f"{BLANKS}\t,;":
            yield line, [name.strip() for name in text.split(separator) if name.strip()] or [text]
        else:
            yield line, names_in(_BRACKETED.sub(r"\1", text), has_phrases) or [text]


def _has_header(document: Document) -> bool:
    """Whether plain lists start with column names, a title, or the number of lists."""
    first, *below = [text for _, text in first_lines(document, 100)] or [""]
    if not below or not all(map(_NUMBERS.fullmatch, below)):
        return bool(_HEADER.fullmatch(first))
    if not (count := _COUNT.fullmatch(first)):
        return not re.search(r"\d", first)
    heads, n = [names_in(text)[:1] for text in below], min(int(count[1]), 99)
    return any(heads == [[name] for name in numbered(n, start)] for start in (0, 1))


def _is_consistent(lists: list[list[str]]) -> bool:
    """Whether uneven rows list each edge from both ends, or as networkx does, from the first."""
    place = {names[0]: number for number, names in enumerate(lists)}
    widths, arcs = set(map(len, lists)), arcs_of(lists)
    if len(widths) < 2:
        return False
    return is_symmetric(lists) or all(place[u] < place.get(v, -1) for u, v in arcs)


def _may_be_plain(lists: list[list[str]]) -> bool:
    """Whether rows with distinct first names could be lists that say more than two columns do."""
    arcs, ends = arcs_of(lists), {name for names in lists for name in names[:2]}
    if set(map(frozenset, arcs)) == {frozenset(names[:2]) for names in lists}:
        return False
    heads = {names[0] for names in lists}
    inner = [[name for name in names if name in heads] for names in lists]  # of a file's first part
    evidence = sum(len(heads.intersection(names[2:])) for names in lists)
    if is_symmetric(inner) and (evidence > 4 or inner == lists):
        return True
    widths, names = set(map(len, lists)), ends | {v for _, v in arcs}
    if len(widths) == 1:
        return widths != {3} and names == heads
    is_range = all(map(is_count, names)) and max(map(int, names)) <= len(names)
    return is_range or names == ends


def names_in(text: str, has_phrases: bool = False) -> list[str]:
    if _NUMBERS.fullmatch(text):
        return re.findall(r"[0-9]+", text)
    found = (_PHRASE if has_phrases else _WORD).findall(text)
    names = (
        double.replace('""', '"') or single or bare.strip() for double, single, _, bare in found
    )
    return [name for name in names if name]


def _titles(document: Document, header: bool | None = None) -> list[tuple[int, str]] | None:
    """The lines above the first marked list, if there is one near the top."""
    opening = first_lines(document, 5)
    for place, (_, text) in enumerate(opening):
        if _MARKED.fullmatch(text) and (header is False or not _TITLE.fullmatch(text)):
            return [] if header is False else opening[:place]
        if not (_COUNT.fullmatch(text) and not place) and not re.search(r"[^\W\d]{3}|=", text):
            break
    return None


def _marked_lists(document: Document, titles: int) -> Iterator[Row]:
    marks = [_MARKED.fullmatch(text) for _, text in first_lines(document, _SAMPLE)[titles:]]
    has_phrases = _has_phrases(filter(None, marks))
    for line, text in islice(filled_lines(document), titles, None):
        if not (mark := _MARKED.fullmatch(text)):
            raise fault(line, f"expected 'VERTEX: NEIGHBORS', found {excerpt(text)}")
        yield line, _names(mark, has_phrases)


def _has_phrases(marks: Iterable[re.Match[str]]) -> bool:
    return any(" " in mark[1] or re.search(r", *\w", mark[3]) for mark in marks)


def _names(mark: re.Match[str], has_phrases: bool) -> list[str]:
    return [mark[1].strip("\"'"), *names_in(_BRACKETED.sub(r"\1", mark[3]), has_phrases)]


def _checked(lists: Iterator[Row], sample: list[list[str]], options: ReadOptions) -> Iterator[Row]:
    """The lists without a closing 0 or -1, refusing those that hold more than neighbors."""
    heads, last = {names[0] for names in sample}, {names[-1] for names in sample}
    is_closed = last.isdisjoint(heads) and (
        last in ({"-1"}, {"NULL"}, {"None"})
        or (last == {"0"} and is_symmetric(names[:-1] for names in sample))
    )
    has_degrees = len(sample) > 2 and all(row[1:2] == [str(len(row) - 2)] for row in sample)
    is_long = max(map(len, sample)) > 2
    is_counter = set(map(len, sample)) == {3} and any(row[0] in row[1:] for row in sample)
    has_repeats = any(len(set(row[1:])) < len(row) - 1 for row in sample)
    arcs = arcs_of(sample)
    is_odd = (has_degrees or is_counter or has_repeats) and sorted(arcs) != sorted(
        a[::-1] for a in arcs
    )
    seen: set[str] = set()
    for line, names in lists:
        if is_long and is_odd and not options.format:
            cause = "the lists may hold their lengths, weights, or the rows of a matrix"
            raise fault(line, f"{cause}; if they hold only neighbors, use --format adjlist")
        if is_long and names[0] in seen and not options.format:
            cause = f"{excerpt(names[0])} has a second list, as if of a second graph or a weight"
            raise fault(line, f"{cause}; --format adjlist joins the lists")
        seen.add(names[0])
        yield line, names[:-1] if is_closed and names[-1] in last else names
