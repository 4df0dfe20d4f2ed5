"""Inputs that are small to write down and easy to make expensive. Each builder returns what loads its algebra."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from ctypes import c_int64, c_size_t
from fractions import Fraction
from functools import partial
from itertools import combinations, product

from binding import Handle, Library, Q
from exact import reduced_rows
from families import Entries, Matrix, Model
from specimens import Scalars

Load = Callable[[], Handle]
# Takes the library, the field and the options.
Input = Callable[[Library, Scalars, Handle], Load]


def generated(size: int, matrices: Sequence[Matrix]) -> Input:
    def build(library: Library, scalars: Scalars, options: Handle) -> Load:
        rows = scalars.of_matrices(library, size, matrices)
        return partial(library.make, "algebra", "algebra_new_from_matrices", rows, size, options)

    return build


def from_generators(model: Model) -> Input:
    return generated(model.size, [model.basis[place] for place in model.generators])


def sparse(d: int, entries: Entries) -> Input:
    def build(library: Library, scalars: Scalars, _options: Handle) -> Load:
        return partial(library.make, "algebra", "algebra_new_sparse", *scalars.sparse_arguments(library, d, entries))

    return build


def from_table(model: Model) -> Input:
    return sparse(model.dimension, model.entries)


def standard(name: str) -> Input:
    return lambda library, scalars, _options: partial(library.standard, scalars.handle(library), name)


def table_of(library: Library, algebra: Handle) -> Load:
    return partial(library.make, "algebra", "algebra_new_dense", library.make("matrix", "algebra_table", algebra))


def dense(given: Input) -> Input:
    """In a random basis, over a finite field."""

    def build(library: Library, scalars: Scalars, options: Handle) -> Load:
        algebra = given(library, scalars, options)()
        d = library.dimension(algebra)
        basis = library.make("matrix", "matrix_new_random_basis", scalars.handle(library), d, None)
        return table_of(library, library.change_basis(algebra, basis))

    return build


def cycle(n: int) -> Input:
    """sl(n), from the n matrix units of a cycle."""
    return generated(n, [{(i, (i + 1) % n): 1} for i in range(n)])


def shifts(n: int) -> Input:
    """sl(n), from the two shifts and one matrix unit."""
    return generated(n, [{(i, i + 1): 1 for i in range(n - 1)}, {(i + 1, i): 1 for i in range(n - 1)}, {(0, 1): 1}])


def gates(qubits: int) -> Input:
    """su(2^qubits), from iX and iZ on each qubit and iZZ on neighbours. A real P gives iP as (0, P; -P, 0)."""
    n = 2**qubits
    flips = [{(state, state ^ 1 << qubit): 1 for state in range(n)} for qubit in range(qubits)]
    masks = [1 << qubit for qubit in range(qubits)] + [3 << qubit for qubit in range(qubits - 1)]
    phases = [{(state, state): (-1) ** bin(state & mask).count("1") for state in range(n)} for mask in masks]
    matrices = [
        {(i, n + j): value for (i, j), value in gate.items()} | {(n + i, j): -value for (i, j), value in gate.items()}
        for gate in flips + phases
    ]
    return generated(2 * n, matrices)


def entries_of(library: Library, algebra: Handle) -> Entries:
    """The table of an algebra over a prime field, or of one over Q with integer entries."""
    text = library.string("matrix_to_text", library.make("matrix", "algebra_sparse_values", algebra))
    values = list(map(int, text.split()))
    places = (c_size_t * (3 * len(values)))()
    library.call("algebra_sparse_indices", algebra, places, len(places))
    return {(i, j, k): value for i, j, k, value in zip(places[::3], places[1::3], places[2::3], values) if i < j}


def stabiliser(name: str) -> Input:
    """The last node grades this algebra. In degree 0, without its centre, take the stabiliser of a vector of degree 1.

    For E8 that is the stabiliser in E7 of a vector of the module of dimension 56: a form of E6. The vector has
    entries of one digit, and the input is the table in an echelon basis.
    """

    def build(library: Library, scalars: Scalars, options: Handle) -> Load:
        datum = library.datum(name)
        roots, rank = library.size("root_datum_root_count", datum), library.size("root_datum_rank", datum)
        coefficients = (c_int64 * (roots * rank))()
        library.call("root_datum_root_coefficients", datum, coefficients, len(coefficients))
        degrees = coefficients[rank - 1 :: rank]
        acting = [root for root in range(roots) if degrees[root] == 0] + list(range(roots, roots + rank - 1))
        module = [root for root in range(roots) if degrees[root] == 1]
        vector = {root: place**2 % 19 - 9 for place, root in enumerate(module, 1)}

        # One equation for each coordinate of [x, vector].
        equations: dict[int, dict[int, int]] = defaultdict(lambda: defaultdict(int))
        for (i, j, k), value in entries_of(library, library.standard(library.field(Q), name)).items():
            for x, v, sign in ((i, j, 1), (j, i, -1)):
                if v in vector and x in acting:
                    equations[k][x] += sign * value * vector[v]
        pivots = reduced_rows(equation.items() for equation in equations.values())
        kernel = [
            [-pivots[x].get(free, Fraction(0)) if x in pivots else int(x == free) for x in range(roots + rank)]
            for free in acting
            if free not in pivots
        ]
        field = scalars.handle(library)
        rows = library.matrix_of_rows(field, kernel)
        return table_of(
            library, library.make("algebra", "algebra_subalgebra", library.standard(field, name), rows, options)
        )

    return build


def skew_group_algebra(p: int) -> Input:
    """The span of the g - g^-1 in the group algebra of GL(2, p)."""
    Element = tuple[int, ...]

    def times(g: Element, h: Element) -> Element:
        return tuple((g[row] * h[column] + g[row + 1] * h[column + 2]) % p for row in (0, 2) for column in (0, 1))

    inverse: dict[Element, Element] = {}
    for a, b, c, d in product(range(p), repeat=4):
        if determinant := (a * d - b * c) % p:
            inverse[a, b, c, d] = tuple(entry * pow(determinant, -1, p) % p for entry in (d, -b, -c, a))
    index = {g: place for place, g in enumerate(g for g in inverse if g < inverse[g])}
    entries: Entries = defaultdict(int)
    for g, h in combinations(index, 2):
        for (x, left), (y, right) in product(((g, 1), (inverse[g], -1)), ((h, 1), (inverse[h], -1))):
            z = times(x, y)
            if z != inverse[z]:
                entries[index[g], index[h], index[min(z, inverse[z])]] += left * right * (1 if z in index else -1)
    return sparse(len(index), {place: value for place, value in entries.items() if value})


def twisted_sum(names: Sequence[str]) -> Input:
    """The direct sum of standard twisted algebras, which are built one by one."""

    def build(library: Library, scalars: Scalars, options: Handle) -> Load:
        d, entries = 0, {}
        for name in names:
            part = library.make("algebra", "algebra_new_twisted", scalars.handle(library), name.encode(), options)
            entries.update({(d + i, d + j, d + k): value for (i, j, k), value in entries_of(library, part).items()})
            d += library.dimension(part)
        return sparse(d, entries)(library, scalars, options)

    return build
