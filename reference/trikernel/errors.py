"""The errors that end a command: bad input, with exit status 2, and no verdict, with 3."""

from collections.abc import Iterable
from typing import TypeVar

Choice = TypeVar("Choice", bound=str)


class InputError(ValueError):
    """Bad input or bad usage. The message is one line that names the cause."""


class NoVerdict(RuntimeError):
    """The work ended with nothing proved or refuted. The message is one line that says why."""


def cause_of(error: OSError) -> str:
    """The system's words, to end one of our messages with."""
    return (error.strerror or str(error)).lower()


def one_of(choices: Iterable[Choice], value: object, what: str) -> Choice:
    """The choice that is spelled as this value, such as `Problem.PACKING` for "packing"."""
    known: dict[str, Choice] = {each: each for each in choices}
    if not isinstance(value, str) or value not in known:
        *others, last = (f'"{each}"' for each in known)
        listed = f"{', '.join(others)} or {last}" if others else last
        raise InputError(f"{what} must be {listed}, not {value!r}")
    return known[value]
