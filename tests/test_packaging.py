"""The package installs and runs outside the checkout."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PACKAGE = ROOT / "reference" / "trikernel"


def pip(*arguments):
    subprocess.run([sys.executable, "-m", "pip", "-q", *map(str, arguments)], check=True)


def files_under(folder):
    paths = (path for path in folder.rglob("*") if "__pycache__" not in path.parts)
    return {path.relative_to(folder) for path in paths}


def test_the_wheel_holds_every_file_and_runs_elsewhere(tmp_path):
    pip("wheel", "--no-deps", "--no-build-isolation", "-w", tmp_path, ROOT)
    (wheel,) = tmp_path.glob("*.whl")
    site = tmp_path / "site"
    shutil.unpack_archive(wheel, site, "zip")
    assert files_under(site / "trikernel") == files_under(PACKAGE) >= {Path("py.typed")}
    program = "import trikernel; print(trikernel.__file__, trikernel.audit([(0, 1)]).holds)"
    environment = {**os.environ, "PYTHONPATH": str(site)}
    printed = subprocess.check_output(
        [sys.executable, "-c", program], cwd=tmp_path, env=environment
    )
    assert printed.decode().strip() == f"{site / 'trikernel' / '__init__.py'} True"


@pytest.mark.deep
def test_it_installs_from_a_git_url_with_only_what_it_declares(tmp_path):
    subprocess.run([sys.executable, "-m", "venv", tmp_path], check=True)
    subprocess.run([tmp_path / "bin/pip", "-q", "install", f"git+{ROOT.as_uri()}"], check=True)
    for arguments in (
        "audit example:karate",
        "solve example:karate",
        "explain example:karate -o page.html",
        "vectors --schema",
        "census --json",
    ):
        command = [tmp_path / "bin/trikernel", *arguments.split()]
        assert subprocess.check_output(command, cwd=tmp_path, input=b"EUZw\n")
