"""Lie algebras over Q, in the bases in which people meet them. Every builder draws from the given generator."""

from __future__ import annotations

from itertools import combinations_with_replacement, product
from math import isqrt
from random import Random

from binding import Handle, Library, Q, Rows
from exact import Table, absolute_determinant, derivations, echelon, in_basis
from inputs import Integers, identity, unimodular


def standard(library: Library, name: str, _rng: Random) -> Handle:
    return library.standard(library.field(Q), name)


def changed(library: Library, algebra: Handle, basis: Rows) -> Handle:
    return library.change_basis(algebra, library.matrix_of_rows(library.field(Q), basis))


def permuted(library: Library, name: str, rng: Random) -> Handle:
    algebra = standard(library, name, rng)
    rows = identity(library.dimension(algebra))
    rng.shuffle(rows)
    scales = [rng.choice((-1, 1)) * rng.randint(1, 9) for _ in rows]
    return changed(library, algebra, [[scale * entry for entry in row] for scale, row in zip(scales, rows)])


def sheared(library: Library, name: str, rng: Random, *, steps: int) -> Handle:
    """After `steps` row operations for each dimension."""
    algebra = standard(library, name, rng)
    d = library.dimension(algebra)
    return changed(library, algebra, unimodular(d, steps * d, rng)[0])


def small_invertible(size: int, rng: Random) -> Integers:
    """Entries from -2 to 2, and a determinant other than 0, 1 and -1."""
    while True:
        matrix = [[rng.randint(-2, 2) for _ in range(size)] for _ in range(size)]
        if absolute_determinant(matrix) > 1:
            return matrix


def dense(library: Library, name: str, rng: Random) -> Handle:
    algebra = standard(library, name, rng)
    return changed(library, algebra, small_invertible(library.dimension(algebra), rng))


def cleared(library: Library, name: str, rng: Random) -> Handle:
    """A dense change, scaled by its determinant so that the table has no denominators."""
    algebra = standard(library, name, rng)
    basis = small_invertible(library.dimension(algebra), rng)
    determinant = absolute_determinant(basis)
    return changed(library, algebra, [[determinant * entry for entry in row] for row in basis])


def two_sided(library: Library, name: str, rng: Random) -> Handle:
    """In the basis A B^-1, for two dense matrices."""
    algebra = standard(library, name, rng)
    d, field = library.dimension(algebra), library.field(Q)
    left, right = (library.matrix_of_rows(field, small_invertible(d, rng)) for _ in range(2))
    return library.change_basis(algebra, library.product(left, library.make("matrix", "matrix_inverse", right, None)))


def flat(size: int, *entries: tuple[int, int, int]) -> list[int]:
    """The sum of the entries (row, column, value), as a matrix in one row."""
    matrix = [0] * (size * size)
    for i, j, value in entries:
        matrix[i * size + j] += value
    return matrix


def classical_basis(name: str) -> tuple[int, Integers]:
    """The size n and a basis of "sl<n>", "so<n>" or "sp<n>", for antidiagonal forms."""
    family, n = name[:2], int(name[2:])
    if family == "sl":
        diagonal = [flat(n, (i, i, 1), (i + 1, i + 1, -1)) for i in range(n - 1)]
        return n, [flat(n, (i, j, 1)) for i, j in product(range(n), repeat=2) if i != j] + diagonal
    # The elements are J S for the form J, with S skew for so and symmetric for sp.
    symmetry = 1 if family == "sp" else -1
    sign = [-1 if family == "sp" and 2 * i >= n else 1 for i in range(n)]
    pairs = combinations_with_replacement(range(n), 2)
    basis = [flat(n, (n - 1 - i, j, sign[i]), (n - 1 - j, i, symmetry * sign[j])) for i, j in pairs if i != j]
    return n, basis + [flat(n, (n - 1 - i, i, 1)) for i in range(n) if family == "sp"]


def of_matrices(library: Library, size: int, generators: Rows) -> Handle:
    matrices = library.matrix_of_rows(library.field(Q), generators)
    return library.make("algebra", "algebra_new_from_matrices", matrices, size, None)


def generated(library: Library, name: str, rng: Random, *, count: int) -> Handle:
    """From combinations of the basis with coefficients from -2 to 2, drawn until they generate the whole algebra."""
    size, basis = classical_basis(name)
    while True:
        weights = [[rng.randint(-2, 2) for _ in basis] for _ in range(count)]
        generators = [[sum(w * entry for w, entry in zip(row, column)) for column in zip(*basis)] for row in weights]
        algebra = of_matrices(library, size, generators)
        if library.dimension(algebra) == len(basis):
            return algebra


