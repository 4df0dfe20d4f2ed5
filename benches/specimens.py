"""A model over a field and in a shape, with everything that a call may take as an argument."""

from __future__ import annotations

from collections.abc import Sequence
from ctypes import c_int32, c_size_t, create_string_buffer
from dataclasses import dataclass, replace
from functools import cached_property
from random import Random
from typing import NamedTuple

from binding import Handle, Library, Refused
from families import Entries, Matrix, Model
from inputs import unimodular

SHAPES = ("sparse", "dense", "generators")
LETTERS = 20


class Absent(Exception):
    """The specimen has no such part, so a call that takes it does not apply."""


class Scalars(NamedTuple):
    """GF(p), Q, or Q(i)."""

    p: int
    has_i: bool = False

    @property
    def width(self) -> int:
        """The bytes of a number in a caller's buffer."""
        return next(width for width in (1, 2, 4, 8, 16) if self.p <= 256**width) if self.p else 8

    def handle(self, library: Library) -> Handle:
        degree, modulus = (2, b"1 0 1") if self.has_i else (1, None)
        return library.make("field", "field_new_text", str(self.p).encode(), degree, modulus, None)

    def text(self, value: int, turns: int = 0) -> str:
        """The integer, which over Q(i) is multiplied by i^turns."""
        if not self.has_i:
            return str(value)
        signed = value if turns % 4 < 2 else -value
        return f"0 {signed}" if turns % 2 else f"{signed} 0"

    def matrix(self, library: Library, rows: int, cols: int, texts: dict[tuple[int, int], str]) -> Handle:
        """The other entries are 0."""
        cells = [self.text(0)] * (rows * cols)
        for (row, col), text in texts.items():
            cells[row * cols + col] = text
        return library.make("matrix", "matrix_new_text", self.handle(library), rows, cols, " ".join(cells).encode())

    def of_rows(self, library: Library, rows: Sequence[Sequence[int]]) -> Handle:
        texts = {(i, j): self.text(value) for i, row in enumerate(rows) for j, value in enumerate(row) if value}
        return self.matrix(library, len(rows), len(rows[0]), texts)

    def of_matrices(self, library: Library, size: int, matrices: Sequence[Matrix]) -> Handle:
        """A row for each matrix. Over Q(i), every other one is multiplied by i."""
        texts = {
            (row, i * size + j): self.text(value, row % 2)
            for row, matrix in enumerate(matrices)
            for (i, j), value in matrix.items()
        }
        return self.matrix(library, len(matrices), size * size, texts)

    def sparse_arguments(self, library: Library, d: int, entries: Entries, turns: Sequence[int] = ()) -> list[object]:
        """Those of chevbas_algebra_new_sparse. Over Q(i), the basis vector b_j is multiplied by i^turns[j]."""
        turns = turns or [0] * d
        kept = {place: value for place, value in entries.items() if not self.p or value % self.p}
        texts = [self.text(value, turns[i] + turns[j] - turns[k]) for (i, j, k), value in kept.items()]
        values = self.matrix(library, 1, len(kept), {(0, column): text for column, text in enumerate(texts)})
        return [d, len(kept), indices([index for place in kept for index in place]), values]


def indices(values: Sequence[int]) -> object:
    return (c_size_t * len(values))(*values)


def input_size(model: Model, shape: str) -> int:
    """The number of entries that the caller hands over."""
    if shape == "sparse":
        return len(model.entries)
    return model.dimension**3 if shape == "dense" else len(model.generators) * model.size**2


