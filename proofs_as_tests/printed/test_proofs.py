"""The paper's proofs hold for all graphs once repaired. As printed, they show three errata."""

import shlex
from itertools import combinations
from random import Random

import networkx as nx
import pytest

from proofs_as_tests.support.command import trikernel
from proofs_as_tests.support.specified import specified
from trikernel.paper import rules
from trikernel.paper.discharging import discharge, structure_of
from trikernel.paper.lemmas import unique_spanner
from trikernel.paper.proofs import PROOFS
from trikernel.tools.prove.real_graphs import tidied
from trikernel.tools.prove.results import Place, Task


def test_every_repaired_proof_is_proved_with_rules_that_its_check_assumes():
    repaired = trikernel("prove", "--json")
    assert (repaired.status, repaired.json["holds"]) == (0, True)
    for proof, report in zip(PROOFS, repaired.json["proofs"], strict=True):
        assert (report["name"], report["verdict"]) == (proof.name, "proved")
        assert report["cases"] > 0 and report["counterexample"] is None
        assert set(report["rules"]) <= set(proof.claim.assumes if proof.claim else ())
    unreached = {
        it["title"]: len(it["unreached"]) for it in repaired.json["proofs"] if it["unreached"]
    }
    assert unreached == {"Lemma 9": 1, "Lemma 12": 2}


def gaps_in(key, erratum):
    """The instance of each gap, once its command has shown that it is one."""
    done = trikernel("prove", key, "--as-printed", "--json")
    assert (done.status, done.json["holds"]) == (1, False)
    for report in done.json["proofs"]:
        gap = report["counterexample"]
        assert (report["verdict"], report["erratum"], gap["is_smallest"]) == ("gap", erratum, True)
        replay = shlex.split(gap["command"])[1:]
        again = trikernel(*replay, "--json")
        assert (again.status, again.json["reason"]) == (1, gap["reason"])
        replay.remove("--as-printed")
        # The repaired Rule 8 does not apply there, and a repaired argument works there.
        assert trikernel(*replay).status == (3 if erratum == 1 else 0)
        yield specified(nx.from_graph6_bytes(gap["graph6"].encode()), gap["packing"]), gap


def test_erratum_1_is_found_where_the_algorithm_reaches_rule_8():
    [(instance, gap)] = gaps_in("rule-8", erratum=1)
    earlier = [rules.make_maximal, *(rules.RULES[number] for number in range(1, 8))]
    assert len(instance.V) == 7 and not any(any(rule(instance)) for rule in earlier)
    old, new = (
        {tuple(sorted(gap["vertices"][i : i + 3])) for i in starts} for starts in ((0, 3), (6, 9))
    )
    assert any(len({*T} & {*stays}) == 2 for T in new for stays in instance.S - old)


@pytest.mark.parametrize("new", ["013 245", "015 234", "024 135", "035 124"])
def test_erratum_1_is_tidied_whichever_graph_z3_gives(new):
    """These are all the trades of 012 and 034 that take a side of 246 and the free vertex 5."""
    task = Task.of(next(it for it in PROOFS if it.name == "rule-8").as_printed())
    random = Random(0)
    for _ in range(6):
        number = random.sample(range(7), 7)
        named = [[number[int(v)] for v in T] for T in f"246 012 034 {new}".split()]
        graph = nx.Graph(side for T in named for side in combinations(T, 2))
        letters = tuple(v for T in named[1:] for v in T)
        place = tidied(Place(specified(graph, named[:3]), letters, {}), task)
        step = rules.next_step(place.instance)
        assert place.fault(task) and (step is None or step.rule in (8, 9))


def test_erratum_8_is_found_twice():
    (first, paid), (second, apex) = gaps_in("7", erratum=8)
    s, w = structure_of(first), paid["vertices"][2]
    assert len(first.V) == 6 and w in s.V2 and discharge(s).after[1][w] > 0
    s = structure_of(second)
    assert len(second.V) == 7 and tuple(sorted(apex["vertices"][:3])) in s.S2
    assert s.V2.isdisjoint(apex["vertices"][:3])


def test_erratum_9_is_found_where_only_rule_8_saves_the_lemma():
    [(instance, gap)] = gaps_in("8", erratum=9)
    _, _, w, _, y, _, _ = gap["vertices"]
    assert gap["packed_twice"] == [sorted((w, y))]
    assert len(instance.V) == 8 and not all(unique_spanner(structure_of(instance)))
    assert not any(rules.two_for_three(instance)) and any(rules.wider_pair(instance))
