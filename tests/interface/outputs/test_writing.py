import csv
import io
from itertools import combinations
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.interface.inputs.support import edge_names, seeded
from trikernel.engine.mutable_graph import graph_from
from trikernel.errors import InputError
from trikernel.interface.inputs.examples import example
from trikernel.interface.inputs.read import read_graph
from trikernel.interface.inputs.vertex_names import NamedGraph
from trikernel.interface.outputs.graphs import (
    OUTPUT_FORMATS,
    kernel_names,
    output_format,
    render_graph,
)
from trikernel.interface.text import printable

# Names that a reader could take for a header, a count, a comment or another format.
TRAPS = [
    *["Source", "Target", "Source_", "from", "to", "node1", "node2", "weight", "id", "label"],
    *["0", "1", "2", "3", "p", "c", "e", "graph", "[", "{", "*Vertices", "<?xml", "Creator", "->"],
    *["", " ", "#a", "%b", "=1", "'=1", "\\n", "a,b", "a;b", "1 2", '"', "sep=;", "\xa0", "0,1"],
    "trikernel escaped names",
]
names = st.sampled_from(TRAPS) | st.text(" \t\n\r\0,;\"'#\\&<a1é\x1b") | st.text(max_size=3)


@st.composite
def named_graphs(draw):
    chosen = draw(st.lists(names, unique=True, max_size=5))
    edges = [pair for pair in combinations(range(len(chosen)), 2) if draw(st.booleans())]
    return NamedGraph(graph_from(edges, range(len(chosen))), tuple(chosen))


def assert_reads_back(load, named, format):
    back = load(render_graph(named, format)).named
    if format in ("graph6", "sparse6"):
        assert back.graph == named.graph
    else:
        assert sorted(back.names) == sorted(named.names)
        assert edge_names(back) == edge_names(named)


@pytest.mark.parametrize("format", OUTPUT_FORMATS)
@seeded(60)
@given(named=named_graphs())
def test_each_writer_reads_back(load, format, named):
    assert_reads_back(load, named, format)


@pytest.mark.parametrize("format", ["edgelist", "tsv", "csv"])
@pytest.mark.parametrize(
    "path", ["3 2 1 0", "2 1 0", "Source Target x", "a b 1 2", "graph [", "Creator a,b", "id label"]
)
def test_a_first_edge_that_looks_like_something_else(load, format, path):
    names = tuple(path.split())
    named = NamedGraph(graph_from((v, v + 1) for v in range(len(names) - 1)), names)
    assert_reads_back(load, named, format)


@pytest.mark.parametrize(
    ("format", "parse"),
    [
        ("edgelist", nx.read_edgelist),
        ("tsv", nx.read_edgelist),
        ("graphml", nx.read_graphml),
        ("graph6", nx.read_graph6),
        ("sparse6", nx.read_sparse6),
    ],
)
def test_networkx_reads_what_we_write(format, parse):
    expected = nx.les_miserables_graph()
    if format.endswith("6"):
        expected = nx.convert_node_labels_to_integers(expected)
    network = parse(io.BytesIO(render_graph(example("les-miserables"), format).encode()))
    assert set(map(frozenset, network.edges)) == set(map(frozenset, expected.edges))


def test_dimacs_and_pace_as_other_programs_expect():
    named = NamedGraph(graph_from([(0, 1)], [2]), ("1", "2", "3"))
    assert render_graph(named, "dimacs") == "p edge 3 1\ne 1 2\n"
    assert render_graph(named, "pace") == "p tw 3 1\n1 2\n"


HOSTILE = ("=1+1", "+1", "-1", "@SUM(A1)", " =1", "\t=1", "\x1b[2J", "\u202eabc", '"/><node id="x')
STAR = NamedGraph(graph_from((0, v) for v in range(1, len(HOSTILE))), HOSTILE)


@pytest.mark.parametrize(("format", "separator"), [("csv", ","), ("tsv", "\t")])
def test_no_cell_is_a_formula(format, separator):
    rows = csv.reader(io.StringIO(render_graph(STAR, format)), delimiter=separator)
    assert not any(cell.strip().startswith(tuple("=+-@")) for row in rows for cell in row)


def test_no_name_becomes_markup():
    assert len(nx.parse_graphml(render_graph(STAR, "graphml"))) == len(HOSTILE)


@pytest.mark.parametrize("format", OUTPUT_FORMATS)
def test_no_file_acts_on_a_terminal(format):
    assert render_graph(STAR, format).replace("\n", "").replace("\t", "").isprintable()


def test_printable():
    assert printable("Zoë \x1b[0m\r\n\x9b\u202e\udc80") == r"Zoë \x1b[0m\r\n\x9b\u202e\udc80"
    assert printable((1, "a")) == "(1, 'a')"


@pytest.mark.parametrize(
    ("name", "override", "format"),
    [
        ("k.gr", None, "pace"),
        ("k.CLQ", None, "dimacs"),
        ("k.edges", None, "edgelist"),
        ("kernel", None, "edgelist"),
        ("k.g6", None, "graph6"),
        ("k.gml", "GraphML", "graphml"),
    ],
)
def test_output_format(tmp_path, name, override, format):
    assert output_format(Path(name), override) == format
    (tmp_path / name).write_text(render_graph(example("diamond"), format))
    assert sum(map(len, read_graph(str(tmp_path / name)).named.graph.values())) == 10


@pytest.mark.parametrize(("name", "override"), [("k.gml", None), ("k.gml.gz", None), ("k", "gml")])
def test_formats_that_cannot_be_written(name, override):
    with pytest.raises(InputError, match="cannot write"):
        output_format(Path(name), override)


def test_names_that_would_merge_are_refused():
    with pytest.raises(InputError, match="spelled alike"):
        render_graph(NamedGraph(graph_from([(0, 1)]), (1, "1")), "edgelist")


def test_copies_of_a_split_vertex_avoid_the_users_names():
    assert kernel_names(["a", "a", "b", "a"], ["a", "b", "a_2"]) == ("a", "a_3", "b", "a_4")


@seeded(100)
@given(st.lists(st.sampled_from(["a", "a_2", "a_2_2", "a_3", 1, "1_2"])))
def test_kernel_names_are_distinct(origin):
    taken = {*map(str, origin), "a_4"}
    result = kernel_names(origin, taken)
    assert len(set(result)) == len(origin)
    for place, name in enumerate(result):
        is_first = origin.index(origin[place]) == place
        assert name == str(origin[place]) if is_first else name not in taken
