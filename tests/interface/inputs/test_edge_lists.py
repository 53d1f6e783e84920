import pytest

from tests.interface.inputs.support import edge_names, pairs

TRIANGLES_OF_NUMBERS = [
    "1 2\n2 3\n1 3",
    "1\t2\n2\t3\n1\t3\n",
    "1 2\n2\t3\n  1   3\n",
    "1\t\t2\n2\t\t3\n1\t\t3\n",
    "1, 2\n2, 3\n1, 3\n",
    "1,2,,\n,,,\n2,3,,\n1,3,,\n",
    "1;2;0,5\n2;3;1,5\n1;3;2,5\n",
    "1 2 0,5\n2 3 1,5\n1 3 2,5\n",
    "1 2\t0.5\n2 3\t1\n1 3\t2\n",
    "1 2 1\n2 3 1\n1 3 1\n",
    "1 2 {'a': 1, 'b': 2}\n2 3 {'a': 1, 'b': 2}\n1 3 {}\n",
    "1 2 # first, of three\n2 3\n% more\n1 3 % last\n",
    '"1","2"\n"2","3"\n"1","3"\n',
    "1 2,\n2 3,\n1 3\n",
    "   source  target\n0       1       2\n1       2       3\n2       1       3\n",
    "sep=|\n1|2\n2|3\n1|3\n",
    "source target\n1 2\n2 3\n1 3\n",
    "u v\n1 2\n2 3\n1 3\n",
    "TARGET,Source\n2,1\n3,2\n3,1\n",
    "Id;Weight;Source;Target\n7;1;1;2\n8;1;2;3\n9;1;1;3\n",
    "weight,buyer,seller\n7,1,2\n8,2,3\n9,1,3\n",
    "FromNodeId\tToNodeId\n1\t2\n2\t3\n1\t3\n",
    "Letters from Fox to Penn\n\nSource,Target\n1,2\n2,3\n1,3\n",
    "My graph\nsource target\n1 2\n2 3\n1 3\n",
    "My graph,\nExported today,\nfrom,to\n1,2\n2,3\n1,3\n",
    "Edges\n1 2\n2 3\n1 3\n",
    "A very small graph\nu v\n1 2\n2 3\n1 3\n",
    ",0,1\n0,1,2\n1,2,3\n2,1,3\n",
    '"from" "to"\n"1" 1 2\n"2" 2 3\n"3" 1 3\n',
    "Source,Target\n1,2\n2,3\nSource,Target\n1,3\n",
    'Source,Target,Note\n1,2,"two\n# lines, ""quoted"""\n2,3,\n1,3,x\n',
    "# Directed graph\n# Nodes: 3 Edges: 6\n1 2\n2 3\n1 3\n",
]


@pytest.mark.parametrize("text", TRIANGLES_OF_NUMBERS)
def test_one_triangle_in_many_dialects(load, text):
    named = load(text).named
    assert named.names == ("1", "2", "3")
    assert edge_names(named) == pairs("1-2 2-3 1-3")


@pytest.mark.parametrize(
    "names",
    [
        ("u", "v", "w"),
        ("c", "p", "e"),
        ("cat", "cow", "crow"),
        ("node1", "node2", "node3"),
        ("0", "1", "2"),
        ("3", "1", "2"),
        ("01", "1", "001"),
        ("1.1", "1.10", "1"),
        ("1.0", "2.0", "3.0"),
        ("1", "1.000", "1.001"),
        ("1000", "1e3", "1E3"),
        ("Bob", "BOB", "bob"),
        ("-1", "-2", "1e3"),
        ("12345678901234567890", "12345678901234567891", "9" * 5000),
        ("C#", "F#", "50%"),
        ("O'Hara", 'six"', "Zoë"),
        ("<a>", "<b>", "<c>"),
        ("[a]", "[b]", "[c]"),
        ("GO:1", "GO:2", "GO:3"),
        ("1:30", "2:30", "3:30"),
        ("1-2", "2-3", "1-3"),
        ("f(x)", "f(y)", "f(z)"),
        ("v", "e", "t"),
    ],
    ids=lambda names: names[0],
)
@pytest.mark.parametrize("separator", " \t,;")
def test_names_stay_as_typed(load, names, separator):
    a, b, c = names
    named = load("".join(f"{u}{separator}{v}\n" for u, v in [(a, b), (b, c), (a, c)])).named
    assert named.names == names
    assert named.graph == {0: {1, 2}, 1: {0, 2}, 2: {0, 1}}


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("Ann Lee,Bob Ray\n", ("Ann Lee", "Bob Ray")),
        ("Lee, Ann\tRay, Bob\n", ("Lee, Ann", "Ray, Bob")),
        ("Lee, Ann;Ray, Bob\n", ("Lee, Ann", "Ray, Bob")),
        ('"Lee, Ann" "Bob ""B"" Ray"\n', ("Lee, Ann", 'Bob "B" Ray')),
        ('" a ", "#b"\n', (" a ", "#b")),
        ('"Weird Al" Y,Bob\n', ('"Weird Al" Y', "Bob")),
        ("Person A,Person B\nAnn,Bob\n", ("Ann", "Bob")),
        ("year,node2,node1\n1999,Bob,Ann\n", ("Ann", "Bob")),
        ("who,whom,weight\nAnn,Bob,2\n", ("Ann", "Bob")),
        ("Source,Target\n", ()),
        ("source target\nb a\nc a\nc b\n", ("b", "a", "c")),
        ("v u 1\nv t 1\nu t 1\n", ("v", "u", "t")),
        ("2 1\n1 3\n", ("2", "1", "3")),
        ("2 1 1 4\n1 3 1 5\n", ("2", "1", "3")),
        ("s a\na t\nsource target\n", ("s", "a", "t", "source", "target")),
        ("% bip unweighted\n1 1\n1 2\n", ("L1", "R1", "R2")),
    ],
)
def test_names_and_headers(load, text, names):
    assert load(text).named.names == names


