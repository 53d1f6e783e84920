"""Each erratum of docs/errata.md that can be run: the printed reading beside the repaired one."""

from itertools import combinations

import networkx as nx
import pytest

from proofs_as_tests.evidence.specification import fall, first_step
from proofs_as_tests.support import literal, printed_step_3
from proofs_as_tests.support.cases import case
from proofs_as_tests.support.corpus import atlas_pairs, instance_of, network_of, plain, triangles
from trikernel import kernelize
from trikernel.auditing.cases import any_crown_on
from trikernel.auditing.examples import SMALL_EXAMPLES
from trikernel.engine.instance import MutableInstance
from trikernel.interface.inputs.examples import example
from trikernel.paper import lemmas, rules
from trikernel.paper.crowns import find_crown, is_matched
from trikernel.paper.definitions import Problem, edge, edges, edges_in, spanners, vertices_of
from trikernel.paper.discharging import discharge, left_by_step_3, step_3_pairs, structure_of
from trikernel.paper.rules import next_step
from trikernel.paper.steps import RemoveCrown, Swap, after


def named(name, **question):
    instance = MutableInstance(example(name).graph, SMALL_EXAMPLES[name].packing, **question)
    return instance.snapshot(), network_of(instance.graph), literal.sets(instance.packing)


def sets(text):
    return frozenset(literal.sets(triangles(text)))


def swap(rule, removed, added):
    return Swap(rule, tuple(triangles(removed)), tuple(triangles(added)))


def test_1_rule_8_as_printed_gives_a_wrong_no():
    instance, graph, packing = named("rule-8-erratum", problem=Problem.COVERING, k=3)
    assert first_step(instance, range(1, 8)) is None

    # Printed: any two triangles of the induced graph. 156 takes the edge 56 from 256.
    assert sets("034 156") in literal.printed_rule_8(graph, packing, sets("035 046"))
    broken = after(instance, swap(8, "035 046", "034 156"))
    assert not literal.disjoint(broken.S)
    assert swap(6, "034", "035 046") in rules.one_for_two(broken)
    assert first_step(after(broken, swap(6, "034", "035 046")), [5]).answer == "no"
    assert literal.is_covering(graph, sets("03 04 56"))

    # Repaired: only edges of R and of the two removed triangles.
    assert swap(8, "035 046", "034 156") not in rules.wider_pair(instance)
    for schedule in ("paper", "sweep"):
        result = kernelize(graph, 3, "covering", packing=instance.S, schedule=schedule)
        kernel = result.kernel
        assert (
            result.answer == "yes" or literal.optimum(kernel.to_networkx(), "covering") <= kernel.k
        )


def test_1_the_example_in_lean_is_the_same_graph():
    theirs = network_of(case("012 034 135", "24 16 36").graph)
    assert nx.is_isomorphic(theirs, named("rule-8-erratum")[1])
    assert sets("136 024") in literal.printed_rule_8(theirs, sets("012 034 135"), sets("012 034"))


def has_printed_crown(graph, allowed, heads):
    """Here each vertex of A spans all of B, so a witness packing is all there is to find."""

    def extend(witness, left):
        options = (frozenset((*left[0], v)) for v in allowed) if left else ()
        fitting = (each for each in options if literal.disjoint([*witness, each]))
        return not left or any(extend([*witness, each], left[1:]) for each in fitting)

    assert all(literal.spanned(graph, [v]) == literal.sets(heads) for v in allowed)
    return extend([], heads)


@pytest.mark.parametrize(
    ("cubic", "is_3_edge_colorable"), [(nx.complete_graph(4), True), (nx.petersen_graph(), False)]
)
def test_2_lemma_2_as_printed_decides_edge_coloring(cubic, is_3_edge_colorable):
    graph, allowed, heads = cubic.copy(), [20, 21, 22], edges(plain(cubic))
    graph.add_edges_from((a, v) for a in allowed for v in cubic)
    assert has_printed_crown(graph, allowed, heads) == is_3_edge_colorable
    assert find_crown(plain(graph), set(allowed), set(heads)) is None


