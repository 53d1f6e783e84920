"""The commands of the implementers' page that need a program. `test_docs` runs its other blocks."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.tools.conform.core_program import SLIPS
from tests.tools.conform.fast_bugs import build
from tests.tools.conform.support import ROOT, script

PAGE = (ROOT / "docs/implementers.md").read_text()
FIRST_RESULT, RECIPE = re.findall(r"^```shell-session\n(.*?)^```", PAGE, re.DOTALL | re.MULTILINE)


def run(session, folder):
    """Each command's status, and whether it printed what is shown."""
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    for example in session.split("$ ")[1:]:
        command, shown = example.split("\n", 1)
        options = {"cwd": folder, "env": {**os.environ, "PATH": path}, "capture_output": True}
        done = subprocess.run(command, shell=True, text=True, **options)
        yield done.returncode, shown in (done.stdout, "...\n")


def test_the_first_result():
    assert list(run(FIRST_RESULT, ROOT)) == [(0, True)]


def the_pytest(slip):
    names = {}
    exec(re.search(r"```py\n(.*?)```", PAGE, re.DOTALL)[1], names)
    names["COMMAND"] = script(f"from tests.tools.conform.core_program import main; main({slip!r})")
    names["test_core"]()


@pytest.mark.parametrize(
    "slip", [SLIPS[0], *(pytest.param(it, marks=pytest.mark.deep) for it in SLIPS[1:])]
)
def test_the_pytest_fails_a_planted_bug(slip):
    with pytest.raises(AssertionError, match="Does not conform"):
        the_pytest(slip)


@pytest.mark.deep
@pytest.mark.skipif(not shutil.which("g++"), reason="g++ is not on PATH")
def test_the_recipe_saves_a_failure_and_passes_once_it_is_mended(tmp_path):
    build(tmp_path, {"k -= packing ? 1 : 2;": "k -= 1;"})
    assert [status for status, _ in run(RECIPE, tmp_path)] == [0, 0, 1]
    in_ci = RECIPE[RECIPE.index("$ trikernel conform") :]
    assert next(run(in_ci, tmp_path))[0] == 1
    build(tmp_path)
    assert [status for status, _ in run(in_ci, tmp_path)] == [0, 0]
