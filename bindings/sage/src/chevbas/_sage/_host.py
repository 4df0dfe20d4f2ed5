"""The adapter for Sage's objects."""

from __future__ import annotations

from typing import Any, SupportsIndex

from sage.combinat.root_system.cartan_type import CartanType_abstract
from sage.matrix.constructor import matrix
from sage.rings.integer_ring import ZZ
from sage.structure.element import Matrix

from .._convention import Convention
from .._datum import Datum
from .._fields import Modulus
from .._host import Host
from .._library import Handle
from .._runner import Runner
from . import _tables
from ._basis import ChevalleyBasis, ChevalleyImages, CompositionFactor
from ._convention import convention_of, sage_convention
from ._fields import from_definition
from ._foreign import over_one_field, scalars_over
from ._morphism import Isomorphism, Projection, certified
from ._presentation import Presentation
from ._root_datum import RootDatum, diagram_of


class Sage(Host):
    ChevalleyBasis = ChevalleyBasis
    ChevalleyImages = ChevalleyImages
    CompositionFactor = CompositionFactor
    Isomorphism = Isomorphism
    Projection = Projection
    RootDatum = RootDatum

    def algebra(self, L: Any, characteristic: SupportsIndex | None, runner: Runner) -> Presentation:
        return Presentation(L, runner, characteristic)

    def over_one_field(self, characteristic: SupportsIndex | None, *arguments: Any) -> tuple[Any, ...]:
        return over_one_field(characteristic, *arguments)

    def scalars(self, algebra: Presentation, given: list[Any]) -> list[Any]:
        return scalars_over(algebra.field.ring, given)

    def is_function(self, given: Any) -> bool:
        return callable(given) and not isinstance(given, Matrix)

    def own_datum(self, L: Any, found: Any) -> Datum | None:
        own = L.cartan_type() if hasattr(L, "cartan_type") else None
        if isinstance(own, CartanType_abstract) and own.is_finite() and own != found.cartan_type():
            return RootDatum(own)
        return None

    def convention(self, datum: Any) -> Convention:
        return convention_of(datum)

    def convention_of_found(self, datum: Handle) -> Convention:
        return sage_convention(datum, *diagram_of(datum))

    def integer(self, number: int) -> Any:
        return ZZ(number)

    def matrix(self, algebra: Presentation, rows: Handle) -> Any:
        return matrix(algebra.field.ring, list(algebra.field.rows(rows)))

    def number_field(self, modulus: Modulus) -> Any:
        return from_definition(0, modulus)

    def base_field(self, algebra: Presentation) -> Any:
        return algebra.field.ring

    def new_algebra(self, algebra: Presentation, new: Handle) -> tuple[Any, Presentation]:
        space = _tables.from_library(algebra.field, new)
        return space, Presentation(space, algebra.runner)

    def morphism(self, kind: type[Any], source: Presentation, target: Presentation, images: Handle) -> Any:
        domain, codomain = source.adopt_parent(), target.adopt_parent()
        return certified(kind, domain, codomain, source.basis(), target.from_coordinates(images))
