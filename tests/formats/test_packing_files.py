import re

import pytest

from trikernel.errors import InputError
from trikernel.examples import SMALL_EXAMPLES, example
from trikernel.formats.packing import read_packing
from trikernel.graph import graph_from
from trikernel.vertex_names import NamedGraph

BOWTIE = NamedGraph(
    graph_from([(0, 1), (0, 2), (1, 2), (2, 3), (2, 4), (3, 4)]),
    ("Ann Lee", "é", "7", "1.50", "12345678901234567890"),
)


@pytest.mark.parametrize(
    "content",
    [
        '# two triangles\n7 "Ann Lee" é\n\n7 1.50 12345678901234567890 # the other\n',
        "Ann Lee,é,7\r12345678901234567890,1.50,7".encode("utf-16"),
        "Ann Lee;é;7\n7;1.50;12345678901234567890\n".encode("cp1252"),
        '[["Ann Lee", "é", 7], [7, 1.50, 12345678901234567890]]',
        '{"k": [[1]], "packing": [["Ann Lee", "\\u00e9", "7"], [7, 1.50, 12345678901234567890]]}',
    ],
)
def test_one_packing_in_many_forms(saved, content):
    assert read_packing(saved(content), BOWTIE) == [(0, 1, 2), (2, 3, 4)]


@pytest.mark.parametrize("content", ["", "# none\n", "[]", '{"packing": []}'])
def test_the_empty_packing(saved, content):
    assert read_packing(saved(content), BOWTIE) == []


@pytest.mark.parametrize("name", SMALL_EXAMPLES)
def test_example_packings(name):
    assert read_packing(f"example:{name}", example(name)) == list(SMALL_EXAMPLES[name].packing)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("\n0 1 9\n", "line 2: the graph has no vertex '9'"),
        ("0 1\n", "line 1: a triangle needs three names, not 2"),
        ("0 1 1\n", "line 1: not a triangle: '1' is named twice"),
        ("0 1 3\n", "line 1: not a triangle: there is no edge between '0' and '3'"),
        ("0 1 2\n1 2 3\n", "line 2: the edge between '1' and '2' is used twice: see line 1"),
        ('{"a": [[]],\n"packing": [\n[0, 1, 2],\n[1, 2, 3]]}', "line 4, triangle 2: the edge"),
        ("[[0, 1, 2],\n", "line 1: this [ is never closed"),
        ("[0, 1, 2]", "triangle 1: expected a list of three names"),
        ('{"triangles": []}', "expected a list of triples"),
        pytest.param("[" * 100_000, "line 1: more than 100 levels", id="deep"),
    ],
)
def test_faults(saved, content, cause):
    with pytest.raises(InputError, match=re.escape(f"packing.txt: {cause}")):
        read_packing(saved(content, "packing.txt"), example("diamond"))


def test_an_example_without_a_packing():
    with pytest.raises(InputError, match="choose from"):
        read_packing("example:karate", example("karate"))
