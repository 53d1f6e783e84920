import subprocess
import sys

import typer
from typer.testing import CliRunner

from trikernel.interface.cli.reading import GraphSource, takes_graph
from trikernel.interface.inputs.read import ReadOptions
from trikernel.tools.limits import Limits


def received(arguments):
    app, calls = typer.Typer(), []

    @app.command()
    @takes_graph
    def command(source: GraphSource, certificate: str, k: int = 0):
        calls.append((source, certificate, k))

    result = CliRunner().invoke(app, arguments.split())
    assert result.exit_code == 0, result.output
    return calls[0]


def test_graph_comes_first_and_the_commands_own_parameters_stay():
    source, certificate, k = received("g6:Bw proof --k 3")
    assert (source, certificate, k) == (GraphSource("g6:Bw", ReadOptions()), "proof", 3)
    assert source.load().named.graph == {0: {1, 2}, 1: {0, 2}, 2: {0, 1}}


def test_every_option_arrives():
    source, _, _ = received(
        "- proof --format edgelist --no-header --separator tab --encoding cp1251 --pick 2 "
        "--max-vertices 1 --max-edges 2 "
        "--max-triangles 3 --max-bytes 4 --max-depth 5 --columns 1,3"
    )
    assert source.options == ReadOptions(
        "edgelist", False, "tab", "cp1251", 2, Limits(1, 2, 3, 4, 5), "1,3"
    )


def test_help_does_not_wait_for_heavy_libraries():
    script = "import sys, trikernel.interface.cli.reading; print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert {"networkx", "numpy", "scipy"}.isdisjoint(modules)
