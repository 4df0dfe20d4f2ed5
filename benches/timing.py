"""Wall-clock times of a table copy, a load and a solve."""

from __future__ import annotations

import ctypes
import time
from collections.abc import Callable
from statistics import median

from binding import Library, pointer_to
from inputs import Case


def seconds(work: Callable[[], object]) -> float:
    """The time of one call. Its answer is freed after the clock has stopped."""
    start = time.perf_counter()
    _answer = work()
    return time.perf_counter() - start


def median_seconds(work: Callable[[], object]) -> float:
    return median(seconds(work) for _ in range(5))


def copy_seconds(table: bytearray) -> float:
    """A table copy: the best of nine calls of memcpy into memory that is already mapped."""
    memcpy, target = ctypes.CDLL(None).memcpy, bytearray(table)
    arguments = pointer_to(target), pointer_to(table), ctypes.c_size_t(len(table))
    return min(seconds(lambda: memcpy(*arguments)) for _ in range(9))


def load_seconds(library: Library, case: Case) -> float:
    field = library.field(case.field)
    return median_seconds(lambda: case.load(library, field))


def solve_seconds(library: Library, case: Case, *, threads: int = 0, with_datum: bool = True) -> float:
    """The median time of chevbas_chevalley_basis with H given."""
    field, options = library.field(case.field), library.options(threads=threads)
    algebra, cartan = case.load(library, field), case.matrix(library, field, case.cartan)
    datum = library.datum(case.name) if with_datum else None
    return median_seconds(lambda: library.solve(algebra, cartan, datum, options))


def search_seconds(library: Library, case: Case, seed: int) -> float:
    """The time of one call of chevbas_chevalley_basis with the table alone."""
    algebra, options = case.load(library, library.field(case.field)), library.options(seed)
    return seconds(lambda: library.solve(algebra, None, None, options))
