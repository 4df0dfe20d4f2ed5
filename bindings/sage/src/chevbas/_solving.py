"""Gets a Chevalley basis from the library or from the caller, in a host's order and with its signs."""

from __future__ import annotations

from contextlib import suppress
from typing import Any, NamedTuple

from ._algebra import Algebra
from ._basis import Basis, certified
from ._convention import Convention
from ._datum import Datum
from ._errors import GaveUpError, ImpossibleError
from ._host import Host
from ._library import Handle, make
from ._own_basis import own_basis


class Solution(NamedTuple):
    """A result of the library that has the signs of the convention, with the host's root datum."""

    result: Handle
    datum: Datum
    convention: Convention

    def basis(self, kind: type[Basis], algebra: Algebra) -> Basis:
        elements = algebra.elements(self.result, self.convention)
        return certified(kind, algebra.field_label, self.datum, self.convention.positive, elements)


def recognised(host: Host, result: Handle) -> Solution:
    """A result, with the root datum that the library found for it."""
    found = make("result_root_datum", result)
    convention = host.convention_of_found(found)
    return Solution(convention.signed(result), host.RootDatum._from_library(found), convention)


def solved(host: Host, algebra: Algebra, L: Any, cartan: Any, root_datum: Any) -> Solution:
    """What is behind `chevalley_basis`, for the algebra that the caller gave as `L`."""
    if root_datum is not None:
        return _for_datum(host, algebra, cartan, host.RootDatum(root_datum))
    found = recognised(host, algebra.solve(cartan, None))
    own = host.own_datum(L, found.datum)
    if own is not None:
        # In small characteristic Sage's matrices can generate an algebra of another type than their label says.
        with suppress(ImpossibleError, GaveUpError):
            return _for_datum(host, algebra, algebra.cartan_of(found.result), own)
    return _or_own_basis(host, algebra, found)


def claimed(host: Host, basis: Any, root_datum: Any) -> tuple[Datum, Convention]:
    """The root datum and the convention for which the caller says that some elements are a Chevalley basis."""
    is_returned = isinstance(basis, host.ChevalleyBasis)
    if root_datum is None and not is_returned:
        raise TypeError("a list of elements needs a root_datum to be checked against")
    datum = basis._datum if root_datum is None else host.RootDatum(root_datum)
    convention = host.convention(datum)
    # Under another version of Sage, the basis may have had its roots in another order.
    return datum, convention.in_order(basis._roots) if is_returned and datum == basis._datum else convention


def given(host: Host, algebra: Algebra, basis: Any, elements: list[Any], root_datum: Any) -> Solution:
    """The caller's basis, once it is verified. The `elements` are its own, over the field of the algebra."""
    algebra.check_field_of(basis)
    datum, convention = claimed(host, basis, root_datum)
    return Solution(algebra.result_of(elements, datum._name, convention), datum, convention)


def _for_datum(host: Host, algebra: Algebra, cartan: Any, datum: Datum) -> Solution:
    result = algebra.solve(cartan, datum._handle())
    convention = host.convention(datum)
    return _or_own_basis(host, algebra, Solution(convention.signed(result), datum, convention))


def _or_own_basis(host: Host, algebra: Algebra, found: Solution) -> Solution:
    own = own_basis(algebra, found.result, found.convention, host.scalars(algebra, [0, 1]))
    return found if own is None else found._replace(result=own)
