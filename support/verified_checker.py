"""What the verified checker's tests and its benchmark share."""

from pathlib import Path

from trikernel.certificates.writing import certificate_lines
from trikernel.methods import method_called
from trikernel.paper.definitions import Problem

CHECKER = Path(__file__).parents[1] / "proofs_as_tests" / "coq" / "checker"
METHODS = ("paper", "crown")


def certificate(named, method, problem="packing", k=None):
    run = method_called(method).reduce(named.graph, Problem(problem), k)
    return "".join(certificate_lines(named, run)).encode()
