"""Pajek networks and projects.

networkx.read_pajek needs a line for every vertex, stops at the first section of edges, and
merges vertices that share a label.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from trikernel.interface.inputs.builder import Builder, LoadedGraph, numbered
from trikernel.interface.inputs.document import Document
from trikernel.interface.inputs.faults import (
    check_pick,
    count_in,
    fault,
    is_count,
    is_nonzero,
    is_picked,
    miscount,
    two_ends,
    vertex_in,
)
from trikernel.interface.inputs.read_options import ReadOptions
from trikernel.interface.inputs.tables.rows import COMMENT_MARKS
from trikernel.interface.text import excerpt

Lines = Iterator[tuple[int, str]]

_VERTEX = re.compile(r'(\S+)\s*(?:"(.*?)"(?!\S)|([^"\s]\S*)|$)')
_OTHER_DATA = ("partition", "vector", "permutation", "cluster", "hierarchy")
_REMARKS = ("description", "date")


@dataclass(frozen=True)
class _Section:
    line: int
    kind: str
    arguments: tuple[str, ...]


class _Network:
    def __init__(self, section: _Section, options: ReadOptions) -> None:
        self.start = section.line
        size, *rest = section.arguments or ("",)
        self.n = count_in(size, section.line, "the number of vertices")
        self.first_mode = int(rest[0]) if rest and is_count(rest[0]) else 0
        self.builder = Builder(options.limits)
        self.builder.declare(section.line, self.n)
        self.labels: dict[int, str] = {}
        self.has_edge_section = False

    def read(self, section: _Section, body: Lines) -> None:
        self.has_edge_section |= section.kind != "vertices"
        if section.kind == "vertices":
            self.read_vertices(body)
        elif section.kind in ("edges", "arcs"):
            self.read_edges(section, body)
        elif section.kind in ("edgeslist", "arcslist"):
            for line, text in body:  # a minus sign gives the line the weight -1
                u, *others = (vertex_in(it.removeprefix("-"), line, self.n) for it in text.split())
                for v in others:
                    self.builder.add(u, v)
        elif section.kind == "matrix":
            self.read_matrix(section, body)
        else:
            raise fault(section.line, f"unknown section {excerpt('*' + section.kind)}")

    def read_vertices(self, body: Lines) -> None:
        for line, text in body:
            if not (found := _VERTEX.match(text)):
                raise fault(line, "a quote is never closed")
            v = vertex_in(found[1], line, self.n)
            if v in self.labels:
                raise fault(line, f"vertex {v + 1} is declared twice")
            self.labels[v] = found[2] or found[3] or str(v + 1)

    def read_edges(self, section: _Section, body: Lines) -> None:
        before = self.builder.entries
        for line, text in body:
            u, v = two_ends(text.split(None, 2), line)
            self.builder.add(vertex_in(u, line, self.n), vertex_in(v, line, self.n))
        found, declared = self.builder.entries - before, "".join(section.arguments[:1])
        if is_count(declared) and int(declared) != found:
            raise miscount(section.line, int(declared), found, "edge")

    def read_matrix(self, section: _Section, body: Lines) -> None:
        # A two-mode matrix has a row for each vertex of one mode, a column for each of the other.
        height, width = self.first_mode or self.n, max(self.n - self.first_mode, 0)
        found = 0
        for line, text in body:
            for word in text.split():
                if found < height * width and is_nonzero(word, line):
                    self.builder.add(found // width, self.first_mode + found % width)
                found += 1
        if found != height * width:
            raise miscount(section.line, height * width, found, "entry", "entries")

    def finish(self) -> LoadedGraph:
        if not self.has_edge_section and 0 < len(self.labels) < self.n:
            raise miscount(self.start, self.n, len(self.labels), "vertex", "vertices")
        labels = map(self.labels.get, range(self.n))
        return self.builder.finish("pajek", self.builder.names(list(numbered(self.n)), labels))


def read(document: Document, options: ReadOptions) -> LoadedGraph:
    networks, chosen = 0, None
    in_other_data = False
    for section, lines in groupby(_lines(document), key=lambda item: item[0]):
        body = ((line, text) for _, line, text in lines if line != section.line)
        if section.kind == "network" or section.kind in _OTHER_DATA:
            in_other_data = section.kind != "network"
        elif section.kind == "vertices" and not in_other_data:
            if is_picked(options.pick, networks := networks + 1, section.line):
                chosen = _Network(section, options)
                chosen.read(section, body)
        elif section.kind not in ("vertices", *_REMARKS):
            if not networks:
                raise fault(section.line, "expected '*Vertices N' first")
            if chosen and networks == (options.pick or 1):
                chosen.read(section, body)
    check_pick(options.pick, networks)
    assert chosen is not None  # or check_pick would have refused
    return chosen.finish()


def _lines(document: Document) -> Iterator[tuple[_Section, int, str]]:
    """Each line with its section. Words before the first section are a title."""
    section = None
    for line, text in document.lines():
        text = text.strip()
        if text.startswith("*"):
            kind, *arguments = text[1:].split(None, 3) or [""]
            section = _Section(line, kind.lower(), tuple(arguments))
        if section and text and text[0] not in COMMENT_MARKS:
            yield section, line, text
        elif text[:1].isdigit():
            raise fault(line, "expected '*Vertices N' first")
