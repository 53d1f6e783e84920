"""Checks on the arguments of the public functions. `what` names the argument in a refusal."""

import math
import operator
from numbers import Real
from typing import SupportsIndex

from trikernel.errors import InputError, one_of
from trikernel.paper.definitions import Problem


def problem_called(name: object) -> Problem:
    return one_of(Problem, name, "problem")


def as_integer(value: object) -> int | None:
    """None unless it is an integer. NumPy's count, and True and False do not."""
    if isinstance(value, bool) or not isinstance(value, SupportsIndex):
        return None
    return operator.index(value)


def integer_or_none(value: object, what: str) -> int | None:
    if (number := as_integer(value)) is None and value is not None:
        raise InputError(f"{what} must be an integer or None, not {value!r}")
    return number


def not_negative(value: object, what: str) -> int:
    if (number := as_integer(value)) is None or number < 0:
        raise InputError(f"{what} must be an integer from 0 up, not {value!r}")
    return number


def seconds_in(time_limit: object, what: str) -> float:
    if time_limit is None:
        return math.inf
    if not isinstance(time_limit, Real) or time_limit < 0 or time_limit != time_limit:  # NaN
        raise InputError(f"{what} must be 0 or more seconds, not {time_limit!r}")
    return float(time_limit) if time_limit < 1e300 else math.inf
