"""A table is read as it was meant, or refused with the option that settles it."""

from itertools import combinations, permutations

import networkx as nx
import pandas as pd
import pytest

from tests.interface.inputs.support import edge_names, pairs
from trikernel.interface.inputs.vertex_names import number_vertices
from trikernel.interface.outputs.graphs import render_graph

K3, ONE_TWO_THREE = "a-b a-c b-c", "1-2 1-3 2-3"
AS_THEY_ARE = {"format": "edgelist"}


@pytest.mark.parametrize(
    ("text", "edges"),
    [
        ("1 2\n#3 4\n%5 6\n2 3\n1 3\n", ONE_TWO_THREE),
        ("from,to\n1,2\n#3,4\n2,3\n1,3\n", ONE_TWO_THREE),
        ("#source target\na b\n# c d\n#not an edge\n#--- ---\nb c\na c\n", K3),
        ("#my graph\na b\nb c\na c\n", K3),
        ("#node1,node2\na,b\nb,c\na,c\n", K3),
        ("g7,g9\ng3,g4\n", "g7-g9 g3-g4"),
        ("a b\nc d\n", "a-b c-d"),
        ("a,#b\n#b,c\n", "a-#b #b-c"),
        ("from,to\n1,2\n2,#3\n#3,1\n", "1-2 2-#3 1-#3"),
        ("1 2\n2 #3\n#3 1\n#4 1\n", "1-2 2-#3 1-#3"),
        ("from,to\n1,NaN\n2,NaN\n1,2\n", "1-2"),
        ("1 2\n2 nan\n2 3\nNULL 3\n1 3\n", ONE_TWO_THREE),
        ('"from","to"\n"1","2"\n"2","n/a"\n"2","3"\n"1","3"\n', ONE_TWO_THREE),
        ("Source,Target\n1,2\n1,3\n2,3\n#REF!,1\n3,NaN\n", ONE_TWO_THREE),
        ("Source,Target\n1,2.0\n1,3.0\n2,3.0\n", ONE_TWO_THREE),
        ("from,to\n1,2\n2,3\n1,3\n3,-nan\n2,-inf\n1,-1.#IND\n", ONE_TWO_THREE),
        ("who,whom,goals\na,b,1\nb,c,2\na,c,0\n", K3),
        ("x,y,p\n1,2,0.5\n2,3,0.1\n1,3,1\n", ONE_TWO_THREE),
        ("time,u,v\n7,1,2\n8,2,3\n9,1,3\n", ONE_TWO_THREE),
        ("a 1 {}\nb 1 {}\n", "a-1 b-1"),
        ("a b friend\nb c foe\na c friend\n", K3),
    ],
)
def test_one_sensible_reading_needs_no_option(load, text, edges):
    assert edge_names(load(text).named) == pairs(edges)


def test_a_vertex_whose_name_starts_like_a_comment_keeps_its_row(load):
    named = load("from,to\na,b\n% fat,a\n% a remark,a\nb,% fat\n").named
    assert sorted(named.names) == ["% fat", "a", "b"]
    assert len(edge_names(named)) == 3


