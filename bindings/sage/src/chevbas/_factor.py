"""The factors of a composition series, for elements of any kind."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeVar

from ._algebra import Algebra, Elements, EmptyBasis
from ._errors import GaveUpError, NotSplitError
from ._fields import Modulus, definition
from ._library import Handle, make, size, text
from ._pickling import contents

_Kind = TypeVar("_Kind", bound="Factor")

_WITHOUT_ROOTS = ("abelian", "other")
# Format 1 has no centroid.
_FORMAT = 2


class Factor:
    """The quotient of the span of `upper` by the span of `lower`."""

    type: str
    centroid_degree: int
    twist: int | None
    lower: Elements
    upper: Elements
    _images: Any
    # Why the search for the images gave up, if it did.
    _undecided: str | None
    # The field of the algebra if that is the centroid, or else the centroid's characteristic and modulus.
    _field: Any
    _extension: tuple[int, Modulus] | None

    def __init__(self) -> None:
        raise TypeError("a CompositionFactor comes from composition_factors")

    @property
    def dimension(self) -> int:
        """The dimension over the field of the algebra."""
        return len(self.upper) - len(self.lower)

    def images(self) -> Any:
        """Return the images of a Chevalley basis, or ``None`` if it is proved that there are none.

        Over the rationals this raises ``GaveUpError`` if the search for a split form ended undecided.
        """
        if self._undecided is not None:
            raise GaveUpError(self._undecided)
        return self._images

    def _centroid(self, build: Callable[[int, Modulus], Any]) -> Any:
        if self._extension is not None:
            return build(*self._extension)
        if self._field is None:
            raise NotImplementedError("the centroid is too large a finite field, or this factor's pickle lacks it")
        return self._field

    def __repr__(self) -> str:
        words = [f"Composition factor of dimension {self.dimension}: {self.type}"]
        if self.twist not in (None, 1):
            words.append(f"twist {self.twist}")
        if self.centroid_degree > 1:
            words.append(f"centroid of degree {self.centroid_degree}")
        return ", ".join(words)

    def __eq__(self, other: object) -> bool:
        return self._key() == other._key() if isinstance(other, Factor) else NotImplemented

    def __hash__(self) -> int:
        return hash((self.type, len(self.lower), len(self.upper)))

    def _key(self) -> tuple[Any, ...]:
        labels = self.type, self.centroid_degree, self.twist
        return labels, self.lower, self.upper, self._images, self._undecided

    def __getstate__(self) -> tuple[Any, ...]:
        return _FORMAT, *self._key(), self._field, self._extension

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        labels, self.lower, self.upper, self._images, self._undecided, *centroid = contents(state, _FORMAT)
        self._field, self._extension = centroid or (None, None)
        self.type, self.centroid_degree, self.twist = labels


def factors_of(algebra: Algebra, kind: type[_Kind], read: Callable[[Handle], Any], field: Any) -> tuple[_Kind, ...]:
    """The factors from the bottom. `read` converts the library's images, and `field` is a centroid of degree 1."""
    parts = algebra.ask("composition_series")
    factors = []
    lower: Elements = EmptyBasis.of(algebra)
    for index, added in enumerate(algebra.bases(parts)):
        name = text("parts_type", parts, index)
        degree = size("parts_centroid_degree", parts, index)
        labels = name, degree, size("parts_twist", parts, index) or None
        centroid = (field, None) if degree == 1 else (None, _extension(parts, index))
        result, undecided = (None, None) if name in _WITHOUT_ROOTS else _images(parts, index)
        images = None if result is None else read(result)
        factor = kind.__new__(kind)
        factor.__setstate__((_FORMAT, labels, lower, lower + added, images, undecided, *centroid))
        factors.append(factor)
        lower = factor.upper
    return tuple(factors)


def _extension(parts: Handle, index: int) -> tuple[int, Modulus] | None:
    """The centroid of a factor, unless it is a finite field beyond the library's largest."""
    try:
        return definition(make("parts_centroid", parts, index))
    except OverflowError:
        return None


def _images(parts: Handle, index: int) -> tuple[Handle | None, str | None]:
    """The images for a factor with a root system, if it is split, and the message of a search that gave up."""
    try:
        return make("parts_images", parts, index), None
    except NotSplitError:
        return None, None
    except GaveUpError as error:
        return None, str(error)
