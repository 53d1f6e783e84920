"""Mutants that confuse two of the paper's sets.

Every use of a set in a function of `paper/` is replaced by each other set of its family that can
be named there. Every use of the values after one step is replaced by those after each other step.
"""

import ast
from pathlib import Path

from trikernel import paper
from trikernel.paper.definitions import edges_in
from trikernel.paper.discharging import discharge, left_by_step_3

HELPERS = {each.__name__: each for each in (edges_in, left_by_step_3, discharge)}
SPELLINGS = {name: [name, f"s.{name}"] for name in ("F", "L", "S1", "S2", "S3", "V1", "V2")}
SPELLINGS |= {
    f"{name}'": [
        f"{name}_prime",
        f"ledger.{name}_prime",
        f"left_by_step_3(s, value)[{i}]",
        f"discharge(s).{name}_prime",
    ]
    for i, name in enumerate(("F", "V1", "L"))
}
SPELLINGS |= {
    "E": ["instance.E"],
    "R": ["R", "unpacked_edges(instance)", "instance.E - edges_in(instance.S)"],
    "S": ["instance.S", "s.instance.S"],
}
SPELLINGS |= {f"after {i}": [f"after[{i}]", f"ledger.after[{i}]"] for i in range(5)}
FAMILIES = [
    *({name, f"{name}'"} for name in ("F", "V1", "L")),
    {"F", "V1"},
    {"F'", "V1'"},
    {"V1", "V2"},
    {"S", "S1", "S2", "S3"},
    {"R", "E"},
    {f"after {i}" for i in range(5)},
]
SET_OF = {text: name for name, texts in SPELLINGS.items() for text in texts}


def names_in(tree):
    return [node for node in ast.walk(tree) if isinstance(node, ast.Name)]


def replacements(function, use, module):
    """The first spelling of each related set that is in scope. Only a check may run `discharge`."""
    scope = {it.arg for it in function.args.args} | HELPERS.keys()
    scope -= set() if module.startswith("paper.lemmas.") else {"discharge"}
    stored = (it for it in names_in(function) if isinstance(it.ctx, ast.Store))
    scope |= {it.id for it in stored if it.lineno < use.lineno}
    scope -= {function.name}
    own = SET_OF[ast.unparse(use)]
    for other in sorted(set().union(*(it for it in FAMILIES if own in it)) - {own}):
        fitting = (
            it for it in SPELLINGS[other] if {n.id for n in names_in(ast.parse(it))} <= scope
        )
        if text := next(fitting, None):
            yield text if text.isidentifier() or " - " not in text else f"({text})"


def files_to_mutate(folder):
    """The printed proofs are left out: a slip is planted in each of their cases instead."""
    return sorted(it for it in folder.rglob("*.py") if it.parent.name != "proofs")


def confusions():
    """Each mutant as its module, function, old line, new line and new source."""
    root = Path(paper.__file__).parents[1]
    for path in files_to_mutate(root / "paper"):
        module = ".".join(path.relative_to(root).with_suffix("").parts)
        lines = path.read_text().splitlines()
        for function in ast.parse(path.read_text()).body:
            for use in ast.walk(function) if isinstance(function, ast.FunctionDef) else ():
                if isinstance(getattr(use, "ctx", None), ast.Load) and ast.unparse(use) in SET_OF:
                    old = lines[use.lineno - 1]
                    for text in replacements(function, use, module):
                        new = old[: use.col_offset] + text + old[use.end_col_offset :]
                        source = [*lines[: use.lineno - 1], new, *lines[use.lineno :]]
                        body = "\n".join(source[function.lineno - 1 : function.end_lineno])
                        yield module, function.name, old.strip(), new.strip(), body
