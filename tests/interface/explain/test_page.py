"""The page in a real browser. Expected pictures were worked out from the paper's definitions."""

import xml.etree.ElementTree as ET

import pytest

from tests.interface.explain.support import (
    center,
    explain,
    go,
    look,
    look_at_every_frame,
    parts,
    with_packing,
    words,
    write_edges,
    write_packing,
)


@pytest.fixture(scope="module")
def step_3(tmp_path_factory):
    return explain(tmp_path_factory.mktemp("page") / "step-3.html", *with_packing("step-3"))


def test_buttons_and_keys_step_through_the_frames(visit, step_3):
    tab = visit(step_3)
    assert tab.is_disabled("#back")
    for action, position in [
        (lambda: tab.keyboard.press("ArrowLeft"), 1),
        (lambda: tab.keyboard.press("ArrowRight"), 2),
        (lambda: tab.click("#next"), 3),
        (lambda: tab.click("#back"), 2),
        (lambda: tab.select_option("#contents", index=4), 5),
        (lambda: tab.keyboard.press("End"), 8),
        (lambda: tab.keyboard.press("ArrowRight"), 8),
        (lambda: tab.click("#chapters button:nth-child(2)"), 2),
    ]:
        action()
        assert tab.text_content("#position") == f"{position} of 8"
        assert tab.locator("section:visible").count() == 1
    for key in ("End", "ArrowDown", "ArrowDown", "ArrowDown", "ArrowUp"):
        tab.keyboard.press(key)
    tab.reload()
    assert tab.text_content(".open .lemma b") == "Lemma 2"


def test_zooming_enlarges_the_picture(visit, step_3):
    tab = visit(step_3)
    before = tab.locator("#picture").bounding_box()["width"]
    tab.click("#larger")
    assert tab.locator("#picture").bounding_box()["width"] > 1.4 * before


def test_values_and_arrows_follow_the_ledger(visit, step_3):
    tab = visit(step_3)
    holders = ["0", "1", "2", "3", "4", "5", "15", "25"]
    for key, values, paid in [
        ("initialization", [0, 0, 0, 0, 0, 0, 3, 3], ""),
        ("step-1", [0, 1, 1, 0, 0, 2, 1, 1], "1255"),
        ("step-2", [1, 1, 1, 0, 0, 1, 1, 1], "0"),
        ("step-3", [1, 1, 1, 1, 1, 1, 0, 0], "34"),
        ("step-4", [1, 1, 1, 1, 1, 1, 0, 0], ""),
    ]:
        picture = go(tab, key)
        assert picture.values() == dict(zip(holders, values, strict=True))
        assert picture.paid() == list(paid)
        assert "Total value 6 " in words(tab)


def test_choosing_a_lemma_highlights_its_witnesses(visit, step_3):
    tab = visit(step_3, "#lemmas")
    assert not look(tab).vertices("halos")
    tab.click("[data-key=unique-spanner]")
    picture = look(tab)
    assert picture.vertices("halos") == {"4"}
    assert picture.parts("bands") == parts("15 25")
    assert picture.parts("outlines") == parts("025 135")
    tab.click("[data-key=pretty-good-funded]")
    assert look(tab).vertices("halos") == {"0", "3"}
    tab.click(".open .case:last-child")
    assert look(tab).vertices("halos") == {"3"}


def test_kinds_are_told_apart_without_colour(visit, tmp_path):
    tab = visit(explain(tmp_path / "a.html", *with_packing("excellent"), "--frame", "structure"))
    picture = look(tab)
    assert picture.parts("triangles", "excellent") == parts("145")
    assert picture.parts("triangles", "pretty-good") == parts("046 356")
    assert picture.parts("edges", "labeled") == parts("45 46 56")
    assert picture.vertices("vertices", "free") == {"2"}
    assert tab.locator("#shapes rect.vertex:visible").count() == 1
    tags = [each["text"] for each in picture.shapes["labels"] if each["text"][0] == "S"]
    assert sorted(tags) == ["S1", "S2", "S2"]
    legend = tab.inner_text("#legend")
    assert all(each in legend for each in ("excellent", "pretty-good", "labeled", "free"))
    assert "bad" not in legend


def test_a_given_packing_shows_the_rules_that_still_apply(visit, tmp_path):
    tab = visit(explain(tmp_path / "a.html", *with_packing("diamond"), "-k", 4, status=3))
    for key in ("rule-9", "kernel-bound"):  # the skipped check points at the same crown
        picture = go(tab, key)
        assert (picture.vertices("halos"), picture.parts("bands")) == ({"0", "3"}, parts("12"))
        assert "Rule 9" in words(tab)
    go(tab, "rule-9")
    assert "from 4 to 3" in words(tab)


