"""CrossHair takes an argument down every path through the unknown graph.

The vertices stay symbolic throughout, and z3 says which answers are possible. The argument itself
runs as plain Python: all its branching is in the questions, so there is nothing else to trace.
"""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from crosshair.core_and_libs import analyze_function, run_checkables
from crosshair.options import AnalysisKind, AnalysisOptionSet
from crosshair.statespace import MessageType, context_statespace
from crosshair.tracers import NoTracing

from trikernel.paper.proofs.endings import Contradiction, Ending
from trikernel.paper.proofs.proof import reason_for
from trikernel.tools.prove import real_graphs
from trikernel.tools.prove.results import Result, Task
from trikernel.tools.prove.unknown_graph import NoGraph, UnknownGraph

FOREVER = 1e6  # seconds. The caller keeps the time, since only it can stop an endless argument.


class _Exploration:
    def __init__(self, task: Task, report: Callable[[Result], None]) -> None:
        self.task, self.report = task, report
        # The verdict stays "undecided" until a gap is replayed, or the last path has ended.
        self.result = Result("undecided")
        self.doubt: str | None = None  # why some path is neither a case nor a known gap

    def take_one_path(self) -> None:
        g = UnknownGraph(context_statespace())
        outcome = None
        try:
            outcome = self.task.follow(g, [g.name() for _ in range(self.task.arity)])
        except BaseException as error:
            g.stopped_by = g.stopped_by or error
        if isinstance(g.stopped_by, NoGraph):
            return
        if g.stopped_by:
            self.doubt = _in_words(g.stopped_by)
        elif outcome and outcome.fault:
            self._look_for_gap(g, outcome.fault)
        elif outcome and outcome.ending:
            self._count(outcome.ending, g.cases_entered)
            if self.task.wants_example and not (self.result.example or self.result.gap):
                self._look_for_example(g)

    def _count(self, ending: Ending, entered: list[str]) -> None:
        so_far = self.result
        cited = [reason_for(ending.excluded)] if isinstance(ending, Contradiction) else []
        self.result = replace(
            so_far,
            cases=so_far.cases + 1,
            rules=tuple(sorted({*so_far.rules, *filter(None, [ending.rule])})),
            cited=tuple(sorted({*so_far.cited, *cited})),
            entered=so_far.entered.union(entered),
        )

    def _look_for_example(self, g: UnknownGraph) -> None:
        with suppress(real_graphs.Unknown):
            place = real_graphs.smallest_graph(g, self.task.arity)
            if place and (outcome := place.replay(self.task)) and not outcome.fault:
                self.result = replace(self.result, example=place)

    def _look_for_gap(self, g: UnknownGraph, fault: str) -> None:
        """Look for a graph that takes this failing path, and is smaller than any known."""
        known = self.result.gap
        suspicion = f"on one path {fault}, but no real graph was found on which that happens"
        if not known:
            self.report(replace(self.result, reason=suspicion))
        try:
            below = len(known.instance.V) if known else math.inf
            first = real_graphs.smallest_graph(g, self.task.arity, below)
        except real_graphs.Unknown:
            self.doubt = suspicion
            return
        if first and (place := real_graphs.replayed(first, self.task)):
            reason = place.fault(self.task)
            self.result = replace(self.result, verdict="gap", reason=reason, gap=place)
            self.report(self.result)
        elif first or not known:
            self.doubt = suspicion


_running: list[_Exploration] = []  # CrossHair finds a contract only on a function of a module


def _every_path_is_taken(unused: bool) -> bool:
    """post: __return__"""
    with NoTracing():  # type: ignore[no-untyped-call]
        _running[-1].take_one_path()
    return True


def explore(task: Task, report: Callable[[Result], None]) -> Result:
    """The verdict. `report` is told meanwhile what to say should the time run out."""
    exploration = _Exploration(task, report)
    options = AnalysisOptionSet(
        analysis_kind=[AnalysisKind.PEP316],
        per_condition_timeout=FOREVER,
        per_path_timeout=FOREVER,
        report_all=True,
    )
    _running.append(exploration)
    try:
        messages = run_checkables(analyze_function(_every_path_is_taken, options))
    finally:
        _running.pop()
    result, doubt = exploration.result, exploration.doubt
    if [message.state for message in messages] != [MessageType.CONFIRMED]:
        doubt = doubt or "CrossHair did not confirm all paths"
    if result.gap:
        report(replace(result, is_smallest=not doubt))
        return replace(result, is_smallest=not doubt, gap=real_graphs.tidied(result.gap, task))
    if doubt:
        return replace(result, reason=doubt)
    return replace(result, verdict="proved" if result.cases else "vacuous")


def _in_words(stop: BaseException) -> str:
    name = type(stop).__name__
    return {
        "UnknownSatisfiability": 'z3 answered "unknown"',
        "NotDeterministic": "the same answers did not lead to the same questions",
    }.get(name, f"a path was stopped by {name}")
