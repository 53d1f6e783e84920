"""How long the large cases may keep a run waiting for a program that is merely slow."""

import math
from collections import defaultdict
from time import monotonic

_EDGES_A_SHARE = 200_000  # Even a fast program must read its input.
_FREE = 0.005  # of a share, for each reply, so that a long sequence of small requests gets through


class TimeBudget:
    """Each shape has a share of `seconds`, for all its sizes, so that a slow one hides no other."""

    def __init__(self, seconds: float, in_all: float = math.inf) -> None:
        self.seconds = seconds
        self._end = monotonic() + in_all
        self._spent: dict[str, float] = defaultdict(float)

    def left(self, shape: str, edges: int) -> float:
        """Seconds for a reply on a graph of this shape, or 0 if it is not to be asked."""
        left = self.seconds * (1 + edges / _EDGES_A_SHARE) - self._spent[shape]
        return max(left, self.seconds / 4) if left > 0 and not self.is_over() else 0

    def is_over(self) -> bool:
        return monotonic() >= self._end

    def spend(self, shape: str, seconds: float) -> None:
        self._spent[shape] += max(0, seconds - _FREE * self.seconds)

    def give_up(self, shape: str) -> None:
        self._spent[shape] = math.inf
