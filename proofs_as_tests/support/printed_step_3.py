"""Step 3 as it is printed, run for every pair: the reading that erratum 4 is about."""

from collections import defaultdict
from itertools import product

from proofs_as_tests.support.cases import case
from trikernel.paper.definitions import edge, spanners
from trikernel.paper.discharging import discharge, step_3_pairs


def six_pairs():
    """The hub v is 0, the triangles are 0 u w with u in 1-5 and w in 6-10, and 11 is free."""
    return case("016 027 038 049 05a", "0b 1b 2b 3b 4b 5b 68 69 6a 78 79 7a")


def readings(s):
    """Each pair of triangles once, with either of the two paying the spanner."""
    orders = defaultdict(list)
    for v, u, _, x, _ in step_3_pairs(s):
        orders[v, frozenset([u, x])].append((v, u, x))
    return product(*orders.values())


def run(s, reading):
    """The values that it leaves, and its transfers."""
    values, transfers = dict(discharge(s).after[2]), []
    for v, u, x in reading:
        (spanner,) = spanners(s.instance.G, v, x) & s.F
        made = [(edge(v, x), spanner), *((edge(u, v), it) for it in s.C[v] if values[it] == 0)]
        for source, target in made:
            values[source] -= 1
            values[target] += 1
        transfers += made
    return values, transfers
