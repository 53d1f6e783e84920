"""Guards against an empty proof: every claim is proved with no assumption, and its
hypotheses can be met. See docs/proofs.md.
"""

import os
import re
import subprocess
import sys

import pytest

from proofs_as_tests.coq.toolchain import FOLDER, SECONDS, build, coq, run

pytestmark = pytest.mark.timeout(SECONDS)

CLOSED = "Closed under the global context"
SOURCES = {
    ".".join(("Trikernel", *path.relative_to(FOLDER).with_suffix("").parts)): path.read_text()
    for path in sorted(FOLDER.rglob("*.v"))
}
# The theorems that test_coq_census.py and test_coq_runs.py rest on.
AGREEMENT = [
    "simpleP",
    "maximalP",
    "appliesP",
    "reducedP",
    "irreducibleP",
    "lists_suffice",
    "replay_runs",
]
KERNELS = ["paper_3k", "covering_2k", "packing_5k_2", "packing_2k_1"]


def claims():
    """Each definition in a statement file that has no parameter, not even a section's."""
    found = {}
    for module, text in SOURCES.items():
        if module.endswith((".Statements", ".Lemmas", ".Claims")):
            outside = re.sub(r"^Section (\w+)\..*?^End \1\.", "", text, flags=re.M | re.S)
            for name in re.findall(r"^Definition (\w+)\s*(?::\s*Prop\s*)?:=", outside, re.M):
                assert name not in found, f"{name} is claimed twice"
                found[name] = f"{module}.{name}"
    return found


def module_of(theorem):
    pattern = re.compile(rf"^(Theorem|Lemma|Example) {theorem}\b", re.M)
    found = [module for module, text in SOURCES.items() if pattern.search(text)]
    assert len(found) == 1, f"{theorem} must be proved once, and is in {found}"
    return found[0]


def assumptions(preamble, goals):
    """All that these goals rest on. Each has a name, a statement and a tactic to prove it."""
    script = [f"From Trikernel Require Import compute.Hypotheses.\n{preamble}"]
    for name, (statement, tactic) in goals.items():
        script.append(f"Lemma {name}_guard : {statement}. Proof. {tactic}. Qed.")
    # One question about them all walks the shared lemmas once, and not once for each.
    uses = " ".join(f"let _ := {name}_guard in" for name in goals)
    script.append(f"Definition guards := {uses} I. Print Assumptions guards.")
    return coq("\n".join(script)).strip()


def assert_closed(goals):
    modules = sorted({module_of(name) for name in goals})
    assert assumptions(f"Require {' '.join(modules)}.", goals) == CLOSED


def qualified(theorem):
    return f"{module_of(theorem)}.{theorem}"


def test_the_claims_include_the_papers():
    rules = ["rule_1", "rule_2", "rule_3", "rule_5", "rules_6_to_8", "rule_9", "cap_rule"]
    theorems = ["theorem_1", "theorem_A", "theorem_B", "kernel_2k", "kernel_5k_2"]
    assert {*rules, *theorems, *(f"lemma_{i}" for i in range(1, 14))} <= {*claims()}


def test_the_first_page_claims_the_kernels_and_needs_no_other_file():
    assert [name for name, claim in claims().items() if ".Statements." in claim] == KERNELS
    assert "Trikernel" not in SOURCES["Trikernel.Statements"]


def test_the_claims_of_each_folder_are_found():
    assert {"fact_0", "theorem_C", "theorem_D", "checker_sound"} <= {*claims()}


def test_the_docs_list_every_claim():
    page = (FOLDER.parents[1] / "docs" / "proofs.md").read_text()
    listed = {*re.findall(r"`(\w+)`", page), *(f"lemma_{i}" for i in range(6, 14))}
    assert {*claims()} <= listed


def test_every_claim_is_proved_with_no_assumption():
    build()
    assert_closed(
        {
            f"{name}_holds": (claim, f"exact {qualified(f'{name}_holds')}")
            for name, claim in claims().items()
        }
    )


def test_every_claim_has_an_example_that_meets_its_hypotheses():
    build()
    assert_closed(
        {
            f"{name}_example": (
                f"hypotheses {claim}",
                f"from_example {qualified(f'{name}_example')}",
            )
            for name, claim in claims().items()
        }
    )


@pytest.mark.parametrize("number", range(6, 14))
def test_the_examples_of_the_discharging_have_a_free_vertex(number):
    name = f"lemma_{number}_example"
    statement = re.search(rf"{name} :(.*?)\bProof\.", SOURCES[module_of(name)], re.S)[1]
    assert "free G S != set0" in statement or "at_0 f (free G S) != set0" in statement


