"""The same graphs in many dialects: each is read as written, or refused with its option."""

import shutil
import subprocess

import networkx as nx
import pytest

from tests.interface.inputs.dialects import AMBIGUOUS, EDGES, WHOLE
from trikernel.errors import InputError
from trikernel.interface.inputs.readers import adjlist

GRAPHS = [
    nx.complete_graph(4),
    nx.bull_graph(),
    nx.cycle_graph(5),
    nx.path_graph(6),
    nx.star_graph(5),
    nx.petersen_graph(),
    nx.gnp_random_graph(14, 0.4, seed=1),
]
SHOWG = shutil.which("nauty-showg") or shutil.which("showg")


def network_of(loaded):
    return nx.from_dict_of_lists(loaded.named.graph)


@pytest.mark.parametrize("dialect", WHOLE)
def test_dialects_that_keep_isolated_vertices(load, dialect):
    for graph in [*GRAPHS, nx.disjoint_union(nx.empty_graph(1), GRAPHS[1])]:
        assert nx.utils.graphs_equal(
            network_of(load(WHOLE[dialect](graph))),
            nx.from_dict_of_lists(nx.to_dict_of_lists(graph)),
        )


@pytest.mark.parametrize("dialect", EDGES)
def test_dialects_of_edges(load, dialect):
    for graph in GRAPHS:
        assert nx.is_isomorphic(network_of(load(EDGES[dialect](graph))), graph)


@pytest.mark.parametrize("dialect", AMBIGUOUS)
def test_ambiguous_dialects_are_never_misread(load, dialect):
    write, options = AMBIGUOUS[dialect]
    ((option, value),) = options.items()
    for graph in GRAPHS:
        try:
            loaded = load(write(graph))
        except InputError as error:
            assert f"--{option} {value}".removesuffix(" True") in str(error)
            loaded = load(write(graph), **options)
        assert nx.is_isomorphic(network_of(loaded), graph)


@pytest.mark.skipif(SHOWG is None, reason="nauty is not installed")
@pytest.mark.parametrize("flags", ["-t", "-a", "-A", "-e", "-d", "-o1", "-eo1", "-l12", "-el0"])
def test_showg_itself(load, refusal, flags):
    graphs = [*map(nx.empty_graph, (1, 2)), nx.path_graph(2), nx.complete_graph(40), GRAPHS[-1]]
    stream = b"".join(nx.to_graph6_bytes(graph, header=False) for graph in graphs)
    text = subprocess.check_output([SHOWG, flags], input=stream)
    assert "--pick" in refusal(text)
    for pick, graph in enumerate(graphs, 1):
        assert load(text, pick=pick).named.graph == {v: set(graph[v]) for v in graph}


@pytest.mark.parametrize("degree", [2, 3])
def test_even_lists_that_go_on_beyond_the_part_looked_at(refusal, monkeypatch, degree):
    monkeypatch.setattr(adjlist, "_MOST_NAMES", 200)
    write, _ = AMBIGUOUS["plain lists"]
    assert "--format adjlist" in refusal(write(nx.random_regular_graph(degree, 300, seed=1)))
