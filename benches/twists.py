"""Forms over Q that are twisted by large primes, each after a dense change of basis."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from itertools import product
from random import Random

from binding import Handle, Library
from exact import derivations
from presentations import changed, doubled, flat, of_diagonal_form, of_matrices, small_invertible

DIGITS = 12


def is_prime(n: int) -> bool:
    """Miller and Rabin's test, for an odd n above 17. These bases decide it up to 14 digits."""
    twos = ((n - 1) & (1 - n)).bit_length() - 1
    odd = (n - 1) >> twos
    return all(
        pow(base, odd, n) == 1 or any(pow(base, odd << i, n) == n - 1 for i in range(twos))
        for base in (2, 3, 5, 7, 11, 13, 17)
    )


def prime(rng: Random, is_wanted: Callable[[int], bool] = lambda _: True) -> int:
    """A prime that is 1 modulo 4."""
    while True:
        candidate = 4 * rng.randrange(10 ** (DIGITS - 1) // 4, 10**DIGITS // 4) + 1
        if is_prime(candidate) and is_wanted(candidate):
            return candidate


def is_square(p: int, a: int) -> bool:
    return pow(a, p // 2, p) == 1


def split_pair(rng: Random) -> tuple[int, int]:
    """Primes whose quaternion algebra is split: each is a square modulo the other, and both are 1 modulo 4."""
    p = prime(rng)
    return p, prime(rng, partial(is_square, p))


def disguised(library: Library, algebra: Handle, rng: Random) -> Handle:
    """A table alone, with no matrices behind it."""
    moved = changed(library, algebra, small_invertible(library.dimension(algebra), rng))
    return library.make("algebra", "algebra_new_dense", library.make("matrix", "algebra_table", moved))


def twisted_orthogonal(library: Library, name: str, rng: Random) -> Handle:
    """so of a sum of norm forms (1, -p, -q, pq) of split quaternions, scaled by primes, and of smaller split forms."""
    n = int(name[2:])
    form: list[int] = []
    while len(form) < n:
        (p, q), scale = split_pair(rng), prime(rng)
        block = [1, -p, -q, p * q] if n - len(form) > 2 else [1, -1]
        form += [scale * entry for entry in block]
    return disguised(library, of_diagonal_form(library, form[:n]), rng)


def twisted_octonions(library: Library, _name: str, rng: Random) -> Handle:
    """The derivations of the octonions (p, -q, r). They are split, since their norm form is indefinite."""
    table, _ = doubled(*doubled(*doubled([[[1]]], [[1]], prime(rng)), -prime(rng)), prime(rng))
    return disguised(library, of_matrices(library, 8, derivations(table)), rng)


def cyclic_algebra(library: Library, generator: list[list[int]], galois: list[list[int]], scalar: int) -> Handle:
    """sl1 of the algebra K + K u + ... with u^n = scalar, acting on itself.

    The two matrices are those of a generator of K with trace 0, and of the automorphism by which u acts on K.
    """
    n = len(generator)
    cells = list(product(range(n), repeat=2))
    x = flat(n * n, *((n * k + i, n * k + j, generator[i][j]) for k in range(n) for i, j in cells))
    steps = [(k, (k + 1) % n, scalar if k == n - 1 else 1) for k in range(n)]
    u = flat(n * n, *((n * k + i, n * m + j, c * galois[i][j]) for k, m, c in steps for i, j in cells))
    return of_matrices(library, n * n, [x, u])


def cyclic(library: Library, name: str, rng: Random, *, split: bool) -> Handle:
    """sl1 of the quaternions (p, q) for "sl2", or of a cyclic algebra over the real field of conductor 9 for "sl3".

    The scalar is a product of two primes. It is a norm if both split in the field, and is none if both stay prime.
    """
    if name == "sl2":
        p = prime(rng)
        q, r = (prime(rng, lambda q: is_square(p, q) == split) for _ in range(2))
        algebra = cyclic_algebra(library, [[0, 1], [p, 0]], [[1, 0], [0, -1]], q * r)
    else:
        # The generator has x^3 = 3x - 1, and the automorphism takes it to x^2 - 2.
        q, r = (prime(rng, lambda q: (q % 9 in (1, 8)) == split) for _ in range(2))
        algebra = cyclic_algebra(
            library, [[0, 1, 0], [0, 0, 1], [-1, 3, 0]], [[1, 0, 0], [-2, 0, 1], [4, -1, -1]], q * r
        )
    return disguised(library, algebra, rng)


def split_over_reals(library: Library, name: str, rng: Random) -> Handle:
    """sl1 of a division algebra, or so of the norm form of indefinite division quaternions and of hyperbolic planes."""
    if name.startswith("sl"):
        return cyclic(library, name, rng, split=False)
    p = prime(rng)
    q = prime(rng, lambda q: not is_square(p, q))
    form = [1, -p, -q, p * q] + [(-1) ** i for i in range(int(name[2:]) - 4)]
    return disguised(library, of_diagonal_form(library, form), rng)
