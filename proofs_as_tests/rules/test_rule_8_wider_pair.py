"""Rule 8 is sound: trading two packed triangles for two on more vertices leaves a packing with
fewer free vertices.

As printed it can pack an edge twice: see erratum 1. The argument `rule-8` of paper/proofs shows,
for graphs of every size, that the repaired rule cannot.
"""

from proofs_as_tests.evidence.sampling import ENOUGH
from proofs_as_tests.evidence.soundness import census_of_rule, sample_rule


def test_hypothesis(record):
    assert record("hypothesis", sample_rule(8)) >= ENOUGH


def test_census(record):
    assert record("census", census_of_rule(8)) > 0
