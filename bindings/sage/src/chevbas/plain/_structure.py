"""The public functions about the structure of any Lie algebra."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, SupportsIndex

from .. import _basis, _structure
from .._library import Handle
from .._runner import Progress, Runner
from .._structure import Elements
from ._answers import ChevalleyImages, CompositionFactor, recognised
from ._maps import Projection, certified
from ._matrices import field_name
from ._quotient import Quotient, QuotientAlgebra, algebra_of, from_library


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
    """
    return _structure.describe(algebra_of(L, characteristic, Runner(seed, threads, progress)))


def radical(
    L: Any,
    *,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
) -> Elements:
    """Return a basis of the largest solvable ideal. The arguments are as in :func:`chevalley_basis`."""
    return _structure.subspace(algebra_of(L, characteristic, Runner(seed, threads, progress)), "radical")


def nilradical(
    L: Any,
    *,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
) -> Elements:
    """Return a basis of the largest nilpotent ideal. The arguments are as in :func:`chevalley_basis`."""
    return _structure.subspace(algebra_of(L, characteristic, Runner(seed, threads, progress)), "nilradical")


def centre(
    L: Any,
    *,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
) -> Elements:
    """Return a basis of the centre. The arguments are as in :func:`chevalley_basis`."""
    return _structure.subspace(algebra_of(L, characteristic, Runner(seed, threads, progress)), "centre")


def derived_algebra(
    L: Any,
    *,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
) -> Elements:
    """Return a basis of the span of all brackets. The arguments are as in :func:`chevalley_basis`."""
    return _structure.subspace(algebra_of(L, characteristic, Runner(seed, threads, progress)), "derived_algebra")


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
    """
    return _structure.levi_subalgebra(algebra_of(L, characteristic, Runner(seed, threads, progress)))


def quotient(
    L: Any,
    ideal: Any,
    *,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
) -> tuple[Quotient, Projection]:
    """Return the quotient by the ideal that the elements ``ideal`` span, and the projection onto it.

    The rest is as in :func:`chevalley_basis`.
    """
    algebra = algebra_of(L, characteristic, Runner(seed, threads, progress))
    handle, rows = _structure.quotient(algebra, ideal)
    image = QuotientAlgebra(from_library(handle, algebra.characteristic), algebra.runner)
    return image.space, certified(Projection, algebra, image, image.from_rows(rows))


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
    """
    return _structure.direct_summands(algebra_of(L, characteristic, Runner(seed, threads, progress)))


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
    """
    algebra = algebra_of(L, characteristic, Runner(seed, threads, progress, primes))

    def read(result: Handle) -> ChevalleyImages:
        datum, convention = recognised(result)
        field, elements = field_name(algebra.characteristic), algebra.elements(result, convention)
        return _basis.certified(ChevalleyImages, field, datum, convention.positive, elements)

    return _structure.composition_factors(algebra, CompositionFactor, read, field=(0, 1))
