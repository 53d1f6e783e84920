"""From a failing path to a real graph that takes it.

A model of the facts need not be a graph: a labeled edge may lack its spanner. So this asks z3 for a
graph on 1, 2, 3, ... vertices, with every relation defined from E and S. Nothing here is trusted,
for what it finds is replayed.
"""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import combinations, islice, product
from random import Random

import z3
from z3 import And, Not, Or

from trikernel.paper import rules
from trikernel.paper.definitions import (
    Instance,
    Problem,
    edge,
    edges_in,
    graph_of,
    triangle,
    triangles,
)
from trikernel.paper.proofs.questions import GIVEN, Relation
from trikernel.tools.prove import facts
from trikernel.tools.prove.facts import SYMBOL, Formula, Term
from trikernel.tools.prove.results import Place, Task
from trikernel.tools.prove.unknown_graph import UnknownGraph

UNNAMED = 6  # how many vertices a graph may have beyond those that its path names
NUMBERINGS = 200  # tried for each graph, since a real one answers with its least vertex
SUPERGRAPHS = 400  # tried for a graph that fewer rules apply to


class Unknown(Exception):
    """z3 did not decide whether there is a graph."""


def smallest_graph(g: UnknownGraph, arity: int, below: float = math.inf) -> Place | None:
    """One that takes this path, with fewer vertices than `below`. Its first names are letters."""
    words = set(re.findall(r"\w+", And(g.path).sexpr()))
    used = [it for it in Relation if it.name in words]
    sizes = (n for n in range(1, len(g.named) + UNNAMED + 1) if n < below)
    return next(filter(None, (_graph_on(n, g, used, arity) for n in sizes)), None)


def _graph_on(n: int, g: UnknownGraph, used: Sequence[Relation], arity: int) -> Place | None:
    points, solver, path, named = _points(n), z3.Solver(), g.path, g.named
    solver.add(*path, z3.Distinct(points), z3.ForAll([facts.a], facts.among(facts.a, points)))
    solver.add(_is_packing(n), *(_table(n, relation) for relation in used))
    # The i-th name may as well be one of the first i vertices.
    solver.add(*(facts.among(name, points[: i + 1]) for i, name in enumerate(named)))
    if (answer := solver.check()) == z3.unknown:
        raise Unknown
    if answer == z3.unsat:
        return None
    model = solver.model()

    def is_true(formula: Formula) -> bool:
        return bool(z3.is_true(model.eval(formula, model_completion=True)))

    def members(relation: Relation) -> frozenset[tuple[int, ...]]:
        possible = combinations(range(n), relation.size)
        return frozenset(each for each in possible if is_true(_has(n, relation, *each)))

    E = frozenset(edge(*each) for each in members(Relation.E))
    S = frozenset(triangle(*each) for each in members(Relation.S))
    letters = (next(i for i in range(n) if is_true(points[i] == v)) for v in named[:arity])
    given = {relation: members(relation) for relation in used if relation in GIVEN}
    return Place(Instance(frozenset(range(n)), E, None, Problem.PACKING, S, n), (*letters,), given)


@cache
def _points(n: int) -> list[Term]:
    return [z3.Const(f"n{i}", facts.VERTEX) for i in range(n)]


@cache
def _table(n: int, relation: Relation) -> Formula:
    """z3's symbol for the relation has its defined value on the n vertices."""
    points, rows = _points(n), product(range(n), repeat=relation.size)
    symbol = SYMBOL[relation]
    return And([symbol(*(points[i] for i in row)) == _has(n, relation, *row) for row in rows])


@cache
def _is_packing(n: int) -> Formula:
    clauses = []
    for u, v in combinations(range(n), 2):
        clauses.append(z3.AtMost(*(_has(n, Relation.S, u, v, w) for w in range(n)), 1))
        clauses.append(z3.Implies(_has(n, Relation.PACKED, u, v), _has(n, Relation.E, u, v)))
    return And(clauses)


def _has(n: int, relation: Relation, *member: int) -> Formula:
    if len(set(member)) < len(member):
        return z3.BoolVal(relation is Relation.LINKED)
    return _defined(n, relation, tuple(sorted(member)))


