"""`solve`: its optima, its bounds under a deadline, and the command."""

import json
import math
import subprocess
import sys
import threading
from itertools import count, pairwise
from random import Random
from unittest.mock import Mock

import networkx as nx
import pytest

import trikernel
from proofs_as_tests.support.command import invoke
from tests.tools.solve import stand_ins
from tests.tools.solve.support import GRAPHS, assert_solves, complete, exact_optimum
from trikernel.auditing.exhaustive_search import optimum
from trikernel.engine.mutable_graph import graph_from
from trikernel.errors import InputError
from trikernel.interface.api import solving as solution
from trikernel.interface.inputs.read import read_graph
from trikernel.paper.definitions import Problem, edges
from trikernel.tools.processes import job
from trikernel.tools.solve import solver, worker
from trikernel.tools.solve.integer_program import Found, HighsFailed, optimize
from trikernel.tools.solve.piece import CheckFailed, Piece
from trikernel.tools.solve.solver import Search, bounds_of
from trikernel.tools.solve.worker import Worker


def scattered(seed, parts=12):
    """Small random graphs, of which each shares a vertex with the next."""
    random = Random(seed)
    return graph_from(
        side
        for i in range(parts)
        for side in random.sample(complete(8, 7 * i), random.randint(9, 19))
    )


def assert_honest(graph, problem, found, best):
    assert_solves(edges(graph), problem, found.solution)
    assert len(found.solution) == (found.lower if problem == "packing" else found.upper)
    assert found.lower <= best <= found.upper <= 3 * found.lower


def solve(graph, problem, time_limit=None):
    return trikernel.solve(edges(graph), problem, time_limit=time_limit)


def set_clock(monkeypatch, clock):
    for module in (solution, solver, worker):
        monkeypatch.setattr(module, "monotonic", clock)


def run(*arguments):
    return invoke("solve", *arguments)


@pytest.mark.parametrize("problem", Problem)
@pytest.mark.parametrize("parts", [60, pytest.param(3000, marks=pytest.mark.deep)])
def test_solutions_are_as_good_as_exhaustive_search(problem, parts):
    graph = scattered(1, parts)
    found = solve(graph, problem)
    assert_honest(graph, problem, found, optimum(graph, problem))
    assert (found.lower, found.optimal, found.warnings) == (found.upper, True, ())


@pytest.mark.parametrize("problem", Problem)
@pytest.mark.parametrize("seed", [0, 1, 2])
def test_more_time_is_never_worse(problem, seed, monkeypatch):
    """A clock that ticks at each reading stops the search in each of its stages."""
    monkeypatch.setattr(Piece, "fits", lambda *_: False)  # leaves HiGHS out
    graph = graph_from(nx.powerlaw_cluster_graph(40, 4, 0.9, seed).edges)
    best, outcomes = exact_optimum(graph, problem), []
    for ticks in [*range(0, 150, 5), 200, 400, 800, 1600]:
        set_clock(monkeypatch, count().__next__)
        found = solve(graph, problem, ticks)
        assert_honest(graph, problem, found, best)
        outcomes.append((found.lower, -found.upper))
    for side in zip(*outcomes, strict=True):
        assert list(side) == sorted(side)
    assert len(set(outcomes)) > 2


@pytest.mark.parametrize("problem", Problem)
def test_the_core_keeps_a_better_solution_of_the_input(problem, monkeypatch):
    """Here the input's is optimal, and no search follows that could make up for its loss."""
    monkeypatch.setattr(Worker, "pack", lambda *_: None)
    monkeypatch.setattr(Piece, "fits", lambda *_: False)
    graph = scattered(5, parts=40)
    under_way = Search(graph, problem)
    for piece in under_way.pieces:
        piece.learn(Found(optimize(piece.edges, problem).solution))
    under_way.run(math.inf)
    assert len(under_way.best().parts) == optimum(graph, problem)


def test_a_covering_is_bounded_by_the_packing_that_the_same_time_finds(monkeypatch):
    monkeypatch.setattr(Piece, "fits", lambda *_: False)
    graph = graph_from(nx.gnp_random_graph(40, 0.4, seed=1).edges)
    for limit in (0, None):
        assert solve(graph, "covering", limit).lower >= solve(graph, "packing", limit).lower


