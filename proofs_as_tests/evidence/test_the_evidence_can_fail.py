"""The machinery must reject what it is there to reject."""

import subprocess
import sys
from dataclasses import replace

import pytest

from proofs_as_tests.evidence.caps import BYTES, ROOT
from proofs_as_tests.evidence.families import exercised, members
from proofs_as_tests.evidence.sampling import sample_lemma
from proofs_as_tests.evidence.symbolic import CONFIRMED, reports
from trikernel.auditing.paper_lemmas import CHECKS


def test_hypothesis_finds_a_failure_once_a_rule_is_dropped():
    with pytest.raises(AssertionError):
        sample_lemma(replace(CHECKS.called(13), assumes=(2, 4)))


def test_a_family_has_a_failure_once_a_rule_is_dropped():
    diamonds = [*members("012", "", optional="03 13")]
    assert exercised(CHECKS.called(10), diamonds) == 1
    with pytest.raises(AssertionError):
        exercised(replace(CHECKS.called(10), assumes=()), members("012", "013", optional="34"))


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