def test_the_computable_rules_and_the_small_cases_are_proved_with_no_assumption():
    build()
    cases = re.findall(r"^Example (\w+)", SOURCES["Trikernel.Examples"], re.M)
    assert {"nu_K4", "tau_K4"} <= {*cases}
    terms = {name: f"@{qualified(name)}" for name in [*AGREEMENT, *cases]}
    assert_closed(
        {
            name: (f"ltac:(let statement := type of {term} in exact statement)", f"exact ({term})")
            for name, term in terms.items()
        }
    )


@pytest.mark.parametrize(
    "cheat",
    [
        "Axiom cheat : False.",
        "Lemma cheat : False. Admitted.",
        "Unset Guard Checking. Fixpoint loop (n : nat) : False := loop n. Set Guard Checking.\n"
        "Definition cheat := loop 0.",
    ],
    ids=["axiom", "admitted", "unguarded"],
)
def test_an_assumption_would_be_noticed(cheat):
    build()
    goals = {"cheat": ("False", "exact cheat"), "honest": ("True", "exact I")}
    assert assumptions(cheat, goals).startswith("Axioms:")


def test_an_example_that_misses_a_hypothesis_would_be_noticed():
    build()
    preamble = (
        "Definition met := forall n, 0 < n -> n = n.\n"
        "Definition empty := forall n, 0 < n -> n < 1 -> False.\n"
        "Lemma example : exists n, n = 1 /\\ 0 < n. Proof. exists 1. auto. Qed."
    )
    assert assumptions(preamble, {"c": ("hypotheses met", "from_example example")}) == CLOSED
    with pytest.raises(AssertionError, match="No applicable tactic"):
        assumptions(preamble, {"c": ("hypotheses empty", "from_example example")})


ONLY_1, ONLY_2 = "(n = 1 -> True)", "(n = 2 -> True)"
# Each conclusion, with the values of n that reach its implications, in order.
CONCLUSIONS = {
    f"{ONLY_1} /\\ True /\\ {ONLY_2}": [1, 2],
    f"[/\\ True, {ONLY_2} & forall m : nat, {ONLY_1}]": [2, 1],
    f"False \\/ {ONLY_2}": [2],
    f"exists2 m : nat, True & {ONLY_1}": [1],
    f"let m := n in True /\\ (0 < m -> True /\\ {ONLY_2})": [2],
    "(n = 1 <-> n = 1)": [1],
    "True /\\ ((n == 2) ==> true)": [2],
}


def test_the_guard_reaches_every_implication():
    build()
    script = [
        "From mathcomp Require Import all_ssreflect.",
        "From Trikernel Require Import compute.Hypotheses.",
        "Ltac at_ n := exists n; repeat (exists 0 || split); done.",
    ]
    for i, (conclusion, values) in enumerate(CONCLUSIONS.items()):
        script.append(f"Definition c{i} := forall n, 0 < n -> {conclusion}.")
        script.append(f"Goal hypotheses c{i}. {'split. ' * (len(values) - 1)}")
        script += [f"Fail at_ {3 - n}. at_ {n}." for n in values] + ["Qed."]
    script.append(f"Definition hidden := forall n, if n is 0 then {ONLY_1} else True.")
    script.append("Fail Check hypotheses hidden.")
    coq("\n".join(script))


def test_nothing_is_admitted_and_no_check_is_switched_off():
    forbidden = re.compile(
        r"\b(Admitted|admit|Axioms?|Parameters?|Conjectures?|bypass_check|type-in-type"
        r"|impredicative-set|Unset \w+ Checking)\b"
    )
    texts = {**SOURCES, "Makefile": (FOLDER / "Makefile").read_text()}
    assert {name: hit[0] for name, text in texts.items() if (hit := forbidden.search(text))} == {}


@pytest.mark.deep
def test_coqchk_accepts_every_file():
    build()
    report = run("coqchk", "-silent", "-o", "-Q", ".", "Trikernel", *SOURCES)
    summary = dict(re.findall(r"^\* ([^:]+):\s*(\S+)", report, re.M))
    assert summary.pop("Theory") == "Set"  # "Set is predicative"
    assert "Set is predicative" in report
    assert "Axioms" in summary
    assert set(summary.values()) == {"<none>"}, report


def test_without_coq_the_proofs_are_skipped_and_say_how_to_run_them(tmp_path):
    test = f"{__file__}::{test_every_claim_is_proved_with_no_assumption.__name__}"
    done = subprocess.run(
        [sys.executable, "-m", "pytest", "-p", "no:cacheprovider", test],
        env={**os.environ, "PATH": str(tmp_path)},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stdout
    assert "The Coq proofs were skipped: coqc is not installed. To run them" in done.stdout
