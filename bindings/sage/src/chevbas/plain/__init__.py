"""Lie algebras of matrices and their quotients, in plain Python numbers. This module never imports Sage.

Where Sage is not installed, these are also the names of ``chevbas`` itself.
"""

from typing import TYPE_CHECKING

from .. import _calls, _public  # noqa: F401
from .._group import AutomorphismWord as AutomorphismWord
from ._answers import ChevalleyBasis as ChevalleyBasis
from ._answers import ChevalleyImages as ChevalleyImages
from ._answers import CompositionFactor as CompositionFactor
from ._answers import RootDatum as RootDatum
from ._help import help_of
from ._host import Plain
from ._maps import Isomorphism as Isomorphism
from ._maps import Projection as Projection
from ._quotient import Quotient as Quotient

_CLASSES = ChevalleyBasis, ChevalleyImages, CompositionFactor, Isomorphism, Projection, Quotient, RootDatum

if TYPE_CHECKING:
    from .._calls import *  # noqa: F403
else:
    globals().update(_public.functions(Plain(), __name__, help_of))
    __all__ = sorted(["AutomorphismWord", *(kind.__name__ for kind in _CLASSES), *_public.CALLS])  # noqa: PLE0605

# Pickles name a class by its module. They must name this one, since the others are private.
for _kind in _CLASSES:
    _kind.__module__ = __name__
