"""Evaluate a Z3 formula, the very object that the solver is given, on a concrete instance.

The formula is turned into one Python expression. Quantifiers become loops, and each condition is
tested as soon as its variables have values, which keeps seven variables affordable.
"""

from itertools import count

import z3

_INFIX = {
    z3.Z3_OP_AND: "and",
    z3.Z3_OP_OR: "or",
    z3.Z3_OP_EQ: "==",
    z3.Z3_OP_LE: "<=",
    z3.Z3_OP_LT: "<",
    z3.Z3_OP_GE: ">=",
    z3.Z3_OP_GT: ">",
    z3.Z3_OP_ADD: "+",
    z3.Z3_OP_SUB: "-",
    z3.Z3_OP_MUL: "*",
}
_fresh = count()


def evaluator(formula):
    """A function from the meanings of the symbols to True or False."""
    code = compile(_python(formula), "<formula>", "eval")
    return lambda meanings: eval(code, meanings)


def premise_of(formula):
    """The formula that says that "for all ..., if A then B" has a case of A."""
    variables, body = _opened(formula) if z3.is_quantifier(formula) else ([], formula)
    premise = body.arg(0) if z3.is_implies(body) else z3.BoolVal(True)
    return z3.Exists(variables, premise) if variables else premise


def _python(term):
    if z3.is_quantifier(term):
        variables, body = _opened(term)
        if term.is_exists():
            return f"any(True {_loops(variables, body)})"
        premise, conclusion = body.children() if z3.is_implies(body) else (z3.BoolVal(True), body)
        return f"all({_python(conclusion)} {_loops(variables, premise)})"
    if z3.is_int_value(term) or z3.is_true(term) or z3.is_false(term):
        return str(term)
    kind, name, parts = term.decl().kind(), term.decl().name(), [*map(_python, term.children())]
    if kind in _INFIX:
        return "(" + f" {_INFIX[kind]} ".join(parts) + ")"
    if kind == z3.Z3_OP_NOT:
        return f"(not {parts[0]})"
    if kind == z3.Z3_OP_IMPLIES:
        return f"(not {parts[0]} or {parts[1]})"
    if kind == z3.Z3_OP_DISTINCT:
        return f"(len({{{', '.join(parts)}}}) == {len(parts)})"
    if kind != z3.Z3_OP_UNINTERPRETED:
        raise NotImplementedError(f"no evaluation for {name}")
    if not parts:
        return name
    return f"(({', '.join(parts)},) in {name})" if z3.is_bool(term) else f"{name}[{parts[0]}]"


def _opened(quantifier):
    """The bound variables under new names, and the body in terms of them."""
    sorts = map(quantifier.var_sort, range(quantifier.num_vars()))
    variables = [z3.Const(f"_{next(_fresh)}_", sort) for sort in sorts]
    return variables, z3.substitute_vars(quantifier.body(), *reversed(variables))


def _loops(variables, condition):
    waiting, clauses = [*map(_python, _conjuncts(condition))], []
    for i, variable in enumerate(variables):
        later = [str(each) for each in variables[i + 1 :]]
        ready = [test for test in waiting if not any(name in test for name in later)]
        waiting = [test for test in waiting if test not in ready]
        clauses += [f"for {variable} in {variable.sort()}", *(f"if {test}" for test in ready)]
    return " ".join(clauses)


def _conjuncts(term):
    return (
        [it for part in term.children() for it in _conjuncts(part)] if z3.is_and(term) else [term]
    )
