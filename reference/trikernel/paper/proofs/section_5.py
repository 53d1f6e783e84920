"""The local parts of the proofs of Lemmas 6-12, case by case and in the paper's letters."""

from ..definitions import Vertex as V
from ..lemmas.section_5 import LEMMA_6, LEMMA_7, LEMMA_8, LEMMA_9, LEMMA_10, LEMMA_11, LEMMA_12
from . import sites
from .endings import Ending
from .proof import Printed, Proof
from .questions import Questions, Relation


def two_labeled_edges(g: Questions, u: V, v: V, w: V, x: V, x_prime: V) -> bool:
    """Against Lemma 6: uvw is packed, and the free vertices x and x' span uv and vw."""
    are_free = g.is_packed(u, v, w) and g.is_free(x) and g.is_free(x_prime)
    return are_free and g.spans(x, u, v) and g.spans(x_prime, v, w)


def lemma_6(g: Questions, u: V, v: V, w: V, x: V, x_prime: V) -> Ending:
    """Two spanners allow Rule 6. One makes a K4, and a triangle outside it allows a swap."""
    if x != x_prime:
        g.case("Case 1: two different spanners")
        return g.swap([(u, v, w)], [(x, u, v), (x_prime, v, w)])
    # The paper treats only vw and xw, by symmetry. Here the letters rotate through all six edges.
    for _turn in range(3):
        y = g.spanner(v, w, avoiding=(u, x))
        if y is not None:
            if g.third(y, w) is None:  # if either of yv and yw is packed, call it yw
                v, w = w, v
            z = g.third(y, w)
            if z is None:
                g.case("vw is in a triangle vwy with no other packed edge")
                return g.swap([(u, v, w)], [(x, v, u), (y, v, w)])
            g.case("Case 2: vw is in a triangle vwy, and yw is packed")
            return g.swap([(v, u, w), (y, w, z)], [(x, v, u), (y, w, z)])
        y = g.spanner(x, w, avoiding=(u, v))
        if y is not None:
            z = g.third(w, y)
            if z is None:
                return g.not_maximal(x, w, y)
            g.case("Case 3: xw is in a triangle xwy")
            return g.swap([(v, u, w), (y, w, z)], [(x, v, u), (w, y, z)])
        u, v, w = v, w, u
    return g.lone_k4(u, v, w, x)


ONE_LABELED_EDGE = Proof(
    name="one-labeled-edge",
    of=LEMMA_6,
    shows="a packed triangle has at most one labeled edge",
    configuration=two_labeled_edges,
    argument=lemma_6,
    sites=sites.of_lemma_6,
)


def move_off_the_apex(g: Questions, u: V, v: V, w: V, x: V, y: V) -> Ending:
    """Repair (errata 8 and 9): the step that the paper omits.

    If uv is labeled, its apex w is in no second packed triangle wxy. For Rule 8 would put the free
    spanner of uv in the place of w, and wxy would keep w in V(S).
    """
    q = g.free_spanner(u, v)
    if q is None:
        return g.impossible("uv is labeled")
    return g.swap([(u, v, w), (w, x, y)], [(u, v, q), (w, x, y)])


def is_apex(g: Questions, w: V, u: V, v: V) -> bool:
    """uvw is pretty-good, and uv is its one labeled edge, as Lemma 6 has it."""
    is_good = g.is_pretty_good(u, v, w) and g.is_labeled(u, v)
    return is_good and not g.is_labeled(u, w) and not g.is_labeled(v, w)


def apex_in_bad_triangle(g: Questions, u: V, v: V, w: V, x: V, y: V) -> bool:
    """Against the sentence after Step 1: the bad triangle wxy pays the apex w of uvw."""
    return is_apex(g, w, u, v) and g.is_bad(w, x, y)


def step_1_as_printed(g: Questions, u: V, v: V, w: V, x: V, y: V) -> Ending:
    """The paper states that Step 1 leaves all of V2 at 0, and gives no reason."""
    return g.impossible("Step 1 pays no vertex of V2")


V2_STAYS_AT_0 = Proof(
    name="v2-stays-at-0",
    of=LEMMA_7,
    shows="Step 1 pays no vertex of V2",
    configuration=apex_in_bad_triangle,
    argument=move_off_the_apex,
    printed=Printed(erratum=8, configuration=apex_in_bad_triangle, argument=step_1_as_printed),
)


