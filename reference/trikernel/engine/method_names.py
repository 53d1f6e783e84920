"""The names of the methods. `auditing/methods.py` has the rest, which `--help` need not load."""

from enum import StrEnum


class Method(StrEnum):
    PAPER = "paper"
    CROWN = "crown"
    ODD_CROWN = "odd-crown"
