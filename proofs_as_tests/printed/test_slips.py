"""A slip in any case of any argument is refused.

A slip is a wrong letter in an ending, or a test that is negated. The second kind also reaches the
cases that end in "impossible", by sending graphs there. Code that no graph reaches is left alone.
"""

import ast
import inspect
import sys
from dataclasses import replace
from functools import cache
from types import ModuleType

import pytest

from trikernel.paper.proofs import PROOFS
from trikernel.tools.prove.paths import explore
from trikernel.tools.prove.results import Task

ENDINGS = {"swap", "not_maximal", "idle_edge", "lone_k4", "split_off", "contradicts"}
ENDINGS |= {"still_packing"}


def places_in(proof, tree):
    """The tests and the endings of the argument, and of the arguments that it calls."""
    for function in tree.body:
        if isinstance(function, ast.FunctionDef) and f"def {function.name}(" in proof.source:
            for node in ast.walk(function) if ast.unparse(function.returns) == "Ending" else ():
                is_ending = isinstance(node, ast.Call) and getattr(node.func, "attr", 0) in ENDINGS
                if is_ending or isinstance(node, ast.If):
                    yield function, node


def parsed(proof):
    return ast.parse(inspect.getsource(inspect.getmodule(proof.argument)))


def with_slip(proof, number):
    tree = parsed(proof)
    function, node = list(places_in(proof, tree))[number]
    if isinstance(node, ast.If):
        node.test = ast.UnaryOp(ast.Not(), node.test)
    elif node.func.attr == "still_packing":
        node.args[0] = ast.List([], ast.Load())  # forgets to remove the old triangles
    else:
        # The last letter becomes the one before it, or else the argument's last.
        letters = [it for it in ast.walk(node) if isinstance(it, ast.Name) and it.id != "g"]
        letters.sort(key=lambda it: (it.lineno, it.col_offset))
        letters[-1].id = letters[-2].id if len(letters) > 1 else function.args.args[-1].arg
    original = inspect.getmodule(proof.argument)
    module = ModuleType(original.__name__)
    module.__package__ = original.__package__
    exec(compile(ast.fix_missing_locations(tree), original.__file__, "exec"), vars(module))
    return next(it for it in vars(module).values() if getattr(it, "name", None) == proof.name)


@cache
def lines_reached(proof):
    reached, file = set(), proof.argument.__code__.co_filename

    def note(frame, event, _):
        if frame.f_code.co_filename == file:
            reached.add(frame.f_lineno)
            return note
        return None

    def traced(*arguments):
        before = sys.gettrace()
        sys.settrace(note)
        try:
            return proof.argument(*arguments)
        finally:
            sys.settrace(before)

    assert explore(replace(Task.of(proof), argument=traced), print).verdict == "proved"
    return reached


class Refused(Exception):
    """Stops at the first gap, without looking for a smaller one."""


def is_refused_with_a_graph(proof):
    gaps = []

    def report(result):
        if result.gap:
            gaps.append(result.gap)
            raise Refused

    with pytest.raises(Refused):
        explore(Task.of(proof), report)
    return bool(gaps[0].fault(Task.of(proof)))


QUICK = {"neighbors-in-a", "f-spans-l"}
SLIPS = [
    pytest.param(
        proof,
        number,
        node.lineno,
        id=f"{proof.name}-{number}",
        marks=() if proof.name in QUICK else pytest.mark.deep,
    )
    for proof in PROOFS
    for number, (_, node) in enumerate(places_in(proof, parsed(proof)))
]


def test_every_argument_has_a_slip():
    assert {each.values[0] for each in SLIPS} == set(PROOFS)


@pytest.mark.parametrize("proof, number, line", SLIPS)
def test_a_slip_is_refused_unless_no_graph_reaches_it(proof, number, line):
    slipped = with_slip(proof, number)
    if line in lines_reached(proof):
        assert is_refused_with_a_graph(slipped)
    else:
        assert explore(Task.of(slipped), print).verdict == "proved"
