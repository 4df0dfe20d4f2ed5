"""Places algebraic numbers in number fields: those of QQbar, AA, the universal cyclotomic field and the symbolic ring.

A modular Sage may lack the modules for these, so none is imported before one of its objects has been met.
"""

from __future__ import annotations

import sys
from collections.abc import Iterable
from functools import lru_cache
from math import lcm
from typing import Any

from sage.rings.rational_field import QQ
from sage.structure.element import Expression, parent


def _is_instance(given: Any, module: str, name: str) -> bool:
    return isinstance(given, getattr(sys.modules.get(f"sage.{module}"), name, ()))


def is_number_field(ring: Any) -> bool:
    """QQ does not count."""
    return _is_instance(ring, "rings.number_field.number_field", "NumberField_generic")


def is_order(ring: Any) -> bool:
    """Whether it is an order of a number field, such as the Gaussian integers."""
    return _is_instance(ring, "rings.number_field.order", "Order")


def has_variables(ring: Any) -> bool:
    """Whether it is a ring of polynomials or of rational functions."""
    construction = ring.construction() if hasattr(ring, "construction") else None
    if construction is None:
        return _is_instance(ring, "rings.function_field.function_field", "FunctionField")
    functor, base = construction
    kind = type(functor).__name__
    return kind.endswith("PolynomialFunctor") or (kind == "FractionField" and has_variables(base))


def is_embedded(ring: Any) -> bool:
    """Whether it is a number field whose elements are definite complex numbers."""
    if not is_number_field(ring) or ring.coerce_embedding() is None:
        return False
    from sage.rings.cc import CC

    return bool(CC.has_coerce_map_from(ring)) or is_open(ring.coerce_embedding().codomain())


def _is_universal(ring: Any) -> bool:
    return _is_instance(ring, "rings.universal_cyclotomic_field", "UniversalCyclotomicField")


def is_open(ring: Any) -> bool:
    """Whether the ring holds number fields of every degree, and so leaves open which one is meant."""
    is_closure = _is_instance(ring, "rings.qqbar", "AlgebraicField_common")
    return is_closure or _is_universal(ring) or _is_instance(ring, "symbolic.ring", "SymbolicRing")


def algebraic(entry: Any) -> Any:
    """An element of an open ring or an embedded field in QQbar, or None if Sage cannot show that it is algebraic."""
    from sage.rings.qqbar import QQbar

    source = parent(entry)
    if is_number_field(source) and is_open(source.coerce_embedding().codomain()):
        entry = source.coerce_embedding()(entry)
    if isinstance(entry, Expression) and not _is_exact(entry):
        return None
    try:
        return QQbar(entry)
    except (TypeError, ValueError, NotImplementedError):
        return None


def _is_exact(expression: Any) -> bool:
    if expression.is_numeric():
        ring = parent(expression.pyobject())
        return ring is int or (hasattr(ring, "is_exact") and bool(ring.is_exact()))
    return all(map(_is_exact, expression.operands()))


@lru_cache(maxsize=4096)
def _roots(field: Any, polynomial: Any) -> list[tuple[Any, Any]]:
    """Each root in the field, with its value in QQbar."""
    generator = algebraic(field.gen())
    return [(root, root.polynomial()(generator)) for root in polynomial.roots(field, multiplicities=False)]


def place(field: Any, number: Any) -> Any:
    """The element of QQ or of an embedded field that equals an element of QQbar, or None if there is none."""
    polynomial = number.minpoly()
    if polynomial.degree() == 1:
        return field(-polynomial[0])
    if field.degree() % polynomial.degree():
        return None
    return next((root for root, value in _roots(field, polynomial) if value == number), None)


def least_field(entries: Iterable[Any]) -> Any:
    """The least field that holds some algebraic entries, and the whole of each embedded field that one is from."""
    entries = list(entries)
    rings = list(dict.fromkeys(map(parent, entries)))
    given = sorted(filter(is_number_field, rings), key=lambda ring: -ring.degree())
    field = given[0] if given else QQ
    generators = [algebraic(field.gen())] if given else []
    for entry in [ring.gen() for ring in given[1:]] + [x for x in entries if is_open(parent(x))]:
        number = algebraic(entry)
        if place(field, number) is None:
            generators.append(number)
            field = _generated(generators)
    if field is QQ or field in given or not all(map(_is_universal, rings)):
        return field
    return _inside_universal(field, entries)


def _generated(numbers: list[Any]) -> Any:
    """The field that these generate, with an embedding in AA if it is real, and in QQbar otherwise."""
    from sage.rings.number_field.number_field import NumberField
    from sage.rings.qqbar import AA, QQbar, number_field_elements_from_algebraics

    field, _, inclusion = number_field_elements_from_algebraics(numbers, minimal=True)
    generator = QQbar(inclusion(field.gen()))
    is_real = all(number.imag() == 0 for number in numbers)
    return NumberField(QQ["x"](field.polynomial()), "a", embedding=AA(generator) if is_real else generator)


def _inside_universal(field: Any, entries: list[Any]) -> Any:
    """The same field with an embedding in the universal cyclotomic field, so that Sage can compare it with that."""
    from sage.rings.number_field.number_field import CyclotomicField, NumberField

    cyclotomic = CyclotomicField(lcm(*(int(x.conductor()) for x in entries)))
    generator = parent(entries[0])(place(cyclotomic, algebraic(field.gen())))
    return NumberField(field.polynomial(), "a", embedding=generator)