@cache
def _defined(n: int, relation: Relation, member: tuple[int, ...]) -> Formula:
    """Whether this is a member, in terms of one variable for each possible member of E and S."""
    R, V, sides = Relation, range(n), list(combinations(member, 2))

    def has(relation: Relation, *member: int) -> Formula:
        return _has(n, relation, *member)

    match relation, member:
        case R.PACKED, (u, v):
            return Or([has(R.S, u, v, w) for w in V])
        case R.F, (u,):
            return Not(Or([has(R.PACKED, u, v) for v in V]))
        case R.L, (u, v):
            free_spanners = [And(has(R.F, q), has(R.E, q, u), has(R.E, q, v)) for q in V]
            return And(has(R.PACKED, u, v), Or(free_spanners))
        case R.S3, _:
            return And(has(R.S, *member), *(Not(has(R.L, *side)) for side in sides))
        case R.S2, _:
            in_G_less_L = [_in_triangle_of_G_less_L(n, *side) for side in sides]
            return And(has(R.S, *member), Not(has(R.S3, *member)), Or(in_G_less_L))
        case R.S1, _:
            return And(has(R.S, *member), Not(has(R.S2, *member)), Not(has(R.S3, *member)))
        case R.V1, (u,):
            others = [has(kind, u, *rest) for kind in (R.S2, R.S3) for rest in combinations(V, 2)]
            return Not(Or(has(R.F, u), *(has(R.L, u, v) for v in V), *others))
        case R.LINKED, (u, v):
            return _within(n, u, v, n // 2)  # each triangle on a shortest way adds two vertices
    return z3.Bool(f"{relation.name}{member}")


@cache
def _in_triangle_of_G_less_L(n: int, u: int, v: int) -> Formula:
    spanned = Or([And(_is_unlabeled(n, u, x), _is_unlabeled(n, v, x)) for x in range(n)])
    return And(_is_unlabeled(n, u, v), spanned)


@cache
def _is_unlabeled(n: int, u: int, v: int) -> Formula:
    return And(_has(n, Relation.E, u, v), Not(_has(n, Relation.L, u, v)))


@cache
def _within(n: int, u: int, v: int, steps: int) -> Formula:
    """At most so many packed edges lead from u to v."""
    if u == v or not steps:
        return z3.BoolVal(u == v)
    ways = (And(_within(n, u, x, steps - 1), _has(n, Relation.PACKED, x, v)) for x in range(n))
    return Or(*ways)


def replayed(place: Place, task: Task) -> Place | None:
    """The place, in some numbering of its vertices in which the argument fails there."""
    number, random = sorted(place.instance.V), Random(0)
    for _ in range(NUMBERINGS):
        if (renumbered := _renumbered(place, number.__getitem__)).fault(task):
            return renumbered
        random.shuffle(number)
    return None


def _renumbered(place: Place, number: Callable[[int], int]) -> Place:
    E = frozenset(edge(*map(number, side)) for side in place.instance.E)
    S = frozenset(triangle(*map(number, T)) for T in place.instance.S)
    given = {
        relation: {tuple(sorted(map(number, each))) for each in members}
        for relation, members in place.given.items()
    }
    return Place(replace(place.instance, E=E, S=S), tuple(map(number, place.vertices)), given)


def tidied(place: Place, task: Task) -> Place:
    """The same fault on the same vertices, with few edges and as near to reduced as is found.

    A reader should not have to object that S is not maximal, or that Rule 2 would come first.
    """
    fault = place.fault(task)

    def smaller(instance: Instance) -> Iterator[Instance]:
        yield from (replace(instance, S=instance.S - {T}) for T in sorted(instance.S))
        unpacked = sorted(instance.E - edges_in(instance.S))
        yield from (replace(instance, E=instance.E - {side}) for side in unpacked)

    def larger(instance: Instance) -> Iterator[Instance]:
        missing = [side for side in combinations(sorted(instance.V), 2) if side not in instance.E]
        for count in range(4):
            for more in combinations(missing, count):
                yield _made_maximal(replace(instance, E=instance.E.union(more)))

    def has_the_fault(instance: Instance) -> bool:
        return replace(place, instance=instance).fault(task) == fault

    def rules_passed(instance: Instance) -> int:
        step = rules.next_step(instance)
        return (step.rule or 0) if step else len(rules.RULES) + 1

    least = place.instance
    while less := next(filter(has_the_fault, smaller(least)), None):
        least = less
    maximal = filter(has_the_fault, islice(larger(least), SUPERGRAPHS))
    return replace(place, instance=max(maximal, key=rules_passed, default=least))


def _made_maximal(instance: Instance) -> Instance:
    """Triangles with a free vertex are packed last, since a fault often needs it to stay free."""
    F, R = rules.free_vertices(instance), rules.unpacked_edges(instance)
    in_order = sorted(triangles(graph_of(R)), key=lambda T: not F.isdisjoint(T))
    return replace(instance, S=instance.S.union(rules.greedy_packing(in_order)))
