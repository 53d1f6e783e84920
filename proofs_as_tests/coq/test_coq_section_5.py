"""Section 5 means the same in Lemmas.v and in trikernel.paper, on reduced instances and others.

Coq is given the Python's sets and ledger, and evaluates the tests of coq/section5/. If they all
pass, it is proved that the sets are those of Lemmas.v, and that its relations allow the ledger.
"""

import re
from collections import Counter
from dataclasses import replace
from itertools import chain
from unittest.mock import patch

import pytest

from proofs_as_tests.coq.toolchain import SECONDS, build, coq
from proofs_as_tests.support.corpus import atlas_pairs, instance_of, planted
from trikernel.auditing.examples import SMALL_EXAMPLES, instance_of_example
from trikernel.auditing.paper_lemmas import LEMMAS
from trikernel.engine.instance import MutableInstance
from trikernel.interface.inputs.examples import example
from trikernel.paper import discharging
from trikernel.paper.discharging import at_zero, discharge, step_3_pairs, structure_of

pytestmark = pytest.mark.timeout(SECONDS)

TARGET = "section5/Ledger.vo"
SETS = ["F", "L", "S1", "S2", "S3", "V1", "V2", "components"]
LEFT = ["F_prime", "V1_prime", "L_prime"]
# In the order of `verdicts` in Ledger.v.
VERDICTS = [
    *("simple", "maximal", *SETS, "pairs"),
    *("Step 1 allowed", "Step 1 values"),
    *("Step 2 allowed", "Step 2 ended", "Step 2 values"),
    *("Step 3 allowed", "Step 3 ended", "Step 3 values", *LEFT),
]
PREAMBLE = """
From mathcomp Require Import all_ssreflect.
From Trikernel Require Import Lemmas section5.Ledger.
"""


def case_of(instance):
    s = structure_of(instance.snapshot())
    return s, list(step_3_pairs(s)), discharge(s)


def listed(items):
    return f"[:: {'; '.join(items)}]"


def question(s, pairs, ledger):
    """Coq's verdicts on a case, as a term. The vertices are v0, v1 and so on, in order."""
    name = {v: f"v{i}" for i, v in enumerate(sorted(s.instance.V))}

    def term(it):
        """A vertex, a set of them, or a set of such sets."""
        return name[it] if isinstance(it, int) else listed(sorted(map(term, it)))

    def transfers(step):
        return [f"({term(giver)}, {term(receiver)})" for giver, receiver in ledger.transfers[step]]

    sets = [
        *(term(getattr(s, it)) for it in SETS),
        listed("({}, {}, {}, ({}, {}))".format(*map(term, pair)) for pair in pairs),
    ]
    twos = zip(transfers(3)[::2], transfers(3)[1::2], strict=True)
    entries = [
        listed(transfers(1)),
        listed(transfers(2)),
        listed(f"({first}, {second})" for first, second in twos),
        *(listed(str(ledger.after[step][v]) for v in name) for step in (1, 2, 3)),
        *(term(getattr(ledger, it)) for it in LEFT),
    ]
    return (
        f"@verdicts T {listed(name.values())} {term(s.instance.E)} {term(s.instance.S)} "
        f"(@Ledger T {' '.join(entries)}) (@Structure T {' '.join(sets)})"
    )


def objections(cases):
    """For each case, the verdicts that Coq finds false."""
    build(TARGET)
    n = max(len(s.instance.V) for s, _, _ in cases)
    script = [
        PREAMBLE,
        f"Definition T := [finType of 'I_{n}].",
        *(f"Definition v{i} : T := @Ordinal {n} {i} isT." for i in range(n)),
        *(f"Eval vm_compute in {question(*case)}." for case in cases),
    ]
    printed = coq("\n".join(script)).split("= ")[1:]
    assert len(printed) == len(cases)
    answers = (re.findall(r"\b(?:true|false)\b", it) for it in printed)
    return [
        {name for name, it in zip(VERDICTS, row, strict=True) if it != "true"} for row in answers
    ]


def compare(instances):
    """Coq must accept every case. Counts the cases, and those in which each thing is there."""
    cases = [*map(case_of, instances)]
    counts = Counter(cases=len(cases))
    for (s, pairs, ledger), found in zip(cases, objections(cases), strict=True):
        assert not found, s.instance
        # Lemmas.v keeps no values for edges and triangles: it takes all but L' to be spent.
        assert all(ledger.after[3][it] == (it in ledger.L_prime) for it in s.L | s.S3)
        present = {
            **{it: getattr(s, it) for it in SETS},
            **{it: getattr(ledger, it) for it in LEFT},
            "several components": len(s.components) > 1,
            "pairs": pairs,
            "Step 2 moves": ledger.transfers[2],
            "Step 3 moves": ledger.transfers[3],
        }
        counts.update({name: int(bool(it)) for name, it in present.items()})
        counts["V1 goes first"] += tuple(v1_last(s, ledger.after[1])) != ledger.transfers[2]
        counts["Step 3 in two components"] += len(ledger.transfers[3]) > 2
    print(dict(counts))  # shown by pytest -rP
    return counts


def never_seen(counts):
    return {name for name, count in counts.items() if not count}


