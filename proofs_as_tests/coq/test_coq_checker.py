"""The checker that is extracted from Coq and checker.py give the same verdict, on the same line."""

import bz2
import gzip
import io
import json
import lzma
import re
import resource
import shutil
import subprocess
import sys
from collections import Counter
from contextlib import suppress
from itertools import combinations, pairwise, product
from pathlib import Path
from random import Random

import networkx as nx
import pytest

from proofs_as_tests.coq import damage
from proofs_as_tests.coq.toolchain import SECONDS, build, run
from proofs_as_tests.support.certificates import as_bytes, graph_of
from proofs_as_tests.support.corpus import atlas, plain, random_networks
from proofs_as_tests.support.verified_checker import (
    CHECKER,
    DOUBTFUL,
    METHODS,
    READABLE,
    certificate,
    one_large_odd_crown,
)
from trikernel.auditing.examples import SMALL_EXAMPLES
from trikernel.interface.inputs.examples import example
from trikernel.interface.inputs.read import read_graph
from trikernel.interface.inputs.vertex_names import NamedGraph, number_vertices
from trikernel.tools.certificates import checker
from trikernel.tools.certificates.writing import edge_list_lines

pytestmark = pytest.mark.timeout(SECONDS)
ROOT = Path(__file__).parents[2]
SAMPLES = sorted((ROOT / "tests" / "tools" / "certificates").glob("version_*/*.jsonl"))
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
        edges = graph if isinstance(graph, bytes) else "".join(edge_list_lines(graph)).encode()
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
            blamed = "graph" if type(rejected) is checker.OtherGraph else f"line {rejected.line}"
            expected = 1, f"REJECTED {blamed}"
            assert (status, said.partition(":")[0]) == expected, (said, rejected, data)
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


@pytest.mark.parametrize(("most", "questions"), [(6, 1), deep(7, 18)])
def test_the_certificates_of_the_census_are_verified(most, questions, agreed):
    random = Random(0)
    for network, method in product(atlas(most), METHODS):
        named = numbered(network)
        for problem, k in random.sample([*product(PROBLEMS, [None, *range(-1, 7)])], questions):
            assert agreed(named, certificate(named, method, problem, k)) is None


@pytest.mark.parametrize("count", [12, deep(300)])
def test_graphs_with_odd_crowns_are_verified(count, agreed):
    random, parts = Random(0), Counter()
    for _ in range(count):
        named = numbered(damage.hubs_on_odd_cycles(random))
        data = certificate(named, "odd-crown", k=random.choice([None, 4, 100]))
        assert agreed(named, data) is None
        parts.update(part for line in parsed(data) for part in ("heads", "rims") if line.get(part))
    assert parts["heads"] and parts["rims"], parts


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
    for named, method, problem, k in product(graphs, METHODS[:2], PROBLEMS, (None, 0, 5)):
        certificates.append((named, certificate(named, method, problem, k)))
    for named in (numbered(damage.hubs_on_odd_cycles(Random(seed))) for seed in range(12)):
        certificates.append((named, certificate(named, "odd-crown")))
    found = {}
    for named, data in certificates:
        for place, line in enumerate(lines := parsed(data)):
            found.setdefault(damage.kind_of(line), []).append((named, lines, place))
    return found


@pytest.mark.parametrize("each", [1, deep(25)])
def test_damage_to_each_field_of_each_kind_of_line_gets_the_same_verdict(each, agreed):
    found, random = lines_of_every_kind(), Random(0)
    steps = *checker.STEPS, *checker.CROWN_STEPS, *checker.ODD_CROWN_STEPS
    assert {kind for kind, _ in found} == {"header", "claim", *steps}
    assert {rule for kind, rule in found if kind in ("swap", "decide")} == {1, 5, 6, 7, 8, *"ABD"}
    assert {("header", 3), ("odd-crown", "heads"), ("odd-crown", "rims")} <= found.keys()
    outcomes = Counter()
    for places in found.values():
        places.sort(key=lambda it: len(it[1]))  # short certificates are quicker to try
        for named, lines, place in random.choices(places[: 20 * each], k=each):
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
        for method in METHODS[:2]:
            header = parsed(certificate(named, method, random.choice(PROBLEMS)))[0]
            for step in damage.guesses(network, random):
                seen.add((step["step"], agreed(named, [header, step]) == 3))
    assert len(seen) == 14, seen  # each of the seven, both taken and refused


