"""Single calls on large, sparse, compact and twisted inputs, each beside its own yardstick. The load is included."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from ctypes import byref, c_void_p
from functools import partial
from random import Random
from typing import NamedTuple

import awkward
import families
import released
from awkward import Input
from binding import Handle, Library
from meter import Cap, Cost, measure
from naming import NAMING_FIELD, naming_seconds
from report import Run, figure, mebibytes, paragraphs
from specimens import Scalars, indices

Q, GF7 = Scalars(0), Scalars(7)
CAP = Cap(40, 3 * 2**30)
# Takes the library and the options, makes the input, and returns the work.
Job = Callable[[Library, Handle], Callable[[], object]]


class Row(NamedTuple):
    function: str
    title: str
    job: Job
    target: str
    # The cost as a text, in the unit of the target.
    relative: Callable[[Run, Cost], str] = lambda _run, _cost: ""
    is_beside_released: bool = False


def cost_of(library: Library, job: Job) -> Cost:
    return measure(library, partial(job, library), CAP)


def asking(function: str, given: Input, scalars: Scalars) -> Job:
    """A call that takes an algebra. Its outputs are never freed, since the process ends."""
    nothing_given = [None, None] if function == "chevalley_basis" else []
    outputs = [byref(c_void_p()) for _ in range(2 if function == "twisted_basis" else 1)]

    def job(library: Library, options: Handle) -> Callable[[], object]:
        load = given(library, scalars, options)
        return lambda: library.call(function, load(), *nothing_given, options, *outputs)

    return job


def building(names: Sequence[str]) -> Job:
    def job(library: Library, options: Handle) -> Callable[[], object]:
        return partial(
            library.make, "algebra", "algebra_new_twisted", GF7.handle(library), "+".join(names).encode(), options
        )

    return job


def matching(names: Sequence[str]) -> Job:
    return asking("twisted_basis", awkward.dense(awkward.twisted_sum(names)), GF7)


def comparing(names: Sequence[str]) -> Job:
    def job(library: Library, options: Handle) -> Callable[[], object]:
        given = awkward.twisted_sum(names)
        first, second = (each(library, GF7, options) for each in (given, awkward.dense(given)))
        return lambda: library.make("matrix", "isomorphism", first(), None, second(), None, options)

    return job


def torus_matrix(n: int, library: Library, options: Handle) -> Callable[[], object]:
    result = library.solve(awkward.shifts(n)(library, Q, options)(), None, None, options)
    word = library.make("word", "word_new", result, 0, None, None, Q.of_rows(library, [[2] + [1] * (n - 2)]), None)
    return partial(library.make, "matrix", "word_matrix", word, options)


def normal_form(name: str, letters: int, library: Library, options: Handle) -> Callable[[], object]:
    result = library.solve(library.standard(Q.handle(library), name), None, None, options)
    rng, roots = Random(0), library.size("root_datum_root_count", library.datum(name))
    places, scalars = indices(rng.choices(range(roots), k=letters)), [rng.choices((-2, -1, 1, 2), k=letters)]
    word = library.make("word", "word_new", result, letters, places, Q.of_rows(library, scalars), None, None)
    value = library.make("matrix", "word_value", word, options)
    return partial(library.make, "word", "automorphism_word", result, value, options)


def in_namings(given: Input, run: Run, cost: Cost) -> str:
    naming = naming_seconds(run.library, partial(given, run.library, NAMING_FIELD), CAP)
    return f"{cost.bound(cost.seconds / naming)} namings"


def in_times(unit: str, jobs: Sequence[Job], run: Run, cost: Cost) -> str:
    seconds = sum(cost_of(run.library, job).seconds for job in jobs)
    return f"{cost.bound(cost.seconds / seconds)} times {unit}"


def named(function: str, title: str, given: Input, scalars: Scalars, target: str) -> Row:
    return Row(function, title, asking(function, given, scalars), target, partial(in_namings, given))


def reductive_rows(run: Run) -> Iterator[Row]:
    sl, sp, copies, so, qubits = run.choose((18, 12, 60, 30, 5), (4, 2, 3, 5, 2))
    e8 = run.choose("E8", "G2")
    split = {
        f"sl{sl} from generators": awkward.cycle(sl),
        f"sp{2 * sp} from generators": awkward.from_generators(families.symplectic(sp)),
        f"the standard {e8}": awkward.standard(e8),
        f"{copies} copies of sl2": awkward.standard("+".join(["A1"] * copies)),
    }
    orthogonal = f"so({so}) from {so - 1} skew matrices", awkward.from_generators(families.skew(so))
    unitary = f"su({2**qubits}) from {3 * qubits - 1} gates", awkward.gates(qubits)
    for title, given in split.items():
        yield named("describe", f"{title}, Q", given, Q, "10 namings")
    for (title, given), target in ((orthogonal, "10 namings"), (unitary, "10 namings, 500 MB")):
        for function in ("describe", "real_form", "absolute_type"):
            yield named(function, f"{title}, Q", given, Q, target)
    for title, given in (*split.items(), orthogonal, (f"a dense {e8}", awkward.dense(awkward.standard(e8)))):
        yield named("describe", f"{title}, GF(7)", given, GF7, "3 namings")


def solvable_rows(run: Run) -> Iterator[Row]:
    target = "0.3 s, 100 MB"
    for n, scalars, field in ((run.choose(200, 3), Q, "Q"), (run.choose(500, 4), GF7, "GF(7)")):
        given = awkward.from_table(families.heisenberg(n))
        for function in ("describe", "radical", "levi_subalgebra"):
            yield Row(
                function, f"Heisenberg of dimension {2 * n + 1}, {field}", asking(function, given, scalars), target
            )
    n = run.choose(100, 3)
    job = asking("direct_summands", awkward.from_table(families.copies_of_affine_line(n)), Q)
    yield Row("direct_summands", f"{n} copies of [x, y] = y, Q", job, target)

    model = families.triangular(run.choose(7, 3))
    refusal, solve = (asking(name, awkward.from_table(model), GF7) for name in ("twisted_basis", "chevalley_basis"))
    relative = partial(in_times, "`chevalley_basis`", [solve])
    yield Row("twisted_basis", f"triangular of dimension {model.dimension}, GF(7)", refusal, "about 1", relative)


def twisted_rows(run: Run) -> Iterator[Row]:
    names = [f"A1(q^{degree})" for degree in run.choose((3, 4, 5, 7), (2, 3))]
    for function, job in (("algebra_new_twisted", building), ("twisted_basis", matching), ("isomorphism", comparing)):
        relative = partial(in_times, "its parts", [job([name]) for name in names])
        yield Row(function, f"{'+'.join(names)}, GF(7)", job(names), "3 times its parts", relative)


def rows_beside_released(run: Run) -> Iterator[Row]:
    (e8, e7), (p, sl, letters) = run.choose(("E8", "E7"), ("A3", "A2")), run.choose((5, 24, 100), (3, 4, 5))
    jobs = [
        (function, f"a stabiliser in {e7}", asking(function, awkward.stabiliser(e8), Q))
        for function in ("describe", "real_form", "absolute_type")
    ]
    jobs += [
        ("real_form", f"the g - 1/g of GL(2, {p})", asking("real_form", awkward.skew_group_algebra(p), Q)),
        ("word_matrix", f"a torus element of sl{sl}", partial(torus_matrix, sl)),
        ("automorphism_word", f"{letters} letters in {e8}", partial(normal_form, e8, letters)),
    ]
    for function, title, job in jobs:
        yield Row(function, f"{title}, Q", job, "speed-up 10", is_beside_released=True)


def line(run: Run, row: Row) -> list[object]:
    cost = cost_of(run.library, row.job)
    relative = row.relative(run, cost)
    if row.is_beside_released and (old := released.find(run)):
        before = cost_of(old, row.job)
        speed_up = "unknown" if cost.is_capped else before.bound(before.seconds / cost.seconds)
        relative = f"speed-up {speed_up}, from {before.bound(before.seconds)} s"
    figures = cost.bound(cost.seconds), mebibytes(cost.peak), figure(cost.gap)
    return [f"`{row.function}`", row.title, cost.outcome, *figures, relative, row.target]


def section(run: Run) -> str:
    rows = [row for group in (reductive_rows, solvable_rows, twisted_rows, rows_beside_released) for row in group(run)]
    chosen = [row for row in rows if all(word in f"{row.function} {row.title}" for word in run.only.split())]
    header = ["Call", "Input", "Outcome", "Seconds", "Peak", "Gap", "Relative cost", "Target"]
    return paragraphs(run.table(header, [line(run, row) for row in chosen]), released.notice(run))
