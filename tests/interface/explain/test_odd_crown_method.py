"""`explain --method odd-crown`."""

import re

import networkx as nx
import pytest

from tests.interface.explain.support import explain, look
from trikernel.auditing.methods import method_called
from trikernel.auditing.plan import AuditPlan
from trikernel.crowning.odd_crowns import OddCrown, is_odd_crown
from trikernel.interface.explain.evidence import Evidence
from trikernel.interface.explain.story import tell
from trikernel.interface.inputs.vertex_names import number_vertices
from trikernel.paper.definitions import Problem

HEAD_AND_TWO_RIMS = "LcuKKe?gK?o@oH"


def story_of(graph, k=None, problem="packing", window=None):
    named = number_vertices(graph)
    evidence = Evidence(AuditPlan(named.graph, method_called("odd-crown"), Problem(problem), k))
    return tell(named, evidence, window or set(named.graph))


def test_the_tags_alone_spell_out_an_odd_crown(visit, tmp_path):
    options = ("--method", "odd-crown", "--frame", "rule-13")
    tab = visit(explain(tmp_path / "a.svg", f"g6:{HEAD_AND_TWO_RIMS}", *options))
    picture = look(tab)
    P, H, X1, X2 = (
        tuple(tuple(sorted(map(int, part))) for part in each)
        for each in (picture.parts("outlines", "P"), *map(picture.tagged, ("H", "X1", "X2")))
    )
    assert [len(each) for each in (P, H, X1, X2)] == [5, 1, 5, 5]
    graph = nx.from_graph6_bytes(HEAD_AND_TWO_RIMS.encode())
    assert is_odd_crown({v: set(graph[v]) for v in graph}, OddCrown(P, H, (X1, X2)))
    assert all(it in tab.text_content(":root") for it in ("head", "rim", "1 + ⌊5/2⌋ + ⌊5/2⌋"))


@pytest.mark.parametrize(
    ("k", "ending"),
    [
        (None, ["pack", "irreducible"]),
        (4, ["pack", "irreducible", "rule-11"]),
        (5, ["pack", "irreducible", "rule-12", "kernel"]),
    ],
)
def test_the_run_ends_with_a_packing_that_shows_theorem_d(k, ending):
    story = story_of(nx.disjoint_union(nx.complete_graph(5), nx.complete_graph(5)), k)
    views = [frame.view for frame in story.frames[1:-1]]
    assert [view.key for view in views] == ending
    assert not re.search(
        "maximal|greed|Theorem B", " ".join(" ".join([it.title, *it.text]) for it in views)
    )
    for view in views[:2]:
        (bound,) = (line for line in view.text if "Theorem D" in line)
        assert re.findall(r"\d+", bound) == ["10", "2", "8", "2", "8"]  # n, c, n - c, 2|S|
    assert len(views[1].scene.triangles) == 4
    cases = [entry.view for entry in story.frames[-1].entries if entry.view.marks]
    assert {len(case.scene.triangles) for case in cases} == {0}  # S would hide their own packings


def test_for_covering_the_bound_is_theorem_a():
    text = story_of(nx.wheel_graph(6), problem="covering").view_called("irreducible").text
    assert re.search(r"Theorem A\D*6\D*3 edges", " ".join(text))


def test_each_verdict_is_drawn_on_the_graph_that_it_was_checked_on():
    # A triangle that goes as a crown and an idle edge, before the wheel goes as an odd crown.
    wheel = {tuple(sorted(side)) for side in nx.wheel_graph(6).edges}
    lone = {(6, 7), (6, 8), (7, 8)}
    story = story_of(nx.Graph([*sorted(wheel), *sorted(lone), (8, 9)]))
    entries = {entry.lemma.title: entry for entry in story.frames[-1].entries}
    for title, edges in [
        ("Theorem C", wheel | lone),
        *((f"Step D{i}", wheel) for i in range(1, 9)),
    ]:
        entry = entries[title]
        assert entry.status == "holds"
        for view in (entry.view, *entry.cases):
            assert view.marks
            assert view.scene.edges == edges


def test_a_window_keeps_the_cases_that_were_checked_before_a_step_out_of_sight():
    graph = nx.disjoint_union_all([nx.wheel_graph(6), nx.wheel_graph(6), nx.complete_graph(3)])
    story = story_of(graph, window=set(range(6, 15)))
    for name, edges in [("canonical-core", 13), ("odd-rims", 10)]:
        view = story.view_called(name)
        assert view.marks
        assert len(view.scene.edges) == edges
