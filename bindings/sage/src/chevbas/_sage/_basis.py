"""The answers of `chevalley_basis` and `composition_factors`."""

from __future__ import annotations

from typing import Any

from sage.misc.latex import latex
from sage.rings.integer_ring import ZZ

from .._basis import Basis, Images
from .._factor import Factor
from ._fields import from_definition
from ._root_datum import RootDatum


class ChevalleyBasis(Basis):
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

    _datum: RootDatum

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
        lattice = self._datum._lattice()
        return tuple(lattice.sum_of_terms(zip(lattice.index_set(), map(ZZ, root))) for root in self._roots)

    def _latex_(self) -> str:
        return rf"\text{{Chevalley basis of type }} {latex(self._datum)} \text{{ over }} {latex(self._field)}"


class ChevalleyImages(Images, ChevalleyBasis):
    """The images of a Chevalley basis in a :class:`CompositionFactor`, read like a :class:`ChevalleyBasis`.

    They span the factor, and satisfy the relations modulo its ``lower``. For ``psl_n`` they are dependent there.

    EXAMPLES::

        sage: import chevbas
        sage: top = chevbas.composition_factors(chevbas.standard_algebra(GF(3), "A2"))[-1]
        sage: top.images()
        Images of a Chevalley basis of type A2sc over Finite Field of size 3
        sage: len(top.images()), top.dimension
        (8, 7)
    """

    def _latex_(self) -> str:
        return rf"\text{{Images of a }} {super()._latex_()}"


class CompositionFactor(Factor):
    """A factor of a composition series. It comes from :func:`composition_factors`, and has no public constructor.

    - ``lower``, ``upper`` -- bases of the two subalgebras whose quotient it is; the second starts with the first
    - ``dimension``
    - ``type`` -- ``"abelian"``, a root system such as ``"A6"``, or ``"other"`` for any other simple algebra
    - ``centroid_degree`` -- the degree of its centroid over the field
    - ``twist`` -- the order of the diagram symmetry that twists it; ``None`` if it has no diagram or that is
      undetermined

    EXAMPLES::

        sage: import chevbas
        sage: E = MatrixSpace(GF(7), 6).basis()
        sage: (factor,) = chevbas.composition_factors([E[i, i + 1] - E[i + 1, i] for i in range(5)]); factor
        Composition factor of dimension 15: A3, twist 2
        sage: factor.lower, factor.images()
        ((), None)
    """

    def centroid(self) -> Any:
        """Return the field of the algebra if that is the centroid, and otherwise a field isomorphic to the centroid.

        EXAMPLES::

            sage: import chevbas
            sage: chevbas.composition_factors(lie_algebras.cross_product(QQ))[0].centroid()
            Rational Field
        """
        return self._centroid(from_definition)
