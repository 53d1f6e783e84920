"""The core is one subgraph of the input, whatever the order, and in every release."""

from pathlib import Path
from random import Random

import networkx as nx
import pytest

import trikernel
from proofs_as_tests.support import literal
from proofs_as_tests.support.command import trikernel as command
from proofs_as_tests.support.corpus import random_networks

SAMPLES = Path(__file__).with_name("core_samples")
POWER = Path(__file__).parents[4] / "shared" / "graphs" / "power.graph"
each_problem = pytest.mark.parametrize("problem", ["packing", "covering"])


@each_problem
def test_it_is_a_subgraph_whose_optimum_is_lower_by_the_offset(problem):
    offsets = set()
    for network in random_networks(60, 4, 8):
        found = trikernel.core(network, problem)
        assert all(network.has_edge(*side) for side in found.edges)
        left = literal.optimum(found.to_networkx(), problem)
        assert literal.optimum(network, problem) == left + found.offset
        offsets.add((bool(found.edges), bool(found.offset)))
    assert len(offsets) >= 3


@each_problem
def test_no_order_of_the_input_changes_it(problem):
    network = nx.les_miserables_graph()
    expected = trikernel.core(network, problem)
    for seed in range(5):
        random = Random(seed)
        rows = [random.sample(side, 2) for side in random.sample(list(network.edges), 254)]
        found = trikernel.core(rows, problem)
        assert (found, found.edges, hash(found)) == (expected, expected.edges, hash(expected))


def test_cores_differ_by_edges_offset_or_problem():
    k5 = [*nx.complete_graph(5).edges]
    found = trikernel.core(k5)
    assert found == trikernel.core([*k5, (4, 5)]) == trikernel.core([(u + 0.0, v) for u, v in k5])
    assert found != trikernel.core([*k5, (4, 5), (5, 6), (4, 6)])
    assert found != trikernel.core([(u + 1, v + 1) for u, v in k5])
    assert found != trikernel.core(k5, "covering")
    assert found != k5


def test_names_stay_as_they_are_and_sort_as_text():
    found = trikernel.core(nx.complete_graph([9, 10, "10", (0, 1), "é"]))
    assert found.edges[:4] == (((0, 1), 10), ((0, 1), "10"), ((0, 1), 9), ((0, 1), "é"))
    assert found.to_json()["edges"][-1] == ["9", "é"]


@pytest.mark.parametrize("sample", sorted(SAMPLES.glob("[clp]*")), ids=lambda path: path.name)
def test_the_frozen_samples_are_written_byte_for_byte(sample, tmp_path):
    """These are a promise. If one fails, mend the code, and never the sample."""
    source = "example:les-miserables"
    if not sample.name.startswith("les"):
        header, *rows = (SAMPLES / "graph.csv").read_bytes().splitlines(keepends=True)
        Random(sample.name).shuffle(rows)
        (source := tmp_path / "shuffled.csv").write_bytes(b"".join([header, *rows]))
    problem, written = sample.stem.rpartition("-")[2], tmp_path / sample.name
    assert command("core", source, "--problem", problem, "-o", written).status == 0
    assert written.read_bytes() == sample.read_bytes()


@pytest.mark.parametrize(("problem", "edges", "offset"), [("packing", 29, 2), ("covering", 29, 3)])
def test_the_json_has_sorted_pairs_of_names(problem, edges, offset):
    """An ear goes with one edge of a K5, and a lone K4 goes. A wheel and a second K5 stay."""
    report = command("core", SAMPLES / "graph.csv", "--problem", problem, "--json").json
    assert (len(report["edges"]), report["offset"], report["problem"]) == (edges, offset, problem)
    assert report["edges"] == sorted(map(sorted, report["edges"]))


@pytest.mark.skipif(not POWER.exists(), reason="needs ../shared/graphs/power.graph")
@pytest.mark.parametrize(
    ("problem", "expected"), [("packing", (25, 56, 364)), ("covering", (37, 82, 374))]
)
def test_the_power_grid_against_an_independent_program(problem, expected):
    report = command("core", POWER, "--problem", problem, "--json").json
    vertices = {name for side in report["edges"] for name in side}
    assert (len(vertices), len(report["edges"]), report["offset"]) == expected


def test_the_input_is_not_overwritten(tmp_path):
    (path := tmp_path / "graph.txt").write_text(text := "a b\nb c\na c\n")
    assert command("core", path, "-o", path).status == 2
    assert path.read_text() == text
