"""`check` against exact optima, which brute force finds with none of the rules."""

import json
import time
from itertools import combinations
from pathlib import Path
from random import Random

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from proofs_as_tests.support.command import trikernel
from proofs_as_tests.support.corpus import plain, random_networks
from tests.tools.solve import stand_ins
from trikernel import InputError, check, kernelize
from trikernel.auditing.exhaustive_search import optimum
from trikernel.errors import NoVerdict
from trikernel.paper.definitions import Problem
from trikernel.tools.compare import isomorphism

GRAPHS = Path(__file__).parents[4] / "shared" / "graphs"
NETWORKS = list(random_networks(200, 5, 12))
OPTIMA_OF_K5 = {"packing": 2, "covering": 4}


def renumbered(network, seed=0):
    random, copy = Random(seed), nx.Graph()
    name = dict(zip(network, random.sample(range(len(network)), len(network)), strict=True))
    copy.add_nodes_from(range(len(network)))
    copy.add_edges_from((name[u], name[v]) for u, v in network.edges)
    return copy


def hard(seed=0):
    """Irreducible, and far too hard to solve in the time that the tests allow."""
    return nx.gnp_random_graph(120, 0.2, seed)


@settings(derandomize=True, database=None, deadline=None, max_examples=250)
@given(
    st.sampled_from(NETWORKS),
    st.sampled_from(Problem),
    st.sampled_from(["paper", "crown"]),
    st.lists(st.tuples(st.integers(0, 11), st.integers(0, 11)), max_size=3),
    st.integers(-1, 1),
)
def test_the_verdict_is_that_of_the_exact_optima(network, problem, method, flips, slip):
    result = kernelize(network, problem=problem, method=method)
    kernel = renumbered(result.kernel.to_networkx())
    for u, v in flips:
        if u != v:
            (kernel.remove_edge if kernel.has_edge(u, v) else kernel.add_edge)(u, v)
    true = optimum(plain(network), problem) - optimum(plain(kernel), problem)
    claimed = result.offset + slip
    found = check(network, kernel, claimed, problem)
    assert (found.verdict, found.offset) == ("equivalent" if claimed == true else "wrong", true)
    assert found.holds is bool(found) is (claimed == true)
    hurried = check(network, kernel, claimed, problem, time_limit=0)
    assert hurried.lower <= true <= hurried.upper
    assert hurried.verdict in (found.verdict, "undecided")


@pytest.mark.parametrize("problem", OPTIMA_OF_K5)
def test_a_graph_too_hard_to_solve_is_decided(problem):
    graph = nx.disjoint_union(hard(), nx.karate_club_graph())
    assert_decided(graph, problem)


@pytest.mark.deep
@pytest.mark.skipif(not GRAPHS.is_dir(), reason="the public graphs are not beside the checkout")
@pytest.mark.parametrize("problem", OPTIMA_OF_K5)
@pytest.mark.parametrize("name", ["ca-HepTh.txt.gz", "CA-CondMat_tab-sep.edgelist"])
def test_real_graphs_are_decided(name, problem):
    assert_decided(nx.Graph(nx.read_edgelist(GRAPHS / name, data=False)), problem)


def assert_decided(graph, problem):
    result = kernelize(graph, problem=problem)
    kernel = renumbered(result.kernel.to_networkx())
    right = check(graph, kernel, result.offset, problem, time_limit=None)
    assert (right.verdict, right.differences) == ("equivalent", ())
    assert "isomorphism" in right.reason
    assert check(graph, kernel, result.offset + 1, problem, time_limit=None).verdict == "wrong"
    kernel.add_edges_from(combinations("abcde", 2))
    wrong = check(graph, kernel, result.offset, problem, time_limit=None)
    assert (wrong.verdict, wrong.offset) == ("wrong", result.offset - OPTIMA_OF_K5[problem])
    [extra] = wrong.differences
    assert (extra.side, sorted(extra.vertices), extra.edges) == ("kernel", list("abcde"), 10)


def test_a_lost_edge_in_a_hard_graph_is_undecided_and_located():
    graph = nx.relabel_nodes(hard(), "v{}".format)
    kernel, lost = (
        graph.copy(),
        max(graph.edges, key=lambda e: len({*graph[e[0]]} & {*graph[e[1]]})),
    )
    kernel.remove_edge(*lost)
    found = check(graph, kernel, 0, time_limit=0)
    assert (found.verdict, found.offset, bool(found)) == ("undecided", None, False)
    assert found.holds is False
    assert found.lower <= 0 < 1 <= found.upper  # One edge is worth one triangle at most.
    assert [set(each.near[:2]) for each in found.differences] == [set(lost)] * 2
    assert check(graph, kernel, found.upper + 1, time_limit=0).verdict == "wrong"


def rook_and_shrikhande():
    """Strongly regular with the same parameters, so no color refinement tells them apart."""
    cells = [(x, y) for x in range(4) for y in range(4)]
    rook = [(a, b) for a, b in combinations(cells, 2) if a[0] == b[0] or a[1] == b[1]]
    steps = ((0, 1), (1, 0), (1, 1))
    other = [((x, y), ((x + i) % 4, (y + j) % 4)) for x, y in cells for i, j in steps]
    return [nx.convert_node_labels_to_integers(nx.Graph(each)) for each in (rook, other)]


def test_graphs_that_only_look_alike_do_not_cancel():
    rook, other = map(plain, rook_and_shrikhande())
    assert not isomorphism.pair_off(rook, other, deadline=float("inf")).shared
    again = plain(renumbered(rook_and_shrikhande()[1]))
    assert isomorphism.pair_off(again, other, deadline=float("inf")).shared