def conjugated(library: Library, name: str, rng: Random, *, reduced: bool) -> Handle:
    """A conjugate of a classical algebra, in its reduced echelon basis or in the conjugates of the usual basis."""
    size, basis = classical_basis(name)
    by = small_invertible(size, rng)
    # The reduced form of (by | 1) is (1 | by^-1).
    inverse = [row[size:] for row in echelon([left + right for left, right in zip(by, identity(size))])]
    cells = list(product(range(size), repeat=2))
    images = [
        [sum(by[i][k] * c * inverse[m][j] for (k, m), c in zip(cells, matrix) if c) for i, j in cells]
        for matrix in basis
    ]
    return of_matrices(library, size, echelon(images) if reduced else images)


def orthogonal(library: Library, name: str, rng: Random, *, moves: int) -> Handle:
    """so of a diagonal form that is split: 1, -1, 1, ... after some moves for each dimension.

    A move replaces the entries a, b by c and abc, for a value c of ax^2 + by^2. It keeps the isometry class.
    """
    n = int(name[2:])
    form = [(-1) ** i for i in range(n)]
    for _ in range(moves * n):
        i, j = rng.sample(range(n), 2)
        value = form[i] * rng.randint(1, 2) ** 2 + form[j] * rng.randint(1, 2) ** 2
        pair = square_free(value), square_free(form[i] * form[j] * value)
        if value and max(map(abs, pair)) <= 30:
            form[i], form[j] = pair
    rng.shuffle(form)
    return of_diagonal_form(library, form)


def of_diagonal_form(library: Library, form: list[int]) -> Handle:
    n = len(form)
    return of_matrices(library, n, [flat(n, (i, j, form[j]), (j, i, -form[i])) for j in range(n) for i in range(j)])


def square_free(value: int) -> int:
    return value // max((root**2 for root in range(1, isqrt(abs(value)) + 1) if value % root**2 == 0), default=1)


def matrix_table(n: int) -> Table:
    units = list(product(range(n), repeat=2))
    return [[flat(n, (i, m, int(j == k))) for k, m in units] for i, j in units]


def doubled(table: Table, bar: Integers, square: int) -> tuple[Table, Integers]:
    """The Cayley-Dickson double of an algebra and of its conjugation `bar`, whose rows are the images of the basis.

    The product is (a, b)(c, d) = (ac + square * bar(d) b, da + b bar(c)).
    """
    n, zero = len(table), [0] * len(table)

    def times(x: list[int], y: list[int]) -> list[int]:
        return [sum(x[i] * y[j] * table[i][j][k] for i, j in product(range(n), repeat=2)) for k in range(n)]

    unit = identity(n)
    top = [[table[i][j] + zero for j in range(n)] + [zero + table[j][i] for j in range(n)] for i in range(n)]
    bottom = [
        [zero + times(b, c) for c in bar] + [[square * entry for entry in times(d, b)] + zero for d in bar]
        for b in unit
    ]
    return top + bottom, [row + zero for row in bar] + [zero + [-entry for entry in row] for row in unit]


def product_table(library: Library, name: str) -> Table:
    """For "M<n>", a root datum, or the split octonions as the double of M2 ("O(M2)") or of the quaternions ("O(H)")."""
    if name == "O(M2)":
        return doubled(matrix_table(2), [[0, 0, 0, 1], [0, -1, 0, 0], [0, 0, -1, 0], [1, 0, 0, 0]], 1)[0]
    if name == "O(H)":
        return doubled(*doubled(*doubled([[[1]]], [[1]], -1), -1), 1)[0]
    if name.startswith("M"):
        return matrix_table(int(name[1:]))
    algebra = library.standard(library.field(Q), name)
    d, entries = library.dimension(algebra), iter(memoryview(library.table(algebra, Q.width)).cast("q"))
    return [[[next(entries) for _ in range(d)] for _ in range(d)] for _ in range(d)]


def derived(library: Library, name: str, rng: Random, *, steps: int) -> Handle:
    """The derivations of an algebra, after `steps` row operations on its basis for each dimension."""
    table = product_table(library, name)
    size = len(table)
    return of_matrices(library, size, derivations(in_basis(table, *unimodular(size, steps * size, rng))))
