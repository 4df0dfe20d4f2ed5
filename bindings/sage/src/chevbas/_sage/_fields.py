"""Moves the elements of a Sage field into the library's matrices and back, a row at a time.

A finite field's elements travel as binary codes c_0 + c_1 p + ..., relative to Sage's own modulus, or as text if
they are long. Rationals travel as text, and so do the coefficients of an element of a number field.
"""

from __future__ import annotations

from array import array
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, cached_property, lru_cache
from typing import Any

from sage.rings.finite_rings.finite_field_base import FiniteField
from sage.rings.finite_rings.integer_mod_ring import IntegerModRing_generic
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from .. import _fields
from .._library import Handle, call, make, size
from ._algebraic import has_variables, is_number_field, is_open, is_order


class Field(_fields.Field):
    """A Sage field, `ring`."""

    ring: Any

    def pack_both_signs(self, vector: Any) -> tuple[bytes, bytes]:
        """A Sage vector and its negative."""
        return self.pack(vector.list()), self.pack((-vector).list())


class _Rationals(_fields.TextField, Field):
    def __init__(self) -> None:
        super().__init__(make("field_new_rationals"), QQ, str)
        self.ring = QQ


class _NumberField(_fields.TextField, Field):
    """A relative field travels as its absolute field."""

    def __init__(self, ring: Any) -> None:
        absolute = ring if ring.is_absolute() else ring.absolute_field("a")
        from_absolute, to_absolute = (ring, ring) if absolute is ring else absolute.structure()
        zero = " ".join("0" * absolute.degree())

        def read(word: str) -> Any:
            return from_absolute(absolute([QQ(c) for c in word.strip("[]").split(",")]))

        def write(element: Any) -> str:
            return " ".join(map(str, to_absolute(element).list())) if element else zero

        super().__init__(_fields.new_field(0, absolute.polynomial().list()), read, write)
        self.ring = ring


class _LargeFinite(_fields.TextField, Field):
    def __init__(self, ring: Any) -> None:
        handle, (encode, decode) = _finite_handle(ring), _codec(ring)
        super().__init__(handle, lambda word: decode(ZZ(word)), lambda element: str(ZZ(encode(element))))
        self.ring = ring


class _Finite(Field):
    """A field whose codes fit 64 bits."""

    def __init__(self, ring: Any) -> None:
        p, self._order = int(ring.characteristic()), int(ring.order())
        self.ring = ring
        self.handle = _finite_handle(ring)
        self._typecode = next(code for code in "BHIQ" if self._order <= 256 ** array(code).itemsize)
        self._width = array(self._typecode).itemsize
        self._even = p == 2
        self._encode, self._decode = _codec(ring)

    def pack(self, entries: Iterable[Any]) -> bytes:
        codes = map(self._encode, entries)
        return bytes(codes) if self._width == 1 else array(self._typecode, list(codes)).tobytes()

    def pack_both_signs(self, vector: Any) -> tuple[bytes, bytes]:
        if not self._even and self._width > 1:
            return super().pack_both_signs(vector)
        packed = self.pack(vector.list())
        return packed, packed if self._even else packed.translate(self._negatives)

    @cached_property
    def _negatives(self) -> bytes:
        return self.pack(-self._decode(code) for code in range(self._order)).ljust(256, b"\0")

    def matrix(self, rows: int, cols: int, packed: Iterable[bytes]) -> Handle:
        entries = b"".join(packed)
        if len(entries) != rows * cols * self._width:
            raise ValueError(f"expected the entries of a {rows} x {cols} matrix")
        return make("matrix_new", self.handle, rows, cols, entries, self._width)

    def rows(self, matrix: Handle) -> Iterator[list[Any]]:
        rows, cols = size("matrix_rows", matrix), size("matrix_cols", matrix)
        codes, read = array(self._typecode, [0]) * (rows * cols), cache(self._decode)
        call("matrix_entries", matrix, codes.buffer_info()[0], self._width, len(codes))
        for row in range(rows):
            yield list(map(read, codes[row * cols : (row + 1) * cols]))


def _finite_handle(ring: Any) -> Handle:
    p = ring.characteristic()
    return _fields.new_field(int(p), None if p == ring.order() else ring.modulus().list())


def _codec(ring: Any) -> tuple[Callable[[Any], int], Callable[[int], Any]]:
    """The code of an element and the element of a code, by the quickest way that the field's backend has."""
    generator, p = ring.gen(), int(ring.characteristic())
    if p == ring.order():
        return int, ring
    # Givaro and NTL know the codes. Sage has used two pairs of names for them.
    for to_code, from_code in (("to_integer", "from_integer"), ("integer_representation", "fetch_int")):
        encode, decode = getattr(type(generator), to_code, None), getattr(ring, from_code, None)
        if encode and decode and "pari" not in type(generator).__name__ and encode(generator) == p:
            return encode, decode

    polynomials = ring.polynomial_ring()
    known: dict[str, int] = {}

    def by_polynomial(element: Any) -> int:
        coefficients: Sequence[Any] = element.polynomial().list()
        return sum(int(c) * p**i for i, c in enumerate(coefficients))

    def by_name(element: Any) -> int:
        # PARI prints an element many times faster than it hashes or converts one.
        name = str(element)
        if name not in known:
            known[name] = by_polynomial(element)
        return known[name]

    return by_name if ring.order() <= 2**16 else by_polynomial, lambda code: ring(polynomials(ZZ(code).digits(p)))


def from_definition(p: int, modulus: _fields.Modulus) -> Any:
    """The Sage field with a characteristic and a modulus. A modular Sage may lack the modules for an extension."""
    coefficients = [QQ((c.numerator, c.denominator)) for c in modulus]
    degree = len(modulus) - 1
    if p > 0:
        from sage.rings.finite_rings.finite_field_constructor import GF

        return GF(ZZ(p) ** degree, "a", modulus=GF(p)["x"](coefficients))
    if degree == 1:
        return QQ
    from sage.rings.number_field.number_field import NumberField

    return NumberField(QQ["x"](coefficients), "a")


def field_of(ring: Any) -> Field:
    """The conversion for a Sage field. It is remembered, since the library tests each new modulus."""
    return _field_of(id(ring), ring)


# Fields that compare equal can differ in the class of their elements, so the identity is a part of the key.
@lru_cache(maxsize=64)
def _field_of(_identity: int, ring: Any) -> Field:
    if ring is QQ:
        return _Rationals()
    if isinstance(ring, FiniteField) or (isinstance(ring, IntegerModRing_generic) and ring.is_field()):
        return _Finite(ring) if ring.order() < 2**64 else _LargeFinite(ring)
    if is_number_field(ring):
        return _NumberField(ring)
    if is_open(ring):
        raise NotImplementedError(
            f"over {ring}, chevbas reads only lists of matrices; give one, or build the algebra over a number field"
        )
    raise NotImplementedError(
        f"chevbas works over number fields, QQ and the finite fields that GF makes, not over {ring}; {_remedy(ring)}"
    )


def _remedy(ring: Any) -> str:
    """What would bring an algebra over this ring to a field that is served."""
    if ring is ZZ:
        return "use QQ or GF(p)"
    if isinstance(ring, IntegerModRing_generic):
        return "reduce modulo a prime p that divides the modulus, as in m.change_ring(GF(p)) for a matrix m"
    if is_order(ring):
        return "use its field of fractions, as in m.change_ring(m.base_ring().fraction_field()) for a matrix m"
    if has_variables(ring):
        return "substitute values for its variables, and build the algebra over the field of those values"
    return "build the algebra over one of those"