@pytest.mark.parametrize("count", [10, deep(300)])
def test_guessed_odd_crowns_and_bounds_get_the_same_verdict(count, agreed):
    random, seen = Random(0), Counter()
    built = [*map(nx.wheel_graph, range(4, 10)), nx.windmill_graph(2, 3), nx.windmill_graph(3, 3)]
    for network in [*random_networks(count, 4, 7), *built]:
        named = numbered(network)
        header = parsed(certificate(named, "odd-crown"))[0]
        for step in damage.odd_guesses(network, random):
            seen[step["step"], bool(step.get("rims")), agreed(named, [header, step]) == 3] += 1
    assert len(seen) == 6 and min(seen.values()) >= 3, seen


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_steps_under_the_header_of_another_version_get_the_same_verdict(sample, agreed):
    header, *rest = parsed(sample.read_bytes())
    for (version, method), problem in product([(2, "crown"), (3, "odd-crown")], PROBLEMS):
        other = {**header, "version": version, "method": method, "problem": problem}
        same = problem == header["problem"] and version == header["version"]
        line = agreed(graph_beside(sample), [other, *rest])
        assert line is None if same else line or problem == header["problem"]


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
    assert status == 2 and cause in said and "trikernel convert" in said


@pytest.mark.parametrize("count", [100, deep(5000)])
def test_random_rows_are_read_as_checker_py_reads_them(count, check):
    random, data, statuses = Random(0), certificate(PENDANT, "paper"), set()
    for _ in range(count):
        text = damage.rows_of_words(random).encode()
        status, said = check(text, data)
        try:
            expected = 1, f"({checker.read_edges(text)[2]})"
        except ValueError:
            expected = 2, "not a plain edge list"
        assert status == expected[0] and expected[1] in said, text
        statuses.add(status)
    assert statuses == {1, 2}


@pytest.mark.parametrize("other", ["ab ac bc bd", "ab ac bc", "ab ac bc cd de", "ab ac bc ce"])
def test_another_graph_is_named_as_the_cause(other, agreed, check):
    assert agreed(graph_of(other), data := certificate(PENDANT, "paper")) == 1
    assert check(graph_of(other), data)[1].startswith("REJECTED graph")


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


def small_stack():
    """With 128 kB, anything that recursed along a list of thousands would overflow."""
    resource.setrlimit(resource.RLIMIT_STACK, (2**17, 2**17))


@pytest.mark.parametrize("method", METHODS)
def test_long_lists_need_no_stack(method, check):
    n = 9000  # many small parts to glue, an odd wheel and a book
    edges = [(u + i, v + i) for i in range(0, n, 5) for u, v in combinations(range(5), 2)]
    if method != "odd-crown":  # its long lists are in the next test
        edges += [(n + u, n + v) for u, v in nx.wheel_graph(n).edges]
        edges += [(-1, -2), *product([-1, -2], range(2 * n, 3 * n))]
    named = number_vertices(edges)
    status, said = check(named, certificate(named, method, k=10**6), preexec_fn=small_stack)
    assert status == 0 and int(re.search(r"\|V\| = (\d+)", said)[1]) > 0.8 * n, said


def test_a_large_odd_crown_needs_no_stack(check):
    said = check(*one_large_odd_crown(4500), preexec_fn=small_stack)[1]
    assert said.startswith("VERIFIED packing, k = 9000: the answer is yes")


def test_the_command_in_a_refusal_converts_the_graph(tmp_path):
    (tmp_path / "my people.csv").write_text("Source,Target\nAda L,Bo\nBo,Cy\nCy,Ada L\nDi,Di\n")
    graph, proof = tmp_path / "my people.csv", tmp_path / "people.jsonl"
    proof.write_bytes(certificate(read_graph(str(graph)).named, "paper"))
    status, said = execute(graph, proof)
    assert status == 2
    run("sh", "-c", f"{sys.executable} -m {said[said.index('trikernel convert') :]}")
    assert execute(f"{graph}.edges", proof)[0] == 0


@pytest.mark.parametrize("module", [gzip, bz2, lzma])
def test_a_compressed_certificate_is_named_and_not_rejected(module, check):
    status, said = check(PENDANT, module.compress(certificate(PENDANT, "paper")))
    assert status == 2 and "compressed" in said
