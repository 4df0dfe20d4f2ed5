"""The library's copy of a Lie algebra, and the way of elements of any kind to it and back."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from typing import Any

from ._convention import Convention
from ._errors import NotChevalleyBasisError
from ._fields import Field
from ._library import Handle, make, numbers, size
from ._runner import Runner

Elements = tuple[Any, ...]


class Algebra(ABC):
    """A space whose elements are rows, or the Lie algebra that some `generators` generate in it."""

    runner: Runner
    field: Field
    # What stands for the field in a message, and in a Chevalley basis.
    field_label: Any
    generators: list[Any] | None

    @abstractmethod
    def rows(self, elements: Iterable[Any]) -> Handle:
        """The matrix of some elements in the coordinates of the space."""

    @abstractmethod
    def from_rows(self, rows: Handle) -> list[Any]:
        """The inverse of `rows`."""

    @abstractmethod
    def generated(self, generators: Handle | None) -> Handle:
        """The Lie algebra that these rows generate, or the whole space."""

    @cached_property
    def handle(self) -> Handle:
        """The library's algebra."""
        return self.generated(None if self.generators is None else self.rows(self.generators))

    def dimension(self) -> int:
        return size("algebra_dimension", self.handle)

    def coordinates(self, elements: Iterable[Any]) -> Handle:
        """The matrix of some elements in the basis of the library's algebra."""
        rows = self.rows(elements)
        if self.generators is None:
            return rows
        return self.runner.make("algebra_coordinates", self.handle, rows)

    def from_coordinates(self, coordinates: Handle) -> list[Any]:
        """The inverse of `coordinates`."""
        if self.generators is None:
            return self.from_rows(coordinates)
        embedding = make("algebra_embedding", self.handle)
        return self.from_rows(self.runner.make("matrix_product", coordinates, embedding))

    def basis(self) -> list[Any]:
        """The basis of the library's algebra, if that has generators."""
        return self.from_rows(make("algebra_embedding", self.handle))

    def host_basis(self) -> Sequence[Any]:
        """The basis to which the matrix of a map refers."""
        return self.basis()

    def use_basis_to_extend(self) -> None:  # noqa: B027
        """Makes the library's basis the one that `extend_scalars` keeps. Call it before `handle` is used."""

    def check_field_of(self, basis: Any) -> None:  # noqa: B027
        """Refuses a Chevalley basis over another field, where its elements do not show that."""

    def spanning(self, subspace: Any) -> Any:
        """Elements that span a subspace that the caller gave."""
        return subspace

    def cartan_elements(self, cartan: Any) -> Any:
        """Elements that span a Cartan subalgebra that the caller gave."""
        return cartan

    def cartan(self, cartan: Any) -> Handle | None:
        """The coordinates of the elements that span a Cartan subalgebra, if one is given."""
        return None if cartan is None else self.coordinates(self.cartan_elements(cartan))

    def solve(self, cartan: Any, datum: Handle | None) -> Handle:
        """The library's result."""
        subalgebra = self.cartan(cartan)
        return self.runner.make("chevalley_basis", self.handle, subalgebra, datum)

    def cartan_of(self, result: Handle) -> list[Any]:
        """The elements h_i of a result."""
        root_count = size("root_datum_root_count", make("result_root_datum", result))
        return self.from_coordinates(make("result_basis", result))[root_count:]

    def elements(self, result: Handle, convention: Convention) -> list[Any]:
        """The basis of a result, in the order positive, Cartan, negative."""
        elements = self.from_coordinates(make("result_basis", result))
        return [elements[i] for i in convention.order()]

    def verify(self, elements: list[Any], name: str, convention: Convention) -> None:
        """Raises unless these elements, in the order positive, Cartan, negative, are a Chevalley basis."""
        coordinates = self._in_library_order(elements, name, convention)
        with _counted_as_given(convention):
            self.runner.call("verify_basis", (self.handle, coordinates, convention.datum()))

    def result_of(self, elements: list[Any], name: str, convention: Convention) -> Handle:
        """The result that holds these elements, after a quicker check than that of `verify`."""
        coordinates = self._in_library_order(elements, name, convention)
        with _counted_as_given(convention):
            return self.runner.make("result_new", self.handle, coordinates, convention.datum())

    def _in_library_order(self, elements: list[Any], name: str, convention: Convention) -> Handle:
        order = convention.order()
        if len(elements) != len(order):
            raise ValueError(f"a basis of type {name} has {len(order)} elements, not {len(elements)}")
        placed = dict(zip(order, elements))
        return self.coordinates([placed[i] for i in range(len(order))])

    def is_basis(self, elements: list[Any]) -> bool:
        if len(elements) != self.dimension():
            return False
        coordinates = self.coordinates(elements)
        try:
            _inverse(coordinates)
        except ValueError:
            return False
        return True

    def ask(self, name: str) -> Handle:
        """The answer of chevbas_`name`, which takes just an algebra and options."""
        return self.runner.make(name, self.handle)

    def subspace(self, name: str) -> Elements:
        """A basis of the subspace that chevbas_`name` finds."""
        return tuple(self.from_coordinates(self.ask(name))) or EmptyBasis.of(self)

    def bases(self, parts: Handle) -> list[Elements]:
        """A basis of each of the library's parts."""
        matrices = (make("parts_basis", parts, index) for index in range(size("parts_count", parts)))
        return [tuple(self.from_coordinates(rows)) for rows in matrices]


