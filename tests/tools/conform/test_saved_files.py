"""No file that conform or vectors writes is lost or exposed."""

import gzip
import json
import os
import stat
from pathlib import Path

import pytest

from proofs_as_tests.support.command import invoke
from tests.tools.conform.support import conform, planted, request, script
from trikernel import InputError
from trikernel.tools.conform.scale.large_cases import large_cases
from trikernel.tools.conform.vectors import added_to, render

K4 = ("--only", "rule-3/k4/")
AT_ONCE = ("--shrink-time", 0)


@pytest.fixture(autouse=True)
def in_an_empty_folder_that_all_can_read(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    before = os.umask(0o022)
    yield
    os.umask(before)


def ids_in(name):
    stored = Path(name).read_bytes()
    document = json.loads(gzip.decompress(stored) if name.endswith(".gz") else stored)
    return [case["id"] for case in document["cases"]]


@pytest.mark.parametrize("name", ["regressions.json", "regressions.json.gz"])
def test_an_export_keeps_the_saved_failures(name):
    invoke("vectors", "--only", "rule-1/empty", "-o", name)
    conform(planted("Rule3Missing"), *K4, *AT_ONCE, "--save", name)
    failures = [it for it in ids_in(name) if it.startswith("failure/")]
    for _ in range(2):
        invoke("vectors", "--only", "rule-1/triangle/packing/k=0", "-o", name)
        assert ids_in(name) == ["rule-1/triangle/packing/k=0", *failures]
    with pytest.raises(InputError, match="erase"):
        invoke("vectors", "--schema", "-o", name)
    assert conform(planted("Rule3Missing"), "--replay", name, *AT_ONCE)["conforms"] is False


def test_only_built_in_cases_are_replaced(cases):
    mine = [request(id=name) for name in (7, "rule-3/mine", "mine/packing/k=1")]
    built_in = [it.request.to_json() for it in (*cases, *large_cases(prefixes=["scale/64/link"]))]
    fields, added = added_to(render([*built_in, *mine], {"note": "mine"}).encode())
    assert (fields["note"], added) == ("mine", mine)


@pytest.mark.parametrize("stored", [render([request()])[:-9], render([], {"version": 2})])
def test_vectors_that_cannot_be_read_are_not_replaced(stored):
    Path("v.json").write_text(stored)
    with pytest.raises(InputError, match=r"v\.json"):
        invoke("vectors", "--only", "rule-1/empty", "-o", "v.json")
    assert Path("v.json").read_text() == stored


def test_a_schema_is_replaced_and_a_dash_is_standard_output():
    schema = invoke("vectors", "--schema", "-o", "-").stdout
    assert not list(Path().iterdir())
    for _ in range(2):
        invoke("vectors", "--schema", "-o", "schema.json")
    assert Path("schema.json").read_text() == schema


@pytest.mark.parametrize(("save", "words"), [("g.txt", "overwrite the input"), ("-", "a file")])
def test_saving_refuses_an_input_and_a_stream(save, words):
    Path("g.txt").write_text("0 1\n")
    with pytest.raises(InputError, match=words):
        conform(script("pass"), "--graph", "g.txt", "--save", save)
    assert [it.read_text() for it in Path().iterdir()] == ["0 1\n"]


@pytest.mark.parametrize("save", [(), ("--save", "saved.json")])
def test_a_copy_of_the_users_graph_is_private_and_keeps_what_is_added(save):
    Path("g.txt").write_text("".join(f"{v} {v + 1}\n" for v in range(600)))
    options = ("--only", "graph/", "--graph", "g.txt", "--expect", "core", *AT_ONCE, *save)
    invoke("conform", *options, "--", *script("pass"))
    [saved] = Path().glob("*.json")
    assert stat.S_IMODE(saved.stat().st_mode) == 0o600
    conform(planted("Rule3Missing"), *K4, *AT_ONCE, "--save", saved)
    before = ids_in(saved.name)
    invoke("conform", *options, "--", *script("pass"))
    assert ids_in(saved.name) == before and len(before) > 1
