"""Run the mutants, list the survivors that no survivors.toml explains, and write the score.

    python -m proofs_as_tests.evidence.mutation [--jobs N] [--report] [--fresh] [PACKAGE]

The package is paper by default, and then the mutants of confusions.py are tried after mutmut's.
The work is kept in build/mutation. Without --fresh, a run goes on from there: it repeats the
survivors, and what a change to the package may have affected.
"""

import argparse
import ast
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

PACKAGES = ("paper", "engine", "crowning", "auditing")
TESTS_OF_PAPER = ["tests/paper", "proofs_as_tests/lemmas", "proofs_as_tests/errata"]
MARKED = ["-m", "mutation and not deep"]
WORDING = "wording: only the note of a verdict changes"
WORK = ROOT / "build" / "mutation"
REASONS = {  # by function, and then by the mutant's new line
    function: reasons
    for file in PROOFS.glob("*/survivors.toml")
    for function, reasons in tomllib.loads(file.read_text()).items()
}
# mutmut finds a package only in src/, so it works on a copy.
COPIED = {"reference": "src"} | {it: it for it in ("proofs_as_tests", "tests", "support")}
CONFIGURATION = """
[tool.mutmut]
source_paths = ["src"]
only_mutate = ["src/trikernel/{package}/*"]
also_copy = ["proofs_as_tests", "support"]
pytest_add_cli_args_test_selection = {selection}
use_git_change_detection = false
timeout_constant = 60.0  # the plugin has the limit that counts

[tool.pytest.ini_options]
pythonpath = ["."]
addopts = "-p proofs_as_tests.evidence.mutation_plugin -p no:cacheprovider --assert=plain"
filterwarnings = ["ignore::pytest.PytestUnknownMarkWarning"]
"""


@dataclass(frozen=True)
class Mutant:
    function: str
    status: str
    change: tuple[str, str] | None  # the old line and the new one, if it was tried and not killed

    @property
    def is_killed(self):
        return self.status in ("killed", "timeout")

    @property
    def reason(self):
        if self.change and _without_notes(self.change[0]) == _without_notes(self.change[1]):
            return WORDING
        return self.change and REASONS.get(self.function, {}).get(self.change[1])


def _without_notes(line):
    """A line of a check, less what only goes into a verdict's note."""
    if line.startswith(("note = ", "kinds = ")):
        return ""
    if not line.startswith("yield Verdict("):
        return line
    call = ast.parse(line).body[0].value.value
    del call.args[1:2]
    return ast.unparse(call)


def run(package="paper", jobs=None, fresh=False):
    work = WORK / package
    if fresh:
        shutil.rmtree(work, ignore_errors=True)
    for folder, copy in COPIED.items():
        shutil.rmtree(work / copy, ignore_errors=True)
        shutil.copytree(ROOT / folder, work / copy, ignore=shutil.ignore_patterns("__*__", "coq"))
        if copy != "src":
            shutil.rmtree(work / "mutants" / copy, ignore_errors=True)
    for meta in work.glob("mutants/**/*.meta"):  # a test may have been written for a survivor
        kept = json.loads(meta.read_text())
        kept["exit_code_by_key"] = {k: v or None for k, v in kept["exit_code_by_key"].items()}
        meta.write_text(json.dumps(kept))
    selection = [*(TESTS_OF_PAPER if package == "paper" else ["proofs_as_tests", "tests"]), *MARKED]
    configuration = CONFIGURATION.format(package=package, selection=json.dumps(selection))
    (work / "pyproject.toml").write_text(configuration)
    _run_module(["mutmut", "run", f"--max-children={jobs or os.cpu_count()}"], work, PYTHONPATH="")
    if package == "paper":
        run_confusions()


def run_confusions():
    options = ["-q", "--tb=no", "-p", "proofs_as_tests.evidence.confusions", *MARKED]
    result = str(WORK / "paper" / "confusions.json")
    _run_module(["pytest", *options, *TESTS_OF_PAPER], ROOT, TRIKERNEL_CONFUSIONS=result)


def _run_module(command, folder, **env):
    env = os.environ | env | {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1", "OPENBLAS_NUM_THREADS": "1"}
    command = [sys.executable, "-m", *command]
    subprocess.run(command, cwd=folder, env=env, preexec_fn=cap_memory, check=True)


def mutants(package="paper"):
    """The mutants of the last run, by their row in the table."""
    found = {f"`{package}/`, mutmut": list(_of_mutmut(WORK / package))}
    if package == "paper":
        listed = json.loads((WORK / package / "confusions.json").read_text())
        found["`paper/`, confused sets"] = [
            Mutant(function, status, tuple(change) if status == "survived" else None)
            for function, status, change in listed
        ]
    return found


def _of_mutmut(work):
    with chdir(work):
        from mutmut.mutation.diff_apply import get_diff_for_mutant
        from mutmut.stats import status_by_exit_code

        for source in sorted(Path("src").rglob("*.py")):
            if (meta := Path("mutants", f"{source}.meta")).exists():
                for name, code in json.loads(meta.read_text())["exit_code_by_key"].items():
                    path = name.removeprefix("trikernel.").partition("__mutmut_")[0]
                    function = path.replace(".x_", ".").replace(".xǁ", ".").replace("ǁ", ".")
                    mutant = Mutant(function, status_by_exit_code[code], None)
                    if code is not None and not mutant.is_killed:
                        change = _change(get_diff_for_mutant(name, path=source))
                        mutant = Mutant(function, mutant.status, change)
                    yield mutant


def _change(diff):
    lines = diff.splitlines()[2:]
    old, new = (" ".join(it[1:].strip() for it in lines if it[:1] == sign) for sign in "-+")
    return old, new or f"without {old}"


def rows(found):
    for label, own in found.items():
        killed = sum(each.is_killed for each in own)
        looping = sum(each.status == "timeout" for each in own)
        wording = sum(each.reason == WORDING for each in own)
        counts = (len(own), killed, looping, wording, len(own) - killed - wording)
        yield [label, *(f"{count:,}" for count in counts), f"{killed / len(own):.1%}"]


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("package", nargs="?", choices=PACKAGES, default="paper")
    parser.add_argument("--jobs", type=int, help="all cores by default")
    parser.add_argument("--fresh", action="store_true", help="forget the work so far")
    parser.add_argument("--report", action="store_true", help="on the work so far, with no run")
    arguments = parser.parse_args()
    if not arguments.report:
        run(arguments.package, arguments.jobs, arguments.fresh)
    found = mutants(arguments.package)
    every = [each for own in found.values() for each in own]
    for each in every:
        if each.change and not each.reason:
            print(f"{each.function} ({each.status})\n  - {each.change[0]}\n  + {each.change[1]}")
    headings = ["Mutants of", "All", "Killed", "Of these, by looping"]
    headings += ["Survive, wording only", "Survive, other", "Score"]
    if untried := sum(each.status == "not checked" for each in every):
        print(f"{untried:,} of {len(every):,} mutants are yet to be tried, so there is no score.")
    elif arguments.package == "paper":
        rewrite(PAGE, headings, rows(found))
    else:
        print(*map(" | ".join, [headings, *rows(found)]), sep="\n")


if __name__ == "__main__":
    main()
