"""The check that explains a wrong packing, against brute force."""

from itertools import combinations, combinations_with_replacement, product

import networkx as nx

from proofs_as_tests.support import literal
from trikernel.engine.mutable_graph import graph_from
from trikernel.engine.packing_check import CheckedPacking, Flaw

GRAPH = graph_from(set(combinations(range(5), 2)) - {(1, 4)})


def test_it_accepts_just_the_packings():
    triples = list(combinations_with_replacement(range(5), 3))
    for pair in product(triples, repeat=2):
        packing = CheckedPacking(GRAPH)
        assert (not any(map(packing.add, pair))) == literal.is_packing(nx.Graph(GRAPH), pair)


def test_a_flaw_names_its_edge_and_leaves_the_packing_as_it_was():
    packing = CheckedPacking(GRAPH)
    assert packing.add((0, 1, 2)) is None
    assert packing.add((0, 1, 4)) == Flaw((1, 4), used_by=None)
    assert packing.add((0, 2, 3)) == Flaw((0, 2), used_by=0)
    assert packing.add((-1, 0, 3)) == Flaw((-1, 0), used_by=None)
    assert packing.add((0, 3, 4)) is None
    assert packing.add((2, 3, 4)) == Flaw((3, 4), used_by=1)
    assert packing.triangles == [(0, 1, 2), (0, 3, 4)]
