"""Lie algebras of matrices and their quotients, in plain Python numbers. This module never imports Sage.

Where Sage is not installed, these are also the names of ``chevbas`` itself.
"""

from .._group import AutomorphismWord
from ._answers import ChevalleyBasis, ChevalleyImages, CompositionFactor, RootDatum
from ._maps import Isomorphism, Projection
from ._quotient import Quotient
from ._solve import (
    absolute_type,
    chevalley_basis,
    isomorphism,
    real_form,
    split_cartan_subalgebra,
    splitting_degree,
    splitting_field,
    twisted_basis,
    verify_basis,
)
from ._structure import (
    centre,
    composition_factors,
    derived_algebra,
    describe,
    direct_summands,
    levi_subalgebra,
    nilradical,
    quotient,
    radical,
)
from ._words import (
    automorphism_word,
    conjugating_word,
    diagram_element,
    root_element,
    torus_element,
    weyl_element,
    word_matrix,
    word_value,
)

__all__ = [
    "AutomorphismWord",
    "ChevalleyBasis",
    "ChevalleyImages",
    "CompositionFactor",
    "Isomorphism",
    "Projection",
    "Quotient",
    "RootDatum",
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
    "torus_element",
    "twisted_basis",
    "verify_basis",
    "weyl_element",
    "word_matrix",
    "word_value",
]

# Pickles name a class by its module. They must name this one, since the others are private.
for _kind in (ChevalleyBasis, ChevalleyImages, CompositionFactor, Isomorphism, Projection, Quotient, RootDatum):
    _kind.__module__ = __name__
