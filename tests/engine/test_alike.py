"""An exhaustive check on one of several equal components gives what it would give on each."""

from collections import Counter

import networkx as nx

from proofs_as_tests.support.chains import shuffled
from proofs_as_tests.support.corpus import plain
from trikernel.auditing.alike import alike_components
from trikernel.auditing.lemma import Moment
from trikernel.auditing.methods import METHODS
from trikernel.crowning.claims.conditions import parts
from trikernel.engine.instance import MutableInstance
from trikernel.paper.definitions import edges, is_triangle

# The prism and K3,3 have the same degrees.
SAME_DEGREES = [nx.circular_ladder_graph(3), nx.complete_bipartite_graph(3, 3)]
PIECES = [nx.complete_graph(5), nx.wheel_graph(6), *SAME_DEGREES] * 6
GRAPH = shuffled(plain(nx.disjoint_union_all(PIECES)))


def test_each_component_is_a_first_one_or_its_image():
    groups, seen = alike_components(GRAPH), []
    for alike in groups:
        seen += edges(alike.first)
        for image in alike.copies:
            seen += [tuple(sorted((image[u], image[v]))) for u, v in edges(alike.first)]
    assert sorted(seen) == edges(GRAPH) and len(groups) < len(PIECES)


def test_the_verdicts_are_those_of_the_components_alone():
    def found(lemma, graph):
        verdicts = list(lemma.check(Moment(MutableInstance(graph))))
        assert all(is_triangle(graph, T) for it in verdicts for T in it.triangles)
        return Counter((it.holds, frozenset(it.triangles)) for it in verdicts)

    lemma = METHODS["crown"].checks.called("turning")
    alone = sum((found(lemma, part) for part in parts(GRAPH)), Counter())
    assert found(lemma, GRAPH) == alone and alone