def test_a_crown_has_its_parts_labeled(visit, tmp_path):
    tab = visit(explain(tmp_path / "a.html", *with_packing("diamond"), status=3))
    picture = go(tab, "rule-9")
    places = [center(it) for it in picture.shapes["labels"] if it["text"] == "C"]
    assert sorted(map(picture.nearest, places)) == ["0", "3"]
    assert picture.tagged("H") == parts("12")
    assert "edge of the head" in tab.inner_text("#legend")


def test_only_holds_looks_like_a_pass(visit, tmp_path):
    tab = visit(explain(tmp_path / "a.html", *with_packing("diamond"), status=3), "#lemmas")
    assert "No verdict" in words(tab)
    looks = tab.eval_on_selector_all(
        ".status", "all => all.map(it => [it.textContent, getComputedStyle(it).backgroundColor])"
    )
    colours = dict(looks)
    green = colours.pop("✓ holds")
    assert set(colours) == {"∅ vacuous", "? skipped"}
    assert green not in colours.values()


def test_a_forced_failure_is_drawn(visit, tmp_path):
    packing = write_packing(tmp_path / "s.json", [[0, 1, 2]])
    page = explain(tmp_path / "a.html", "g6:C~", "--packing", packing, "--force", status=1)
    tab = visit(page)
    assert go(tab, "labeled-edge-uniqueness").parts("bands") == parts("01 02 12")
    assert tab.text_content(".open .status") == "✗ fails"
    assert "Rule 3" in words(tab)


def test_a_packing_that_is_not_maximal(visit, tmp_path):
    packing = write_packing(tmp_path / "s.json", [])
    tab = visit(explain(tmp_path / "a.html", "g6:Bw", "--packing", packing, status=3))
    assert go(tab, "pack").parts("outlines", "joins") == parts("012")
    assert "not maximal" in words(tab)
    assert go(tab, "step-4").values() == {"0": 0, "1": 0, "2": 0}
    assert "not reduced" in words(tab)


def test_the_discharging_before_a_crown_is_shown_though_the_kernel_is_empty(visit, tmp_path):
    tab = visit(explain(tmp_path / "a.html", "example:diamond"))
    assert go(tab, "crown-1-structure").parts("triangles", "excellent") == parts("012")
    assert go(tab, "crown-1-step-4").values() == {"0": 1, "1": 1, "2": 1, "3": 0, "12": 0}
    for key in ("crown-1-free-vertex-spans", "free-vertex-spans"):
        assert go(tab, key).vertices("halos") == {"3"}
        assert "before crown 1" in words(tab)
    assert not go(tab, "structure").at
    assert tab.is_visible("#nothing")


def test_swaps_and_splits_show_their_witnesses(visit, tmp_path):
    # A triangle with an ear on two sides, and another triangle that hangs from its third corner.
    graph = write_edges(
        tmp_path / "g.txt", ["bx", "by", "xy", "ab", "ac", "bc", "ad", "bd", "ae", "ce"]
    )
    tab = visit(explain(tmp_path / "a.html", graph))
    split = go(tab, "rule-4")
    assert split.vertices("halos") == {"b", "b'"}
    assert split.parts("bands") == {frozenset(["b'", v]) for v in "xy"}
    swap = go(tab, "rule-6")
    assert swap.parts("outlines", "leaves") == parts("abc")
    assert swap.parts("outlines", "joins") == parts("abd ace")


def test_an_empty_graph(visit, tmp_path):
    tab = visit(explain(tmp_path / "a.html", "g6:?"))
    assert [picture.at for picture in look_at_every_frame(tab)] == [{}, {}, {}]
    assert "0 held" in words(tab)


NAMES = [
    "</script><script>alert(1)</script>",
    "<img src=x onerror=alert(1)>",
    "]]><!--&amp;$title",
    "\"'",
    "\x1b[31m\u202e\x7f",
    "W" * 5000 + "a" + "W" * 50,
    "W" * 5000 + "b" + "W" * 50,
    "三角形の頂点の名前",
]


@pytest.mark.parametrize("suffix", ["html", "svg"])
def test_names_stay_text(visit, tmp_path, suffix):
    fan = [(NAMES[i], NAMES[j]) for i in range(1, len(NAMES)) for j in {0, i - 1}]
    quoted = ([name.replace('"', '""') for name in pair] for pair in fan)
    graph = tmp_path / "<b>&.csv"
    graph.write_text("".join(f'"{u}","{v}"\n' for u, v in quoted), encoding="utf-8")
    output = explain(tmp_path / f"a.{suffix}", graph, "--no-header", "--frame", "input")
    tab = visit(output)
    names = look(tab).shapes["names"]
    tooltips = {each["tooltip"] for each in names}
    assert tooltips >= {*NAMES[:4], NAMES[-1], r"\x1b[31m\u202e\x7f"}
    assert len({each["text"] for each in names}) == len(NAMES)
    assert max(each["box"][2] - each["box"][0] for each in names) < 200
    assert tab.locator("img, script").count() == (suffix == "html")
    if suffix == "html":
        assert tab.text_content("h1") == graph.name
    else:
        assert ET.parse(output).getroot().tag.endswith("svg")
