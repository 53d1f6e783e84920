"""What the specification says of a networkx graph and a packing."""

from proofs_as_tests.support import literal
from trikernel.paper import rules
from trikernel.paper.definitions import Instance, Problem, edge, triangle


def specified(network, packing=(), problem="packing", k=None):
    E = frozenset(edge(*side) for side in network.edges)
    S = frozenset(triangle(*each) for each in packing)
    return Instance(frozenset(network), E, k, Problem(problem), S, max(network, default=-1) + 1)


def free(network, packing):
    return rules.free_vertices(specified(network, packing))


def applies(network, packing, rule):
    """Rule 9 is tried by brute force, since its search expects Rule 2 to be exhausted."""
    instance = specified(network, packing)
    if rule == 9:
        heads = rules.labeled_edges(instance)
        return bool(literal.crowns(network, instance.V.difference(*heads), heads))
    return any(rules.RULES[rule](instance))


def is_reduced(network, packing):
    return rules.next_step(specified(network, packing)) is None
