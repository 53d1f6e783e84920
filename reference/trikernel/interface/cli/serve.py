"""`trikernel serve`."""

import sys

from trikernel.engine.method_names import Method
from trikernel.interface.cli import options, reading
from trikernel.interface.cli.conform import Expectation
from trikernel.tools.conform.protocol import Expect
from trikernel.tools.limits import Limits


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
    from trikernel.tools.conform.serve import serve

    limits = Limits(max_vertices, max_edges, max_triangles, max_bytes, max_depth)
    for reply in serve(sys.stdin.buffer, limits, method=method, expect=expect):
        print(reply, flush=True)
