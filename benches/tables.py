"""The paths from a dense table that have a target, beside the released build. The builds take turns on each input."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from statistics import median
from typing import NamedTuple

import released
from binding import GF2, GF3, GF17, GF27, GF64, Field, Handle, Library, Q, kernel
from dense import in_copies
from inputs import Case, disguised, isogeny_types
from report import Run, figure, milliseconds, paragraphs
from timing import copy_seconds, seconds

Work = Callable[[], object]


class Build(NamedTuple):
    title: str
    library: Library
    # The highest instruction set to use, or None for the best one.
    level: str | None

    def field(self, field: Field) -> Handle:
        if self.level is None:
            return self.library.field(field)
        with kernel(self.level):
            return self.library.field(field)


class Line(NamedTuple):
    title: str
    target: str
    # One cell and one time for each build.
    cells: list[str]
    times: list[float]


def in_turns(works: Sequence[Work], rounds: int = 5) -> list[float]:
    """The median time of each. They take turns, so that a slow spell of the machine falls on all alike."""
    times = [[seconds(work) for work in works] for _ in range(rounds)]
    return [median(column) for column in zip(*times)]


def loading(build: Build, case: Case) -> Work:
    return partial(case.load, build.library, build.field(case.field))


def solving(build: Build, case: Case) -> Work:
    library, field = build.library, build.field(case.field)
    cartan = case.matrix(library, field, case.cartan)
    return partial(library.solve, case.load(library, field), cartan, library.datum(case.name), None)


def searching(build: Build, case: Case, seed: int) -> Work:
    library = build.library
    return partial(library.solve, case.load(library, build.field(case.field)), None, None, library.options(seed))


def with_cartan(run: Run, builds: list[Build], field: Field) -> Iterator[Line]:
    kinds = run.choose(["E8", "A15", "B11", "C11", "D11"], ["G2", "A3"])
    copy, times = {}, {}
    for name in (name for kind in kinds for name in isogeny_types(kind)):
        case = disguised(run.library, name, field)
        copy[name] = copy_seconds(case.table)
        times[name] = in_turns([solving(build, case) for build in builds])
    first = kinds[0]
    cells = [in_copies(time, copy[first]) for time in times[first]]
    yield Line(f"{first} over {field}, H given", "25" if field == GF27 else "12", cells, times[first])

    cells, counts = [], []
    for column in range(len(builds)):
        count, worst = max((times[name][column] / copy[name], name) for name in times)
        cells.append(f"{in_copies(times[worst][column], copy[worst])}, {worst}")
        counts.append(count)
    yield Line(f"Worst type over {field}, H given", "20", cells, counts)


def without_cartan(run: Run, builds: list[Build], field: Field) -> Line:
    name, seeds = run.choose(("E8", 7), ("G2", 3))
    copies, times = [], []
    for seed in range(seeds):
        case = disguised(run.library, name, field, seed)
        copies.append(copy_seconds(case.table))
        times.append(in_turns([searching(build, case, seed) for build in builds], rounds=1))
    medians = [median(column) for column in zip(*times)]
    return Line(f"{name} over {field}, table alone", "35", [in_copies(time, min(copies)) for time in medians], medians)


def large_field(run: Run, builds: list[Build], name: str, field: Field) -> Line:
    case = disguised(run.library, name, field)
    times = in_turns([solving(build, case) for build in builds])
    return Line(f"{name} over {field}, H given", "speed-up 3", list(map(milliseconds, times)), times)


def rational_load(run: Run, builds: list[Build]) -> Line:
    case = disguised(run.library, run.choose("E8", "G2"), Q)
    loads = in_turns([loading(build, case) for build in builds])
    solves = in_turns([solving(build, case) for build in builds])
    cells = [f"{figure(load / solve)} solves ({milliseconds(load)})" for load, solve in zip(loads, solves)]
    return Line(f"{case.name} over Q, load", "1 solve", cells, loads)


def section(run: Run) -> str:
    # The targets are for AVX2.
    level = "avx2" if run.library.text("kernel_name") == "avx512" else None
    builds = [Build("libchevbas", run.library, level)]
    if level:
        builds.append(Build("With AVX-512", run.library, None))
    if old := released.find(run):
        builds.append(Build("Released", old, level))

    lines = [line for field in (GF2, GF17, GF64, GF27) for line in with_cartan(run, builds, field)]
    lines += [without_cartan(run, builds, field) for field in (GF2, GF3, GF17, GF64)]
    lines.append(large_field(run, builds, run.choose("E7sc", "G2"), Field(3, 7)))
    lines.append(large_field(run, builds, run.choose("E6sc", "G2"), Field(2, 33)))
    lines.append(rational_load(run, builds))

    header = ["Input", builds[0].title, "Target", *(build.title for build in builds[1:])]
    rows = [[line.title, line.cells[0], line.target, *line.cells[1:]] for line in lines]
    if old:
        header.append("Speed-up")
        for row, line in zip(rows, lines):
            row.append(figure(line.times[-1] / line.times[0]))
    return paragraphs(run.table(header, rows), released.notice(run))
