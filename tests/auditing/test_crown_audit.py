"""`audit` with the crown method."""

import networkx as nx
import pytest

from proofs_as_tests.support.command import trikernel
from trikernel import InputError, audit, kernelize
from trikernel.auditing.crown_claims import CLAIMS


@pytest.mark.parametrize("problem", ["packing", "covering"])
@pytest.mark.parametrize("k", [None, 0, 3, 40, 101])
def test_the_audit_follows_the_run_of_kernelize(problem, k):
    network = nx.disjoint_union_all([nx.karate_club_graph(), nx.wheel_graph(6), nx.wheel_graph(6)])
    report = audit(network, k, problem, method="crown").to_json()
    result = kernelize(network, k, problem, method="crown")
    assert [check["name"] for check in report["checks"]] == [each.name for each in CLAIMS]
    assert (report["failed"], report["method"], report["answer"]) == (False, "crown", result.answer)
    assert report["holds"] == (1 not in result.rules)  # Rule 1 does not wait for the others
    assert report["reduced"] == (result.answer is None)
    effects = report["effects"]
    assert {int(rule): each["applications"] for rule, each in effects.items()} == result.rules
    assert sum(each["k"] for each in effects.values()) == -result.offset
    if result.kernel:
        change = sum(each["vertices"] for each in effects.values())
        assert len(network) + change == result.kernel.vertices == report["instance"]["vertices"]


def test_one_claim_by_its_title():
    (check,) = audit(nx.wheel_graph(6), lemma="Theorem B", method="crown").checks
    assert (check.name, check.status) == ("packing-bound", "holds")


@pytest.mark.parametrize(
    ("arguments", "bound"),
    [
        ([], ["|V| = 5"]),
        (["-k", 3], ["|V| = 5 <=", "= 7.5"]),
        (["-k", 4, "--problem", "covering"], ["|V| = 5 <=", "= 8 "]),
    ],
)
def test_the_command_states_the_bound(arguments, bound):
    done = trikernel("audit", "g6:D~{", "--method", "crown", *arguments)
    assert done.status == 0
    assert any(all(figure in line for figure in bound) for line in done.out.splitlines())
    assert max(map(len, done.out.splitlines())) <= 100


@pytest.mark.parametrize(
    "given", [{"packing": []}, {"force": True}, {"seed": 0}, {"schedule": "paper"}]
)
def test_the_papers_options_are_refused(given):
    ((option, value),) = given.items()
    with pytest.raises(InputError, match=f"{option} means nothing"):
        audit([], method="crown", **given)
    values = {"packing": ["example:diamond"], "force": []}.get(option, [value])
    done = trikernel("audit", "g6:Bw", "--method", "crown", f"--{option}", *values)
    assert (done.status, done.out) == (2, "")
    assert f"--{option} means nothing" in done.err


def test_a_lemma_of_the_paper_is_no_check_of_the_crown_method():
    with pytest.raises(InputError, match="has no check 6"):
        audit([], lemma=6, method="crown")
