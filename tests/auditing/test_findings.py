"""How verdicts add up, and when each check is run."""

from dataclasses import replace

import pytest

from proofs_as_tests.support.cases import case, crown, enlarged
from trikernel import InputError
from trikernel.auditing.findings import Finding, check_as_it_stands
from trikernel.auditing.hypotheses import Hypotheses
from trikernel.auditing.paper_lemmas import CHECKS, LEMMAS
from trikernel.auditing.runner import checked_run
from trikernel.engine.run import by_the_specification
from trikernel.paper.lemmas import Verdict
from trikernel.paper.steps import Pack, RemoveCrown

pytestmark = pytest.mark.mutation

TRUE, FALSE, UNDECIDED = Verdict(True, ""), Verdict(False, "no"), Verdict(None, "too large")


@pytest.mark.parametrize(
    ("verdicts", "expected"),
    [
        ([], ("vacuous", 0, [], None)),
        ([TRUE, TRUE], ("holds", 2, [], None)),
        ([TRUE, UNDECIDED], ("skipped", 1, [], "too large")),
        ([FALSE, UNDECIDED, TRUE], ("fails", 1, [FALSE], "too large")),
    ],
)
def test_the_worst_verdict_decides(verdicts, expected):
    finding = Finding(CHECKS.called(6))
    finding.add(verdicts)
    assert (finding.status, finding.held, finding.failures, finding.reason) == expected


def test_what_was_checked_instead_is_remembered():
    finding = Finding(CHECKS.called(3))
    finding.add([TRUE, replace(TRUE, instead="its proof"), TRUE])
    assert finding.instead == "its proof"


@pytest.mark.parametrize(
    ("keys", "name"),
    [
        ([6, "6", "Lemma 6", "LEMMA_6", "Labeled edge-uniqueness"], "labeled-edge-uniqueness"),
        (["theorem", "Theorem 1"], "kernel-bound"),
    ],
)
def test_a_lemma_is_found_by_name_number_or_title(keys, name):
    assert {CHECKS.called(key).name for key in keys} == {name}


def test_an_unknown_lemma_gets_the_list():
    with pytest.raises(InputError, match=r"no lemma 14; .* crown-existence, crown-search, "):
        CHECKS.called(14)


@pytest.mark.parametrize(
    ("instance", "rules"),
    [
        (case("012"), []),
        (case("012 034", "013 5", k=0), [1, 2, 5]),
        (case("012", "013 023 456 457", k=0), [1, 3, 5, None]),
        (case("012", "013 024 567"), [None]),  # Rule 6 waits for a maximal packing
        (case("", "012 034 5"), [2, 4, None]),
        (case("012", "013 024"), [6, 9]),
    ],
)
def test_the_steps_left(instance, rules):
    assert [step.rule for step in Hypotheses(instance).steps_left()] == rules


def test_a_lemma_is_skipped_where_a_hypothesis_is_unmet_unless_forced():
    heard = []

    def listen(each, verdicts):
        heard.append(each.title)
        return verdicts

    hypotheses, asked = Hypotheses(case("012", "013")), [CHECKS.called(12), CHECKS.called(13)]
    met, unmet = check_as_it_stands(hypotheses, asked, listen=listen)
    assert [met.lemma, unmet.lemma] == asked
    assert (met.status, met.obstacle, heard) == ("holds", None, ["Lemma 12"])
    assert (unmet.status, unmet.reason) == ("skipped", "Rule 9 still applies")
    forced = check_as_it_stands(hypotheses, asked, force=True)[1]
    assert (forced.status, forced.obstacle.rule) == ("fails", 9)
    about_g, about_s = check_as_it_stands(
        Hypotheses(case("", "012 034")), [CHECKS.called(4), CHECKS.called(11)]
    )
    assert (about_g.status, about_s.reason) == ("holds", "the packing is not maximal")


def checked(instance, lemmas=LEMMAS, schedule=by_the_specification):
    heard = []

    def listen(each, verdicts):
        heard.append(each.title)
        return verdicts

    def from_the_packing(now, order):
        yield Pack((), tuple(sorted(instance.packing)))
        yield from schedule(now, order)

    asked = (instance.graph, instance.problem, instance.k)
    findings = checked_run(*asked, from_the_packing, CHECKS, lemmas, listen=listen).findings
    return {
        each.lemma.title.split()[-1] if each.lemma.title[0] == "L" else "T": each
        for each in findings
    }, heard


def test_a_run_is_checked_at_splits_before_crowns_and_at_the_end():
    """One split, then the crown {2, 3}, and a lone triangle is left."""
    found, heard = checked(case("012 045", "013"))
    cases = {key: each.held for key, each in found.items() if each.status == "holds"}
    assert cases == {
        **dict.fromkeys(["1", "2", "3", "4", "6", "7", "10", "11", "12", "T"], 1),
        "5": 3,
    }
    assert {each.status for key, each in found.items() if key not in cases} == {"vacuous"}
    assert [heard.count(each.title) for each in LEMMAS] == [2, 2, 2, 1, 1, *[2] * 7, 1, 1]


def test_the_last_moment_knows_k():
    seen = []
    spy = replace(CHECKS.called(13), check=lambda moment: seen.append(moment.instance.k) or ())
    checked(case("012 456", "013", k=5), [spy])
    assert seen == [4]


def test_after_an_answer_what_was_not_reached_is_skipped():
    found, _ = checked(case("012", "013", k=1))
    assert [found[key].status for key in ("3", "4", "5", "6")] == [
        "holds",
        "vacuous",
        "holds",
        "holds",
    ]
    assert found["T"].reason == "the run ended before the instance was reduced"


def test_after_an_early_stop_nothing_holds():
    found, _ = checked(case("012", "013"), schedule=lambda *_: iter(()))
    assert found.pop("5").status == "fails"
    assert {each.reason for each in found.values()} == {"the run stopped although Rule 9 applies"}


def ears(*triples):
    steps = [RemoveCrown(crown(each[2], each[:2], each)) for each in triples]
    return lambda *_: iter(steps)


def test_a_failure_before_a_crown_counts_only_if_the_hypotheses_are_met():
    """In the first graph Rule 6 applies, and in the second nothing excuses the failure."""
    found, _ = checked(case("012", "013 024"), [CHECKS.called(6)], ears("013"))
    assert not found["6"].failures
    broken = replace(CHECKS.called(6), check=lambda _: [TRUE, FALSE])
    assert checked(case("012", "013"), [broken], ears("013"))[0]["6"].failures == [FALSE]
    fine = replace(CHECKS.called(6), check=lambda _: [TRUE])
    assert checked(case("012", "013 024"), [fine], ears("013"))[0]["6"].held == 1


@pytest.mark.parametrize(("size", "passes"), [(100, 5), (200, 3)])
def test_in_a_large_graph_every_crown_is_checked_and_some_moments(size, passes):
    """The moments are those before the first, second and fourth crown."""
    triples = "012 345 678 9ab cde"
    _, heard = checked(
        enlarged(case(triples), size), [CHECKS.called(3), CHECKS.called(6)], ears(*triples.split())
    )
    assert (heard.count("Lemma 3"), heard.count("Lemma 6")) == (5, passes)
