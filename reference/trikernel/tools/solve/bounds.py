"""`Bounds`: an interval that holds an optimum, or a difference of optima, and its arithmetic."""

from dataclasses import dataclass

from trikernel.paper.definitions import Problem


@dataclass(frozen=True)
class Bounds:
    """A number is at least `lower` and at most `upper`."""

    lower: int
    upper: int

    @property
    def exact(self) -> int | None:
        return self.lower if self.lower == self.upper else None

    def is_yes(self, problem: Problem, k: int) -> bool | None:
        """The answer, if these bounds on the optimum settle it."""
        answer = problem.is_yes(self.lower, k)
        return answer if answer == problem.is_yes(self.upper, k) else None

    def __add__(self, other: "Bounds") -> "Bounds":
        return Bounds(self.lower + other.lower, self.upper + other.upper)

    def __sub__(self, other: "Bounds") -> "Bounds":
        return Bounds(self.lower - other.upper, self.upper - other.lower)

    def __and__(self, other: "Bounds") -> "Bounds":
        """What two bounds on one number say together."""
        return Bounds(max(self.lower, other.lower), min(self.upper, other.upper))

    def __str__(self) -> str:
        return f"between {self.lower} and {self.upper}" if self.exact is None else str(self.exact)


def exactly(number: int) -> Bounds:
    return Bounds(number, number)
