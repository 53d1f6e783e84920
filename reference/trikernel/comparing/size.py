"""How many vertices a kernel may have."""

from dataclasses import dataclass

from trikernel.engine.instance import Method, Problem


@dataclass(frozen=True)
class SizeBound:
    formula: str
    halves: int  # of a vertex, for each unit of k'

    def most(self, k: int) -> int:
        return self.halves * k // 2


def size_bound(method: Method, problem: Problem) -> SizeBound:
    if method is Method.PAPER:
        return SizeBound("3k'", 6)
    return SizeBound("5k'/2", 5) if problem is Problem.PACKING else SizeBound("2k'", 4)
