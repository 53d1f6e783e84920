"""The mutation run: the tests must notice when a rule or a check is changed."""

import pytest

from proofs_as_tests.evidence import mutation
from proofs_as_tests.evidence.confusions import confusions


@pytest.mark.deep
@pytest.mark.timeout(3 * 3600)
def test_few_mutants_survive_and_each_has_its_reason():
    pytest.importorskip("mutmut", reason='it comes with pip install ".[deep]"')
    for found in mutation.by_kind(mutation.run("paper")).values():
        survivors = [it for it in found if not it.is_killed and not it.is_wording]
        assert len(survivors) <= 0.05 * len(found) > 0
        assert [each for each in survivors if not each.reason] == []


def test_lemma_13_counting_l_for_l_prime_is_among_the_confusions():
    lines = [new for _, name, _, new, _ in confusions() if name == "enough_labeled_edges"]
    assert any("len(unpaid) > len(s.L)" in line for line in lines)
