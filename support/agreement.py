"""Compare the reference with the literal reading, site by site.

Each function yields, for every site, whether the rule applies there.
"""

from dataclasses import astuple
from itertools import combinations

from support import literal
from support.corpus import network_of
from trikernel.analysis.structure import classify, step_3_pairs
from trikernel.engine import rules
from trikernel.paper.definitions import edges


def rule_2(instance):
    vertices, sides = literal.rule_2(network_of(instance.graph))
    for v in instance.graph:
        step = rules.find_idle_vertex(instance, v)
        assert (step and step.vertex) == (v if v in vertices else None)
        yield bool(step)
    for site in edges(instance.graph):
        step = rules.find_idle_edge(instance, site)
        assert (step and step.edge) == (site if frozenset(site) in sides else None)
        yield bool(step)


def rule_3(instance):
    expected = literal.rule_3(network_of(instance.graph))
    for site in edges(instance.graph):
        step = rules.find_lone_k4(instance, site)
        found = {frozenset(step.vertices)} if step else set()
        assert found == {four for four in expected if set(site) < four}
        yield bool(step)


def rule_4(instance):
    network = network_of(instance.graph)
    for v in network:
        parts = literal.rule_4(network, v)
        for start in network[v]:
            step = rules.find_split(instance, v, start)
            assert frozenset(step.part) in parts if step else not parts
            assert not step or (start in step.part and step.new_vertex not in network)
            yield bool(step)


def _swaps(instance, size, find, reading):
    network, packing = network_of(instance.graph), sorted(instance.packing)
    for removed in combinations(packing, size):
        step = find(instance, removed if size == 2 else removed[0])
        options = reading(network, packing, removed)
        assert frozenset(literal.sets(step.added)) in options if step else not options
        assert not step or step.removed == removed
        yield bool(step)


def rule_6(instance):
    return _swaps(instance, 1, rules.find_one_for_two, literal.rule_6_or_7)


def rule_7(instance):
    return _swaps(instance, 2, rules.find_two_for_three, literal.rule_6_or_7)


def rule_8(instance):
    return _swaps(instance, 2, rules.find_wider_pair, literal.rule_8)


def rule_9(instance):
    network = network_of(instance.graph)
    if not any(literal.rule_2(network)):
        options = literal.rule_9(network, instance.packing)
        step = rules.find_labeled_crown(instance, instance.graph)
        assert bool(step) == bool(options)
        if step:
            crown = step.crown
            assert set(crown.vertices) == max(options, key=len)
            assert literal.sets(crown.head) == literal.spanned(network, crown.vertices)
            assert literal.is_packing(network, crown.witness)
            assert len(crown.witness) == len(crown.head)
        yield bool(step)


def structure(instance):
    network, found = network_of(instance.graph), classify(instance)
    assert found.free == literal.free(network, instance.packing)
    assert literal.sets(found.labeled) == literal.labeled(network, instance.packing)
    assert literal.classes(network, instance.packing) == (
        *map(literal.sets, (found.excellent, found.pretty_good, found.bad)),
        found.excellent_vertices,
        found.pretty_good_vertices,
    )
    pairs = set(map(astuple, step_3_pairs(instance, found)))
    assert pairs == literal.step_3_pairs(network, instance.packing)
    yield bool(found.labeled)


RULES = {2: rule_2, 3: rule_3, 4: rule_4, 6: rule_6, 7: rule_7, 8: rule_8, 9: rule_9}