@pytest.mark.parametrize(
    ("text", "options", "edges"),
    [
        ("from,to\n#a,b\n#a,c\nb,c\n", AS_THEY_ARE, "#a-b #a-c b-c"),
        ("from,to\n%a,%b\n", AS_THEY_ARE, "%a-%b"),
        ("#a b\n#a c\nb c\n", AS_THEY_ARE, "#a-b #a-c b-c"),
        ("a b\n#tag a\n", AS_THEY_ARE, "a-b #tag-a"),
        ("id,from,to\n#1,a,b\n#2,b,c\nx,a,c\n", AS_THEY_ARE, K3),
        ("EU,NA\nAS,NA\n", AS_THEY_ARE, "EU-NA AS-NA"),
        ("Source,Target\nEU,NA\nAS,NA\n", AS_THEY_ARE, "EU-NA AS-NA"),
        ("match,home,away\n7,1,2\n8,2,3\n9,1,3\n", {"columns": "2,3"}, ONE_TWO_THREE),
        ("paper,author,coauthor\np1,a,b\np2,b,c\np3,a,c\n", {"columns": "2,3"}, K3),
        ("author,venue,coauthor\na,x,b\nb,x,c\na,y,c\n", {"columns": "1,3", "header": True}, K3),
        ("p1,p2,p3\n1,2,4\n2,3,5\n1,3,6\n", {"columns": "1,2"}, ONE_TWO_THREE),
        ("Tree A\tPlot\tTree B\na\tx\tb\nb\tx\tc\na\ty\tc\n", {"columns": "1,3"}, K3),
        ("a knows b\n", {"columns": "1,3"}, "a-b"),
        ("x 1 2\ny 3 4\n", {"columns": "2,3"}, "1-2 3-4"),
        ("V1,V2,V3\n1,0.7,2\n1,0.7,3\n2,0.1,3\n", {"columns": "1,3"}, ONE_TWO_THREE),
        ("Source,Target\n2,1\n2,NA\n1,NA\n", AS_THEY_ARE, "1-2 1-NA 2-NA"),
        ("Source,Target\n2,1\n2,1.0\n1,1.0\n", AS_THEY_ARE, "1-2 1-1.0 2-1.0"),
        ("7 a b\n7 b c\n9 a c\n", {"columns": "2,3"}, K3),
        ("# id source target\n7 1 2\n8 2 3\n9 1 3\n", {"columns": "2,3"}, ONE_TWO_THREE),
        ("who whom\na b\nb c\na c\n", {"header": True}, K3),
        ("who,whom\na,b\nc,d\n", {"header": True}, "a-b c-d"),
        ("0,1\na,b\nb,c\na,c\n", {"header": True}, K3),
        ("from,to\n#1,#2\n4,5\n", AS_THEY_ARE, "#1-#2 4-5"),
        ("col_0,col_1\na,b\nb,c\na,c\n", {"header": True}, K3),
        ("x,y\na,b\nb,c\na,c\n", {"header": True}, K3),
        ('"V1","V2","V3"\n"x","a","b"\n"x","b","c"\n"y","a","c"\n', {"columns": "2,3"}, K3),
        ("9 20\n1 2\n2 3\n", {"header": False}, "9-20 1-2 2-3"),
    ],
)
def test_a_guess_is_refused_until_an_option_settles_it(load, refusal, text, options, edges):
    message = refusal(text)
    assert all(f"--{option}" in message for option in options)
    assert edge_names(load(text, **options).named) == pairs(edges)


def test_a_file_of_only_marked_rows_is_never_the_empty_graph(load, refusal):
    text = "#a,#b\n#b,#c\n"
    assert "--separator" in refusal(text, **AS_THEY_ARE)
    assert edge_names(load(text, separator=",", **AS_THEY_ARE).named) == pairs("#a-#b #b-#c")


def test_columns_never_turn_a_header_into_an_edge(load, refusal):
    assert "--header" in refusal("who,where,whom\na,x,b\nb,x,c\n", columns="1,3")
    assert edge_names(load("Title\nfrom,x,to\na,x,b\n", columns="1,3").named) == pairs("a-b")
    assert edge_names(load("a x b\nb x c\na y c\n", columns="1,3").named) == pairs(K3)


@pytest.mark.parametrize(
    ("usual", "odd"),
    [
        ("1", "1.0"),
        ("100000", "1e+05"),
        ("12000000", "1.2E7"),
        ("3", "3.000000000000000000e+00"),
        ("12", "\uff11\uff12"),
        ("caf\xe9", "cafe\u0301"),
        ("Ann Lee", "Ann\xa0Lee"),
    ],
)
def test_two_spellings_are_one_vertex_in_any_order(load, usual, odd):
    for rows in permutations([f"{usual},7\n", f"8,{odd}\n", "7,8\n", f"{odd},{usual}\n"]):
        loaded = load("from,to\n" + "".join(rows))
        assert edge_names(loaded.named) == set(map(frozenset, combinations([usual, "7", "8"], 2)))
        assert (len(loaded.named.names), loaded.loops, loaded.repeats) == (3, 1, 0)


def test_the_karate_club_after_dropna(load):
    edges = nx.karate_club_graph().edges
    frame = pd.DataFrame([*edges, (0, None)], columns=["Source", "Target"]).dropna()
    expected = {frozenset(map(str, edge)) for edge in edges}
    assert edge_names(load(frame.to_csv(index=False)).named) == expected


@pytest.mark.parametrize("format", ["edgelist", "tsv", "csv"])
@pytest.mark.parametrize("names", ["1 1.0 2", "1 2 NaN", "EU NA OC", "e\u0301 z \xe9"])
def test_what_we_write_keeps_such_names_apart(load, format, names):
    in_order = [*combinations(names.split(), 2)]
    for edges in (in_order, in_order[::-1], in_order[:2]):
        text = render_graph(number_vertices(edges), format)
        assert edge_names(load(text).named) == set(map(frozenset, edges))
    # A core is written in this order, and its bytes are fixed.
    rows = "".join(f"{u},{v}\n" for u, v in in_order)
    assert render_graph(number_vertices(in_order), "csv") == f"Source,Target\n{rows}"
