"""checker.py, run on an edge list, says what it read and refuses what may be another graph."""

import pytest

from proofs_as_tests.support.certificates import graph_of
from proofs_as_tests.support.verified_checker import DOUBTFUL, READABLE, certificate
from trikernel.interface.inputs.vertex_names import number_vertices
from trikernel.tools.certificates import checker
from trikernel.tools.certificates.writing import edge_list_lines

PATH = certificate(graph_of("ab bc cd"), "paper")


@pytest.fixture
def check(tmp_path, capfd):
    def run_on(text, data):
        (tmp_path / "graph").write_bytes(text.encode(errors="surrogateescape"))
        (tmp_path / "certificate").write_bytes(data)
        status = checker.main([str(tmp_path / "graph"), str(tmp_path / "certificate")])
        return status, capfd.readouterr()[status == 2].strip()

    return run_on


@pytest.mark.parametrize(("text", "edges", "read"), READABLE)
def test_the_verdict_says_what_was_read_and_ignored(text, edges, read, check):
    status, said = check(text, certificate(number_vertices(map(tuple, edges.split())), "crown"))
    assert status == 0 and said.endswith(f" (read {read})")


@pytest.mark.parametrize(("text", "cause"), DOUBTFUL)
def test_a_doubtful_graph_is_refused(text, cause, check):
    status, said = check(text, PATH)
    assert status == 2 and cause in said and "trikernel convert" in said


@pytest.mark.parametrize(
    ("text", "data", "blamed"),
    [
        ("a b\nb c\n", PATH, "graph"),
        ("a b\nb c\nb d\n", PATH, "graph"),
        ("a b\nb c\nc d\n", PATH.replace(b'"a"', b'"b"'), "line 1"),
        ("a b\nb c\nc d\n", PATH.replace(b'"digest":"', b'"digest":"0'), "line 1"),
    ],
    ids=range(4),
)
def test_a_wrong_graph_is_told_from_a_wrong_certificate(text, data, blamed, check):
    status, said = check(text, data)
    assert status == 1 and said.startswith(f"REJECTED {blamed}:")


@pytest.mark.parametrize(
    "edges",
    [
        [("3", "2"), ("1", "2"), ("1", "3")],
        [("from", "to"), ("to", "a")],
        [("a", "a"), ("b", "b")],
        [("a", name) for name in ["b", "#c", "%", "d,e", "f:", "--", "(0, 1)", "g\th", '["i"]']],
    ],
)
def test_a_converted_graph_is_never_doubted(edges, check):
    named = number_vertices(edges)
    assert check("".join(edge_list_lines(named)), certificate(named, "paper"))[0] == 0
