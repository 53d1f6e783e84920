"""Making, editing and checking certificates."""

import io
import json

from trikernel.auditing.methods import method_called
from trikernel.interface.inputs.vertex_names import number_vertices
from trikernel.paper.definitions import Problem, edges
from trikernel.tools.certificates.checker import verify
from trikernel.tools.certificates.writing import certificate_lines


def graph_of(text):
    """Each word is an edge, as in `ab bc`. Vertices are numbered in order of appearance."""
    return number_vertices(map(tuple, text.split()))


def named_edges(named):
    return named.name_all(edges(named.graph))


def certify(named, problem="packing", k=None, method="paper", **options):
    run = method_called(method).reduce(named.graph, Problem(problem), k, **options)
    return [json.loads(line) for line in certificate_lines(named, run)]


def as_bytes(lines, separators=(",", ":")):
    return "".join(json.dumps(line, separators=separators) + "\n" for line in lines).encode()


def check(named, certificate):
    data = certificate if isinstance(certificate, bytes) else as_bytes(certificate)
    return verify(named.names, named_edges(named), io.BytesIO(data))
