"""A stream that arrives in bits, goes quiet, or ends in the middle of a line."""

import gzip
import io
import os
import signal
import subprocess
import sys
from types import SimpleNamespace

import networkx as nx
import pytest

from proofs_as_tests.support.command import trikernel
from tests.tools.census.test_stopping import GRAPH, counted, resumes, wait_for
from trikernel.errors import InputError
from trikernel.interface.inputs.stream import read_stream


def arriving(monkeypatch, blocks):
    blocks = iter(blocks)
    pipe = SimpleNamespace(read=lambda _: next(blocks, b""))
    monkeypatch.setattr(sys, "stdin", SimpleNamespace(buffer=pipe))
    return read_stream("-")


@pytest.mark.parametrize("pack", [bytes, gzip.compress])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_arriving_in_bits_changes_nothing(monkeypatch, encoding, pack):
    data = io.BytesIO(pack("Bw\r\n\r\n:Bc\rC~\n!".encode(encoding)))
    graphs = arriving(monkeypatch, [data.read(6), *iter(lambda: data.read(1), b"")])
    assert [next(graphs)[0] for _ in range(3)] == ["Bw", ":Bc", "C~"]
    with pytest.raises(InputError, match="line 5"):
        next(graphs)


@pytest.mark.parametrize("line", [b"?\n", b"Bw\n", b":Bc\r\n"])
def test_a_graph_is_given_as_soon_as_its_line_ends(monkeypatch, line):
    def blocks():
        yield from (None, line)  # a pipe that does not block gives None
        pytest.fail("it waited for more")

    assert next(arriving(monkeypatch, blocks()))[0] == line.strip().decode()


@pytest.mark.parametrize("write", [nx.to_sparse6_bytes, nx.to_graph6_bytes])
def test_a_stream_that_is_cut_anywhere_resumes(tmp_path, write):
    first, second = write(nx.cycle_graph(5)), write(nx.wheel_graph(6), header=False)
    whole = trikernel("census", "--json", stdin=first + second).json
    for length in range(1, len(second.strip()) + (write is nx.to_sparse6_bytes)):
        path = tmp_path / f"{length}.json"
        cut = trikernel("census", "--checkpoint", path, stdin=first + second[:length])
        assert (cut.status, counted(path), "line 2" in cut.err) == (2, 1, True)
        assert (
            trikernel("census", "--json", "--checkpoint", path, stdin=first + second).json == whole
        )


@pytest.mark.skipif(os.name != "posix", reason="needs named pipes and signals")
@pytest.mark.parametrize(("jobs", "count", "named"), [(1, 3, True), (2, 103, False)])
def test_a_quiet_pipe_is_counted_and_a_request_to_end_is_answered(tmp_path, jobs, count, named):
    path, fifo = tmp_path / "checkpoint.json", tmp_path / "graphs"
    os.mkfifo(fifo)
    command = [sys.executable, "-m", "trikernel", "census", fifo if named else "-"]
    command += ["--jobs", str(jobs), "--checkpoint", path]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        try:
            with fifo.open("wb") if named else process.stdin as pipe:
                pipe.write(GRAPH * count + GRAPH[:2])
                pipe.flush()
                wait_for(lambda: path.exists() and counted(path) == count)
                process.send_signal(signal.SIGTERM)
                assert (process.wait(60), process.stderr.read()) == (130, b"")
        finally:
            process.kill()
    assert counted(path) == count and resumes(path)
