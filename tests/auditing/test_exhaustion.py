"""The audit's own confirmation that a run ended reduced, against the rules tried at every site."""

from collections import Counter
from itertools import chain, islice, product

import networkx as nx
import pytest

from support import literal
from support.cases import case, spelled, verdict
from support.corpus import atlas_pairs, network_of, plain, planted, triangles
from trikernel import audit
from trikernel.auditing import exhaustion
from trikernel.auditing.exhaustion import fault_in_ending, rules_left
from trikernel.engine import run, sites
from trikernel.engine.paper_order import next_step
from trikernel.engine.sites import first_step
from trikernel.paper.definitions import Problem


def applies(rule):
    return f"the run stopped although Rule {rule} applies"


def agreements(instances):
    """Rule 7 is looked for only once Rule 6 is exhausted, and Rule 9 once Rule 2 is."""
    outcomes = Counter()
    for instance in instances:
        found = {each.note for each in rules_left(instance.graph, instance.packing)}
        for rule, after in {2: 0, 3: 0, 4: 0, 6: 0, 7: 6, 8: 0, 9: 2}.items():
            if applies(after) not in found:
                expected = bool(first_step(instance, [rule]))
                assert (applies(rule) in found) == expected, (rule, instance.packing)
                outcomes[rule, expected] += 1
    assert len(outcomes) == 14
    return min(outcomes.values())


@pytest.mark.mutation
def test_it_agrees_with_the_rules_on_a_few_pairs():
    assert agreements(chain(atlas_pairs(6, free_vertex=True), planted(40, most=12))) >= 2


def test_it_agrees_with_the_rules_on_many():
    grown = (planted(60, exhausted) for exhausted in ((), (2, 6), (2, 3, 4, 6, 7, 8)))
    assert agreements(chain(islice(atlas_pairs(7), 0, None, 7), *grown)) >= 15


@pytest.mark.deep
def test_it_agrees_with_the_rules_on_every_pair_up_to_7_vertices():
    assert agreements(atlas_pairs(7)) >= 40


@pytest.mark.mutation
@pytest.mark.parametrize(
    ("packing", "unpacked", "expected"),
    [
        ("012", "23", verdict(False, applies(2), "23")),
        ("012", "3", verdict(False, applies(2), "3")),
        ("012", "013 023", verdict(False, applies(3), "0123")),
        ("012 034", "", verdict(False, applies(4), "0")),
        ("", "012", verdict(False, "the run stopped although S is not maximal", "", "", "012")),
        ("012", "013 024", verdict(False, applies(6), "", "", "012")),
        ("012 034", "24 015 036", verdict(False, applies(7), "", "", "012 034")),
        ("012 034", "13 125", verdict(False, applies(8), "", "", "012 034")),
        ("012 034", "23 24 015", verdict(False, applies(8), "", "", "012 034")),
        ("012", "013", verdict(False, applies(9), "23")),
    ],
)
def test_each_fault_has_its_witness(packing, unpacked, expected):
    assert spelled(fault_in_ending(case(packing, unpacked), None)) == expected


@pytest.mark.mutation
def test_a_thick_book_is_thinned_to_five_pages_and_hides_no_swap():
    instance = case("012", "013 014 015 016 017 018 019 02a")
    room = exhaustion._room(instance.graph, instance.packed_on)
    assert room == {frozenset(instance.packing): triangles("013 014 015 016 017 02a")}
    assert fault_in_ending(instance, None).note == applies(6)


@pytest.mark.mutation
def test_the_sets_that_the_instance_keeps_are_not_believed():
    instance = case("012", "013")
    instance.free.clear()
    assert next_step(instance) is None
    assert fault_in_ending(instance, None).note == applies(9)
    instance.packing.add((0, 1, 3))
    expected = verdict(False, "the run stopped although S is not a packing", "", "", "012 013")
    assert spelled(fault_in_ending(instance, "yes")) == expected


@pytest.mark.mutation
@pytest.mark.parametrize("packing", ["", "012", "012 345"])
def test_nor_is_an_answer(packing):
    for problem, k, answer in product(Problem, (None, -1, 0, 1, 2), (None, "yes", "no")):
        instance, due = case(packing, problem=problem, k=k), None
        if k is not None:
            due = literal.rule_1(network_of(instance.graph), problem, k)
            due = due or literal.rule_5(instance.packing, problem, k)
        wrong = verdict(False, f"the run's answer is {answer}, and that of Rules 1 and 5 is {due}")
        fault = fault_in_ending(instance, answer)
        assert (fault and spelled(fault)) == (None if answer == due else wrong)


@pytest.mark.mutation
def test_an_answer_needs_no_exhaustion():
    assert fault_in_ending(case("012", "013", k=0), "yes") is None


def large_networks():
    yield nx.les_miserables_graph()
    yield from (nx.powerlaw_cluster_graph(60, 3, 0.8, seed) for seed in range(3))


def test_a_large_run_that_is_cut_short_never_passes(monkeypatch):
    faults = Counter()
    for network in large_networks():
        graph = plain(nx.convert_node_labels_to_integers(network))
        steps = run.reduce(graph).steps
        for taken in range(len(steps) - 1, 0, -1):
            if faults[rule := steps[taken].rule] < 4:
                monkeypatch.setitem(run.SCHEDULES, "sweep", lambda *_, n=taken: iter(steps[:n]))  # noqa: B023
                report = audit(network_of(graph))
                assert report.to_json()["instance"]["edges"] > 100
                assert (report.holds, report.reduced, report.checks[4].status) == (
                    False,
                    False,
                    "fails",
                )
                faults[rule] += 1
    assert faults.keys() >= {None, 2, 4, 6, 7, 8, 9}


def test_a_sweep_that_overlooks_sites_is_caught_whichever_lemma_is_asked_for(monkeypatch):
    network = nx.les_miserables_graph()
    assert audit(network, lemma=1).reduced
    monkeypatch.setattr(sites, "rule_7_pairs", lambda *_: ())
    report = audit(network, lemma=1)
    assert (report.holds, report.fault["note"]) == (False, applies(7))
    assert (report.checks[0].status, report.checks[0].reason) == ("skipped", applies(7))
