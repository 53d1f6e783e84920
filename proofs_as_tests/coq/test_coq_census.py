"""The words of the statements mean what the Python computes, on every small graph and packing.

Coq evaluates the tests of coq/compute/, which are proved to agree with them.
"""

import re
from collections import defaultdict

import pytest

from proofs_as_tests.coq.toolchain import SECONDS, build, coq
from proofs_as_tests.support.corpus import atlas, instance_of, plain
from trikernel.auditing.maximal_packings import maximal_packings
from trikernel.crowning import rules as crown_rules
from trikernel.engine.instance import MutableInstance
from trikernel.paper.definitions import Problem, edges
from trikernel.paper.rules import RULES, next_step

pytestmark = pytest.mark.timeout(SECONDS)


def applies(instance, rule):
    return any(RULES[rule](instance))


def value_of(graph, packing=(), problem=Problem.PACKING):
    return MutableInstance(graph, packing, problem).snapshot()


def about_the_graph(graph):
    """Each question's name, its Coq term, and the Python's answer."""
    yield "simple", "simple_l vs es", True
    for rule in (2, 3, 4):
        yield f"rule {rule}", f"applies_l vs es nil {rule}", applies(value_of(graph), rule)
    yield ("cap", "some_cap vs es", any(crown_rules.cap(value_of(graph))))
    if not applies(value_of(graph), 2):  # the Python's searches for a crown expect this
        yield "crown", "some_crown vs es xpredT", any(crown_rules.any_crown(value_of(graph)))
    for problem in Problem:
        step = crown_rules.first_step(value_of(graph, (), problem), crown_rules.RULES.values())
        yield f"irreducible for {problem}", f"irreducible_l vs es {problem.title()}", step is None
    yield "reduced with S empty", "reduced_l vs es nil", next_step(value_of(graph)) is None


def about_the_packing(instance):
    yield "reduced", "reduced_l vs es ss", next_step(instance) is None
    for rule in (6, 7, 8) if applies(instance, 2) else (6, 7, 8, 9):
        yield f"rule {rule}", f"applies_l vs es ss {rule}", applies(instance, rule)


def sets(parts):
    return "(sets [:: " + "; ".join(f"[:: {'; '.join(map(str, it))}]" for it in parts) + "])"


def compare(cases):
    """Coq's answers, by question, for each graph with its packings. All must be the Python's."""
    build()
    script = [
        "From mathcomp Require Import all_ssreflect.",
        "From Trikernel Require Import Statements Lemmas compute.Named.",
        "Set Printing Depth 1000000.",
    ]
    asked = []
    for graph, packings in cases:
        assert sorted(graph) == list(range(len(graph)))
        asked += [(*question, graph, None) for question in about_the_graph(graph)]
        terms = "; ".join(term for _, term, _ in about_the_graph(graph))
        tests = ""
        for packing in packings:
            questions = list(about_the_packing(value_of(graph, packing)))
            asked += [(*question, graph, packing) for question in questions]
            tests = "; ".join(term for _, term, _ in questions)  # the same for every packing
        script.append(
            f"Eval vm_compute in let vs := vertices (iota 0 {len(graph)}) in "
            f"let es := {sets(edges(graph))} in [:: {terms}] ++ "
            f"flatten [seq [:: {tests}] | ss <- [:: {'; '.join(map(sets, packings))}]]."
        )
    printed = re.findall(r"\b(?:true|false)\b", coq("\n".join(script)))
    answers = defaultdict(list)
    for (name, _, expected, graph, packing), answer in zip(asked, printed, strict=True):
        assert (answer == "true") == expected, (name, graph, packing)
        answers[name].append(expected)
    return answers


def census(sizes):
    graphs = (plain(network) for network in atlas() if len(network) in sizes)
    return [(graph, list(maximal_packings(graph))) for graph in graphs]


def test_every_graph_and_maximal_packing_up_to_6_vertices():
    answers = compare(census(range(7)))
    assert len(answers.pop("simple")) == 1 + 1 + 2 + 4 + 11 + 34 + 156  # OEIS A000088
    assert {name for name, found in answers.items() if len(set(found)) < 2} == set()
    # Connected graphs by size, as counted by another program, then the empty graph and 2 K3.
    assert sum(answers["reduced"]) == (1 + 0 + 26 + 100) + 2
    assert sum(answers["irreducible for covering"]) == (1 + 2 + 11) + 1
    assert sum(answers["irreducible for packing"]) == (0 + 2 + 9) + 1


def test_the_graphs_on_which_the_repairs_matter():
    """As printed, Rule 8 applies to the first and Rule 9 to the second (errata 1 and 2)."""
    instances = [instance_of("FCfvW", "035 046 256"), instance_of("GCpdr{", "036 157 267")]
    answers = compare((dict(it.graph), [sorted(it.packing)]) for it in instances)
    assert not answers["rule 8"][0]
    assert not answers["rule 9"][1]


@pytest.mark.deep
def test_every_graph_and_maximal_packing_on_7_vertices():
    assert len(compare(census([7]))["simple"]) == 1044
