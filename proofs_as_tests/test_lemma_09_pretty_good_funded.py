"""Lemma 9: After Step 3 every vertex of V2 has value at least 1.

Assumes a maximal packing, and that Rules 6 and 8 are exhausted. Step 3 runs once in a component:
see erratum 4.
"""

import pytest
from z3 import And, Exists, Not

from proofs_as_tests import test_lemma_07_component_balance as lemma_7
from proofs_as_tests.evidence import axioms as ax
from proofs_as_tests.evidence import consequences as known
from proofs_as_tests.evidence.axioms import any_side, short, step_3_pair, triangle
from proofs_as_tests.evidence.cases import case, said, verdict
from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.controls import Control, needed_rules
from proofs_as_tests.evidence.first_order import (
    Fact,
    for_all,
    prove,
    recheck_with_cvc5,
)
from proofs_as_tests.evidence.sampling import ENOUGH, sample_lemma
from proofs_as_tests.evidence.symbolic import Family, FiveEdges, TenEdges, confirm
from proofs_as_tests.evidence.vocabulary import (
    exposed,
    in_S,
    in_V2,
    labeled,
    packed,
    pretty_good,
    u,
    v,
    w,
    x,
    y,
    zero_3,
)
from trikernel.lemmas.table import lemma

LEMMA = lemma("pretty-good-funded")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


CONTROLS = [
    Control(6, "F?q~w", "046 256"),
    Control(8, "FCZVW", "056 146"),
]


def test_each_rule_is_needed(record):
    assert record("controls", needed_rules(LEMMA, CONTROLS)) == LEMMA.assumes


@pytest.mark.mutation
def test_worked_cases():
    """Step 2 pays 2, and Step 3 pays 4. In the second graph there is no pair to pay 2."""
    note = "this vertex of V2 has value"
    assert said(LEMMA, case("012 034", "24 015 035")) == [
        verdict(True, f"{note} 1", v) for v in "24"
    ]
    assert said(LEMMA, case("012 456", "013 024")) == [verdict(False, f"{note} 0", "2")]


FAMILY = Family(
    LEMMA, packing="056 146", fixed="15 24 26", symbolic="03 04 12 23 35 01 02 13 34 36"
)


def on_the_family(present: FiveEdges) -> str:
    """
    pre: FAMILY.meets_hypotheses(present)
    post: _ in ("holds", "vacuous")
    """
    return FAMILY.status(present)


def on_the_family_twin(present: FiveEdges) -> str:
    """
    pre: FAMILY.meets_hypotheses(present)
    post: _ != "holds"
    """
    return FAMILY.status(present)


def on_the_wide_family(present: TenEdges) -> str:
    """
    pre: FAMILY.meets_hypotheses(present)
    post: _ in ("holds", "vacuous")
    """
    return FAMILY.status(present)


def test_crosshair(record):
    assert confirm(on_the_family, on_the_family_twin)
    assert record("crosshair", f"{FAMILY.non_vacuous()} of 32")


@pytest.mark.deep
def test_crosshair_on_ten_edges(record):
    assert confirm(on_the_wide_family, on_the_family_twin)
    assert record("deep crosshair", f"{FAMILY.non_vacuous(10)} of 1,024")


# vuw has the labeled edge vu, and is pretty-good because of the triangle vwy.
BECAUSE_OF_Y = [labeled(v, u), triangle(v, w, y), Not(any_side(labeled, v, w, y))]

VY_IS_PACKED = Fact(
    "vy is packed",
    for_all([v, u, w, y], [packed(v, u, w), *BECAUSE_OF_Y], in_S(v, y)),
    by=(*known.GROUND, known.SPANNER, known.SPANNED, known.LONE_TIP, ax.RULE_6),
)
IS_A_PAIR = Fact(
    "if w is at 0, the triangle on vy makes a Step 3 pair with vuw",
    for_all(
        [w, v, u, y, x],
        [short(w), pretty_good(v, u, w), *BECAUSE_OF_Y, packed(v, x, y)],
        step_3_pair(v, u, w, x, y),
    ),
    by=(
        *known.GROUND,
        ax.COMPONENT,
        lemma_7.CLAUSE_I,
        ax.BAD,
        ax.PRETTY_GOOD,
        known.EXPOSES,
        known.LONE_TIP,
    ),
)
W_IS_PAID = Fact(
    "so Step 3 pays w",
    for_all([w, v, u, y], [pretty_good(v, u, w), *BECAUSE_OF_Y], Not(zero_3(w))),
    by=(
        ax.PACKED,
        known.SIDES,
        known.NOT_FREE,
        known.THIRD_VERTEX,
        known.PRETTY_GOOD_IS_GOOD,
        ax.COMPONENT,
        VY_IS_PACKED,
        IS_A_PAIR,
        lemma_7.AT_MOST_ONE,
        ax.NO_VERTEX_IS_EMPTIED,
        ax.STEP_3_PAYS,
    ),
)
V2_IS_SUCH_A_W = Fact(
    "every vertex of V2 is such a w",
    for_all([w], in_V2(w), Exists([v, u], And(pretty_good(v, u, w), labeled(v, u), exposed(v, w)))),
    by=(
        known.LABELED_EDGES,
        known.EXPOSED_BOTH_WAYS,
        known.PRETTY_GOOD_IN_ANY_ORDER,
        ax.ON_L,
        ax.EXPOSED,
        ax.PRETTY_GOOD,
        ax.V2,
    ),
)
LEMMA_9 = Fact(
    "Lemma 9", for_all([w], in_V2(w), Not(zero_3(w))), by=(ax.EXPOSED, W_IS_PAID, V2_IS_SUCH_A_W)
)


def test_z3(record):
    assert record("z3", prove(LEMMA_9, LEMMA)) > 0


@pytest.mark.deep
def test_cvc5():
    assert recheck_with_cvc5(LEMMA_9)
