"""Every call on every family, shape and field, at a usual size and at ten times its input."""

from __future__ import annotations

import re
import sys
import time
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from ctypes import byref, c_void_p
from functools import cache, partial
from itertools import count, product
from math import log
from typing import NamedTuple

from binding import Handle, Library, Refused
from families import Model
from meter import Cap, Cost, Trace, Watch, forked, measure
from naming import NAMING_FIELD, naming_seconds
from report import ROOT, Run, figure, mebibytes, paragraphs, table
from specimens import SHAPES, Absent, Specimen, input_size
from zoo_lists import CALLS, FAMILIES, FIELDS, OPTIONS, REASONS, Call

KINDS: dict[str, Collection[str]] = {
    "calls": dict.fromkeys(call.function for call in CALLS),
    "families": FAMILIES,
    "shapes": SHAPES,
    "fields": FIELDS,
}
MEMORY_CAP = 2**30
# Making an argument may take this many times the cap.
PATIENCE = 3
# Smaller figures are mostly the page faults of a new process, and count as these.
LEAST_SECONDS, LEAST_BYTES = 0.002, 4 * 2**20
# A growth is in order up to this multiple of what the input or a reason accounts for.
SLACK = 2
LONGEST_GAP = 0.2
FAULTS = {"INTERNAL", "DIED"}


class Habitat(NamedTuple):
    family: str
    shape: str
    field: str

    def __str__(self) -> str:
        return f"{self.family}, {self.shape}, {FIELDS[self.field].title}"


class Cell(NamedTuple):
    cost: Cost
    model: Model
    takes_options: bool


class Row(NamedTuple):
    call: Call
    habitat: Habitat
    usual: Cell
    # The same cell again if the usual size already reaches the cap.
    larger: Cell
    naming: float

    def per_tenfold(self, ratio: float) -> float:
        """A ratio between the two sizes, as it would be if the input grew by exactly 10."""
        usual, larger = (input_size(cell.model, self.habitat.shape) for cell in (self.usual, self.larger))
        return float(ratio ** (log(10) / log(larger / usual))) if larger > usual else 1

    @property
    def time_growth(self) -> float:
        usual, larger = (max(cell.cost.seconds, LEAST_SECONDS) for cell in (self.usual, self.larger))
        return self.per_tenfold(larger / usual)

    @property
    def memory_growth(self) -> float:
        usual, larger = (max(cell.cost.peak, LEAST_BYTES) for cell in (self.usual, self.larger))
        return self.per_tenfold(larger / usual)

    @property
    def growth(self) -> float:
        return max(self.time_growth, self.memory_growth)

    @property
    def namings(self) -> float:
        return self.larger.cost.seconds / self.naming

    @property
    def is_in_order(self) -> bool:
        return not self.larger.cost.is_capped and self.growth <= SLACK * 10

    @property
    def reason(self) -> str:
        if self.is_in_order or self.larger.cost.is_capped:
            return ""
        dimensions = self.per_tenfold(self.larger.model.dimension / self.usual.model.dimension)
        for reason in REASONS:
            is_enough = self.growth <= SLACK * dimensions**reason.power and self.namings <= reason.namings
            if is_enough and selects(reason.selection, self.call.function, *self.habitat):
                return reason.text
        return ""


def check_selection(selection: str) -> None:
    for word in selection.split():
        if not any(word in names for names in KINDS.values()):
            lists = "; ".join(f"the {kind} are {', '.join(names)}" for kind, names in KINDS.items())
            raise ValueError(f"the zoo has nothing called {word}: {lists}")


@cache
def selects(selection: str, *names: str) -> bool:
    """Whether the selection takes a call, a family, a shape and a field."""
    words = set(selection.split())
    return all(name in words or words.isdisjoint(kind) for name, kind in zip(names, KINDS.values()))


@cache
def model_of(family: str, n: int) -> Model:
    return FAMILIES[family].model(n)


def nearest(family: str, first: int, size: Callable[[Model], int], wanted: int) -> int:
    """The n from `first` on whose size is nearest to the wanted one, by their ratio."""
    above = next(n for n in count(first) if size(model_of(family, n)) >= wanted)
    return min(max(above - 1, first), above, key=lambda n: abs(log(size(model_of(family, n)) / wanted)))


