"""GraphML.

networkx builds the whole XML tree first, expands entities, creates the vertices that a stray edge
mentions, and reports no line numbers. So this listens to expat, the parser underneath it.
"""

import re
from collections.abc import Iterator, Sequence
from html import escape
from xml.parsers import expat

from trikernel.interface.escapes import MARK, escape_all, unescape_all
from trikernel.interface.inputs.builder import LoadedGraph
from trikernel.interface.inputs.document import Document
from trikernel.interface.inputs.faults import check_depth, check_pick, fault, is_picked
from trikernel.interface.inputs.read_options import ReadOptions
from trikernel.interface.inputs.readers.declared import DeclaredGraph, refuse_if_too_large
from trikernel.interface.text import excerpt
from trikernel.paper.definitions import Graph, edges

_ENTITY = re.compile(r"&(?!(?:amp|lt|gt|quot|apos);)[\w.:-]+;")
_NO_ENTITIES = "XML entities are not expanded; write their text out"
# Where each element counts. Anything else, such as the contents of <data>, is passed over.
_PARENTS = {
    "graph": ("graphml", "node", "edge"),
    "node": ("graph",),
    "edge": ("graph",),
    "hyperedge": ("graph",),
    "locator": ("graph", "node"),
}


class _Listener:
    def __init__(self, options: ReadOptions) -> None:
        self.options = options
        self.graph = DeclaredGraph(options.limits)
        self.graphs = 0
        self.open: list[str] = []
        self.is_chosen = self.escaped = self.has_external_dtd = False
        self.parser = parser = expat.ParserCreate("utf-8")
        parser.StartElementHandler = self.start
        parser.EndElementHandler = lambda _: self.open.pop()
        parser.CommentHandler = self.comment
        parser.StartDoctypeDeclHandler = self.doctype
        parser.EntityDeclHandler = self.entity

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        line, tag = self.parser.CurrentLineNumber, tag.rpartition(":")[2]
        if not self.open and tag != "graphml":
            raise fault(line, f"the root element is {excerpt(tag)}, so this is not GraphML")
        parent = self.open[-1] if self.open else None
        if parent is not None and parent not in _PARENTS.get(tag, ()):
            if tag in ("node", "edge") and parent:
                raise fault(line, f"<{tag}> is not directly inside a <graph>")
            tag = ""
        self.open.append(tag)
        check_depth(len(self.open), line, self.options.limits)
        if tag == "graph" and parent == "graphml":
            self.graphs += 1
            self.is_chosen = is_picked(self.options.pick, self.graphs, line)
        elif tag and self.is_chosen:
            self.element(tag, attributes, line)

    def element(self, tag: str, attributes: dict[str, str], line: int) -> None:
        try:
            if tag == "node":
                self.graph.node(line, attributes["id"])
            elif tag == "edge":
                self.graph.edge(line, attributes["source"], attributes["target"])
            elif tag != "graph":  # a nested graph is merged into the outer one
                raise fault(line, f"<{tag}> is not supported: only nodes and plain edges are")
        except KeyError as missing:
            raise fault(line, f"<{tag}> has no {missing} attribute") from None

    def comment(self, text: str) -> None:
        self.escaped |= text.strip() == MARK

    def doctype(self, name: str, system_id: str | None, *_: object) -> None:
        self.has_external_dtd = system_id is not None

    def entity(self, *_: object) -> None:
        raise fault(self.parser.CurrentLineNumber, _NO_ENTITIES)


def read(document: Document, options: ReadOptions) -> LoadedGraph:
    refuse_if_too_large(document, r"<{}\s", options)
    listener = _Listener(options)
    _parse(document, listener.parser)
    if listener.has_external_dtd:  # expat then drops unknown entities from names in silence
        for line, text in document.lines():
            if _ENTITY.search(text):
                raise fault(line, _NO_ENTITIES)
    check_pick(options.pick, listener.graphs)
    ids = listener.graph.ids()
    return listener.graph.finish("graphml", unescape_all(ids) if listener.escaped else ids)


def _parse(document: Document, parser: expat.XMLParserType) -> None:
    fed, advice = 0, ""
    try:
        for piece in document.pieces():
            data = piece.encode(errors="replace")
            if not fed:  # XML allows nothing before its declaration; this keeps the line numbers
                data = re.sub(rb"\A(\s+)(<\?xml[^>]*>)", rb"\2\1", data)
            parser.Parse(data, False)
            fed += len(data)
            # expat scans an unfinished tag again with every piece, so tags get a lower limit.
            document.check_length(fed - parser.CurrentByteIndex, parser.CurrentLineNumber, 64)
        advice = "; the file may be cut short"
        parser.Parse(b"", True)
    except expat.ExpatError as error:
        raise fault(error.lineno, f"bad XML: {expat.ErrorString(error.code)}{advice}") from None


def render(graph: Graph, names: Sequence[str]) -> Iterator[str]:
    names, escaped = escape_all(names)
    ids = [escape(name) for name in names]
    yield '<?xml version="1.0" encoding="UTF-8"?>'
    if escaped:
        yield f"<!-- {MARK} -->"
    yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">'
    yield '  <graph edgedefault="undirected">'
    yield from (f'    <node id="{name}"/>' for name in ids)
    yield from (f'    <edge source="{ids[u]}" target="{ids[v]}"/>' for u, v in edges(graph))
    yield "  </graph>"
    yield "</graphml>"
