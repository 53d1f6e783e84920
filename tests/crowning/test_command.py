"""`kernelize --method crown`, and `method=` in Python."""

import networkx as nx
import pytest

from proofs_as_tests.support.command import trikernel
from proofs_as_tests.support.corpus import graph6
from trikernel import InputError, kernelize

# Each 5-wheel packs 2 triangles and is covered by 3 edges. For the K4 those are 1 and 2.
NETWORK = nx.disjoint_union_all([nx.wheel_graph(6), nx.wheel_graph(6), nx.complete_graph(4)])


def run(options, *more):
    return trikernel(
        "kernelize", f"g6:{graph6(NETWORK)}", "--method=crown", *options.split(), *more
    )


@pytest.mark.parametrize(
    ("options", "label", "facts"),
    [
        ("", "Rules", ["idle", "cap x 1"]),
        ("", "Kernel", ["12 vertices", "20 edges"]),
        ("", "Bound", ["= 12 <=", "5 optimum", "component"]),
        ("-k 6", "Rules", ["cap x 1", "glue x 1"]),
        ("-k 6", "Bound", ["= 11 <=", "= 12.5", "k' = 5"]),
        ("-k 5", "Answer", ["yes", "Theorem B"]),
        ("-k 1", "Answer", ["yes", "trivial answer"]),
        ("--problem covering", "Bound", ["= 16 <=", "2 optimum"]),
        ("--problem covering -k 8", "Bound", ["= 16 <=", "2k' = 16", "k' = 8"]),
        ("--problem covering -k 7", "Answer", ["no", "Theorem A"]),
    ],
)
def test_the_report(options, label, facts):
    (line,) = (each for each in run(options).out.splitlines() if each.startswith(label))
    assert all(fact in line for fact in facts), line


def test_the_json_has_no_packing_and_the_written_kernel_is_the_glued_one(tmp_path):
    reply = run("-k 6 --json -o", tmp_path / "kernel.txt").json
    assert (reply["kernel"]["packing"], reply["rules"]) == (None, {"2": 7, "10": 1, "12": 1})
    written = nx.read_edgelist(tmp_path / "kernel.txt")
    assert nx.is_isomorphic(written, nx.Graph(reply["kernel"]["edges"])) and len(written) == 11


@pytest.mark.parametrize("options", ["--packing missing.txt", "--seed 0", "--schedule paper"])
def test_the_papers_options_are_refused_before_anything_is_written(options, tmp_path):
    outcome = run(options, "--certificate", tmp_path / "c")
    assert (outcome.status, outcome.out, [*tmp_path.iterdir()]) == (2, "", [])
    assert f"{options.split()[0]} means nothing with --method crown" in outcome.err


@pytest.mark.parametrize(
    ("name", "value"), [("packing", [(0, 1, 2)]), ("seed", 0), ("schedule", "paper")]
)
def test_the_papers_arguments_are_refused(name, value):
    with pytest.raises(InputError, match=f'^{name} means nothing with method="crown"'):
        kernelize(NETWORK, method="crown", **{name: value})


@pytest.mark.parametrize("method", ["Crown", None, ["crown"]])
def test_an_unknown_method_is_refused(method):
    with pytest.raises(InputError) as refusal:
        kernelize(NETWORK, method=method)
    assert all(word in str(refusal.value) for word in (repr(method), "paper", "odd-crown"))


def test_the_papers_method_is_the_default():
    assert [kernelize(NETWORK).method, kernelize(NETWORK, method="crown").method] == [
        "paper",
        "crown",
    ]
