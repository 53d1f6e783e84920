"""The first-order language of the proofs, and what each symbol means on a concrete instance.

The meanings come from the reference's own structure and ledger, so an axiom that is evaluated
also tests the code.
"""

from collections import Counter
from itertools import combinations, permutations

from z3 import BoolSort, Consts, DeclareSort, Function, Int, IntSort

from trikernel.graph import spanners, vertices_of

Vertex, Component = DeclareSort("Vertex"), DeclareSort("Component")
a, b, c, p, q, u, v, w, x, y, z = Consts("a b c p q u v w x y z", Vertex)
(Q,) = Consts("Q", Component)


def _predicates(names, arity):
    return [Function(name, *[Vertex] * arity, BoolSort()) for name in names.split()]


# in_S: the edge is in E(S). exposed: it lies in a triangle of G - L. unspent: it is in L'.
edge, in_S, labeled, exposed, unspent = _predicates("edge in_S labeled exposed unspent", 2)
packed, excellent, pretty_good, bad = _predicates("packed excellent pretty_good bad", 3)
free, on_L, in_V1, in_V2 = _predicates("free on_L in_V1 in_V2", 1)
# The vertex has value 0 after Step 1, 2 or 3.
zero_1, zero_2, zero_3 = _predicates("zero_1 zero_2 zero_3", 1)

# The triangle component of a vertex. A free vertex is alone in one that has no triangles.
component = Function("component", Vertex, Component)
COUNTS = {
    "size": "vertices",
    "n_good": "good triangles",
    "n_bad": "bad triangles",
    "n_labeled": "labeled edges",
    "value": "total value of its vertices after Step 2",
    "n_zero": "vertices at 0 after Step 2",
    "n_free": "free vertices with a neighbor in it",
    "n_unpaid": "vertices of V1' in it, and of F' with a neighbor in it",
    "n_unspent": "edges of L'",
}
size, n_good, n_bad, n_labeled, value, n_zero, n_free, n_unpaid, n_unspent = (
    Function(name, Component, IntSort()) for name in COUNTS
)

# Totals: |V|, |S|, |L|, |S3|, |L'|, the vertices at 0 after Step 3, and the value of the others.
V, S, L, S3, L_left, unpaid, paid_value = map(Int, "V S L S3 L_left unpaid paid_value".split())  # noqa: SIM905


def meanings(moment):
    """Each symbol's name with its meaning: a set of tuples, a table, or a number."""
    instance, structure, left = moment.instance, moment.structure, moment.remainder
    graph, after = moment.graph, moment.ledger.after

    def any_order(parts):
        return {order for part in parts for order in permutations(part)}

    def singles(vertices):
        return {(vertex,) for vertex in vertices}

    home = {**structure.component_of, **{vertex: -1 - vertex for vertex in structure.free}}

    def per_component(vertices):
        return Counter(home[vertex] for vertex in vertices)

    def firsts(parts):
        return per_component(part[0] for part in parts)

    def beside(vertices):
        return Counter(it for s in vertices for it in {home[t] for t in graph[s]} if it >= 0)

    sides = [(s, t) for s in graph for t in graph[s] if s < t]
    marked = any_order(structure.labeled)
    return {
        "Vertex": list(graph),
        "Component": sorted(set(home.values())),
        "edge": any_order(sides),
        "in_S": any_order(instance.packed_on),
        "labeled": marked,
        "exposed": any_order(
            side
            for side in sides
            if any(marked.isdisjoint(combinations((*side, s), 2)) for s in spanners(graph, *side))
        ),
        "unspent": any_order(left.labeled),
        "packed": any_order(instance.packing),
        "excellent": any_order(structure.excellent),
        "pretty_good": any_order(structure.pretty_good),
        "bad": any_order(structure.bad),
        "free": singles(structure.free),
        "on_L": singles(vertices_of(structure.labeled)),
        "in_V1": singles(structure.excellent_vertices),
        "in_V2": singles(structure.pretty_good_vertices),
        **{f"zero_{i}": singles(s for s in graph if after[i][s] == 0) for i in (1, 2, 3)},
        "component": home,
        "size": per_component(structure.component_of),
        "n_good": firsts(structure.excellent | structure.pretty_good),
        "n_bad": firsts(structure.bad),
        "n_labeled": firsts(structure.labeled),
        "value": per_component(s for s in graph for _ in range(after[2][s])),
        "n_zero": per_component(s for s in structure.component_of if after[2][s] == 0),
        "n_free": beside(structure.free),
        "n_unpaid": beside(left.free) + per_component(left.excellent_vertices),
        "n_unspent": firsts(left.labeled),
        "V": len(graph),
        "S": len(instance.packing),
        "L": len(structure.labeled),
        "S3": len(structure.bad),
        "L_left": len(left.labeled),
        "unpaid": sum(after[3][s] == 0 for s in graph),
        "paid_value": sum(after[3][s] for s in graph),
    }
