"""The exceptions, and the one that stands for each status of the library."""

from __future__ import annotations

__all__ = [
    "GaveUpError",
    "ImpossibleError",
    "NotCartanError",
    "NotChevalleyBasisError",
    "NotIsomorphicError",
    "NotLieAlgebraError",
    "NotRecognisedError",
    "NotRecognisedGaveUpError",
    "NotSplitError",
    "NotSplitGaveUpError",
    "OutsideGroupError",
    "WrongRootDatumError",
]


class ImpossibleError(ValueError):
    """The library has proved that what was asked for does not exist. The subclass says why.

    From ``isomorphism`` only ``NotIsomorphicError`` means no. Where that question stays open, the exception may be a
    proof about one of the two algebras, but it is then also a ``GaveUpError``.

    EXAMPLES::

        sage: import chevbas
        sage: issubclass(chevbas.NotSplitError, chevbas.ImpossibleError)
        True
        sage: issubclass(chevbas.GaveUpError, chevbas.ImpossibleError)
        False
    """


class NotLieAlgebraError(ImpossibleError):
    """The table is not alternating, or the Jacobi identity fails."""


class NotCartanError(ImpossibleError):
    """The given Cartan subalgebra is not abelian, not semisimple or not maximal."""


class NotSplitError(ImpossibleError):
    """The algebra, or the given Cartan subalgebra, splits only over a larger field."""


class WrongRootDatumError(ImpossibleError):
    """The algebra is not the Lie algebra of the given root datum."""


class NotRecognisedError(ImpossibleError):
    """The algebra is the Lie algebra of no split reductive group."""


class NotIsomorphicError(ImpossibleError):
    """The two algebras are not isomorphic."""


class NotChevalleyBasisError(ImpossibleError):
    """The given elements fail one of the defining relations."""


class OutsideGroupError(ImpossibleError):
    """The automorphism is no product of root elements, a torus element and a diagram symmetry."""


class NoLeviSubalgebraError(ImpossibleError):
    """No subalgebra is a complement of the radical. `levi_subalgebra` turns this into None."""


class GaveUpError(RuntimeError):
    """A search ended undecided. This claims nothing about the algebra."""


class NotSplitGaveUpError(NotSplitError, GaveUpError):
    """One of two algebras, or its Cartan subalgebra, is not split. Whether they are isomorphic is left open."""


class NotRecognisedGaveUpError(NotRecognisedError, GaveUpError):
    """One of two algebras is that of no split reductive group. Whether they are isomorphic is left open."""


_BY_STATUS: dict[str, type[Exception]] = {
    "CHEVBAS_INVALID_ARGUMENT": ValueError,
    "CHEVBAS_NOT_LIE_ALGEBRA": NotLieAlgebraError,
    "CHEVBAS_NOT_CARTAN": NotCartanError,
    "CHEVBAS_NOT_SPLIT": NotSplitError,
    "CHEVBAS_WRONG_ROOT_DATUM": WrongRootDatumError,
    "CHEVBAS_NOT_RECOGNISED": NotRecognisedError,
    "CHEVBAS_NOT_ISOMORPHIC": NotIsomorphicError,
    "CHEVBAS_NOT_CHEVALLEY_BASIS": NotChevalleyBasisError,
    "CHEVBAS_NO_LEVI_SUBALGEBRA": NoLeviSubalgebraError,
    "CHEVBAS_OUTSIDE_GROUP": OutsideGroupError,
    "CHEVBAS_GAVE_UP": GaveUpError,
    "CHEVBAS_UNSUPPORTED": NotImplementedError,
    "CHEVBAS_LIMIT_EXCEEDED": OverflowError,
    "CHEVBAS_OUT_OF_MEMORY": MemoryError,
}


def exception(status: str, message: str) -> Exception:
    """The exception for the status with this name. A fault, or a status from a later library, claims nothing."""
    if status in _BY_STATUS:
        return _BY_STATUS[status](message)
    return RuntimeError(f"{status}: {message}")
