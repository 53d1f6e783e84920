"""The shapes of a graph, sorted for a type checker by whether they tell the type of the names."""

from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from typing import Any, Protocol, TypeAlias

from trikernel.interface.inputs.vertex_names import Convertible, NamedGraph, SparseMatrix
from trikernel.tools.numbering import Name


class _Network(Protocol[Name]):
    """A networkx graph. Naming its class would match anything where networkx has no stubs."""

    def __iter__(self) -> Iterator[Name]: ...

    def adjacency(self) -> Any: ...


class _WithEdges(Protocol[Name]):
    """A Kernel or a Core."""

    @property
    def edges(self) -> tuple[tuple[Name, Name], ...]: ...

    def to_networkx(self) -> Any: ...


class _Array(Protocol):
    """A NumPy array or a pandas table."""

    def __array__(self) -> Any: ...

    def __iter__(self) -> Iterator[Any]: ...


GraphOf: TypeAlias = (
    _Network[Name]
    | _WithEdges[Name]
    | Iterable[tuple[Name, Name] | tuple[Name, Name, Any] | list[Name]]
    | Mapping[Name, list[Name] | Set[Name]]
)
# `Iterable[Any]` would be shorter, but a networkx graph would fit both and lose its names' type.
OtherGraph: TypeAlias = (
    Sequence[Any]
    | Set[Any]
    | Iterator[Any]
    | Mapping[Any, Any]
    | Iterable[tuple[Any, ...] | list[Any] | Set[Any] | Mapping[Any, Any]]
    | _Array
    | SparseMatrix
    | Convertible
    | NamedGraph
)
