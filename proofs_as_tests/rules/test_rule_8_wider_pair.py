"""Rule 8 is sound: trading two packed triangles for two on more vertices leaves a packing with
fewer free vertices.

As printed it can pack an edge twice: see erratum 1. CrossHair finds that by itself.
"""

import ast
import re
from itertools import combinations

import pytest

from proofs_as_tests.evidence.sampling import ENOUGH
from proofs_as_tests.evidence.soundness import census_of_rule, sample_rule
from proofs_as_tests.evidence.specification import first_step
from proofs_as_tests.evidence.symbolic import concretely, confirm, reports, skeleton
from proofs_as_tests.support import literal
from proofs_as_tests.support.corpus import network_of
from trikernel.paper.rules import wider_pair


def test_hypothesis(record):
    assert record("hypothesis", sample_rule(8)) >= ENOUGH


def test_census(record):
    assert record("census", census_of_rule(8)) > 0


# Three packed triangles in a cycle, and a seventh vertex. Every other edge is symbolic.
PACKING, OTHER_EDGES = "013 124 025", "04 15 23 34 35 45 06 16 26 36 46 56"
TwelveEdges = tuple[bool, bool, bool, bool, bool, bool, bool, bool, bool, bool, bool, bool]


def instance_with(present):
    return skeleton(PACKING, "", OTHER_EDGES, present)


def is_rule_8s_turn(present):
    instance = instance_with(present)
    is_maximal = literal.is_maximal(network_of(instance.graph), instance.packing)
    return is_maximal and not first_step(instance.snapshot(), range(1, 8))


def worst(packing, swaps):
    after = [(packing - literal.sets(removed)) | literal.sets(added) for removed, added in swaps]
    return "idle" if not after else "sound" if all(map(literal.disjoint, after)) else "unsound"


def printed_swaps(present):
    instance = instance_with(present)
    graph, packing = network_of(instance.graph), literal.sets(instance.packing)
    pairs = combinations(packing, 2)
    swaps = [(it, new) for it in pairs for new in literal.printed_rule_8(graph, packing, it)]
    return worst(packing, swaps)


def our_swaps(present):
    instance = instance_with(present)
    swaps = [(it.removed, it.added) for it in wider_pair(instance.snapshot())]
    return worst(literal.sets(instance.packing), swaps)


def as_printed(present: TwelveEdges) -> str:
    """
    pre: concretely(is_rule_8s_turn, present)
    post: _ != "unsound"
    """
    return concretely(printed_swaps, present)


def as_repaired(present: TwelveEdges) -> str:
    """
    pre: concretely(is_rule_8s_turn, present)
    post: _ != "unsound"
    """
    return concretely(our_swaps, present)


def as_repaired_twin(present: TwelveEdges) -> str:
    """
    pre: concretely(is_rule_8s_turn, present)
    post: _ != "sound"
    """
    return concretely(our_swaps, present)


def test_crosshair_finds_the_fault_of_the_printed_rule():
    ((said,),) = reports(as_printed)
    present = ast.literal_eval(re.match(r"false when calling as_printed\((\(.*?\))", said)[1])
    assert is_rule_8s_turn(present)
    assert printed_swaps(present) == "unsound" != our_swaps(present)


@pytest.mark.deep
def test_crosshair_confirms_the_repaired_rule(record):
    assert confirm(as_repaired, as_repaired_twin)
    record("deep crosshair", "12 edges")
