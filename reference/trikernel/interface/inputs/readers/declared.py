"""Graphs that declare each node by an id, before or after its edges, as GML and GraphML do."""

import re
from collections.abc import Iterable

from trikernel.interface.inputs.builder import Builder, LoadedGraph
from trikernel.interface.inputs.document import Document
from trikernel.interface.inputs.faults import fault
from trikernel.interface.inputs.read_options import ReadOptions
from trikernel.interface.text import excerpt
from trikernel.tools.limits import Limits

_MANY = 1_000_000  # fewer nodes or edges than this are simply parsed, and counted exactly


def refuse_if_too_large(document: Document, opening: str, options: ReadOptions) -> None:
    """Count how often a node and an edge open, which is many times faster than parsing them."""
    if options.pick is not None:
        return
    nodes = entries = 0
    for piece in document.pieces():
        nodes += len(re.findall(opening.format("node"), piece))
        entries += len(re.findall(opening.format("edge"), piece))
        if max(nodes, entries) > _MANY:
            options.limits.check_vertices(nodes)
            options.limits.check_edges((entries - nodes) // 2)  # both directions, and loops


class DeclaredGraph:
    def __init__(self, limits: Limits) -> None:
        self.builder = Builder(limits)
        self._order: list[int] = []
        self._awaited: dict[str, int] = {}  # ids seen only in edges so far, and the first line

    def node(self, line: int, id: str) -> None:
        if id in self.builder.index and self._awaited.pop(id, None) is None:
            raise fault(line, f"node {excerpt(id)} is declared twice")
        self._order.append(self.builder.vertex(id))

    def edge(self, line: int, source: str, target: str) -> None:
        for id in (source, target):
            if id not in self.builder.index:
                self._awaited[id] = line
        self.builder.add(self.builder.vertex(source), self.builder.vertex(target))

    def ids(self) -> list[str]:
        """The ids in the order of their declarations."""
        by_index = list(self.builder.index)
        return [by_index[v] for v in self._order]

    def finish(self, format: str, names: Iterable[str]) -> LoadedGraph:
        for id, line in self._awaited.items():
            raise fault(line, f"an edge ends at {excerpt(id)}, which is not a declared node")
        return self.builder.finish(format, names, self._order)
