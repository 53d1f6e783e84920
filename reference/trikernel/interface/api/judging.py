"""`judge`: whether a program's reply to a request of the protocol is right."""

from collections.abc import Mapping
from typing import Any

from trikernel.auditing.methods import method_called
from trikernel.errors import InputError, one_of
from trikernel.interface.api.choices import ExpectName, MethodName
from trikernel.tools.conform.judge import Judgment, judge_reply
from trikernel.tools.conform.protocol import Contract, Expect, parse_request
from trikernel.tools.conform.step.asking import check_request


def judge(
    request: Mapping[str, Any],
    reply: object,
    *,
    method: MethodName = "paper",
    expect: ExpectName = "kernel",
) -> Judgment:
    """Judge a reply to a request, both as the protocol's dicts.

    A reply is right if its answer is true, or if its kernel is equivalent, with k' <= k and within
    the method's bound. If it gives a packing, that must be maximal and leave no rule to apply.
    `expect="safe"` asks only for equivalence, `expect="core"` for the canonical core, and
    `expect="step"` for one step of the request's `rule`, or None if that rule does not apply.
    A request that is malformed, or too hard to solve in seconds, raises InputError.

    >>> edges = [[0, 1], [0, 2], [1, 2]]
    >>> request = {"id": "c1", "problem": "packing", "k": 2, "vertices": 3, "edges": edges}
    >>> bool(judge(request, {"id": "c1", "answer": "no"}))
    True
    >>> judge(request, {"id": "c1", "answer": "yes"}).reason
    'it answered yes, but the answer is no: the largest packing has size 1 and k = 2'
    """
    contract = Contract(method_called(method).name, one_of(Expect, expect, "expect"))
    try:
        parsed = parse_request(request, expect=contract.expect)
        if contract.expect is Expect.STEP:
            check_request(parsed)
    except InputError as error:
        raise InputError(f"bad request: {error}") from None
    return judge_reply(parsed, reply, contract)[0]
