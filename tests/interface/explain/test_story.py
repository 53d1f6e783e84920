"""The frames say what `audit` and `kernelize` say."""

import re

import networkx as nx
import pytest

from trikernel import audit, kernelize
from trikernel.auditing.methods import method_called
from trikernel.auditing.plan import AuditPlan
from trikernel.interface.explain.evidence import Evidence
from trikernel.interface.explain.story import tell
from trikernel.interface.inputs.vertex_names import number_packing, number_vertices
from trikernel.paper.definitions import Problem


def story_of(graph, k=None, problem="packing", schedule="sweep", seed=None, window=None):
    named = number_vertices(graph)
    question = (named.graph, method_called("paper"), Problem(problem), k)
    evidence = Evidence(AuditPlan(*question, schedule=schedule, seed=seed))
    return tell(named, evidence, set(named.graph) if window is None else window)


def statuses(story):
    return [(entry.lemma.name, entry.status) for entry in story.frames[-1].entries]


@pytest.mark.parametrize("seed", range(12))
def test_a_run_has_a_frame_for_each_rule_application_and_the_statuses_of_audit(seed):
    graph = nx.powerlaw_cluster_graph(8 + seed % 3, 2, 0.8, seed=seed)
    options = {
        "k": (None, 2, 9)[seed % 3],
        "problem": ("packing", "covering")[seed % 2],
        "schedule": ("sweep", "paper")[seed // 6],
        "seed": seed,
    }
    story = story_of(graph, **options)
    assert statuses(story) == [(it.name, it.status) for it in audit(graph, **options).checks]
    keys = [frame.view.key.split(".")[0] for frame in story.frames]
    counts = {rule: count for rule in range(1, 10) if (count := keys.count(f"rule-{rule}"))}
    assert counts == kernelize(graph, **options).rules
    names = [view.key for view in story.views() if view.key]
    assert len(names) == len(set(names))


@pytest.mark.parametrize("force", [False, True])
@pytest.mark.parametrize("seed", range(4))
def test_a_given_packing_has_the_statuses_and_the_rules_of_audit(seed, force):
    graph = nx.gnp_random_graph(7, 0.6, seed=seed)
    packing = [each for each in nx.enumerate_all_cliques(graph) if len(each) == 3][:1]
    named = number_vertices(graph)
    given = number_packing(named, packing)
    evidence = Evidence(AuditPlan(named.graph, method_called("paper"), packing=given, force=force))
    story, report = (
        tell(named, evidence, set(named.graph)),
        audit(graph, packing=packing, force=force),
    )
    assert statuses(story) == [(it.name, it.status) for it in report.checks]
    titles = [frame.view.title for frame in story.frames if frame.chapter == "Rules"]
    assert [it.split(":")[0].lower() for it in titles] == [
        it.split(":")[0].lower() for it in report.still_applies
    ]


@pytest.mark.parametrize(("problem", "effect"), [("packing", "5 to 4"), ("covering", "5 to 3")])
def test_rule_3_says_what_becomes_of_k(problem, effect):
    view = story_of(nx.complete_graph(4), 5, problem).view_called("rule-3")
    assert effect in " ".join(view.text)
    assert set(view.marks) == set(nx.complete_graph(4).edges)


@pytest.mark.parametrize(
    ("order", "problem", "k", "rule", "answer"),
    [
        (5, "packing", 0, 1, "yes"),
        (2, "packing", 1, 1, "no"),
        (2, "covering", 0, 1, "yes"),
        (5, "covering", -1, 1, "no"),
        (5, "packing", 1, 5, "yes"),
        (5, "covering", 1, 5, "no"),
    ],
)
def test_a_run_that_ends_in_an_answer(order, problem, k, rule, answer):
    story = story_of(nx.complete_graph(order), k, problem)
    assert story.main_view().key == f"rule-{rule}"
    assert re.search(r"\b(yes|no)\b", story.main_view().text[0])[0] == answer
    assert dict(statuses(story))["kernel-bound"] == "skipped"


def test_in_a_crowded_graph_the_front_is_the_witness_or_else_the_transfers():
    graph = nx.karate_club_graph()
    story = story_of(graph)
    assert not story.view_called("input").front()
    crown = story.view_called("rule-9").front()
    assert {(32, 33), (22,), (22, 32), (22, 33)} <= crown  # 22 spans an edge of the head
    assert not {(8,), (8, 32)} & crown
    assert (32, 33) in story.view_called("crown-1-step-4").front()
    split = story.view_called("vertex-split")
    ((v,),) = split.marks
    assert {it for it in split.front() if len(it) == 2} == {e for e in split.scene.edges if v in e}


def test_a_window_shows_the_whole_run_s_values_and_owns_up_to_what_it_hides():
    graph = nx.karate_club_graph()
    whole, part = story_of(graph), story_of(graph, window={8, 14, 15, 30, 32, 33})
    assert statuses(part) == statuses(whole)
    assert len(part.frames) < len(whole.frames)
    view, full = part.view_called("crown-1-step-1"), whole.view_called("crown-1-step-1")
    assert view.scene.values.items() < full.scene.values.items()
    assert view.scene.cut == {8, 32, 33}
    assert any(line.startswith("Not drawn") for line in view.text)
    # 15, 18, 20 and 22 span the edge from 32 to 33; the other two free vertices are far away.
    assert re.findall(r"\d+", part.view_called("free-vertex-spans").text[-1]) == ["4", "6"]
