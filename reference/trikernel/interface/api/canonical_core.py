"""`core`, and what it returns."""

from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Generic, overload

from trikernel.engine import core_search as engine
from trikernel.engine.collector import fewer_collections
from trikernel.interface.api.arguments import problem_called
from trikernel.interface.api.choices import ProblemName
from trikernel.interface.api.graph_types import GraphOf, OtherGraph
from trikernel.interface.inputs.vertex_names import GraphLike, NamedGraph, number_vertices
from trikernel.paper.definitions import Problem, edges
from trikernel.tools.numbering import Name, to_networkx

if TYPE_CHECKING:
    import networkx as nx


@dataclass(frozen=True, eq=False)
class Core(Generic[Name]):
    """A subgraph of the input, with optimum(input) = optimum(core) + offset.

    Each pair in `edges` is sorted by the names as text, and so is the whole. Two cores are equal
    if they are for the same problem, with the same edges and offset.
    """

    problem: Problem
    offset: int
    edges: tuple[tuple[Name, Name], ...] = field(repr=False)
    _input: NamedGraph = field(repr=False)

    def __eq__(self, other: object) -> bool:
        return self._identity() == other._identity() if isinstance(other, Core) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._identity())

    def _identity(self) -> Hashable:
        """Equal names need not be spelled alike, as 1 and 1.0 are not."""
        return self.problem, self.offset, frozenset(map(frozenset, self.edges))

    def to_networkx(self) -> "nx.Graph[Name]":
        return to_networkx((), self.edges)

    def to_json(self) -> dict[str, Any]:
        """What `trikernel core --json` prints."""
        return {
            "input": self._input.counts(),
            "problem": self.problem.value,
            "offset": self.offset,
            "edges": [[str(u), str(v)] for u, v in self.edges],
        }


@overload
def core(graph: GraphOf[Name], problem: ProblemName = "packing") -> Core[Name]: ...
@overload
def core(graph: OtherGraph, problem: ProblemName = "packing") -> Core[Any]: ...
@fewer_collections()
def core(graph: GraphLike | NamedGraph, problem: ProblemName = "packing") -> Core[Any]:
    """What remains of the graph once every crown, capped triangle and lone K4 is removed.

    It does not depend on the order of the rules or of the input, and no release will change it.

    >>> from itertools import combinations
    >>> found = core([*combinations("abcde", 2), ("a", "x"), ("x", "y"), ("y", "a")])
    >>> len(found.edges), found.edges[0], found.offset
    (10, ('a', 'b'), 1)
    """
    named, problem = number_vertices(graph), problem_called(problem)
    found = engine.core(named.graph, problem)
    name = {v: named.names[origin] for v, origin in found.origin.items()}
    # The type's name only separates names that are spelled alike, such as 1 and "1".
    key = {v: (str(each), type(each).__name__) for v, each in name.items()}
    pairs = ((u, v) if key[u] < key[v] else (v, u) for u, v in edges(found.graph))
    in_order = sorted(pairs, key=lambda it: (key[it[0]], key[it[1]]))
    return Core(problem, found.offset, tuple((name[u], name[v]) for u, v in in_order), named)
