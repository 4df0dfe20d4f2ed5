"""The public functions about the Chevalley group: its elements as automorphisms, and as words."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, SupportsIndex

from .._group import AutomorphismWord, Group, Letter
from .._library import Handle
from .._numbers import Matrix, number
from .._runner import Progress, Runner
from ._maps import Isomorphism, certified
from ._matrices import MatrixAlgebra
from ._quotient import QuotientAlgebra, algebra_of
from ._solve import solved


def _group(
    L: Any, cartan: Any, root_datum: Any, characteristic: SupportsIndex | None, runner: Runner
) -> tuple[MatrixAlgebra | QuotientAlgebra, Group]:
    algebra = algebra_of(L, characteristic, runner)
    result, _, convention = solved(algebra, cartan, root_datum)
    return algebra, Group(
        algebra, result, convention, lambda scalars: [number(t, algebra.characteristic) for t in scalars]
    )


def _value(algebra: MatrixAlgebra | QuotientAlgebra, group: Group, word: Handle) -> Isomorphism:
    return certified(Isomorphism, algebra, algebra, group.images(word))


def automorphism_word(
    L: Any,
    cartan: Any,
    f: Any,
    *,
    root_datum: Any = None,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
    primes: Iterable[SupportsIndex] = (),
) -> AutomorphismWord:
    """Return the normal form of the automorphism ``f``: root elements, a torus element and a diagram symmetry.

    ``f`` is an :class:`Isomorphism`, a matrix like its ``matrix()``, whose columns are the images, or a linear
    function, which is called on a basis. A map that is no automorphism raises ``ValueError``, and an automorphism that
    is no such product ``OutsideGroupError``. Equal automorphisms give equal records.

    Roots are counted from 0 along ``B.positive + B.negative``, where ``B`` is what :func:`chevalley_basis` returns for
    ``L``, ``cartan``, ``root_datum`` and the same keywords. ``cartan`` may be ``None``.
    """
    algebra, group = _group(L, cartan, root_datum, characteristic, Runner(seed, threads, progress, primes))
    if isinstance(f, Isomorphism):
        rows = algebra.coordinates(f._map.images(algebra.basis()))
    elif callable(f):
        rows = algebra.coordinates([f(x) for x in algebra.basis()])
    else:
        rows = group.from_columns(f, algebra.basis())
    return group.automorphism_word(rows)


def conjugating_word(
    L: Any,
    cartan: Any,
    other_cartan: Any,
    *,
    root_datum: Any = None,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
    primes: Iterable[SupportsIndex] = (),
) -> list[Letter]:
    """Return a word in root elements that takes ``cartan`` to the split Cartan subalgebra ``other_cartan``.

    For some types in characteristic 2 the two need not be conjugate, which ``OutsideGroupError`` proves.
    The other arguments are as in :func:`automorphism_word`.
    """
    _, group = _group(L, cartan, root_datum, characteristic, Runner(seed, threads, progress, primes))
    return group.conjugating_word(other_cartan)


def word_value(
    L: Any,
    cartan: Any,
    word: Any,
    *,
    root_datum: Any = None,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
    primes: Iterable[SupportsIndex] = (),
) -> Isomorphism:
    """Return the automorphism of a list of pairs ``(i, t)``, or of an :class:`AutomorphismWord`.

    The pair is the root element exp(t ad X_i), and the first pair acts first.
    The other arguments are as in :func:`automorphism_word`.
    """
    algebra, group = _group(L, cartan, root_datum, characteristic, Runner(seed, threads, progress, primes))
    return _value(algebra, group, group.word(word))


def word_matrix(
    L: Any,
    cartan: Any,
    word: Any,
    *,
    root_datum: Any = None,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
    primes: Iterable[SupportsIndex] = (),
) -> Matrix:
    """For an algebra of matrices, return an invertible g such that the word takes each y to g^-1 y g.

    If none is found, as when the word does not keep the representation, the call raises ``NotImplementedError``.
    The arguments are as in :func:`word_value`.
    """
    _, group = _group(L, cartan, root_datum, characteristic, Runner(seed, threads, progress, primes))
    return group.matrix(group.word(word))


def root_element(
    L: Any,
    cartan: Any,
    root: SupportsIndex,
    scalar: Any,
    *,
    root_datum: Any = None,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
    primes: Iterable[SupportsIndex] = (),
) -> Isomorphism:
    """Return exp(t ad X_i) for the index i of a root and a scalar t, with divided powers reduced from the integers.

    The other arguments are as in :func:`automorphism_word`.
    """
    algebra, group = _group(L, cartan, root_datum, characteristic, Runner(seed, threads, progress, primes))
    return _value(algebra, group, group.word([(root, scalar)]))


def torus_element(
    L: Any,
    cartan: Any,
    scalars: Iterable[Any],
    *,
    root_datum: Any = None,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
    primes: Iterable[SupportsIndex] = (),
) -> Isomorphism:
    """Return the automorphism that fixes the Cartan subalgebra and multiplies ``B.positive[i]`` by ``scalars[i]``.

    There is one nonzero scalar for each simple root. The other arguments are as in :func:`automorphism_word`.
    """
    algebra, group = _group(L, cartan, root_datum, characteristic, Runner(seed, threads, progress, primes))
    return _value(algebra, group, group.torus_element(scalars))


def weyl_element(
    L: Any,
    cartan: Any,
    root: SupportsIndex,
    *,
    root_datum: Any = None,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
    primes: Iterable[SupportsIndex] = (),
) -> Isomorphism:
    """Return the Weyl element for the index of a root a, which is the word (a, 1), (-a, -1), (a, 1).

    The other arguments are as in :func:`automorphism_word`.
    """
    algebra, group = _group(L, cartan, root_datum, characteristic, Runner(seed, threads, progress, primes))
    return _value(algebra, group, group.weyl_element(root))


def diagram_element(
    L: Any,
    cartan: Any,
    permutation: Iterable[SupportsIndex],
    *,
    root_datum: Any = None,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
    primes: Iterable[SupportsIndex] = (),
) -> Isomorphism:
    """Return the automorphism that takes ``B.positive[i]`` to ``B.positive[permutation[i]]`` for each simple root i.

    It permutes ``B.negative`` likewise. The other arguments are as in :func:`automorphism_word`.
    """
    algebra, group = _group(L, cartan, root_datum, characteristic, Runner(seed, threads, progress, primes))
    return _value(algebra, group, group.diagram_element(permutation))
