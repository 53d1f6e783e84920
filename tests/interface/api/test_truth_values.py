"""A result's truth value is its `holds`."""

import networkx as nx
import pytest

from trikernel import audit, refute_claim, refute_rule

DIAMOND = [(0, 1), (0, 2), (1, 2), (1, 3), (2, 3)]
pytestmark = pytest.mark.filterwarnings("error")


def test_a_failure_is_false():
    failed = audit(DIAMOND, packing=[(0, 1, 2)], lemma="theorem", force=True)
    wrong_rule = refute_rule(lambda graph: (nx.Graph(), 0))
    for result in (failed, failed.checks[0], wrong_rule, refute_claim(lambda *_: False)):
        assert result.holds is bool(result) is False


def test_a_result_that_holds_is_true():
    passed = audit(DIAMOND, lemma=12)
    for result in (passed, passed.checks[0], refute_rule(lambda g: (g, 0), max_vertices=3)):
        assert result.holds is bool(result) is True


def test_what_checked_nothing_is_false():
    skipped = audit(DIAMOND, packing=[], lemma=12)
    (vacuous,) = audit([], lemma=12).checks
    assert (skipped.checks[0].status, vacuous.status) == ("skipped", "vacuous")
    untested = refute_rule(lambda graph: None, max_vertices=3)
    for result in (skipped, skipped.checks[0], vacuous, untested):
        assert result.holds is bool(result) is False
