"""The library inside another program: it works there, prints nothing, and changes nothing."""

import os
import subprocess
import sys
from pathlib import Path

import pytest


@pytest.mark.skipif(os.name != "posix", reason="the hosts fork, and list their descriptors")
@pytest.mark.parametrize(
    "host",
    [
        "keeps_its_state",
        "has_its_own_pool",
        "forks",
        "forks_while_highs_runs",
        "calls_from_threads",
        "calls_from_a_pool",
        "is_unusual",
    ],
)
def test_in_a_program_that(host):
    command = [
        sys.executable,
        "-W",
        "ignore::DeprecationWarning",
        "-m",
        "tests.tools.solve.hosts",
        host,
    ]
    root = Path(__file__).parents[3]
    done = subprocess.run(command, cwd=root, input="", capture_output=True, text=True, timeout=300)
    assert (done.returncode, done.stdout, done.stderr) == (0, "", "")
