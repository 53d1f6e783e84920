"""Families of sparse graphs, most of them just past a size at which fixed arrays give out."""

from collections.abc import Iterator
from itertools import accumulate

from trikernel.tools.conform.cases.gadgets import Gadget, from_cliques


def medium_gadgets(size: int) -> Iterator[Gadget]:
    """Graphs that outgrow `size` in one way each."""

    def gadget(name: str, things: str, cliques: list[tuple[int, ...]]) -> Gadget:
        return from_cliques(
            f"large/{name}-{size}", f"there is room for only {size} {things}", cliques
        )

    yield gadget("last-vertex", "vertices", [(0, 1, 2), (1, 2, size), (1, 3, size)])
    for name, pages in (("book", size), ("thicker-book", size + 1)):
        yield gadget(name, "triangles on an edge", [(0, 1, v) for v in range(2, pages + 2)])
    blades = range(1, 2 * (size // 3 + 1), 2)
    yield gadget("windmill", "vertices after Rule 4", [(0, v, v + 1) for v in blades])
    # Reduced, connected and of exactly 3k vertices: nothing makes it smaller.
    starts = range(0, size + 1, 3)
    links = [(v - 3, v - 2, v, v + 1) for v in starts[1:]]
    yield gadget("tight", "vertices in a piece", [*((v, v + 1, v + 2) for v in starts), *links])


def hubs_on_odd_cycles() -> Iterator[Gadget]:
    """Hubs, each joined to all of some odd cycles. With one hub, they need an odd crown."""
    wheels = [(1, (length,)) for length in (5, 7, 9, 15, 33)]
    for hubs, lengths in (*wheels, (1, (5, 5)), (1, (5, 7, 9)), (2, (5, 5)), (2, (9,)), (3, (9,))):
        starts = zip(accumulate(lengths, initial=hubs), lengths, strict=False)
        rims = [(at + i, at + (i + 1) % length) for at, length in starts for i in range(length)]
        name = f"odd-cycles/hubs-{hubs}/{'-'.join(map(str, lengths))}"
        triangles = [(hub, *side) for hub in range(hubs) for side in rims]
        yield from_cliques(name, "an odd crown is missed, or is taken for covering", triangles)


def crown_chain(length: int) -> Gadget:
    """Each crown leaves the next one behind, and the last is too large for a kernel."""
    links = [(v, v + 1, v + 2, v + 3) for v in range(2, 2 * length, 2)]
    targets = f"Rule 9 is applied fewer than {length} times"
    return from_cliques(f"rounds/chain-{length}", targets, [(0, 2, 3), (1, 2, 3), *links])
