"""The features and the faults of each format that is not an edge list."""

import io
from itertools import product

import networkx as nx
import pytest
import scipy.io
import scipy.sparse
from hypothesis import given
from hypothesis import strategies as st

from tests.interface.inputs.support import PAW, assert_names, edge_names, pairs, seeded
from trikernel.errors import InputError
from trikernel.interface.inputs.read import read_graph
from trikernel.interface.inputs.readers.graph6 import parse_graph6_line
from trikernel.tools.limits import Limits

BANNER = "%%MatrixMarket matrix "
networks = st.builds(
    nx.gnp_random_graph,
    st.sampled_from([0, 1, 2, 3, 4, 7, 8, 16, 17, 62, 63, 64]),
    st.sampled_from([0.05, 0.5]),
    seed=st.integers(0, 99),
)


def graphml(body, prologue=""):
    return f"{prologue}<graphml>\n<graph>\n{body}\n</graph></graphml>"


@pytest.mark.parametrize(
    ("text", "names", "edges"),
    [
        ("p anything 3 1\nc late comment\n\n1 2\n", "1 2 3", "1-2"),
        ("p sp 2 2\na 1 2 7\na 2 1 7\n", "1 2", "1-2"),
        ("p edge 2 1\nn 1 9\ne 1 2\ne 2 1\n", "1 2", "1-2"),
        ("p edge 3 4\ne 1 2\ne 2 3\n", "1 2 3", "1-2 2-3"),
        ("p edge 5 4\ne 1 2\ne 4 5\n", "1 2 3 4 5", "1-2 4-5"),
        ("p ocr 2 1 2 1\n1\n3\n2\n1 3\n2 3\n", "1 2 3", "1-3 2-3"),
        ("p tw 3 2\n1 2 9\n2 3 1\n", "1 2 3", "1-2 2-3"),
        ("*Date 1999\n*Description a\nb\n2 c\nd\n*Vertices 2\n*Edges\n1 2\n", "1 2", "1-2"),
        ("*Vertices 3\n*Date 1999\n*Arcslist\n1 -2 3\n", "1 2 3", "1-2 1-3"),
        (BANNER + "coordinate real general\n2 2 2\n1 1 0\n1 2 5\n", "1 2", "1-2"),
        ("% Nodes: 3 Edges: 2\n3 2\n2 3\n1\n1\n", "1 2 3", "1-2 1-3"),
        ("% Nodes: 99 Edges: 500\n3 2\n2 3\n1\n1\n", "1 2 3", "1-2 1-3"),
        ("% MatrixMarket matrix, converted\n3 2\n2 3\n1\n1\n", "1 2 3", "1-2 1-3"),
        (BANNER + "coordinate real general\n3 3 2\n1 2 -Inf\n2 3 NaN\n", "1 2 3", "1-2 2-3"),
        (BANNER + "array real skew-symmetric\n3 3\n0.0D+00\n1d-3\n.1-100\n", "1 2 3", "1-3 2-3"),
        ("graph [ node [ id +1 ] node [ id 02 ] edge [ source 01 target +2 ] ]", "1 2", "1-2"),
        ('graph [ node [ id "01" ] node [ id 1 ] node [ id -01 ] ]', "01 1 -1", ""),
        ("p ocr 1 2 1\n1 3\n", "1 2 3", "1-3"),
        ("# Nodes: 2 Edges: 1\np tw 2 1\n1 2\n", "1 2", "1-2"),
        ("p tw 0 0\n", "", ""),
        ("4 1\n\n3\n% comment\n2\n\n", "1 2 3 4", "2-3"),
        (BANNER + "coordinate real general\n3 3 2\n1 2 .5\n2 1 -1e3\n", "1 2 3", "1-2"),
        (BANNER + "array real general\n2 2\n0\n1\n0\n0\n", "1 2", "1-2"),
        (BANNER + "array real skew-symmetric\n3 3\n0\n2\n0\n", "1 2 3", "1-3"),
        (BANNER[1:] + "coordinate pattern symmetric\n2 2 1\n2 1\n", "1 2", "1-2"),
        (";a;b;c\nb;1;;1\na;;1\nc;0;1;0\n", "a b c", "a-b b-c"),
        ("a b c\na 0 1 0\nb 1 0 0\nc 0 0 0\n", "a b c", "a-b"),
        ('*Network x\n*vertices 3\n2 "b" 0.1\n1 a\n*Arcs\n1 2\n*Edges\n2 3\n', "a b 3", "a-b b-3"),
        ('*Vertices 2\n1 "a"\n2 "a"\n*Edges\n1 2\n', "1 2", "1-2"),
        ("*Vertices 3\n*Edgeslist\n1 2 3\n", "1 2 3", "1-2 1-3"),
        ("*Vertices 2\n*Matrix\n0 1\n0 0\n*Partition p\n*Vertices 2\n1\n1\n", "1 2", "1-2"),
        ("*Vertices 3 1\n*Matrix\n0 1\n", "1 2 3", "1-3"),
        ('graph[node[id 1 label"&#233;&amp;"]node[id 2 graphics[id 9]]]', "é& 2", ""),
        ('graph [ node [ id 1 label "a" ] node [ id 2 label "a" ] ]', "1 2", ""),
        (
            'graph [ c "[\n# ]" edge [ source 2 target 1 ] node [ id 1 ] node [ id 2 ] ]',
            "1 2",
            "1-2",
        ),
        (graphml('<edge source="b" target="a"/><node id="a"/><node id="b"/>'), "a b", "a-b"),
        (graphml('<node id="a"><data><node id="x"/></data></node>'), "a", ""),
        (graphml('<node id="a"><graph><node id="b"/></graph></node>'), "a b", ""),
        (graphml('<node id="&lt;"/>', '<!DOCTYPE graphml SYSTEM "graphml.dtd">'), "<", ""),
    ],
)
def test_features(load, text, names, edges):
    named = load(text).named
    assert (named.names, edge_names(named)) == (tuple(names.split()), pairs(edges))