def apex_on_labeled_edge(g: Questions, u: V, v: V, w: V, x: V, y: V) -> bool:
    """Against Lemma 7(ii): the apex w of uvw is not in V2, since wx is a labeled edge of wxy."""
    return is_apex(g, w, u, v) and g.is_packed(w, x, y) and g.is_labeled(w, x)


def lemma_7_as_printed(g: Questions, u: V, v: V, w: V, x: V, y: V) -> Ending:
    """The paper's reason for (ii) is that V1 is served first. That leaves the 0 to another vertex
    only if one is waiting, which it takes for granted of a pretty-good triangle."""
    return g.impossible("a pretty-good triangle has a vertex in V2")


V2_IS_WAITING = Proof(
    name="v2-is-waiting",
    of=LEMMA_7,
    shows="a pretty-good triangle has a vertex in V2",
    configuration=apex_on_labeled_edge,
    argument=move_off_the_apex,
    printed=Printed(erratum=8, configuration=apex_on_labeled_edge, argument=lemma_7_as_printed),
    sites=sites.of_lemma_7,
)


def is_step_3_pair(g: Questions, v: V, u: V, w: V, x: V, y: V) -> bool:
    """vuw and vxy are pretty-good triangles, uv and vx are labeled, and wy is an edge."""
    are_two = g.is_pretty_good(v, u, w) and g.is_pretty_good(v, x, y) and x != u and x != w
    return are_two and g.is_labeled(u, v) and g.is_labeled(v, x) and g.adjacent(w, y)


def in_F_or_V1(g: Questions, v: V) -> bool:
    return g.is_free(v) or g.in_V1(v)


def two_spanners(g: Questions, v: V, u: V, w: V, x: V, y: V, q1: V, q2: V) -> bool:
    """Against Lemma 8: in a Step 3 pair, different vertices q1 and q2 span uv and vx, and both are
    in F or V1, outside C(v)."""
    return (
        is_step_3_pair(g, v, u, w, x, y)
        and q1 != q2
        and g.spans(q1, u, v)
        and g.spans(q2, v, x)
        and all(not g.same_component(q, v) and in_F_or_V1(g, q) for q in (q1, q2))
    )


def lemma_8_as_printed(g: Questions, v: V, u: V, w: V, x: V, y: V, q1: V, q2: V) -> Ending:
    """The edges at q1 and q2 are not packed, so Rule 7 applies."""
    return g.swap([(u, v, w), (v, x, y)], [(q1, u, v), (q2, v, x), (v, w, y)])


def lemma_8(g: Questions, v: V, u: V, w: V, x: V, y: V, q1: V, q2: V) -> Ending:
    """Repair (erratum 9): Rule 7 also needs that wy is not packed."""
    z = g.third(w, y)
    if z is not None:
        return move_off_the_apex(g, u, v, w, y, z)
    return lemma_8_as_printed(g, v, u, w, x, y, q1, q2)


ONE_SPANNER = Proof(
    name="one-spanner",
    of=LEMMA_8,
    shows="the labeled edges of a Step 3 pair have one spanner",
    configuration=two_spanners,
    argument=lemma_8,
    printed=Printed(erratum=9, configuration=two_spanners, argument=lemma_8_as_printed),
    sites=sites.of_lemma_8,
)


def is_unpaid(g: Questions, v: V) -> bool:
    """v has value 0 after Step 3."""
    return g.has(Relation.UNPAID, v)


def unpaid_beside_bad_triangle(g: Questions, w: V, a: V, b: V, c: V) -> bool:
    """Against Lemma 7(i): w has value 0, and C(w) has the bad triangle abc."""
    return is_unpaid(g, w) and g.is_bad(a, b, c) and g.same_component(w, a)


def unpaid_beside_pair(g: Questions, z: V, v: V, u: V, w: V, x: V, y: V) -> bool:
    """Against Step 3: z has value 0, and C(z) has a pair that pays it."""
    return is_unpaid(g, z) and is_step_3_pair(g, v, u, w, x, y) and g.same_component(z, v)


def unpaid_apex(g: Questions, w: V, u: V, v: V, q: V, x: V) -> bool:
    """Against Lemma 9: the apex w of wuv has value 0. The free vertex q spans uv, and uwx is the
    triangle of G - L that makes wuv pretty-good."""
    return (
        is_unpaid(g, w)
        and is_apex(g, w, u, v)
        and g.is_free(q)
        and g.spans(q, u, v)
        and g.spans(x, u, w)
        and not g.is_labeled(u, x)
        and not g.is_labeled(w, x)
    )


