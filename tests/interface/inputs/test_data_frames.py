"""Tables as pandas writes them, and as R's write.table and write.csv do."""

from itertools import product

import networkx as nx
import pandas as pd
import pytest

from tests.interface.inputs.support import edge_names, pairs
from trikernel.interface.inputs.vertex_names import number_vertices
from trikernel.interface.outputs.graphs import render_graph

EDGES = [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3), (3, 4), (3, 5), (4, 5)]
TREES = ["ash", "birch", "cedar", "elm", "fir", "oak"]
NUMBERS = [1, 2, 3, 4, 5, 6]
PHRASES = ["ash tree", 'the 5" birch', "cedar, red", "elm\ncommon", 'fir "x"', "oak;\n\n# old"]
ROW_NAMES = {
    "numbers": range(1, 10),
    "sorted subset": [12, 3, 40, 7, 8, 21, 2, 5, 30],
    "words": [f"e{i}" for i in range(9)],
}


def write_table(header, rows, row_names=None, sep=" ", quote=True, csv=False):
    """R's layout: text and labels are quoted, and only write.csv heads the row names."""

    def cell(value):
        if isinstance(value, str) and quote:
            return '"' + value.replace('"', '""' if csv else '\\"') + '"'
        return "NA" if value is None else str(value)

    if row_names is not None:
        rows = [[str(name), *row] for name, row in zip(row_names, rows, strict=True)]
        header = ["", *header] if csv else header
    return "".join(sep.join(map(cell, row)) + "\n" for row in [header, *rows])


def edge_rows(names, weight=None):
    extra = [] if weight is None else [weight]
    return [[names[u], names[v], *extra] for u, v in EDGES]


def assert_is_the_graph(loaded, names, text):
    expected = {frozenset((str(names[u]), str(names[v]))) for u, v in EDGES}
    assert edge_names(loaded.named) == expected, text
    assert sorted(loaded.named.names) == sorted(map(str, names)), text


@pytest.mark.parametrize("names", [TREES, NUMBERS], ids=["words", "numbers"])
@pytest.mark.parametrize("header", [["from", "to"], ["V1", "V2"], ["who", "whom"]], ids="-".join)
@pytest.mark.parametrize("row_names", ROW_NAMES)
def test_row_names_from_r(load, names, header, row_names):
    for sep, quote, weight, csv in product(" \t,;", [True, False], [None, 0.5, 2], [True, False]):
        is_unmarked = not quote and (sep == " " if csv else row_names == "words")
        if is_unmarked and (csv or header[0] == "who"):
            continue  # nothing tells that first row from an edge, or R does not write it
        heads = header + ["score"] * (weight is not None)
        text = write_table(heads, edge_rows(names, weight), ROW_NAMES[row_names], sep, quote, csv)
        assert_is_the_graph(load(text), names, text)


@pytest.mark.parametrize("names", [TREES, NUMBERS, PHRASES], ids=["words", "numbers", "phrases"])
@pytest.mark.parametrize("header", [["source", "target"], None], ids=["named", "unnamed"])
def test_edge_tables_from_pandas(load, names, header):
    frame = pd.DataFrame(edge_rows(names), columns=header)
    indexes = [{}, {"index_label": False}] + [{"index": False}] * bool(header)
    for sep, quoting, index in product(",\t;", [0, 1, 2], indexes):
        text = frame.to_csv(sep=sep, quoting=quoting, **index)
        assert_is_the_graph(load(text), names, text)


@pytest.mark.parametrize("row_names", [None, range(1, 10)])
def test_line_breaks_and_quotes_in_names_from_r(load, row_names):
    for sep, csv in [(" ", False), ("\t", False), (",", True), (";", True)]:
        text = write_table(["from", "to"], edge_rows(PHRASES), row_names, sep, csv=csv)
        assert_is_the_graph(load(text), PHRASES, text)


@pytest.mark.parametrize(
    ("text", "edges"),
    [
        ("from,to\na,b,1\nb,c,2\nc,a,3\n", "a-b b-c c-a"),
        ("from,to\n1,2,0.5\n2,3,0.7\n3,1,0.1\n", "1-2 2-3 3-1"),
        ("from,to\n1,2,5\n1,3,7\n2,3,9\n", "1-2 2-3 3-1"),
        (",u,v\n0,a,b,5\n1,b,c,6\n2,c,a,7\n", "a-b b-c c-a"),
        ('"from","to"\n"3","1",7\n"1","2",1\n"2","3",2\n', "1-2 2-3 3-1"),
        ("from to\n1 2 {}\n2 3 {}\n3 1 {}\n", "1-2 2-3 3-1"),
        ("from,to\n0,a,b\n1,b,c\nfrom,to\n0,c,a\n", "a-b b-c c-a"),
        ('"from"\t"to"\t"w"\n"1"\t"a"\t"b"\t\n"2"\t"b"\t"c"\t\n"3"\t"c"\t"a"\t2\n', "a-b b-c c-a"),
        ('"a\\" c\n', "a\\-c"),
    ],
)
def test_what_only_resembles_r(load, text, edges):
    assert edge_names(load(text).named) == pairs(edges)


