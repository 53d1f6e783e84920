"""The machinery must reject what it is there to reject."""

import subprocess
import sys

import pytest
from z3 import And, Exists, Not

from proofs_as_tests import test_lemma_06_labeled_edge_uniqueness as lemma_6
from proofs_as_tests import test_lemma_07_component_balance as lemma_7
from proofs_as_tests import test_lemma_08_unique_spanner as lemma_8
from proofs_as_tests import test_lemma_09_pretty_good_funded as lemma_9
from proofs_as_tests import test_lemma_10_independence as lemma_10
from proofs_as_tests import test_lemma_11_free_vertex_spans as lemma_11
from proofs_as_tests import test_lemma_12_excellent_vertex_spans as lemma_12
from proofs_as_tests.evidence import axioms as ax
from proofs_as_tests.evidence.caps import BYTES, ROOT
from proofs_as_tests.evidence.controls import fails, without
from proofs_as_tests.evidence.first_order import (
    Fact,
    cases_of,
    concrete_instances,
    for_all,
    prove,
)
from proofs_as_tests.evidence.sampling import sample_lemma
from proofs_as_tests.evidence.symbolic import CONFIRMED, reports
from proofs_as_tests.evidence.vocabulary import edge, free, in_S, meanings, u, v, w
from trikernel.lemmas.table import lemma
from trikernel.lemmas.verdict import Moment

CLAIMS = {
    lemma_6: [lemma_6.LEMMA_6],
    lemma_7: lemma_7.CLAIMS,
    lemma_8: [lemma_8.LEMMA_8],
    lemma_9: [lemma_9.LEMMA_9],
    lemma_10: [lemma_10.LEMMA_10],
    lemma_11: [lemma_11.LEMMA_11],
    lemma_12: [lemma_12.LEMMA_12],
}


@pytest.mark.parametrize("file", CLAIMS, ids=lambda file: file.LEMMA.name)
def test_the_solvers_claim_is_false_exactly_where_the_check_fails(file):
    """So what is proved for all sizes is the statement that the audit checks."""
    controls = [Moment(control.instance()) for control in file.CONTROLS]
    cases = [(moment, symbols) for _, moment, symbols in concrete_instances()]
    for moment, symbols in cases + [(moment, meanings(moment)) for moment in controls]:
        assert all(claim.is_true(symbols) for claim in CLAIMS[file]) != fails(file.LEMMA, moment)


@pytest.mark.parametrize("rule", ["2", "3", "4", "6", "7", "8", "9"])
def test_a_rules_axiom_is_false_without_its_rule(rule):
    with pytest.raises(AssertionError):
        cases_of(Fact("unconditional", getattr(ax, f"RULE_{rule}").formula))


def test_a_claim_that_does_not_follow_is_refused():
    claim = Fact("true, but not by this", ax.MAXIMAL.formula, by=(ax.SIMPLE,))
    with pytest.raises(AssertionError, match="did not prove"):
        prove(claim, lemma(6))


def test_contradictory_axioms_are_refused():
    contradiction = Fact("absurd", Exists([u], And(free(u), Not(free(u)))))
    with pytest.raises(AssertionError, match="absurd"):
        prove(Fact("anything", ax.MAXIMAL.formula, by=(contradiction,)), lemma(6))


def test_a_claim_about_nothing_is_refused():
    empty = for_all([u, v, w], [edge(u, u)], in_S(v, w))
    with pytest.raises(AssertionError, match="no instance meets the premise"):
        prove(Fact("about loops", empty, by=(ax.SIMPLE,)), lemma(6))


def test_a_proof_may_not_use_a_rule_that_the_lemma_does_not_assume():
    with pytest.raises(AssertionError, match="uses Rules"):
        prove(lemma_6.LEMMA_6, without(lemma(6), 3))


def test_hypothesis_finds_a_failure_once_a_rule_is_dropped():
    with pytest.raises(AssertionError):
        sample_lemma(without(lemma(13), 9))


def impossible_precondition(k: int) -> int:
    """
    pre: k < k
    post: False
    """
    return k


def wrong_far_out(k: int) -> int:
    """
    post: _ != 10**9
    """
    return k


def no_contract(k: int) -> int:
    return k


def test_crosshair_confirms_none_of_these():
    for said in reports(impossible_precondition, wrong_far_out, no_contract):
        assert CONFIRMED not in said


@pytest.mark.skipif(sys.platform != "linux", reason="memory is capped on Linux only")
@pytest.mark.parametrize("limit", [BYTES // 2, BYTES * 2])
def test_the_memory_cap_stays_within_a_limit_that_is_already_there(limit):
    import resource

    hard = resource.getrlimit(resource.RLIMIT_AS)[1]
    limit = limit if hard == resource.RLIM_INFINITY else min(limit, hard)
    show = "import resource; print(*resource.getrlimit(resource.RLIMIT_AS))"
    code = f"""import resource, sys
from proofs_as_tests.evidence.caps import run_capped
resource.setrlimit(resource.RLIMIT_AS, ({limit}, {limit}))
print(run_capped([sys.executable, "-c", {show!r}], "", 60).stdout)"""
    shown = subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True)
    assert shown.split() == [str(min(limit, BYTES))] * 2
