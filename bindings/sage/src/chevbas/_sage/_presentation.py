"""Joins a Lie algebra as the user gave it to the library's copy, and translates elements between the two."""

from __future__ import annotations

from collections.abc import Iterable
from copy import copy
from typing import Any, SupportsIndex

from sage.algebras.lie_algebras.lie_algebra import LieAlgebraFromAssociative
from sage.algebras.lie_algebras.subalgebra import LieSubalgebra_finite_dimensional_with_basis as Subalgebra
from sage.categories.lie_algebras import LieAlgebras
from sage.rings.integer_ring import ZZ
from sage.sets.family import AbstractFamily
from sage.structure.element import Element, Matrix, parent
from sage.structure.parent import Parent

from .._algebra import Algebra, generating
from .._library import Handle
from .._numbers import is_list
from .._runner import Runner
from ._algebraic import is_open
from ._carriers import Matrices, carrier_of
from ._fields import Field
from ._foreign import field_for, generators_of

# The elements of these algebras wrap, as `value`, an element of a larger algebra.
_WRAPPERS = (Subalgebra, LieAlgebraFromAssociative)


def _unwrap(element: Any) -> Any:
    while isinstance(parent(element), _WRAPPERS):
        element = element.value
    return element


def _is_lie_algebra(given: Any) -> bool:
    return isinstance(given, Parent) and given in LieAlgebras


def _listed(given: Any, characteristic: SupportsIndex | None) -> tuple[Any, list[Any]]:
    """The Lie algebra or the matrix space that holds the items of a list, and those items."""
    is_space = isinstance(given, Parent) and not isinstance(given, AbstractFamily)
    items = list(given) if is_list(given) and not is_space and not isinstance(given, Element) else []
    if not items:
        raise TypeError(
            "expected a Lie algebra, or a nonempty list of matrices or of elements of a Lie algebra; write a single "
            "matrix m as [m], and an associative algebra A as LieAlgebra(associative=A)"
        )
    parents = {parent(x) for x in items}
    if not any(map(_is_lie_algebra, parents)):
        return generators_of(items, characteristic)
    if len(parents) > 1:
        raise TypeError("the elements must have one parent; convert each x to the Lie algebra L with L(x)")
    return parents.pop(), items


def _generators(algebra: Any) -> list[Any] | None:
    """Generators of a wrapper, or None if it is the whole of an associative algebra."""
    if isinstance(algebra, Subalgebra) or algebra._gens is not None:
        return list(algebra.lie_algebra_generators())
    return None


class Presentation(Algebra):
    """A Sage Lie algebra or a list, as the span of a `carrier` or the closure of `generators` in it."""

    field: Field

    def __init__(self, algebra: Any, runner: Runner, characteristic: SupportsIndex | None = None) -> None:
        self.runner, self._given = runner, algebra
        self._wrappers: list[Any] = []
        self._parent = algebra if _is_lie_algebra(algebra) else None
        self.generators = None
        if self._parent is None:
            algebra, self.generators = _listed(generating(algebra), characteristic)
        elif isinstance(algebra, _WRAPPERS):
            self.generators = _generators(algebra)
        while isinstance(algebra, _WRAPPERS):
            self._wrappers.insert(0, algebra)
            algebra = algebra.ambient() if isinstance(algebra, Subalgebra) else algebra.associative_algebra()
        self.carrier = carrier_of(algebra, field_for(algebra.base_ring(), characteristic))
        self.field, self.field_label = self.carrier.field, self.carrier.field.ring
        if self.generators is not None:
            self.generators = [self.carrier.accept(_unwrap(x)) for x in self.generators]
        elif isinstance(self.carrier, Matrices):
            self.generators = list(self.carrier.space.basis())
        if self.field.ring is not algebra.base_ring():
            # The given algebra is over the integers, so its parents cannot hold the answer.
            self._parent = None
            if self._wrappers:
                self.adopt_parent()

    def parent(self) -> Any:
        """The Sage Lie algebra over the field. For a list it is the one that the items generate."""
        if self._parent is not None:
            return self._parent
        space = self.carrier.space
        if self.generators is None:
            return space
        if _is_lie_algebra(space):
            return space.subalgebra(self.generators)
        # Sage freezes the generators that it is given, so it gets copies.
        return LieAlgebraFromAssociative(space, [copy(x) for x in self.generators])

    def adopt_parent(self) -> Any:
        """Returns `parent`, and makes later answers elements of it."""
        if self._parent is None:
            self._parent = self.parent()
            self._wrappers = [] if self.generators is None else [self._parent]
        return self._parent

    def generated(self, generators: Handle | None) -> Handle:
        return self.carrier.algebra(generators, self.runner)

    def reads(self, element: Any) -> bool:
        """Whether Sage may not convert it: a matrix from outside Sage or over an open ring, or an element over ZZ."""
        if isinstance(element, Matrix):
            return isinstance(self.carrier, Matrices) and is_open(element.base_ring())
        if isinstance(element, Element):
            return _is_lie_algebra(parent(element)) and element.base_ring() is ZZ
        if not isinstance(self.carrier, Matrices) or not is_list(element):
            return False
        # For Sage a list of two elements stands for their bracket.
        return not any(isinstance(x, Matrix) or _is_lie_algebra(parent(x)) for x in element)

    def rows(self, elements: Iterable[Any]) -> Handle:
        packed = [self.field.pack(self.carrier.entries(self.carrier.accept(_unwrap(x)))) for x in elements]
        return self.field.matrix(len(packed), self.carrier.width, packed)

    def from_rows(self, rows: Handle) -> list[Any]:
        elements = [self.carrier.element(row) for row in self.field.rows(rows)]
        for wrapper in self._wrappers:
            elements = [wrapper.element_class(wrapper, x) for x in elements]
        return elements

    def basis(self) -> list[Any]:
        """The basis of the library's algebra."""
        if self.generators is not None:
            return super().basis()
        ring, d = self.field.ring, self.carrier.width
        units = (self.field.pack([ring.zero()] * i + [ring.one()] + [ring.zero()] * (d - i - 1)) for i in range(d))
        return self.from_rows(self.field.matrix(d, d, units))

    def use_basis_to_extend(self) -> None:
        if isinstance(self._given, Subalgebra) and not isinstance(self.carrier, Matrices):
            self.generators = list(self._given.basis())

    def host_basis(self) -> tuple[Any, ...]:
        """The basis that Sage has for the parent, or else the library's."""
        algebra = self.parent()
        if "WithBasis" in algebra.category().axioms() and hasattr(algebra, "basis"):
            basis = algebra.basis()
            return tuple(basis[key] for key in basis.keys())  # noqa: SIM118
        return tuple(self.basis())

    def spanning(self, subspace: Any) -> Any:
        """Elements that span a subspace, which is given by such elements or as a Sage subalgebra or ideal."""
        if _is_lie_algebra(subspace):
            return Presentation(subspace, self.runner, self.field.ring.characteristic()).basis()
        if not is_list(subspace) or isinstance(subspace, Element):
            raise TypeError("expected an ideal, or a list of elements that span one; write a single element x as [x]")
        return subspace

    def cartan_elements(self, cartan: Any) -> Any:
        # The generators of a Sage subalgebra span it if it is abelian, and if it is not then two fail to commute.
        return cartan.lie_algebra_generators() if _is_lie_algebra(cartan) else cartan
