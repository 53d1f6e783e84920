"""Giving each source of the hunt its share of the time."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain, count
from time import monotonic

import numpy as np

from trikernel.paper.definitions import Problem
from trikernel.tools.conform.cases.standard import Case, Scale
from trikernel.tools.conform.hunting.composing import Drawn
from trikernel.tools.conform.hunting.sources import EXPLORE, HUNT, Round, Source
from trikernel.tools.conform.protocol import Expect, Request
from trikernel.tools.conform.running.examiner import Examiner
from trikernel.tools.conform.running.report import Gap
from trikernel.tools.conform.running.self_check import Caught, SelfCheck, takes_requests_in_flight
from trikernel.tools.conform.running.session import Fault, Session

_REQUESTS_A_PROCESS = 70_000  # past 16 bits. All are kept, since a fault may need them.
_EDGES_A_PROCESS = 5_000_000
_NOT_LARGE = 256  # vertices
_MOST_WITHOUT_A_FORECAST = 5_000  # of a size. A forecast says nothing of a kernel or a step.
_LARGEST = {Expect.CORE: np.inf, Expect.STEP: 1_000}  # One graph gives many requests for steps.
_MOST_UNASKED = 30  # rounds in a row, after which a source is taken to have nothing that fits
_EMPTY = Request("", Problem.PACKING, 0, 0, ())


@dataclass
class Hunter:
    examiner: Examiner
    problems: tuple[Problem, ...]
    # For all but the core: what is asked of a graph, given the case that has it.
    questions: Callable[[Case], Iterable[Case]]
    _end: float = 0
    _too_slow: float = 0  # the least size of this source at which a reply was late

    def hunt(self, sources: Sequence[Source], family: str, seed: int, seconds: float) -> None:
        """Time that one source overruns is taken from the later ones."""
        report, end = self.examiner.report, monotonic() + seconds
        if not self.examiner.budget.seconds:
            sources = [each for each in sources if not each.sizes]
        for place, source in enumerate(sources):
            share = source.share / sum(each.share for each in sources[place:])
            before, now = report.hunted.graphs, monotonic()
            rounds = (Round(source, family, seed, number, self.problems) for number in count())
            self._ask(rounds, now + max(share * (end - now), seconds * source.share / 200))
            report.explored += (report.hunted.graphs - before) * (family == EXPLORE)

    def ask_round(self, only: Round) -> None:
        self._ask(iter([replace(only, problems=self.problems)]), float("inf"))

    def _ask(self, rounds: Iterator[Round], end: float) -> None:
        self._end, self._too_slow = end, float("inf")
        drawn = self._drawn(rounds)
        if self.examiner.contract.expect is not Expect.CORE:
            self.examiner.run(self._cases(drawn))
            return
        while not self.examiner.is_done and (first := next(drawn, None)):
            self._check_one_process(chain([first], drawn))

    def _has_time(self) -> bool:
        return monotonic() < self._end and self._too_slow > 0

    def _drawn(self, rounds: Iterator[Round]) -> Iterator[tuple[Round, Drawn]]:
        """Until the time is up, less the graphs that this program is not to be asked."""
        examiner = self.examiner
        largest, unasked = _LARGEST.get(examiner.contract.expect, _MOST_WITHOUT_A_FORECAST), 0
        for each in rounds:
            if (unasked := unasked + 1) > _MOST_UNASKED:
                return
            if each.size >= min(largest, self._too_slow, self._most_vertices):
                continue
            if not self._has_time():
                if each.family == HUNT and each.number < len(each.source.sizes):
                    examiner.report.add_gap(_case_of(each, _EMPTY), Gap.HUNT_IS_OVER)
                return
            examiner.show(f"{examiner.report.hunted.graphs:,} graphs hunted: {each.id}")
            drawn = each.drawn()
            if (fits := drawn.graphs.vertices <= self._most_vertices).any():
                unasked = 0
                yield each, replace(drawn, graphs=drawn.graphs.only(fits))

    @property
    def _most_vertices(self) -> float:
        examiner = self.examiner
        hang = examiner.report.hang
        limits = (
            examiner.max_vertices,
            hang.max_vertices if hang else None,
            None if examiner.budget.seconds else _NOT_LARGE,
        )
        return min((it for it in limits if it is not None), default=float("inf"))

    def _cases(self, rounds: Iterator[tuple[Round, Drawn]]) -> Iterator[Case]:
        """The judge sees every reply."""
        report = self.examiner.report
        for each, drawn in rounds:
            graphs, judged = drawn.graphs, np.zeros(len(drawn.graphs), bool)
            for graph in range(len(graphs)):
                if not self._has_time():
                    break
                before, request = report.cases, graphs.request(graph, f"{each.id}/{graph}")
                case = _case_of(each, request)
                assert case.scale
                # Each has a share of its own, and only its own question to be resized by.
                scale = replace(case.scale, shape=each.id if each.size else None, resized=None)
                yield from self.questions(replace(case, scale=scale))
                judged[graph] = report.cases > before
            report.hunted.add(graphs.only(judged))

    @cached_property
    def _in_flight(self) -> bool:
        return takes_requests_in_flight(self.examiner.command, self.examiner.timeout)

    def _check_one_process(self, rounds: Iterator[tuple[Round, Drawn]]) -> None:
        examiner, report = self.examiner, self.examiner.report
        asked: dict[str, Round] = {}

        def wait(edges: int) -> float:
            is_timed = each.size and not examiner.slow_fails
            return min(examiner.timeout, examiner.budget.share(edges) if is_timed else np.inf)

        with examiner.session() as session:
            fault = session.fault_in(_EMPTY)  # This waits for the process to start.
            loop, edges = SelfCheck(session, wait, self._in_flight, report.hunted.add), 0
            try:
                for each, drawn in rounds:
                    asked[each.id] = each
                    if fault:
                        break
                    loop.ask(each.id, drawn, each.random("laws"), self._has_time)
                    edges += len(drawn.graphs.pairs)
                    if loop.sent > _REQUESTS_A_PROCESS or edges > _EDGES_A_PROCESS:
                        break
                loop.finish()
                fault = fault or session.fault_at_end()
                position = loop.sent
            except Caught as caught:
                fault, each, position = caught.fault, asked[caught.name], caught.position
        report.cases += loop.judged
        if fault:
            self._look_into(fault, each, loop, position, session)

    def _look_into(
        self, fault: Fault, source: Round, loop: SelfCheck, position: int, session: Session
    ) -> None:
        """The earlier requests are brought back only if a new process passes the last alone."""
        examiner = self.examiner
        last = next(loop.requests(position, position), replace(_EMPTY, id=source.id))
        case = _case_of(source, last)
        is_late = fault.kind == "timeout" and "no reply" in fault.reason and not examiner.slow_fails
        if is_late and source.size:
            session.asked = [last]
        else:
            with examiner.session() as new:
                alone = new.fault_in(last, examiner.timeout) or new.fault_at_end()
            session.asked = [last] if alone else [*session.asked, *loop.requests(1, position)]
        if is_late:
            self._too_slow = source.size
            examiner.look_into(case, Gap.SLOW if source.size else Gap.LATE, session)
        else:
            examiner.report.cases += 1
            examiner.look_into(case, fault, session)


def _case_of(each: Round, request: Request) -> Case:
    """Its group is that of all ids, since any earlier request may matter."""
    scale = Scale("", each.source.tests, None, each.size, each.resized if each.size else None)
    return Case(replace(request, id=request.id or each.id), "", scale)
