"""DIMACS (`p edge n m`, then `e u v`) and PACE (`p tw n m`, then `u v`)."""

import json
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice
from math import comb

from trikernel.engine.mutable_graph import edge_count
from trikernel.errors import InputError
from trikernel.interface.inputs.builder import Builder, LoadedGraph, numbered
from trikernel.interface.inputs.document import Document
from trikernel.interface.inputs.faults import (
    count_in,
    fault,
    is_count,
    miscount,
    two_ends,
    vertex_in,
)
from trikernel.interface.inputs.read_options import ReadOptions
from trikernel.interface.text import excerpt, printable
from trikernel.paper.definitions import Graph, edges

_NAME = re.compile(r'c name ([0-9]{1,18}) (".*")\s*')
_NOT_EDGES = ("n", "v", "d", "x")  # vertex weights, coordinates and generator parameters


def is_comment(word: str) -> bool:
    return word[0] in "cC#%"


def read(document: Document, options: ReadOptions) -> LoadedGraph:
    builder = Builder(options.limits)
    names: dict[int, str] = {}
    lines = _statements(document, names)
    start, words = next(lines, (0, []))
    n, m = _problem_line(start, words)
    builder.declare(start, n, m)
    if words[1].lower() == "ocr" and len(words) > 5:  # a cutwidth, then an order that attains it
        for line, order in islice(lines, n):
            if len(order) != 1:
                raise fault(line, f"expected the order of the {n:,} vertices, one on each line")
    has_sets = words[1].lower() in ("hs", "hg", "hgr")
    width, last, ascends = 0, 0, True  # the width is that of the lines without a tag
    for line, words in lines:
        kind = words[0].lower()
        if kind in ("e", "a"):
            del words[0]
        elif kind in _NOT_EDGES:
            continue
        elif kind == "p":
            raise fault(line, "a second 'p' line; keep each graph in a file of its own")
        elif len(words) != width:
            if has_sets and len(words) != 2:
                raise fault(line, "this set is no pair, so the file is a hypergraph, not a graph")
            if len(words) not in (2, 3) or not is_count(kind):
                raise fault(line, f"expected an edge, found {excerpt(' '.join(words))}")
            if width and not options.format:
                cause = "a line of three numbers may be a set of a hypergraph, or a weighted edge"
                raise fault(line, f"{cause}; --format dimacs takes the first two")
            width = len(words)
        source, target = two_ends(words, line)
        builder.add(u := vertex_in(source, line, n), v := vertex_in(target, line, n))
        last, ascends = u, ascends and last <= u
    # Files that list both directions count either the lines or the edges.
    if m != builder.entries and m != builder.edge_count():
        if width or m != 2 * builder.entries or m != 2 * (builder.edge_count() + builder.loops):
            raise miscount(start, m, builder.entries, "edge")
        # Either each edge is counted twice, or the missing half needs room after the last line.
        room = comb(n, 2) - builder.entries
        if ascends:
            room = min(room, comb(n - last, 2) if u < v else comb(n, 2) - comb(last, 2))
        if room >= builder.entries and not options.format:
            cause = f"declares {m:,} edges, but the file has half as many; it may be cut short"
            raise fault(start, f"{cause}, or count each edge twice, as --format dimacs takes it")
    if names and len(set(names.values())) == n and sorted(names) == list(range(1, n + 1)):
        return builder.finish("dimacs", (names[v] for v in sorted(names)))
    return builder.finish("dimacs", numbered(n))


def _statements(document: Document, names: dict[int, str]) -> Iterator[tuple[int, list[str]]]:
    """The lines that are not comments. Names found in comments go into `names`."""
    for line, text in document.lines():
        words = text.split(None, 6)
        if words and not is_comment(words[0]):
            yield line, words
        elif found := _NAME.fullmatch(text):
            with suppress(ValueError):
                names[int(found[1])] = json.loads(found[2])


def _problem_line(line: int, words: list[str]) -> tuple[int, int]:
    if not words:
        raise InputError("has no 'p' line with the numbers of vertices and edges")
    if words[0].lower() != "p" or len(words) < 4:
        raise fault(line, f"expected 'p WORD VERTICES EDGES', found {excerpt(' '.join(words))}")
    word = words[1].lower()
    if word in ("cnf", "wcnf"):
        raise fault(line, "this is a SAT formula, not a graph")
    if word == "htd":
        raise fault(line, "this is a hypergraph, not a graph")
    n = count_in(words[2], line, "the number of vertices")
    m = count_in(words[3], line, "the number of edges")
    if word == "ocr" and len(words) > 4 and is_count(words[4]):  # two sides, then the edges
        return n + m, int(words[4])
    return n, m


def render(graph: Graph, names: Sequence[str], *, pace: bool) -> Iterator[str]:
    yield f"p {'tw' if pace else 'edge'} {len(graph)} {edge_count(graph)}"
    if list(names) != list(numbered(len(graph))):
        for v, name in enumerate(names, 1):
            yield f"c name {v} {json.dumps(name, ensure_ascii=printable(name) != name)}"
    for u, v in edges(graph):
        yield f"{'' if pace else 'e '}{u + 1} {v + 1}"
