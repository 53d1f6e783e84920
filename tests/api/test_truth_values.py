"""A failed result stays true, as programs may rely on that, but never in silence."""

import networkx as nx
import pytest

from trikernel import audit, refute_claim, refute_rule

DIAMOND = [(0, 1), (0, 2), (1, 2), (1, 3), (2, 3)]
pytestmark = pytest.mark.filterwarnings("error")


def test_a_failed_result_warns_at_the_line_that_tests_it():
    failed = audit(DIAMOND, packing=[(0, 1, 2)], lemma="theorem", force=True)
    wrong_rule = refute_rule(lambda graph: (nx.Graph(), 0))
    for result in (failed, failed.checks[0], wrong_rule, refute_claim(lambda *_: False)):
        assert result.holds is False
        with pytest.warns(UserWarning, match=r"\.holds") as caught:
            assert result
        assert [each.filename for each in caught] == [__file__]


def test_a_result_that_holds_is_true_with_no_warning():
    passed = audit(DIAMOND, lemma=12)
    for result in (passed, passed.checks[0], refute_rule(lambda g: (g, 0), max_vertices=3)):
        assert result.holds is True
        assert result


def test_what_checked_nothing_does_not_hold():
    (skipped,) = audit(DIAMOND, packing=[], lemma=12).checks
    (vacuous,) = audit([], lemma=12).checks
    assert (skipped.status, vacuous.status) == ("skipped", "vacuous")
    for result in (skipped, vacuous, refute_rule(lambda graph: None, max_vertices=3)):
        assert result.holds is False
        assert result
