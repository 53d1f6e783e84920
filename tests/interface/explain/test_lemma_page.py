"""`trikernel lemma -o`."""

import pytest

from proofs_as_tests.support.command import trikernel
from tests.interface.explain.support import go, look_at_every_frame, parts


def test_each_case_is_drawn_with_its_own_graph_witness_and_rule(visit, tmp_path):
    trikernel("lemma", 8, "-o", tmp_path / "a.html")
    tab = visit(tmp_path / "a.html")
    assert [len(it.at) for it in look_at_every_frame(tab)] == [6, 6, 6, 7, 7, 8, 8]
    assert go(tab, "example").vertices("halos") == {"4"}
    failure = go(tab, "without-8")
    assert (failure.vertices("halos"), failure.parts("bands")) == ({"2", "4"}, parts("17 57"))
    assert len(go(tab, "rule-7").parts("outlines", "joins")) == 3


def test_the_page_opens_with_the_verdict_and_then_shows_the_argument(visit, tmp_path):
    printed = trikernel("lemma", 8, "--json", "-o", tmp_path / "a.html").json["printed_proof"]
    tab = visit(tmp_path / "a.html")
    assert printed["finding"] in tab.inner_text("main")
    tab.click("#next")
    (argument,) = printed["machine_checked"]
    assert tab.inner_text("pre:visible").strip() == argument["source"].strip()


@pytest.mark.parametrize(
    ("key", "sizes"),
    [
        ("kernel-bound", [6, 6, 1, 1, 4, 4, 10, 10, 3, 3, 5, 5, 6, 6, 4, 4]),
        ("termination", [4, 4]),
        ("partners", [8, 7, 5, 4]),
    ],
)
def test_no_case_is_left_out(visit, tmp_path, key, sizes):
    assert trikernel("lemma", key, "-o", tmp_path / "a.html").status == 0
    assert [len(it.at) for it in look_at_every_frame(visit(tmp_path / "a.html"))] == sizes
