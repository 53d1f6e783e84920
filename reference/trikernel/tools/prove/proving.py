"""Proving within a time limit, in a process that can be killed: an argument may never end."""

import inspect
import pickle
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, closing
from dataclasses import replace
from importlib.util import find_spec
from time import monotonic

from trikernel.errors import InputError
from trikernel.paper.proofs import Proof
from trikernel.tools.processes.job import Job, JobFailed
from trikernel.tools.prove.results import Result, Task


def prove_all(proofs: Iterable[Proof], seconds: float, examples: bool = False) -> Iterator[Result]:
    """The result for each of these proofs, which has so many seconds to itself."""
    return results_of((Task.of(proof, examples) for proof in proofs), seconds)


def results_of(tasks: Iterable[Task], seconds: float) -> Iterator[Result]:
    if not all(map(find_spec, ("crosshair", "z3", "cloudpickle"))):
        raise InputError('proving needs CrossHair: pip install ".[prove]" in the checkout')
    with closing(Job("the prover", _explore)) as job:
        for task in tasks:
            yield _result_of(job, task, monotonic() + seconds)


def _result_of(job: Job[Result], task: Task, deadline: float) -> Result:
    reports = [Result("undecided")]
    try:
        result = job.call(_pickled(task), deadline=deadline, report=reports.append)
        cause = "the time ran out"
    except JobFailed as failure:
        result, cause = None, str(failure)
    if result:
        return result
    last = reports[-1]
    if last.gap:
        return last
    return replace(last, reason="; ".join(filter(None, (cause, last.reason))))


def _pickled(task: Task) -> bytes:
    """A user's functions go as they are now, since the other process may not find their file."""
    import cloudpickle

    functions = filter(inspect.isfunction, (task.configuration, task.argument))
    modules = filter(None, map(inspect.getmodule, functions))
    theirs = {it for it in modules if not it.__name__.startswith("trikernel.")}
    with ExitStack() as undo:
        for module in theirs:
            if module.__name__ not in cloudpickle.list_registry_pickle_by_value():
                cloudpickle.register_pickle_by_value(module)
                undo.callback(cloudpickle.unregister_pickle_by_value, module)
        try:
            return bytes(cloudpickle.dumps(task))
        except (pickle.PicklingError, TypeError) as error:
            raise InputError(f"the functions cannot be sent to another process: {error}") from None


def _explore(pickled: bytes, report: Callable[[Result], None]) -> Result:
    from trikernel.tools.prove.paths import explore

    return explore(pickle.loads(pickled), report)
