"""Version 2: each way to be wrong is rejected, and only an irreducible graph passes for one."""

from collections import Counter
from itertools import permutations
from random import Random

import pytest

from proofs_as_tests.support import brute_crowns as brute
from proofs_as_tests.support.certificates import certify, check, graph_of, named_edges
from proofs_as_tests.support.corpus import atlas, plain
from tests.tools.certificates.test_rejections import CLAIM, DIAMOND, K5, decide, pack, rejection
from trikernel.interface.inputs.vertex_names import NamedGraph, number_vertices
from trikernel.tools.certificates.checker import Rejected, Replay, replay_for

K4 = "01 02 03 12 13 23"
TWO_K5 = f"{K5} {K5.translate(str.maketrans('01234', '56789'))}"


def irreducible(rows):
    return {"step": "irreducible", "matching": [[*map(int, row)] for row in rows.split()]}


def cap(triangle, spanner):
    return {"step": "cap", "triangle": triangle, "spanner": spanner}


def glue(*vertices):
    return {"step": "glue", "vertices": vertices}


ROWS = "012 123 234 304 401"
ONE, TWO = irreducible(ROWS), irreducible(f"{ROWS} 567 678 789 859 956")
WHEEL, WHEEL_ROWS = "01 02 03 04 12 23 34 14", irreducible("012 102 203 304 401")


@pytest.mark.parametrize(
    ("graph", "problem", "k", "steps", "reason"),
    [
        (K4, "covering", None, [cap([0, 1, 2], 3)], "for packing only"),
        (K4, "packing", None, [cap([0, 1, 2], 2)], "not the only other spanner"),
        (K5, "packing", None, [cap([0, 1, 2], 3)], "not the only other spanner"),
        (DIAMOND, "packing", None, [cap([0, 1, 2], 3)], "not the only other spanner"),
        (K4, "packing", None, [pack("012")], "pack is not allowed here"),
        (K4, "packing", None, [{"step": "delete-k4", "vertices": [0, 1, 2, 3]}], "not allowed"),
        (f"{K5} 45", "packing", None, [ONE], "idle"),
        (f"{K5} 55", "packing", None, [ONE], "idle"),
        (f"{K5} 45 46 56", "packing", None, [ONE], "can be split"),
        (K4, "packing", None, [irreducible("012 123 203 301")], "is capped"),
        (K5, "packing", None, [irreducible("012 123 234 304")], "an edge of its own"),
        (K5, "packing", None, [irreducible("012 123 234 304 412")], "an edge of its own"),
        (K5, "packing", None, [irreducible("012 123 234 304 301")], "an edge of its own"),
        (K5, "packing", None, [irreducible(f"{ROWS} 402")], "an edge of its own"),
        (K5, "packing", None, [irreducible("001 123 234 304 401")], "listed twice"),
        (WHEEL, "packing", None, [irreducible("013 102 203 304 401")], "not an edge"),
        (WHEEL, "packing", None, [WHEEL_ROWS], "vertex 1 is in no crown"),
        (K5, "packing", None, [CLAIM], "not shown to be irreducible"),
        (K5, "packing", None, [ONE, ONE], "irreducible is not allowed here"),
        (K5, "packing", None, [ONE, {"step": "delete-vertex", "vertex": 0}], "not allowed here"),
        (K5, "packing", 2, [decide("B", "yes")], "only Rule 1"),
        (K5, "packing", 1, [decide(5, "yes")], "only Rule 1"),
        (K5, "packing", None, [ONE, decide("B", "yes")], "no answer without k"),
        (K5, "packing", 2, [ONE, decide("A", "no")], "only Theorem B"),
        (K5, "packing", 2, [ONE, decide("B", "no")], "gives the answer yes"),
        (K5, "packing", 3, [ONE, decide("B", "yes")], "Theorem B does not apply"),
        (f"{K4} 45 46 47 56 57 67", "covering", 4,
         [irreducible("012 123 203 301 456 567 647 745"), decide("A", "no")], "does not apply"),
        (K5, "covering", 2, [ONE, decide("B", "yes")], "only Theorem A"),
        (K5, "covering", 2, [ONE, CLAIM], "|V| <= 2k' fails"),
        (K5, "packing", 1, [ONE, CLAIM], "2|V| <= 5k' fails"),
        (TWO_K5, "packing", 5, [glue(0, 5)], "after the evidence"),
        (TWO_K5, "packing", None, [TWO, glue(0, 5)], "for packing with k"),
        (TWO_K5, "covering", 9, [TWO, glue(0, 5)], "for packing with k"),
        (TWO_K5, "packing", 5, [TWO, glue(0)], "two or more"),
        (TWO_K5, "packing", 5, [TWO, glue(0, 1, 5)], "of different components"),
        (TWO_K5, "packing", 4, [TWO, glue(0, 5), decide("B", "yes")], "not allowed here"),
    ],
)  # fmt: skip
def test_a_false_precondition(graph, problem, k, steps, reason):
    named = graph_of(graph)
    found = rejection(named, [certify(named, problem, k, "crown")[0], *steps])
    assert found.startswith(f"{1 + len(steps)}: ")
    assert reason in found


