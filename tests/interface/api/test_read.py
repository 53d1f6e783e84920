"""`trikernel.read`."""

import networkx as nx
import pytest

import trikernel
from proofs_as_tests.support import command
from trikernel import read

pytestmark = pytest.mark.filterwarnings("error")


@pytest.fixture
def path(tmp_path):
    return tmp_path / "graph.txt"


def test_a_file_gives_the_kernel_that_the_command_line_gives(path):
    network = nx.les_miserables_graph()
    network.add_node("alone")
    nx.write_graphml(network, path)
    graph = read(path)
    assert list(graph) == list(network)
    assert nx.utils.edges_equal(graph.edges, network.edges)
    printed = command.trikernel("kernelize", path, "--json").json
    assert trikernel.kernelize(graph).to_json()["kernel"] == printed["kernel"]


def test_graphs_that_are_not_files():
    assert (len(read("example:karate").edges), len(read("g6:C~").edges)) == (78, 6)


@pytest.mark.parametrize(
    ("content", "options"),
    [
        (b"a|x|b\n", {"separator": "|", "columns": (1, 3)}),
        (b"a x b\n", {"columns": "1,3"}),
        (b"a b\n", {"format": "edgelist", "header": False, "encoding": "cp1251", "pick": 1}),
    ],
)
def test_reading_options(path, content, options):
    path.write_bytes(content)
    assert list(read(path, **options).edges) == [("a", "b")]


def test_a_note_is_a_warning_at_the_callers_line(path):
    path.write_text("from,to\nAnn,Bob\n")
    with pytest.warns(UserWarning, match="header") as caught:
        read(path)
    assert [each.filename for each in caught] == [__file__]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"max_vertices": 2}, "vertices"),
        ({"max_edges": 2}, "edges"),
        ({"max_triangles": 0}, "triangles"),
        ({"max_bytes": 2}, "bytes"),
        ({"max_depth": 1}, "nesting"),
        ({"max_edges": None}, "max_edges"),
        ({"header": 0}, "header"),
        ({"format": 7}, "format"),
        ({"pick": "1"}, "pick"),
    ],
)
def test_limits_and_bad_options(path, options, cause):
    path.write_text("[(0, 1), (0, 2), (1, 2)]")
    with pytest.raises(trikernel.InputError) as caught:
        read(path, **options)
    assert cause in str(caught.value).removeprefix(str(path))


def test_what_is_no_file(path):
    for source in (path, 3):
        with pytest.raises(trikernel.InputError):
            read(source)
