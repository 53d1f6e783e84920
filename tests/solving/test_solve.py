"""`solve`: its optima, its bounds under a deadline, and the command."""

import json
import math
import subprocess
import sys
from concurrent.futures import Future
from itertools import combinations, count
from pathlib import Path
from random import Random
from unittest.mock import Mock

import networkx as nx
import pytest

from support.command import invoke
from tests.solving import stand_ins
from tests.solving.support import exact_optimum
from trikernel.engine.instance import MutableInstance
from trikernel.errors import InputError
from trikernel.formats.read import read_graph
from trikernel.graph import edge_pieces, graph_from
from trikernel.optimum import optimum
from trikernel.paper.definitions import Problem, edges
from trikernel.solving import job, worker
from trikernel.solving import solve as solving
from trikernel.solving.exact import Found, HighsFailed, optimize
from trikernel.solving.piece import CheckFailed, Piece
from trikernel.solving.solve import bounds_of, solve, solve_pieces
from trikernel.solving.worker import Worker

GRAPHS = Path(__file__).parents[3] / "shared" / "graphs"


def complete(n, first=0):
    return list(combinations(range(first, first + n), 2))


def scattered(seed, parts=12):
    """Small random graphs, of which each shares a vertex with the next."""
    random = Random(seed)
    return graph_from(
        side
        for i in range(parts)
        for side in random.sample(complete(8, 7 * i), random.randint(9, 19))
    )


def assert_solves(pairs, problem, parts):
    """By networkx, so as not to lean on the check inside `solve`."""
    network = nx.Graph(list(pairs))
    for part in parts:
        assert len(part) == (3 if problem == "packing" else 2)
        for side in combinations(part, 2):
            network.remove_edge(*side)  # raises if it is missing, or used twice
    assert problem == "packing" or not any(nx.triangles(network).values())


def assert_honest(graph, problem, found, best):
    assert_solves(edges(graph), problem, found.parts)
    assert len(found.parts) == (found.lower if problem == "packing" else found.upper)
    assert found.lower <= best <= found.upper <= 3 * found.lower


def run(*arguments):
    return invoke("solve", *arguments)


@pytest.mark.parametrize("problem", Problem)
@pytest.mark.parametrize("parts", [60, pytest.param(3000, marks=pytest.mark.deep)])
def test_solutions_are_as_good_as_exhaustive_search(problem, parts):
    graph = scattered(1, parts)
    found = solve(graph, problem)
    assert_honest(graph, problem, found, optimum(graph, problem))
    assert (found.lower, found.unsolved, found.warnings) == (found.upper, 0, ())


@pytest.mark.parametrize("problem", Problem)
def test_a_reduction_may_be_stopped_after_any_step(problem, monkeypatch):
    monkeypatch.setattr(Piece, "fits", lambda *_: False)  # leaves HiGHS out
    graph = scattered(2, parts=8)
    best, outcomes = optimum(graph, problem), set()
    for deadline in range(0, 200, 2):
        monkeypatch.setattr(solving, "monotonic", count().__next__)  # a tick for each step
        found = solve(graph, problem, deadline)
        assert_honest(graph, problem, found, best)
        outcomes.add(found)
    assert len(outcomes) > 2


@pytest.mark.parametrize("problem", Problem)
def test_what_highs_reports_on_the_way_is_true(problem):
    best = 13 if problem is Problem.PACKING else 45 - 5 * 5  # Schönheim; Mantel
    for seconds in (0.0, 0.001, 0.01, 0.2):
        reports = []
        reports.append(optimize(complete(10), problem, seconds=seconds, report=reports.append))
        for found in reports:
            if found.solution is not None:
                assert_solves(complete(10), problem, found.solution)
            if found.bound is not None:
                assert found.bound >= best if problem is Problem.PACKING else found.bound <= best


@pytest.mark.parametrize("problem", Problem)
@pytest.mark.parametrize("use_rules", [True, False])
def test_bounds_hold_without_time_and_meet_with_it(problem, use_rules):
    graph = graph_from([*edges(scattered(3)), *complete(7, 100)])
    best = optimum(scattered(3), problem) + (7 if problem == "packing" else 9)  # Fano; Mantel
    hurried = bounds_of(graph, problem, 0, use_rules)
    assert hurried.lower <= best <= hurried.upper
    assert bounds_of(graph, problem, math.inf, use_rules).exact == best


