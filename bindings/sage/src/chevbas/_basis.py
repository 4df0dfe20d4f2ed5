"""The answer of `chevalley_basis`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from sage.all import ZZ, latex, parent
from sage.structure.element import Vector

from ._convention import Root, coefficients
from ._pickling import FORMAT, contents
from ._root_datum import RootDatum


class ChevalleyBasis:
    r"""A certified Chevalley basis. It comes from :func:`chevalley_basis`, and has no public constructor.

    Iteration gives ``positive``, ``cartan`` and ``negative`` in turn, which is the order of Sage's own basis.
    ``B[root]`` is a root vector. The root is an element of the root lattice, or its coefficients on the simple roots.

    EXAMPLES::

        sage: import chevbas
        sage: L = chevbas.standard_algebra(GF(3), "G2")
        sage: B = chevbas.chevalley_basis(L, L.gens()[6:8]); B
        Chevalley basis of type G2 over Finite Field of size 3
        sage: latex(B)
        \text{Chevalley basis of type } G_{2} \text{ over } \Bold{F}_{3}
        sage: len(B)
        14
        sage: alpha = B.cartan_type().root_system().root_lattice().simple_roots()
        sage: B[alpha[1]].bracket(B[-alpha[1]]) == B.cartan[0]
        True
        sage: B[3, 2] == B.positive[-1]
        True
        sage: loads(dumps(B)) == B
        True
    """

    _ring: Any
    _datum: RootDatum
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

    def root_datum(self) -> RootDatum:
        """Return the root datum that was given or recognised.

        EXAMPLES::

            sage: import chevbas
            sage: L = chevbas.standard_algebra(GF(2), "A1ad")
            sage: chevbas.chevalley_basis(L, [L.gen(1)]).root_datum()
            Root datum A1ad
        """
        return self._datum

    def cartan_type(self) -> Any:
        """Return the Cartan type of the root datum.

        EXAMPLES::

            sage: import chevbas
            sage: chevbas.chevalley_basis(lie_algebras.so(GF(5), 7, representation="matrix")).cartan_type()
            ['B', 3]
        """
        return self._datum.cartan_type()

    def positive_roots(self) -> tuple[Any, ...]:
        """Return the positive roots, as elements of the root lattice, in the order of ``positive``.

        EXAMPLES::

            sage: import chevbas
            sage: L = LieAlgebra(QQ, cartan_type="A2")
            sage: chevbas.chevalley_basis(L, L.gens()[4:]).positive_roots()
            (alpha[2], alpha[1], alpha[1] + alpha[2])
        """
        lattice = self._lattice()
        return tuple(lattice.sum_of_terms(zip(lattice.index_set(), map(ZZ, root))) for root in self._roots)

    def _lattice(self) -> Any:
        return self.cartan_type().root_system().root_lattice()

    def __getitem__(self, root: Any) -> Any:
        if parent(root) is self._lattice():
            key = coefficients(root)
        elif isinstance(root, (tuple, list, Vector)):
            key = tuple(int(ZZ(c)) for c in root)
        else:
            raise TypeError(f"a root is an element of the {self._lattice()} or a tuple of coefficients, not {root!r}")
        if key not in self._by_root:
            raise KeyError(f"{root} is not a root of {self.cartan_type()}")
        return self._by_root[key]

    def __iter__(self) -> Iterator[Any]:
        return iter(self._elements)

    def __len__(self) -> int:
        return len(self._elements)

    def __repr__(self) -> str:
        return f"Chevalley basis of type {self._datum.name()} over {self._ring}"

    def _latex_(self) -> str:
        return rf"\text{{Chevalley basis of type }} {latex(self._datum)} \text{{ over }} {latex(self._ring)}"

    def __eq__(self, other: object) -> bool:
        return self.__getstate__() == other.__getstate__() if isinstance(other, ChevalleyBasis) else NotImplemented

    def __hash__(self) -> int:
        return hash((self._datum, self._roots))

    # The roots are stored, since another version of Sage may order them differently.
    def __getstate__(self) -> tuple[Any, ...]:
        return FORMAT, self._ring, self._datum, self._roots, self._elements

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        self._ring, self._datum, self._roots, self._elements = contents(state)
        negatives = (tuple(-c for c in root) for root in self._roots)
        self._by_root = dict(zip((*self._roots, *negatives), self.positive + self.negative))


def certified(ring: Any, datum: RootDatum, roots: Sequence[Root], elements: Sequence[Any]) -> ChevalleyBasis:
    """Wraps elements that the library has certified, in the order positive, Cartan, negative."""
    basis = ChevalleyBasis.__new__(ChevalleyBasis)
    basis.__setstate__((FORMAT, ring, datum, tuple(roots), tuple(elements)))
    return basis
