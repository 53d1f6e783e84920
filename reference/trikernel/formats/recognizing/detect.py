"""Recognizing a format from the content. The extension only breaks ties."""

import re
from itertools import islice
from pathlib import PurePath

from trikernel.errors import InputError
from trikernel.formats.decoding.document import Document
from trikernel.formats.faults import fault
from trikernel.formats.options import ReadOptions
from trikernel.formats.readers import dimacs, matrix, matrixmarket, metis
from trikernel.formats.readers.table.counts import stated_counts
from trikernel.formats.readers.table.separators import first_lines
from trikernel.formats.readers.table.writing import EDGE_LIST_TITLE
from trikernel.formats.recognizing.foreign import refuse_foreign

_SIGNATURES = {
    "graphml": r"<(\?xml|!--|!DOCTYPE (?!html)|(\w+:)?(graphml|gexf)\b)",
    "gml": r'(\w+\s+("[^"]*"|[\d.]+)\s+){0,9}graph\s*\[|Creator\s+"',
    "pajek": r"(?i)(.*\n){0,3}[ \t]*\*(vertices\s+\d|(network|vertices|edges|arcs)\b(?![,;]))",
    "graph6": r">>(graph6|sparse6|digraph6)<<|([:&;]?[?-~]++(\n|\Z))++\Z",
}
_DIMACS_WORDS = re.compile(r"(?i)p\s+(edges?|col|tw|td|sp|cep|ds|w?cnf)(\s|$)")
_DIMACS_EXTENSIONS = ("gr", "dimacs", "col", "clq")


def detect_format(document: Document, source: str, options: ReadOptions) -> str:
    """A key of FORMATS. Raises InputError if two readings are equally good."""
    extension = _extension(source)
    if matrixmarket.banner_of(document) is not None:
        return "matrixmarket"
    if document.head.lstrip().startswith(EDGE_LIST_TITLE):  # whatever its names look like
        return "edgelist"
    lines = [text.strip() for _, text in first_lines(document, 1000)]
    opening = "\n".join(lines)
    if _is_dimacs(document, lines, extension):
        return "dimacs"
    for format, signature in _SIGNATURES.items():
        if re.match(signature, opening) and (format != "graph6" or options.separator is None):
            return format
    if extension in ("g6", "s6") and lines and not re.search(r"[ \t,;]", opening):
        return "graph6"
    refuse_foreign(opening, extension)
    if options.header is not None or stated_counts(document):
        return "edgelist"
    if extension == "mtx" and re.match(r"(\d+)[ \t]+\1[ \t]+\d+(\n|\Z)", opening):
        return "matrixmarket"
    if _is_metis(document, lines, extension in ("graph", "metis"), options):
        return "metis"
    if matrix.is_labeled(document, options):
        return "matrix"
    if line := matrix.doubtful_line(document, options):
        cause = "this table may be an adjacency matrix or an edge list"
        raise fault(line, f"{cause}; choose with --format matrix or --format edgelist")
    return "edgelist"


def _extension(source: str) -> str:
    return PurePath(re.sub(r"\.(gz|bz2|xz)$", "", source.lower())).suffix[1:]


def _is_dimacs(document: Document, lines: list[str], extension: str) -> bool:
    """Damaged files count too: as edge lists they would be stars around `e` or `c`."""
    statements = (text.strip() for _, text in islice(document.lines(), 1_000_000))
    opening = list(
        islice((text for text in statements if text and not dimacs.is_comment(text)), 20)
    )
    if not opening:
        return extension in _DIMACS_EXTENSIONS and all(re.match(r"c\b", text) for text in lines)
    if _DIMACS_WORDS.match(opening[0]) and len(opening[0].split()) > 2:
        return True
    if re.match(r"[pP]\s+\S+\s+\d+\s+\d+", opening[0]):
        return all(re.match(r"(?i)([eanvdx]\s+)?\d", text) for text in opening[1:2])
    edge_lines = sum(bool(re.match(r"e\s+\d+\s+\d+", text)) for text in opening)
    return edge_lines == len(opening) or any(
        _DIMACS_WORDS.match(text) and re.fullmatch(r"p\s+\w+\s+\d+\s+\d+", text) for text in opening
    )


def _is_metis(document: Document, lines: list[str], hinted: bool, options: ReadOptions) -> bool:
    """METIS has no signature, so it is known by being consistent where an edge list is not."""
    header = metis.header_of(document)
    if header is None:
        return False
    first, *widths = (len(text.split()) for text in lines)
    is_table = all(width == first for width in widths)
    if not metis.opening_fits(document, header):
        return hinted and not is_table
    if hinted:  # an edge list under this name soon has more rows than line 1 would declare
        return not (is_table and header.m < len(widths)) or _reads_as_metis(
            document, header, options
        )
    # A stray short row is more likely a slip in an edge list than a sign of METIS.
    is_ragged = sum(width != 2 for width in widths) > 1 and min(widths) < 2
    if is_ragged:
        return True
    if not _reads_as_metis(document, header, options):
        # It is damaged METIS if the rows differ from line 1 by more than an optional weight.
        if len(set(widths)) > 2:
            return max(widths) > 4
        return len(widths) > 1 and first < min(widths) and header.m > len(widths)
    if min(widths, default=2) < 2 or len(set(widths)) > 2:
        return True
    cause = "this file is consistent both as METIS and as an edge list"
    raise fault(header.line, f"{cause}; choose with --format metis or --format edgelist")


def _reads_as_metis(document: Document, header: metis.Header, options: ReadOptions) -> bool:
    if header.n < 2 or document.line_ends < header.n + (header.m == 0):
        return False
    try:
        # METIS itself allows no loops, and small edge lists often pass for METIS with them.
        return metis.collect(document, header, options).loops == 0
    except InputError:
        return False
