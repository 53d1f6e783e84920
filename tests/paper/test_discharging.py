"""Section 5's sets, and the ledger."""

from collections import Counter
from itertools import chain

import pytest

from proofs_as_tests.support.cases import case, vertices
from proofs_as_tests.support.corpus import atlas_pairs, instance_of, planted, triangles
from trikernel.paper.discharging import discharge, structure_of


def ledger_of(instance):
    return discharge(structure_of(instance.snapshot()))


@pytest.mark.mutation
def test_the_sets_of_a_worked_case():
    """Each of 2, 6 and 9 is kept out of V1 in a way of its own: by S3, by S2 and by V(L)."""
    packing = "012 2ab 456 6cd 789 9ef"
    s = structure_of(case(f"{packing} ghi", "01z 45z cdz 78y 9ez 6cg").snapshot())
    assert ({34, 35}, set(triangles("01 45 cd 78 9e"))) == (s.F, s.L)
    kinds = ("012 456 789 9ef", "6cd", "2ab ghi")
    assert [set(triangles(each)) for each in kinds] == [s.S1, s.S2, s.S3]
    assert ({15}, {6}) == (s.V1, s.V2)
    assert list(s.components) == [set(vertices(it)) for it in ("012ab", "456cd", "789ef", "ghi")]
    assert all(s.C[v] == C for C in s.components for v in C)


@pytest.mark.mutation
def test_the_ledger_of_the_smallest_step_3_instance():
    """Worked from the paper's text: 4 is free, and spans 15 and 25; 0 and 3 are in V2."""
    ledger = ledger_of(instance_of("EUZw", "025 135"))
    holders = [0, 1, 2, 3, 4, 5, (1, 5), (2, 5)]
    assert [[values[each] for each in holders] for values in ledger.after] == [
        [0, 0, 0, 0, 0, 0, 3, 3],
        [0, 1, 1, 0, 0, 2, 1, 1],
        [1, 1, 1, 0, 0, 1, 1, 1],
        [1, 1, 1, 1, 1, 1, 0, 0],
        [1, 1, 1, 1, 1, 1, 0, 0],
    ]
    assert ledger.transfers[0] == ()


@pytest.mark.mutation
def test_step_2_pays_v1_first():
    assert ledger_of(case("012 034 567", "018 038 125")).transfers[2] == ((0, 4),)
    assert ledger_of(case("012 034 567", "018 038 345")).transfers[2] == ((0, 2),)
    assert ledger_of(case("012 034 056", "017 037 057 46")).transfers[2] == ((0, 2), (0, 4))


@pytest.mark.mutation
def test_step_3_runs_once_in_each_component_with_a_vertex_at_0():
    two = ledger_of(case("012 034 678 69a", "24 015 035 8a 67b 69b"))
    assert two.transfers[3] == (((0, 3), 5), ((0, 1), 4), ((6, 9), 11), ((6, 7), 10))
    assert ledger_of(case("012 034 167", "24 015 035")).transfers[3] == ()


@pytest.mark.mutation
def test_step_4_pays_only_those_still_at_0_from_the_edges_still_at_1():
    ledger = ledger_of(case("012 034 678 69a", "24 015 035 67b 69b"))
    assert (ledger.F_prime, ledger.V1_prime, ledger.L_prime) == ({11}, {10}, {(6, 7), (6, 9)})
    assert ledger.transfers[4] == (((6, 7), 10), ((6, 9), 11))


def test_the_transfers_replay_to_the_values_and_never_overdraw_on_any_instance():
    steps = Counter()
    for ledger in map(ledger_of, chain(atlas_pairs(6), planted(200))):
        values = dict(ledger.after[0])
        for step in (1, 2, 3, 4):
            for source, target in ledger.transfers[step]:
                values[source] -= 1
                values[target] += 1
                assert values[source] >= 0
                steps[step] += 1
            assert values == ledger.after[step]
    assert min(steps[step] for step in (1, 2, 3, 4)) >= 50
