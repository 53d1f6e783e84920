"""The ledger."""

from collections import Counter
from itertools import chain

import pytest

from support.corpus import atlas_pairs, instance_of, planted
from trikernel.analysis.ledger import OverdraftError
from trikernel.auditing.lemma import Moment
from trikernel.paper.discharging import Ledger


def test_the_ledger_of_the_smallest_step_3_instance():
    """Worked from the paper's text: 4 is free, and spans 15 and 25; 0 and 3 are in V2."""
    ledger = Moment(instance_of("EUZw", "025 135")).ledger
    holders = [0, 1, 2, 3, 4, 5, (1, 5), (2, 5)]
    assert [[values[each] for each in holders] for values in ledger.after] == [
        [0, 0, 0, 0, 0, 0, 3, 3],
        [0, 1, 1, 0, 0, 2, 1, 1],
        [1, 1, 1, 0, 0, 1, 1, 1],
        [1, 1, 1, 1, 1, 1, 0, 0],
        [1, 1, 1, 1, 1, 1, 0, 0],
    ]


def test_the_transfers_replay_to_the_values_on_any_instance():
    steps = Counter()
    for instance in chain(atlas_pairs(6), planted(200)):
        ledger = Moment(instance).ledger
        values = dict(ledger.after[0])
        for step in (1, 2, 3, 4):
            for _, source, target in (each for each in ledger.transfers if each.step == step):
                values[source] -= 1
                values[target] += 1
                assert values[source] >= 0
                steps[step] += 1
            assert values == ledger.after[step]
    assert min(steps[step] for step in (1, 2, 3, 4)) >= 50


@pytest.mark.mutation
def test_an_overdraft_is_refused_and_changes_nothing():
    ledger = Ledger({0: 0, 1: 0})
    with pytest.raises(OverdraftError, match="0 has nothing to give to 1"):
        ledger.transfer(0, 1)
    assert (ledger.values, ledger.transfers) == ({0: 0, 1: 0}, [])
