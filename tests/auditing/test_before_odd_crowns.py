"""A claim that fails before an odd crown is refuted only if its hypotheses hold there."""

from dataclasses import replace

import networkx as nx
import pytest

from proofs_as_tests.support.corpus import plain
from trikernel.auditing.odd_crown_claims import CHECKS
from trikernel.auditing.runner import checked_run
from trikernel.crowning.odd_crown_rules import odd_crown_or_packing
from trikernel.engine import odd_crown_method
from trikernel.engine.instance import MutableInstance
from trikernel.paper.definitions import Problem
from trikernel.paper.lemmas import Verdict

WHEEL = nx.wheel_graph(6)


@pytest.mark.parametrize(("more", "fails"), [([], True), ([(0, 6), (0, 7), (6, 7)], False)])
def test_a_failure_counts_unless_an_assumed_split_still_applies(more, fails):
    def odd_crown_first(instance, order):
        yield next(odd_crown_or_packing(MutableInstance(plain(WHEEL)).snapshot()))
        yield from odd_crown_method.schedule(instance, order)

    false = replace(
        CHECKS.called("Step D1"), check=lambda _: [Verdict(False, "")], occasions=("odd crown",)
    )
    graph = plain(nx.Graph([*WHEEL.edges, *more]))
    done = checked_run(graph, Problem.PACKING, None, odd_crown_first, CHECKS, [false])
    assert done.fault is None and done.has_failed == fails
