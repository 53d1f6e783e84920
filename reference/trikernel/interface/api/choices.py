"""The types of the arguments that name a choice, so that a type checker finds a misspelling."""

from typing import Literal, TypeAlias

from trikernel.engine.method_names import Method
from trikernel.paper.definitions import Problem
from trikernel.tools.conform.protocol import Expect

# A result's `problem` and `method` are members of the enums, and can be passed on.
ProblemName: TypeAlias = Literal["packing", "covering"] | Problem
MethodName: TypeAlias = Literal["paper", "crown", "odd-crown"] | Method
ScheduleName: TypeAlias = Literal["sweep", "paper"]
ExpectName: TypeAlias = Literal["kernel", "safe", "core", "step"] | Expect
FormatName: TypeAlias = Literal[
    "edgelist",
    "dimacs",
    "metis",
    "matrixmarket",
    "matrix",
    "pajek",
    "gml",
    "graphml",
    "graph6",
    "adjlist",
    "showg",
    "literal",
    "multiline",
    "neighbors",
    "pairs",
    "ends",
    "tagged",
    "tgf",
    "lgl",
    "sif",
]
