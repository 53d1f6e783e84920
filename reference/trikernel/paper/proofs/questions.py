"""All that a proof knows of its graph G and packing S: the questions that it may ask.

Two names may be one vertex, and `==` finds out. Vertices have no order.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from enum import Enum

from ..definitions import Vertex
from .endings import (
    Configuration,
    Contradiction,
    Corners,
    Ending,
    IdleEdge,
    Impossible,
    LoneK4,
    SplitOff,
    StillPacking,
    Trade,
)


class Relation(Enum):
    """A set of vertices, of pairs or of triples. In none does the order within a member matter."""

    E = "the edges", 2
    S = "the packed triangles", 3
    PACKED = "E(S), the packed edges", 2
    F = "the free vertices", 1
    L = "the labeled edges", 2
    S1 = "the excellent triangles", 3
    S2 = "the pretty-good triangles", 3
    S3 = "the bad triangles", 3
    V1 = "V1", 1
    LINKED = "the pairs that are one vertex, or in one triangle component", 2
    # The rest are given to a lemma, and may be any sets at all.
    A = "the vertices in which Lemma 2 looks for C", 1
    B = "the edges in which Lemma 2 looks for H", 2
    C = "the vertices of a crown", 1
    H = "the head of a crown", 2
    E1 = "one part of the edges at a vertex that is split", 2
    UNPAID = "the vertices of value 0 after Step 3", 1

    @property
    def size(self) -> int:
        """How many vertices a member has."""
        return self.value[1]


GIVEN = (Relation.A, Relation.B, Relation.C, Relation.H, Relation.E1, Relation.UNPAID)


class Questions(ABC):
    """A graph with a packing, which need not be maximal."""

    def __init__(self) -> None:
        self.cases_entered: list[str] = []

    @abstractmethod
    def has(self, relation: Relation, *vertices: Vertex) -> bool:
        """Whether these vertices are a member of the relation."""

    def adjacent(self, u: Vertex, v: Vertex) -> bool:
        return self.has(Relation.E, u, v)

    def spans(self, q: Vertex, u: Vertex, v: Vertex) -> bool:
        """Whether quv is a triangle."""
        return self.adjacent(u, v) and self.adjacent(q, u) and self.adjacent(q, v)

    def is_free(self, v: Vertex) -> bool:
        return self.has(Relation.F, v)

    def is_packed(self, u: Vertex, v: Vertex, w: Vertex) -> bool:
        return self.has(Relation.S, u, v, w)

    def is_labeled(self, u: Vertex, v: Vertex) -> bool:
        return self.has(Relation.L, u, v)

    def is_excellent(self, u: Vertex, v: Vertex, w: Vertex) -> bool:
        return self.has(Relation.S1, u, v, w)

    def is_pretty_good(self, u: Vertex, v: Vertex, w: Vertex) -> bool:
        return self.has(Relation.S2, u, v, w)

    def is_bad(self, u: Vertex, v: Vertex, w: Vertex) -> bool:
        return self.has(Relation.S3, u, v, w)

    def in_V1(self, v: Vertex) -> bool:
        return self.has(Relation.V1, v)

    def same_component(self, u: Vertex, v: Vertex) -> bool:
        """Whether u is v, or packed edges connect them."""
        return self.has(Relation.LINKED, u, v)

    @abstractmethod
    def is_wider_pair(self, old: Sequence[Corners], new: Sequence[Corners]) -> bool:
        """Rule 8's condition as printed, for two old triangles and two new ones.

        The old are packed and differ. The new are edge-disjoint triangles of the graph that F and
        the old ones' vertices induce, and have more vertices.
        """

    @abstractmethod
    def fit(self, old: Sequence[Corners], new: Sequence[Corners]) -> bool:
        """Whether each side of the new triangles is in R, or a side of an old one."""

    # Each of these questions names a vertex, or gives None if there is no such vertex.

    @abstractmethod
    def third(self, u: Vertex, v: Vertex) -> Vertex | None:
        """The third corner of the packed triangle on uv."""

    @abstractmethod
    def free_spanner(self, u: Vertex, v: Vertex) -> Vertex | None:
        """Some free vertex that spans uv, if uv is labeled."""

    @abstractmethod
    def spanner(self, u: Vertex, v: Vertex, avoiding: Iterable[Vertex] = ()) -> Vertex | None:
        """Some vertex that spans the edge uv, and is none of those to avoid."""

    @abstractmethod
    def head_neighbor(self, v: Vertex) -> Vertex | None:
        """Some x such that vx is in H."""

    @abstractmethod
    def straddling(self, v: Vertex) -> tuple[Vertex, Vertex] | None:
        """Some x and u that form a triangle with v, with x in C(v) and u outside it."""

    def case(self, name: str) -> None:
        """Say which printed case this is, so that one which no graph reaches can be reported."""
        self.cases_entered.append(name)

    # The endings. endings.py says what each claims.

    def idle_edge(self, u: Vertex, v: Vertex) -> Ending:
        return IdleEdge((u, v))

    def lone_k4(self, u: Vertex, v: Vertex, w: Vertex, x: Vertex) -> Ending:
        return LoneK4((u, v, w, x))

    def split_off(self, v: Vertex) -> Ending:
        return SplitOff(v)

    def swap(
        self, removed: Iterable[Iterable[Vertex]], added: Iterable[Iterable[Vertex]]
    ) -> Ending:
        return Trade(_triples(removed), _triples(added))

    def not_maximal(self, u: Vertex, v: Vertex, w: Vertex) -> Ending:
        return self.swap([], [(u, v, w)])

    def still_packing(self, removed: Iterable[Corners], added: Iterable[Corners]) -> Ending:
        return StillPacking(_triples(removed), _triples(added))

    def contradicts(self, excluded: Configuration, *vertices: Vertex) -> Ending:
        return Contradiction(excluded, vertices)

    def impossible(self, why: str) -> Ending:
        return Impossible(why)

    @abstractmethod
    def allows(self, ending: IdleEdge | LoneK4 | SplitOff | Trade | StillPacking) -> bool:
        """Whether what the ending claims is true."""


def _triples(triangles: Iterable[Iterable[Vertex]]) -> tuple[Corners, ...]:
    return tuple((u, v, w) for u, v, w in triangles)
