"""The audit's quick reading of (c) and (d): it is sound whatever the engine offers, and linear."""

from random import Random

import networkx as nx
import pytest

import trikernel
from proofs_as_tests.support.chains import edge_over_a_cycle, hanging_cycles, shuffled
from proofs_as_tests.support.corpus import network_of, plain
from proofs_as_tests.support.counted_steps import counted_work
from trikernel.auditing.quick_conditions import has_a_cap, shows_no_crown, still_in_doubt
from trikernel.crowning.claims.conditions import by_every_set, capped
from trikernel.engine import crown_method
from trikernel.engine.crown_search import ordered_matching
from trikernel.engine.mutable_graph import without_idle
from trikernel.paper.definitions import edges, span


def test_the_engines_rows_pass_exactly_where_no_set_is_a_crown_and_no_others_do():
    random, verdicts = Random(0), set()
    for network in nx.graph_atlas_g()[::3]:
        graph = without_idle(plain(network))
        has_crown, rows = bool(by_every_set(graph)), ordered_matching(graph)
        assert shows_no_crown(graph, rows) != has_crown
        verdicts.add(has_crown)
        for choices in [lambda v: sorted(span(graph, [v])), lambda _: edges(graph)] * 5:  # noqa: B023
            made_up = [(v, random.choice(choices(v))) for v in graph]
            for each in (made_up, rows + made_up, random.sample(rows, len(rows))):
                assert not (has_crown and shows_no_crown(graph, each))
    assert verdicts == {True, False}


def test_a_cap_is_found_exactly_where_the_plain_test_finds_one():
    graphs = [*map(plain, nx.graph_atlas_g())]
    assert [*map(has_a_cap, graphs)] == [bool(capped(graph)) for graph in graphs]


def test_the_audit_finds_a_large_crown_that_the_run_has_left(monkeypatch):
    odd, even = nx.wheel_graph(302), nx.wheel_graph(301)
    assert still_in_doubt(plain(odd)) == {} and still_in_doubt(plain(even)) == plain(even)
    monkeypatch.setattr(crown_method, "find_crown", lambda *_: None)
    assert trikernel.audit(odd, method="crown").holds
    assert trikernel.audit(even, method="crown").fault


@pytest.mark.parametrize("family", [hanging_cycles, edge_over_a_cycle])
def test_three_times_the_graph_is_three_times_the_audit(family):
    graphs = (network_of(shuffled(family(n))) for n in (300, 900))
    small, large = (counted_work(trikernel.audit, each, method="crown") for each in graphs)
    assert large < 3.6 * small
