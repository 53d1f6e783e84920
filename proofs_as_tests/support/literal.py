"""Brute force: optima, packings, splits and crowns, and Rule 8 as it is printed.

This module imports nothing from trikernel, so it can say what the right values are. A graph is a
networkx graph; an edge or a triangle is a frozenset of vertices.
"""

from functools import cache
from itertools import combinations, product

import networkx as nx


def sets(parts):
    return {frozenset(part) for part in parts}


def sides(triangle):
    return sets(combinations(triangle, 2))


def edge_set(triangles):
    return set().union(*map(sides, triangles))


def triangles_in(edges):
    edges = sets(edges)
    return {a | b for a, b in combinations(edges, 2) if a ^ b in edges}


def disjoint(triangles):
    return all(not sides(a) & sides(b) for a, b in combinations(triangles, 2))


def is_packing(graph, triangles):
    return sets(triangles) <= triangles_in(graph.edges) and disjoint(triangles)


def is_covering(graph, edges):
    distinct = len(sets(edges)) == len(edges) and sets(edges) <= sets(graph.edges)
    return distinct and not triangles_in(sets(graph.edges) - sets(edges))


def is_maximal(graph, packing):
    return not triangles_in(sets(graph.edges) - edge_set(packing))


def maximal_packings(graph):
    compatible = nx.Graph()
    compatible.add_nodes_from(triangles_in(graph.edges))
    compatible.add_edges_from([pair for pair in combinations(compatible, 2) if disjoint(pair)])
    return [set(clique) for clique in nx.find_cliques(compatible)] or [set()]


def best_packing(graph):
    return max(maximal_packings(graph), key=len)


def best_covering(graph):
    @cache
    def cover(triangles):
        if not triangles:
            return ()
        return min(
            (
                (side, *cover(frozenset(each for each in triangles if not side < each)))
                for side in sides(min(triangles, key=sorted))
            ),
            key=len,
        )

    return cover(frozenset(triangles_in(graph.edges)))


def optimum(graph, problem):
    return len(best_packing(graph) if problem == "packing" else best_covering(graph))


def is_yes(optimum, problem, k):
    return optimum >= k if problem == "packing" else optimum <= k


def spanned(graph, vertices):
    return {each - {v} for each in triangles_in(graph.edges) for v in vertices if v in each}


def rule_4(graph, v):
    """Every possible E1, as a set of neighbors, with both parts non-empty."""
    around = spanned(graph, [v])
    parts = (
        frozenset(part) for n in range(1, graph.degree(v)) for part in combinations(graph[v], n)
    )
    return {part for part in parts if all(len(side & part) != 1 for side in around)}


def printed_rule_8(graph, packing, pair):
    """Every replacement for the pair. As printed, it may use edges of other packed triangles."""
    own = set().union(*pair)
    options = combinations(
        triangles_in(graph.subgraph(own | set(graph).difference(*packing)).edges), 2
    )
    return {frozenset((a, b)) for a, b in options if disjoint((a, b)) and len(a | b) > len(own)}


def is_crown(graph, crown, matched):
    """Conditions 1-4 for the set C; `matched` asks for a vertex of its own on each head edge."""
    head = list(spanned(graph, crown))
    if any(u in graph[v] for u, v in combinations(crown, 2)):
        return False
    if any(u not in set().union(*head) for v in crown for u in graph[v]):
        return False
    choices = product(*([v for v in crown if side <= set(graph[v])] for side in head))
    return any(
        len(set(choice)) == len(head)
        if matched
        else disjoint([side | {v} for side, v in zip(head, choice, strict=True)])
        for choice in choices
    )


def crowns(graph, allowed, heads, matched=True):
    """Every C inside A whose head is inside B and not empty."""
    able = [v for v in allowed if spanned(graph, [v]) <= sets(heads)]
    subsets = (frozenset(each) for n in range(len(able)) for each in combinations(able, n + 1))
    return {each for each in subsets if spanned(graph, each) and is_crown(graph, each, matched)}


def rule_9(graph, packing, matched=True):
    heads = spanned(graph, set(graph).difference(*packing)) & edge_set(packing)
    return crowns(graph, set(graph) - set().union(*heads), heads, matched)
