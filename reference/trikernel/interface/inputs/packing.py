"""A user's own packing: a triangle on each line, JSON, `example:NAME` or `triangles:...`."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import cache

from trikernel.engine.packing_check import CheckedPacking
from trikernel.errors import InputError
from trikernel.interface.inputs.document import Document, open_document
from trikernel.interface.inputs.faults import located
from trikernel.interface.inputs.readers.literal_syntax import Group, parse
from trikernel.interface.inputs.tables.cell_values import usual_spelling
from trikernel.interface.inputs.tables.rows import BLANKS, COMMENT_MARKS, rows, split
from trikernel.interface.inputs.tables.separators import SEPARATORS, find_separator
from trikernel.interface.inputs.vertex_names import NamedGraph
from trikernel.interface.text import excerpt
from trikernel.paper.definitions import Triangle, triangle
from trikernel.tools.limits import Limits

Entry = tuple[str, list[str]]  # where a triangle stands, and its names

_JSON = re.compile(r'\s*(\[\s*([\[\]{("]|\d+\s*,|\Z)|\{\s*["}])')


def read_packing(source: str, named: NamedGraph) -> list[Triangle]:
    """Edge-disjoint triangles of the graph, in the order given. They need not be maximal."""
    if source.startswith(("example:", "triangles:")):
        with located(source if source.startswith("example:") else "--packing"):
            triples = enumerate(_inline_triples(source), 1)
            return _checked(((f"triangle {number}", it) for number, it in triples), named)
    try:
        with open_document(source, None, Limits()) as document:
            if _JSON.match(document.head):
                return _checked(_json_entries(document), named)
            return _checked(_table_entries(document, named), named)
    except InputError as error:
        if "--encoding" not in str(error):
            raise
        raise InputError(f"{error} (that option is for graphs: save a packing as UTF-8)") from None


def _vertex_finder(named: NamedGraph) -> Callable[[str], int | None]:
    """A name as typed, or else the one vertex that it spells in another way, as 1.0 does 1."""
    typed = {str(name): v for v, name in enumerate(named.names)}

    @cache
    def respelled() -> dict[str, int | None]:
        vertices: dict[str, int | None] = {}
        for name, v in typed.items():
            usual = usual_spelling(name)
            vertices[usual] = None if usual in vertices else v
        return vertices

    return lambda name: typed[name] if name in typed else respelled().get(usual_spelling(name))


def _checked(entries: Iterable[Entry], named: NamedGraph) -> list[Triangle]:
    vertex_named = _vertex_finder(named)
    packing = CheckedPacking(named.graph)
    places: list[str] = []
    for place, names in entries:
        with located(place):
            if len(names) != 3:
                raise InputError(f"a triangle needs three names, not {len(names)}")
            vertices = []
            for name in names:
                if (vertex := vertex_named(name)) is None:
                    raise InputError(f"the graph has no vertex {excerpt(name)}")
                if vertex in vertices:
                    raise InputError(f"not a triangle: {excerpt(name)} is named twice")
                vertices.append(vertex)
            if flaw := packing.add(triangle(*vertices)):
                ends = " and ".join(excerpt(str(named.names[v])) for v in flaw.side)
                if flaw.used_by is None:
                    raise InputError(f"not a triangle: there is no edge between {ends}")
                earlier = places[flaw.used_by]
                raise InputError(f"the edge between {ends} is used twice: see {earlier}")
        places.append(place)
    return packing.triangles


def _inline_triples(source: str) -> list[list[str]]:
    """Those of `example:NAME` or of `triangles:0,1,2/0,3,4`, which may list none."""
    scheme, _, text = source.partition(":")
    if scheme == "triangles":
        return [names.split(",") for names in text.split("/")] if text else []
    from trikernel.auditing.examples import SMALL_EXAMPLES  # imports networkx, which is slow

    if text not in SMALL_EXAMPLES:
        raise InputError(f"no such packing; choose from {', '.join(SMALL_EXAMPLES)}")
    return [list(map(str, vertices)) for vertices in SMALL_EXAMPLES[text].packing]


def _table_entries(document: Document, named: NamedGraph) -> Iterator[Entry]:
    """A row of three vertices is a triangle, even if it starts as a comment does."""
    vertex_named = _vertex_finder(named)
    marked = {
        line: separator
        for line, text in document.lines()
        if text.lstrip().startswith(tuple(COMMENT_MARKS))
        for separator in (*SEPARATORS, BLANKS)
        if len(cells := split(text, separator) or ()) == 3
        if None not in map(vertex_named, cells)
    }
    separator = next(iter(marked.values()), None) or find_separator(document, cells=3)
    table = rows(document, separator, uncommented=marked)
    return ((f"line {line}", cells) for line, cells in table)


def _json_entries(document: Document) -> Iterator[Entry]:
    value = parse(document, Limits())
    triples = value[value.keys.index("packing")] if "packing" in value.keys else value
    if isinstance(triples, str) or triples.opener != "[":
        raise InputError('expected a list of triples, or an object with such a list as "packing"')
    for number, names in enumerate(triples, 1):
        if isinstance(names, str) or names.keys or Group in map(type, names):
            raise InputError(f"triangle {number}: expected a list of three names")
        yield f"line {names.line}, triangle {number}", list(map(str, names))
