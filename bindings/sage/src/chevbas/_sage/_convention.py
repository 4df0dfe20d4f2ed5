"""Reads Sage's order of the roots and its signs from Sage's own Chevalley basis, and states them for the library."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import Any

from sage.algebras.lie_algebras.lie_algebra import LieAlgebra
from sage.rings.rational_field import QQ

from .._convention import Convention, Root
from .._library import Handle
from ._root_datum import RootDatum, to_library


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


def sage_convention(handle: Handle, cartan_type: Any, nodes: Sequence[int]) -> Convention:
    """Sage's convention for a root datum of the library, whose simple root `nodes[i]` is node i of the Cartan type."""
    positive, signs = _read_sage(cartan_type)
    return Convention(handle, nodes, positive, lambda a, b: signs[a, b])


def convention_of(datum: RootDatum) -> Convention:
    return sage_convention(to_library(datum), datum.cartan_type(), range(datum.cartan_type().rank()))
