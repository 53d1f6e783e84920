"""However a census ends, it keeps its checkpoint and leaves no process behind."""

import json
import os
import signal
import subprocess
import sys
import threading
import time
from contextlib import contextmanager, suppress

import psutil
import pytest
from distributed import LocalCluster

from proofs_as_tests.support.command import trikernel
from trikernel.tools.census import cluster as clusters

GRAPH, REDUCED_PAIRS = b"EUZw\n", 5  # from the audit notes


def wait_for(condition):
    for _ in range(1200):
        if condition():
            return
        time.sleep(0.05)
    pytest.fail("waited a minute in vain")


def is_alive(process):
    with suppress(psutil.NoSuchProcess):
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    return False


def workers_of(parent):
    return [it for it in parent.children() if "--process-name" in it.cmdline()]


@pytest.fixture
def path(tmp_path):
    return tmp_path / "checkpoint.json"


@contextmanager
def running(path, hang_up=signal.SIG_DFL, saved=True):
    """A long census, and its workers once they are there. None of them may outlive it."""

    def as_in_a_terminal():
        signal.signal(signal.SIGINT, signal.default_int_handler)
        signal.signal(signal.SIGHUP, hang_up)

    graphs = path.with_name("graphs.g6")
    graphs.write_bytes(GRAPH * 200_000)
    command = [sys.executable, "-m", "trikernel", "census", graphs, "--checkpoint", path]
    with subprocess.Popen(
        [*command, "--jobs", "2"],
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=as_in_a_terminal,
        process_group=0,
    ) as process:
        parent = psutil.Process(process.pid)
        wait_for(lambda: len(workers_of(parent)) == 2 and (path.exists() or not saved))
        children = parent.children()  # with loky's trackers of resources
        try:
            yield process, workers_of(parent)
            wait_for(lambda: not any(map(is_alive, children)))
        finally:
            for each in (process, *filter(is_alive, children)):
                each.kill()


def counted(path):
    return json.loads(path.read_text())["tally"]["graphs"]


def resumes(path):
    total = counted(path) + 3
    report = trikernel("census", "--json", "--checkpoint", path, stdin=GRAPH * total).json
    return (report["graphs"], report["reduced_pairs"]) == (total, REDUCED_PAIRS * total)


@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGHUP", "SIGKILL"])
def test_a_run_resumes_after_a_signal(path, name):
    with running(path) as (process, _):
        process.send_signal(getattr(signal, name))
        if name != "SIGKILL":  # as `timeout` does, and a terminal
            os.killpg(process.pid, getattr(signal, name))
        assert process.communicate(timeout=60)[1] == ""
    assert process.returncode == (-signal.SIGKILL if name == "SIGKILL" else 130)
    assert resumes(path)


def test_workers_that_are_interrupted_as_they_start_say_nothing(path):
    with running(path, saved=False) as (process, _):
        os.killpg(process.pid, signal.SIGINT)
        assert (process.communicate(timeout=60)[1], process.returncode) == ("", 130)


def test_under_nohup_it_goes_on_until_a_worker_dies(path):
    with running(path, hang_up=signal.SIG_IGN) as (process, its_workers):
        process.send_signal(signal.SIGHUP)
        before = counted(path)
        wait_for(lambda: counted(path) > before)
        its_workers[0].kill()
        said = process.communicate(timeout=60)[1]
    assert (process.returncode, said.count("\n")) == (3, 1), said
    assert "a worker process died" in said
    assert f"after {counted(path):,} graphs" in said
    assert resumes(path)


@pytest.mark.parametrize(
    ("lost", "cause"),
    # Dask tries to reach its scheduler for half a minute.
    [("worker", "workers died"), pytest.param("scheduler", "lost", marks=pytest.mark.deep)],
)
def test_a_cluster_that_is_lost_gives_no_verdict(path, monkeypatch, lost, cause):
    monkeypatch.setattr(clusters, "RESTART_SECONDS", 1)
    with LocalCluster(
        n_workers=1, threads_per_worker=1, host="127.0.0.1", dashboard_address="127.0.0.1:0"
    ) as cluster:

        def lose():
            wait_for(path.exists)
            cluster.sync((cluster.workers[0] if lost == "worker" else cluster.scheduler).close)

        loser = threading.Thread(target=lose)
        loser.start()
        options = ["--cluster", cluster.scheduler_address, "--checkpoint", path]
        done = trikernel("census", *options, stdin=GRAPH * 200_000)
        loser.join()
    assert (done.status, done.out) == (3, "")
    assert cause in done.err
    assert resumes(path)


def test_workers_that_die_after_the_last_graph_is_read_give_no_verdict(monkeypatch):
    monkeypatch.setattr(clusters, "RESTART_SECONDS", 0.5)
    submit = clusters.Cluster.submit
    with LocalCluster(
        n_workers=1, threads_per_worker=1, host="127.0.0.1", dashboard_address="127.0.0.1:0"
    ) as cluster:

        def submit_too_late(*arguments):  # the only batch, so the input is at its end
            cluster.sync(cluster.workers[0].close)
            return submit(*arguments)

        monkeypatch.setattr(clusters.Cluster, "submit", submit_too_late)
        done = trikernel("census", "--cluster", cluster.scheduler_address, stdin=GRAPH)
    assert (done.status, done.out) == (3, "")
    assert "workers died" in done.err
