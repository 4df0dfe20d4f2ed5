"""The unit of cost for any call: a naming, which is to load the same input modulo 101 and find its absolute type."""

from __future__ import annotations

from collections.abc import Callable

from binding import Handle, Library
from meter import Cap, measure
from specimens import Scalars

NAMING_FIELD = Scalars(101)
LEAST_SECONDS = 0.02


def naming_seconds(library: Library, loader: Callable[[Handle], Callable[[], Handle]], cap: Cap) -> float:
    """Given options, `loader` makes the input and returns what loads it. A refusal counts as an answer."""

    def prepare(options: Handle) -> Callable[[], object]:
        load = loader(options)
        return lambda: library.make("root_datum", "absolute_type", load(), options)

    return max(measure(library, prepare, cap).seconds, LEAST_SECONDS)
