"""`trikernel verify`."""

from pathlib import Path
from typing import Annotated

import typer

from trikernel.cli import options
from trikernel.cli.output import print_json, progress, say
from trikernel.cli.reading import GraphSource, takes_graph
from trikernel.errors import InputError, cause_of

Certificate = Annotated[
    Path,
    typer.Argument(
        metavar="CERTIFICATE", help="What kernelize --certificate wrote.", show_default=False
    ),
]


@takes_graph
def command(
    source: GraphSource, certificate: Certificate, as_json: options.JsonOption = False
) -> None:
    """Check a certificate against its graph, with none of the reduction code."""
    from trikernel.certificates.checker import Rejected, verdict, verify

    try:
        with certificate.open("rb") as file:  # first, as the graph may take long to read
            named = source.load().named
            names = [str(name) for name in named.names]
            with progress("verifying"):
                claim = verify(names, named.spelled_edges(), file)
    except OSError as error:
        raise InputError(f"cannot read {certificate}: {cause_of(error)}") from error
    except Rejected as rejected:
        if as_json:
            print_json({"verified": False, "line": rejected.line, "reason": str(rejected)})
        else:
            say(verdict(rejected))
        raise typer.Exit(1) from None
    if as_json:
        print_json({"verified": True, "claim": claim})
    else:
        say(verdict(claim))
