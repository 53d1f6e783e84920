"""The odd crown and Theorem D: each step under Hypothesis and the census, each branch of the
search reached, and each check seen to fail without its hypothesis."""

import json
from collections import Counter
from dataclasses import replace
from itertools import product
from random import Random

import networkx as nx
import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from proofs_as_tests.crowning.outcome import statuses
from proofs_as_tests.crowning.table import PUBLISHED
from proofs_as_tests.crowning.test_claims import SETTINGS
from proofs_as_tests.evidence.sampling import ENOUGH
from proofs_as_tests.evidence.table import run_census
from proofs_as_tests.support import literal
from proofs_as_tests.support.agreement import value_of
from proofs_as_tests.support.corpus import atlas, instance_of, network_of, plain, triangles
from proofs_as_tests.support.odd_wheels import NEED_THE_CHASE, near_the_bound
from trikernel.auditing import crown_claims, odd_crown_claims
from trikernel.auditing.exhaustive_search import optimum
from trikernel.auditing.lemma import Moment
from trikernel.crowning import odd_crown_rules, odd_crowns
from trikernel.crowning.claims import theorem_d
from trikernel.crowning.claims.conditions import CONDITIONS
from trikernel.crowning.claims.states import Turning
from trikernel.crowning.odd_crowns import OddCrown, State, is_odd_crown, search_from
from trikernel.crowning.steps import RemoveOddCrown, after, drop
from trikernel.engine.instance import MutableInstance
from trikernel.engine.mutable_graph import graph_from
from trikernel.paper.definitions import Problem, edge, edges, vertices_of

CLAIMS = odd_crown_claims.CLAIMS[len(crown_claims.CLAIMS) :]
SAFETY, *_, THEOREM = CLAIMS
WHEEL = plain(nx.wheel_graph(6))
WHEEL_CROWN = OddCrown(tuple(triangles("012 034")), (), (tuple(triangles("01 02 03 04 05")),))
BRANCHES = {
    *theorem_d.IMPROVEMENTS,
    *(f"a crown with {it}" for it in ("heads", "rims", "heads and rims")),
}


@st.composite
def networks(draw):
    return near_the_bound(lambda low, high: draw(st.integers(low, high)), most_cycles=2)


