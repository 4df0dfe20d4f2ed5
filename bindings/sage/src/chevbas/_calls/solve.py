"""The public functions about Chevalley bases, isomorphisms and forms."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from ctypes import byref, c_size_t
from typing import Any, SupportsIndex

from .._algebra import Elements
from .._datum import is_twisted
from .._errors import (
    GaveUpError,
    ImpossibleError,
    NotRecognisedError,
    NotRecognisedGaveUpError,
    NotSplitError,
    NotSplitGaveUpError,
)
from .._fields import definition
from .._host import ChevalleyBasis, Host, Isomorphism, RootDatum
from .._library import Handle, contents_of
from .._public import public
from .._runner import Progress, Runner
from .._solving import claimed, solved


@public
def chevalley_basis(
    host: Host,
    L: Any,
    cartan: Any = None,
    root_datum: Any = None,
    *,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
    primes: Iterable[SupportsIndex] = (),
) -> ChevalleyBasis:
    """Return a certified Chevalley basis of ``L``, with Sage's order and signs.

    INPUT:

    - ``L`` -- a finite-dimensional Lie algebra over ``ZZ``, ``QQ``, a number field or a finite field, or a list of
      elements or matrices that generate one; a matrix may be a nested list, or come from numpy or sympy. Matrices
      over ``QQbar`` or ``SR`` are read over the least number field that holds their entries and those of ``cartan``
    - ``cartan`` -- a split Cartan subalgebra, or elements that span one; by default one is searched for
    - ``root_datum`` -- anything that :class:`RootDatum` takes; by default it is recognised, and keeps
      ``L.cartan_type()``
    - ``characteristic`` -- a prime p, to read integers in ``GF(p)`` and not in ``QQ``
    - ``seed`` -- the seed of the random choices; one version of chevbas gives one answer for one seed
    - ``threads`` -- the most threads to use; by default the library chooses
    - ``progress`` -- ``True`` to print each stage, or a function that receives the stage and a rising step
    - ``primes`` -- integers for the search over ``QQ`` to try as divisors, if it has given up on a cofactor

    A table or a list that is in a Chevalley basis for that Cartan subalgebra and root datum gets it back.
    A subclass of :class:`ImpossibleError` proves that there is no such basis. :class:`GaveUpError` proves nothing.

    EXAMPLES::

        sage: import chevbas
        sage: e, f = matrix(GF(5), [[0, 1], [0, 0]]), matrix(GF(5), [[0, 0], [1, 0]])
        sage: B = chevbas.chevalley_basis([e, f], cartan=[e + f]); B
        Chevalley basis of type A1sc over Finite Field of size 5
        sage: x, h, y = B
        sage: h * x - x * h == 2 * x and x * y - y * x == h
        True
        sage: chevbas.chevalley_basis([e, f], cartan=[e])
        Traceback (most recent call last):
        ...
        chevbas.NotCartanError: ...
    """
    runner = Runner(seed, threads, progress, primes)
    L, cartan = host.over_one_field(characteristic, L, cartan)
    algebra = host.algebra(L, characteristic, runner)
    return solved(host, algebra, L, cartan, root_datum).basis(host.ChevalleyBasis, algebra)


@public
def verify_basis(
    host: Host,
    L: Any,
    basis: Iterable[Any],
    root_datum: Any = None,
    *,
    characteristic: SupportsIndex | None = None,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
) -> bool:
    """Check every relation exactly, and return ``True`` or raise :class:`NotChevalleyBasisError`.

    ``basis`` is a :class:`ChevalleyBasis`, or else elements in the order positive, Cartan, negative together with a
    ``root_datum``. They must have the structure constants of :func:`standard_algebra`, with its signs.

    EXAMPLES::

        sage: import chevbas
        sage: L = LieAlgebra(QQ, cartan_type="B3")
        sage: chevbas.verify_basis(L, L.basis(), "B3")
        True
        sage: chevbas.verify_basis(L, [2 * x for x in L.basis()], "B3")
        Traceback (most recent call last):
        ...
        chevbas.NotChevalleyBasisError: ...
    """
    runner = Runner(0, threads, progress)
    L, elements = host.over_one_field(characteristic, L, list(basis))
    algebra = host.algebra(L, characteristic, runner)
    algebra.check_field_of(basis)
    datum, convention = claimed(host, basis, root_datum)
    algebra.verify(elements, datum._name, convention)
    return True


@public
def isomorphism(
    host: Host,
    L: Any,
    M: Any,
    domain_cartan: Any = None,
    codomain_cartan: Any = None,
    *,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
    primes: Iterable[SupportsIndex] = (),
) -> Isomorphism:
    """Return a certified isomorphism from ``L`` to ``M``, or raise :class:`NotIsomorphicError`.

    No other exception means that there is none. Where the question stays open, it is a :class:`GaveUpError`.

    They are reductive, or simple factors of Chevalley algebras such as ``psl_n``. Over a finite field a reductive
    algebra may be twisted; otherwise a map is found only between split algebras.
    It takes ``domain_cartan`` to ``codomain_cartan``; one that is not given is searched for.
    A list stands for the Lie algebra that it generates. The rest is as in :func:`chevalley_basis`.

    EXAMPLES::

        sage: import chevbas
        sage: L, M = chevbas.standard_algebra(GF(5), "A3"), chevbas.standard_algebra(GF(5), "D3ad")
        sage: chevbas.isomorphism(L, M).codomain() is M
        True
        sage: chevbas.isomorphism(chevbas.standard_algebra(GF(5), "B3"), chevbas.standard_algebra(GF(5), "C3"))
        Traceback (most recent call last):
        ...
        chevbas.NotIsomorphicError: ...
    """
    runner = Runner(seed, threads, progress, primes)
    L, M, domain_cartan, codomain_cartan = host.over_one_field(characteristic, L, M, domain_cartan, codomain_cartan)
    first, second = host.algebra(L, characteristic, runner), host.algebra(M, characteristic, runner)
    if first.field is not second.field:
        raise ValueError(f"the algebras are over different fields: {first.field_label} and {second.field_label}")
    arguments = first.handle, first.cartan(domain_cartan), second.handle, second.cartan(codomain_cartan)
    try:
        images = runner.make("isomorphism", *arguments)
    except NotSplitError as error:
        raise NotSplitGaveUpError(str(error)) from None
    except NotRecognisedError as error:
        raise NotRecognisedGaveUpError(str(error)) from None
    return host.morphism(host.Isomorphism, first, second, images)


@public
def split_cartan_subalgebra(
    host: Host,
    L: Any,
    *,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
    primes: Iterable[SupportsIndex] = (),
) -> Elements:
    """Return a basis of a split Cartan subalgebra that belongs to a Chevalley basis of ``L``.

    The arguments are as in :func:`chevalley_basis`. The search may end in :class:`GaveUpError`.

    EXAMPLES::

        sage: import chevbas
        sage: x, y = chevbas.split_cartan_subalgebra(chevbas.standard_algebra(GF(2), "G2"))
        sage: x.bracket(y)
        0
    """
    algebra = host.algebra(L, characteristic, Runner(seed, threads, progress, primes))
    return algebra.subspace("split_cartan_subalgebra")


@public
def absolute_type(
    host: Host,
    L: Any,
    *,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
) -> RootDatum:
    """Return the root datum of a reductive algebra over the algebraic closure, whether or not it is split.

    In characteristic 0 it is simply connected, plus a torus for the centre.
    The arguments are as in :func:`chevalley_basis`.

    EXAMPLES::

        sage: import chevbas
        sage: chevbas.absolute_type(lie_algebras.cross_product(QQ))
        Root datum A1sc
    """
    algebra = host.algebra(L, characteristic, Runner(seed, threads, progress))
    found = host.RootDatum._from_library(algebra.ask("absolute_type"))
    own = host.own_datum(L, found)
    if own is not None:
        # The label is right if the library gives its standard algebra the same answer.
        standard = algebra.runner.make("algebra_new_chevalley", algebra.field.handle, own._handle())
        with suppress(ImpossibleError, GaveUpError):
            if host.RootDatum._from_library(algebra.runner.make("absolute_type", standard)) == found:
                return own
    return found


@public
def splitting_degree(
    host: Host,
    L: Any,
    *,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
) -> Any:
    """Return the degree of the least extension of its finite field over which a reductive algebra is split.

    The arguments are as in :func:`chevalley_basis`.

    EXAMPLES::

        sage: import chevbas
        sage: E = MatrixSpace(GF(7), 6).basis()
        sage: chevbas.splitting_degree([E[i, i + 1] - E[i + 1, i] for i in range(5)])
        2
    """
    algebra = host.algebra(L, characteristic, Runner(seed, threads, progress))
    degree = c_size_t()
    algebra.runner.call("splitting_degree", (algebra.handle,), byref(degree))
    return host.integer(degree.value)


@public
def real_form(
    host: Host,
    L: Any,
    *,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
) -> str:
    """Return the name of the real form of a reductive algebra over Q, such as ``"so(5,2)"`` or ``"su(2)+R"``.

    Two real forms are isomorphic exactly when their names are equal. The arguments are as in :func:`chevalley_basis`.

    EXAMPLES::

        sage: import chevbas
        sage: chevbas.real_form(lie_algebras.cross_product(QQ))
        'su(2)'
    """
    algebra = host.algebra(L, characteristic, Runner(seed, threads, progress))
    return contents_of(algebra.ask("real_form"))


@public
def splitting_field(
    host: Host,
    L: Any,
    *,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
    primes: Iterable[SupportsIndex] = (),
) -> Any:
    """Return a number field of small degree, or ``QQ``, that splits a reductive algebra over ``QQ``.

    After :func:`extend_scalars` to it, :func:`chevalley_basis` succeeds with the same ``seed`` and ``primes``.
    The degree need not be the least, and above 24 the call raises :class:`GaveUpError`.
    The arguments are as in :func:`chevalley_basis`.

    EXAMPLES::

        sage: import chevbas
        sage: chevbas.splitting_field(chevbas.standard_algebra(QQ, "G2"))
        Rational Field
    """
    algebra = host.algebra(L, characteristic, Runner(seed, threads, progress, primes))
    # The field depends on the basis.
    algebra.use_basis_to_extend()
    _, modulus = definition(algebra.ask("splitting_field"))
    return host.number_field(modulus)


@public
def twisted_basis(
    host: Host,
    L: Any,
    *,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
) -> tuple[str, Elements]:
    """Return the name of a reductive algebra over a finite field, split or not, and a certified standard basis.

    The elements are the images of the basis of ``standard_algebra(field, name)`` under an isomorphism.
    A central product that is no direct sum has no such name, and raises ``NotImplementedError``.
    The arguments are as in :func:`chevalley_basis`.

    EXAMPLES::

        sage: import chevbas
        sage: name, images = chevbas.twisted_basis(chevbas.standard_algebra(GF(3), "A1(q^2)"))
        sage: name, len(images)
        ('A1sc(q^2)', 6)
    """
    algebra = host.algebra(L, characteristic, Runner(seed, threads, progress))
    text, rows = Handle("string"), Handle("matrix")
    algebra.runner.call("twisted_basis", (algebra.handle,), text, rows)
    name, images = contents_of(text), algebra.from_coordinates(rows)
    if not is_twisted(name):
        # The standard basis of a split form has the host's order and signs.
        root_count = len(images) - host.RootDatum(name)._rank
        images = list(solved(host, algebra, L, images[root_count:], name).basis(host.ChevalleyBasis, algebra))
    return name, tuple(images)
