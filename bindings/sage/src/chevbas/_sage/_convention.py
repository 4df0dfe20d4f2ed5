"""States Sage's order of the roots and its signs for the library.

Sage's own Chevalley basis takes far longer to build than a solve, so the signs come from the rule by which Sage fixes
them. Sage does not document that rule. It is compared with two small algebras once, and a Sage that departs from it
has its table read in full.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import Any

from sage.algebras.lie_algebras.lie_algebra import LieAlgebra
from sage.combinat.root_system.cartan_type import CartanType
from sage.rings.rational_field import QQ

from .._convention import Convention, Root, Signs, extend_signs
from .._library import Handle
from ._root_datum import RootDatum, coefficients


@cache
def _by_rule(cartan_type: Any) -> tuple[tuple[Root, ...], Signs]:
    """The positive roots in Sage's order, and its signs on the pairs that are extraspecial for that order."""
    if cartan_type.rank() == 0:
        return (), {}
    lattice = cartan_type.root_system().root_lattice()
    positive = {coefficients(root): root for root in lattice.positive_roots_by_height()}
    roots, rank, signs = tuple(positive), cartan_type.rank(), {}
    for total in roots[rank:]:
        differences = ((a, tuple(t - c for t, c in zip(total, a))) for a in roots[:rank])
        a, b = next((a, b) for a, b in differences if b in positive)
        # The sign is -1, but Sage takes two simple roots in the order of their printed names.
        is_swapped = sum(b) == 1 and str(positive[a]) > str(positive[b])
        signs[a, b] = 1 if is_swapped else -1
    return roots, signs


@cache
def _by_table(cartan_type: Any) -> tuple[tuple[Root, ...], Signs]:
    """The positive roots of Sage's own Chevalley basis, and its sign on each pair that sums to a root."""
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


@cache
def _sage_follows_the_rule() -> bool:
    # Sage can treat the simply laced types apart.
    for cartan_type in map(CartanType, ("A3", "B3")):
        (roots, signs), (true_roots, true_signs) = _by_rule(cartan_type), _by_table(cartan_type)
        if roots != true_roots or not signs.items() <= true_signs.items():
            return False
    return True


def sage_convention(handle: Handle, cartan_type: Any, nodes: Sequence[int]) -> Convention:
    """Sage's convention for a root datum of the library, whose simple root `nodes[i]` is node i of the Cartan type."""
    if _sage_follows_the_rule():
        positive, signs = _by_rule(cartan_type)
        return Convention(handle, nodes, positive, extend_signs(handle, nodes, signs))
    positive, signs = _by_table(cartan_type)
    return Convention(handle, nodes, positive, lambda a, b: signs[a, b])


def convention_of(datum: RootDatum) -> Convention:
    return sage_convention(datum._handle(), datum.cartan_type(), range(datum.cartan_type().rank()))
