"""The names of the methods, apart from `methods.py` so that `--help` need not load them."""

from enum import StrEnum


class Method(StrEnum):
    PAPER = "paper"
    CROWN = "crown"
    ODD_CROWN = "odd-crown"
