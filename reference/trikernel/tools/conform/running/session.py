"""One process of a candidate, asked one request at a time."""

import json
import time
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from trikernel.errors import InputError
from trikernel.paper.definitions import Edge
from trikernel.tools.conform.judge import TooHard, judge_reply
from trikernel.tools.conform.protocol import Claim, Contract, Request, decode
from trikernel.tools.conform.running.candidate import Candidate, Misbehaved, quoted

INCONCLUSIVE = ("timeout", "undecided")  # kinds of fault that a right program may show


@dataclass(frozen=True)
class Fault:
    kind: str
    reason: str
    reply: bytes | None = None
    stderr: bytes = b""


def as_sent(request: Request, position: int) -> Request:
    """Ids on the wire are c1, c2, ..., so that a reply out of step never has the right one."""
    return replace(request, id=f"c{position}")


def line_of(request: Request, position: int) -> bytes:
    if request.rule is not None:
        return json.dumps(as_sent(request, position).to_json()).encode()
    start = json.dumps(replace(as_sent(request, position), edges=()).to_json()).removesuffix("[]}")
    return f"{start}{_edges_as_json(request.edges)}}}".encode()


@lru_cache(maxsize=1)  # A large graph is asked several times in a row.
def _edges_as_json(edges: Sequence[Edge]) -> str:
    return json.dumps(list(edges))


def _why_not_json(line: bytes, error: InputError) -> str:
    if not line.strip():
        return "it printed a blank line; write one reply on one line"
    if line.lstrip().startswith(b"{") and line.count(b"{") > line.count(b"}"):
        return f"its line {quoted(line)} ends inside the reply; write one reply on one line"
    return f"it printed {quoted(line)}: {error}"


class Session(Candidate):
    def __init__(self, command: Sequence[str], timeout: float, contract: Contract) -> None:
        super().__init__(command, timeout)
        self.contract = contract
        self.claim: Claim | None = None  # in the latest reply
        self.asked: list[Request] = []
        self.waits: list[float] = []  # for each reply; the first includes the start of the process

    def fault_in(self, request: Request, seconds: float | None = None) -> Fault | None:
        """Ask and judge. After a fault the session must not be asked again."""
        self.asked.append(request)
        sent = as_sent(request, len(self.asked))
        line, start = line_of(request, len(self.asked)), time.monotonic()
        try:
            reply = self.ask(line, seconds)
        except Misbehaved as error:
            return Fault(error.kind, str(error), stderr=self.stderr)
        self.waits.append(time.monotonic() - start)
        return self.fault_in_reply(sent, reply)

    def fault_in_reply(self, sent: Request, reply: bytes) -> Fault | None:
        try:
            value = decode(reply)
        except InputError as error:
            return Fault("garbage", _why_not_json(reply, error), reply, self.stderr)
        try:
            judgment, self.claim = judge_reply(sent, value, self.contract)
        except TooHard as error:
            if not error.offset_is_wrong:
                raise
            reason = f"k falls by the wrong amount, which changes the answer near it: {error.why}"
            return Fault("offset", reason, reply, self.stderr)
        if judgment.kind is None:
            return None
        return Fault(judgment.kind, str(judgment.reason), reply, self.stderr)

    def fault_at_end(self) -> Fault | None:
        try:
            self.finish()
        except Misbehaved as error:
            return Fault(error.kind, str(error), stderr=self.stderr)
        return None
