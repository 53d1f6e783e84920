"""A real instance answers the questions, from the sets of the specification.

Choice: where a question asks for some vertex, it gets the least.
"""

from collections.abc import Iterable, Mapping, Sequence, Set
from functools import cached_property
from itertools import combinations

from ..definitions import (
    Triangle,
    Vertex,
    are_edge_disjoint,
    edge,
    edges_in,
    edges_of,
    is_packing,
    spanners,
    triangle,
    vertices_of,
)
from ..discharging import Structure, at_zero, discharge
from ..rules import splits_at
from ..steps import DeleteEdge, DeleteK4, Pack, Split, Step, Swap
from .endings import Corners, Ending, IdleEdge, LoneK4, SplitOff, StillPacking, Trade
from .questions import GIVEN, Questions, Relation

Members = Set[tuple[Vertex, ...]]  # of a relation, each sorted


class KnownGraph(Questions):
    """A given set that `given` lacks is empty, except that the ledger says who is unpaid."""

    def __init__(self, s: Structure, given: Mapping[Relation, Members] | None = None) -> None:
        super().__init__()
        self.s, self.G, self.given = s, s.instance.G, given or {}
        self.packed_on = {side: T for T in s.instance.S for side in edges_of(T)}

    @cached_property
    def unpaid(self) -> Set[Vertex]:
        return at_zero(self.s.instance.V, discharge(self.s).after[3])

    def has(self, relation: Relation, *vertices: Vertex) -> bool:
        s, member = self.s, tuple(sorted(vertices))
        if relation is Relation.UNPAID and relation not in self.given:
            return member[0] in self.unpaid
        if relation in GIVEN:
            return member in self.given.get(relation, ())
        if relation is Relation.LINKED:
            u, v = member
            return u == v or v in s.C.get(u, ())
        if relation.size == 1:
            return member[0] in {Relation.F: s.F, Relation.V1: s.V1}[relation]
        sets: dict[Relation, Members] = {
            Relation.E: s.instance.E,
            Relation.S: s.instance.S,
            Relation.PACKED: self.packed_on.keys(),
            Relation.L: s.L,
            Relation.S1: s.S1,
            Relation.S2: s.S2,
            Relation.S3: s.S3,
        }
        return member in sets[relation]

    def is_wider_pair(self, old: Sequence[Corners], new: Sequence[Corners]) -> bool:
        before, after = vertices_of(old), vertices_of(new)
        return self._can_trade(old, new) and after - before <= self.s.F and len(after) > len(before)

    def fit(self, old: Sequence[Corners], new: Sequence[Corners]) -> bool:
        others = edges_in(_sorted(new)) - edges_in(_sorted(old))
        return all(side in self.s.instance.E and side not in self.packed_on for side in others)

    def _can_trade(self, old: Sequence[Corners], new: Sequence[Corners]) -> bool:
        """The old triangles are packed and differ, and the new ones are a packing of G."""
        are_packed = all(self.is_packed(*T) for T in old) and are_edge_disjoint(_sorted(old))
        return are_packed and is_packing(self.G, _sorted(new))

    def third(self, u: Vertex, v: Vertex) -> Vertex | None:
        return min(set(self.packed_on.get(edge(u, v), ())) - {u, v}, default=None)

    def free_spanner(self, u: Vertex, v: Vertex) -> Vertex | None:
        return min(spanners(self.G, u, v) & self.s.F) if self.is_labeled(u, v) else None

    def spanner(self, u: Vertex, v: Vertex, avoiding: Iterable[Vertex] = ()) -> Vertex | None:
        if not self.adjacent(u, v):
            return None
        return min(spanners(self.G, u, v) - set(avoiding), default=None)

    def head_neighbor(self, v: Vertex) -> Vertex | None:
        return min((x for x in self.G if self.has(Relation.H, v, x)), default=None)

    def straddling(self, v: Vertex) -> tuple[Vertex, Vertex] | None:
        inside = self.G[v] & self.s.C.get(v, frozenset())
        return min(((x, u) for x in inside for u in spanners(self.G, v, x) - inside), default=None)

    def allows(self, ending: IdleEdge | LoneK4 | SplitOff | Trade | StillPacking) -> bool:
        match ending:
            case IdleEdge((u, v)):
                return self.adjacent(u, v) and self.spanner(u, v) is None
            case LoneK4(four):
                return all(
                    self.adjacent(u, v) and self.spanner(u, v, avoiding=four) is None
                    for u, v in combinations(four, 2)
                )
            case SplitOff(v):
                has_both_parts = not self.is_free(v) and not self.G[v] <= self.s.C[v]
                return has_both_parts and self.straddling(v) is None
            case Trade(old, new) if ending.rule == 8:
                return self.is_wider_pair(old, new) and self.fit(old, new)
            case Trade(old, new):
                has_a_rule = ending.rule is not None or ending.only_adds_one
                return has_a_rule and self._can_trade(old, new) and self.fit(old, new)
            case StillPacking(old, new):
                staying = self.s.instance.S.difference(_sorted(old))
                return is_packing(self.G, [*staying, *_sorted(new)])
        return False

    def step_of(self, ending: Ending) -> Step | None:
        """The step of the algorithm that a true ending stands for, if it stands for one."""
        match ending:
            case IdleEdge(ends):
                return DeleteEdge(edge(*ends))
            case LoneK4(four):
                u, v, w, x = sorted(four)
                return DeleteK4((u, v, w, x))
            case SplitOff(v):
                splits: Iterable[Split] = splits_at(self.s.instance, v)
                return next(each for each in splits if each.part[0] in self.s.C[v])
            case Trade(old, new) if ending.rule:
                return Swap(ending.rule, _sorted(old), _sorted(new))
            case Trade(_, new):
                return Pack(removed=(), added=_sorted(new))
        return None


def _sorted(triangles: Iterable[Corners]) -> tuple[Triangle, ...]:
    return tuple(sorted(triangle(*T) for T in triangles))
