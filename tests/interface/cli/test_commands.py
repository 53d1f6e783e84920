"""`trikernel kernelize` and `trikernel audit`."""

import os
import subprocess
import sys

import networkx as nx
import pytest

from proofs_as_tests.support.command import trikernel
from proofs_as_tests.support.corpus import network_of
from trikernel import __version__
from trikernel.interface.inputs.read import read_graph

PAW = b"a b\nb c\na c\nc d\n"


def test_kernelize_prints_one_json_object():
    done = trikernel("kernelize", "-", "-k", 1, "--problem", "covering", "--json", stdin=PAW)
    assert done.status == 0
    assert done.json["rules"] == {"2": 2}
    assert done.json["kernel"]["origin"] == ["a", "b", "c"]


def test_a_no_is_not_an_error_and_writes_the_empty_graph(tmp_path):
    old = tmp_path / "kernel.gr"
    old.write_text("p tw 2 1\n1 2\n")
    done = trikernel("kernelize", "-", "-k", -1, "--problem", "covering", "-o", old, stdin=PAW)
    assert (done.status, old.read_text()) == (0, "p tw 0 0\n")
    assert "Answer  no, by Rule 1" in done.out


@pytest.mark.parametrize("extension", ["gr", "txt", "csv", "g6", "graphml"])
def test_the_written_kernel_is_the_reported_one(tmp_path, extension):
    path = tmp_path / f"kernel.{extension}"
    kernel = trikernel("kernelize", "example:karate", "-o", path, "--json").json["kernel"]
    assert nx.is_isomorphic(
        network_of(read_graph(str(path)).named.graph), nx.Graph(kernel["edges"])
    )


def test_the_rule_table_adds_up_to_the_kernel():
    report = trikernel("audit", "example:les-miserables", "--json").json
    assert report["input"] == {"vertices": 77, "edges": 254, "triangles": 467}
    for size in ("vertices", "edges"):
        change = sum(effect[size] for effect in report["effects"].values())
        assert report["input"][size] + change == report["instance"][size]


def test_the_audit_fits_a_screen_and_shows_no_vacuous_pass():
    lines = trikernel("audit", "g6:Bw").out.splitlines()
    assert len(lines) <= 35
    assert max(map(len, lines)) <= 100
    assert [line.split()[2] for line in lines if " holds" in line] == ["kernel-bound"]


def test_a_given_packing_names_the_rule_and_the_place(tmp_path):
    packing = tmp_path / "packing.txt"
    packing.write_text("a b c\n")
    done = trikernel("audit", "-", "--packing", packing, stdin=PAW)
    assert done.status == 3
    assert "Rule 2 still applies: edge {c, d} lies in no triangle" in done.out
    forced = trikernel("audit", "-", "--packing", packing, "--force", "--json", stdin=PAW)
    assert (forced.status, forced.json["holds"]) == (1, False)
    assert forced.json["checks"][-1]["witness"]["vertices"] == ["d"]


def test_names_reach_the_terminal_as_text(tmp_path):
    packing = tmp_path / "packing.json"
    packing.write_text("[]")
    graph = b"[red]x y\ny z\x1b[2J\nz\x1b[2J [red]x\n"
    done = trikernel("audit", "-", "--packing", packing, stdin=graph)
    assert "{[red]x, y, z\\x1b[2J} can be added" in done.out


def test_windows_1252_is_read_with_no_option():
    done = trikernel("kernelize", "-", "--json", stdin=b"caf\xe9 b\nb c\nc caf\xe9\n")
    assert done.json["kernel"]["origin"][0] == "caf\xe9"


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["audit", "missing.txt"], "missing.txt"),
        (["audit", "example:judo"], "choose from karate"),
        (["audit", "example:karate", "--lemma", "99"], "no lemma"),
        (["audit", "example:karate", "--force"], "needs --packing"),
        (["kernelize", "-"], "line 2"),
        (["kernelize", "example:karate", "-o", "no/such/folder.gr"], "folder does not exist"),
    ],
)
def test_bad_input_is_one_line_and_status_2(arguments, cause):
    done = trikernel(*arguments, stdin=b"p tw 2 1\n1 3\n")
    assert (done.status, done.out, done.err.count("\n")) == (2, "", 1)
    assert cause in done.err


def test_help_and_version_load_no_heavy_library():
    assert trikernel("--version").out == f"trikernel {__version__}\n"
    command = [sys.executable, "-X", "importtime", "-m", "trikernel", "audit", "--help"]
    imports = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    assert "typer" in imports
    assert not [name for name in ("networkx", "numpy", "scipy", "loky") if name in imports]


@pytest.mark.skipif(os.name != "posix", reason="needs a pseudo-terminal")
def test_progress_goes_to_a_terminal_and_not_into_the_json():
    reader, terminal = os.openpty()
    command = [sys.executable, "-m", "trikernel", "kernelize", "example:karate", "--json"]
    out = subprocess.check_output(command, stderr=terminal, env={**os.environ, "TERM": "xterm"})
    os.close(terminal)
    assert b"edges left" in os.read(reader, 1 << 16)
    os.close(reader)
    assert out.startswith(b'{"input"')
