"""Root data: reads them from names, Cartan types and matrices, and exchanges them with the library."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from sage.combinat.root_system.cartan_type import CartanType, CartanType_abstract
from sage.matrix.constructor import matrix
from sage.matrix.special import identity_matrix
from sage.rings.integer_ring import ZZ
from sage.structure.element import Element, Matrix, Vector, parent

from .. import _datum
from .._convention import Root
from .._library import Handle
from .._numbers import is_list
from .._pickling import FORMAT, contents


class RootDatum(_datum.Datum):
    r"""A root datum, with dual bases of its lattices X and Y.

    INPUT:

    - ``data`` -- one of

      - a name such as ``"E8"``, ``"B4ad"``, ``"A5(3)"``, ``"D6(6)"``, ``"GL4"`` or ``"A2sc+G2+T1"``;
      - a finite Cartan type, for the simply connected datum;
      - a pair of integer matrices, whose rows are the simple roots in X and the simple coroots in Y. The rows are
        put in Bourbaki's order, and the columns are kept;
      - a :class:`RootDatum`, such as one that was recognised.

    Two root data are equal if their Cartan types and matrices are, which is stricter than being isomorphic.

    EXAMPLES::

        sage: from chevbas import RootDatum
        sage: R = RootDatum("B2ad"); R
        Root datum B2ad
        sage: RootDatum((R.simple_roots(), R.simple_coroots())) == R
        True
        sage: RootDatum(["G", 2]) == RootDatum("G2")
        True
        sage: latex(RootDatum("A5(3)+GL2+E7ad"))
        A_{5}^{(3)} + \mathrm{GL}_{2} + E_{7}^{\mathrm{ad}}
    """

    def __init__(self, data: Any) -> None:
        if isinstance(data, RootDatum):
            self.__setstate__(data.__getstate__())
        elif isinstance(data, str):
            self._read(_datum.from_name(data))
        elif isinstance(data, (list, tuple)) and len(data) == 2 and all(map(_is_matrix, data)):
            self._read(_from_matrices(*(matrix(ZZ, part) for part in data)))
        else:
            cartan_type = _finite_type(data)
            lattice, nodes = cartan_type.root_system().root_lattice(), cartan_type.index_set()
            pairings = [lattice.simple_root(i).scalar(lattice.simple_coroot(j)) for i in nodes for j in nodes]
            handle = _from_matrices(matrix(ZZ, len(nodes), len(nodes), pairings), identity_matrix(len(nodes)))
            self._read(handle, (cartan_type, range(len(nodes))))

    def _read(self, handle: Handle, diagram: tuple[Any, Sequence[int]] | None = None) -> None:
        self._cartan_type, nodes = diagram or diagram_of(handle)
        self._name, self._rank, self._roots, self._coroots = _datum.describe(handle, nodes)

    def name(self) -> str:
        """Return the name. A datum that is no direct product has its types joined by dots, as in ``"A3.T1"``.

        Such a name does not determine the datum and cannot be read back. Pass the datum itself.

        EXAMPLES::

            sage: import chevbas
            sage: chevbas.RootDatum("c_3").name()
            'C3sc'
        """
        return self._name

    def cartan_type(self) -> Any:
        """Return the Cartan type of the root system, which for a torus is ``['A', 0]``.

        EXAMPLES::

            sage: import chevbas
            sage: chevbas.RootDatum("GL3+G2").cartan_type()
            A2xG2
        """
        return self._cartan_type

    def rank(self) -> Any:
        """Return the rank of X, which is the dimension of a Cartan subalgebra.

        EXAMPLES::

            sage: import chevbas
            sage: chevbas.RootDatum("GL3").rank()
            3
        """
        return ZZ(self._rank)

    def simple_roots(self) -> Any:
        """Return the matrix whose rows are the simple roots, in the basis of X.

        EXAMPLES::

            sage: import chevbas
            sage: chevbas.RootDatum("GL3").simple_roots()
            [ 1 -1  0]
            [ 0  1 -1]
        """
        return matrix(ZZ, len(self._roots), self._rank, self._roots)

    def simple_coroots(self) -> Any:
        """Return the matrix whose rows are the simple coroots, in the basis of Y.

        EXAMPLES::

            sage: import chevbas
            sage: chevbas.RootDatum("A1ad").simple_coroots()
            [2]
        """
        return matrix(ZZ, len(self._coroots), self._rank, self._coroots)

    def _lattice(self) -> Any:
        return self._cartan_type.root_system().root_lattice()

    def _coefficients(self, root: Any) -> Root:
        if parent(root) is self._lattice():
            return coefficients(root)
        if isinstance(root, Vector) or (is_list(root) and not isinstance(root, Element)):
            return tuple(int(ZZ(c)) for c in root)
        raise TypeError(f"a root is an element of the {self._lattice()} or a tuple of coefficients, not {root!r}")

    def _latex_(self) -> str:
        def factor(match: re.Match[str]) -> str:
            letters, rank, suffix = match.groups()
            head = rf"\mathrm{{{letters}}}" if len(letters) > 1 else letters
            tail = rf"\mathrm{{{suffix}}}" if suffix and suffix.isalpha() else suffix
            return f"{head}_{{{rank}}}" + (f"^{{{tail}}}" if tail else "")

        spaced = self._name.replace("+", " + ").replace(".", r" \cdot ")
        return re.sub(r"([A-Z]+)(\d+)(sc|ad|\(\d+\))?", factor, spaced)

    def __getstate__(self) -> tuple[Any, ...]:
        # Letters and ranks, unless they would lose something, such as a relabelling.
        kind = self._cartan_type
        parts = kind.component_types() if hasattr(kind, "component_types") else [kind]
        plain = tuple((part.type(), int(part.rank())) for part in parts)
        if all(letter in tuple("ABCDEFG") for letter, _ in plain) and _product(plain) == kind:
            kind = plain
        return FORMAT, self._name, kind, self._rank, self._roots, self._coroots

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        self._name, kind, self._rank, self._roots, self._coroots = contents(state)
        self._cartan_type = _product(kind) if isinstance(kind, tuple) else kind


def coefficients(root: Any) -> Root:
    """Those of an element of a Sage root lattice."""
    return tuple(int(root[i]) for i in root.parent().index_set())


def diagram_of(handle: Handle) -> tuple[Any, list[int]]:
    """The Cartan type, and for each of its nodes the library's index of that simple root."""
    components, nodes = _datum.diagram(handle)
    return _product(components), nodes


