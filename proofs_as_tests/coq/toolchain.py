"""Build the Coq proofs and put questions to them, or skip a test where Coq is missing."""

import os
import shutil
import subprocess
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest

FOLDER = Path(__file__).parent
SECONDS = 3600  # the first test to ask for the proofs waits for their build
HOW_TO_RUN = (
    "To run them, install Coq 8.16 and MathComp (on Debian 12: apt-get install make coq "
    "libcoq-mathcomp-ssreflect libcoq-mathcomp-zify), then: pytest proofs_as_tests -k coq"
)


def run(*command, cwd=FOLDER):
    """What the command printed. It must succeed."""
    done = subprocess.run(command, cwd=cwd, capture_output=True, text=True, timeout=SECONDS)
    assert done.returncode == 0, done.stdout[-2000:] + done.stderr[-2000:]
    return done.stdout + done.stderr


def coq(script):
    """What Coq prints for this script, which can require the proofs."""
    with TemporaryDirectory() as scratch:
        Path(scratch, "Question.v").write_text(script)
        return run("coqc", "-q", "-w", "-all", "-Q", FOLDER, "Trikernel", "Question.v", cwd=scratch)


def what_is_missing():
    for program in ("coqc", "coq_makefile", "make"):
        if not shutil.which(program):
            return f"{program} is not installed"
    version = run("coqc", "--print-version").split()[0]
    if not version.startswith("8.16."):
        return f"this is Coq {version}"
    try:
        coq("From mathcomp Require ssreflect zify.")
    except AssertionError:
        return "MathComp or its zify is not installed"
    return None


@cache
def build(target="proofs"):
    """Make this target, or skip the test that asks for it."""
    if cause := what_is_missing():
        pytest.skip(f"The Coq proofs were skipped: {cause}. {HOW_TO_RUN}")
    import fcntl  # POSIX only, and the tests must load anywhere

    with (FOLDER / "Makefile").open() as lock:  # parallel test workers share the folder
        fcntl.flock(lock, fcntl.LOCK_EX)
        run("make", f"-j{os.cpu_count() or 1}", target)
