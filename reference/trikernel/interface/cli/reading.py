"""The GRAPH argument and the reading options, declared once for every command."""

import functools
import inspect
from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, Any, Concatenate, ParamSpec, TypeVar

import typer

from trikernel.interface.cli.output import warn
from trikernel.interface.inputs.read_options import DEFAULT_OPTIONS, FORMATS, ReadOptions
from trikernel.tools.limits import Limits

if TYPE_CHECKING:
    from trikernel.interface.inputs.read import LoadedGraph

P = ParamSpec("P")
R = TypeVar("R")


def _option(flag: str, metavar: str, help: str, least: int | None = None) -> Any:
    return typer.Option(flag, metavar=metavar, help=help, min=least)


MaxVertices = Annotated[int, _option("--max-vertices", "N", "Refuse more vertices.", 0)]
MaxEdges = Annotated[int, _option("--max-edges", "N", "Refuse more edges.", 0)]
MaxTriangles = Annotated[int, _option("--max-triangles", "N", "Refuse more triangles.", 0)]
MaxBytes = Annotated[int, _option("--max-bytes", "N", "Refuse more bytes, decompressed.", 0)]
MaxDepth = Annotated[int, _option("--max-depth", "N", "Refuse deeper nesting.", 0)]

_GRAPH_HELP = "A graph file, - for standard input, g6:STRING or example:NAME (try example:karate)."
_FORMAT_HELP = f"One of {', '.join(FORMATS)}. Recognized from the content by default."
_HEADER_HELP = "Whether an edge list starts with column names or counts, not with an edge."
_SEPARATOR_HELP = "What separates columns: space, tab, comma, semicolon or one character."
_COLUMNS_HELP = "The two columns of an edge list that hold the ends, such as 1,3."
_ENCODING_HELP = "The encoding of a file without a byte-order mark, such as cp1251."
_PICK_HELP = "Read the Nth graph of a file that holds several, counting from 1."


@dataclass(frozen=True)
class GraphSource:
    text: str  # the GRAPH argument
    options: ReadOptions = DEFAULT_OPTIONS

    def load(self) -> "LoadedGraph":
        from trikernel.interface.inputs.read import read_graph  # imports numpy, too slow for --help

        loaded = read_graph(self.text, self.options)
        for note in loaded.notes:  # the reader's choices are never made in silence
            warn(f"note: {note}")
        return loaded


def _source(
    graph: Annotated[str, typer.Argument(metavar="GRAPH", help=_GRAPH_HELP, show_default=False)],
    input_format: Annotated[str | None, _option("--format", "FORMAT", _FORMAT_HELP)] = None,
    header: Annotated[bool | None, _option("--header/--no-header", "", _HEADER_HELP)] = None,
    separator: Annotated[str | None, _option("--separator", "SEP", _SEPARATOR_HELP)] = None,
    columns: Annotated[str | None, _option("--columns", "I,J", _COLUMNS_HELP)] = None,
    encoding: Annotated[str | None, _option("--encoding", "NAME", _ENCODING_HELP)] = None,
    pick: Annotated[int | None, _option("--pick", "N", _PICK_HELP, 1)] = None,
    max_vertices: MaxVertices = Limits.vertices,
    max_edges: MaxEdges = Limits.edges,
    max_triangles: MaxTriangles = Limits.triangles,
    max_bytes: MaxBytes = Limits.bytes,
    max_depth: MaxDepth = Limits.depth,
) -> GraphSource:
    limits = Limits(max_vertices, max_edges, max_triangles, max_bytes, max_depth)
    options = ReadOptions(input_format, header, separator, encoding, pick, limits, columns)
    return GraphSource(graph, options)


def takes_graph(command: Callable[Concatenate[GraphSource, P], R]) -> Callable[..., R]:
    """Show typer GRAPH and the reading options in place of the command's first parameter."""
    shared = inspect.signature(_source).parameters
    graph, *reading = shared.values()
    _, *own = inspect.signature(command, eval_str=True).parameters.values()
    parameters = [p.replace(kind=p.KEYWORD_ONLY) for p in (graph, *own, *reading)]

    @functools.wraps(command)
    def wrapper(*args: Any, **values: Any) -> R:
        source = _source(**{name: values.pop(name) for name in shared if name in values})
        return command(source, *args, **values)

    wrapper.__dict__["__signature__"] = inspect.Signature(parameters)
    wrapper.__annotations__ = {p.name: p.annotation for p in parameters}
    return wrapper