@contextmanager
def _counted_as_given(convention: Convention) -> Iterator[None]:
    """The refusal of a basis counts in the library's order, which is not the caller's. This adds a legend."""
    try:
        yield
    except NotChevalleyBasisError as error:
        order = convention.order()
        rows = sorted({int(row) for row in re.findall(r"(?:\brows? |\band |\bX_)(\d+)", str(error))} & set(order))
        legend = ", ".join(f"row {row} is element {order.index(row)}" for row in rows)
        raise NotChevalleyBasisError(f"{error} ({legend} of the given basis)" if rows else str(error)) from None


class EmptyBasis(tuple[Any, ...]):
    """The basis of a zero subalgebra. It keeps the zero element, so that it can be given as an algebra in its turn."""

    zero: Any

    @classmethod
    def of(cls, algebra: Algebra) -> EmptyBasis:
        field, basis = algebra.field, cls()
        empty_sum = _product(field.matrix(1, 0, []), field.matrix(0, algebra.dimension(), []))
        (basis.zero,) = algebra.from_coordinates(empty_sum)
        return basis

    def __reduce__(self) -> tuple[Any, ...]:
        return tuple, ()


def generating(given: Any) -> Any:
    """What was given as an algebra, with an element to show the field and the space if it is an `EmptyBasis`."""
    return [given.zero] if isinstance(given, EmptyBasis) else given


class LinearMap:
    """The linear map between two algebras that takes a basis to its images."""

    def __init__(self, source: Algebra, target: Algebra, basis: Iterable[Any], images: Iterable[Any]) -> None:
        self._source, self._target = source, target
        # From coordinates in the source to coordinates in the target.
        self._matrix = _product(_inverse(source.coordinates(basis)), target.coordinates(images))

    def __call__(self, element: Any) -> Any:
        return self.images([element])[0]

    def images(self, elements: Iterable[Any]) -> list[Any]:
        return self._target.from_coordinates(self._apply(elements))

    def rows(self, source_basis: Iterable[Any], target_basis: Iterable[Any]) -> Handle:
        """The matrix whose rows are the images of the first basis, in terms of the second."""
        return _product(self._apply(source_basis), _inverse(self._target.coordinates(target_basis)))

    def _apply(self, elements: Iterable[Any]) -> Handle:
        return _product(self._source.coordinates(elements), self._matrix)


def constants(field: Field, algebra: Handle, *, both_orders: bool = False) -> Iterator[tuple[int, int, int, Any]]:
    """Each (i, j, k, c) such that [b_i, b_j] has the nonzero coefficient c at b_k; by default only for i < j."""
    values = [c for row in field.rows(make("algebra_sparse_values", algebra)) for c in row]
    for (i, j, k), c in zip(numbers("algebra_sparse_indices", algebra, len(values), 3), values):
        if both_orders or i < j:
            yield i, j, k, c


def _product(left: Handle, right: Handle) -> Handle:
    return Runner().make("matrix_product", left, right)


def _inverse(matrix: Handle) -> Handle:
    return Runner().make("matrix_inverse", matrix)
