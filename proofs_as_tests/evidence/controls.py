"""Negative controls: without one of its rules, a lemma's check must fail."""

import shutil
import subprocess
from dataclasses import replace

import networkx as nx
import pytest

from proofs_as_tests.support.corpus import plain
from trikernel.auditing.lemma import Moment
from trikernel.auditing.maximal_packings import maximal_packings
from trikernel.crowning import rules as crown_rules
from trikernel.engine.instance import MutableInstance
from trikernel.paper import rules as paper_rules
from trikernel.paper.definitions import is_packing

GENG = shutil.which("geng") or shutil.which("nauty-geng")
ATLAS = 7  # the most vertices of a graph in it


def without(lemma, rule):
    return replace(lemma, assumes=tuple(each for each in lemma.assumes if each != rule))


def fails(lemma, moment):
    return any(verdict.holds is False for verdict in lemma.check(moment))


def is_maximal(moment):
    instance = moment.snapshot
    return is_packing(instance.G, instance.S) and not any(paper_rules.make_maximal(instance))


def rules_that_apply(method, moment, numbers):
    """By the specification, with none of the engine's searches."""
    rules = paper_rules.RULES if "packing" in method.options else crown_rules.RULES
    return (number for number in numbers if any(rules[number](moment.snapshot)))


def counterexamples_among(graphs, method, lemma, dropped, k=None):
    """Each instance on which the check fails, although its other rules are exhausted.

    Without a free vertex there is no labeled edge, and only k could make a check fail.
    """
    kept = without(lemma, dropped).assumes
    on_graph = [rule for rule in kept if rule <= 4 or "packing" not in method.options]
    on_packing = sorted({*kept} - {*on_graph}, key=lambda rule: rule == 7)  # the slowest last
    for graph in graphs:
        if any(rules_that_apply(method, Moment(MutableInstance(graph)), on_graph)):
            continue
        for packing in maximal_packings(graph, k is None) if "packing" in method.options else [()]:
            moment = Moment(MutableInstance(graph, packing, k=k))
            if fails(lemma, moment) and not any(rules_that_apply(method, moment, on_packing)):
                yield moment.snapshot


def graphs_on(n):
    """Every graph on n vertices, up to isomorphism."""
    if GENG is None:
        pytest.skip("geng, from the nauty package, is not on PATH")
    lines = subprocess.check_output([GENG, "-q", str(n)]).split()
    return (plain(nx.from_graph6_bytes(line)) for line in lines)
