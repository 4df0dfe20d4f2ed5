"""Words beside the solve with H, and a twisted basis beside the search on the split form."""

from __future__ import annotations

from array import array
from ctypes import byref, c_void_p
from random import Random
from statistics import median

from binding import GF2, GF3, GF64, Field, Handle, Library, pointer_to
from inputs import Case, disguised, random_basis
from report import Run, figure, milliseconds, paragraphs, table
from timing import median_seconds, search_seconds, seconds, solve_seconds

FIELDS = (GF2, GF3, GF64)
SEEDS = range(7)


def random_automorphism(library: Library, case: Case, result: Handle) -> Handle:
    """The value of a word with ten random letters for each root."""
    rng, roots = Random(1), library.size("root_datum_root_count", library.datum(case.name))
    count = 10 * roots
    places = array("Q", (rng.randrange(roots) for _ in range(count)))
    codes = [rng.randrange(case.field.order) for _ in range(count)]
    scalars = library.matrix_of_rows(library.field(case.field), [codes])
    word = library.make("word", "word_new", result, count, pointer_to(places), scalars, None, None)
    return library.make("matrix", "word_value", word, None)


def word_row(library: Library, name: str, field: Field) -> list[object]:
    case, handle = disguised(library, name, field), library.field(field)
    cartan = case.matrix(library, handle, case.cartan)
    algebra = case.load(library, handle)
    result = library.solve(algebra, cartan, None, None)
    automorphism = random_automorphism(library, case, result)
    moved = library.product(cartan, automorphism)
    solve = solve_seconds(library, case)
    word = median_seconds(lambda: library.make("word", "automorphism_word", result, automorphism, None))
    conjugacy = median_seconds(lambda: library.make("word", "conjugating_word", result, moved, None))
    basis, datum = (
        library.make("matrix", "result_basis", result),
        library.make("root_datum", "result_root_datum", result),
    )
    given = median_seconds(lambda: library.make("result", "result_new", algebra, basis, datum, None))
    return [f"{name} over {field}", milliseconds(solve), *(figure(time / solve) for time in (given, word, conjugacy))]


def twisted_seconds(library: Library, name: str, field: Field, seed: int) -> float:
    handle = library.field(field)
    standard = library.make("algebra", "algebra_new_twisted", handle, name.encode(), None)
    dimension = library.dimension(standard)
    entries = library.table(library.change_basis(standard, random_basis(library, field, dimension, seed)), field.width)
    algebra = Case(name, field, dimension, entries, bytearray()).load(library, handle)
    options, found = library.options(seed), c_void_p()
    elapsed = seconds(lambda: library.make("matrix", "twisted_basis", algebra, options, byref(found)))
    Handle(library, "string", found)
    return elapsed


def twisted_row(library: Library, name: str, field: Field) -> list[object]:
    split = median(search_seconds(library, disguised(library, name, field, seed), seed) for seed in SEEDS)
    twisted = median(twisted_seconds(library, f"2{name}", field, seed) for seed in SEEDS)
    return [f"2{name} over {field}", milliseconds(split), figure(twisted / split), 5]


def section(run: Run) -> str:
    words = [word_row(run.library, run.choose("E8", "G2"), field) for field in FIELDS]
    twisted = [twisted_row(run.library, run.choose("E6", "A2"), field) for field in FIELDS]
    return paragraphs(
        table(
            ["Algebra", "Solve with H", "Given basis, in solves", "Word, in solves", "Conjugating word, in solves"],
            words,
        ),
        run.table(["Form", "Search on the split form", "Twisted basis, in searches", "Target"], twisted),
    )
