"""`refute_rule` and `refute_claim`: try an idea on every small graph, and then on larger ones."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import chain
from random import Random

import networkx as nx

from trikernel.auditing.exhaustive_search import optimum
from trikernel.engine.mutable_graph import triangle_count
from trikernel.errors import InputError
from trikernel.interface.api.arguments import as_integer, not_negative, problem_called, seconds_in
from trikernel.interface.api.choices import ProblemName
from trikernel.interface.api.solving import solve
from trikernel.interface.api.user_functions import (
    Claim,
    GraphRule,
    Network,
    Rule,
    exhausted_of,
    function_called,
    result_of,
    verdicts_of,
)
from trikernel.interface.inputs.vertex_names import GraphLike, number_vertices
from trikernel.paper.definitions import Graph, Problem, Triangle, edges
from trikernel.paper.lemmas import Verdict
from trikernel.tools.search.exhausting import RULES_WITHOUT_K, Pair, graph6_of
from trikernel.tools.search.shrinking import Repair, shrunk
from trikernel.tools.search.small_graphs import all_graphs
from trikernel.tools.search.sources import bare, further_graphs, further_pairs

MOST_TRIANGLES_SEARCHED = 40  # exhaustively. Past that, one graph can take minutes
SOLVER_SECONDS = 10  # for one optimum of a larger graph
MOST_VERTICES_SHOWN = 60


@dataclass(frozen=True)
class Counterexample:
    graph: Network  # on the vertices 0, 1, ...
    packing: tuple[Triangle, ...] | None  # for a claim
    reason: str

    @cached_property
    def graph6(self) -> str:
        """On demand, since its length is quadratic in the order."""
        return graph6_of(self.graph)


@dataclass(frozen=True, repr=False)
class Refutation:
    """The end of a search. With no counterexample the idea is checked that far, and not proved."""

    cases: int  # how many said something, the counterexample among them
    counterexample: Counterexample | None
    max_vertices: int
    undecided: int = 0  # the cases that were neither true nor false
    with_free_vertex: int | None = None  # of a claim's cases
    sampled: int = 0  # of the cases, those that came from `graphs` or `explore`

    @property
    def holds(self) -> bool:
        """Whether the idea met at least one case, left none undecided, and was not refuted."""
        return self.counterexample is None and self.cases > 0 and not self.undecided

    def __bool__(self) -> bool:
        return self.holds

    def __repr__(self) -> str:
        if found := self.counterexample:
            shown = found.graph6 if len(found.graph) <= MOST_VERTICES_SHOWN else "a graph"
            return f"Refuted by {shown}, of order {len(found.graph)}: {found.reason}."
        within = f"the graphs of order at most {self.max_vertices}"
        if self.sampled:
            within = (
                f"{within} and a sample of {self.sampled:,}" if self.max_vertices else "a sample"
            )
        further = "To search further, give explore more seconds, or pass graphs of your own."
        if self.undecided:
            return f"Undecided in {self.undecided:,} of {self.cases:,} cases among {within}."
        if not self.cases:
            return f"Nothing was tested: there is no case among {within}.\n{further}"
        free = self.with_free_vertex
        share = "" if free is None else f", with a free vertex: {free:,}"
        return f"No counterexample among {within}. Cases: {self.cases:,}{share}.\n{further}"


def refute_rule(
    rule: GraphRule,
    problem: ProblemName = "packing",
    *,
    max_vertices: int = 7,
    graphs: Iterable[GraphLike] = (),
    explore: float = 0,
    seed: int = 0,
) -> Refutation:
    """Look for a small graph on which a reduction rule is unsafe.

    `rule(graph)` may change its graph. It returns None, or `(new_graph, offset)` to claim that
    optimum(graph) = optimum(new_graph) + offset. It is tried on all graphs up to `max_vertices`,
    then on `graphs`, and then on larger ones for `explore` seconds.

    >>> refute_rule(lambda graph: (nx.Graph(), 0))
    Refuted by Bw, of order 3: the optimum for packing is 1, and the rule makes it 0 + 0.
    """
    function_called(rule, "rule")
    chosen, most = problem_called(problem), not_negative(max_vertices, "max_vertices")
    random = _random(seed)
    further = further_graphs(_given(graphs), _seconds(explore), random)

    def judge(pair: Pair) -> Verdict | None:
        if (result := result_of(rule, pair)) is None:
            return None
        new_graph, offset = result
        before, after = (_optimum(graph, chosen, most) for graph in (pair.graph, new_graph))
        if before is None or after is None:
            return Verdict(None, "")
        reason = f"the optimum for {chosen} is {before}, and the rule makes it {after} + {offset}"
        return Verdict(before == after + offset, reason)

    search = _Search(judge, lambda graph, _: bare(graph), random, of_claim=False)
    return search.through(map(Pair, all_graphs(most)), further, most)


def refute_claim(
    claim: Claim,
    *,
    exhausted: Iterable[Rule] = RULES_WITHOUT_K,
    max_vertices: int = 7,
    graphs: Iterable[GraphLike] = (),
    explore: float = 0,
    seed: int = 0,
) -> Refutation:
    """Look for a small graph with a maximal packing of which a claim is false.

    `claim(graph, packing)` sees pairs to which none of the `exhausted` rules applies: all up to
    `max_vertices`, then those from `graphs`, and then larger ones for `explore` seconds. It returns
    True, False, a `Check` or a `Verdict`, or None where it has nothing to say. It may instead yield
    any number of these, which must all hold.

    >>> refute_claim(lambda graph, packing: len(graph) < 3 * len(packing))
    Refuted by Bw, of order 3: the claim is false for the packing [(0, 1, 2)].
    """
    function_called(claim, "claim")
    rules, most = exhausted_of(exhausted), not_negative(max_vertices, "max_vertices")
    random = _random(seed)
    further = further_pairs(_given(graphs), _seconds(explore), rules, random)

    def judge(pair: Pair) -> Verdict | None:
        verdicts = verdicts_of(claim, pair)
        if notes := [it.note for it in verdicts if it.holds is False]:
            large = len(pair.graph) > MOST_VERTICES_SHOWN
            shown = f"of {len(pair.packing):,} triangles" if large else list(pair.packing)
            reason = f"the claim is false for the packing {shown}"
            return Verdict(False, f"{reason}: {notes[0]}" if notes[0] else reason)
        return Verdict(all(verdicts) or None, "") if verdicts else None

    search = _Search(judge, partial(rules.reduced, random=random), random, of_claim=True)
    small = filter(None, chain.from_iterable(map(rules.pairs_on, all_graphs(most))))
    return search.through(small, further, most)


@dataclass(frozen=True)
class _Search:
    judge: Callable[[Pair], Verdict | None]  # None where the idea says nothing
    repair: Repair
    random: Random
    of_claim: bool

    def through(self, small: Iterable[Pair], further: Iterable[Pair], most: int) -> Refutation:
        cases = undecided = free = sampled = 0
        found = None
        for is_sampled, pair in chain(
            ((False, it) for it in small), ((True, it) for it in further)
        ):
            if (verdict := self.judge(pair)) is None:
                continue
            cases += 1
            undecided += verdict.holds is None
            free += pair.has_free_vertex
            sampled += is_sampled
            if verdict.holds is False:
                pair, reason = self._shrunk(pair, verdict) if is_sampled else (pair, verdict.note)
                packing = pair.packing if self.of_claim else None
                found = Counterexample(pair.to_networkx(), packing, reason)
                break
        return Refutation(cases, found, most, undecided, free if self.of_claim else None, sampled)

    def _shrunk(self, pair: Pair, verdict: Verdict) -> tuple[Pair, str]:
        reasons = [verdict.note]

        def fails(other: Pair) -> bool:
            try:
                said = self.judge(other)
            except InputError:  # that must not cost the counterexample in hand
                return False
            if said is None or said.holds is not False:
                return False
            reasons.append(said.note)
            return True

        return shrunk(pair, self.repair, fails, self.random), reasons[-1]


def _optimum(graph: Graph, problem: Problem, max_vertices: int) -> int | None:
    """None if the solver runs out of time."""
    if len(graph) <= max_vertices or triangle_count(graph) <= MOST_TRIANGLES_SEARCHED:
        return optimum(graph, problem)
    solution = solve(edges(graph), problem.value, time_limit=SOLVER_SECONDS)
    return solution.lower if solution.optimal else None


def _given(graphs: Iterable[GraphLike]) -> Iterator[Graph]:
    """Read one at a time, so that they may be a long stream."""
    if not isinstance(graphs, Iterable) or isinstance(graphs, nx.Graph | Mapping | str | bytes):
        raise InputError(f"graphs must be a list of graphs, not one {type(graphs).__name__}")
    return filter(None, (number_vertices(graph).graph for graph in graphs))


def _seconds(explore: object) -> float:
    if explore is None or isinstance(explore, bool):
        raise InputError(f"explore must be a number of seconds, not {explore!r}")
    return seconds_in(explore, "explore")


def _random(seed: object) -> Random:
    if (number := as_integer(seed)) is None:
        raise InputError(f"seed must be an integer, not {seed!r}")
    return Random(number)
