"""What is trusted of the unknown graph: the facts, and what each ending claims.

Every fact is true of every graph with a packing. Each is universal and has no function symbol, so
z3 can decide every question. What a fact would promise to exist is named by a question instead.
"""

from collections.abc import Iterable, Sequence
from itertools import combinations
from typing import Any

import z3
from z3 import And, Exists, ForAll, Implies, Not, Or

from trikernel.paper.proofs.endings import IdleEdge, LoneK4, SplitOff, StillPacking, Trade
from trikernel.paper.proofs.questions import Relation

Term = Any  # a vertex
Formula = Any
Triangles = Sequence[Sequence[Term]]

VERTEX = z3.DeclareSort("Vertex")
SYMBOL = {it: z3.Function(it.name, *[VERTEX] * it.size, z3.BoolSort()) for it in Relation}
E, S, PACKED, F, L, S1, S2, S3, V1, LINKED = (
    SYMBOL[Relation[name]]
    for name in ("E", "S", "PACKED", "F", "L", "S1", "S2", "S3", "V1", "LINKED")
)
a, b, c, d = z3.Consts("a b c d", VERTEX)


def spans(q: Term, u: Term, v: Term) -> Formula:
    return And(E(u, v), E(q, u), E(q, v))


_HAS_LABEL = Or(L(a, b), L(a, c), L(b, c))
_PAIRS, _TRIPLES = ([SYMBOL[it] for it in Relation if it.size == size] for size in (2, 3))

FACTS: dict[str, Formula] = {
    "a pair has no order": And([ForAll([a, b], R(a, b) == R(b, a)) for R in _PAIRS]),
    "a triple has no order": And(
        [ForAll([a, b, c], Implies(R(a, b, c), And(R(b, a, c), R(a, c, b)))) for R in _TRIPLES]
    ),
    "there is no loop": ForAll([a], Not(E(a, a))),
    "a packed triangle has packed edges": ForAll([a, b, c], Implies(S(a, b, c), PACKED(a, b))),
    "no edge is packed twice": ForAll([a, b, c, d], Implies(And(S(a, b, c), S(a, b, d)), c == d)),
    "a packed edge is an edge within a component": ForAll(
        [a, b], Implies(PACKED(a, b), And(E(a, b), LINKED(a, b)))
    ),
    "a vertex is in its own component": ForAll([a], LINKED(a, a)),
    "components do not overlap": ForAll(
        [a, b, c], Implies(And(LINKED(a, b), LINKED(b, c)), LINKED(a, c))
    ),
    "a free vertex is in no other's component": ForAll(
        [a, b], Implies(And(F(a), LINKED(a, b)), a == b)
    ),
    "a labeled edge is packed": ForAll([a, b], Implies(L(a, b), PACKED(a, b))),
    "a packed edge with a free spanner is labeled": ForAll(
        [a, b, c], Implies(And(PACKED(a, b), F(c), spans(c, a, b)), L(a, b))
    ),
    "a packed triangle is bad exactly if it has no labeled edge": ForAll(
        [a, b, c], S3(a, b, c) == And(S(a, b, c), Not(_HAS_LABEL))
    ),
    "a packed triangle with a labeled edge is either excellent or pretty-good": ForAll(
        [a, b, c],
        And(
            Or(S1(a, b, c), S2(a, b, c)) == And(S(a, b, c), _HAS_LABEL),
            Not(And(S1(a, b, c), S2(a, b, c))),
        ),
    ),
    "no side of an excellent triangle is in a triangle of G - L": ForAll(
        [a, b, c, d], Implies(And(S1(a, b, c), spans(d, a, b)), Or(L(a, b), L(a, d), L(b, d)))
    ),
    "a vertex of V1 is neither free nor on a labeled edge": ForAll(
        [a, b], Implies(V1(a), And(Not(F(a)), Not(L(a, b))))
    ),
    "a vertex of V1 has only excellent triangles": ForAll(
        [a, b, c], Implies(And(V1(a), S(a, b, c)), S1(a, b, c))
    ),
}


def claimed_by(ending: IdleEdge | LoneK4 | SplitOff | Trade | StillPacking) -> Formula:
    """What the ending claims. Its vertices are terms."""
    match ending:
        case IdleEdge((u, v)):
            return And(E(u, v), ForAll([d], Not(spans(d, u, v))))
        case LoneK4(four):
            pairs = list(combinations(four, 2))
            is_spanned = Or([spans(d, u, v) for u, v in pairs])
            is_alone = ForAll([d], Implies(is_spanned, among(d, four)))
            return And(*(E(u, v) for u, v in pairs), is_alone)
        case SplitOff(v):
            # A vertex that is not free has an edge into its component.
            has_both_parts = And(Not(F(v)), Exists([d], And(E(v, d), Not(LINKED(v, d)))))
            return And(has_both_parts, ForAll([c, d], Not(straddle(v, c, d))))
        case Trade(old, new) if ending.rule == 8:
            return And(is_wider_pair(old, new), fit(old, new))
        case Trade(old, new) if ending.rule or ending.only_adds_one:
            return And(_can_trade(old, new), fit(old, new))
        case StillPacking(old, new):
            leaves = [Or([_same_set((u, v, d), T) for T in old]) for u, v in _sides(new)]
            stays_on = [
                And(S(*side, d), Not(gone)) for side, gone in zip(_sides(new), leaves, strict=True)
            ]
            return And(_is_packing(new), ForAll([d], Not(Or(stays_on))))
    return z3.BoolVal(False)


def is_wider_pair(old: Triangles, new: Triangles) -> Formula:
    before, after = ([v for T in triangles for v in T] for triangles in (old, new))
    is_induced = And([Or(F(v), among(v, before)) for v in after])
    return And(_can_trade(old, new), is_induced, _count(after) > _count(before))


def fit(old: Triangles, new: Triangles) -> Formula:
    def is_old(side: Sequence[Term]) -> Formula:
        return Or([same_edge(side, each) for each in _sides(old)])

    return And([Or(And(E(*side), Not(PACKED(*side))), is_old(side)) for side in _sides(new)])


def straddle(v: Term, x: Term, u: Term) -> Formula:
    return And(spans(v, x, u), LINKED(v, x), Not(LINKED(v, u)))


def among(v: Term, vertices: Iterable[Term]) -> Formula:
    return Or([v == u for u in vertices])


def same_edge(e: Sequence[Term], f: Sequence[Term]) -> Formula:
    return Or(And(e[0] == f[0], e[1] == f[1]), And(e[0] == f[1], e[1] == f[0]))


def _same_set(first: Sequence[Term], second: Sequence[Term]) -> Formula:
    return And(*(among(v, second) for v in first), *(among(v, first) for v in second))


def _can_trade(old: Triangles, new: Triangles) -> Formula:
    return And(*(S(*T) for T in old), _is_packing(old), _is_packing(new))


def _is_packing(triangles: Triangles) -> Formula:
    sides = _sides(triangles)
    return And([E(*e) for e in sides] + [Not(same_edge(e, f)) for e, f in combinations(sides, 2)])


def _sides(triangles: Triangles) -> list[tuple[Term, Term]]:
    return [side for T in triangles for side in combinations(T, 2)]


def _count(vertices: Sequence[Term]) -> Formula:
    """How many different vertices these are."""
    return z3.Sum([z3.If(among(v, vertices[:i]), 0, 1) for i, v in enumerate(vertices)])
