"""Which libraries the commands need. Each test has a fresh process, in which some are missing."""

import json
import subprocess
import sys

import pytest

PAW = "a b\nb c\na c\nc d\n"
# With None in sys.modules, an import fails as it does when the library is not installed.
PROGRAM = """
import json, pkgutil, sys
missing, commands, imports_every_module = json.loads(sys.argv[1])
sys.modules.update(dict.fromkeys(missing))
import trikernel
from proofs_as_tests.support.command import trikernel as run
for command in commands:
    done = run(*command.split())
    assert done.status == 0, (command, done)
if imports_every_module:
    for module in pkgutil.walk_packages(trikernel.__path__, "trikernel."):
        __import__(module.name)
"""


@pytest.fixture
def run_without(tmp_path, pytestconfig):
    (tmp_path / "paw.txt").write_text(PAW)

    def run(missing, commands, imports_every_module=False):
        program = f"import sys; sys.path.append({str(pytestconfig.rootpath)!r}){PROGRAM}"
        task = json.dumps([missing, commands, imports_every_module])
        done = subprocess.run(
            [sys.executable, "-c", program, task], cwd=tmp_path, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stderr

    return run


def test_nothing_needs_scipy(run_without):
    commands = [
        "audit example:karate",
        "kernelize example:karate --method crown -o kernel.s6 --certificate run.jsonl",
        "verify example:karate run.jsonl",
        "check paw.txt paw.txt --offset 0",
        "core example:karate",
        "solve example:karate",
        "explain paw.txt -o paw.html",
        "lemma 8 -o lemma.html",
        "convert paw.txt",
        "census g6.txt",
    ]
    run_without(["scipy"], ["kernelize paw.txt -o g6.txt --output-format graph6", *commands], True)


def test_kernelize_on_a_small_file_needs_neither_networkx_nor_numpy(run_without):
    commands = [
        "kernelize paw.txt",
        "kernelize paw.txt -k 1 --problem covering --json",
        "kernelize paw.txt -o kernel.csv --certificate run.jsonl",
    ]
    run_without(["networkx", "numpy"], commands)
