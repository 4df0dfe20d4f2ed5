"""Parabolic subalgebras in a random basis: a Levi subalgebra beside GAP's, and a description in table copies."""

from __future__ import annotations

import shutil
from collections.abc import Iterable

from binding import Field, Handle, Library, Q
from gap import gap_seconds
from inputs import Case, identity, random_basis
from report import Run, figure, milliseconds, paragraphs, table
from timing import copy_seconds, median_seconds

GAP_LIMIT = 20


def parabolic(library: Library, name: str, nodes: Iterable[int], field: Field) -> Case:
    """The Levi subalgebra has the simple roots with these numbers, counted from 1."""
    handle = library.field(field)
    standard = library.standard(handle, name)
    d, roots = library.dimension(standard), library.size("root_datum_root_count", library.datum(name))
    places = [*range(roots // 2), *(roots // 2 + node - 1 for node in nodes), *range(roots, d)]
    units = identity(d)
    generators = library.matrix_of_rows(handle, [units[place] for place in places])
    algebra = library.make("algebra", "algebra_subalgebra", standard, generators, None)
    dimension = library.dimension(algebra)
    disguised = library.change_basis(algebra, random_basis(library, field, dimension, 1))
    return Case(name, field, dimension, library.table(disguised, field.width), bytearray())


def call_seconds(library: Library, case: Case, kind: str, name: str) -> float:
    algebra: Handle = case.load(library, library.field(case.field))
    return median_seconds(lambda: library.make(kind, name, algebra, None))


def beside_gap(run: Run) -> str:
    rows = []
    for name, nodes, field in run.choose([("F4", [2, 3, 4], Q), ("B3", [2, 3], Field(101, 1))], [("A2", [1], Q)]):
        case = parabolic(run.library, name, nodes, field)
        ours = call_seconds(run.library, case, "matrix", "levi_subalgebra")
        theirs = gap_seconds(run, case, GAP_LIMIT, "LeviMalcevDecomposition") if shutil.which("gap") else "not run"
        cells = [theirs, ""] if isinstance(theirs, str) else [f"{figure(theirs)} s", figure(theirs / ours)]
        rows.append([f"dimension {case.dimension} in {name} over {field}", milliseconds(ours), *cells])
    return table(["Levi subalgebra", "libchevbas", "GAP", "Ratio"], rows)


def descriptions(run: Run) -> str:
    name = run.choose("E8", "F4")
    levis: dict[str, Iterable[int]] = run.choose(
        {"E7": range(1, 8), "D7": range(2, 9), "A2+A1+A1": (1, 3, 5, 7), "a torus": ()}, {"A1": (1,)}
    )
    fields = [Field(p, 1) for p in (2, 3, 17)]
    rows = []
    for levi, nodes in levis.items():
        cases = [parabolic(run.library, name, nodes, field) for field in fields]
        copies = [call_seconds(run.library, case, "string", "describe") / copy_seconds(case.table) for case in cases]
        rows.append([f"in {name}, for {levi}", cases[0].dimension, *map(figure, copies)])
    return table(["Description, in table copies", "Dimension", *map(str, fields)], rows)


def section(run: Run) -> str:
    return paragraphs(beside_gap(run), descriptions(run))
