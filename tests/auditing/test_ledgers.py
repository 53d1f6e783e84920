"""The discharging that the audit sees, on cases that were worked from the text."""

import pytest

from proofs_as_tests.support.cases import case
from trikernel.auditing.lemma import Moment

pytestmark = pytest.mark.mutation


@pytest.mark.parametrize(
    ("instance", "expected"),
    [
        (case("012 034", "24 015 035"), {2: [(0, 2)], 3: [((0, 3), 5), ((0, 1), 4)], 4: []}),
        (case("012 245", "013"), {2: [], 3: [], 4: [((0, 1), 3)]}),
        # 6 is in V1, and goes ahead of 2 and 4. The pair then pays the first of these.
        (
            case("012 034 067", "24 015 035 075"),
            {2: [(0, 6), (0, 2)], 3: [((0, 3), 5), ((0, 1), 4)], 4: []},
        ),
        # Two components, each in the order of its lowest vertex.
        (
            case("567 589 012 034", "56a 58b 01c 03d"),
            {2: [(0, 2), (5, 7)], 3: []},
        ),
        (case("012 034", "015 036"), {2: [(0, 2)], 3: [], 4: [((0, 1), 4), ((0, 3), 5)]}),
    ],
)
def test_ledgers_worked_from_the_text(instance, expected):
    ledger = Moment(instance).ledger
    for step, transfers in expected.items():
        assert list(ledger.transfers[step]) == transfers
    assert {sum(values.values()) for values in ledger.after} == {3 * len(instance.packing)}
