"""One parser for JSON and for what Python, Sage and NumPy print. Nothing is evaluated.

json and ast.literal_eval each take only their own dialect, recurse, respell numbers that are
names, keep the last of two equal keys in silence, and give their values no line.
"""

import ast
import json
import re
from contextlib import suppress

from trikernel.interface.inputs.document import Document
from trikernel.interface.inputs.faults import check_depth, fault
from trikernel.interface.inputs.tables.cell_values import is_number
from trikernel.interface.inputs.tables.rows import Quoted
from trikernel.interface.text import excerpt
from trikernel.tools.limits import Limits

_TOKEN = re.compile(
    r"""[,:\[\](){}]|[-+]?[\d.]++(?:[eE][-+]?\d++)?(?!\w)|u?"(?:[^"\\]++|\\.)*+"|"""
    r"""u?'(?:[^'\\]++|\\.)*+'|(?:\#|//|```).*|-?\w[\w.]*+(?:\(|\s*+:?=)?|\S"""
)
COMMENTS = ("#", "//", "```")  # the last is the fence of a pasted block
_CLOSERS = {"[": "]", "(": ")", "{": "}"}
# Calls that only wrap their argument, and keywords that do not change what it means.
_WRAPPER = re.compile(
    r"(\w+\.)*(\w*Graph|\w+View|array|[Mm]atrix|tensor|(frozen)?set|list|tuple|dict"
    r"|u?int\d*|float\d*|str_|Integer)\("
)
_HARMLESS = {"dtype", "directed", "multiedges", "loops", "weighted", "sparse", "immutable", "name"}


class Group(list["Value"]):
    """The values between brackets. Those of a dict or of assignments have keys."""

    __slots__ = ("keys", "line", "opener")

    def __init__(self, opener: str, line: int) -> None:
        self.opener, self.line = opener, line
        self.keys: tuple[()] | list[Value] = ()


Value = str | Group


def parse(document: Document, limits: Limits) -> Group:
    """The one value of the file, or else a group of all its values."""
    group, outer = Group("", 1), list[Group]()
    scalars: dict[str, str] = {}  # so that a name is held once
    needs_comma = False
    document.check_length(sum(map(len, document.pieces())), 1)
    for line, text in document.lines():
        needs_comma &= bool(outer)
        for found in _TOKEN.finditer(text):
            token = found[0]
            if token == "," or (token == ";" and not outer):
                if not needs_comma:
                    raise fault(line, "a comma has no value before it")
                needs_comma = False
            elif token in "])}":
                if not outer or _CLOSERS[group.opener[-1]] != token:
                    raise fault(line, f"this {token} closes nothing")
                value, group, needs_comma = _closed(group), outer.pop(), True
                group.append(value)
            elif token == ":" and group.opener == "{" and len(group) == len(group.keys) + 1:
                _add_key(group, group.pop())
                needs_comma = False
            elif token.startswith(COMMENTS):
                break
            elif needs_comma and not _may_omit_comma(group, token):
                raise fault(line, f"expected a comma before {excerpt(token)}; code is not run")
            elif token in _CLOSERS or (token[-1] == "(" and _WRAPPER.fullmatch(token)):
                outer.append(group)
                group, needs_comma = Group(token, line), False
                check_depth(len(outer), line, limits)
            elif token[-1] == "=" and len(token) > 1 and len(group.opener) != 1:
                _add_key(group, token.rstrip(":= \t"))
            else:
                if token not in scalars:
                    scalars[token] = _scalar(token, line)
                group.append(scalars[token])
                needs_comma = True
    if outer:
        raise fault(group.line, f"this {group.opener} is never closed; the file may be cut short")
    if len(group) == 1 and isinstance(group[0], Group):
        return group[0]
    _check_keys(group)
    return group


def _add_key(group: Group, key: Value) -> None:
    if not group.keys:
        group.keys = []
    group.keys.append(key)


def _may_omit_comma(group: Group, token: str) -> bool:
    """NumPy and Sage print the rows and entries of a matrix with only blanks between."""
    if group.opener != "[":
        return False
    last = group[-1]
    return (
        token == "[" if isinstance(last, Group) else is_number(last) and token[0] in "0123456789."
    )


def _check_keys(group: Group) -> None:
    if group.keys and len(group.keys) != len(group):
        raise fault(group.line, "some values here have a key, and some have none")


def _closed(group: Group) -> Value:
    if len(group.opener) == 1 or len(group) <= len(group.keys):
        _check_keys(group)
        return group
    for key in group.keys:
        if not isinstance(key, str) or key not in _HARMLESS:
            raise fault(group.line, f"the argument {excerpt(str(key))} is not understood")
    del group[len(group) - len(group.keys) :]
    group.keys = ()
    return group[0] if len(group) == 1 else group


_ESCAPE = re.compile(r"""\\(?:([\\'"abfnrtvxNuU0-3\n]|[4-7](?![0-7]{2}))|.)""")


def _scalar(token: str, line: int) -> str:
    if len(token) > 1 and token[-1] in "\"'":
        if "\\" not in token:
            return Quoted(token.removeprefix("u")[1:-1])
        with suppress(ValueError):
            return Quoted(json.loads(token))
        with suppress(ValueError, SyntaxError):
            # Python keeps the backslash of an unknown escape too, but with a warning.
            known = _ESCAPE.sub(lambda it: it[0] if it[1] else f"\\{it[0]}", token)
            return Quoted(ast.literal_eval(known))  # one string, so there is nothing to run
    elif re.fullmatch(r"-?\w+", token) or is_number(token):
        return token
    causes = {"...": "the printout leaves values out", '"': "a quote is never closed"}
    cause = causes.get(token.replace("'", '"'), "only plain values are read, and code is not run")
    raise fault(line, f"found {excerpt(token)}; {cause}")
