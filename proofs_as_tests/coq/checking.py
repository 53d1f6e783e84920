"""What the verified checker's tests and its benchmark share."""

from proofs_as_tests.coq.toolchain import FOLDER
from trikernel.crowning import run as crowning
from trikernel.instance import Problem
from trikernel.oracle.certificate import certificate_lines
from trikernel.reduction import run as paper

CHECKER = FOLDER / "checker"
METHODS = {"paper": paper.reduce, "crown": crowning.reduce}


def certificate(named, method, problem="packing", k=None):
    run = METHODS[method](named.graph, Problem(problem), k)
    return "".join(certificate_lines(named, run)).encode()