@pytest.mark.parametrize("enough", [ENOUGH // 2, pytest.param(10 * ENOUGH, marks=pytest.mark.deep)])
def test_hypothesis(record, enough):
    non_vacuous = {each.name: set() for each in CLAIMS}

    def check(network):
        graph = plain(network)
        for name, status in statuses(graph, CLAIMS).items() if len(graph) <= 14 else ():
            assert status != "fails", name
            if status == "holds":
                non_vacuous[name].add((*edges(graph),))

    for round_ in range(enough // 8):
        if min(map(len, non_vacuous.values())) < enough:
            seed(round_)(settings(SETTINGS)(given(networks())(check)))()
    counts = record("hypothesis", {name: len(seen) for name, seen in non_vacuous.items()})
    assert min(counts.values()) >= enough, counts


def test_census(record):
    said = Counter(it for network in atlas(7) for it in statuses(plain(network), CLAIMS).items())
    assert {status for _, status in said} == {"holds", "vacuous"}
    assert all(record("census", {it.name: said[it.name, "holds"] for it in CLAIMS}).values())


def test_every_branch_of_the_search_is_reached(record):
    seeded = (near_the_bound(Random(seed).randint, most_cycles=1) for seed in range(150))
    # Chance gives no crown of both kinds. Here a rim vertex also spans a head at the hub.
    both = nx.Graph([*nx.wheel_graph(6).edges, *triangles("06 07 67 56")])
    reached = Counter()
    for graph in map(plain, [*atlas(6), *seeded, both]):
        if not any(CONDITIONS[rule](graph) for rule in THEOREM.assumes):
            verdicts = list(THEOREM.check(Moment(MutableInstance(graph))))
            assert all(it.holds for it in verdicts)
            reached.update(it.note for it in verdicts)
    assert record("branches", dict(reached)).keys() == BRANCHES


@pytest.mark.parametrize("shuffles", [60, pytest.param(3000, marks=pytest.mark.deep)])
def test_the_chase_ends_in_the_odd_crown(shuffles, monkeypatch, record):
    """Chance hardly ever needs it, so these are the two known graphs, in many numberings."""
    calls, chases = [], odd_crowns.chases
    monkeypatch.setattr(odd_crowns, "chases", lambda *it: calls.append(it) or chases(*it))
    needed = 0
    for (text, packing, z), number in product(NEED_THE_CHASE, range(shuffles)):
        graph = instance_of(text).graph
        name = Random(number).sample(range(len(graph)), len(graph)) if number else range(99)
        graph = graph_from(edge(name[u], name[v]) for u, v in edges(graph))
        S = frozenset((*sorted(name[v] for v in each),) for each in triangles(packing))
        calls.clear()
        found = search_from(graph, vertices_of(S), S, name[z])
        assert is_odd_crown(graph, found) and set(found.packing) == S
        needed += bool(calls)
    assert record("chase", needed) >= shuffles // 6


def fails(step, turning):
    return any(verdict.holds is False for verdict in step(turning))


def turning(text, packing, K, z):
    return Turning(instance_of(text).graph, frozenset(triangles(packing)), frozenset(K), z)


@pytest.mark.parametrize("step", CLAIMS[4:9], ids=lambda it: it.title)
def test_steps_4_to_8_need_that_no_packing_is_better(step):
    """The controls without (b) or (d) are in each claim's record."""
    it = turning("E~z_", "012", {0, 1, 2}, 3)
    assert not CONDITIONS[4](it.G) and not CONDITIONS[10](it.G) and not it.cannot_improve
    assert fails(step.source, it)


def test_step_2_needs_a_smallest_part():
    """The turn on 01 cuts off 234, which is no smaller than the part 678."""
    graph = graph_from(triangles("01 02 12 23 24 34 05 15 67 68 78"))
    S = frozenset(triangles("012 234 678"))
    assert fails(theorem_d.turns, Turning(graph, S, frozenset(range(5)), 5))
    assert not fails(theorem_d.turns, Turning(graph, S - {(6, 7, 8)}, frozenset(range(5)), 5))


def test_step_3_needs_states_that_turns_reach():
    it = Turning(
        plain(nx.complete_graph(6)), frozenset(triangles("012 034")), frozenset(range(5)), 5
    )
    elsewhere = State(frozenset(triangles("015 235")), hole=4)
    assert theorem_d.why_no_state(it, elsewhere) is None
    vars(it)["states"] = [it.start, elsewhere]
    assert fails(theorem_d.one_triangle, it)


@pytest.mark.parametrize(
    "change",
    [
        {"packing": ()},
        {"packing": ((0, 1, 2),)},
        {"packing": ((0, 1, 2), (0, 2, 3))},
        {"packing": ((0, 1, 2), (1, 3, 4))},
        {"heads": ((2, 3),)},
        {"rims": ()},
        {"rims": (tuple(triangles("01 02 03 04")),)},
        {"rims": (tuple(triangles("01 02 05")), tuple(triangles("03 04")))},
    ],
)
def test_the_predicate_needs_each_clause_of_the_definition(change):
    assert is_odd_crown(WHEEL, WHEEL_CROWN)
    wrong = RemoveOddCrown(replace(WHEEL_CROWN, **change))
    assert [it.holds for it in SAFETY.on_step(MutableInstance(WHEEL), wrong)] == [False]


def test_the_rule_is_not_safe_for_covering():
    """The wheel with five spokes needs three edges, and the rule would leave none to add to two."""
    step = RemoveOddCrown(WHEEL_CROWN)
    left = network_of(after(value_of(WHEEL), step).G)
    assert [literal.optimum(it, "packing") for it in (nx.wheel_graph(6), left)] == [2, 0]
    assert [literal.optimum(it, "covering") for it in (nx.wheel_graph(6), left)] == [3, 0]
    asked = MutableInstance(WHEEL, problem=Problem.COVERING)
    assert [it.holds for it in SAFETY.on_step(asked, step)] == [False]


@pytest.mark.parametrize("count", [40, pytest.param(2000, marks=pytest.mark.deep)])
def test_the_plain_method_against_exact_optima(count):
    odd = 0
    for number in range(count):
        graph = plain(near_the_bound(Random(number).randint, most_cycles=2))
        best = optimum(graph, Problem.PACKING)
        for k in (best, best + 1, best + 2):
            start = value_of(graph, k=k)
            steps, lefts = zip(*odd_crown_rules.run(start), strict=True)
            final, odd = lefts[-1], odd + any(isinstance(it, RemoveOddCrown) for it in steps)
            assert final.k == k - sum(drop(step, Problem.PACKING) for step in steps)
            if answer := getattr(steps[-1], "answer", None):
                assert (answer == "yes") == (best >= k)
            else:
                assert optimum(final.G, Problem.PACKING) - final.k == best - k
                assert len(final.V) <= 2 * final.k - 1
    assert odd >= count


@pytest.mark.deep
@pytest.mark.timeout(7200)
@pytest.mark.parametrize("n", PUBLISHED)
def test_the_published_census_is_what_a_new_one_finds(n, tmp_path):
    run_census(["-c", "-d3", str(n)], ["--method", "odd-crown"], path := tmp_path / "census.json")
    assert json.loads(path.read_text()) == json.loads(PUBLISHED[n].read_text())
