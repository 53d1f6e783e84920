"""Each erratum of docs/errata.md that can be run: the printed reading beside the repaired one."""

from itertools import combinations, permutations

import networkx as nx
import pytest

from proofs_as_tests.evidence.controls import fails
from support import literal
from support.corpus import instance_of, network_of, plain, triangles
from trikernel import kernelize
from trikernel.analysis.structure import step_3_pairs
from trikernel.auditing.crowns import any_crown_on, removal_of
from trikernel.auditing.lemma import Moment
from trikernel.auditing.paper_lemmas import lemma
from trikernel.auditing.progress import most_applications
from trikernel.engine import rules
from trikernel.engine.instance import MutableInstance
from trikernel.engine.labeled_crowns import find_crown
from trikernel.engine.paper_order import next_step
from trikernel.engine.sites import first_step
from trikernel.examples import SMALL_EXAMPLES, example
from trikernel.paper.crowns import is_matched
from trikernel.paper.definitions import Problem, edge, edges, spanners


def named(name, **question):
    instance = MutableInstance(example(name).graph, SMALL_EXAMPLES[name].packing, **question)
    return instance, network_of(instance.graph), literal.sets(instance.packing)


def sets(text):
    return frozenset(literal.sets(triangles(text)))


def test_1_rule_8_as_printed_gives_a_wrong_no():
    instance, graph, packing = named("rule-8-erratum", problem=Problem.COVERING, k=3)
    assert first_step(instance, range(1, 8)) is None

    # Printed: any two triangles of the induced graph. 156 takes the edge 56 from 256.
    assert sets("034 156") in literal.rule_8(graph, packing, sets("035 046"), printed=True)
    packing = packing - sets("035 046") | sets("034 156")
    assert not literal.disjoint(packing)
    assert sets("035 046") in literal.rule_6_or_7(graph, packing, sets("034"))
    packing = packing - sets("034") | sets("035 046")
    assert literal.rule_5(packing, "covering", 3) == "no"
    assert literal.is_covering(graph, sets("03 04 56"))

    # Repaired: only edges of R and of the two removed triangles.
    assert sets("034 156") not in literal.rule_8(graph, instance.packing, sets("035 046"))
    for schedule in ("paper", "sweep"):
        result = kernelize(graph, 3, "covering", packing=instance.packing, schedule=schedule)
        kernel = result.kernel
        assert (
            result.answer == "yes" or literal.optimum(kernel.to_networkx(), "covering") <= kernel.k
        )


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
    assert find_crown(plain(graph), allowed, set(heads)) is None


def test_2_a_crown_for_rule_9_that_no_matching_finds():
    instance, graph, packing = named("unmatched-crown")
    printed = literal.rule_9(graph, packing, matched=False)
    assert printed
    assert not literal.rule_9(graph, packing)
    assert next_step(instance) is None
    for vertices in printed:
        crown = any_crown_on(instance.graph, vertices)
        assert not is_matched(crown)
        assert removal_of(instance, crown).holds


def test_3_the_printed_criterion_accepts_what_is_no_crown():
    instance, graph, packing = named("step-3")
    (free,) = literal.free(graph, packing)
    labeled = literal.labeled(graph, packing)

    # Printed: a matching that saturates H'. With C' = {free} and one edge, that is only spanning.
    assert len(labeled) == 2
    assert all(side in literal.spanned(graph, [free]) for side in labeled)
    assert not literal.rule_9(graph, packing, matched=False)

    # Repaired: C' spans nothing outside H'.
    assert rules.find_labeled_crown(instance, instance.graph) is None


def test_3_nor_is_it_enough_to_look_inside_b():
    graph = nx.complete_graph(4)
    assert literal.spanned(graph, [0]) & sets("12") == sets("12")
    assert not literal.crowns(graph, [0], [(1, 2)], matched=False)
    assert find_crown(plain(graph), [0], {(1, 2)}) is None


