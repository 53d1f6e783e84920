"""Rule 1 is sound: the sign of k, or an empty graph, settles the question."""

from proofs_as_tests.evidence.sampling import ENOUGH
from proofs_as_tests.evidence.soundness import census_of_rule, outcome, sample_rule
from proofs_as_tests.evidence.symbolic import confirm
from proofs_as_tests.support.corpus import instance_of


def test_hypothesis(record):
    assert record("hypothesis", sample_rule(1)) >= ENOUGH


def test_census(record):
    assert record("census", census_of_rule(1)) > 0


def for_every_k(empty: bool, covering: bool, k: int) -> str:
    """
    post: _ != "unsound"
    """
    return outcome(1, instance_of("?") if empty else instance_of("Bw"), covering, k)


def for_every_k_twin(empty: bool, covering: bool, k: int) -> str:
    """
    post: _ != "sound"
    """
    return for_every_k(empty, covering, k)


def test_crosshair(record):
    assert confirm(for_every_k, for_every_k_twin)
    record("crosshair", "unbounded k")
