"""Reads exact numbers and square matrices from Python, numpy and sympy objects, and imports neither package.

Every entry becomes an int or a Fraction before any arithmetic, so nothing here can round or overflow.
"""

from __future__ import annotations

import math
import sys
from collections.abc import Callable, Iterable, Mapping, Sized
from fractions import Fraction
from numbers import Complex, Integral, Rational, Real
from typing import Any, Union

Number = Union[int, Fraction]
Matrix = list[list[Any]]

_USE_EXACT = "give an int, or a fraction such as fractions.Fraction(1, 3)"
_USE_SAGE = "plain numbers lie in Q or GF(p), and any other field needs the functions for Sage"


def number(entry: Any, characteristic: int = 0, if_algebraic: str = _USE_SAGE) -> Number:
    """The rational number that an entry stands for without any doubt. `if_algebraic` is the advice for any other."""
    if type(entry) is int:
        return entry
    numpy_kind = getattr(getattr(entry, "dtype", None), "kind", None)
    if isinstance(entry, bool) or numpy_kind == "b":
        raise TypeError(f"{entry} is a truth value; convert it with int(), or a numpy array with astype(int)")
    if isinstance(entry, Integral) and numpy_kind != "m":
        if numpy_kind is not None:
            _refuse_overflow(entry, characteristic)
        return int(entry)
    if isinstance(entry, Rational) and numpy_kind is None:
        # Sage has methods where the others have attributes.
        top, bottom = (int(x() if callable(x) else x) for x in (entry.numerator, entry.denominator))
        if characteristic and bottom % characteristic == 0:
            raise ValueError(f"{entry} has no value in characteristic {characteristic}; clear the denominators first")
        return top if bottom == 1 else Fraction(top, bottom)
    if isinstance(entry, Complex) and not isinstance(entry, Real):
        real, imaginary = (x() if callable(x) else x for x in (entry.real, entry.imag))
        if imaginary != 0:
            raise ValueError(f"{entry} is not real; {if_algebraic}")
        return number(real, characteristic)
    precision = _precision(entry)
    if precision is None:
        raise TypeError(
            f"{entry!r}, of type {type(entry).__name__}, cannot be read as a rational number; "
            f"simplify it or substitute for its symbols, or {_USE_EXACT}; {if_algebraic}"
        )
    return _whole(entry, precision)


def _refuse_overflow(entry: Any, characteristic: int) -> None:
    """numpy wraps silently. Two traces of that can be seen: a negative number stored unsigned, and a failed cast."""
    value, half = int(entry), 2 ** (8 * entry.dtype.itemsize - 1)
    if abs(value) >= half and not 0 <= value < characteristic:
        raise OverflowError(
            f"{value} looks like an overflow of {entry.dtype}; compute the matrix with dtype=object, "
            "or if the number is right convert with astype(object)"
        )


def _precision(entry: Any) -> int | None:
    """The bits in the significand of a floating-point number, or None for anything else."""
    if isinstance(entry, float):
        return sys.float_info.mant_dig
    if getattr(getattr(entry, "dtype", None), "kind", None) == "f" and isinstance(entry, Real):
        return int(sys.modules["numpy"].finfo(type(entry)).nmant) + 1
    if getattr(entry, "is_Float", False):  # sympy
        return int(entry._prec)
    if isinstance(entry, Real) and hasattr(entry, "prec"):  # Sage
        return int(entry.prec())
    return None


def _whole(entry: Any, precision: int) -> int:
    """From 2^precision on, several integers round to one floating-point number."""
    if not math.isfinite(entry):
        raise ValueError(f"{entry} is not a finite number; {_USE_EXACT}")
    value = int(entry)
    if abs(value) >= 2**precision:
        raise ValueError(f"{entry} is too large for {precision} bits to tell which integer it is; give an int")
    if entry - value:
        raise ValueError(f"{entry} is a floating-point number but no integer; {_USE_EXACT}")
    return value


def is_list(given: Any) -> bool:
    """Whether this holds items in an order of the caller's choosing."""
    unordered_or_text = isinstance(given, (str, bytes, Mapping, set, frozenset))
    # Sage's vectors have no __iter__.
    has_items = isinstance(given, Iterable) or (isinstance(given, Sized) and hasattr(given, "__getitem__"))
    return has_items and not unordered_or_text and getattr(given, "ndim", 1) != 0


def rows_of(matrix: Any) -> Matrix | None:
    """The entries as they are, or None if this is no list of rows."""
    if hasattr(matrix, "toarray"):  # scipy's sparse matrices
        matrix = matrix.toarray()
    shape = getattr(matrix, "shape", None)
    if isinstance(shape, tuple) and len(shape) == 2:
        # Unlike tolist, indexing keeps the type of an entry, and with that its precision.
        return [[matrix[i, j] for j in range(shape[1])] for i in range(shape[0])]
    rows: list[Any] = list(matrix) if is_list(matrix) else [None]
    return [list(row) for row in rows] if all(map(is_list, rows)) else None


def square_matrices(given: Any, read: Callable[[Any], Any], size: int | None = None) -> list[Matrix]:
    """Some square matrices of one size, with `read` applied to each entry. A refusal names its place."""
    if not is_list(given):
        raise TypeError(f"expected a list of matrices, not an object of type {type(given).__name__}")
    matrices = []
    for index, matrix in enumerate(given):
        rows = rows_of(matrix)
        if not rows:
            raise TypeError(
                f"expected a list of matrices, but item {index} is no nonempty list of rows; "
                "write a single matrix m as [m], and convert any other kind of matrix to nested lists"
            )
        for i, row in enumerate(rows):
            if len(row) != len(rows):
                raise ValueError(
                    f"matrix {index} must be square, but it has {len(rows)} rows and row {i} has {len(row)} entries; "
                    "write out every entry, zeros included"
                )
        size = size or len(rows)
        if len(rows) != size:
            raise ValueError(f"matrix {index} has {len(rows)} rows, not {size}; all must have one size")
        matrices.append([_read_row(row, read, f"matrix {index}, row {i}") for i, row in enumerate(rows)])
    return matrices


def _read_row(row: list[Any], read: Callable[[Any], Any], place: str) -> list[Any]:
    entries: list[Any] = []
    try:
        for entry in row:
            entries.append(read(entry))
    except (TypeError, ValueError, OverflowError) as error:
        raise type(error)(f"{place}, column {len(entries)}: {error}") from None
    return entries
