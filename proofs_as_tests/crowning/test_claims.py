"""Each claim under Hypothesis, in the census to 7 vertices, and against its negative controls."""

from collections import Counter
from functools import cache

import networkx as nx
import pytest
from hypothesis import HealthCheck, given, seed, settings
from hypothesis import strategies as st

from proofs_as_tests.crowning.controls import UNSAFE_STEPS
from proofs_as_tests.crowning.graphs import networks, two_components
from proofs_as_tests.crowning.outcome import statuses
from proofs_as_tests.evidence.sampling import ENOUGH
from proofs_as_tests.support.agreement import value_of
from proofs_as_tests.support.corpus import atlas, graph6, instance_of, plain
from trikernel.auditing.crown_claims import CHECKS, CLAIMS
from trikernel.auditing.lemma import Moment
from trikernel.crowning.claims import theorem_b
from trikernel.crowning.claims.best_packings import Packed
from trikernel.crowning.claims.conditions import CONDITIONS
from trikernel.crowning.rules import run
from trikernel.engine.instance import MutableInstance
from trikernel.engine.method_names import Method
from trikernel.engine.mutable_graph import without_idle
from trikernel.paper.definitions import Problem, edges
from trikernel.tools.census.tally import tally_of

SETTINGS = settings(
    max_examples=150, database=None, deadline=None, suppress_health_check=[HealthCheck.too_slow]
)
BEYOND_THE_ATLAS = {"partners", "several-components"}  # these need more than 7 vertices


def irreducible(graph, problem):
    """What the plain rules leave."""
    return [graph, *(left.G for _, left in run(value_of(graph, problem=problem)))][-1]


def check_each_stage(network, claims, non_vacuous):
    """On the graph as it is, without what is idle, and irreducible for either problem."""
    graph = plain(network)
    reduced = [irreducible(graph, problem) for problem in Problem]
    for key, stage in {(*edges(it),): it for it in (graph, without_idle(graph), *reduced)}.items():
        for name, status in statuses(stage, claims).items():
            assert status != "fails", name
            if status == "holds":
                non_vacuous[name].add(key)


@pytest.mark.parametrize("enough", [ENOUGH, pytest.param(10 * ENOUGH, marks=pytest.mark.deep)])
def test_hypothesis(record, enough):
    """One test for all the claims, which share the listing of packings."""
    non_vacuous = {each.name: set() for each in CLAIMS}
    for round_ in range(enough // 8):
        if wanting := [each for each in CLAIMS if len(non_vacuous[each.name]) < enough]:
            test = given(networks(), st.just(wanting), st.just(non_vacuous))(check_each_stage)
            seed(round_)(settings(SETTINGS)(test))()
    counts = record("hypothesis", {name: len(seen) for name, seen in non_vacuous.items()})
    assert min(counts.values()) >= enough, counts


@cache
def census():
    return tally_of(((graph6(it), plain(it)) for it in atlas(7)), method=Method.CROWN)


def test_census(record):
    tally = census()
    assert (tally.failures, tally.undecided) == ([], {})
    counts = record("census", {each.name: tally.exercised[each.name] for each in CLAIMS})
    assert {name for name, count in counts.items() if not count} == BEYOND_THE_ATLAS


@pytest.mark.parametrize(
    ("lengths", "expected"),
    [
        # Either cycle may lose r. It then has 7 matchings that miss a vertex, the other cycle has
        # 1, and the octahedron has 2 packings.
        ((7, 7), {"x = 7, f0 = 0, f1 = 1": 2 * 7 * 2}),
        ((5, 7), {"x = 6, f0 = 0, f1 = 1": 7 * 2, "x = 6, f0 = 1, f1 = 0": 5 * 2}),
        ((5, 5, 7), {"x = 8, f0 = 1, f1 = 1": 2 * 35 * 2, "x = 8, f0 = 2, f1 = 0": 25 * 2}),
    ],
)
@pytest.mark.mutation
def test_step_8_with_free_vertices(lengths, expected):
    graph = plain(two_components(*lengths))
    assert not any(fails_at(graph) for fails_at in CONDITIONS.values())
    verdicts = list(CHECKS.called("step 8").check(Moment(MutableInstance(graph))))
    assert all(each.holds for each in verdicts)
    octahedra = {"x = 4, f0 = 0, f1 = 0": sum(expected.values())}
    assert Counter(each.note for each in verdicts) == expected | octahedra


@pytest.mark.mutation
@pytest.mark.parametrize("name", UNSAFE_STEPS)
def test_an_unsafe_step_is_caught(name):
    for text, step in UNSAFE_STEPS[name]:
        assert [it.holds for it in CHECKS.called(name).on_step(instance_of(text), step)] == [False]


@pytest.mark.mutation
def test_turning_needs_a_best_packing():
    graph = plain(nx.Graph([(0, 1), (0, 2), (1, 2), (0, 3), (0, 4), (3, 4), (1, 5), (2, 5)]))
    largest = Packed(graph, [(0, 1, 2), (0, 3, 4)])  # turning to 5 would gain a vertex
    assert [each.holds for each in theorem_b.turning(largest)] == [False]


def test_every_claim_has_a_control():
    """Those that assume a rule have theirs in their records."""
    assert {*UNSAFE_STEPS, "turning", "canonical-core"} >= {
        each.name for each in CLAIMS if not each.assumes
    }
