"""Lie algebras that are given by a few generators, held as a caller holds them: in plain buffers."""

from __future__ import annotations

from array import array
from dataclasses import dataclass
from itertools import chain
from random import Random

from binding import Field, Handle, Library, Q
from inputs import Case, Integers, disguised, random_basis
from presentations import classical_basis, flat


@dataclass(frozen=True)
class Generators:
    """Matrices of `size` rows, or vectors of an `ambient` algebra, that generate an algebra of this `dimension`."""

    field: Field
    size: int
    dimension: int
    entries: bytearray
    ambient: Case | None = None

    def close(self, library: Library, field: Handle, ambient: Handle | None) -> Handle:
        if ambient is None:
            matrices = library.matrix(field, self.size**2, self.entries, self.field.width)
            return library.make("algebra", "algebra_new_from_matrices", matrices, self.size, None)
        vectors = library.matrix(field, self.size, self.entries, self.field.width)
        return library.make("algebra", "algebra_subalgebra", ambient, vectors, None)


def packed(field: Field, rows: Integers) -> bytearray:
    """Integers over Q, or the codes of elements of a field with at most 256 of them."""
    entries = chain.from_iterable(rows)
    return bytearray(array("q", entries)) if field == Q else bytearray(entries)


def random_rows(field: Field, count: int, length: int, seed: int) -> bytearray:
    """Uniform entries over a finite field, and entries from -3 to 3 over Q."""
    rng, values = Random(seed), range(-3, 4) if field == Q else range(field.order)
    return packed(field, [rng.choices(values, k=length) for _ in range(count)])


def conjugate(library: Library, given: Generators) -> Generators:
    field, size, width = library.field(given.field), given.size, given.field.width
    forth = random_basis(library, given.field, size, 1)
    back = library.make("matrix", "matrix_inverse", forth, None)
    entries, step = bytearray(), size * size * width
    for start in range(0, len(given.entries), step):
        matrix = library.matrix(field, size, given.entries[start : start + step], width)
        entries += library.entries(library.product(library.product(forth, matrix), back), width)
    return Generators(given.field, size, given.dimension, entries)


def combinations(library: Library, field: Field, size: int, basis: bytearray, count: int, seed: int) -> Generators:
    """Random combinations of a basis of matrices."""
    handle = library.field(field)
    d = len(basis) // field.width // size**2
    weights = library.matrix(handle, d, random_rows(field, count, d, seed), field.width)
    matrices = library.product(weights, library.matrix(handle, size**2, basis, field.width))
    return Generators(field, size, d, library.entries(matrices, field.width))


def adjoint(library: Library, seed: int, *, name: str, field: Field, count: int, dense: bool) -> Generators:
    """Random elements of the adjoint representation, on the standard basis or on a random one."""
    algebra = library.standard(library.field(field), name)
    # The d^2 entries of the table that belong to one basis vector are its adjoint matrix.
    given = combinations(library, field, library.dimension(algebra), library.table(algebra, field.width), count, seed)
    return conjugate(library, given) if dense else given


def general_linear(_library: Library, seed: int, *, size: int, field: Field) -> Generators:
    return Generators(field, size, size**2, random_rows(field, 2, size**2, seed))


def orthogonal(library: Library, seed: int, *, size: int, field: Field) -> Generators:
    """Three random elements of a random conjugate of the split so, over a prime field."""
    basis = [[entry % field.p for entry in matrix] for matrix in classical_basis(f"so{size}")[1]]
    return conjugate(library, combinations(library, field, size, packed(field, basis), 3, seed))


def subalgebra(library: Library, seed: int, *, name: str, field: Field) -> Generators:
    """Three random vectors of a dense table."""
    case = disguised(library, name, field)
    return Generators(field, case.dimension, case.dimension, random_rows(field, 3, case.dimension, seed), case)


def banded(_library: Library, _seed: int, *, size: int) -> Generators:
    """Two generators of sl over Q, with small entries on three diagonals."""
    upper = [(i - 1, i, 1 + i % 3) for i in range(1, size)] + [(i - 1, i + 2, i % 2) for i in range(1, size - 2)]
    lower = [(i, i - 1, 1 + i**2 % 7) for i in range(1, size)]
    return Generators(Q, size, size**2 - 1, packed(Q, [flat(size, *upper), flat(size, *lower)]))
