"""The strong components against networkx's."""

from random import Random

import networkx as nx

from trikernel.engine.strong_components import sinks_first


def test_they_are_those_of_networkx_and_no_arc_leads_to_a_later_one():
    random = Random(0)
    for _ in range(500):
        n = random.randrange(15)
        arcs = {v: set(random.choices(range(n), k=random.randrange(4))) for v in range(n)}
        found = list(sinks_first(arcs))
        expected = nx.strongly_connected_components(nx.DiGraph(arcs))
        assert sorted(map(sorted, found)) == sorted(map(sorted, expected))
        place = {v: i for i, component in enumerate(found) for v in component}
        assert all(place[u] <= place[v] for v in arcs for u in arcs[v])


def test_a_long_cycle_needs_no_recursion():
    n = 20_000
    assert list(sinks_first({v: {(v + 1) % n} for v in range(n)})) == [set(range(n))]
