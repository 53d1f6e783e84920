"""Try the mutants, list the survivors that no survivors.toml explains, and write the score.

    python -m proofs_as_tests.evidence.mutation [--jobs N] [--survivors] [PACKAGE]

The mutants are mutmut's, and for paper, which is the default, those of confusions.py too.
"""

import argparse
import ast
import json
import os
import re
import subprocess
import sys
import tomllib
from contextlib import chdir
from dataclasses import asdict, dataclass
from difflib import ndiff

from proofs_as_tests.evidence.caps import ROOT, cap_memory
from proofs_as_tests.evidence.confusions import confusions, files_to_mutate
from proofs_as_tests.evidence.table import PAGE, PROOFS, rewrite

PACKAGES = ("paper", "engine", "crowning", "auditing")
SOURCE, WORK = ROOT / "reference" / "trikernel", ROOT / "build" / "mutation"
TESTS_OF_PAPER = ["tests/paper", "proofs_as_tests/lemmas", "proofs_as_tests/errata"]
WORDING = "wording: only the note of a verdict changes"
REASONS = {  # by function, and then by the mutant's new line
    function: reasons
    for file in PROOFS.glob("*/survivors.toml")
    for function, reasons in tomllib.loads(file.read_text()).items()
}


@dataclass(frozen=True)
class Mutant:
    kind: str
    module: str
    name: str  # of the function, with its class if it has one
    old: str  # the lines that change
    new: str
    source: str
    status: str = "survived"  # until a test kills it

    @property
    def is_killed(self):
        return self.status != "survived"

    @property
    def is_wording(self):
        return (self.reason or "").startswith("wording")

    @property
    def reason(self):
        """Why it survives."""
        if self.is_killed:
            return None
        if _without_notes(self.old) == _without_notes(self.new):
            return WORDING
        return REASONS.get(f"{self.module}.{self.name}", {}).get(self.new)


def _without_notes(line):
    """A line of a check, less what only goes into a verdict's note."""
    if line.startswith(("note = ", "kinds = ", 'why = "', 'why = f"', "sizes = f")):
        return ""
    if not re.fullmatch(r"(yield|return) (holds|fails|undecided)\(.*\)", line):
        return line
    call = ast.parse(line.partition(" ")[2]).body[0].value
    del call.args[:1]
    return ast.unparse(call)


def of_mutmut(path):
    """mutmut writes a function's mutants beside a copy of it, under names like x_f__mutmut_1."""
    from mutmut.mutation.file_mutation import mutate_file_contents

    text = mutate_file_contents(str(path), path.read_text()).code
    lines, module = text.splitlines(), ".".join(path.relative_to(SOURCE).with_suffix("").parts)
    for top in ast.parse(text).body:
        owner = top.name if isinstance(top, ast.ClassDef) else None
        for node in top.body if owner else [top]:
            named = re.fullmatch(r"x(?:_|ǁ.*ǁ)(.*)__mutmut_(\w+)", getattr(node, "name", ""))
            if not named:
                continue
            first = min(it.lineno for it in (node, *node.decorator_list))
            own = [it.replace(node.name, named[1]) for it in lines[first - 1 : node.end_lineno]]
            if named[2] == "orig":
                original = own
                continue
            diff = list(ndiff(original, own))
            old, new = (" ".join(it[1:].strip() for it in diff if it[0] == sign) for sign in "-+")
            name = f"{owner}.{named[1]}" if owner else named[1]
            source = "\n".join([f"class {owner}:", *own] if owner else own)
            yield Mutant("mutmut", module, name, old, new or f"without {old}", source)


def run(package="paper", jobs=None, only_survivors=False):
    path = WORK / f"{package}.json"
    if not only_survivors:
        WORK.mkdir(parents=True, exist_ok=True)
        (WORK / "setup.cfg").write_text(f"[mutmut]\nsource_paths={SOURCE}\n")
        with chdir(WORK):  # where mutmut looks for its settings
            files = files_to_mutate(SOURCE / package)
            found = [each for file in files for each in of_mutmut(file)]
        found += [Mutant("confused sets", *it) for it in confusions() if package == "paper"]
        path.write_text(json.dumps(list(map(asdict, found))))
    command = [sys.executable, "-m", "pytest", "-q", "-p", f"{__package__}.mutation_plugin"]
    command += ["-m", "mutation and not deep", *(TESTS_OF_PAPER if package == "paper" else ())]
    env = {"TRIKERNEL_MUTANTS": str(path), "TRIKERNEL_JOBS": str(jobs or os.cpu_count())}
    env |= {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1", "OPENBLAS_NUM_THREADS": "1"}
    command += ["--assert=plain", "-o", "markers=deep\nmutation\ntimeout", "-Wignore"]
    subprocess.run(command, cwd=ROOT, env=os.environ | env, preexec_fn=cap_memory, check=True)
    return [Mutant(**each) for each in json.loads(path.read_text())]


def by_kind(found):
    return {kind: [it for it in found if it.kind == kind] for kind in {it.kind: 0 for it in found}}


def rows(found):
    for label, own in by_kind(found).items():
        killed = sum(each.is_killed for each in own)
        looping = sum(each.status == "timeout" for each in own)
        wording = sum(each.is_wording for each in own)
        counts = (len(own), killed, looping, wording, len(own) - killed - wording)
        yield [label, *(f"{count:,}" for count in counts), f"{killed / len(own):.1%}"]


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("package", nargs="?", choices=PACKAGES, default="paper")
    parser.add_argument("--jobs", type=int, help="all cores by default")
    parser.add_argument("--survivors", action="store_true", help="try only the last run's again")
    arguments = parser.parse_args()
    found = run(arguments.package, arguments.jobs, arguments.survivors)
    for each in found:
        if not each.is_killed and not each.reason:
            print(f"{each.module}.{each.name}\n  - {each.old}\n  + {each.new}")
    headings = ["Mutants", "All", "Killed", "Of these, by looping"]
    headings += ["Survive, wording only", "Survive, other", "Score"]
    if arguments.package == "paper":
        rewrite(PAGE, headings, rows(found))
    else:
        print(*map(" | ".join, [headings, *rows(found)]), sep="\n")


if __name__ == "__main__":
    main()
