"""Rule 5 is sound: more than k packed triangles mean yes for packing, and no for covering."""

from proofs_as_tests.evidence.sampling import ENOUGH
from proofs_as_tests.evidence.soundness import census_of_rule, outcome, sample_rule
from proofs_as_tests.evidence.symbolic import confirm
from proofs_as_tests.support.corpus import instance_of


def test_hypothesis(record):
    assert record("hypothesis", sample_rule(5)) >= ENOUGH


def test_census(record):
    assert record("census", census_of_rule(5)) > 0


def for_every_k(covering: bool, k: int) -> str:
    """
    post: _ != "unsound"
    """
    return outcome(5, instance_of("EUZw", "025 135"), covering, k)


def for_every_k_twin(covering: bool, k: int) -> str:
    """
    post: _ != "sound"
    """
    return for_every_k(covering, k)


def test_crosshair(record):
    assert confirm(for_every_k, for_every_k_twin)
    record("crosshair", "unbounded k")
