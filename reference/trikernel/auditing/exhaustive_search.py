"""Both optima by exhaustive search, for small graphs. It uses none of the rules."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache

from trikernel.engine.mutable_graph import edge_count, edge_pieces, graph_from
from trikernel.paper.definitions import Edge, Graph, Problem, Triangle, edges_of, triangles

# A graph is small when the search ends in about a second at worst.
SMALL_GRAPH_EDGES = 100
SMALL_PIECE_TRIANGLES = 60


def optimum(graph: Graph, problem: Problem) -> int:
    """The size of a largest packing, or of a smallest covering.

    It is exponential: up to 2^t branches for packing, where t is the most triangles in one piece,
    and 2^m for covering, where m is the most edges. `small_optima` keeps both within bounds.
    """
    search = _largest_packing if problem is Problem.PACKING else _smallest_covering
    return sum(search(_as_bit_sets(piece)) for piece in pieces(graph))


def small_optima(graph: Graph) -> tuple[int, int] | None:
    """The optimum for packing and for covering, or None if the graph is not small.

    A graph that is not small is turned away in O(n), and by listing at most a few hundred
    triangles.
    """
    if edge_count(graph) > SMALL_GRAPH_EDGES:
        return None
    found = [_as_bit_sets(piece) for piece in pieces(graph)]
    if any(len(piece) > SMALL_PIECE_TRIANGLES for piece in found):
        return None
    return sum(map(_largest_packing, found)), sum(map(_smallest_covering, found))


def pieces(graph: Graph) -> Iterator[list[Triangle]]:
    """The triangles, in groups that share no edge. Both optima add up over the groups."""
    return (list(triangles(graph_from(piece))) for piece in edge_pieces(graph))


def _as_bit_sets(piece: Sequence[Triangle]) -> tuple[int, ...]:
    """Each triangle as an integer with one bit for each of its edges.

    Those on the busiest edges come first, since the piece may fall apart once they are settled.
    """
    bit: dict[Edge, int] = {}
    on = Counter(side for each in piece for side in edges_of(each))
    in_order = sorted(piece, key=lambda it: -max(on[side] for side in edges_of(it)))
    return tuple(sum(bit.setdefault(e, 1 << len(bit)) for e in edges_of(it)) for it in in_order)


def _first_group(piece: Sequence[int]) -> tuple[tuple[int, ...], tuple[int, ...]]:
    """The triangles that shared edges link to the first, and the others."""
    sides, before = piece[0], 0
    while sides != before:
        before = sides
        for each in piece:
            if each & sides:
                sides |= each
    others = tuple([it for it in piece if not it & sides])
    return tuple([it for it in piece if it & sides] if others else piece), others


@lru_cache(maxsize=1 << 16)
def _largest_packing(piece: tuple[int, ...]) -> int:
    """Take one edge: one of the triangles on it is packed, or none is."""
    if not piece:
        return 0
    linked, others = _first_group(piece)
    if others:
        return _largest_packing(linked) + _largest_packing(others)
    side = piece[0] & -piece[0]
    on_side = [each for each in piece if each & side]
    rest = tuple(each for each in piece if not each & side)
    with_one = (1 + _largest_packing(tuple(t for t in rest if not t & each)) for each in on_side)
    return max(_largest_packing(rest), *with_one)


@lru_cache(maxsize=1 << 12)
def _smallest_covering(piece: tuple[int, ...]) -> int:
    return next(size for size in range(len(piece) + 1) if _can_cover(list(piece), size))


def _can_cover(piece: list[int], size: int) -> bool:
    """Take one edge: it is in the covering, or its triangles must be met by their other edges."""
    if not piece:
        return True
    seen = shared = 0
    for each in piece:
        seen, shared = seen | each, shared | seen & each
    # An edge of only one triangle is no better than any other edge of that triangle.
    piece = sorted((each & shared or each & -each for each in piece), key=int.bit_count)
    used = disjoint = 0
    for each in piece:
        if not each & used:
            used, disjoint = used | each, disjoint + 1
    if piece[0] == 0 or disjoint > size:  # disjoint triangles need an edge each
        return False
    linked, others = _first_group(piece)
    if others:
        return _can_cover(list(others), size - _smallest_covering(linked))
    sides = (1 << i for i in range(piece[0].bit_length()) if piece[0] >> i & 1)
    side = max(sides, key=lambda bit: sum(1 for each in piece if each & bit))
    return _can_cover([each for each in piece if not each & side], size - 1) or _can_cover(
        [each & ~side for each in piece], size
    )
