"""The public functions about the structure of any Lie algebra."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, SupportsIndex

from .. import _basis, _structure
from .._algebra import constants
from .._library import Handle, make, size
from .._runner import Progress, Runner
from .._structure import Elements
from . import _tables
from ._basis import ChevalleyImages, CompositionFactor
from ._convention import sage_convention
from ._foreign import over_one_field
from ._morphism import Projection, certified
from ._presentation import Presentation
from ._root_datum import diagram_of, from_library


def describe(
    L: Any,
    *,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
) -> str:
    """Return a few lines that say what a Lie algebra is. They are for people, and their wording may change.

    The arguments are as in :func:`chevalley_basis`.

    EXAMPLES::

        sage: import chevbas
        sage: chevbas.describe(chevbas.standard_algebra(QQ, "GL3"))
        dimension 9 over Q: ...A2...
    """
    return _structure.describe(Presentation(L, Runner(seed, threads, progress), characteristic))


def radical(
    L: Any,
    *,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
) -> Elements:
    """Return a basis of the largest solvable ideal. The arguments are as in :func:`chevalley_basis`.

    EXAMPLES::

        sage: import chevbas
        sage: L = chevbas.standard_algebra(GF(2), "GL2")
        sage: len(chevbas.radical(L))
        4
    """
    return _structure.subspace(Presentation(L, Runner(seed, threads, progress), characteristic), "radical")


def nilradical(
    L: Any,
    *,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
) -> Elements:
    """Return a basis of the largest nilpotent ideal. The arguments are as in :func:`chevalley_basis`.

    EXAMPLES::

        sage: import chevbas
        sage: L = chevbas.standard_algebra(GF(2), "GL2")
        sage: len(chevbas.nilradical(L))
        3
    """
    return _structure.subspace(Presentation(L, Runner(seed, threads, progress), characteristic), "nilradical")


def centre(
    L: Any,
    *,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
) -> Elements:
    """Return a basis of the centre. The arguments are as in :func:`chevalley_basis`.

    EXAMPLES::

        sage: import chevbas
        sage: L = chevbas.standard_algebra(GF(2), "GL2")
        sage: chevbas.centre(L)
        (h1 + h2,)
    """
    return _structure.subspace(Presentation(L, Runner(seed, threads, progress), characteristic), "centre")


def derived_algebra(
    L: Any,
    *,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
) -> Elements:
    """Return a basis of the span of all brackets. The arguments are as in :func:`chevalley_basis`.

    EXAMPLES::

        sage: import chevbas
        sage: L = chevbas.standard_algebra(GF(2), "GL2")
        sage: chevbas.derived_algebra(L)
        (e1, h1 + h2, f1)
    """
    return _structure.subspace(Presentation(L, Runner(seed, threads, progress), characteristic), "derived_algebra")


def levi_subalgebra(
    L: Any,
    *,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
) -> Elements | None:
    """Return a basis of a subalgebra that is a complement of the radical, or ``None`` if it is proved that none is.

    In characteristic 0 there always is one. Over a finite field the search may end in ``GaveUpError``.
    The arguments are as in :func:`chevalley_basis`.

    EXAMPLES::

        sage: import chevbas
        sage: len(chevbas.levi_subalgebra(chevbas.standard_algebra(GF(5), "GL3")))
        8
        sage: chevbas.levi_subalgebra(chevbas.standard_algebra(GF(3), "A2")) is None
        True
    """
    return _structure.levi_subalgebra(Presentation(L, Runner(seed, threads, progress), characteristic))


def quotient(
    L: Any,
    ideal: Any,
    *,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
) -> tuple[Any, Projection]:
    """Return the quotient by an ideal, as an algebra with structure coefficients, and the projection onto it.

    ``ideal`` is a Sage ideal or subalgebra, or elements that span the ideal. A list ``L`` stands for the Sage Lie
    algebra that it generates. The rest is as in :func:`chevalley_basis`.

    EXAMPLES::

        sage: import chevbas
        sage: L = lie_algebras.sl(GF(3), 3, representation="matrix")
        sage: Q, pi = chevbas.quotient(L, chevbas.centre(L))
        sage: x, y = L.e(1), L.f(1)
        sage: Q.dimension(), pi(x.bracket(y)) == pi(x).bracket(pi(y))
        (7, True)
    """
    L, ideal = over_one_field(characteristic, L, ideal)
    algebra = Presentation(L, Runner(seed, threads, progress), characteristic)
    field = algebra.field
    handle, rows = _structure.quotient(algebra, algebra.spanning(ideal))
    names = [f"b{i}" for i in range(size("algebra_dimension", handle))]
    image = _tables.to_sage(field.ring, names, constants(field, handle))
    images = Presentation(image, algebra.runner).from_rows(rows)
    domain = algebra.adopt_parent()
    return image, certified(Projection, domain, image, algebra.basis(), images)


def direct_summands(
    L: Any,
    *,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
) -> tuple[Elements, ...]:
    """Return bases of ideals whose direct sum is ``L``, and none of which is itself a direct sum.

    The arguments are as in :func:`chevalley_basis`.

    EXAMPLES::

        sage: import chevbas
        sage: sorted(map(len, chevbas.direct_summands(chevbas.standard_algebra(GF(5), "G2+GL2"))))
        [1, 3, 14]
    """
    return _structure.direct_summands(Presentation(L, Runner(seed, threads, progress), characteristic))


def composition_factors(
    L: Any,
    *,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
    primes: Iterable[SupportsIndex] = (),
) -> tuple[CompositionFactor, ...]:
    """Return the factors of a composition series, from the bottom. Each is simple or has dimension 1.

    The arguments are as in :func:`chevalley_basis`.

    EXAMPLES::

        sage: import chevbas
        sage: [(f.type, f.dimension) for f in chevbas.composition_factors(chevbas.standard_algebra(GF(3), "G2"))]
        [('A2', 7), ('A2', 7)]
    """
    algebra = Presentation(L, Runner(seed, threads, progress, primes), characteristic)

    def read(result: Handle) -> ChevalleyImages:
        found = make("root_datum", "result_root_datum", result)
        convention = sage_convention(found, *diagram_of(found))
        elements = algebra.elements(result, convention)
        return _basis.certified(ChevalleyImages, algebra.field.ring, from_library(found), convention.positive, elements)

    return _structure.composition_factors(algebra, CompositionFactor, read, algebra.field.ring)
