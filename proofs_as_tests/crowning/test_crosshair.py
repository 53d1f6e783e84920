"""CrossHair confirms every claim on every member of four families."""

from collections import Counter
from itertools import compress, product

import networkx as nx
import pytest

from proofs_as_tests.crowning.graphs import two_components
from proofs_as_tests.crowning.outcome import statuses
from proofs_as_tests.evidence.symbolic import FiveEdges, TenEdges, concretely, confirm
from proofs_as_tests.support.corpus import triangles
from trikernel.auditing.crown_claims import CLAIMS
from trikernel.crowning.claims.theorem_c import MOST_VERTICES
from trikernel.engine.mutable_graph import graph_from

# A skeleton, and ten pairs. A true value adds its pair as an edge, or takes that edge away.
FAMILIES = [
    (nx.complete_graph(4), "04 14 34 45 35 05 15 25 24 01"),
    (nx.wheel_graph(6), "13 16 26 06 12 24 36 46 56 01"),
    (nx.wheel_graph(8), "13 14 15 26 12 37 46 57 24 01"),
    (two_components(5, 7), "13 68 69 6a 79 24 7a 8b 9b 14"),
]


def said(present):
    """Each status that a claim has in some family, with the claim's name."""
    graphs = (
        graph_from({*map(sorted_pair, fixed.edges)} ^ {*compress(triangles(pairs), present)})
        for fixed, pairs in FAMILIES
    )
    return [each for graph in graphs for each in statuses(graph, claims_for(graph)).items()]


def claims_for(graph):
    """The last family is too large for Theorem C's check, which the other three exercise."""
    return [it for it in CLAIMS if it.name != "canonical-core" or len(graph) <= MOST_VERTICES]


def sorted_pair(pair):
    return min(pair), max(pair)


def outcomes(present):
    return concretely(lambda it: {status for _, status in said(it)}, present)


def on_the_families(present: FiveEdges) -> bool:
    """post: _"""
    return outcomes(present) <= {"holds", "vacuous"}


def on_the_wide_families(present: TenEdges) -> bool:
    """post: _"""
    return outcomes(present) <= {"holds", "vacuous"}


def twin(present: FiveEdges) -> bool:
    """
    Refuted by a member on which the rarest claim says something.

    post: not _
    """
    return concretely(lambda it: "several-components" in held(it), present)


def held(present):
    return Counter(name for name, status in said(present) if status == "holds")


def non_vacuous(symbolic):
    counts = sum(map(held, product((False, True), repeat=symbolic)), Counter())
    return {each.name: counts[each.name] for each in CLAIMS}


def test_crosshair(record):
    assert confirm(on_the_families, twin)
    assert all(record("crosshair", non_vacuous(5)).values())


@pytest.mark.deep
def test_crosshair_on_ten_edges():
    assert confirm(on_the_wide_families, twin)
