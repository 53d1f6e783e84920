"""The names and the faults of adjacency lists, records and literals."""

import pytest

import trikernel
from tests.interface.inputs.support import edge_names, pairs
from trikernel.tools.limits import Limits

NETWORKX = "#x.py\n# GMT Mon Jan  1 00:00:00 2024\n# \n"


@pytest.mark.parametrize(
    ("text", "names", "edges"),
    [
        ("b: c\na: b\n", "b a c", "a-b b-c"),
        ("C#: F# Go # a comment\n", "C# F# Go", "C#-F# C#-Go"),
        ("Graph 1, order 2.\n1 : 2;\n2 : 1;\n", "1 2", "1-2"),
        ("Graph 1, order 0.\n", "", ""),
        ("[(01, 1), (1.0, 1e3)]", "01 1 1e3", "01-1 1-1e3"),
        ("1: 2.0 3.0\n2: 1.0 3.0\n3: 1.0 2.0\n", "1 2 3", "1-2 1-3 2-3"),
        ("e\u0301: a\na: \xe9 b\n", "\xe9 a b", "a-\xe9 a-b"),
        ("#made by a script\na: b\n# b: c\n#TODO: more\nb: c\n", "a b c", "a-b b-c"),
        ("1: 2\n#2: 1 3\n2: 3\n", "1 2 3", "1-2 2-3"),
        ("[('NA', 'a')]", "NA a", "NA-a"),
        (r"""[("\u00e9", 'it\'s'), (u'#', "]")]""", "\xe9 it's # ]", "\xe9-it's #-]"),
        ("```python\n// two\n[(1, 2)]\n```\n", "1 2", "1-2"),
        ("0,,1\n0,0,1\n1,1,0\n", "1 2 3", "1-3 2-3"),
        ("{'v': ['e'], 'e': [], 'n': ['v']}", "v e n", "v-e v-n"),
        ("{'source': ['target'], 'target': []}", "source target", "source-target"),
        ('{"nodes": [], "links": []}', "", ""),
        ('{"links": [{"to": "a", "from": "b"}], "nodes": ["a", "b", "c"]}', "a b c", "a-b"),
        ('{"graph": {"nodes": {"a": {}, "b": {}}, "edges": [["a", "b"]]}}', "a b", "a-b"),
    ],
)
def test_names(load, text, names, edges):
    named = load(text).named
    assert (named.names, edge_names(named)) == (tuple(names.split()), pairs(edges))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("0: 1(5) 2(3)\n1: 2(1)\n2:\n", "line 1: '1(5)' is no plain name"),
        ("0: 1 5 2 3\n1: 0 5 2 7\n2: 0 3 1 7\n", "line 1: '5'"),
        ("1 -- 2 5\n2 -- 3 7\n3 -- 1 9\n", "weight"),
        ("0: 2 1 2\n1: 2 0 2\n2: 3 0 1 3\n3: 1 2\n", "may hold their lengths"),
        ("a: 0 1 1\nb: 1 0 1\nc: 1 1 0\n", "matrix"),
        ('{"row": [1, 1, 2], "col": [2, 3, 3]}', "source and target"),
        ("[(0, 0, 1), (1, 2, 2)]", "--format ends"),
        ("[[1, 2], [2, 3]]\n[[3, 4], [4, 5]]", "several lists of edges"),
        ("A a: B, C\nB, A a\nC: A a, B\n", "line 2: expected 'VERTEX: NEIGHBORS'"),
        ('var g = {"links": [{"id": 0, "source": 1, "target": 2}]}', "looks like JSON"),
        ("N=5\n1: 2\n2: 1\n", "line 1: declares 5 vertices, but the file has 2"),
        (NETWORKX + "0 1 2\n1 2\n", "line 4: '2'"),
        (NETWORKX + "0 2\n1 {}\n", "line 4: declares 2 neighbors"),
        ("Graph 1, order 3.\n0 : 1;\n1 : 0;\n", "line 1: declares 3 vertices"),
        ("Graph 1, order 2.\n0 : 1\n1 : 0;\n", "line 3: expected 'VERTEX : NEIGHBORS;'"),
        ("Graph 1, order 2.\n2 1\n0 2\n", "line 3: vertex 2 is too high"),
        ("t 2 2\nv 0\nv 1\ne 0 1\n", "line 1: declares 2 edges"),
        ("v 1\nv 2\ne 1 2\ne 2 3\n", "line 4: an edge ends at '3'"),
        ("[(0, 1),\n(0, 2), ..., (1, 2)]", "line 2: found '...'"),
        ("[(i, i + 1) for i in range(5)]", "code is not run"),
        ("[(0, 1), (1, max(2, 3))]", "code is not run"),
        ("[(0, 1]]", "this ] closes nothing"),
        ("[(0, 1), (1, 'a)]", "quote"),
        ("[(0, 1),, (1, 2)]", "comma"),
        ("[('a', 'b'), ('b',)]", "two ends"),
        ("[(0, None)]", "expected a vertex"),
        ("[(0, 1), ('1', 2)]", "without quotes"),
        ("[(0, [1, 2]), (1, [2])]", "at a list"),
        ("[((0, 1), 1), ((0, 2), 1), ((1, 2), 1)]", "a vertex, an edge"),
        ("{(0, 1): {}, (0, 2): {}, (1, 2): {}}", "edges or isolated"),
        ("order: user item\nuser: item\n", "--header or --no-header"),
        ("ann bob\nbob: cy\ncy: ann\n", "--header or --no-header"),
        ("a: b\n#tag: a b\n", "line 2: may be a comment"),
        ("#tag: a b\na: b\n", "line 1: may be a comment"),
        ("1: 2 NaN\n2: 3\n", "'NaN' is a missing value"),
        ("[(1, 2), (2, 'n/a')]", "'n/a' is a missing value"),
        ("US: CA NA\nCA: MX\n", "--format adjlist"),
        ("[]", "holds no edges"),
        ("Graph([(0, 1)], n=5)", "the argument 'n' is not understood"),
        ("{0: [1], 0: [2]}", "a key is repeated"),
        ("{0: [1], 2}", "a key"),
        ("{0: [(1, 5)], 1: []}", "'(1, 5)'"),
        ("{0: {'color': 'red'}}", "'color'"),
        ("{0: {0: 0, 1: 1}, 1: {0: 1, 1: 0}}", "'0'"),
        ("{'a': [0, 1, 1], 'b': [1, 0, 0], 'c': [1, 0, 0]}", "matrix"),
        ('{"message": "Not Found"}', "a pair"),
        ('{"nodes": [1, 2], "edges": [1, 2]}', "links"),
        ('{"edges": [[0, 0, 1, 2], [1, 2, 2, 3]]}', "as pairs"),
        ('{"nodes": [1, 1], "links": []}', "node '1' is declared twice"),
        ('{"nodes": [1],\n"links": [[1, 2]]}', "line 2: an edge ends at '2'"),
    ],
)
def test_faults(refusal, text, cause):
    assert cause in refusal(text)


