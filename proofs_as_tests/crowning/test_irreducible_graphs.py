"""The numbers of connected irreducible graphs, against an independent brute-force program's."""

import json
import subprocess

import networkx as nx
import pytest

from proofs_as_tests.crowning.table import PUBLISHED
from proofs_as_tests.evidence.controls import GENG
from proofs_as_tests.support.agreement import value_of
from proofs_as_tests.support.corpus import atlas, plain
from trikernel.auditing.exhaustive_search import optimum
from trikernel.crowning.rules import RULES, first_step
from trikernel.engine.method_names import Method
from trikernel.paper.definitions import Problem
from trikernel.tools.census.tally import tally_of

# By vertices: irreducible for covering; of these, with n = 2 tau; irreducible for packing.
EXPECTED = {4: (1, 1, 0), 5: (2, 0, 2), 6: (11, 5, 9), 7: (74, 0, 62), 8: (1069, 146, 913)}


def candidates(n):
    if n <= 7:
        return [each for each in atlas(n) if len(each) == n and nx.is_connected(each)]
    if GENG is None:
        pytest.skip("geng, from the nauty package, is not on PATH")
    lines = subprocess.check_output([GENG, "-q", "-c", "-d3", str(n)]).split()
    return list(map(nx.from_graph6_bytes, lines))


@pytest.mark.parametrize("n", [4, 5, 6, 7, pytest.param(8, marks=pytest.mark.deep)])
def test_by_the_rules_and_by_the_conditions(n):
    graphs = list(map(plain, candidates(n)))
    packing, covering = (
        [it for it in graphs if not first_step(value_of(it, problem=problem), RULES.values())]
        for problem in Problem
    )
    tight = sum(n == 2 * optimum(graph, Problem.COVERING) for graph in covering)
    assert (len(covering), tight, len(packing)) == EXPECTED[n]
    counted = tally_of((("", graph) for graph in graphs), (), method=Method.CROWN).totals
    assert (counted["covering"], counted["packing"]) == EXPECTED[n][::2]


@pytest.mark.parametrize(("n", "graphs"), [(8, 2589), (9, 84242)])
def test_the_published_runs_are_whole_and_clean(n, graphs):
    """The numbers of connected graphs with minimum degree 3 are those that geng -u reports."""
    report = json.loads(PUBLISHED[n].read_text())
    assert (report["graphs"], report["failures"], report["undecided"]) == (graphs, [], {})
