"""True certificates are accepted, and whatever is accepted is true by exhaustive search."""

from collections import Counter
from itertools import combinations, pairwise, product
from pathlib import Path
from random import Random

import pytest

from proofs_as_tests.support.certificates import as_bytes, certify, check, graph_of, named_edges
from trikernel.auditing.examples import SMALL_EXAMPLES
from trikernel.auditing.exhaustive_search import optimum
from trikernel.engine.mutable_graph import graph_from, spanned_edges
from trikernel.interface.inputs.examples import example
from trikernel.interface.inputs.vertex_names import NamedGraph, number_vertices
from trikernel.paper.definitions import Problem, is_packing, triangles
from trikernel.tools.certificates.checker import CROWN_STEPS, STEPS, Rejected, Replay


def sampled(seed):
    random = Random(seed)
    n = random.randint(4, 10)
    pairs = list(combinations(range(n), 2))
    chosen = random.sample(pairs, min(len(pairs), random.randint(n, 2 * n + 2)))
    return NamedGraph(graph_from(chosen, range(n)), tuple(f"v{v}" for v in range(n)))


def assert_true(named, claim):
    problem, k, kernel = Problem(claim["problem"]), claim["k"], claim["kernel"]
    best = optimum(named.graph, problem)
    if kernel is None:
        assert claim["answer"] == ("yes" if problem.is_yes(best, k) else "no")
        return
    graph = graph_from(map(tuple, kernel["edges"]), range(kernel["vertices"]))
    assert best == optimum(graph, problem) + claim["offset"]
    assert len(graph) == kernel["vertices"]
    assert kernel["k"] == (None if k is None else k - claim["offset"])
    if kernel["packing"] is None:
        assert k is None or len(graph) <= kernel["k"] * (2.5 if problem == "packing" else 2)
        return  # a glued vertex has several origins
    assert is_packing(graph, kernel["packing"])
    assert len(graph) <= 3 * len(kernel["packing"])
    assert k is None or len(kernel["packing"]) <= kernel["k"]
    given = set(map(frozenset, named_edges(named)))
    assert all(frozenset(kernel["origin"][v] for v in side) in given for side in kernel["edges"])


def runs(count):
    """Both problems and schedules, k absent and near the optimum, with a first packing or none."""
    starts = [(example(name), each.packing) for name, each in SMALL_EXAMPLES.items()]
    starts.append((NamedGraph({}, ()), ()))
    for seed in range(count):
        named = sampled(seed)
        starts.append((named, list(triangles(named.graph))[: seed % 2]))
    for (named, packing), problem, schedule in product(starts, Problem, ("sweep", "paper")):
        best = optimum(named.graph, problem)
        for k in (None, -1, 0, best - 1, best, best + 1):
            yield named, certify(named, problem, k, schedule=schedule, packing=packing)


def crown_runs(count, method="crown"):
    """Two 5-wheels and a K4 that share a vertex need every kind of step but the crown."""
    wheels = " ".join(
        f"o{u} {u}{v}" for rim in ("abcde", "fghij") for u, v in pairwise(rim + rim[0])
    )
    graphs = [*map(sampled, range(count)), graph_of(f"{wheels} ox oy oz xy xz yz")]
    for named, problem in product([NamedGraph({}, ()), *graphs], Problem):
        best = optimum(named.graph, problem)
        for k in (None, -1, best - 1, best, best + 1):
            yield named, certify(named, problem, k, method)


def odd_crown_runs(count):
    """Only packing has steps of its own. The frozen graph keeps two components, to be glued."""
    text = (Path(__file__).with_name("version_3") / "graph.txt").read_text()
    named = number_vertices(map(str.split, text.splitlines()))
    yield from ((named, certify(named, "packing", k, "odd-crown")) for k in (None, 8, 9))
    yield from (it for it in crown_runs(count, "odd-crown") if it[1][0]["problem"] == "packing")


def kinds(lines):
    return {(line["step"], line.get("rule"), line.get("answer")) for line in lines[1:-1]}


@pytest.mark.parametrize("count", [60, pytest.param(2000, marks=pytest.mark.deep)])
def test_every_run_is_verified_and_its_claim_is_true(count):
    seen = set()
    for named, lines in runs(count):
        claim = check(named, lines)
        spaced = as_bytes(lines, separators=(", ", ": "))  # these lines miss the shortcut
        assert claim == lines[-1]["claim"] == check(named, spaced)
        assert_true(named, claim)
        seen |= kinds(lines)
    assert {kind for kind, _, _ in seen} == set(STEPS)
    assert {rule for kind, rule, _ in seen if kind == "swap"} == {6, 7, 8}
    assert {each[1:] for each in seen if each[0] == "decide"} == {*product((1, 5), ("yes", "no"))}


@pytest.mark.parametrize("count", [60, pytest.param(2000, marks=pytest.mark.deep)])
def test_every_run_of_the_crown_method_is_verified_and_its_claim_is_true(count):
    seen = set()
    for named, lines in crown_runs(count):
        claim = check(named, lines)
        assert claim == lines[-1]["claim"] == check(named, as_bytes(lines, (", ", ": ")))
        assert_true(named, claim)
        seen |= kinds(lines)
    assert {kind for kind, _, _ in seen} == set(CROWN_STEPS)
    answers = {each[1:] for each in seen if each[0] == "decide"}
    assert answers == {(1, "yes"), (1, "no"), ("A", "no"), ("B", "yes")}


