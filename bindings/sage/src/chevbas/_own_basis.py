"""Gives a table that is in a Chevalley basis, in the host's order, exactly that basis back.

The library does so for its own order, which has the Cartan subalgebra last. Here it stands in the middle.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ._algebra import Algebra, constants
from ._convention import Convention
from ._errors import NotChevalleyBasisError
from ._fields import Field
from ._library import Handle, make, text


def own_basis(algebra: Algebra, found: Handle, convention: Convention, zero_and_one: list[Any]) -> Handle | None:
    """The result that holds the algebra's `basis`, if that is a Chevalley basis for the H and the datum of `found`."""
    field, runner, d = algebra.field, algebra.runner, algebra.dimension()
    half = len(convention.positive)
    if algebra.generators is not None and len(algebra.generators) != d:
        return None

    # 1. Most tables end here, since H is not spanned by their middle vectors.
    found_basis = make("result_basis", found)
    cartan = runner.make("matrix_product", _unit_rows(field, range(2 * half, d), d, zero_and_one), found_basis)
    if any(any(row[:half]) or any(row[d - half :]) for row in field.rows(cartan)):
        return None

    # 2. The algebra's basis in the library's order.
    order = convention.order()
    basis = _unit_rows(field, sorted(range(d), key=order.__getitem__), d, zero_and_one)
    if text("matrix_to_text", basis) == text("matrix_to_text", found_basis):
        return found
    datum = convention.datum()
    try:
        result = runner.make("result_new", algebra.handle, basis, datum)
    except NotChevalleyBasisError:
        return None

    # 3. That check is a random one, and an answer must be exact.
    standard = runner.make("algebra_new_chevalley", field.handle, datum)
    ours = {(order[i], order[j], order[k], c) for i, j, k, c in constants(field, algebra.handle, both_orders=True)}
    return result if ours == set(constants(field, standard, both_orders=True)) else None


def _unit_rows(field: Field, places: Sequence[int], width: int, zero_and_one: list[Any]) -> Handle:
    zero, one = (field.pack([scalar]) for scalar in zero_and_one)
    return field.matrix(len(places), width, (zero * i + one + zero * (width - i - 1) for i in places))
