"""`trikernel verify`."""

from contextlib import ExitStack
from typing import Annotated

import typer

from trikernel.errors import InputError
from trikernel.interface.cli import options
from trikernel.interface.cli.output import print_json, progress, say
from trikernel.interface.cli.reading import GraphSource, takes_graph

Certificate = Annotated[
    str,
    typer.Argument(
        metavar="CERTIFICATE", help="What kernelize --certificate wrote, or - for standard input."
    ),
]


@takes_graph
def command(
    source: GraphSource, certificate: Certificate, as_json: options.JsonOption = False
) -> None:
    """Check a certificate against its graph, with none of the reduction code."""
    from trikernel.interface.inputs.document import open_utf8
    from trikernel.interface.inputs.faults import located
    from trikernel.interface.inputs.opening import place_of
    from trikernel.tools.certificates.checker import Rejected, verdict, verify

    if source.text == certificate == "-":
        raise InputError("GRAPH and CERTIFICATE cannot both be standard input")
    try:
        with ExitStack() as stack:
            # First, as the graph may take long to read. A damaged archive is no wrong certificate.
            with located(place_of(certificate)):
                file = stack.enter_context(open_utf8(certificate, source.options.limits))
            named = source.load().named
            names = [str(name) for name in named.names]
            with located(place_of(certificate)), progress("verifying"):
                claim = verify(names, named.spelled_edges(), file)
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
