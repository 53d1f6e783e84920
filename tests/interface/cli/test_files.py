"""Every command that writes follows the same rules for its output."""

import gzip
import subprocess
import sys
from pathlib import Path

import pytest

from proofs_as_tests.support.command import trikernel

K4 = "a b\na c\na d\nb c\nb d\nc d\n"
# Each command that writes, with the extension that it writes by default.
WRITERS = {
    "kernelize example:karate -o": "txt",
    "kernelize example:karate --certificate": "jsonl",
    "core example:karate -o": "txt",
    "convert example:karate -o": "txt",
    "solve g6:Bw -o": "txt",
    "explain g6:Bw -o": "html",
    "lemma 6 -o": "html",
    "vectors --schema -o": "json",
}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def files():
    return {path.name: path.read_bytes() for path in Path().iterdir()}


@pytest.mark.parametrize(
    "line",
    [
        "kernelize g.txt -o g.txt",
        "kernelize g.txt -o hard.txt",
        "kernelize g.txt --packing p.txt -o p.txt",
        "core g.txt -o soft.txt",
        "convert g.txt -o g.txt",
        "solve g.txt -o g.txt",
        "explain g.html -o g.html",
        "explain g.txt --packing p.html -o p.html",
        "conform --graph g.txt --save g.txt -- true",
        "census empty --checkpoint empty",
    ],
)
def test_no_output_replaces_an_input(line):
    for suffix in ("txt", "html"):
        Path(f"g.{suffix}").write_text(K4)
        Path(f"p.{suffix}").write_text("a b c\n")
    Path("empty").touch()
    Path("hard.txt").hardlink_to("g.txt")
    Path("soft.txt").symlink_to("g.txt")
    before = files()
    done = trikernel(*line.split())
    assert (done.status, files()) == (2, before)
    assert "overwrite the input" in done.err


@pytest.mark.parametrize(("line", "suffix"), WRITERS.items())
def test_a_file_standard_output_and_an_archive_get_the_same_text(line, suffix):
    name = f"out.{suffix}"
    plain, piped, packed = (trikernel(*line.split(), to) for to in (name, "-", f"{name}.gz"))
    assert (plain.status, piped.status, packed.status) == (0, 0, 0)
    written = files()
    assert written.keys() == {name, f"{name}.gz"}
    assert piped.out.encode() == gzip.decompress(written[f"{name}.gz"]) == written[name] != b""


@pytest.mark.parametrize(
    "line",
    [
        "kernelize g6:Bw -o - --certificate -",
        "kernelize g6:Bw --certificate - --json",
        "core g6:Bw -o - --json",
        "solve g6:Bw -o - --json",
    ],
)
def test_standard_output_takes_one_thing(line):
    done = trikernel(*line.split())
    assert (done.status, done.out, files()) == (2, "", {})


def test_standard_output_is_utf_8_whatever_the_locale(monkeypatch):
    Path("g.txt").write_text("é b\nb c\nc é\n", encoding="utf-8")
    trikernel("kernelize", "g.txt", "-o", "k.txt")
    monkeypatch.setenv("PYTHONIOENCODING", "ascii")
    command = [sys.executable, "-m", "trikernel", "kernelize", "g.txt", "-o", "-"]
    done = subprocess.run(command, capture_output=True)
    assert done.stdout == files()["k.txt"] and "é".encode() in done.stdout
    assert b"Kernel" in done.stderr
