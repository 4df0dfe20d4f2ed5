"""Certified Chevalley bases of Lie algebras over the rationals and finite fields.

The names in ``__all__`` are the whole interface. Start with :func:`chevalley_basis`.

EXAMPLES::

    sage: import chevbas
    sage: chevbas.chevalley_basis(lie_algebras.sp(GF(7), 6, representation="matrix"))
    Chevalley basis of type C3sc over Finite Field of size 7
"""

from ._basis import ChevalleyBasis
from ._construct import extend_scalars, standard_algebra
from ._errors import (
    GaveUpError,
    ImpossibleError,
    NotCartanError,
    NotChevalleyBasisError,
    NotIsomorphicError,
    NotLieAlgebraError,
    NotRecognisedError,
    NotSplitError,
    WrongRootDatumError,
)
from ._morphism import Isomorphism
from ._root_datum import RootDatum
from ._solve import (
    absolute_type,
    chevalley_basis,
    isomorphism,
    split_cartan_subalgebra,
    splitting_degree,
    verify_basis,
)

__version__ = "0.1.0"

__all__ = [
    "ChevalleyBasis",
    "GaveUpError",
    "ImpossibleError",
    "Isomorphism",
    "NotCartanError",
    "NotChevalleyBasisError",
    "NotIsomorphicError",
    "NotLieAlgebraError",
    "NotRecognisedError",
    "NotSplitError",
    "RootDatum",
    "WrongRootDatumError",
    "absolute_type",
    "chevalley_basis",
    "extend_scalars",
    "isomorphism",
    "split_cartan_subalgebra",
    "splitting_degree",
    "standard_algebra",
    "verify_basis",
]

# Pickles and tracebacks name a class by its module. They must name this one, since the others are private.
for _name in __all__:
    if isinstance(globals()[_name], type):
        globals()[_name].__module__ = __name__