def test_the_summary_counts_loops_and_repeats(load):
    assert load("a b\nb a\na b\nc c\n").summary() == (
        "edge list: 3 vertices, 1 edge; 1 loop dropped, 2 repeats or reverse arcs merged"
    )


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("from,to\na,b\n", "line 1 is a header row"),
        ("1,2\n2.0,3\n", "'2.0'"),
        ("a b 1\n", "ignored"),
        ("# Nodes: 9 Edges: 1\na b\n", "declares 9 vertices"),
    ],
)
def test_choices_are_announced(load, text, note):
    assert any(note in said for said in load(text).notes)


def test_an_ordinary_file_has_no_notes(load):
    assert load("1 2\n2 3\n1 3\n").notes == ()


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1 2\n2 3\n3\n", "line 3: expected two names"),
        ("5 1\n2 3\n4\n1 2\n", "line 3: expected two names"),
        ("a,b\nb,c\nc,\n", "line 3: expected two names"),
        ("a,b\n,c\n", "line 2: expected two names"),
        ("A a\tB b\nB b\tC c\nC c\n", "line 3: expected two names"),
        ('a,b\nb,"c\nc,d\n', "line 2: a quote"),
        ('a b\n"b c\n', "line 2: a quote"),
        ("Source,Target\nLee, Ann,Bob\n", "line 2: 3 cells"),
        ("from to\nAnn Lee Bob Ray\n", "line 2: 4 cells"),
        ("# Nodes: 4 Edges: 4\n1 2\n2 3\n", "line 1: declares 4 edges, but the file has 2"),
        ("% sym unweighted\n% 3 3 3\n1 2\n", "line 2: declares 3 edges, but the file has 1"),
        ("10 20 0.5\n" * 12 + "10 2", "line 13: the last row"),
        ("source,weight,since\nAnn,2,May\nBob,3,June\n", "--columns"),
        ("0 1 2 3\n1 2 3\n2 3\n", "adjacency lists"),
        ("a b c\nb c\n", "adjacency lists"),
        (",1,2,3\n1,0,1,1\n2,1,0,1\nx,1,1,0\n", "adjacency matrix"),
        ("0 1 1 0\n1 0 ? 0\n1 1 0 1\n", "adjacency matrix"),
        (",a,b,c\na,0,5,7\nb,5,0,n/a\nc,7,2,0\n", "line 3: expected a number"),
        ("1 2 2 3 1 3\n", "one long row"),
        ("graph G {\na -- b\n}\n", "DOT"),
        ("NAME : G1\nTYPE : HCP\nDIMENSION : 5\n", "TSPLIB"),
        ("IGRAPH U--- 3 2 --\n+ edges:\n0--1 0--2\n", "printed summary"),
        ("(0, 0) (0, 1)\n(0, 0) (1, 0)\n", "punctuation"),
        ("edge(1,2).\nedge(2,3).\n", "punctuation"),
        ("0) 1 2\n1) 0 2\n2) 0 1\n", "punctuation"),
        ("Ann 0.5\nBob 1.5\n", "always a decimal number"),
        ("1 2\n2 3\n1 3\nTotal edges: 3\n", "line 4: 'Total edges: 3' is unlike the edges"),
        ("1 2\n2 3\n1 3\nGraph 2\n1 2\n", "line 4: 'Graph 2' is unlike the edges"),
        ("1 2\n2 3\n1 3\n-1 -1\n", "line 4: '-1 -1' is unlike the edges"),
        ("4 9\n1 2\n2 3\n3 4\n", "may count"),
        (",0,1\n0,0,1\n1,1,0\n", "adjacency matrix"),
        ("1 1 0 0\n0 1 1 0\n0 0 1 1\n1 0 0 1\n", "adjacency matrix"),
        ("<!DOCTYPE html>\n<html lang=en>\n", "web page"),
        ("404: Not Found", "failed download"),
        ("Id,Label\n1,Ann\n", "table of nodes"),
    ],
)
def test_refusals(refusal, text, cause):
    assert cause in refusal(text)