def test_the_header_option_tells_a_title_from_a_list(load):
    text = "order: a b\na: b\n"
    assert edge_names(load(text, header=True).named) == pairs("a-b")
    assert edge_names(load(text, header=False).named) == pairs("a-b order-a order-b")


def test_code_in_a_literal_does_not_run(refusal, tmp_path):
    assert "code is not run" in refusal(f"[(0, open({str(tmp_path / 'made')!r}, 'w'))]")
    assert not (tmp_path / "made").exists()


def test_the_depth_of_a_literal_is_exact_and_may_pass_the_recursion_limit(load, refusal):
    text = "[(1, 2, " + "[" * 5000 + "]" * 5000 + ")]"
    assert load(text, limits=Limits(depth=5002)).named.names == ("1", "2")
    assert "--max-depth" in refusal(text, limits=Limits(depth=5001))


@pytest.mark.parametrize("extension", ["adjlist", "tgf", "lgl", "sif", "json"])
def test_an_empty_file_is_refused_whatever_its_name(refusal, extension):
    assert "holds no edges" in refusal("", f"g.{extension}")


@pytest.mark.filterwarnings("error")
def test_an_unknown_escape_keeps_its_backslash_with_no_warning(tmp_path):
    (path := tmp_path / "pairs.txt").write_text(r"[('a\d', 'b\x41'), ('b\x41', 'it\'s')]")
    assert set(trikernel.read(path)) == {"a\\d", "bA", "it's"}
