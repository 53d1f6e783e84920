"""The features and the faults of each format that is not an edge list."""

import io
from itertools import product

import networkx as nx
import pytest
import scipy.io
import scipy.sparse
from hypothesis import given
from hypothesis import strategies as st

from tests.formats.support import PAW, edge_names, pairs, seeded
from trikernel.errors import InputError
from trikernel.formats.read import read_graph
from trikernel.formats.readers.graph6 import parse_graph6_line
from trikernel.limits import Limits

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
    ("name", "text", "cause"),
    [
        ("g", "p edge 3 3\ne 1 2\n", "line 1: declares 3 edges, but the file has 1"),
        ("g", "p tw 3 2\n1 2\n", "line 1: declares 2 edges, but the file has 1"),
        ("g", "p edge 3 4\ne 1 2\ne 2 1\n", "line 1: declares 4 edges, but the file has 2"),
        ("g", BANNER + "coordinate real general\n2 2 1\n1 2 1D\n", "line 3: expected a number"),
        ("g", "p edge 3 1\ne 1 2\ne 2 3\n", "line 1: declares 1 edge, but the file has 2"),
        ("g", "p edge 3 1\ne 0 1\n", "line 2: vertex 0 is outside"),
        ("g", "p edge 3 1\ne 1 4\n", "line 2: vertex 4 is outside"),
        ("g", "p edge 3 1\ne 1\n", "line 2: an edge needs two vertices"),
        ("g", "p edge 30 1\ne 1 1_0\n", "line 2: expected a vertex number"),
        ("g", "p edge -3 1\n", "line 1: expected the number of vertices"),
        ("g", "p edge 3\ne 1 2\n", "line 1: expected 'p WORD"),
        ("g", "c no problem line\ne 1 2\ne 2 3\n", "line 2: expected 'p WORD"),
        ("g", "p tw 1 0\np tw 1 0\n", "line 2: a second 'p' line"),
        ("g", "p cnf 2 1\n1 2 0\n", "SAT formula"),
        ("g.col", "c only comments\n", "has no 'p' line"),
        ("g", "5 4\n2 3\n1\n1\n", "line 1: declares 5 vertices, but the file has 3"),
        ("g", "3 3\n2 3\n1\n1\n", "line 1: declares 3 edges, but the file has 2"),
        ("g", "6 9\n2 3 4\n1 3 5\n1 2 6\n", "line 1: declares 6 vertices"),
        ("g.graph", "5 5\n2 5\n1 3\n", "line 1: declares 5 vertices"),
        ("g.graph", "2 1\n2\n1\n1\n", "line 4: more lines"),
        ("g.graph", "2 1\n\n1\n", "line 3: vertex 2 lists 1, but 1 does not list 2"),
        ("g.graph", "2 1\n3\n1\n", "line 2: vertex 3 is outside"),
        ("g.graph", "2 1 1\n2 5\n1\n", "line 3: a weight"),
        ("g", BANNER + "coordinate pattern general\n2 3 1\n1 2\n", "line 2: a 2 by 3 matrix"),
        ("g", BANNER + "coordinate pattern general\n2 2 2\n1 2\n", "line 2: declares 2 entries"),
        ("g", BANNER + "coordinate real general\n2 2 1\n1 2\n", "line 3: an entry needs 3"),
        ("g", BANNER + "array real general\n2 2\n0\n1\n", "line 2: declares 4 entries"),
        ("g", BANNER + "array real general\n", "the size"),
        ("g", ",a,b,c\na,0,1,0\nb,1,0,0\n", "line 3: the matrix has fewer rows"),
        ("g", "*Vertices 2\n*Edges\n1 3\n", "line 3: vertex 3 is outside"),
        ("g", "*Vertices 2\n*Edges\n1\n", "line 3: an edge needs two"),
        ("g", '*Vertices 3\n1 "a"\n', "line 1: declares 3 vertices"),
        ("g", '*Vertices 1\n1 "a\n', "line 2: a quote"),
        ("g", "*Vertices 2\n*Matrix\n0 1\n", "line 2: declares 4 entries"),
        ("g", "*Vertices 2\n*Edg", "line 2: unknown section"),
        ("g", "*Edges\n1 2\n", "line 1: expected '*Vertices N' first"),
        ("g", "graph [\nnode [ id 1 ]\nnode [ id 1 ] ]", "line 3: node '1' is declared twice"),
        ("g", "graph [\nedge [ source 1 target 1 ] ]", "line 2: an edge ends at '1'"),
        ("g", "graph [\nnode [ label 1 ] ]", "line 2: this node has no id"),
        ("g", "graph [ ]\n]", "line 2: expected a key"),
        ("g", 'Creator "someone"\n', "holds 0 graphs"),
        ("g", graphml('<edge source="a" target="b"/>'), "line 3: an edge ends at 'a'"),
        ("g", graphml("<node/>"), "line 3: <node> has no 'id'"),
        ("g", graphml("<hyperedge/>"), "line 3: <hyperedge> is not supported"),
        ("g", graphml("<node id='a'>"), "line 4: bad XML: mismatched tag"),
        ("g", '<?xml version="1.0"?><gexf/>', "line 1: the root element is 'gexf'"),
        ("g", graphml("", '<!DOCTYPE graphml [<!ENTITY a "b">]>'), "entities are not expanded"),
        ("g", graphml('<node id="&a;"/>', '<!DOCTYPE graphml SYSTEM "x">'), "line 3: XML entities"),
        ("g", "I~~~", "line 1: graph6 on 10 vertices takes 9 characters, not 4"),
        ("g", "Bx", "line 1: the last graph6 character"),
        ("g.g6", "C!", "line 1: '!' is not a graph6 character"),
        ("g", "&BP_", "digraph6 is not supported"),
    ],
)
def test_faults(refusal, name, text, cause):
    assert cause in refusal(text, name)


@pytest.mark.parametrize(
    "format", ["dimacs", "metis", "matrixmarket", "gml", "graphml", "showg", "literal"]
)
def test_a_file_cut_anywhere_in_its_second_half_is_refused(load, refusal, format):
    text = PAW[format].rstrip()
    for length in range(len(text) * 3 // 5, len(text)):
        if text[:length].rstrip().endswith("e 1 3"):  # as if the header counted each edge twice
            assert "missing" in load(text[:length]).notes[0]
        else:
            assert refusal(text[:length], "cut.graph")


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
