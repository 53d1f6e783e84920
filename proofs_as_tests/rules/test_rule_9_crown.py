"""Rule 9 is sound: removing a matched crown lowers k by |H| and keeps the answer."""

from proofs_as_tests.evidence.sampling import ENOUGH
from proofs_as_tests.evidence.soundness import census_of_rule, outcome, sample_rule
from proofs_as_tests.evidence.symbolic import confirm
from proofs_as_tests.support.corpus import instance_of


def test_hypothesis(record):
    assert record("hypothesis", sample_rule(9)) >= ENOUGH


def test_census(record):
    assert record("census", census_of_rule(9)) > 0


def for_every_k(covering: bool, k: int) -> str:
    """
    post: _ != "unsound"
    """
    return outcome(9, instance_of("FCpfw", "046 156"), covering, k)


def for_every_k_twin(covering: bool, k: int) -> str:
    """
    post: _ != "sound"
    """
    return for_every_k(covering, k)


def test_crosshair(record):
    assert confirm(for_every_k, for_every_k_twin)
    record("crosshair", "unbounded k")
