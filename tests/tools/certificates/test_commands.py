"""`kernelize --certificate`, `verify`, and the checker on its own."""

import bz2
import errno
import gzip
import json
import lzma
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from proofs_as_tests.support.command import invoke, trikernel
from trikernel.errors import InputError
from trikernel.tools.certificates import checker
from trikernel.tools.certificates import writing as certificate

SAMPLES = Path(__file__).parent / "version_1"
PAW = "a b\na c\nb c\nc d\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("paw.txt").write_text(PAW)


def run(line, *more):
    return invoke(*line.split(), *more)


def files():
    return {path.name: path.read_text() for path in Path().iterdir() if path.exists()}


@pytest.mark.parametrize(
    "arguments",
    [
        "example:karate",
        "example:karate -k 3 --problem covering",
        "example:karate -k 16 --schedule paper --seed 1",
        "example:rule-8-erratum --packing example:rule-8-erratum -k 3 --problem covering",
        "g6:? -k 1",
        "example:les-miserables --method crown",
        "example:les-miserables --method crown -k 69",
        "example:les-miserables --method crown -k 30 --problem covering",
    ],
)
def test_the_verified_claim_is_what_kernelize_printed(arguments):
    printed = json.loads(run(f"kernelize {arguments} --certificate c --json").stdout)
    reply = json.loads(run(f"verify {arguments.split()[0]} c --json").stdout)
    assert reply["verified"] is True
    for field in ("problem", "answer", "offset", "kernel"):
        assert reply["claim"][field] == printed[field]


def test_an_editors_byte_order_mark_and_line_ends_change_nothing():
    run("kernelize paw.txt --certificate paw.jsonl")
    path = Path("paw.jsonl")
    path.write_text(path.read_text(), encoding="utf-8-sig", newline="\r\n")
    assert run("verify paw.txt paw.jsonl").stdout.startswith("VERIFIED")


def test_one_verdict_line():
    run("kernelize paw.txt -k 0 --problem covering --certificate c")
    good, bad = run("verify paw.txt c"), run("verify example:karate c")
    assert (good.exit_code, good.output) == (0, "VERIFIED covering, k = 0: the answer is no\n")
    reason = 'meant for another graph: the vertex names differ: only the graph has "0"'
    assert (bad.exit_code, bad.output) == (1, f"REJECTED line 1: {reason}\n")
    bad = run("verify example:karate c --json")
    assert bad.exit_code == 1
    assert json.loads(bad.stdout) == {"verified": False, "line": 1, "reason": reason}


@pytest.mark.parametrize("path", ["missing", "."])
def test_an_unreadable_certificate_is_bad_input(path):
    command = [sys.executable, "-m", "trikernel", "verify", "paw.txt", path]
    done = subprocess.run(command, capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (2, "")
    assert done.stderr.startswith(f"trikernel: {path}: ")


@pytest.mark.parametrize(
    ("name", "verdict"),
    [("kernel", "VERIFIED packing, k = 20: optimum"), ("answer", "k = 5: the answer is no")],
)
def test_the_frozen_samples_of_version_1(name, verdict):
    assert verdict in run("verify", SAMPLES / "graph.txt", SAMPLES / f"{name}.jsonl").stdout


@pytest.mark.parametrize(("version", "steps"), [(1, checker.STEPS), (2, checker.CROWN_STEPS)])
def test_the_frozen_samples_hold_every_kind_of_step(version, steps):
    paths = SAMPLES.with_name(f"version_{version}").glob("*.jsonl")
    lines = [line for path in paths for line in path.read_text().splitlines()]
    assert {json.loads(line).get("step") for line in lines} == {None, *steps}


@pytest.mark.parametrize(
    ("name", "verdict"),
    [
        ("irreducible", "covering: optimum(input) = optimum(kernel) + 3; |V| = 21, irreducible"),
        ("glued", "+ 4; |V| = 15 <= 5k'/2, with k' = 8"),
        ("theorem-a", "covering, k = 13: the answer is no"),
        ("theorem-b", "packing, k = 10: the answer is yes"),
        ("rule-1", "packing, k = 4: the answer is yes"),
    ],
)
def test_the_frozen_samples_of_version_2(name, verdict):
    samples = SAMPLES.with_name("version_2")
    line = run("verify", samples / "graph.txt", samples / f"{name}.jsonl").stdout
    assert line.startswith("VERIFIED") and line.endswith(f"{verdict}\n")


@pytest.mark.deep
def test_the_roads_of_new_york():
    roads = Path(__file__).parents[4] / "shared" / "graphs" / "NY.gr.xz"
    if not roads.exists():
        pytest.skip("needs ../shared/graphs/NY.gr.xz")
    assert "12 vertices, 20 edges" in run("kernelize --method crown --certificate c", roads).stdout
    assert run("verify", roads, "c").stdout.endswith("|V| = 12, irreducible\n")


def test_the_checker_runs_alone_on_the_standard_library():
    def alone(*arguments):
        command = [sys.executable, "-I", "-S", "-O", "checker.py", *arguments]
        done = subprocess.run(command, capture_output=True, text=True)
        return done.returncode, done.stdout[:8], "Traceback" in done.stderr

    shutil.copy(checker.__file__, "checker.py")
    Path("loop.txt").write_text(f"{PAW}e e\n")
    Path("plain.txt").write_text("# the same graph\ne\nd c\n\nc b\nb a\na b\nc a\n")
    run("kernelize loop.txt --certificate c")
    assert alone("plain.txt", "c") == (0, "VERIFIED", False)
    assert alone("paw.txt", "c") == (1, "REJECTED", False)
    assert alone("paw.txt", "missing") == alone("paw.txt") == (2, "", False)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("-o new.txt --certificate new.txt", "both name"),
        ("-o new.txt --certificate dangling", "both name"),
        ("--certificate paw.txt", "overwrite the input"),
        ("--certificate link", "overwrite the input"),
        ("--packing s.txt --certificate s.txt", "overwrite the input"),
        ("-o paw.txt --certificate c", "overwrite the input"),
        ("-o new.txt --certificate nowhere/c", "folder does not exist"),
        ("-o nowhere/new.txt --certificate c", "folder does not exist"),
        ("--output-format csv --certificate c", "needs -o"),
    ],
)
def test_a_refusal_changes_no_file(options, cause):
    Path("s.txt").write_text("a b c\n")
    Path("link").symlink_to("paw.txt")
    Path("dangling").symlink_to("new.txt")
    before = files()
    with pytest.raises(InputError, match=cause):
        run(f"kernelize paw.txt {options}")
    assert files() == before


