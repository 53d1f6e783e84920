"""The examples in the docs run, and the docs name only things that exist.

Every `python` block runs. So does every `$` line of a `console` block, in an empty folder, and the
lines shown under it must appear in order; `...` stands for any lines. `sh` blocks do not run.
"""

import doctest
import os
import re
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

from trikernel.auditing.paper_lemmas import LEMMAS

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.DOTALL | re.MULTILINE)


def pages_with(language):
    pages = [page for page in PAGES if blocks(page, language)]
    return pytest.mark.parametrize("page", pages, ids=lambda page: page.name)


@pages_with("console")
def test_commands_print_what_is_shown(page, tmp_path):
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    for example in re.split(r"^\$ ", "".join(blocks(page, "console")), flags=re.MULTILINE)[1:]:
        command, *shown = example.splitlines()
        done = subprocess.run(
            command, shell=True, cwd=tmp_path, env={**os.environ, "PATH": path}, capture_output=True
        )
        pattern = "".join(
            "(?:.*\n)*" if line == "..." else re.escape(line) + "\n" for line in shown
        )
        assert re.fullmatch(pattern, done.stdout.decode()), (command, done.stdout, done.stderr)
        assert done.returncode in (0, 1), done.stderr


@pages_with("python")
def test_python_examples_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {"__name__": "example"}
    for block in blocks(page, "python"):
        if block.startswith(">>>"):
            test = doctest.DocTestParser().get_doctest(block, names, page.name, None, 0)
            assert doctest.DocTestRunner().run(test, clear_globs=False).failed == 0
            names = test.globs
        else:
            exec(block, names)
            for name in re.findall(r"^def (test_\w+)", block, re.MULTILINE):
                names[name]()


def modules_with_examples():
    for path in sorted((ROOT / "reference").rglob("*.py")):
        if ">>> " in path.read_text():
            parts = path.relative_to(ROOT / "reference").with_suffix("").parts
            yield ".".join(parts).removesuffix(".__init__")


@pytest.mark.parametrize("module", list(modules_with_examples()))
def test_docstring_examples_run(module):
    failed, attempted = doctest.testmod(import_module(module))
    assert attempted > failed == 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text()):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        if anchor and linked.suffix == ".md":
            headings = re.findall(r"^#+ (.*)", linked.read_text(), re.MULTILINE)
            assert anchor in [
                re.sub(r"[^\w -]", "", it.lower()).replace(" ", "-") for it in headings
            ]


def test_the_map_of_the_paper_names_real_code():
    text = (ROOT / "docs" / "rules.md").read_text()
    named = re.findall(r"`([a-z_.]+):([\w.]+)`", text)
    for module, path in named:
        found = import_module(f"trikernel.{module}")
        for name in path.split("."):
            found = getattr(found, name)
    assert {lemma.source.__name__ for lemma in LEMMAS} <= {path for _, path in named}


def test_the_readme_quotes_the_specification_as_it_is():
    source = "".join(it.read_text() for it in (ROOT / "reference/trikernel/paper").rglob("*.py"))
    (quoted,) = blocks(PAGES[0], "py")
    assert all(function.strip() in source for function in quoted.split("\n\n\n"))


def test_each_claim_of_proof_links_to_the_line_that_says_it():
    links = re.findall(r"\[`(\w+)`\]\(([\w/]+\.v)#L(\d+)\)", PAGES[0].read_text())
    assert len(links) == 4
    for name, path, line in links:
        assert (ROOT / path).read_text().splitlines()[int(line) - 1].split()[1] == name


def test_the_readme_lists_every_page():
    assert all(f"docs/{page.name}" in PAGES[0].read_text() for page in PAGES[1:])


def test_the_evidence_table_has_each_lemmas_rules():
    text = (ROOT / "docs" / "evidence.md").read_text()
    for lemma in LEMMAS:
        assert (
            f"`{lemma.source.__name__}` | {', '.join(map(str, lemma.assumes)) or 'none'} |" in text
        )
