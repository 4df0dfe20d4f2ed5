"""The interface for Sage's own objects."""

# ruff: noqa: E402
from importlib import import_module
from importlib.util import find_spec

# Sage's modules import each other in circles, so the installation's own first module must start them. This package
# takes no name from it.
import_module("sage.all" if find_spec("sage.all") else "sage.all__sagemath_modules")

from ._basis import ChevalleyBasis, ChevalleyImages, CompositionFactor
from ._construct import extend_scalars, standard_algebra
from ._morphism import Isomorphism, Projection
from ._root_datum import RootDatum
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
    "ChevalleyBasis",
    "ChevalleyImages",
    "CompositionFactor",
    "Isomorphism",
    "Projection",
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

# Pickles name a class by its module. They must name the public one.
for _kind in (ChevalleyBasis, ChevalleyImages, CompositionFactor, Isomorphism, Projection, RootDatum):
    _kind.__module__ = "chevbas"