def test_a_false_mapping_is_not_believed(monkeypatch):
    monkeypatch.setattr(isomorphism, "canonical_order", sorted)
    monkeypatch.setattr(isomorphism, "_adjacency_in_order", lambda *_: "all alike")
    rook, other = map(plain, rook_and_shrikhande())
    assert not isomorphism.pair_off(rook, other, deadline=float("inf")).shared


def test_a_component_cancels_only_once():
    k5 = nx.complete_graph(5)
    found = check(nx.disjoint_union_all([k5] * 3), k5, problem="covering")
    assert (found.offset, [each.side for each in found.differences]) == (8, ["graph"] * 2)


def test_the_search_for_an_isomorphism_is_ended_on_time():
    pairing = isomorphism.pair_off(graph := plain(hard()), graph, time.monotonic() + 0.01)
    assert (pairing.shared, pairing.complete) == ([], False)


def test_a_search_for_an_isomorphism_that_dies_gives_no_verdict(monkeypatch):
    monkeypatch.setattr(isomorphism, "canonical_order", stand_ins.dies)
    with pytest.raises(NoVerdict, match="died"):
        check(hard(), hard(), 0, time_limit=None)


@pytest.mark.parametrize(
    ("options", "verdict"),
    [
        ({"k": 2}, "equivalent"),
        ({"k": 1}, "wrong"),
        ({"k": 2, "method": "crown"}, "equivalent"),
        ({"k": 2, "method": "crown", "problem": "covering"}, "wrong"),
        ({"k": 1, "offset": None}, "wrong"),
        ({"k": 2, "offset": None}, "undecided"),
    ],
)
def test_k_demands_the_bound(options, verdict):
    found = check(nx.complete_graph(5), nx.complete_graph(5), **{"offset": 0, **options})
    assert (found.verdict, found.offset) == (verdict, 0)
    assert ("vertex count, 5" in found.reason) == (verdict == "wrong")


def test_without_an_offset_nothing_is_claimed_but_the_offset_is_found():
    asked = ("check", "g6:D~{", "g6:Bw")  # K5 packs two triangles
    done = trikernel(*asked, "--json")
    assert (done.status, done.json["verdict"], done.json["offset"]) == (3, "undecided", 1)
    assert done.json["holds"] is False
    assert "is 1" in trikernel(*asked).out.splitlines()[-1]
    found = check(nx.complete_graph(5), nx.complete_graph(3))
    assert (bool(found), found.offset) == (False, 1)


@pytest.mark.parametrize("offset", [None, -1])
def test_a_kernel_may_not_raise_k(offset):
    triangle, k5 = nx.complete_graph(3), nx.complete_graph(5)
    assert check(triangle, k5, -1).verdict == "equivalent"
    found = check(triangle, k5, offset, k=10)
    assert (found.verdict, found.offset) == ("wrong", -1)
    claim = ["--offset", offset] if offset else []
    assert trikernel("check", "g6:Bw", "g6:D~{", "-k", 10, *claim).status == 1


@pytest.mark.parametrize(
    "bad", [{"offset": 0.5}, {"k": True}, {"time_limit": -1}, {"time_limit": "1"}, {"problem": ""}]
)
def test_bad_arguments_are_refused(bad):
    with pytest.raises(InputError, match=next(iter(bad))):
        check([], [], **bad)


@pytest.mark.parametrize("suffix", ["txt", "gr", "g6", "graphml", "csv"])
def test_the_command_reads_what_kernelize_writes(tmp_path, suffix):
    file = tmp_path / f"kernel.{suffix}"
    offset = trikernel("kernelize", "example:karate", "-o", file, "--json").json["offset"]
    for claim, status, verdict in ((offset, 0, "equivalent"), (offset - 1, 1, "wrong")):
        done = trikernel("check", "example:karate", file, "--offset", claim, "--json")
        assert (done.status, done.json["verdict"], done.json["offset"]) == (status, verdict, offset)


def test_the_command_shows_the_difference_in_the_users_names():
    k5 = "".join(f"{u} {v}\n" for u, v in combinations(["ann", "bo", "cy", "di", "ed"], 2))
    done = trikernel("check", "g6:Bw", "-", "--offset", 0, stdin=k5.encode())
    assert "{ann, bo," in done.out
    assert done.status == 1 and "-1" in done.out.splitlines()[-1]


def test_the_command_exits_with_3_when_undecided():
    graph, kernel = (
        f"g6:{nx.to_graph6_bytes(hard(i), header=False).decode().strip()}" for i in (0, 1)
    )
    done = trikernel("check", graph, kernel, "--time-limit", 0, "--json")
    assert (done.status, json.loads(done.out)["verdict"]) == (3, "undecided")


def test_the_kernel_has_reading_options_of_its_own(tmp_path):
    (empty := tmp_path / "empty").touch()
    assert "--kernel-format edgelist" in trikernel("check", "g6:C~", empty).err
    assert (
        trikernel("check", "g6:C~", empty, "--kernel-format", "edgelist", "--offset", 1).status == 0
    )
    rows = b"9 a b\n8 b c\n7 a c\n"
    assert (
        trikernel(
            "check", "g6:Bw", "-", "--kernel-columns", "2,3", "--offset", 0, stdin=rows
        ).status
        == 0
    )
    assert "standard input" in trikernel("check", "-", "-").err
    assert trikernel("check", "g6:C~", "g6:C~", "--time-limit", "nan").status == 2
