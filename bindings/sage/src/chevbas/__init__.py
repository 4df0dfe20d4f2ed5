"""Certified Chevalley bases of Lie algebras over the rationals and finite fields.

The names in ``__all__`` are the whole interface. Start with :func:`describe` and :func:`chevalley_basis`.

Where Sage is installed they take and return its objects, and the first use of one imports Sage. Elsewhere they are
those of :mod:`chevbas.plain`, which works with plain numbers.

EXAMPLES::

    sage: import chevbas
    sage: chevbas.chevalley_basis(lie_algebras.sp(GF(7), 6, representation="matrix"))
    Chevalley basis of type C3sc over Finite Field of size 7
"""

from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from . import plain
from ._errors import (
    GaveUpError,
    ImpossibleError,
    NotCartanError,
    NotChevalleyBasisError,
    NotIsomorphicError,
    NotLieAlgebraError,
    NotRecognisedError,
    NotRecognisedGaveUpError,
    NotSplitError,
    NotSplitGaveUpError,
    OutsideGroupError,
    WrongRootDatumError,
)
from ._group import AutomorphismWord

if TYPE_CHECKING:
    from ._sage import (
        ChevalleyBasis,
        ChevalleyImages,
        CompositionFactor,
        Isomorphism,
        Projection,
        RootDatum,
        absolute_type,
        automorphism_word,
        centre,
        chevalley_basis,
        composition_factors,
        conjugating_word,
        derived_algebra,
        describe,
        diagram_element,
        direct_summands,
        extend_scalars,
        isomorphism,
        levi_subalgebra,
        nilradical,
        quotient,
        radical,
        real_form,
        root_element,
        split_cartan_subalgebra,
        splitting_degree,
        splitting_field,
        standard_algebra,
        torus_element,
        twisted_basis,
        verify_basis,
        weyl_element,
        word_matrix,
        word_value,
    )

__version__ = "0.2.0"

__all__ = [
    "AutomorphismWord",
    "ChevalleyBasis",
    "ChevalleyImages",
    "CompositionFactor",
    "GaveUpError",
    "ImpossibleError",
    "Isomorphism",
    "NotCartanError",
    "NotChevalleyBasisError",
    "NotIsomorphicError",
    "NotLieAlgebraError",
    "NotRecognisedError",
    "NotRecognisedGaveUpError",
    "NotSplitError",
    "NotSplitGaveUpError",
    "OutsideGroupError",
    "Projection",
    "RootDatum",
    "WrongRootDatumError",
    "absolute_type",
    "automorphism_word",
    "centre",
    "chevalley_basis",
    "composition_factors",
    "conjugating_word",
    "derived_algebra",
    "describe",
    "diagram_element",
    "direct_summands",
    "extend_scalars",
    "isomorphism",
    "levi_subalgebra",
    "nilradical",
    "quotient",
    "radical",
    "real_form",
    "root_element",
    "split_cartan_subalgebra",
    "splitting_degree",
    "splitting_field",
    "standard_algebra",
    "torus_element",
    "twisted_basis",
    "verify_basis",
    "weyl_element",
    "word_matrix",
    "word_value",
]


def _has_sage() -> bool:
    """Whether Sage's Lie algebras are installed. Looking inside `sage.algebras` would start to import them."""
    try:
        sage = find_spec("sage")
    except (ImportError, ValueError):
        return False
    folders = (sage and sage.submodule_search_locations) or []
    return any(Path(folder, "algebras", "lie_algebras", "lie_algebra.py").is_file() for folder in folders)


_HAS_SAGE = _has_sage()
_ONLY_WITH_SAGE = ("extend_scalars", "standard_algebra")
if not _HAS_SAGE:
    __all__ = [name for name in __all__ if name not in _ONLY_WITH_SAGE] + ["Quotient"]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name in __all__:
            return getattr(import_module("._sage", __name__) if _HAS_SAGE else plain, name)
        reason = ", since Sage is not installed" if name in _ONLY_WITH_SAGE else ""
        raise AttributeError(f"module 'chevbas' has no attribute {name!r}{reason}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})


# Pickles and tracebacks name a class by its module. They must name this one, since the others are private.
for _name in __all__:
    if _name.endswith("Error") or _name == "AutomorphismWord":
        globals()[_name].__module__ = __name__
