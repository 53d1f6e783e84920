"""Negative controls: for each claim, something on which its check must fail."""

from itertools import combinations

import networkx as nx

from proofs_as_tests.crowning.graphs import bowties
from proofs_as_tests.support import literal
from proofs_as_tests.support.agreement import value_of
from proofs_as_tests.support.corpus import graph6, plain
from trikernel.crowning.claims.conditions import by_halls_theorem
from trikernel.crowning.steps import Cap
from trikernel.paper.crowns import Crown
from trikernel.paper.rules import RULES
from trikernel.paper.steps import DeleteEdge, DeleteVertex, RemoveCrown, Split

BOWTIES = graph6(bowties(8))  # 34 vertices, and 13 triangles fit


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