def test_4_step_3_for_every_pair_can_overdraw():
    moment = Moment(named("step-3-overdraft")[0])
    assert next_step(moment.instance) is None
    pairs = list(step_3_pairs(moment.instance, moment.structure))

    def lowest_as_printed(chosen):
        values = dict(moment.ledger.after[2])
        for pair in chosen:
            (spanner,) = spanners(moment.graph, pair.v, pair.x) & moment.structure.free
            values[edge(pair.v, pair.x)] -= 1
            values[spanner] += 1
            component = moment.structure.components[moment.structure.component_of[pair.v]]
            for empty in [v for v in component if values[v] == 0]:
                values[edge(pair.u, pair.v)] -= 1
                values[empty] += 1
        return min(values.values())

    # Each pair of triangles once, with either of the two paying the spanner.
    unordered = {frozenset([(it.v, it.u), (it.v, it.x)]) for it in pairs}
    choices = [
        chosen
        for chosen in permutations(pairs, len(unordered))
        if {frozenset([(it.v, it.u), (it.v, it.x)]) for it in chosen} == unordered
    ]
    assert set(map(lowest_as_printed, choices)) == {-1, 0}
    assert min(min(values.values()) for values in moment.ledger.after) == 0


def test_5_why_rule_4_means_non_empty_parts():
    graph = nx.complete_graph(3)

    # If E1 could be all edges at v, that would leave an isolated vertex, which Rule 2 deletes.
    split = nx.relabel_nodes(graph, {0: "v'"})
    split.add_node("v''")
    split.remove_nodes_from(literal.rule_2(split)[0])
    assert nx.is_isomorphic(split, graph)

    assert first_step(MutableInstance(plain(graph)), [4]) is None


def test_6_rule_2_can_apply_more_than_m_times():
    applied = kernelize(nx.path_graph(2)).rules[2]
    assert applied == 3 > 1  # printed: at most m = 1
    assert applied <= most_applications(n=2, m=1, k=None)[2]


def rules_that_apply(graph, packing):
    return [rule for rule in (2, 3, 4, 6, 7, 8, 9) if literal.applies(graph, packing, rule)]


@pytest.mark.parametrize(
    ("instance", "applying"),
    [
        (instance_of("K{khHOHs@G@G", "012 034 256 478"), [8, 9]),
        (named("lemma-7-gap")[0], [6, 7, 8, 9]),
    ],
)
def test_8_the_priority_of_v1_alone_does_not_give_lemma_7_ii(instance, applying):
    graph, packing, moment = network_of(instance.graph), instance.packing, Moment(instance)
    _, pretty_good, bad, v1, v2 = literal.classes(graph, packing)
    assert pretty_good
    assert (len(moment.structure.components), bad, v2) == (1, set(), set())
    assert sorted(moment.ledger.after[2][v] for v in v1) == [0, 1]
    assert fails(lemma(7), moment)
    assert literal.is_maximal(graph, packing)
    assert rules_that_apply(graph, packing) == applying


def test_9_rule_7_alone_does_not_give_lemma_8():
    instance, graph, packing = named("lemma-8-gap")
    moment = Moment(instance)
    pair = next(step_3_pairs(instance, moment.structure))
    assert edge(pair.w, pair.y) in instance.packed_on  # so the printed swap is not available
    assert fails(lemma(8), moment)
    assert rules_that_apply(graph, packing) == [8, 9]


@pytest.mark.parametrize("count", [1, 2, 3, 4, 5])
def test_3k_is_tight_on_connected_graphs(count):
    packing = [(3 * i, 3 * i + 1, 3 * i + 2) for i in range(count)]
    graph = nx.Graph(side for each in packing for side in combinations(each, 2))
    graph.add_edges_from(
        (3 * i + s, 3 * i + 3 + t) for i in range(count - 1) for s in (0, 1) for t in (0, 1)
    )
    assert nx.is_connected(graph)
    assert literal.is_reduced(graph, packing)
    assert kernelize(graph, count, packing=packing).kernel.vertices == 3 * count


def test_a_kernel_can_have_more_vertices_than_its_input():
    assert kernelize(nx.windmill_graph(2, 3)).kernel.vertices == 6


def test_the_kernel_depends_on_the_packing():
    graph = nx.from_graph6_bytes(b"Fl}SO")
    kernels = [kernelize(graph, packing=each).kernel for each in literal.maximal_packings(graph)]
    assert all(literal.is_reduced(it.to_networkx(), it.packing) for it in kernels)
    assert len({kernel.vertices for kernel in kernels}) > 1
