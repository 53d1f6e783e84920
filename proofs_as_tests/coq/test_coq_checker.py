"""The checker that is extracted from Coq and checker.py give the same verdict, on the same line."""

import io
import json
import re
import resource
import shutil
import subprocess
import sys
from collections import Counter
from contextlib import suppress
from itertools import pairwise, product
from pathlib import Path
from random import Random

import networkx as nx
import pytest

from proofs_as_tests.coq import damage
from proofs_as_tests.coq.toolchain import SECONDS, build, run
from support.certificates import as_bytes, graph_of
from support.corpus import atlas, plain, random_networks
from support.edge_list import rows
from support.verified_checker import CHECKER, DOUBTFUL, METHODS, READABLE, certificate
from trikernel.certificates import checker
from trikernel.examples import SMALL_EXAMPLES, example
from trikernel.formats.read import read_graph
from trikernel.vertex_names import NamedGraph, number_vertices

pytestmark = pytest.mark.timeout(SECONDS)
ROOT = Path(__file__).parents[2]
SAMPLES = sorted((ROOT / "tests" / "certificates").glob("version_*/*.jsonl"))
PROBLEMS = ("packing", "covering")
PACKAGES = "ocaml-findlib libyojson-ocaml-dev libsha-ocaml-dev libuutf-ocaml-dev"
PENDANT = graph_of("ab ac bc cd")


@pytest.fixture(scope="module", autouse=True)
def built():
    build()
    query = ["ocamlfind", "query", "yojson", "sha", "uutf"]
    if not shutil.which(query[0]) or subprocess.run(query, capture_output=True).returncode:
        pytest.skip(f"The verified checker was skipped. To run it: apt-get install {PACKAGES}")
    build("checker")


def execute(*arguments, **options):
    done = subprocess.run([CHECKER, *arguments], capture_output=True, text=True, **options)
    assert (done.stdout + done.stderr).count("\n") == 1, done
    return done.returncode, (done.stderr if done.returncode == 2 else done.stdout).strip()


@pytest.fixture
def check(tmp_path):
    def run_on(graph, data, **options):
        edges = graph if isinstance(graph, bytes) else "".join(rows(graph)).encode()
        (tmp_path / "graph").write_bytes(edges)
        (tmp_path / "certificate").write_bytes(data)
        return execute(tmp_path / "graph", tmp_path / "certificate", **options)

    return run_on


@pytest.fixture
def agreed(check):
    """The line that both checkers reject, or None if both verify the same claim."""

    def compare(named, data):
        data = data if isinstance(data, bytes) else as_bytes(data)
        status, said = check(named, data)
        try:
            claim = checker.verify(
                [*map(str, named.names)], named.spelled_edges(), io.BytesIO(data)
            )
        except checker.Rejected as rejected:
            expected = 1, f"REJECTED line {rejected.line}"
            start = said.partition(":")[0].replace("MISMATCH", "REJECTED line 1")
            assert (status, start) == expected, (said, rejected, data)
            return rejected.line
        assert (status, said.partition(" (read")[0]) == (0, checker.verdict(claim)), data
        return None

    return compare


def numbered(network):
    return NamedGraph(plain(network), tuple(range(len(network))))


def parsed(data):
    return [json.loads(line) for line in data.splitlines()]


def graph_beside(sample):
    return read_graph(str(sample.parent / "graph.txt")).named


def deep(*values):
    return pytest.param(*values, marks=pytest.mark.deep)


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_the_frozen_samples_are_verified(sample, agreed):
    assert agreed(graph_beside(sample), sample.read_bytes()) is None
    assert execute(sample.parent / "graph.txt", sample)[0] == 0


@pytest.mark.parametrize(("most", "ks"), [(6, 1), deep(7, 9)])
def test_the_certificates_of_the_census_are_verified(most, ks, agreed):
    random = Random(0)
    for network, method, problem in product(atlas(most), METHODS, PROBLEMS):
        named = numbered(network)
        for k in random.sample([None, *range(-1, 7)], ks):
            assert agreed(named, certificate(named, method, problem, k)) is None


def test_a_kernel_is_stated_in_full(check):
    assert check(PENDANT, certificate(PENDANT, "paper", "covering", 1)) == (
        0,
        "VERIFIED covering, k = 1: optimum(input) = optimum(kernel) + 0; "
        "|V| = 3 <= 3|S| = 3 <= 3k', with k' = 1 (read 4 vertices and 4 edges)",
    )


def lines_of_every_kind():
    """For each kind of line, the places where it occurs in a true certificate."""
    certificates = [(graph_beside(sample), sample.read_bytes()) for sample in SAMPLES]
    graphs = [*map(example, SMALL_EXAMPLES), *map(numbered, random_networks(20, 7, 11))]
    for named, method, problem, k in product(graphs, METHODS, PROBLEMS, (None, 0, 5)):
        certificates.append((named, certificate(named, method, problem, k)))
    found = {}
    for named, data in certificates:
        for place, line in enumerate(lines := parsed(data)):
            found.setdefault(damage.kind_of(line), []).append((named, lines, place))
    return found


