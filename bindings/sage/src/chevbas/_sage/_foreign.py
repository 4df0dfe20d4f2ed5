"""Reads as Sage matrices over a field what is not yet that: lists, numpy, sympy, algebraic and floating entries."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import Any, SupportsIndex

from sage.categories.rings import Rings
from sage.matrix.matrix_space import MatrixSpace
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.structure.element import Element, Expression, Matrix, Vector, get_coercion_model, parent
from sage.structure.parent import Parent

from .._basis import Basis
from .._fields import characteristic_of, new_field, not_prime
from .._numbers import number, square_matrices
from ._algebraic import algebraic, is_embedded, is_open, least_field, place


def field_for(ring: Any, characteristic: SupportsIndex | None) -> Any:
    """The field over which to read an algebra over this ring. Integers stand for elements of a prime field."""
    p = None if characteristic is None else characteristic_of(characteristic)
    if ring is ZZ:
        return _prime_field(p) if p else QQ
    if p not in (None, ring.characteristic()):
        raise ValueError(f"the algebra is over {ring}, whose characteristic is not {p}")
    return ring


@lru_cache(maxsize=64)
def _prime_field(p: int) -> Any:
    """The library tests p first, since Sage would spend long on proving a prime that is beyond the limit."""
    try:
        new_field(p)
    except ValueError:
        raise not_prime(p) from None
    return GF(p)


def _is_number(entry: Any) -> bool:
    """Whether it is to be read as a rational number, and not as an element of a ring of its own."""
    return not isinstance(entry, Element) or isinstance(entry, Expression) or _holds_numbers(parent(entry))


def _holds_numbers(ring: Any) -> bool:
    return ring is ZZ or ring is QQ or not ring.is_exact()


def _entry(entry: Any, characteristic: int) -> Any:
    if not _is_number(entry):
        return entry
    if isinstance(entry, Expression):
        if entry.variables():
            raise TypeError(
                f"{entry} has variables; substitute numbers for them, as in m.subs({entry.variables()[0]}=2)"
            )
        is_plain = entry.is_numeric() and not is_embedded(parent(entry.pyobject()))
        if not is_plain and not characteristic and algebraic(entry) is not None:
            return entry
        if entry.is_numeric():
            entry = entry.pyobject()
    if characteristic:
        return number(entry, characteristic, "write any other entry as an element of a finite field that GF makes")
    return number(entry, 0, "write an algebraic number exactly and in Sage, as an element of a number field or QQbar")


def _read(matrices: list[Any], characteristic: int, size: int | None) -> list[list[list[Any]]]:
    for item in matrices:
        # Other elements can be iterated too, and could pass for a list of rows.
        if isinstance(item, Element) and not isinstance(item, Matrix):
            raise TypeError(f"expected a matrix, not an element of {parent(item)}")
    return square_matrices(matrices, lambda entry: _entry(entry, characteristic), size)


def _is_complex(ring: Any) -> bool:
    """Whether the exact elements of this ring, other than QQ, are definite complex numbers."""
    return is_open(ring) or is_embedded(ring)


def _placed(field: Any, entry: Any) -> Any:
    element = place(field, algebraic(entry))
    if element is None:
        raise TypeError(f"expected a matrix over {field}, which does not hold {entry}; enlarge it with extend_scalars")
    return element


def _convert(space: Any, rows: list[list[Any]]) -> Any:
    ring, entries = space.base_ring(), [entry for row in rows for entry in row]
    for source in {parent(entry) for entry in entries if isinstance(entry, Element)}:
        if ring.has_coerce_map_from(source):
            continue
        if not (_is_complex(source) and (ring is QQ or is_embedded(ring))):
            raise TypeError(f"expected a matrix over {ring}, but an entry is in {source}")
        entries = [_placed(ring, x) if parent(x) is source else x for x in entries]
    return space([ring(x) if isinstance(x, (Element, int)) else ring(x.numerator) / x.denominator for x in entries])


def matrices_over(space: Any, matrices: list[Any]) -> list[Any]:
    """The matrices as elements of a space."""
    characteristic = int(space.base_ring().characteristic())
    return [_convert(space, rows) for rows in _read(matrices, characteristic, space.nrows())]


def scalars_over(field: Any, scalars: list[Any]) -> list[Any]:
    """The scalars as elements of a field. They are read like the entries of a matrix."""
    if all(parent(x) is field for x in scalars):
        return scalars
    row = [_entry(x, int(field.characteristic())) for x in scalars]
    return list(_convert(MatrixSpace(field, 1, len(row)), [row]).list())


def _rings(given: Any) -> Iterator[Any]:
    """The rings in an argument of a public function. An iterator is passed over, since it can be read only once."""
    if isinstance(given, (list, tuple, Vector, Basis)):
        for item in given:
            yield from _rings(item)
    elif isinstance(given, (Matrix, Parent)):
        yield given.base_ring()
    elif isinstance(given, Element):
        yield parent(given)


def over_one_field(characteristic: SupportsIndex | None, *arguments: Any) -> tuple[Any, ...]:
    """The arguments of a call. If they name no one field, their matrices are put over the least that serves."""
    rings = set(_rings(arguments))
    is_unsettled = any(map(is_open, rings)) or sum(map(is_embedded, rings)) > 1
    # A basis may lie over a larger field than its algebra, if its Cartan subalgebra did.
    is_unsettled |= len(rings) > 1 and any(isinstance(x, Basis) and is_embedded(x._field) for x in arguments)
    if characteristic or not is_unsettled:
        return arguments
    if not all(ring in Rings() and (_is_complex(ring) or _holds_numbers(ring)) for ring in rings):
        return arguments
    is_listed = [isinstance(given, (list, tuple, Basis)) and len(given) > 0 for given in arguments]
    lists = {i: _read(list(given), 0, None) for i, given in enumerate(arguments) if is_listed[i]}
    entries = [x for read in lists.values() for rows in read for row in rows for x in row if isinstance(x, Element)]
    bases = [given.base_ring() for given in arguments if isinstance(given, Parent)]
    field = least_field(entries + [ring.gen() for ring in bases if is_embedded(ring)])
    converted = {i: [_convert(MatrixSpace(field, len(rows)), rows) for rows in read] for i, read in lists.items()}
    return tuple(converted.get(i, given) for i, given in enumerate(arguments))


def generators_of(matrices: list[Any], characteristic: SupportsIndex | None) -> tuple[Any, list[Any]]:
    """The matrix space that a list calls for, and its items in a form that the space accepts."""
    (matrices,) = over_one_field(characteristic, matrices)
    if not characteristic and all(isinstance(x, Matrix) and x.base_ring().is_exact() for x in matrices):
        space = get_coercion_model().common_parent(*matrices)
        return space.change_ring(field_for(space.base_ring(), characteristic)), matrices
    prime_field = field_for(ZZ, characteristic)
    read = _read(matrices, int(prime_field.characteristic()), None)
    rings = {parent(entry) for rows in read for row in rows for entry in row if isinstance(entry, Element)}
    ring = field_for(get_coercion_model().common_parent(*rings), characteristic) if rings else prime_field
    space = MatrixSpace(ring, len(read[0]))
    return space, [_convert(space, rows) for rows in read]
