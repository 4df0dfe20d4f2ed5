"""Lie algebras of matrices over Q and GF(p), whose elements are nested lists of int and Fraction."""

from __future__ import annotations

from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from itertools import chain
from typing import Any, SupportsIndex

from .._algebra import Algebra, generating
from .._fields import TextField, characteristic_of, new_field, not_prime
from .._library import Handle
from .._numbers import Matrix, Number, number, square_matrices
from .._runner import Runner
from ._answers import ChevalleyBasis

# Python can refuse to convert an int of more than 640 digits to text or back. Decimal does not.
_SHORT = 10**600


def _write(x: Number) -> str:
    if type(x) is int and abs(x) < _SHORT:
        return str(x)
    return f"{Decimal(x.numerator):f}/{Decimal(x.denominator):f}"


def _read(word: str) -> Number:
    parts = [int(Decimal(part)) for part in word.split("/")]
    return parts[0] if len(parts) == 1 else Fraction(parts[0], parts[1])


@lru_cache(maxsize=64)
def prime_field(p: int) -> TextField:
    try:
        handle = new_field(p)
    except ValueError:
        raise not_prime(p) from None
    return TextField(handle, _read, _write)


def field_name(characteristic: int) -> str:
    return f"GF({Decimal(characteristic)})" if characteristic else "Q"


class PlainAlgebra(Algebra):
    """An algebra over Q or GF(p)."""

    def __init__(self, characteristic: int, runner: Runner) -> None:
        self.characteristic, self.runner = characteristic, runner
        self.field, self.field_label = prime_field(characteristic), field_name(characteristic)

    def check_field_of(self, basis: Any) -> None:
        if isinstance(basis, ChevalleyBasis) and basis._field != self.field_label:
            raise ValueError(
                f"the basis is over {basis._field}, not {self.field_label}; "
                "pass the characteristic that it was found in"
            )


class MatrixAlgebra(PlainAlgebra):
    """The Lie algebra that some matrices generate."""

    def __init__(self, matrices: Any, characteristic: SupportsIndex | None, runner: Runner, size: int | None = None):
        super().__init__(0 if characteristic is None else characteristic_of(characteristic), runner)
        self.generators = self._matrices(generating(matrices), size)
        if size is None and not self.generators:
            raise TypeError("expected a nonempty list of matrices")
        self.size = size or len(self.generators[0])

    def _matrices(self, given: Any, size: int | None) -> list[Matrix]:
        return square_matrices(given, lambda entry: number(entry, self.characteristic), size)

    def rows(self, elements: Iterable[Any]) -> Handle:
        packed = [self.field.pack(chain.from_iterable(x)) for x in self._matrices(elements, self.size)]
        return self.field.matrix(len(packed), self.size**2, packed)

    def from_rows(self, rows: Handle) -> list[Matrix]:
        n = self.size
        return [[entries[i * n : (i + 1) * n] for i in range(n)] for entries in self.field.rows(rows)]

    def generated(self, generators: Handle | None) -> Handle:
        return self.runner.make("algebra_new_from_matrices", generators, self.size)
