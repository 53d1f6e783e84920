"""The mutation run: the tests must notice when a rule or a check is changed."""

import pytest

from proofs_as_tests.evidence import mutation


@pytest.mark.deep
@pytest.mark.timeout(3 * 3600)
def test_few_mutants_survive_and_each_has_its_reason():
    pytest.importorskip("mutmut", reason='it comes with pip install ".[deep]"')
    mutation.run()
    found = mutation.mutants()
    survivors = [each for each in found if not each.is_killed]
    assert len(survivors) <= 0.05 * len(found) > 0
    assert [each for each in survivors if not each.reason] == []
    in_lemmas = [each for each in survivors if each.function.startswith("lemmas")]
    assert [each for each in in_lemmas if not each.reason.startswith("equivalent")] == []