def two_sizes(run: Run, habitat: Habitat) -> tuple[Model, Model]:
    family, shape, ground = habitat.family, habitat.shape, FIELDS[habitat.field]
    dimension = ground.dense_dimension if shape == "dense" else ground.dimension
    usual = nearest(family, FAMILIES[family].least_n, lambda model: model.dimension, run.choose(dimension, 1))
    entries = run.choose(10, 1) * input_size(model_of(family, usual), shape)
    larger = nearest(family, usual + 1, partial(input_size, shape=shape), entries)
    return model_of(family, usual), model_of(family, larger)


def prepared(library: Library, call: Call, arguments: list[object], options: Handle) -> Callable[[], object]:
    """The outputs are never freed, since the process ends."""
    passed = [options if argument is OPTIONS else argument for argument in arguments]
    return partial(library.call, call.function, *passed, *(byref(c_void_p()) for _ in range(call.outputs)))


def cells(run: Run, habitat: Habitat, model: Model, calls: list[Call]) -> tuple[dict[str, Cell], list[str]]:
    """The cell of each call that applies, by title, and the titles of those whose arguments could not be made."""
    library, cap = run.library, Cap(run.cap, MEMORY_CAP)

    # One process makes the arguments, and forks for each call.
    def keeper() -> Iterator[tuple[str, Cost | None, bool]]:
        watch = Watch(library, Trace())
        specimen = Specimen(library, watch.options, model, habitat.shape, FIELDS[habitat.field].scalars)
        for call in calls:
            watch.start(Cap(PATIENCE * run.cap, MEMORY_CAP))
            try:
                arguments = call.arguments(specimen)
            except Absent:
                yield call.title, None, False
            except Refused:
                continue
            else:
                yield (
                    call.title,
                    measure(library, partial(prepared, library, call, arguments), cap),
                    OPTIONS in arguments,
                )

    reports = forked(keeper)[0]
    reported = {title for title, _, _ in reports}
    found = {title: Cell(cost, model, takes_options) for title, cost, takes_options in reports if cost}
    return found, [call.title for call in calls if call.title not in reported]


def naming(run: Run, habitat: Habitat, model: Model) -> float:
    """A family that lives in one characteristic is named there."""
    scalars = FIELDS[habitat.field].scalars if FAMILIES[habitat.family].only else NAMING_FIELD

    def loader(options: Handle) -> Callable[[], Handle]:
        specimen = Specimen(run.library, options, model, habitat.shape, scalars)
        # The first load makes the caller's input.
        specimen.load()
        return specimen.load

    return naming_seconds(run.library, loader, Cap(PATIENCE * run.cap, MEMORY_CAP))


def visit(run: Run, habitat: Habitat, calls: list[Call]) -> tuple[list[Row], list[str]]:
    """The rows of one habitat, and the calls that could not be measured in it."""
    usual_model, larger_model = two_sizes(run, habitat)
    usual, missed = cells(run, habitat, usual_model, calls)
    going_on = [call for call in calls if call.title in usual and not usual[call.title].cost.is_capped]
    larger, missed_later = cells(run, habitat, larger_model, going_on)
    larger.update({title: cell for title, cell in usual.items() if cell.cost.is_capped})
    unit = naming(run, habitat, larger_model) if larger else 0
    rows = [Row(call, habitat, usual[call.title], larger[call.title], unit) for call in calls if call.title in larger]
    return rows, missed + missed_later


def line(row: Row) -> list[object]:
    cost, has_grown = row.larger.cost, row.larger is not row.usual
    outcome = f"{cost.outcome} while {cost.last_stage}" if cost.is_capped else cost.outcome
    return [
        f"`{row.call.function}`" + row.call.title.removeprefix(row.call.function),
        row.habitat,
        f"{row.usual.model.dimension} to {row.larger.model.dimension}" if has_grown else row.usual.model.dimension,
        cost.bound(row.time_growth) if has_grown else "",
        cost.bound(row.memory_growth) if has_grown else "",
        cost.bound(cost.seconds),
        mebibytes(cost.peak),
        cost.bound(row.namings) if has_grown else "",
        figure(cost.gap) if row.larger.takes_options else "",
        row.reason or outcome,
    ]


