"""Chevalley Lie algebras in disguise, held as a caller holds them: in plain buffers."""

from __future__ import annotations

from dataclasses import dataclass
from random import Random

from binding import Field, Handle, Library, Q

Integers = list[list[int]]


@dataclass(frozen=True)
class Case:
    """A dense table and a basis of H, with `field.width` bytes an entry."""

    name: str
    field: Field
    dimension: int
    table: bytearray
    cartan: bytearray

    def matrix(self, library: Library, field: Handle, entries: bytearray) -> Handle:
        return library.matrix(field, self.dimension, entries, self.field.width)

    def load(self, library: Library, field: Handle) -> Handle:
        return library.make("algebra", "algebra_new_dense", self.matrix(library, field, self.table))


def isogeny_types(kind: str) -> list[str]:
    """The name of a root datum for each lattice between the roots and the weights of a simple type."""
    letter, n = kind[0], int(kind[1:])
    if kind in ("E8", "F4", "G2"):
        return [kind]
    between = []
    if letter == "A":
        between = [index for index in range(2, n + 1) if (n + 1) % index == 0]
    elif letter == "D":
        between = [1] if n % 2 else [1, n - 1, n]
    return [f"{kind}sc", f"{kind}ad", *(f"{kind}({label})" for label in between)]


def identity(size: int) -> Integers:
    return [[int(i == j) for j in range(size)] for i in range(size)]


def unimodular(size: int, steps: int, rng: Random) -> tuple[Integers, Integers]:
    """A matrix and its inverse. Each step adds a random row to another, or subtracts it."""
    forth, back = identity(size), identity(size)
    for _ in range(steps if size > 1 else 0):
        (i, j), sign = rng.sample(range(size), 2), rng.choice((-1, 1))
        forth[i] = [a + sign * b for a, b in zip(forth[i], forth[j])]
        for row in back:
            row[j] -= sign * row[i]
    return forth, back


def random_basis(library: Library, field: Field, size: int, seed: int) -> Handle:
    """Dense over a finite field, and 3 * size row operations over Q."""
    handle = library.field(field)
    if field == Q:
        return library.matrix_of_rows(handle, unimodular(size, 3 * size, Random(seed))[0])
    return library.make("matrix", "matrix_new_random_basis", handle, size, library.options(seed))


def standard_cartan(library: Library, field: Handle, name: str) -> Handle:
    """The rows h_1..h_n of the standard table."""
    datum = library.datum(name)
    roots, rank = library.size("root_datum_root_count", datum), library.size("root_datum_rank", datum)
    return library.matrix_of_rows(field, [[0] * roots + row for row in identity(rank)])


def cartan_in_basis(library: Library, field: Handle, name: str, basis: Handle) -> Handle:
    inverse = library.make("matrix", "matrix_inverse", basis, None)
    return library.product(standard_cartan(library, field, name), inverse)


def disguised(library: Library, name: str, field: Field, seed: int = 0) -> Case:
    """The algebra of a root datum in a random basis, with a random basis of H."""
    handle = library.field(field)
    standard = library.standard(handle, name)
    dimension = library.dimension(standard)
    basis = random_basis(library, field, dimension, 2 * seed + 1)
    cartan = cartan_in_basis(library, handle, name, basis)
    cartan = library.product(random_basis(library, field, library.size("matrix_rows", cartan), 2 * seed + 2), cartan)
    table = library.table(library.change_basis(standard, basis), field.width)
    return Case(name, field, dimension, table, library.entries(cartan, field.width))
