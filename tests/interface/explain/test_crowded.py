"""Too much graph for the room: on a phone, and in a tangle."""

import networkx as nx
import pytest

from tests.interface.explain.support import explain, go, is_on_screen, look, parts, write_edges

# A long strip of triangles, and at one end a K4 that Rule 3 deletes.
EDGES = [*((i, i + step) for i in range(30) for step in (1, 2)), "ab", "ac", "bc", "a0", "b0", "c0"]
K4 = parts("ab ac bc a0 b0 c0")


@pytest.fixture(scope="module")
def graph(tmp_path_factory):
    return write_edges(tmp_path_factory.mktemp("crowded") / "a graph with a long name.txt", EDGES)


@pytest.fixture(scope="module")
def page(graph):
    return explain(graph.with_name("a.html"), graph)


@pytest.mark.parametrize("size", [(375, 667), (667, 375), (844, 390)])
def test_on_a_phone_the_graph_stays_in_view_while_stepping(visit, page, size):
    tab = visit(page, "#input", size)
    assert is_on_screen(tab, "#shapes .on .vertex", "#viewport")
    for control in ("#next", "#back", "#chapters button:last-child", ".lemma >> nth=-1"):
        tab.click(control)  # which first scrolls to it, as a reader would
        for needed in ("#viewport", "#next", "#back"):
            assert is_on_screen(tab, needed, "body")
        room = tab.locator("#viewport").bounding_box()
        assert room["width"] * room["height"] > 0.35 * size[0] * size[1]
    assert is_on_screen(tab, ".open .lemma", "main")
    go(tab, "rule-3")
    assert is_on_screen(tab, "#shapes .on .band", "#viewport")


def test_the_page_closes_in_on_a_step_until_the_reader_zooms(visit, page):
    tab = visit(page, "#input", (900, 600))

    def width():
        return tab.locator("#picture").bounding_box()["width"]

    whole = width()
    assert go(tab, "rule-3").in_front().parts("edges") == K4
    assert width() > 1.3 * whole
    assert len(go(tab, "input").in_front().parts("edges")) == len(EDGES)
    assert width() == whole
    go(tab, "rule-3")
    while tab.is_enabled("#smaller"):
        tab.click("#smaller")
    go(tab, "input")
    go(tab, "rule-3")
    assert width() == whole


def test_a_still_picture_is_a_close_up(visit, graph):
    tab = visit(explain(graph.with_name("a.svg"), graph, "--frame", "rule-3"), size=(3000, 2000))
    assert look(tab).in_front().parts("edges") == K4
    left, top, width, height = map(float, tab.get_attribute("#shapes", "viewBox").split())
    seen = {
        v for v, (x, y) in look(tab).at.items() if 0 < x - left < width and 0 < y - top < height
    }
    assert {*"abc0"} <= seen
    assert len(seen) < len(nx.Graph(EDGES)) / 2
