"""The public functions that answer questions about the Lie algebra that some matrices generate."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, SupportsIndex

from .. import _basis
from .._algebra import Algebra
from .._convention import Convention
from .._fields import Modulus
from .._library import Handle
from .._numbers import Matrix
from .._runner import Progress, Runner
from ._answers import ChevalleyBasis, RootDatum, convention_of, from_library, recognised
from ._maps import Isomorphism, certified
from ._matrices import field_name
from ._quotient import algebra_of


def solved(algebra: Algebra, cartan: Any, root_datum: Any) -> tuple[Handle, RootDatum, Convention]:
    """The result behind `chevalley_basis`, with its root datum and convention."""
    if root_datum is None:
        result = algebra.solve(cartan, None)
        return result, *recognised(result)
    datum = RootDatum(root_datum)
    convention = convention_of(datum)
    return algebra.solve(cartan, convention.datum()), datum, convention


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
    """Return a certified Chevalley basis of the Lie algebra that the matrices ``L`` generate.

    - ``L``: square matrices, as nested lists or from numpy or sympy; or a :class:`Quotient`
    - ``cartan``: matrices that span a split Cartan subalgebra; by default one is searched for
    - ``root_datum``: anything that :class:`RootDatum` takes; by default it is recognised
    - ``characteristic``: a prime p to work over GF(p); by default the field is Q
    - ``seed``: the seed of the random choices; one version of chevbas gives one answer for one seed
    - ``threads``: the most threads to use; by default the library chooses
    - ``progress``: ``True`` to print each stage, or a function that receives the stage and a rising step
    - ``primes``: integers for the search over Q to try as divisors, if it has given up on a cofactor

    A subclass of ``ImpossibleError`` proves that there is no such basis. ``GaveUpError`` proves nothing.
    """
    algebra = algebra_of(L, characteristic, Runner(seed, threads, progress, primes))
    result, datum, convention = solved(algebra, cartan, root_datum)
    field, elements = field_name(algebra.characteristic), algebra.elements(result, convention)
    return _basis.certified(ChevalleyBasis, field, datum, convention.positive, elements)


def verify_basis(
    L: Any,
    basis: Iterable[Any],
    root_datum: Any = None,
    *,
    characteristic: SupportsIndex | None = None,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
) -> bool:
    """Check every relation exactly, and return ``True`` or raise ``NotChevalleyBasisError``.

    ``basis`` is a :class:`ChevalleyBasis`, or else matrices in the order positive, Cartan, negative together with a
    ``root_datum``. The order of the roots and the signs must be those that :func:`chevalley_basis` gives.
    """
    algebra = algebra_of(L, characteristic, Runner(0, threads, progress))
    field = field_name(algebra.characteristic)
    if isinstance(basis, ChevalleyBasis) and basis._field != field:
        raise ValueError(f"the basis is over {basis._field}, not {field}; pass the characteristic that it was found in")
    if root_datum is not None:
        datum = RootDatum(root_datum)
    elif isinstance(basis, ChevalleyBasis):
        datum = basis.root_datum()
    else:
        raise TypeError("a list of matrices needs a root_datum to be checked against")
    algebra.verify(list(basis), datum.name(), convention_of(datum), None)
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
    """Return a certified isomorphism from ``L`` to ``M``, or raise ``NotIsomorphicError``.

    They are reductive, or simple factors of Chevalley algebras such as ``psl_n``. Over a finite field a reductive
    algebra may be twisted; otherwise a map is found only between split algebras.
    It takes ``domain_cartan`` to ``codomain_cartan``; one that is not given is searched for.
    The rest is as in :func:`chevalley_basis`.
    """
    runner = Runner(seed, threads, progress, primes)
    first, second = algebra_of(L, characteristic, runner), algebra_of(M, characteristic, runner)
    return certified(Isomorphism, first, second, first.images(second, domain_cartan, codomain_cartan))


def split_cartan_subalgebra(
    L: Any,
    *,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
    primes: Iterable[SupportsIndex] = (),
) -> tuple[Matrix, ...]:
    """Return a basis of a split Cartan subalgebra. The arguments are as in :func:`chevalley_basis`."""
    return algebra_of(L, characteristic, Runner(seed, threads, progress, primes)).split_cartan_subalgebra()


def absolute_type(
    L: Any,
    *,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
) -> RootDatum:
    """Return the root datum of a reductive algebra over the algebraic closure, whether or not it is split."""
    return from_library(algebra_of(L, characteristic, Runner(seed, threads, progress)).absolute_type())


def splitting_degree(
    L: Any,
    *,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
) -> int:
    """Return the degree of the least extension of GF(p) over which a reductive algebra is split."""
    return algebra_of(L, characteristic, Runner(seed, threads, progress)).splitting_degree()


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
    """
    return algebra_of(L, characteristic, Runner(seed, threads, progress)).real_form()


def splitting_field(
    L: Any,
    *,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
    primes: Iterable[SupportsIndex] = (),
) -> Modulus:
    """Return the coefficients, constant first, of a monic f such that Q[x]/(f) splits a reductive algebra over Q.

    Q itself is ``(0, 1)``. The degree need not be the least, and above 24 the call raises ``GaveUpError``.
    The arguments are as in :func:`chevalley_basis`.
    """
    return algebra_of(L, characteristic, Runner(seed, threads, progress, primes)).splitting_modulus()


def twisted_basis(
    L: Any,
    *,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
) -> tuple[str, tuple[Any, ...]]:
    """Return the name of a reductive algebra over GF(p), such as ``"2A3sc"``, and the images of its standard basis.

    For a split algebra they are a Chevalley basis, in the order positive, Cartan, negative.
    A central product that is no direct sum has no such name, and raises ``NotImplementedError``.
    """
    algebra = algebra_of(L, characteristic, Runner(seed, threads, progress))
    return algebra.twisted_basis(lambda name: convention_of(RootDatum(name)))