def lemma_9(g: Questions, w: V, u: V, v: V, q: V, x: V) -> Ending:
    """Whichever of ux and wx is packed, either w has been paid or Rule 8 applies."""
    y = g.third(u, x)
    if y is not None:
        if g.is_bad(u, x, y):
            g.case("Case 1, uxy is bad")
            return g.contradicts(unpaid_beside_bad_triangle, w, u, x, y)
        q_prime = g.free_spanner(x, y)
        if q_prime is not None:
            g.case("Case 1, xy is labeled")
            return g.swap([(u, v, w), (u, x, y)], [(u, v, w), (x, y, q_prime)])
        g.case("Case 1, uy is labeled")
        # Repair (erratum 7): the paper cites Lemma 7 here, and means Step 3.
        return g.contradicts(unpaid_beside_pair, w, u, v, w, y, x)
    z = g.third(w, x)
    if z is not None:
        if z != q:
            g.case("Case 2, z is not q")
            return g.swap([(u, v, w), (w, x, z)], [(w, x, z), (q, v, u)])
        g.case("Case 2, z = q")
        return g.contradicts(two_labeled_edges, v, u, w, q, q)
    g.case("neither ux nor wx is packed")
    return g.swap([(u, v, w)], [(q, u, v), (u, w, x)])


V2_IS_PAID = Proof(
    name="v2-is-paid",
    of=LEMMA_9,
    shows="Step 3 leaves no vertex of V2 at 0",
    configuration=unpaid_apex,
    argument=lemma_9,
    excluded=(unpaid_beside_bad_triangle, unpaid_beside_pair, two_labeled_edges),
    sites=sites.of_lemma_9,
)


def edge_in_F_and_V1(g: Questions, u: V, v: V) -> bool:
    """Against Lemma 10: uv is an edge, and each of its ends is in F or V1."""
    return g.adjacent(u, v) and in_F_or_V1(g, u) and in_F_or_V1(g, v)


def lemma_10(g: Questions, u: V, v: V) -> Ending:
    """The edge is in a triangle uvw, and no side of that can be packed."""
    w = g.spanner(u, v)
    if w is None:
        return g.idle_edge(u, v)
    if g.third(u, v) is not None:
        return g.impossible("the packed triangle uvx would be neither bad nor good")
    if g.third(u, w) is not None or g.third(v, w) is not None:
        return g.impossible("uwy would be excellent, yet uvw is a triangle of G - L")
    return g.not_maximal(u, v, w)


NO_INNER_EDGE = Proof(
    name="no-inner-edge",
    of=LEMMA_10,
    shows="no edge joins two vertices of F and V1",
    configuration=edge_in_F_and_V1,
    argument=lemma_10,
    sites=sites.of_lemma_10,
)


def free_vertex_spans_unlabeled(g: Questions, z: V, a: V, b: V) -> bool:
    """Against Lemma 11: the free vertex z spans an edge ab that is not in L."""
    return g.is_free(z) and g.spans(z, a, b) and not g.is_labeled(a, b)


def lemma_11_labeled(g: Questions, z: V, a: V, b: V) -> Ending:
    """The paper states this without a reason. It holds because S is maximal."""
    return g.not_maximal(z, a, b)


F_SPANS_L = Proof(
    name="f-spans-l",
    of=LEMMA_11,
    shows="a free vertex spans only labeled edges",
    configuration=free_vertex_spans_unlabeled,
    argument=lemma_11_labeled,
    sites=sites.of_spanned_edges,
)


def passed_over_by_step_3(g: Questions, z: V, v: V, u: V, w: V, x: V, y: V, q1: V) -> bool:
    """Against Lemma 11: the free vertex z spans a labeled edge of a Step 3 pair, and is not the
    free spanner q1 of vx that the step pays."""
    return (
        is_step_3_pair(g, v, u, w, x, y)
        and g.is_free(q1)
        and g.spans(q1, v, x)
        and g.is_free(z)
        and z != q1
        and (g.spans(z, u, v) or g.spans(z, v, x))
    )


def lemma_11(g: Questions, z: V, v: V, u: V, w: V, x: V, y: V, q1: V) -> Ending:
    """By Lemma 8 the two edges have only one free spanner."""
    if g.spans(z, u, v):
        return g.contradicts(two_spanners, v, u, w, x, y, z, q1)
    q = g.free_spanner(u, v)
    if q is None:
        return g.impossible("uv is labeled")
    return g.contradicts(two_spanners, v, u, w, x, y, q, z)


