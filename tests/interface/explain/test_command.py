"""`trikernel explain` as it is called: choosing, refusing, and writing the same every time."""

import gzip
import os
import re
import shlex
import subprocess
import sys

import networkx as nx
import pytest

from proofs_as_tests.support.command import trikernel
from tests.interface.explain import pictures
from tests.interface.explain.support import explain, look, parts, with_packing, write_edges
from trikernel.auditing.examples import SMALL_EXAMPLES
from trikernel.errors import InputError
from trikernel.interface.explain.window import choose_window
from trikernel.interface.inputs.vertex_names import number_vertices


def drawn(picture):
    return set(re.findall(r"<title>([^<]*)</title></text>", picture.read_text(encoding="utf-8")))


@pytest.mark.parametrize(
    ("name", "arguments", "message"),
    [
        ("a.png", [], r"\.html or \.svg"),
        ("a.html", ["--force"], "--force needs --packing"),
        ("a.html", ["--around", "z"], "no vertex 'z'"),
        ("a.svg", ["--frame", "rule-9"], "no frame 'rule-9'.* 1 to 9.*step-4"),
        ("a.svg", ["--lemma", "14"], "14"),
        ("a.svg", ["--lemma", "6", "--method", "crown"], "no check '6'"),
        ("a.svg", ["--frame", "0"], "no frame '0'"),
    ],
)
def test_a_refusal_names_its_cause_and_leaves_the_file(tmp_path, name, arguments, message):
    output = tmp_path / name
    output.write_text("earlier")
    with pytest.raises(InputError, match=message):
        explain(output, "g6:Bw", *arguments)
    assert [each.read_text() for each in tmp_path.iterdir()] == ["earlier"]


def test_the_advice_for_a_large_graph_leads_to_its_richest_part(tmp_path):
    # Triangles in a row, each joined to the next by an edge that lies in none, and then a strip.
    row = [(i, j) for i in range(300) for j in (i + 1, i + 2 - i % 3) if i != j]
    strip = [(i, j) for i in range(300, 320) for j in (i + 1, i + 2) if j < 320]
    graph = write_edges(tmp_path / "g.txt", [(f"v${i}", f"v${j}") for i, j in row + strip])
    output, first = tmp_path / "a.svg", ("--frame", "input")
    with pytest.raises(InputError, match="too large") as refusal:
        explain(output, graph)
    advice = shlex.split(str(refusal.value).split("as in ")[1])
    assert drawn(explain(output, graph, *advice, *first)) == {f"v${i}" for i in range(300, 320)}
    assert "Drawn: 20 of the 320 vertices" in output.read_text(encoding="utf-8")
    lone_triangle = drawn(explain(output, graph, "--around", "v$0", *first))
    assert lone_triangle == {f"v${i}" for i in range(40)}


def test_around_draws_a_component_or_its_nearest_part(tmp_path):
    strip = [(i, i + step) for i in range(200) for step in (1, 2)]
    graph = write_edges(tmp_path / "g.txt", [*strip, "ab", "bc"])
    first = ("--frame", "input", "-k", 0)
    assert drawn(explain(tmp_path / "a.svg", graph, "--around", "a", *first, status=3)) == {*"abc"}
    nearest = drawn(explain(tmp_path / "a.svg", graph, "--around", 0, *first, status=3))
    assert nearest == set(map(str, range(40)))


def test_around_stops_early_in_a_dense_part():
    clique = number_vertices(nx.complete_graph(50))
    assert len(choose_window(clique, "7")) == 14  # K14 has 91 edges, and K15 has 105


def test_a_frame_can_be_chosen_by_number(tmp_path):
    by_name = explain(tmp_path / "a.svg", "g6:Bw", "--frame", "step-1")
    assert explain(tmp_path / "b.svg", "g6:Bw", "--frame", 5).read_bytes() == by_name.read_bytes()


