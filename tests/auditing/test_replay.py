"""`audit --run`: runs of made-up programs, judged against the specification on whole instances."""

import json
from collections import Counter
from itertools import combinations, islice
from random import Random

import networkx as nx
import pytest

from proofs_as_tests.support.certificates import as_bytes, certify, graph_of
from proofs_as_tests.support.command import trikernel
from trikernel import InputError, audit, structure
from trikernel.auditing.methods import METHODS
from trikernel.engine.instance import MutableInstance
from trikernel.engine.method_names import Method
from trikernel.engine.run import reduce
from trikernel.engine.sweep import sweep
from trikernel.interface.inputs.vertex_names import NamedGraph, number_vertices
from trikernel.paper import rules, steps
from trikernel.paper.definitions import Problem, triangles
from trikernel.paper.steps import Decide, DeleteEdge, DeleteK4, Pack, RemoveCrown, Swap
from trikernel.tools.certificates.writing import certificate_lines

KINDS = (*rules.SIMPLE_RULES, rules.make_maximal, *rules.PACKING_RULES, rules.labeled_crown)


def lines_of(named, taken, problem="packing", k=None):
    run = reduce(named.graph, Problem(problem), k, schedule=lambda *_: iter(taken))
    return list(certificate_lines(named, run))


def cliques(random):
    """Overlapping triangles and K4s, which give all the rules something to do."""
    network, n = nx.Graph(), random.randint(7, 12)
    for _ in range(random.randint(4, 10)):
        network.add_edges_from(
            combinations(random.sample(range(n), random.choice([3, 3, 3, 4])), 2)
        )
    if random.random() < 0.2:
        network.add_edges_from(combinations([0, 20, 21, 22], 2))
    return number_vertices(network)


def wandering_run(instance, random, haste):
    """Allowed steps, where each rule is passed over with this chance. And the first such slip."""
    taken, slip = [], None

    def greedy(it):
        offered = list(triangles(MutableInstance(it.G, it.S).unpacked))
        added = tuple(rules.greedy_packing(random.sample(offered, len(offered))))
        return [Pack((), added[: random.randint(1, 9)])] if added else []

    while not (taken and isinstance(taken[-1], Decide)):
        lowest = None
        for kind in KINDS:
            found = list(islice((greedy if kind is rules.make_maximal else kind)(instance), 4))
            if found:
                step = random.choice(found)
                if random.random() >= haste:
                    break
                lowest = lowest or step
        else:
            if not lowest or random.random() < 0.1:
                break
            step, lowest = lowest, None
        if lowest and step.rule and not slip:
            slip = len(taken) + 2, lowest.rule
        taken.append(step)
        instance = steps.after(instance, step)
    return taken, slip, rules.next_step(instance)


def test_the_first_step_out_of_order_and_an_early_stop_are_found():
    seen = Counter()
    for seed in range(300):
        random = Random(seed)
        named, problem = cliques(random), random.choice(list(Problem))
        k = random.choice([None, None, None, 0, 1, 4])
        start = MutableInstance(named.graph, (), problem, k).snapshot()
        taken, slip, left = wandering_run(start, random, random.choice([0, 0.1, 0.3, 0.6]))
        lines = lines_of(named, taken, problem, k)
        lemma = None if seed < 40 else 6
        loose, strict = (audit(named, run=lines, in_order=it, lemma=lemma) for it in (False, True))
        assert not [each for each in loose.checks + strict.checks if each.status == "fails"], seed
        if left and not loose.answer:
            assert loose.fault["line"] is None and loose.failed
            assert left.rule in loose.rules_left or not left.rule
            assert (f"Rule {left.rule}" if left.rule else "not maximal") in loose.fault["note"]
        else:
            assert loose.fault is None, seed
        if slip:
            line, rule = slip
            assert strict.fault["line"] == line, seed
            assert (f"Rule {rule} applies" if rule else "not maximal") in strict.fault["note"], seed
            seen[rule] += 1
        else:
            assert strict.fault == loose.fault, seed
    assert seen.keys() == {None, *range(1, 9)}, seen


@pytest.mark.parametrize("problem", ["packing", "covering"])
def test_our_own_runs_pass_and_give_the_same_report(problem):
    for seed in range(12):
        named = cliques(Random(seed))
        for schedule in ("paper", "sweep"):
            asked = {"schedule": schedule, "seed": seed or None}
            lines = certify(named, problem, k := [None, 3, 9][seed % 3], **asked)
            replayed = audit(named, run=lines, in_order=schedule == "paper")
            assert replayed.fault is None
            assert replayed.to_json() == audit(named, k, problem, **asked).to_json()


