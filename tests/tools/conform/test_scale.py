"""The large cases: their optima, what they catch, and what becomes of a slow program."""

import hashlib
import json
import re
import shutil
from pathlib import Path

import pytest

from proofs_as_tests.support.command import invoke
from tests.tools.conform.fast_bugs import BUGS, SOURCE, build
from tests.tools.conform.support import TRIKERNEL, conform, planted, script
from tests.tools.solve.support import exact_optimum
from trikernel.auditing.methods import METHODS
from trikernel.engine.core_search import core
from trikernel.engine.mutable_graph import graph_from, triangle_count
from trikernel.paper.definitions import Problem
from trikernel.tools.conform import judge_optima
from trikernel.tools.conform.running.examiner import TimeBudget
from trikernel.tools.conform.running.shrinking import bisect
from trikernel.tools.conform.scale.drawing import Drawing, Numbering, beside_a_k5
from trikernel.tools.conform.scale.families import SHAPES
from trikernel.tools.conform.scale.large_cases import large_cases
from trikernel.tools.conform.scale.request_sequences import after_a_large_graph

needs_a_compiler = pytest.mark.skipif(not shutil.which("g++"), reason="g++ is not on PATH")


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def assert_optima(drawing):
    """HiGHS uses neither the rules nor the arguments by which the graph was drawn."""
    edges = drawing.edges(Numbering.SHUFFLED)
    assert all(u != v and max(u, v) < drawing.vertices for u, v in edges)
    assert {each: exact_optimum(graph_from(edges), each) for each in Problem} == drawing.optima


@pytest.mark.parametrize(
    "size", [1, 8, *(pytest.param(n, marks=pytest.mark.deep) for n in (2, 64))]
)
def test_each_shape_has_the_optima_that_it_claims(size):
    for shape in SHAPES.values():
        if size in (2, 64) or not shape.name.startswith("hub/rule"):
            shape.draw(drawing := Drawing(), size)
            if size < 64 or not shape.name.startswith(("dense/clique", "paths/")):  # too hard
                assert_optima(drawing)
            if size == 1 and shape.name.startswith("degree/"):
                edges = beside_a_k5(drawing.vertices, drawing.edges(vanishes=shape.vanishes))[1]
                for problem in Problem:
                    known, found = (
                        judge_optima.core_of(edges, problem),
                        core(graph_from(edges), problem),
                    )
                    assert (known.graph, known.offset) == (found.graph, found.offset)
                    assert edges.optima[problem].exact == exact_optimum(graph_from(edges), problem)
            for problem in Problem if shape.vanishes else ():
                assert not core(graph_from(drawing.edges()), problem).graph, shape.name
    for turn in after_a_large_graph(size):
        assert_optima(turn.graph)


@pytest.mark.parametrize(
    ("size", "shift"), [(2**16, 0), (2**20, 0), (2**16, 2**16), (2**20, 10**6)]
)
def test_two_edges_have_one_key_in_32_bits(size, shift):
    SHAPES["numbers/keys"].draw(drawing := Drawing(), size)
    assert_optima(drawing)
    edges = list(drawing.edges())
    assert len({(u * (shift or drawing.vertices) + v) % 2**32 for u, v in edges}) < len(edges)


def test_the_default_run_passes_16_bits():
    [case, *_] = large_cases(prefixes=["scale/65536/count/k4s"])
    graph = graph_from(case.request.edges)
    assert min(len(graph), triangle_count(graph)) > 2**16


def test_an_id_names_its_request_for_good():
    """The digests are of the cases as they were first released."""
    later = "-k5/|/last/|/keys/|/ties/|[-/]paths?/|/write/|/dense/|/false-ear/|/tips/"
    cases = {it.request.id: it.request for it in large_cases(prefixes=["scale/256/"])}
    digests = []
    for is_later in (False, True):
        names = [it for it in sorted(cases) if bool(re.search(later, it)) == is_later]
        text = json.dumps([cases[name].to_json() for name in names])
        digests.append(hashlib.sha256(text.encode()).hexdigest()[:16])
    assert digests == ["72e3d9860bedf269", "62659e760a62abd3"]


@needs_a_compiler
def test_the_example_candidate_conforms(tmp_path):
    options = ("--only", "rule-", "--only", "scale/64/", "--only", "scale/65536/degree/book")
    report = conform([build(tmp_path)], *options, "--patience", 1000, "--timeout", 500)
    assert (report["conforms"], report["not_judged"]) == (True, [])