def test_every_run_of_the_odd_crown_method_is_verified_and_its_claim_is_true():
    for named, lines in odd_crown_runs(60):
        assert_true(named, claim := check(named, lines))
        if claim["kernel"] and claim["k"] is not None:
            assert claim["kernel"]["vertices"] <= 2 * claim["kernel"]["k"] - 1


def mutants(value):
    """Every value that differs from this one in one place, at any depth."""
    yield from (None, True, "x", [], {}, 1.5)
    if isinstance(value, int):
        yield from (float(value), str(value), [value], value - 1, value + 1, 0, -1, 10**30)
    elif isinstance(value, str):
        yield from (
            "yes",
            "no",
            "packing",
            "covering",
            value[:-1],
            "A",
            "B",
            *STEPS,
            *CROWN_STEPS[5:],
        )
    elif isinstance(value, list):
        yield value[::-1]
        for i, item in enumerate(value):
            for middle in ([], [item, item], *([each] for each in mutants(item))):
                yield [*value[:i], *middle, *value[i + 1 :]]
    elif isinstance(value, dict):
        yield {**value, "extra": 0}
        for key, item in value.items():
            yield {other: kept for other, kept in value.items() if other != key}
            yield from ({**value, key: each} for each in mutants(item))
    else:
        yield from (0, 1, 3, "yes", "no", False)


def edits(lines):
    """Each edited certificate, with the number of the first line that differs."""
    for i, line in enumerate(lines):
        changed = ([each] for each in mutants(line) if as_bytes([each]) != as_bytes([line]))
        for middle in ([], [line, line], *changed):
            yield i + 1, [*lines[:i], *middle, *lines[i + 1 :]]
        if i:
            yield i, [*lines[: i - 1], line, lines[i - 1], *lines[i + 1 :]]


@pytest.mark.parametrize("copies", [1, pytest.param(12, marks=pytest.mark.deep)])
@pytest.mark.parametrize("source", [runs, crown_runs, odd_crown_runs])
def test_no_mutant_proves_another_claim(source, copies):
    mutated, outcomes = Counter(), Counter()
    for named, lines in source(60):
        new = {(lines[0]["problem"], lines[0]["k"] is None), *kinds(lines)}
        if all(mutated[each] >= copies for each in new):
            continue
        mutated.update(new)
        for number, mutant in edits(lines):
            try:
                claim = check(named, mutant)
            except Rejected as rejected:
                assert number <= rejected.line <= len(mutant) + 1
                outcomes["rejected"] += 1
            else:
                assert_true(named, claim)
                assert as_bytes([claim]) == as_bytes([lines[-1]["claim"]])
                outcomes["harmless"] += 1  # such as the ends of an edge in the other order
    assert outcomes["rejected"] > 10 * outcomes["harmless"] > 0


def proposals(graph, random):
    """Well-formed steps at every site, whether or not their rule applies there."""
    for v, neighbors in graph.items():
        yield {"step": "delete-vertex", "vertex": v}
        yield from ({"step": "delete-edge", "edge": [v, u]} for u in neighbors if v < u)
        for size in range(len(neighbors)):
            part = random.sample(sorted(neighbors), size)
            yield {"step": "split", "vertex": v, "part": part, "new_vertex": len(graph)}
    for four in combinations(graph, 4):
        if all(v in graph[u] for u, v in combinations(four, 2)):
            yield {"step": "delete-k4", "vertices": list(four)}
    for crown in [*combinations(graph, 1), *combinations(graph, 2)]:
        spans = [(side, v) for v in crown for side in spanned_edges(graph, v)]
        partner = dict(random.sample(spans, len(spans)))
        for head in ([*partner], [*partner][1:]):
            witness = [[*side, partner[side]] for side in head]
            head = [*map(list, head)]
            yield {"step": "crown", "vertices": list(crown), "head": head, "witness": witness}


@pytest.mark.parametrize("count", [40, pytest.param(1500, marks=pytest.mark.deep)])
def test_any_step_that_is_accepted_lowers_the_optimum_by_its_offset(count, monkeypatch):
    """A forger can fit the claim to the steps, so each step must be safe by itself."""
    # Labels only say where the paper looks for a crown. Safety must not rest on them.
    monkeypatch.setattr(Replay, "is_labeled", lambda *_: True)
    accepted = set()
    for seed, problem in product(range(count), Problem):
        named = sampled(seed) if seed else graph_of("ab ac ad bc bd cd")
        best, header = optimum(named.graph, problem), certify(named, problem)[0]
        for step in proposals(named.graph, Random(seed)):
            replay = Replay(named.names, named_edges(named), header)
            try:
                if not replay.take_quickly(as_bytes([step])):
                    replay.take(dict(step))
            except Rejected:
                continue
            assert optimum(replay.graph, problem) + replay.offset == best, step
            accepted.add(step["step"])
    assert accepted == {"delete-vertex", "delete-edge", "split", "delete-k4", "crown"}