SPANNER_IS_PAID = Proof(
    name="spanner-is-paid",
    of=LEMMA_11,
    shows="Step 3 pays each free spanner of the edges that it empties",
    configuration=passed_over_by_step_3,
    argument=lemma_11,
    excluded=(two_spanners,),
    sites=sites.of_lemma_11,
)


def neighbor_outside_Y(g: Questions, v_prime: V, t: V) -> bool:
    """Against Lemma 12's first step: v' is in V1, and its neighbor t is not in its component Y."""
    return g.in_V1(v_prime) and g.adjacent(v_prime, t) and not g.same_component(v_prime, t)


def lemma_12_neighbors(g: Questions, v_prime: V, t: V) -> Ending:
    """No triangle x'v'u' joins E1, the edges from v' into Y, and E2. So Rule 4 applies."""
    found = g.straddling(v_prime)
    if found is None:
        g.case("no triangle joins E1 and E2")
        return g.split_off(v_prime)
    x_prime, u_prime = found
    y_prime = g.third(x_prime, v_prime)
    if y_prime is None:
        g.case("x'v' is not packed")
        return g.not_maximal(x_prime, v_prime, u_prime)
    q_prime = g.free_spanner(x_prime, y_prime)
    if q_prime is None:
        return g.impossible("x'v'y' is excellent, and v' is on no labeled edge")
    if q_prime == u_prime:
        g.case("x'v' is packed, and q' = u'")
        return g.contradicts(two_labeled_edges, y_prime, x_prime, v_prime, q_prime, q_prime)
    g.case("x'v' is packed, and Rule 6 applies")
    added = [(q_prime, x_prime, y_prime), (u_prime, x_prime, v_prime)]
    return g.swap([(x_prime, v_prime, y_prime)], added)


V1_STAYS_INSIDE = Proof(
    name="v1-stays-inside",
    of=LEMMA_12,
    shows="a vertex of V1 has all its neighbors in its component",
    configuration=neighbor_outside_Y,
    argument=lemma_12_neighbors,
    excluded=(two_labeled_edges,),
    sites=sites.of_lemma_12,
)


def unpaid_beside_pretty_good(g: Questions, v: V, a: V, b: V, c: V) -> bool:
    """Against Lemma 7(ii): v is in V1 and has value 0, and C(v) has the pretty-good abc."""
    is_in_V1_prime = g.in_V1(v) and is_unpaid(g, v)
    return is_in_V1_prime and g.is_pretty_good(a, b, c) and g.same_component(v, a)


def spans_another_edge(g: Questions, v_prime: V, a: V, b: V) -> bool:
    """Against Lemma 12's second step: v' is in V1' and spans an edge ab within its component Y,
    which is not the labeled edge of an excellent triangle."""
    if not (g.in_V1(v_prime) and is_unpaid(g, v_prime) and g.spans(v_prime, a, b)):
        return False
    if not (g.same_component(v_prime, a) and g.same_component(v_prime, b)):
        return False
    d = g.third(a, b)
    return d is None or not (g.is_labeled(a, b) and g.is_excellent(a, b, d))


def lemma_12_spans(g: Questions, v_prime: V, a: V, b: V) -> Ending:
    """Y has only excellent triangles, and abv' would keep one of them from being excellent."""
    d = g.third(a, b)
    if d is not None:
        if g.is_bad(a, b, d):
            return g.contradicts(unpaid_beside_bad_triangle, v_prime, a, b, d)
        if g.is_pretty_good(a, b, d):
            return g.contradicts(unpaid_beside_pretty_good, v_prime, a, b, d)
        if d == v_prime:
            return g.impossible("abv' would have no labeled edge")
        return g.impossible("abd is excellent, yet abv' is a triangle of G - L")
    if g.third(b, v_prime) is not None or g.third(a, v_prime) is not None:
        return g.impossible("bcv' is excellent, yet abv' is a triangle of G - L")
    return g.not_maximal(a, b, v_prime)


V1_SPANS_L = Proof(
    name="v1-spans-l",
    of=LEMMA_12,
    shows="a vertex of V1' spans only labeled edges of excellent triangles",
    configuration=spans_another_edge,
    argument=lemma_12_spans,
    excluded=(unpaid_beside_bad_triangle, unpaid_beside_pretty_good),
    sites=sites.of_spanned_edges,
)
