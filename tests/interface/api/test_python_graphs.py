"""Graphs in the shapes in which Python programs hold them."""

import json
import os
import subprocess
import sys
from collections import Counter, namedtuple
from pathlib import Path

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse

import trikernel
from trikernel import InputError
from trikernel.interface.inputs.vertex_names import number_vertices

PAW = [(0, 1), (0, 2), (1, 2), (2, 3)]
NETWORKS = {
    "triangle": nx.complete_graph(3),
    "paw": nx.Graph(PAW),
    "words": nx.relabel_nodes(nx.wheel_graph(6), dict(enumerate("abcdef"))),
    "grid": nx.triangular_lattice_graph(2, 3),
    "space": nx.relabel_nodes(nx.complete_graph(4), lambda v: (v, 0, v % 2)),
}


def table(network):
    return nx.to_pandas_edgelist(network).assign(weight=0.5)


SHAPES = {
    "adj": lambda g: g.adj,
    "one-way adj": lambda g: nx.DiGraph(list(g.edges)).adj,
    "lists": nx.to_dict_of_lists,
    "one-way lists": lambda g: {u: [v for v in g[u] if u < v] for u in g if max(g[u]) > u},
    "dicts": nx.to_dict_of_dicts,
    "sets": lambda g: {u: set(g[u]) for u in g},
    "iterators": lambda g: {u: g.neighbors(u) for u in g},
    "edge: weight": lambda g: dict.fromkeys(g.edges, 2),
    "edge: data": lambda g: {e: {"weight": 2} for e in g.edges},
    "edge: no data": lambda g: dict(g.edges),
    "edge: numbers": lambda g: {e: [0, 1] for e in g.edges},
    "view": lambda g: g.edges,
    "data": lambda g: g.edges(data=True),
    "listed data": lambda g: list(g.edges(data=True)),
    "absent data": lambda g: list(g.edges(data="colour")),
    "multigraph": lambda g: nx.MultiGraph([*g.edges] * 2).edges,
    "listed multigraph": lambda g: list(nx.MultiGraph([*g.edges] * 2).edges),
    "multigraph dict": lambda g: dict(nx.MultiGraph(g).edges),
    "keys and data": lambda g: list(nx.MultiDiGraph(g).edges(keys=True, data=True)),
    "weights": lambda g: ((u, v, 0.5) for u, v in g.edges),
    "whole weights": lambda g: [[u, v, 1] for u, v in g.edges],
    "set of triples": lambda g: {(u, v, "red") for u, v in g.edges},
    "records": lambda g: [{"id": 9, "target": v, "source": u} for u, v in g.edges],
    "other records": lambda g: [{"u": u, "v": v} for u, v in g.edges],
    "table": table,
    "reordered table": lambda g: table(g)[["weight", "target", "source"]],
    "table without names": lambda g: pd.DataFrame([(u, v, 5) for u, v in g.edges]),
    "numbered columns": lambda g: table(g).set_axis(["node1", "node2", "x"], axis=1).assign(y=1),
    "itertuples": lambda g: table(g).itertuples(),
    "to_records": lambda g: table(g).to_records(),
    "columns": lambda g: table(g).to_dict("list"),
    "columns of dicts": lambda g: table(g).to_dict(),
    "rows by index": lambda g: table(g).to_dict("index"),
    "table with a MultiIndex": lambda g: pd.concat({"a": table(g)}),
    "listed edges": lambda g: list(g.edges),
    "igraph": igraph.Graph.from_networkx,
    "igraph with names": lambda g: igraph.Graph.TupleList(g.edges),
}


def as_read(source):
    named = number_vertices(source)
    pairs = ((u, v) for u in named.graph for v in named.graph[u])
    return set(named.names), set(map(frozenset, named.name_all(pairs)))


def as_it_is(network):
    return set(network), set(map(frozenset, network.edges))


@pytest.mark.parametrize("shape", SHAPES)
def test_every_shape_gives_the_same_graph(shape):
    for network in NETWORKS.values():
        assert as_read(SHAPES[shape](network)) == as_it_is(network)


