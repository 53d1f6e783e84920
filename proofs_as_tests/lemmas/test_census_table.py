"""The census against figures from an independent brute-force program."""

import json
from collections import Counter
from pathlib import Path

import networkx as nx
import pytest

from proofs_as_tests.evidence.sampling import ENOUGH, sample
from support import literal
from support.corpus import atlas, atlas_pairs, graph6, plain
from trikernel.auditing.lemma import Moment
from trikernel.auditing.paper_lemmas import LEMMAS
from trikernel.census.packings import maximal_packings
from trikernel.census.tally import tally_of
from trikernel.engine.sites import still_applies

PUBLISHED = Path(__file__).parents[2] / "docs" / "census"


@pytest.mark.parametrize(
    ("vertices", "expected"),
    [(3, (1, 1, 0)), (4, (1, 0, 0)), (5, (6, 26, 0)), (6, (27, 100, 5)), (7, (183, 1053, 3))],
)
def test_connected_graphs(vertices, expected):
    connected = (it for it in atlas(7) if len(it) == vertices and nx.is_connected(it))
    tally = tally_of(((graph6(it), plain(it)) for it in connected), lemmas=())
    found = (tally.simplified_graphs, tally.reduced_pairs, tally.reduced_with_free_vertex)
    assert found == expected


def test_every_maximal_packing_is_listed_once():
    for network in [*atlas(6), *atlas(7)[-20:]]:
        expected = literal.maximal_packings(network)
        for free_vertex in (False, True):
            kept = [it for it in expected if not free_vertex or literal.free(network, it)]
            found = map(literal.sets, maximal_packings(plain(network), free_vertex))
            assert Counter(map(frozenset, found)) == Counter(map(frozenset, kept))


def test_where_free_vertices_and_step_3_and_excellent_triangles_first_appear():
    first = {}
    for instance in atlas_pairs(7, free_vertex=True):
        if not any(still_applies(instance, rule) for rule in range(2, 10)):
            moment = Moment(instance)
            assert not moment.remainder.excellent_vertices
            if any(transfer.step == 3 for transfer in moment.ledger.transfers):
                first.setdefault("step 3", len(instance.graph))
            if moment.structure.excellent:
                first.setdefault("excellent", len(instance.graph))
    assert first == {"step 3": 6, "excellent": 7}


def test_lemma_12_is_vacuous_on_reduced_instances():
    def check(instance):
        moment = Moment(instance)
        assert not moment.remainder.excellent_vertices
        return moment.structure.excellent_vertices

    assert sample(check, exhausted=range(1, 10)) >= ENOUGH


@pytest.mark.parametrize(("vertices", "graphs"), [(8, 7442), (9, 197772)])
def test_the_published_runs_are_whole_and_clean(vertices, graphs):
    """The numbers of connected graphs with minimum degree 2 are those that geng -u reports."""
    report = json.loads((PUBLISHED / f"{vertices}-vertices.json").read_text())
    assert (report["graphs"], report["failures"], report["undecided"]) == (graphs, [], {})
    assert all(report["exercised"][lemma.name] > 0 for lemma in LEMMAS)
