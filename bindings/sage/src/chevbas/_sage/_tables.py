"""Moves multiplication tables between Sage and the library, in bulk. A sparse table stays sparse."""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Sequence
from ctypes import c_size_t
from typing import Any

from sage.algebras.lie_algebras.structure_coefficients import LieAlgebraWithStructureCoefficients

from .._algebra import constants
from .._library import Handle, size
from .._runner import make_large
from ._fields import Field

# A table is sent as dense if more than one entry in this many is nonzero, as judged from a sample of its rows.
_SPARSITY = 16
_SAMPLE = 64


def to_library(field: Field, dimension: int, brackets: Sequence[tuple[int, int, Any]]) -> Handle:
    """The algebra in which [b_i, b_j] is the Sage vector v for each (i, j, v). A pair comes in one order at most."""
    sample = brackets[:: len(brackets) // _SAMPLE + 1]
    weight = sum(len(vector.nonzero_positions()) for _, _, vector in sample)
    dense = 2 * weight * len(brackets) * _SPARSITY > len(sample) * dimension**3
    return (_dense if dense else _sparse)(field, dimension, brackets)


def _dense(field: Field, dimension: int, brackets: Sequence[tuple[int, int, Any]]) -> Handle:
    rows = [field.pack([field.ring.zero()] * dimension)] * dimension**2
    for i, j, vector in brackets:
        rows[i * dimension + j], rows[j * dimension + i] = field.pack_both_signs(vector)
    return make_large("algebra_new_dense", field.matrix(dimension**2, dimension, rows))


def _sparse(field: Field, dimension: int, brackets: Sequence[tuple[int, int, Any]]) -> Handle:
    indices, values = array("L"), []  # unsigned long is size_t wherever Sage runs
    for i, j, vector in brackets:
        entries = vector.dict()
        values.append(field.pack(entries.values()))
        for k in entries:
            indices.extend((i, j, k))
    count = len(indices) // 3
    row = field.matrix(1, count, values)
    return make_large("algebra_new_sparse", dimension, count, (c_size_t * len(indices)).from_buffer(indices), row)


def to_sage(ring: Any, names: Sequence[str], entries: Iterable[tuple[int, int, int, Any]]) -> Any:
    """The Sage Lie algebra whose basis has these names, with entries in the form that `constants` gives."""
    table: dict[tuple[str, str], dict[str, Any]] = {}
    for i, j, k, c in entries:
        table.setdefault((names[i], names[j]), {})[names[k]] = c
    return LieAlgebraWithStructureCoefficients(ring, table, tuple(names))


def from_library(field: Field, algebra: Handle) -> Any:
    """The Sage Lie algebra with this table, whose basis is b0, b1, ..."""
    names = [f"b{i}" for i in range(size("algebra_dimension", algebra))]
    return to_sage(field.ring, names, constants(field, algebra))