@needs_a_compiler
@pytest.mark.deep
@pytest.mark.timeout(3600)
def test_the_example_candidate_conforms_thoroughly(tmp_path):
    report = conform([build(tmp_path)], "--thorough", "--patience", 1000, "--hunt", 0)
    assert (report["conforms"], report["not_judged"]) == (True, [])


@needs_a_compiler
@pytest.mark.deep
def test_the_plain_candidate_still_conforms(tmp_path):
    report = conform([build(tmp_path, source=SOURCE.with_name("plain.cpp"))])
    assert report["conforms"]
    assert all(each["id"].startswith(("scale/", "hunt/")) for each in report["not_judged"])


@needs_a_compiler
@pytest.mark.deep
@pytest.mark.parametrize("name", BUGS)
def test_a_bug_of_fast_code_is_caught(name, tmp_path):
    bug = BUGS[name]
    command = [build(tmp_path, bug.changes), *([] if bug.seen_only_in_the_packing else ["bare"])]
    effort = [*["--thorough"] * bug.thorough, *UNHURRIED]
    [failure] = conform(command, "--only", bug.family, "--shrink-time", 0, *effort)["failures"]
    assert failure["kind"] != "timeout"


@pytest.mark.parametrize("method", METHODS)
def test_the_reference_passes_a_sample(method):
    options = ("--only", "scale/64/hub/every", "--only", "scale/64/link/", "--only", "rule-5/")
    report = conform(
        [*TRIKERNEL, "serve", "--method", method], "--method", method, *options, *UNHURRIED
    )
    assert (report["conforms"], report["not_judged"]) == (True, [])


def test_a_kernel_of_3k_vertices_fails_the_crown_method():
    options = ("--only", "rule-5/tight-2", "--method", "crown", "--shrink-time", 0)
    shown = invoke("conform", *options, "--", *planted("Kernel")).stdout
    assert "5k'/2 = 5" in shown


def test_odd_cycles_need_the_odd_crown():
    options = ("--method", "odd-crown", "--only", "odd-cycles/", "--timeout", 100)
    assert conform([*TRIKERNEL, "serve", "--method", "odd-crown"], *options)["conforms"]
    options += ("--shrink-time", 0, "--max-failures", 2)
    failures = conform([*TRIKERNEL, "serve", "--method", "crown"], *options)["failures"]
    assert [(it["id"], it["kind"]) for it in failures] == [
        ("odd-cycles/hubs-1/5/packing/k=3", "size"),
        ("odd-cycles/hubs-1/7/packing/k=4", "size"),
    ]


def unless_large(action, vertices=100):
    return script(f"""
for line in sys.stdin:
    asked = json.loads(line)
    if asked["vertices"] > {vertices}: {action}
    else: print(right(line), flush=True)""")


HANG = "time.sleep(600)"
SAY_NO = "print(json.dumps({'id': asked['id'], 'answer': 'no'}), flush=True)"
BOOKS = [each for size in (64, 256, 4096) for each in ("--only", f"scale/{size}/degree/book")]
UNHURRIED = ("--patience", 1000, "--timeout", 500)


def test_a_silence_on_one_shape_hides_no_wrong_reply():
    slow_on_books = f"{HANG} if asked['vertices'] < 4096 else {SAY_NO}"
    options = ("--only", "scale/256/degree/book/plain", "--only", "scale/4096/degree/eared-k4/")
    options += ("--only", "rule-1/empty", "--patience", 1, "--timeout", 2)
    report = conform(unless_large(slow_on_books), *options, "--shrink-time", 0)
    assert len(report["not_judged"]) == 5
    assert [(it["kind"], it["id"][:11]) for it in report["failures"]] == [("answer", "scale/4096/")]


def test_a_run_with_an_end_asks_nothing_after_it():
    assert TimeBudget(5, in_all=100).left("book", 0) > TimeBudget(5, in_all=0).left("book", 0) == 0


def test_a_timeout_fails_a_thorough_run():
    options = ("--only", "scale/256/degree/book", "--timeout", 0.5, "--shrink-time", 0)
    [failure] = conform(unless_large(HANG), "--thorough", *options)["failures"]
    assert failure["kind"] == "timeout"


@pytest.mark.parametrize(("action", "kind"), [(SAY_NO, "answer"), ("os.abort()", "exit")])
def test_a_wrong_reply_or_a_crash_fails_any_run(action, kind):
    [failure] = conform(unless_large(action), *BOOKS, *UNHURRIED, "--shrink-time", 0)["failures"]
    assert (failure["kind"], failure["case"]["vertices"]) == (kind, 258)


