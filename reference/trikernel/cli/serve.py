"""`trikernel serve`."""

import sys

from trikernel.cli import options, reading
from trikernel.cli.conform import Expectation
from trikernel.conformance.protocol import Expect
from trikernel.limits import Limits
from trikernel.method_names import Method


def command(
    method: options.MethodOption = Method.PAPER,
    expect: Expectation = Expect.KERNEL,
    max_vertices: reading.MaxVertices = Limits.vertices,
    max_edges: reading.MaxEdges = Limits.edges,
    max_triangles: reading.MaxTriangles = Limits.triangles,
    max_bytes: reading.MaxBytes = Limits.bytes,
    max_depth: reading.MaxDepth = Limits.depth,
) -> None:
    """Answer the JSON Lines protocol on standard input, as the reference.

    The limits hold for each request. A bad request gets an error, and the next one is read.
    """
    from trikernel.conformance.serve import serve

    limits = Limits(max_vertices, max_edges, max_triangles, max_bytes, max_depth)
    for reply in serve(sys.stdin.buffer, limits, method=method, expect=expect):
        print(reply, flush=True)
