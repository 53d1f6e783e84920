"""Version 3: the odd crown and the packing that shows the bound are checked from the graph."""

import json
from itertools import combinations, product
from pathlib import Path
from random import Random

import pytest

from proofs_as_tests.support.certificates import certify, graph_of, named_edges
from proofs_as_tests.support.command import invoke
from tests.tools.certificates.test_crown_rejections import TWO_K5, glue, irreducible
from tests.tools.certificates.test_rejections import CLAIM, K5, decide, rejection
from tests.tools.certificates.test_soundness import sampled
from trikernel.auditing.exhaustive_search import optimum
from trikernel.paper.definitions import Problem, edges, edges_in, triangles
from trikernel.paper.rules import greedy_packing
from trikernel.tools.certificates.checker import ODD_CROWN_STEPS, Rejected, replay_for

SAMPLES = Path(__file__).with_name("version_3")
WHEEL, SPOKES = "01 02 03 04 05 12 23 34 45 15", "01 02 03 04 05"


def lists(text):
    return [[*map(int, word)] for word in text.split()]


def odd_crown(packing, heads, *rims):
    parts = {"packing": lists(packing), "heads": lists(heads), "rims": [*map(lists, rims)]}
    return {"step": "odd-crown", **parts}


def bound(packing):
    return {"step": "bound", "packing": lists(packing)}


@pytest.mark.parametrize(
    ("name", "ending"),
    [
        ("bounded", "+ 4; |V| = 10 <= 2 optimum(kernel) + components"),
        ("glued", "+ 4; |V| = 9 <= 2k' - 1, with k' = 5"),
        ("theorem-d", "k = 8: the answer is yes"),
        ("rule-1", "k = 4: the answer is yes"),
        ("covering", "+ 1; |V| = 20 <= 2k', with k' = 13"),
    ],
)
def test_the_frozen_samples(name, ending):
    line = invoke("verify", SAMPLES / "graph.txt", SAMPLES / f"{name}.jsonl").stdout
    assert line.startswith("VERIFIED") and line.endswith(f"{ending}\n")


def test_the_frozen_samples_hold_every_kind_of_step():
    lines = [line for path in SAMPLES.glob("*.jsonl") for line in path.read_text().splitlines()]
    assert {json.loads(line).get("step") for line in lines} >= {*ODD_CROWN_STEPS, "glue"}


@pytest.mark.parametrize(("method", "version"), [("paper", 1), ("crown", 2), ("odd-crown", 3)])
def test_each_method_writes_its_own_version(method, version):
    assert certify(graph_of(WHEEL), method=method)[0]["version"] == version


@pytest.mark.parametrize(
    ("graph", "problem", "k", "steps", "cause"),
    [
        (WHEEL, "covering", None, [odd_crown("012 034", "", SPOKES)], "not allowed"),
        (WHEEL, "packing", None, [odd_crown("", "")], "empty"),
        (WHEEL, "packing", None, [odd_crown("012", "", SPOKES)], "room"),
        (WHEEL, "packing", None, [odd_crown("012 034", "23", SPOKES)], "room"),
        (WHEEL, "packing", None, [odd_crown("012 023", "", SPOKES)], "share an edge"),
        (WHEEL, "packing", None, [odd_crown("012 034", "", "01 02 03 04")], "no head"),
        (WHEEL, "packing", None, [odd_crown("012 034", "", "01 02 05", "03 04")], "no head"),
        (WHEEL, "packing", None, [odd_crown("012 034", "", SPOKES, "01")], "twice"),
        (WHEEL, "packing", None, [odd_crown("012 034", "13", SPOKES)], "not an edge"),
        (f"{WHEEL} 16 26", "packing", None, [odd_crown("012 034", "", SPOKES)], "no head"),
        (WHEEL, "packing", None, [bound("012 034")], "bound"),
        (WHEEL, "packing", None, [bound("012 023 045")], "share an edge"),
        (K5, "covering", None, [bound("012 034")], "not allowed"),
        (K5, "packing", None, [irreducible("012 123 234 304 401")], "not allowed"),
        (K5, "packing", None, [CLAIM], "no packing"),
        (K5, "packing", None, [bound("012 034"), bound("012 034")], "not allowed"),
        (K5, "packing", 2, [decide("D", "yes")], "Rule 1"),
        (K5, "packing", 3, [bound("012 034"), decide("D", "yes")], "fewer"),
        (K5, "packing", 2, [bound("012 034"), decide("D", "no")], "yes"),
        (K5, "packing", 2, [bound("012 034"), decide("B", "yes")], "Theorem D"),
        (TWO_K5, "packing", 5, [glue(0, 5)], "not allowed"),
        (TWO_K5, "packing", 5, [bound("012 034 567 589"), CLAIM], "2k' - 1"),
    ],
)
def test_a_wrong_step_is_rejected(graph, problem, k, steps, cause):
    named = graph_of(graph)
    found = rejection(named, [certify(named, problem, k, "odd-crown")[0], *steps])
    assert found.startswith(f"{len(steps) + 1}:") and cause in found


def guesses(graph, random):
    """Packings, each with some of its edges as heads, and the other edges at a vertex as a rim."""
    found = list(triangles(graph))
    for size, hub in product((1, 2, 3), graph):
        packing = list(greedy_packing(random.sample(found, len(found))))[:size]
        rim = [side for side in edges(graph) if hub in side]
        for count, rims in product(range(size + 1), ([], [rim])):
            for heads in combinations(sorted(edges_in(packing)), count):
                yield {"step": "odd-crown", "packing": packing, "heads": heads, "rims": rims}


def test_any_odd_crown_that_is_accepted_lowers_the_optimum_by_its_offset():
    with_rim = set()
    for seed in range(8):
        named = sampled(seed) if seed else graph_of(WHEEL)
        best, header = optimum(named.graph, Problem.PACKING), certify(named, method="odd-crown")[0]
        for step in guesses(named.graph, Random(seed)):
            replay = replay_for(named.names, named_edges(named), dict(header))
            try:
                replay.take(json.loads(json.dumps(step)))
            except Rejected:
                continue
            assert optimum(replay.graph, Problem.PACKING) + replay.offset == best, step
            with_rim.add(bool(step["rims"]))
    assert with_rim == {True, False}