def test_the_bounds_are_shown_as_they_move():
    shown = []
    under_way = Search(graph := scattered(1, 30), Problem.COVERING, shown.append)
    under_way.run(math.inf)
    assert all(earlier & later == later for earlier, later in pairwise(shown))
    assert len(set(shown)) > 2 and shown[-1].exact == optimum(graph, Problem.COVERING)


def test_python_gets_its_own_names_and_the_commands_fields():
    grid = nx.relabel_nodes(nx.karate_club_graph(), lambda v: divmod(v, 6))
    found = trikernel.solve(grid)
    assert_solves(grid.edges, "packing", found.solution)
    assert (found.lower, found.upper, found.optimal, bool(found)) == (16, 16, True, True)
    reply = json.loads(run("example:karate", "--json").stdout)
    assert json.loads(json.dumps(found.to_json())).keys() == reply.keys() - {"read"}


@pytest.mark.parametrize("bad", [{"problem": "x"}, {"time_limit": -1}, {"time_limit": "1"}])
def test_bad_arguments_are_refused(bad):
    with pytest.raises(InputError, match=next(iter(bad))):
        trikernel.solve([], **bad)


def test_tiny_pieces_do_not_go_on_long_after_the_deadline(monkeypatch):
    set_clock(monkeypatch, count(step=0.3).__next__)
    monkeypatch.setattr(solver, "optimum", searched := Mock(side_effect=optimum))
    graph = graph_from(side for i in range(50) for side in complete(5, 5 * i))
    found = bounds_of(graph, Problem.PACKING, 0)
    assert found.lower <= 100 <= found.upper and 0 < searched.call_count < 5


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

    def improve(_, piece, seconds, report):
        turns.append((len(piece.edges), seconds))
        if len(piece.edges) == 10:
            report(Found(bound=len(piece.best)))
        else:
            now[0] += seconds

    set_clock(monkeypatch, lambda: now[0])
    monkeypatch.setattr(Worker, "improve", improve)
    graph = graph_from([*complete(17), *complete(5, 20), *complete(11, 30)])
    Search(graph, Problem.PACKING).run(10.5, use_rules=False)
    assert turns == [(10, 0.5), (55, 0.5), (55, 5.0), (136, 5.0)]


def test_cliques_and_highs_each_get_more_of_a_longer_limit(monkeypatch):
    set_clock(monkeypatch, lambda: 0.0)
    pieces, limits = [Mock(triangles=100_000)], [0, 1, 5, 6, 9, 10, 11, 100]
    ends = [solver._end_of_cliques(pieces, limit) for limit in limits]
    left = [limit - end for limit, end in zip(limits, ends, strict=True)]
    assert ends == sorted(ends) and left == sorted(left)
    assert ends[2] > left[2] and ends[-1] == left[-1]


def test_a_piece_too_large_for_the_time_is_not_given_to_highs(monkeypatch):
    set_clock(monkeypatch, lambda: 0.0)
    monkeypatch.setattr(Worker, "pack", lambda *_: None)
    monkeypatch.setattr(job.Job, "start", lambda *_: pytest.fail("HiGHS was started"))
    graph = graph_from(complete(60))  # 34,220 triangles
    assert_honest(graph, "packing", solve(graph, Problem.PACKING, 1.0), 580)  # Schönheim


@pytest.mark.parametrize("n", [5, 6, 31, 60])
def test_a_clique_is_covered_without_highs(n, monkeypatch):
    monkeypatch.setattr(Worker, "improve", lambda *_: pytest.fail("HiGHS was asked"))
    found = solve(graph_from(complete(n)), Problem.COVERING)
    assert found.lower == found.upper == n * (n - 1) // 2 - (n // 2) * ((n + 1) // 2)


def with_highs_replaced(monkeypatch, stand_in):
    monkeypatch.setattr(worker, "SMALL", 0)
    monkeypatch.setattr(worker, "optimize", stand_in)


