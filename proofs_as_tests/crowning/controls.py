"""Negative controls: for each claim, something on which its check must fail."""

from itertools import combinations

import networkx as nx

from proofs_as_tests.crowning.graphs import bowties
from support import literal
from support.agreement import value_of
from support.corpus import graph6, plain
from trikernel.crowning.claims.conditions import by_halls_theorem
from trikernel.crowning.steps import Cap
from trikernel.paper.crowns import Crown
from trikernel.paper.rules import RULES
from trikernel.paper.steps import DeleteEdge, DeleteVertex, RemoveCrown, Split

BOWTIES = graph6(bowties(8))  # 34 vertices, and 13 triangles fit
PENDANT = graph6(nx.Graph([*nx.wheel_graph(6).edges, (0, 6)]))

# By claim and rule: a graph to which that rule applies, and no other that the claim assumes.
WITHOUT_A_RULE = {
    "crown-safety": {2: "A_"},
    "independent-part": {2: "A_"},
    "search-completeness": {2: "@"},
    "covering-bound": {2: "@", 4: "Ffwhg", 9: "Bw"},
    "free-vertices": {2: "@", 4: "F`NBW"},
    "one-labeled-edge": {10: "C~"},
    "wheels": {2: "Fhfy?"},
    "partners": {4: PENDANT, 9: "DF{", 10: "C~"},
    "one-edge-each": {10: "C~"},
    "one-component": {4: PENDANT, 9: "C|", 10: "C~"},
    "several-components": {4: "GCOf~w", 9: "E^eG", 10: "EyVw"},
    "packing-bound": {2: "A_", 4: BOWTIES, 9: "C|", 10: "C~"},
}

# By claim: a graph, and a step that a faulty rule might take on it.
UNSAFE_STEPS = {
    "idle-safety": [("Bw", DeleteEdge((0, 1))), ("Bw", DeleteVertex(2))],
    "split-safety": [("Bw", Split(0, (1,), 3))],
    "crown-safety": [("C~", RemoveCrown(Crown((3,), ((0, 1),), ((0, 1, 3),))))],
    "cap-safety": [("D~{", Cap((0, 1, 2), 3)), ("C^", Cap((0, 1, 2), 3))],
}


def applies(network, rule):
    """By the paper's specification or by brute force, and not by the method's own rules."""
    if rule == 9 and len(network) > 12:  # too many independent sets
        return bool(by_halls_theorem(plain(network)))
    if rule == 9:
        return any(
            literal.spanned(network, each) and literal.is_crown(network, each, matched=True)
            for each in nx.enumerate_all_cliques(nx.complement(network))
            if len(literal.spanned(network, each)) <= len(each)
        )
    if rule == 10:
        return any(
            all(
                {*nx.common_neighbors(network, u, v)} == {*four} - {u, v}
                for u, v in combinations(three, 2)
            )
            for four in nx.enumerate_all_cliques(network)
            if len(four) == 4
            for three in combinations(four, 3)
        )
    return any(RULES[rule](value_of(plain(network))))
