"""Run mutmut, list the survivors that no survivors.toml explains, and write the score.

    python -m proofs_as_tests.evidence.mutation [--jobs N] [--report] [PATTERN...]

The work is kept in build/mutation. A later run goes on from there, and repeats only what a change
may have affected. A pattern such as 'trikernel.auditing.crowns.*' runs just those mutants, afresh.
"""

import argparse
import json
import os
import shutil
import subprocess
import sys
import tomllib
from contextlib import chdir
from dataclasses import dataclass
from pathlib import Path

from proofs_as_tests.evidence.caps import ROOT, cap_memory
from proofs_as_tests.evidence.table import PAGE, PROOFS, rewrite

PACKAGES = ("reduction", "analysis", "lemmas", "crowning")
WORK = ROOT / "build" / "mutation"
REASONS = {  # by function, and then by the mutant's new line
    function: reasons
    for file in PROOFS.glob("*/survivors.toml")
    for function, reasons in tomllib.loads(file.read_text()).items()
}
# mutmut finds a package only in src/, so it works on a copy.
COPIED = {"reference": "src", "proofs_as_tests": "proofs_as_tests", "tests": "tests"}
CONFIGURATION = f"""
[tool.mutmut]
source_paths = ["src"]
only_mutate = {json.dumps([f"src/trikernel/{package}/*" for package in PACKAGES])}
also_copy = ["proofs_as_tests"]
pytest_add_cli_args_test_selection = ["proofs_as_tests", "tests", "-m", "mutation and not deep"]
use_git_change_detection = false
timeout_constant = 60.0  # the plugin has the limit that counts

[tool.pytest.ini_options]
pythonpath = ["."]
addopts = "-p proofs_as_tests.evidence.mutation_plugin -p no:cacheprovider --assert=plain"
filterwarnings = ["ignore::pytest.PytestUnknownMarkWarning"]
"""


@dataclass(frozen=True)
class Mutant:
    name: str
    status: str
    change: tuple[str, str] | None  # the old line and the new one, if it was tried and not killed

    @property
    def function(self):
        path = self.name.removeprefix("trikernel.").partition("__mutmut_")[0]
        return path.replace(".x_", ".").replace(".xǁ", ".").replace("ǁ", ".")

    @property
    def is_killed(self):
        return self.status in ("killed", "timeout")

    @property
    def reason(self):
        return self.change and REASONS.get(self.function, {}).get(self.change[1])


def run(jobs=None, patterns=()):
    for folder, copy in COPIED.items():
        shutil.rmtree(WORK / copy, ignore_errors=True)
        shutil.copytree(ROOT / folder, WORK / copy, ignore=shutil.ignore_patterns("__*__", "coq"))
        if copy != "src":
            shutil.rmtree(WORK / "mutants" / copy, ignore_errors=True)
    (WORK / "pyproject.toml").write_text(CONFIGURATION)
    command = [sys.executable, "-m", "mutmut", "run", f"--max-children={jobs or os.cpu_count()}"]
    env = {"PYTHONPATH": "", "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1", "OPENBLAS_NUM_THREADS": "1"}
    subprocess.run(
        [*command, *patterns], cwd=WORK, env=os.environ | env, preexec_fn=cap_memory, check=True
    )


def mutants():
    with chdir(WORK):
        from mutmut.mutation.diff_apply import get_diff_for_mutant
        from mutmut.stats import status_by_exit_code

        found = []
        for source in sorted(Path("src").rglob("*.py")):
            if (meta := Path("mutants", f"{source}.meta")).exists():
                for name, code in json.loads(meta.read_text())["exit_code_by_key"].items():
                    mutant = Mutant(name, status_by_exit_code[code], None)
                    if code is not None and not mutant.is_killed:
                        change = _change(get_diff_for_mutant(name, path=source))
                        mutant = Mutant(name, mutant.status, change)
                    found.append(mutant)
        return found


def _change(diff):
    lines = diff.splitlines()[2:]
    old, new = (" ".join(it[1:].strip() for it in lines if it[:1] == sign) for sign in "-+")
    return old, new or f"without {old}"


def rows(found):
    for label, prefix in [*((f"`{it}/`", it) for it in PACKAGES), ("All", "")]:
        own = [each for each in found if each.function.startswith(prefix)]
        killed = sum(each.is_killed for each in own)
        looping = sum(each.status == "timeout" for each in own)
        counts = (f"{count:,}" for count in (len(own), killed, looping, len(own) - killed))
        yield [label, *counts, f"{killed / len(own):.1%}"]


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("patterns", nargs="*", metavar="PATTERN")
    parser.add_argument("--jobs", type=int, help="all cores by default")
    parser.add_argument("--report", action="store_true", help="on the work so far, with no run")
    arguments = parser.parse_args()
    if not arguments.report:
        run(arguments.jobs, arguments.patterns)
    found = mutants()
    for each in found:
        if each.change and not each.reason:
            print(f"{each.function} ({each.status})\n  - {each.change[0]}\n  + {each.change[1]}")
    if untried := sum(each.status == "not checked" for each in found):
        print(f"{untried:,} of {len(found):,} mutants are yet to be tried, so there is no score.")
    else:
        headings = ["Package", "Mutants", "Killed", "Of these, by looping", "Survivors", "Score"]
        rewrite(PAGE, headings, rows(found))


if __name__ == "__main__":
    main()
