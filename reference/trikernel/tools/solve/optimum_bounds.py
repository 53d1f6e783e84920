"""An optimum, or bounds on it, by a deadline: a reading of `time.monotonic()`."""

from time import monotonic

from trikernel.auditing.exhaustive_search import optimum
from trikernel.engine.mutable_graph import edge_pieces, graph_from, triangle_count
from trikernel.paper.definitions import Graph, Problem
from trikernel.tools.solve.bounds import Bounds, exactly
from trikernel.tools.solve.search import Search

TINY = 30  # triangles, up to which exhaustive search is quicker than starting HiGHS
TINY_SECONDS = 1.0  # that `bounds_of` gives tiny pieces, however near its deadline


def bounds_of(graph: Graph, problem: Problem, deadline: float, use_rules: bool = True) -> Bounds:
    """The best bounds on the optimum by the deadline. Tiny pieces may take a second more."""
    tiny, large, pieces = 0, [], list(edge_pieces(graph))
    late = max(deadline, monotonic() + TINY_SECONDS)
    for piece in pieces:
        if len(piece) == 3:
            tiny += 1
        elif (
            len(piece) <= 2 * TINY + 1  # each triangle but the first adds at most two edges
            and monotonic() < late
            and triangle_count(part := graph_from(piece)) <= TINY
        ):
            tiny += optimum(part, problem)
        else:
            large += piece
    if not large:
        return exactly(tiny)
    search = Search(graph_from(large), problem)
    search.run(deadline, use_rules)
    return exactly(tiny) + search.best()
