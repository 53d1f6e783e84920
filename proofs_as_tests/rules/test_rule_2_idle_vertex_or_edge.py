"""Rule 2 is sound: deleting a vertex or an edge that lies in no triangle keeps the answer."""

from proofs_as_tests.evidence.sampling import ENOUGH
from proofs_as_tests.evidence.soundness import census_of_rule, sample_rule


def test_hypothesis(record):
    assert record("hypothesis", sample_rule(2)) >= ENOUGH


def test_census(record):
    assert record("census", census_of_rule(2)) > 0
