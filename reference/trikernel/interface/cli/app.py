"""The `trikernel` command, and the one place where errors become exit statuses."""

import os
import sys
import traceback
from contextlib import suppress
from pathlib import Path
from typing import Annotated, Any, NoReturn

import typer
from typer.core import TyperGroup

from trikernel import __version__
from trikernel.errors import InputError, NoVerdict, cause_of
from trikernel.interface.cli import (
    audit,
    census,
    check,
    conform,
    convert,
    core,
    explain,
    kernelize,
    lemma,
    prove,
    serve,
    solve,
    vectors,
    verify,
)
from trikernel.interface.cli.output import report_on_standard_error, warn
from trikernel.interface.cli.process import prepare_streams


class _Commands(TyperGroup):
    def invoke(self, ctx: Any) -> Any:
        """Keep from typer the errors that it would end with status 1, which is a verdict."""
        try:
            try:
                return super().invoke(ctx)
            finally:
                report_on_standard_error(False)
                if sys.stdout:
                    sys.stdout.flush()
        except (EOFError, OSError) as error:
            raise NoVerdict(_in_words(error)) from error


app = typer.Typer(
    cls=_Commands,
    rich_markup_mode=None,
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
    epilog="Exit status: 0 done, 1 a check failed, 2 bad usage or bad input, 3 no verdict.",
)
_MODULES = (
    audit,
    lemma,
    prove,
    kernelize,
    core,
    explain,
    solve,
    verify,
    convert,
    check,
    census,
    conform,
    serve,
    vectors,
)
for module in _MODULES:
    summary = (module.command.__doc__ or "").partition("\n\n")[0]  # or typer would cut it short
    app.command(module.__name__.rpartition(".")[2], short_help=summary)(module.command)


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
    prepare_streams()
    try:
        app(prog_name="trikernel")
    except InputError as error:
        _end(str(error), 2)
    except NoVerdict as error:
        _end(str(error), 3)
    except Exception as error:
        _end(_in_words(error), 3)


def _in_words(error: Exception) -> str:
    if isinstance(error, MemoryError):
        return "out of memory"
    if isinstance(error, OSError):
        return f"stopped by the system: {cause_of(error)}"
    frame = traceback.extract_tb(error.__traceback__)[-1]
    what = traceback.format_exception_only(error)[0].strip()
    where = f"{Path(frame.filename).name}, line {frame.lineno}"
    return f"internal error: {what} ({where}); PYTHONDEVMODE=1 shows the traceback"


def _end(line: str, status: int) -> NoReturn:
    with suppress(OSError):
        if sys.flags.dev_mode and status == 3:
            traceback.print_exc()
        warn(line)
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:  # Python would try again as it exits, and change the status.
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
    sys.exit(status)
