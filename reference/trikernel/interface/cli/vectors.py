"""`trikernel vectors`."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from trikernel.errors import InputError
from trikernel.interface.cli.destinations import check_outputs
from trikernel.interface.cli.output import print_json, progress, say
from trikernel.interface.inputs.faults import located
from trikernel.interface.text import counted
from trikernel.paper.rules import RULES
from trikernel.tools.conform.protocol import Expect

if TYPE_CHECKING:
    from trikernel.tools.conform.cases.standard import Case

Seed = Annotated[int, typer.Option("--seed", metavar="N", help="Choose other random cases.")]
Only = Annotated[
    list[str] | None,
    typer.Option("--only", metavar="PREFIX", help="Keep the ids that start so. May be repeated."),
]
Rules = Annotated[
    str | None,
    typer.Option("--rules", metavar="6,7", help="With --expect step, only these rules."),
]
Expected = Annotated[
    Expect,
    typer.Option("--expect", help="With core, add each core. With step, cases for single steps."),
]
Output = Annotated[
    Path | None,
    typer.Option("-o", "--output", metavar="FILE", help="Write to this file. Added cases stay."),
]
Schema = Annotated[bool, typer.Option("--schema", help="Export the format's JSON Schema instead.")]
Json = Annotated[bool, typer.Option("--json", help="With -o, print the summary as JSON.")]


def command(
    output: Output = None,
    expect: Expected = Expect.KERNEL,
    rules: Rules = None,
    seed: Seed = 0,
    only: Only = None,
    schema: Schema = False,
    as_json: Json = False,
) -> None:
    """Export the cases of `conform` as JSON, each with both optima and the mistake it targets.

    The large cases are left out unless --only selects them, as with --only scale/256/.
    """
    from trikernel.interface.outputs.atomic import STANDARD_OUTPUT, replace_whole
    from trikernel.tools.conform import vectors

    asked = rules_in(rules, expect)
    check_outputs({"-o": output}, as_json=as_json)
    if _added_to(output)[1] and schema:
        raise InputError(f"the schema would erase the cases that were added to {output}")
    with progress("solving the cases"):
        every = (
            built_in(seed, only, False, expect, asked) if only else _standard(seed, expect, asked)
        )
        cases: Iterable[Case] = () if schema else selected(every, only)
        cases = one_k_each(cases) if expect is Expect.CORE else cases
        found = [vectors.vector_of(case, expect) for case in cases]
    header, added = _added_to(output)  # again, as a run of conform may have saved meanwhile
    with replace_whole(output or STANDARD_OUTPUT) as file:
        file.write(vectors.schema() if schema else vectors.render([*found, *added], header))
    if output and as_json:
        print_json({"file": str(output), "cases": len(found), "kept": len(added)})
    elif output and output != STANDARD_OUTPUT:
        kept = f", and kept {counted(len(added), 'added case')}" if added else ""
        say(f"Wrote {'the schema' if schema else counted(len(found), 'case')} to {output}{kept}")


def _added_to(output: Path | None) -> tuple[Mapping[str, Any], list[Any]]:
    from trikernel.interface.cli.conform_files import stored_in
    from trikernel.tools.conform.vectors import added_to

    with located(f"-o would replace {output}"):
        return added_to(stored_in(output)) if output else ({}, [])


def rules_in(text: str | None, expect: Expect) -> tuple[int, ...]:
    """The rules that --rules names, as in 2,6-8. Without it, all nine."""
    if text is None:
        return tuple(RULES)
    if expect is not Expect.STEP:
        raise InputError("--rules needs --expect step")
    found: set[int] = set()
    for each in text.split(","):
        named = re.fullmatch(r"([1-9])(?:-([1-9]))?", each.strip())
        if not named or named[1] > (last := named[2] or named[1]):
            raise InputError(f"--rules takes numbers from 1 to 9, as in 2,6-8, and not {each!r}")
        found.update(range(int(named[1]), int(last) + 1))
    return tuple(sorted(found))


def selected(cases: Iterable["Case"], prefixes: list[str] | None) -> Iterator["Case"]:
    """A prefix that selects nothing is an error: a slip must not pass for a clean run."""
    unused = set(prefixes or ())
    for case in cases:
        matching = {each for each in prefixes or [""] if str(case.request.id).startswith(each)}
        unused -= matching
        if matching:
            yield case
    if unused:
        raise InputError(f"no case has an id that starts with {min(unused)!r}")


def built_in(
    seed: int,
    prefixes: list[str] | None,
    thorough: bool = False,
    expect: Expect = Expect.KERNEL,
    rules: Collection[int] = tuple(RULES),
) -> Iterator["Case"]:
    """The standard cases and the large ones, but not those of which no prefix can select any."""
    from trikernel.tools.conform.scale.large_cases import PREFIX, large_cases

    if not prefixes or not all(each.startswith(PREFIX) for each in prefixes):
        yield from _standard(seed, expect, rules)
    if expect is not Expect.STEP:
        yield from large_cases(seed, thorough, prefixes or [""])


def _standard(seed: int, expect: Expect, rules: Collection[int]) -> Iterator["Case"]:
    from trikernel.tools.conform.cases import default_cases
    from trikernel.tools.conform.step.cases import step_cases

    return step_cases(seed, rules) if expect is Expect.STEP else default_cases(seed)


def one_k_each(cases: Iterable["Case"]) -> Iterator["Case"]:
    """A core does not depend on k."""
    for _, same in groupby(cases, key=lambda case: str(case.request.id).rpartition("/k=")[0]):
        yield next(same)