def growth_table(run: Run, last_title: str, rows: list[Row]) -> str:
    header = ["Call", "Input", "d", "Time grows", "Memory grows", "Seconds", "Peak", "Namings", "Gap", last_title]
    worst = sorted(rows, key=lambda row: (row.larger.cost.is_capped, row.larger is row.usual, row.growth), reverse=True)
    return table(header, map(line, worst[: run.rows])) if rows else ""


def gap_table(run: Run, rows: list[Row]) -> str:
    """The longest gap of each stage of each call, if it is too long."""
    by_stage = defaultdict(list)
    for row in rows:
        cost = max(row.usual.cost, row.larger.cost, key=lambda cost: cost.gap)
        if row.larger.takes_options and cost.gap > LONGEST_GAP:
            by_stage[row.call.function, cost.gap_stage].append((cost.gap, row.habitat, cost.outcome == "KILLED"))
    lines = []
    for (function, stage), gaps in sorted(by_stage.items(), key=lambda item: max(item[1]), reverse=True):
        gap, habitat, is_bound = max(gaps)
        lines.append([f"`{function}`", stage, len(gaps), ("over " if is_bound else "") + figure(gap), habitat])
    if not lines:
        return f"No gap between two callbacks is above {LONGEST_GAP} s."
    return table(["Call", "Stage", f"Rows with a gap above {LONGEST_GAP} s", "Longest", "In"], lines[: run.rows])


def listed(sentence: str, functions: Collection[str]) -> str:
    return f"{sentence}: {', '.join(f'`{function}`' for function in sorted(functions))}." if functions else ""


def strays() -> set[str]:
    """The calls of the header that take options, and so compute, but have no line in the zoo."""
    header = (ROOT / "include" / "chevbas.h").read_text()
    return set(re.findall(r"chevbas_(\w+)\([^()]*const chevbas_options \*", header)).difference(KINDS["calls"])


def section(run: Run) -> str:
    check_selection(" ".join(call.only for call in CALLS))
    check_selection(" ".join(family.only for family in FAMILIES.values()))
    check_selection(" ".join(reason.selection for reason in REASONS))
    habitats = list(map(Habitat._make, product(FAMILIES, SHAPES, FIELDS)))
    if run.quick and not run.only:
        # This step is coprime to the numbers of shapes and fields, and so meets all of them.
        habitats = habitats[:: len(SHAPES) * len(FIELDS) - 1]
    known = [call for call in CALLS if hasattr(run.library.c, f"chevbas_{call.function}")]
    rows, notes = [], []
    for habitat in habitats:
        selections = run.only, FAMILIES[habitat.family].only
        calls = [call for call in known if all(selects(s, call.function, *habitat) for s in (*selections, call.only))]
        if calls:
            start = time.perf_counter()
            found, missed = visit(run, habitat, calls)
            rows += found
            notes.append(listed(f"For {habitat}, the arguments of these calls could not be made", missed))
            print(f"[{habitat} took {time.perf_counter() - start:.1f} s]", file=sys.stderr, flush=True)

    steep = [row for row in rows if not row.is_in_order]
    explained, unexplained = [row for row in steep if row.reason], [row for row in steep if not row.reason]
    capped = sum(row.larger.cost.is_capped for row in rows)
    unnamed = {
        row.call.function for row in rows if row.usual.cost.has_unnamed_stage or row.larger.cost.has_unnamed_stage
    }
    faulty = {row.call.function for row in rows if {row.usual.cost.outcome, row.larger.cost.outcome} & FAULTS}
    return paragraphs(
        f"Of {len(rows):,} rows, {len(rows) - len(steep):,} grow by a factor of at most {SLACK * 10}, and "
        f"{len(explained):,} more have a reason. {capped:,} reach the cap of {run.cap:g} s or {mebibytes(MEMORY_CAP)}.",
        growth_table(run, "Outcome", unexplained + [row for row in rows if row.is_in_order]),
        growth_table(run, "Reason", explained),
        gap_table(run, rows),
        listed('These calls have a stage that is just "working"', unnamed),
        listed("These calls met a fault of the library", faulty),
        listed("These calls are not in the zoo", strays()),
        listed("This build lacks", {call.function for call in CALLS if call not in known}),
        *notes,
    )
