import pytest

from tests.formats.support import assert_names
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
    ("content", "line", "facts"),
    [
        ("\n0 1 9\n", 2, "9"),
        ("0 1\n", 1, "three 2"),
        ("0 1 1\n", 1, "1 twice"),
        ("0 1 3\n", 1, "0 3"),
        ("0 1 2\n1 2 3\n", 2, "1 2 twice"),
        ('{"a": [[]],\n"packing": [\n[0, 1, 2],\n[1, 2, 3]]}', 4, "1 2 twice"),
        ("[[0, 1, 2],\n", 1, "["),
        ("[0, 1, 2]", None, "1 three"),
        ('{"triangles": []}', None, "packing"),
        pytest.param("[" * 100_000, 1, "--max-depth", id="deep"),
    ],
)
def test_faults(saved, content, line, facts):
    with pytest.raises(InputError) as caught:
        read_packing(saved(content, "packing.txt"), example("diamond"))
    assert_names(str(caught.value).partition("packing.txt: ")[2], line, facts)


def test_an_example_without_a_packing():
    with pytest.raises(InputError, match="diamond"):
        read_packing("example:karate", example("karate"))
