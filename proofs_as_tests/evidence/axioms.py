"""All that the solver is told. Each formula is also evaluated on concrete instances.

The definitions are exact. A rule appears only as the special case that the proofs use. The facts
about counts and about Steps 1-3 say what those words mean, which first-order logic cannot derive.
"""

from z3 import And, Exists, ForAll, Implies, Not, Or

from proofs_as_tests.evidence.first_order import Fact, for_all
from proofs_as_tests.evidence.vocabulary import (
    Q,
    a,
    b,
    bad,
    c,
    component,
    edge,
    excellent,
    exposed,
    free,
    in_S,
    in_V1,
    in_V2,
    labeled,
    n_bad,
    n_free,
    n_good,
    n_labeled,
    n_unpaid,
    n_unspent,
    n_zero,
    on_L,
    p,
    packed,
    pretty_good,
    q,
    size,
    u,
    unspent,
    v,
    value,
    w,
    x,
    y,
    z,
    zero_1,
    zero_2,
    zero_3,
)

# Abbreviations.


def triangle(u, v, w):
    return And(edge(u, v), edge(u, w), edge(v, w))


def in_R(u, v):
    return And(edge(u, v), Not(in_S(u, v)))


def spans(q, u, v):
    return And(edge(q, u), edge(q, v))


def any_side(holds, u, v, w):
    return Or(holds(u, v), holds(u, w), holds(v, w))


def together(u, v):
    return component(u) == component(v)


def step_3_pair(v, u, w, x, y):
    return And(
        *(labeled(v, u), pretty_good(v, u, w), labeled(v, x), pretty_good(v, x, y)),
        *(edge(w, y), u != x, u != y),
    )


def short(z):
    """A vertex of V(S) that Step 2 left at 0."""
    return And(zero_2(z), Not(free(z)))


# Section 2: a simple graph with a maximal packing.

SIMPLE = Fact("the graph is simple", for_all([u, v], edge(u, v), And(edge(v, u), u != v)))
PACKED = Fact(
    "S is a set of triangles",
    for_all([u, v, w], packed(u, v, w), And(triangle(u, v, w), packed(v, u, w), packed(u, w, v))),
)
DISJOINT = Fact(
    "packed triangles share no edge",
    for_all([u, v, w, x], [packed(u, v, w), packed(u, v, x)], w == x),
)
IN_S = Fact("E(S)", ForAll([u, v], in_S(u, v) == Exists([w], packed(u, v, w))))
MAXIMAL = Fact("S is maximal", for_all([u, v, w], triangle(u, v, w), any_side(in_S, u, v, w)))

# Sections 4 and 5: the definitions.

FREE = Fact("F", ForAll([v], free(v) == Not(Exists([u], in_S(v, u)))))
LABELED = Fact(
    "L", ForAll([u, v], labeled(u, v) == And(in_S(u, v), Exists([q], And(free(q), spans(q, u, v)))))
)

ON_L = Fact("V(L)", ForAll([v], on_L(v) == Exists([u], labeled(v, u))))
EXPOSED = Fact(
    "an edge in a triangle of G - L",
    ForAll(
        [u, v],
        exposed(u, v) == Exists([w], And(triangle(u, v, w), Not(any_side(labeled, u, v, w)))),
    ),
)
_good = And(packed(u, v, w), any_side(labeled, u, v, w))
EXCELLENT = Fact(
    "S1", ForAll([u, v, w], excellent(u, v, w) == And(_good, Not(any_side(exposed, u, v, w))))
)
PRETTY_GOOD = Fact(
    "S2", ForAll([u, v, w], pretty_good(u, v, w) == And(_good, any_side(exposed, u, v, w)))
)
BAD = Fact(
    "S3", ForAll([u, v, w], bad(u, v, w) == And(packed(u, v, w), Not(any_side(labeled, u, v, w))))
)

