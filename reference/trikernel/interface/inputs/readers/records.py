"""Files whose lines are of several kinds, each of which could pass for an edge."""

import re
from collections.abc import Iterator
from itertools import islice

from trikernel.interface.inputs.builder import LoadedGraph
from trikernel.interface.inputs.document import Document
from trikernel.interface.inputs.faults import (
    check_pick,
    count_in,
    fault,
    is_count,
    is_picked,
    miscount,
    two_ends,
    undecided,
)
from trikernel.interface.inputs.read_options import ReadOptions
from trikernel.interface.inputs.readers.adjlist import is_from_networkx, names_in
from trikernel.interface.inputs.readers.declared import DeclaredGraph
from trikernel.interface.inputs.readers.lists import from_lists
from trikernel.interface.inputs.tables.cell_values import MISSING, is_number
from trikernel.interface.inputs.tables.rows import Row, filled_lines, first_lines
from trikernel.interface.text import excerpt

_EDGE_TITLE = r"[^\w\n]*(edges|arcs|links|tie data|source\Wtarget|from\Wto)\b[^\w\n]*"
_DIVIDER = re.compile(f"(?i)#|{_EDGE_TITLE}")
_NODE_TITLE = re.compile(r"(?i)\W*(nodes|vertices|node data|id\W+\w+)\b\W*")
_VERTEX_TAGS = ("v", "n", "node", "vertex")
_EDGE_TAGS = ("e", "a", "u", "d", "edge", "arc", "link")
_SAMPLE = 100_000


def recognized(document: Document) -> str | None:
    """The format, if the kinds of line show it. Refuses lines that leave it in doubt."""
    opening = first_lines(document, 1000)
    if not opening:
        return None
    if _is_tagged([text for _, text in opening]):
        return "tagged"
    if _is_multiline(document, [text.split(None, 1) for _, text in opening]):
        return "multiline"
    if _may_be_lgl(document):
        raise undecided(1, "each '# NAME' may be a comment, or head that name's neighbors", "lgl")
    if _may_be_tgf(document):
        raise undecided(opening[0][0], "a section of vertices may come before the edges", "tgf")
    return None


def read_tgf(document: Document, options: ReadOptions) -> LoadedGraph:
    """Trivial Graph Format: `id label` for each vertex, a `#`, then the edges."""
    graph, labels = DeclaredGraph(options.limits), []
    for line, is_edge, words in _sections(document):
        if is_edge:
            graph.edge(line, *two_ends(words, line))
        else:
            graph.node(line, words[0])
            labels.append(" ".join(words[1:]))
    return graph.finish("tgf", graph.builder.names(graph.ids(), labels))


def _may_be_tgf(document: Document) -> bool:
    """Whether rows that name each vertex once, with labels, come before rows that join them."""
    labels: dict[str, str] = {}
    edges = 0
    # One heading below the first row is a sign. Joined tables repeat theirs.
    titles = list(re.finditer(f"(?i)\n{_EDGE_TITLE}\n", "\n" + document.head[:20_000]))
    top = first_lines(document, 1)[0][0]
    is_titled = len(titles) == 1 and document.head.count("\n", 0, titles[0].start()) >= top
    for _, is_edge, words in islice(_sections(document), _SAMPLE):
        if not is_edge:
            if (label := "".join(words[1:2])) in labels and not is_titled:
                return False
            labels[words[0]] = label
        elif len(words) < 2 or not labels.keys() >= set(words[:2]):
            return False
        elif (edges := edges + 1) == 1000:
            break
    if edges and (is_titled or any(text.strip() == "#" for _, text in document.lines())):
        return is_titled or labels.keys().isdisjoint(labels.values())
    are_words = not any(is_count(label) or not label for label in labels.values())
    are_missing = MISSING.issuperset(labels.values())
    return bool(edges) and all(map(is_count, labels)) and are_words and not are_missing


def _sections(document: Document) -> Iterator[tuple[int, bool, list[str]]]:
    """The edges start after a divider, or else at the first id that repeats."""
    ids: set[str] = set()
    in_edges = False
    opening = first_lines(document, 2)
    has_counts = re.fullmatch(r"\d+ \d+\n[01] (\d*\.|[^\W\d]).*", "\n".join(t for _, t in opening))
    for line, text in islice(document.lines(), opening[0][0] if has_counts else 0, None):
        if _DIVIDER.fullmatch(text := text.strip()):
            in_edges = bool(ids)
        elif text[:1] not in "#%" and not _NODE_TITLE.fullmatch(text) and (words := names_in(text)):
            if not (in_edges := in_edges or words[0] in ids):
                ids.add(words[0])
            yield line, in_edges, words


