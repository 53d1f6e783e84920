"""`trikernel solve`: the file that it writes, its progress, and Ctrl-C."""

import json
import os
import signal
import subprocess
import sys
import threading
from itertools import combinations

import networkx as nx
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from proofs_as_tests.support.command import trikernel
from tests.tools.solve.support import assert_solves
from trikernel.errors import InputError
from trikernel.interface.cli import output
from trikernel.interface.cli import process as signals
from trikernel.interface.inputs.packing import read_packing
from trikernel.interface.inputs.read import read_graph
from trikernel.interface.inputs.vertex_names import number_vertices
from trikernel.interface.outputs import atomic
from trikernel.interface.outputs.solutions import render_solution, solution_format
from trikernel.paper.definitions import Problem
from trikernel.tools.solve.solver import Search

FORMATS = ["txt", "csv", "tsv", "json"]
NAMES = st.text(" ,;\"'#%[]{}()\\=-.:\t\n\x1b\xa0é01ab", max_size=4)


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("graph", ["example:karate", "g6:Cr"])
def test_a_written_packing_reads_back(tmp_path, format, graph):
    path = tmp_path / f"packing.{format}"
    solved = trikernel("solve", graph, "-o", path, "--json").json
    again = trikernel("kernelize", graph, "--packing", path, "--json")
    assert again.status == 0
    named = read_graph(graph).named
    assert [*map(list, named.name_all(read_packing(str(path), named)))] == solved["solution"]


@settings(derandomize=True, database=None, deadline=None, max_examples=60)
@given(st.lists(NAMES, min_size=6, max_size=6, unique=True))
@example(["[1,", "2", "3]", "#", "a b", "1,5"])
@example(["source", "target", "x", "{", "=1", "-2"])
def test_names_survive_or_are_refused_beforehand(tmp_path_factory, names):
    packing, covering = [names[:3], names[3:]], [names[:2], names[3:5]]
    named = number_vertices([side for each in packing for side in combinations(each, 2)])
    for format in FORMATS:
        path = tmp_path_factory.getbasetemp() / f"solution.{format}"
        path.write_text(render_solution(covering, Problem.COVERING, format), encoding="utf-8")
        if format != "json" or all(names):  # the reader takes "" for a missing name
            assert [*map(list, read_graph(str(path)).named.spelled_edges())] == covering
        try:
            solution_format(path, Problem.PACKING, names)
        except InputError:
            assert format != "json"
            assert any(not it.isprintable() or it.lstrip()[:1] in "=-" for it in names)
        else:
            path.write_text(render_solution(packing, Problem.PACKING, format), encoding="utf-8")
            assert [*map(list, named.name_all(read_packing(str(path), named)))] == packing


def test_a_written_covering_leaves_no_triangle(tmp_path):
    path = tmp_path / "covering.txt"
    options = ("--problem", "covering", "--time-limit", 0, "-o", path)
    assert trikernel("solve", "example:les-miserables", *options).status == 0
    assert_solves(nx.les_miserables_graph().edges, "covering", nx.read_edgelist(path).edges)


@pytest.mark.parametrize("name", ["missing/out.txt", "out.g6", "out.csv", "graph.txt"])
def test_a_file_that_will_not_do_is_refused_before_the_search(tmp_path, monkeypatch, name):
    monkeypatch.setattr(Search, "run", lambda *_: pytest.fail("the search was started"))
    (graph := tmp_path / "graph.txt").write_text(text := "=a b\nb c\nc =a\n")
    done = trikernel("solve", graph, "-o", tmp_path / name)
    assert (done.status, [*tmp_path.iterdir()], graph.read_text()) == (2, [graph], text)


def test_a_full_disk_loses_neither_the_old_file_nor_the_solution(tmp_path, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(atomic.os, "fsync", full)
    (path := tmp_path / "out.txt").write_text("old")
    done = trikernel("solve", "g6:Bw", "-o", path)
    assert (done.status, [*tmp_path.iterdir()], path.read_text()) == (2, [path], "old")
    assert "{0, 1, 2}" in done.out and "no space" in done.err


def test_a_log_gets_each_line_once_and_nothing_from_quick_work(monkeypatch):
    lines, written = [], threading.Semaphore(0)
    monkeypatch.setattr(output, "warn", lambda line: (lines.append(line), written.release()))
    with output.progress("solving", log_after=600) as show:
        show("quick")
    with output.progress("solving", log_after=0.001) as show:
        for line in ("first", "second"):
            show(line)
            assert written.acquire(timeout=60) and not written.acquire(timeout=0.02)
    assert lines == ["first", "second"]


@pytest.mark.skipif(os.name != "posix", reason="signals a process group")
@pytest.mark.parametrize(("name", "vertices"), [("SIGINT", 60), ("SIGTERM", 38)])
def test_an_interrupt_gives_the_best_so_far(tmp_path, name, vertices):
    network, path = nx.gnp_random_graph(vertices, 0.45, seed=1), tmp_path / "best.json"
    graph = "g6:" + nx.to_graph6_bytes(network, header=False).decode().strip()
    command = [sys.executable, "-m", "trikernel", "solve", graph, "--problem", "covering"]
    with subprocess.Popen(
        [*command, "--json", "-o", path],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        process_group=0,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        try:
            lower, upper = (int(it) for it in process.stderr.readline().split() if it.isdigit())
            os.killpg(process.pid, getattr(signal, name))
            out, err = process.communicate(timeout=60)
        finally:
            process.kill()
    reply = json.loads(out)
    assert (process.returncode, "Traceback" in err) == (130, False)
    assert lower <= reply["lower"] < reply["upper"] == len(reply["solution"]) <= upper
    assert_solves(nx.relabel_nodes(network, str).edges, "covering", reply["solution"])
    assert json.loads(path.read_text()) == reply["solution"]


@pytest.mark.skipif(os.name != "posix", reason="sends signals")
@pytest.mark.parametrize("echo", [True, False])
def test_a_second_signal_while_it_saves_loses_nothing(tmp_path, monkeypatch, echo):
    """An echo of the first is ignored. A later one stops the saving, so the solution is printed."""
    monkeypatch.setattr(signals, "ECHO_SECONDS", 600 if echo else -1)
    monkeypatch.setattr(Search, "run", lambda *_: signal.raise_signal(signal.SIGTERM))
    monkeypatch.setattr(os, "fsync", lambda _: signal.raise_signal(signal.SIGTERM))
    (path := tmp_path / "out.txt").write_text("old")
    done = trikernel("solve", "g6:Bw", "-o", path)
    assert (done.status, [*tmp_path.iterdir()]) == (130, [path])
    assert path.read_text().endswith("0 1 2\n" if echo else "old")
    assert ("{0, 1, 2}" in done.out, "Wrote" in done.out) == (not echo, echo)


def test_bounds_do_not_hold_if_an_interrupt_comes_before_the_limit(monkeypatch):
    monkeypatch.setattr(Search, "run", lambda *_: signal.raise_signal(signal.SIGTERM))
    done = trikernel("solve", "g6:D~{", "--time-limit", 600, "--json")
    assert (done.status, done.json["holds"]) == (130, False)


def test_standard_output_takes_the_solution_alone():
    done = trikernel("solve", "g6:Bw", "-o", "-")
    assert (done.status, done.out.splitlines()[-1]) == (0, "0 1 2")
    assert "Optimum 1" in done.err
