"""What the user can say about a file. Kept light, because `--help` imports it."""

from dataclasses import dataclass, field

from trikernel.errors import InputError
from trikernel.formats.text import excerpt
from trikernel.limits import Limits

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
}
_ALIASES = {
    **dict.fromkeys(["edges", "csv", "tsv", "snap", "konect"], "edgelist"),
    **dict.fromkeys(["g6", "sparse6", "s6"], "graph6"),
    "pace": "dimacs",
    "mtx": "matrixmarket",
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


DEFAULT_OPTIONS = ReadOptions()


def format_named(name: str) -> str:
    key = "".join(filter(str.isalnum, name.lower()))
    key = _ALIASES.get(key, key)
    if key not in FORMATS:
        raise InputError(f"there is no format {excerpt(name)}; choose from {', '.join(FORMATS)}")
    return key
