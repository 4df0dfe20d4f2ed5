"""Moves the elements of a field into the library's matrices and back, a row at a time.

Working by rows keeps the inner loops in C and lets Python notice an interrupt between them.
"""

from __future__ import annotations

import operator
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from functools import cache
from typing import Any, SupportsIndex, Union

from ._library import Handle, size, text
from ._runner import Runner, make_large

# The coefficients of a monic polynomial, constant first.
Modulus = tuple[Union[int, Fraction], ...]


def characteristic_of(given: SupportsIndex) -> int:
    p = operator.index(given)
    if p < 0:
        raise not_prime(p)
    return p


def not_prime(p: int) -> ValueError:
    return ValueError(f"the characteristic must be 0 or a prime, not {Decimal(p)}")


def new_field(p: int, modulus: Sequence[object] | None = None) -> Handle:
    """The prime field, or its extension by a polynomial with these coefficients, constant first."""
    # Python can refuse to print a long int. Decimal does not.
    characteristic = str(Decimal(p)).encode()
    if modulus is None:
        return Runner().make("field_new_text", characteristic, 1, None)
    coefficients = " ".join(map(str, modulus)).encode()
    return Runner().make("field_new_text", characteristic, len(modulus) - 1, coefficients)


def definition(field: Handle) -> tuple[int, Modulus]:
    """The characteristic of one of the library's fields, and its modulus over the prime field."""
    characteristic, *modulus = map(_rational, text("field_to_text", field).split())
    return int(characteristic), tuple(modulus)


def _rational(word: str) -> int | Fraction:
    numerator, _, denominator = word.partition("/")
    whole = int(Decimal(numerator))
    return Fraction(whole, int(Decimal(denominator))) if denominator else whole


class Field(ABC):
    """A field, with the library's `handle` for it."""

    handle: Handle

    @abstractmethod
    def pack(self, entries: Iterable[Any]) -> bytes:
        """Elements of the field, in a form that can be concatenated and given to `matrix`."""

    @abstractmethod
    def matrix(self, rows: int, cols: int, packed: Iterable[bytes]) -> Handle:
        """The matrix with these entries."""

    @abstractmethod
    def rows(self, matrix: Handle) -> Iterator[list[Any]]:
        """The rows of a matrix, as lists of elements."""


class TextField(Field):
    """A field whose elements travel as text, such as -3/4 or [1,-3/4]."""

    def __init__(self, handle: Handle, read: Callable[[str], Any], write: Callable[[Any], str]) -> None:
        self.handle, self._read, self._write = handle, read, write

    def pack(self, entries: Iterable[Any]) -> bytes:
        return " ".join(map(self._write, entries)).encode() + b" "

    def matrix(self, rows: int, cols: int, packed: Iterable[bytes]) -> Handle:
        return make_large("matrix_new_text", self.handle, rows, cols, b"".join(packed))

    def rows(self, matrix: Handle) -> Iterator[list[Any]]:
        lines, read = text("matrix_to_text", matrix).splitlines(), cache(self._read)
        for row in range(size("matrix_rows", matrix)):
            yield list(map(read, lines[row].split())) if lines else []
