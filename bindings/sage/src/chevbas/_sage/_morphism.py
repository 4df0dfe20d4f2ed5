"""The maps from `isomorphism` and `quotient`: Sage morphisms that are given by the images of a basis."""

from __future__ import annotations

import copyreg
from collections.abc import Sequence
from functools import cached_property
from typing import Any, TypeVar

from sage.categories.homset import Hom
from sage.categories.lie_algebras import LieAlgebras
from sage.categories.morphism import Morphism
from sage.matrix.constructor import matrix
from sage.structure.richcmp import op_EQ, op_NE

from .._algebra import LinearMap
from .._pickling import FORMAT, contents
from .._runner import Runner
from ._presentation import Presentation

_Kind = TypeVar("_Kind", bound="_Surjection")


class _Surjection(Morphism):  # type: ignore[misc]
    """A homomorphism of Lie algebras that is onto."""

    def is_surjective(self) -> bool:
        """Return ``True``."""
        return True

    def bases(self) -> tuple[tuple[Any, ...], tuple[Any, ...]]:
        """Return the bases of the domain and the codomain to which :meth:`matrix` refers.

        Each is the algebra's ``basis()``. Where Sage has none, it is one that starts with the independent generators.

        EXAMPLES::

            sage: import chevbas
            sage: L = LieAlgebra(QQ, cartan_type="A1")
            sage: chevbas.isomorphism(L, L).bases()[0]
            (E[alpha[1]], h1, E[-alpha[1]])
        """
        source, target = self._ends
        return source.host_basis(), target.host_basis()

    def matrix(self, *, side: str = "left") -> Any:
        """Return the matrix with respect to :meth:`bases`.

        As for Sage's own morphisms of Lie algebras, its columns are the images, or with ``side="right"`` its rows.

        EXAMPLES::

            sage: import chevbas
            sage: L, M = LieAlgebra(QQ, cartan_type="B2"), LieAlgebra(QQ, cartan_type="C2")
            sage: phi = chevbas.isomorphism(L, M)
            sage: all(phi.matrix() * x.to_vector() == phi(x).to_vector() for x in L.basis())
            True
        """
        if side not in ("left", "right"):
            raise ValueError(f"side must be 'left' or 'right', not {side!r}")
        field, (source, target) = self._ends[1].field, self.bases()
        rows = matrix(field.ring, len(source), len(target), list(field.rows(self._map.rows(source, target))))
        return rows.transpose() if side == "left" else rows

    @cached_property
    def _ends(self) -> tuple[Presentation, Presentation]:
        return Presentation(self.domain(), Runner()), Presentation(self.codomain(), Runner())

    @cached_property
    def _map(self) -> LinearMap:
        return LinearMap(*self._ends, self._basis, self._images)

    def __call__(self, element: Any) -> Any:
        # Sage's own conversion would read a nested list of two rows as the bracket of those rows.
        if self._ends[0].reads(element):
            return self._map(element)
        return super().__call__(element)

    def _call_(self, element: Any) -> Any:
        return self._map(element)

    def _repr_type(self) -> str:
        return "Lie algebra"

    def _richcmp_(self, other: Any, op: int) -> Any:
        if op not in (op_EQ, op_NE):
            return NotImplemented
        return all(other(x) == y for x, y in zip(self._basis, self._images)) == (op == op_EQ)

    def __hash__(self) -> int:
        return hash((self.domain(), self.codomain()))

    def __copy__(self) -> _Surjection:
        return certified(type(self), self.domain(), self.codomain(), self._basis, self._images)

    def __reduce__(self) -> tuple[Any, ...]:
        state = FORMAT, self.domain(), self.codomain(), self._basis, self._images
        return copyreg.__newobj__, (type(self),), state  # type: ignore[attr-defined]

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        domain, codomain, self._basis, self._images = contents(state)
        Morphism.__init__(self, Hom(domain, codomain, LieAlgebras(domain.base_ring())))


class Isomorphism(_Surjection):
    """A certified isomorphism of Lie algebras. It comes from :func:`isomorphism`, and has no public constructor.

    Sage's own morphisms check themselves by brackets, which takes too long for a large algebra, and do not reach
    algebras of matrices. This one is called and composed like any other.

    EXAMPLES::

        sage: import chevbas
        sage: L, M = LieAlgebra(GF(7), cartan_type="B2"), lie_algebras.sp(GF(7), 4, representation="matrix")
        sage: phi = chevbas.isomorphism(L, M); phi
        Lie algebra morphism:
          From: Lie algebra of ['B', 2] in the Chevalley basis
          To:   Symplectic Lie algebra of rank 4 over Finite Field of size 7
        sage: x, y = L.gens()[:2]
        sage: phi(x.bracket(y)) == phi(x).bracket(phi(y))
        True
    """

    def __init__(self) -> None:
        raise TypeError("an Isomorphism comes from isomorphism")

    def inverse(self) -> Isomorphism:
        """Return the inverse, which is also ``~self``.

        EXAMPLES::

            sage: import chevbas
            sage: L = LieAlgebra(QQ, cartan_type="A1")
            sage: e, f, h = L.gens()
            sage: phi = chevbas.isomorphism(L, L, [h], [e + f])
            sage: phi.inverse()(e + f) in (h, -h)
            True
        """
        return certified(Isomorphism, self.codomain(), self.domain(), self._images, self._basis)

    __invert__ = inverse

    def is_injective(self) -> bool:
        """Return ``True``."""
        return True


class Projection(_Surjection):
    """The map onto a quotient. It comes from :func:`quotient`, and has no public constructor.

    EXAMPLES::

        sage: import chevbas
        sage: L = chevbas.standard_algebra(GF(3), "A2")
        sage: Q, pi = chevbas.quotient(L, chevbas.centre(L))
        sage: pi.matrix().dimensions(), pi.is_injective()
        ((7, 8), False)
    """

    def __init__(self) -> None:
        raise TypeError("a Projection comes from quotient")

    def is_injective(self) -> bool:
        """Return whether the ideal is zero."""
        return bool(len(self._basis) == self.codomain().dimension())


def certified(kind: type[_Kind], domain: Any, codomain: Any, basis: Sequence[Any], images: Sequence[Any]) -> _Kind:
    """Wraps a map that the library has certified."""
    morphism: _Kind = kind.__new__(kind)
    morphism.__setstate__((FORMAT, domain, codomain, tuple(basis), tuple(images)))
    return morphism
