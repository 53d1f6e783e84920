"""Edge lists: two names a row."""

from trikernel.formats.builder import Builder, LoadedGraph
from trikernel.formats.document import Document
from trikernel.formats.faults import fault
from trikernel.formats.options import ReadOptions
from trikernel.formats.rows import rows
from trikernel.formats.separators import find_separator


def read(document: Document, options: ReadOptions) -> LoadedGraph:
    builder = Builder(options.limits)
    for line, cells in rows(document, find_separator(document)):
        if len(cells) < 2:
            raise fault(line, "an edge needs two names")
        builder.add(builder.vertex(cells[0]), builder.vertex(cells[1]))
    return builder.finish("edgelist", builder.index)
