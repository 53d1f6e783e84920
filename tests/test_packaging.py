"""The package installs and runs outside the checkout."""

import os
import shutil
import subprocess
import sys
import tomllib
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


def python_with(folder, *requirements):
    subprocess.run([sys.executable, "-m", "venv", folder], check=True)
    subprocess.run([folder / "bin/pip", "-q", "install", *requirements], check=True)
    return folder / "bin/python"


@pytest.mark.deep
def test_it_installs_from_a_git_url_with_only_what_it_declares(tmp_path):
    python_with(tmp_path, f"git+{ROOT.as_uri()}")
    for arguments in (
        "audit example:karate",
        "kernelize example:karate -o kernel.gr",
        "check example:karate kernel.gr --offset 2",
        "solve example:karate",
        "explain example:karate -o page.html",
        "vectors --schema",
        "census --json",
    ):
        command = [tmp_path / "bin/trikernel", *arguments.split()]
        assert subprocess.check_output(command, cwd=tmp_path, input=b"EUZw\n")


@pytest.mark.deep
@pytest.mark.timeout(3600)
def test_the_lowest_versions_that_it_declares(tmp_path):
    """What these need in turn stays current, as it would for a user."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    extras = project["optional-dependencies"]
    declared = [
        *project["dependencies"],
        *extras["cluster"],
        *extras["prove"],
        *extras["strategies"],
    ]
    lowest = [each.partition(",")[0].replace(">=", "==") for each in declared]
    assert all("==" in each for each in lowest)
    python = python_with(tmp_path, f"{ROOT}[test]", *lowest)
    subprocess.run([python, "-m", "pytest", "-q", "-n", "auto", "tests"], cwd=ROOT, check=True)
