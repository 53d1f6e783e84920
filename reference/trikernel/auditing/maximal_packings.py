"""All maximal packings of a small graph."""

from collections.abc import Iterator

from trikernel.paper.definitions import Graph, Triangle, triangles


def maximal_packings(graph: Graph, free_vertex: bool = False) -> Iterator[tuple[Triangle, ...]]:
    """Each maximal packing once; with `free_vertex`, only those that leave a vertex free.

    This is Bron and Kerbosch's search, on sets of triangles held as bits. It is written out,
    though networkx has it, to stop as soon as a partial packing reaches every vertex.
    """
    found = list(triangles(graph))
    bit = {v: 1 << i for i, v in enumerate(graph)}
    corners = [sum(bit[v] for v in each) for each in found]
    clashes = [
        sum(1 << j for j, other in enumerate(corners) if (own & other).bit_count() >= 2)
        for own in corners
    ]

    def extend(
        packing: tuple[Triangle, ...], open_: int, passed: int, free: int
    ) -> Iterator[tuple[Triangle, ...]]:
        if free_vertex and not free:
            return
        fitting = open_ | passed
        if not fitting:
            yield packing
            return
        # A triangle that still fits is either packed in the end, or kept out by one that is.
        choices = open_ & clashes[(fitting & -fitting).bit_length() - 1]
        while choices:
            lowest = choices & -choices
            i = lowest.bit_length() - 1
            keep = ~clashes[i]
            yield from extend((*packing, found[i]), open_ & keep, passed & keep, free & ~corners[i])
            choices, open_, passed = choices ^ lowest, open_ ^ lowest, passed | lowest

    return extend((), (1 << len(found)) - 1, 0, sum(bit.values()))
