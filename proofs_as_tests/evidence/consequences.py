"""Small consequences of the definitions, each proved by the solver, for the lemmas to share.

A definition says "there is" in both directions, which sends a solver after ever more vertices.
These facts take one direction at a time.
"""

from z3 import And, Exists, Not, Or

from proofs_as_tests.evidence import axioms as ax
from proofs_as_tests.evidence.axioms import any_side, spans, triangle
from proofs_as_tests.evidence.first_order import Fact, for_all
from proofs_as_tests.evidence.vocabulary import (
    a,
    b,
    edge,
    excellent,
    exposed,
    free,
    in_S,
    in_V1,
    labeled,
    packed,
    pretty_good,
    q,
    u,
    v,
    w,
    x,
)

SIDES = Fact(
    "the sides of a packed triangle are in E(S)",
    for_all([u, v, w], packed(u, v, w), in_S(u, v)),
    by=(ax.IN_S,),
)
THIRD_VERTEX = Fact(
    "an edge of E(S) has its triangle",
    for_all([u, v], in_S(u, v), Exists([w], packed(u, v, w))),
    by=(ax.IN_S,),
)
PACKED_EDGES = Fact(
    "E(S) is a set of edges",
    for_all([u, v], in_S(u, v), And(in_S(v, u), edge(u, v))),
    by=(ax.PACKED, SIDES, THIRD_VERTEX),
)
NOT_FREE = Fact("V(S) avoids F", for_all([u, v], in_S(u, v), Not(free(u))), by=(ax.FREE,))
LABELED_EDGES = Fact(
    "L is a subset of E(S)",
    for_all([u, v], labeled(u, v), And(labeled(v, u), in_S(u, v))),
    by=(ax.LABELED, PACKED_EDGES),
)
GROUND = (ax.SIMPLE, ax.PACKED, ax.DISJOINT, SIDES, PACKED_EDGES, NOT_FREE, LABELED_EDGES)

SPANNER = Fact(
    "a labeled edge has a free spanner",
    for_all([u, v], labeled(u, v), Exists([q], And(free(q), spans(q, u, v)))),
    by=(ax.LABELED,),
)
SPANNED = Fact(
    "a free vertex spans only labeled edges",
    for_all([q, u, v], [free(q), triangle(q, u, v)], labeled(u, v)),
    by=(ax.LABELED, ax.MAXIMAL, NOT_FREE),
)
LONE_TIP = Fact(
    "the vertex opposite a labeled edge is in one packed triangle only",
    for_all([u, v, w, x], [packed(u, v, w), labeled(u, v), in_S(w, x)], Or(x == u, x == v)),
    by=(SPANNER, ax.RULE_8),
)

PRETTY_GOOD_IS_GOOD = Fact(
    "a pretty-good triangle is a good one",
    for_all([u, v, w], pretty_good(u, v, w), And(packed(u, v, w), any_side(labeled, u, v, w))),
    by=(ax.PRETTY_GOOD,),
)
EXPOSED_BOTH_WAYS = Fact(
    "an exposed edge has no direction",
    for_all([u, v], exposed(u, v), exposed(v, u)),
    by=(ax.SIMPLE, LABELED_EDGES, ax.EXPOSED),
)
PRETTY_GOOD_IN_ANY_ORDER = Fact(
    "a pretty-good triangle has no first vertex",
    for_all([u, v, w], pretty_good(u, v, w), And(pretty_good(v, u, w), pretty_good(u, w, v))),
    by=(ax.PACKED, LABELED_EDGES, EXPOSED_BOTH_WAYS, ax.PRETTY_GOOD),
)
EXPOSES = Fact(
    "a triangle without a labeled edge exposes its sides",
    for_all([u, v, w], [triangle(u, v, w), Not(any_side(labeled, u, v, w))], exposed(u, v)),
    by=(ax.EXPOSED,),
)
EXCELLENT_NEEDS_LABELS = Fact(
    "every triangle on a side of an excellent one has a labeled edge",
    for_all([u, v, w, x], [excellent(u, v, w), triangle(u, v, x)], any_side(labeled, u, v, x)),
    by=(ax.EXCELLENT, EXPOSES),
)

V1_AVOIDS_L = Fact(
    "V1 avoids V(L)", for_all([v, u], in_V1(v), Not(labeled(v, u))), by=(ax.V1, ax.ON_L)
)
V1_IS_PACKED = Fact(
    "a vertex of V1 is in a packed triangle",
    for_all([v], in_V1(v), Exists([u], in_S(v, u))),
    by=(ax.V1, ax.EXCELLENT, SIDES),
)
V1_IS_EXCELLENT = Fact(
    "every packed triangle at a vertex of V1 is excellent",
    for_all([v, u, w], [in_V1(v), packed(v, u, w)], excellent(v, u, w)),
    by=(ax.V1, ax.EXCELLENT, ax.PRETTY_GOOD, ax.BAD),
)
V1_SPANS_LABELS = Fact(
    "a triangle on a packed edge at a vertex of V1 has its far side labeled",
    for_all([v, a, b], [in_V1(v), in_S(v, a), triangle(v, a, b)], labeled(a, b)),
    by=(THIRD_VERTEX, V1_IS_EXCELLENT, V1_AVOIDS_L, EXCELLENT_NEEDS_LABELS),
)
