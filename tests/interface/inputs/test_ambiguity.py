"""Where two readings are consistent, the refusal names an option, and the option works."""

import pytest

from tests.interface.inputs.support import PAW, edge_names, pairs

COUNTS_OR_EDGE = "5 2\n1 2\n2 3\n"
METIS_OR_EDGES = "4 6\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n"
MATRIX_OR_EDGES = "0 1 2\n1 0 3\n2 3 0\n"
K3, C4, K4 = "a-b a-c b-c", "1-2 2-3 3-4 1-4", "1-2 1-3 1-4 2-3 2-4 3-4"
PAW_TWICE = "1 2\n1 3\n2 1\n2 3\n3 1\n3 2\n3 4\n4 3\n"
BOWTIE = "0-1 0-2 1-2 2-3 2-4 3-4"
WITH_DEGREES = [
    ("2 1 2\n2 0 2\n4 0 1 3 4\n2 2 4\n2 2 3\n", BOWTIE),
    ("0 2 1 2\n1 2 0 2\n2 4 0 1 3 4\n3 2 2 4\n4 2 2 3\n", BOWTIE),
    ("2 4 2\n2 1 3\n2 2 4\n2 1 3\n", C4),
    ("1 2 2 4\n2 2 1 3\n3 2 2 4\n4 2 1 3\n", C4),
    ("3 2 3 4\n3 1 3 4\n3 1 2 4\n3 1 2 3\n", K4),
    ("2 2 3\n2 1 3\n3 1 2 4\n1 3\n0\n", "1-2 1-3 2-3 3-4"),
]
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
        (MATRIX_OR_EDGES, "--format edgelist", {"format": "edgelist"}, 4, "0-1 2-3"),
        ("0,2,0\n2,0,7\n0,7,0\n", "--format matrix", {"format": "matrix"}, 3, "1-2 2-3"),
        ("a,b,c\n0,7,0\n7,0,0\n0,0,0\n", "--format matrix", {"format": "matrix"}, 3, "a-b"),
        ("1 2 3\n2 3\n3 4\n", "--format adjlist", {"format": "adjlist"}, 4, "1-2 1-3 2-3 3-4"),
        ("1 2 3\n2 3\n3 4\n", "--format edgelist", {"format": "edgelist"}, 4, "1-2 2-3 3-4"),
        ("1 2\n2 3\n3\n", "--format adjlist", {"format": "adjlist"}, 3, "1-2 2-3"),
        ("1: 2 3\n2: 1\n", "--format adjlist", {"format": "adjlist"}, 3, "1-2 1-3"),
        ("1: 2 3\n1: 4\n", "--format adjlist", {"format": "adjlist"}, 4, "1-2 1-3 1-4"),
        ('node,neighbors\na,"[b, c]"\nb,[c]', "--format adjlist", {"format": "adjlist"}, 3, K3),
        ("2 3 4\n1 3 4\n1 2 4\n1 2 3", "--format neighbors", {"format": "neighbors"}, 4, K4),
        *(
            (text, "--format neighbors", {"format": "neighbors"}, len(text.splitlines()), edges)
            for text, edges in WITH_DEGREES
        ),
        ("[[2,4],[1,3],[2,4],[1,3]]", "--format neighbors", {"format": "neighbors"}, 4, C4),
        ("[[2,4],[1,3],[2,4],[1,3]]", "--format literal", {"format": "literal"}, 4, "1-3 2-4"),
        ("[[0,2,0],[2,0,7],[0,7,0]]", "--format matrix", {"format": "matrix"}, 3, "0-1 1-2"),
        ("source,a,a,b\ntarget,b,c,c\n", "--format ends", {"format": "ends"}, 3, K3),
        ("(1,2),(2,3)\n(3,4),(1,4)\n", "--format pairs", {"format": "pairs"}, 4, C4),
        ("a is near b\nb is near c\n", "--columns 1,4", {"columns": "1,4"}, 3, "a-b b-c"),
        ("a x b\nb x c\n", "--columns 1,2", {"columns": "1,2"}, 3, "a-x b-x"),
        ("0 0 1\n1 0 2\n2 1 2\n", "--columns 2,3", {"columns": "2,3"}, 3, "0-1 0-2 1-2"),
        ("1 2\n2 3\n0 0\n", "--format edgelist", {"format": "edgelist"}, 4, "1-2 2-3"),
        ("n=4 m=2\n1 2\n2 3\n", "--header", {"header": True}, 4, "1-2 2-3"),
        ("Nodes: 4\nEdges: 2\n1 2\n2 3\n", "--header", {"header": True}, 4, "1-2 2-3"),
        ("u v\na b\nb c\n", "--header", {"header": True}, 3, "a-b b-c"),
        ("6 4\n" + PAW_TWICE, "--header", {"header": True}, 6, "1-2 1-3 2-3 3-4"),
        ("6 4\n1 2\n1 3\n1 4\n2 3\n2 4\n3 4\n", "--header", {"header": True}, 4, K4),
        ("t # 0\nv 0\nv 1\nt # 1\nv 7\nt # -1\n", "--pick", {"pick": 2}, 1, ""),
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
    assert "3 edges" in refusal("5 3\n1 2\n2 3\n", header=True)
    assert "declares 2 vertices" in refusal("2 2\n1 2\n2 3\n", header=True)


@pytest.mark.parametrize("text", ["Bw\n", "1 2\n", PAW["gml"], PAW["graphml"], PAW["pajek"]])
def test_picking_a_graph_that_is_not_there(refusal, text):
    assert refusal(text, pick=2).startswith("holds 1 graph, so --pick 2 is out of range")


@pytest.mark.parametrize(
    ("name", "text", "names", "edges"),
    [
        ("g.adjlist", "a b\nb c\nc\nd\n", "a b c d", "a-b b-c"),
        ("g.tgf", "1 a\n2 b\n3 c\n#\n1 2 likes\n", "a b c", "a-b"),
        ("g.lgl", "# a\nb 0.5\nc\n# d\n", "a d b c", "a-b a-c"),
        ("g.sif", "a pp b c\nd\n", "a d b c", "a-b a-c"),
    ],
)
def test_an_extension_names_a_format_without_a_signature(load, name, text, names, edges):
    named = load(text, name).named
    assert (named.names, edge_names(named)) == (tuple(names.split()), pairs(edges))


@pytest.mark.parametrize("columns", ["1", "0,1", "2,2", "a,b"])
def test_bad_columns(refusal, columns):
    assert "--columns" in refusal("a b c\n", columns=columns)
