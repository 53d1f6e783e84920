"""`explain --method crown`."""

import re

import networkx as nx
import pytest

from proofs_as_tests.support.command import trikernel
from tests.interface.explain.test_story import statuses
from trikernel import kernelize
from trikernel.auditing.methods import method_called
from trikernel.auditing.plan import AuditPlan
from trikernel.interface.explain.evidence import Evidence
from trikernel.interface.explain.page import page
from trikernel.interface.explain.story import tell
from trikernel.interface.inputs.vertex_names import number_vertices
from trikernel.paper.definitions import Problem, are_edge_disjoint

# Two wheels that stay, with optima 2 and 3 for packing; a cap; a crown; and an idle edge.
GRAPH = nx.disjoint_union_all([*map(nx.wheel_graph, (6, 8)), *map(nx.complete_graph, (4, 3))])
GRAPH.add_edge(1, 7)


def story_of(k=None, problem="packing", window=None):
    named = number_vertices(GRAPH)
    evidence = Evidence(AuditPlan(named.graph, method_called("crown"), Problem(problem), k))
    return tell(named, evidence, window or set(named.graph))


@pytest.mark.parametrize(
    ("k", "problem", "ending"),
    [
        (None, "packing", ["irreducible"]),
        (0, "packing", ["rule-1"]),
        (7, "packing", ["irreducible", "rule-11"]),
        (8, "packing", ["irreducible", "rule-12", "kernel"]),
        (9, "covering", ["irreducible", "rule-11"]),
        (10, "covering", ["irreducible"]),
    ],
)
def test_each_step_has_a_frame_and_no_frame_speaks_of_a_packing(k, problem, ending):
    story = story_of(k, problem)
    keys = [frame.view.key.split(".")[0] for frame in story.frames]
    counts = {rule: count for rule in range(13) if (count := keys.count(f"rule-{rule}"))}
    assert counts == kernelize(GRAPH, k, problem, method="crown").rules
    assert keys[-1 - len(ending) :] == [*ending, "lemmas"]
    assert "|S|" not in page([story], "", None)
    assert "fails" not in dict(statuses(story)).values()


@pytest.mark.parametrize(
    ("k", "problem", "theorem", "figures"),
    [(7, "packing", "Theorem B", "5 14 2 5"), (9, "covering", "Theorem A", "8 18 9")],
)
def test_the_bound_that_answers_is_spelled_out(k, problem, theorem, figures):
    """The figures are k, the vertices, for packing the components, and the bound on the optimum."""
    text = " ".join(story_of(k, problem).view_called("rule-11").text)
    assert theorem in text
    assert figures in " ".join(re.findall(r"\d+", text))


def test_a_step_of_theorem_b_shows_one_packing():
    shown = [part for part in story_of().view_called("partners").marks if len(part) == 3]
    assert len(shown) == 3
    assert are_edge_disjoint(shown)


def test_a_window_keeps_the_verdicts_of_the_whole_graph():
    assert statuses(story_of(8, window=set(range(6, 14)))) == statuses(story_of(8))


@pytest.mark.parametrize(
    "option",
    [["--packing", "example:diamond"], ["--force"], ["--seed", "0"], ["--schedule", "paper"]],
)
def test_options_of_the_papers_method_are_refused(tmp_path, option):
    path = tmp_path / "page.html"
    done = trikernel("explain", "example:diamond", "--method", "crown", "-o", path, *option)
    assert (done.status, path.exists()) == (2, False)
    assert option[0] in done.err


def test_the_default_picture_is_the_irreducible_graph(tmp_path):
    done = trikernel("explain", "g6:EUZw", "--method", "crown", "-o", tmp_path / "picture.svg")
    assert "frame irreducible" in done.out
