"""What a report says about steps."""

from collections import Counter
from dataclasses import dataclass, field

from trikernel.paper.rules import free_vertices, labeled_edges
from trikernel.tools.conform.protocol import ClaimedStep, Request
from trikernel.tools.conform.step.asking import instance_of, rule_of
from trikernel.tools.describe import braces, listed


@dataclass
class RuleTally:
    """For each rule, how many replies were right, and how many of those were steps."""

    cases: Counter[int] = field(default_factory=Counter)
    applied: Counter[int] = field(default_factory=Counter)

    def add(self, request: Request, claim: ClaimedStep) -> None:
        self.cases[rule_of(request)] += 1
        self.applied[rule_of(request)] += claim.step is not None

    def to_json(self) -> dict[str, dict[str, int]]:
        return {
            str(rule): {"cases": count, "applied": self.applied[rule]}
            for rule, count in sorted(self.cases.items())
        }


def what_it_shows(request: Request) -> str:
    """The request in the paper's terms."""
    facts = f"Rule {request.rule} on vertices {request.vertices:,}, edges {len(request.edges):,}"
    if not request.packing:
        return facts
    instance = instance_of(request)
    sets = {
        "packed": listed(map(braces, sorted(instance.S))),
        "free": listed(sorted(free_vertices(instance))),
        "labeled": listed(map(braces, sorted(labeled_edges(instance)))),
    }
    return "; ".join([facts, *(f"{name} {items or 'none'}" for name, items in sets.items())])
