"""Section 5.1: Initialization and Steps 1-4.

Each step does what it can on any instance with a maximal packing, and relies on no lemma.
"""

from dataclasses import dataclass

from trikernel.analysis.ledger import Holder, Ledger
from trikernel.analysis.structure import Structure, step_3_pairs
from trikernel.engine.instance import Instance
from trikernel.graph import Edge, Triangle, Vertex, edge, spanners


@dataclass(frozen=True)
class Remainder:
    """What Step 3 leaves for Step 4."""

    free: set[Vertex]  # F'
    excellent_vertices: set[Vertex]  # V1'
    labeled: set[Edge]  # L'

    @property
    def unpaid(self) -> set[Vertex]:
        return self.free | self.excellent_vertices


def discharge(instance: Instance, structure: Structure) -> Ledger:
    ledger = initialize(instance, structure)
    ledger.close_step()
    for step in (pay_own_vertices, balance_components, pay_from_pairs, pay_remainder):
        step(instance, structure, ledger)
        ledger.close_step()
    return ledger


def initialize(instance: Instance, structure: Structure) -> Ledger:
    """Initialization: labeled edges and bad triangles hold 3, and vertices nothing."""
    values: dict[Holder, int] = dict.fromkeys(instance.graph, 0)
    values.update(dict.fromkeys([*structure.labeled, *structure.bad], 3))
    return Ledger(values)


def pay_own_vertices(instance: Instance, structure: Structure, ledger: Ledger) -> None:
    """Step 1: each labeled edge and each bad triangle gives 1 to each of its vertices."""
    sources: list[Edge | Triangle] = [*sorted(structure.labeled), *sorted(structure.bad)]
    for source in sources:
        for v in source:
            ledger.transfer(source, v)


def balance_components(instance: Instance, structure: Structure, ledger: Ledger) -> None:
    """Step 2: within a triangle component, values above 1 go to vertices at 0, V1 first."""
    for component in structure.components:
        empty = [v for v in component if ledger.values[v] == 0]
        if empty:
            empty.sort(key=lambda v: (v not in structure.excellent_vertices, v))
            spare = (v for v in sorted(component) for _ in range(ledger.values[v] - 1))
            for target, source in zip(empty, spare, strict=False):
                ledger.transfer(source, target)


def pay_from_pairs(instance: Instance, structure: Structure, ledger: Ledger) -> None:
    """Step 3: vx pays its free spanner, and uv pays the vertex at 0 in C(v).

    This happens once in each component that has such a vertex (erratum 4).
    """
    in_need = {
        structure.component_of[v]: v
        for v in sorted(structure.component_of, reverse=True)
        if ledger.values[v] == 0
    }
    for pair in step_3_pairs(instance, structure):
        if (empty := in_need.pop(structure.component_of[pair.v], None)) is not None:
            spanner = min(spanners(instance.graph, pair.v, pair.x) & structure.free)
            ledger.transfer(edge(pair.v, pair.x), spanner)
            ledger.transfer(edge(pair.u, pair.v), empty)


def remainder(structure: Structure, ledger: Ledger) -> Remainder:
    values = ledger.after[3]
    return Remainder(
        free={v for v in structure.free if values[v] == 0},
        excellent_vertices={v for v in structure.excellent_vertices if values[v] == 0},
        labeled={side for side in structure.labeled if values[side] == 1},
    )


def pay_remainder(instance: Instance, structure: Structure, ledger: Ledger) -> None:
    """Step 4: the edges of L' pay the vertices of F' and V1', as far as they reach."""
    left = remainder(structure, ledger)
    for source, target in zip(sorted(left.labeled), sorted(left.unpaid), strict=False):
        ledger.transfer(source, target)
