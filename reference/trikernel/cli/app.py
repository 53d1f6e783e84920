"""The `trikernel` command, and the one place where errors become exit statuses."""

import io
import sys
from typing import Annotated

import typer

from trikernel import __version__
from trikernel.cli import audit, census, conform, explain, kernelize, serve, solve, vectors, verify
from trikernel.cli.output import warn
from trikernel.errors import InputError

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
    epilog="Exit status: 0 done, 1 a check failed, 2 bad usage or bad input.",
)
for module in (audit, kernelize, explain, solve, verify, census, conform, serve, vectors):
    app.command(module.__name__.rpartition(".")[2])(module.command)


def _print_version(asked: bool) -> None:
    if asked:
        print(f"trikernel {__version__}")
        raise typer.Exit


@app.callback()
def _top(
    version: Annotated[
        bool,
        typer.Option(
            "--version",
            metavar="",
            callback=_print_version,
            is_eager=True,
            help="Show the version.",
        ),
    ] = False,
) -> None:
    """The 3k-vertex kernels for Edge Triangle Packing and Covering, with every lemma checked.

    Start with: trikernel audit example:karate
    """


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):  # a name may not fit the terminal's encoding
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        app(prog_name="trikernel")
    except InputError as error:
        warn(str(error))
        sys.exit(2)
