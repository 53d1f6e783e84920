"""A faulty run of either method is a fault in `audit` and in `explain`."""

from itertools import repeat

import networkx as nx
import pytest

from proofs_as_tests.support.command import trikernel
from proofs_as_tests.support.corpus import graph6, plain
from trikernel import audit
from trikernel.auditing.methods import METHODS
from trikernel.auditing.plan import AuditPlan
from trikernel.crowning.steps import BOUND
from trikernel.engine.method_names import Method
from trikernel.interface.explain.evidence import Evidence
from trikernel.paper.definitions import Problem
from trikernel.paper.steps import Decide, Pack

DIAMOND, WHEEL = nx.diamond_graph(), nx.wheel_graph(6)  # they pack 1 triangle and 2
K = 3

# By name: a graph, and all that a faulty schedule does with it.
FAULTS = {
    "stops early": (DIAMOND, lambda *_: iter(())),
    "never ends": (DIAMOND, lambda *_: repeat(Pack((), ()))),
    "answers wrongly by Rule 1": (WHEEL, lambda *_: iter([Decide(1, "yes")])),
    "answers wrongly by the bound": (WHEEL, lambda *_: iter([Decide(BOUND, "yes")])),
}


@pytest.mark.parametrize("method", Method)
@pytest.mark.parametrize("fault", FAULTS)
def test_a_faulty_run_is_reported(method, fault, monkeypatch, tmp_path):
    network, schedule = FAULTS[fault]
    record, asked = METHODS[method], (f"g6:{graph6(network)}", "--method", method, "-k", K)

    def at_fault():
        report = audit(network, K, method=method)
        alone = audit(network, K, method=method, lemma=record.checks.lemmas[0].name)
        return [
            report.fault is not None,
            report.failed,
            alone.failed,
            Evidence(AuditPlan(plain(network), record, Problem.PACKING, K)).done.fault is not None,
            trikernel("audit", *asked).status,
            trikernel("explain", *asked, "-o", tmp_path / "page.html").status,
        ]

    status = 0 if audit(network, K, method=method) else 3  # a rule may answer early
    assert at_fault() == [False, False, False, False, status, status]
    monkeypatch.setitem(record.schedules, "sweep", schedule)
    assert at_fault() == [True, True, True, True, 1, 1]
    assert not audit(network, K, method=method).reduced


@pytest.mark.parametrize("method", Method)
def test_a_run_that_leaves_out_its_answer_is_a_fault(method, monkeypatch):
    monkeypatch.setitem(METHODS[method].schedules, "sweep", lambda *_: iter(()))
    assert audit([], 1, method=method).fault
