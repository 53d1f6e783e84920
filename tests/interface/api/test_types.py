"""What a user of mypy --strict sees of the API."""

import doctest
import subprocess
import sys
from pathlib import Path
from typing import get_args

import trikernel
from tests.test_docs import PAGES, ROOT, blocks
from trikernel.auditing.methods import METHODS
from trikernel.interface.inputs.read_options import FORMATS


def as_a_program(page):
    parts = (
        "".join(example.source for example in doctest.DocTestParser().get_examples(block)) or block
        for block in blocks(page, "python")
    )
    return "\n".join(parts)


def test_a_users_program_and_the_manuals_examples_pass_mypy(tmp_path):
    programs = [Path(__file__).with_name("typed_program.py").read_text()]
    names = ["typed_program"]
    for page in PAGES:
        if program := as_a_program(page):
            programs.append(program)
            names.append("page_" + page.stem.replace("-", "_"))
    assert "page_api" in names
    for name, program in zip(names, programs, strict=True):
        (tmp_path / f"{name}.py").write_text(program)
    # Away from pyproject.toml, so that no setting of ours applies.
    options = ["--strict", "--config-file=", f"--cache-dir={ROOT / '.mypy_cache' / 'users'}"]
    done = subprocess.run(
        [sys.executable, "-m", "mypy", *options, "."], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout + done.stderr


def test_the_types_list_the_choices_that_exist():
    for choice in (trikernel.ProblemName, trikernel.MethodName, trikernel.ExpectName):
        spellings, members = get_args(choice)
        assert set(get_args(spellings)) == set(members)
    schedules = {name for method in METHODS.values() for name in method.schedules}
    assert set(get_args(trikernel.ScheduleName)) == schedules
    assert set(get_args(trikernel.FormatName)) == set(FORMATS)


def test_results_can_be_annotated_at_run_time():
    kernel: trikernel.Kernel[str] = trikernel.Kernel[str](1, (), None, None, ("a",))
    assert kernel.origin == ("a",)
    assert get_args(trikernel.Core[str]) == (str,)


def test_plain_pairs_need_neither_networkx_nor_numpy():
    program = """
import sys, trikernel
pairs = [("a", "b"), ("b", "c"), ("a", "c"), ("c", "d")]
result = trikernel.kernelize(pairs, 1)
assert result.lift(result.kernel.packing) == [("a", "b", "c")]
for shape in (pairs, set(pairs), iter(pairs), [list(pair) for pair in pairs]):
    assert trikernel.core(shape).offset == 1
print(*{"networkx", "numpy"} & sys.modules.keys())
"""
    assert subprocess.check_output([sys.executable, "-c", program], text=True).split() == []
