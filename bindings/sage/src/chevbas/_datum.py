"""Exchanges root data with the library, as names and as rows of integers."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Sequence
from ctypes import byref, c_char, c_int64, c_size_t
from typing import Any

from ._convention import Root
from ._library import Handle, call, make, numbers, size, text

Rows = tuple[tuple[int, ...], ...]
# The letter and the rank of an irreducible root system.
Component = tuple[str, int]


class Datum(ABC):
    """What the root data of both hosts hold."""

    _name: str
    _cartan_type: Any
    _rank: int
    # One row for each node, in the order of the Cartan type.
    _roots: Rows
    _coroots: Rows

    @abstractmethod
    def __init__(self, data: Any) -> None:
        """Reads what the caller gave."""

    @abstractmethod
    def _read(self, handle: Handle) -> None:
        """Reads a root datum of the library."""

    @abstractmethod
    def _coefficients(self, root: Any) -> Root:
        """The coefficients on the simple roots of what the caller gave as a root."""

    @classmethod
    def _from_library(cls, handle: Handle) -> Datum:
        datum = cls.__new__(cls)
        datum._read(handle)
        return datum

    def _handle(self) -> Handle:
        """The library's root datum, with the simple roots in the order of the Cartan type."""
        return from_rows(self._rank, self._roots, self._coroots)

    def __repr__(self) -> str:
        return f"Root datum {self._name}"

    def _key(self) -> tuple[Any, ...]:
        return self._cartan_type, self._rank, self._roots, self._coroots

    def __eq__(self, other: object) -> bool:
        return self._key() == other._key() if isinstance(other, type(self)) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._key())


def is_twisted(name: str) -> bool:
    """Whether a factor of the name has the order of a twist before it, or a field after it."""
    return re.search(r"(^|[+x])\^?[23²³]|\([qQ]", re.sub(r"[\s_\ufeff]", "", name)) is not None


def from_name(name: str) -> Handle:
    if is_twisted(name):
        raise ValueError(f"{name!r} names a twisted form, and no root datum; twisted_basis finds the basis of one")
    return make("root_datum_new", encoded(name))


def encoded(name: str) -> bytes:
    """A name as the library reads it."""
    if "\0" in name:
        raise ValueError("the name of a root datum cannot contain a null character")
    if "." in name:
        raise ValueError(
            "a name with dots, such as 'E6.T1', does not determine a root datum; pass the RootDatum itself, "
            "as from chevalley_basis(L).root_datum(), or for a direct product join the summands with +"
        )
    # Sage writes products with an x, which no name contains.
    return name.replace("x", "+").encode()


def from_rows(rank: int, roots: Sequence[Sequence[int]], coroots: Sequence[Sequence[int]]) -> Handle:
    """The datum with these simple roots and coroots."""
    if len(roots) != len(coroots) or any(len(row) != rank for row in (*roots, *coroots)):
        raise ValueError(f"the root and coroot matrices must both have the shape {(len(roots), rank)}")
    entries = [[x for row in rows for x in row] for rows in (roots, coroots)]
    if any(abs(x) >= 2**63 for part in entries for x in part):
        raise OverflowError("an entry of the root or coroot matrix is too large")
    arrays = [(c_int64 * len(part))(*part) for part in entries]
    return make("root_datum_new_from_matrices", len(roots), rank, *arrays)


def describe(handle: Handle, nodes: Sequence[int]) -> tuple[str, int, Rows, Rows]:
    """The name, the rank, and the simple roots and coroots with these indices."""
    rank, count = size("root_datum_rank", handle), size("root_datum_root_count", handle)
    roots = numbers("root_datum_roots", handle, count, rank)
    coroots = numbers("root_datum_coroots", handle, count, rank)
    return _name(handle), rank, tuple(roots[i] for i in nodes), tuple(coroots[i] for i in nodes)


def _name(handle: Handle) -> str:
    """The library names a datum from matrices by its components in turn, and calls A3 what `diagram` calls D3."""
    name = text("root_datum_name", handle)
    # A name with dots is never read back, and says nothing about nodes.
    if "A3" not in name or "." in name:
        return name
    components, _ = diagram(handle)
    kinds = iter(kind for kind in components if kind in (("A", 3), ("D", 3)))

    def renamed(factor: re.Match[str]) -> str:
        is_d3 = next(kinds) == ("D", 3)
        return factor[0].replace("A3(2)", "D3(1)").replace("A3", "D3") if is_d3 else factor[0]

    return re.sub(r"\b(A3|D3|GL4)(?!\d)(\(2\))?", renamed, name)


def diagram(handle: Handle) -> tuple[list[Component], list[int]]:
    """The components, and for each of their nodes, in Bourbaki's order, the library's index of that simple root."""
    nodes = list(numbers("root_datum_nodes", handle, 1, size("root_datum_semisimple_rank", handle))[0])
    components, start = [], 0
    for index in range(size("root_datum_component_count", handle)):
        letter, rank = c_char(), c_size_t()
        call("root_datum_component", handle, index, byref(letter), byref(rank))
        kind, part = (letter.value.decode(), rank.value), slice(start, start + rank.value)
        # The library reports D3 as A3. It is D3 that has the middle node first.
        if kind == ("A", 3) and nodes[start + 1] == min(nodes[part]):
            kind, nodes[part] = ("D", 3), sorted(nodes[part])
        components.append(kind)
        start = part.stop
    return components, nodes
