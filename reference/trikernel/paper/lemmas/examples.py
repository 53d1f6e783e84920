"""The small instances that more than one lemma, or an erratum, is shown on."""

from dataclasses import dataclass

from ..definitions import Triangle, triangle


@dataclass(frozen=True)
class Example:
    """A graph, with a maximal packing if the claim speaks of one, and with k if that matters."""

    graph6: str
    triangles: str = ""  # "012 034" is {0, 1, 2} and {0, 3, 4}
    k: int | None = None

    @property
    def packing(self) -> tuple[Triangle, ...]:
        return tuple(triangle(*map(int, word)) for word in self.triangles.split())


LONE_VERTEX = Example("@")
LONE_EDGE = Example("A_")
PACKED_K4 = Example("C~", "012")
PACKED_DIAMOND = Example("C^", "023")  # K4 less an edge
STEP_3 = Example("EUZw", "025 135")  # a smallest reduced instance that needs Step 3
EXCELLENT = Example("FCx~w", "046 145 356")  # a smallest one with an excellent triangle
TWO_SPANNERS = Example("FCpfw", "046 156")  # of the labeled edges of a Step 3 pair
SPANNED_BAD_EDGE = Example("IwCXHKBu?", "012 345 678")  # by two vertices of V1'
LEMMA_7_GAP = Example("HjGnV?K", "016 123 245")  # the pretty-good triangle has no vertex in V2
LEMMA_8_GAP = Example("GCQef[", "036 057 167")
