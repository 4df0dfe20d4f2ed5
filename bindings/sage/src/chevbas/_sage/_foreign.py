"""Reads as Sage matrices over a field what is not yet that: lists, numpy, sympy, symbolic and floating entries."""

from __future__ import annotations

from typing import Any, SupportsIndex

from sage.matrix.matrix_space import MatrixSpace
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.structure.element import Element, Expression, Matrix, get_coercion_model, parent

from .._numbers import number, square_matrices
from .._runner import unsigned


def field_for(ring: Any, characteristic: SupportsIndex | None) -> Any:
    """The field over which to read an algebra over this ring. Integers stand for elements of a prime field."""
    p = None if characteristic is None else unsigned("characteristic", characteristic, 0, 2**63)
    if ring is ZZ:
        if p and not ZZ(p).is_prime():
            raise ValueError(f"the characteristic must be 0 or a prime, not {p}")
        return GF(p) if p else QQ
    if p not in (None, ring.characteristic()):
        raise ValueError(f"the algebra is over {ring}, whose characteristic is not {p}")
    return ring


def _is_number(entry: Any) -> bool:
    """Whether it is to be read as a rational number, and not as an element of a ring of its own."""
    return not isinstance(entry, Element) or isinstance(entry, Expression) or _holds_numbers(parent(entry))


def _holds_numbers(ring: Any) -> bool:
    return ring is ZZ or ring is QQ or not ring.is_exact()


def _entry(entry: Any, characteristic: int) -> Any:
    if not _is_number(entry):
        return entry
    if isinstance(entry, Expression) and entry.is_numeric():
        entry = entry.pyobject()
    return number(entry, characteristic)


def _read(matrices: list[Any], characteristic: int, size: int | None) -> list[list[list[Any]]]:
    for item in matrices:
        # Other elements can be iterated too, and could pass for a list of rows.
        if isinstance(item, Element) and not isinstance(item, Matrix):
            raise TypeError(f"expected a matrix, not an element of {parent(item)}")
    return square_matrices(matrices, lambda entry: _entry(entry, characteristic), size)


def _convert(space: Any, rows: list[list[Any]]) -> Any:
    ring, entries = space.base_ring(), [entry for row in rows for entry in row]
    for source in {parent(entry) for entry in entries if isinstance(entry, Element)}:
        if not ring.has_coerce_map_from(source):
            raise TypeError(f"expected a matrix over {ring}, but an entry is in {source}")
    return space([ring(x) if isinstance(x, (Element, int)) else ring(x.numerator) / x.denominator for x in entries])


def matrices_over(space: Any, matrices: list[Any]) -> list[Any]:
    """The matrices as elements of a space."""
    characteristic = int(space.base_ring().characteristic())
    return [_convert(space, rows) for rows in _read(matrices, characteristic, space.nrows())]


def generators_of(matrices: list[Any], characteristic: SupportsIndex | None) -> tuple[Any, list[Any]]:
    """The matrix space that a list calls for, and its items in a form that the space accepts."""
    if not characteristic and all(isinstance(x, Matrix) and x.base_ring().is_exact() for x in matrices):
        space = get_coercion_model().common_parent(*matrices)
        return space.change_ring(field_for(space.base_ring(), characteristic)), matrices
    prime_field = field_for(ZZ, characteristic)
    read = _read(matrices, int(prime_field.characteristic()), None)
    rings = {parent(entry) for rows in read for row in rows for entry in row if isinstance(entry, Element)}
    ring = field_for(get_coercion_model().common_parent(*rings), characteristic) if rings else prime_field
    space = MatrixSpace(ring, len(read[0]))
    return space, [_convert(space, rows) for rows in read]