@dataclass
class Specimen:
    """The parts are made on first use, under these options.

    A sparse table has the model's basis in a random order, and over Q(i) some vectors are multiplied by i. A dense
    table is the sparse one in a random basis.
    """

    library: Library
    options: Handle
    model: Model
    shape: str
    scalars: Scalars
    seed: int = 0

    def make(self, kind: str, name: str, *arguments: object) -> Handle:
        return self.library.make(kind, name, *arguments, self.options)

    @cached_property
    def field(self) -> Handle:
        return self.scalars.handle(self.library)

    @cached_property
    def order(self) -> list[int]:
        """The place of each of the model's basis vectors in the sparse table."""
        return Random(self.seed).sample(range(self.model.dimension), self.model.dimension)

    @cached_property
    def sparse_arguments(self) -> list[object]:
        d, order, rng = self.model.dimension, self.order, Random(self.seed)
        entries = {(order[i], order[j], order[k]): value for (i, j, k), value in self.model.entries.items()}
        return self.scalars.sparse_arguments(self.library, d, entries, rng.choices((0, 1), k=d))

    @cached_property
    def random_basis(self) -> Handle:
        d = self.model.dimension
        if self.scalars.p:
            return self.library.make(
                "matrix", "matrix_new_random_basis", self.field, d, self.library.options(self.seed)
            )
        return self.scalars.of_rows(self.library, unimodular(d, 3 * d, Random(self.seed))[0])

    @cached_property
    def buffer_arguments(self) -> list[object]:
        """Those of chevbas_matrix_new for the dense table."""
        library, d, width = self.library, self.model.dimension, self.scalars.width
        sparse = library.make("algebra", "algebra_new_sparse", *self.sparse_arguments)
        table = library.make(
            "matrix", "algebra_table", self.make("algebra", "algebra_change_basis", sparse, self.random_basis)
        )
        count = d**3 * (2 if self.scalars.has_i else 1)
        buffer = create_string_buffer(count * width)
        library.call("matrix_entries", table, buffer, width, count)
        return [self.field, d * d, d, buffer, width]

    def table(self) -> Handle:
        return self.library.make("matrix", "matrix_new", *self.buffer_arguments)

    def matrices(self, places: Sequence[int]) -> Handle:
        return self.scalars.of_matrices(self.library, self.model.size, [self.model.basis[place] for place in places])

    @cached_property
    def generators(self) -> Handle:
        places = self.model.generators
        return self.matrices(Random(self.seed).sample(places, len(places)))

    def load(self) -> Handle:
        if self.shape == "sparse":
            return self.library.make("algebra", "algebra_new_sparse", *self.sparse_arguments)
        if self.shape == "dense":
            return self.library.make("algebra", "algebra_new_dense", self.table())
        return self.make("algebra", "algebra_new_from_matrices", self.generators, self.model.size)

    @cached_property
    def algebra(self) -> Handle:
        """The one that is measured. No other part is made from it, since a handle may remember what it has learnt."""
        return self.load()

    @cached_property
    def twin(self) -> Handle:
        return self.load()

    @cached_property
    def other(self) -> Handle:
        """The same algebra in another disguise."""
        return replace(self, seed=self.seed + 1).load()

    @property
    def dimension(self) -> int:
        return self.library.dimension(self.algebra)

    def units(self, places: Sequence[int]) -> Handle:
        texts = {(row, place): self.scalars.text(1) for row, place in enumerate(places)}
        return self.scalars.matrix(self.library, len(places), self.dimension, texts)

    def vectors(self, places: Sequence[int]) -> Handle:
        """Multiples of some of the model's basis vectors, in the algebra's coordinates."""
        if self.shape == "generators":
            return self.make("matrix", "algebra_coordinates", self.twin, self.matrices(places))
        units = self.units([self.order[place] for place in places])
        if self.shape == "sparse":
            return units
        return self.make("matrix", "matrix_product", units, self.make("matrix", "matrix_inverse", self.random_basis))

    @cached_property
    def new_basis(self) -> Handle:
        """One that keeps the shape: random for a dense table, and otherwise a permutation."""
        d = self.dimension
        return self.random_basis if self.shape == "dense" else self.units(Random(2).sample(range(d), d))

    @cached_property
    def larger_field(self) -> Handle:
        """An extension of degree 2."""
        if self.scalars.has_i:
            raise Absent
        if not self.scalars.p:
            return Scalars(0, has_i=True).handle(self.library)
        return self.make("field", "field_new_text", str(self.scalars.p).encode(), 2, None)

    @cached_property
    def conjugate_of_i(self) -> Handle:
        if not self.scalars.has_i:
            raise Absent
        return self.scalars.matrix(self.library, 1, 1, {(0, 0): self.scalars.text(-1, 1)})

    @property
    def name(self) -> bytes:
        if not self.model.name:
            raise Absent
        return self.model.name.encode()

    @cached_property
    def cartan(self) -> Handle:
        if not self.model.cartan:
            raise Absent
        return self.vectors(self.model.cartan)

    @cached_property
    def solution(self) -> Handle | Refused:
        """A refusal is kept too, since many calls ask."""
        try:
            return self.make("result", "chevalley_basis", self.twin, self.cartan, None)
        except Refused as refusal:
            return refusal

    @property
    def result(self) -> Handle:
        if isinstance(self.solution, Refused):
            raise self.solution
        return self.solution

    @property
    def basis(self) -> Handle:
        return self.library.make("matrix", "result_basis", self.result)

    @property
    def datum(self) -> Handle:
        return self.library.make("root_datum", "result_root_datum", self.result)

    @property
    def signs(self) -> list[object]:
        """The sign -1 for each extraspecial pair, and their number."""
        positive = self.library.size("root_datum_root_count", self.datum) // 2
        count = positive - self.library.size("root_datum_semisimple_rank", self.datum)
        return [(c_int32 * count)(*[-1] * count), count]

    @cached_property
    def word(self) -> Handle:
        rng, roots = Random(3), self.library.size("root_datum_root_count", self.datum)
        places = indices(rng.choices(range(roots), k=LETTERS))
        scalars = self.scalars.of_rows(self.library, [rng.choices((-2, -1, 1, 2), k=LETTERS)])
        return self.library.make("word", "word_new", self.result, LETTERS, places, scalars, None, None)

    @cached_property
    def automorphism(self) -> Handle:
        return self.make("matrix", "word_value", self.word)

    @property
    def moved_cartan(self) -> Handle:
        return self.make("matrix", "matrix_product", self.cartan, self.automorphism)

    @property
    def centre(self) -> Handle:
        return self.make("matrix", "centre", self.twin)