def test_each_version_keeps_to_its_own_method():
    named = graph_of(K4)
    paper, crown = certify(named)[0], certify(named, method="crown")[0]
    assert "cap is not allowed" in rejection(named, [paper, cap([0, 1, 2], 3)])
    assert "unknown field" in rejection(named, [{**crown, "version": 1}])
    for header in ({**crown, "method": "paper"}, {**paper, "version": 2}):
        assert rejection(named, [header]) == "1: the method of version 2 must be crown"


def accepts(named, header, rows):
    try:
        replay = replay_for(named.names, named_edges(named), dict(header))
        replay.take({"step": "irreducible", "matching": rows})
    except Rejected:
        return False
    return True


@pytest.mark.parametrize("problem", ["packing", "covering"])
@pytest.mark.parametrize(("most", "tries"), [(6, 10), pytest.param(7, 200, marks=pytest.mark.deep)])
def test_no_matching_in_any_order_passes_a_reducible_graph(problem, most, tries):
    outcomes, random = Counter(), Random(0)
    for network in atlas(most)[1:]:
        named = NamedGraph(plain(network), tuple(map(str, network)))
        header, span = certify(named, problem, method="crown")[0], brute.spans(network)
        truth = brute.is_irreducible(network, problem)
        offers = [(v, side) for v in span for side in sorted(span[v], key=sorted)]
        for _ in range(tries):
            partner = {}
            for v, side in random.sample(offers, len(offers)):
                if v not in partner and side not in partner.values():
                    partner[v] = side
            if len(partner) == len(network):
                outcomes[truth, accepts(named, header, [[v, *e] for v, e in partner.items()])] += 1
    assert outcomes[False, True] == 0 and min(outcomes[False, False], outcomes[True, True]) > 50


def test_a_cap_is_seen_under_every_numbering():
    """The triangle abc is capped by x, whose edges lie in other triangles as well."""
    for a, b, c, x in permutations("0123"):
        named = graph_of(f"{K4} {a}4 {x}4 {b}5 {x}5 {c}6 {x}6")
        assert "is capped" in rejection(named, [certify(named, method="crown")[0], irreducible("")])


def test_an_edge_between_two_hubs_is_not_scanned_for_each_triangle_on_it(monkeypatch):
    """uv is joined to a cycle, and each vertex b of that has an ear on u, v and b."""
    scanned, spanners = Counter(), Replay.spanners

    def counting(replay, u, v):
        scanned[len(replay.origin)] += min(len(replay.graph[u]), len(replay.graph[v]))
        return spanners(replay, u, v)

    monkeypatch.setattr(Replay, "spanners", counting)
    for n in 100, 400:
        pairs = [("u", "v"), *((f"b{i}", f"b{(i + 1) % n}") for i in range(n))]
        pairs += [(f"{it}{i}", hub) for i in range(n) for it in "be" for hub in "uv"]
        named = number_vertices([*pairs, *((f"b{i}", f"e{i}") for i in range(n))])
        check(named, certify(named, method="crown"))
    small, large = scanned.values()
    assert large < 5 * small
