"""What the user can say about a file. Kept light, because `--help` imports it."""

from dataclasses import dataclass, field

from trikernel.errors import InputError
from trikernel.interface.inputs.tables.column_names import plain
from trikernel.interface.text import excerpt
from trikernel.tools.limits import Limits

# The value of --format, and the name that the summary shows.
FORMATS = {
    "edgelist": "edge list",
    "dimacs": "DIMACS/PACE",
    "metis": "METIS",
    "matrixmarket": "MatrixMarket",
    "matrix": "adjacency matrix",
    "pajek": "Pajek",
    "gml": "GML",
    "graphml": "GraphML",
    "graph6": "graph6/sparse6",
    "adjlist": "adjacency lists",
    "showg": "nauty's showg",
    "literal": "Python or JSON",
    "multiline": "multiline adjacency lists",
    "neighbors": "rows of neighbors",
    "pairs": "runs of pairs",
    "ends": "a row for each end",
    "tagged": "tagged rows",
    "tgf": "Trivial Graph Format",
    "lgl": "LGL",
    "sif": "Cytoscape SIF",
}


@dataclass(frozen=True)
class ReadOptions:
    """None means: work it out from the file."""

    format: str | None = None
    header: bool | None = None
    separator: str | None = None
    encoding: str | None = None
    pick: int | None = None  # which of several graphs, counting from 1
    limits: Limits = field(default_factory=Limits)
    columns: str | None = None  # of an edge list's two ends, counting from 1, as in "1,3"


DEFAULT_OPTIONS = ReadOptions()


def format_named(name: str) -> str:
    key = plain(name)
    if key not in FORMATS:
        raise InputError(f"there is no format {excerpt(name)}; choose from {', '.join(FORMATS)}")
    return key