@pytest.mark.parametrize(("size", "weights", "edge_weight"), [*product([0, 1], [0, 1, 3], [0, 1])])
@pytest.mark.parametrize("name", ["paw.graph", "paw.txt"])
def test_metis_with_every_fmt_and_ncon(load, size, weights, edge_weight, name):
    fmt = f"{size}{min(weights, 1)}{edge_weight}"
    lines = [f"5 4 {fmt} {weights}" if weights > 1 else f"5 4 {int(fmt)}"]
    for neighbors in ([2, 3], [1, 3], [1, 2, 4], [3], []):
        words = ["9"] * (size + weights) + [f"{v}" + " 7" * edge_weight for v in neighbors]
        lines.append(" ".join(words))
    named = load("\n".join(lines) + "\n", name).named
    assert (len(named.names), edge_names(named)) == (5, pairs("1-2 1-3 2-3 3-4"))


@pytest.mark.parametrize(
    ("name", "text", "line", "facts"),
    [
        ("g", "p edge 3 3\ne 1 2\n", 1, "3 1"),
        ("g", "p tw 3 2\n1 2\n", 1, "2 1"),
        ("g", "p ocr 2 1 2 1\n1 3\n2 3\n", 2, "order"),
        ("g", "p edge 3 4\ne 1 2\ne 2 1\n", 1, "4 2"),
        ("g", BANNER + "coordinate real general\n2 2 1\n1 2 1D\n", 3, "1D"),
        ("g", "p edge 3 1\ne 1 2\ne 2 3\n", 1, "1 2"),
        ("g", "p edge 3 1\ne 0 1\n", 2, "0"),
        ("g", "p edge 3 1\ne 1 4\n", 2, "4"),
        ("g", "p edge 3 1\ne 1\n", 2, "two"),
        ("g", "p edge 30 1\ne 1 1_0\n", 2, "1_0"),
        ("g", "p edge -3 1\n", 1, "-3"),
        ("g", "p edge 3\ne 1 2\n", 1, "p"),
        ("g", "c no problem line\ne 1 2\ne 2 3\n", 2, "p"),
        ("g", "p tw 1 0\np tw 1 0\n", 2, "second"),
        ("g", "p cnf 2 1\n1 2 0\n", None, "SAT"),
        ("g.col", "c only comments\n", None, "p"),
        ("g", "5 4\n2 3\n1\n1\n", 1, "5 3"),
        ("g", "3 3\n2 3\n1\n1\n", 1, "3 2"),
        ("g", "6 9\n2 3 4\n1 3 5\n1 2 6\n", 1, "6"),
        ("g.graph", "5 5\n2 5\n1 3\n", 1, "5"),
        ("g.graph", "2 1\n2\n1\n1\n", 4, "more"),
        ("g.graph", "2 1\n\n1\n", 3, "2 1"),
        ("g.graph", "2 1\n3\n1\n", 2, "3"),
        ("g.graph", "2 1 1\n2 5\n1\n", 3, "weight"),
        ("g", BANNER + "coordinate pattern general\n2 3 1\n1 2\n", 2, "2 3"),
        ("g", BANNER + "coordinate pattern general\n2 2 2\n1 2\n", 2, "2"),
        ("g", BANNER + "coordinate real general\n2 2 1\n1 2\n", 3, "3"),
        ("g", BANNER + "array real general\n2 2\n0\n1\n", 2, "4"),
        ("g", BANNER + "array real general\n", None, "size"),
        ("g", ",a,b,c\na,0,1,0\nb,1,0,0\n", 3, "fewer"),
        ("g", ",a,#b,c\na,0,1,0\n#b,1,0,0\nc,0,0,0\n", 4, "comment"),
        ("g", "*Vertices 2\n*Edges\n1 3\n", 3, "3"),
        ("g", "*Vertices 2\n*Edges\n1\n", 3, "two"),
        ("g", '*Vertices 3\n1 "a"\n', 1, "3"),
        ("g", '*Vertices 1\n1 "a\n', 2, "quote"),
        ("g", "*Vertices 2\n*Matrix\n0 1\n", 2, "4"),
        ("g", "*Vertices 2\n*Edg", 2, "section"),
        ("g", "*Edges\n1 2\n", 1, "Vertices"),
        ("g", "graph [\nnode [ id 1 ]\nnode [ id 1 ] ]", 3, "1 twice"),
        ("g", "graph [\nedge [ source 1 target 1 ] ]", 2, "1"),
        ("g", "graph [\nnode [ label 1 ] ]", 2, "id"),
        ("g", "graph [ ]\n]", 2, "key"),
        ("g", 'Creator "someone"\n', None, "0"),
        ("g", graphml('<edge source="a" target="b"/>'), 3, "'a'"),
        ("g", graphml("<node/>"), 3, "id"),
        ("g", graphml("<hyperedge/>"), 3, "hyperedge"),
        ("g", graphml("<node id='a'>"), 4, "XML"),
        ("g", '<?xml version="1.0"?><gexf/>', 1, "gexf"),
        ("g", graphml("", '<!DOCTYPE graphml [<!ENTITY a "b">]>'), None, "entities"),
        ("g", graphml('<node id="&a;"/>', '<!DOCTYPE graphml SYSTEM "x">'), 3, "entities"),
        ("g", "I~~~", 1, "9 4"),
        ("g", "Bx", 1, "last"),
        ("g.g6", "C!", 1, "!"),
        ("g", "&BP_", None, "digraph6"),
    ],
)
def test_faults(refusal, name, text, line, facts):
    assert_names(refusal(text, name), line, facts)


