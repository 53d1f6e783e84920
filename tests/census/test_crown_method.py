"""`trikernel census --method crown`."""

import shutil
from pathlib import Path

from support.command import trikernel
from tests.census.test_command import LINES, census
from tests.census.weakened import drop_hypotheses
from trikernel.auditing import crown_claims as table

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
    path = shutil.copy(Path(__file__).with_name("version_2") / "checkpoint.json", tmp_path)
    done = census(*CROWN, "--checkpoint", path, stdin=b"Bw\n" + 2 * WHEEL)
    assert "resuming after 2 graphs" in done.err
    assert "canonical-core" in done.err and "canonical-core" not in done.json["exercised"]
    assert (done.json["graphs"], done.json["irreducible"]) == (3, {"packing": 2, "covering": 2})


def test_a_checkpoint_of_version_3_opens(tmp_path):
    path = shutil.copy(Path(__file__).with_name("version_3") / "checkpoint.json", tmp_path)
    options = ("--method", "odd-crown")
    done = census(*options, "--checkpoint", path, stdin=b"Bw\n" + 2 * WHEEL)
    assert "resuming after 2 graphs" in done.err
    assert done.json == census(*options, stdin=b"Bw\n" + 2 * WHEEL).json
    assert done.json["exercised"]["the-odd-crown"] == 2
