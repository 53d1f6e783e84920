"""The local part of the proof of Lemma 4, and what Rule 8 takes for granted."""

from ..definitions import Vertex as V
from ..lemmas.section_4 import LEMMA_4
from .endings import Ending
from .proof import Printed, Proof
from .questions import Questions, Relation


def joins_the_parts(g: Questions, v: V, x: V, y: V) -> bool:
    """Against Rule 4's condition: no triangle has an edge in E1 and an edge in E2."""
    return g.spans(v, x, y) and g.has(Relation.E1, v, x) != g.has(Relation.E1, v, y)


def meet_after_split(g: Questions, v: V, first: tuple[V, V], second: tuple[V, V]) -> bool:
    """Whether two edges start at the same vertex of G', in which E1 is at v' and E2 at v''."""
    if first[0] != second[0]:
        return False
    return first[0] != v or g.has(Relation.E1, *first) == g.has(Relation.E1, *second)


def triangle_on_one_side(g: Questions, v: V, a: V, b: V, c: V, d: V, e: V, f: V) -> bool:
    """Against Lemma 4: the edges ab, cd and ef close to a triangle in only one of G and G'."""
    if not (g.adjacent(a, b) and g.adjacent(c, d) and g.adjacent(e, f)):
        return False
    corners = [((b, a), (c, d)), ((d, c), (e, f)), ((f, e), (a, b))]
    in_G = b == c and d == e and f == a
    in_G_prime = all(meet_after_split(g, v, first, second) for first, second in corners)
    return in_G != in_G_prime


def lemma_4(g: Questions, v: V, a: V, b: V, c: V, d: V, e: V, f: V) -> Ending:
    """Only a triangle at v can come apart, and then it has an edge in each part."""
    for corner, x, y in ((a, c, e), (c, e, a), (e, a, c)):
        if corner == v:
            return g.contradicts(joins_the_parts, v, x, y)
    return g.impossible("the split moves no edge that is not at v")


SAME_TRIANGLES = Proof(
    name="same-triangles",
    of=LEMMA_4,
    shows="a split keeps each triangle and makes none",
    configuration=triangle_on_one_side,
    argument=lemma_4,
    excluded=(joins_the_parts,),
)


def rule_8_applies_as_printed(
    g: Questions,
    v1: V,
    v2: V,
    v3: V,
    v4: V,
    v5: V,
    v6: V,
    v1_prime: V,
    v2_prime: V,
    v3_prime: V,
    v4_prime: V,
    v5_prime: V,
    v6_prime: V,
) -> bool:
    """Two new triangles of the induced graph have more vertices than two packed ones."""
    old = [(v1, v2, v3), (v4, v5, v6)]
    new = [(v1_prime, v2_prime, v3_prime), (v4_prime, v5_prime, v6_prime)]
    return g.is_wider_pair(old, new)


def rule_8_applies(
    g: Questions,
    v1: V,
    v2: V,
    v3: V,
    v4: V,
    v5: V,
    v6: V,
    v1_prime: V,
    v2_prime: V,
    v3_prime: V,
    v4_prime: V,
    v5_prime: V,
    v6_prime: V,
) -> bool:
    """Repair (erratum 1): the new triangles also use only the old ones' edges and R."""
    old = [(v1, v2, v3), (v4, v5, v6)]
    new = [(v1_prime, v2_prime, v3_prime), (v4_prime, v5_prime, v6_prime)]
    return g.is_wider_pair(old, new) and g.fit(old, new)


def rule_8(g: Questions, *v: V) -> Ending:
    """The paper replaces the old triangles by the new, and goes on to treat S as a packing."""
    old = [(v[0], v[1], v[2]), (v[3], v[4], v[5])]
    new = [(v[6], v[7], v[8]), (v[9], v[10], v[11])]
    return g.still_packing(old, new)


RULE_8 = Proof(
    name="rule-8",
    of="Rule 8",
    shows="the new triangles keep S a packing",
    configuration=rule_8_applies,
    argument=rule_8,
    printed=Printed(erratum=1, configuration=rule_8_applies_as_printed, argument=rule_8),
)
