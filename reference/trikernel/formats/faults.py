"""Refusals that several formats share. Readers name the line; `located` adds the file."""

from collections.abc import Iterator
from contextlib import contextmanager

from trikernel.errors import InputError
from trikernel.formats.text import counted, excerpt, printable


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


def is_number(word: str) -> bool:
    try:
        float(word.replace(",", "."))
    except ValueError:
        return False
    return any(map(str.isdigit, word))


def is_nonzero(word: str, line: int) -> bool:
    if word in ("0", "1"):
        return word == "1"
    if not is_number(word):
        raise fault(line, f"expected a number, found {excerpt(word)}")
    return float(word.replace(",", ".")) != 0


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


def miscount(line: int, declared: int, found: int, one: str, many: str = "") -> InputError:
    cause = f"declares {counted(declared, one, many)}, but the file has {found:,}"
    return fault(line, cause + ("; it may be cut short" if found < declared else ""))


def check_pick(pick: int | None, graphs: int, second_line: int) -> None:
    """Refuse a file with several graphs unless --pick names one of them."""
    if pick is None and graphs > 1:
        raise fault(second_line, "a second graph starts here; choose one with --pick N")
    if not 1 <= (1 if pick is None else pick) <= graphs:
        holds = f"holds {counted(graphs, 'graph')}"
        raise InputError(holds if pick is None else f"{holds}, so --pick {pick} is out of range")
