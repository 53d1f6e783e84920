"""One process of a candidate, asked one request at a time."""

import json
import time
from collections.abc import Sequence
from dataclasses import dataclass, replace

from trikernel.errors import InputError
from trikernel.oracle.conformance.judge import judge_reply
from trikernel.oracle.conformance.protocol import Request, decode
from trikernel.oracle.conformance.running.candidate import Candidate, Misbehaved, quoted


@dataclass(frozen=True)
class Fault:
    kind: str
    reason: str
    reply: bytes | None = None
    stderr: bytes = b""


def as_sent(request: Request, position: int) -> Request:
    """Ids on the wire are c1, c2, ..., so that a reply out of step never has the right one."""
    return replace(request, id=f"c{position}")


class Session(Candidate):
    def __init__(self, command: Sequence[str], timeout: float) -> None:
        super().__init__(command, timeout)
        self.asked: list[Request] = []
        self.slowest = 0.0  # the longest wait for a reply, the start of the process included

    def fault_in(self, request: Request) -> Fault | None:
        """Ask and judge. After a fault the session is spent."""
        self.asked.append(request)
        sent = as_sent(request, len(self.asked))
        start = time.monotonic()
        try:
            reply = self.ask(json.dumps(sent.to_json()).encode())
        except Misbehaved as error:
            return Fault(error.kind, str(error), stderr=self.stderr)
        self.slowest = max(self.slowest, time.monotonic() - start)
        try:
            value = decode(reply)
        except InputError as error:
            return Fault("garbage", f"it printed {quoted(reply)}: {error}", reply, self.stderr)
        judgment = judge_reply(sent, value)
        if judgment.kind is None:
            return None
        return Fault(judgment.kind, str(judgment.reason), reply, self.stderr)

    def fault_at_end(self) -> Fault | None:
        try:
            self.finish()
        except Misbehaved as error:
            return Fault(error.kind, str(error), stderr=self.stderr)
        return None
