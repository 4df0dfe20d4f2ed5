"""Reads Sage's order of the roots and its signs from Sage's own Chevalley basis, and states them for the library."""

from __future__ import annotations

from collections.abc import Sequence
from ctypes import c_int32, c_int64, c_size_t
from functools import cache
from typing import Any

from sage.all import QQ, LieAlgebra

from ._library import Handle, make, numbers, size
from ._root_datum import RootDatum, to_library

# A root, as its coefficients on the simple roots in the order of the Cartan type's index set.
Root = tuple[int, ...]


def coefficients(root: Any) -> Root:
    """Those of an element of a Sage root lattice."""
    return tuple(int(root[i]) for i in root.parent().index_set())


@cache
def _read_sage(cartan_type: Any) -> tuple[tuple[Root, ...], dict[tuple[Root, Root], int]]:
    """The positive roots in Sage's order, and the sign of its structure constant on each pair that sums to a root."""
    if cartan_type.rank() == 0:
        return (), {}
    algebra = LieAlgebra(QQ, cartan_type=cartan_type)
    keys = list(algebra.basis().keys())
    positive = {key: coefficients(key) for key in keys[: (len(keys) - cartan_type.rank()) // 2]}
    table, signs = algebra.structure_coefficients(), {}
    for a, b in table.keys():  # noqa: SIM118
        if a in positive and b in positive:
            (constant,) = table[a, b].to_vector().dict().values()
            signs[positive[a], positive[b]] = int(constant.sign())
            signs[positive[b], positive[a]] = -int(constant.sign())
    return tuple(positive.values()), signs


class Convention:
    """Sage's convention for a root datum of the library, whose simple root `nodes[i]` is node i of the Cartan type.

    `positive` holds the positive roots in Sage's order.
    """

    def __init__(self, handle: Handle, cartan_type: Any, nodes: Sequence[int]) -> None:
        self._handle = handle
        self._rank, count = size("root_datum_rank", handle), size("root_datum_root_count", handle)
        rows = numbers("root_datum_root_coefficients", handle, c_int64, count, len(nodes))
        self._roots = [tuple(row[i] for i in nodes) for row in rows[: count // 2]]
        self.positive, signs = _read_sage(cartan_type)
        pairs = numbers("root_datum_extraspecial_pairs", handle, c_size_t, count // 2 - len(nodes), 2)
        # Under the signs of GAP and Sage, the library's bracket is the negative of its N.
        self._signs = (c_int32 * len(pairs))(*(-signs[self._roots[a], self._roots[b]] for a, b in pairs))

    @classmethod
    def of(cls, datum: RootDatum) -> Convention:
        return cls(to_library(datum), datum.cartan_type(), range(datum.cartan_type().rank()))

    def datum(self) -> Handle:
        """The root datum with Sage's signs."""
        return make("root_datum", "root_datum_with_signs", self._handle, self._signs, len(self._signs))

    def signed(self, result: Handle) -> Handle:
        """A result for this root datum, with Sage's signs."""
        return make("result", "result_with_signs", result, self._signs, len(self._signs))

    def order(self, positive: Sequence[Root] | None = None) -> list[int]:
        """The library's index of each basis vector in the order positive, Cartan, negative."""
        index, half = {root: i for i, root in enumerate(self._roots)}, len(self._roots)
        first = [index[root] for root in positive or self.positive]
        return [*first, *range(2 * half, 2 * half + self._rank), *(half + i for i in first)]
