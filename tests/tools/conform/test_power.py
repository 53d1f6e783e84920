"""The standard cases catch every planted bug, and accept every right candidate."""

import pytest

from tests.tools.conform.bugs import SEEN_ONLY_IN_THE_PACKING, WRONG
from tests.tools.conform.kernel import RIGHT, reply_of
from tests.tools.conform.support import TRIKERNEL, conform, planted
from trikernel import judge


def first_fault(kernel, cases, with_packing):
    for case in cases:
        request = case.request.to_json()
        if not (judgment := judge(request, reply_of(kernel, request, with_packing))):
            return request["id"], judgment
    return None


@pytest.mark.parametrize("name", WRONG)
def test_a_planted_bug_is_caught(name, cases):
    family = [c for c in cases if c.request.id.startswith(getattr(WRONG[name], "family", ""))]
    assert first_fault(WRONG[name], family, with_packing=True)
    if name not in SEEN_ONLY_IN_THE_PACKING:
        _, judgment = first_fault(WRONG[name], family, with_packing=False)
        assert judgment.kind in ("answer", "equivalence", "size")


@pytest.mark.parametrize(
    ("name", "flags", "most_vertices"),
    [
        ("Rule3ChecksFiveEdges", (), 5),
        ("Rule7Missing", (), 7),
        ("Rule8AsPrinted", ("--no-packing",), 7),
        ("Rule9LowersKByTheCrown", ("--no-packing",), 4),
        ("Rule9WithoutAMatching", ("--no-packing",), 6),
    ],
)
def test_the_default_run_gives_a_small_counterexample(name, flags, most_vertices):
    [failure] = conform(planted(name, *flags), "--shrink-time", 200)["failures"]
    case = failure["case"]
    assert case["vertices"] <= most_vertices
    assert judge(case, reply_of(WRONG[name], case, not flags)).reason == failure["reason"]


@pytest.mark.deep
def test_a_large_failure_is_shrunk_as_far_as_the_mask_allows():
    options = ("--only", "large/seed-0/mixed-94", "--shrink-time", 200)
    [failure] = conform(planted("Masks64Bits", "--no-packing"), *options)["failures"]
    assert failure["case"]["vertices"] <= 65  # fewer, where splits make up the rest
    assert len(failure["case"]["edges"]) <= 20


def test_another_greedy_order_passes_the_default_run(cases):
    report = conform(planted("Shuffled"), "--timeout", 100, "--patience", 0, "--hunt", 0)
    assert (report["failures"], report["cases"]) == ([], len(cases))


@pytest.mark.parametrize("name", RIGHT)
def test_right_candidates_pass_a_sample(name, cases):
    assert first_fault(RIGHT[name], cases[::47], with_packing=True) is None


def test_a_right_candidate_need_not_give_its_packing():
    assert conform(planted("Backwards", "--no-packing"), "--only", "rule-")["conforms"]


@pytest.mark.deep
@pytest.mark.parametrize("name", RIGHT)
def test_right_candidates_pass_every_case(name, cases):
    assert first_fault(RIGHT[name], cases, with_packing=True) is None


@pytest.mark.deep
@pytest.mark.parametrize("seed", [0, 1, 2])
def test_the_reference_passes_every_case(seed):
    assert conform([*TRIKERNEL, "serve"], "--seed", seed, "--timeout", 100)["conforms"]
