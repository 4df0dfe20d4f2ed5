"""States an order of the roots and signs for the structure constants in the library's terms."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from copy import copy
from ctypes import byref, c_int32

from ._library import Handle, call, make, numbers, size

# A root, as its coefficients on the simple roots in the order of the nodes.
Root = tuple[int, ...]
# The sign of the constant in [X_a, X_b], for some pairs of positive roots.
Signs = dict[tuple[Root, Root], int]


def _positive_roots(handle: Handle, nodes: Sequence[int]) -> list[Root]:
    """In the library's order."""
    count = size("root_datum_root_count", handle)
    rows = numbers("root_datum_root_coefficients", handle, count, len(nodes))
    return [tuple(row[i] for i in nodes) for row in rows[: count // 2]]


def extend_signs(handle: Handle, nodes: Sequence[int], signs: Signs) -> Callable[[Root, Root], int]:
    """The sign on every pair, from those on one pair for each root that is not simple, in order of height.

    Two Chevalley bases with the same simple root vectors differ by a factor 1 or -1 at each other root. Each given
    sign fixes one factor, and the library's constants then give the rest.
    """
    index = {root: i for i, root in enumerate(_positive_roots(handle, nodes))}
    factor = dict.fromkeys(index, 1)

    def total(a: Root, b: Root) -> Root:
        return tuple(x + y for x, y in zip(a, b))

    def sign(a: Root, b: Root) -> int:
        constant = c_int32()
        call("root_datum_structure_constant", handle, index[a], index[b], byref(constant))
        return factor[a] * factor[b] * factor[total(a, b)] * (1 if constant.value > 0 else -1)

    for (a, b), wanted in signs.items():
        factor[total(a, b)] = wanted * sign(a, b)
    return sign


class Convention:
    """A convention for a root datum of the library, whose simple root `nodes[i]` is the caller's node i.

    `positive` holds the positive roots, by default in the library's order. `sign(a, b)` is that of the constant in
    [X_a, X_b] on each extraspecial pair, by default 1.
    """

    def __init__(
        self,
        handle: Handle,
        nodes: Sequence[int],
        positive: Sequence[Root] | None = None,
        sign: Callable[[Root, Root], int] = lambda _a, _b: 1,
    ) -> None:
        self._handle = handle
        self._rank, self._roots = size("root_datum_rank", handle), _positive_roots(handle, nodes)
        self.positive = tuple(positive or self._roots)
        pairs = numbers("root_datum_extraspecial_pairs", handle, len(self._roots) - len(nodes), 2)
        # Under the signs of GAP and Sage, the library's bracket is the negative of its N.
        self._signs = (c_int32 * len(pairs))(*(-sign(self._roots[a], self._roots[b]) for a, b in pairs))

    def datum(self) -> Handle:
        """The root datum with these signs."""
        return make("root_datum_with_signs", self._handle, self._signs, len(self._signs))

    def signed(self, result: Handle) -> Handle:
        """A result for this root datum, with these signs."""
        return make("result_with_signs", result, self._signs, len(self._signs))

    def in_order(self, positive: Sequence[Root]) -> Convention:
        """The same signs, with the positive roots in this order."""
        other = copy(self)
        other.positive = tuple(positive)
        return other

    def order(self) -> list[int]:
        """The library's index of each basis vector in the order positive, Cartan, negative."""
        index, half = {root: i for i, root in enumerate(self._roots)}, len(self._roots)
        first = [index[root] for root in self.positive]
        return [*first, *range(2 * half, 2 * half + self._rank), *(half + i for i in first)]
