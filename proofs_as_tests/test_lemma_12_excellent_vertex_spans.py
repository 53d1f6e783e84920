"""Lemma 12: Vertices of V1' span only edges of L'.

Assumes a maximal packing, and that Rules 4 and 8 are exhausted. On a reduced instance V1' is
empty, so the lemma only has something to say before Rule 9.
"""

import pytest
from z3 import And, Not

from proofs_as_tests import test_lemma_07_component_balance as lemma_7
from proofs_as_tests.evidence import axioms as ax
from proofs_as_tests.evidence import consequences as known
from proofs_as_tests.evidence.axioms import together, triangle
from proofs_as_tests.evidence.cases import case, said, verdict
from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.controls import Control, needed_rules, none_smaller_beyond_the_atlas
from proofs_as_tests.evidence.first_order import (
    Fact,
    for_all,
    prove,
    recheck_with_cvc5,
)
from proofs_as_tests.evidence.sampling import ENOUGH, sample_lemma
from proofs_as_tests.evidence.symbolic import Family, FiveEdges, TenEdges, confirm
from proofs_as_tests.evidence.vocabulary import (
    a,
    b,
    c,
    edge,
    excellent,
    free,
    in_V1,
    labeled,
    packed,
    pretty_good,
    unspent,
    v,
    zero_3,
)
from trikernel.lemmas.table import lemma

LEMMA = lemma("excellent-vertex-spans")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


CONTROLS = [
    Control(4, "FEzVO", "035 146"),
    Control(8, "HjGnV?K", "016 123 245"),  # where Lemma 7(ii) fails
]


def test_each_rule_is_needed(record):
    assert record("controls", needed_rules(LEMMA, CONTROLS)) == LEMMA.assumes


@pytest.mark.deep
@pytest.mark.timeout(3600)
def test_the_large_control_is_smallest():
    assert none_smaller_beyond_the_atlas(LEMMA, CONTROLS[1])


@pytest.mark.mutation
def test_worked_cases():
    count = "edges outside L' that this vertex spans:"
    assert said(LEMMA, case("012", "013")) == [verdict(True, f"{count} 0", "2", "01")]
    assert said(LEMMA, case("012 456", "013 245")) == [verdict(False, f"{count} 1", "2", "45")]


FAMILY = Family(
    LEMMA, packing="035 146", fixed="04 06 24 26", symbolic="13 15 25 45 56 01 02 12 23 34"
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


V1_IS_NOT_FREE = Fact(
    "V1 avoids F", for_all([v], in_V1(v), Not(free(v))), by=(known.V1_IS_PACKED, known.NOT_FREE)
)
ALL_EXCELLENT = Fact(
    "the component of a vertex of V1' has only excellent triangles",
    for_all(
        [v, a, b, c],
        [in_V1(v), zero_3(v), together(v, a), packed(a, b, c)],
        And(excellent(a, b, c), Not(pretty_good(a, b, c))),
    ),
    by=(
        V1_IS_NOT_FREE,
        ax.EXCELLENT,
        ax.PRETTY_GOOD,
        ax.BAD,
        ax.NO_VERTEX_IS_EMPTIED,
        lemma_7.CLAUSE_I,
        lemma_7.CLAUSE_II,
    ),
)
SPANS_WITHIN = Fact(
    "a vertex of V1 spans no edge between components",
    for_all([v, a, b], [in_V1(v), triangle(v, a, b)], together(a, b)),
    by=(ax.SIMPLE, known.LABELED_EDGES, ax.MAXIMAL, ax.COMPONENT, known.V1_SPANS_LABELS),
)
NEIGHBORS_WITHIN = Fact(
    "so all its neighbors are in its own",
    for_all([v, a], [in_V1(v), edge(v, a)], together(v, a)),
    by=(known.V1_IS_PACKED, known.PACKED_EDGES, ax.COMPONENT, SPANS_WITHIN, ax.RULE_4),
)
SPANS_LABELED = Fact(
    "a vertex of V1' spans only labeled edges",
    for_all([v, a, b], [in_V1(v), zero_3(v), triangle(v, a, b)], labeled(a, b)),
    by=(
        ax.SIMPLE,
        known.LABELED_EDGES,
        known.THIRD_VERTEX,
        ax.MAXIMAL,
        known.V1_AVOIDS_L,
        known.V1_SPANS_LABELS,
        known.EXCELLENT_NEEDS_LABELS,
        ALL_EXCELLENT,
        NEIGHBORS_WITHIN,
    ),
)
LEMMA_12 = Fact(
    "Lemma 12",
    for_all([v, a, b], [in_V1(v), zero_3(v), triangle(v, a, b)], unspent(a, b)),
    by=(
        known.PRETTY_GOOD_IS_GOOD,
        ALL_EXCELLENT,
        NEIGHBORS_WITHIN,
        SPANS_LABELED,
        ax.STEP_3_SPENDS,
    ),
)


def test_z3(record):
    assert record("z3", prove(LEMMA_12, LEMMA)) > 0


@pytest.mark.deep
def test_cvc5():
    assert recheck_with_cvc5(LEMMA_12)
