"""The public functions, each written once for Sage and plain Python. `_public.py` gives each host its own copy.

A docstring is the one for Sage. Plain Python shows it without the examples, unless `plain/_help.py` has another.
"""

# ruff: noqa: F403
from .solve import *
from .structure import *
from .words import *