@pytest.mark.parametrize(
    "kind",
    [
        np.array,
        np.ndarray.tolist,
        pd.DataFrame,
        lambda matrix: matrix > 0,
        lambda matrix: scipy.sparse.csr_matrix(matrix).todense(),
        *(
            getattr(scipy.sparse, f"{layout}_{kind}")
            for layout in ("coo", "csr", "dok", "lil")
            for kind in ("matrix", "array")
        ),
    ],
)
def test_adjacency_matrices(kind):
    karate = nx.karate_club_graph()
    karate.add_node(34)
    for network in (karate, nx.complete_graph(3), nx.complete_graph(4)):
        assert as_read(kind(nx.to_numpy_array(network))) == as_it_is(network)


def test_a_labeled_matrix_is_matched_by_its_labels():
    network = NETWORKS["words"]
    assert as_read(nx.to_pandas_adjacency(network).iloc[::-1]) == as_it_is(network)


def test_a_stored_zero_is_no_edge():
    matrix = scipy.sparse.coo_matrix(([1, 0], ([0, 1], [1, 2])), shape=(3, 3))
    assert as_read(matrix) == ({0, 1, 2}, {frozenset((0, 1))})


def test_igraph_names_that_repeat_merge_nothing():
    graph = igraph.Graph(n=5, edges=PAW, vertex_attrs={"name": list("aabcd")})
    assert as_read(graph) == ({*range(5)}, set(map(frozenset, PAW)))


def test_our_own_results_are_graphs():
    network = nx.complete_graph(5)
    kernel = trikernel.kernelize(network).kernel
    assert as_read(kernel) == as_read(trikernel.core(network)) == as_it_is(network)
    assert trikernel.check(network, kernel, 0).verdict == "equivalent"


@pytest.mark.parametrize(
    ("source", "names"),
    [
        (np.array([[0, 1], [1, 0]]), (0, 1)),
        (np.array([[5, 1], [1, 7]]), (5, 1, 7)),
        ([[1, 1], [0, 0]], (1, 0)),
        ({(3, 1): 0.5, (1, 2): None}, (3, 1, 2)),
        ({("a", "b"): [(1, 2)]}, ("a", "b")),
        ({(3, 1): np.array(0.5)}, (3, 1)),
        ({frozenset("cb"), frozenset("ba")}, ("a", "b", "c")),
        (nx.empty_graph([7, 8]).edges, ()),
        ([namedtuple("Edge", "target source")(1, 0)], (1, 0)),
        (pd.Series([(2, 1), (1, 0)]), (2, 1, 0)),
        ([map(int, "21")], (2, 1)),
        ([((None, 1), "nan"), ("nan", 0)], ((None, 1), "nan", 0)),
        ({}, ()),
        (pd.DataFrame(), ()),
    ],
)
def test_pairs_are_numbered_by_first_appearance(source, names):
    assert number_vertices(source).names == names


