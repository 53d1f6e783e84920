"""How long the large cases may keep a default run waiting for a program that is merely slow."""

from trikernel.conformance.cases.standard import Scale

_MOST_TIMEOUTS = 3


class TimeBudget:
    """Each size gets `seconds` of the candidate's time, and hands on what it does not use."""

    def __init__(self, seconds: float) -> None:
        self.seconds = seconds
        self.for_a_reply = seconds / 2
        self._sizes: set[int] = set()
        self._spent = 0.0
        self._late: list[Scale] = []

    def reason_to_skip(self, scale: Scale) -> str | None:
        self._sizes.add(scale.size)
        if len(self._late) >= _MOST_TIMEOUTS or any(
            each.group == scale.group or each.size < scale.size for each in self._late
        ):
            return "not asked, after a timeout on another large case"
        if self._spent >= self.seconds * len(self._sizes):
            return "not asked, as the time for its size was used up"
        return None

    def spend(self, seconds: float) -> None:
        self._spent += seconds

    def note_timeout(self, scale: Scale) -> None:
        self._spent += self.for_a_reply
        self._late.append(scale)
