"""GML: nested lists of keys and values.

networkx.read_gml recurses, and refuses real files: those with repeated edges, with nodes that
have no label, or with any character outside ASCII.
"""

import re
from collections.abc import Iterator
from html.entities import html5

from trikernel.interface.inputs.builder import LoadedGraph
from trikernel.interface.inputs.document import Document
from trikernel.interface.inputs.faults import check_depth, check_pick, fault, is_picked
from trikernel.interface.inputs.read_options import ReadOptions
from trikernel.interface.inputs.readers.declared import DeclaredGraph, refuse_if_too_large
from trikernel.interface.text import excerpt

_TOKEN = re.compile(r'"[^"]*"?|[\[\]]|#.*|[^\s\[\]"]+')
_ENTITY = re.compile(r"&(?:#([0-9]{1,7})|#[xX]([0-9a-fA-F]{1,6})|(\w+));")
_INTEGER = re.compile(r"[-+]?[0-9]{1,99}")
_NEEDED = {"node": ("id",), "edge": ("source", "target")}
_KEPT = ("id", "label", "name", "source", "target")


def read(document: Document, options: ReadOptions) -> LoadedGraph:
    refuse_if_too_large(document, r"{}\s*\[", options)
    graph = DeclaredGraph(options.limits)
    labels: list[str | None] = []
    for line, kind, fields in _records(document, options):
        for key in _NEEDED[kind]:
            if key not in fields:
                raise fault(line, f"this {kind} has no {key}")
        if kind == "node":
            graph.node(line, fields["id"])
            labels.append(fields.get("label") or fields.get("name"))
        else:
            graph.edge(line, fields["source"], fields["target"])
    return graph.finish("gml", graph.builder.names(graph.ids(), labels))


def _records(document: Document, options: ReadOptions) -> Iterator[tuple[int, str, dict[str, str]]]:
    """The nodes and edges of the chosen graph, each with its first line and its fields."""
    path: list[str] = []
    starts: list[int] = []
    fields: dict[str, str] = {}
    graphs, is_chosen = 0, False
    tokens = _tokens(document)
    for line, key in tokens:
        if key == "]" and path:
            start, kind = starts.pop(), path.pop()
            if path == ["graph"] and kind in _NEEDED and is_chosen:
                yield start, kind, fields
            continue
        if key[0] in '[]"' or not re.match(r"[^\W\d]", key):
            raise fault(line, f"expected a key, found {excerpt(key)}")
        _, value = next(tokens, (line, ""))
        if value in ("]", ""):
            raise fault(line, f"{excerpt(key)} has no value before {value or 'the file ends'}")
        if value == "[":
            if not path and key in _NEEDED:
                raise fault(line, f"this {key} is outside the graph")
            path.append(key)
            starts.append(line)
            check_depth(len(path), line, options.limits)
            if path == ["graph"]:
                is_chosen = is_picked(options.pick, graphs := graphs + 1, line)
            elif len(path) == 2:
                fields = {}
        elif len(path) == 2 and key in _KEPT:
            if key not in ("label", "name") and _INTEGER.fullmatch(value):
                value = str(int(value))  # 7, +7 and 007 are one id
            fields.setdefault(key, _ENTITY.sub(_character, value.strip('"')))
    if path:
        raise fault(starts[-1], f"{excerpt(path[-1])} is never closed; the file may be cut short")
    check_pick(options.pick, graphs)


def _tokens(document: Document) -> Iterator[tuple[int, str]]:
    string: list[str] = []  # the parts of a string that runs over several lines
    start = length = 0
    for line, text in document.lines():
        if string:
            part, closed, text = text.partition('"')
            string.append(part + closed)
            document.check_length(length := length + len(part) + 8, start)
            if not closed:
                continue
            yield start, "\n".join(string)
            string = []
        for found in _TOKEN.finditer(text):
            token = found[0]
            if token[0] == '"' and token.count('"') == 1:
                string, start, length = [token], line, 0
            elif token[0] != "#":
                yield line, token
    if string:
        raise fault(start, "a quote is never closed; the file may be cut short")


def _character(entity: re.Match[str]) -> str:
    """html.unescape would also rewrite the & of a name such as "R&notes"."""
    decimal, hexadecimal, name = entity.groups()
    if name:
        return html5.get(f"{name};", entity[0])
    code = int(decimal) if decimal else int(hexadecimal, 16)
    return chr(code) if code < 0xD800 or 0xDFFF < code <= 0x10FFFF else entity[0]
