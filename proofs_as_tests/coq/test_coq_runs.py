"""The runs that the Python takes are finished runs in the sense of the kernel theorems.

Coq replays each one with `replay`, which is proved to accept only the `runs` of Statements.v.
"""

import re
from itertools import product

import networkx as nx
import pytest

from proofs_as_tests.coq.test_coq_census import sets
from proofs_as_tests.coq.toolchain import SECONDS, build, coq
from proofs_as_tests.support.corpus import atlas, instance_of, plain
from trikernel.auditing.methods import method_called
from trikernel.crowning import odd_crown_rules
from trikernel.crowning import rules as crown_rules
from trikernel.crowning import steps as ours
from trikernel.engine.instance import MutableInstance
from trikernel.paper import rules as paper_rules
from trikernel.paper import steps as paper
from trikernel.paper.definitions import Problem

pytestmark = pytest.mark.timeout(SECONDS)

PACKING, COVERING = Problem.PACKING, Problem.COVERING
# For each of Coq's methods: ours, its specification, its problems, and its names for our rules.
SHARED = {1: "Rule1", 2: "Rule2", 4: "Rule4", 9: "AnyCrown"}
GLUED = {**SHARED, 10: "AnyCap", 12: "GlueUp"}
METHODS = {
    "paper_method": (
        "paper",
        paper_rules.run,
        [PACKING, COVERING],
        {None: "Greedy", **{i: f"Rule{i}" for i in range(1, 10)}},
    ),
    "crown_covering": ("crown", crown_rules.run, [COVERING], {**SHARED, 11: "TheoremA"}),
    "crown_packing": ("crown", crown_rules.run, [PACKING], {**GLUED, 11: "TheoremB"}),
    "odd_crown_packing": (
        "odd-crown",
        odd_crown_rules.run,
        [PACKING],
        {**GLUED, None: "BetterPacking", 11: "EnoughPacked", 13: "AnyOddCrown"},
    ),
}


def listed(items):
    return f"[:: {'; '.join(items)}]" if items else "[::]"


def points(vertices):
    assert max(vertices, default=0) < 16  # Coq's names end there
    return f"(vertices {listed([*map(str, vertices)])})"


def family(parts):
    return sets(sorted(parts)) if parts else "(sets [::])"


def site(step):
    match step:
        case paper.DeleteVertex():
            return f"OnVertex (vertex {step.vertex})"
        case paper.DeleteEdge():
            return f"OnSet {points(step.edge)}"
        case paper.DeleteK4():
            return f"OnSet {points(step.vertices)}"
        case paper.RemoveCrown():
            return f"OnSet {points(step.crown.vertices)}"
        case paper.Split():
            return f"OnPart (vertex {step.vertex}) {points(step.part)} (vertex {step.new_vertex})"
        case paper.Pack() | paper.Swap():
            return f"OnSwap {family(step.removed)} {family(step.added)}"
        case ours.Cap():
            return f"OnStar (vertex {step.spanner}) {points(step.triangle)}"
        case ours.Glue():
            return f"OnStar (vertex {step.vertices[0]}) {points(step.vertices)}"
        case ours.RemoveOddCrown(crown):
            rims = listed([*map(family, crown.rims)])
            return f"OnOddCrown {family(crown.packing)} {family(crown.heads)} {rims}"
    return "Nowhere _"


def question(method, start, steps, names):
    """A Coq term: do these steps finish a run of the method, with the Python's result?"""
    moves, instance = [], start
    for step in steps:
        instance = ours.after(instance, step)
        if isinstance(step, paper.Pack) and step.removed:  # S is given up with the last change
            assert not step.added
            moves[-1][2] = family(instance.S)
        else:
            moves.append([names[step.rule], site(step), family(instance.S)])
    if steps and isinstance(steps[-1], paper.Decide):
        result = f"Answered _ {'true' if steps[-1].answer == 'yes' else 'false'}"
    else:
        result = f"Left {points(sorted(instance.V))} {family(instance.E)} ({instance.k})%Z"
    return (
        f"same_result ({result}) (replay 16 {start.problem.title()} {method} "
        f"{points(sorted(start.V))} {family(start.E)} ({start.k})%Z [::] "
        f"{listed([f'({rule}, {place}, {packing})' for rule, place, packing in moves])})"
    )


def accepted(questions):
    build()
    script = [
        "From Coq Require Import BinInt.",
        "From mathcomp Require Import all_ssreflect.",
        "From Trikernel Require Import Statements compute.Named compute.Replay.",
        *(f"Eval vm_compute in {it}." for it in questions),
    ]
    printed = re.findall(r"= (true|false)\b", coq("\n".join(script)))
    return dict(zip(questions, (it == "true" for it in printed), strict=True))


def start_of(graph, problem, k):
    return MutableInstance(graph, problem=problem, k=k).snapshot()


def replay(method, graphs, ks):
    """Replay the runs of the specification and of the engine. Return the rules that they used."""
    name, specification, problems, names = METHODS[method]
    questions, used = {}, set()
    for graph, problem, k in product(graphs, problems, ks):
        start = start_of(graph, problem, k)
        fast = method_called(name).reduce(graph, problem, k).steps
        for steps in ([step for step, _ in specification(start)], fast):
            questions[question(method, start, steps, names)] = None
            used |= {step.rule for step in steps}
    assert [it for it, yes in accepted(questions).items() if not yes] == []
    return used


def graph_of(text):
    return dict(instance_of(text).graph)


WHEEL, K4, K5 = nx.wheel_graph(6), nx.complete_graph(4), nx.complete_graph(5)
BOWTIE = nx.Graph([(0, 1), (0, 2), (1, 2), (0, 3), (0, 4), (3, 4), (4, 5)])


@pytest.mark.parametrize("method", METHODS)
def test_runs_that_use_every_rule(method):
    graphs = [*map(plain, (nx.Graph(), BOWTIE, K4, K5, WHEEL, nx.disjoint_union(K5, K5)))]
    if method == "paper_method":
        graphs[-1:] = map(graph_of, ["E~@_", "ER~g", "E^eG", "DjW"])  # for Rules 6 to 9
    assert replay(method, graphs, [-1, 1, 2, 6]) == {*METHODS[method][3]}


@pytest.mark.deep
@pytest.mark.parametrize("method", METHODS)
def test_every_run_up_to_6_vertices(method):
    replay(method, [*map(plain, atlas(6))], [0, 1, 2, 3, 9])


def test_what_is_not_a_finished_run_of_the_method_is_refused():
    start = start_of(plain(K4), PACKING, 3)
    names = METHODS["crown_packing"][3]
    steps = [step for step, _ in crown_rules.run(start)]
    crown = start_of(plain(nx.complete_graph(3)), PACKING, 3)
    removal = [step for step, _ in crown_rules.run(crown)]
    early = start_of(plain(nx.path_graph(5)), COVERING, 1)
    questions = [
        question("crown_packing", start, steps, names),
        question("crown_packing", start, steps[:-1], names),  # cut short
        question("crown_packing", start, steps[1:], names),  # with a step left out
        question("paper_method", start, steps, names),  # the paper has no cap
        question("crown_packing", crown, removal, names),
        question("paper_method", crown, removal, {**names, 9: "Rule9"}),  # nor an unlabeled crown
        question("crown_covering", early, [paper.Decide(11, "no")], {11: "TheoremA"}),  # too soon
    ]
    assert [*accepted(questions).values()] == [True, False, False, False, True, False, False]
