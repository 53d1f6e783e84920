"""The census against figures from an independent brute-force program."""

import json
from collections import Counter
from pathlib import Path

import networkx as nx
import pytest

from proofs_as_tests.evidence.sampling import ENOUGH, sample
from proofs_as_tests.evidence.specification import first_step
from proofs_as_tests.support import literal
from proofs_as_tests.support.corpus import atlas, atlas_pairs, graph6, plain
from trikernel.auditing.lemma import Moment
from trikernel.auditing.maximal_packings import maximal_packings
from trikernel.auditing.paper_lemmas import LEMMAS
from trikernel.engine.instance import MutableInstance
from trikernel.paper.rules import free_vertices
from trikernel.tools.census.tally import tally_of

PUBLISHED = Path(__file__).parents[2] / "docs" / "census"


@pytest.mark.parametrize(
    ("vertices", "expected"),
    [(3, (1, 1, 0)), (4, (1, 0, 0)), (5, (6, 26, 0)), (6, (27, 100, 5)), (7, (183, 1053, 3))],
)
def test_connected_graphs(vertices, expected):
    connected = [it for it in atlas(7) if len(it) == vertices and nx.is_connected(it)]
    tally = tally_of(((graph6(it), plain(it)) for it in connected), lemmas=())
    totals = ("simplified_graphs", "reduced_pairs", "reduced_with_free_vertex")
    assert tuple(tally.totals[name] for name in totals) == expected

    # The census finds its cases with the engine. The specification's rules give the same.
    graphs = map(plain, connected)
    simple = [it for it in graphs if not first_step(MutableInstance(it).snapshot(), (2, 3, 4))]
    pairs = (MutableInstance(it, S).snapshot() for it in simple for S in maximal_packings(it))
    reduced = [it for it in pairs if not first_step(it, (6, 7, 8, 9))]
    assert (len(simple), len(reduced), sum(bool(free_vertices(it)) for it in reduced)) == expected


def test_every_maximal_packing_is_listed_once():
    for network in [*atlas(6), *atlas(7)[-20:]]:
        expected = literal.maximal_packings(network)
        for free_vertex in (False, True):
            kept = [it for it in expected if not free_vertex or set(network).difference(*it)]
            found = map(literal.sets, maximal_packings(plain(network), free_vertex))
            assert Counter(map(frozenset, found)) == Counter(map(frozenset, kept))


def test_where_free_vertices_and_step_3_and_excellent_triangles_first_appear():
    first = {}
    for instance in atlas_pairs(7, free_vertex=True):
        if not first_step(instance.snapshot(), range(2, 10)):
            moment = Moment(instance)
            assert not moment.ledger.V1_prime
            if moment.ledger.transfers[3]:
                first.setdefault("step 3", len(instance.graph))
            if moment.structure.S1:
                first.setdefault("excellent", len(instance.graph))
    assert first == {"step 3": 6, "excellent": 7}


def test_lemma_12_is_vacuous_on_reduced_instances():
    def check(instance):
        moment = Moment(instance)
        assert not moment.ledger.V1_prime
        return moment.structure.V1

    assert sample(check, exhausted=range(1, 10)) >= ENOUGH


@pytest.mark.parametrize(("vertices", "graphs"), [(8, 7442), (9, 197772)])
def test_the_published_runs_are_whole_and_clean(vertices, graphs):
    """The numbers of connected graphs with minimum degree 2 are those that geng -u reports."""
    report = json.loads((PUBLISHED / f"{vertices}-vertices.json").read_text())
    assert (report["graphs"], report["failures"], report["undecided"]) == (graphs, [], {})
    assert all(report["exercised"][lemma.name] > 0 for lemma in LEMMAS)