_in_other_kind = Exists([u, w], Or(pretty_good(v, u, w), bad(v, u, w)))
V1 = Fact(
    "V1",
    ForAll(
        [v],
        in_V1(v) == And(Exists([u, w], excellent(v, u, w)), Not(on_L(v)), Not(_in_other_kind)),
    ),
)
V2 = Fact("V2", ForAll([v], in_V2(v) == And(Exists([u, w], pretty_good(v, u, w)), Not(on_L(v)))))
COMPONENT = Fact("a packed edge lies in one component", for_all([u, v], in_S(u, v), together(u, v)))

# What it means that a rule does not apply.

RULE_2 = Fact(
    "every edge lies in a triangle",
    for_all([u, v], edge(u, v), Exists([w], spans(w, u, v))),
    exhausted=(2,),
)
RULE_3 = Fact(
    "a K4 shares an edge with another triangle",
    for_all(
        [u, v, w, x],
        [triangle(u, v, w), spans(x, u, v), edge(x, w)],
        Exists(
            [y],
            And(
                *(y != u, y != v, y != w, y != x),
                Or(
                    *(spans(y, u, v), spans(y, u, w), spans(y, v, w)),
                    *(spans(y, u, x), spans(y, v, x), spans(y, w, x)),
                ),
            ),
        ),
    ),
    exhausted=(3,),
)
RULE_4 = Fact(
    "a triangle joins the edges from v into a component to its other edges",
    for_all(
        [v, x, y],
        [spans(v, x, y)],
        Or(
            together(x, y),
            Exists([a, b], And(triangle(v, a, b), together(a, x), Not(together(b, x)))),
        ),
    ),
    exhausted=(4,),
)
RULE_6 = Fact(
    "uvw cannot be traded for uvx and vwy",
    for_all(
        [u, v, w, x, y], [packed(u, v, w), in_R(x, u), in_R(x, v), in_R(y, v), in_R(y, w)], x == y
    ),
    exhausted=(6,),
)
RULE_7 = Fact(
    "vuw and vxy cannot be traded for puv, qvx and vwy",
    for_all(
        [v, u, w, x, y, p, q],
        [
            *(packed(v, u, w), in_S(v, x), packed(v, x, y), u != x, u != y, in_R(w, y)),
            *(in_R(p, u), in_R(p, v), in_R(q, v), in_R(q, x)),
        ],
        p == q,
    ),
    exhausted=(7,),
)
RULE_8 = Fact(
    "uvw and a second triangle at w cannot be traded for quv and that triangle",
    for_all(
        [u, v, w, q, x], [packed(u, v, w), free(q), spans(q, u, v), in_S(w, x)], Or(x == u, x == v)
    ),
    exhausted=(8,),
)
# By Hall's theorem, free vertices that span no more edges than their number hold a matched crown.
# Rule 4 keeps each free vertex beside one component, as the proof of Lemma 13 shows.
RULE_9 = Fact(
    "the free vertices beside a component are fewer than its labeled edges",
    for_all([Q], n_free(Q) >= 1, n_free(Q) < n_labeled(Q)),
    exhausted=(2, 4, 9),
)

# What the counts count.

COUNTS_ARE_NATURAL = Fact(
    "no count is negative, and each good triangle has a labeled edge of its own",
    ForAll([Q], And(n_bad(Q) >= 0, n_good(Q) >= 0, n_labeled(Q) >= n_good(Q), n_zero(Q) >= 0)),
)
COUNTS_BAD = Fact(
    "a bad triangle counts", for_all([a, b, c], bad(a, b, c), n_bad(component(a)) >= 1)
)
COUNTS_SECOND_LABEL = Fact(
    "a second labeled edge in a triangle counts",
    for_all(
        [a, b, c],
        [packed(a, b, c), labeled(a, b), labeled(a, c)],
        n_labeled(component(a)) > n_good(component(a)),
    ),
)
COUNTS_ZEROS = Fact(
    "each vertex at 0 counts",
    for_all(
        [y, z],
        [short(y), short(z), together(y, z)],
        And(n_zero(component(z)) >= 1, Implies(y != z, n_zero(component(z)) >= 2)),
    ),
)

