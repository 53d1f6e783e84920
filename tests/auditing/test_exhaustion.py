"""The audit's own confirmation that a run ended reduced, against the specification's rules."""

from collections import Counter
from itertools import chain, islice, product

import networkx as nx
import pytest

from proofs_as_tests.support.cases import case, spelled, verdict
from proofs_as_tests.support.corpus import atlas_pairs, network_of, plain, planted
from trikernel import audit
from trikernel.auditing.methods import METHODS
from trikernel.auditing.rules_left import fault_in_ending, rules_left
from trikernel.engine.method_names import Method
from trikernel.paper.definitions import Problem
from trikernel.paper.rules import RULES

PAPER = METHODS[Method.PAPER]


def applies(rule):
    return f"the run stopped although Rule {rule} applies"


def agreements(instances):
    """Rule 7 is looked for only once Rule 6 is exhausted, and Rule 9 once Rule 2 is."""
    outcomes = Counter()
    for instance in instances:
        value = instance.snapshot()
        found = {each.note for each in rules_left(instance.graph, instance.packing)}
        for rule, after in {2: 0, 3: 0, 4: 0, 6: 0, 7: 6, 8: 0, 9: 2}.items():
            if applies(after) not in found:
                expected = any(RULES[rule](value))
                assert (applies(rule) in found) == expected, (rule, instance.packing)
                outcomes[rule, expected] += 1
    assert len(outcomes) == 14
    return min(outcomes.values())


@pytest.mark.mutation
def test_it_agrees_with_the_rules_on_a_few_pairs():
    assert agreements(chain(atlas_pairs(6, free_vertex=True), planted(40, most=12))) >= 2


def test_it_agrees_with_the_rules_on_many():
    grown = (planted(60, exhausted, most=18) for exhausted in ((), (2, 6), (2, 3, 4, 6, 7, 8)))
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
def test_a_thick_book_hides_no_swap():
    instance = case("012", "013 014 015 016 017 018 019 02a")
    assert fault_in_ending(instance, None).note == applies(6)


@pytest.mark.mutation
def test_the_sets_that_the_instance_keeps_are_not_believed():
    instance = case("012", "013")
    instance.free.clear()
    assert fault_in_ending(instance, None).note == applies(9)
    instance.packing.add((0, 1, 3))
    expected = verdict(False, "the run stopped although S is not a packing", "", "", "012 013")
    assert spelled(fault_in_ending(instance, "yes")) == expected


@pytest.mark.mutation
@pytest.mark.parametrize("packing", ["", "012", "012 345"])
def test_nor_is_an_answer(packing):
    for problem, k, answer in product(Problem, (None, -1, 0, 1, 2), (None, "yes", "no")):
        instance = case(packing, problem=problem, k=k)
        due = next((it.answer for rule in (1, 5) for it in RULES[rule](instance.snapshot())), None)
        wrong = verdict(False, f"the run's answer is {answer}, and that of Rules 1 and 5 is {due}")
        fault = fault_in_ending(instance, answer)
        assert (None if fault is None else spelled(fault)) == (None if answer == due else wrong)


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
        monkeypatch.undo()
        steps = PAPER.reduce(graph).steps
        for taken in range(len(steps) - 1, 0, -1):
            if faults[rule := steps[taken].rule] < 4:
                monkeypatch.setitem(PAPER.schedules, "sweep", lambda *_, n=taken: iter(steps[:n]))  # noqa: B023
                report = audit(network_of(graph))
                assert report.to_json()["instance"]["edges"] > 100
                assert (report.holds, report.reduced, report.checks[4].status) == (
                    False,
                    False,
                    "fails",
                )
                faults[rule] += 1
    assert faults.keys() >= {None, 2, 4, 6, 7, 8, 9}
