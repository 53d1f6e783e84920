"""The public Hypothesis strategy reaches what it promises, and shrinks."""

from collections import Counter
from random import Random

import networkx as nx
import pytest
from hypothesis import HealthCheck, find, given, settings

from proofs_as_tests.support import literal, specified
from proofs_as_tests.support.corpus import plain
from trikernel import InputError
from trikernel.auditing.lemma import Moment
from trikernel.engine.instance import MutableInstance
from trikernel.paper.rules import next_step
from trikernel.strategies import packed_graphs

SEEDED = settings(
    derandomize=True, database=None, deadline=None, suppress_health_check=[HealthCheck.too_slow]
)


def moment_of(pair):
    return Moment(MutableInstance(plain(pair[0]), pair[1]))


def test_reduced_pairs_reach_every_kind_of_structure():
    reached = Counter()

    @settings(SEEDED, max_examples=200)
    @given(packed_graphs())
    def visit(pair):
        moment = moment_of(pair)
        assert next_step(moment.snapshot) is None
        assert len(moment.graph) <= 40
        structure = moment.structure
        reached.update(kind for kind in ("F", "S1", "S2", "S3") if getattr(structure, kind))
        reached.update(step for step, moved in enumerate(moment.ledger.transfers) if moved)
        reached.update(components=len(structure.components) > 1, large=len(moment.graph) > 30)
        graph = pair[0]
        around = (nx.subgraph(graph, graph[v]) for v in structure.F)
        reached["no star"] += any(not nx.is_tree(it) or nx.diameter(it) > 2 for it in around)
        reached["free, and two components"] += bool(
            structure.F and len(structure.components) > 1 and nx.is_connected(graph)
        )

    visit()
    wanted = ("F", "S1", "S2", "S3", 2, 3, 4, "components", "large")
    wanted += ("no star", "free, and two components")
    assert all(reached[kind] >= 10 for kind in wanted), reached


@pytest.mark.parametrize("exhausted", [(2, 3, 4, 6, 7, 8, 9), (4, 8), (7,), ()])
def test_the_chosen_rules_are_exhausted_in_the_specification(exhausted):
    @settings(SEEDED, max_examples=40)
    @given(packed_graphs(exhausted, max_vertices=11))
    def check(pair):
        assert literal.is_packing(*pair)
        assert literal.is_maximal(*pair)
        assert not any(specified.applies(*pair, rule) for rule in exhausted)

    check()


@pytest.mark.parametrize("seed", range(3))
def test_examples_shrink_to_a_small_pair(seed):
    search = {"settings": settings(SEEDED, derandomize=False), "random": Random(seed)}
    graph, _ = find(packed_graphs(), lambda pair: specified.free(*pair), **search)
    assert len(graph) == 6  # the census has none smaller
    before_rule_9 = packed_graphs((2, 3, 4, 6, 7, 8))
    graph, _ = find(before_rule_9, lambda it: moment_of(it).ledger.V1_prime, **search)
    assert len(graph) == 4


def test_an_unknown_rule_is_refused():
    with pytest.raises(InputError, match="no Rule 10"):
        packed_graphs([10])


@settings(SEEDED, max_examples=30)
@given(packed_graphs([2, lambda graph, packing: len(packing) % 2 == 1], max_vertices=15))
def test_a_rule_of_ones_own_is_exhausted_too(pair):
    assert len(pair[1]) % 2 == 0