def read_tagged(document: Document, options: ReadOptions) -> LoadedGraph:
    """gSpan and the subgraph-matching benchmarks: `t ...`, `v id ...` and `e id id ...`."""
    graph, graphs, edges = DeclaredGraph(options.limits), 0, 0
    title: Row = (0, [])
    for line, text in filled_lines(document):
        tag, *words = re.split(r"[\s,;]+", text.rstrip(",;"))
        if tag == "t" and re.search(r"-1$", text):  # gSpan's last line
            break
        graphs += (tag := tag.lower()) == "t" or not graphs
        if not is_picked(options.pick, graphs, line):
            continue
        if tag == "t":
            title = line, words
        elif tag in _VERTEX_TAGS and words:
            graph.node(line, words[0])
        elif tag in _EDGE_TAGS:
            graph.edge(line, *two_ends(words, line))
            edges += 1
        else:
            raise fault(line, f"expected a row tagged t, v or e, found {excerpt(text)}")
    check_pick(options.pick, graphs)
    line, counts = title
    if counts[:1] == [str(len(graph.ids()))] and len(counts) == 2 and counts[1] != str(edges):
        raise miscount(line, count_in(counts[1], line, "the number of edges"), edges, "edge")
    return graph.finish("tagged", graph.ids())


def _is_tagged(opening: list[str]) -> bool:
    if not re.match(r"(?i)([tvn]|node|vertex)\b", opening[0]):
        return False
    table = [re.split(r"[\s,;]+", text.lower()) for text in opening]
    ids = [words[1] for words in table if words[0] in _VERTEX_TAGS and len(words) > 1]
    edges = [words[1:3] for words in table if words[0] in _EDGE_TAGS]
    tags = {*_VERTEX_TAGS, *_EDGE_TAGS, "t"}
    if len(ids) < 2 or tags >= set(ids) or any(words[0] not in tags for words in table):
        return False
    if table[0][0] == "t" and len(table[0]) != 2 and all(map(is_count, ids)):
        return True
    are_declared = all(len(ends) == 2 and not set(ends).isdisjoint(ids) for ends in edges)
    return are_declared and len(set(ids)) == len(ids) and (bool(edges) or len(ids) == 1000)


def read_lgl(document: Document, options: ReadOptions) -> LoadedGraph:
    """Large Graph Layout: `# name`, then a line for each neighbor, perhaps with a weight."""

    def lists() -> Iterator[Row]:
        head: list[str] = []
        for line, text in document.lines():
            if not (words := text.replace("#", " ", text.startswith("#")).split()):
                continue
            if text.startswith("#") and len(words) == 1:
                yield line, (head := words)
            elif head and text[0] != "#" and len(words) < 3 and all(map(is_number, words[1:])):
                yield line, [*head, words[0]]
            else:
                raise fault(line, f"expected '# NAME' or 'NAME [WEIGHT]', found {excerpt(text)}")

    return from_lists("lgl", lists(), options.limits)


def _may_be_lgl(document: Document) -> bool:
    """Whether each comment is one name, which also stands in the rows or is a number."""
    table = [words for text in document.head.split("\n", 1000)[:-1] if (words := text.split())]
    heads = [words[1] for words in table if words[0] == "#" and len(words) == 2]
    body = [words for words in table if words[0] != "#"]
    if not body or table[0][0] != "#" or len(heads) + len(body) < len(table):
        return False
    if not all(len(words) < 3 and all(map(is_number, words[1:])) for words in body):
        return False
    if not any(is_number(words[0]) and words[1:] for words in body):
        return not any(re.search(r"^[#%]|[,;:]", words[0]) for words in body)
    is_named = not {words[0] for words in body}.isdisjoint(heads) or all(map(is_count, heads))
    return is_named and any(words[0] == "#" for words in table[table.index(body[0]) :])


def read_multiline(document: Document, options: ReadOptions) -> LoadedGraph:
    """networkx's multiline adjacency list: `name count`, then a line for each neighbor."""

    def lists() -> Iterator[Row]:
        table = ((line, text.split()) for line, text in filled_lines(document))
        for line, (head, *rest) in table:
            count = count_in(" ".join(rest), line, "the number of neighbors")
            neighbors = [words[0] for _, words in islice(table, min(count, 1 << 60))]
            if len(neighbors) < count:
                raise miscount(line, count, len(neighbors), "neighbor")
            yield line, [head, *neighbors]

    return from_lists("multiline", lists(), options.limits, closed="the file may be cut short")


def _is_multiline(document: Document, table: list[list[str]]) -> bool:
    """Whether `name count` alternates with as many rows of `name {attributes}`."""
    awaited, kinds = 0, set()
    for _, second, *_ in ([*words, ""] for words in table):
        if not (second.startswith("{") if awaited else is_count(second)):
            return False
        awaited = awaited - 1 if awaited else int(second)
        kinds.add(second[0])
    return "{" in kinds or is_from_networkx(document)


def read_sif(document: Document, options: ReadOptions) -> LoadedGraph:
    """Cytoscape's SIF: a name, a relation, and the names that it leads to."""
    has_tabs = "\t" in document.head

    def lists() -> Iterator[Row]:
        for line, text in filled_lines(document):
            words = re.split(r" *\t\s*", text) if has_tabs else text.split()
            if len(words) == 2:
                raise fault(line, f"expected 'NAME RELATION NAME', found {excerpt(text)}")
            yield line, [words[0], *words[2:]]

    return from_lists("sif", lists(), options.limits)