@pytest.mark.parametrize(
    "missing",
    [None, float("nan"), np.float32("nan"), pd.NA, pd.NaT, np.datetime64("NaT")],
    ids=repr,
)
def test_a_missing_value_is_no_vertex(missing):
    pairs = [("a", "b"), ("a", missing), ("b", missing)]
    sources = [pairs, pd.DataFrame(pairs), {"a": ["b", missing], "b": []}]
    sources += [[(*pair, None) for pair in pairs], [{"from": u, "to": v} for u, v in pairs]]
    if missing is not None:  # which networkx refuses itself
        sources += [nx.Graph(pairs), nx.DiGraph(pairs)]
    for source in sources:
        with pytest.raises(InputError, match="missing value"):
            trikernel.kernelize(source)


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ({(0, 0): [(0, 1), (1, 0)]}, "edges, or vertices"),
        ({0: [(1, 0.5)], 1: [(0, 0.5)]}, "weights"),
        ({(0, 0): [((0, 1), 2)], (0, 1): []}, "weights"),
        ({0: 1, 1: 2}, "neighbors of 0"),
        ({"a": "bc"}, "neighbors of 'a'"),
        ({"u": [0, 0, 1], "v": [1, 2, 2]}, "columns or neighbors"),
        ({"source": [0, 0], "target": [1]}, "length"),
        ({"nodes": [{"id": 0}], "links": []}, "no plain name"),
        ([{"source": 0, "target": 1}, {"source": 1}], "missing value"),
        ([{"source": 0, "target": 1}, (1, 2)], "records"),
        (pd.DataFrame([[1, 2, 3, 4]], columns=list("wxyz")), "which two"),
        ([("a", "knows", "b"), ("b", "knows", "c")], "third item"),
        ([{0, 1, 2}], "one is"),
        ([(0, 1, 2, 3)], "one is"),
        ([[1, 2, 3], [0, 2, 3], [0, 1, 3], [0, 1, 2]], "neighbors of vertex i"),
        (np.array([[0, 0, 1], [1, 2, 2]]), "each end"),
        (np.ones((3, 3)), "edges or an adjacency matrix"),
        (np.full((4, 4), np.nan), "missing value"),
        (np.ma.masked_equal(PAW, 3), "missing value"),
        (scipy.sparse.coo_matrix(np.ones((3, 2))), "square"),
        (NETWORKS["grid"].nodes, "nodes"),
        (Path("graph.txt"), "trikernel.read"),
    ],
)
def test_what_is_in_doubt_is_refused(source, cause):
    with pytest.raises(InputError, match=cause):
        number_vertices(source)


def plain(edges, columns=None):
    return pd.DataFrame(edges, columns=columns)


def grouped(edges):
    return plain(edges, ["u", "v"]).assign(x=1, y=2).groupby(["u", "v"]).sum()


def neighbors(edges, kind):
    return {u: kind(at) for u, at in nx.Graph(edges).adjacency()}


TWO_READINGS = {
    "most_common": lambda e: Counter(e).most_common(),
    "most_common of sets": lambda e: Counter(map(frozenset, e)).most_common(),
    "items": lambda e: dict.fromkeys(e, 0.5).items(),
    "items with tuples": lambda e: dict.fromkeys(e, (0.5, "red")).items(),
    "enumerate": enumerate,
    "items of neighbors": lambda e: neighbors(e, tuple).items(),
    "table of items": lambda e: plain(Counter(e).most_common()),
    "weight first": lambda e: [(0.5, u, v) for u, v in e],
    "itertuples": lambda e: plain(e).itertuples(name=None),
    "itertuples, reversed": lambda e: plain(e)[::-1].itertuples(name=None),
    "index in an array": lambda e: plain(e * 2).reset_index().to_numpy(),
    "rows by index": lambda e: plain(e).to_dict("index"),
    "named rows by index": lambda e: plain(e, ["u", "v"]).to_dict("index"),
    "columns": lambda e: plain(e).to_dict("list"),
    "columns of dicts": lambda e: plain(e).to_dict(),
    "matrix as a dict": lambda e: nx.to_pandas_adjacency(nx.Graph(e)).to_dict(),
    "a row for each end": lambda e: [*zip(*e, strict=True)],
    "MultiIndex": grouped,
    "MultiIndex, no columns": lambda e: grouped(e)[[]],
    "MultiIndex, a Series": lambda e: grouped(e)["x"],
    "MultiIndex, items": lambda e: grouped(e)["x"].items(),
    "MultiIndex, itertuples": lambda e: grouped(e).itertuples(),
    "MultiIndex, plain tuples": lambda e: grouped(e).itertuples(name=None),
    "joined tables": lambda e: pd.concat([plain(e)] * 2).itertuples(name=None),
    "grouped lists": lambda e: plain(e * 2, ["u", "v"]).groupby("u")["v"].apply(list),
    "crosstab": lambda e: pd.crosstab(*map(list, zip(*e, strict=True))),
}


@pytest.mark.parametrize("shape", TWO_READINGS)
@pytest.mark.parametrize("names", [(0, 1, 2), (1, 2, 3), (10, 20, 30), "abc"])
def test_a_triangle_in_a_shape_with_two_readings_is_never_misread(shape, names):
    a, b, c = names
    source = TWO_READINGS[shape]([(a, b), (a, c), (b, c)])
    with pytest.raises(InputError, match="pass "):
        number_vertices(source)


