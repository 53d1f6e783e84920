"""Rule 7 is sound: trading two packed triangles for three leaves a larger packing.

The samples exhaust Rule 6, which would otherwise make Rule 7 apply trivially.
"""

from proofs_as_tests.evidence.sampling import ENOUGH
from proofs_as_tests.evidence.soundness import census_of_rule, sample_rule


def test_hypothesis(record):
    assert record("hypothesis", sample_rule(7, exhausted=(6,))) >= ENOUGH


def test_census(record):
    assert record("census", census_of_rule(7)) > 0
