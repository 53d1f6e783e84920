"""The paper's definitions, read as literally and slowly as possible.

This module imports nothing from trikernel, so it can say what the right values are. A graph is a
networkx graph; an edge or a triangle is a frozenset of vertices.
"""

from functools import cache
from itertools import combinations, permutations, product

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


def free(graph, packing):
    return set(graph) - set().union(*packing)


def spanned(graph, vertices):
    return {each - {v} for each in triangles_in(graph.edges) for v in vertices if v in each}


def labeled(graph, packing):
    return spanned(graph, free(graph, packing)) & edge_set(packing)


def classes(graph, packing):
    """S1, S2, S3, V1 and V2."""
    packing, marked = sets(packing), labeled(graph, packing)
    still_in_triangles = edge_set(triangles_in(sets(graph.edges) - marked))
    bad = {each for each in packing if not sides(each) & marked}
    excellent = {each for each in packing - bad if not sides(each) & still_in_triangles}
    pretty_good = packing - bad - excellent
    v1 = set().union(*excellent) - set().union(*marked, *pretty_good, *bad)
    return excellent, pretty_good, bad, v1, set().union(*pretty_good) - set().union(*marked)


def step_3_pairs(graph, packing):
    """Each (v, u, w, x, y) of Lemma 8."""
    marked = labeled(graph, packing)
    orders = [order for each in classes(graph, packing)[1] for order in permutations(each)]
    return {
        (v, u, w, x, y)
        for (v, u, w), (also_v, x, y) in product(orders, orders)
        if v == also_v and {u, w} != {x, y} and sets([(u, v), (v, x)]) <= marked and y in graph[w]
    }


def rule_1(graph, problem, k):
    empty = len(graph) == 0
    if problem == "packing":
        return "yes" if k <= 0 else "no" if k > 0 and empty else None
    return "yes" if k >= 0 and empty else "no" if k < 0 else None


def rule_2(graph):
    """The vertices and the edges that may be deleted."""
    triangles = triangles_in(graph.edges)
    return set(graph) - set().union(*triangles), sets(graph.edges) - edge_set(triangles)


def rule_3(graph):
    """The sets of four vertices to which the rule applies."""
    edges, triangles = sets(graph.edges), triangles_in(graph.edges)
    return {
        four
        for four in sets(combinations(graph, 4))
        if sides(four) <= edges and all(each < four for each in triangles if len(each & four) > 1)
    }


def rule_4(graph, v):
    """Every possible E1, as a set of neighbors, with both parts non-empty."""
    around = spanned(graph, [v])
    parts = (
        frozenset(part) for n in range(1, graph.degree(v)) for part in combinations(graph[v], n)
    )
    return {part for part in parts if all(len(side & part) != 1 for side in around)}


def rule_5(packing, problem, k):
    return {"packing": "yes", "covering": "no"}[problem] if len(packing) > k else None


def room(graph, packing, removed):
    """The triangles of the graph spanned by R and the edges of the removed triangles."""
    return triangles_in(sets(graph.edges) - edge_set(packing) | edge_set(removed))


def rule_6_or_7(graph, packing, removed):
    """Every set of one more triangle than was removed."""
    options = combinations(room(graph, packing, removed), len(removed) + 1)
    return {frozenset(added) for added in options if disjoint(added)}


def rule_8(graph, packing, pair, printed=False):
    """Every replacement for the pair. As printed, it may use edges of other packed triangles."""
    own = set().union(*pair)
    triangles = triangles_in(graph.subgraph(own | free(graph, packing)).edges)
    if not printed:
        triangles &= room(graph, packing, pair)
    options = combinations(triangles, 2)
    return {frozenset((a, b)) for a, b in options if disjoint((a, b)) and len(a | b) > len(own)}


def printed_rule_8(graph, packing, pair):
    """Every replacement for the pair. As printed, it may use edges of other packed triangles."""
    own = set().union(*pair)
    options = combinations(triangles_in(graph.subgraph(own | free(graph, packing)).edges), 2)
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
    heads = labeled(graph, packing)
    return crowns(graph, set(graph) - set().union(*heads), heads, matched)


def applies(graph, packing, rule):
    pairs = list(combinations(packing, 2))
    return {
        2: lambda: any(rule_2(graph)),
        3: lambda: bool(rule_3(graph)),
        4: lambda: any(rule_4(graph, v) for v in graph),
        6: lambda: any(rule_6_or_7(graph, packing, [each]) for each in packing),
        7: lambda: any(rule_6_or_7(graph, packing, pair) for pair in pairs),
        8: lambda: any(rule_8(graph, packing, pair) for pair in pairs),
        9: lambda: bool(rule_9(graph, packing)),
    }[rule]()


def is_reduced(graph, packing):
    return is_maximal(graph, packing) and not any(
        applies(graph, packing, rule) for rule in (2, 3, 4, 6, 7, 8, 9)
    )