@pytest.mark.parametrize(
    ("rows", "names"),
    [
        ([(1, 2.0), (2, 3.0), (3, 1.0)], (1, 2, 3)),
        ([(1, "2"), (2, "3.0"), (3, "1")], (1, 2, 3)),
        ([("100000", "2"), ("2", "3"), ("3", "1e+05")], ("100000", "2", "3")),
        ([("e\u0301", "a"), ("a", "b"), ("b", "\xe9")], ("\xe9", "a", "b")),
        ([("1.1", "1.10"), ("1.10", "A"), ("A", "1.1")], ("1.1", "1.10", "A")),
    ],
)
def test_two_spellings_in_a_table_are_one_vertex(rows, names):
    for ordered in (rows, rows[::-1]):
        found, edges = as_read(plain(ordered, ["source", "target"]))
        assert (sorted(map(repr, found)), len(edges)) == (sorted(map(repr, names)), 3)


@pytest.mark.parametrize("missing", [None, np.nan, pd.NA, "NULL", "n/a"], ids=repr)
def test_a_missing_value_in_a_table_is_dropped_among_numbers_and_refused_among_words(missing):
    with pytest.warns(UserWarning, match="missing value"):
        found = as_read(plain([*PAW, (0, missing), (4, missing)], ["from", "to"]))
    assert found == ({*range(5)}, set(map(frozenset, PAW)))
    with pytest.raises(InputError, match="a name or a missing value"):
        number_vertices(plain([("a", "b"), ("a", missing)], ["from", "to"]))


@pytest.mark.parametrize(
    "headings", ["match home away", "paper author coauthor", "source weight since"]
)
def test_a_table_that_does_not_name_its_ends_is_refused(headings):
    with pytest.raises(InputError, match="which two"):
        number_vertices(plain([(7, 1, 2), (7, 1, 3), (8, 2, 3)], headings.split()))


def test_a_named_index_is_a_column_of_the_table():
    frame = plain(PAW, ["from", "to"]).assign(since=2000).set_index("from")
    assert as_read(frame) == as_it_is(nx.Graph(PAW))


def test_lists_of_two_neighbors_are_not_taken_for_edges():
    hexagon = [[(v - 1) % 6, (v + 1) % 6] for v in range(6)]  # as edges, two triangles
    with pytest.raises(InputError, match="neighbors of vertex i"):
        number_vertices(hexagon)


def test_a_networkx_graph_may_join_tuples_to_numbers():
    network = nx.Graph(Counter(PAW).most_common())
    assert as_read(network) == as_read(network.edges) == as_it_is(network)


@pytest.mark.parametrize("name", [np.int64, np.uint8, np.float32, lambda v: (np.int32(v), 0)])
@pytest.mark.parametrize("kind", [list, nx.Graph])
def test_every_result_is_json_with_numpy_names(name, kind):
    graph = kind([(name(u), name(v)) for u, v in nx.complete_graph(5).edges])
    failed = trikernel.audit(graph, packing=[[*map(name, range(3))]], force=True)
    compared, reduced = trikernel.check(graph, []), trikernel.kernelize(graph)
    solved = trikernel.solve(graph)
    assert not failed.holds
    assert compared.differences
    for result in (failed, compared, reduced, reduced.kernel, trikernel.core(graph), solved):
        assert json.loads(json.dumps(result.to_json()))
    assert reduced.kernel.origin == tuple(map(name, range(5)))


def test_sets_of_neighbors_are_numbered_alike_in_every_process_and_pandas_stays_out():
    program = (
        "import sys; from trikernel.interface.inputs.vertex_names import number_vertices;"
        "print(*number_vertices({'z': set('fedcba')}).names, {'pandas', 'scipy'} & {*sys.modules})"
    )
    environment = {**os.environ, "PYTHONHASHSEED": "1"}
    output = subprocess.check_output([sys.executable, "-c", program], env=environment, text=True)
    assert output.split() == [*"zabcdef", "set()"]