def constructed():
    for name, it in SMALL_EXAMPLES.items():
        yield MutableInstance(example(name).graph, it.packing)
    claims = [lemma.claim for lemma in LEMMAS]
    examples = chain(*((it.example, *(w.counterexample for w in it.without)) for it in claims))
    yield from (instance_of_example(it) for it in dict.fromkeys(examples) if it and it.packing)
    yield instance_of("K{khHOHs@G@G", "012 034 256 478")  # erratum 8
    yield instance_of("KUZw??A?oB?^", "025 135 68b 79b")  # example:step-3, twice


def test_every_graph_and_maximal_packing_up_to_6_vertices():
    counts = compare(atlas_pairs(6))
    assert counts["cases"] == 623
    assert never_seen(counts) == {"V1 goes first", "Step 3 in two components"}  # too small


def test_the_constructed_instances():
    without_swaps = planted(10, (2, 3, 4, 6, 7, 8), most=20)
    assert not never_seen(compare(chain(constructed(), planted(20, most=16), without_swaps)))


@pytest.mark.deep
def test_every_graph_and_maximal_packing_on_7_vertices():
    counts = compare(it for it in atlas_pairs(7) if len(it.graph) == 7)
    assert never_seen(counts) == {"Step 3 in two components"}


@pytest.mark.deep
def test_planted_instances_of_up_to_40_vertices():
    assert not never_seen(compare(chain(planted(60), planted(40, (2, 3, 4, 6, 7, 8)))))


def test_the_verdicts_are_proved_sound_with_no_assumption():
    build(TARGET)
    printed = coq(f"{PREAMBLE} Print Assumptions verdicts_sound.")
    assert printed.strip() == "Closed under the global context"


# 025 and 135 are a pair, and 4 is free. Step 2 is 5 -> 0, and Step 3 is 25 -> 4 and 15 -> 3.
PAIR = ("EUZw", "025 135")
# Vertex 4 has one value to spare, and both 0, which is in V1, and a vertex of V2 wait for it.
PRIORITY = ("Fh|JO", "014 246")
EXCELLENT = ("FCx~w", "046 145 356")
DIAMOND = ("Cz", "012")


def v1_last(s, value):
    for component in s.components:
        spare = [v for v in sorted(component) for _ in range(value[v] - 1)]
        empty = at_zero(component, value)
        yield from zip(spare, sorted(empty - s.V1) + sorted(empty & s.V1), strict=False)


def with_step(instance, number, change):
    """The case with a step's transfers changed. The values and the later steps follow from them."""
    step = getattr(discharging, f"step_{number}")
    with patch.object(discharging, step.__name__, lambda s, value: change([*step(s, value)])):
        return case_of(instance_of(*instance))


def assert_refused(wrong):
    """Each case comes with a verdict that must be false."""
    for (case, due), found in zip(wrong, objections([case for case, _ in wrong]), strict=True):
        assert due in found, case


def test_a_ledger_that_breaks_a_rule_is_refused():
    with patch.object(discharging, "step_2", v1_last):
        wrong_order = case_of(instance_of(*PRIORITY))
    wrong = [
        (with_step(DIAMOND, 1, lambda right: right[1:]), "Step 1 allowed"),
        (with_step(DIAMOND, 1, lambda right: right + right[:1]), "Step 1 allowed"),
        (wrong_order, "Step 2 allowed"),
        (with_step(PRIORITY, 2, lambda _: []), "Step 2 ended"),
        (with_step(DIAMOND, 2, lambda _: [(1, 0)]), "Step 2 allowed"),  # 1 has none to spare
        (with_step(PRIORITY, 2, lambda _: [(4, 3)]), "Step 2 allowed"),  # 3 is free
        (with_step(PAIR, 3, lambda right: right * 2), "Step 3 allowed"),
        (with_step(PAIR, 3, lambda _: []), "Step 3 ended"),
        *(
            (with_step(PAIR, 3, lambda _, transfers=transfers: transfers), "Step 3 allowed")
            for transfers in (
                [((2, 5), 0), ((1, 5), 3)],  # 0 spans 25, but is not free
                [((2, 5), 4), ((2, 5), 3)],  # one edge pays both
            )
        ),
    ]
    assert_refused(wrong)


def test_a_wrong_set_or_value_is_refused():
    wrong = []
    for instance in (PAIR, EXCELLENT, DIAMOND):
        s, pairs, ledger = case_of(instance_of(*instance))
        for name in SETS + LEFT:
            right = frozenset(getattr(s if name in SETS else ledger, name))
            stranger = {0} if name[0] in "FV" else {(0, 1)}
            for changed in {right | stranger, frozenset(sorted(right)[1:])} - {right}:
                if name in SETS:
                    wrong.append(((replace(s, **{name: changed}), pairs, ledger), name))
                else:
                    wrong.append(((s, pairs, replace(ledger, **{name: changed})), name))
    s, pairs, ledger = case_of(instance_of(*PAIR))
    wrong += [((s, it, ledger), "pairs") for it in (pairs[1:], [*pairs, (5, 3, 1, 0, 2)])]
    for step in (1, 2, 3):
        after = list(ledger.after)
        after[step] = {**after[step], 0: after[step][0] + 1}
        wrong.append(((s, pairs, replace(ledger, after=after)), f"Step {step} values"))
    for name, change in (("simple", {"E": {(0, 0)}}), ("maximal", {"S": {(0, 2, 5)}})):
        wrong.append(((replace(s, instance=replace(s.instance, **change)), pairs, ledger), name))
    assert_refused(wrong)