def test_the_exit_is_checked_though_a_large_case_is_cut_off():
    source = f"{unless_large(HANG)[-1]}\nsys.exit(5)"
    options = ("--only", "rule-1/triangle", "--only", "scale/256/degree/book", "--shrink-time", 0)
    [failure] = conform([*script("")[:-1], source], *options)["failures"]
    assert "status 5" in failure["reason"]


def test_a_stated_limit_is_kept_and_reported():
    options = (*BOOKS, *UNHURRIED, "--max-vertices", 71)
    shown = invoke("conform", *options, "--", *unless_large("os.abort()", 71)).stdout.splitlines()
    assert "71 vertices" in shown[0]
    assert re.findall(r"\d+", shown[-1]) == ["5", "15", "256"]  # judged, not judged, from size
    assert "degrees" in shown[-1] and "--max-vertices" in shown[-1]


def test_a_run_that_judges_nothing_gives_no_verdict():
    assert conform(planted("Kernel"), *BOOKS, "--patience", 0)["conforms"] is None


def test_a_large_failure_is_saved_and_not_printed():
    candidate = unless_large(SAY_NO)
    options = ("--only", "scale/4096/count/diamonds", *UNHURRIED, "--shrink-time", 0)
    shown = invoke("conform", *options, "--", *candidate).stdout
    [saved] = Path().glob("failure-*.json")
    assert "20,485 edges" in shown and str(saved) in shown
    assert "[[" not in shown
    report = conform(candidate, *options)
    assert report["failures"][0]["case"]["edges"] is None
    again = conform(candidate, "--replay", "-", "--shrink-time", 0, stdin=json.dumps(report))
    assert len(again["failures"][0]["case"]["edges"]) == 20_485
    assert list(Path().iterdir()) == [saved]


def test_a_large_case_shrinks_to_the_limit_that_it_breaks():
    options = ("--only", "scale/4096/degree/book", *UNHURRIED, "--shrink-time", 200)
    [failure] = conform(unless_large(SAY_NO, 12), *options)["failures"]
    assert failure["case"]["vertices"] == 13


@pytest.mark.parametrize("limit", [1, 2, 255, 40_000, 65_536])
def test_bisection_ends_at_the_limit(limit):
    offered = [65_536]
    bisect(65_536, lambda size: offered.append(size) or size >= limit)
    assert min(size for size in offered if size >= limit) == limit
    assert len(offered) < 30


def test_work_on_a_large_graph_stops_when_shrinking_must():
    [case, *_] = large_cases(prefixes=["scale/256/link/odd-wheel"])
    edges = tuple(case.request.edges)
    with pytest.raises(judge_optima.OutOfTime), judge_optima.stopping_at(0):
        judge_optima.best_bounds(edges, Problem.PACKING)
    assert judge_optima.best_bounds(edges, Problem.PACKING).exact == 259 // 2


def test_a_stamp_that_wraps_is_found_with_the_requests_before_it():
    source = """
rows, seen = {}, {}
for now, line in enumerate(sys.stdin):
    asked = json.loads(line)
    for v in range(asked["vertices"]):
        if seen.get(v) != now % 256: rows[v], seen[v] = set(), now % 256
    for u, v in asked["edges"]: rows[u].add(v)
    edges = [[u, v] for u in range(asked["vertices"]) for v in rows[u] if v < asked["vertices"]]
    print(right(json.dumps({**asked, "edges": edges})), flush=True)"""
    options = ("--only", "scale/64/state/stamps", *UNHURRIED, "--shrink-time", 0)
    [failure] = conform(script(source), *options)["failures"]
    assert len(failure["before"]) == 256


def test_a_saved_case_replays_though_only_its_construction_gives_its_optima(tmp_path):
    invoke("vectors", "--only", "scale/256/dense/tripartite/plain/packing", "-o", "dense.json")
    report = conform([*TRIKERNEL, "serve"], "--replay", "dense.json", "--timeout", 100)
    assert (report["conforms"], report["cases"]) == (True, 2)


def test_large_cases_are_exported_only_on_request(tmp_path):
    invoke("vectors", "--only", "scale/64/link/", "-o", tmp_path / "links.json")
    assert conform(planted("Kernel"), "--replay", tmp_path / "links.json")["cases"] == 19
