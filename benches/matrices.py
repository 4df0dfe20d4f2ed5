"""From generators to a certified basis with no hint, beside the released build. Each build runs in a fresh process."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import nullcontext
from functools import partial
from multiprocessing import get_context
from multiprocessing.connection import Connection
from pathlib import Path
from statistics import median
from typing import NamedTuple

import released
from binding import GF2, GF17, Field, Library, Q, Refused, kernel
from generators import Generators, adjoint, banded, general_linear, orthogonal, subalgebra
from inputs import random_basis
from memory import resident
from report import Run, figure, mebibytes, paragraphs
from timing import seconds

GF7, GF9 = Field(7), Field(3, 2)
# A target over Q is a ratio to the released build, which therefore gets the time to finish.
LIMIT_SECONDS, RATIONAL_LIMIT_SECONDS = 12, 40
# A run that is shorter than this is made three times.
REPEAT_SECONDS = 1.5
SEEDS = 20


class Row(NamedTuple):
    title: str
    build: Callable[[Library, int], Generators]
    target: str


class Cost(NamedTuple):
    seconds: float
    peak: int


def rows(run: Run) -> list[Row]:
    e8, e7, e6 = run.choose(("E8", "E7sc", "E6sc"), ("G2", "B3sc", "G2"))
    gl, large_gl, so, sl = run.choose((32, 50, 40, 18), (5, 6, 8, 5))
    found = []
    for name, field in ((e8, GF2), (e8, GF17), (e7, GF9)):
        for basis, dense in (("standard", False), ("random", True)):
            build = partial(adjoint, name=name, field=field, count=3, dense=dense)
            found.append(Row(f"{name} over {field}, adjoint, {basis} basis", build, "16d products"))
    faster = "speed-up 20"
    return [
        *found,
        Row(f"{e8} over {GF17}, as a subalgebra", partial(subalgebra, name=e8, field=GF17), "16d products"),
        Row(f"gl{gl} over {GF7}", partial(general_linear, size=gl, field=GF7), "100 products, 200 MiB"),
        Row(f"gl{large_gl} over {GF7}", partial(general_linear, size=large_gl, field=GF7), "100 products, 1 GiB"),
        Row(f"so{so} over {GF7}, random basis", partial(orthogonal, size=so, field=GF7), ""),
        Row(f"{e6} over Q, adjoint, standard basis", partial(adjoint, name=e6, field=Q, count=2, dense=False), faster),
        Row(f"sl{sl} over Q", partial(banded, size=sl), faster),
    ]


def measure(path: Path, given: Generators, parent: Connection) -> None:
    """Sends None when the clock starts, and then a Cost, a status, or the dimension if it is not the planted one."""
    library = Library(path)
    field = library.field(given.field)
    ambient = given.ambient.load(library, field) if given.ambient else None

    def work() -> None:
        algebra = given.close(library, field, ambient)
        if library.dimension(algebra) != given.dimension:
            parent.send(library.dimension(algebra))
            raise SystemExit
        library.solve(algebra, None, None, None)

    parent.send(None)
    try:
        times = [seconds(work)]
    except Refused as refusal:
        parent.send(f"`{refusal.args[0].removeprefix('CHEVBAS_')}`")
        return
    peak = resident("VmHWM")
    if times[0] < REPEAT_SECONDS:
        times += [seconds(work), seconds(work)]
    parent.send(Cost(median(times), peak))


def in_fresh_process(library: Library, given: Generators) -> Cost | str | int:
    """The answer of `measure`, or why there is none."""
    limit = RATIONAL_LIMIT_SECONDS if given.field == Q else LIMIT_SECONDS
    context = get_context("spawn")
    receiver, sender = context.Pipe(duplex=False)
    child = context.Process(target=measure, args=(library.path, given, sender))
    child.start()
    sender.close()
    try:
        receiver.recv()
        answer: Cost | str | int = receiver.recv() if receiver.poll(limit) else f"over {limit} s"
    except EOFError:
        answer = "the process died"
    finally:
        child.kill()
        child.join()
    return answer


def first_that_generates(library: Library, row: Row) -> tuple[Generators, Cost | str]:
    """Random elements may generate less than the whole algebra. They are then drawn again."""
    for seed in range(SEEDS):
        given = row.build(library, seed)
        cost = in_fresh_process(library, given)
        if not isinstance(cost, int):
            return given, cost
    raise RuntimeError(f"{row.title}: none of {SEEDS} draws generates the whole algebra")


def product_seconds(library: Library, given: Generators) -> float:
    """The best of five products of d x d matrices."""
    matrix = random_basis(library, given.field, given.dimension, 1)
    return min(seconds(lambda: library.product(matrix, matrix)) for _ in range(5))


def describe(cost: Cost | str | int, product: float | None) -> str:
    if isinstance(cost, int):
        raise RuntimeError(f"the two builds disagree on a dimension: the released one finds {cost}")
    if isinstance(cost, str):
        return cost
    count = f"{figure(cost.seconds / product)} products, " if product else ""
    return f"{count}{figure(cost.seconds)} s, {mebibytes(cost.peak)}"


def line(run: Run, row: Row, old: Library | None, has_avx512: bool) -> list[object]:
    def unit(given: Generators) -> float | None:
        return None if given.field == Q else product_seconds(run.library, given)

    # The targets are for AVX2.
    with kernel("avx2") if has_avx512 else nullcontext():
        given, cost = first_that_generates(run.library, row)
        product = unit(given)
        before = in_fresh_process(old, given) if old else None
    target = row.target.replace("16d", f"16d = {16 * given.dimension:,}")
    cells: list[object] = [row.title, given.dimension, describe(cost, product), target]
    if before is not None:
        ratio = figure(before.seconds / cost.seconds) if isinstance(before, Cost) and isinstance(cost, Cost) else ""
        cells += [describe(before, product), ratio]
    if has_avx512:
        cells.append(describe(in_fresh_process(run.library, given), unit(given)))
    return cells


def section(run: Run) -> str:
    old, has_avx512 = released.find(run), run.library.text("kernel_name") == "avx512"
    header = ["Input", "d", "libchevbas", "Target"]
    header += ["Released", "Speed-up"] if old else []
    header += ["With AVX-512"] if has_avx512 else []
    lines = [line(run, row, old, has_avx512) for row in rows(run)]
    return paragraphs(run.table(header, lines), released.notice(run))
