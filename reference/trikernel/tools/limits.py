"""How large an input may be. Each refusal names the option that raises its limit."""

from dataclasses import dataclass
from itertools import accumulate

from trikernel.engine.mutable_graph import MutableGraph, edge_count, triangles_at_lowest_corner
from trikernel.errors import InputError


@dataclass(frozen=True)
class Limits:
    vertices: int = 5_000_000
    edges: int = 5_000_000
    triangles: int = 50_000_000
    bytes: int = 1_000_000_000  # after decompression
    depth: int = 100  # of GML lists and XML elements

    def check_vertices(self, n: int) -> None:
        _check(n, self.vertices, "vertices", "--max-vertices")

    def check_edges(self, m: int) -> None:
        _check(m, self.edges, "edges", "--max-edges")

    def check_bytes(self, size: int) -> None:
        _check(size, self.bytes, "bytes", "--max-bytes")

    def check_depth(self, depth: int) -> None:
        _check(depth, self.depth, "levels of nesting", "--max-depth")

    def check_triangles(self, graph: MutableGraph) -> None:
        """It takes O(m^1.5) steps, and stops as soon as the count is past the limit."""
        # m edges form at most (2m)^1.5 / 6 triangles, which clears most graphs unseen.
        if (2 * edge_count(graph)) ** 3 <= (6 * self.triangles) ** 2:
            return
        for count in accumulate(triangles_at_lowest_corner(graph)):
            _check(count, self.triangles, "triangles", "--max-triangles")


def _check(count: int, limit: int, things: str, option: str) -> None:
    if count > limit:
        raise InputError(f"more than {limit:,} {things}; raise the limit with {option}")
