import pytest

from tests.interface.inputs.support import assert_names
from trikernel.auditing.examples import SMALL_EXAMPLES
from trikernel.engine.mutable_graph import graph_from
from trikernel.errors import InputError
from trikernel.interface.inputs.examples import example
from trikernel.interface.inputs.packing import read_packing
from trikernel.interface.inputs.vertex_names import NamedGraph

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


def k4(*names):
    return NamedGraph(graph_from([(u, v) for v in range(4) for u in range(v)]), names)


@pytest.mark.parametrize("content", ["#a b c\n", "# one\n#a,b,c\n", "#x y z\n#a\tb\tc\n"])
def test_a_row_of_three_vertices_is_no_comment(saved, content):
    assert read_packing(saved(content), k4("#a", "b", "c", "d")) == [(0, 1, 2)]


def test_a_name_may_be_spelled_as_another_program_does(saved):
    assert read_packing(saved("1.0 e\u0301 2\n"), k4("1", "é", "2.0", "d")) == [(0, 1, 2)]
    assert read_packing(saved("1.0 b c\n"), k4("1", "1.0", "b", "c")) == [(1, 2, 3)]
    with pytest.raises(InputError, match="no vertex"):
        read_packing(saved("1.00 b c\n"), k4("1", "1.0", "b", "c"))
    with pytest.raises(InputError, match="twice"):
        read_packing(saved("1 1.0 b\n"), k4("1", "b", "c", "d"))


def test_a_packing_in_an_unknown_encoding_is_told_what_to_do(saved):
    with pytest.raises(InputError, match="as UTF-8"):
        read_packing(saved("a b c\n".encode("utf-16-le")), k4("a", "b", "c", "d"))
