"""Where two readings are consistent, the refusal names an option, and the option works."""

import pytest

from tests.formats.support import PAW, edge_names, pairs

COUNTS_OR_EDGE = "5 2\n1 2\n2 3\n"
METIS_OR_EDGES = "4 6\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n"
MATRIX_OR_EDGES = "0 1 1\n1 0 1\n1 1 0\n"
TWO_GML = "graph [ node [ id 1 ] ]\n" + PAW["gml"]
TWO_GRAPHML = PAW["graphml"].replace("<graph>", '<graph><node id="1"/></graph><graph>')


@pytest.mark.parametrize(
    ("text", "flag", "options", "vertices", "edges"),
    [
        (COUNTS_OR_EDGE, "--header", {"header": True}, 5, "1-2 2-3"),
        (COUNTS_OR_EDGE, "--no-header", {"header": False}, 4, "5-2 1-2 2-3"),
        (COUNTS_OR_EDGE, "--header", {"format": "edgelist"}, 4, "5-2 1-2 2-3"),
        ("3 1\n0 1\n", "--header", {"header": True}, 3, "0-1"),
        ("2 1\na b\n", "--header", {"header": True}, 2, "a-b"),
        ("3 3 1\n1 2\n", "--header", {"header": True}, 3, "1-2"),
        ("from to\nto x\n", "--header", {"header": True}, 2, "to-x"),
        ("from to\nto x\n", "--no-header", {"header": False}, 3, "from-to to-x"),
        ("who,whom\na,b\nb,c\n", "--header", {"header": True}, 3, "a-b b-c"),
        ("Title\nwho,whom\na,b\nb,c\n", "--header", {"header": True}, 3, "a-b b-c"),
        ("Title\n" + COUNTS_OR_EDGE, "--header", {"header": True}, 5, "1-2 2-3"),
        ("Title\n" + MATRIX_OR_EDGES, "--format matrix", {"format": "matrix"}, 3, "1-2 1-3 2-3"),
        ("My graph\nfrom to\na b\n", "--header", {"header": True}, 2, "a-b"),
        (METIS_OR_EDGES, "--format metis", {"format": "METIS"}, 4, "1-2 1-3 1-4 2-3 2-4 3-4"),
        (METIS_OR_EDGES, "--format edgelist", {"format": "edgelist"}, 5, "4-6 2-3 1-3 1-2"),
        (MATRIX_OR_EDGES, "--format matrix", {"format": "matrix"}, 3, "1-2 1-3 2-3"),
        (MATRIX_OR_EDGES, "--format edgelist", {"format": "edgelist"}, 2, "0-1"),
        ("0,2,0\n2,0,7\n0,7,0\n", "--format matrix", {"format": "matrix"}, 3, "1-2 2-3"),
        ("a,b,c\n0,1,0\n1,0,0\n0,0,0\n", "--format matrix", {"format": "matrix"}, 3, "a-b"),
        ("0,0 0,1\n", "--separator", {"separator": "space"}, 2, "0,0-0,1"),
        ("Bw\nA_\n", "--pick", {"pick": 2}, 2, "0-1"),
        (TWO_GML, "--pick", {"pick": 2}, 4, "1-2 1-3 2-3 3-4"),
        (TWO_GML, "--pick", {"pick": 1}, 1, ""),
        (TWO_GRAPHML, "--pick", {"pick": 2}, 4, "1-2 1-3 2-3 3-4"),
        (PAW["pajek"] + "*Vertices 2\n*Arcs\n1 2\n", "--pick", {"pick": 2}, 2, "1-2"),
    ],
)
def test_the_named_option_settles_it(load, refusal, text, flag, options, vertices, edges):
    message = refusal(text)
    assert message.startswith("line ")
    assert flag in message
    named = load(text, **options).named
    assert (len(named.names), edge_names(named)) == (vertices, pairs(edges))


def test_the_extension_breaks_a_tie(load):
    assert load(METIS_OR_EDGES, "k4.graph").format == "metis"
    assert load("3 3 1\n1 2\n", "bare.mtx").format == "matrixmarket"


def test_counts_that_were_confirmed_are_checked(refusal):
    assert "declares 3 edges, but the file has 2" in refusal("5 3\n1 2\n2 3\n", header=True)
    assert "declares 2 vertices" in refusal("2 2\n1 2\n2 3\n", header=True)


@pytest.mark.parametrize("text", ["Bw\n", "1 2\n", PAW["gml"], PAW["graphml"], PAW["pajek"]])
def test_picking_a_graph_that_is_not_there(refusal, text):
    assert refusal(text, pick=2).startswith("holds 1 graph, so --pick 2 is out of range")
