"""What the names in a table, in a file or in Python, stand for: a number, a vertex or nothing."""

import re
import unicodedata
from collections.abc import Collection, Iterable
from decimal import Decimal

# What R, pandas, spreadsheets, databases and people put where they have no value.
MISSING = frozenset(
    {"NA", "<NA>", "N/A", "n/a", "#N/A", "NaN", "nan", "NAN", "NaT"}
    | {"NULL", "Null", "null", "None", "\\N", "?", "-", ".", "Inf", "inf", "Infinity"}
    | {"-nan", "-NaN", "-Inf", "-inf", "-Infinity", "#NA", "1.#IND", "-1.#IND", "1.#QNAN"}
    | {"#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!"}
)
# As programs print a float. "2310009E13" is a gene, and "1,000" a thousand.
_FLOAT = re.compile(
    r"-?(?:0|[1-9][0-9]{0,30})(?:\.0+|,0)"
    r"|-?[0-9](?:[.,][0-9]{1,30}[eE]\+?|[eE]\+)[0-9]{1,2}"
)
# The no-break space, and the full-width ASCII of East Asian keyboards.
_PLAIN = {0xA0: 0x20} | {code + 0xFEE0: code for code in range(0x21, 0x7F)}
_THOUSANDS = re.compile(r"[0-9]{1,3}\.(?!000)[0-9]{3}")


def is_number(word: str) -> bool:
    try:
        float(word.replace(",", "."))
    except ValueError:
        return False
    return any(map(str.isdigit, word))


def all_numbers(names: Iterable[str]) -> bool:
    """Whether these are numbers, but for missing values. Among words, NA may be a name."""
    present = [name for name in names if name not in MISSING]
    return bool(present) and all(map(is_number, present))


def respellings(names: Collection[str]) -> dict[str, str]:
    """The usual spelling of each name that has another, if some name is spelled in two ways.

    So 1.0 and 1e+00 become 1, and an accent joins its letter. Otherwise names stay as typed.
    """
    odd = [it for it in names if not it.isascii() or "." in it or "+" in it or "," in it]
    usual = {name: spelled for name in odd if (spelled := usual_spelling(name)) != name}
    if usual and any(map(_THOUSANDS.fullmatch, odd)):  # beside 1.001, 1.000 may be a thousand
        usual = {name: it for name, it in usual.items() if not name.endswith(".000")}
    spellings = {*usual.values()}
    return usual if len(spellings) < len(usual) or not spellings.isdisjoint(names) else {}


def usual_spelling(name: str) -> str:
    if _FLOAT.fullmatch(name) and (value := Decimal(name.replace(",", "."))) == int(value):
        return str(int(value))
    return unicodedata.normalize("NFC", name).translate(_PLAIN)
