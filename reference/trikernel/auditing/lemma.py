"""What a check looks at, and what it says."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

from trikernel.analysis.discharging import Remainder, discharge, remainder
from trikernel.analysis.ledger import Ledger
from trikernel.analysis.structure import Structure, classify
from trikernel.engine.instance import Instance
from trikernel.graph import Edge, Triangle, Vertex


class Moment:
    """An instance as it stands, with its analysis made on demand. It must not change meanwhile."""

    def __init__(self, instance: Instance) -> None:
        self.instance = instance
        self.graph = instance.graph

    @cached_property
    def structure(self) -> Structure:
        return classify(self.instance)

    @cached_property
    def ledger(self) -> Ledger:
        return discharge(self.instance, self.structure)

    @cached_property
    def remainder(self) -> Remainder:
        return remainder(self.structure, self.ledger)


@dataclass(slots=True)
class Verdict:
    """A lemma's word on one object, with the object as witness.

    `holds` is None when the object is too large to decide; the note then says so. If something
    that implies the claim was checked in its place, `instead` says what.
    """

    holds: bool | None
    note: str
    vertices: Collection[Vertex] = ()
    edges: Collection[Edge] = ()
    triangles: Collection[Triangle] = ()
    instead: str | None = None
