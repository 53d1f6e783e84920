"""The hunt: its graphs apart from any program, and what it makes of right and wrong programs."""

import hashlib
import json
from dataclasses import replace

import networkx as nx
import numpy as np
import pytest

from proofs_as_tests.support.command import invoke
from tests.tools.conform.core_program import SLIPS, reply_to
from tests.tools.conform.support import conform, planted, script
from trikernel import InputError, judge
from trikernel.paper.definitions import Problem
from trikernel.tools.conform.hunting import corpus
from trikernel.tools.conform.hunting.sources import HUNT, SOURCES, Round
from trikernel.tools.conform.protocol import parse_request
from trikernel.tools.conform.running import self_check
from trikernel.tools.conform.running.report import Hunted
from trikernel.tools.conform.running.session import line_of

CALLED = {each.name: each for each in SOURCES}
CORE = ("--expect", "core", "--timeout", 100, "--patience", 100)
ROUND = ("--only", "hunt/bred/seed-0/0")
each_source = pytest.mark.parametrize("source", SOURCES, ids=CALLED)


@pytest.fixture
def short_rounds(monkeypatch):
    shorter = tuple(replace(it, graphs=min(it.graphs, 100)) for it in SOURCES)
    monkeypatch.setattr("trikernel.tools.conform.hunting.sources.SOURCES", shorter)


def program(after="pass", slip=None, lines="sys.stdin"):
    return script(f"""
from tests.tools.conform.core_program import reply_to
for count, line in enumerate({lines}):
    asked = json.loads(line)
    reply = reply_to(asked, {slip!r})
    {after}
    print(json.dumps(reply), flush=True)""")


@each_source
@pytest.mark.parametrize("rounds", [6, pytest.param(1000, marks=pytest.mark.deep)])
def test_each_source_gives_good_requests(source, rounds):
    for number in range(rounds):
        graphs = Round(source, HUNT, 1, number).drawn(1 + number if source.sizes else None).graphs
        assert not graphs.is_no_graph().any()
        request = graphs.request(len(graphs) - 1, "c1")
        assert parse_request(request.to_json()) == request
        assert self_check.lines_of(graphs, 1)[-1] == line_of(request, len(graphs)) + b"\n"


@pytest.mark.parametrize("name", ["padded", "united", "torn", "repeated"])
@pytest.mark.parametrize("rounds", [8, pytest.param(400, marks=pytest.mark.deep)])
def test_a_forecast_is_what_a_plain_program_finds(name, rounds):
    for number in range(rounds):
        drawn = Round(CALLED[name], HUNT, 2, number).drawn(50)
        reply = reply_to(drawn.graphs.request(0, "c1").to_json())
        assert drawn.forecast.tolist() == [len(reply["core"]), reply["offset"]], number


def test_an_id_names_its_round_for_good():
    digest = hashlib.sha256()
    for source in SOURCES:
        digest.update(b"".join(self_check.lines_of(Round(source, HUNT, 0, 0).drawn().graphs, 1)))
    assert digest.hexdigest()[:16] == "582e62d271db7666"


def test_breeding_gives_lines_like_those_of_the_corpus():
    kinds = {line.split()[0] for line in corpus.bred(share=0.002)}
    assert "graph" in kinds and len(kinds) > 1
    assert kinds <= {kind for kind, _ in corpus._stored()}


def test_no_graph_is_counted_twice():
    graphs = Round(CALLED["planted"], HUNT, 0, 0).drawn().graphs
    graphs = graphs.only(graphs.sizes < 14)
    different = []
    for each in (nx.Graph(graphs.edges_of(i).tolist()) for i in range(len(graphs))):
        different += [] if any(nx.is_isomorphic(each, it) for it in different) else [each]
    hunted, random = Hunted(), np.random.RandomState(0)
    hunted.add(graphs)
    hunted.add(graphs.relabeled(graphs.random_labels(random)).shuffled(random))
    assert 20 < 0.9 * len(different) < hunted.to_json()["different_small"] <= len(different)


