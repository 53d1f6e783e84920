"""Recognizing a format from the content. The extension only breaks ties."""

import re
from itertools import islice
from pathlib import PurePath

from trikernel.errors import InputError
from trikernel.interface.inputs.document import Document
from trikernel.interface.inputs.edge_lists.counts import stated_counts
from trikernel.interface.inputs.edge_lists.own_files import is_ours
from trikernel.interface.inputs.faults import fault, undecided
from trikernel.interface.inputs.read_options import ReadOptions
from trikernel.interface.inputs.readers import (
    adjlist,
    dimacs,
    literal,
    matrix,
    matrixmarket,
    metis,
    records,
    showg,
)
from trikernel.interface.inputs.tables.rows import filled_lines, first_lines

_SIGNATURES = {
    "graphml": r"<(\?xml|!--|!DOCTYPE (?!html)|(\w+:)?(graphml|gexf)\b)",
    "gml": r'(\w+\s+("[^"]*"|[-+]?[\d.]+)\s+){0,9}graph\s*\[|Creator\s+"',
    "pajek": r"(?i)((.*\n){0,3}|\*(description|date)\b(.*\n)+)[ \t]*"
    r"\*(vertices\s+\d|(network|vertices|edges|arcs)\b(?![,;]))",
    "showg": showg.SIGNATURE,
    "graph6": r">>(graph6|sparse6|digraph6)<<|([:&;]?[?-~]++(\n|\Z))++\Z",
}
_CONVERT = "convert it to GraphML or an edge list"
# Files that we cannot read, but whose lines could pass for an edge list.
_FOREIGN = {
    r"<(!doctype html|html)\b": "is a web page; download the raw file instead",
    r"version \S+git-lfs": "is a Git LFS pointer; fetch the file that it stands for",
    r"(40[0-9]|50[0-9]):? (not found|forbidden)\s*\Z": "is the message of a failed download",
    r"(//.*\n|/\*[^{]*?\*/|\s)*+(strict\s+)?(di)?graph\b[^\n{]*\s*\{(?!['}])": (
        f"looks like Graphviz DOT; {_CONVERT}"
    ),
    r"(.*\n){0,3}(type|dimension) *: *(hcp|a?tsp)": f"looks like TSPLIB; {_CONVERT}",
    r"IGRAPH \S+ .*--|<.*sparse (array|matrix)": f"is a printed summary; {_CONVERT}",
    r"nodedef>": f"looks like GDF; {_CONVERT}",
    r"dl\s*,?\s*(n|nr)\s*=": f"looks like UCINET DL; {_CONVERT}",
    r"\(tlp\b": f"looks like Tulip; {_CONVERT}",
    r"LEDA\.GRAPH": f"looks like LEDA; {_CONVERT}",
    r"33D32945 STP": f"looks like SteinLib STP; {_CONVERT}",
    r'"?id"?[,;\t]"?label\b(?!.*(source|from|src))': "is a table of nodes, not of edges",
}
_DIMACS_WORDS = re.compile(r"(?i)p\s+(edges?|col|tw|td|sp|cep|ds|w?cnf)(\s|$)")
_DIMACS_EXTENSIONS = ("gr", "dimacs", "col", "clq")


def detect_format(document: Document, source: str, options: ReadOptions) -> str:
    """A key of FORMATS. Raises InputError if two readings are equally good."""
    extension = _extension(source)
    if is_ours(document):
        return "edgelist"
    lines = [text for _, text in first_lines(document, 1000)]
    opening = "\n".join(lines)
    header = metis.header_of(document)
    if matrixmarket.banner_of(document) is not None:
        is_remark = (
            header and "%%" not in document.head and _reads_as_metis(document, header, options)
        )
        return "metis" if is_remark else "matrixmarket"
    if options.columns:
        return "edgelist"
    if _is_dimacs(document, lines, extension):
        return "dimacs"
    if extension == "hgr":  # hMETIS: two counts, then a set of vertices on each line
        for line, text in first_lines(document, 1000)[1:]:
            if len(text.split()) > 2:
                raise fault(line, "this is a hypergraph (--format edgelist reads it as it is)")
    for format, signature in _SIGNATURES.items():
        if re.match(signature, opening) and (format != "graph6" or options.separator is None):
            return format if opening.strip("[]{}\n") else "literal"
    if extension in ("g6", "s6") and lines and not re.search(r"[ \t,;]", opening):
        return "graph6"
    _refuse_foreign(opening)
    if options.separator is None and literal.opens(document):
        return "literal"
    if (
        lines
        and extension in ("adjlist", "tgf", "lgl", "sif")
        and not adjlist.is_from_networkx(document)
    ):
        return extension
    if shaped := records.recognized(document):
        return shaped
    if adjlist.is_from_networkx(document) or (
        not options.separator and adjlist.is_marked(document)
    ):
        return "adjlist"
    if _is_as_stated(document, header):
        return "edgelist"
    if options.header is None:
        if extension == "mtx" and re.match(r"(\d+)[ \t]+\1[ \t]+\d+(\n|\Z)", opening):
            return "matrixmarket"
        if header and _is_metis(document, header, lines, extension in ("graph", "metis"), options):
            return "metis"
    if adjlist.is_plain(document, options):
        return "adjlist"
    return (
        "matrix" if options.header is None and matrix.is_matrix(document, options) else "edgelist"
    )


def _is_as_stated(document: Document, header: metis.Header | None) -> bool:
    """Whether a comment gives the size of an edge list. METIS files have such comments too."""
    stated = stated_counts(document)
    if not (stated and header and metis.opening_fits(document, header)):
        return stated is not None
    if (header.n, header.m) == (stated.vertices, stated.entries) and "%" in document.head:
        return False
    return sum(1 for _ in filled_lines(document)) == stated.entries or "#" in document.head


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


def _is_metis(
    document: Document, header: metis.Header, lines: list[str], hinted: bool, options: ReadOptions
) -> bool:
    """METIS has no signature, so it is known by being consistent where an edge list is not."""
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
    raise undecided(header.line, cause, "metis")


def _reads_as_metis(document: Document, header: metis.Header, options: ReadOptions) -> bool:
    if header.n < 2 or document.line_ends < header.n + (header.m == 0):
        return False
    try:
        # METIS itself allows no loops, and small edge lists often pass for METIS with them.
        return metis.collect(document, header, options).loops == 0
    except InputError:
        return False


def _refuse_foreign(opening: str) -> None:
    for sign, cause in _FOREIGN.items():
        if re.match(sign, opening, re.IGNORECASE):
            raise InputError(f"{cause} (--format edgelist reads it as it is)")
