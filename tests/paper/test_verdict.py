"""`all(check(...))` must not pass a check that fails, or that is undecided."""

import pytest

from trikernel.paper.lemmas import Verdict


@pytest.mark.mutation
def test_only_a_verdict_that_holds_is_true():
    assert [bool(Verdict(it, "why")) for it in (True, False, None)] == [True, False, False]
