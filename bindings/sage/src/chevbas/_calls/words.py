"""The public functions about the Chevalley group: its elements as automorphisms, and as words."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, SupportsIndex

from .._basis import Basis
from .._group import AutomorphismWord, Group, Letter
from .._host import Host, Isomorphism
from .._public import public
from .._runner import Progress, Runner
from .._solving import given, solved


def _group(
    host: Host, L: Any, cartan: Any, root_datum: Any, characteristic: SupportsIndex | None, runner: Runner
) -> Group:
    """No other argument has a say in the field, since the basis must be that of `chevalley_basis`."""
    if isinstance(cartan, Basis) and not isinstance(cartan, host.ChevalleyBasis):
        raise TypeError("a basis from chevbas.plain has other signs than one for Sage; use it where it came from")
    L, elements = host.over_one_field(characteristic, L, cartan)
    algebra = host.algebra(L, characteristic, runner)
    if isinstance(cartan, Basis):
        return Group(host, algebra, given(host, algebra, cartan, list(elements), root_datum))
    if root_datum is not None and cartan is not None:
        # A basis of the whole algebra spans no Cartan subalgebra, unless there are no roots.
        elements = list(algebra.cartan_elements(elements))
        if host.RootDatum(root_datum)._roots and algebra.is_basis(elements):
            return Group(host, algebra, given(host, algebra, elements, elements, root_datum))
    return Group(host, algebra, solved(host, algebra, L, elements, root_datum))


@public
def automorphism_word(
    host: Host,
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

    Roots are counted from 0 along ``B.positive + B.negative`` for a Chevalley basis ``B``. Pass that basis as
    ``cartan``, and store it with the word: it is a :class:`ChevalleyBasis`, or elements and a ``root_datum`` as for
    :func:`verify_basis`. For a Cartan subalgebra or ``None``, ``B`` is what :func:`chevalley_basis` returns for ``L``,
    ``cartan``, ``root_datum`` and the same keywords.

    EXAMPLES::

        sage: import chevbas
        sage: L = LieAlgebra(QQ, cartan_type="A1"); e, f, h = L.gens()
        sage: chevbas.automorphism_word(L, [h], chevbas.torus_element(L, [h], [3]))
        AutomorphismWord(word=[], torus=(3,), diagram=(0,))
    """
    group = _group(host, L, cartan, root_datum, characteristic, Runner(seed, threads, progress, primes))
    return group.automorphism_word(f)


@public
def conjugating_word(
    host: Host,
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

    A :class:`ChevalleyBasis` stands for its Cartan subalgebra.
    For some types in characteristic 2 the two need not be conjugate, which ``OutsideGroupError`` proves.
    The other arguments are as in :func:`automorphism_word`.

    EXAMPLES::

        sage: import chevbas
        sage: L = LieAlgebra(QQ, cartan_type="A1"); e, f, h = L.gens()
        sage: word = chevbas.conjugating_word(L, [h], [e + f])
        sage: chevbas.word_value(L, [h], word)(h) in (e + f, -e - f)
        True
    """
    group = _group(host, L, cartan, root_datum, characteristic, Runner(seed, threads, progress, primes))
    return group.conjugating_word(other_cartan)


@public
def word_value(
    host: Host,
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

    The pair is the root element exp(t ad X_i), and the first pair acts first. A root is its index i, or its
    coefficients on the simple roots. The other arguments are as in :func:`automorphism_word`.

    EXAMPLES::

        sage: import chevbas
        sage: L = LieAlgebra(QQ, cartan_type="A1"); e, f, h = L.gens()
        sage: chevbas.word_value(L, [h], [(0, 1), (1, -1), (0, 1)])(h) == -h
        True
    """
    group = _group(host, L, cartan, root_datum, characteristic, Runner(seed, threads, progress, primes))
    return group.value(group.word(word))


@public
def word_matrix(
    host: Host,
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
) -> Any:
    """For an algebra of matrices, return an invertible g such that the word takes each y to g^-1 y g.

    If none is found, as when the word does not keep the representation, the call raises ``NotImplementedError``.
    The arguments are as in :func:`word_value`.

    EXAMPLES::

        sage: import chevbas
        sage: L = [matrix(QQ, [[0, 1], [0, 0]]), matrix(QQ, [[0, 0], [1, 0]])]
        sage: x, h, y = chevbas.chevalley_basis(L)
        sage: g = chevbas.word_matrix(L, None, [(0, 1)])
        sage: ~g * y * g == y + h - x
        True
    """
    group = _group(host, L, cartan, root_datum, characteristic, Runner(seed, threads, progress, primes))
    return group.matrix(group.word(word))


@public
def root_element(
    host: Host,
    L: Any,
    cartan: Any,
    root: Any,
    scalar: Any,
    *,
    root_datum: Any = None,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
    primes: Iterable[SupportsIndex] = (),
) -> Isomorphism:
    """Return exp(t ad X_a) for a root a and a scalar t, with divided powers reduced from the integers.

    The root is given by its index, or by its coefficients on the simple roots.
    The other arguments are as in :func:`automorphism_word`.

    EXAMPLES::

        sage: import chevbas
        sage: L = LieAlgebra(QQ, cartan_type="A1"); e, f, h = L.gens()
        sage: x, k, y = chevbas.chevalley_basis(L, [h])
        sage: chevbas.root_element(L, [h], 0, 3)(y) == y + 3 * k - 9 * x
        True
    """
    group = _group(host, L, cartan, root_datum, characteristic, Runner(seed, threads, progress, primes))
    return group.value(group.word([(root, scalar)]))


@public
def torus_element(
    host: Host,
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

    EXAMPLES::

        sage: import chevbas
        sage: L = chevbas.standard_algebra(GF(5), "A2"); B = chevbas.chevalley_basis(L)
        sage: chevbas.torus_element(L, None, [2, 3])(B.positive[1]) == 3 * B.positive[1]
        True
    """
    group = _group(host, L, cartan, root_datum, characteristic, Runner(seed, threads, progress, primes))
    return group.value(group.torus_element(scalars))


@public
def weyl_element(
    host: Host,
    L: Any,
    cartan: Any,
    root: Any,
    *,
    root_datum: Any = None,
    characteristic: SupportsIndex | None = None,
    seed: SupportsIndex = 0,
    threads: SupportsIndex | None = None,
    progress: Progress = False,
    primes: Iterable[SupportsIndex] = (),
) -> Isomorphism:
    """Return the Weyl element of a root a, which is the word (a, 1), (-a, -1), (a, 1).

    The arguments are as in :func:`root_element`.

    EXAMPLES::

        sage: import chevbas
        sage: L = chevbas.standard_algebra(GF(5), "A2"); B = chevbas.chevalley_basis(L)
        sage: chevbas.weyl_element(L, None, 0)(B.positive[0]) == -B.negative[0]
        True
    """
    group = _group(host, L, cartan, root_datum, characteristic, Runner(seed, threads, progress, primes))
    return group.value(group.weyl_element(root))


@public
def diagram_element(
    host: Host,
    L: Any,
    cartan: Any,
    permutation: Iterable[Any],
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

    EXAMPLES::

        sage: import chevbas
        sage: L = chevbas.standard_algebra(GF(5), "A2"); B = chevbas.chevalley_basis(L)
        sage: chevbas.diagram_element(L, None, [1, 0])(B.positive[0]) == B.positive[1]
        True
    """
    group = _group(host, L, cartan, root_datum, characteristic, Runner(seed, threads, progress, primes))
    return group.value(group.diagram_element(permutation))
