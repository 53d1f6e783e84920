"""Rule 6 is sound: trading one packed triangle for two leaves a larger packing."""

from proofs_as_tests.evidence.sampling import ENOUGH
from proofs_as_tests.evidence.soundness import census_of_rule, sample_rule


def test_hypothesis(record):
    assert record("hypothesis", sample_rule(6)) >= ENOUGH


def test_census(record):
    assert record("census", census_of_rule(6)) > 0
