"""Running out of memory is no verdict, wherever it happens."""

import subprocess
import sys

import pytest

from proofs_as_tests.support.command import trikernel

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="caps memory as Linux does")


@pytest.mark.parametrize("megabytes", [25, 100, 130, 160])
def test_a_cap_on_memory_fails_no_check(megabytes, tmp_path):
    trikernel("kernelize", "example:karate", "--certificate", tmp_path / "c")
    capped = ["sh", "-c", f'ulimit -v {megabytes}000; exec "$@"', "sh", sys.executable]
    command = [*capped, "-m", "trikernel", "verify", "example:karate", tmp_path / "c"]
    done = subprocess.run(command, capture_output=True, text=True)
    assert (done.returncode, done.stdout[:8]) in [(0, "VERIFIED"), (3, "")], done.stderr


@pytest.mark.parametrize(
    ("ending", "status"), [("ctypes.CDLL(None).exit(1)", 3), ("sys.exit(1)", 1), ("sys.exit()", 0)]
)
def test_only_a_command_chooses_the_status(ending, status):
    script = (
        "import ctypes, sys; from trikernel import __main__\n"
        "from trikernel.interface.cli import app\n"
        f"app.main = lambda: {ending}\n"
        "__main__.main()"
    )
    assert subprocess.run([sys.executable, "-c", script]).returncode == status
