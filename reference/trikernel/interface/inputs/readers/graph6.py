"""graph6 and sparse6, the formats of nauty: six bits to a character, one graph a line.

networkx's parsers keep a Python object for every bit, and create the vertices that a sparse6
line declares before any limit can be checked.
"""

import re
from collections.abc import Iterator
from math import isqrt

from trikernel.engine.mutable_graph import MutableGraph, graph_from
from trikernel.errors import InputError
from trikernel.interface.inputs.builder import Builder, LoadedGraph, numbered
from trikernel.interface.inputs.document import Document
from trikernel.interface.inputs.faults import check_pick, is_picked, located
from trikernel.interface.inputs.read_options import ReadOptions
from trikernel.interface.text import excerpt
from trikernel.paper.definitions import Edge, Graph, edges
from trikernel.tools.limits import Limits
from trikernel.tools.numbering import to_networkx

_HEADER = re.compile(rb"^>>(graph6|sparse6|digraph6)<<")
_OUT_OF_RANGE = re.compile(rb"[^?-~]")
_NONZERO = re.compile(rb"[^?]")
_ONES = {63 + value: [i for i in range(6) if value & 32 >> i] for value in range(64)}
_BIT_COUNTS = bytes(len(_ONES.get(byte, ())) for byte in range(256))
_PLUS_63 = bytes((byte + 63) % 256 for byte in range(256))
_SMALL_PAIRS = [(u, v) for v in range(63) for u in range(v)]
_LARGEST_WRITTEN = 20_000  # 33 MB, and the size grows with the square


def parse_graph6_line(line: bytes, limits: Limits) -> MutableGraph:
    """The graph on 0, 1, ... that one line of graph6 or sparse6 encodes."""
    sparse, n, body = _split(line, limits)
    if sparse:
        return load_line(line, limits).named.graph
    return graph_from(_dense_edges(body), range(n))


def load_line(line: bytes, limits: Limits) -> LoadedGraph:
    sparse, n, body = _split(line, limits)
    builder = Builder(limits)
    for u, v in _sparse_edges(n, body) if sparse else _dense_edges(body):
        builder.add(u, v)
    return builder.finish("graph6", numbered(n, first=0))


def read(document: Document, options: ReadOptions) -> LoadedGraph:
    graphs = 0
    for line, text in document.lines():
        data = text.strip().encode(errors="replace")
        if data[:1] != b"#" and _HEADER.sub(b"", data):
            if is_picked(options.pick, graphs := graphs + 1, line):
                with located(f"line {line}"):
                    loaded = load_line(data, options.limits)
            if graphs == options.pick:
                break
    check_pick(options.pick, graphs)
    return loaded


def _split(line: bytes, limits: Limits) -> tuple[bool, int, bytes]:
    """Whether the line is sparse6, its number of vertices, and its checked edge data."""
    line = _HEADER.sub(b"", line.strip())
    if line[:1] in (b"&", b";"):
        kind = "digraph6" if line[:1] == b"&" else "incremental sparse6"
        raise InputError(f"{kind} is not supported; convert it to graph6 or sparse6")
    sparse = line[:1] == b":"
    line = line[sparse:]
    if bad := _OUT_OF_RANGE.search(line):
        raise InputError(f"{excerpt(bad[0].decode('latin-1'))} is not a graph6 character")
    start, end = (2, 8) if line[:2] == b"~~" else (1, 4) if line[:1] == b"~" else (0, 1)
    if len(line) < end:
        raise InputError("the graph6 data ends before its number of vertices")
    n = 0
    for byte in line[start:end]:
        n = n << 6 | byte - 63
    limits.check_vertices(n)
    body = line[end:]
    if not sparse:
        bits = n * (n - 1) // 2
        if len(body) != (size := (bits + 5) // 6):
            found = len(line)
            raise InputError(f"graph6 on {n} vertices takes {end + size} characters, not {found}")
        if body and (body[-1] - 63) % (1 << -bits % 6):
            raise InputError("the last graph6 character sets bits beyond the last vertex")
        if bits > limits.edges:
            limits.check_edges(sum(body.translate(_BIT_COUNTS)))
    return sparse, n, body


def _dense_edges(body: bytes) -> Iterator[Edge]:
    """Bit v(v-1)/2 + u stands for the edge uv, where u < v."""
    if 6 * len(body) <= len(_SMALL_PAIRS):  # a census reads millions of these
        for place, byte in enumerate(body):
            for offset in _ONES[byte]:
                yield _SMALL_PAIRS[6 * place + offset]
        return
    for found in _NONZERO.finditer(body):
        for offset in _ONES[found[0][0]]:
            bit = 6 * found.start() + offset
            v = (1 + isqrt(1 + 8 * bit)) // 2
            yield bit - v * (v - 1) // 2, v


def _sparse_edges(n: int, body: bytes) -> Iterator[Edge]:
    """Each record is a bit that advances v, then a vertex: a jump if above v, else a neighbor."""
    width = max(n - 1, 0).bit_length()
    v = pending = count = 0
    for place, byte in enumerate(body, 1):
        pending, count = pending << 6 | byte - 63, count + 6
        while count > width:
            count -= width + 1
            record, pending = divmod(pending, 1 << count)
            advance, u = divmod(record, 1 << width)
            v += advance
            if u >= n or v >= n:
                if place < len(body):
                    raise InputError(f"the sparse6 data goes on beyond its {n} vertices")
                return  # padding
            if u > v:
                v = u
            else:
                yield u, v
    if count >= 6:
        raise InputError("the sparse6 data is cut short")


def render_graph6(graph: Graph) -> str:
    n = len(graph)
    if n > _LARGEST_WRITTEN:
        raise InputError(f"{n:,} vertices are too many for graph6; write sparse6 (.s6) instead")
    size = [n] if n < 63 else [63, n >> 12, n >> 6 & 63, n & 63]
    body = bytearray((n * (n - 1) // 2 + 5) // 6)
    for u, v in edges(graph):
        place, offset = divmod(v * (v - 1) // 2 + u, 6)
        body[place] |= 32 >> offset
    return (bytes(size) + body).translate(_PLUS_63).decode()


def render_sparse6(graph: Graph) -> str:
    import networkx as nx  # slow to import, and nothing else here needs it

    network = to_networkx(range(len(graph)), edges(graph))
    return str(nx.to_sparse6_bytes(network, header=False).decode().strip())
