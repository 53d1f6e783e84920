"""The work of a run, counted without a clock."""

import tracemalloc
from cProfile import Profile
from unittest.mock import patch

from trikernel.engine import instance


def counted_steps(method, graph, **options):
    return counted_work(method.reduce, graph, **options)


def counted_work(job, *arguments, **options):
    """Calls of any function, plus the elements that operations on the instance's sets may read."""
    read = 0

    def counting(operation, cost):
        def counted(self, *others):
            nonlocal read
            read += cost(map(len, (self, *others)))
            return operation(self, *others)

        return counted

    costs = dict.fromkeys(["__and__", "__rand__", "__le__"], min)
    costs |= {"__sub__": next, "__or__": sum}
    methods = {name: counting(getattr(set, name), cost) for name, cost in costs.items()}
    methods["__iter__"] = lambda self: (each for each in set.__iter__(self))  # a call for each
    # The built-in would go through all of a subclass, however small the other set is.
    methods["isdisjoint"] = lambda self, other: not self & other
    Counted = type("Counted", (set,), methods)
    with (
        patch.object(instance, "set", Counted, create=True),
        patch.object(instance, "copy_of", lambda it: {v: Counted(it[v]) for v in it}),
        Profile() as profile,
    ):
        job(*arguments, **options)
    return read + sum(entry.callcount for entry in profile.getstats())


def traced_peak(job, *arguments):
    """The most bytes that the job holds at one time."""
    tracemalloc.start()
    try:
        job(*arguments)
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