def test_2_a_crown_for_rule_9_that_no_matching_finds():
    instance, graph, packing = named("unmatched-crown")
    printed = literal.rule_9(graph, packing, matched=False)
    assert printed
    assert not literal.rule_9(graph, packing)
    assert next_step(instance) is None
    for vertices in printed:
        crown = any_crown_on(instance.G, vertices)
        assert not is_matched(crown)
        (verdict,) = lemmas.crown_removal(instance.G, crown, fall(instance, RemoveCrown(crown)))
        assert verdict.holds


def test_3_the_printed_criterion_accepts_what_is_no_crown():
    instance, graph, packing = named("step-3")
    (free,) = rules.free_vertices(instance)
    labeled = literal.sets(rules.labeled_edges(instance))

    # Printed: a matching that saturates H'. With C' = {free} and one edge, that is only spanning.
    assert len(labeled) == 2
    assert all(side in literal.spanned(graph, [free]) for side in labeled)
    assert not literal.rule_9(graph, packing, matched=False)

    # Repaired: C' spans nothing outside H'.
    assert first_step(instance, [9]) is None


def test_3_nor_is_it_enough_to_look_inside_b():
    graph = nx.complete_graph(4)
    assert literal.spanned(graph, [0]) & sets("12") == sets("12")
    assert not literal.crowns(graph, [0], [(1, 2)], matched=False)
    assert find_crown(plain(graph), {0}, {(1, 2)}) is None


def lowest_values_as_printed(s):
    return {min(printed_step_3.run(s, it)[0].values()) for it in printed_step_3.readings(s)}


def test_4_step_3_for_every_pair_can_overdraw():
    s = structure_of(named("step-3-overdraft")[0])
    assert next_step(s.instance) is None
    assert lowest_values_as_printed(s) == {-1, 0}
    assert min(min(values.values()) for values in discharge(s).after) == 0


def test_4_six_pairs_overdraw_five_labeled_edges_whichever_triangle_pays():
    s = structure_of(printed_step_3.six_pairs().snapshot())
    assert next_step(s.instance) is None
    assert (len([*printed_step_3.readings(s)]), len(s.L)) == (2**6, 5)
    assert max(lowest_values_as_printed(s)) == -1
    assert min(min(values.values()) for values in discharge(s).after) == 0


def test_4_the_repair_leaves_in_f_prime_a_vertex_that_the_printed_step_pays():
    s = structure_of(named("excellent")[0])
    ledger, (free,) = discharge(s), s.F
    assert (ledger.F_prime, ledger.L_prime) == ({free}, s.L)
    for reading in printed_step_3.readings(s):
        values, _ = printed_step_3.run(s, reading)
        F_prime, _, L_prime = left_by_step_3(s, values)
        assert min(values.values()) == 0
        assert not F_prime
        assert L_prime < s.L
    assert ledger.after[4][free] == 1


def test_5_why_rule_4_means_non_empty_parts():
    graph = nx.complete_graph(3)

    # If E1 could be all edges at v, that would leave an isolated vertex, which Rule 2 deletes.
    split = nx.relabel_nodes(graph, {0: "v'"})
    split.add_node("v''")
    split.remove_nodes_from(list(nx.isolates(split)))
    assert nx.is_isomorphic(split, graph)

    assert first_step(MutableInstance(plain(graph)).snapshot(), [4]) is None


def test_6_rule_2_can_apply_more_than_m_times():
    run = [step for step, _ in rules.run(case("", "01").snapshot())]
    assert [step.rule for step in run] == [2, 2, 2]  # printed: at most m = 1
    assert [verdict.holds for verdict in lemmas.termination(2, 1, None, run)] == [True]


def test_6_rule_3_can_apply_more_than_k_times():
    k4 = case("", "012 013 23", problem=Problem.COVERING, k=0).snapshot()
    assert [step.rule for step, _ in rules.run(k4)] == [3, 1]