def _product(components: Sequence[tuple[str, int]]) -> Any:
    types = [CartanType(list(kind)) for kind in components or [("A", 0)]]
    return CartanType(types) if len(types) > 1 else types[0]


def _is_matrix(data: Any) -> bool:
    if isinstance(data, (list, tuple)):
        return all(isinstance(row, (list, tuple, Vector)) for row in data)
    return isinstance(data, Matrix)


def _finite_type(data: Any) -> Any:
    try:
        cartan_type = CartanType(data)
    except (TypeError, ValueError, IndexError):
        cartan_type = None
    if not isinstance(cartan_type, CartanType_abstract):
        raise TypeError(f"a root datum is a name, a Cartan type, or a pair of root and coroot matrices, not {data!r}")
    if not (cartan_type.is_finite() and cartan_type.is_crystallographic()):
        raise ValueError(f"the Cartan type {cartan_type} is not finite and crystallographic")
    # A Cartan matrix or a Dynkin diagram counts as a Cartan type, and knows the plain one.
    return cartan_type.cartan_type() if hasattr(cartan_type, "cartan_type") else cartan_type


def _from_matrices(roots: Any, coroots: Any) -> Handle:
    if roots.dimensions() != coroots.dimensions():
        raise ValueError(
            f"the root matrix has the shape {roots.dimensions()}, the coroot matrix {coroots.dimensions()}"
        )
    return _datum.from_rows(roots.ncols(), roots.rows(), coroots.rows())
