"""The graph of unknown size on one of CrossHair's paths. Each question forks that path."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import fields, replace
from typing import Any, cast

import z3
from crosshair.statespace import StateSpace

from trikernel.paper.definitions import Vertex
from trikernel.paper.proofs.endings import Corners, IdleEdge, LoneK4, SplitOff, StillPacking, Trade
from trikernel.paper.proofs.questions import Questions, Relation
from trikernel.tools.prove import facts
from trikernel.tools.prove.facts import SYMBOL, Formula, Term

_ALL_FACTS = z3.And(list(facts.FACTS.values()))


class NoGraph(BaseException):
    """No graph takes this path. It is no Exception, so that an argument does not catch it."""


class Name:
    """A name of a vertex. Two names may be one vertex, so `==` forks, and all hash alike."""

    def __init__(self, graph: "UnknownGraph", term: Term) -> None:
        self._graph, self._term = graph, term

    def __eq__(self, other: object) -> bool:
        if other is None:
            return False
        u, v = self._graph.terms((self, other))
        return self._graph.ask(u == v)

    def __hash__(self) -> int:
        return 0

    def __repr__(self) -> str:
        return "<a vertex>"


class UnknownGraph(Questions):
    def __init__(self, space: StateSpace) -> None:
        super().__init__()
        self._space = space
        self.named: list[Term] = []
        self.path: list[Formula] = []  # all that has been answered
        # What stopped the path. It is kept since an argument may catch it and carry on.
        self.stopped_by: BaseException | None = None
        self._free_spanners: list[tuple[Sequence[Term], Term]] = []
        space.add(_ALL_FACTS)

    @contextmanager
    def _solving(self) -> Iterator[None]:
        if self.stopped_by:
            raise self.stopped_by
        try:
            yield
        except BaseException as stop:
            self.stopped_by = stop
            raise

    def ask(self, formula: Formula) -> bool:
        """True on one path and false on another, where the facts allow both."""
        with self._solving():
            answer = bool(self._space.smt_fork(formula))
        self.path.append(formula if answer else z3.Not(formula))
        return answer

    def name(self, such_that: Callable[[Term], Formula] | None = None) -> Vertex:
        """A vertex that exists in each real graph on this path. It may have a name already."""
        x = z3.Const(f"v{len(self.named)}", facts.VERTEX)
        self.named.append(x)
        if such_that:
            with self._solving():
                # The facts do not know that it exists, so they may allow a path that has none.
                if not self._space.is_possible(such_that(x)):
                    raise NoGraph
                self._space.add(such_that(x))
            self.path.append(such_that(x))
        return cast(Vertex, Name(self, x))

    def terms(self, nested: Any) -> Any:
        """These names, in tuples at any depth, as z3's terms."""
        if isinstance(nested, tuple | list):
            return tuple(map(self.terms, nested))
        if not isinstance(nested, Name) or nested._graph is not self:
            raise TypeError(f"{nested!r} is not a vertex of this graph")
        return nested._term

    def has(self, relation: Relation, *vertices: Vertex) -> bool:
        return self.ask(SYMBOL[relation](*self.terms(vertices)))

    def is_wider_pair(self, old: Sequence[Corners], new: Sequence[Corners]) -> bool:
        return self.ask(facts.is_wider_pair(self.terms(old), self.terms(new)))

    def fit(self, old: Sequence[Corners], new: Sequence[Corners]) -> bool:
        return self.ask(facts.fit(self.terms(old), self.terms(new)))

    def third(self, u: Vertex, v: Vertex) -> Vertex | None:
        if not self.has(Relation.PACKED, u, v):
            return None
        return self.name(lambda x: facts.S(*self.terms((u, v)), x))

    def free_spanner(self, u: Vertex, v: Vertex) -> Vertex | None:
        if not self.is_labeled(u, v):
            return None
        side = self.terms((u, v))

        def is_the_answer(x: Term) -> Formula:
            # A real graph gives the same answer whenever it is asked about this edge.
            as_before = [z3.Implies(facts.same_edge(side, e), x == q) for e, q in earlier]
            return z3.And(facts.F(x), facts.spans(x, *side), *as_before)

        earlier = self._free_spanners
        answer = self.name(is_the_answer)
        earlier.append((side, self.terms(answer)))
        return answer

    def spanner(self, u: Vertex, v: Vertex, avoiding: Iterable[Vertex] = ()) -> Vertex | None:
        side, avoided = self.terms((u, v)), self.terms(list(avoiding))
        return self._some(lambda x: z3.And(facts.spans(x, *side), z3.Not(facts.among(x, avoided))))

    def head_neighbor(self, v: Vertex) -> Vertex | None:
        return self._some(lambda x: SYMBOL[Relation.H](self.terms(v), x))

    def straddling(self, v: Vertex) -> tuple[Vertex, Vertex] | None:
        center = self.terms(v)
        x = self._some(lambda x: z3.Exists([facts.c], facts.straddle(center, x, facts.c)))
        if x is None:
            return None
        return x, self.name(lambda u: facts.straddle(center, self.terms(x), u))

    def _some(self, such_that: Callable[[Term], Formula]) -> Vertex | None:
        exists = self.ask(z3.Exists([facts.d], such_that(facts.d)))
        return self.name(such_that) if exists else None

    def allows(self, ending: IdleEdge | LoneK4 | SplitOff | Trade | StillPacking) -> bool:
        in_terms = {it.name: self.terms(getattr(ending, it.name)) for it in fields(ending)}
        return self.ask(facts.claimed_by(replace(ending, **in_terms)))
