"""What the verified checker's tests and its benchmark share."""

from proofs_as_tests.coq.toolchain import FOLDER
from trikernel.certificates.writing import certificate_lines
from trikernel.engine import core as crowning
from trikernel.engine import run as paper
from trikernel.paper.definitions import Problem

CHECKER = FOLDER / "checker"
METHODS = {"paper": paper.reduce, "crown": crowning.reduce}


def certificate(named, method, problem="packing", k=None):
    run = METHODS[method](named.graph, Problem(problem), k)
    return "".join(certificate_lines(named, run)).encode()
