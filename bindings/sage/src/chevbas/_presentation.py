"""Joins a Lie algebra as the user gave it to the library's copy, and translates elements between the two."""

from __future__ import annotations

from collections.abc import Iterable
from copy import copy
from functools import cached_property
from typing import Any

from sage.algebras.lie_algebras.lie_algebra import LieAlgebraFromAssociative
from sage.algebras.lie_algebras.subalgebra import LieSubalgebra_finite_dimensional_with_basis as Subalgebra
from sage.all import QQ, ZZ, LieAlgebras, Parent, parent
from sage.sets.family import AbstractFamily
from sage.structure.element import Matrix, get_coercion_model

from ._carriers import Matrices, carrier_of
from ._library import Handle, make, size
from ._runner import Runner

# The elements of these algebras wrap, as `value`, an element of a larger algebra.
_WRAPPERS = (Subalgebra, LieAlgebraFromAssociative)


def _unwrap(element: Any) -> Any:
    while isinstance(parent(element), _WRAPPERS):
        element = element.value
    return element


def _matrix_space(matrices: list[Any]) -> Any:
    if not matrices or not all(isinstance(x, Matrix) for x in matrices):
        raise TypeError("expected a Lie algebra or a nonempty list of matrices")
    space = get_coercion_model().common_parent(*matrices)
    return space.change_ring(QQ) if space.base_ring() is ZZ else space


def _generators(algebra: Any) -> list[Any] | None:
    """Generators of a wrapper, or None if it is the whole of an associative algebra."""
    if isinstance(algebra, Subalgebra) or algebra._gens is not None:
        return list(algebra.lie_algebra_generators())
    return None


class Presentation:
    """A Sage Lie algebra or a list of matrices, as the span of a `carrier` or the closure of `generators` in it."""

    def __init__(self, algebra: Any, runner: Runner) -> None:
        self._runner = runner
        self._wrappers: list[Any] = []
        self._parent = algebra if isinstance(algebra, Parent) and algebra in LieAlgebras else None
        self.generators: list[Any] | None = None
        if self._parent is None:
            self.generators = list(algebra) if isinstance(algebra, (list, tuple, AbstractFamily)) else []
            algebra = _matrix_space(self.generators)
        elif isinstance(algebra, _WRAPPERS):
            self.generators = _generators(algebra)
        while isinstance(algebra, _WRAPPERS):
            self._wrappers.insert(0, algebra)
            algebra = algebra.ambient() if isinstance(algebra, Subalgebra) else algebra.associative_algebra()
        self.carrier = carrier_of(algebra)
        self.field = self.carrier.field
        if self.generators is not None:
            self.generators = [self.carrier.accept(_unwrap(x)) for x in self.generators]
        elif isinstance(self.carrier, Matrices):
            self.generators = list(algebra.basis())

    def parent(self) -> Any:
        """The Sage Lie algebra. For a list of matrices it is the one that they generate."""
        if self._parent is not None:
            return self._parent
        # Sage freezes the generators that it is given, so it gets copies.
        return LieAlgebraFromAssociative(self.carrier.space, [copy(x) for x in self.generators or []])

    @cached_property
    def handle(self) -> Handle:
        """The library's algebra."""
        return self.carrier.algebra(None if self.generators is None else self.rows(self.generators), self._runner)

    def dimension(self) -> int:
        return size("algebra_dimension", self.handle)

    def rows(self, elements: Iterable[Any]) -> Handle:
        """The matrix of some elements in the coordinates of the carrier."""
        packed = [self.field.pack(self.carrier.entries(self.carrier.accept(_unwrap(x)))) for x in elements]
        return self.field.matrix(len(packed), self.carrier.width, packed)

    def from_rows(self, rows: Handle) -> list[Any]:
        """The inverse of `rows`."""
        elements = [self.carrier.element(row) for row in self.field.rows(rows)]
        for wrapper in self._wrappers:
            elements = [wrapper.element_class(wrapper, x) for x in elements]
        return elements

    def coordinates(self, elements: Iterable[Any]) -> Handle:
        """The matrix of some elements in the basis of the library's algebra."""
        rows = self.rows(elements)
        if self.generators is None:
            return rows
        return self._runner.make("matrix", "algebra_coordinates", self.handle, rows)

    def from_coordinates(self, coordinates: Handle) -> list[Any]:
        """The inverse of `coordinates`."""
        if self.generators is None:
            return self.from_rows(coordinates)
        embedding = make("matrix", "algebra_embedding", self.handle)
        return self.from_rows(self._runner.make("matrix", "matrix_product", coordinates, embedding))

    def basis(self) -> list[Any]:
        """The basis of the library's algebra."""
        if self.generators is not None:
            return self.from_rows(make("matrix", "algebra_embedding", self.handle))
        ring, d = self.field.ring, self.carrier.width
        units = (self.field.pack([ring.zero()] * i + [ring.one()] + [ring.zero()] * (d - i - 1)) for i in range(d))
        return self.from_rows(self.field.matrix(d, d, units))

    def cartan(self, cartan: Any) -> Handle | None:
        """The coordinates of a Cartan subalgebra that is None, a Sage subalgebra, or elements that span it."""
        if cartan is None:
            return None
        if isinstance(cartan, Parent) and cartan in LieAlgebras:
            # They span it if it is abelian, and if it is not then two of them fail to commute.
            cartan = cartan.lie_algebra_generators()
        return self.coordinates(cartan)
