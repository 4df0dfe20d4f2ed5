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

__all__ = [
    "ChevalleyBasis",
    "ChevalleyImages",
    "CompositionFactor",
    "Isomorphism",
    "Projection",
    "RootDatum",
    "absolute_type",
    "centre",
    "chevalley_basis",
    "composition_factors",
    "derived_algebra",
    "describe",
    "direct_summands",
    "extend_scalars",
    "isomorphism",
    "levi_subalgebra",
    "nilradical",
    "quotient",
    "radical",
    "real_form",
    "split_cartan_subalgebra",
    "splitting_degree",
    "splitting_field",
    "standard_algebra",
    "verify_basis",
]

# Pickles name a class by its module. They must name the public one.
for _kind in (ChevalleyBasis, ChevalleyImages, CompositionFactor, Isomorphism, Projection, RootDatum):
    _kind.__module__ = "chevbas"