DIAMOND, K4 = graph_of("ab ac bc bd cd"), graph_of("ab ac ad bc bd cd")


def test_a_step_that_is_not_allowed_is_named_with_its_objects():
    report = audit(DIAMOND, run=lines_of(DIAMOND, [Pack((), ((0, 1, 2),)), DeleteEdge((1, 3))]))
    assert report.failed and (report.fault["line"], report.fault["rule"]) == (3, 2)
    assert (report.fault["edges"], report.fault["triangles"]) == ([["b", "d"]], [["b", "c", "d"]])
    assert report.rules_left == (9,)
    assert {each.status for each in report.checks if 9 in each.assumes} == {"skipped"}
    assert {each.title: each.status for each in report.checks}["Lemma 12"] == "holds"


@pytest.mark.parametrize(
    "step",
    [
        {"step": "delete-vertex", "vertex": 99},
        {"step": "split", "vertex": 0, "part": [1, 99], "new_vertex": 4},
        {"step": "split", "vertex": 0, "part": [0], "new_vertex": 4},
        {"step": "swap", "rule": 8, "removed": [[0, 1, 2], [0, 1, 99]], "added": []},
        {"step": "swap", "rule": 6, "removed": [], "added": []},
        {"step": "pack", "removed": [[7, 8, 9]], "added": []},
        {"step": "pack", "removed": [], "added": [[0, 1, 99]]},
        {"step": "crown", "vertices": [3], "head": [[1, 99]], "witness": []},
        {"step": "decide", "rule": 1, "answer": "yes"},
    ],
)
def test_a_wild_step_is_a_fault_and_can_be_drawn(step, tmp_path):
    named = graph_of("01 02 12 13 23")
    (path := tmp_path / "run").write_bytes(as_bytes([certify(named)[0], step]))
    assert audit(named, run=path).fault["line"] == 2
    done = trikernel("explain", "g6:Cz", "--run", path, "-o", tmp_path / "page.html")
    assert done.status == 1 and "line 2" in done.out


def test_the_claim_must_follow_and_nothing_may_follow_an_answer():
    *body, last = certify(K4, "covering", 5)
    wrong = {"claim": {**last["claim"], "offset": 1}}
    assert "offset" in audit(K4, run=[*body, wrong]).fault["note"]
    assert "missing" in audit(K4, run=body).fault["note"]
    assert audit(K4, run=[*body, body[-1], last]).fault["line"] == len(body) + 1


def test_in_order_a_swap_may_not_be_undone():
    old = ((0, 1, 2),)
    swap = Swap(6, old, ((0, 1, 3), (0, 2, 4)))
    sun = graph_of("01 02 12 03 13 04 24 15 25")
    again = [Pack((), old), swap, Pack(swap.added, old)]
    assert audit(sun, run=lines_of(sun, again), in_order=True).fault["line"] == 4
    # Out of order it may go on for longer than Lemma 5 counts, which does not refute that lemma.
    long = audit(
        sun, run=lines_of(sun, [*again, *again[1:] * 9, swap, *rest_of(sun, swap)]), lemma=5
    )
    assert long.fault is None and long.checks[0].status == "skipped"


def rest_of(named, swap):
    return [step for step, _ in rules.run(MutableInstance(named.graph, swap.added).snapshot())]


def test_the_certificate_may_number_the_vertices_in_its_own_way():
    lines = certify(graph_of("ab ac bc cd"))
    assert audit(graph_of("dc cb ba ca"), run=lines)


@pytest.mark.parametrize(
    ("change", "options", "cause"),
    [
        (lambda it: [], {}, "line 1"),
        (lambda it: certify(K4), {}, "another graph"),
        (lambda it: certify(DIAMOND, method="crown"), {}, "version 1"),
        (lambda it: [it[0], {"step": "pack", "added": []}], {}, 'line 2.*"removed"'),
        (lambda it: [it[0], "[" * 100_000], {}, "line 2"),
        (lambda it: [*it, it[1]], {}, "follow the claim"),
        (lambda it: 5, {}, "path or its lines"),
        (lambda it: as_bytes(it).decode(), {}, "is a path"),
        (list, {"k": 2}, "k = 2"),
        (list, {"problem": "covering"}, "covering"),
        (list, {"seed": 1}, "seed"),
        (list, {"packing": []}, "packing"),
        (list, {"method": "crown"}, "method"),
        (lambda it: None, {"in_order": True}, "needs a run"),
    ],
)
def test_bad_input(change, options, cause):
    with pytest.raises(InputError, match=cause):
        audit(DIAMOND, run=change(certify(DIAMOND)), **options)