@pytest.mark.parametrize(
    "format", ["dimacs", "metis", "matrixmarket", "gml", "graphml", "showg", "literal"]
)
def test_a_file_cut_anywhere_in_its_second_half_is_refused(load, refusal, format):
    text = PAW[format].rstrip()
    for length in range(len(text) * 3 // 5, len(text)):
        assert refusal(text[:length], "cut.graph")


@pytest.mark.parametrize(
    ("text", "format", "edges"),
    [
        ("p edge 5 4\ne 1 2\ne 1 3\n", "dimacs", "1-2 1-3"),
        ("p x 3 2\n1 2\n2 3 1\n", "dimacs", "1-2 2-3"),
        (BANNER + "coordinate real general\n3 3 2\n1 2 0\n2 3 5\n", "matrixmarket", "1-2 2-3"),
        (BANNER + "coordinate real general\n3 3 2\n1 2 0\n2 3 5\n", "matrix", "2-3"),
        ("[(0, 5, 6), (1, 5, 7), (2, 6, 7), (3, 7, 8)]", "literal", "0-5 1-5 2-6 3-7"),
        ("[('a', 'r', 'b'), ('b', 'r', 'c')]", "literal", "a-r b-r"),
    ],
)
def test_a_second_reading_is_refused_until_the_format_is_given(load, refusal, text, format, edges):
    assert f"--format {format}" in refusal(text)
    assert edge_names(load(text, format=format).named) == pairs(edges)


@seeded(40)
@given(networks, st.sampled_from([nx.to_graph6_bytes, nx.to_sparse6_bytes]), st.booleans())
def test_graph6_and_sparse6_from_networkx(network, encode, header):
    line = encode(network, header=header)
    expected = {v: set(network[v]) for v in network}
    assert parse_graph6_line(line, Limits()) == expected
    assert read_graph(f"g6:{line.decode()}").named.graph == expected


def test_every_sparse6_padding_case():
    for network in nx.graph_atlas_g()[:209]:
        parsed = parse_graph6_line(nx.to_sparse6_bytes(network), Limits())
        assert parsed == {v: set(network[v]) for v in network}


@pytest.mark.parametrize("source", ["g6:", "g6:C", "g6:é", "example:absent", "", "a\0b"])
def test_bad_sources(source):
    with pytest.raises(InputError):
        read_graph(source)


@pytest.mark.parametrize("write", [nx.write_gml, nx.write_graphml, nx.write_pajek])
def test_files_from_networkx(load, write):
    network = nx.relabel_nodes(nx.les_miserables_graph(), {"Valjean": "Jean Valjean & Cie, é"})
    network.add_node("alone")
    write(network, file := io.BytesIO())
    named = load(file.getvalue()).named
    assert named.names == tuple(network)
    assert edge_names(named) == set(map(frozenset, network.edges))


@pytest.mark.parametrize("symmetry", ["general", "symmetric"])
@pytest.mark.parametrize("kind", [scipy.sparse.coo_array, lambda matrix: matrix])
def test_files_from_scipy(load, symmetry, kind):
    network = nx.karate_club_graph()
    scipy.io.mmwrite(file := io.BytesIO(), kind(nx.to_numpy_array(network)), symmetry=symmetry)
    assert load(file.getvalue()).named.graph == {v: set(network[v]) for v in network}
