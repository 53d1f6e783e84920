"""Real instances, and the value of z3's formulas on them, worked out without z3."""

from functools import cache, reduce
from itertools import combinations, combinations_with_replacement, permutations

import numpy as np
import z3

from proofs_as_tests.support.corpus import atlas, network_of, planted
from proofs_as_tests.support.specified import specified
from trikernel.paper.definitions import are_edge_disjoint, triangles
from trikernel.paper.discharging import structure_of
from trikernel.paper.proofs.known_graph import KnownGraph
from trikernel.paper.proofs.questions import GIVEN, Relation

DEPTH = 4  # the most variables that a formula binds


def all_packings(options, chosen=()):
    yield chosen
    for i, T in enumerate(options):
        rest = [other for other in options[i + 1 :] if are_edge_disjoint([T, other])]
        yield from all_packings(rest, (*chosen, T))


def with_every_packing(n):
    """Each graph on n vertices with each of its packings, maximal or not."""
    for network in atlas():
        if len(network) == n:
            for packing in all_packings(list(triangles(specified(network).G))):
                yield structure_of(specified(network, packing))


@cache
def small():
    return [s for n in range(1, 7) for s in with_every_packing(n)]


@cache
def drawn(count=60, most=11):
    """Constructed instances with labeled edges, on the vertices 0, 1, ..."""
    found = []
    for instance in planted(count, most=most):
        number = {v: i for i, v in enumerate(sorted(instance.graph))}
        network = network_of({number[v]: {number[u] for u in instance.graph[v]} for v in number})
        packing = [[number[v] for v in T] for T in instance.packing]
        found.append(structure_of(specified(network, packing)))
    return found


def by_order(structures):
    orders = sorted({len(s.instance.V) for s in structures} - {0})
    return [[s for s in structures if len(s.instance.V) == n] for n in orders]


class Tables:
    """The relations of some instances of one order, as arrays. The given sets are empty."""

    def __init__(self, structures):
        self.n = n = len(structures[0].instance.V)
        self.count, graphs = len(structures), [KnownGraph(s) for s in structures]
        self.table = {}
        for relation in Relation:
            table = self.table[relation.name] = np.zeros((len(graphs), *[n] * relation.size), bool)
            tuples = combinations if relation.size == 3 else combinations_with_replacement
            for member in () if relation in GIVEN else tuples(range(n), relation.size):
                column = [g.has(relation, *member) for g in graphs]
                for order in permutations(member):
                    table[(slice(None), *order)] = column

    def value(self, formula, rows=None, constants=()):
        """For each row, the truth in the instance of that number, with that row's constants."""
        rows = np.arange(self.count) if rows is None else rows

        def column(values):
            return np.reshape(values, (-1, *[1] * DEPTH))

        def of(term, depth):
            if z3.is_quantifier(term):
                inner = depth + term.num_vars()
                every = np.all if term.is_forall() else np.any
                body = of(term.body(), inner) | column([False])
                return every(body, axis=tuple(range(depth + 1, inner + 1)), keepdims=True)
            if z3.is_var(term):
                axis = depth - z3.get_var_index(term)
                return np.arange(self.n).reshape([-1 if i == axis else 1 for i in range(DEPTH + 1)])
            if z3.is_int_value(term):
                return term.as_long()
            name, parts = term.decl().name(), [of(each, depth) for each in term.children()]
            if name in self.table:
                return self.table[name][(column(rows), *parts)]
            return OPERATIONS[name](*parts) if name in OPERATIONS else column(constants[name])

        return (of(formula, 0) | column(np.zeros(len(rows), bool))).reshape(-1)


OPERATIONS = {
    "true": lambda: np.True_,
    "false": lambda: np.False_,
    "and": lambda *parts: reduce(np.logical_and, parts, np.True_),
    "or": lambda *parts: reduce(np.logical_or, parts, np.False_),
    "not": np.logical_not,
    "=>": lambda first, second: ~first | second,
    "=": np.equal,
    "if": np.where,
    "+": lambda *parts: sum(parts),
    ">": np.greater,
    "<": np.less,
}
