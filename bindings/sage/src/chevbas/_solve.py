"""The public functions that answer questions about a Lie algebra."""

from __future__ import annotations

import re
from collections.abc import Iterable
from ctypes import byref, c_size_t
from typing import Any, SupportsIndex

from sage.all import ZZ

from . import _basis, _morphism
from ._basis import ChevalleyBasis
from ._convention import Convention
from ._errors import NotChevalleyBasisError
from ._library import make
from ._morphism import Isomorphism
from ._presentation import Presentation
from ._root_datum import RootDatum, diagram_of, from_library, to_library
from ._runner import Progress, Runner


def chevalley_basis(
    L: Any,
    cartan: Any = None,
    root_datum: Any = None,
    *,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
) -> ChevalleyBasis:
    """Return a certified Chevalley basis of ``L``, with Sage's order and signs.

    INPUT:

    - ``L`` -- a finite-dimensional Lie algebra over ``QQ`` or a finite field, or a list of matrices that generate one
    - ``cartan`` -- a split Cartan subalgebra, or elements that span one; by default one is searched for
    - ``root_datum`` -- anything that :class:`RootDatum` takes; by default it is recognised
    - ``seed`` -- the seed of the random choices; one version of chevbas gives one answer for one seed
    - ``threads`` -- the most threads to use; by default the library chooses
    - ``progress`` -- ``True`` to print each stage, or a function that receives the stage and a rising step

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
    runner = Runner(seed, threads, progress)
    algebra = Presentation(L, runner)
    datum = None if root_datum is None else RootDatum(root_datum)
    given = None if datum is None else to_library(datum)
    subalgebra = algebra.cartan(cartan)
    result = runner.make("result", "chevalley_basis", algebra.handle, subalgebra, given)
    runner.announce("reading the signs of Sage's own Chevalley basis")
    if datum is None:
        found = make("root_datum", "result_root_datum", result)
        datum, convention = from_library(found), Convention(found, *diagram_of(found))
    else:
        convention = Convention.of(datum)
    elements = algebra.from_coordinates(make("matrix", "result_basis", convention.signed(result)))
    return _basis.certified(algebra.field.ring, datum, convention.positive, [elements[i] for i in convention.order()])


def verify_basis(
    L: Any,
    basis: Iterable[Any],
    root_datum: Any = None,
    *,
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
    algebra = Presentation(L, runner)
    roots = None
    if root_datum is not None:
        datum = RootDatum(root_datum)
    elif isinstance(basis, ChevalleyBasis):
        datum, roots = basis.root_datum(), basis._roots
    else:
        raise TypeError("a list of elements needs a root_datum to be checked against")
    convention = Convention.of(datum)
    order, elements = convention.order(roots), list(basis)
    if len(elements) != len(order):
        raise ValueError(f"a basis of type {datum.name()} has {len(order)} elements, not {len(elements)}")
    placed = dict(zip(order, elements))
    coordinates = algebra.coordinates(placed[i] for i in range(len(order)))
    try:
        runner.call("verify_basis", (algebra.handle, coordinates, convention.datum()))
    except NotChevalleyBasisError as error:
        # The message counts in the library's order of the basis, which is not the caller's.
        rows = sorted({int(row) for row in re.findall(r"(?:\brows? |\band |\bX_)(\d+)", str(error))} & set(order))
        legend = ", ".join(f"row {row} is element {order.index(row)}" for row in rows)
        raise NotChevalleyBasisError(f"{error} ({legend} of the given basis)" if rows else str(error)) from None
    return True


def isomorphism(
    L: Any,
    M: Any,
    domain_cartan: Any = None,
    codomain_cartan: Any = None,
    *,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
) -> Isomorphism:
    """Return a certified isomorphism from ``L`` to ``M``, or raise :class:`NotIsomorphicError`.

    Both must be split. The map takes ``domain_cartan`` to ``codomain_cartan``; one that is not given is searched for.
    A list of matrices stands for the Sage Lie algebra that it generates. The rest is as in :func:`chevalley_basis`.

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
    runner = Runner(seed, threads, progress)
    first = Presentation(Presentation(L, runner).parent(), runner)
    second = Presentation(Presentation(M, runner).parent(), runner)
    if first.field.ring is not second.field.ring:
        raise ValueError(f"the algebras are over different fields: {first.field.ring} and {second.field.ring}")
    cartans = first.cartan(domain_cartan), second.cartan(codomain_cartan)
    matrix = runner.make("matrix", "isomorphism", first.handle, cartans[0], second.handle, cartans[1])
    return _morphism.certified(first.parent(), second.parent(), first.basis(), second.from_coordinates(matrix))


def split_cartan_subalgebra(
    L: Any, *, seed: SupportsIndex = 0, threads: SupportsIndex | None = None, progress: Progress = False
) -> tuple[Any, ...]:
    """Return a basis of a split Cartan subalgebra that belongs to a Chevalley basis of ``L``.

    The arguments are as in :func:`chevalley_basis`. Over ``QQ`` the search may end in :class:`GaveUpError`.

    EXAMPLES::

        sage: import chevbas
        sage: x, y = chevbas.split_cartan_subalgebra(chevbas.standard_algebra(GF(2), "G2"))
        sage: x.bracket(y)
        0
    """
    runner = Runner(seed, threads, progress)
    algebra = Presentation(L, runner)
    return tuple(algebra.from_coordinates(runner.make("matrix", "split_cartan_subalgebra", algebra.handle)))


def absolute_type(
    L: Any, *, seed: SupportsIndex = 0, threads: SupportsIndex | None = None, progress: Progress = False
) -> RootDatum:
    """Return the root datum of a reductive algebra over the algebraic closure, whether or not it is split.

    Over ``QQ`` it is simply connected, plus a torus for the centre. The arguments are as in :func:`chevalley_basis`.

    EXAMPLES::

        sage: import chevbas
        sage: chevbas.absolute_type(lie_algebras.cross_product(QQ))
        Root datum A1sc
    """
    runner = Runner(seed, threads, progress)
    return from_library(runner.make("root_datum", "absolute_type", Presentation(L, runner).handle))


def splitting_degree(
    L: Any, *, seed: SupportsIndex = 0, threads: SupportsIndex | None = None, progress: Progress = False
) -> Any:
    """Return the degree of the least extension of its finite field over which a reductive algebra is split.

    The arguments are as in :func:`chevalley_basis`.

    EXAMPLES::

        sage: import chevbas
        sage: E = MatrixSpace(GF(7), 6).basis()
        sage: chevbas.splitting_degree([E[i, i + 1] - E[i + 1, i] for i in range(5)])
        2
    """
    runner, degree = Runner(seed, threads, progress), c_size_t()
    runner.call("splitting_degree", (Presentation(L, runner).handle,), byref(degree))
    return ZZ(degree.value)
