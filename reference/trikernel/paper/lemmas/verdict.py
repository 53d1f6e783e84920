"""What a check says about one object."""

from collections.abc import Collection
from dataclasses import dataclass

from ..definitions import Edge, Triangle, Vertex

# By how much a step lowers the optima for packing and for covering. None if they are not known.
Fall = tuple[int, int] | None
NO_OPTIMA = "too large for exact optima, so checked the facts that its proof rests on"


@dataclass(frozen=True, slots=True)
class Verdict:
    """What a check found about one object, with the object as its witness."""

    holds: bool | None  # None if the object is too large to decide
    note: str
    vertices: Collection[Vertex] = ()
    edges: Collection[Edge] = ()
    triangles: Collection[Triangle] = ()
    instead: str | None = None  # what was checked, if not the claim itself

    def __bool__(self) -> bool:
        return bool(self.holds)


def holds(
    note: str,
    vertices: Collection[Vertex] = (),
    edges: Collection[Edge] = (),
    triangles: Collection[Triangle] = (),
    instead: str | None = None,
) -> Verdict:
    """Every clause is true of this object."""
    return Verdict(True, note, vertices, edges, triangles, instead)


def fails(
    why: str,
    vertices: Collection[Vertex] = (),
    edges: Collection[Edge] = (),
    triangles: Collection[Triangle] = (),
) -> Verdict:
    """A clause is false of this object, and `why` says which."""
    return Verdict(False, why, vertices, edges, triangles)


def undecided(why: str, vertices: Collection[Vertex] = ()) -> Verdict:
    """The object is too large to check, which is no evidence either way."""
    return Verdict(None, why, vertices)