@pytest.mark.usefixtures("short_rounds")
class TestPrograms:
    def test_a_right_program_is_mostly_its_own_judge(self):
        report = conform(program(), *CORE, *ROUND, "--only", "hunt/united/seed-0/0")
        assert report["conforms"]
        assert report["hunted"] == {"graphs": 101, "different_small": 100, "larger": 1}
        assert 0 < report["cases"] < 10

    @pytest.mark.parametrize(
        ("slip", "after"),
        [
            ("no-second-split", "pass"),  # The first law finds this, and only the second the next.
            (None, "reply['offset'] += reply['offset'] > 0 and max(asked['edges'][0]) % 2"),
        ],
    )
    def test_each_law_finds_a_slip_with_no_sample(self, slip, after, monkeypatch):
        monkeypatch.setattr(self_check, "_SAMPLE", 10**6)
        [failure] = conform(program(after, slip), *CORE, *ROUND, "--shrink-time", 0)["failures"]
        judgment = judge(
            failure["case"], {**json.loads(failure["reply"]), "id": "c1"}, expect="core"
        )
        assert judgment.reason == failure["reason"]

    @pytest.mark.parametrize("where", ["bred", "padded"])
    def test_a_program_that_agrees_with_itself_is_caught(self, where):
        keeps_all = program("reply.update(core=asked['edges'], offset=0)")
        options = ("--only", f"hunt/{where}/seed-0/0", "--shrink-time", 0)
        assert conform(keeps_all, *CORE, *options)["failures"][0]["kind"] == "core"

    @pytest.mark.parametrize(
        ("fault", "kind"),
        [
            ("reply['id'] = 'c1'", "malformed"),
            ("reply['core'] = [[0, 1], [1, 0]]", "malformed"),
            ("reply['core'] = [[0, 10**6]]", "malformed"),
            ("reply['core'] = [[0, 1, 2], [3]]", "malformed"),
            ("reply['core'] = {}", "malformed"),
            ("reply['offset'] = float(reply['offset'])", "malformed"),
            ("print('debug')", "garbage"),
            ("os.abort()", "exit"),
        ],
    )
    def test_one_bad_reply_among_many_comes_with_the_requests_before_it(self, fault, kind):
        candidate = program(f"if count == 40: {fault}")
        [failure] = conform(candidate, *CORE, *ROUND, "--shrink-time", 0)["failures"]
        assert (failure["kind"], len(failure["before"])) == (kind, 40)

    def test_a_program_that_takes_one_read_for_one_request_conforms(self):
        candidate = program(lines="iter(lambda: os.read(0, 1 << 16), b'')")
        assert conform(candidate, *CORE, *ROUND)["hunted"]["graphs"] == 100

    @pytest.mark.deep
    def test_a_program_that_hangs_has_no_verdict(self):
        candidate = program("if len(asked['edges']) > 30: time.sleep(600)")
        report = conform(candidate, *CORE, *ROUND, "--timeout", 2)
        assert (report["conforms"], "hangs" in report["reason"]) == (None, True)

    def test_what_is_left_out_is_not_asked_and_is_named(self):
        candidate = program("assert asked['problem'] == 'packing' and len(asked['edges']) != 6")
        options = (*CORE, "--only", "rule-3/k4/", "--only", "rule-3/k5", "--problem", "packing")
        result = invoke("conform", *options, "--skip", "rule-3/k4/", "--", *candidate)
        assert result.exit_code == 0
        assert all(it in result.stdout for it in (" 1 case,", "covering", "rule-3/k4/"))
        only_packing = program("assert asked['problem'] == 'packing'")
        assert conform(only_packing, *CORE, *ROUND, "--problem", "packing")["conforms"]

    def test_a_kernel_gets_the_same_graphs(self):
        options = (*ROUND, "--shrink-time", 0, "--timeout", 100)
        [failure] = conform(planted("Rule9LowersKByTheCrown"), *options)["failures"]
        graph = int(failure["id"].split("/")[4])
        source = replace(CALLED["bred"], graphs=100)
        assert (
            failure["case"]["edges"]
            == Round(source, HUNT, 0, 0).drawn().graphs.edges_of(graph).tolist()
        )


@pytest.mark.parametrize(
    "options",
    [("--only", "hunt/none"), ("--only", "explore/bred"), ("--skip", "hunt/bred/seed-0/1")],
)
def test_a_prefix_that_cannot_be_met_is_refused(options):
    with pytest.raises(InputError):
        conform(program(), *options)


def test_a_failure_on_a_large_graph_is_shrunk_around_its_witness(tmp_path):
    graph = nx.circulant_graph(1500, [1, 2, 3])
    nx.add_cycle(graph, [700, 701, "ear"])
    (path := tmp_path / "mine.txt").write_text("".join(f"v{u} v{v}\n" for u, v in graph.edges))
    keeps_all = script("""
for line in sys.stdin:
    asked = json.loads(line)
    print(json.dumps({"id": asked["id"], "core": asked["edges"], "offset": 0}), flush=True)""")
    options = (*CORE, "--only", "graph/", "--graph", path, "--shrink-time", 100)
    [failure] = conform(keeps_all, *options)["failures"]
    assert len(failure["numbers"]) == failure["case"]["vertices"] == 2
    assert max(failure["numbers"]) > 100
    assert "idle" in failure["shows"]


@pytest.mark.parametrize("slip", SLIPS)
def test_each_slip_shows_in_one_round(slip):
    graphs = Round(CALLED["bred"], HUNT, 0, 0).drawn().graphs
    requests = (graphs.request(i, "c1").to_json() for i in range(len(graphs)))
    assert not all(judge(it, reply_to(it, slip), expect="core") for it in requests)


@pytest.mark.deep
@pytest.mark.parametrize("problem", Problem)
def test_the_plain_program_conforms(problem):
    options = ("--expect", "core", "--problem", problem, "--patience", 0, "--explore", 10)
    assert conform(program(), *options)["conforms"]