def test_easy_pieces_are_tried_first_and_hard_ones_share_the_rest(monkeypatch):
    now, turns = [0.0], []

    def improve(_, piece, seconds):
        turns.append((len(piece.edges), seconds))
        if len(piece.edges) == 10:
            piece.learn(Found(bound=len(piece.best)))
        else:
            now[0] += seconds

    monkeypatch.setattr(solving, "monotonic", lambda: now[0])
    monkeypatch.setattr(Worker, "improve", improve)
    graph = graph_from([*complete(17), *complete(5, 20), *complete(11, 30)])
    solve_pieces(MutableInstance(graph), edge_pieces(graph), 10.5)
    assert turns == [(10, 0.5), (55, 0.5), (55, 5.0), (136, 5.0)]


def test_a_piece_too_large_for_the_time_is_not_given_to_highs(monkeypatch):
    monkeypatch.setattr(solving, "monotonic", lambda: 0.0)
    monkeypatch.setattr(job.Job, "start", lambda *_: pytest.fail("HiGHS was started"))
    graph = graph_from(complete(60))  # 34,220 triangles
    assert_honest(graph, "packing", solve(graph, Problem.PACKING, 1.0), 580)  # Schönheim


@pytest.mark.parametrize("n", [5, 6, 31, 60])
def test_a_clique_is_covered_without_highs(n, monkeypatch):
    monkeypatch.setattr(Worker, "improve", lambda *_: pytest.fail("HiGHS was asked"))
    found = solve(graph_from(complete(n)), Problem.COVERING)
    assert found.lower == found.upper == n * (n - 1) // 2 - (n // 2) * ((n + 1) // 2)


@pytest.fixture
def processes(monkeypatch):
    started, popen = [], subprocess.Popen

    def start(*arguments, **options):
        started.append(popen(*arguments, **options))
        return started[-1]

    monkeypatch.setattr(subprocess, "Popen", start)
    return started


def with_highs_replaced(monkeypatch, stand_in):
    monkeypatch.setattr(worker, "SMALL", 0)
    monkeypatch.setattr(worker, "optimize", stand_in)


def test_a_highs_that_overruns_is_ended_and_its_findings_are_kept(monkeypatch, processes):
    with_highs_replaced(monkeypatch, stand_ins.overruns)
    piece = Piece(complete(5), MutableInstance(graph_from(complete(5)), [(0, 1, 2), (0, 3, 4)]))
    for module in (worker, job):
        monkeypatch.setattr(module, "monotonic", lambda: 99.0 if piece.bounds.upper == 2 else 0.0)
    Worker(math.inf).improve(piece, 1.0)
    assert piece.bounds.upper == 2
    assert [process.poll() is not None for process in processes] == [True]


@pytest.mark.parametrize(
    ("stand_in", "warning"),
    [(stand_ins.dies, "died"), (stand_ins.exhausts_memory, "out of memory")],
)
def test_a_highs_that_fails_leaves_honest_bounds(stand_in, warning, monkeypatch, processes):
    with_highs_replaced(monkeypatch, stand_in)
    result = run("g6:D~{", "--json")  # K5
    reply = json.loads(result.stdout)
    assert (reply["lower"], reply["upper"], reply["optimal"]) == (2, 3, False)
    assert warning in result.stderr
    assert [process.poll() is not None for process in processes] == [True]


@pytest.mark.parametrize(("small", "started"), [(10, 0), (9, 1)])
def test_only_a_large_piece_gets_a_process(small, started, monkeypatch, processes):
    monkeypatch.setattr(worker, "SMALL", small)
    found = solve(graph_from(complete(5)), Problem.PACKING)  # ten triangles
    assert (found.lower, found.upper, len(processes)) == (2, 2, started)


@pytest.mark.parametrize(
    ("error", "warning"), [(HighsFailed("HiGHS failed"), "failed"), (MemoryError(), "memory")]
)
def test_a_highs_that_fails_in_this_process_leaves_honest_bounds(error, warning, monkeypatch):
    monkeypatch.setattr(worker, "optimize", Mock(side_effect=error))
    found = solve(graph_from(complete(5)), Problem.PACKING)
    assert (found.lower, found.upper) == (2, 3) and warning in found.warnings[0]


