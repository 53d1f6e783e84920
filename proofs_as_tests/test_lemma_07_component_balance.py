"""Lemma 7: After Step 2 a triangle component has at most one vertex of value 0: none if it has a
bad triangle, and only one of V2 if it has a pretty-good triangle.

Assumes a maximal packing, and that Rule 8 is exhausted. Only the last clause needs Rule 8, which
the printed proof does not mention: see erratum 8.
"""

from types import SimpleNamespace

import pytest
from z3 import And, Bools, If, Ints, Not, Or

from proofs_as_tests.evidence import axioms as ax
from proofs_as_tests.evidence import consequences as known
from proofs_as_tests.evidence.axioms import short, together
from proofs_as_tests.evidence.cases import case, said, verdict
from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.controls import Control, needed_rules, none_smaller_beyond_the_atlas
from proofs_as_tests.evidence.first_order import (
    Fact,
    cvc5_answer,
    for_all,
    prove,
    recheck_with_cvc5,
    smt_lib,
    z3_answer,
)
from proofs_as_tests.evidence.sampling import ENOUGH, sample_lemma
from proofs_as_tests.evidence.symbolic import Family, FiveEdges, TenEdges, confirm
from proofs_as_tests.evidence.vocabulary import (
    Q,
    a,
    b,
    bad,
    c,
    free,
    in_S,
    in_V1,
    in_V2,
    labeled,
    n_bad,
    n_good,
    n_labeled,
    n_zero,
    packed,
    pretty_good,
    size,
    u,
    v,
    w,
    y,
    z,
    zero_1,
)
from trikernel.analysis import discharging
from trikernel.analysis.discharging import balance_components
from trikernel.analysis.ledger import Ledger
from trikernel.lemmas import counting
from trikernel.lemmas.table import lemma

LEMMA = lemma("component-balance")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


CONTROLS = [
    Control(8, "HjGnV?K", "016 123 245"),  # the pretty-good triangle has no vertex in V2
]


def test_each_rule_is_needed(record):
    assert record("controls", needed_rules(LEMMA, CONTROLS)) == LEMMA.assumes


@pytest.mark.deep
@pytest.mark.timeout(3600)
def test_the_large_control_is_smallest():
    assert none_smaller_beyond_the_atlas(LEMMA, CONTROLS[0])


def counted(empty, excellent, pretty_good, bad):
    kinds = f"{excellent} excellent, {pretty_good} pretty-good and {bad} bad triangles"
    return f"vertices at 0: {empty}, in a component of {kinds}"


@pytest.mark.mutation
def test_worked_cases():
    assert said(LEMMA, case("012 456 9ab cde efg", "013 cdh")) == [
        verdict(True, counted(1, 1, 0, 0), "012"),
        verdict(True, counted(0, 1, 0, 1), "cdefg"),
    ]
    assert said(LEMMA, case("025 135", "03 145 245")) == [
        verdict(True, counted(1, 0, 2, 0), "01235")
    ]
    assert said(LEMMA, CONTROLS[0].instance()) == [verdict(False, counted(1, 2, 1, 0), "6")]


@pytest.mark.mutation
@pytest.mark.parametrize(
    ("packing", "unpacked", "expected"),
    [
        ("012 034", "015 036", verdict(False, counted(2, 2, 0, 0), "24")),
        ("012 034", "015", verdict(False, counted(1, 1, 0, 1), "2")),
        ("012 034 056", "017 038", verdict(False, counted(2, 2, 0, 1), "24")),
    ],
)
def test_it_fails_if_step_2_moves_nothing(packing, unpacked, expected, monkeypatch):
    monkeypatch.setattr(discharging, "balance_components", lambda *_: None)
    assert said(LEMMA, case(packing, unpacked)) == [expected]


@pytest.mark.mutation
def test_the_arithmetic():
    assert [counting.most_vertices(x) for x in (1, 2, 5)] == [3, 5, 11]
    assert counting.value_on_vertices(good=5, bad=7) == 31
    assert [counting.left_at_zero(7, value) for value in (5, 7, 9)] == [2, 0, 0]


