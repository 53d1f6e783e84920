"""`audit` says how many of a lemma's cases it saw just before a crown was removed."""

from itertools import chain

import networkx as nx
import pytest

from proofs_as_tests.support.corpus import atlas, network_of, planted
from trikernel import audit

DIAMOND = [(0, 1), (0, 2), (1, 2), (1, 3), (2, 3)]


@pytest.mark.parametrize("schedule", ["sweep", "paper"])
@pytest.mark.parametrize(("diamonds", "wheels"), [(1, 0), (0, 1), (1, 1)])
def test_the_count(diamonds, wheels, schedule):
    """A diamond has one labeled triangle and is a crown. A 5-wheel has two, and is reduced."""
    parts = [nx.Graph(DIAMOND)] * diamonds + [nx.wheel_graph(6)] * wheels
    report = audit(nx.disjoint_union_all(parts), lemma=6, schedule=schedule)
    before = diamonds * (1 + 2 * wheels)
    (check,) = report.checks
    assert (check.before_crowns, check.cases) == (before, before + 2 * wheels)
    assert report.to_json()["checks"][0]["before_crowns"] == before


def test_all_of_lemma_12s_cases_come_before_a_crown_and_none_of_theorem_1s():
    cases = {"Lemma 12": 0, "Theorem 1": 0}
    for network in chain(atlas(5), (network_of(it.graph) for it in planted(20))):
        checks = {each.title: each for each in audit(network).checks}
        assert checks["Lemma 12"].before_crowns == checks["Lemma 12"].cases
        assert checks["Theorem 1"].before_crowns == 0
        cases = {title: count + checks[title].cases for title, count in cases.items()}
    assert min(cases.values()) >= 10


def test_a_given_packing_has_no_run_and_so_no_such_cases():
    (check,) = audit(DIAMOND, packing=[(0, 1, 2)], lemma=12).checks
    assert (check.cases, check.before_crowns) == (1, 0)
