"""The specification's public face: `paper.kernelize`, and a folder that stands alone."""

import json
import shutil
import subprocess
import sys
from dataclasses import FrozenInstanceError, fields
from pathlib import Path

import networkx as nx
import pytest

from proofs_as_tests.support import literal
from proofs_as_tests.support.corpus import atlas, random_networks
from trikernel import paper
from trikernel.paper import discharging, lemmas, rules, steps
from trikernel.paper.definitions import Problem

TAILED = [(0, 1), (0, 2), (1, 2), (2, 3)]
ALONE = """
import json, sys
sys.path.insert(0, sys.argv[1])
from copied import discharging, kernelize, lemmas
kernel = kernelize(json.loads(sys.argv[2]), 1, "covering")
s = discharging.structure_of(kernel)
held = [it.holds for it in lemmas.kernel_bound(s, discharging.discharge(s))]
others = {name.partition(".")[0] for name in sys.modules} - sys.stdlib_module_names
print(json.dumps([sorted(kernel.V), held, sorted(others)]))
"""


def test_a_copy_of_the_folder_runs_alone_under_another_name(tmp_path):
    shutil.copytree(Path(paper.__file__).parent, tmp_path / "copied")
    command = [sys.executable, "-I", "-S", "-c", ALONE, tmp_path, json.dumps(TAILED)]
    said = json.loads(subprocess.check_output(command, cwd=tmp_path, timeout=60))
    assert said == [[0, 1, 2], [True], ["__main__", "copied"]]


@pytest.mark.mutation
def test_the_interface():
    kernel = paper.kernelize([(1, 0), *TAILED, (3, 3)], 1, "covering")
    assert (kernel.V, kernel.E, kernel.k, kernel.S) == ({0, 1, 2}, {*TAILED[:3]}, 1, {(0, 1, 2)})
    assert paper.kernelize(iter(TAILED), 0, "covering") == "no"
    assert paper.kernelize(TAILED, 0) == paper.kernelize([], 0, "covering") == "yes"
    assert paper.kernelize(TAILED, None).k is None
    assert {(0, 1, 2)} == paper.kernelize(TAILED[:3], 1).S


@pytest.mark.mutation
@pytest.mark.parametrize("least", [-9, 0, 10**20])
def test_a_split_takes_the_next_unused_number(least):
    bowtie = [(least + u, least + v) for u, v in nx.windmill_graph(2, 3).edges]
    assert set(range(least, least + 6)) == paper.kernelize(bowtie, 2).V


@pytest.mark.mutation
@pytest.mark.parametrize(
    ("arguments", "error"),
    [
        (([("a", "b")], 1), TypeError),
        (([(0, 1.5)], 1), TypeError),
        ((TAILED, 1.5), TypeError),
        ((TAILED, 1, "hitting"), ValueError),
    ],
)
def test_bad_input_is_refused(arguments, error):
    with pytest.raises(error):
        paper.kernelize(*arguments)


@pytest.mark.parametrize("problem", ["packing", "covering"])
def test_against_brute_force_optima(problem):
    outcomes = set()
    for network in [*atlas(6), *random_networks(40, 7, 10)]:
        best = literal.optimum(network, problem)
        for k in {-1, 0, best - 1, best, best + 1}:
            result = paper.kernelize(network.edges, k, problem)
            if isinstance(result, str):
                is_yes = {"yes": True, "no": False}[result]
            else:
                kernel = nx.Graph(list(result.E))
                assert set(kernel) == result.V
                assert len(result.V) <= 3 * len(result.S) <= 3 * result.k <= 3 * k
                assert literal.is_packing(kernel, result.S)
                assert literal.is_maximal(kernel, result.S)
                is_yes = literal.is_yes(literal.optimum(kernel, problem), problem, result.k)
            assert is_yes == literal.is_yes(best, problem, k), (network.edges, k)
            outcomes.add((isinstance(result, str), is_yes))
    assert len(outcomes) == 4


def test_keeping_s_after_a_crown_would_give_another_kernel():
    network = nx.from_graph6_bytes(b"GiRqew")
    assert {(1, 6), (1, 8), (6, 8)} == paper.kernelize(network.edges, None).E

    kept = paper.Instance(
        frozenset(network), frozenset(network.edges), None, Problem.PACKING, frozenset(), spare=8
    )
    while step := rules.next_step(kept):
        kept = steps.after(kept, step)
    assert len(kept.V) == 7


def test_values_are_immutable():
    """Instances and steps can be hashed, so all that they hold is immutable too."""
    kinds = set()
    for network in random_networks(12, 7, 10):
        E = frozenset(tuple(sorted(side)) for side in network.edges)
        start = paper.Instance(frozenset(network), E, None, Problem.PACKING, frozenset(), 99)
        run = list(rules.run(start))
        assert len(set(run)) == len(run)
        assert list(rules.run(start)) == run
        s = discharging.structure_of(run[-1][1])
        ledger = discharging.discharge(s)
        for value in (start, s, ledger, *lemmas.kernel_bound(s, ledger), *(it for it, _ in run)):
            kinds.add(type(value))
            with pytest.raises(FrozenInstanceError):
                setattr(value, fields(value)[0].name, None)
    assert len(kinds) >= 9
