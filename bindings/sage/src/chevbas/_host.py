"""What Sage and plain Python each supply, so that the functions in `_calls` are written once for both."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Any, SupportsIndex

from ._algebra import Algebra
from ._basis import Basis
from ._convention import Convention
from ._datum import Datum
from ._factor import Factor
from ._fields import Modulus
from ._library import Handle
from ._runner import Runner

# The types of answers whose class is the host's own.
ChevalleyBasis = Any
CompositionFactor = Any
Isomorphism = Any
Projection = Any
RootDatum = Any


class Host(ABC):
    """Reads a host's objects and makes them. An `algebra` is always one that this host made."""

    ChevalleyBasis: type[Basis]
    ChevalleyImages: type[Basis]
    CompositionFactor: type[Factor]
    Isomorphism: type[Any]
    Projection: type[Any]
    RootDatum: type[Datum]

    # Reading arguments.

    @abstractmethod
    def algebra(self, L: Any, characteristic: SupportsIndex | None, runner: Runner) -> Algebra:
        """The algebra that the caller gave."""

    @abstractmethod
    def over_one_field(self, characteristic: SupportsIndex | None, *arguments: Any) -> tuple[Any, ...]:
        """The arguments that have a say in the field of a call, all over that field."""

    @abstractmethod
    def scalars(self, algebra: Any, given: list[Any]) -> list[Any]:
        """The caller's scalars as elements of the algebra's field."""

    @abstractmethod
    def is_function(self, given: Any) -> bool:
        """Whether a map is to be called, and not read as a matrix."""

    @abstractmethod
    def own_datum(self, L: Any, found: Any) -> Datum | None:
        """The datum of the Cartan type that `L` gives for itself, if that differs from the recognised type."""

    # The order of the roots, and the signs.

    @abstractmethod
    def convention(self, datum: Any) -> Convention:
        """The host's convention for one of its root data."""

    @abstractmethod
    def convention_of_found(self, datum: Handle) -> Convention:
        """The host's convention for a root datum that the library recognised."""

    # Making answers.

    @abstractmethod
    def integer(self, number: int) -> Any:
        """An integer of the host."""

    @abstractmethod
    def matrix(self, algebra: Any, rows: Handle) -> Any:
        """A matrix over the algebra's field."""

    @abstractmethod
    def number_field(self, modulus: Modulus) -> Any:
        """The field Q[x]/(f) for these coefficients of f."""

    @abstractmethod
    def base_field(self, algebra: Any) -> Any:
        """The algebra's field, in the form of a centroid."""

    @abstractmethod
    def new_algebra(self, algebra: Any, new: Handle) -> tuple[Any, Algebra]:
        """The host's object for a new algebra over the field of `algebra`, and what `self.algebra` makes of it."""

    @abstractmethod
    def morphism(self, kind: type[Any], source: Any, target: Any, images: Handle) -> Any:
        """A certified map. The rows are the coordinates in the target of the images of the source's `basis`."""
