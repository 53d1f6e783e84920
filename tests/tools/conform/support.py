import json
import sys
from pathlib import Path

from proofs_as_tests.support.command import invoke

ROOT = Path(__file__).parents[3]
FROZEN = Path(__file__).with_name("vectors-v1.json")
TRIKERNEL = [sys.executable, "-m", "trikernel"]
TRIANGLE = [[0, 1], [0, 2], [1, 2]]

_PRELUDE = f"""
import json, os, signal, subprocess, sys, time
sys.path.insert(0, {str(ROOT)!r})
from tests.tools.conform.kernel import Kernel, reply_of
def right(line): return json.dumps(reply_of(Kernel, json.loads(line)))
def behave():
    for line in sys.stdin: print(right(line), flush=True)
"""


def request(edges=TRIANGLE, k=1, problem="packing", **fields):
    vertices = 1 + max((max(each) for each in edges), default=-1)
    return {"id": "c1", "problem": problem, "k": k, "vertices": vertices, "edges": edges, **fields}


def script(source):
    """A candidate's command. The source may call `right(line)` and `behave()`."""
    return [sys.executable, "-I", "-S", "-c", _PRELUDE + source]


def planted(name, *arguments):
    source = "from tests.tools.conform.candidate import main; main(*sys.argv[1:])"
    return [*script(source), name, *arguments]


def conform(command, *options, stdin=None):
    result = invoke("conform", "--json", *options, "--", *command, stdin=stdin)
    report = json.loads(result.stdout)
    assert result.exit_code == {True: 0, False: 1, None: 3}[report["conforms"]]
    assert (report["conforms"] is False) == bool(report["failures"])
    return report