def test_row_names_in_a_wide_table(load):
    header = ["from", "to", *(f"x{i}" for i in range(150))]
    text = write_table(header, [row + [7] * 150 for row in edge_rows(TREES)], range(1, 10))
    assert_is_the_graph(load(text), TREES, text)


def test_columns_settle_a_header_that_is_one_cell_short(load, refusal):
    text = "from,to\n1,2,1\n2,3,1\n3,4,1\n"
    assert "--columns" in refusal(text)
    assert "--columns" in refusal("from,to\n3,1,7\n1,2,1\n2,3,2\n")
    assert edge_names(load(text, columns="1,2").named) == pairs("1-2 2-3 3-4")
    assert edge_names(load(text, columns="2,3").named) == pairs("1-2 1-3 1-4")


@pytest.mark.parametrize("names", [TREES, NUMBERS, [*TREES[:5], "NA"]], ids=str)
@pytest.mark.parametrize("header", [["from", "to"], ["V1", "V2"]], ids="-".join)
def test_a_bare_na_among_quoted_names_is_missing(load, names, header):
    rows = [[names[0], None], *edge_rows(names), [None, names[1]], [None, None]]
    for row_names, (sep, csv) in product([None, range(1, 13)], [(" ", False), (",", True)]):
        loaded = load(text := write_table(header, rows, row_names, sep, csv=csv))
        assert_is_the_graph(loaded, names, text)
        assert any("3 rows" in note for note in loaded.notes)


def test_the_other_end_of_a_missing_value_is_a_vertex(load):
    assert load('"from","to"\n"a","b"\n"c",NA\n').named.names == ("a", "b", "c")


@pytest.mark.parametrize("format", ["csv", "edgelist"])
def test_our_own_files_keep_a_vertex_called_na(load, format):
    assert "NA" in load(render_graph(number_vertices([("a b", "NA")]), format)).named.names


def test_missing_values_from_pandas_are_refused(refusal):
    frame = pd.DataFrame([("a", "b"), ("a", None)], columns=["source", "target"])
    for text in (frame.to_csv(), frame.to_csv(quoting=2), frame.to_json(orient="records")):
        assert "missing" in refusal(text)


@pytest.mark.parametrize("n", [4, 7, 30])
@pytest.mark.parametrize("weight", [1, 2.5])
def test_matrices(load, n, weight):
    network = nx.lollipop_graph(3, n - 3)
    rows = [[weight * (v in network[u]) or 0 for v in range(n)] for u in range(n)]
    default, people = [f"V{v + 1}" for v in range(n)], [f"Ann {v}" for v in range(n)]
    dotted, ids = [it.replace(" ", ".") for it in people], [str(10 * v + 10) for v in range(n)]
    files = []
    for sep, csv in [(" ", False), (",", True)]:
        for header, labels, names in [
            (default, range(1, n + 1), default),
            (default, None, default),
            (people, range(1, n + 1), people),
            (people, None, people),
            (ids, None, ids),
            (default, people, people),
            (dotted, people, people),
            ([f"X{it}" for it in ids], ids, ids),
        ]:
            files.append((write_table(header, rows, labels, sep, csv=csv), names))
    files += [
        (pd.DataFrame(rows).to_csv(index=False), [*map(str, range(n))]),
        (pd.DataFrame(rows, columns=people).to_csv(), people),
        (pd.DataFrame(rows, index=people).to_csv(), people),
    ]
    for text, names in files:
        named = load(text, format=None if weight == 1 else "matrix").named
        assert named.names == tuple(names), text
        assert named.graph == {v: set(network[v]) for v in network}, text


def test_a_table_of_two_kinds_of_things_is_no_adjacency_matrix(refusal):
    text = ",x,y,z\na,0,1,1\nb,1,0,1\nc,1,1,0\n"
    assert "'a'" in refusal(text, format="matrix")
    assert "matrix" in refusal(text)


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("p hs 4 2\n1 2\n2 3 4\n", "g"),
        ("p hs 4 2\n1 2 3 4\n1\n", "g"),
        ("p htd 3 2\n1 1 2\n2 2 3\n", "g"),
        ("3 4\n1 2 3\n2 3 4\n1 3 4\n", "g.hgr"),
    ],
)
def test_hypergraphs_are_refused(refusal, text, name):
    assert "hypergraph" in refusal(text, name)
