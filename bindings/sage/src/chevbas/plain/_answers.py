"""Root data, Chevalley bases and isomorphisms that hold plain Python numbers."""

from __future__ import annotations

import operator
from collections.abc import Iterable, Sequence
from copy import deepcopy
from functools import cached_property
from typing import Any

from .. import _datum
from .._algebra import LinearMap
from .._basis import Basis
from .._convention import Convention, Root
from .._library import Handle
from .._numbers import Matrix, is_list, number, rows_of
from .._pickling import FORMAT, contents
from .._runner import Runner
from ._matrices import MatrixAlgebra


class RootDatum:
    """A root datum, with dual bases of its lattices X and Y.

    ``data`` is a name such as ``"B4ad"``, ``"GL4"`` or ``"A2sc+G2+T1"``, a pair of integer matrices whose rows are the
    simple roots and coroots, or a ``RootDatum``. Two root data are equal if their Cartan types and matrices are.
    """

    _name: str
    _cartan_type: str
    _rank: int
    # One row for each node, in Bourbaki's order.
    _roots: _datum.Rows
    _coroots: _datum.Rows

    def __init__(self, data: Any) -> None:
        if isinstance(data, RootDatum):
            self.__setstate__(data.__getstate__())
        else:
            self._read(_datum.from_name(data) if isinstance(data, str) else _from_pair(data))

    def _read(self, handle: Handle) -> None:
        components, nodes = _datum.diagram(handle)
        self._cartan_type = "x".join(f"{letter}{rank}" for letter, rank in components) or "A0"
        self._name, self._rank, self._roots, self._coroots = _datum.describe(handle, nodes)

    def name(self) -> str:
        """Return the name. One with dots, such as ``"A3.T1"``, does not determine the datum."""
        return self._name

    def cartan_type(self) -> str:
        """Return the type of the root system, such as ``"A2xG2"``. For a torus it is ``"A0"``."""
        return self._cartan_type

    def rank(self) -> int:
        """Return the rank of X, which is the dimension of a Cartan subalgebra."""
        return self._rank

    def simple_roots(self) -> Matrix:
        """Return the matrix whose rows are the simple roots, in the basis of X."""
        return [list(row) for row in self._roots]

    def simple_coroots(self) -> Matrix:
        """Return the matrix whose rows are the simple coroots, in the basis of Y."""
        return [list(row) for row in self._coroots]

    def __repr__(self) -> str:
        return f"Root datum {self._name}"

    def _key(self) -> tuple[Any, ...]:
        return self._cartan_type, self._rank, self._roots, self._coroots

    def __eq__(self, other: object) -> bool:
        return self._key() == other._key() if isinstance(other, RootDatum) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._key())

    def __getstate__(self) -> tuple[Any, ...]:
        return FORMAT, self._name, *self._key()

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        self._name, self._cartan_type, self._rank, self._roots, self._coroots = contents(state)


def _from_pair(data: Any) -> Handle:
    pair = [rows_of(part) for part in data] if is_list(data) else []
    if len(pair) != 2 or not all(pair):
        raise TypeError(f"a root datum is a name, or a pair of root and coroot matrices, not {data!r}")
    roots, coroots = ([[_integer(x) for x in row] for row in rows or []] for rows in pair)
    return _datum.from_rows(len(roots[0]), roots, coroots)


def _integer(entry: Any) -> int:
    value = number(entry)
    if not isinstance(value, int):
        raise TypeError(f"the coordinates of a root or a coroot are integers, not {entry}")
    return value


def from_library(handle: Handle) -> RootDatum:
    datum = RootDatum.__new__(RootDatum)
    datum._read(handle)
    return datum


def convention_of(datum: RootDatum) -> Convention:
    """The roots by height and then by decreasing coefficients, with the sign 1 on each extraspecial pair."""
    return Convention(_datum.from_rows(datum._rank, datum._roots, datum._coroots), range(len(datum._roots)))


class ChevalleyBasis(Basis):
    """A certified Chevalley basis of matrices. It comes from :func:`chevalley_basis`.

    Iteration gives ``positive``, ``cartan`` and ``negative`` in turn. ``B[1, 0, 2]`` is the vector of the root with
    these coefficients on the simple roots.
    """

    _datum: RootDatum

    def root_datum(self) -> RootDatum:
        """Return the root datum that was given or recognised."""
        return self._datum

    def cartan_type(self) -> str:
        """Return the Cartan type of the root datum."""
        return self._datum.cartan_type()

    def positive_roots(self) -> tuple[Root, ...]:
        """Return the coefficients of the positive roots on the simple roots, in the order of ``positive``."""
        return self._roots

    def __getitem__(self, root: Iterable[int]) -> Any:
        if not is_list(root):
            raise TypeError(f"a root is a tuple of coefficients on the simple roots, not {root!r}")
        return self._root_vector(tuple(map(operator.index, root)))


class Isomorphism:
    """A certified isomorphism of Lie algebras of matrices. It comes from :func:`isomorphism`; call it on a matrix."""

    _characteristic: int
    _sizes: tuple[int, int]
    _bases: tuple[Sequence[Matrix], Sequence[Matrix]]
    # The images of the first basis.
    _images: Sequence[Matrix]

    def __init__(self) -> None:
        raise TypeError("an Isomorphism comes from isomorphism")

    @cached_property
    def _ends(self) -> list[MatrixAlgebra]:
        return [MatrixAlgebra(x, self._characteristic, Runner(), n) for x, n in zip(self._bases, self._sizes)]

    @cached_property
    def _map(self) -> LinearMap:
        source, target = self._ends
        return LinearMap(source, target, self._bases[0], self._images)

    def __call__(self, matrix: Any) -> Any:
        return self._map(matrix)

    def inverse(self) -> Isomorphism:
        """Return the inverse, which is also ``~self``. It has the same two bases."""
        source, target = self._ends
        backwards = LinearMap(target, source, self._images, self._bases[0])
        return certified(target, source, backwards.images(self._bases[1]))

    __invert__ = inverse

    def bases(self) -> tuple[Sequence[Matrix], Sequence[Matrix]]:
        """Return the bases of both algebras to which :meth:`matrix` refers. A basis that was given is kept."""
        return deepcopy(self._bases)

    def matrix(self) -> Matrix:
        """Return the matrix whose column j holds the image of element j of the first basis, in terms of the second."""
        rows = self._ends[1].field.rows(self._map.rows(*self._bases))
        return [list(column) for column in zip(*rows)]

    def __repr__(self) -> str:
        return f"Isomorphism of Lie algebras of dimension {len(self._images)} over {field_name(self._characteristic)}"

    def __getstate__(self) -> tuple[Any, ...]:
        return FORMAT, self._characteristic, self._sizes, self._bases, self._images

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        self._characteristic, self._sizes, self._bases, self._images = contents(state)


def certified(source: MatrixAlgebra, target: MatrixAlgebra, images: Sequence[Matrix]) -> Isomorphism:
    """Wraps the images of the source's basis under a map that the library has certified."""
    morphism = Isomorphism.__new__(Isomorphism)
    bases = tuple(source.basis()), tuple(target.basis())
    morphism.__setstate__((FORMAT, source.characteristic, (source.size, target.size), bases, tuple(images)))
    return morphism


def field_name(characteristic: int) -> str:
    return f"GF({characteristic})" if characteristic else "Q"
