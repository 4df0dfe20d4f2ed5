"""What a Chevalley basis holds, whatever the kind of its elements."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, TypeVar

from ._convention import Root
from ._pickling import FORMAT, contents

_Kind = TypeVar("_Kind", bound="Basis")


class Basis:
    """Elements in the order positive, Cartan, negative, with their field, root datum and positive roots."""

    _field: Any
    _datum: Any
    _roots: tuple[Root, ...]
    _elements: tuple[Any, ...]

    def __init__(self) -> None:
        raise TypeError("a ChevalleyBasis comes from chevalley_basis")

    @property
    def positive(self) -> tuple[Any, ...]:
        """The root vectors of :meth:`positive_roots`."""
        return self._elements[: len(self._roots)]

    @property
    def cartan(self) -> tuple[Any, ...]:
        """The elements that stand for the basis of Y. For a simply connected name they are the simple coroots."""
        return self._elements[len(self._roots) : len(self) - len(self._roots)]

    @property
    def negative(self) -> tuple[Any, ...]:
        """The root vectors of the negatives of :meth:`positive_roots`."""
        return self._elements[len(self) - len(self._roots) :]

    def __getitem__(self, root: Any) -> Any:
        coefficients = self._datum._coefficients(root)
        if coefficients not in self._by_root:
            raise KeyError(f"{coefficients} is not a root of {self._datum.cartan_type()}")
        return self._by_root[coefficients]

    def __iter__(self) -> Iterator[Any]:
        return iter(self._elements)

    def __len__(self) -> int:
        return len(self._elements)

    def __repr__(self) -> str:
        return f"Chevalley basis of type {self._datum.name()} over {self._field}"

    def __eq__(self, other: object) -> bool:
        return self.__getstate__() == other.__getstate__() if isinstance(other, type(self)) else NotImplemented

    def __hash__(self) -> int:
        return hash((self._datum, self._roots))

    # The roots are stored, since another version of Sage may order them differently.
    def __getstate__(self) -> tuple[Any, ...]:
        return FORMAT, self._field, self._datum, self._roots, self._elements

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        self._field, self._datum, self._roots, self._elements = contents(state)
        negatives = (tuple(-c for c in root) for root in self._roots)
        self._by_root = dict(zip((*self._roots, *negatives), self.positive + self.negative))


class Images(Basis):
    """Elements that satisfy the relations of a Chevalley basis modulo a subalgebra."""

    def __init__(self) -> None:
        raise TypeError("ChevalleyImages come from a CompositionFactor")

    def __repr__(self) -> str:
        return f"Images of a {super().__repr__()}"


def certified(kind: type[_Kind], field: Any, datum: Any, roots: Sequence[Root], elements: Sequence[Any]) -> _Kind:
    """Wraps elements that the library has certified, in the order positive, Cartan, negative."""
    basis = kind.__new__(kind)
    basis.__setstate__((FORMAT, field, datum, tuple(roots), tuple(elements)))
    return basis
