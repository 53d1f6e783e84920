"""Negative controls: without one of its rules, a lemma's check must fail."""

import shutil
import subprocess
from dataclasses import dataclass, replace

import networkx as nx
import pytest

from support import literal
from support.corpus import atlas, instance_of, network_of, plain
from trikernel.auditing.lemma import Moment
from trikernel.census.packings import maximal_packings
from trikernel.census.tally import PairsOfGraph

GENG = shutil.which("geng") or shutil.which("nauty-geng")


@dataclass(frozen=True)
class Control:
    """A graph and maximal packing where `dropped` applies, and none of the lemma's other rules."""

    dropped: int
    graph6: str
    packing: str
    k: int | None = None

    def instance(self):
        return instance_of(self.graph6, self.packing, k=self.k)


def without(lemma, rule):
    return replace(lemma, assumes=tuple(each for each in lemma.assumes if each != rule))


def fails(lemma, moment):
    return any(verdict.holds is False for verdict in lemma.check(moment))


def needed_rules(lemma, controls):
    """Check each control, with the rules in their literal reading, and list what they drop."""
    for control in controls:
        instance = control.instance()
        network, packing = network_of(instance.graph), sorted(instance.packing)
        assert literal.is_maximal(network, packing)
        applying = [
            rule
            for rule in lemma.assumes
            if (
                literal.applies(network, packing, rule)
                if rule != 5
                else control.k is not None and literal.rule_5(packing, "packing", control.k)
            )
        ]
        assert applying == [control.dropped], control
        assert fails(lemma, Moment(instance)), control
        assert none_smaller(lemma, control, atlas(min(7, len(network) - 1))), control
    return tuple(control.dropped for control in controls)


def none_smaller(lemma, control, networks):
    """Without a free vertex there is no labeled edge, and only k could make a check fail."""
    weaker = without(lemma, control.dropped)
    for network in networks:
        pairs = PairsOfGraph(plain(network))
        pairs.instance.k = control.k
        if pairs.exhausts(rule for rule in weaker.assumes if rule <= 4):
            for packing in maximal_packings(pairs.instance.graph, free_vertex=control.k is None):
                pairs.repack(packing)
                if pairs.exhausts(weaker.assumes) and fails(weaker, pairs.moment):
                    return False
    return True


def none_smaller_beyond_the_atlas(lemma, control):
    """Search geng's graphs from 8 vertices to one fewer than the control has."""
    if GENG is None:
        pytest.skip("geng, from the nauty package, is not on PATH")
    sizes = range(8, len(control.instance().graph))
    assert sizes, "the atlas already covers this control"
    lines = (line for n in sizes for line in subprocess.check_output([GENG, "-q", str(n)]).split())
    return none_smaller(lemma, control, map(nx.from_graph6_bytes, lines))
