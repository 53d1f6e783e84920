"""The checks on a run of the crown method, and on runs with planted faults."""

from functools import partial

import networkx as nx
import pytest

from proofs_as_tests.support.corpus import plain
from trikernel.auditing.crown_claims import CHECKS, CLAIMS
from trikernel.auditing.lemma import Moment
from trikernel.auditing.runner import checked_run
from trikernel.crowning import rules
from trikernel.crowning.claims import safety
from trikernel.engine.instance import MutableInstance
from trikernel.errors import InputError
from trikernel.paper.definitions import Problem
from trikernel.paper.lemmas import Verdict

pytestmark = pytest.mark.mutation

WHEEL = nx.wheel_graph(6)
# By rule, a graph to which no other applies, and the claim that is blamed if it is left.
ONLY = {
    2: (nx.Graph([(0, 1)]), "idle-safety"),
    4: (nx.contracted_nodes(nx.disjoint_union(WHEEL, WHEEL), 0, 6), "split-safety"),
    9: (nx.wheel_graph(5), "search-completeness"),
    10: (nx.complete_graph(4), "cap-safety"),
}


def by_the_plain_rules(instance, order):
    return (step for step, _ in rules.run(instance.snapshot()))


def checked(network, problem="packing", k=None, claims=CLAIMS, schedule=by_the_plain_rules, **more):
    done = checked_run(plain(network), Problem(problem), k, schedule, CHECKS, claims, **more)
    return done, {each.lemma.name: each for each in done.findings}, done.run


def test_each_step_is_checked_once():
    network = nx.disjoint_union_all([each for each, _ in ONLY.values()])
    checker, said, done = checked(network)
    assert checker.fault is None
    names = {2: "idle-safety", 4: "split-safety", 9: "crown-safety", 10: "cap-safety"}
    assert {rule: said[name].held for rule, name in names.items()} == done.applications
    assert said["search-completeness"].held == done.applications[9] + 1
    assert said["independent-part"].held == 3 + 2  # the components before and after
    assert said["packing-bound"].held == said["covering-bound"].held == 2


@pytest.mark.parametrize(("k", "last"), [(None, None), (4, 11), (5, 12)])
def test_the_theorems_see_the_irreducible_graph_once(k, last):
    _, said, done = checked(nx.disjoint_union(WHEEL, WHEEL), k=k)
    assert [step.rule for step in done.steps] == ([last] if last else [])
    assert (said["packing-bound"].held, said["wheels"].held) == (2, 10)
    assert {each.status for each in said.values()} == {"holds", "vacuous"}


def test_an_early_answer_is_no_pass():
    _, said, _ = checked(WHEEL, k=0)
    assert said.pop("independent-part").status == "holds"
    assert {each.status for each in said.values() if "end" in each.lemma.occasions} == {"skipped"}
    assert "holds" not in {each.status for each in said.values()}


def test_covering_leaves_a_cap_and_skips_what_assumes_none():
    checker, said, _ = checked(nx.complete_graph(4), "covering")
    assert (checker.fault, said["covering-bound"].status) == (None, "holds")
    skipped = {name: each.reason for name, each in said.items() if each.status == "skipped"}
    assert skipped == {it.name: "Rule 10 still applies" for it in CLAIMS if 10 in it.assumes}


@pytest.mark.parametrize("rule", ONLY)
def test_a_run_that_stops_early_fails(rule):
    network, blamed = ONLY[rule]
    stopped = partial(checked, network, schedule=lambda *_: iter(()))
    checker, said, _ = stopped()
    assert (checker.fault.holds, checker.fault.note) == (False, f"Rule {rule} still applies")
    assert checker.fault in said[blamed].failures
    assert said["packing-bound"].reason == f"Rule {rule} still applies"
    assert stopped(claims=[CHECKS.called("turning")])[0].fault == checker.fault


@pytest.mark.parametrize("rule", ONLY)
def test_a_rule_that_finds_nothing_fails(monkeypatch, rule):
    network, blamed = ONLY[rule]
    moment = Moment(MutableInstance(plain(network)))
    assert {each.holds for each in CHECKS.called(blamed).check(moment)} == {True}
    monkeypatch.setitem(rules.RULES, rule, lambda _: ())
    monkeypatch.setattr(safety, "matched_crowns", lambda _: iter(()))
    (verdict,) = CHECKS.called(blamed).check(moment)
    assert verdict.holds is False
    assert set() < {*verdict.vertices} <= {*network}


def test_a_listener_has_the_last_word():
    def listen(each, verdicts):
        return [Verdict(False, f"{each.name}: {len([*verdicts])}")]

    _, said, _ = checked(WHEEL, claims=[CHECKS.called("wheels")], listen=listen)
    assert [each.note for each in said["wheels"].failures] == ["wheels: 5"]


def test_a_claim_is_called_by_its_name_or_title():
    assert CHECKS.called("Theorem-B") is CHECKS.called("packing_bound") is CLAIMS[-2]
    with pytest.raises(InputError, match=r"no check 8; give one of idle-safety, split-safety, "):
        CHECKS.called(8)