@pytest.mark.parametrize(
    ("arguments", "asked", "name", "status"),
    [
        (with_packing("step-3"), "8", "unique-spanner", "holds"),
        (with_packing("diamond"), "kernel-bound", "kernel-bound", "skipped"),
        (["example:diamond"], "11", "free-vertex-spans", "holds"),
        (["example:diamond"], "4", "vertex-split", "vacuous"),
        (["g6:Ehfw", "--method", "crown"], "Theorem B", "packing-bound", "holds"),
        (["g6:Ehfw", "--method", "odd-crown"], "Step D7", "odd-rims", "holds"),
    ],
)
def test_one_lemma_is_checked_and_shown(tmp_path, arguments, asked, name, status):
    done = trikernel("explain", *arguments, "--lemma", asked, "-o", tmp_path / "a.svg")
    code = 3 if status == "skipped" else 0
    assert (done.status, f"({name}): {status}" in done.out) == (code, True)
    assert f"({name}): {status}</title>" in (tmp_path / "a.svg").read_text("utf-8")
    page = explain(tmp_path / "a.html", *arguments, "--lemma", asked, status=code).read_text(
        "utf-8"
    )
    assert f'data-first="{name}"' in page
    assert set(re.findall('class="lemma" data-key="(?:crown-1-)?([^"]*)', page)) == {name}


def test_only_the_lemma_asked_for_decides_the_status_and_a_frame_may_still_be_chosen(tmp_path):
    forced = ("g6:C~", "--packing", "triangles:0,1,2", "--force")
    explain(tmp_path / "a.svg", *forced, "--lemma", 6, status=1)
    picture = explain(tmp_path / "a.svg", *forced, "--lemma", 4, "--frame", "input")
    assert "<title>The input</title>" in picture.read_text("utf-8")


@pytest.mark.parametrize("command", [("explain", "g6:Bw"), ("lemma", 8)])
def test_a_page_may_be_printed_or_compressed(command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("a.html", "a.html.gz"):
        assert trikernel(*command, "-o", name).status == 0
    page = (tmp_path / "a.html").read_bytes()
    assert gzip.decompress((tmp_path / "a.html.gz").read_bytes()) == page
    printed = subprocess.run(
        [sys.executable, "-m", "trikernel", *map(str, command), "-o", "-"], capture_output=True
    )
    assert (printed.returncode, printed.stdout, len([*tmp_path.iterdir()])) == (0, page, 2)


def test_a_page_does_not_replace_its_graph_or_its_packing(tmp_path):
    (file := tmp_path / "a.html").write_text("0 1 2\n")
    for given in ([file], ["g6:Bw", "--packing", file]):
        assert trikernel("explain", *given, "-o", file).status == 2
        assert file.read_text() == "0 1 2\n"


def test_output_is_the_same_in_another_process(tmp_path):
    graph = write_edges(tmp_path / "g.txt", nx.florentine_families_graph().edges)
    command = [sys.executable, "-m", "trikernel", "explain", graph, "-o", tmp_path / "b.html"]
    subprocess.run(command, check=True, env={**os.environ, "PYTHONHASHSEED": "7"})
    assert explain(tmp_path / "a.html", graph).read_bytes() == (tmp_path / "b.html").read_bytes()


def test_a_still_picture_is_whole_and_on_white(visit, tmp_path):
    tab = visit(explain(tmp_path / "a.svg", *with_packing("step-3"), "--frame", "step-3"))
    assert look(tab).parts("edges", "labeled") == parts("15 25")
    assert look(tab).paid() == ["3", "4"]
    assert "transfer of 1" in tab.text_content(":root")
    boxes = "all => all.map(it => it.getBoundingClientRect().toJSON())"
    (paper,) = tab.eval_on_selector_all("svg > rect[fill='#fff']", boxes)
    assert [paper] == tab.eval_on_selector_all(":root", boxes)
    for box in tab.eval_on_selector_all("text, .vertex", boxes):
        assert 0 < box["left"] < box["right"] < paper["right"]
        assert 0 < box["top"] < box["bottom"] < paper["bottom"]


def test_the_pictures_in_the_docs_say_what_the_command_says_today(tmp_path):
    """Words only: places depend on floating point."""
    pictures.draw_all(tmp_path)
    assert {each.stem for each in tmp_path.iterdir()} >= {*SMALL_EXAMPLES, "discharging"}
    for fresh in tmp_path.iterdir():
        then, now = (
            sorted(" ".join(re.findall(r"<text[^>]*>([^<]*)", it.read_text("utf-8"))).split())
            for it in (pictures.FOLDER / fresh.name, fresh)
        )
        assert then == now, "run python -m tests.interface.explain.pictures"