@pytest.mark.parametrize("each", [1, deep(25)])
def test_damage_to_each_field_of_each_kind_of_line_gets_the_same_verdict(each, agreed):
    found, random = lines_of_every_kind(), Random(0)
    assert {kind for kind, _ in found} == {"header", "claim", *checker.STEPS, *checker.CROWN_STEPS}
    assert {rule for kind, rule in found if kind in ("swap", "decide")} == {1, 5, 6, 7, 8, "A", "B"}
    outcomes = Counter()
    for places in found.values():
        for named, lines, place in random.choices(places, k=each):
            for wrong in damage.with_damage(lines, place, random):
                line = agreed(named, wrong)
                outcomes["harmless" if line is None else line == place + 1] += 1
    assert min(outcomes["harmless"], outcomes[True], outcomes[False]) >= 20, outcomes


@pytest.mark.parametrize("count", [15, deep(1000)])
def test_guessed_steps_get_the_same_verdict(count, agreed):
    """Damage seldom gets past the first checks of a step. These are well formed, and reach all."""
    random, seen = Random(0), set()
    for network in [*random_networks(count, 4, 8), *[nx.complete_graph(4)] * 8]:
        named = numbered(network)
        for method in METHODS:
            header = parsed(certificate(named, method, random.choice(PROBLEMS)))[0]
            for step in damage.guesses(network, random):
                seen.add((step["step"], agreed(named, [header, step]) == 3))
    assert len(seen) == 14, seen  # each of the seven, both taken and refused


@pytest.mark.parametrize(("most", "orders"), [(6, 1), deep(7, 6)])
def test_any_matching_in_any_order_gets_the_same_verdict(most, orders, agreed):
    random, passed = Random(0), Counter()
    for network, problem in product(atlas(most)[1:], PROBLEMS):
        if min(degree for _, degree in network.degree) >= 2:
            named = numbered(network)
            header = parsed(certificate(named, "crown", problem))[0]
            for _ in range(orders):
                step = {"step": "irreducible", "matching": damage.matchings(network, random)}
                passed[agreed(named, [header, step]) == 3] += 1
    assert min(passed[True], passed[False]) >= 10


def claim_after(named, lines):
    """The claim that these lines lead to, whether or not it meets its bound."""
    header, *steps = parsed(as_bytes(lines))
    replay = checker.replay_for([*map(str, named.names)], named.spelled_edges(), header)
    for step in steps:
        replay.take(step)
    replay.check_bound = lambda _: None
    question = {"problem": replay.problem, "k": replay.k, "offset": replay.offset}
    kernel = None if replay.answer else replay.kernel()
    return {"claim": {**question, "answer": replay.answer, "kernel": kernel}}


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_the_bounds_fall_at_the_same_k_and_the_same_step(sample, agreed):
    named, (header, *steps, _) = graph_beside(sample), parsed(sample.read_bytes())
    trials = [[{**header, "k": k}, *steps] for k in range(-1, 22)]
    trials += [[{**header, "k": None}, *steps[:end]] for end in range(len(steps))[-8:]]
    verdicts = set()
    for lines in trials:
        with suppress(checker.Rejected):  # the answer does not hold for this k
            lines.append(claim_after(named, lines))
        verdicts.add(agreed(named, lines) is None)
    assert verdicts == {True, False}


def test_a_certificate_cut_anywhere_is_rejected(agreed):
    data = certificate(PENDANT, "paper")
    for end in [*range(0, len(data) - 1, 7), len(data) - 2]:
        assert agreed(PENDANT, data[:end])
    assert agreed(PENDANT, data[:-1]) is None  # only the last newline is missing


@pytest.mark.parametrize(
    ("old", "new", "line"),
    [
        (b"\n", b"\r\n", None),
        (b'{"format"', b'\xef\xbb\xbf {"format"', None),
        (b'"vertex":3', b'"\\u0076ertex" : 3', None),
        (b"[[0,1,2]]}", b"[[-0,1,2]]}", None),
        (b'"vertex":3', b'"vertex":3,"vertex":3', 3),
        (b'"vertex":3', b"vertex:3", 3),
        (b'"vertex":3', b'"vertex":03', 3),
        (b'"vertex":3', b'"vertex":3,', 3),
        (b'"vertex":3', b'"vertex":3/**/', 3),
        (b'"vertex":3', b'"vertex":NaN', 3),
        (b'"vertex":3', b'"vertex":%d' % (2**63 + 3), 3),
        (b'"vertex":3', b'"vertex":%d' % (2**62 - 1), 3),
        (b'"vertex":3}', b'"vertex":3}{}', 3),
        (b'"vertex":3}', b'"vertex":3}\n', 4),
        (b'"vertex":3', b'"vertex":"\\ud800"', 3),
        (b'"vertex":3', b'"vertex":"\xff"', 3),
        (b'"vertex":3', b'"vertex":' + b"[" * 500_000, 3),
        (b'"vertex":3', b'"vertex":' + b" " * 2_000_000 + b"3", 3),
        (b"[2,3]", b"(2,3)", 2),
        (b'"k":null', b'"k":' + b"9" * 5000, 1),
        (b'"vertices":3', b'"vertices":%d' % 10**18, 5),
        (b"}}}\n", b"}}}\n\n", 6),
    ],
    ids=lambda value: repr(value)[:30],
)
def test_only_strict_json_is_read(old, new, line, agreed):
    data = certificate(PENDANT, "paper")
    assert old in data
    assert agreed(PENDANT, data.replace(old, new)) == line


