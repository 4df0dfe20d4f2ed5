"""What the zoo holds. A new call, family, field or reason is one line here.

A *selection* is a text of names of calls, families, shapes and fields. Of each of these four kinds it takes those that
it names, or all if it names none. So "radical centre dense Q" is two calls on the dense tables of all families over Q.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from math import inf
from typing import NamedTuple

import families
from specimens import Scalars, Specimen

# Stands for the options among the arguments of a call.
OPTIONS = object()


class Call(NamedTuple):
    """`chevbas_<function>` with these arguments, and then pointers for this many outputs."""

    function: str
    arguments: Callable[[Specimen], list[object]]
    outputs: int = 1
    only: str = ""
    variant: str = ""

    @property
    def title(self) -> str:
        return f"{self.function}, {self.variant}" if self.variant else self.function


class Family(NamedTuple):
    model: Callable[[int], families.Model]
    least_n: int
    only: str = ""


class Ground(NamedTuple):
    """A field, and the usual dimension over it for a dense table and for the other shapes."""

    title: str
    scalars: Scalars
    dense_dimension: int
    dimension: int


class Reason(NamedTuple):
    """It excuses a growth like that of d to this power, and no more, in a call of at most this many namings."""

    selection: str
    power: int
    text: str
    namings: float = inf


def algebra(specimen: Specimen) -> list[object]:
    return [specimen.algebra, OPTIONS]


# A call that takes no algebra runs on one family.
CALLS = [
    Call("field_new_text", lambda s: [b"5", s.model.dimension, None, OPTIONS], only="split dense small"),
    Call("matrix_new", lambda s: s.buffer_arguments, only="split dense"),
    Call("matrix_new_random_basis", lambda s: [s.field, s.model.dimension, OPTIONS], only="split dense"),
    Call("matrix_to_text", lambda s: [s.table()], only="split dense"),
    Call("matrix_product", lambda s: [s.table(), s.random_basis, OPTIONS], only="split dense"),
    Call("matrix_inverse", lambda s: [s.new_basis, OPTIONS], only="split sparse dense"),
    Call("matrix_extend_scalars", lambda s: [s.table(), s.larger_field], only="split dense"),
    Call("matrix_extend_along", lambda s: [s.table(), s.conjugate_of_i], only="split dense"),
    Call("root_datum_new", lambda s: [s.name], only="split summands sparse small"),
    Call("algebra_new_twisted", lambda s: [s.field, s.name, OPTIONS], only="sparse small large"),
    Call("algebra_new_sparse", lambda s: s.sparse_arguments, only="sparse"),
    Call("algebra_new_dense", lambda s: [s.table()], only="dense"),
    Call("algebra_new_from_matrices", lambda s: [s.generators, s.model.size, OPTIONS], only="generators"),
    Call("algebra_table", lambda s: [s.algebra], only="split solvable"),
    Call("algebra_sparse_values", lambda s: [s.algebra]),
    Call("algebra_embedding", lambda s: [s.algebra], only="generators"),
    Call("algebra_coordinates", lambda s: [s.algebra, s.generators, OPTIONS], only="generators"),
    Call("algebra_extend_scalars", lambda s: [s.algebra, s.larger_field]),
    Call("algebra_extend_along", lambda s: [s.algebra, s.conjugate_of_i]),
    Call("algebra_check_jacobi", algebra, outputs=0),
    Call("algebra_bracket", lambda s: [s.algebra, s.new_basis, s.units(range(s.dimension)), OPTIONS]),
    Call("algebra_change_basis", lambda s: [s.algebra, s.new_basis, OPTIONS]),
    Call("algebra_subalgebra", lambda s: [s.algebra, s.vectors(s.model.generators), OPTIONS]),
    Call("chevalley_basis", lambda s: [s.algebra, None, None, OPTIONS]),
    Call("split_cartan_subalgebra", algebra),
    Call("absolute_type", algebra),
    Call("splitting_degree", algebra, only="small large"),
    Call("twisted_basis", algebra, outputs=2, only="small large"),
    Call("real_form", algebra, only="Q"),
    Call("splitting_field", algebra, only="Q"),
    Call("isomorphism", lambda s: [s.algebra, None, s.other, None, OPTIONS]),
    Call("describe", algebra),
    Call("radical", algebra),
    Call("nilradical", algebra),
    Call("centre", algebra),
    Call("derived_algebra", algebra),
    Call("levi_subalgebra", algebra),
    Call("direct_summands", algebra),
    Call("composition_series", algebra),
    Call("algebra_quotient", lambda s: [s.algebra, s.centre, OPTIONS], outputs=2),
    Call("chevalley_basis", lambda s: [s.algebra, s.cartan, None, OPTIONS], variant="H given"),
    Call("algebra_new_chevalley", lambda s: [s.field, s.datum, OPTIONS], only="sparse"),
    Call("result_new", lambda s: [s.algebra, s.basis, s.datum, OPTIONS]),
    Call("verify_basis", lambda s: [s.algebra, s.basis, s.datum, OPTIONS], outputs=0),
    Call("result_embedded_basis", lambda s: [s.result], only="generators"),
    Call("result_with_signs", lambda s: [s.result, *s.signs], only="split"),
    Call("word_value", lambda s: [s.word, OPTIONS]),
    Call("word_matrix", lambda s: [s.word, OPTIONS], only="generators"),
    Call("automorphism_word", lambda s: [s.result, s.automorphism, OPTIONS]),
    Call("conjugating_word", lambda s: [s.result, s.moved_cartan, OPTIONS]),
]

FAMILIES = {
    "split": Family(families.symplectic, 2),
    "compact": Family(families.skew, 5),
    "twisted": Family(families.unitary, 3),
    "summands": Family(families.copies_of_sl2, 2),
    "nilpotent": Family(families.strictly_triangular, 4),
    "heisenberg": Family(families.heisenberg, 2),
    "solvable": Family(families.triangular, 3),
    "parabolic": Family(families.parabolic, 3),
    "cartan": Family(partial(families.zassenhaus, 5), 1, only="small"),
    "jets": Family(families.jets, 2),
}

# None has a square root of 2, so the family "twisted" is twisted over all of them.
FIELDS = {
    "small": Ground("GF(5)", Scalars(5), 45, 55),
    "large": Ground("GF(2^64 + 13)", Scalars(2**64 + 13), 10, 12),
    "Q": Ground("Q", Scalars(0), 21, 32),
    "number": Ground("Q(i)", Scalars(0, has_i=True), 12, 18),
}

# A row carries the first that fits.
REASONS = [
    Reason("algebra_table", 3, "the answer has d^3 entries"),
    Reason("sparse generators", 2, "a basis or a subspace has d^2 entries", namings=10),
    Reason("matrix_inverse sparse", 3, "an inverse costs d^3"),
    Reason("verify_basis", 4, "an exact check of every relation costs d^4"),
    Reason("matrix_product algebra_change_basis dense", 4, "a table times a matrix costs d^4"),
    Reason("algebra_bracket algebra_subalgebra algebra_quotient dense", 4, "d brackets in a dense table cost d^4"),
    Reason("describe radical levi_subalgebra real_form dense Q number", 4, "a dense Killing form costs d^4"),
]
