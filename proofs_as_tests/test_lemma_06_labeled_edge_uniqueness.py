"""Lemma 6: A packed triangle has at most one labeled edge.

Assumes a maximal packing, and that Rules 3, 6 and 8 are exhausted. It is also cited as "Lemma 4".
"""

import pytest
from z3 import Distinct, Not, Or

from proofs_as_tests.evidence import axioms as ax
from proofs_as_tests.evidence import consequences as known
from proofs_as_tests.evidence.axioms import spans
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
    edge,
    free,
    labeled,
    p,
    packed,
    q,
    u,
    v,
    w,
    y,
)
from trikernel.lemmas.table import lemma

LEMMA = lemma("labeled-edge-uniqueness")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


CONTROLS = [
    Control(3, "C~", "012"),  # K4
    Control(6, "DU{", "034"),
    Control(8, "EQzw", "025 135"),
]


def test_each_rule_is_needed(record):
    assert record("controls", needed_rules(LEMMA, CONTROLS)) == LEMMA.assumes


@pytest.mark.mutation
def test_worked_cases():
    count = "labeled edges in this packed triangle:"
    assert said(LEMMA, case("012 456 9ab", "013 457 468")) == [
        verdict(True, f"{count} 1", "", "01", "012"),
        verdict(False, f"{count} 2", "", "45 46", "456"),
    ]


FAMILY = Family(LEMMA, packing="045 135", fixed="25", symbolic="02 03 14 23 24 01 12 34 46 56")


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


SAME_SPANNER = Fact(
    "two labeled sides have the same spanner",
    for_all(
        [u, v, w, p, q], [packed(u, v, w), free(p), spans(p, u, v), free(q), spans(q, v, w)], p == q
    ),
    by=(*known.GROUND, ax.RULE_6),
)
K4_IS_ALONE = Fact(
    "the K4 that it makes shares no edge with another triangle",
    for_all(
        [u, v, w, q, y],
        [packed(u, v, w), free(q), spans(q, u, v), edge(q, w), Distinct(u, v, w, q, y)],
        Not(Or(spans(y, u, v), spans(y, u, q))),
    ),
    by=(*known.GROUND, known.SPANNED, ax.RULE_6, ax.RULE_8),
)
NO_K4 = Fact(
    "so there is no such K4",
    for_all([u, v, w, q], [packed(u, v, w), free(q), spans(q, u, v)], Not(edge(q, w))),
    by=(ax.SIMPLE, ax.PACKED, K4_IS_ALONE, ax.RULE_3),
)
LEMMA_6 = Fact(
    "Lemma 6",
    for_all([u, v, w], [packed(u, v, w), labeled(u, v)], Not(labeled(v, w))),
    by=(known.SPANNER, SAME_SPANNER, NO_K4),
)


def test_z3(record):
    assert record("z3", prove(LEMMA_6, LEMMA)) > 0


@pytest.mark.deep
def test_cvc5():
    assert recheck_with_cvc5(LEMMA_6)
