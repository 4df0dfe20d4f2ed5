"""The calls of libchevbas that the benchmarks use, through ctypes."""

from __future__ import annotations

import ctypes
import os
from array import array
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from ctypes import byref, c_char, c_char_p, c_size_t, c_void_p
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

Rows = Sequence[Sequence["int | Fraction"]]


class Field(NamedTuple):
    """GF(p^k), or the rationals for p = 0."""

    p: int
    k: int = 1

    @property
    def order(self) -> int:
        return int(self.p**self.k)

    @property
    def width(self) -> int:
        """The bytes of an entry in a caller's buffer."""
        return next(width for width in (1, 2, 4, 8) if self.order <= 256**width) if self.p else 8

    def __str__(self) -> str:
        if self.k > 1 and self.order > 256:
            return f"GF({self.p}^{self.k})"
        return f"GF({self.order})" if self.p else "Q"


Q = Field(0)
GF2, GF3, GF17, GF27, GF64, GF65537 = Field(2), Field(3), Field(17), Field(3, 3), Field(2, 6), Field(65537)


class Refused(Exception):
    """A call failed. The arguments are the name of its status and its message."""


class Handle:
    """An object of the library, which is freed with the last reference to it."""

    def __init__(self, library: Library, kind: str, pointer: c_void_p) -> None:
        self._as_parameter_ = pointer
        self._free = library.c[f"chevbas_{kind}_free"]

    def __del__(self) -> None:
        self._free(self._as_parameter_)


def pointer_to(buffer: bytearray | array[int]) -> object:
    return byref(c_char.from_buffer(buffer))


class Library:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.c = ctypes.CDLL(str(path))

    def text(self, name: str, *arguments: int) -> str:
        """The static string that a call returns."""
        function = self.c[f"chevbas_{name}"]
        function.restype = c_char_p
        return str(function(*arguments).decode())

    def call(self, name: str, *arguments: object) -> None:
        passed = [c_size_t(argument) if isinstance(argument, int) else argument for argument in arguments]
        if status := getattr(self.c, f"chevbas_{name}")(*passed):
            raise Refused(self.text("status_name", status), self.text("last_error_message"))

    def make(self, kind: str, name: str, *arguments: object) -> Handle:
        pointer = c_void_p()
        self.call(name, *arguments, byref(pointer))
        return Handle(self, kind, pointer)

    def string(self, name: str, handle: Handle) -> str:
        text = self.make("string", name, handle)
        return ctypes.string_at(text._as_parameter_).decode()

    def size(self, name: str, handle: Handle) -> int:
        out = c_size_t()
        self.call(name, handle, byref(out))
        return out.value

    def options(self, seed: int = 0, threads: int = 0) -> Handle:
        options = self.make("options", "options_new")
        self.call("options_set_seed", options, seed)
        self.call("options_set_threads", options, threads)
        return options

    def field(self, field: Field) -> Handle:
        if field == Q:
            return self.make("field", "field_new_rationals")
        return self.make("field", "field_new_finite", field.p, field.k, None)

    def datum(self, name: str) -> Handle:
        return self.make("root_datum", "root_datum_new", name.encode())

    def matrix(self, field: Handle, cols: int, entries: bytearray, width: int, numbers: int = 1) -> Handle:
        """Each entry is this many numbers."""
        rows = len(entries) // width // numbers // cols
        return self.make("matrix", "matrix_new", field, rows, cols, pointer_to(entries), width)

    def matrix_of_rows(self, field: Handle, rows: Rows) -> Handle:
        text = " ".join(str(entry) for row in rows for entry in row)
        return self.make("matrix", "matrix_new_text", field, len(rows), len(rows[0]), text.encode())

    def entries(self, matrix: Handle, width: int) -> bytearray:
        count = self.size("matrix_rows", matrix) * self.size("matrix_cols", matrix)
        out = bytearray(count * width)
        self.call("matrix_entries", matrix, pointer_to(out), width, count)
        return out

    def product(self, left: Handle, right: Handle, options: Handle | None = None) -> Handle:
        return self.make("matrix", "matrix_product", left, right, options)

    def standard(self, field: Handle, name: str) -> Handle:
        return self.make("algebra", "algebra_new_chevalley", field, self.datum(name), None)

    def change_basis(self, algebra: Handle, basis: Handle) -> Handle:
        return self.make("algebra", "algebra_change_basis", algebra, basis, None)

    def dimension(self, algebra: Handle) -> int:
        return self.size("algebra_dimension", algebra)

    def table(self, algebra: Handle, width: int) -> bytearray:
        return self.entries(self.make("matrix", "algebra_table", algebra), width)

    def solve(self, algebra: Handle, cartan: Handle | None, datum: Handle | None, options: Handle | None) -> Handle:
        return self.make("result", "chevalley_basis", algebra, cartan, datum, options)


@contextmanager
def kernel(level: str) -> Iterator[None]:
    """Fields that are made inside the block use no instructions beyond this level."""
    before = os.environ.get("CHEVBAS_KERNEL", "")
    os.environ["CHEVBAS_KERNEL"] = level
    try:
        yield
    finally:
        os.environ["CHEVBAS_KERNEL"] = before
