"""Small exact linear algebra over Q, for building inputs: echelon forms, determinants and derivations."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from fractions import Fraction
from itertools import product

from binding import Rows
from inputs import Integers

# table[i][j] is the product of the basis vectors i and j.
Table = list[Integers]
Sparse = dict[int, Fraction]


def eliminate(row: Sparse, column: int, pivot_row: Sparse) -> None:
    factor = row[column]
    for index, entry in pivot_row.items():
        row[index] = row.get(index, 0) - factor * entry
        if not row[index]:
            del row[index]


def reduced_rows(rows: Iterable[Iterable[tuple[int, int | Fraction]]]) -> dict[int, Sparse]:
    """The reduced echelon form of rows of pairs (column, entry), by pivot column."""
    pivots: dict[int, Sparse] = {}
    for pairs in rows:
        row = {column: Fraction(entry) for column, entry in pairs if entry}
        for column in row.keys() & pivots.keys():
            eliminate(row, column, pivots[column])
        if row:
            lead = min(row)
            row = {column: entry / row[lead] for column, entry in row.items()}
            for other in pivots.values():
                if lead in other:
                    eliminate(other, lead, row)
            pivots[lead] = row
    return pivots


def echelon(rows: Rows) -> Rows:
    pivots = reduced_rows(map(enumerate, rows))
    return [[pivots[lead].get(column, 0) for column in range(len(rows[0]))] for lead in sorted(pivots)]


def absolute_determinant(matrix: Integers) -> int:
    """By Bareiss's elimination."""
    rows, last = list(matrix), 1
    while rows:
        rows.sort(key=lambda row: row[0] == 0)
        pivot, *rest = rows
        if pivot[0] == 0:
            return 0
        rows = [[(pivot[0] * a - row[0] * b) // last for a, b in zip(row[1:], pivot[1:])] for row in rest]
        last = pivot[0]
    return abs(last)


def in_basis(table: Table, forth: Integers, back: Integers) -> Table:
    """The table in the basis of the rows of `forth`, whose inverse is `back`."""
    span = range(len(table))
    # Each pass transforms the first index and moves it to the end.
    for matrix in (forth, forth, [list(column) for column in zip(*back)]):
        table = [[[sum(row[i] * table[i][j][k] for i in span) for row in matrix] for k in span] for j in span]
    return table


def derivations(table: Table) -> Rows:
    """The matrices D with (xy)D = (xD)y + x(yD), each as one row: one for each free unknown of the linear system."""
    n = len(table)
    equations = []
    for i, j, k in product(range(n), repeat=3):
        equation: dict[int, int] = defaultdict(int)
        for m in range(n):
            equation[m * n + k] += table[i][j][m]
            equation[i * n + m] -= table[m][j][k]
            equation[j * n + m] -= table[i][m][k]
        equations.append(equation.items())
    pivots = reduced_rows(equations)
    unknowns = range(n * n)
    return [
        [-pivots[unknown].get(free, 0) if unknown in pivots else int(unknown == free) for unknown in unknowns]
        for free in unknowns
        if free not in pivots
    ]
