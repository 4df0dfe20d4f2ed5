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

from . import _errors
from . import plain as plain
from ._errors import *  # noqa: F403
from ._group import AutomorphismWord as AutomorphismWord

if TYPE_CHECKING:
    from ._sage import *  # noqa: F403

    # isort: split
    from ._calls import *  # noqa: F403

__version__ = "0.2.0"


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

if not TYPE_CHECKING:
    _names = {*plain.__all__, *_ONLY_WITH_SAGE} - {"Quotient"} if _HAS_SAGE else plain.__all__
    __all__ = sorted([*_names, *_errors.__all__])  # noqa: PLE0605

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})

    def __getattr__(name: str) -> object:
        if name in __all__:
            return getattr(import_module("._sage", __name__) if _HAS_SAGE else plain, name)
        reason = ", since Sage is not installed" if name in _ONLY_WITH_SAGE else ""
        raise AttributeError(f"module 'chevbas' has no attribute {name!r}{reason}")


# Pickles and tracebacks name a class by its module. They must name this one, since the others are private.
for _name in ["AutomorphismWord", *_errors.__all__]:
    globals()[_name].__module__ = __name__
