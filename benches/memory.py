"""Peak resident memory for dense and sparse tables. Each case runs in a fresh process, and reads Linux's /proc."""

from __future__ import annotations

import time
from array import array
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from random import Random

from binding import GF2, GF17, GF64, GF65537, Field, Library, Q, pointer_to
from inputs import Case, cartan_in_basis, disguised
from report import Run, figure, mebibytes, paragraphs, table

STATUS = Path("/proc/self/status")


def resident(key: str) -> int:
    """The bytes that are resident now (VmRSS), or were at the peak (VmHWM)."""
    return 1024 * int(STATUS.read_text().partition(f"{key}:")[2].split()[0])


def fresh_process() -> ProcessPoolExecutor:
    return ProcessPoolExecutor(1, get_context("spawn"))


def dense_peaks(path: Path, name: str, field: Field, dimension: int, cartan: bytearray, stored: Path) -> list[int]:
    """What the library has added at its peak: after loading, after solving with H, and after solving without it."""
    # The table is read in place, since a passing copy would raise the peak before the library starts.
    case = Case(name, field, dimension, bytearray(stored.stat().st_size), cartan)
    with stored.open("rb") as file:
        file.readinto(case.table)
    before = resident("VmRSS")
    library = Library(path)
    handle = library.field(field)
    algebra = case.load(library, handle)
    peaks = [resident("VmHWM")]
    library.solve(algebra, case.matrix(library, handle, cartan), library.datum(name), None)
    peaks.append(resident("VmHWM"))
    library.solve(algebra, None, None, None)
    return [peak - before for peak in (*peaks, resident("VmHWM"))]


def dense_row(run: Run, name: str, field: Field) -> list[str]:
    case, stored = disguised(run.library, name, field), run.scratch / "table"
    stored.write_bytes(case.table)
    with fresh_process() as child:
        peaks = child.submit(dense_peaks, run.library.path, name, field, case.dimension, case.cartan, stored).result()
    return [f"{name} over {field}", mebibytes(len(case.table)), *(figure(peak / len(case.table)) for peak in peaks)]


def sparse_row(path: Path, name: str, field: Field) -> list[str]:
    library, rng = Library(path), Random(0)
    handle = library.field(field)

    start = time.perf_counter()
    standard = library.standard(handle, name)
    d = library.dimension(standard)
    monomial = bytearray(d * d)
    for row, col in enumerate(rng.sample(range(d), d)):
        monomial[row * d + col] = rng.randrange(1, field.order)
    basis = library.matrix(handle, d, monomial, 1)
    permuted = library.change_basis(standard, basis)
    build = time.perf_counter() - start

    cartan = cartan_in_basis(library, handle, name, basis)
    values = library.make("matrix", "algebra_sparse_values", permuted)
    count = library.size("matrix_cols", values)
    indices = array("L", [0]) * (3 * count)
    library.call("algebra_sparse_indices", permuted, pointer_to(indices), len(indices))
    del standard, permuted

    start = time.perf_counter()
    algebra = library.make("algebra", "algebra_new_sparse", d, count, pointer_to(indices), values)
    loaded = time.perf_counter()
    library.solve(algebra, cartan, library.datum(name), None)
    times = (f"{figure(seconds)} s" for seconds in (build, loaded - start, time.perf_counter() - loaded))
    return [f"{name} over {field}", str(d), f"{count:,}", *times, mebibytes(resident("VmHWM"))]


def section(run: Run) -> str:
    if not STATUS.exists():
        return "Not measured: this system has no /proc."
    cases = [("E8", GF64), ("E8", GF65537), ("E7sc", Q)]
    dense = [dense_row(run, name, field) for name, field in run.choose(cases, [("E6sc", GF17)])]
    sparse = []
    for field in (Field(29), GF2):
        with fresh_process() as child:
            sparse.append(child.submit(sparse_row, run.library.path, run.choose("D29ad", "D6sc"), field).result())
    return paragraphs(
        table(["Dense", "Caller's table", "Load", "Then solve with H", "Then solve without H"], dense),
        table(["Sparse", "Dimension", "Entries", "Build", "Load", "Solve", "Peak of the process"], sparse),
    )
