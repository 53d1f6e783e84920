"""`proved` must be earned. These run in this process, which spares each the imports."""

import sys
from itertools import count

import pytest
import z3

from trikernel.tools.prove.paths import explore
from trikernel.tools.prove.results import Task


def verdict_on(configuration, argument):
    task = Task(configuration, argument, configuration.__code__.co_argcount - 1)
    result = explore(task, lambda _: None)
    if result.verdict == "gap":
        assert result.gap.fault(task) == result.reason
    return result


def edge(g, u, v):
    return g.adjacent(u, v)


def idle(g, u, v):
    return g.adjacent(u, v) and g.spanner(u, v) is None


def delete(g, u, v):
    return g.idle_edge(u, v)


def test_a_true_argument_is_proved_and_a_false_one_has_a_smallest_gap():
    proved, refuted = verdict_on(idle, delete), verdict_on(edge, delete)
    assert (proved.verdict, proved.cases, proved.rules) == ("proved", 1, (2,))
    assert (refuted.verdict, len(refuted.gap.instance.V), refuted.is_smallest) == ("gap", 3, True)


@pytest.mark.parametrize(
    "argument",
    [
        lambda g, u, v: None,
        lambda g, u, v: True,
        lambda g, u, v: 1 / 0,
        lambda g, u, v: sys.exit(0),
        lambda g, u, v: g.swap([], []),
        lambda g, u, v: g.swap([], [(u, v)]),
        lambda g, u, v: g.swap([], [(u, v, g.third(u, v))]),
        lambda g, u, v: g.impossible("I say so"),
        lambda g, u, v: g.still_packing([], []),
        lambda g, u, v: g.contradicts(idle, u, v),
    ],
)
def test_an_argument_with_no_true_ending_has_a_gap(argument):
    assert verdict_on(idle, argument).verdict == "gap"


@pytest.mark.parametrize("error", [NotImplementedError, AssertionError, RecursionError])
def test_errors_that_crosshair_would_forgive_are_gaps(error):
    def raises(g, u, v):
        raise error

    assert verdict_on(idle, raises).verdict == verdict_on(raises, delete).verdict == "gap"


def test_sets_of_names_know_which_are_one_vertex():
    assert (
        verdict_on(lambda g, u, v: idle(g, u, v) and len({u, v}) == 1, delete).verdict == "vacuous"
    )
    assert verdict_on(lambda g, u, v: len({u, v}) == 1, delete).verdict == "gap"


def test_an_argument_that_fails_only_on_large_graphs_is_not_proved():
    def book(g, u, v, a, b):
        return idle(g, u, v) and g.adjacent(a, b)

    def gives_up(g, u, v, a, b):
        pages = []
        while len(pages) < 6:
            if (page := g.spanner(a, b, avoiding=pages)) is None:
                return g.idle_edge(u, v)
            pages.append(page)
        return None

    result = verdict_on(book, gives_up)
    assert (result.verdict, len(result.gap.instance.V)) == ("gap", 9)


def test_a_failing_path_that_no_real_graph_takes_is_no_gap():
    """A name has no number to compare, so the path raises. No real graph's vertex is -1."""
    result = verdict_on(idle, lambda g, u, v: u != -1 and delete(g, u, v))
    assert (result.verdict, result.gap) == ("undecided", None)


def test_a_name_from_another_path_is_refused():
    kept = []

    def keeps(g, u, v):
        kept.append(u)
        g.is_free(u)
        return g.idle_edge(kept[0], v)

    assert verdict_on(idle, keeps).verdict != "proved"


def test_questions_that_change_from_run_to_run_are_not_proved():
    runs = count()

    def wavers(g, u, v):
        g.is_free(v if next(runs) else u)
        return g.idle_edge(u, v)

    assert verdict_on(idle, wavers).verdict == "undecided"


@pytest.mark.parametrize("sure_answers", [0, 1, 2, 3])
def test_z3s_unknown_is_not_proved_even_if_the_configuration_hides_it(monkeypatch, sure_answers):
    def hides(g, u, v):
        try:
            return idle(g, u, v)
        except BaseException:
            return False

    calls, check = count(), z3.Solver.check
    monkeypatch.setattr(
        z3.Solver, "check", lambda *it: z3.unknown if next(calls) == sure_answers else check(*it)
    )
    assert verdict_on(hides, delete).verdict == "undecided"
