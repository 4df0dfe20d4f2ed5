"""Chevalley bases of Lie algebras of matrices, in plain Python numbers. This module never imports Sage.

Where Sage is not installed, these are also the names of ``chevbas`` itself.
"""

from ._answers import ChevalleyBasis, Isomorphism, RootDatum
from ._solve import (
    absolute_type,
    chevalley_basis,
    isomorphism,
    split_cartan_subalgebra,
    splitting_degree,
    verify_basis,
)

__all__ = [
    "ChevalleyBasis",
    "Isomorphism",
    "RootDatum",
    "absolute_type",
    "chevalley_basis",
    "isomorphism",
    "split_cartan_subalgebra",
    "splitting_degree",
    "verify_basis",
]

# Pickles name a class by its module. They must name this one, since the others are private.
ChevalleyBasis.__module__ = Isomorphism.__module__ = RootDatum.__module__ = __name__
