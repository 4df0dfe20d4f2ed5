"""Tables over cyclotomic fields, beside the same over Q and beside GAP, and over large finite fields."""

from __future__ import annotations

import shutil
from dataclasses import dataclass
from functools import partial
from random import Random

from binding import Handle, Library, Q
from gap import program_seconds
from inputs import disguised
from report import Run, figure, milliseconds, paragraphs, table
from tables import in_turns
from timing import median_seconds, seconds

MODULI = {4: [1, 0, 1], 5: [1, 1, 1, 1, 1]}
GAP_LIMIT = 60


@dataclass(frozen=True)
class Planted:
    algebra: Handle
    cartan: Handle
    datum: Handle

    def solve(self, library: Library) -> Handle:
        return library.solve(self.algebra, self.cartan, self.datum, None)


def field_of(library: Library, p: int, k: int, modulus: list[int] | None = None) -> Handle:
    text = modulus and " ".join(map(str, modulus)).encode()
    return library.make("field", "field_new_text", str(p).encode(), k, text, None)


def row_operations(library: Library, n: int, size: int, rng: Random, is_rational: bool) -> Handle:
    """3 * size steps over CF(n). Each adds a row to another, times 1 or -1, and unless rational E(n) or -E(n)."""
    modulus = MODULI[n]
    k = len(modulus) - 1
    rows = [[[int(i == j)] + [0] * (k - 1) for j in range(size)] for i in range(size)]
    for _ in range(3 * size):
        (i, j), sign, source = rng.sample(range(size), 2), rng.choice((-1, 1)), rng.choice(("plain", "shifted"))
        shifted = [[low - entry[-1] * c for low, c in zip([0, *entry[:-1]], modulus)] for entry in rows[j]]
        added = rows[j] if source == "plain" or is_rational else shifted
        rows[i] = [[a + sign * b for a, b in zip(old, new)] for old, new in zip(rows[i], added)]
    return library.make("matrix", "matrix_new_text", field_of(library, 0, k, modulus), size, size, str(rows).encode())


def plant(library: Library, field: Handle, name: str, basis: Handle, mixing: Handle) -> Planted:
    standard, datum = library.standard(field, name), library.datum(name)
    d, rank = library.dimension(standard), library.size("root_datum_rank", datum)
    # A number field takes the rational units, and any finite field takes them as codes.
    numbers = library.size("field_degree", field) if is_number_field(library, field) else 1
    units = [[int(j == i)] + [0] * (numbers - 1) for i in range(d - rank, d) for j in range(d)]
    cartan = library.make("matrix", "matrix_new_text", field, rank, d, str(units).encode())
    cartan = library.product(library.product(mixing, cartan), library.make("matrix", "matrix_inverse", basis, None))
    return Planted(library.change_basis(standard, basis), cartan, datum)


def is_number_field(library: Library, field: Handle) -> bool:
    return library.string("field_to_text", field).startswith("0\n")


def over_cyclotomics(library: Library, name: str, n: int, is_rational: bool = False) -> Planted:
    datum, rng = library.datum(name), Random(1)
    rank = library.size("root_datum_rank", datum)
    basis = row_operations(library, n, rank + library.size("root_datum_root_count", datum), rng, is_rational)
    field = field_of(library, 0, len(MODULI[n]) - 1, MODULI[n])
    return plant(library, field, name, basis, row_operations(library, n, rank, rng, is_rational))


def beside_q(run: Run) -> str:
    library, name = run.library, run.choose("E7sc", "G2")
    case, rationals, gaussian = disguised(library, name, Q), library.field(Q), field_of(library, 0, 2, MODULI[4])
    datum, d = library.datum(name), case.dimension

    def with_zeros(entries: bytearray) -> bytearray:
        pairs = bytearray(2 * len(entries))
        memoryview(pairs).cast("q")[::2] = memoryview(entries).cast("q")
        return pairs

    def load(field: Handle, numbers: int, entries: bytearray, cartan: bytearray) -> Planted:
        def matrix(buffer: bytearray) -> Handle:
            return library.matrix(field, d, buffer, 8, numbers)

        return Planted(library.make("algebra", "algebra_new_dense", matrix(entries)), matrix(cartan), datum)

    loads = [
        partial(load, rationals, 1, case.table, case.cartan),
        partial(load, gaussian, 2, with_zeros(case.table), with_zeros(case.cartan)),
    ]
    planted = [*(each() for each in loads), over_cyclotomics(library, name, 4)]
    q, rational, general = in_turns([partial(each.solve, library) for each in planted], 9)
    whole = in_turns([lambda: loads[0]().solve(library), lambda: loads[1]().solve(library)], 9)
    search = in_turns([partial(library.solve, each.algebra, None, None, None) for each in planted[:2]], 3)
    lines = [
        ("rational table, H given", rational, q, 2),
        ("rational table, load and first solve", whole[1], whole[0], 2),
        ("rational table alone", search[1], search[0], 2),
        ("multipliers ±1 and ±i, H given", general, q, 20),
    ]
    rows = (
        [title, milliseconds(ours), milliseconds(base), figure(ours / base), aim] for title, ours, base, aim in lines
    )
    return run.table([name, "Over Q(i)", "Over Q", "Ratio", "Target"], rows)


def gap_program(library: Library, planted: Planted, n: int) -> str:
    d = library.dimension(planted.algebra)

    def rows(matrix: Handle) -> list[str]:
        return [f"[{line.replace(' ', ',')}]" for line in library.string("matrix_to_text", matrix).splitlines()]

    every = rows(library.make("matrix", "algebra_table", planted.algebra))
    products = ",\n".join(every[i * d + j] for i in range(d) for j in range(i + 1, d))
    return f"TimeFunction(ChevalleyBasis, {-n}, {d}, [{products}], [{','.join(rows(planted.cartan))}]);\nQuitGap();\n"


def beside_gap(run: Run) -> str:
    rows, name = [], run.choose("F4", "A2sc")
    for n, is_rational in ((4, False), (5, False), (5, True)):
        planted = over_cyclotomics(run.library, name, n, is_rational)
        ours = median_seconds(partial(planted.solve, run.library))
        program = gap_program(run.library, planted, n)
        theirs = program_seconds(run, program, GAP_LIMIT) if shutil.which("gap") else "not run"
        cells = [theirs, ""] if isinstance(theirs, str) else [f"{figure(theirs)} s", figure(theirs / ours)]
        rows.append(
            [f"{name} over CF({n})" + (", rational table" if is_rational else ""), milliseconds(ours), *cells, 500]
        )
    return run.table(["H given", "libchevbas", "GAP", "Ratio", "Target"], rows)


def large_fields(run: Run) -> str:
    library, rows = run.library, []
    fields = [("GF(2^128)", 2, 128), ("GF(3^41)", 3, 41), ("GF(2^127 - 1)", 2**127 - 1, 1)]
    name, d, rank = run.choose(("G2", 14, 2), ("A1sc", 3, 1))
    for title, p, k in [*fields, ("GF(2^521 - 1)", 2**521 - 1, 1)]:
        field = field_of(library, p, k)
        basis, mixing = (library.make("matrix", "matrix_new_random_basis", field, size, None) for size in (d, rank))
        planted = plant(library, field, name, basis, mixing)
        times = [partial(planted.solve, library), partial(library.solve, planted.algebra, None, None, None)]
        rows.append([title, *(milliseconds(seconds(work)) for work in times)])
    return table([f"{name}, one run", "H given", "Table alone"], rows)


def section(run: Run) -> str:
    return paragraphs(beside_q(run), beside_gap(run), large_fields(run))