@pytest.mark.mutation
def test_6_rule_6_twice_loses_a_vertex_unless_s_is_made_maximal_in_between():
    start = case("012 678", "013 124 025 679").snapshot()
    first, second = swap(6, "012", "013 124"), swap(6, "678", "025 679")
    assert not any(rules.make_maximal(start))
    assert first in rules.one_for_two(start)
    between = after(start, first)
    assert second in rules.one_for_two(between)
    assert vertices_of(start.S) - vertices_of(after(between, second).S) == {8}

    # Repaired: the greedy method takes 025 first, and then Rule 6 has no step left.
    (greedy,) = rules.make_maximal(between)
    assert greedy.added == ((0, 2, 5),)
    assert first_step(after(between, greedy), [6]) is None


def test_7_no_packed_edge_at_v1_is_in_a_triangle_that_leaves_the_component():
    """That is where Lemma 12's proof uses Rule 6. No rule needs to be exhausted."""
    spanned = 0
    for instance in atlas_pairs(7, free_vertex=True):
        s = structure_of(instance.snapshot())
        for side in edges_in(s.instance.S):
            for v in s.V1.intersection(side):
                others = spanners(s.instance.G, *side)
                assert others <= s.C[v]
                spanned += len(others) > 1
    assert spanned


def rules_that_apply(instance):
    return [rule for rule in (2, 3, 4, 6, 7, 8, 9) if first_step(instance, [rule])]


@pytest.mark.parametrize(
    ("instance", "applying"),
    [
        (instance_of("K{khHOHs@G@G", "012 034 256 478").snapshot(), [8, 9]),
        (named("lemma-7-gap")[0], [6, 7, 8, 9]),
    ],
)
def test_8_the_priority_of_v1_alone_does_not_give_lemma_7_ii(instance, applying):
    s = structure_of(instance)
    ledger = discharge(s)
    assert s.S2
    assert (len(s.components), s.S3, s.V2) == (1, set(), set())
    assert sorted(ledger.after[2][v] for v in s.V1) == [0, 1]
    assert [verdict.holds for verdict in lemmas.component_balance(s, ledger)] == [False]
    assert not any(rules.make_maximal(instance))
    assert rules_that_apply(instance) == applying


def test_8_without_rule_8_step_1_can_pay_a_vertex_of_v2():
    s = structure_of(instance := instance_of("Fhc^o", "046 236 345").snapshot())
    assert not any(rules.make_maximal(instance))
    assert rules_that_apply(instance) == [8]
    assert {v: value for v in s.V2 if (value := discharge(s).after[1][v])} == {3: 1, 4: 1}


def test_9_rule_7_alone_does_not_give_lemma_8():
    s = structure_of(instance := named("lemma-8-gap")[0])
    _, _, w, _, y = next(step_3_pairs(s))
    assert edge(w, y) in edges_in(instance.S)  # so the printed swap is not available
    assert any(verdict.holds is False for verdict in lemmas.unique_spanner(s))
    assert rules_that_apply(instance) == [8, 9]


def is_reduced(graph, packing):
    return next_step(MutableInstance(plain(graph), packing).snapshot()) is None


@pytest.mark.parametrize("count", [1, 2, 3, 4, 5])
def test_3k_is_tight_on_connected_graphs(count):
    packing = [(3 * i, 3 * i + 1, 3 * i + 2) for i in range(count)]
    graph = nx.Graph(side for each in packing for side in combinations(each, 2))
    graph.add_edges_from(
        (3 * i + s, 3 * i + 3 + t) for i in range(count - 1) for s in (0, 1) for t in (0, 1)
    )
    assert nx.is_connected(graph)
    assert is_reduced(graph, packing)
    assert kernelize(graph, count, packing=packing).kernel.vertices == 3 * count


def test_a_kernel_can_have_more_vertices_than_its_input():
    assert kernelize(nx.windmill_graph(2, 3)).kernel.vertices == 6


def test_the_kernel_depends_on_the_packing():
    graph = nx.from_graph6_bytes(b"Fl}SO")
    kernels = [kernelize(graph, packing=each).kernel for each in literal.maximal_packings(graph)]
    assert all(is_reduced(it.to_networkx(), it.packing) for it in kernels)
    assert len({kernel.vertices for kernel in kernels}) > 1