def test_an_interrupt_stops_highs_in_this_process(monkeypatch):
    """Covering this graph would take HiGHS far longer than a test may."""
    futures = []

    def interrupted(future):
        futures.append(future)
        raise KeyboardInterrupt

    monkeypatch.setattr(Future, "result", interrupted)
    with pytest.raises(KeyboardInterrupt):
        solve(graph_from(nx.gnp_random_graph(26, 0.7, seed=1).edges), Problem.COVERING)
    assert ["Interrupted" in str(future.exception()) for future in futures] == [True]


@pytest.mark.parametrize("problem", Problem)
def test_a_wrong_solution_is_not_printed(problem, monkeypatch):
    lift = getattr(solving, f"lift_{problem}")

    def with_a_repeat(*arguments):
        first, _, *others = lift(*arguments)
        return [first, first, *others]

    monkeypatch.setattr(solving, f"lift_{problem}", with_a_repeat)
    result = run("example:karate", "--problem", problem, "--time-limit", 0)
    assert (result.exit_code, result.stdout) == (1, "")
    assert f"not a {problem}" in result.stderr


def test_a_bound_that_a_solution_beats_is_a_failure():
    piece = Piece(complete(5), MutableInstance(graph_from(complete(5)), [(0, 1, 2), (0, 3, 4)]))
    with pytest.raises(CheckFailed, match="2 > 1"):
        piece.learn(Found(bound=1))


@pytest.mark.parametrize("problem", Problem)
def test_karate_from_the_shell(problem):
    command = [sys.executable, "-m", "trikernel", "solve", "example:karate", "--json"]
    done = subprocess.run([*command, "--problem", problem], capture_output=True, check=True)
    reply = json.loads(done.stdout)
    assert (reply["lower"], reply["upper"], len(reply["solution"]), done.stderr) == (
        16,
        16,
        16,
        b"",
    )
    pairs = [(str(u), str(v)) for u, v in nx.karate_club_graph().edges]
    assert_solves(pairs, problem, reply["solution"])


@pytest.mark.parametrize("problem", Problem)
@pytest.mark.parametrize(
    ("file", "optima"),
    [
        ("karate.gml", (16, 16)),
        ("soc-dolphins.mtx", (32, 32)),
        ("power.graph", (378, 399)),
        ("ex001.gr.xz", (159, 163)),
        pytest.param("NY.gr.xz", (6216, 6220), marks=pytest.mark.deep),
    ],
)
def test_optima_from_an_independent_integer_program(file, optima, problem):
    if not (GRAPHS / file).exists():
        pytest.skip(f"needs ../shared/graphs/{file}")
    graph, best = read_graph(str(GRAPHS / file)).named.graph, optima[problem == "covering"]
    found = solve(graph, problem)
    assert_honest(graph, problem, found, best)
    assert found.lower == found.upper == exact_optimum(graph, problem)


def test_no_time_gives_the_free_bounds(processes):
    result = run("g6:D~{", "--time-limit", 0)
    assert (result.exit_code, processes) == (0, [])
    assert "2 <= optimum <= 3" in result.stdout


@pytest.mark.parametrize("limit", ["inf", "1e300"])
def test_a_limit_beyond_any_clock_is_no_limit(limit):
    assert json.loads(run("g6:D~{", "--time-limit", limit, "--json").stdout)["optimal"]


@pytest.mark.parametrize("limit", ["-1", "nan", "-inf"])
def test_a_limit_that_is_no_duration_is_refused(limit):
    with pytest.raises(InputError, match="--time-limit"):
        run("example:karate", "--time-limit", limit)


@pytest.mark.parametrize("problem", Problem)
@pytest.mark.parametrize("graph6", ["?", "Cr"])
def test_without_triangles_the_solution_is_empty(graph6, problem):
    reply = json.loads(run(f"g6:{graph6}", "--problem", problem, "--json").stdout)
    assert (reply["lower"], reply["upper"], reply["solution"]) == (0, 0, [])


def test_names_cannot_act_on_the_terminal(tmp_path):
    (tmp_path / "g.txt").write_text("a\u202e b\nb c\nc a\u202e\n", encoding="utf-8")
    assert "{a\\u202e, b, c}" in run(tmp_path / "g.txt").stdout
