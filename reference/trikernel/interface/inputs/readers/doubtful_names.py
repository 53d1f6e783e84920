"""Refusing lists in which a name may be a missing value, or a comment may be a list."""

import re

from trikernel.errors import InputError
from trikernel.interface.inputs.builder import LoadedGraph
from trikernel.interface.inputs.document import Document
from trikernel.interface.inputs.faults import fault
from trikernel.interface.inputs.read_options import ReadOptions
from trikernel.interface.inputs.tables.cell_values import MISSING, all_numbers
from trikernel.interface.text import excerpt

_ROWS = ("adjlist", "sif", "pairs")
_MARKED = re.compile(r"[#%]\w")


def check_typed_names(loaded: LoadedGraph, document: Document, options: ReadOptions) -> None:
    if loaded.format not in (*_ROWS, "ends", "lgl", "multiline", "literal"):
        return
    names = set(map(str, loaded.named.names))
    for name in sorted(names & MISSING):
        if all_numbers(names):
            raise InputError(f"{excerpt(name)} is a missing value among numbers; delete it")
        if not options.format and loaded.format != "literal":
            fix = f"delete it, or read it as a name with --format {loaded.format}"
            raise InputError(f"{excerpt(name)} may be a name or a missing value; {fix}")
    has_marks = loaded.format in _ROWS and any(map(_MARKED.search, document.pieces()))
    if has_marks and not all_numbers(names):
        for line, text in document.lines():
            if _MARKED.match(text.lstrip()):
                head, *rest = re.split(r"[\s,;:]+(?:<?[-=]+>?\s*)?", text.strip())
                neighbor = rest[1:2] if loaded.format == "sif" else rest[:1]
                if not names.isdisjoint([head, *neighbor]):
                    fix = "put a blank after the mark, or quote or rename the vertex"
                    raise fault(line, f"may be a comment, or start with {excerpt(head)}; {fix}")
