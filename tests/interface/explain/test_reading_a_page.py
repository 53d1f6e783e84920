"""Finding one's way about a page, on a laptop and on a phone."""

import re

import pytest

from tests.interface.explain.support import explain, go, is_on_screen, look, with_packing, words

PHONES = [(375, 667), (390, 844), (844, 390)]
LONG_NAMES = ["Department of Mathematics, Zürich", "Department of Informatics, Zürich"]


@pytest.fixture(scope="module")
def karate(tmp_path_factory):
    return explain(tmp_path_factory.mktemp("karate") / "karate.html", "example:karate")


@pytest.fixture
def departments(tmp_path):
    """A K4, which Rule 3 deletes."""
    names = [*LONG_NAMES, "Ann", "Bob"]
    rows = (f'"{u}","{v}"\n' for i, u in enumerate(names) for v in names[:i])
    path = tmp_path / "departments.csv"
    path.write_text("source,target\n" + "".join(rows), encoding="utf-8")
    return path


def test_captions_have_the_names_in_full(visit, departments):
    tab = visit(explain(departments.with_name("a.html"), departments))
    labels = {each["tooltip"]: each["text"] for each in go(tab, "rule-3").shapes["names"]}
    assert all(f'"{name}"' in words(tab) for name in LONG_NAMES)
    assert "…" not in words(tab)
    assert '"Ann"' not in words(tab)
    tab.click("summary")
    for name in LONG_NAMES:
        assert tab.locator("details li", has_text=name).inner_text().startswith(f"{labels[name]} ")


def test_a_still_picture_spells_out_its_short_labels(visit, departments):
    tab = visit(explain(departments.with_name("a.svg"), departments, "--frame", "input"))
    lines = tab.locator("text.words").all_text_contents()
    assert all(any(name in line for line in lines) for name in LONG_NAMES)


def test_the_last_frame_has_the_conclusion(visit, karate):
    tab = visit(karate)
    tab.keyboard.press("End")
    assert "|V| = 29 ≤ 3|S| = 42 ≤ 3k" in tab.inner_text("section:visible > p >> nth=0")
    assert is_on_screen(tab, "section:visible > p >> nth=0", "main")


@pytest.mark.parametrize("arguments", [with_packing("diamond"), ("example:karate", "-k", 1)])
def test_no_bound_is_concluded_without_a_reduced_instance(visit, tmp_path, arguments):
    tab = visit(explain(tmp_path / "a.html", *arguments, status=3), "#lemmas")
    assert "≤" not in tab.inner_text("section:visible > p >> nth=0")


def test_a_chosen_case_survives_a_reload(visit, tmp_path):
    tab = visit(explain(tmp_path / "a.html", *with_packing("step-3")), "#pretty-good-funded")
    for case, vertex in (("first-of-type", "0"), ("last-of-type", "3")):
        tab.click(f".open .case:{case}")
        tab.reload()
        assert look(tab).vertices("halos") == {vertex}


def test_the_browsers_back_undoes_a_jump(visit, karate):
    tab = visit(karate, "#input")
    tab.click("#next")
    before = tab.text_content("#position")
    for jump in (
        lambda: tab.click("#chapters button:last-child"),
        lambda: tab.select_option("#contents", index=7),
        lambda: tab.keyboard.press("End"),
    ):
        jump()
        after = tab.text_content("#position")
        assert after != before
        for move, position in (
            (tab.go_back, before),
            (tab.go_forward, after),
            (tab.go_back, before),
        ):
            move()
            tab.get_by_text(position, exact=True).wait_for(timeout=5000)


@pytest.mark.parametrize("size", PHONES[::2])
def test_after_zooming_each_steps_subject_is_in_view(visit, karate, size):
    tab = visit(karate, "#input", size)
    tab.click("#larger")
    subject, seen = "#shapes .on :is(.band, .halo, .outline, .arrowhead)", 0
    while tab.is_enabled("#next"):
        tab.dispatch_event("#next", "click")
        has_subject = tab.locator(subject).count() > 0
        seen += has_subject
        assert is_on_screen(tab, subject if has_subject else "#shapes .on .vertex", "#viewport")
    assert seen > 10


def test_the_graph_can_be_fitted_again(visit, karate):
    tab = visit(karate, "#input", PHONES[0])
    tab.click("#larger", click_count=3)
    assert not is_on_screen(tab, "#shapes .on .vertex", "#viewport")
    assert is_on_screen(tab, "#fit", "body")
    tab.click("#fit")
    assert is_on_screen(tab, "#shapes .on .vertex", "#viewport")


@pytest.mark.parametrize("size", PHONES)
def test_a_crown_can_be_read_on_a_phone(visit, karate, size):
    tab = visit(karate, "#input", size)
    crown = go(tab, "rule-9").vertices("halos")
    assert len(crown) > 6
    assert {*re.search(r"C = \{(.*?)\}", words(tab))[1].split(", ")} == crown
    assert is_on_screen(tab, "#shapes .on :is(.halo, .band)", "#viewport")
    pixels = tab.eval_on_selector_all(
        "#shapes .on .name",
        "all => all.map(it => parseFloat(getComputedStyle(it).fontSize) * it.getScreenCTM().a)",
    )
    assert min(pixels) > 9.5
    for entry in ("vertex of the crown", "edge of the head", "the crown's packing"):
        assert is_on_screen(tab, f'#legend li:has-text("{entry}")', "#legend")


def test_a_link_to_no_frame_says_so(visit, karate):
    tab = visit(karate, "#rule-99")
    assert "rule-99" in tab.inner_text("[role=alert]")
    assert is_on_screen(tab, "[role=alert]", "main")
    tab.click("#next")
    assert tab.is_hidden("[role=alert]")