def test_the_file_behind_standard_input_is_not_overwritten():
    command = [sys.executable, "-m", "trikernel", "kernelize", "-", "--certificate", "paw.txt"]
    with Path("paw.txt").open() as file:
        assert subprocess.run(command, stdin=file, capture_output=True).returncode == 2
    assert files() == {"paw.txt": PAW}


def test_a_disk_that_fills_leaves_both_files_as_they_were(monkeypatch):
    def lines(*_):
        yield "the start\n"
        raise OSError(errno.ENOSPC, "No space left on device")

    run("kernelize example:karate -o kernel.txt --certificate c")
    before = files()
    assert before.keys() == {"paw.txt", "kernel.txt", "c"}
    monkeypatch.setattr(certificate, "certificate_lines", lines)
    with pytest.raises(InputError, match="cannot write c: no space left"):
        run("kernelize paw.txt -o kernel.txt --certificate c")
    assert files() == before


@pytest.mark.parametrize("suffix", ["txt", "csv", "tsv", "gr", "dimacs", "g6", "s6", "graphml"])
def test_an_answer_leaves_the_empty_graph_and_no_older_kernel(suffix):
    run(f"kernelize example:karate -o k.{suffix}")
    run(f"kernelize paw.txt -k 0 -o k.{suffix} --certificate c")
    read = trikernel("kernelize", f"k.{suffix}", "--json").json["input"]
    assert read == {"vertices": 0, "edges": 0, "triangles": 0}
    assert run("verify paw.txt c").stdout.endswith("the answer is yes\n")


@pytest.mark.parametrize(("suffix", "module"), [("gz", gzip), ("bz2", bz2), ("XZ", lzma)])
def test_a_compressed_certificate_is_written_and_read(suffix, module, capfd):
    run("kernelize paw.txt --certificate plain")
    run(f"kernelize paw.txt --certificate c.{suffix}")
    packed = Path(f"c.{suffix}").read_bytes()
    assert module.decompress(packed) == Path("plain").read_bytes()
    assert trikernel("verify", "paw.txt", f"c.{suffix}").status == 0
    assert trikernel("verify", "paw.txt", "-", stdin=packed).status == 0
    assert trikernel("verify", "example:karate", "-", stdin=packed).status == 1
    assert checker.main(["paw.txt", f"c.{suffix}"]) == 2
    assert "compressed" in capfd.readouterr().err


@pytest.mark.parametrize(
    "damage", [lambda data: data[:-5], lambda it: it.replace(b"step", b"stop")]
)
def test_a_damaged_archive_is_bad_input_and_no_verdict(damage):
    text = trikernel("kernelize", "paw.txt", "--certificate", "-").out
    done = trikernel("verify", "paw.txt", "-", stdin=damage(gzip.compress(text.encode(), 0)))
    assert (done.status, done.out) == (2, "")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])  # PowerShell's > writes UTF-16
def test_a_certificate_goes_through_a_pipe(encoding):
    text = trikernel("kernelize", "paw.txt", "--certificate", "-").out
    assert trikernel("verify", "paw.txt", "-", stdin=text.encode(encoding)).status == 0
    assert trikernel("verify", "-", "-", stdin=text.encode(encoding)).status == 2
    assert files() == {"paw.txt": PAW}


def test_convert_gives_the_checker_the_graph_that_kernelize_read():
    Path("g.csv").write_text("id,a,b\n1,Ada L,Bo\n2,Bo,Cy\n3,Cy,Ada L\n4,Di,Di\n")
    run("kernelize g.csv --columns 2,3 --header --certificate c")
    run("convert g.csv --columns 2,3 --header -o g.edges")
    assert run("convert g.csv --columns 2,3 --header").stdout == files()["g.edges"]
    names, edges, _ = checker.read_edges(Path("g.edges").read_bytes())
    assert names == {"Ada L", "Bo", "Cy", "Di"}
    assert edges == {("Ada L", "Bo"), ("Ada L", "Cy"), ("Bo", "Cy")}
    assert checker.main(["g.edges", "c"]) == 0


def test_a_checker_out_of_memory_rejects_nothing(monkeypatch):
    def verify(*_):
        raise MemoryError

    run("kernelize paw.txt --certificate c")
    monkeypatch.setattr(checker, "verify", verify)
    assert checker.main(["paw.txt", "c"]) == 2