def test_a_highs_that_overruns_is_ended_and_its_findings_are_kept(monkeypatch, processes):
    with_highs_replaced(monkeypatch, stand_ins.overruns)
    piece = Piece(complete(5), Problem.PACKING)
    for module in (worker, job):
        monkeypatch.setattr(module, "monotonic", lambda: 99.0 if piece.bounds.upper == 2 else 0.0)
    Worker(math.inf).improve(piece, 1.0, piece.learn)
    assert piece.bounds.upper == 2
    assert [not process.is_alive() for process in processes] == [True]


@pytest.mark.parametrize(
    ("stand_in", "warning"),
    [(stand_ins.dies, "died"), (stand_ins.exhausts_memory, "out of memory")],
)
def test_a_highs_that_fails_leaves_honest_bounds(stand_in, warning, monkeypatch, processes):
    with_highs_replaced(monkeypatch, stand_in)
    result = run("g6:D~{", "--json")  # K5
    reply = json.loads(result.stdout)
    assert (reply["lower"], reply["upper"], reply["optimal"]) == (2, 3, False)
    assert (result.exit_code, reply["holds"]) == (3, False)
    assert warning in result.stderr
    assert [not process.is_alive() for process in processes] == [True]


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
    assert not found and not found.holds
    assert solve(graph_from(complete(5)), Problem.PACKING, 600)  # which asks only for bounds


def test_an_interrupt_stops_highs_in_this_process():
    """Covering this graph would take HiGHS far longer than a test may."""
    piece = Piece(edges(graph_from(nx.gnp_random_graph(26, 0.7, seed=1).edges)), Problem.COVERING)
    threads = set(threading.enumerate())
    with pytest.raises(KeyboardInterrupt):
        Worker().improve(piece, math.inf, Mock(side_effect=KeyboardInterrupt))
    assert set(threading.enumerate()) <= threads


def test_rules_that_are_long_between_steps_are_ended(monkeypatch, processes):
    monkeypatch.setattr(worker, "SMALL_FOR_SWAPS", 0)
    monkeypatch.setattr(worker, "swap", stand_ins.overruns)
    piece = Piece(complete(5), Problem.PACKING)
    for module in (worker, job):
        monkeypatch.setattr(module, "monotonic", lambda: 99.0 if piece.bounds.upper == 2 else 0.0)
    Worker(1.0).pack(piece, piece.learn)
    assert [not process.is_alive() for process in processes] == [True]


def test_the_rules_find_the_same_in_another_process(monkeypatch, processes):
    monkeypatch.setattr(Piece, "fits", lambda *_: False)
    graph = graph_from(nx.gnp_random_graph(30, 0.5, seed=1).edges)
    here = solve(graph, "packing", 600)
    monkeypatch.setattr(worker, "SMALL_FOR_SWAPS", 0)
    assert solve(graph, "packing", 600) == here != solve(graph, "packing", 0)
    assert len(processes) == 1


@pytest.mark.parametrize(
    ("problem", "wrong"), [("packing", ((0, 1, 2), (0, 1, 3), (2, 3, 4))), ("covering", ((0, 1),))]
)
def test_a_wrong_solution_of_a_piece_is_not_kept(problem, wrong):
    with pytest.raises(CheckFailed, match=f"not a {problem}"):
        Piece(complete(5), Problem(problem)).learn(Found(wrong))


@pytest.mark.parametrize("problem", Problem)
def test_a_wrong_solution_is_not_printed(problem, monkeypatch):
    lift = getattr(solver, f"lift_{problem}")

    def with_a_repeat(*arguments):
        first, _, *others = lift(*arguments)
        return [first, first, *others]

    monkeypatch.setattr(solver, f"lift_{problem}", with_a_repeat)
    result = run("example:karate", "--problem", problem, "--time-limit", 0)
    assert (result.exit_code, result.stdout) == (1, "")
    assert f"not a {problem}" in result.stderr


def test_a_bound_that_a_solution_beats_is_a_failure():
    piece = Piece(complete(5), Problem.PACKING)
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
