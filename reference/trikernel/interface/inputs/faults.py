"""Refusals that several formats share. Readers name the line; `located` adds the file."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from trikernel.errors import InputError
from trikernel.interface.text import counted, excerpt, printable
from trikernel.tools.limits import Limits

# As C and Fortran write them. Fortran drops the letter before an exponent of three digits.
_VALUE = re.compile(r"[-+]?(?:(\d++[.,]?\d*+|[.,]\d+)([edq][-+]?\d+|[-+]\d{3})?|inf(inity)?|nan)")


def fault(line: int, cause: str) -> InputError:
    return InputError(f"line {line}: {cause}")


def undecided(line: int, cause: str, format: str, other: str = "edgelist") -> InputError:
    return fault(line, f"{cause}; choose with --format {format} or --format {other}")


@contextmanager
def located(place: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"{printable(place)}: {error}") from None


def is_count(word: str) -> bool:
    # int() alone also takes "1_0" and other scripts' digits, and refuses very long input.
    return word.isdigit() and word.isascii() and len(word) < 100


def is_nonzero(word: str, line: int, may_be_infinite: bool = False) -> bool:
    if word in ("0", "1"):
        return word == "1"
    found = _VALUE.fullmatch(word.lower())
    if not found or not (found[1] or may_be_infinite):
        raise fault(line, f"expected a number, found {excerpt(word)}")
    return not found[1] or bool(found[1].strip("0.,"))


def count_in(word: str, line: int, meaning: str) -> int:
    if not is_count(word):
        raise fault(line, f"expected {meaning}, found {excerpt(word)}")
    return int(word)


def vertex_in(word: str, line: int, n: int) -> int:
    """The index of a vertex in a format that numbers them from 1 to n."""
    number = count_in(word, line, "a vertex number")
    if not 1 <= number <= n:
        raise fault(line, f"vertex {number} is outside the declared range 1 to {n}")
    return number - 1


def two_ends(words: list[str], line: int) -> tuple[str, str]:
    if len(words) < 2:
        raise fault(line, "an edge needs two vertices, and this line has fewer")
    return words[0], words[1]


def check_depth(depth: int, line: int, limits: Limits) -> None:
    if depth > limits.depth:
        with located(f"line {line}"):
            limits.check_depth(depth)


def miscount(line: int, declared: int, found: int, one: str, many: str = "") -> InputError:
    cause = f"declares {counted(declared, one, many)}, but the file has {found:,}"
    return fault(line, cause + ("; it may be cut short" if found < declared else ""))


def is_picked(pick: int | None, number: int, line: int) -> bool:
    """Whether to read the graph with this number, which starts here. A second needs --pick."""
    if pick is None and number > 1:
        raise fault(line, "a second graph starts here; choose one with --pick N")
    return number == (pick or 1)


def check_pick(pick: int | None, graphs: int) -> None:
    """Refuse a file that does not hold the graph that was asked for."""
    if not 1 <= (1 if pick is None else pick) <= graphs:
        holds = f"holds {counted(graphs, 'graph')}"
        raise InputError(holds if pick is None else f"{holds}, so --pick {pick} is out of range")
