"""The books of a discharging argument: who holds what, and every transfer."""

from dataclasses import dataclass, field
from typing import NamedTuple

from trikernel.graph import Edge, Triangle, Vertex

Holder = Vertex | Edge | Triangle


class OverdraftError(Exception):
    """A holder was asked to pay what it does not have."""


class Transfer(NamedTuple):
    """A value of 1 changes hands in one of Steps 1-4."""

    step: int
    source: Holder
    target: Holder


@dataclass
class Ledger:
    values: dict[Holder, int]  # now
    transfers: list[Transfer] = field(default_factory=list)
    after: list[dict[Holder, int]] = field(default_factory=list)  # [0] is Initialization

    def transfer(self, source: Holder, target: Holder) -> None:
        if self.values[source] < 1:
            raise OverdraftError(f"{source} has nothing to give to {target}")
        self.values[source] -= 1
        self.values[target] += 1
        self.transfers.append(Transfer(len(self.after), source, target))

    def close_step(self) -> None:
        self.after.append(self.values.copy())
