"""A given packing is called reduced only if both readings of the rules agree."""

from proofs_as_tests.support.cases import case
from proofs_as_tests.support.command import trikernel
from proofs_as_tests.support.corpus import graph6, network_of
from trikernel import audit
from trikernel.auditing import hypotheses


def test_a_site_that_the_finders_overlook_is_a_fault(monkeypatch):
    def report(unpacked):
        instance = case("012 034", unpacked)
        return audit(network_of(instance.graph), packing=instance.packing, lemma=6)

    assert report("24 015 035").reduced
    monkeypatch.setattr(hypotheses, "still_applies", lambda *_: None)
    overlooking = report("015 025 23")
    assert not overlooking.still_applies
    assert (overlooking.reduced, overlooking.holds) == (False, False)


def test_explain_reports_that_fault_too(monkeypatch, tmp_path):
    graph = f"g6:{graph6(network_of(case('012 034', '015 025 23').graph))}"
    asked = (graph, "--packing", "triangles:0,1,2/0,3,4", "--lemma", 10)

    def statuses():
        page = tmp_path / "page.html"
        return trikernel("audit", *asked).status, trikernel("explain", *asked, "-o", page).status

    assert statuses() == (0, 0)
    monkeypatch.setattr(hypotheses, "still_applies", lambda *_: None)
    assert statuses() == (1, 1)


def test_a_forced_failure_comes_with_the_step_that_the_proof_finds():
    """Only Rule 7 applies to this counterexample to Lemma 8, and it trades both triangles."""
    asked = ("audit", "g6:FCpfw", "--packing", "triangles:0,4,6/1,5,6", "--lemma", 8)
    report = trikernel(*asked, "--force", "--json").json
    found = report["checks"][0]["proof_finds"]
    assert found["rule"] == 7 and "{0, 4, 6}" in found["note"] and "{1, 5, 6}" in found["note"]
    assert found["note"] in trikernel(*asked, "--force").out
    assert trikernel(*asked, "--json").json["checks"][0]["proof_finds"] is None
