"""Times on dense tables over finite fields: large and small algebras, growth with the rank, and the search for H."""

from __future__ import annotations

from statistics import median
from typing import NamedTuple

from binding import GF2, GF3, GF17, GF27, GF64, GF65537, Field, kernel
from inputs import disguised, isogeny_types
from report import Run, figure, mebibytes, milliseconds, paragraphs, table
from timing import copy_seconds, load_seconds, search_seconds, solve_seconds


class Cost(NamedTuple):
    """The times of one input, in seconds."""

    copy: float
    load: float
    solve: float
    solve_avx2: float


def in_copies(seconds: float, copy: float) -> str:
    return f"{figure(seconds / copy)} ({milliseconds(seconds)})"


def cost(run: Run, name: str, field: Field) -> Cost:
    library, case = run.library, disguised(run.library, name, field)
    best = library.text("kernel_name")
    copy, load, solve = copy_seconds(case.table), load_seconds(library, case), solve_seconds(library, case)
    with kernel("avx2"):
        return Cost(copy, load, solve, solve_seconds(library, case) if best == "avx512" else solve)


def settings(run: Run) -> str:
    rows = []
    for kind in run.choose(["E8", "D11"], ["F4", "D5"]):
        for name in isogeny_types(kind):
            case = disguised(run.library, name, GF64)
            times = [
                solve_seconds(run.library, case),
                solve_seconds(run.library, case, threads=1),
                solve_seconds(run.library, case, with_datum=False),
            ]
            rows.append([name, *map(milliseconds, times)])
    return table([f"Over {GF64}", "Default", "One thread", "Without the datum"], rows)


def copies(run: Run) -> str:
    kinds = run.choose(["A15", "B11", "C11", "D11", "E8"], ["A3", "D4"])
    fields = (GF2, GF3, GF17, GF64, GF27, GF65537)
    costs = {
        (field, kind): [cost(run, name, field) for name in isogeny_types(kind)] for field in fields for kind in kinds
    }

    def worst(title: str, part: str) -> str:
        def cell(field: Field, kind: str) -> str:
            found = max(costs[field, kind], key=lambda each: getattr(each, part) / each.copy)
            return in_copies(getattr(found, part), found.copy)

        return table([title, *kinds], ([field, *(cell(field, kind) for kind in kinds)] for field in fields))

    best = run.library.text("kernel_name")
    return paragraphs(
        worst(f"Solve, {best}", "solve"),
        worst("Solve, avx2", "solve_avx2") if best == "avx512" else "",
        worst(f"Load, {best}", "load"),
        settings(run),
    )


def small(run: Run) -> str:
    kinds = run.choose(["A1", "A2", "A3", "A4", "B2", "B3", "B4", "C3", "C4", "D4", "G2", "F4"], ["A1", "G2"])
    fields = (GF2, GF3, Field(2, 2), Field(5), GF17, GF27, GF64)

    def cell(kind: str, field: Field) -> str:
        cases = (disguised(run.library, name, field) for name in isogeny_types(kind))
        return figure(1e3 * max(load_seconds(run.library, case) + solve_seconds(run.library, case) for case in cases))

    return table(["Milliseconds", *fields], ([kind, *(cell(kind, field) for field in fields)] for kind in kinds))


def growth(run: Run) -> str:
    base, *large = run.choose(["E8", "D16sc", "D16ad", "A22sc"], ["F4", "D6sc"])
    fields = (GF2, GF17, GF64)
    size, copy, solve = {}, {}, {}
    for name in (base, *large):
        for field in fields:
            case = disguised(run.library, name, field)
            size[name] = len(case.table)
            copy[name, field], solve[name, field] = copy_seconds(case.table), solve_seconds(run.library, case)

    def cell(name: str, field: Field) -> str:
        relative = (solve[name, field] / copy[name, field]) / (solve[base, field] / copy[base, field])
        text = in_copies(solve[name, field], copy[name, field])
        return text if name == base else f"{text}, {figure(relative)} of {base}"

    rows = ([name, mebibytes(size[name]), *(cell(name, field) for field in fields)] for name in (base, *large))
    return table(["Table copies", "Table", *fields], rows)


def search(run: Run) -> str:
    name, seeds = run.choose(("E8", 7), ("G2", 3))
    rows = []
    for field in (GF2, GF3, GF17, GF64):
        runs = []
        for seed in range(seeds):
            case = disguised(run.library, name, field, seed)
            runs.append((search_seconds(run.library, case, seed), copy_seconds(case.table)))
        times, copy = [time for time, _ in runs], min(copy for _, copy in runs)
        rows.append([field, in_copies(median(times), copy), in_copies(max(times), copy)])
    return table([f"{name}, in table copies", f"Median of {seeds} seeds", "Worst"], rows)