FAMILY = Family(
    LEMMA, packing="046 145 356", fixed="24 25", symbolic="03 05 16 26 34 01 02 12 13 23"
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


def count(vertices: int, good: int, bad: int) -> int:
    """
    pre: good >= 0 and bad >= 0 and vertices <= counting.most_vertices(good + bad)
    post: _ <= (0 if bad else 1)
    """
    return counting.left_at_zero(vertices, counting.value_on_vertices(good, bad))


def count_twin(vertices: int, good: int, bad: int) -> int:
    """
    pre: good >= 0 and bad >= 0 and vertices <= counting.most_vertices(good + bad)
    post: _ == 0
    """
    return count(vertices, good, bad)


def step_2(values: tuple[int, int, int]) -> int:
    """The real Step 2, on three vertices of any values: how many stay at 0.

    pre: all(each >= 0 for each in values)
    post: _ == counting.left_at_zero(3, sum(values))
    """
    ledger = Ledger(dict(enumerate(values)))
    balance_components(
        None, SimpleNamespace(components=[{0, 1, 2}], excellent_vertices={2}), ledger
    )
    return sum(1 for each in ledger.values.values() if each == 0)


def step_2_twin(values: tuple[int, int, int]) -> int:
    """
    pre: all(each >= 0 for each in values)
    post: _ == values.count(0)
    """
    return step_2(values)


@pytest.mark.parametrize("contracts", [(count, count_twin), (step_2, step_2_twin)])
def test_crosshair_on_the_counting(contracts, record):
    assert confirm(*contracts)
    record("crosshair", "unbounded counts")


def induction_step(slack, touches=True):
    """x triangles on at most 2x + slack vertices, and one more that touches them.

    The slack is 1 from a single triangle on, and 0 from a cycle of three, which has six vertices.
    """
    vertices, triangles = Ints("vertices triangles")
    old = Bools("u_is_old v_is_old w_is_old")
    grown = vertices + sum(If(each, 0, 1) for each in old)
    given = [vertices <= 2 * triangles + slack, *([Or(old)] if touches else [])]
    return smt_lib(given, grown <= 2 * (triangles + 1) + slack)


@pytest.mark.parametrize("slack", [0, 1])
def test_z3_on_the_induction_step(slack):
    assert z3_answer(induction_step(slack)) == "unsat"
    assert z3_answer(induction_step(slack, touches=False)) == "sat"


@pytest.mark.deep
@pytest.mark.parametrize("slack", [0, 1])
def test_cvc5_on_the_induction_step(slack):
    assert cvc5_answer(induction_step(slack)) == "unsat"


TIGHT = Fact(
    "a component with a vertex at 0 meets every bound exactly",
    for_all(
        [Q],
        n_zero(Q) >= 1,
        And(n_zero(Q) == 1, n_bad(Q) == 0, n_labeled(Q) == n_good(Q), size(Q) == 2 * n_good(Q) + 1),
    ),
    by=(ax.COUNTS_ARE_NATURAL, ax.SIZE, ax.STEP_1_VALUE, ax.STEP_2_ENDS),
)
AT_MOST_ONE = Fact(
    "Lemma 7: at most one vertex at 0",
    for_all([y, z], [short(y), short(z), together(y, z)], y == z),
    by=(TIGHT, ax.COUNTS_ZEROS),
)
CLAUSE_I = Fact(
    "Lemma 7(i): then no triangle is bad, and none has two labeled edges",
    for_all(
        [z, a, b, c],
        [short(z), together(z, a), packed(a, b, c)],
        And(Not(bad(a, b, c)), Not(And(labeled(a, b), labeled(a, c)))),
    ),
    by=(TIGHT, ax.COUNTS_ZEROS, ax.COUNTS_BAD, ax.COUNTS_SECOND_LABEL),
)
NO_CYCLE = Fact(
    "and no three triangles form a cycle",
    for_all(
        [z, a, b, c],
        [short(z), together(z, a), in_S(a, b), in_S(b, c), in_S(a, c)],
        packed(a, b, c),
    ),
    by=(TIGHT, ax.COUNTS_ZEROS, ax.SIZE_WITH_A_CYCLE),
)
WHO_IS_UNPAID = Fact(
    "a packed vertex that Step 1 misses is in V1 or V2",
    for_all([v], [zero_1(v), Not(free(v))], Or(in_V1(v), in_V2(v))),
    by=(known.THIRD_VERTEX, ax.FREE, ax.EXCELLENT, ax.PRETTY_GOOD, ax.BAD, ax.V1, ax.V2, ax.STEP_1),
)
TIP_HAS_NO_PAYER = Fact(
    "the vertex opposite a triangle's only labeled edge is on no other, and in no bad triangle",
    for_all(
        [w, u, v, a, b],
        [packed(w, u, v), labeled(u, v), Not(labeled(w, u)), Not(labeled(w, v))],
        Not(Or(labeled(w, a), bad(w, a, b))),
    ),
    by=(*known.GROUND, known.LONE_TIP, ax.BAD),
)
TIP_WAITS = Fact(
    "so in a pretty-good triangle it waits for Step 2, behind V1",
    for_all(
        [w, u, v],
        [pretty_good(w, u, v), labeled(u, v), Not(labeled(w, u)), Not(labeled(w, v))],
        And(zero_1(w), Not(in_V1(w))),
    ),
    by=(known.PRETTY_GOOD_IS_GOOD, TIP_HAS_NO_PAYER, ax.ON_L, ax.V1, ax.STEP_1),
)
V1_IS_PAID = Fact(
    "so Step 2 pays all of V1 in that component",
    for_all(
        [z, w, u, v], [short(z), together(z, w), pretty_good(w, u, v), labeled(u, v)], Not(in_V1(z))
    ),
    by=(
        *known.GROUND,
        ax.COMPONENT,
        known.PRETTY_GOOD_IS_GOOD,
        AT_MOST_ONE,
        CLAUSE_I,
        TIP_WAITS,
        ax.STEP_2_PRIORITY,
    ),
)
CLAUSE_II = Fact(
    "Lemma 7(ii)",
    for_all(
        [z, a, b, c], [short(z), together(z, a), pretty_good(a, b, c)], And(in_V2(z), Not(in_V1(z)))
    ),
    by=(
        ax.PACKED,
        known.SIDES,
        ax.COMPONENT,
        known.PRETTY_GOOD_IS_GOOD,
        known.PRETTY_GOOD_IN_ANY_ORDER,
        WHO_IS_UNPAID,
        V1_IS_PAID,
        ax.NO_VERTEX_IS_EMPTIED,
    ),
)
CLAIMS = [AT_MOST_ONE, CLAUSE_I, NO_CYCLE, CLAUSE_II]


def test_z3(record):
    assert record("z3", min(prove(claim, LEMMA) for claim in CLAIMS)) > 0


@pytest.mark.deep
def test_cvc5():
    assert recheck_with_cvc5(*CLAIMS)
