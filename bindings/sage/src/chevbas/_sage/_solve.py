"""The public functions that answer questions about a Lie algebra."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from typing import Any, SupportsIndex

from sage.combinat.root_system.cartan_type import CartanType_abstract
from sage.rings.integer_ring import ZZ

from .._basis import certified
from .._convention import Convention
from .._errors import GaveUpError, ImpossibleError
from .._library import Handle, make
from .._runner import Progress, Runner
from . import _morphism
from ._basis import ChevalleyBasis
from ._construct import with_basis_to_extend
from ._convention import convention_of, sage_convention
from ._fields import from_definition
from ._foreign import over_one_field
from ._morphism import Isomorphism
from ._presentation import Presentation
from ._root_datum import RootDatum, diagram_of, from_library, to_library


def _own_datum(L: Any, found: RootDatum) -> RootDatum | None:
    """The datum of the Cartan type that `L` gives for itself, if that differs from the recognised type."""
    own = L.cartan_type() if hasattr(L, "cartan_type") else None
    if isinstance(own, CartanType_abstract) and own.is_finite() and own != found.cartan_type():
        return RootDatum(own)
    return None


def solved(algebra: Presentation, L: Any, cartan: Any, root_datum: Any) -> tuple[Handle, RootDatum, Convention]:
    """The result behind `chevalley_basis` for a presentation of `L`, with its root datum and convention."""
    datum = None if root_datum is None else RootDatum(root_datum)
    result = algebra.solve(cartan, None if datum is None else to_library(datum))
    found = make("root_datum", "result_root_datum", result)
    own = _own_datum(L, from_library(found)) if datum is None else None
    if own is not None:
        # In small characteristic Sage's matrices can generate an algebra of another type than their label says.
        with suppress(ImpossibleError, GaveUpError):
            result = algebra.solve(algebra.cartan_of(result), to_library(own))
            datum = own
    if datum is None:
        datum, convention = from_library(found), sage_convention(found, *diagram_of(found))
    else:
        convention = convention_of(datum)
    return result, datum, convention


def chevalley_basis(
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
    L, cartan = over_one_field(characteristic, L, cartan)
    algebra = Presentation(L, runner, characteristic)
    result, datum, convention = solved(algebra, L, cartan, root_datum)
    elements = algebra.elements(result, convention)
    return certified(ChevalleyBasis, algebra.field.ring, datum, convention.positive, elements)


def verify_basis(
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
    L, elements = over_one_field(characteristic, L, list(basis))
    algebra = Presentation(L, runner, characteristic)
    roots = None
    if root_datum is not None:
        datum = RootDatum(root_datum)
    elif isinstance(basis, ChevalleyBasis):
        datum, roots = basis.root_datum(), basis._roots
    else:
        raise TypeError("a list of elements needs a root_datum to be checked against")
    algebra.verify(elements, datum.name(), convention_of(datum), roots)
    return True


def isomorphism(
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

    They are reductive, or simple factors of Chevalley algebras such as ``psl_n``. Over a finite field a reductive
    algebra may be twisted; otherwise a map is found only between split algebras.
    It takes ``domain_cartan`` to ``codomain_cartan``; one that is not given is searched for.
    A list stands for the Sage Lie algebra that it generates. The rest is as in :func:`chevalley_basis`.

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
    L, M, domain_cartan, codomain_cartan = over_one_field(characteristic, L, M, domain_cartan, codomain_cartan)
    first, second = Presentation(L, runner, characteristic), Presentation(M, runner, characteristic)
    if first.field.ring is not second.field.ring:
        raise ValueError(f"the algebras are over different fields: {first.field.ring} and {second.field.ring}")
    domain, codomain = first.adopt_parent(), second.adopt_parent()
    images = first.images(second, domain_cartan, codomain_cartan)
    return _morphism.certified(Isomorphism, domain, codomain, first.basis(), images)


def split_cartan_subalgebra(
    L: Any,
    *,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
    primes: Iterable[SupportsIndex] = (),
) -> tuple[Any, ...]:
    """Return a basis of a split Cartan subalgebra that belongs to a Chevalley basis of ``L``.

    The arguments are as in :func:`chevalley_basis`. The search may end in :class:`GaveUpError`.

    EXAMPLES::

        sage: import chevbas
        sage: x, y = chevbas.split_cartan_subalgebra(chevbas.standard_algebra(GF(2), "G2"))
        sage: x.bracket(y)
        0
    """
    return Presentation(L, Runner(seed, threads, progress, primes), characteristic).split_cartan_subalgebra()


def absolute_type(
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
    runner = Runner(seed, threads, progress)
    algebra = Presentation(L, runner, characteristic)
    found = from_library(algebra.absolute_type())
    own = _own_datum(L, found)
    if own is not None:
        # The label is right if the library gives its standard algebra the same answer.
        standard = runner.make("algebra", "algebra_new_chevalley", algebra.field.handle, to_library(own))
        with suppress(ImpossibleError, GaveUpError):
            if from_library(runner.make("root_datum", "absolute_type", standard)) == found:
                return own
    return found


def splitting_degree(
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
    return ZZ(Presentation(L, Runner(seed, threads, progress), characteristic).splitting_degree())


def real_form(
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
    return Presentation(L, Runner(seed, threads, progress), characteristic).real_form()


def splitting_field(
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
    algebra = Presentation(L, Runner(seed, threads, progress, primes), characteristic)
    # The field depends on the basis.
    return from_definition(0, with_basis_to_extend(algebra, L).splitting_modulus())


def twisted_basis(
    L: Any,
    *,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
) -> tuple[str, tuple[Any, ...]]:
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
    algebra = Presentation(L, Runner(seed, threads, progress), characteristic)
    return algebra.twisted_basis(lambda name: convention_of(RootDatum(name)))
