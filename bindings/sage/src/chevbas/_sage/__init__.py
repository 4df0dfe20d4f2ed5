"""The interface for Sage's own objects."""

# ruff: noqa: E402
from importlib import import_module
from importlib.util import find_spec

# Sage's modules import each other in circles, so the installation's own first module must start them. This package
# takes no name from it.
import_module("sage.all" if find_spec("sage.all") else "sage.all__sagemath_modules")

from .. import _public
from ._basis import ChevalleyBasis, ChevalleyImages, CompositionFactor
from ._construct import extend_scalars, standard_algebra
from ._host import Sage
from ._morphism import Isomorphism, Projection
from ._root_datum import RootDatum

__all__ = [
    "ChevalleyBasis",
    "ChevalleyImages",
    "CompositionFactor",
    "Isomorphism",
    "Projection",
    "RootDatum",
    "extend_scalars",
    "standard_algebra",
]

globals().update(_public.functions(Sage(), "chevbas", lambda _name, docstring: docstring))

# Pickles name a class by its module. They must name the public one.
for _kind in (ChevalleyBasis, ChevalleyImages, CompositionFactor, Isomorphism, Projection, RootDatum):
    _kind.__module__ = "chevbas"