# Both follow by induction from the step that is proved in the file of Lemma 7.
SIZE = Fact(
    "x connected triangles have at most 2x + 1 vertices",
    ForAll([Q], size(Q) <= 2 * (n_good(Q) + n_bad(Q)) + 1),
)
SIZE_WITH_A_CYCLE = Fact(
    "and at most 2x if three of them form a cycle",
    for_all(
        [a, b, c],
        [in_S(a, b), in_S(b, c), in_S(a, c), Not(packed(a, b, c))],
        size(component(a)) <= 2 * (n_good(component(a)) + n_bad(component(a))),
    ),
)

# What Steps 1-3 do.

STEP_1 = Fact(
    "Step 1 pays the ends of labeled edges and the vertices of bad triangles",
    ForAll([v], zero_1(v) == Not(Or(on_L(v), Exists([u, w], bad(v, u, w))))),
)
STEP_1_VALUE = Fact(
    "Step 1 puts 2 for a labeled edge and 3 for a bad triangle on a component, and Step 2 keeps it",
    ForAll([Q], value(Q) == 2 * n_labeled(Q) + 3 * n_bad(Q)),
)
STEP_2_ENDS = Fact(
    "Step 2 leaves a vertex at 0 only if no vertex of its component has more than 1",
    for_all([Q], n_zero(Q) >= 1, value(Q) == size(Q) - n_zero(Q)),
)
STEP_2_PRIORITY = Fact(
    "Step 2 pays V1 first",
    for_all([v, w], [zero_2(v), in_V1(v), together(v, w), zero_1(w)], Or(in_V1(w), zero_2(w))),
)
NO_VERTEX_IS_EMPTIED = Fact(
    "Steps 2 and 3 take no vertex down to 0",
    ForAll([v], And(Implies(zero_3(v), zero_2(v)), Implies(zero_2(v), zero_1(v)))),
)
STEP_3_PAYS = Fact(
    "Step 3 pays a vertex at 0 in each component that has one and a pair",
    for_all(
        [z, v, u, w, x, y],
        [short(z), together(z, v), step_3_pair(v, u, w, x, y)],
        Exists([a], And(short(a), together(a, v), Not(zero_3(a)))),
    ),
)
STEP_3_SPENDS = Fact(
    "only Step 3 spends a labeled edge, in a component with a vertex at 0, and it pays a spanner",
    for_all(
        [a, b],
        [labeled(a, b), Not(unspent(a, b))],
        Exists(
            [v, u, w, x, y, z, q],
            And(
                Or(And(v == a, u == b), And(v == b, u == a)),
                *(step_3_pair(v, u, w, x, y), short(z), together(z, v)),
                *(free(q), Not(zero_3(q)), Or(spans(q, v, u), spans(q, v, x))),
            ),
        ),
    ),
)
STEP_3_COUNTS = Fact(
    "in a component, Step 3 does nothing, or spends two edges on a free vertex and one at 0",
    ForAll(
        [Q],
        Or(
            And(n_unspent(Q) == n_labeled(Q), n_unpaid(Q) <= n_free(Q) + n_zero(Q)),
            And(n_unspent(Q) == n_labeled(Q) - 2, n_unpaid(Q) <= n_free(Q) + n_zero(Q) - 2),
        ),
    ),
    exhausted=(4,),
)
SPANNERS_COUNT = Fact(
    "a component without a free vertex beside it has no labeled edge",
    for_all([Q], n_free(Q) <= 0, n_labeled(Q) == 0),
)
TRIANGLES_COUNT = Fact(
    "a component with a vertex has a triangle, and one with a free vertex beside it has a vertex",
    ForAll(
        [Q],
        And(
            Implies(size(Q) >= 1, n_good(Q) + n_bad(Q) >= 1),
            Implies(n_free(Q) >= 1, size(Q) >= 1),
            n_zero(Q) <= size(Q),
        ),
    ),
)
