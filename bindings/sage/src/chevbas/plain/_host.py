"""The adapter for plain Python numbers."""

from __future__ import annotations

from typing import Any, SupportsIndex

from .._convention import Convention
from .._datum import diagram
from .._fields import Modulus
from .._host import Host
from .._library import Handle
from .._numbers import Matrix, Number, number
from .._runner import Runner
from ._answers import ChevalleyBasis, ChevalleyImages, CompositionFactor, RootDatum
from ._maps import Isomorphism, Projection, certified
from ._matrices import MatrixAlgebra, PlainAlgebra, field_name
from ._quotient import Quotient, QuotientAlgebra, from_library


class Plain(Host):
    ChevalleyBasis = ChevalleyBasis
    ChevalleyImages = ChevalleyImages
    CompositionFactor = CompositionFactor
    Isomorphism = Isomorphism
    Projection = Projection
    RootDatum = RootDatum

    def algebra(self, L: Any, characteristic: SupportsIndex | None, runner: Runner) -> PlainAlgebra:
        if not isinstance(L, Quotient):
            return MatrixAlgebra(L, characteristic, runner)
        if characteristic not in (None, L._characteristic):
            field = field_name(L._characteristic)
            raise ValueError(f"the algebra is over {field}, whose characteristic is not {characteristic}")
        return QuotientAlgebra(L, runner)

    def over_one_field(self, _characteristic: SupportsIndex | None, *arguments: Any) -> tuple[Any, ...]:
        return arguments

    def scalars(self, algebra: PlainAlgebra, given: list[Any]) -> list[Number]:
        return [number(scalar, algebra.characteristic) for scalar in given]

    def is_function(self, given: Any) -> bool:
        return callable(given)

    def own_datum(self, _algebra: Any, _found: Any) -> None:
        return None

    def convention(self, datum: Any) -> Convention:
        """The roots by height and then by decreasing coefficients, with the sign 1 on each extraspecial pair."""
        return Convention(datum._handle(), range(len(datum._roots)))

    def convention_of_found(self, datum: Handle) -> Convention:
        _, nodes = diagram(datum)
        return Convention(datum, nodes)

    def integer(self, number: int) -> int:
        return number

    def matrix(self, algebra: PlainAlgebra, rows: Handle) -> Matrix:
        return list(algebra.field.rows(rows))

    def number_field(self, modulus: Modulus) -> Modulus:
        return modulus

    def base_field(self, _algebra: PlainAlgebra) -> Modulus:
        return 0, 1

    def new_algebra(self, algebra: PlainAlgebra, new: Handle) -> tuple[Quotient, PlainAlgebra]:
        space = from_library(new, algebra.characteristic)
        return space, QuotientAlgebra(space, algebra.runner)

    def morphism(self, kind: type[Any], source: Any, target: Any, images: Handle) -> Any:
        return certified(kind, source, target, target.from_coordinates(images))
