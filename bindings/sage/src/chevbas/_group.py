"""Exchanges words in root elements with the library, for elements of any kind.

The caller counts roots along `positive + negative` of a Chevalley basis, and the library in an order of its own.
In both the simple roots come first.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from ctypes import c_size_t
from dataclasses import dataclass
from typing import Any, SupportsIndex

from ._algebra import Algebra
from ._basis import Basis
from ._host import Host
from ._library import Handle, make, numbers, size
from ._numbers import is_list, rows_of
from ._pickling import FORMAT, contents
from ._runner import unsigned
from ._solving import Solution

# The pair (i, t) is the root element exp(t ad X_i). A caller may also name the root by its coefficients.
Letter = tuple[int, Any]


@dataclass
class AutomorphismWord:
    """An automorphism, as three that act in turn. Roots are counted from 0 along ``B.positive + B.negative``.

    - ``word``: a list of pairs ``(i, t)``, each the root element exp(t ad X_i), which act from left to right
    - ``torus``: the scalar by which the torus element multiplies the vector of each simple root
    - ``diagram``: the simple root to which the diagram symmetry takes each simple root
    """

    word: list[Letter]
    torus: tuple[Any, ...]
    diagram: tuple[int, ...]

    def __getstate__(self) -> tuple[Any, ...]:
        return FORMAT, self.word, self.torus, self.diagram

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        self.word, self.torus, self.diagram = contents(state)


def _array(values: Sequence[int]) -> Any:
    return (c_size_t * len(values))(*values)


def _letters(word: Any) -> list[list[Any]]:
    letters = rows_of(word)
    if letters is None or any(len(letter) != 2 for letter in letters):
        raise TypeError("a word is a list of pairs (i, t); write a single letter as [(i, t)]")
    return letters


class Group:
    """The group of a Chevalley basis."""

    def __init__(self, host: Host, algebra: Algebra, solution: Solution) -> None:
        self._host, self._algebra = host, algebra
        self._result, self._datum, convention = solution
        self._simple_count = len(self._datum._roots)
        self._order, root_count = convention.order(), 2 * len(convention.positive)
        # The library's index of each of the caller's roots, and the inverse.
        self._index = [i for i in self._order if i < root_count]
        self._place = {index: place for place, index in enumerate(self._index)}
        negative = [tuple(-c for c in root) for root in convention.positive]
        self._by_coefficients = {root: place for place, root in enumerate([*convention.positive, *negative])}

    def word(self, given: Any) -> Handle:
        """The library's word for a list of letters or an `AutomorphismWord`."""
        if not isinstance(given, AutomorphismWord):
            return self._new(_letters(given), None, None)
        return self._new(_letters(given.word), self._torus(given.torus), self._diagram(given.diagram))

    def torus_element(self, scalars: Any) -> Handle:
        return self._new([], self._torus(scalars), None)

    def diagram_element(self, permutation: Any) -> Handle:
        return self._new([], None, self._diagram(permutation))

    def weyl_element(self, root: Any) -> Handle:
        return make("word_new_weyl", self._result, 1, self._roots([root]))

    def value(self, word: Handle) -> Any:
        """The host's `Isomorphism` for a word."""
        images = self._algebra.runner.make("word_value", word)
        return self._host.morphism(self._host.Isomorphism, self._algebra, self._algebra, images)

    def matrix(self, word: Handle) -> Any:
        """A matrix g such that the word takes y to g^-1 y g."""
        return self._host.matrix(self._algebra, self._algebra.runner.make("word_matrix", word))

    def automorphism_word(self, f: Any) -> AutomorphismWord:
        """The normal form of an `Isomorphism`, a function or a matrix."""
        algebra = self._algebra
        if isinstance(f, self._host.Isomorphism):
            automorphism = algebra.coordinates(f._map.images(algebra.basis()))
        elif self._host.is_function(f):
            automorphism = algebra.coordinates([f(x) for x in algebra.basis()])
        else:
            automorphism = self._from_columns(f, algebra.host_basis())
        try:
            word = self._algebra.runner.make("automorphism_word", self._result, automorphism)
        except ValueError as error:
            # The witness counts in the library's order of the basis, which is not the caller's.
            witness = r"vectors (\d+) and (\d+) of the Chevalley basis"
            raise type(error)(re.sub(witness, self._witness, str(error))) from None
        return self._record(word)

    def _witness(self, match: re.Match[str]) -> str:
        i, j = (self._order.index(int(row)) for row in match.groups())
        return f"elements {i} and {j} of the Chevalley basis, in the order positive, Cartan, negative"

    def conjugating_word(self, cartan: Any) -> list[Letter]:
        if cartan is None:
            raise TypeError("the second Cartan subalgebra must be given")
        rows = self._algebra.cartan(cartan.cartan if isinstance(cartan, Basis) else cartan)
        return self._record(self._algebra.runner.make("conjugating_word", self._result, rows)).word

    def _from_columns(self, matrix: Any, basis: Sequence[Any]) -> Handle:
        """The images of the algebra's `basis`, as rows, under the map with these columns on the given basis."""
        rows, d = rows_of(matrix), len(basis)
        if rows is None:
            raise TypeError("an automorphism is an Isomorphism, a matrix or a function")
        if len(rows) != d or any(len(row) != d for row in rows):
            raise ValueError(f"the matrix of an automorphism must be {d} x {d}, since the algebra has dimension {d}")
        field, runner = self._algebra.field, self._algebra.runner
        on_basis = field.matrix(d, d, [field.pack(self._read(list(column))) for column in zip(*rows)])
        change = self._algebra.coordinates(basis)
        images = runner.make("matrix_product", on_basis, change)
        return runner.make("matrix_product", runner.make("matrix_inverse", change), images)

    def _new(self, letters: list[list[Any]], torus: Handle | None, diagram: Any) -> Handle:
        roots, scalars = self._roots([i for i, _ in letters]), self._row([t for _, t in letters])
        return make("word_new", self._result, len(letters), roots, scalars, torus, diagram)

    def _roots(self, roots: list[Any]) -> Any:
        return _array([self._index[self._place_of(root, "root", len(self._index))] for root in roots])

    def _place_of(self, root: Any, kind: str, count: int) -> int:
        """The place of a root among the caller's first `count`, from that place or from its coefficients."""
        if isinstance(root, SupportsIndex) and not is_list(root):
            return unsigned(f"the index of a {kind}", root, 0, count)
        if not is_list(root):
            raise TypeError(
                "a root is given by the index of its vector in B.positive + B.negative, "
                f"or by its coefficients on the simple roots, not as {root!r}"
            )
        coefficients = self._datum._coefficients(root)
        place = self._by_coefficients.get(coefficients, count)
        if place >= count:
            raise ValueError(f"no {kind} of {self._datum._cartan_type} has the coefficients {coefficients}")
        return place

    def _read(self, scalars: list[Any]) -> list[Any]:
        return self._host.scalars(self._algebra, scalars)

    def _row(self, scalars: list[Any]) -> Handle:
        field = self._algebra.field
        return field.matrix(1, len(scalars), [field.pack(self._read(scalars))])

    def _entries(self, row: Handle) -> list[Any]:
        (entries,) = self._algebra.field.rows(row)
        return entries

    def _by_simple_root(self, name: str, given: Any) -> list[Any]:
        """A list with an entry for each simple root, put in the library's order."""
        if not is_list(given):
            raise TypeError(f"the {name} is a list with an entry for each simple root, not {given!r}")
        entries = list(given)
        if len(entries) != self._simple_count:
            raise ValueError(f"the {name} has {len(entries)} entries, but there are {self._simple_count} simple roots")
        return [entries[self._place[index]] for index in range(self._simple_count)]

    def _torus(self, scalars: Any) -> Handle:
        row = self._row(self._by_simple_root("torus element", scalars))
        # The library would name the entry by its own order.
        for index, scalar in enumerate(self._entries(row)):
            if not scalar:
                raise ValueError(f"entry {self._place[index]} of the torus element is zero")
        return row

    def _diagram(self, permutation: Any) -> Any:
        images = self._by_simple_root("diagram symmetry", permutation)
        return self._roots([self._place_of(root, "simple root", self._simple_count) for root in images])

    def _record(self, word: Handle) -> AutomorphismWord:
        (roots,) = numbers("word_roots", word, 1, size("word_length", word))
        (diagram,) = numbers("word_diagram", word, 1, self._simple_count)
        scalars, torus = (self._entries(make(name, word)) for name in ("word_scalars", "word_torus"))
        simple = self._index[: self._simple_count]
        return AutomorphismWord(
            word=[(self._place[root], scalar) for root, scalar in zip(roots, scalars)],
            torus=tuple(torus[index] for index in simple),
            diagram=tuple(self._place[diagram[index]] for index in simple),
        )
