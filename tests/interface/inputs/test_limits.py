import gzip
import tracemalloc
from math import comb

import networkx as nx
import pytest

from tests.interface.inputs.support import PAW, edge_names, pairs
from trikernel.errors import InputError
from trikernel.interface.inputs import builder
from trikernel.interface.inputs.edge_lists import edgelist
from trikernel.interface.inputs.read import ReadOptions, read_graph
from trikernel.interface.inputs.readers import declared
from trikernel.tools.limits import Limits


def test_the_stated_defaults():
    assert Limits() == Limits(5_000_000, 5_000_000, 50_000_000, 10**9, 100)


@pytest.mark.parametrize("text", [*PAW.values(), "Cx\n"], ids=[*PAW, "graph6"])
@pytest.mark.parametrize("limit", ["vertices", "edges", "triangles", "bytes"])
def test_each_limit_is_exact_in_each_format(load, refusal, text, limit):
    size = {"vertices": 4, "edges": 4, "triangles": 1, "bytes": len(text)}[limit]
    assert len(load(text, limits=Limits(**{limit: size})).named.names) == 4
    assert f"--max-{limit}" in refusal(text, limits=Limits(**{limit: size - 1}))


def test_repeats_do_not_count_as_edges(load):
    assert load("a b\nb a\n" * 50, limits=Limits(edges=1)).repeats == 99


def test_limits_hold_for_examples():
    with pytest.raises(InputError, match="--max-triangles"):
        read_graph("example:karate", ReadOptions(limits=Limits(triangles=44)))


@pytest.mark.parametrize("network", [nx.complete_graph(20), nx.les_miserables_graph()])
def test_the_triangle_limit_agrees_with_networkx(network):
    network = nx.convert_node_labels_to_integers(network)
    graph, count = {v: set(network[v]) for v in network}, sum(nx.triangles(network).values()) // 3
    Limits(triangles=count).check_triangles(graph)
    with pytest.raises(InputError, match="--max-triangles"):
        Limits(triangles=count - 1).check_triangles(graph)


@pytest.mark.parametrize(
    ("name", "content", "option"),
    [
        ("g", "p tw 1000000000 0\n", "--max-vertices"),
        ("g", "p tw 10 1000000000\n", "--max-edges"),
        ("g.graph", "1000000000 1\n", "--max-vertices"),
        ("g", "1000000000 1\n2\n1\n", "--max-vertices"),
        (
            "g",
            "%%MatrixMarket matrix array real general\n1000000000 1000000000\n",
            "--max-vertices",
        ),
        ("g", "*Vertices 1000000000\n", "--max-vertices"),
        ("g", ":~~?~~~~~\n", "--max-vertices"),
        ("g", "p tw 4999999 2\n1 2\n", "cut short"),
        ("g", "graph [ " + "a [ " * 50_000, "--max-depth"),
        ("g", "[" * 50_000, "--max-depth"),
        ("g", '{"a": ' * 50_000, "--max-depth"),
        ("g", '{"vertices": 1000000000, "edges": [[0, 1]]}', "--max-vertices"),
        ("g", "Graph 1, order 1000000000.\n0 : ;\n", "--max-vertices"),
        ("g", "Graph 1, order 1000000000.\n01\n", "--max-vertices"),
        ("g", "<graphml>" + "<a>" * 50_000, "--max-depth"),
        ("g", gzip.compress(b"1 2\n" * 250_000, mtime=0) * 40, "--max-bytes"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_a_refusal_takes_little_memory(refusal, name, content, option):
    tracemalloc.start()
    try:
        assert option in refusal(content, name, limits=Limits(bytes=30_000_000))
        assert tracemalloc.get_traced_memory()[1] < 10_000_000
    finally:
        tracemalloc.stop()


def test_depth_can_be_raised_past_the_recursion_limit(load):
    text = "graph [ node [ id 1 ] " + "a [ " * 5000 + "] " * 5001
    assert load(text, limits=Limits(depth=5001)).named.names == ("1",)


def test_long_edge_lists_are_counted_exactly_before_names_are_kept(load, refusal, monkeypatch):
    monkeypatch.setattr(edgelist, "_LONG", 0)
    n = 30
    text = "".join(f"v{u} v{v}\n" for u in range(n) for v in range(n))
    assert len(load(text, limits=Limits(n, comb(n, 2))).named.names) == n
    assert "--max-vertices" in refusal(text, limits=Limits(n - 1, comb(n, 2)))
    assert "--max-edges" in refusal(text, limits=Limits(n, comb(n, 2) - 1))


@pytest.mark.parametrize("format", ["gml", "graphml"])
def test_large_markup_is_counted_before_it_is_parsed(load, refusal, monkeypatch, format):
    monkeypatch.setattr(declared, "_MANY", 0)
    assert len(load(PAW[format], limits=Limits(4, 4)).named.names) == 4
    damaged = PAW[format].replace("id", "", 1)  # parsing would stop at the first node
    assert "--max-vertices" in refusal(damaged, limits=Limits(3, 4))


def test_a_literal_is_measured_before_it_is_parsed(refusal):
    assert "--max-bytes" in refusal("[(1, 2), ?\n" + (" " * 999 + "\n") * 63_000)


@pytest.mark.parametrize("worth_numpy", [0, 10**9], ids=["NumPy", "Python"])
def test_small_and_large_files_merge_repeats_alike(load, refusal, monkeypatch, worth_numpy):
    monkeypatch.setattr(builder, "_WORTH_NUMPY", worth_numpy)
    text = "3 2\n1 2\n2 1\n1.0 2\n1 1.0\n3 3\n1 3\n"
    loaded = load(text, format="edgelist")
    assert edge_names(loaded.named) == pairs("1-2 1-3 2-3")
    assert (loaded.loops, loaded.repeats) == (2, 2)
    assert "--max-edges" in refusal(text, format="edgelist", limits=Limits(edges=2))
