"""`trikernel census`: input, workers, and resuming."""

import gzip
import json
import shutil
import socket
import subprocess
import sys
from pathlib import Path

import pytest
from distributed import LocalCluster

from proofs_as_tests.support.command import trikernel
from proofs_as_tests.support.corpus import atlas, graph6
from tests.tools.census.weakened import drop_hypotheses
from trikernel.auditing import paper_lemmas as table
from trikernel.tools.census import cluster as clusters

LINES = [graph6(network).encode() + b"\n" for network in atlas(6)]
STREAM = b"".join(LINES)
VERSION_1 = Path(__file__).with_name("version_1")


def census(*arguments, stdin=STREAM, jobs=1):
    return trikernel("census", "--json", "--jobs", jobs, *arguments, stdin=stdin)


@pytest.fixture(scope="module")
def whole():
    return census().json


def test_the_fields_of_the_fixed_interface():
    report = census(stdin=b"EUZw\n").json
    assert (report["graphs"], report["failures"]) == (1, [])
    assert list(report["exercised"]) == [lemma.name for lemma in table.LEMMAS]
    assert report["exercised"]["unique-spanner"] == report["reduced_pairs"] == 5


def test_free_vertex_keeps_only_such_packings(whole):
    assert census("--free-vertex").json["reduced_pairs"] == 5 < whole["reduced_pairs"]


def test_line_ends_headers_and_compression_change_nothing(tmp_path):
    expected = census(stdin=b"Bw\nEUZw\n").json
    for stream in (b"\xef\xbb\xbf>>graph6<<Bw\r\n\r\nEUZw ", b"# two\rBw\rEUZw\r"):
        assert census(stdin=stream).json == expected
    for encoding in ("utf-16-le", "utf-16-be"):
        assert census(stdin="\ufeffBw\r\nEUZw\r\n".encode(encoding)).json == expected
    assert census(stdin="Bw\nEUZw".encode("utf-16")[:-1]).status == 2
    path = tmp_path / "graphs.g6.gz"
    path.write_bytes(gzip.compress(b"Bw\nEUZw\n"))
    assert census(path).json == expected


@pytest.mark.parametrize("bad", [b"EUZ", b"1 2", b"\xff\x00", b"~?@??", b"#" * 70_000], ids=len)
def test_a_bad_line_is_reported_with_its_number(bad):
    done = census(stdin=b"Bw\n\n" + bad + b"\nBw\n")
    assert (done.status, done.out, done.err.count("\n")) == (2, "", 1)
    assert "standard input: line 3: " in done.err


@pytest.mark.parametrize("stream", [b"", b"\n# a comment\n>>graph6<<"])
def test_no_graphs_gives_no_verdict(stream):
    done = trikernel("census", stdin=stream)
    assert (done.status, done.out) == (3, "")
    done = census(stdin=stream)
    assert (done.status, done.json["holds"], done.json["graphs"]) == (3, False, 0)


def test_a_vacuous_lemma_holds():
    done = census("--lemma", 12, stdin=b"Bw\n")
    assert (done.status, done.json["holds"], [*done.json["exercised"].values()]) == (0, True, [0])


@pytest.mark.parametrize("text", [b"", b"Bw\n"])
def test_the_checkpoint_is_not_the_input(tmp_path, text):
    (path := tmp_path / "graphs").write_bytes(text)
    assert (census(path, "--checkpoint", path).status, path.read_bytes()) == (2, text)


def test_the_checkpoint_is_not_standard_output(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert (trikernel("census", "--checkpoint", "-").status, [*tmp_path.iterdir()]) == (2, [])


@pytest.mark.parametrize("suffix", ["gz", "bz2", "xz"])
def test_a_checkpoint_with_a_compressed_name_resumes(tmp_path, suffix):
    path = shutil.copy(
        VERSION_1 / "checkpoint.json", tmp_path / f"saved.{suffix}"
    )  # plain at first
    for more in (1, 2):
        done = census("--checkpoint", path, stdin=b"Bw\nEUZw\n" + more * b"Bw\n")
        assert f"resuming after {1 + more} graphs" in done.err
        assert done.json["reduced_pairs"] == 6 + more


def test_a_failure_is_reported_with_its_pair(monkeypatch):
    drop_hypotheses(monkeypatch, "paper")
    done = census("--lemma", 6, stdin=b"C~\n")
    assert (done.status, done.json["failed"]) == (1, {"labeled-edge-uniqueness": 4})
    assert done.json["failures"][0]["graph6"] == "C~"
    assert "g6:C~" in trikernel("census", stdin=b"C~\n").out


def test_two_processes_count_the_same(whole):
    command = [sys.executable, "-m", "trikernel", "census", "--json", "--jobs", "2"]
    assert json.loads(subprocess.check_output(command, input=STREAM)) == whole


def test_a_local_dask_cluster_counts_the_same(whole):
    with LocalCluster(
        n_workers=1, threads_per_worker=1, host="127.0.0.1", dashboard_address="127.0.0.1:0"
    ) as cluster:
        done = trikernel("census", "--json", "--cluster", cluster.scheduler_address, stdin=STREAM)
        assert done.json == whole
        assert cluster.scheduler.n_tasks > 0


def test_a_cluster_that_does_not_answer(monkeypatch):
    monkeypatch.setattr(clusters, "CONNECT_SECONDS", 0.5)
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        done = trikernel("census", "--cluster", f"tcp://127.0.0.1:{silent.getsockname()[1]}")
    assert done.status == 2
    assert "cannot reach" in done.err


def test_a_run_resumes_after_a_bad_line(tmp_path, whole):
    path = tmp_path / "checkpoint.json"
    assert census("--checkpoint", path, stdin=b"".join(LINES[:150]) + b"!\n").status == 2
    done = census("--checkpoint", path)
    assert "resuming after 150 graphs" in done.err
    assert done.json == whole == census("--checkpoint", path).json


@pytest.mark.parametrize(
    ("edit", "arguments", "stream", "cause"),
    [
        (str, [], b"Bw\nC~\n", "other input"),
        (str, [], b"Bw\n", "other input"),
        (str, ["--free-vertex"], b"Bw\nEUZw\n", "another choice"),
        (lambda text: text[:50], [], b"", "not a census checkpoint"),
        (lambda text: text.replace('"version": 1', '"version": 99'), [], b"", "newer"),
        (str, ["--method", "crown"], b"", "made with --method paper"),
        (lambda text: text.replace('"graphs": 2', '"graphs": "2"'), [], b"", "damaged"),
        (lambda text: text.replace('"graphs": 2', '"graphs": -2'), [], b"", "damaged"),
    ],
)
def test_a_checkpoint_that_does_not_fit_is_refused_and_kept(
    tmp_path, edit, arguments, stream, cause
):
    path, text = tmp_path / "checkpoint.json", edit((VERSION_1 / "checkpoint.json").read_text())
    path.write_text(text)
    done = census("--checkpoint", path, *arguments, stdin=stream)
    assert (done.status, path.read_text()) == (2, text)
    assert cause in done.err


def test_a_checkpoint_of_version_1_opens(tmp_path):
    path = shutil.copy(VERSION_1 / "checkpoint.json", tmp_path)
    done = census("--checkpoint", path, stdin=b"Bw\nEUZw\nBw\n")
    assert "resuming after 2 graphs" in done.err
    assert (done.json["graphs"], done.json["reduced_pairs"]) == (3, 7)
