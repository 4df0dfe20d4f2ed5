"""The public functions about the structure of any Lie algebra."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, SupportsIndex

from .._algebra import Elements
from .._errors import NoLeviSubalgebraError
from .._factor import factors_of
from .._host import CompositionFactor, Host, Projection
from .._library import Handle, contents_of
from .._public import public
from .._runner import Progress, Runner
from .._solving import recognised


class _Description(str):
    """Text that a prompt shows as it reads, with no quotes."""

    def __repr__(self) -> str:
        return str(self)

    def __reduce__(self) -> tuple[Any, ...]:
        return str, (str(self),)


@public
def describe(
    host: Host,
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
    algebra = host.algebra(L, characteristic, Runner(seed, threads, progress))
    return _Description(contents_of(algebra.ask("describe")).rstrip("\n"))


@public
def radical(
    host: Host,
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
    return host.algebra(L, characteristic, Runner(seed, threads, progress)).subspace("radical")


@public
def nilradical(
    host: Host,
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
    return host.algebra(L, characteristic, Runner(seed, threads, progress)).subspace("nilradical")


@public
def centre(
    host: Host,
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
    return host.algebra(L, characteristic, Runner(seed, threads, progress)).subspace("centre")


@public
def derived_algebra(
    host: Host,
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
    return host.algebra(L, characteristic, Runner(seed, threads, progress)).subspace("derived_algebra")


@public
def levi_subalgebra(
    host: Host,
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
    algebra = host.algebra(L, characteristic, Runner(seed, threads, progress))
    try:
        return algebra.subspace("levi_subalgebra")
    except NoLeviSubalgebraError:
        return None


@public
def quotient(
    host: Host,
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
    L, ideal = host.over_one_field(characteristic, L, ideal)
    algebra = host.algebra(L, characteristic, Runner(seed, threads, progress))
    arguments = algebra.handle, algebra.coordinates(algebra.spanning(ideal))
    images, new = Handle("matrix"), Handle("algebra")
    algebra.runner.call("algebra_quotient", arguments, images, new)
    space, target = host.new_algebra(algebra, new)
    return space, host.morphism(host.Projection, algebra, target, images)


@public
def direct_summands(
    host: Host,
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
    algebra = host.algebra(L, characteristic, Runner(seed, threads, progress))
    return tuple(algebra.bases(algebra.ask("direct_summands")))


@public
def composition_factors(
    host: Host,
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
    algebra = host.algebra(L, characteristic, Runner(seed, threads, progress, primes))

    def read(images: Handle) -> Any:
        return recognised(host, images).basis(host.ChevalleyImages, algebra)

    return factors_of(algebra, host.CompositionFactor, read, host.base_field(algebra))
