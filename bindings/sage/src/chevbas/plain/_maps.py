"""Isomorphisms and projections that hold plain Python numbers."""

from __future__ import annotations

from collections.abc import Sequence
from copy import deepcopy
from functools import cached_property
from typing import Any, TypeVar

from .._algebra import LinearMap
from .._numbers import Matrix
from .._pickling import FORMAT, contents
from .._runner import Runner
from ._matrices import MatrixAlgebra, field_name
from ._quotient import Quotient, QuotientAlgebra

_Kind = TypeVar("_Kind", bound="_Map")


class _Map:
    """A homomorphism that is given by the images of a basis."""

    _characteristic: int
    # For each end, the size of its matrices or the quotient that it is.
    _spaces: tuple[int | Quotient, int | Quotient]
    _bases: tuple[Sequence[Any], Sequence[Any]]
    # The images of the first basis.
    _images: Sequence[Any]

    @cached_property
    def _ends(self) -> list[MatrixAlgebra | QuotientAlgebra]:
        return [
            QuotientAlgebra(space, Runner())
            if isinstance(space, Quotient)
            else MatrixAlgebra(basis, self._characteristic, Runner(), space)
            for basis, space in zip(self._bases, self._spaces)
        ]

    @cached_property
    def _map(self) -> LinearMap:
        source, target = self._ends
        return LinearMap(source, target, self._bases[0], self._images)

    def __call__(self, matrix: Any) -> Any:
        return self._map(matrix)

    def bases(self) -> tuple[Sequence[Any], Sequence[Any]]:
        """Return the bases of both algebras to which :meth:`matrix` refers. A basis that was given is kept."""
        return deepcopy(self._bases)

    def matrix(self) -> Matrix:
        """Return the matrix whose column j holds the image of element j of the first basis, in terms of the second."""
        rows = self._ends[1].field.rows(self._map.rows(*self._bases))
        return [list(column) for column in zip(*rows)]

    def __getstate__(self) -> tuple[Any, ...]:
        return FORMAT, self._characteristic, self._spaces, self._bases, self._images

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        self._characteristic, self._spaces, self._bases, self._images = contents(state)


class Isomorphism(_Map):
    """A certified isomorphism of Lie algebras. It comes from :func:`isomorphism`; call it on an element."""

    def __init__(self) -> None:
        raise TypeError("an Isomorphism comes from isomorphism")

    def inverse(self) -> Isomorphism:
        """Return the inverse, which is also ``~self``. It has the same two bases."""
        source, target = self._ends
        backwards = LinearMap(target, source, self._images, self._bases[0])
        return certified(Isomorphism, target, source, backwards.images(self._bases[1]))

    __invert__ = inverse

    def __repr__(self) -> str:
        return f"Isomorphism of Lie algebras of dimension {len(self._images)} over {field_name(self._characteristic)}"


class Projection(_Map):
    """The map onto a quotient. It comes from :func:`quotient`; call it on an element."""

    def __init__(self) -> None:
        raise TypeError("a Projection comes from quotient")

    def __repr__(self) -> str:
        return f"Projection onto a {self._spaces[1]}"


def certified(
    kind: type[_Kind],
    source: MatrixAlgebra | QuotientAlgebra,
    target: MatrixAlgebra | QuotientAlgebra,
    images: Sequence[Any],
) -> _Kind:
    """Wraps the images of the source's basis under a map that the library has certified."""
    morphism = kind.__new__(kind)
    spaces = tuple(end.size if isinstance(end, MatrixAlgebra) else end.space for end in (source, target))
    bases = tuple(source.basis()), tuple(target.basis())
    morphism.__setstate__((FORMAT, source.characteristic, spaces, bases, tuple(images)))
    return morphism
