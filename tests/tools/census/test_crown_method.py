"""`trikernel census --method crown`."""

import json
import shutil
from pathlib import Path

import networkx as nx
import pytest

from proofs_as_tests.support.command import trikernel
from tests.tools.census.test_command import LINES, census
from tests.tools.census.weakened import drop_hypotheses
from trikernel.auditing import crown_claims as table
from trikernel.crowning.claims import theorem_c

VERSION_2 = Path(__file__).with_name("version_2") / "checkpoint.json"
CROWN = ("--method", "crown")
WHEEL = b"EUZw\n"  # with five spokes


def test_the_fields_of_the_fixed_interface():
    report = census(*CROWN, stdin=b"Bw\nC~\n").json  # a crown, and a cap
    assert (report["graphs"], report["failures"]) == (2, [])
    assert report["irreducible"] == {"packing": 0, "covering": 1}
    assert list(report["exercised"]) == [each.name for each in table.CLAIMS]


def test_one_claim():
    report = census(*CROWN, "--lemma", "step 4", stdin=WHEEL).json
    assert report["exercised"] == {"wheels": 1}


def test_what_belongs_to_the_papers_method_is_refused():
    for option, cause in (["--free-vertex"], "means nothing"), (["--lemma", "6"], "no check '6'"):
        done = census(*CROWN, *option)
        assert (done.status, done.out) == (2, "")
        assert cause in done.err


def test_a_failure_is_reported_with_its_graph(monkeypatch):
    drop_hypotheses(monkeypatch, "crown")
    done = trikernel("census", *CROWN, "--lemma", "theorem-a", stdin=b"Bw\n")
    assert done.status == 1
    assert "covering-bound fails on g6:Bw: 3 vertices need a covering optimum of 2" in done.out


def test_a_run_resumes(tmp_path):
    path, lines = tmp_path / "checkpoint.json", LINES[:120]
    assert census(*CROWN, "--checkpoint", path, stdin=b"".join(lines[:50]) + b"!\n").status == 2
    assert "made with --method crown" in census("--checkpoint", path).err
    resumed = census(*CROWN, "--checkpoint", path, stdin=b"".join(lines))
    assert "resuming after 50 graphs" in resumed.err
    assert resumed.json == census(*CROWN, stdin=b"".join(lines)).json


def test_a_checkpoint_of_version_2_opens(tmp_path):
    path = shutil.copy(VERSION_2, tmp_path)
    done = census(*CROWN, "--checkpoint", path, stdin=b"Bw\n" + 2 * WHEEL)
    assert "resuming after 2 graphs" in done.err
    assert done.json == census(*CROWN, stdin=b"Bw\n" + 2 * WHEEL).json
    assert done.json["exercised"]["canonical-core"] == 1  # on the triangle, as version 3 has it
    assert (done.json["graphs"], done.json["irreducible"]) == (3, {"packing": 2, "covering": 2})


def test_a_checkpoint_of_version_3_opens(tmp_path):
    path = shutil.copy(Path(__file__).with_name("version_3") / "checkpoint.json", tmp_path)
    options = ("--method", "odd-crown")
    done = census(*options, "--checkpoint", path, stdin=b"Bw\n" + 2 * WHEEL)
    assert "resuming after 2 graphs" in done.err
    assert done.json == census(*options, stdin=b"Bw\n" + 2 * WHEEL).json
    assert done.json["exercised"]["the-odd-crown"] == 2


@pytest.mark.parametrize("stream", [b"", b"Bw\n", b"Bw\nC~\n", b"Bw\n!\n"])
def test_an_older_checkpoint_is_kept_if_its_graphs_do_not_come(tmp_path, stream):
    path = Path(shutil.copy(VERSION_2, tmp_path))
    assert census(*CROWN, "--checkpoint", path, stdin=stream).status == 2
    assert path.read_bytes() == VERSION_2.read_bytes()


def test_a_newer_check_can_fail_on_a_graph_that_an_older_checkpoint_counted(tmp_path, monkeypatch):
    path, options = tmp_path / "checkpoint.json", {"stdin": b"Bw\n"}
    census(*CROWN, "--checkpoint", path, **options)
    older = json.loads(path.read_text())
    del older["lemmas"][older["lemmas"].index("covering-bound") :]
    path.write_text(json.dumps(older))
    drop_hypotheses(monkeypatch, "crown")
    for _ in range(2):  # the second time, from the checkpoint that the first brought up to date
        done = census(*CROWN, "--checkpoint", path, **options)
        assert (done.status, done.json["failed"]["covering-bound"]) == (1, 1)


@pytest.mark.parametrize("options", [(), ("--lemma", "canonical-core")])
def test_an_undecided_case_gives_no_verdict(tmp_path, options):
    wheel = nx.to_graph6_bytes(nx.wheel_graph(theorem_c.MOST_VERTICES + 1), header=False)
    for _ in range(2):  # nor does it when it is resumed
        done = census(*CROWN, *options, "--checkpoint", tmp_path / "saved", stdin=WHEEL + wheel)
        assert (done.status, done.json["holds"], done.json["failures"]) == (3, False, [])
        assert done.json["undecided"]["canonical-core"] == 1
