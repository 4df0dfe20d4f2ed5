"""Table 3 of Cohen and Roozemond beside our times for the same types and fields."""

from __future__ import annotations

import csv

from binding import GF17, GF27, GF64, Field, Q
from inputs import disguised, isogeny_types
from report import HERE, Run, figure, milliseconds, paragraphs, table
from timing import solve_seconds

FIELDS = (Q, GF17, GF27, GF64)
LONG_SECONDS = 10
# The largest rank of each family.
SHOWN = ["A9", "B9", "C9", "D9", "E8"]


def published() -> dict[str, dict[Field, float]]:
    lines = (HERE / "paper-table-3.csv").read_text().splitlines()
    rows = csv.DictReader(line for line in lines if not line.startswith("#"))
    return {row["type"]: {field: float(row[str(field)]) for field in FIELDS} for row in rows}


def slowest(run: Run, kind: str, field: Field) -> float:
    return max(solve_seconds(run.library, disguised(run.library, name, field)) for name in isogeny_types(kind))


def section(run: Run) -> str:
    theirs = published()
    kinds = run.choose(list(theirs), ["A1", "B1", "C2", "D3", "G2", "C5", "D5"])
    ours = {(kind, field): slowest(run, kind, field) for kind in kinds for field in FIELDS}
    ratios = {(kind, field): theirs[kind][field] / time for (kind, field), time in ours.items()}

    def cell(kind: str, field: Field) -> str:
        return f"{theirs[kind][field]:g} s / {milliseconds(ours[kind, field])} = {figure(ratios[kind, field])}"

    long = [(kind, field) for kind, field in ours if theirs[kind][field] >= LONG_SECONDS]
    shown = run.choose(SHOWN, ["C5", "D5"])
    least = min(long, key=ratios.__getitem__)
    return paragraphs(
        table(["Type", *FIELDS], ([kind, *(cell(kind, field) for field in FIELDS)] for kind in shown)),
        f"Among the {len(long)} entries of {LONG_SECONDS} s or more, the least ratio is **{figure(ratios[least])}**, "
        f"for {least[0]} over {least[1]}.",
    )
