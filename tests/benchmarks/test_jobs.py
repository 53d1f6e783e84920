"""The benchmark has a row for all that is public."""

import inspect

from typer.main import get_command

import trikernel
from tests.benchmarks import jobs
from trikernel.interface.cli.app import app


def test_every_function_has_a_row():
    public = {name for name in trikernel.__all__ if inspect.isfunction(getattr(trikernel, name))}
    assert public and public <= {it.split(",")[0] for it in jobs.FUNCTIONS | jobs.SMALL_FUNCTIONS}


def test_every_command_has_a_row():
    commands = set(get_command(app).commands)
    assert commands and commands <= {it.split()[0] for it in [*jobs.COMMANDS, *jobs.SMALL_COMMANDS]}
