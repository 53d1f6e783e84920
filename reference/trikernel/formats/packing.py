"""A user's own packing: a triangle on each line, JSON, `example:NAME` or `triangles:...`."""

import re
from collections.abc import Iterable, Iterator

from trikernel.errors import InputError
from trikernel.formats.document import Document, open_document
from trikernel.formats.faults import located
from trikernel.formats.readers.literal.syntax import Group, parse
from trikernel.formats.readers.table.rows import rows
from trikernel.formats.readers.table.separators import find_separator
from trikernel.formats.text import excerpt
from trikernel.limits import Limits
from trikernel.paper.definitions import Edge, Triangle, edges_of, triangle
from trikernel.vertex_names import NamedGraph

Entry = tuple[str, list[str]]  # where a triangle stands, and its names

_JSON = re.compile(r'\s*(\[\s*([\[\]{("]|\d+\s*,|\Z)|\{\s*["}])')


def read_packing(source: str, named: NamedGraph) -> list[Triangle]:
    """Edge-disjoint triangles of the graph, in the order given. They need not be maximal."""
    if source.startswith("example:"):
        with located(source):
            return _checked(_example_entries(source.removeprefix("example:")), named)
    if source.startswith("triangles:"):
        with located("--packing"):
            return _checked(_inline_entries(source.removeprefix("triangles:")), named)
    with open_document(source, None, Limits()) as document:
        is_json = _JSON.match(document.head)
        return _checked(_json_entries(document) if is_json else _table_entries(document), named)


def _checked(entries: Iterable[Entry], named: NamedGraph) -> list[Triangle]:
    index = {str(name): v for v, name in enumerate(named.names)}
    packed_at: dict[Edge, str] = {}
    packing = []
    for place, names in entries:
        with located(place):
            if len(names) != 3:
                raise InputError(f"a triangle needs three names, not {len(names)}")
            for name in names:
                if name not in index:
                    raise InputError(f"the graph has no vertex {excerpt(name)}")
                if names.count(name) > 1:
                    raise InputError(f"not a triangle: {excerpt(name)} is named twice")
            packing.append(triangle(*(index[name] for name in names)))
            for u, v in edges_of(packing[-1]):
                ends = f"{excerpt(str(named.names[u]))} and {excerpt(str(named.names[v]))}"
                if v not in named.graph[u]:
                    raise InputError(f"not a triangle: there is no edge between {ends}")
                if (u, v) in packed_at:
                    raise InputError(
                        f"the edge between {ends} is used twice: see {packed_at[u, v]}"
                    )
                packed_at[u, v] = place
    return packing


def _example_entries(name: str) -> Iterator[Entry]:
    from trikernel.examples import SMALL_EXAMPLES  # imports networkx, which is slow

    if name not in SMALL_EXAMPLES:
        raise InputError(f"no such packing; choose from {', '.join(SMALL_EXAMPLES)}")
    for number, vertices in enumerate(SMALL_EXAMPLES[name].packing, 1):
        yield f"triangle {number}", list(map(str, vertices))


def _inline_entries(text: str) -> Iterator[Entry]:
    """Such as "0,1,2/0,3,4". The empty text is the empty packing."""
    for number, names in enumerate(text.split("/") if text else (), 1):
        yield f"triangle {number}", names.split(",")


def _table_entries(document: Document) -> Iterator[Entry]:
    table = rows(document, find_separator(document, cells=3))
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