@pytest.mark.parametrize("k", [10**40, -(10**40), 2**62, -(2**62), 2**62 - 1])
def test_k_has_no_limit(k, agreed):
    wheel = numbered(nx.wheel_graph(6))
    for method, problem in product(METHODS, PROBLEMS):
        assert agreed(wheel, certificate(wheel, method, problem, k)) is None


def test_any_name_can_be_given(agreed):
    names = ["a b", "#c", '"d', '["e"]', "", "\\", "\x7f\x08\x0c\n\x01", "é", "\ufeff", "\uffff"]
    names += ["\U0001f600", "x\xa0y", "/", "10", "9"]
    named = number_vertices([*pairwise(names), (names[0], names[2])])
    assert agreed(named, certificate(named, "paper")) is None


@pytest.mark.parametrize(("text", "edges", "read"), READABLE)
def test_the_verdict_says_what_was_read_and_ignored(text, edges, read, check):
    named = number_vertices(map(tuple, edges.split()))
    status, said = check(text.encode(), certificate(named, "crown"))
    assert status == 0 and said.endswith(f" (read {read})")


@pytest.mark.parametrize(
    ("text", "cause"), [*DOUBTFUL, pytest.param("a" * 2_000_000, "line is too long", id="long")]
)
def test_a_doubtful_graph_is_refused(text, cause, check):
    status, said = check(text.encode(errors="surrogateescape"), certificate(PENDANT, "paper"))
    assert status == 2 and cause in said and "support/edge_list.py" in said


@pytest.mark.parametrize("other", ["ab ac bc bd", "ab ac bc", "ab ac bc cd de", "ab ac bc ce"])
def test_another_graph_is_named_as_the_cause(other, agreed, check):
    assert agreed(graph_of(other), data := certificate(PENDANT, "paper")) == 1
    assert check(graph_of(other), data)[1].startswith("MISMATCH")


def test_bad_usage_and_unreadable_files_are_errors(tmp_path):
    graph, sample = SAMPLES[0].parent / "graph.txt", SAMPLES[0]
    for arguments, cause in [
        ([graph], "usage"),
        ([tmp_path / "gone", sample], "gone: No such file"),
        ([graph, tmp_path / "gone"], "gone: No such file"),
        ([graph, tmp_path], "Is a directory"),
    ]:
        status, said = execute(*arguments)
        assert status == 2 and cause in said


@pytest.mark.parametrize("method", METHODS)
def test_long_lists_need_no_stack(method, check):
    """With 128 kB of stack, anything that recursed along these lists would overflow."""

    def small_stack():
        resource.setrlimit(resource.RLIMIT_STACK, (2**17, 2**17))

    n = 9000  # an odd wheel, many small ones to glue, and a book
    parts = [nx.wheel_graph(n), nx.complete_multipartite_graph(1, 1, n)]
    parts += [nx.complete_graph(5)] * (n // 5)
    named = numbered(nx.disjoint_union_all(parts))
    status, said = check(named, certificate(named, method, k=10**6), preexec_fn=small_stack)
    assert status == 0 and int(re.search(r"\|V\| = (\d+)", said)[1]) >= n, said


def test_the_command_in_a_refusal_converts_the_graph(tmp_path):
    (tmp_path / "my people.csv").write_text("Source,Target\nAda L,Bo\nBo,Cy\nCy,Ada L\nDi,Di\n")
    graph, proof = tmp_path / "my people.csv", tmp_path / "people.jsonl"
    run(sys.executable, "-m", "trikernel", "kernelize", graph, "--certificate", proof)
    status, said = execute(graph, proof)
    assert status == 2
    command = said[said.index("python support/") :].replace("python", sys.executable, 1)
    run("sh", "-c", command, cwd=ROOT)
    assert execute(f"{graph}.edges", proof)[0] == 0
    convert = [sys.executable, ROOT / "support" / "edge_list.py", tmp_path / "gone"]
    failed = subprocess.run(convert, capture_output=True, text=True)
    assert (failed.returncode, failed.stdout) == (2, "") and "gone" in failed.stderr
