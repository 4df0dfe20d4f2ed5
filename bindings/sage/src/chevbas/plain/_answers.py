"""Root data, Chevalley bases and composition factors that hold plain Python numbers."""

from __future__ import annotations

import operator
from typing import Any

from .. import _datum
from .._basis import Basis, Images
from .._convention import Root
from .._factor import Factor
from .._fields import Modulus
from .._library import Handle
from .._numbers import Matrix, is_list, number, rows_of
from .._pickling import FORMAT, contents


class RootDatum(_datum.Datum):
    """A root datum, with dual bases of its lattices X and Y.

    ``data`` is a name such as ``"B4ad"``, ``"GL4"`` or ``"A2sc+G2+T1"``, a pair of integer matrices whose rows are the
    simple roots and coroots, or a ``RootDatum``. Two root data are equal if their Cartan types and matrices are.
    """

    _cartan_type: str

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

    def _coefficients(self, root: Any) -> Root:
        if not is_list(root):
            raise TypeError(f"a root is a tuple of coefficients on the simple roots, not {root!r}")
        return tuple(map(operator.index, root))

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


class ChevalleyImages(Images, ChevalleyBasis):
    """The images of a Chevalley basis in a :class:`CompositionFactor`, read like a :class:`ChevalleyBasis`.

    They span the factor, and satisfy the relations modulo its ``lower``. For ``psl_n`` they are dependent there.
    """


class CompositionFactor(Factor):
    """A factor of a composition series. It comes from :func:`composition_factors`.

    - ``lower``, ``upper``: bases of the two subalgebras whose quotient it is; the second starts with the first
    - ``dimension``
    - ``type``: ``"abelian"``, a root system such as ``"A6"``, or ``"other"`` for any other simple algebra
    - ``centroid_degree``: the degree of its centroid over the field
    - ``twist``: the order of the diagram symmetry that twists it; ``None`` if it has no diagram or that is undetermined
    """

    def centroid(self) -> Modulus:
        """Return the coefficients, constant first, of a monic polynomial that defines the centroid over the field."""
        modulus: Modulus = self._centroid(lambda _characteristic, coefficients: coefficients)
        return modulus
