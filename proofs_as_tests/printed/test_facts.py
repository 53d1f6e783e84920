"""Each fact about the unknown graph is true of real ones, and so is what a question promises."""

from itertools import islice, product

import pytest
from z3 import And, Exists, ForAll, Implies, Not

from proofs_as_tests.printed.instances import Tables, by_order, drawn, small, with_every_packing
from trikernel.paper.proofs.known_graph import KnownGraph
from trikernel.tools.prove.facts import FACTS, LINKED, PACKED, S1, S2, V1, E, F, L, S, a, b, c

PROMISES = {
    "third": ForAll([a, b], Implies(PACKED(a, b), Exists([c], S(a, b, c)))),
    "free_spanner": ForAll([a, b], Implies(L(a, b), Exists([c], And(F(c), E(a, c), E(b, c))))),
}


@pytest.fixture(scope="module")
def tables():
    return [Tables(group) for group in by_order([*small(), *drawn()])]


@pytest.mark.parametrize("name", [*FACTS, *PROMISES])
def test_it_is_true_of_small_and_of_drawn_instances(tables, name):
    assert all(each.value((FACTS | PROMISES)[name]).all() for each in tables)


@pytest.mark.deep
def test_all_are_true_of_every_graph_and_packing_on_7_vertices():
    instances = with_every_packing(7)
    while batch := list(islice(instances, 2000)):
        assert Tables(batch).value(And(*FACTS.values(), *PROMISES.values())).all()


@pytest.mark.parametrize(
    "falsehood",
    [
        ForAll([a, b], Implies(And(F(a), F(b)), Not(E(a, b)))),
        ForAll([a, b, c], Implies(And(S(a, b, c), L(a, b)), Not(L(b, c)))),
        ForAll([a, b, c], Implies(And(S1(a, b, c), L(a, b), Not(L(a, c))), V1(c))),
        ForAll([a, b], Implies(And(LINKED(a, b), E(a, b)), PACKED(a, b))),
        ForAll([a, b, c], Not(S2(a, b, c))),
        ForAll([a], Not(V1(a))),
    ],
)
def test_a_false_fact_would_be_noticed(tables, falsehood):
    assert not all(each.value(falsehood).all() for each in tables)


def test_a_real_graph_names_a_vertex_exactly_when_the_unknown_one_would():
    for s in [*small()[::20], *drawn()]:
        g, V = KnownGraph(s), sorted(s.instance.V)
        for u, v in product(V, V):
            spanning = [q for q in V if g.spans(q, u, v)]
            thirds = [w for w in V if g.is_packed(u, v, w)]
            free = [q for q in spanning if g.is_free(q) and thirds]
            assert g.third(u, v) in (thirds or [None])
            assert g.free_spanner(u, v) in (free or [None])
            assert g.free_spanner(u, v) == g.free_spanner(v, u)
            assert g.spanner(u, v, avoiding=spanning[:1]) in (spanning[1:] or [None])
