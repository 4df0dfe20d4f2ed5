"""Times `chevalley_basis` on a list of two or three matrices, as it is typed at the prompt.

Usage: `tests/sage-python.sh bench/matrices.py [--quick]`. Prints one line for each call: its name, then the seconds
of the whole call, of conversion in, of the library and of conversion out, separated by tabs. The first call for a type
also reads Sage's signs, which counts as conversion out. The second finds them cached.
"""

from __future__ import annotations

import sys
from time import perf_counter
from typing import Any

from sage.all import GF, QQ, matrix, random_matrix, set_random_seed

import chevbas
from chevbas._library import make
from chevbas._runner import Runner
from chevbas._sage._presentation import Presentation


def adjoint(name: str, field: Any) -> list[Any]:
    """Three random elements of the adjoint representation."""
    standard = Presentation(chevbas.standard_algebra(field, name), Runner())
    d = standard.dimension()
    # The d rows of the table that belong to one basis vector are its adjoint matrix.
    table = matrix(field, list(standard.field.rows(make("algebra_table", standard.handle))))
    basis = [table[i * d : (i + 1) * d] for i in range(d)]
    return [sum(field.random_element() * element for element in basis) for _ in range(3)]


def banded(size: int) -> list[Any]:
    """Two generators of sl over Q, with small entries on three diagonals."""
    upper, lower = matrix(QQ, size), matrix(QQ, size)
    for i in range(1, size):
        upper[i - 1, i] = 1 + i % 3
        lower[i, i - 1] = 1 + i**2 % 7
    for i in range(1, size - 2):
        upper[i - 1, i + 2] = i % 2
    return [upper, lower]


def conversion_seconds(generators: list[Any]) -> float:
    start = perf_counter()
    given = Presentation(generators, Runner())
    given.rows(given.generators)
    return perf_counter() - start


def phases(generators: list[Any]) -> list[float]:
    # Reports from the library arrive late, so conversion in is timed on its own.
    conversion = min(conversion_seconds(generators) for _ in range(3))
    marks: list[float] = []
    start = perf_counter()
    chevbas.chevalley_basis(generators, progress=lambda _stage, _step: marks.append(perf_counter()))
    stop = perf_counter()
    # The last report is the binding's, when it takes over from the library.
    return [stop - start, conversion, marks[-1] - start - conversion, stop - marks[-1]]


def report(title: str, generators: list[Any]) -> None:
    for call in ("first call", "second call"):
        print(f"{title}, {call}", *phases(generators), sep="\t")


def main() -> None:
    name, general, special = ("G2", 4, 5) if "--quick" in sys.argv else ("E7sc", 32, 18)
    set_random_seed(0)
    report(f"{name} over GF(17), adjoint", adjoint(name, GF(17)))
    report(f"gl{general} over GF(7)", [random_matrix(GF(7), general) for _ in range(2)])
    report(f"sl{special} over Q", banded(special))


if __name__ == "__main__":
    main()
