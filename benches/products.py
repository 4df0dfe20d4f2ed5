"""chevbas_matrix_product beside FLINT and M4RIE, on one thread and the same random matrices."""

from __future__ import annotations

import ctypes
import os
import shlex
import subprocess
import sys
from array import array
from ctypes import c_size_t, c_uint64, c_void_p
from random import Random
from typing import NamedTuple

from binding import GF17, GF64, GF65537, Field, Handle, Library, pointer_to
from report import HERE, Run, figure, milliseconds, paragraphs, table
from timing import median_seconds

WIDTH = 4
Shape = tuple[int, int, int]


class Peer(NamedTuple):
    name: str
    function: str
    links: list[str]
    fields: list[Field]


PEERS = (
    Peer("FLINT", "nmod_mat_mul", ["-lflint", "-lgmp"], [GF17, GF65537]),
    Peer("M4RIE", "mzed_mul", ["-lm4rie", "-lm4ri"], [GF64]),
)


def build(run: Run, peer: Peer) -> ctypes.CDLL | None:
    target = run.scratch / f"{peer.name}.so"
    flags = ["-O2", "-shared", "-fPIC", f"-DWITH_{peer.name}", str(HERE / "products.c"), "-o", str(target)]
    try:
        subprocess.run([*shlex.split(os.environ.get("CC", "cc")), *flags, *peer.links], check=True)
    except (OSError, subprocess.CalledProcessError) as error:
        print(error, file=sys.stderr)
        return None
    helper = ctypes.CDLL(str(target))
    helper.peer_new.restype = c_void_p
    return helper


def random_entries(field: Field, count: int, rng: Random) -> bytearray:
    words = array("I", rng.randbytes(WIDTH * count))
    return bytearray(array("I", map(field.order.__rmod__, words)))


def modulus(library: Library, field: Field, handle: Handle) -> int:
    """The field as products.c takes it."""
    if field.k == 1:
        return field.p
    coefficients = array("Q", [0]) * (field.k + 1)
    library.call("field_modulus", handle, pointer_to(coefficients), len(coefficients))
    return sum(coefficient << power for power, coefficient in enumerate(coefficients))


def peer_product(helper: ctypes.CDLL, field: int, shape: Shape, factors: list[bytearray]) -> tuple[float, bytearray]:
    """The time and the entries of the product."""
    rows, inner, cols = map(c_size_t, shape)
    layouts = [(rows, cols, None), (rows, inner, pointer_to(factors[0])), (inner, cols, pointer_to(factors[1]))]
    matrices = [c_void_p(helper.peer_new(c_uint64(field), *layout)) for layout in layouts]
    time = median_seconds(lambda: helper.peer_multiply(*matrices))
    entries = bytearray(WIDTH * rows.value * cols.value)
    helper.peer_entries(matrices[0], rows, cols, pointer_to(entries))
    for matrix in matrices:
        helper.peer_free(matrix)
    return time, entries


def compare(library: Library, helper: ctypes.CDLL | None, field: Field, shape: Shape) -> list[str]:
    (rows, inner, cols), rng = shape, Random(0)
    handle, options = library.field(field), library.options(threads=1)
    factors = [random_entries(field, rows * inner, rng), random_entries(field, inner * cols, rng)]
    left, right = library.matrix(handle, inner, factors[0], WIDTH), library.matrix(handle, cols, factors[1], WIDTH)
    ours = median_seconds(lambda: library.product(left, right, options))
    if helper is None:
        return [milliseconds(ours), "not run", ""]
    theirs, entries = peer_product(helper, modulus(library, field, handle), shape, factors)
    if entries != library.entries(library.product(left, right), WIDTH):
        raise RuntimeError(f"the products of shape {shape} over {field} differ")
    return [milliseconds(ours), milliseconds(theirs), figure(theirs / ours)]


def section(run: Run) -> str:
    d, large = run.choose((248, 1000), (28, 100))
    rows, notes = [], []
    for peer in PEERS:
        helper = build(run, peer)
        if helper is None:
            notes.append(f"{peer.name} was not measured: a C compiler or its development files are missing.")
        for field in peer.fields:
            for shape in ((d, d, d), (large, large, large), (16, d, d * d)):
                title = "{0} x {1} by {1} x {2}".format(*shape)
                ours, *theirs = compare(run.library, helper, field, shape)
                rows.append([field, title, ours, f"{peer.name} `{peer.function}`", *theirs])
    return paragraphs(table(["Field", "Product", "libchevbas", "Peer", "Peer's time", "Ratio"], rows), *notes)
