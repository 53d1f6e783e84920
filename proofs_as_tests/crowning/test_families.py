"""Every claim holds on every member of four families."""

from collections import Counter

import networkx as nx
import pytest

from proofs_as_tests.crowning.graphs import two_components
from proofs_as_tests.crowning.outcome import statuses
from proofs_as_tests.evidence.families import subsets
from proofs_as_tests.support.corpus import plain, triangles
from trikernel.auditing import crown_claims, odd_crown_claims
from trikernel.crowning.claims.theorem_c import MOST_VERTICES
from trikernel.engine.mutable_graph import graph_from
from trikernel.paper.definitions import edges

# A skeleton, ten pairs, and the claims to check. A member adds or takes away some of the pairs.
FAMILIES = [
    (nx.complete_graph(4), "04 14 34 45 35 05 15 25 24 01", crown_claims.CLAIMS),
    (nx.wheel_graph(6), "13 16 26 06 12 24 36 46 56 01", odd_crown_claims.CLAIMS),
    (nx.wheel_graph(8), "13 14 15 26 12 37 46 57 24 01", odd_crown_claims.CLAIMS),
    (two_components(5, 7), "13 68 69 6a 79 24 7a 8b 9b 14", crown_claims.CLAIMS),
]


def fitting(claims, graph):
    """The last family is too large for Theorem C's check, which the other three exercise."""
    return [it for it in claims if it.name != "canonical-core" or len(graph) <= MOST_VERTICES]


def exercised(pair_count):
    """By claim, on how many members it says something, when the first so many pairs vary."""
    counts = Counter()
    for skeleton, pairs, claims in FAMILIES:
        for toggled in subsets(triangles(pairs)[:pair_count]):
            graph = graph_from({*edges(plain(skeleton))} ^ {*toggled})
            for name, status in statuses(graph, fitting(claims, graph)).items():
                assert status in ("holds", "vacuous"), (name, graph)
                counts[name] += status == "holds"
    return {each.name: counts[each.name] for each in odd_crown_claims.CLAIMS}


def test_families_of_32(record):
    assert all(record("families", exercised(5)).values())


@pytest.mark.deep
def test_families_of_1024():
    assert all(exercised(10).values())
