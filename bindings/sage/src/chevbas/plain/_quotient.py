"""Quotients, which need not be algebras of matrices. Their elements are lists of coordinates."""

from __future__ import annotations

from collections.abc import Iterable
from ctypes import c_size_t
from typing import Any

from .._algebra import constants
from .._library import Handle, size
from .._numbers import Number, is_list, number
from .._pickling import FORMAT, contents
from .._runner import Runner, make_large
from ._matrices import PlainAlgebra, field_name, prime_field


class Quotient:
    """A Lie algebra whose elements are lists of coordinates. It comes from :func:`quotient`.

    Every function takes it in place of a list of matrices. It knows its characteristic.
    """

    _characteristic: int
    _handle: Handle

    def __init__(self) -> None:
        raise TypeError("a Quotient comes from quotient")

    def dimension(self) -> int:
        """Return the dimension, which is the number of coordinates of an element."""
        return size("algebra_dimension", self._handle)

    def basis(self) -> tuple[list[Number], ...]:
        """Return the unit vectors."""
        positions = range(self.dimension())
        return tuple([int(i == j) for j in positions] for i in positions)

    def bracket(self, x: Any, y: Any) -> Any:
        """Return the bracket of two elements."""
        algebra = QuotientAlgebra(self, Runner())
        product = algebra.runner.make("algebra_bracket", self._handle, algebra.rows([x]), algebra.rows([y]))
        return algebra.from_rows(product)[0]

    def __repr__(self) -> str:
        return f"Lie algebra of dimension {self.dimension()} over {field_name(self._characteristic)}"

    def __getstate__(self) -> tuple[Any, ...]:
        entries = tuple(constants(prime_field(self._characteristic), self._handle))
        return FORMAT, self._characteristic, self.dimension(), entries

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        self._characteristic, dimension, entries = contents(state)
        field, count = prime_field(self._characteristic), len(entries)
        indices = (c_size_t * (3 * count))(*(index for entry in entries for index in entry[:3]))
        values = field.matrix(1, count, [field.pack(entry[3] for entry in entries)])
        self._handle = make_large("algebra_new_sparse", dimension, count, indices, values)


def from_library(handle: Handle, characteristic: int) -> Quotient:
    algebra = Quotient.__new__(Quotient)
    algebra._handle, algebra._characteristic = handle, characteristic
    return algebra


class QuotientAlgebra(PlainAlgebra):
    """The whole of a quotient, the `space`."""

    def __init__(self, space: Quotient, runner: Runner) -> None:
        super().__init__(space._characteristic, runner)
        self.space, self.generators = space, None

    def _vector(self, element: Any) -> list[Number]:
        entries = list(element) if is_list(element) else None
        if entries is None or any(map(is_list, entries)):
            raise TypeError("an element of a quotient is a list of coordinates; the projection gives that of a matrix")
        if len(entries) != self.dimension():
            raise ValueError(f"an element of this quotient has {self.dimension()} coordinates, not {len(entries)}")
        return [number(entry, self.characteristic) for entry in entries]

    def rows(self, elements: Iterable[Any]) -> Handle:
        packed = [self.field.pack(self._vector(x)) for x in elements]
        return self.field.matrix(len(packed), self.dimension(), packed)

    def from_rows(self, rows: Handle) -> list[Any]:
        return list(self.field.rows(rows))

    def generated(self, _generators: Handle | None) -> Handle:
        return self.space._handle

    def basis(self) -> list[Any]:
        return list(self.space.basis())
