"""Rule 4 is sound: splitting a vertex between two parts that no triangle joins keeps the answer."""

from proofs_as_tests.evidence.sampling import ENOUGH
from proofs_as_tests.evidence.soundness import census_of_rule, sample_rule


def test_hypothesis(record):
    assert record("hypothesis", sample_rule(4)) >= ENOUGH


def test_census(record):
    assert record("census", census_of_rule(4)) > 0