def test_a_missed_rule_8_shows_in_order_although_rule_9_cleans_up(tmp_path):
    network = nx.from_graph6_bytes(b"EQzw")
    named = NamedGraph({v: set(network[v]) for v in network}, tuple(network))
    packing = ((0, 2, 5), (1, 4, 5))
    start = MutableInstance(named.graph, packing).snapshot()
    crown = next(rules.labeled_crown(start))
    rest = [step for step, _ in rules.run(steps.after(start, crown))]
    (path := tmp_path / "run").write_text(
        "".join(lines_of(named, [Pack((), packing), crown, *rest]))
    )
    assert trikernel("audit", "g6:EQzw", "--run", path).status == 0
    done = trikernel(
        "audit", "g6:EQzw", "--run", "-", "--in-order", "--json", stdin=path.read_bytes()
    )
    assert done.status == 1 and 8 in done.json["rules_left"]
    assert done.json["fault"]["note"].startswith("line 3 takes Rule 9, but Rule 8 applies")
    page = tmp_path / "page.html"
    assert trikernel("explain", "g6:EQzw", "--run", path, "-o", page).status == 0
    asked = ("explain", "g6:EQzw", "--run", path, "--in-order", "--frame", "rule-8", "-o")
    assert trikernel(*asked, page).status == 1 and "but Rule 8 applies" in page.read_text()
    assert trikernel("explain", "g6:EQzw", "--run", path, "-o", path).status == 2


@pytest.mark.parametrize(
    ("text", "slip"),
    [
        ("01 02 12", [DeleteEdge((0, 1))]),
        ("01 02 03 12 13 23 04 14", [DeleteK4((0, 1, 2, 3))]),
        (
            "01 02 12 23 24 34",
            [Pack((), ((0, 1, 2),)), Swap(7, ((0, 1, 2),), ((0, 1, 2), (2, 3, 4)))],
        ),
    ],
)
def test_our_own_run_is_held_to_the_rules_too(text, slip, monkeypatch):
    def schedule(instance, order):
        yield from slip
        yield from sweep(instance, order)

    monkeypatch.setitem(METHODS[Method.PAPER].schedules, "sweep", schedule)
    assert audit(graph_of(text), lemma=6).fault["rule"] == slip[-1].rule


@pytest.mark.parametrize("k", [None, 9])
@pytest.mark.parametrize(("named", "kind"), [(K4, DeleteK4), (DIAMOND, RemoveCrown)])
def test_k_must_fall_as_the_optimum_does(named, kind, k, monkeypatch):
    right = steps.drop
    monkeypatch.setattr(steps, "drop", lambda step, it: right(step, it) + isinstance(step, kind))
    assert audit(named, k, "covering").fault["rule"] == kind.rule


def test_rules_left_has_the_numbers():
    report = audit(graph_of("ab ac bc bd cd de"), packing=[("a", "b", "c")])
    assert report.rules_left == (2, 4, 9) and report.to_json()["rules_left"] == [2, 4, 9]
    assert audit(DIAMOND).rules_left == ()


def test_the_json_has_the_sets_and_values_of_structure():
    def bare(it):
        return frozenset(it) if isinstance(it, list | tuple | frozenset) else it

    for seed in range(20):
        named = cliques(Random(seed))
        packing = named.name_all(rules.greedy_packing(triangles(named.graph)))
        expected = structure(named, packing)
        found = json.loads(json.dumps(audit(named, packing=packing, lemma=6).to_json()))[
            "structure"
        ]
        after, transfers = found.pop("after"), found.pop("transfers")
        for key, members in found.items():
            assert set(map(bare, members)) == set(map(bare, getattr(expected, key)))
        for values, due in zip(after, expected.after, strict=True):
            assert {bare(it): n for it, n in values} == {bare(it): n for it, n in due.items()}
        for pairs, due in zip(transfers, expected.transfers, strict=True):
            assert [[*map(bare, it)] for it in pairs] == [[*map(bare, it)] for it in due]
    assert audit(DIAMOND, packing=[]).to_json()["structure"] is None


def test_a_vertex_and_its_copy_are_told_apart_in_the_structure():
    found = audit(graph_of("ab ac bc cd ce de")).to_json()["structure"]
    assert len({v for each in found["S3"] for v in each}) == 6
